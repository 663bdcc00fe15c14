"""How many digits of a library's double are right."""

import math
from fractions import Fraction

from distfree.catalog.conventions import Within
from distfree_tools.suite.golden.values import as_number, is_numeric, listed
from distfree_tools.suite.judge.leeway import Leeway
from distfree_tools.suite.targets.wire import Doubles

ALL_DIGITS = 16.0


def _one(got: float, wanted: object, leeway: Leeway) -> float:
    if isinstance(wanted, Within):
        return ALL_DIGITS if wanted.low <= got <= wanted.high else 0.0
    if not is_numeric(wanted):
        return 0.0
    right = as_number(wanted)
    if isinstance(right, float) or not math.isfinite(got):
        are_both_nan = math.isnan(got) and isinstance(right, float) and math.isnan(right)
        return ALL_DIGITS if got == right or are_both_nan else 0.0
    error = abs(Fraction(got) - right)
    if error <= leeway(got, right):
        return ALL_DIGITS
    if error >= abs(right):
        return 0.0
    return min(ALL_DIGITS, -math.log10(max(error / abs(right), Fraction(1, 10**17))))


def digits_correct(got: Doubles, right: object, leeway: Leeway) -> float:
    """By relative error, from 0 to 16; for a list, its worst item."""
    found: list[float] = listed(got)
    wanted = [right] if isinstance(right, Within) else listed(right)
    if len(found) != len(wanted):
        return 0.0
    return min((_one(*pair, leeway) for pair in zip(found, wanted)), default=ALL_DIGITS)
