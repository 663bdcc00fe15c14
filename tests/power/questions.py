"""A call of a procedure, in doubles, with its right answer: from a golden case, or made up."""

import math
from dataclasses import dataclass, fields
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree import Approx, DistfreeError
from distfree.catalog.conventions import Call
from distfree.catalog.procedure import Procedure
from distfree.results import Result
from distfree_tools.suite.golden.model import Case, as_double, converted
from distfree_tools.suite.golden.values import listed, read_value
from distfree_tools.suite.procedures import read_fields


def mapped(function, value):
    """Apply a function to a number, or to each number of a list or a table."""
    if isinstance(value, list | tuple):
        return [mapped(function, each) for each in value]
    return function(value)


def pvalue_fields(procedure):
    """Those of its main fields that are a p-value, or a list of them."""
    return [name for name in procedure.pvalue_fields if name in procedure.answer_fields]


def numeric_fields(procedure, result):
    """Every number in a result that does not merely repeat an option or a seed."""
    if not isinstance(result, Result):
        return ["values" if isinstance(result, list) or callable(result) else "value"]
    names = [each.name for each in fields(result) if each.compare]
    echoes = {*procedure.options, *result.conventions, "seed"} - {*procedure.answer_fields}
    numeric = [
        name
        for name in names
        if name not in echoes
        and all(
            isinstance(each, int | float | Fraction | Approx) for each in listed(vars(result)[name])
        )
    ]
    return ["values", *numeric] if callable(result) or hasattr(result, "predict") else numeric


def reference_answer(procedure, arguments, at, names=None):
    """The core's answer, in doubles; None if it refuses."""
    try:
        result = procedure.call({**procedure.defaults, **arguments})
        found = read_fields(result, names or numeric_fields(procedure, result), at)
        return {name: mapped(as_double, value) for name, value in found.items()}
    except DistfreeError:
        return None


@dataclass(frozen=True, eq=False)
class Question:
    procedure: Procedure
    arguments: dict
    at: list | None
    answer: dict
    case: Case | None = None

    def option(self, name):
        return self.arguments.get(name, self.procedure.defaults.get(name))

    @cached_property
    def samples(self):
        return self.procedure.samples_in(self.arguments)

    @cached_property
    def values(self):
        """All the data."""
        return np.concatenate([[], *self.samples])

    @cached_property
    def finite(self):
        return self.values[np.isfinite(self.values)]

    @cached_property
    def magnitude(self):
        return np.abs(self.finite).max(initial=0)

    @cached_property
    def size(self):
        """The number of observations, a pair or a row being one."""
        design = self.procedure.design_for(self.arguments)
        if not self.samples:
            return self.option("n") or 0
        if design.is_counts:
            return sum(self.samples[0]) if design.has_expected else self.values.sum()
        return len(self.samples[0]) if design.is_paired else len(self.values)

    @cached_property
    def ties(self):
        try:
            return Call(procedure=self.procedure, arguments=self.arguments).ties()
        except DistfreeError:
            return None

    @property
    def is_simulated(self):
        return self.option("method") == "monte-carlo"

    @property
    def pvalue(self):
        """The least, if there are several."""
        given = (self.answer[name] for name in self.procedure.pvalue_fields if name in self.answer)
        return min(listed(next(given, math.nan)))

    def asked_with(self, arguments):
        """What a library answers if it works on these arguments in place of the real ones."""
        return reference_answer(self.procedure, arguments, self.at, list(self.answer))


def from_case(case):
    """The answer is the stored one, so a library that is right costs nothing to simulate."""
    arguments = {name: converted(each, as_double) for name, each in case.arguments.items()}
    at = converted(case.at, as_double)
    if any(each.value is None for each in case.expect.values()):
        answer = reference_answer(case.procedure, arguments, at, list(case.expect))
    else:
        exact = {name: mapped(read_value, each.value) for name, each in case.expect.items()}
        answer = {name: mapped(as_double, value) for name, value in exact.items()}
    return Question(case.procedure, arguments, at, answer, case)
