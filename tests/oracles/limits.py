"""Limiting laws of the Kolmogorov, Cramér-von Mises and Anderson-Darling statistics."""

from functools import cache, lru_cache
from itertools import count

from tests.oracles.common import mp, polynomial, real


def kolmogorov_upper(square):
    """P(K^2 > square). Below 1 the series is summed in its Jacobi-transformed form."""
    square = real(square)
    if square == 0:
        return mp.one
    if square < 1:
        terms = (mp.exp(-((odd * mp.pi) ** 2) / (8 * square)) for odd in range(1, 20, 2))
        return 1 - mp.sqrt(2 * mp.pi / square) * mp.fsum(terms)
    return 2 * mp.fsum((-1) ** (k - 1) * mp.exp(-2 * k * k * square) for k in range(1, 12))


def smirnov_upper(point, first_root, determinant):
    """The far tail of a weighted sum of chi-squares, where 1 - cdf would need too many digits.

    It is the integral of exp(-point y / 2) / (pi y sqrt(-determinant(y))) between the first two
    roots, once point * (their distance) > 290. Putting y = root + 2 u^2 / point leaves exp(-u^2)
    times a smooth even function, for which the midpoint rule is good to 60 digits.
    """
    with mp.workdps(80 + int(mp.log10(point))):
        root, step, total = first_root(), mp.one / 5, mp.zero
        for index in range(60):
            u = (index + 0.5) * step
            y = root + 2 * u**2 / point
            total += u * mp.exp(-(u**2)) / (y * mp.sqrt(-determinant(y)))
        return 4 * step * total * mp.exp(-point * root / 2) / (mp.pi * point)


def _damped_bessel(order, point):
    """exp(-point) K(order, point), to the working precision in absolute terms."""
    difference = mp.besseli(-order, point) - mp.besseli(order, point)
    return mp.exp(-point) * difference * mp.pi / (2 * mp.sinpi(order))


@lru_cache(maxsize=256)
def cramer_von_mises_series(point):
    """The limiting upper tail, and the 1/n coefficient of the cdf (Csörgő and Faraway 1996)."""
    with mp.workdps(80 + int(2.2 * point)):  # the tail is near 10^(-2.14 point)
        quarter = mp.one / 4

        @cache
        def kernels(index):
            """The series' Bessel term, and parabolic cylinder terms of orders 1/2 and 3/2."""
            q = index**2 / (16 * point)
            if q > 1.2 * mp.dps + 20:
                return 0, 0, 0
            first, third = _damped_bessel(quarter, q), _damped_bessel(3 * quarter, q)
            fifth = third + first / (2 * q)
            return (
                mp.sqrt(index / point) * first,
                (q / point) ** (3 * quarter) * (first + third),
                (q / point) ** (5 * quarter) * (2 * first + 3 * third - fifth),
            )

        cdf, correction, weight = mp.zero, mp.zero, 1 / mp.pi
        for k in count():
            low, middle, high = (kernels(4 * k + offset) for offset in (1, 3, 5))
            if not any(low):
                return 1 - cdf, cdf / 12 - correction
            odd = 2 * k + 1
            cdf += weight * low[0]
            terms = odd * (16 * middle[1] + 7 * low[1] + 7 * high[1])
            terms += 2 * low[2] + 12 * odd * (odd + 2) * high[2]
            correction += weight * terms / 144
            weight *= mp.mpf(odd) / (odd + 1)


def cramer_von_mises_upper(point):
    if point <= 0:
        return mp.one
    if point > 10:
        return smirnov_upper(point, lambda: mp.pi**2, lambda y: mp.sinc(mp.sqrt(y)))
    return +cramer_von_mises_series(point)[0]


def anderson_darling_series(point):
    """The upper tail by the double series of Marsaglia and Marsaglia (2004)."""
    with mp.workdps(90 + int(point)):
        total = mp.zero
        for j in count():
            t = ((4 * j + 1) * mp.pi) ** 2 / (8 * point)
            if t > 2.4 * mp.dps + point:
                return 1 - total / point
            previous = mp.pi * mp.exp(-t) / mp.sqrt(2 * t)
            current = mp.pi * mp.sqrt(mp.pi / 2) * mp.erfc(mp.sqrt(t))
            inner, power = previous, mp.one
            for index in count(1):
                power *= point / (8 * index)
                inner += current * power
                if index > point and abs(current * power) < mp.eps:
                    break
                previous, current = current, ((index - 0.5 - t) * current + t * previous) / index
            total += mp.binomial(-0.5, j) * (4 * j + 1) * inner


@lru_cache(maxsize=256)
def anderson_darling_upper(point):
    if point > 75:
        return smirnov_upper(
            point, lambda: 2, lambda y: -mp.cospi(mp.sqrt(1 + 4 * y) / 2) / (mp.pi * y)
        )
    return +anderson_darling_series(point)


def anderson_darling_correction(size, cdf):
    """Marsaglia and Marsaglia's errfix, to be added to the limiting cdf."""
    inverse, upper_knot = mp.one / size, mp.mpf("0.8")
    lower_knot = polynomial("0.01265 0.1757", inverse)
    if cdf > upper_knot:
        return inverse * polynomial("-130.2137 745.2337 -1705.091 1950.646 -1116.360 255.7844", cdf)
    if cdf < lower_knot:
        position = cdf / lower_knot
        shape = mp.sqrt(position) * (1 - position) * (49 * position - 102)
        return shape * polynomial("0 0.00006 0.00078 0.0037", inverse)
    position = (cdf - lower_knot) / (upper_knot - lower_knot)
    shape = polynomial("-0.00022633 6.54034 -14.6538 14.458 -8.259 1.91864", position)
    return shape * polynomial("0 0.04213 0.01365", inverse)
