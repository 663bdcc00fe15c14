"""The options that procedures share, and their validation."""

import operator
from collections.abc import Hashable, Sequence
from typing import Any, Literal, TypeAlias, get_args

from distfree.errors import InputError

Alternative: TypeAlias = Literal["two-sided", "less", "greater"]
Method: TypeAlias = Literal["auto", "exact", "asymptotic", "monte-carlo"]
Arithmetic: TypeAlias = Literal["auto", "rational", "bounded"]
Zeros: TypeAlias = Literal["drop", "pratt", "split"]
TwoSided: TypeAlias = Literal["double", "distance"]
CountRule: TypeAlias = Literal["probability", "double", "distance"]  # two_sided, for counts
Differences: TypeAlias = Literal["exact", "float64"]
NanPolicy: TypeAlias = Literal["raise", "omit"]
TieLaw: TypeAlias = Literal["conditional", "untied"]

RESAMPLES = 9999


def check_choice(name: str, value: object, choices: Any) -> None:
    """Raise unless `value` is among `choices`, a Literal type or a collection of names."""
    allowed = get_args(choices) or tuple(choices)
    if not isinstance(value, str) or value not in allowed:
        raise InputError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")


def category_names(order: Sequence[object] | None) -> list[str] | None:
    """The option `order`, as a result records it."""
    return None if order is None else [str(category) for category in order]


def check_flags(**flags: object) -> None:
    """Raise unless each flag is True or False, so that "false" is never taken as true."""
    for name, value in flags.items():
        if not isinstance(value, Hashable) or value not in (True, False):
            raise InputError(f"{name} must be True or False, not {value!r}")


def whole_number(name: str, value: Any, minimum: int = 0) -> int:
    """Return `value` as an int of at least `minimum`."""
    try:
        number = operator.index(value)
    except TypeError:
        raise InputError(f"{name} must be a whole number, not {value!r}") from None
    if number < minimum:
        raise InputError(f"{name} must be at least {minimum}, not {number}")
    return number


def sides(alternative: Alternative) -> int:
    """The number of tails that share the error rate."""
    check_choice("alternative", alternative, Alternative)
    return 2 if alternative == "two-sided" else 1
