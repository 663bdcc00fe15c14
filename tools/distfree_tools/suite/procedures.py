"""The procedures that a golden case can name, and how their results are read."""

import functools
import inspect
from collections.abc import Iterable, Mapping, Sequence

from distfree.catalog.procedure import PROCEDURES, Procedure
from distfree_tools.suite.steps import STEPS

# The answers that any library would name so. A result's other fields are its further fields.
USUAL_FIELDS = (
    "statistic",
    "pvalue",
    "estimate",
    "low",
    "high",
    "achieved_level",
    "value",
    "values",
)


@functools.cache
def procedures() -> dict[str, Procedure]:
    """The catalog, by name, and after it the documents' intermediate steps."""
    return {name: PROCEDURES[name] for name in sorted(PROCEDURES)} | STEPS


def _field(result: object, name: str, at: Sequence[object] | None) -> object:
    if isinstance(result, Mapping):
        return result.get(name)
    if name == "values" and at is not None and hasattr(result, "predict"):
        return result.predict(at)
    if name == "values" and at is not None and callable(result):
        return [result(point) for point in at]
    is_whole = isinstance(result, Iterable) if name == "values" else hasattr(result, "__float__")
    return result if name in ("value", "values") and is_whole else getattr(result, name, None)


def read_fields(
    result: object, names: Iterable[str], at: Sequence[object] | None
) -> dict[str, object]:
    """Those of the named fields that a result offers, as a mapping's keys or as attributes.

    A bare number is the field "value"; a bare list, or a fitted function at `at`, is "values".
    """
    found = {}
    for name in names:
        value = _field(result, name, at)
        if value is not None and not inspect.ismethod(value):
            is_one = isinstance(value, str) or getattr(value, "ndim", None) == 0
            found[name] = list(value) if isinstance(value, Iterable) and not is_one else value
    return found
