"""The mistakes that an author of one procedure makes, each as an edit of the sound adapter."""

import contextlib
import inspect
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from distfree.catalog.procedure import PROCEDURES
from distfree_tools.suite.golden.values import listed
from tests.power.fault import Fault
from tests.sound import parts, plain


class Mistake(NamedTuple):
    name: str
    procedures: Sequence[str]
    function: Callable
    right: str  # a piece of the function's source
    wrong: str


def edits(names, function, *changes):
    """Mistakes in one function, for the procedures whose names are these words or begin so."""
    endings = ("", "_test", "_tests", "_interval")
    procedures = [
        next(word + ending for ending in endings if word + ending in PROCEDURES)
        for word in names.split()
    ]
    return [Mistake(name, procedures, function, right, wrong) for name, right, wrong in changes]


def edited_code(mistake):
    source = inspect.getsource(mistake.function)
    if source.count(mistake.right) != 1:
        raise ValueError(f"{mistake.function.__name__} must have just one {mistake.right!r}")
    names = {}
    exec(source.replace(mistake.right, mistake.wrong), names)
    return names[mistake.function.__name__].__code__


@contextlib.contextmanager
def _running(function, code):
    """In place, so that every caller gets it, with random numbers that start anew."""
    saved = function.__code__, parts.random_numbers
    function.__code__, parts.random_numbers = code, np.random.default_rng(0)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        function.__code__, parts.random_numbers = saved


def _plain_answer(question):
    procedure = question.procedure
    function = getattr(plain, procedure.name)
    named = inspect.signature(function).parameters
    given = {**procedure.defaults, **question.arguments}
    found = procedure.call({name: given[name] for name in named if name in given}, function)
    return found if isinstance(found, dict) else {"values": found}


def _is_near(got, right):
    got, right = listed(got), listed(right)
    return len(got) == len(right) and np.allclose(got, right, 1e-11, 0)


def as_fault(mistake):
    """Only the main fields show it, since few libraries have others."""
    code = edited_code(mistake)

    def answer(question):
        try:
            with _running(mistake.function, code):
                found = _plain_answer(question)
        except NotImplementedError:
            return question.answer
        except (ValueError, ArithmeticError):
            return None
        main = found.keys() & question.answer.keys() & {*question.procedure.answer_fields}
        got = {name: np.array(found[name], dtype=float).tolist() for name in main}
        is_right = all(_is_near(got[name], question.answer[name]) for name in main)
        return question.answer if is_right else got

    return Fault("an author's mistake", mistake.name, answer)
