"""What every discrete null law offers, given only a way to get its lower tail."""

from __future__ import annotations

import copy
import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from statistics import NormalDist
from typing import NamedTuple, Self

from distfree.errors import InputError, TooLargeError
from distfree.laws import budget, dealing, forecasts
from distfree.laws.budget import Plan, Tail
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.forecasts import Forecast
from distfree.laws.region import Extreme, beyond, extreme
from distfree.laws.search import last_true
from distfree.laws.shape import Shape
from distfree.laws.splitting import SplitTail, Walk
from distfree.numbers.approx import Approx, Number, capped, printable
from distfree.numbers.exact import Exact, Scalar, to_exact, to_extended
from distfree.numbers.integers import Array
from distfree.numbers.shares import to_share, unrounded
from distfree.options import Alternative, Arithmetic, TwoSided, check_choice, sides

_MOST_LISTED = 100_000
_MOST_REMEMBERED = 16  # bounded tails


class CriticalValues(NamedTuple):
    """Reject when the statistic is at most `lower` or at least `upper`; None if it never can be."""

    lower: Fraction | None
    upper: Fraction | None
    size: Number


def at_most(probability: Number, bound: Fraction) -> bool:
    """Whether a probability is within `bound` for certain."""
    return (probability.ends()[1] if isinstance(probability, Approx) else probability) <= bound


def straddles(probability: Number, bound: Fraction) -> bool:
    """Whether a probability's error leaves it open on which side of `bound` it lies."""
    if not isinstance(probability, Approx):
        return False
    low, high = probability.ends()
    return low <= bound <= high


