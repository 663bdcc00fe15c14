"""A number that is not known exactly, and how far off it can be."""

from __future__ import annotations

import decimal
import math
import numbers
import operator
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias, cast

import numpy as np

from distfree.errors import InputError, TooLargeError, UndefinedError
from distfree.numbers.decimals import DIGITS, context, decimal_text, format_decimal, to_decimal
from distfree.numbers.exact import Exact
from distfree.numbers.operands import elementwise, numpy_function, plain_number

_NEAREST = context(DIGITS)
_FINER = context(DIGITS + 10)
_UP = context(12, decimal.ROUND_CEILING)
_DOWN = context(12, decimal.ROUND_FLOOR)
_ROUNDING = Decimal(f"1e{1 - DIGITS}")
_MOST_WHOLE_DIGITS = 10_000  # making an int of a Decimal takes quadratic time
TOO_LARGE = f"the result or its error is past the limit of 1e{decimal.MAX_EMAX}"


@dataclass(frozen=True, eq=False)
class Approx:
    """`value` is within `error` of the truth: for certain if `proved`, else as an estimate.

    Both are Decimals, so 1e-5000 is no trouble. Comparison and rounding go by `value`, and
    arithmetic carries the error along.

    >>> third = Approx.of(Fraction(1, 3))
    >>> f"{third * 2:.3f}", third < 0.5, third.error < 1e-48
    ('0.667', True, True)
    """

    value: Decimal
    error: Decimal
    proved: bool = True

    # numpy then leaves its side of an operator to this class, and does not convert its scalars.
    __array_priority__ = 1

    @staticmethod
    def of(number: Operand, error: Operand = 0, *, proved: bool = True) -> Approx:
        """Round `number`, and widen its error by `error`."""
        centre = _operand(number)
        if not isinstance(error, Approx) and error == 0:
            return Approx(centre.value, centre.error, centre.proved and proved)
        extra = _operand(error)
        widened = _UP.add(centre.error, extra.magnitude_bound)
        return Approx(centre.value, widened, centre.proved and extra.proved and proved)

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

    def __array_function__(
        self, function: Callable[..., Any], types: object, arguments: Any, options: Any
    ) -> Any:
        return numpy_function(self, function, arguments, options)

    @property
    def real(self) -> Approx:
        """The number itself, as for any real number."""
        return self

    @property
    def imag(self) -> int:
        """0, as for any real number."""
        return 0

    def conjugate(self) -> Approx:
        """The number itself, as for any real number."""
        return self

    def __trunc__(self) -> int:
        return _whole(self.value, decimal.ROUND_DOWN)

    __int__ = __trunc__

    def __floor__(self) -> int:
        return _whole(self.value, decimal.ROUND_FLOOR)

    def __ceil__(self) -> int:
        return _whole(self.value, decimal.ROUND_CEILING)

    def __round__(self, places: int | None = None) -> Any:
        if places is None:
            return _whole(self.value, decimal.ROUND_HALF_EVEN)
        last_place = -operator.index(places)
        if last_place <= self.value.adjusted() - DIGITS:
            return float(self)
        if last_place > self.value.adjusted() + 1:
            return 0.0
        return float(_FINER.quantize(self.value, Decimal(f"1e{last_place}")))

    def __bool__(self) -> bool:
        return bool(self.value)

    def __hash__(self) -> int:
        return hash(self.value)

    def __eq__(self, other: object) -> bool:
        return _compare(operator.eq, self, other)

    def __ne__(self, other: object) -> bool:
        return _compare(operator.ne, self, other)

    def __lt__(self, other: Operand) -> bool:
        return _compare(operator.lt, self, other)

    def __le__(self, other: Operand) -> bool:
        return _compare(operator.le, self, other)

    def __gt__(self, other: Operand) -> bool:
        return _compare(operator.gt, self, other)

    def __ge__(self, other: Operand) -> bool:
        return _compare(operator.ge, self, other)

    def __pos__(self) -> Approx:
        return self

    def __neg__(self) -> Approx:
        return Approx(self.value.copy_negate() if self else self.value, self.error, self.proved)

    def __abs__(self) -> Approx:
        return Approx(self.value.copy_abs(), self.error, self.proved)

    def __add__(self, other: Operand) -> Approx:
        return _calculate(operator.add, self, other)

    def __radd__(self, other: Operand) -> Approx:
        return _calculate(operator.add, other, self)

    def __sub__(self, other: Operand) -> Approx:
        return _calculate(operator.sub, self, other)

    def __rsub__(self, other: Operand) -> Approx:
        return _calculate(operator.sub, other, self)

    def __mul__(self, other: Operand) -> Approx:
        return _calculate(operator.mul, self, other)

    def __rmul__(self, other: Operand) -> Approx:
        return _calculate(operator.mul, other, self)

    def __truediv__(self, other: Operand) -> Approx:
        return _calculate(operator.truediv, self, other)

    def __rtruediv__(self, other: Operand) -> Approx:
        return _calculate(operator.truediv, other, self)

    def __pow__(self, exponent: Operand) -> Approx:
        return _calculate(operator.pow, self, exponent)

    def __rpow__(self, base: Operand) -> Approx:
        if type(base) is float and math.isfinite(base):
            # Before Python 3.13, a Fraction rounds itself to a double to get here.
            base = Approx.of(base, math.ulp(base))
        return _calculate(operator.pow, base, self)


