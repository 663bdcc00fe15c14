"""What an approximation says of a p-value, and how far that can be trusted on these data.

Each check takes the first terms that its approximation neglects as the size of its error. These
are estimates, in doubles, and prove nothing; `python -m tests.defaults` measures them.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.laws.quadratic import cramer_von_mises_tail
from distfree.laws.shape import Shape, membership, power_sums, standardized, swap_grain
from distfree.laws.special import chi_square_tail
from distfree.numbers.approx import Number
from distfree.numbers.integers import Array
from distfree.numbers.precision import log10, precise
from distfree.options import Alternative, TwoSided

_GOOD = 0.05  # an estimated error of 5% leaves room within the 10% that is aimed at
_ROUGH = 1  # up to this estimated error, twice the estimate is taken to cover the true one
_DIGITS = 15
_HALVINGS = 16  # of the range in which an approximation turns rough
_LARGEST_ERFC = 35  # standard deviations; the normal tail underflows soon after
_FAR_SIDE = 6  # standard deviations short of the mean, where Cantelli's inequality is enough
_DEEPEST_CHI_SQUARE = 10**12  # past this, a double no longer holds log p to a few places
_DOUBTED_CORRECTION = 1 / 4  # the share of chi-square's correction that counts as error
_OVERSHOOT = 0.583  # a Brownian path seen every t tops its highest sighting by this times sqrt(t)


class EstimatedTail(NamedTuple):
    """The natural logarithm of a tail, and the estimated error of that logarithm."""

    log: float
    doubt: float


class Forecast(NamedTuple):
    """An approximation's name and tail, and the logarithm of a bound above the true tail."""

    name: str
    tail: EstimatedTail
    log_ceiling: float

    @property
    def is_good(self) -> bool:
        """Whether the tail can stand for the exact one."""
        return self.tail.doubt <= _GOOD

    def vouches_for(self, log_pvalue: float) -> bool:
        """Whether another approximation, which gives this, can stand for the exact tail."""
        return abs(log_pvalue - self.tail.log) + self.tail.doubt <= _GOOD


def natural_log(probability: Number) -> float:
    """As a double, even where the probability itself would underflow."""
    return float(log10(probability)) * math.log(10)


def ceiling_from(
    tail_at: Callable[[float], EstimatedTail], centre: float, observed: float
) -> float:
    """A tail is at most that of any shallower point: take the deepest that is only rough."""
    tail = tail_at(observed)
    if tail.doubt > _ROUGH:
        tail = EstimatedTail(log=0, doubt=0)
        low, high = math.log(centre), math.log(max(observed, centre))
        for _ in range(_HALVINGS if high > low else 0):
            middle = (low + high) / 2
            if (tried := tail_at(math.exp(middle))).doubt <= _ROUGH:
                tail, low = tried, middle
            else:
                high = middle
    return min(tail.log + 2 * tail.doubt, 0)


def _log_normal_tail(z: float) -> float:
    if z < _LARGEST_ERFC:
        return math.log(math.erfc(z / math.sqrt(2)) / 2)
    return -z * z / 2 - math.log((z + 1 / z) * math.sqrt(2 * math.pi))


def _upper_tail(shape: Shape, step: float, deviations: float, direction: int) -> EstimatedTail:
    """Cornish and Fisher's normal deviate to order 1/n. The next two orders are its error.

    A `direction` of -1 gives the upper tail of minus the sum.
    """
    if deviations < -_FAR_SIDE:
        return EstimatedTail(log=0, doubt=1 / deviations**2)
    z = deviations - step / 2
    skewness, kurtosis = direction * shape.skewness, shape.kurtosis
    deviate = z - skewness * (z**2 - 1) / 6 - kurtosis * (z**3 - 3 * z) / 24
    deviate += skewness**2 * (4 * z**3 - 7 * z) / 36

    depth = abs(z)
    odd = abs(shape.fifth) / 120 + abs(skewness * kurtosis) * 11 / 144
    odd += abs(skewness) ** 3 * 69 / 648
    even = abs(shape.sixth) / 720 + kurtosis**2 * 5 / 384
    error = odd * (depth**4 + 3) + even * (depth**5 + 6)
    error += shape.kurtosis_error * (depth**3 + 1) / 24
    # The continuity correction allows for the lattice, to second order, but not for wider lumps.
    error += (depth + 1) * step**2 / 24 + max(shape.grain - step, 0) / 2
    doubt = (_log_normal_tail(deviate - error) - _log_normal_tail(deviate + error)) / 2

    # A rare jump multiplies the tail by up to exp(lift). Six cumulants hold six terms of that.
    lift = min(max(z, 0) * shape.jump, _LARGEST_ERFC**2 / 2)
    doubt += shape.jump_chance * math.exp(lift) * lift**7 / math.factorial(7)
    return EstimatedTail(log=_log_normal_tail(deviate), doubt=doubt)


