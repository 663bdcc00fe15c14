"""The values of a statistic that count as at least as extreme as the one observed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from distfree.numbers.approx import Number, capped, magnitude
from distfree.options import Alternative, TwoSided


@dataclass(frozen=True, kw_only=True)
class Region:
    """The values up to `at_most`, and those from `at_least`; None where there is no such tail.

    The p-value is the region's probability, or if `is_doubled` twice that, capped at 1.

    >>> 3 in Region(at_most=Fraction(3)), 4 in Region(at_most=Fraction(3))
    (True, False)
    """

    at_most: Number | float | None = None
    at_least: Number | float | None = None
    is_doubled: bool = False

    def __contains__(self, value: Number | float) -> bool:
        is_low = self.at_most is not None and value <= self.at_most
        is_high = self.at_least is not None and value >= self.at_least
        return is_low or is_high

    def rescaled(self, offset: Fraction, step: Fraction) -> Region:
        """The same region, for the statistic offset + step * T. The step is positive."""
        return Region(
            at_most=None if self.at_most is None else offset + step * self.at_most,
            at_least=None if self.at_least is None else offset + step * self.at_least,
            is_doubled=self.is_doubled,
        )


def beyond(observed: Number, alternative: Alternative, centre: Fraction = Fraction(0)) -> Region:
    """One tail; or if two-sided, the values as far from `centre` as `observed`."""
    if alternative == "less":
        return Region(at_most=observed)
    if alternative == "greater":
        return Region(at_least=observed)
    distance = magnitude(observed - centre)
    return Region(at_most=centre - distance, at_least=centre + distance)


class Extreme(NamedTuple):
    """A p-value, and the region that it counts."""

    pvalue: Number
    region: Region


def extreme(
    lower: Callable[[Fraction], Number],
    upper: Callable[[Fraction], Number],
    observed: Fraction,
    centre: Fraction,
    alternative: Alternative,
    two_sided: TwoSided,
) -> Extreme:
    """The p-value, from lower(t) = P(T <= t) and upper(t) = P(T >= t)."""
    region = beyond(observed, alternative, centre)
    if alternative == "less":
        return Extreme(lower(observed), region)
    if alternative == "greater":
        return Extreme(upper(observed), region)
    if two_sided == "distance":
        distance = abs(observed - centre)
        return Extreme(capped(lower(centre - distance) + upper(centre + distance)), region)

    def below() -> Extreme:
        return Extreme(capped(2 * lower(observed)), Region(at_most=observed, is_doubled=True))

    def above() -> Extreme:
        return Extreme(capped(2 * upper(observed)), Region(at_least=observed, is_doubled=True))

    near, far = (below, above) if observed <= centre else (above, below)
    doubled = near()
    if doubled.pvalue < 1:  # the two tails add up to 1 or more, so this is the smaller
        return doubled
    return min(doubled, far(), key=lambda each: each.pvalue)
