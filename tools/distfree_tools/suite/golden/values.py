"""Right values as golden files write them.

A fraction, or a decimal of fewer than 15 significant digits, is exact. A longer decimal is
rounded at its last digit.
"""

import math
import re
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import TypeAlias, TypeVar

from distfree import Approx
from distfree.numbers.decimals import context, decimal_text, fraction_text, to_decimal

Text: TypeAlias = str | tuple[str, ...]  # one number, or a list of them
_Item = TypeVar("_Item")
ROUNDED_FROM = 15
_WRITTEN_DIGITS = 20
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,100}(\.[0-9]{1,100})?")
_LONGEST_FRACTION = 130


def read_value(text: str) -> Fraction | float:
    """The number itself."""
    if text.endswith("inf"):
        return float(text)
    return Fraction(text) if "/" in text else Fraction(Decimal(text))


def rounding_of(text: str) -> Fraction:
    """How far the right value may be from its text: half a unit in the last digit, or 0."""
    if "/" in text or text.endswith("inf") or text.lstrip("-").isdigit():
        return Fraction(0)
    _, digits, exponent = Decimal(text).as_tuple()
    return Fraction(10) ** int(exponent) / 2 if len(digits) >= ROUNDED_FROM else Fraction(0)


def number_text(value: object, digits: int = _WRITTEN_DIGITS) -> str:
    """The text for a number. A Decimal is taken as inexact."""
    if isinstance(value, str) or (isinstance(value, float) and math.isinf(value)):
        return str(value)
    if isinstance(value, Fraction | int):
        decimal = to_decimal(value)
        if Fraction(value).denominator > 1 and context(6).plus(decimal) == value:
            return decimal_text(decimal, 6)
        if len(fraction := fraction_text(value)) <= _LONGEST_FRACTION:
            return fraction
        value = decimal
    if not isinstance(value, Approx | Decimal):
        raise TypeError(f"a {type(value).__name__} has no text as a number")
    decimal = value.value if isinstance(value, Approx) else value
    if not decimal or (isinstance(value, Approx) and decimal.copy_abs() <= value.error):
        return "0"
    rounded = context(digits).plus(decimal)
    if -5 < rounded.adjusted() < 10:
        return f"{rounded:.{digits - 1 - rounded.adjusted()}f}"
    return f"{rounded:.{digits - 1}e}"


def value_text(value: object, digits: int = _WRITTEN_DIGITS) -> str | list[str]:
    """The text for a number, or for each of a list."""
    if isinstance(value, list | tuple):
        return [number_text(each, digits) for each in value]
    return number_text(value, digits)


def as_number(value: object) -> Fraction | float:
    """A field of the reference's result as a Fraction, or an infinity. Else a TypeError."""
    if isinstance(value, Approx):
        return Fraction(value.value) if value.value.adjusted() > -(10**6) else Fraction(0)
    if isinstance(value, float):
        return value
    if isinstance(value, Rational | Decimal | str) and _is_number(value):
        return Fraction(value)
    raise TypeError(f"a {type(value).__name__} is not a number")


def _is_number(value: object) -> bool:
    if isinstance(value, str):  # a tree's labels come back as a case wrote them
        return _PLAIN_NUMBER.fullmatch(value) is not None
    return isinstance(value, Approx | float | Rational | Decimal)


def is_numeric(value: object) -> bool:
    """Whether a field is a number, or a list of numbers."""
    return all(map(_is_number, listed(value)))


def listed(value: _Item | list[_Item] | tuple[_Item, ...]) -> list[_Item]:
    """A list as it is, or one number as a list."""
    return list(value) if isinstance(value, list | tuple) else [value]
