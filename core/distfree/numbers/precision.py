"""Closed forms to 50 digits, through a private mpmath context."""

import functools
import math
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import MIN_EMIN, Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from distfree.numbers.approx import Approx, Number, hull
from distfree.numbers.decimals import DIGITS, context
from distfree.numbers.exact import Exact

# mpmath is untyped: these name its context and its numbers.
Context: TypeAlias = Any
Real: TypeAlias = Any

GUARD_DIGITS = 20
_SMALLEST = Decimal(f"1e{MIN_EMIN // 2}")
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
        return mp.mpf(str(number))
    return mp.mpf(number.numerator) / number.denominator


def from_real(mp: Context, value: Real, error: Real = 0, *, proved: bool = True) -> Approx:
    """Round an mpmath number that is right to `error` or to 50 digits, whichever is worse."""
    if value and mp.mag(value) < MIN_EMIN:
        return Approx(Decimal(0), _SMALLEST, proved)
    slack = Decimal(mp.nstr(mp.mpf(error) * 1.001, 6)) if error else 0
    return Approx.of(Decimal(mp.nstr(value, DIGITS + 2)), slack, proved=proved)


def monotone(function: Callable[[Context, Real], Real], argument: Number | int) -> Approx:
    """Apply a monotone function; an inexact argument is tried at both of its ends."""
    with precise() as mp:
        if not isinstance(argument, Approx):
            return from_real(mp, function(mp, to_real(mp, argument)))
        ends = (from_real(mp, function(mp, to_real(mp, end))) for end in argument.ends())
        return Approx.of(hull(*ends), proved=argument.proved)


def square_root(number: Number | int) -> Number:
    """The square root: a Fraction where it is rational.

    >>> square_root(Fraction(9, 4)), f"{square_root(2):.5f}"
    (Fraction(3, 2), '1.41421')
    """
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
    if isinstance(number, Approx) and number.error >= number.value:
        centre = monotone(lambda mp, value: mp.log10(value), Approx(number.value, Decimal(0)))
        return Approx.of(centre, 1, proved=False)
    return monotone(lambda mp, value: mp.log10(value), number)
