"""From a sweep's descriptions of cases to the text of a golden file."""

import importlib
import inspect
import pkgutil
from decimal import Decimal
from fractions import Fraction

from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.model import converted
from distfree_tools.suite.golden.values import value_text
from distfree_tools.suite.golden.writer import golden_text, spelled_out
from distfree_tools.suite.procedures import procedures
from tests import grid, oracles


def modules_in(package):
    names = (each.name for each in pkgutil.iter_modules(package.__path__))
    # details.py has further fields of results, under the names of the oracles proper.
    wanted = (name for name in names if name not in ("__main__", "build", "details"))
    return [importlib.import_module(f"{package.__name__}.{name}") for name in wanted]


# An oracle is a function named as its procedure is. A sweep is an entry of some module's SWEEPS.
ORACLES = {
    name: function
    for module in modules_in(oracles)
    for name, function in vars(module).items()
    if inspect.isfunction(function) and function.__module__ == module.__name__
}
SWEEPS = {
    name: sweep for each in modules_in(grid) for name, sweep in vars(each).get("SWEEPS", {}).items()
}


def exact(number):
    if isinstance(number, str):
        return float(number) if number[-1].isalpha() else Fraction(number)
    return Fraction(number)


def without_missing(samples, is_paired):
    if is_paired:
        rows = [row for row in zip(*samples) if all(value == value for value in row)]
        return [list(column) for column in zip(*rows)]
    return [[value for value in sample if value == value] for sample in samples]


def oracle_answer(case):
    """What the independent oracle gives for a case, missing values left out."""
    arguments = {key: converted(each, exact) for key, each in case.arguments.items()}
    return answer_of(case.procedure, arguments, converted(case.at, exact))


def answer_of(procedure, arguments, at=None):
    """The same for a call whose numbers are Fractions."""
    name, arguments = procedure.name, dict(arguments)
    for key, value in arguments.items():
        if procedure.parameters[key].kind == "distribution":
            kind = type(value).__name__.lower().replace("studentt", "student-t")
            arguments[key] = (kind, *value.parameters)
    is_paired = procedure.design_for(arguments).is_paired
    arguments |= procedure.named(without_missing(procedure.samples_in(arguments), is_paired))
    if at:
        arguments["at"] = at
    if name == "anderson_darling_test" and "cdf" not in arguments:
        name = "anderson_darling_normal_test"
    return procedure.call(arguments, ORACLES[name])


def text_of(value, digits=20):
    if isinstance(value, list):
        return [text_of(each, digits) for each in value]
    if hasattr(value, "_mpf_"):
        value = (
            float(value) if value.context.isinf(value) else Decimal(value.context.nstr(value, 40))
        )
    return value_text(value, digits)


def entry(procedure, name, inputs, options, trap=None, **more):
    content = {
        "id": f"grid/{procedures()[procedure].command}/{name}",
        "procedure": procedure,
        "inputs": inputs,
    }
    if spelled := spelled_out(procedures()[procedure], options):
        content["options"] = spelled
    content |= {key: more[key] for key in ("at", "dtype", "degenerate", "raises") if key in more}
    if "expect" in more:  # where the statistic is 0/0, only the p-value of a point mass is left
        answer = {**more["expect"], "witness": "closed-form"}
    else:
        answer = oracle_answer(read_case(Field({**content, "expect": {"value": "0"}}), {}))
    witness, digits = answer.pop("witness"), 15 if procedure == "median_efficiency" else 20
    if procedure.startswith("ks_") and (
        side := {"greater": "d_plus", "less": "d_minus"}.get(options.get("alternative"))
    ):
        answer = {
            side: answer[side],
            "pvalue": answer["pvalue"],
        }  # libraries differ on "the" statistic
    kept = [key for key in answer if key in more.get("fields", answer)]
    content["expect"] = {key: text_of(answer[key], digits) for key in kept}
    return content | ({"trap": trap} if trap else {}) | {"witness": witness}


def file_text(name):
    cases = [entry(*arguments, **more) for *arguments, more in SWEEPS[name]()]
    title = "Generated from the oracles by python -m tests.grid"
    return golden_text({"schema": 1, "title": title, "cases": cases}, wrap=False)
