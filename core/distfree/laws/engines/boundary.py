"""The chance that the empirical distribution of n uniform values strays d or more from the truth.

Each function is for 0 < d < 1, and those for both sides for 1/(2n) < d < 1/2.
"""

import functools
import math
from decimal import Decimal, localcontext
from fractions import Fraction

import numpy as np

from distfree.laws.engines.sign_flip import rounding_error
from distfree.numbers.approx import Approx
from distfree.numbers.decimals import context, to_decimal
from distfree.numbers.integers import Array

_JUMPS = 30  # arrivals that are followed in a time of at most 1
_LOST = 1e-32  # above the chance of any more
_NEGLIGIBLE = 1e-200  # dropped, since subnormal doubles are slow
_TERM_ERROR = Decimal("1e-57")  # relative, for each of n values, in 60 digits


def _in_units(n: int, d: Fraction) -> tuple[int, int, int]:
    """1, d and 1/n, as whole numbers of one unit."""
    return n * d.denominator, n * d.numerator, d.denominator


def one_side(n: int, d: Fraction) -> Fraction:
    """Birnbaum and Tingey (1951): d sum C(n, j) (1 - d - j/n)^(n - j) (d + j/n)^(j - 1)."""
    whole, gap, step = _in_units(n, d)
    total = (whole - gap) ** n
    for j in range(1, math.floor(n * (1 - d)) + 1):
        reach = gap + j * step
        total += gap * math.comb(n, j) * (whole - reach) ** (n - j) * reach ** (j - 1)
    return Fraction(total, whole**n)


def bounded_one_side(n: int, d: Fraction) -> Approx:
    """The same sum of positive terms, in 60 digits."""
    whole, gap, step = _in_units(n, d)
    with localcontext(context(60)):
        scale = Decimal(whole)
        total = Decimal(0)
        ways = Decimal(1)
        for j in range(math.ceil(n * (1 - d))):
            reach = gap + j * step
            total += ways * ((whole - reach) / scale) ** (n - j) * (reach / scale) ** (j - 1)
            ways = ways * (n - j) / (j + 1)
        return Approx.of(total, total * n * _TERM_ERROR) * d


def both_sides(n: int, d: Fraction) -> Fraction:
    """Steck's (1971) determinant for i/n - d < U(i) < (i - 1)/n + d, expanded as a recurrence."""
    whole, gap, step = _in_units(n, d)
    power = functools.lru_cache(maxsize=4 * n)(pow)
    inside = [1]
    for k in range(1, n + 1):
        floor = max(k * step - gap, 0)
        total = 0
        for j in range(1, k + 1):
            if (room := min((k - j) * step + gap, whole) - floor) <= 0:
                break
            total += (-1) ** (j - 1) * math.comb(k, j) * power(room, j) * inside[k - j]
        inside.append(total)
    return 1 - Fraction(inside[n], whole**n)


def _arrivals(time: Fraction) -> Array:
    with localcontext(context(40)):
        mean = to_decimal(time)
        return np.array([float((-mean).exp() * mean**k / math.factorial(k)) for k in range(_JUMPS)])


def bounded_both_sides(n: int, d: Fraction) -> Approx:
    """Follow a Poisson process to time n, and condition on n arrivals; see docs/bounds.md.

    Paths that have left the band are carried along apart, so the tail is a sum of positive terms.
    """
    ceilings = ((i - n * d, 0, i - 1) for i in range(1, n + 1))
    floors = ((i - 1 + n * d, i, n) for i in range(1, n + 1))
    checks = sorted(check for check in (*ceilings, *floors) if 0 < check[0] < n)
    arrivals = functools.cache(_arrivals)
    inside = np.ones(1)  # inside[j] is for first + j arrivals
    first = 0
    outside = np.zeros(n + 1 + _JUMPS)
    now = Fraction(0)
    for time, least, most in [*checks, (Fraction(n), 0, n)]:
        if time > now:
            kernel = arrivals(time - now)
            now = time
            inside = np.convolve(inside, kernel)
            outside[outside < _NEGLIGIBLE] = 0
            outside = np.convolve(outside, kernel)[: len(outside)]
        counts = np.arange(first, first + len(inside))
        stays = (least <= counts) & (counts <= most)
        outside[counts[~stays]] += inside[~stays]
        inside = inside[stays]
        first = max(first, least)
    with localcontext(context(50)):
        chance = Decimal(-n).exp() * to_decimal(Fraction(n**n, math.factorial(n)))
    error = outside[n] * rounding_error((2 * n + 1) * (_JUMPS + 3)) + n * _LOST
    return Approx.of(Fraction(outside[n]), float(error)) / chance