def of_sum(
    shape: Shape,
    *,
    deviation: Fraction,
    variance: Fraction,
    step: Fraction,
    alternative: Alternative,
    two_sided: TwoSided,
) -> Forecast:
    """For a sum of scores, at `deviation` from its mean, whose values are `step` apart."""
    spacing = math.sqrt(step**2 / variance)
    distance = math.sqrt(deviation**2 / variance)
    side = -1 if deviation < 0 else 1
    direction = {"greater": 1, "less": -1}.get(alternative, side)
    observed = distance if direction == side else -distance

    def tail_at(deviations: float) -> EstimatedTail:
        near = _upper_tail(shape, spacing, deviations, direction)
        if alternative != "two-sided":
            return near
        if two_sided == "double":
            rest = _upper_tail(shape, spacing, -deviations, -direction)
            return EstimatedTail(min(math.log(2) + min(near.log, rest.log), 0), near.doubt)
        far = _upper_tail(shape, spacing, deviations, -direction)
        # The mirror image of a lattice point need not be one.
        off_lattice = float(2 * deviation / step % 1 != 0) * spacing * (deviations + 1) / 4
        doubt = max(near.doubt, far.doubt) + off_lattice
        return EstimatedTail(min(float(np.logaddexp(near.log, far.log)), 0), doubt)

    ceiling = ceiling_from(tail_at, 1, observed)
    if observed > 1:  # Markov's inequality, doubled
        sixth_moment = shape.sixth + 15 * shape.kurtosis + 10 * shape.skewness**2 + 15
        ceiling = min(ceiling, math.log(2 * sixth_moment / observed**6))
    return Forecast("normal, corrected for skewness and kurtosis", tail_at(observed), ceiling)


class Squares(NamedTuple):
    """How a sum of `df` squares of standardized sums differs from chi-square."""

    df: int
    extra_variance: float  # beyond 2 df
    skewness_term: float  # the sums of squared third cumulants, weighted as in Edgeworth's series
    jump: float  # the most that one value adds
    grain: float  # the widest gap between the lumps of one of the sums


def skewness_term(inverses: float, k: int, n: float) -> float:
    """For n values of skewness 1, in k groups whose sizes have this sum of inverses."""
    return (inverses - k * k / n) / 8 + (inverses - (3 * k - 2) / n) / 12


def of_groups(scores: Array, sizes: list[int], statistic: Fraction) -> Forecast:
    """For the analysis-of-variance statistic on scores that are dealt at random into groups."""
    k, n, smallest = len(sizes), sum(sizes), min(sizes)
    values = standardized(scores)
    sums = power_sums(values)
    skewness, kurtosis = sums[3] * math.sqrt(n), sums[4] * n - 3
    inverses = sum(1 / size for size in sizes)
    squares = Squares(
        df=k - 1,
        extra_variance=kurtosis * (inverses - (k * k + 2 * k - 2) / n) - 2 * (k * k - 1) / n,
        skewness_term=skewness**2 * skewness_term(inverses, k, n),
        jump=float(np.abs(values).max()) ** 2 * n / smallest,
        grain=swap_grain(values, standardized(membership(smallest, n))),
    )
    return of_squares(squares, statistic)


def roughness(squares: Squares, x: float, hazard: float) -> float:
    """The error that jumps and lumps leave in a smooth log tail, whose slope at x is `hazard`."""
    df, grain = squares.df, squares.grain
    lift = squares.jump * (abs(x / df - 1) / 2 + 1 / math.sqrt(2 * df))
    # One square keeps the lumps of its sum. With more, they are those of points in an ellipse.
    gap = grain * math.sqrt(x) if df == 1 else grain**2 + grain**1.5 * (x / df) ** 0.25
    return lift**2 + hazard * gap


