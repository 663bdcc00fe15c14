"""Limiting laws of the Cramér-von Mises and Anderson-Darling statistics, and their corrections.

Each limit is a weighted sum of chi-squares. Smirnov's formula gives its upper tail directly, as
an alternating sum of integrals between neighbouring zeros of the Fredholm determinant.
"""

import functools
import itertools
from collections.abc import Callable

from distfree.laws.formulas import never_rising, polynomial
from distfree.numbers.precision import Context, Real, decay

_MOST_NODES = 100  # past these, the integrand is below 1e-100 of its peak
_VAST = 1e20  # past this statistic, a tail is too small for an Approx to hold
_LARGEST_CORRECTED = 30  # the limit is 1e-65 here, and its correction's series takes seconds


def _smirnov(mp: Context, x: Real, piece: Callable[[int, Real], tuple[Real, Real]]) -> Real:
    """piece(k, c) maps c in (-1, 1) onto the k-th interval: its point y, and the smooth factor.

    With c = cos(angle) the integrand is smooth and periodic, so the midpoint rule converges
    geometrically. For a large x, only the nodes nearest to c = -1 count.
    """
    if x > _VAST:
        return decay(mp, x)
    with mp.extradps(int(mp.log10(1 + x))):  # 1 + c is as small as 1/x
        return _alternating_sum(mp, x, piece)


def _alternating_sum(mp: Context, x: Real, piece: Callable[[int, Real], tuple[Real, Real]]) -> Real:
    nodes = 30 + int(6.5 * mp.sqrt(x * (piece(1, 1)[0] - piece(1, -1)[0]) / 4))
    angles = [mp.pi * (2 * node + 1) / (2 * nodes) for node in range(nodes)[-_MOST_NODES:]]
    turns = map(mp.cos_sin, angles)
    rule = [(cosine, sine / mp.sqrt(mp.cospi(cosine / 2))) for cosine, sine in turns]
    total = mp.mpf(0)
    for k in itertools.count(1):
        points = ((*piece(k, c), weight) for c, weight in rule)
        term = mp.fsum(mp.exp(-x * y / 2) * factor * weight for y, factor, weight in points) / nodes
        total += term if k % 2 else -term
        if term < total * 1e-34:
            break
    return min(total, mp.mpf(1))


def cramer_von_mises_tail(mp: Context, x: Real) -> Real:
    """P(W^2 > x) in the limit. The determinant is sin(v) / v, at y = v^2."""

    def piece(k: int, c: Real) -> tuple[Real, Real]:
        v = mp.pi * (4 * k - 1 + c) / 2
        return v * v, mp.pi / mp.sqrt(v)

    return _smirnov(mp, x, piece) if x > 0.0015 else mp.mpf(1)  # which is right to 1e-35


def anderson_darling_tail(mp: Context, x: Real) -> Real:
    """P(A^2 > x) in the limit. The determinant is -cos(pi v / 2) / (pi y), at y = (v^2 - 1)/4."""

    def piece(k: int, c: Real) -> tuple[Real, Real]:
        v = 4 * k + c
        y = (v * v - 1) / mp.mpf(4)
        return y, v * mp.sqrt(mp.pi / y) / 2

    return _smirnov(mp, x, piece) if x > 0.015 else mp.mpf(1)


def csorgo_faraway(mp: Context, x: Real, tail: Real, n: int) -> Real:
    """The 1/n term of the cdf of W^2: Csörgő and Faraway (1996), formula (1.10)."""
    if x * x > n or x > _LARGEST_CORRECTED:  # the first has long outgrown the tail that it corrects
        return mp.inf
    with mp.workdps(33 + int(2.2 * x)):

        @functools.cache
        def cylinder(order: float, index: int) -> Real:
            y = index / (2 * mp.sqrt(x))
            if y * y > 4.7 * mp.dps + 30:
                return 0
            return mp.exp(-y * y / 4) * mp.pcfd(order, y) / x ** mp.mpf((order + 1) / 2)

        total = mp.mpf(0)
        for k in range(int(mp.sqrt(1.2 * x * mp.dps)) + 2):
            odd, first, last = 2 * k + 1, 4 * k + 1, 4 * k + 5
            bracket = odd * cylinder(0.5, first + 2) / 9 + cylinder(1.5, first) / 72
            bracket += odd * (odd + 2) * cylinder(1.5, last) / 12
            bracket += 7 * odd * (cylinder(0.5, first) + cylinder(0.5, last)) / 144
            total += mp.gamma(k + 0.5) / mp.factorial(k) * bracket
        return ((1 - tail) / 12 - total / mp.pi) / n


_UPPER = ("-130.2137", "745.2337", "-1705.091", "1950.646", "-1116.360", "255.7844")
_MIDDLE = ("-0.00022633", "6.54034", "-14.6538", "14.458", "-8.259", "1.91864")


def marsaglia(mp: Context, x: Real, tail: Real, n: int) -> Real:
    """The fitted correction to the cdf of A^2: Marsaglia and Marsaglia (2004), section 3."""
    share = mp.mpf(1) / n
    low, high = polynomial(mp, ("0.01265", "0.1757"), share), mp.mpf("0.8")

    def lower(cdf: Real) -> Real:
        t, scale = cdf / low, polynomial(mp, ("0", "0.00006", "0.00078", "0.0037"), share)
        return 1 - cdf - mp.sqrt(t) * (1 - t) * (49 * t - 102) * scale

    def middle(cdf: Real) -> Real:
        scale = polynomial(mp, ("0", "0.04213", "0.01365"), share)
        return 1 - cdf - polynomial(mp, _MIDDLE, (cdf - low) / (high - low)) * scale

    def upper(cdf: Real) -> Real:
        return 1 - cdf - polynomial(mp, _UPPER, cdf) / n

    return tail - never_rising([(low, lower), (high, middle), (mp.inf, upper)], 1 - tail)