# pytest.approx compares only registered numbers.
numbers.Real.register(Approx)

Number: TypeAlias = Fraction | Approx
Operand: TypeAlias = Approx | Fraction | Decimal | int | float
_Operator: TypeAlias = Callable[[Any, Any], Any]


def _rounded(value: Decimal, error: Decimal, proved: bool) -> Approx:
    return Approx(value, _UP.fma(value.copy_abs(), _ROUNDING, error), proved)


def _operand(number: Operand) -> Approx:
    if isinstance(number, Approx):
        return number
    plain = plain_number(number)
    if plain is None or not _is_finite(plain):
        raise InputError(f"expected a finite number, not {number!r}")
    value = _NEAREST.create_decimal(plain) if isinstance(plain, Decimal) else to_decimal(plain)
    return _rounded(value, Decimal(0), True)


def _is_finite(number: Operand) -> bool:
    return not isinstance(number, Decimal) or number.is_finite()


def _whole(value: Decimal, rounding: str) -> int:
    if value and value.adjusted() >= _MOST_WHOLE_DIGITS:
        raise TooLargeError(f"the limit for a whole number is {_MOST_WHOLE_DIGITS:,} digits")
    return int(value.to_integral_value(rounding, _NEAREST))


def _compare(relation: _Operator, left: Approx, right: object) -> bool:
    other = right.value if isinstance(right, Approx) else plain_number(right)
    if other is None:
        is_array = isinstance(right, np.ndarray)
        return cast(bool, elementwise(relation, left, right, bool) if is_array else NotImplemented)
    if isinstance(other, Decimal) and other.is_nan():
        return relation is operator.ne
    return bool(relation(left.value, other))


def _calculate(operation: _Operator, left: Operand, right: Operand) -> Approx:
    """One side is an Approx. An array gives an array, and an infinity or NaN gives a float."""
    first = left if isinstance(left, Approx) else plain_number(left)
    second = right if isinstance(right, Approx) else plain_number(right)
    if first is None or second is None:
        if isinstance(left, np.ndarray) or isinstance(right, np.ndarray):
            return cast(Approx, elementwise(operation, left, right, object))
        return cast(Approx, NotImplemented)
    try:
        if operation is operator.pow:
            return _power(_operand(first), second)
        if _is_finite(first) and _is_finite(second):
            return _RULES[operation](_operand(first), _operand(second))
    except decimal.Overflow:
        raise TooLargeError(TOO_LARGE) from None
    return cast(Approx, _with_infinity(operation, first, second))