class Law(ABC):
    """The law of a statistic offset + step * J, where J is an integer from 0 to `top`."""

    offset: Fraction = Fraction(0)
    step: Fraction = Fraction(1)
    top: int
    symmetric = False
    _most_work = budget.LIMIT  # for one tail

    def __init__(self, name: str, arithmetic: Arithmetic) -> None:
        check_choice("arithmetic", arithmetic, Arithmetic)
        self._name, self.arithmetic = name, arithmetic
        # For each side, the longest rational tail so far: how far it reaches, and the tail.
        self._tails: dict[bool, tuple[int, Tail]] = {}
        # The last few bounded tails, by index and side: a search asks for each several times.
        self._recent: dict[tuple[int, bool], Approx] = {}
        # For the last tail that was refused, the plans that were not tried. Some of them go on
        # from where a cheaper one stopped.
        self._untried: dict[tuple[int, bool], list[Plan]] = {}

    def __repr__(self) -> str:
        return self._name

    def __getstate__(self) -> dict[str, object]:
        """A copy or a pickle leaves the counted tables behind."""
        return {**vars(self), "_tails": {}, "_recent": {}, "_untried": {}}

    @property
    @abstractmethod
    def mean(self) -> Fraction:
        """The expected value."""

    @property
    @abstractmethod
    def variance(self) -> Fraction:
        """The variance."""

    @property
    def pivot(self) -> Fraction:
        """The point from which a two-sided p-value measures distance."""
        return self.mean

    @abstractmethod
    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        """The ways to get P(J <= limit), or P(top - J <= limit) if `mirrored`."""

    @abstractmethod
    def draw(self, generator: Generator, count: int) -> Array:
        """`count` random values of J."""

    def samplers(self, size: int) -> Iterator[Sampler]:
        """The ways to draw J for `size` observations, with their prices. The first is `draw`."""
        yield dealing.priced(self.draw, size, dealing.SHUFFLE_STEPS)

    def walk(self) -> Walk | None:
        """For splitting: the arrangements, judged by J / top."""
        return None

    def rare_tail(self, index: int, mirrored: bool, generator: Generator) -> SplitTail | None:
        """P(J <= index), or P(top - J <= index), by importance sampling, if the law has a way."""
        return None

    def restated(self) -> Law | None:
        """The same law in another form, to be tried where this one is too dear to count."""
        return None

    def _shape(self) -> Shape | None:
        """How far the law is from normal, if that is its limit."""
        return None

    def forecast(
        self, statistic: Fraction, alternative: Alternative, two_sided: TwoSided
    ) -> Forecast | None:
        """An approximate p-value, with a check of it; None if the law has no approximation."""
        if (shape := self._shape()) is None:
            return None
        return forecasts.of_sum(
            shape,
            deviation=statistic - self.mean,
            variance=self.variance,
            step=self.step,
            alternative=alternative,
            two_sided=two_sided,
        )

    def within(self, work: float) -> Self:
        """The same law, but refusing any tail that takes more than `work`."""
        limited = copy.copy(self)
        limited._most_work = work
        limited._untried = self._untried  # shared, so that a higher limit repeats no work
        return limited

    def _centre(self) -> Fraction:
        return (self.mean - self.offset) / self.step

    @property
    def is_affordable(self) -> bool:
        """Whether method="auto" takes every tail of this law: the dearest is within its rule."""
        centre = math.floor(self._centre())
        plans = budget.in_order(self._plans(centre, False), self.arithmetic, budget.AUTOMATIC)
        is_priced = self.top == 0 or any(not plan.is_allowance for plan in plans)
        return is_priced or any(plan.run()(centre) is not None for plan in plans)

    def _direct(self, index: int, mirrored: bool, arithmetic: Arithmetic) -> Number:
        reach, tail = self._tails.get(mirrored, (-1, None))
        if tail and index <= reach and (known := tail(index)) is not None:
            return known
        if arithmetic == self.arithmetic and (recent := self._recent.get((index, mirrored))):
            return recent
        # A second request means a search, so count a little further than is asked.
        limit = min(self.top, index + index // 16 + 8) if tail else index
        plans = list(self._plans(limit, mirrored)) if limit > index else []
        if not budget.in_order(plans, arithmetic, self._most_work):
            limit = index
            plans = self._untried.pop((index, mirrored), []) or list(self._plans(index, mirrored))
        allowed = budget.in_order(plans, arithmetic, self._most_work)
        for plan in allowed:
            tail = plan.run()
            found = tail(index)
            if isinstance(found, Fraction):
                self._tails[mirrored] = (limit, tail)
                return found
            if found is not None and found.is_within(budget.RELATIVE_ERROR / 4):
                kept = self._recent if len(self._recent) < _MOST_REMEMBERED else {}
                self._recent = {**kept, (index, mirrored): found}
                return found
        self._untried.clear()
        if limit == index:
            self._untried[index, mirrored] = [plan for plan in plans if plan not in allowed]
        raise budget.tail_refusal(self, plans, arithmetic)

    def _tail(self, index: int, mirrored: bool, arithmetic: Arithmetic | None = None) -> Number:
        """A tail short of the mean is summed directly; a longer one is the rest."""
        arithmetic = arithmetic or self.arithmetic
        if index < 0 or index >= self.top:
            return Fraction(index >= 0)
        if self.symmetric and 2 * index + 1 == self.top:
            return Fraction(1, 2)
        if index > (self.top - self._centre() if mirrored else self._centre()):
            rest = 1 - self._direct(
                self.top - index - 1, not (mirrored or self.symmetric), arithmetic
            )
            if isinstance(rest, Fraction) or rest.is_within(budget.RELATIVE_ERROR / 4):
                return rest
        return self._direct(index, mirrored and not self.symmetric, arithmetic)

    def _finish(self, probability: Number) -> Number:
        probability = Approx.of(probability) if self.arithmetic == "bounded" else probability
        return printable(capped(probability))

    def _place(self, value: Scalar) -> Fraction:
        number = to_extended(value, "the statistic")
        if isinstance(number, float):
            return Fraction(self.top + 1 if number > 0 else -1)
        place = (number - self.offset) / self.step
        if place.denominator == 1:
            return place
        # The double nearest to a value of the law, such as 5/6, stands for that value.
        meant = (unrounded(number, value) - self.offset) / self.step
        return meant if meant.denominator == 1 else place

    def cdf(self, value: Scalar) -> Number:
        """P(T <= value)."""
        return self._finish(self._tail(math.floor(self._place(value)), False))

    def sf(self, value: Scalar) -> Number:
        """P(T > value), as in SciPy and R."""
        return self._finish(self._tail(self.top - math.floor(self._place(value)) - 1, True))

    def at_least(self, value: Scalar) -> Number:
        """P(T >= value): the upper-tail p-value."""
        return self._finish(self._tail(self.top - math.ceil(self._place(value)), True))

    def pmf(self, value: Scalar) -> Number:
        """P(T = value)."""
        place = self._place(value)
        if place.denominator != 1:
            return self._finish(Fraction(0))
        mirrored = place > self._centre()
        index = self.top - int(place) if mirrored else int(place)
        mass = self._tail(index, mirrored) - self._tail(index - 1, mirrored)
        if isinstance(mass, Approx) and not mass.is_within(budget.RELATIVE_ERROR):
            try:  # the two tails are too close for their difference to keep its digits
                through, before = (self._tail(j, mirrored, "rational") for j in (index, index - 1))
            except TooLargeError:
                raise budget.refusal(f"one value's mass in {self}", "cdf or at_least") from None
            mass = through - before
        return self._finish(mass)

    def normal_guess(self, tail: Fraction, mirrored: bool = False) -> int:
        """Roughly the index whose tail is `tail`: where a search should start."""
        z = Fraction(NormalDist().inv_cdf(min(max(float(tail), 1e-300), 1 - 1e-16)))
        centre = self.top - self._centre() if mirrored else self._centre()
        return math.floor(centre + z * math.isqrt(math.floor(self.variance / self.step**2)))

    def _last(self, holds: Callable[[Number], bool], near: Fraction, mirrored: bool) -> int:
        """The last index whose tail satisfies `holds`, which it does up to about `near`."""
        guess = self.normal_guess(near, mirrored) if near else 0

        def tail(index: int) -> Number:
            found = self._tail(index, mirrored)
            if self.arithmetic == "bounded" and straddles(found, near):
                return self._tail(index, mirrored, "auto")
            return found

        return last_true(lambda index: holds(tail(index)), guess=guess, low=0, high=self.top)

    def _value(self, index: int, mirrored: bool = False) -> Fraction:
        return Exact(self.offset + self.step * (self.top - index if mirrored else index))

    def quantile(self, probability: Scalar) -> Fraction:
        """The smallest value that T can take whose cdf is at least `probability`."""
        wanted = to_share(probability, "probability", closed=True)
        if wanted > Fraction(1, 2):
            return self._value(
                self._last(lambda tail: tail <= 1 - wanted, 1 - wanted, True) + 1, True
            )
        return self._value(self._last(lambda tail: tail < wanted or not tail, wanted, False) + 1)

    def _critical(self, alpha: Fraction, mirrored: bool) -> tuple[Fraction | None, Number]:
        index = self._last(lambda tail: at_most(tail, alpha), alpha, mirrored)
        size = self._tail(index, mirrored)
        if not size:
            return None, size
        if isinstance(size, Fraction) and self._tail(index - 1, mirrored) == size:
            index = self._last(lambda tail: tail < size, size, mirrored) + 1  # skip a gap
        return self._value(index, mirrored), size

    def critical_values(
        self, alpha: Scalar = 0.05, *, alternative: Alternative = "two-sided"
    ) -> CriticalValues:
        """The largest rejection region of size at most `alpha`, halved between two tails."""
        share = to_share(alpha, "alpha") / sides(alternative)
        never = (None, Fraction(0))
        lower, below = never if alternative == "greater" else self._critical(share, False)
        upper, above = never if alternative == "less" else self._critical(share, True)
        return CriticalValues(lower, upper, self._finish(below + above))

    def attained_size(
        self, alpha: Scalar = 0.05, *, alternative: Alternative = "two-sided"
    ) -> Number:
        """The true probability of rejecting, at nominal size `alpha`."""
        return self.critical_values(alpha, alternative=alternative).size

    def pvalue(
        self,
        statistic: Scalar,
        *,
        alternative: Alternative = "two-sided",
        two_sided: TwoSided = "double",
    ) -> Number:
        """The probability of a statistic at least as extreme as this one."""
        check_choice("alternative", alternative, Alternative)
        check_choice("two_sided", two_sided, TwoSided)
        to_exact(statistic, "statistic")  # which must be finite
        observed = self.offset + self.step * self._place(statistic)
        return self.extreme(observed, alternative, two_sided).pvalue

    def extreme(self, observed: Fraction, alternative: Alternative, two_sided: TwoSided) -> Extreme:
        """The p-value, with the region that it counts."""
        # Only a two-sided p-value needs the mean, which may be dear.
        centre = self.pivot if alternative == "two-sided" else observed
        rule = "double" if self.symmetric else two_sided  # the same, from one tail
        pvalue, region = extreme(self.cdf, self.at_least, observed, centre, alternative, rule)
        if self.symmetric:
            region = beyond(observed, alternative, centre)
        return Extreme(self._finish(pvalue), region)

    def _sparse_ways(self) -> Counter[int] | None:
        """The ways to get each J, for a law of few values over a wide range; else None."""
        return None

    def _count_for_listing(self, tails: int) -> None:
        """Count each side once, by the plan that gives so many tails with the least work."""
        for mirrored in (False,) if self.symmetric else (False, True):
            limit = math.floor(self.top - self._centre() if mirrored else self._centre())
            plans = budget.in_order(self._plans(limit, mirrored), "rational")
            plan = min(plans, key=lambda plan: plan.work_for(tails), default=None)
            if plan is None or plan.work_for(tails) > budget.LIMIT:
                raise budget.refusal(f"listing {self}", "pmf, cdf or quantile")
            self._tails[mirrored] = (limit, plan.run())

    def table(self) -> dict[Fraction, Number]:
        """Every value that T can take, with its probability."""
        if self.top > _MOST_LISTED:
            ways = self._sparse_ways()
            if ways is None:
                raise InputError(f"{self} has too many values to list; use pmf, cdf or quantile")
            total = ways.total()
            return {self._value(j): self._finish(Fraction(ways[j], total)) for j in sorted(ways)}
        if self.top:
            self._count_for_listing(2 * self.top)
        masses = (
            (self._value(index), self.pmf(self._value(index))) for index in range(self.top + 1)
        )
        return {value: mass for value, mass in masses if mass}


class CountLaw(Law):
    """An untied law of how many of `top` ordered values exceed the parameter.

    The interval that drops k of those values from each end misses with probability P(T <= k)
    on each side (Geyer 2007, sections 1.3 and 2.3).
    """

    symmetric = True

    @property
    def mean(self) -> Fraction:
        return Exact(self.top, 2)

    def confidence_levels(self, *, alternative: Alternative = "two-sided") -> list[Number]:
        """The attainable levels, for k = 0, 1, ... values dropped from each bounded end."""
        tails = sides(alternative)
        if self.top > _MOST_LISTED:
            raise InputError(f"{self} has too many levels to list; ask an interval for its k")
        count = (self.top + tails - 1) // tails
        self._count_for_listing(count)
        return [self._finish(1 - tails * self._tail(k, False)) for k in range(count)]
