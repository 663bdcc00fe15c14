"""Closed forms to 50 digits, through a private mpmath context."""

import functools
import math
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import MAX_EMAX, MIN_EMIN, ROUND_05UP, Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from distfree.errors import TooLargeError, UndefinedError
from distfree.numbers.approx import Approx, Number, hull
from distfree.numbers.decimals import DIGITS, context, to_decimal
from distfree.numbers.exact import MAX_EXPONENT, Exact

# mpmath is untyped: these name its context and its numbers.
Context: TypeAlias = Any
Real: TypeAlias = Any
Function: TypeAlias = Callable[[Context, Real], Real]

GUARD_DIGITS = 20
MOST_DIGITS = 5000
# A closed form below 2^MIN_EMIN, which is about 10^(0.3 MIN_EMIN), is given as 0 with this error.
_SMALLEST = Decimal(f"1e{MIN_EMIN // 4}")
_DEEPEST_FALL = 10**20  # exp(-this), times any Decimal, is below 2^MIN_EMIN
# mpmath shares its caches of constants between contexts, and does not guard them.
_lock = threading.RLock()


def _renew_lock() -> None:
    global _lock
    _lock = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew_lock)


@functools.cache
def _context() -> Context:
    import mpmath

    return mpmath.MPContext()


@contextmanager
def precise(digits: int = DIGITS + GUARD_DIGITS) -> Iterator[Context]:
    """Lend the private mpmath context at `digits` digits."""
    with _lock, _context().workdps(digits):
        yield _context()


def to_real(mp: Context, number: Number | Decimal | int) -> Real:
    """`number` at the context's precision."""
    if isinstance(number, Approx):
        number = number.value
    if isinstance(number, Decimal):
        sign, digits, exponent = number.as_tuple()
        coefficient = mp.mpf(int(Decimal((sign, digits, 0))))
        power = mp.mpf(10) ** abs(int(exponent))
        return coefficient / power if int(exponent) < 0 else coefficient * power
    return mp.mpf(number.numerator) / number.denominator


def decay(mp: Context, fall: Real) -> Real:
    """exp(-fall); or where that is far too small to keep, an upper bound that is so too."""
    return mp.exp(-min(fall, _DEEPEST_FALL))


def _is_negligible(mp: Context, value: Real) -> bool:
    return bool(value) and mp.mag(value) < MIN_EMIN


def require_in_range(mp: Context, value: Real) -> None:
    """Refuse what is not a real number that a Decimal can hold."""
    if isinstance(value, mp.mpc) or not mp.isfinite(value):
        raise UndefinedError("the formula has no finite real value here")
    if value and mp.mag(value) > MAX_EMAX:
        raise TooLargeError(f"the value is past the limit of 2^{MAX_EMAX}")


def from_real(mp: Context, value: Real, error: Real = 0, *, proved: bool = True) -> Approx:
    """Round an mpmath number that is right to `error` or to 50 digits, whichever is worse."""
    require_in_range(mp, value)
    slack = Decimal(0)
    if error:
        is_tiny = _is_negligible(mp, error)
        slack = _SMALLEST if is_tiny else Decimal(mp.nstr(mp.mpf(error) * 1.001, 6))
    if _is_negligible(mp, value):
        return Approx.of(Approx(Decimal(0), _SMALLEST), slack, proved=proved)
    return Approx.of(Decimal(mp.nstr(value, DIGITS + 2)), slack, proved=proved)


def _at_digits(function: Function, argument: Fraction | Decimal | int, digits: int) -> Real:
    # This rounding never makes a round number of an inexact one: 1 - 1e-300 does not become 1.
    if isinstance(argument, Decimal):
        rounded = context(digits, ROUND_05UP).plus(argument)
    else:
        rounded = to_decimal(argument, digits)
    with precise(digits + 5) as mp:
        value = mp.convert(function(mp, to_real(mp, rounded)))
        require_in_range(mp, value)
        return value


def _settled(function: Function, argument: Fraction | Decimal | int) -> Approx:
    """Double the digits of the argument and the arithmetic until more of them change nothing."""
    digits = DIGITS + 10
    if not isinstance(argument, Decimal):  # enough that x + 1 is neither x nor 1
        digits += min(abs(to_decimal(argument).adjusted()), MAX_EXPONENT)
    with precise() as mp:
        while digits <= MOST_DIGITS:
            rough = _at_digits(function, argument, digits)
            fine = _at_digits(function, argument, digits + GUARD_DIGITS)
            # Total cancellation also gives 0 twice, so 0 is believed only at the end.
            agree = abs(fine - rough) * 10 ** (DIGITS + 3) < abs(fine)
            if agree or (_is_negligible(mp, rough) and _is_negligible(mp, fine)):
                return from_real(mp, fine)
            digits *= 2
        if rough == fine == 0:
            return Approx.of(0)
    raise TooLargeError(f"a closed form needs more than the limit of {MOST_DIGITS:,} digits here")


def _once(function: Function, argument: Fraction | Decimal | int) -> Approx:
    with precise() as mp:
        return from_real(mp, function(mp, to_real(mp, argument)))


def monotone(function: Function, argument: Number | int, *, stable: bool = False) -> Approx:
    """Apply a monotone function; an inexact argument is tried at both of its ends.

    Precision is raised until the value settles. `stable` skips that: it is the caller's promise
    that the function's condition and cancellation cost fewer than the guard digits.

    >>> f"{monotone(lambda mp, x: mp.log(x), 1 + Fraction(1, 10**200)):.3e}"
    '1.000e-200'
    """
    evaluate = _once if stable else _settled
    if not isinstance(argument, Approx):
        return evaluate(function, argument)
    low, high = (evaluate(function, end) for end in argument.ends())
    return Approx.of(hull(low, high), proved=argument.proved)


def square_root(number: Number | int) -> Number:
    """The square root of what is known not to be negative: a Fraction where it is rational.

    >>> square_root(Fraction(9, 4)), f"{square_root(2):.5f}"
    (Fraction(3, 2), '1.41421')
    """
    if (number.ends()[1] if isinstance(number, Approx) else number) < 0:
        raise UndefinedError("the square root of a negative number")
    if isinstance(number, Approx):
        low, high = (Approx.of(context(DIGITS).sqrt(max(end, Decimal(0)))) for end in number.ends())
        return Approx.of(hull(low, high), proved=number.proved)
    top, bottom = (math.isqrt(part) for part in number.as_integer_ratio())
    if (top * top, bottom * bottom) == number.as_integer_ratio():
        return Exact(top, bottom)
    root = Approx.of(context(DIGITS).sqrt(Approx.of(number).value))
    return Approx.of(root, root * Fraction(1, 10 ** (DIGITS - 1)))


def standardize(deviation: Fraction, variance: Fraction) -> Number:
    """deviation / sqrt(variance)."""
    root = square_root(deviation**2 / variance)
    return -root if deviation < 0 else root


def log10(number: Number) -> Number | float:
    """The common logarithm of a probability, and -inf for 0."""
    if number == 0:
        return -math.inf
    if isinstance(number, Fraction) and number == 1:
        return Exact(0)
    if isinstance(number, Fraction) and number > Fraction(1, 2):
        return monotone(lambda mp, rest: mp.log1p(rest) / mp.ln10, number - 1, stable=True)
    if isinstance(number, Approx) and number.error >= number.value:
        centre = monotone(lambda mp, value: mp.log10(value), Approx(number.value, Decimal(0)))
        return Approx.of(centre, 1, proved=False)
    return monotone(lambda mp, value: mp.log10(value), number, stable=number <= Fraction(1, 2))
