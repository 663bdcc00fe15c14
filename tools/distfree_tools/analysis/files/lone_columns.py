"""One column whose rows have names: a series at its times, or the p-values of some tests."""

import shlex
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from distfree_tools.analysis.files import doubts
from distfree_tools.analysis.files.cells import DATE_MARK, CellColumn, NumberReader, marks_of, tidy
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.sequencing import in_time_order, time_places
from distfree_tools.analysis.files.tabular import Table
from distfree_tools.errors import UsageError


def _others(table: Table, column: CellColumn) -> list[CellColumn]:
    """The other columns; a list has none."""
    if column.place is None:
        return []
    return [table.column(place) for place in range(table.width) if place != column.place]


def _may_be_unsorted(times: CellColumn, reader: NumberReader, rows: Sequence[int]) -> bool:
    try:
        places = time_places(times, reader)
    except UsageError:
        return True
    present = [place for row in rows if (place := places[row]) is not None]
    return present != sorted(set(present))


def as_series(
    data: Dataset,
    table: Table,
    reader: NumberReader,
    time: str | None,
    column: CellColumn,
    rows: Sequence[int],
) -> Dataset:
    """The values in the order of the column `time`, or else of their rows."""
    if time is None:
        cautions = [
            f"the rows may not be in the order of column {each.name!r}; "
            f"to sort them, say --time {shlex.quote(each.name)}"
            for each in filter(doubts.is_headed_times, _others(table, column))
            if _may_be_unsorted(each, reader, rows)
        ]
        notes = [*data.notes, "in the order of the rows"]
        return replace(data, notes=notes, cautions=[*data.cautions, *cautions])
    times, values = table.named(time), dict(zip(rows, data.samples[0]))
    ordered = in_time_order(times, time_places(times, reader), rows)
    if not ordered:
        raise UsageError(f"{data.names[0]} has no row with a {times.name}")
    names = [
        tidy(times.cells[row]).removesuffix(DATE_MARK).removesuffix(" 00:00:00") for row in ordered
    ]
    notes = [f"in the order of {times.label}, from {names[0]} to {names[-1]}"]
    if untimed := len(rows) - len(ordered):
        notes.append(f"rows dropped for want of a time: {untimed:,}")
    samples = [[values[row] for row in ordered]]
    return replace(data, samples=samples, row_names=names, notes=[*data.notes, *notes])


def as_pvalues(data: Dataset, table: Table, column: CellColumn, rows: Sequence[int]) -> Dataset:
    """Each under the name in the first column of words, or else under its number."""
    for row, value in zip(rows, data.samples[0]):
        cell = column.cells[row]
        if value is None:
            leaving = shlex.quote(f"{column.name}!={cell.strip()}")
            raise column.error(
                cell, f"is missing; if it does not count as a test, say --where {leaving}"
            )
        if not 0 <= Decimal(value) <= 1:
            raise column.error(cell, "is not a p-value, from 0 to 1")
    names = [str(place) for place in range(1, len(rows) + 1)]
    for other in _others(table, column):
        cells = [" ".join(tidy(other.cells[row]).split()) for row in rows]
        if all(cells) and not any(map(marks_of, cells)) and len(set(cells)) > 1:
            return replace(data, row_names=cells)
    return replace(data, row_names=names)
