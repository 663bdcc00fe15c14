"""Reproduce a document's printed digits, through a convention where it names one."""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import distfree
from distfree.laws.inference import symmetric_pvalue
from distfree_tools.suite.golden.brent import find_root
from distfree_tools.suite.golden.model import Case, Printed, as_double, converted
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


def _z_rounded(case: Case, result: Any) -> Any:
    """A table is entered with z to two decimals."""
    return symmetric_pvalue(
        distfree.Normal(), round(Fraction(as_number(result.z)), 2), result.alternative
    )


def _t_rounded(case: Case, result: Any) -> Any:
    """t is rounded to three decimals before its tail is found."""
    t = round(Fraction(as_number(result.statistic)), 3)
    return symmetric_pvalue(distfree.StudentT(result.df), t, result.alternative)


def _root_finder(case: Case, result: Any) -> Any:
    """The shift at which the rank-sum z is 0, found by Brent's method to within 1e-4."""
    x, y = (converted(case.arguments[name], as_double) for name in ("x", "y"))

    def z(shift: float) -> float:
        options: Any = {"method": "asymptotic", "continuity": False, "differences": "float64"}
        return float(distfree.rank_sum_test(x, y, mu=shift, **options).z)

    return Fraction(find_root(z, min(x) - max(y), max(x) - min(y), 1e-4))


_DETOURS = {"z-rounded": _z_rounded, "t-rounded": _t_rounded, "root-finder": _root_finder}
PRINTING_CONVENTIONS = (*_ROUNDINGS, *_DETOURS)


def _prints_as(value: Any, text: str, unit: str | None, rounding: str) -> bool:
    number, printed = as_number(value), read_value(text)
    if isinstance(number, float) or isinstance(printed, float):
        return number == printed
    number = UNITS[unit](number) if unit else number
    if "/" in text:
        return number == printed
    place = Fraction(10) ** int(Decimal(text).as_tuple().exponent)
    steps = round(abs(number) / place, 25)  # so that an Approx on a midpoint counts as on it
    return _ROUNDINGS[rounding](steps) * place == abs(printed) and number * printed >= 0


def _reproduces(values: Any, printed: Printed, rounding: str = "half-up") -> bool:
    texts, values = listed(printed.text), listed(values)
    matches = (
        _prints_as(value, text, printed.unit, rounding) for value, text in zip(values, texts)
    )
    return len(values) == len(texts) and all(matches)


def complaint(case: Case, name: str, right: Any, printed: Printed) -> str | None:
    """Why a printed value is not what its entry says that it is; None if all is well."""
    if printed.draws:
        chance = float(as_number(right))
        miss = abs(float(read_value(str(printed.text))) - chance)
        is_near = miss**2 <= 9 * chance * (1 - chance) / printed.draws
        return None if is_near else "is over 3 standard errors from the true value"
    holds = _reproduces(right, printed)
    if printed.misprint or printed.convention:
        if holds:
            return f"is right as it stands, so it is no {printed.status}"
        if printed.misprint:
            return None
        result, words = case.run(printed.options), str(printed.convention).split()
        detours = [_DETOURS[word](case, result) for word in words if word in _DETOURS]
        rounding = next((word for word in words if word in _ROUNDINGS), "half-up")
        holds = _reproduces(detours[0] if detours else case.fields(result)[name], printed, rounding)
    return (
        None
        if holds
        else f"is not reproduced{f' by {printed.convention}' * bool(printed.convention)}"
    )
