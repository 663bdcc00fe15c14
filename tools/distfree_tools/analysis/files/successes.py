"""From a file to the number of successes, and of failures."""

import re
from collections import Counter
from dataclasses import replace

from distfree_tools.analysis.files import doubts, frequencies
from distfree_tools.analysis.files.categories import (
    category_labels,
    distinct,
    is_answer,
    require_true_heading,
    successes_among,
)
from distfree_tools.analysis.files.cells import CellColumn, NumberReader
from distfree_tools.analysis.files.choosing import EVERY_CELL, is_list, spare_columns
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.crosstab import Crosstab
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.grouping import grouped
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.analysis.files.tabular import Table
from distfree_tools.analysis.files.totals import (
    is_margin_label,
    is_share_label,
    with_failures,
    without_totals,
)
from distfree_tools.errors import UsageError

_NAMES_OUTCOMES = re.compile(r"y|success(es)?|failures?|pass|fail")


class TrialsMaker:
    """Reads a column of outcomes, with or without their frequencies; or one row of counts."""

    def __init__(
        self, table: Table, reader: NumberReader, request: FileRequest, source: str
    ) -> None:
        self._table = table
        self._reader = reader
        self._request = request
        self._source = source

    def datasets(self) -> list[Dataset]:
        """One for each --x, and each group of --by."""
        table, request = self._table, self._request
        if request.y or request.subject is not None or (request.groups and request.by is None):
            raise UsageError("give one column of outcomes as --x, and any frequencies as --counts")
        counts = table.named(request.counts[0]) if request.counts else None
        is_one_list = list(request.x) == [EVERY_CELL] or (not request.x and is_list(table))
        if is_one_list and not table.header and not request.helping_columns:
            return self._of_outcomes(table.every_cell(), None)
        spare = [
            each for each in spare_columns(table, request) if not doubts.is_headed_subjects(each)
        ]
        if not request.x and not counts and len(spare) > 1:
            if len(table.rows) == 1 and table.header:
                return [self._of_row(spare)]
            if len(spare) == 2 and doubts.is_headed_counts(spare[1]):
                counts = spare.pop()
        if not request.x and len(spare) != 1:
            raise UsageError(
                "say which column has the outcomes with --x, and which has any frequencies with "
                f"--counts; {table.listing()}"
            )
        columns = list(map(table.named, request.x)) or spare
        return [data for column in columns for data in self._of_outcomes(column, counts)]

    def _dataset(
        self, name: str, tally: Counter[str], named: list[str], notes: list[str]
    ) -> Dataset:
        """`named` are the successes."""
        successes = sum(tally[label] for label in named)
        label = " or ".join(named or self._request.success or ["successes"])
        return Dataset(
            source=self._source,
            names=[name],
            labels=[label],
            groups=[name],
            samples=[[str(successes), str(tally.total() - successes)]],
            scales=[None],
            categories=["success", "failure"],
            notes=[*self._table.notes, *notes],
            outcome=name,
        )

    def _without_total(self, tally: Counter[str]) -> tuple[Counter[str], list[str]]:
        column = Crosstab(("", ""), list(tally), ["the outcomes"], [[n] for n in tally.values()])
        found, notes = without_totals(column)
        return Counter({label: n for label, (n,) in zip(found.rows, found.counts)}), notes

    def _of_row(self, columns: list[CellColumn]) -> Dataset:
        """The headings are the outcomes; or one is the successes, and the other the trials."""
        tally = Counter[str]()
        for column in columns:
            if is_share_label(column.name):
                raise UsageError(f"column {column.name!r} may hold a share; give only the counts")
            tally[column.name] += frequencies.require_counts(column, self._reader)[0]
        row, notes = with_failures(Crosstab(("", ""), [""], list(tally), [list(tally.values())]))
        if notes:
            name, _ = row.columns
            if self._request.success not in (None, [name]):
                raise UsageError(f"{notes[0]}, and {name} the successes, so leave --success out")
            parted = Counter(dict(zip(row.columns, row.counts[0])))
            return self._dataset("the counts", parted, [name], notes)
        tally, notes = self._without_total(tally)
        found, note = successes_among(list(tally), self._request.success)
        return self._dataset("the counts", tally, sorted(found), [*notes, note])

    def _of_outcomes(self, column: CellColumn, counts: CellColumn | None) -> list[Dataset]:
        table, request = self._table, self._request
        labels = category_labels(column, self._reader, request.order)
        if not any(labels):
            raise UsageError(f"{column.label} has nothing left once missing values are dropped")
        # A lone yes above a column of noes is an outcome too.
        is_outcome = table.width == 1 and is_answer(column.name) and is_answer(distinct(labels)[0])
        is_outcome = is_outcome and not _NAMES_OUTCOMES.fullmatch(folded(column.name))
        require_true_heading(column, [column.name] if is_outcome else labels, request)
        weights, notes = [1] * len(labels), []
        if counts:
            weights, note = frequencies.weights_of(counts, self._reader)
            notes.append(note)
        elif column.place is not None:
            unused = [place for place in range(len(table.header)) if place != column.place]
            notes += doubts.about_counts(table, unused)
        outcomes = [each for each in distinct(labels) if not (counts and is_margin_label(each))]
        found, note = successes_among(outcomes, request.success)
        parts: dict[str | None, list[int]] = {None: list(range(len(labels)))}
        by = None if request.by is None else table.named(request.by)
        if by:
            grouping = grouped(by, self._reader, request.groups)
            parts, notes = dict(grouping.rows.items()), [*notes, *grouping.notes]
        datasets = []
        for group, rows in parts.items():
            tally = Counter[str]()
            for row in rows:
                tally[labels[row] or ""] += weights[row]
            missing = tally.pop("", 0)
            tally, more = self._without_total(tally) if counts else (tally, [])
            more += [f"{missing:,} with no outcome dropped"] if missing else []
            name = f"{column.name} where {by.name} is {group}" if by else column.name
            data = self._dataset(name, tally, sorted(found), [*notes, note, *more])
            titles = [column.name] if len(request.x) > 1 else []
            titles += [f"{by.name} = {group}"] if by else []
            datasets.append(
                replace(data, outcome=column.name, group=group, title=", ".join(titles) or None)
            )
        return datasets
