"""Upper tails of the normal, t and chi-square laws, summed directly, and a root-finder.

Each is right to nearly the context's precision, or else is far too small for `from_real` to keep.
"""

import functools
import itertools
import math
from collections.abc import Callable
from decimal import Decimal, localcontext

from distfree.errors import TooLargeError
from distfree.numbers.decimals import DIGITS, context
from distfree.numbers.precision import GUARD_DIGITS, Context, Real, decay, require_in_range, to_real

LARGEST_CHI_SQUARE_DF = 10**8  # the sum has about 15 sqrt(df) terms
_FARTHEST_Z = 10**10  # past it the normal tail is too small to keep
_MOST_NEWTON_STEPS = 1000
_LONGEST_FIRST_STEP = 20  # in the logarithm


def digits_in(mp: Context, number: Real) -> int:
    """At least the number of digits before the point."""
    return max(math.ceil(mp.mag(number) * math.log10(2)), 0)


def normal_tail(mp: Context, z: Real) -> Real:
    """P(Z > z)."""
    if abs(z) > _FARTHEST_Z:
        bound = decay(mp, z * z / 2)
        return bound if z > 0 else 1 - bound
    return mp.erfc(z / mp.sqrt(2)) / 2


@functools.lru_cache(maxsize=64)
def _student_peak(mp: Context, df: Real, precision: int) -> Real:
    with mp.extradps(digits_in(mp, df) + 5):  # the two logarithms are about df log(df)
        return mp.exp(mp.loggamma((df + 1) / 2) - mp.loggamma(df / 2)) / mp.sqrt(df * mp.pi)


def student_density(mp: Context, t: Real, df: Real) -> Real:
    """The density of T on `df` degrees of freedom."""
    return _student_peak(mp, df, mp.prec) * decay(mp, (df + 1) / 2 * mp.log1p(t * t / df))


def _as_decimal(mp: Context, number: Real) -> Decimal:
    return Decimal(mp.nstr(number, mp.dps + 2))


def _central_series(df: Decimal, share: Decimal, tolerance: Decimal) -> Decimal:
    """F((df + 1)/2, 1; 3/2; share), for a share below 1/2 (DLMF 8.17.8). No term is negative."""
    term = total = Decimal(1)
    for step in itertools.count():
        term *= (df + 1 + 2 * step) * share / (3 + 2 * step)
        total += term
        if term < tolerance * total:
            break
    return total


def _tail_fraction(a: Decimal, x: Decimal, tolerance: Decimal) -> Decimal:
    """1 + d1 / (1 + d2 / ...) of the incomplete beta I(a, 1/2) (DLMF 8.17.22), by Lentz's method.

    Steps go in pairs, since for a large `a` an even step alone changes next to nothing.
    """
    half = Decimal("0.5")
    value = upper = Decimal(1)
    lower = Decimal(0)
    for m in itertools.count():
        before = value
        odd = -(a + m) * (a + half + m) * x / ((a + 2 * m) * (a + 2 * m + 1))
        even = -(m + 1) * (m + half) * x / ((a + 2 * m + 1) * (a + 2 * m + 2))
        for d in (odd, even):
            upper = 1 + d / upper
            lower = 1 / (1 + d * lower)
            value *= upper * lower
        if abs(value - before) < tolerance * value:
            break
    return value


def student_tail(mp: Context, t: Real, df: Real) -> Real:
    """P(T > t) on `df` degrees of freedom."""
    if t <= 0:
        return 1 - student_tail(mp, -t, df) if t else mp.mpf(0.5)
    front = t * student_density(mp, t, df)
    tolerance = Decimal(f"1e-{mp.dps + 2}")
    # The fraction's odd steps cancel all but about 1 / df of themselves.
    with mp.extradps(digits_in(mp, df) + 10), localcontext(context(mp.dps + 5)):
        # Near the centre the series is quicker, and the tail is above 3e-5, so little cancels.
        if t * t < min(df, 16):
            share = max(t * t / (df + t * t), mp.eps**2)
            series = _central_series(_as_decimal(mp, df), _as_decimal(mp, share), tolerance)
            return 0.5 - front * to_real(mp, series)
        x = max(df / (df + t * t), mp.eps**2)
        fraction = _tail_fraction(_as_decimal(mp, df / 2), _as_decimal(mp, x), tolerance)
        return front / (df * to_real(mp, fraction))


def chi_square_tail(mp: Context, x: Real, df: int) -> Real:
    """P(X > x) on a whole number of degrees of freedom.

    With h = x/2, the terms exp(-h) h^k / k! for k = df/2 - 1, df/2 - 2, ... make the tail, and
    those for k = df/2, df/2 + 1, ... make the rest. The side whose terms fall is summed.
    """
    if df > LARGEST_CHI_SQUARE_DF:
        raise TooLargeError(f"the limit is {LARGEST_CHI_SQUARE_DF:,} degrees of freedom")
    if x <= 0:
        return mp.mpf(1)
    with mp.extradps(GUARD_DIGITS):
        half, k = x / 2, mp.mpf(df) / 2
        term = decay(mp, half - k * mp.log(half) + mp.loggamma(k + 1))
    total = mp.mpf(0)
    if x < df:
        while term > mp.eps * total:
            total += term
            k += 1
            term *= half / k
        return 1 - total
    while k >= 1:
        term *= k / half
        k -= 1
        total += term
        if term < mp.eps * total:
            break
    return total + 2 * normal_tail(mp, mp.sqrt(x)) if df % 2 else total


def invert_tail(
    mp: Context,
    tail: Callable[[Real], Real],
    density: Callable[[Real], Real],
    probability: Real,
    guess: Real,
) -> Real:
    """The x > 0 where a falling tail equals `probability`: Newton's method on log-log axes."""
    x = mp.mpf(guess)
    low, high = mp.mpf(0), mp.inf
    tolerance = mp.mpf(10) ** -(DIGITS + 10)
    for _ in range(_MOST_NEWTON_STEPS):
        found = tail(x)
        if found > probability:
            low = x
            require_in_range(mp, low)
        else:
            high = x
        if high - low < tolerance * low:
            return x
        if slope := x * density(x) / found if found else 0:
            change = mp.log(found / probability) / slope
            if change**2 < tolerance:  # the next step is about its square
                return x * mp.exp(change)
            longest = max(_LONGEST_FIRST_STEP, abs(mp.mag(x)))
            x *= mp.exp(max(-longest, min(longest, change)))
        if not low < x < high:
            x = 2 * low if high == mp.inf else (low + high) / 2
    raise TooLargeError(f"the quantile was not found in the limit of {_MOST_NEWTON_STEPS:,} steps")
