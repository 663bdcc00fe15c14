"""The generating functions of the untied rank laws, in time that does not grow with n.

Both laws are built from L(s, n), the sum over i = 1..n of log(sinh(s i / 2) / (s i / 2)), which
matters only up to a multiple of 2 pi i. It is right to 1e-30; see docs/bounds.md.
"""

import functools
import math

from distfree.numbers.precision import Context, Real

_TERMS = 62
_POINT = 200  # bits after the point in the fixed-point series
_RADIUS = 3  # the power series is used while |s| n is within this
_LEAST_DECAY = 0.1  # of the series for the factors past n, from one term to the next
_ETA_EXPONENT = 80  # the remainder of Dedekind's transformation must be below exp(-80)
_CUT_EXPONENT = 76  # that series is cut below exp(-76)


class OutOfRange(Exception):
    """Neither expansion holds here."""


@functools.lru_cache(maxsize=32)
def _coefficients(mp: Context, n: int) -> list[int]:
    """B(2k) / (2k (2k)!) times the sum of (i / n)^2k, for k = 1, 2, ..., in fixed point."""
    # Sum (2i + 1)^p - (2i - 1)^p over i, for odd p, to get each sum of (2i)^(p - 1) in turn.
    sums = [n]
    coefficients = []
    for k in range(1, _TERMS + 1):
        power = 2 * k + 1
        known = sum(math.comb(power, 2 * j) * total for j, total in enumerate(sums))
        sums.append((((2 * n + 1) ** power - 1) // 2 - known) // power)
        top, bottom = mp.bernfrac(2 * k)
        # Scaled by 3^2k, for an argument of (s n / 3)^2, which is within the unit circle.
        divisor = int(bottom) * 2 * k * math.factorial(2 * k) * (2 * n) ** (2 * k)
        coefficients.append((int(top) * sums[-1] * _RADIUS ** (2 * k) << _POINT) // divisor)
    return coefficients


def _power_series(mp: Context, s: Real, n: int) -> Real:
    square = (s * n / _RADIUS) ** 2
    x, y = int(mp.ldexp(square.real, _POINT)), int(mp.ldexp(square.imag, _POINT))
    real = imaginary = 0
    for coefficient in reversed(_coefficients(mp, n)):
        real += coefficient
        real, imaginary = real * x - imaginary * y >> _POINT, real * y + imaginary * x >> _POINT
    return mp.mpc(mp.ldexp(real, -_POINT), mp.ldexp(imaginary, -_POINT))


def _through_eta(mp: Context, s: Real, n: int) -> Real:
    """The infinite product of 1 - q^i by Dedekind's transformation, less its factors past n."""
    decay = float(s.real) * (n + 1)
    if decay < _LEAST_DECAY or (4 * mp.pi**2 / s).real < _ETA_EXPONENT:
        raise OutOfRange
    total = s / 24 - mp.pi**2 / (6 * s) + mp.log(2 * mp.pi / s) / 2
    q = mp.exp(-s)
    far = mp.exp(-s * (n + 1))
    q_power, far_power = q, far
    for k in range(1, math.ceil((_CUT_EXPONENT - math.log(s.real)) / decay) + 1):
        total += far_power / (k * (1 - q_power))
        q_power, far_power = q_power * q, far_power * far
    return total + s * (n * (n + 1)) / 4 - n * mp.log(s) - mp.loggamma(n + 1)


def _log_product(mp: Context, s: Real, n: int) -> Real:
    if abs(complex(s)) * n <= _RADIUS:
        return _power_series(mp, s, n)
    return _through_eta(mp, s, n)


def signed_rank(mp: Context, s: Real, n: int) -> Real:
    """log E exp(-s (T+ - mean)): the product of cosh(s i / 2)."""
    return _log_product(mp, 2 * s, n) - _log_product(mp, s, n)


def rank_sum(mp: Context, s: Real, m: int, n: int) -> Real:
    """log E exp(-s (U - mean)): the Gaussian binomial coefficient."""
    return _log_product(mp, s, m + n) - _log_product(mp, s, m) - _log_product(mp, s, n)
