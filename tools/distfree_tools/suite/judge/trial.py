"""A library's answer to one case, beside what the reference gives under other conventions."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias

from distfree import DistfreeError, Interval
from distfree.catalog.conventions import Call
from distfree_tools.suite.golden.model import (
    Case,
    Conversion,
    Converted,
    as_double,
    as_written,
    converted,
)
from distfree_tools.suite.golden.samples import Item
from distfree_tools.suite.judge.digits import digits_correct
from distfree_tools.suite.judge.leeway import Leeway, leeway_of, leeway_of_a_line
from distfree_tools.suite.targets.wire import Doubles

Sent: TypeAlias = Mapping[str, Converted[float]]  # a case's arguments, as doubles


def as_binary(number: Item) -> Fraction | float:
    """The exact value of the double that a library was sent."""
    double = as_double(number)
    return Fraction(double) if math.isfinite(double) else double


def numbers_in(argument: object) -> Iterator[float]:
    """Every double in a sample or a table of them."""
    for item in argument if isinstance(argument, list) else ():
        yield from numbers_in(item) if isinstance(item, list) else (item,)


@dataclass
class Trial:
    """`sent` are the arguments as doubles, and `got` the fields that came back."""

    case: Case
    sent: Sent
    got: Mapping[str, Doubles]
    digits: float
    _calls: dict[Conversion, Call] = field(default_factory=dict)

    def sample(self, name: str) -> list[float]:
        """One sample as it was sent; empty if it was not."""
        return list(numbers_in(self.sent.get(name)))

    @property
    def mu(self) -> float:
        """The null value that was sent."""
        mu = self.sent.get("mu")
        return mu if isinstance(mu, float) else 0.0

    @property
    def pvalue(self) -> float | None:
        """The library's p-value, if it gave one."""
        pvalue = self.got.get("pvalue")
        return pvalue if isinstance(pvalue, float) else None

    @cached_property
    def values(self) -> list[float]:
        """All the data."""
        return list(map(float, numbers_in(self.case.procedure.samples_in(self.sent))))

    @cached_property
    def scale(self) -> float:
        """The size of the data."""
        return max((abs(value) for value in self.values if math.isfinite(value)), default=1.0)

    @cached_property
    def is_held_exactly(self) -> bool:
        """Whether every number sent is a short binary fraction, which sums keep exact too."""
        at = converted(self.case.at, as_double)
        numbers = numbers_in([*self.sent.values(), at])
        finite = (each for each in numbers if isinstance(each, float) and math.isfinite(each))
        return all(abs(each) < 2**30 and (each * 1024).is_integer() for each in finite)

    @cached_property
    def has_ties(self) -> bool:
        """Whether a library working in doubles sees ties, or zeros where those matter."""
        try:
            ties = self.call().ties()
        except DistfreeError:  # there are no data to be tied
            return False
        return ties.is_tied or ties.zeros > 0

    def call(self, convert: Conversion = as_written) -> Call:
        """The reference's call. Where that refuses missing values, it drops them instead."""
        if convert not in self._calls:
            call = replace(self.case.call(convert), reported=self.got)
            if self.case.raises and "nan_policy" in self.case.procedure.options:
                call = call.under({"nan_policy": "omit"})
            self._calls[convert] = call
        return self._calls[convert]

    def _leeway(self, name: str, right: object) -> Leeway:
        procedure = self.case.procedure
        if procedure.design.is_association and procedure.returns(Interval):
            return leeway_of_a_line(name, self.sample("x"), self.sample("y"))
        return leeway_of(procedure, name, right, self.scale)

    def score(self, name: str, right: object) -> float:
        """The digits of one field that agree with `right`."""
        return digits_correct(self.got[name], right, self._leeway(name, right))

    def wrong(self, right: Mapping[str, object]) -> list[str]:
        """The fields that do not agree with these, the p-value first."""
        names = (
            name
            for name in self.got
            if name not in right or self.score(name, right[name]) < self.digits
        )
        return sorted(names, key=lambda name: name not in self.case.procedure.pvalue_fields)
