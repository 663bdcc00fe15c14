"""The procedures that a golden case can name, and how their results are read."""

import functools
import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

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
ANSWER_FIELDS = (*USUAL_FIELDS, *(name for each in PROCEDURES.values() for name in each.answers))


@functools.cache
def procedures() -> dict[str, Procedure]:
    """The catalog, by name, and after it the documents' intermediate steps."""
    return {name: PROCEDURES[name] for name in sorted(PROCEDURES)} | STEPS


def is_pvalue(procedure: str, field: str) -> bool:
    """Whether a field is a p-value or a list of them. A stored report may name any procedure."""
    record = procedures().get(procedure)
    return field in (record.pvalue_fields if record else ("pvalue",))


def _value_at(curve: Callable[[object], object], point: object) -> object:
    """A vectorised curve may answer one point with an array of one."""
    value = curve(point)
    return value.item() if isinstance(value, np.ndarray) and value.size == 1 else value


def _field(result: object, name: str, at: Sequence[object] | None) -> object:
    if isinstance(result, Mapping):
        return result.get(name)
    if name == "values" and at is not None and hasattr(result, "predict"):
        return result.predict(at)
    if name == "values" and at is not None and callable(result):
        return [_value_at(result, point) for point in at]
    # A named tuple is a record, not a list of values.
    is_list = isinstance(result, Iterable) and not hasattr(result, "_fields")
    is_whole = is_list if name == "values" else hasattr(result, "__float__")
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
