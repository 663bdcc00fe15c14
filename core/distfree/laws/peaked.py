"""The binomial and hypergeometric laws, whose masses rise to one peak and then fall."""

import copy
import math
from abc import abstractmethod
from collections.abc import Iterator
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import Self

import numpy as np

from distfree.laws import dealing, forecasts, table_draws
from distfree.laws.budget import BOUNDING_STEPS, Plan
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.forecasts import EstimatedTail, Forecast
from distfree.laws.law import Law
from distfree.laws.search import last_true
from distfree.laws.shape import Shape
from distfree.laws.sizes import draw_count
from distfree.numbers.approx import Approx, brief
from distfree.numbers.decimals import context, to_decimal
from distfree.numbers.exact import Exact
from distfree.numbers.factorials import (
    compare_factorials,
    digits_for,
    log_factorials,
    multinomial_bits,
)
from distfree.numbers.integers import Array
from distfree.numbers.precision import Context, Real, decay, from_real, precise, to_real
from distfree.options import Alternative, Arithmetic, TwoSided

_TERM_STEPS = 1400  # to get one term from the last
_TERM_BIT_STEPS = 1 / 3  # more for each bit of a whole term, and each word of its ratio
_SQUARED_BIT_STEPS = 1 / 100  # for the first term, and to reduce fractions: each pair of bits
_WORD_BITS = 30

_TERM_DIGITS = 55
_LAST_TERM = Decimal("1e-40")  # the last term summed, times the number there are, is below this
_SUM_ERROR = Decimal("1e-38")  # relative: the terms left out, and the roundings of the rest
_DEEPEST_FORECAST = 10**5  # standard deviations; a double then still holds log p to a few places
_MOMENTS = 6