def _chi_square_tail(squares: Squares, x: float) -> EstimatedTail:
    """Edgeworth's series to order 1/n, which is in differences of tails at df, df + 2, ..."""
    df = squares.df
    if x <= 0:
        return EstimatedTail(log=0, doubt=0)
    with precise(_DIGITS) as mp:
        log_tail = float(mp.log(chi_square_tail(mp, mp.mpf(x), df)))
    log_density = df / 2 * math.log(x / 2) - x / 2 - math.lgamma(df / 2) - math.log(x)
    hazard = math.exp(log_density - log_tail)
    # The differences, over the tail itself.
    first = 2 * hazard * x / df
    second = first * (x / (df + 2) - 1)
    third = first * (x / (df + 2) * (x / (df + 4) - 2) + 1)
    terms = (squares.extra_variance * second / 8, squares.skewness_term * third)
    size = sum(map(abs, terms))

    doubt = size * (size + _DOUBTED_CORRECTION) + roughness(squares, x, hazard)
    return EstimatedTail(log=min(log_tail + sum(terms), 0), doubt=doubt)


def of_squares(squares: Squares, statistic: Fraction) -> Forecast:
    """For a statistic whose limit is chi-square."""
    x = float(min(statistic, Fraction(_DEEPEST_CHI_SQUARE)))
    tail = _chi_square_tail(squares, x)
    if statistic > _DEEPEST_CHI_SQUARE:
        tail = tail._replace(doubt=math.inf)
    ceiling = ceiling_from(lambda point: _chi_square_tail(squares, point), squares.df, x)
    if x > squares.df:  # Chebyshev's inequality
        variance = 2 * squares.df + max(squares.extra_variance, 0)
        ceiling = min(ceiling, math.log(variance / (x - squares.df) ** 2))
    return Forecast("chi-square, corrected for skewness and kurtosis", tail, ceiling)


def _log_distance_bound(square: float) -> float:
    """A bound on P(n D^2 >= square), with ties or without.

    Massart's, for one sample, has the factor 2. Two samples need a little more.
    """
    return min(math.log(4) - 2 * square, 0)


def of_distance(limit: Number, d: Number, size: Fraction, ties: Array | None = None) -> Forecast:
    """For Kolmogorov's limit of D. For two samples, with these `ties`, size is mn / (m + n).

    The limit's path is seen everywhere, and a sample's only where a tie group ends.
    """
    square = float(size * d * d)
    shift = 1 / math.sqrt(size) / 6  # in sqrt(size) D
    if ties is not None:
        shares = ties / ties.sum()
        shift = 3 * shift + 2 * _OVERSHOOT * float(shares @ np.sqrt(shares))
    doubt = 4 * (math.sqrt(square) + shift) * shift + square**2 / (2 * float(size))
    tail = EstimatedTail(natural_log(limit), doubt)
    return Forecast("Kolmogorov's limit", tail, _log_distance_bound(square))


def of_squared_gaps(statistic: float, m: int, n: int, ties: Array) -> Forecast:
    """For the limit of the two-sample Cramér-von Mises T.

    Its tail falls like exp(-pi^2 T / 2). Ties change that rate as a coarse Riemann sum does.
    """
    size = m * n / (m + n)
    tied_share = float(ties @ (ties - 1.0)) / float(ties.sum()) ** 2

    def tail_at(point: float) -> EstimatedTail:
        sampling = (1 + math.pi**4 / 24 * point**2) / size
        tying = (1 + math.pi**2 / 2 * point) * math.pi * tied_share
        with precise(_DIGITS) as mp:
            log_limit = float(mp.log(cramer_von_mises_tail(mp, mp.mpf(point))))
        return EstimatedTail(log_limit, sampling + tying)

    # T is at most size D^2.
    ceiling = min(ceiling_from(tail_at, 1 / 6, statistic), _log_distance_bound(statistic))
    return Forecast("the limiting law", tail_at(statistic), ceiling)
