"""How many digits of a library's double are right."""

import math
import sys
from fractions import Fraction

from distfree.catalog.conventions import Within
from distfree_tools.suite.golden.values import as_number, is_numeric, listed
from distfree_tools.suite.targets.wire import Doubles

ALL_DIGITS = 16.0
_PROBABILITIES = ("pvalue", "achieved_level")
_IN_DATA_UNITS = (
    *("estimate", "low", "high", "value", "values", "bias", "mean", "median", "intercept"),
    *("minimum", "lower_quartile", "upper_quartile", "maximum", "replicates", "bandwidth"),
    *("standard_error", "standard_deviation"),
)
_IN_SQUARED_UNITS = ("variance", "residual_sum_of_squares")
# Ranks and densities are not in the data's units, so a list's own size limits what it is allowed.
_MOST_CANCELLATION = 10**6


def _unit(name: str, scale: float) -> float:
    if name in _IN_SQUARED_UNITS:
        return min(scale, 1) ** 2
    return scale if name in _IN_DATA_UNITS else 1


def _allowed_error(got: float, right: Fraction, name: str, scale: float) -> float:
    """An error so small that it costs no digit."""
    if name not in _PROBABILITIES:
        # Rounding the data to doubles may move a result this far, however small it is.
        return _unit(name, scale) * (1e-12 if right == 0 else 1e-15)
    if got < 0:
        return 0
    if right == 0:
        return 1e-14
    # Below the normal doubles there are no digits to ask for, and 0 will do.
    return sys.float_info.min if right < sys.float_info.min else 0


def _one(got: float, wanted: object, name: str, scale: float) -> float:
    if isinstance(wanted, Within):
        return ALL_DIGITS if wanted.low <= got <= wanted.high else 0.0
    if not is_numeric(wanted):
        return 0.0
    right = as_number(wanted)
    if isinstance(right, float) or not math.isfinite(got):
        are_both_nan = math.isnan(got) and isinstance(right, float) and math.isnan(right)
        return ALL_DIGITS if got == right or are_both_nan else 0.0
    error = abs(Fraction(got) - right)
    if error <= _allowed_error(got, right, name, scale):
        return ALL_DIGITS
    if error >= abs(right):
        return 0.0
    return min(ALL_DIGITS, -math.log10(max(error / abs(right), Fraction(1, 10**17))))


def digits_correct(got: Doubles, right: object, name: str, scale: float) -> float:
    """By relative error, from 0 to 16; for a list, its worst item. `scale` is the data's size."""
    found: list[float] = listed(got)
    wanted = [right] if isinstance(right, Within) else listed(right)
    if len(found) != len(wanted):
        return 0.0
    if isinstance(right, list) and is_numeric(right):
        numbers = list(map(as_number, right))
        largest = max(max(numbers, default=0), -min(numbers, default=0))
        scale = float(min(scale, _MOST_CANCELLATION * largest)) or scale
    return min((_one(*pair, name, scale) for pair in zip(found, wanted)), default=ALL_DIGITS)
