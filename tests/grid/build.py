"""From a sweep's descriptions of cases to the text of a golden file."""

from decimal import Decimal
from fractions import Fraction

from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.model import converted
from distfree_tools.suite.golden.values import value_text
from distfree_tools.suite.golden.writer import golden_text, spelled_out
from distfree_tools.suite.procedures import DISTRIBUTION_ARGUMENTS, call, procedures
from tests.grid import curves, fitting, locating, rearranging
from tests.oracles import (
    association,
    estimation,
    fit,
    intervals,
    location,
    normality,
    permutation,
    samples,
    smoothing,
    theory,
    trees,
)

ORACLES = (location, intervals, samples, association, permutation, fit, normality)
ORACLES += (estimation, smoothing, trees, theory)
SWEEPS = {**locating.SWEEPS, **rearranging.SWEEPS, **fitting.SWEEPS, **curves.SWEEPS}


def exact(number):
    if isinstance(number, str):
        return float(number) if number[-1].isalpha() else Fraction(number)
    return Fraction(number)


def oracle_answer(case):
    """What the independent oracle gives for a case, missing values left out."""
    name = case.procedure.name
    arguments = {key: converted(each, exact) for key, each in case.arguments.items()}
    for key in arguments.keys() & DISTRIBUTION_ARGUMENTS:
        kind = type(arguments[key]).__name__.lower().replace("studentt", "student-t")
        arguments[key] = (kind, *arguments[key].parameters)
    if name in ("pearson_test", "spearman_test", "kendall_test") or (
        "y" in arguments
        and "y" in case.procedure.defaults
        and name not in ("hodges_lehmann", "permutation_test")
    ):
        rows = [row for row in zip(arguments["x"], arguments["y"]) if all(v == v for v in row)]
        arguments["x"], arguments["y"] = map(list, zip(*rows))
    for key in arguments.keys() & {"x", "y"}:
        arguments[key] = [value for value in arguments[key] if value == value]
    if "groups" in arguments:
        arguments["groups"] = [
            [value for value in each if value == value] for each in arguments["groups"]
        ]
    if case.at:
        arguments["at"] = converted(case.at, exact)
    if name == "anderson_darling_test" and "cdf" not in arguments:
        name = "anderson_darling_normal_test"
    return call(next(getattr(each, name) for each in ORACLES if hasattr(each, name)), arguments)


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
        "id": f"grid/{procedure.removesuffix('_test').replace('_', '-')}/{name}",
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


def files():
    return ((f"{name}.yaml", file_text(name)) for name in SWEEPS)
