"""A library's answer to one case, beside what the reference gives under other conventions."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

from distfree import DistfreeError
from distfree_tools.suite.golden.model import Case, as_double, as_written, converted
from distfree_tools.suite.judge.digits import digits_correct
from distfree_tools.suite.procedures import SAMPLES


def as_binary(number: Any) -> Any:
    """The exact value of the double that a library was sent."""
    double = as_double(number)
    return Fraction(double) if math.isfinite(double) else double


def numbers_in(argument: Any) -> Iterator[float]:
    """Every double in a sample or a table of them."""
    for item in argument if isinstance(argument, list) else ():
        yield from numbers_in(item) if isinstance(item, list) else (item,)


@dataclass
class Trial:
    """`sent` are the arguments as doubles, and `got` the fields that came back."""

    case: Case
    sent: Mapping[str, Any]
    got: Mapping[str, Any]
    digits: float
    _results: dict[Any, Any] = field(default_factory=dict)

    @cached_property
    def values(self) -> list[float]:
        """All the data."""
        samples = (self.sent.get(name) for name in (*SAMPLES, "groups"))
        return list(itertools.chain.from_iterable(map(numbers_in, samples)))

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
        name, x, y = self.case.procedure.name, self.sent.get("x", []), self.sent.get("y")
        mu, lists = self.sent.get("mu", 0.0), [self.values]
        if name.startswith("sign") or (name == "hodges_lehmann" and y is None):
            lists = [[0.0, *(abs(a - b - mu) for a, b in zip(x, y or itertools.repeat(0.0)))]]
        elif name in ("spearman_test", "kendall_test"):
            lists = [x, y or []]
        elif x:
            lists = [[value - mu for value in x] + (y or [])]
        present = ([value for value in each if not math.isnan(value)] for each in lists)
        return any(len(set(each)) < len(each) for each in present)

    def result(
        self, changes: Mapping[str, Any] = {}, convert: Callable[[Any], Any] = as_written
    ) -> Any:
        """The reference's result under changed options; None if it has none."""
        key = (repr(sorted(changes.items())), convert)
        if key not in self._results:
            omit = (
                {"nan_policy": "omit"}
                if self.case.raises and "nan_policy" in self.case.procedure.options
                else {}
            )
            try:
                self._results[key] = self.case.run({**omit, **changes}, convert)
            except DistfreeError:
                self._results[key] = None
        return self._results[key]

    def score(self, name: str, right: Any) -> float:
        """The digits of one field that agree with `right`."""
        return digits_correct(self.got[name], right, name, self.scale)

    def wrong(self, right: Mapping[str, Any]) -> list[str]:
        """The fields that do not agree with these, the p-value first."""
        names = (
            name
            for name in self.got
            if name not in right or self.score(name, right[name]) < self.digits
        )
        return sorted(names, key=lambda name: name != "pvalue")
