"""The hypothesised distribution, evaluated at the ordered data."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.laws import budget
from distfree.laws.distributions import Distribution, Normal
from distfree.laws.law import Generator
from distfree.numbers.approx import Number, brief
from distfree.numbers.exact import to_probability
from distfree.numbers.moments import mean_and_variance
from distfree.numbers.ordering import comparable
from distfree.numbers.precision import standardize
from distfree.numbers.sample import Array, Sample

Cdf: TypeAlias = Distribution | Callable[[Any], Any]
Point: TypeAlias = Fraction | float
Tails: TypeAlias = tuple[Number, Number]  # F(x) and 1 - F(x), each to full relative precision


def _evaluate(function: Callable[[Any], Any], point: Point) -> Fraction:
    try:
        found = function(point)
    except Exception:  # it may need a double
        found = function(float(point))
    found = found[()] if isinstance(found, np.ndarray) else found
    return to_probability(found, f"the cdf at {brief(point)}", closed=True)


def _both_tails(distribution: Distribution, point: Any) -> Tails:
    if point > distribution.location and distribution.symmetric:
        upper = distribution.sf(point)
        return 1 - upper, upper
    lower = distribution.cdf(point)
    return lower, 1 - lower if distribution.symmetric else distribution.sf(point)


class Fit:
    """fit[i] is the pair of tails at the i-th smallest value, computed when first asked for."""

    def __init__(self, sample: Sample, cdf: Cdf | None) -> None:
        """`cdf` None stands for the normal with the sample's mean and standard deviation."""
        self.n, self._known = len(sample), dict[Point, Tails]()
        self._ordered = sample.take(np.argsort(comparable(sample)))
        self._cdf: Any = getattr(cdf, "cdf", cdf) if not isinstance(cdf, Distribution) else cdf
        self.name = repr(cdf) if isinstance(cdf, Distribution) else "the given function"
        if cdf is None:
            self._mean, self._variance = mean_and_variance(sample)
            self.name = "the fitted normal"
            if self._variance == 0:
                raise UndefinedError("the data are constant, so no normal can be fitted")
        elif isinstance(cdf, type) or not (isinstance(cdf, Distribution) or callable(self._cdf)):
            raise InputError(f"cdf must be a function or a distribution like Normal(0, 1): {cdf!r}")

    @staticmethod
    def given(sample: Sample, cdf: Cdf | None) -> "Fit":
        """For the tests whose distribution must be fixed beforehand."""
        if cdf is None:
            raise InputError("cdf is needed; to test for any normal, use lilliefors_test")
        return Fit(sample, cdf)

    def _tails(self, point: Point) -> Tails:
        if self._cdf is None:
            return _both_tails(Normal(), standardize(Fraction(point) - self._mean, self._variance))
        if isinstance(self._cdf, Distribution):
            return _both_tails(self._cdf, point)
        lower = _evaluate(self._cdf, point)
        owner = getattr(self._cdf, "__self__", None)
        if lower > 0.999 and hasattr(owner, "sf") and self._cdf.__name__ == "cdf":
            upper = _evaluate(owner.sf, point)  # type: ignore[union-attr]
            return 1 - upper, upper
        return lower, 1 - lower

    def __getitem__(self, index: int) -> Tails:
        point = self._ordered.value(index)
        if point not in self._known:
            self._known[point] = self._tails(point)
        return self._known[point]

    def require_rising(self) -> None:
        """Refuse a user's function that falls, such as a density passed by mistake."""
        if self._cdf is not None and not isinstance(self._cdf, Distribution):
            points = sorted(self._known)
            for before, after in zip(points, points[1:]):
                if self._known[after][0] < self._known[before][0] - Fraction(1, 10**14):
                    raise InputError(f"the cdf falls between {brief(before)} and {brief(after)}")

    def every(self) -> list[Tails]:
        """The tails at all the values."""
        budget.require(1.5e5 * self.n, f"a 50-digit cdf at {self.n:,} values", "ks_test")
        tails = [self[index] for index in range(self.n)]
        self.require_rising()
        return tails

    def least_sum(self, upper: bool) -> Number:
        """1 - D+, the least of F(x(i)) + (n - i)/n; or if `upper` its mirror image, 1 - D-.

        F rises, so one end of a stretch of values bounds the whole, and most are never evaluated.
        """

        def bound(first: int, last: int) -> Number:
            tail = self[self.n - 1 - first][1] if upper else self[first][0]
            return tail + Fraction(self.n - 1 - last, self.n)

        least, stretches = bound(self.n - 1, self.n - 1), [(0, self.n - 1)]
        for first, last in stretches:
            least = min(least, bound(first, first))
            if first < last and (self.n <= 64 or bound(first, last) < least):
                stretches += [(first, (first + last) // 2), ((first + last) // 2 + 1, last)]
        self.require_rising()
        return least


def random_fits(n: int, fitted: bool, generator: Generator, count: int) -> Array:
    """Rows of F(x(i)) under the null hypothesis: F is the truth, or else the fitted normal."""
    if not fitted:
        return np.sort(generator.random((count, n)))
    z = np.sort(generator.standard_normal((count, n)))
    z = (z - z.mean(axis=1, keepdims=True)) / z.std(axis=1, ddof=1, keepdims=True)
    lower = np.fromiter(map(math.erfc, (-z / math.sqrt(2)).ravel().tolist()), float) / 2
    return np.reshape(lower, (count, n))
