"""Two approximations to Friedman's Q, each with a check from Q's exact cumulants given the ties.

Scale the centred blocks to a total sum of squares of 1. Then Q = (k - 1)(1 + 2 sum X), with one
X for each pair of blocks: their inner product. Only a repeated X, or a cycle, adds to a cumulant.
"""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.laws import forecasts, shape
from distfree.laws.forecasts import EstimatedTail, Forecast, Squares
from distfree.laws.patterns import Patterns
from distfree.numbers.integers import Array

_BETA = "beta, with the exact mean and variance"
_FAR_CORRELATION = 1 / 8  # of log p, times the blocks' squared mean correlation, counts as error
_MOST_FRACTION_TERMS = 100_000
_SETTLED = 1e-9  # the relative change at which a continued fraction stops


class Cumulants(NamedTuple):
    """The second, third and fourth."""

    variance: float
    third: float
    fourth: float


def cumulants(patterns: Patterns) -> Cumulants:
    """Those of Q. The moments of one X are Pitman's (1937), for a correlation."""
    k, df = patterns.width, patterns.width - 1
    rows = patterns.centred() / math.sqrt(patterns.squares)
    squares = rows * rows
    shares, cubes, fourths = ((squares * by).sum(axis=1) for by in (1, rows, squares))

    def total(values: Array) -> float:
        return float(patterns.counts @ values)

    def pairs(first: Array, second: Array) -> float:
        """The sum of first[i] * second[j] over the blocks i < j, if their order is immaterial."""
        return (total(first) * total(second) - total(first * second)) / 2

    p2, p3, p4 = (total(shares**power) for power in (2, 3, 4))
    triangles = 1 - 3 * p2 + 2 * p3
    quadrangles = 1 - 6 * p2 + 3 * p2**2 + 8 * p3 - 6 * p4
    skew = k / (df * (k - 2)) if k > 2 else 0
    thrice = skew * pairs(cubes, cubes)
    doubled_triangles = thrice - 2 * skew * pairs(cubes * shares, cubes)
    four_times = -6 / (df**2 * (k + 1)) * pairs(shares**2, shares**2)
    if k > 3:
        excess = k * (k + 1) * fourths - 3 * df * shares**2
        four_times += pairs(excess, excess) / math.perm(k + 1, 5)
    return Cumulants(
        variance=2 * df * (1 - p2),
        third=8 * df * triangles + 8 * df**3 * thrice,
        fourth=48 * df * quadrangles + 192 * df**3 * doubled_triangles + 16 * df**4 * four_times,
    )


def _log_kernel(a: float, b: float, x: float) -> float:
    """The logarithm of x (1 - x) times the beta density."""
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return a * math.log(x) + b * math.log1p(-x) - log_beta


def _log_beta_below(a: float, b: float, x: float) -> float:
    """The logarithm of the beta cdf, by its continued fraction (DLMF 8.17.22)."""
    if x > (a + 1) / (a + b + 2):
        return math.log1p(-math.exp(_log_beta_below(b, a, 1 - x)))
    fraction, upper, lower = 1.0, 1.0, 0.0
    for term in range(1, _MOST_FRACTION_TERMS):
        m = term // 2
        top = -(a + m) * (a + b + m) if term % 2 else m * (b - m)
        numerator = top * x / ((a + term - 1) * (a + term))
        upper, lower = 1 + numerator / upper, 1 / (1 + numerator * lower)
        fraction *= upper * lower
        if term % 2 and abs(upper * lower - 1) < _SETTLED:
            break
    return _log_kernel(a, b, x) - math.log(a * fraction)


def _by_beta(exact: Cumulants, squares: Squares, statistic: float) -> Forecast:
    """Kendall and Babington Smith's (1939) beta. Its error shows in the next two cumulants."""
    df, variance = squares.df, exact.variance
    # Q's greatest value, for as many blocks of equal weight as would give this variance.
    greatest = df / (1 - variance / (2 * df))
    size = df * (greatest - df) / variance - 1
    a, b = size * df / greatest, size * (1 - df / greatest)
    skewness = 2 * (b - a) * math.sqrt((size + 1) / (a * b)) / (size + 2)
    kurtosis = 6 * ((a - b) ** 2 * (size + 1) / (a * b * (size + 2)) - 1) / (size + 3)
    third = exact.third / variance**1.5 - skewness
    # An error in the third cumulant brings one in the fourth with it.
    fourth = exact.fourth / variance**2 - kurtosis - 6 * skewness * third

    def tail_at(x: float) -> EstimatedTail:
        share = x / greatest
        if not 0 < 1 - share < 1:
            return EstimatedTail(log=0, doubt=math.inf)
        log_tail = _log_beta_below(b, a, 1 - share)
        hazard = math.exp(_log_kernel(a, b, share) - log_tail) / (x * (1 - share))
        depth = max(x - df, 0) / math.sqrt(variance)
        doubt = abs(third) * (depth**3 + 1) / 6 + abs(fourth) * (depth**4 + 1) / 24
        doubt -= _FAR_CORRELATION * log_tail * (max(x - df, 0) / (greatest - df)) ** 2
        return EstimatedTail(log_tail, doubt + forecasts.roughness(squares, x, hazard))

    return Forecast(_BETA, tail_at(statistic), forecasts.ceiling_from(tail_at, df, statistic))


def of_blocks(patterns: Patterns, statistic: Fraction) -> Forecast:
    """The better of the two: the beta, or Edgeworth's series about chi-square."""
    df, exact = patterns.width - 1, cumulants(patterns)
    unit = math.sqrt(df / patterns.squares)  # the square of a sum, in these units, adds to Q
    extra_variance = exact.variance - 2 * df
    swaps = patterns.swaps(np.random.default_rng(0)).ravel()
    squares = Squares(
        df=df,
        extra_variance=extra_variance,
        skewness_term=(exact.third - 8 * df - 12 * extra_variance) / 48,
        jump=float(np.abs(patterns.centred()).max() * unit) ** 2,
        grain=shape.widest_gap(swaps) * unit * math.sqrt(2),
    )
    found = [forecasts.of_squares(squares, statistic)]
    if exact.variance > 4 * df / (df + 2):  # else one block outweighs the rest
        found.append(_by_beta(exact, squares, float(statistic)))
    best = min(found, key=lambda forecast: forecast.tail.doubt)
    return best._replace(log_ceiling=min(forecast.log_ceiling for forecast in found))
