"""Reproduce a document's printed digits, through a convention where it names one."""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

import distfree
from distfree import TestResult
from distfree.laws.inference import symmetric_pvalue
from distfree.numbers.approx import Number
from distfree_tools.suite.golden.brent import find_root
from distfree_tools.suite.golden.model import Case, Printed, as_double
from distfree_tools.suite.golden.values import as_number, listed, read_value

UNITS: dict[str, Callable[[Fraction], Fraction]] = {
    "percent": lambda value: 100 * value,
    "reciprocal": lambda value: 1 / value,
}
_ROUNDINGS: dict[str, Callable[[Fraction], int]] = {
    "half-up": lambda value: math.floor(value + Fraction(1, 2)),
    "half-even": round,
    "truncated": math.floor,
}


def _z_rounded(result: TestResult) -> Number:
    """A table is entered with z to two decimals."""
    z = round(Fraction(as_number(result.details["z"])), 2)
    return symmetric_pvalue(distfree.Normal(), z, result.conventions["alternative"])


def _t_rounded(result: TestResult) -> Number:
    """t is rounded to three decimals before its tail is found."""
    t = round(Fraction(as_number(result.statistic)), 3)
    law = distfree.StudentT(result.details["df"])
    return symmetric_pvalue(law, t, result.conventions["alternative"])


def _root_finder(case: Case) -> Fraction:
    """The shift at which the rank-sum z is 0, found by Brent's method to within 1e-4."""
    x, y = (list(map(as_double, case.sample(name))) for name in ("x", "y"))

    def z(shift: float) -> float:
        result = distfree.rank_sum_test(
            x, y, mu=shift, method="asymptotic", continuity=False, differences="float64"
        )
        return float(result.details["z"])

    return Fraction(find_root(z, min(x) - max(y), max(x) - min(y), 1e-4))


_TABLE_LOOKUPS = {"z-rounded": _z_rounded, "t-rounded": _t_rounded}
PRINTING_CONVENTIONS = (*_ROUNDINGS, *_TABLE_LOOKUPS, "root-finder")


def _prints_as(value: object, text: str, unit: str | None, rounding: str) -> bool:
    number = as_number(value)
    printed = read_value(text)
    if isinstance(number, float) or isinstance(printed, float):
        return number == printed
    number = UNITS[unit](number) if unit else number
    if "/" in text:
        return number == printed
    place = Fraction(10) ** int(Decimal(text).as_tuple().exponent)
    steps = round(abs(number) / place, 25)  # so that an Approx on a midpoint counts as on it
    return _ROUNDINGS[rounding](steps) * place == abs(printed) and number * printed >= 0


def _reproduces(value: object, printed: Printed, rounding: str = "half-up") -> bool:
    values = listed(value)
    texts: list[str] = listed(printed.text)
    matches = (_prints_as(each, text, printed.unit, rounding) for each, text in zip(values, texts))
    return len(values) == len(texts) and all(matches)


def _by_convention(case: Case, name: str, printed: Printed, words: list[str]) -> object:
    """A field as the document's author would have found it."""
    result = case.run(printed.options)
    for word in words:
        if word == "root-finder":
            return _root_finder(case)
        if word in _TABLE_LOOKUPS and isinstance(result, TestResult):
            return _TABLE_LOOKUPS[word](result)
    return case.fields(result)[name]


def complaint(case: Case, name: str, right: object, printed: Printed) -> str | None:
    """Why a printed value is not what its entry says that it is; None if all is well."""
    if printed.draws:
        chance = float(as_number(right))
        miss = abs(float(read_value(str(printed.text))) - chance)
        is_near = miss**2 <= 9 * chance * (1 - chance) / printed.draws
        return None if is_near else "is over 3 standard errors from the true value"
    holds = _reproduces(right, printed)
    if printed.status == "reproduced":
        return None if holds else "is not reproduced"
    if holds:
        return f"is right as it stands, so it is no {printed.status}"
    if printed.misprint:
        return None
    words = str(printed.convention).split()
    rounding = next((word for word in words if word in _ROUNDINGS), "half-up")
    if _reproduces(_by_convention(case, name, printed, words), printed, rounding):
        return None
    return f"is not reproduced by {printed.convention}"
