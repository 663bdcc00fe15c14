"""Fractions as decimals and as text, at any size."""

import decimal
import math
import re
from decimal import Decimal
from fractions import Fraction

DIGITS = 50


def context(digits: int, rounding: str = decimal.ROUND_HALF_EVEN) -> decimal.Context:
    """A private context with the widest exponent range; the caller's own is never used."""
    return decimal.Context(
        prec=digits,
        rounding=rounding,
        Emin=decimal.MIN_EMIN,
        Emax=decimal.MAX_EMAX,
        capitals=0,
        clamp=0,
        traps=[decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow],
    )


def to_decimal(value: Fraction | int, digits: int = DIGITS) -> Decimal:
    """Round to `digits` significant digits in a way that is safe to round again."""
    numerator, denominator = value.as_integer_ratio()
    rounding = context(digits, decimal.ROUND_05UP)
    if max(numerator.bit_length(), denominator.bit_length()) < 2000:
        return rounding.divide(numerator, denominator)
    # Decimal(int) takes quadratic time, so divide as integers and keep a sticky last digit.
    shift = digits + 3 - int((numerator.bit_length() - denominator.bit_length()) * math.log10(2))
    up, down = 10 ** max(shift, 0), 10 ** max(-shift, 0)
    quotient, remainder = divmod(abs(numerator) * up, denominator * down)
    magnitude = rounding.scaleb(10 * quotient + bool(remainder), -shift - 1)
    return magnitude.copy_negate() if numerator < 0 else magnitude


def fraction_text(value: Fraction | int) -> str:
    """Write `value` in full, past Python's 4300-digit limit on str(int)."""
    numerator, denominator = (f"{Decimal(part):f}" for part in value.as_integer_ratio())
    return numerator if denominator == "1" else f"{numerator}/{denominator}"


def decimal_text(value: Decimal, digits: int) -> str:
    """Write `value` to at most `digits` significant digits, without trailing zeros."""
    rounded = context(digits).normalize(value)
    return f"{rounded:f}" if -5 < rounded.adjusted() < max(digits, 15) else f"{rounded:e}"


def format_decimal(value: Decimal, specification: str) -> str:
    """Apply a float's format specification without passing through a float."""
    if re.search(r"[eEfFgG%]$", specification) and not re.search(r"\.\d", specification):
        specification = f"{specification[:-1]}.6{specification[-1]}"
    with decimal.localcontext(context(DIGITS)):
        return format(value, specification)
