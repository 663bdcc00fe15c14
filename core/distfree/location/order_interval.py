"""Intervals whose ends are order statistics: values, Walsh averages, differences or slopes."""

import contextlib
import functools
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from distfree.errors import InputError, TooLargeError
from distfree.laws import budget
from distfree.laws.distributions import Normal
from distfree.laws.forecasts import natural_log
from distfree.laws.law import CountLaw, at_most, straddles
from distfree.laws.search import last_true
from distfree.laws.untied import SignLaw
from distfree.numbers.approx import Approx, Number, capped
from distfree.numbers.exact import Scalar
from distfree.numbers.ordering import between
from distfree.numbers.precision import standardize
from distfree.numbers.selection import Ordered, middle
from distfree.numbers.shares import to_share
from distfree.options import (
    Alternative,
    Arithmetic,
    Differences,
    Method,
    check_choice,
    sides,
    whole_number,
)
from distfree.results import Detail, Interval, Used, result_class

IntervalRule: TypeAlias = Literal["conservative", "nearest", "interpolated", "conditional"]
End: TypeAlias = Fraction | float
# The exact conditional p-value at mu, for a one-sided alternative.
ConditionalTest: TypeAlias = Callable[[Arithmetic, Fraction, Alternative], Number]
_TOO_FEW = "with so few values, no finite interval reaches this level"
_ROUGH = "the exact law is too dear, and the normal one may be off by over 10% of 1 - level"
_CLOSURE = "this is the closure of the accepted set, so the test may reject at an end itself"


@result_class
class OrderInterval(Interval):
    """`k` of the `ordered_values` were dropped from each bounded end, which is at `position`."""

    alternative: Used[Alternative]
    rule: Used[IntervalRule | Literal["k"]]
    differences: Used[Differences | None] = None
    k: Detail[int | None]
    position: Detail[int | None]
    ordered_values: Detail[int]
    note: Detail[str | None]


class _Ends(NamedTuple):
    low: Number | float
    high: Number | float
    level: Number


@dataclass(frozen=True)
class _Family:
    """The nested intervals that drop k = 0, 1, ... values from each bounded end."""

    values: Ordered
    law: CountLaw
    alternative: Alternative
    method: Method

    @property
    def last(self) -> int:
        return (self.values.size - 1) // sides(self.alternative)

    def miss(self, k: int) -> Number:
        """The chance of missing on one side: P(T <= k), exact or normal with continuity."""
        if k < 0 or self.method == "exact":
            return self.law.cdf(k)
        return Normal().cdf(standardize(k + Fraction(1, 2) - self.law.mean, self.law.variance))

    def level(self, k: int) -> Number:
        return capped(1 - sides(self.alternative) * self.miss(k))

    def ends(self, k: int) -> tuple[End, End]:
        low = -math.inf if k < 0 or self.alternative == "less" else self.values[k]
        bounded_above = k >= 0 and self.alternative != "greater"
        return low, self.values[self.values.size - 1 - k] if bounded_above else math.inf

    def narrowest(self, level: Fraction) -> int:
        """The largest k whose level is at least `level`; -1 if there is none."""
        share = (1 - level) / sides(self.alternative)
        guess = self.law.normal_guess(share)
        return last_true(lambda k: at_most(self.miss(k), share), guess=guess, low=0, high=self.last)


def _automatic(exact: _Family, level: Fraction, k: int | None) -> tuple[_Family, bool]:
    """The family that method="auto" takes, and whether it is only a rough approximation."""

    def limited_to(work: float) -> _Family:
        """Find the tails that the interval needs. The law remembers them."""
        family = replace(exact, law=exact.law.within(work))
        dropped = family.narrowest(level) if k is None else int(k)
        family.miss(dropped)
        return family

    with contextlib.suppress(TooLargeError):
        return limited_to(budget.AUTOMATIC), False
    normal = replace(exact, method="asymptotic")
    dropped = max(normal.narrowest(level), 0) if k is None else int(k)
    forecast = exact.law.forecast(Fraction(dropped), "less", "double")
    if forecast and forecast.vouches_for(natural_log(normal.miss(dropped))):
        return normal, False
    with contextlib.suppress(TooLargeError):
        return limited_to(budget.RAISED), False
    return normal, True


def _deciding(arithmetic: Arithmetic) -> Arithmetic:
    """A level that is just attained can be told only in rationals, so ends are chosen in them."""
    return "auto" if arithmetic == "bounded" else arithmetic


def _nearest(family: _Family, k: int, level: Fraction) -> int:
    """Interval k or the next narrower one; the wider if they are equally near."""
    if k < 0 or k == family.last:
        return max(k, 0)
    excess = family.level(k) + family.level(k + 1) - 2 * level
    return k + 1 if excess and at_most(-excess, Fraction(0)) else k


def _interpolated(family: _Family, k: int, level: Fraction) -> _Ends:
    """Hettmansperger and Sheather (1986): a weighted mean of the ends of intervals k and k + 1."""
    n, position = family.values.size, k + 1
    outer, inner = family.level(k), family.level(k + 1)
    share = (outer - level) / (outer - inner)
    weight = (n - position) * share / (position + (n - 2 * position) * share)

    def mix(far: End, near: End) -> Number | float:
        if isinstance(far, float) or isinstance(near, float) or far == near:
            return far
        return far + weight * (near - far)

    # The true level depends on the distribution, but lies between those of the two intervals.
    achieved = Approx.of(level, max(outer - level, level - inner)) if share else outer
    low, high = map(mix, family.ends(k), family.ends(k + 1))
    return _Ends(low, high, achieved)


