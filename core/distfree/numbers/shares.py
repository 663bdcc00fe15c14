"""Shares such as 1/3, which neither a double nor a decimal can hold.

Where a share is compared with a count, its last digit can decide the answer: three values
trimmed by 0.3333333333333333 would lose none. So a long decimal is taken as the simple fraction
that it was rounded from, if that fraction is too simple to be a coincidence.
"""

import math
from fractions import Fraction

import numpy as np

from distfree.numbers.decimals import context, to_decimal
from distfree.numbers.exact import Exact, to_exact, to_probability

DOUBLE_DIGITS = 15  # a decimal this long may be a rounded double
_MOST_DIGITS = 17  # and one longer than this is not
_DOUBLE_ERROR = Fraction(1, 10**15)  # a few roundings
_COINCIDENCE = Fraction(1, 1000)  # about the share of all long decimals that pass for a fraction
_PLAIN_DENOMINATOR = 1000


def decimal_digits(value: Fraction) -> int:
    """The significant digits of a decimal that a double can give; 0 for any other number."""
    decimal = context(_MOST_DIGITS).normalize(to_decimal(value))
    return len(decimal.as_tuple().digits) if decimal == value else 0


def simple_fraction(value: Fraction, least_digits: int) -> Fraction:
    """The simple fraction within rounding of a decimal of that many digits; else `value` itself.

    >>> simple_fraction(Fraction("0.1666667"), 7), simple_fraction(Fraction("0.1667"), 7)
    (Fraction(1, 6), Fraction(1667, 10000))
    """
    digits = decimal_digits(value)
    if digits < least_digits:
        return value
    last_place = Fraction(10) ** (to_decimal(value).adjusted() + 1 - digits)
    rounding = max(last_place, abs(value) * _DOUBLE_ERROR)
    largest_denominator = math.isqrt(math.floor(_COINCIDENCE / rounding))
    if largest_denominator == 0:
        return value
    simple = value.limit_denominator(largest_denominator)
    return simple if abs(simple - value) <= rounding else value


def unrounded(value: Fraction, given: object) -> Fraction:
    """1/3 for the double that 1/3 gives, and so on. What was `given` as a Fraction stays."""
    if isinstance(given, Fraction):
        return value
    simple = simple_fraction(value, DOUBLE_DIGITS)
    is_its_double = simple != value and to_exact(float(simple), "the share") == value
    return Exact(simple) if is_its_double else value


def to_share(value: object, name: str, *, closed: bool = False) -> Fraction:
    """A probability that will be compared with a count.

    >>> to_share(1 / 3, "proportion"), to_share(0.3333, "proportion")
    (Fraction(1, 3), Fraction(3333, 10000))
    """
    return unrounded(to_probability(value, name, closed=closed), value)


def to_chance(value: object, name: str) -> Fraction:
    """As `to_share`, for a float that may come from a subtraction or be of single precision.

    >>> to_chance(1 - 0.95, "p"), to_chance(1e-17, "p")
    (Fraction(1, 20), Fraction(1, 100000000000000000))
    """
    chance = to_share(value, name, closed=True)
    if not isinstance(value, float | np.floating):
        return chance
    rounding = Fraction(float(np.finfo(np.asarray(value).dtype).eps))
    largest_denominator = min(math.isqrt(math.floor(_COINCIDENCE / rounding)), _PLAIN_DENOMINATOR)
    simple = chance.limit_denominator(largest_denominator)
    return Exact(simple) if 0 < simple < 1 and abs(simple - chance) <= rounding else chance
