"""Reproduce a document's printed digits, through a convention where it names one."""

import contextlib
import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from distfree import DistfreeError
from distfree.catalog.conventions import CONVENTIONS, Convention, Rounding
from distfree.explaining.printing import half_up
from distfree_tools.suite.golden.model import Case, Printed, as_double
from distfree_tools.suite.golden.values import as_number, is_numeric, listed, read_value

UNITS: dict[str, Callable[[Fraction], Fraction | float]] = {
    "percent": lambda value: 100 * value,
    "reciprocal": lambda value: 1 / value if value else math.inf,
}


def _prints_as(value: object, text: str, unit: str | None, rounding: Rounding) -> bool:
    number = as_number(value)
    printed = read_value(text)
    if unit and isinstance(number, Fraction):
        number = UNITS[unit](number)
    if isinstance(number, float) or isinstance(printed, float) or "/" in text:
        return number == printed
    place = Fraction(10) ** int(Decimal(text).as_tuple().exponent)
    steps = round(abs(number) / place, 25)  # so that an Approx on a midpoint counts as on it
    return rounding(steps) * place == abs(printed) and number * printed >= 0


def _reproduces(value: object, printed: Printed, rounding: Rounding = half_up) -> bool:
    values = listed(value)
    texts: list[str] = listed(printed.text)
    matches = (_prints_as(each, text, printed.unit, rounding) for each, text in zip(values, texts))
    return is_numeric(value) and len(values) == len(texts) and all(matches)


def _by_convention(case: Case, name: str, printed: Printed, named: list[Convention]) -> object:
    """A field as the document's author would have found it; None if the convention cannot apply."""
    for convention in named:
        if convention.printed:
            with contextlib.suppress(DistfreeError):
                if convention.applies_to(case.procedure):
                    return convention.printed(case.call().under(printed.options))
            return None
    return case.fields(case.run(printed.options)).get(name)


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
    named = [CONVENTIONS[word] for word in str(printed.convention).split() if "=" not in word]
    rounding = next((each.rounding for each in named if each.rounding), half_up)
    if _reproduces(_by_convention(case, name, printed, named), printed, rounding):
        return None
    return f"is not reproduced by {printed.convention}"
