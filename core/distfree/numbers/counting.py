"""Counts as users give them: one, a row, or a table."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np

from distfree.errors import InputError, TooLargeError
from distfree.numbers.approx import brief
from distfree.numbers.exact import is_missing, to_exact
from distfree.numbers.reading import Data, as_items, require_order

Rows: TypeAlias = Iterable[Any]

_TOTAL_DIGITS = 100  # so that a product of three counts is still a double
_MARGIN_NAMES = ("all", "total", "sum")


def to_count(value: object, name: str) -> int:
    """A whole number that is not negative, in any numeric type.

    >>> to_count(3.0, "k")
    3
    """
    if type(value) is int and value >= 0:
        return value
    if is_missing(value):
        raise InputError(f"{name} is missing (NaN or None); if nothing was counted, give 0")
    count = to_exact(value, name)
    if count < 0 or count.denominator != 1:
        raise InputError(f"{name} is {brief(count, 17)}, which is not a count")
    return count.numerator


def read_counts(values: Data, name: str) -> list[int]:
    """A row of counts."""
    require_order(values, name)
    items = as_items(values, name)
    return [to_count(value, f"{name}[{place}]") for place, value in enumerate(items)]


def _require_total(total: int, name: str) -> None:
    if total == 0:
        raise InputError(f"{name} is 0, so there is nothing to analyse")
    if total > 10**_TOTAL_DIGITS:
        raise TooLargeError(f"{name} is past the limit of 1e{_TOTAL_DIGITS}")


def read_trials(k: object, n: object) -> tuple[int, int]:
    """k successes in n trials."""
    successes, trials = to_count(k, "k"), to_count(n, "n")
    _require_total(trials, "n")
    if successes > trials:
        raise InputError(f"k is more than n: {brief(successes)} successes in {trials} trials")
    return successes, trials


def _rows_of(table: Any) -> list[Any]:
    if hasattr(table, "itertuples"):  # pandas; each column keeps its own type
        return list(table.itertuples(index=False, name=None))
    if hasattr(table, "iter_rows"):  # polars
        return list(table.iter_rows())
    if isinstance(table, np.ndarray):
        table = table.tolist()
    if isinstance(table, str | bytes | Mapping) or not isinstance(table, Iterable):
        raise InputError(f"table must be rows of counts, not a {type(table).__name__}")
    require_order(table, "table")
    return list(table)


def _refuse_margins(table: Any, rows: list[list[int]]) -> None:
    """A data frame's last row or column is a margin if it is named so, and holds the totals."""
    if not hasattr(table, "itertuples"):
        return
    sides = (("row", table.index, list(zip(*rows))), ("column", table.columns, rows))
    for side, labels, lines in sides:
        is_named = str(labels[-1]).casefold() in _MARGIN_NAMES
        if is_named and all(2 * line[-1] == sum(line) for line in lines):
            raise InputError(f"the table's last {side}, {labels[-1]!r}, holds totals; leave it out")


def read_count_table(table: Rows) -> list[list[int]]:
    """At least 2 rows of at least 2 counts, which are not all 0."""
    given = _rows_of(table)
    if given and not any(isinstance(row, Iterable) for row in given):
        raise InputError("table must be rows of counts, such as [[1, 2], [3, 4]], not one flat row")
    rows = [read_counts(row, f"table[{place}]") for place, row in enumerate(given)]
    width = len(rows[0]) if rows else 0
    for place, row in enumerate(rows):
        if len(row) != width:
            raise InputError(
                f"rows must be of equal length, but table[0] has {width} counts "
                f"and table[{place}] has {len(row)}"
            )
    if min(len(rows), width) < 2:
        raise InputError(f"table must be at least 2 x 2, but is {len(rows)} x {width}")
    _refuse_margins(table, rows)
    _require_total(sum(map(sum, rows)), "the table's total")
    return rows
