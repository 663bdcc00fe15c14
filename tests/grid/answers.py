"""What the oracles give for a case."""

import importlib
import inspect
import pkgutil
from fractions import Fraction

from distfree.results import Result
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.model import converted
from distfree_tools.suite.golden.writer import spelled_out
from distfree_tools.suite.procedures import procedures
from tests import oracles
from tests.oracles import details
from tests.oracles.common import is_infinite

OF_THE_NORMAL_FORM = ("null_mean", "null_variance", "z")


def modules_in(package):
    names = (each.name for each in pkgutil.iter_modules(package.__path__))
    wanted = (name for name in names if name not in ("__main__", "build"))
    return [importlib.import_module(f"{package.__name__}.{name}") for name in wanted]


# An oracle is a function named as its procedure is.
ORACLES = {
    name: function
    for module in modules_in(oracles)
    if module is not details
    for name, function in vars(module).items()
    if inspect.isfunction(function) and function.__module__ == module.__name__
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


def exact_or_whole(number):
    """A whole number as an int, since Fractions are much slower."""
    value = number if isinstance(number, int) else exact(number)
    return int(value) if isinstance(value, Fraction) and value.denominator == 1 else value


def _for_oracle(procedure, given, at):
    """The arguments as the oracles take them, missing values left out."""
    arguments = dict(given)
    for key, value in given.items():
        if procedure.parameters[key].kind == "distribution":
            kind = type(value).__name__.lower().replace("studentt", "student-t")
            arguments[key] = (kind, *value.parameters)
    is_paired = procedure.design_for(arguments).is_paired
    arguments |= procedure.named(without_missing(procedure.samples_in(arguments), is_paired))
    return {**arguments, "at": at} if at else arguments


def _call_of(case, convert):
    arguments = {key: converted(each, convert) for key, each in case.arguments.items()}
    return case.procedure, arguments, converted(case.at, exact)


def answer_of(procedure, arguments, at=None):
    """What the independent oracle gives for a call whose numbers are exact."""
    name = procedure.name
    if name == "anderson_darling_test" and "cdf" not in arguments:
        name = "anderson_darling_normal_test"
    return procedure.call(_for_oracle(procedure, arguments, at), ORACLES[name])


def oracle_answer(case, convert=exact):
    """The same for a case."""
    return answer_of(*_call_of(case, convert))


def _size(case, arguments):
    """The number of pairs, or else of values."""
    sizes = [len(sample) for sample in case.procedure.samples_in(arguments)]
    return sizes[0] if case.procedure.design_for(arguments).is_paired else sum(sizes)


def _oracle_of_fields(name):
    """It is in `details`, or else beside the oracle: page_fields for page_test."""
    stems = (name, name.rpartition("_")[0])
    beside = (ORACLES.get(f"{stem}_fields") for stem in stems)
    return vars(details).get(name) or next(filter(None, beside), None)


def further_fields(case):
    """The fields of a result besides those that `oracle_answer` has."""
    procedure = case.procedure
    if not procedure.returns(Result):
        return {}
    arguments = _for_oracle(*_call_of(case, exact_or_whole))
    fields = {"n": _size(case, arguments)}
    if case.option("nan_policy") == "omit":
        given = {key: converted(each, exact) for key, each in case.arguments.items()}
        fields["omitted"] = _size(case, given) - fields["n"]
    if oracle := _oracle_of_fields(procedure.name):
        fields |= procedure.call(arguments, oracle)
    left_out = OF_THE_NORMAL_FORM if case.option("method") == "exact" else ()
    return {
        name: value
        for name, value in fields.items()
        if name not in left_out and value is not None and not is_infinite(value)
    }


def asking(procedure, inputs, options, **more):
    """A case that has no answer yet."""
    spelled = spelled_out(procedures()[procedure], options)
    content = {"id": "new", "procedure": procedure, "inputs": inputs, "options": spelled, **more}
    return read_case(Field({**content, "expect": {"value": "0"}}), {})


def whole_answer(case, answer=None):
    """Every field that a case can ask for. `answer` is the oracle's, if that is at hand."""
    answer = dict(answer or oracle_answer(case, exact_or_whole))
    if "tolerance" in answer:
        answer["values"] = {"value": answer["values"], "tolerance": answer.pop("tolerance")}
    return answer | further_fields(case)


def answered(description, answer=None):
    """A sweep's description of a case, now with every field."""
    procedure, name, inputs, options, trap, more = description
    expect = whole_answer(asking(procedure, inputs, options, **more), answer)
    return procedure, name, inputs, options, trap, {**more, "expect": expect}
