"""One number in, one exact value out."""

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any, Self, TypeAlias

import numpy as np

from distfree.errors import InputError, TooLargeError
from distfree.numbers.decimals import format_decimal, fraction_text, to_decimal
from distfree.numbers.operands import numpy_function, unbounded

Scalar: TypeAlias = int | float | str | Fraction | Decimal | np.number[Any]
Ratio: TypeAlias = tuple[int, int]

MAX_DIGITS = 1000
MAX_EXPONENT = 1000
# A zero denominator marks what is not a finite number.
MISSING: Ratio = (0, 0)
_WORDS = {"nan": MISSING, "inf": (1, 0), "infinity": (1, 0)}
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([+-]?[0-9]+))?")
_QUOTIENT = re.compile(r"([+-]?[0-9]+)/(0*[1-9][0-9]*)")


class Exact(Fraction):
    """A Fraction that prints at any size and takes a float's format specifications.

    >>> f"{Exact(55, 16384):.4g} = {Exact(55, 16384)}"
    '0.003357 = 55/16384'
    """

    __slots__ = ()

    # Fraction computes with a numpy integer as it is, so its products and powers wrap round.
    def __new__(cls, numerator: Any = 0, denominator: Any = None) -> Self:
        return super().__new__(cls, unbounded(numerator), unbounded(denominator))

    def __lt__(self, other: Any) -> bool:
        return super().__lt__(unbounded(other))

    def __le__(self, other: Any) -> bool:
        return super().__le__(unbounded(other))

    def __gt__(self, other: Any) -> bool:
        return super().__gt__(unbounded(other))

    def __ge__(self, other: Any) -> bool:
        return super().__ge__(unbounded(other))

    def __pow__(self, exponent: Any) -> Any:
        if isinstance(getattr(exponent, "value", None), Decimal):  # an Approx keeps every digit
            return NotImplemented
        return super().__pow__(unbounded(exponent))

    def __array_function__(
        self, function: Callable[..., Any], types: object, arguments: Any, options: Any
    ) -> Any:
        return numpy_function(self, function, arguments, options)

    def __str__(self) -> str:
        return fraction_text(self)

    def __repr__(self) -> str:
        return f"Fraction({fraction_text(self.numerator)}, {fraction_text(self.denominator)})"

    def __format__(self, specification: str) -> str:
        if not re.search(r"[eEfFgG%]$|\.\d+$", specification):
            return format(str(self), specification)
        places = re.search(r"\.(\d+)", specification)
        digits = 20 + int(abs(self)).bit_length() // 3 + int(places[1] if places else 0)
        return format_decimal(to_decimal(self, digits), specification)


def _text_ratio(text: str) -> Ratio:
    text = text.strip().replace("−", "-")
    if len(text) > MAX_DIGITS:
        raise TooLargeError(f"has {len(text)} characters; the limit for a number is {MAX_DIGITS}")
    if match := _DECIMAL.fullmatch(text):
        if match[1] and abs(int(match[1])) > MAX_EXPONENT:
            raise TooLargeError(f"is {text[:40]}; the limit for an exponent is ±{MAX_EXPONENT}")
        return Decimal(text).as_integer_ratio()
    if match := _QUOTIENT.fullmatch(text):
        return Fraction(int(match[1]), int(match[2])).as_integer_ratio()
    word = _WORDS.get((text[1:] if text.startswith(("+", "-")) else text).lower())
    if word is None:
        raise InputError(f"is not a number: {text[:40]!r}")
    return (-word[0] if text.startswith("-") else word[0]), 0


def is_missing(value: object) -> bool:
    """Whether `value` is None, a float NaN, or the missing mark of pandas or numpy."""
    if isinstance(value, float | np.floating):
        return math.isnan(value)
    return value is None or type(value).__name__ in ("NAType", "MaskedConstant")


def to_ratio(value: object) -> Ratio:
    """Numerator and denominator. A float means its shortest round-trip decimal.

    An error's message is a predicate, for the caller to put a name before.
    """
    if isinstance(value, str):
        return _text_ratio(value)
    if isinstance(value, int | Fraction):
        return value.as_integer_ratio()
    if isinstance(value, float):
        text = float.__repr__(value)
        return Decimal(text).as_integer_ratio() if math.isfinite(value) else _text_ratio(text)
    if isinstance(value, np.floating):
        return _text_ratio(np.format_float_scientific(value, unique=True))
    if isinstance(value, Decimal):
        return MISSING if value.is_nan() else _text_ratio(str(value))
    if isinstance(value, np.integer | np.bool_) and not isinstance(value, np.timedelta64):
        return int(value), 1
    if is_missing(value):
        return MISSING
    if isinstance(estimate := getattr(value, "value", None), Decimal):  # an Approx
        return to_ratio(estimate)
    raise InputError(f"is not a number: it is a {type(value).__name__}")


def to_extended(value: object, name: str) -> Fraction | float:
    """An exact value, or an infinity."""
    try:
        numerator, denominator = to_ratio(value)
    except (InputError, TooLargeError) as error:
        raise type(error)(f"{name} {error}") from None
    if (numerator, denominator) == MISSING:
        raise InputError(f"{name} must be a number, not {value!r}")
    return Exact(numerator, denominator) if denominator else numerator * math.inf


def to_exact(value: object, name: str) -> Fraction:
    """A finite exact value.

    >>> to_exact(22.3, "x") - to_exact("22", "y")
    Fraction(3, 10)
    """
    number = to_extended(value, name)
    if not isinstance(number, Fraction):
        raise InputError(f"{name} must be finite, not {value!r}")
    return number


def to_positive(value: object, name: str) -> Fraction:
    """An exact value above zero."""
    number = to_exact(value, name)
    if number <= 0:
        raise InputError(f"{name} must be positive, not {value}")
    return number


def to_probability(value: object, name: str, *, closed: bool = False) -> Fraction:
    """An exact value between 0 and 1, the ends allowed only if `closed`."""
    number = to_exact(value, name)
    if not (0 <= number <= 1 if closed else 0 < number < 1):
        how = "between" if closed else "strictly between"
        raise InputError(f"{name} must lie {how} 0 and 1, not {value}")
    return number