def _conditional_end(
    values: Ordered,
    test: ConditionalTest,
    arithmetic: Arithmetic,
    share: Fraction,
    guess: int,
    upper: bool,
) -> tuple[End, Number]:
    """The end of the unrejected mu on one side, and the p-value just outside it.

    The p-value changes only as mu passes one of the ordered values, and is monotone between them.
    So it is found once for each distinct value that the search meets, and bounded if that decides.
    """
    direction = -1 if upper else 1
    just_outside: dict[Fraction, Fraction] = {}

    @functools.cache
    def inward(k: int) -> Fraction:
        value = values[values.size - 1 - k if upper else k]
        if isinstance(value, float):
            raise InputError('rule="conditional" needs finite values')
        return value

    @functools.cache
    def pvalue(end: Fraction, used: Arithmetic) -> Number:
        return test(used, just_outside[end], "less" if upper else "greater")

    def rejects_just_outside(k: int) -> bool:
        end = inward(k)
        if end not in just_outside:
            other = last_true(lambda other: inward(other) != end, guess=k - 1, low=0, high=k - 1)
            mu = end - direction if other < 0 else between(end, inward(other), Fraction(1, 2))
            just_outside[end] = Fraction(mu)
        if straddles(pvalue(end, "bounded"), share):
            return at_most(pvalue(end, _deciding(arithmetic)), share)
        return at_most(pvalue(end, "bounded"), share)

    k = last_true(rejects_just_outside, guess=guess, low=0, high=values.size - 1)
    if k < 0:
        return -direction * math.inf, Fraction(0)
    return inward(k), pvalue(inward(k), arithmetic)


def _conditional(
    family: _Family, test: ConditionalTest, arithmetic: Arithmetic, k: int, level: Fraction
) -> _Ends:
    share = (1 - level) / sides(family.alternative)
    lower: tuple[End, Number] = (-math.inf, Fraction(0))
    upper: tuple[End, Number] = (math.inf, Fraction(0))
    if family.alternative != "less":
        lower = _conditional_end(family.values, test, arithmetic, share, k, upper=False)
    if family.alternative != "greater":
        upper = _conditional_end(family.values, test, arithmetic, share, k, upper=True)
    (low, miss_below), (high, miss_above) = lower, upper
    return _Ends(low, high, capped(1 - miss_below - miss_above))


def order_interval(
    title: str,
    values: Ordered,
    untied_law: Callable[[Arithmetic], CountLaw],
    conditional_test: ConditionalTest | None,
    *,
    level: Scalar,
    alternative: Alternative,
    method: Method,
    arithmetic: Arithmetic,
    rule: IntervalRule,
    k: int | None,
    n: int,
    omitted: int,
    differences: Differences | None = None,
) -> OrderInterval:
    """Pick the interval that `rule` or `k` names. rule="conditional" needs the test."""
    asked = to_share(level, "level")
    check_choice("rule", rule, IntervalRule)
    check_choice("arithmetic", arithmetic, Arithmetic)
    # The conditional rule needs the untied law only for a first guess, which may be bounded.
    law = untied_law("bounded" if rule == "conditional" else _deciding(arithmetic))
    check_choice("method", method, ("auto", "exact", "asymptotic"))
    if k is not None and rule != "conservative":
        raise InputError(f"give k or rule={rule!r}, not both")
    if rule == "interpolated" and not isinstance(law, SignLaw):
        raise InputError('rule="interpolated" is defined only for sign_interval')
    if rule == "conditional" and method == "asymptotic":
        raise InputError('rule="conditional" inverts the exact test, not the asymptotic one')
    check_choice("alternative", alternative, Alternative)
    family = _Family(values, law, alternative, "asymptotic" if method == "asymptotic" else "exact")
    if k is not None and whole_number("k", k) > family.last:
        raise InputError(f"k must be at most {family.last} for these data, not {k}")
    is_rough = False
    if method == "auto" and rule != "conditional":
        family, is_rough = _automatic(family, asked, k)
    dropped = family.narrowest(asked) if k is None else int(k)
    if rule == "nearest":
        dropped = _nearest(family, dropped, asked)
    if rule == "conditional":
        assert conditional_test, "a procedure without one does not offer this rule"
        low, high, achieved = _conditional(family, conditional_test, arithmetic, dropped, asked)
    elif rule == "interpolated" and 0 <= dropped < family.last:
        low, high, achieved = _interpolated(family, dropped, asked)
    else:
        low, high, achieved = *family.ends(dropped), family.level(dropped)
    placed = dropped >= 0 and rule != "conditional"
    note = _CLOSURE if rule == "conditional" else None
    if is_rough:
        note = _ROUGH
    if (low, high) == (-math.inf, math.inf) and dropped < 0:
        note = _TOO_FEW
    return OrderInterval(
        title=title,
        estimate=middle(values),
        low=low,
        high=high,
        level=asked,
        achieved_level=Approx.of(achieved) if arithmetic == "bounded" else achieved,
        method=family.method,
        n=n,
        omitted=omitted,
        alternative=alternative,
        rule=rule if k is None else "k",
        differences=differences,
        k=dropped if placed else None,
        position=dropped + 1 if placed else None,
        ordered_values=values.size,
        note=note,
    )
