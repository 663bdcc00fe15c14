"""How many digits of a library's double are right."""

import math
import sys
from fractions import Fraction
from typing import Any, NamedTuple

from distfree_tools.suite.golden.values import as_number, listed

ALL_DIGITS = 16.0
_PROBABILITIES = ("pvalue", "achieved_level")
_IN_DATA_UNITS = ("estimate", "low", "high", "value", "values", "bias", "mean", "median")


class Within(NamedTuple):
    """Any value in this range is taken as right."""

    low: Fraction | float
    high: Fraction | float


def _one(got: float, right: Any, name: str, scale: float) -> float:
    if isinstance(right, Within):
        return ALL_DIGITS * (right.low <= got <= right.high)
    right = as_number(right)
    if isinstance(right, float) or not math.isfinite(got):
        return ALL_DIGITS * (got == right or (math.isnan(got) and right != right))
    error = abs(Fraction(got) - right)
    if name in _PROBABILITIES:
        # Below the normal doubles there are no digits to ask for, and 0 will do.
        allowed = 1e-14 if right == 0 else sys.float_info.min * (right < sys.float_info.min)
        allowed *= got >= 0
    else:
        # Rounding the data to doubles may move a result this far, however small it is.
        allowed = (scale if name in _IN_DATA_UNITS else 1) * (1e-12 if right == 0 else 1e-15)
    if error <= allowed:
        return ALL_DIGITS
    if error >= abs(right):
        return 0.0
    return min(ALL_DIGITS, -math.log10(max(error / abs(right), Fraction(1, 10**17))))


def digits_correct(got: Any, right: Any, name: str, scale: float) -> float:
    """By relative error, from 0 to 16; for a list, its worst item. `scale` is the data's size."""
    found, wanted = listed(got), [right] if isinstance(right, Within) else listed(right)
    if len(found) != len(wanted):
        return 0.0
    return min((_one(*pair, name, scale) for pair in zip(found, wanted)), default=ALL_DIGITS)
