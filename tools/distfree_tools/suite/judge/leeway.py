"""The error in a field that is so small that it costs no digit."""

import math
import sys
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import TypeAlias

from distfree.catalog.procedure import Procedure
from distfree_tools.suite.golden.values import as_number, is_numeric

Leeway: TypeAlias = Callable[[float, Fraction], float]  # from a library's value, and the right one

_IN_DATA_UNITS = (
    *("estimate", "low", "high", "value", "values", "bias", "mean", "median", "intercept"),
    *("minimum", "lower_quartile", "upper_quartile", "maximum", "replicates", "bandwidth"),
    *("standard_error", "standard_deviation"),
)
_IN_SQUARED_UNITS = ("variance", "residual_sum_of_squares")
_SLOPES = ("estimate", "low", "high")
# Ranks and densities are not in the data's units, so a list's own size limits what it is allowed.
_MOST_CANCELLATION = 10**6


def _of_a_share(got: float, right: Fraction) -> float:
    if right == 0:
        return 1e-14
    # Below the normal doubles there are no digits to ask for, and 0 will do.
    return sys.float_info.min if right < sys.float_info.min else 0


def _of_a_probability(got: float, right: Fraction) -> float:
    return 0 if got < 0 else _of_a_share(got, right)


def _in_units_of(unit: float, got: float, right: Fraction) -> float:
    """Rounding the data to doubles may move a result this far, however small it is."""
    return unit * (1e-12 if right == 0 else 1e-15)


def leeway_of(procedure: Procedure, name: str, right: object, scale: float) -> Leeway:
    """For a field whose value should be `right`. `scale` is the data's size."""
    if name in (*procedure.pvalue_fields, "achieved_level"):
        return _of_a_probability
    if name in procedure.shares:
        return _of_a_share
    if isinstance(right, list) and is_numeric(right):
        numbers = list(map(as_number, right))
        largest = max(max(numbers, default=0), -min(numbers, default=0))
        scale = float(min(scale, _MOST_CANCELLATION * largest)) or scale
    if name in _IN_SQUARED_UNITS:
        return partial(_in_units_of, min(scale, 1) ** 2)
    return partial(_in_units_of, scale if name in _IN_DATA_UNITS else 1)


def leeway_of_a_line(name: str, x: Sequence[float], y: Sequence[float]) -> Leeway:
    """For a field of the interval for a slope, which is in the units of y over those of x."""
    if name == "achieved_level":
        return _of_a_probability
    x, y = (list(filter(math.isfinite, each)) or [0.0] for each in (x, y))
    rise, run = max(map(abs, y)), max(x) - min(x)
    if name in _SLOPES and run:
        return partial(_in_units_of, rise / run)
    return partial(_in_units_of, rise if name in _IN_DATA_UNITS else 1)
