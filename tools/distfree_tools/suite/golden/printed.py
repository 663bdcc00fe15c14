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
from distfree_tools.suite.golden.values import as_number, is_numeric, listed, read_value

UNITS: dict[str, Callable[[Fraction], Fraction | float]] = {
    "percent": lambda value: 100 * value,
    "reciprocal": lambda value: 1 / value if value else math.inf,
}
_ROUNDINGS: dict[str, Callable[[Fraction], int]] = {
    "half-up": lambda value: math.floor(value + Fraction(1, 2)),
    "half-even": round,
    "truncated": math.floor,
}


def _z_rounded(result: TestResult) -> Number | None:
    """A table is entered with z to two decimals."""
    if result.details.get("z") is None or "alternative" not in result.conventions:
        return None
    z = round(Fraction(as_number(result.details["z"])), 2)
    return symmetric_pvalue(distfree.Normal(), z, result.conventions["alternative"])


def _t_rounded(result: TestResult) -> Number | None:
    """t is rounded to three decimals before its tail is found."""
    if result.symbol != "t" or isinstance(result.statistic, float):
        return None
    t = round(Fraction(as_number(result.statistic)), 3)
    law = distfree.StudentT(result.details["df"])
    return symmetric_pvalue(law, t, result.conventions["alternative"])


def _root_finder(case: Case) -> Fraction | None:
    """The shift at which the rank-sum z is 0, found by Brent's method to within 1e-4."""
    x, y = (list(map(as_double, case.sample(name))) for name in ("x", "y"))
    if not x or not y or not all(map(math.isfinite, x + y)):
        return None

    def z(shift: float) -> float:
        result = distfree.rank_sum_test(
            x, y, mu=shift, method="asymptotic", continuity=False, differences="float64"
        )
        return float(result.details["z"] or 0)  # there is none if all values are equal

    return Fraction(find_root(z, min(x) - max(y), max(x) - min(y), 1e-4))


_TABLE_LOOKUPS = {"z-rounded": _z_rounded, "t-rounded": _t_rounded}
PRINTING_CONVENTIONS = (*_ROUNDINGS, *_TABLE_LOOKUPS, "root-finder")


def _prints_as(value: object, text: str, unit: str | None, rounding: str) -> bool:
    number = as_number(value)
    printed = read_value(text)
    if unit and isinstance(number, Fraction):
        number = UNITS[unit](number)
    if isinstance(number, float) or isinstance(printed, float) or "/" in text:
        return number == printed
    place = Fraction(10) ** int(Decimal(text).as_tuple().exponent)
    steps = round(abs(number) / place, 25)  # so that an Approx on a midpoint counts as on it
    return _ROUNDINGS[rounding](steps) * place == abs(printed) and number * printed >= 0


def _reproduces(value: object, printed: Printed, rounding: str = "half-up") -> bool:
    values = listed(value)
    texts: list[str] = listed(printed.text)
    matches = (_prints_as(each, text, printed.unit, rounding) for each, text in zip(values, texts))
    return is_numeric(value) and len(values) == len(texts) and all(matches)


def _by_convention(case: Case, name: str, printed: Printed, words: list[str]) -> object:
    """A field as the document's author would have found it; None if the convention cannot apply."""
    result = case.run(printed.options)
    for word in words:
        if word == "root-finder":
            return _root_finder(case)
        if word in _TABLE_LOOKUPS:
            return _TABLE_LOOKUPS[word](result) if isinstance(result, TestResult) else None
    return case.fields(result).get(name)


def complaint(case: Case, name: str, right: object, printed: Printed) -> str | None:
    """Why a printed value is not what its entry says that it is; None if all is well."""
    if printed.draws:
        if isinstance(right, list) or not isinstance(printed.text, str):
            return "is simulated, so it must be one number"
        chance = as_number(right)
        miss = abs(as_double(printed.text) - as_double(chance))
        is_near = 0 <= chance <= 1 and miss <= 3 * math.sqrt(chance * (1 - chance) / printed.draws)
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
