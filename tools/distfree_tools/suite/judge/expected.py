"""What a library's answer to a case is held to."""

from fractions import Fraction

from distfree import InputError
from distfree.catalog.conventions import Within
from distfree_tools.suite.golden.model import Case
from distfree_tools.suite.golden.values import is_numeric, listed, read_value

# How far a simulated answer may stray: so far that hundreds of cases raise no false alarm.
STANDARD_ERRORS = 6


def right_fields(case: Case) -> dict[str, object]:
    """The golden values; where a case has only printed digits, the reference's."""
    right: dict[str, object] = {}
    for name, expected in case.expect.items():
        if expected.value is None:
            right[name] = case.fields(case.run())[name]
            if not is_numeric(right[name]):
                raise InputError(f"{name} is not a number")
        elif (tolerance := expected.tolerance) is not None:
            centres = map(read_value, listed(expected.value))
            ranges = [Within(centre - tolerance, centre + tolerance) for centre in centres]
            right[name] = ranges if isinstance(expected.value, tuple) else ranges[0]
        elif isinstance(expected.value, tuple):
            right[name] = [read_value(text) for text in expected.value]
        elif expected.error:
            centre = read_value(expected.value)
            reach = STANDARD_ERRORS * Fraction(expected.error)
            right[name] = Within(centre - reach, centre + reach)
        else:
            right[name] = read_value(expected.value)
    return right