class PeakedLaw(Law):
    """P(J = j) is proportional to odds^j over the factorials of some cells.

    The cells hold n items. They are `rising` and `falling` at j = 0, and each moves by 1 with j.
    """

    n: int
    _rising: tuple[int, ...]
    _falling: tuple[int, ...]
    _odds = Fraction(1)
    _bits: float  # of the number of all outcomes
    _balance: Fraction | None = None

    @abstractmethod
    def _ways(self, index: int) -> tuple[int, int]:
        """P(J = index), as a number of outcomes and the number of all."""

    @abstractmethod
    def _log_constant(self, mp: Context) -> Real:
        """The logarithm of the constant of proportion."""

    @abstractmethod
    def _factorial_moment(self, order: int) -> Fraction:
        """E T (T - 1) ... (T - order + 1)."""

    def _cells(self, index: int) -> list[int]:
        return [cell + index for cell in self._rising] + [cell - index for cell in self._falling]

    def _ratios(self, limit: int, mirrored: bool) -> Iterator[tuple[int, int]]:
        """From a tail's inner end outward: each mass over the last, but for the odds."""
        start = self.top - limit if mirrored else limit
        rising = [cell + start for cell in self._rising]
        falling = [cell - start for cell in self._falling]
        losing, gaining = (falling, rising) if mirrored else (rising, falling)
        lost = zip(*(range(cell, cell - limit, -1) for cell in losing))
        gained = zip(*(range(cell + 1, cell + 1 + limit) for cell in gaining))
        return zip(map(math.prod, lost), map(math.prod, gained))

    def log_mass(self, mp: Context, index: int) -> Real:
        """log P(J = index)."""
        tilt = index * mp.log(to_real(mp, self._odds))
        return self._log_constant(mp) + tilt - log_factorials(mp, self._cells(index))

    def _summed(self, limit: int, mirrored: bool) -> Fraction:
        up, down = (self._odds if mirrored else 1 / self._odds).as_integer_ratio()
        ways, outcomes = self._ways(self.top - limit if mirrored else limit)
        total = ways
        for lost, gained in self._ratios(limit, mirrored):
            ways = ways * (lost * up) // (gained * down)
            total += ways
        return Fraction(total, outcomes)

    def _bounded(self, limit: int, mirrored: bool) -> Approx:
        """Sum outward from the tail's inner end, until the rest are negligible."""
        with precise(digits_for(self.n)) as mp:
            logarithm = self.log_mass(mp, self.top - limit if mirrored else limit)
            first = from_real(mp, decay(mp, -logarithm))
        odds = to_decimal(self._odds if mirrored else 1 / self._odds, _TERM_DIGITS)
        term = total = Decimal(1)
        with localcontext(context(_TERM_DIGITS)):
            last = _LAST_TERM / (limit + 1)
            for lost, gained in self._ratios(limit, mirrored):
                term = term * odds * lost / gained
                total += term
                if term < last:
                    break
            return first * Approx.of(total, total * _SUM_ERROR)

    def _terms(self, limit: int, mirrored: bool) -> float:
        """About how many terms `_bounded` sums. They fall ever faster."""
        if limit == 0:
            return 0
        depth = math.log(limit + 1) - math.log(_LAST_TERM)
        terms = min(limit, depth + math.sqrt(2 * depth * self.variance))
        lost, gained = next(self._ratios(limit, mirrored))
        ratio = Fraction(lost, gained) * (self._odds if mirrored else 1 / self._odds)
        fall = float(1 - ratio) if ratio < 1 else 0
        return depth / fall if fall * terms > depth else terms

    def bounded_work(self, limit: int, mirrored: bool) -> float:
        """The steps for one tail in bounded arithmetic."""
        words = self.n.bit_length() / _WORD_BITS
        return BOUNDING_STEPS + self._terms(limit, mirrored) * _TERM_STEPS * max(words / 2, 1)

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        ratio_bits = len(self._rising) * self.n.bit_length() + max(
            part.bit_length() for part in self._odds.as_integer_ratio()
        )
        term_steps = _TERM_STEPS + self._bits * _TERM_BIT_STEPS * (1 + ratio_bits // _WORD_BITS)
        yield Plan(
            rational=True,
            work=limit * term_steps + self._bits**2 * _SQUARED_BIT_STEPS,
            memory=self._bits,
            run=lambda: lambda index: self._summed(index, mirrored),
        )
        yield Plan(
            rational=False,
            work=self.bounded_work(limit, mirrored),
            memory=0,
            run=lambda: lambda index: self._bounded(index, mirrored),
        )

    def _is_likelier(self, index: int, other: int) -> bool:
        cells = self._cells(other), self._cells(index)
        return compare_factorials(*cells, self._odds, index - other) > 0

    def by_probability(self, observed: int) -> Self:
        """The same law, with a pivot from which the values no likelier than this are as far.

        The likelier values are a run next to `observed`, so the pivot is the middle of that run.
        """
        if self.symmetric or self.top == 0:
            return self
        index = observed - int(self.offset)
        is_rising = index < self.top and self._is_likelier(index + 1, index)
        side, room = (1, self.top - index) if is_rising else (-1, index)
        run = last_true(
            lambda steps: self._is_likelier(index + side * steps, index),
            guess=math.floor(2 * abs(observed - self.mean)),
            low=1,
            high=room,
        )
        balanced = copy.copy(self)
        balanced._balance = observed + Fraction(side * (run + 1), 2)
        return balanced

    @property
    def pivot(self) -> Fraction:
        return self.mean if self._balance is None else self._balance

    def samplers(self, size: int) -> Iterator[Sampler]:
        if self.n <= table_draws.MOST_DRAWN_ITEMS:
            yield dealing.priced(self.draw, 1, dealing.CELL_STEPS * table_draws.THINNING_ROUNDS)

    def _shape(self) -> Shape:
        # The moments come from the factorial ones by Stirling's numbers, and the cumulants in turn.
        stirling, moments = [1], [Fraction(1)]
        cumulants = [Fraction(0)]
        for order in range(1, _MOMENTS + 1):
            padded = [0, *stirling, 0]
            stirling = [padded[k] + k * padded[k + 1] for k in range(order + 1)]
            terms = (ways * self._factorial_moment(k) for k, ways in enumerate(stirling))
            moments.append(sum(terms, Fraction(0)))
            lower = (
                math.comb(order - 1, k - 1) * cumulants[k] * moments[order - k]
                for k in range(1, order)
            )
            cumulants.append(moments[order] - sum(lower))
        spread = math.sqrt(self.variance)
        third, fourth, fifth, sixth = (
            float(cumulants[order] / self.variance) / spread ** (order - 2)
            for order in range(3, _MOMENTS + 1)
        )
        return Shape(skewness=third, kurtosis=fourth, fifth=fifth, sixth=sixth, grain=1 / spread)

    def _forecast_from(
        self, value: Fraction, alternative: Alternative, two_sided: TwoSided
    ) -> Forecast:
        """A tail too deep for doubles is bounded by a shallower one."""
        deviation = value - self.mean
        deepest = Fraction(_DEEPEST_FORECAST * math.isqrt(math.ceil(self.variance)))
        found = forecasts.of_sum(
            self._shape(),
            deviation=max(-deepest, min(deviation, deepest)),
            variance=self.variance,
            step=self.step,
            alternative=alternative,
            two_sided=two_sided,
        )
        if abs(deviation) > deepest and found.tail.log < 0:
            return found._replace(tail=found.tail._replace(doubt=math.inf))
        return found

    def forecast(
        self, statistic: Fraction, alternative: Alternative, two_sided: TwoSided
    ) -> Forecast:
        if self.variance < 1:
            return Forecast("normal", EstimatedTail(log=0, doubt=math.inf), log_ceiling=0)
        if alternative != "two-sided" or two_sided == "double":
            return self._forecast_from(statistic, alternative, two_sided)
        distance = abs(statistic - self.pivot)
        low = self._forecast_from(Fraction(math.floor(self.pivot - distance)), "less", two_sided)
        high = self._forecast_from(Fraction(math.ceil(self.pivot + distance)), "greater", two_sided)
        tail = EstimatedTail(
            log=min(float(np.logaddexp(low.tail.log, high.tail.log)), 0),
            doubt=max(low.tail.doubt, high.tail.doubt),
        )
        ceiling = min(float(np.logaddexp(low.log_ceiling, high.log_ceiling)), 0)
        return Forecast(low.name, tail, ceiling)


class BinomialLaw(PeakedLaw):
    """The successes in n trials that each have this chance.

    >>> BinomialLaw(3, Fraction(1, 3)).at_least(2)
    Fraction(7, 27)
    """

    def __init__(self, n: int, chance: Fraction, *, arithmetic: Arithmetic = "auto") -> None:
        super().__init__(f"BinomialLaw({n}, {brief(chance)})", arithmetic)
        self.n, self.chance = n, chance
        self._rising, self._falling = (0,), (n,)
        self._bits = n * math.log2(chance.denominator)
        if 0 < chance < 1:
            self.top, self._odds = n, chance / (1 - chance)
            self.symmetric = self._odds == 1
        else:
            self.top, self.offset = 0, n * chance

    @property
    def mean(self) -> Fraction:
        return Exact(self.n * self.chance)

    @property
    def variance(self) -> Fraction:
        return Exact(self.n * self.chance * (1 - self.chance))

    def _ways(self, index: int) -> tuple[int, int]:
        up, down = self._odds.as_integer_ratio()
        ways = math.comb(self.n, index) * up**index * down ** (self.n - index)
        return ways, (up + down) ** self.n

    def _log_constant(self, mp: Context) -> Real:
        return mp.loggamma(self.n + 1) + self.n * mp.log(to_real(mp, 1 - self.chance))

    def _factorial_moment(self, order: int) -> Fraction:
        return math.perm(self.n, order) * self.chance**order

    def draw(self, generator: Generator, count: int) -> Array:
        table_draws.require_drawable(self.n)
        rarer = min(self.chance, 1 - self.chance)  # a double holds a chance near 0, but not near 1
        drawn = generator.binomial(self.top, float(rarer), draw_count(count, 1))
        return drawn if rarer == self.chance else self.top - drawn


class HypergeometricLaw(PeakedLaw):
    """The top-left count of a 2 x 2 table of n items, given its first row's and column's totals.

    >>> HypergeometricLaw(8, 4, 4).at_least(3)
    Fraction(17, 70)
    """

    def __init__(self, n: int, row: int, column: int, *, arithmetic: Arithmetic = "auto") -> None:
        super().__init__(f"HypergeometricLaw({n}, {row}, {column})", arithmetic)
        # The law is the same either way round. The more uneven split has fewer outcomes.
        row, column = sorted((row, column), key=lambda total: min(total, n - total))
        self.n, self._row, self._column = n, row, column
        least = max(row + column - n, 0)
        self.offset, self.top = Fraction(least), min(row, column) - least
        self._rising = (least, n - row - column + least)
        self._falling = (row - least, column - least)
        self._bits = multinomial_bits([row, n - row])
        self.symmetric = 2 * column == n

    @property
    def mean(self) -> Fraction:
        return Exact(self._row * self._column, self.n)

    @property
    def variance(self) -> Fraction:
        n = self.n
        return Exact(self.mean * (n - self._row) * (n - self._column), n * max(n - 1, 1))

    def _ways(self, index: int) -> tuple[int, int]:
        a, d, b, c = self._cells(index)
        return math.comb(a + c, a) * math.comb(b + d, b), math.comb(self.n, self._row)

    def _log_constant(self, mp: Context) -> Real:
        margins = (self._row, self.n - self._row, self._column, self.n - self._column)
        return log_factorials(mp, margins) - mp.loggamma(self.n + 1)

    def _factorial_moment(self, order: int) -> Fraction:
        ways = math.perm(self._row, order) * math.perm(self._column, order)
        return Fraction(ways, math.perm(self.n, order) or 1)

    def draw(self, generator: Generator, count: int) -> Array:
        table_draws.require_drawable(self.n)
        sizes = (self._column, self.n - self._column, self._row)
        good, bad, size = (np.full(draw_count(count, 1), each) for each in sizes)
        return table_draws.hypergeometric_draws(good, bad, size, generator) - int(self.offset)
