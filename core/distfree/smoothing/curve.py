"""A result that is a function of a point."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from distfree.numbers.exact import Exact, to_exact
from distfree.results import Result


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Curve(Result):
    """Call it on a point for its value there, or on a sequence of points for a list."""

    function: Callable[[Fraction], Any] = field(compare=False)

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __call__(self, point: Any) -> Any:
        if isinstance(point, Iterable) and not isinstance(point, str):
            return [self(each) for each in point]
        value = self.function(to_exact(point, "the point"))
        return Exact(value) if isinstance(value, Fraction) else value