def _with_infinity(operation: _Operator, first: Operand, second: Operand) -> float:
    """Beside an infinity or a NaN, only the sign of an Approx can matter."""
    if any(isinstance(side, Decimal) and side.is_nan() for side in (first, second)):
        return math.nan
    finite = first if isinstance(first, Approx) else _operand(second)
    needs_sign = operation is operator.mul or (operation is operator.truediv and finite is second)
    if needs_sign and finite.value.copy_abs() <= finite.error:
        raise UndefinedError("an infinity times or over a number that may be zero")
    sign = -1.0 if finite < 0 else 1.0
    return float(operation(*(sign if side is finite else float(side) for side in (first, second))))


def _sum(first: Approx, second: Approx) -> Approx:
    error = _UP.add(first.error, second.error)
    return _rounded(_NEAREST.add(first.value, second.value), error, first.proved and second.proved)


def _difference(first: Approx, second: Approx) -> Approx:
    return _sum(first, -second)


def _product(first: Approx, second: Approx) -> Approx:
    from_second = _UP.multiply(second.error, first.value.copy_abs())
    error = _UP.fma(first.error, second.magnitude_bound, from_second)
    value = _NEAREST.multiply(first.value, second.value)
    return _rounded(value, error, first.proved and second.proved)


def _quotient(top: Approx, bottom: Approx) -> Approx:
    least = _DOWN.subtract(bottom.value.copy_abs(), bottom.error)
    if least <= 0:
        raise UndefinedError("division by a number that may be zero")
    size = _UP.divide(top.value.copy_abs(), bottom.value.copy_abs())
    error = _UP.divide(_UP.fma(size, bottom.error, top.error), least)
    return _rounded(_NEAREST.divide(top.value, bottom.value), error, top.proved and bottom.proved)


_RULES: dict[_Operator, Callable[[Approx, Approx], Approx]] = {
    operator.add: _sum,
    operator.sub: _difference,
    operator.mul: _product,
    operator.truediv: _quotient,
}


def _power(base: Approx, exponent: Operand) -> Approx:
    rounded = _operand(exponent)
    if not isinstance(exponent, Approx):
        whole = _whole(rounded.value, decimal.ROUND_DOWN)
        if exponent == whole:
            return _whole_power(base if whole >= 0 else 1 / base, abs(whole))
    return _real_power(base, rounded)


def _whole_power(base: Approx, exponent: int) -> Approx:
    """Square and multiply, from the exponent's highest bit down."""
    power = base if exponent else Approx.of(1)
    for bit in f"{exponent:b}"[1:]:
        power = _product(power, power)
        if bit == "1":
            power = _product(power, base)
    return power


def _real_power(base: Approx, exponent: Approx) -> Approx:
    """A power is monotone in each argument, so its extremes are at the four corners."""
    bases, exponents = base.ends(), exponent.ends()
    if bases[0] < 0:
        raise UndefinedError("a power that is not whole, of a number that may be negative")
    if bases[0] == 0 and exponents[0] <= 0:
        raise UndefinedError("a power that may not be positive, of a number that may be zero")
    centre = _operand(_FINER.power(base.value, exponent.value))
    corners = (_operand(_FINER.power(x, y)) for x in bases for y in exponents)
    error = max(_difference(corner, centre).magnitude_bound for corner in corners)
    if base.magnitude_bound:  # a power that underflows to 0 is below the least Decimal
        error = _UP.next_plus(error)
    return Approx(centre.value, error, base.proved and exponent.proved)


def printable(number: Number | int) -> Number:
    """The same number, in a type that always prints."""
    return number if isinstance(number, Approx) else Exact(number)


def magnitude(number: Number) -> Number:
    """abs(), in a form that type checkers can follow."""
    return -number if number < 0 else number


def capped(probability: Number) -> Number:
    """Confine a probability to [0, 1]. The truth lies there, so the error still covers it."""
    if 0 <= probability <= 1:
        return probability
    end = 0 if probability < 0 else 1
    if isinstance(probability, Approx):
        return Approx(Decimal(end), probability.error, probability.proved)
    return Fraction(end)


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
