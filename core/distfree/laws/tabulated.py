"""The laws of the tests of fit that have no exact one, from a table of simulated quantiles.

Each statistic is put on a scale where its law changes slowly with n, and the logarithm of its far
tail is nearly straight. Quantiles are interpolated between sizes. A broken line
through them takes the statistic to the log odds of its tail, or to the point with the same tail
under the limiting law. The line is continued at both ends, so the tail falls and is never 0.
"""

import bisect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from distfree.laws import quadratic, quantile_table
from distfree.numbers.precision import Context, Real

_KNOTS_FOR_THE_FAR_SLOPE = 5  # the last gap alone is too noisy


def _numbers(row: str) -> list[float]:
    return [float(word) for word in row.split()]


_LOG_ODDS = _numbers(quantile_table.LOG_ODDS)


def _unscaled(mp: Context, statistic: Real, n: int) -> Real:
    return statistic


def _inverse_root(n: float) -> float:
    return 1 / math.sqrt(n)


@dataclass(frozen=True)
class TabulatedLaw:
    """`rows` maps sizes to quantiles. With a `limit`, the row at infinity is that law's."""

    rows: Mapping[float, str]
    scale: Callable[[Context, Real, int], Real] = _unscaled
    size_scale: Callable[[float], float] = _inverse_root  # on which quantiles are interpolated
    limit: Callable[[Context, Real], Real] | None = None
    far_slope: float | None = None  # of the broken line, where theory gives it
    well_simulated_to: float = math.inf

    def _quantiles(self, n: int) -> dict[int, float]:
        """The quantiles that the draws reached at this size, by column."""
        below = max(size for size in self.rows if size <= n)
        above = min((size for size in self.rows if size >= n), default=below)
        start, here, end = map(self.size_scale, (below, n, above))
        share = (start - here) / (start - end) if above > below else 0
        pairs = zip(_numbers(self.rows[below]), _numbers(self.rows[above]))
        mixed = (first + share * (second - first) for first, second in pairs)
        return {column: value for column, value in enumerate(mixed) if not math.isnan(value)}

    def least_tail(self, n: int) -> float:
        """The tail below which the table is extrapolated."""
        return 1 / (1 + math.exp(_LOG_ODDS[max(self._quantiles(n))]))

    def scaled_quantile(self, tail: float, n: int) -> float:
        """The point with this tail, on the table's scale. It must be within the table."""
        quantiles = self._quantiles(n)
        columns = [_LOG_ODDS[column] for column in quantiles]
        return float(np.interp(math.log(1 / tail - 1), columns, list(quantiles.values())))

    def tail(self, mp: Context, statistic: Real, n: int) -> Real:
        """The p-value of the statistic."""
        quantiles = self._quantiles(n)
        targets = _numbers(self.rows[math.inf]) if self.limit else _LOG_ODDS
        xs = [mp.mpf(quantile) for quantile in quantiles.values()]
        ys = [mp.mpf(targets[column]) for column in quantiles]
        y = self._broken_line(xs, ys, self.scale(mp, statistic, n))
        return self.limit(mp, y) if self.limit else 1 / (1 + mp.exp(y))

    def _broken_line(self, xs: list[Real], ys: list[Real], x: Real) -> Real:
        right = max(bisect.bisect_left(xs, x), 1)
        if right < len(xs):
            slope = (ys[right] - ys[right - 1]) / (xs[right] - xs[right - 1])
            return ys[right] + slope * (x - xs[right])
        left = -_KNOTS_FOR_THE_FAR_SLOPE
        slope = self.far_slope or (ys[-1] - ys[left]) / (xs[-1] - xs[left])
        return ys[-1] + slope * (x - xs[-1])


ANDERSON_DARLING_FITTED = TabulatedLaw(quantile_table.ANDERSON_DARLING_FITTED_QUANTILES)
# At every n, as in the limit, this tail ends by falling like exp(-A^2).
ANDERSON_DARLING_GIVEN = TabulatedLaw(
    quantile_table.ANDERSON_DARLING_GIVEN_QUANTILES,
    limit=quadratic.anderson_darling_tail,
    far_slope=1,
)
CRAMER_VON_MISES = TabulatedLaw(
    quantile_table.CRAMER_VON_MISES_QUANTILES, limit=quadratic.cramer_von_mises_tail
)
LILLIEFORS = TabulatedLaw(quantile_table.LILLIEFORS_QUANTILES, scale=lambda mp, d, n: n * d * d)
SHAPIRO_WILK = TabulatedLaw(
    quantile_table.SHAPIRO_WILK_QUANTILES,
    scale=lambda mp, w, n: -n * mp.log(w),
    size_scale=math.log,
    well_simulated_to=5000,
)
