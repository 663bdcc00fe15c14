"""From a table's columns to samples, in the shape that a design takes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from distfree.catalog.designs import BINARY_BLOCKS, PVALUES, SERIES, Design
from distfree.numbers.reading import Reusable
from distfree_tools.analysis import pointers
from distfree_tools.analysis.files import categories, doubts, frequencies, lone_columns, matching
from distfree_tools.analysis.files.cells import CellColumn, NumberReader, listed, marks_of
from distfree_tools.analysis.files.choosing import groups_are_samples
from distfree_tools.analysis.files.dataset import Dataset, Values
from distfree_tools.analysis.files.expectations import with_expected
from distfree_tools.analysis.files.grouping import (
    Grouping,
    Strand,
    categories_of,
    grouped,
    matched_by_subject,
    repeated_subjects,
)
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.analysis.files.tabular import Table
from distfree_tools.analysis.files.units import PERCENT
from distfree_tools.errors import UsageError


class _Variable(NamedTuple):
    """A column that has been read. `scale` lists its categories, if they are in an order."""

    column: CellColumn
    values: Values
    scale: Sequence[str] | None = None


class _Draft(NamedTuple):
    """One test, before any row is repeated or matched. `group` is set if it is of one group."""

    variables: list[_Variable]
    strands: list[Strand]
    group: str | None
    notes: list[str]

    @property
    def rows(self) -> Sequence[int]:
        """Those that are used. Strands have the same rows, unless they are groups of one column."""
        first = self.strands[0].rows
        if all(strand.rows is first for strand in self.strands):
            return first
        return [row for strand in self.strands for row in strand.rows]


class DatasetMaker:
    """Makes the datasets of one command from one table."""

    def __init__(
        self, table: Table, reader: NumberReader, request: FileRequest, design: Design, source: str
    ) -> None:
        self._table = table
        self._reader = reader
        self._request = request
        self._design = design
        self._source = source
        self._is_split = groups_are_samples(request, design)
        # A design of counts is given categories, and not counts, where a flag says so.
        self._is_tallied = design.is_counts and bool(request.counts or request.order)
        self._notes = [*table.notes, "decimal comma"] if reader.mark == "," else [*table.notes]
        self._counts = dict(map(self._read_counts, request.counts))
        self._by = ""
        self._grouping = Grouping({}, unlabelled=0, notes=[])
        if request.by is not None:
            by = table.named(request.by)
            self._by = by.name
            self._grouping = grouped(by, reader, request.groups)

    def datasets(self, tests: Sequence[list[CellColumn]]) -> list[Dataset]:
        """Those of each test's columns."""
        drafts = [draft for columns in tests for draft in self._drafts(columns)]
        if not self._is_tallied:
            frequencies.require_room([strand for draft in drafts for strand in draft.strands])
        taken = {column.place for columns in tests for column in columns}
        taken |= set(map(self._table.place, self._request.helping_columns))
        unused = [place for place in range(len(self._table.header)) if place not in taken]
        shared = doubts.shared_subjects(self._table, unused, list(self._grouping.rows.values()))
        of_file = [] if self._counts or self._is_tallied else self._cautions(unused, tests[0])
        return [
            replace(
                data,
                cautions=[*data.cautions, *self._about_matching(data, shared, unused), *of_file],
                likely_subject=shared,
            )
            for data in map(self._dataset, drafts)
        ]

    # Columns

    def _read_counts(self, name: str) -> tuple[str, list[int]]:
        column = self._table.named(name)
        counts, note = frequencies.weights_of(column, self._reader)
        self._notes.append(note)
        return column.name, counts

    def _variables(self, columns: Sequence[CellColumn]) -> tuple[list[_Variable], list[str]]:
        if self._design is not BINARY_BLOCKS:
            return list(map(self._variable, columns)), []
        outcomes, note = categories.as_ones_and_zeros(columns, self._reader, self._request)
        return [_Variable(column, each) for column, each in zip(columns, outcomes)], [note]

    def _variable(self, column: CellColumn) -> _Variable:
        order = self._request.order
        if not order and not self._is_tallied:
            return _Variable(column, self._reader.numbers(column))
        labels = self._reader.labels(column)
        if not order:
            return _Variable(column, labels)
        # Of two variables, one may be a number and the other a category.
        present = set(filter(None, labels))
        if self._design.is_association and all(map(marks_of, present)) and present - set(order):
            return _Variable(column, self._reader.numbers(column))
        return _Variable(column, categories_of(column, labels, order), order)

    def _unit_notes(self, columns: Sequence[CellColumn]) -> list[str]:
        """Say on what scale the numbers are. Those that are compared must be on one."""
        units = {column.name: self._reader.unit_of(column) for column in columns}
        signs = set(units.values())
        is_mixed = PERCENT in signs and "" in signs and self._request.percent is None
        if self._design.has_one_scale and (is_mixed or len(signs - {""}) > 1):
            each = [f"{name!r} has {unit or 'no sign'}" for name, unit in units.items()]
            how = "; settle it with --percent shown or --percent fraction" if is_mixed else ""
            raise UsageError(f"the columns may be on different scales: {listed(each, 'and')}{how}")
        notes = [f"amounts are in {sign}" for sign in sorted(signs - {"", PERCENT})]
        if PERCENT in signs and self._request.percent == "fraction":
            notes.append("percentages are read as fractions, so 12.5% is 0.125")
        elif PERCENT in signs:
            notes.append("percentages are read as shown, so 12.5% is 12.5")
        return notes

    # Rows

    def _has_values(self, strand: Strand) -> bool:
        return any(
            strand.column[row] is not None and (strand.counts is None or strand.counts[row] > 0)
            for row in strand.rows
        )

    def _strands(self, variables: Sequence[_Variable], group: str | None) -> list[Strand]:
        """Those of one group's rows, or of all: one for each column, of values or of counts."""
        rows = range(len(variables[0].values)) if group is None else self._grouping.rows[group]
        where = "" if group is None else f" where {self._by} is {group}"
        among = "" if group is None else f" ({self._by} = {group})"
        if len(self._counts) > 1:
            column, values, _ = variables[0]
            return [
                Strand(
                    f"{column.name} in {arm}{where}",
                    f"{column.name} in {arm}",
                    values,
                    rows,
                    n,
                    arm,
                )
                for arm, n in self._counts.items()
            ]
        counts = next(iter(self._counts.values()), None)
        own = group if self._is_split else None
        return [
            Strand(
                column.name + where, column.label + among, values, rows, counts, own or column.name
            )
            for column, values, _ in variables
        ]

    def _drafts(self, columns: list[CellColumn]) -> list[_Draft]:
        """The tests of these columns. A group with no values is left out, unless it was named."""
        variables, notes = self._variables(columns)
        notes += [*self._grouping.notes, *self._unit_notes(columns)]
        groups: list[str | None] = [*self._grouping.rows] or [None]
        strands = {group: self._strands(variables, group) for group in groups}
        empty = [group for group in groups if not all(map(self._has_values, strands[group]))]
        if empty and (self._request.groups or len(empty) == len(groups)):
            strand = next(each for each in strands[empty[0]] if not self._has_values(each))
            raise UsageError(f"{strand.name} has nothing left once missing values are dropped")
        if empty:
            notes.append(f"left out for want of values: {self._by} {listed(list(map(str, empty)))}")
        kept = {group: each for group, each in strands.items() if group not in empty}
        if self._is_split:
            return [_Draft(variables, [each for (each,) in kept.values()], None, notes)]
        return [_Draft(variables, each, group, notes) for group, each in kept.items()]

    # Samples

    def _by_subject(self, strands: Sequence[Strand], name: str) -> tuple[list[Values], list[str]]:
        column = self._table.named(name)
        subjects = self._reader.labels(column)
        if self._is_split and self._design.has_subjects:
            samples, notes = matched_by_subject(strands, subjects)
            return samples, [f"rows are matched by {column.name}", *notes]
        is_one_row = self._design.is_paired or len(strands) == 1
        rows = [
            row
            for each in (strands[:1] if is_one_row else strands)
            for row in each.rows
            if each.column[row] is not None
        ]
        if repeated := repeated_subjects(subjects, rows):
            advice = "keep one row of each with --where, or tell them apart with --by"
            if not is_one_row:
                advice = f"for the same subjects in each, {pointers.for_matched(len(strands))}"
            raise UsageError(
                f"this test needs independent subjects, but these come more than once: "
                f"{listed(repeated)}; {advice}"
            )
        return list(map(frequencies.expanded, strands)), []

    def _tallies(self, draft: _Draft) -> tuple[list[Values], list[str]]:
        if len(draft.variables) > 1:
            raise UsageError(
                "here --x holds the categories, so --y has no place; "
                "give the counts as --x, or the expected shares as --ratios"
            )
        ((_, values, order),) = draft.variables
        rows = sorted({row for strand in draft.strands for row in strand.rows})
        names = order or categories.distinct(values[row] for row in rows)
        tallies = list(map(frequencies.tally, draft.strands))
        notes = [f"the categories are {listed(names)}"]
        if missing := sum(each[None] for each in tallies):
            notes.append(f"{missing:,} with no category dropped")
        return [[str(each[name]) for name in names] for each in tallies], notes

    def _require_counts(self, draft: _Draft) -> None:
        frequencies.read_counts(draft.variables[0].column, self._reader)
        for (column, values, _), strand in zip(draft.variables, draft.strands):
            for row in strand.rows:
                if values[row] is None:
                    raise column.error(column.cells[row], "is missing; each category needs a count")

    def _dataset(self, draft: _Draft) -> Dataset:
        if self._is_tallied:
            samples, notes = self._tallies(draft)
        elif self._request.subject is not None:
            samples, notes = self._by_subject(draft.strands, self._request.subject)
        else:
            if self._design.is_counts:
                self._require_counts(draft)
            samples, notes = list(map(frequencies.expanded, draft.strands)), []
        if self._design.has_blocks:
            notes += self._about_blocks(draft)
        first = draft.variables[0]
        is_grouped = self._is_split or len(self._counts) > 1
        scales = (
            [first.scale for _ in samples] if is_grouped else [v.scale for v in draft.variables]
        )
        titles = [first.column.name] if len(self._request.x) > 1 else []
        titles += [] if draft.group is None else [f"{self._by} = {draft.group}"]
        data = Dataset(
            source=self._source,
            names=[strand.name for strand in draft.strands],
            labels=[strand.label for strand in draft.strands],
            groups=[strand.group for strand in draft.strands],
            samples=[Reusable(sample) for sample in samples],
            scales=[None for _ in samples] if self._is_tallied else scales,
            is_grouped=is_grouped,
            unit=self._reader.unit_of(first.column),
            unlabelled=self._grouping.unlabelled,
            notes=[*self._notes, *draft.notes, *notes],
            cautions=[*self._about_subtotals(draft), *self._about_values(draft)],
            outcome=first.column.name,
            group=draft.group,
            title=", ".join(titles) or None,
        )
        return self._finished(data, draft)

    def _finished(self, data: Dataset, draft: _Draft) -> Dataset:
        """With what its design needs besides the samples."""
        table, reader, request = self._table, self._reader, self._request
        column, rows = draft.variables[0].column, draft.strands[0].rows
        if request.strata is not None:
            strata = table.named(request.strata)
            labels = categories.category_labels(strata, reader)
            return matching.stratified(data, draft.strands, strata.name, labels)
        if self._design is SERIES and len(data.samples) == 1:
            return lone_columns.as_series(data, table, reader, request.time, column, rows)
        if self._design is PVALUES and len(data.samples) == 1:
            return lone_columns.as_pvalues(data, table, column, rows)
        if not self._design.has_expected:
            return data
        if self._is_tallied and request.ratio_column is not None:
            raise UsageError("where categories are tallied, write --ratios out, as in 9:3:3:1")
        second = draft.variables[1].column if len(draft.variables) == 2 else None
        return with_expected(data, table, reader, request, second, rows)

    def _about_blocks(self, draft: _Draft) -> list[str]:
        name, request = self._request.subject, self._request
        column = None if name is None else self._table.named(name)
        lines = draft.variables[0].column.lines
        subjects: Values = [None if self._is_split else f"line {line}" for line in lines]
        if column:
            named = zip(self._reader.labels(column), subjects)
            subjects = [f"{column.label} {label}" if label else line for label, line in named]
        if not request.skip_incomplete:
            is_typed = self._table.delimiter is not None and not self._is_split
            last = max(each.column.place or 0 for each in draft.variables) if is_typed else -1
            short = {row for row, (_, cells) in enumerate(self._table.rows) if len(cells) <= last}
            matching.refuse_ragged(draft.strands, subjects, short)
        if self._is_split:  # matching the rows has named those that are dropped
            return []
        dropped = matching.about_dropped_blocks(draft.strands, subjects)
        return [f"{column.label} names the blocks", *dropped] if column else dropped

    # Doubts

    def _about_subtotals(self, draft: _Draft) -> list[str]:
        if draft.variables[0].column.place is None:  # a list has no rows
            return []
        by = None if self._request.by is None else self._table.place(self._request.by)
        values = [] if self._is_tallied else [each.column.place for each in draft.variables]
        return doubts.about_subtotals(self._table, by, draft.rows, values)

    def _about_values(self, draft: _Draft) -> list[str]:
        """Cautions for numbers that may be codes."""
        if self._is_tallied or self._request.order:
            return []
        first, *others = draft.variables
        rows = draft.rows
        used = [[each.values[row] for row in rows] for each in draft.variables]
        if self._design.is_counts:
            is_plain = not others and self._request.ratios is None
            return doubts.about_observations(first.column, used[0]) if is_plain else []
        cautions = []
        for each, values in zip(draft.variables, used):
            cautions += doubts.about_missing_codes(each.column.name, values)
        if len(others) == 1 and self._design.has_groups:
            cautions += doubts.about_group_codes(used[0], others[0].column.name, used[1])
        return cautions

    def _cautions(self, unused: Sequence[int], columns: Sequence[CellColumn]) -> list[str]:
        if self._design.is_counts or self._design is PVALUES:
            return []
        groups: list[Sequence[int]] = [*self._grouping.rows.values()]
        cautions = [] if self._design is SERIES else doubts.about_counts(self._table, unused)
        if self._request.subject is None:
            cautions += doubts.about_subjects(
                self._table, unused, groups or [range(len(self._table.rows))]
            )
        if len(columns) > 1 and not self._request.value_columns:
            cautions += [
                f"column {column.name!r} is taken as a sample, though it looks like labels; "
                "name the columns with --x and --y or --by"
                for column in columns
                if doubts.looks_like_labels(column)
            ]
        if len(columns) > 2 and not self._request.value_columns:
            cautions += [
                f"column {column.name!r} is taken as a sample, though it may sum up the others; "
                "name the columns with --groups"
                for column in filter(doubts.is_headed_summary, columns)
            ]
        return cautions

    def _about_matching(self, data: Dataset, shared: str | None, unused: list[int]) -> list[str]:
        """A caution if samples that are taken as independent may be of the same subjects."""
        count = len(data.samples)
        is_settled = self._counts or self._request.subject or self._request.strata
        if not self._design.has_groups or count < 2 or is_settled:
            return []
        name = shared if self._is_split else doubts.subject_heading(self._table, unused)
        if name is None:
            return []
        meant = pointers.for_matched(count, pointers.with_subject(name) if self._is_split else "")
        return [
            f"column {name!r} looks like subject ids, but the samples are taken as independent; "
            f"if each subject is in each, {meant}"
        ]
