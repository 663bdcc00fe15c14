"""A number that is not known exactly, and how far off it can be."""

from __future__ import annotations

import decimal
import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from distfree.errors import UndefinedError
from distfree.numbers.decimals import DIGITS, context, decimal_text, format_decimal, to_decimal
from distfree.numbers.exact import Exact

_NEAREST = context(DIGITS)
_UP = context(12, decimal.ROUND_CEILING)
_DOWN = context(12, decimal.ROUND_FLOOR)
_ROUNDING = Decimal(f"1e{1 - DIGITS}")


@dataclass(frozen=True, eq=False)
class Approx:
    """`value` is within `error` of the truth: for certain if `proved`, else as an estimate.

    Both are Decimals, so 1e-5000 is no trouble. Comparison goes by `value`, and arithmetic
    carries the error along.

    >>> third = Approx.of(Fraction(1, 3))
    >>> f"{third * 2:.3f}", third < 0.5, third.error < 1e-48
    ('0.667', True, True)
    """

    value: Decimal
    error: Decimal
    proved: bool = True

    @staticmethod
    def of(number: Operand, error: Operand = 0, *, proved: bool = True) -> Approx:
        """Round `number`, and widen its error by `error`."""
        if not isinstance(number, Approx):
            if isinstance(number, Decimal | float):
                value = _NEAREST.create_decimal(str(number))
            else:
                value = to_decimal(number)
            number = _rounded(value, Decimal(0), True)
        extra = Approx.of(error).magnitude_bound if error else 0
        return Approx(number.value, _UP.add(number.error, extra), number.proved and proved)

    @property
    def magnitude_bound(self) -> Decimal:
        """An upper bound on the absolute value."""
        return _UP.add(self.value.copy_abs(), self.error)

    def ends(self) -> tuple[Decimal, Decimal]:
        """value - error and value + error, rounded outward."""
        return (
            context(DIGITS + 10, decimal.ROUND_FLOOR).subtract(self.value, self.error),
            context(DIGITS + 10, decimal.ROUND_CEILING).add(self.value, self.error),
        )

    def is_within(self, relative_error: Decimal) -> bool:
        """Whether the error is at most this share of the value."""
        return self.error <= _DOWN.multiply(self.value.copy_abs(), relative_error)

    def _sound_digits(self) -> int:
        return self.value.adjusted() - self.error.adjusted() + 1 if self.error else DIGITS

    def text(self, most: int = DIGITS) -> str:
        """The digits that the error leaves meaningful, and one more; `most` at the most."""
        return decimal_text(self.value, min(most, max(self._sound_digits(), 4)))

    def __str__(self) -> str:
        return self.text(17)

    def __repr__(self) -> str:
        error = decimal_text(context(2, decimal.ROUND_CEILING).plus(self.error), 2)
        return f"Approx({self.text(30)}, error={error}, proved={self.proved})"

    def __format__(self, specification: str) -> str:
        if not specification:
            return str(self)
        # Noise in the last digits must not decide how a midpoint such as 0.7875 is rounded.
        sound = self._sound_digits() - 3
        return format_decimal(
            context(sound).plus(self.value) if sound > 25 else self.value, specification
        )

    def __float__(self) -> float:
        return float(self.value)

    def __round__(self, places: int | None = None) -> Any:
        if places is None:
            return round(self.value)
        return round(float(self), places)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __hash__(self) -> int:
        return hash(self.value)

    def __eq__(self, other: object) -> bool:
        return bool(self.value == _comparand(other))

    def __lt__(self, other: Operand) -> bool:
        return _is_ordered(other) and bool(self.value < _comparand(other))

    def __le__(self, other: Operand) -> bool:
        return _is_ordered(other) and bool(self.value <= _comparand(other))

    def __gt__(self, other: Operand) -> bool:
        return _is_ordered(other) and bool(self.value > _comparand(other))

    def __ge__(self, other: Operand) -> bool:
        return _is_ordered(other) and bool(self.value >= _comparand(other))

    def __neg__(self) -> Approx:
        return Approx(self.value.copy_negate() if self else self.value, self.error, self.proved)

    def __abs__(self) -> Approx:
        return Approx(self.value.copy_abs(), self.error, self.proved)

    def __add__(self, other: Operand) -> Approx:
        other = _operand(other)
        error = _UP.add(self.error, other.error)
        return _rounded(_NEAREST.add(self.value, other.value), error, self.proved and other.proved)

    def __sub__(self, other: Operand) -> Approx:
        return self + -_operand(other)

    def __rsub__(self, other: Operand) -> Approx:
        return -self + other

    def __mul__(self, other: Operand) -> Approx:
        other = _operand(other)
        error = _UP.fma(
            self.error, other.magnitude_bound, _UP.multiply(other.error, self.value.copy_abs())
        )
        value = _NEAREST.multiply(self.value, other.value)
        return _rounded(value, error, self.proved and other.proved)

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Operand) -> Approx:
        return self * _operand(other)._reciprocal()

    def __rtruediv__(self, other: Operand) -> Approx:
        return self._reciprocal() * other

    def __pow__(self, exponent: int) -> Approx:
        if exponent < 0:
            return self._reciprocal() ** -exponent
        if exponent == 0:
            return Approx.of(1)
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def _reciprocal(self) -> Approx:
        size = self.value.copy_abs()
        least = _DOWN.subtract(size, self.error)
        if least <= 0:
            raise UndefinedError("division by a number that may be zero")
        error = _UP.divide(self.error, _DOWN.multiply(size, least))
        return _rounded(_NEAREST.divide(1, self.value), error, self.proved)


Number: TypeAlias = Fraction | Approx
Operand: TypeAlias = Approx | Fraction | Decimal | int | float


def _rounded(value: Decimal, error: Decimal, proved: bool) -> Approx:
    return Approx(value, _UP.fma(value.copy_abs(), _ROUNDING, error), proved)


def _operand(number: Operand) -> Approx:
    return number if isinstance(number, Approx) else Approx.of(number)


def _is_ordered(other: object) -> bool:
    return not (isinstance(other, float) and math.isnan(other))


def _comparand(other: Any) -> Any:
    if isinstance(other, float):
        return Decimal(float.__repr__(other))
    return other.value if isinstance(other, Approx) else other


def printable(number: Number | int) -> Number:
    """The same number, in a type that always prints."""
    return number if isinstance(number, Approx) else Exact(number)


def magnitude(number: Number) -> Number:
    """abs(), in a form that type checkers can follow."""
    return -number if number < 0 else number


def capped(probability: Number) -> Number:
    """min(probability, 1), in the same arithmetic."""
    if probability <= 1:
        return probability
    if isinstance(probability, Approx):
        return Approx(Decimal(1), probability.error, probability.proved)
    return Fraction(1)


def hull(first: Number, second: Number) -> Approx:
    """One Approx that covers both numbers."""
    first, second = Approx.of(first), Approx.of(second)
    return Approx.of((first + second) / 2, (first - second) / 2)


def brief(number: Number | int | float, digits: int = 7) -> str:
    """A short decimal for a read-out. A short terminating decimal is written in full."""
    if isinstance(number, float):
        return str(number)
    if isinstance(number, Approx):
        return number.text(digits)
    whole = to_decimal(number)
    room = 20 if whole.adjusted() >= 0 else 10
    return decimal_text(whole, room if context(room).plus(whole) == whole else digits)
