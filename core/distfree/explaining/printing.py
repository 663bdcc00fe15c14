"""How texts round on the way to a printed value."""

import math
from fractions import Fraction

from distfree.catalog.conventions import Call, Convention, declare
from distfree.errors import UndefinedError
from distfree.explaining.faults import normal_pvalue
from distfree.laws.inference import symmetric_pvalue
from distfree.numbers.approx import Approx, Number
from distfree.results import TestResult


def _rounded(statistic: Number | float, places: int) -> Fraction:
    return round(Fraction(Approx.of(statistic).value), places)


def z_rounded(call: Call) -> Number:
    """The p-value from a printed table of the normal law."""
    result = call.result_as(TestResult)
    if (z := result.details.get("z")) is None:
        raise UndefinedError(f"{call.procedure.name} has no z here")
    return normal_pvalue(result, _rounded(z, 2))


def _t_rounded(call: Call) -> Number:
    result = call.result_as(TestResult)
    if result.null_distribution is None:
        raise UndefinedError(f"{call.procedure.name} has no t")
    t = _rounded(result.statistic, 3)
    return symmetric_pvalue(result.null_distribution, t, call.option("alternative"))


def half_up(value: Fraction) -> int:
    """The rounding that a text is taken to use, unless its case names another."""
    return math.floor(value + Fraction(1, 2))


Z_ROUNDED = Convention(
    name="z-rounded", meaning="z rounded to 2 decimals", needs=("alternative",), printed=z_rounded
)
declare(
    Convention(name="half-up", meaning="a half is rounded up", rounding=half_up),
    Convention(name="half-even", meaning="a half is rounded to an even digit", rounding=round),
    Convention(name="truncated", meaning="the last digits are cut off", rounding=math.floor),
    Z_ROUNDED,
    Convention(
        name="t-rounded",
        meaning="t rounded to 3 decimals",
        needs=("alternative",),
        printed=_t_rounded,
    ),
)
