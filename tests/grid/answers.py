"""What the oracles give for a case."""

import importlib
import inspect
import pkgutil
from fractions import Fraction

from distfree_tools.suite.golden.model import converted
from tests import oracles
from tests.oracles import details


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


def oracle_answer(case):
    """What the independent oracle gives for a case, missing values left out."""
    procedure, name = case.procedure, case.procedure.name
    arguments = {key: converted(each, exact) for key, each in case.arguments.items()}
    for key, value in arguments.items():
        if procedure.parameters[key].kind == "distribution":
            kind = type(value).__name__.lower().replace("studentt", "student-t")
            arguments[key] = (kind, *value.parameters)
    is_paired = procedure.design_for(arguments).is_paired
    arguments |= procedure.named(without_missing(procedure.samples_in(arguments), is_paired))
    if case.at:
        arguments["at"] = converted(case.at, exact)
    if name == "anderson_darling_test" and "cdf" not in arguments:
        name = "anderson_darling_normal_test"
    return procedure.call(arguments, ORACLES[name])
