"""The hypothesised distribution, evaluated at the ordered data."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.fit.user_cdf import Point, Tails, UserCdf, is_lost, log_of, owner_of
from distfree.laws import budget
from distfree.laws.distributions import Distribution, Normal
from distfree.laws.law import Generator
from distfree.laws.log_tails import log_of_vanishing_tail
from distfree.numbers.approx import Approx, Number, brief
from distfree.numbers.integers import Array
from distfree.numbers.moments import mean_and_variance
from distfree.numbers.ordering import comparable
from distfree.numbers.precision import standardize
from distfree.numbers.sample import Sample

Cdf: TypeAlias = Distribution | Callable[[Any], Any]

_WORK_FOR_A_VALUE = 1.5e5  # to evaluate a cdf to 50 digits
_MOST_TO_EVALUATE_ALL = 64  # so that a falling function is always caught in a small sample
_ROUNDING_NOISE = Fraction(1, 10**14)  # a cdf in doubles may fall by this much


def _both_tails(distribution: Distribution, point: Any) -> Tails:
    if point > distribution.location and distribution.symmetric:
        upper = distribution.sf(point)
        return 1 - upper, upper
    lower = distribution.cdf(point)
    return lower, 1 - lower if distribution.symmetric else distribution.sf(point)


class Fit:
    """fit[i] is the pair of tails at the i-th smallest value, computed when first asked for."""

    def __init__(self, sample: Sample, cdf: Cdf | None, *, floats_as_written: bool = False) -> None:
        """`cdf` None stands for the normal with the sample's mean and standard deviation."""
        self.n, self._known = len(sample), dict[Point, Tails]()
        self._ordered = sample.take(np.argsort(comparable(sample)))
        self._is_fitted = cdf is None
        self._cdf: Distribution | UserCdf
        if cdf is None:
            self._cdf, self.name = Normal(), "the fitted normal"
            self._mean, self._variance = mean_and_variance(sample)
            if self._variance == 0:
                raise UndefinedError("the data are constant, so no normal can be fitted")
        else:
            owner = owner_of(cdf)
            if isinstance(owner, Distribution):
                self._cdf = owner
            else:
                self._cdf = UserCdf(cdf, floats_as_written=floats_as_written)
            self.name = repr(cdf) if isinstance(cdf, Distribution) else "the given function"

    @staticmethod
    def given(sample: Sample, cdf: Cdf | None) -> "Fit":
        """For the tests whose distribution is fixed beforehand, and that are rational if it is."""
        if cdf is None:
            raise InputError("cdf is needed; to test for any normal, use lilliefors_test")
        return Fit(sample, cdf, floats_as_written=True)

    def _tails(self, point: Point) -> Tails:
        if isinstance(self._cdf, UserCdf):
            return self._cdf.tails(point)
        if self._is_fitted:
            return _both_tails(self._cdf, standardize(Fraction(point) - self._mean, self._variance))
        return _both_tails(self._cdf, point)

    def __getitem__(self, index: int) -> Tails:
        point = self._ordered.value(index)
        if point not in self._known:
            self._known[point] = self._tails(point)
        return self._known[point]

    def require_rising(self) -> None:
        """Refuse a user's function that falls, such as a density passed by mistake."""
        if isinstance(self._cdf, UserCdf):
            points = sorted(self._known)
            for before, after in zip(points, points[1:]):
                if self._known[after][0] < self._known[before][0] - _ROUNDING_NOISE:
                    raise InputError(f"the cdf falls between {brief(before)} and {brief(after)}")

    def every(self) -> list[Tails]:
        """The tails at all the values."""
        work = _WORK_FOR_A_VALUE * self.n
        budget.require(work, f"a 50-digit cdf at {self.n:,} values", "ks_test")
        tails = [self[index] for index in range(self.n)]
        self.require_rising()
        return tails

    def has_impossible_value(self) -> bool:
        """Whether a tail is 0 in truth, and not by rounding."""
        return any(tail == 0 and not is_lost(tail) for tails in self.every() for tail in tails)

    def _logarithm(self, point: Point, tail: Number, upper: bool) -> Approx:
        if not (isinstance(tail, Approx) and is_lost(tail)):
            return log_of(tail)
        if isinstance(self._cdf, UserCdf):
            return self._cdf.log_of_lost_tail(tail, point, upper)
        return log_of_vanishing_tail(self._cdf, Fraction(point))

    def logarithms(self) -> list[tuple[Approx, Approx]]:
        """log F and log(1 - F) at all the values, of which none may be impossible."""
        self.every()
        logarithms = {
            point: (self._logarithm(point, lower, False), self._logarithm(point, upper, True))
            for point, (lower, upper) in self._known.items()
        }
        return [logarithms[self._ordered.value(index)] for index in range(self.n)]

    @property
    def has_lost_a_logarithm(self) -> bool:
        """Whether `logarithms` could give only the most that one of them can be."""
        return isinstance(self._cdf, UserCdf) and self._cdf.has_lost_a_logarithm

    def d_plus(self) -> Number:
        """max(F_n - F): the greatest of (1 - F(x)) less the share of the values after x."""
        return self._greatest_excess(lambda place: self[self.n - 1 - place][1])

    def d_minus(self) -> Number:
        """max(F - F_n): the greatest of F(x) less the share of the values before x."""
        return self._greatest_excess(lambda place: self[place][0])

    def _greatest_excess(self, tail: Callable[[int], Number]) -> Number:
        """The greatest tail(i) - i/n, where tail rises with i.

        The ends of a stretch of values bound the whole stretch, so most are never evaluated.
        """
        greatest, stretches = tail(0), [(0, self.n - 1)]
        for first, last in stretches:
            greatest = max(greatest, tail(last) - Fraction(last, self.n))
            may_hold_more = tail(last) - Fraction(first, self.n) > greatest
            if first < last and (may_hold_more or self.n <= _MOST_TO_EVALUATE_ALL):
                middle = (first + last) // 2
                stretches += [(first, middle), (middle + 1, last)]
        self.require_rising()
        return greatest


def random_fits(n: int, fitted: bool, generator: Generator, count: int) -> Array:
    """Rows of F(x(i)) under the null hypothesis: F is the truth, or else the fitted normal."""
    if not fitted:
        return np.sort(generator.random((count, n)))
    z = np.sort(generator.standard_normal((count, n)))
    z = (z - z.mean(axis=1, keepdims=True)) / z.std(axis=1, ddof=1, keepdims=True)
    lower = np.fromiter(map(math.erfc, (-z / math.sqrt(2)).ravel().tolist()), float) / 2
    return np.reshape(lower, (count, n))
