"""From a file to a table of counts: one that is written out, or two columns to be tallied."""

import shlex
from collections.abc import Sequence

from distfree.catalog.designs import MATCHED_COUNTS, Design
from distfree_tools.analysis.files import crosstab, doubts, frequencies, totals
from distfree_tools.analysis.files.categories import (
    category_labels,
    distinct,
    is_answer,
    require_one_spelling,
    require_true_heading,
    with_answers_alike,
)
from distfree_tools.analysis.files.cells import CellColumn, NumberReader, listed, marks_of, tidy
from distfree_tools.analysis.files.choosing import spare_columns
from distfree_tools.analysis.files.crosstab import Crosstab
from distfree_tools.analysis.files.dataset import Dataset, Values
from distfree_tools.analysis.files.grouping import (
    Strand,
    grouped,
    matched_by_subject,
    repeated_subjects,
)
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.analysis.files.sequencing import rising
from distfree_tools.analysis.files.tabular import Table
from distfree_tools.errors import UsageError

_LEAST_OBSERVATIONS = 4
_LIST_THEM = "list the categories with --order, where one spelling takes in the others"


class CrosstabMaker:
    """Makes the tables of counts of one command from one file."""

    def __init__(
        self, table: Table, reader: NumberReader, request: FileRequest, design: Design, source: str
    ) -> None:
        self._table = table
        self._reader = reader
        self._request = request
        self._is_matched = design is MATCHED_COUNTS
        self._source = source
        self._spare = spare_columns(table, request)

    def datasets(self) -> list[Dataset]:
        """One for the file; or with two columns and --by, one for each group."""
        request, named = self._request, list(map(self._table.named, self._request.value_columns))
        if len(request.x) > 1:
            raise UsageError("a table takes one --x; name several columns of counts with --groups")
        if len(request.counts) > 1:
            if request.by is not None or len(named) > 1:
                raise UsageError("with a --counts for each column, only --x may label the rows")
            counts = list(map(self._table.named, request.counts))
            return [self._written(counts, named[0] if named else self._labels_beside(counts))]
        columns = named or [each for each in self._spare if not doubts.is_headed_subjects(each)]
        if request.by is not None and len(columns) == 1:
            return [self._by_groups(columns[0], request.by)]
        if request.by is not None or request.counts or self._are_observations(columns, bool(named)):
            return self._of_two_columns(columns)
        if request.groups or named:
            return [self._written(columns, self._labels_beside(columns))]
        columns = sorted(columns, key=lambda column: not self._is_text(column))
        for column in columns:
            if totals.is_share_label(column.name) and not self._is_text(column):
                raise self._in_doubt(f"column {column.name!r} may hold shares, and not counts")
        if self._heads_rows(columns):
            return [self._written(columns[1:], columns[0])]
        return [self._written(columns, self._labels_beside(columns))]

    # Which shape the file has

    def _is_text(self, column: CellColumn) -> bool:
        """Whether most of it is, so that one mistyped count is reported as that."""
        labels = list(filter(None, self._reader.labels(column)))
        words = {label for label in set(labels) if not marks_of(label)}
        return 2 * sum(label in words for label in labels) > len(labels)

    def _labels_beside(self, columns: Sequence[CellColumn]) -> CellColumn | None:
        """The first column, if it is not used and has a label of its own for each row."""
        first = self._table.column(0)
        is_used = any(column.place == 0 for column in columns)
        return None if is_used or len(set(first.cells)) < len(first.cells) else first

    def _repeats(self, column: CellColumn) -> bool:
        labels = list(filter(None, category_labels(column, self._reader)))
        return len(labels) >= max(_LEAST_OBSERVATIONS, 2 * len(set(labels)))

    def _are_observations(self, columns: Sequence[CellColumn], is_named: bool) -> bool:
        """Whether each row is one observation. Numbers may be counts, or codes of categories."""
        if len(columns) != 2 or self._request.groups:
            return False
        first, second = columns
        if self._request.subject is not None or self._is_text(second):
            return True
        if self._is_text(first):
            return is_named or self._repeats(first) or self._repeats(second)
        beside = self._labels_beside(columns)
        has_ids = any(map(doubts.is_headed_subjects, self._spare))
        has_labels = beside is not None and self._is_text(beside) and not has_ids
        if all(map(self._repeats, columns)):
            if self._table.header and not has_labels:
                return True
        elif not has_ids and not (len(first.cells) > 2 and doubts.are_binary(columns)):
            return False
        if self._is_matched:  # its table of counts has only two rows
            return len(first.cells) > 2
        a, b = (shlex.quote(column.name) for column in columns)
        raise UsageError(
            f"columns {first.name!r} and {second.name!r} may hold counts, or a category for each "
            f"observation; say --counts {a} --counts {b} for counts, or else --x {b} --by {a}"
        )

    def _in_doubt(self, doubt: str) -> UsageError:
        return UsageError(
            f"{doubt}; name the columns of counts with --groups, or for a row each, two columns of "
            f"categories with --x and --y, and any frequencies with --counts; "
            + self._table.listing()
        )

    def _heads_rows(self, columns: Sequence[CellColumn]) -> bool:
        """Whether the first of them labels the rows. Numbers may be doses, or counts."""
        if len(columns) < 2:
            return False
        first, *others = columns
        if self._is_text(first):
            return True
        if len(others) < 2 or not self._table.header or first.place != 0:
            return False
        if doubts.looks_like_labels(first) and not is_answer(first.name):
            return True
        if not marks_of(first.name) and all(marks_of(each.name) for each in others):
            return True
        cells = [tidy(cell) for cell in first.cells if not totals.is_margin_label(cell)]
        if len(cells) < len(first.cells) or not self._table.header[0]:
            return True
        if rising([column.name for column in columns]) is None:  # else the headings are one scale
            raise self._in_doubt(f"column {first.name!r} may label the rows, or hold counts")
        return False

    # Reading each shape

    def _written(self, columns: Sequence[CellColumn], labels: CellColumn | None) -> Dataset:
        """A table that is written out. Rows with one label are added up, if that was named."""
        if len(columns) < 2 or any(map(self._is_text, columns)):
            raise UsageError(
                "name two columns of categories with --x and --y, and any column of frequencies "
                f"with --counts; or the columns of a table with --groups; {self._table.listing()}"
            )
        if self._request.subject is not None:
            raise UsageError("--subject does not go with counts: a count has no one subject")
        rows = [f"row {place + 1}" for place in range(len(self._table.rows))]
        if labels:
            rows = [" ".join(tidy(cell).split()) or row for cell, row in zip(labels.cells, rows)]
            if len(set(rows)) < len(rows) and not self._request.x:
                twice = next(cell for cell, row in zip(labels.cells, rows) if rows.count(row) > 1)
                raise labels.error(twice, "labels several rows; choose among them with --where")
        names = [column.label if not self._table.header else column.name for column in columns]
        if len(set(names)) < len(names):
            raise UsageError(f"each column of a table needs a name of its own: {listed(names)}")
        counts = [frequencies.require_counts(column, self._reader) for column in columns]
        heading = self._table.header[labels.place or 0] if labels and self._table.header else ""
        found, _ = crosstab.cross_tallied(
            (heading, ""),
            [row for _ in names for row in rows],
            [name for name in names for _ in rows],
            [count for each in counts for count in each],
        )
        unlabelled = [
            *(row for row, cell in zip(rows, labels.cells if labels else ()) if not cell.strip()),
            *(name for name in names if self._table.header and name not in self._table.header),
        ]
        found, notes = (found, []) if self._is_matched else totals.with_failures(found)
        found, more = totals.without_totals(found, unlabelled)
        notes += more
        if order := self._request.order:
            if unknown := [each for each in order if each not in (*found.rows, *found.columns)]:
                raise UsageError(f"--order: no row or column is labelled {listed(unknown, 'or')}")
            found = found.with_rows(_listed_first(found.rows, order))
            found = found.with_columns(_listed_first(found.columns, order))
        return self._dataset(found, ["the cells are counts", *notes], is_tallied=False)

    def _categories(self, column: CellColumn) -> Values:
        labels = category_labels(column, self._reader, self._request.order)
        require_true_heading(column, labels, self._request)
        if not self._request.order:
            labels = with_answers_alike(labels)
            require_one_spelling(distinct(labels), _LIST_THEM)
        return labels

    def _weights(self) -> tuple[list[int], list[str]]:
        if self._request.counts:
            column = self._table.named(self._request.counts[0])
            weights, note = frequencies.weights_of(column, self._reader)
            return weights, [note]
        unused = [each.place or 0 for each in self._spare if self._table.header]
        used = set(map(self._table.place, self._request.value_columns))
        cautions = doubts.about_counts(self._table, [each for each in unused if each not in used])
        return [1] * len(self._table.rows), ["each row is one observation", *cautions]

    def _require_independent(self, rows: Sequence[int]) -> None:
        if self._request.subject is not None:
            subjects = self._reader.labels(self._table.named(self._request.subject))
            if repeated := repeated_subjects(subjects, rows):
                raise UsageError(
                    f"each subject must be on one row, but these come more than once: "
                    f"{listed(repeated)}"
                )

    def _tallied(
        self, variables: tuple[str, str], first: Values, second: Values, weights: Sequence[int]
    ) -> tuple[Crosstab, list[str]]:
        found, dropped = crosstab.cross_tallied(variables, first, second, weights)
        notes = [f"{dropped:,} with no category dropped"] if dropped else []
        if self._request.counts:
            found, more = totals.without_totals(found)
            notes += more
        order = self._request.order
        found = found.with_columns(crosstab.in_usual_order(found.columns, order))
        return found, notes

    def _of_two_columns(self, columns: Sequence[CellColumn]) -> list[Dataset]:
        if len(columns) != 2:
            raise UsageError(
                f"name two columns of categories: --x and --y; {self._table.listing()}"
            )
        request, names = self._request, (columns[0].name, columns[1].name)
        first, second = map(self._categories, columns)
        weights, notes = self._weights()
        parts: dict[str | None, Sequence[int]] = {None: range(len(weights))}
        if request.by is not None:
            grouping = grouped(self._table.named(request.by), self._reader, request.groups)
            parts, notes = dict(grouping.rows.items()), [*notes, *grouping.notes]
        datasets = []
        for group, rows in parts.items():
            self._require_independent(rows)
            found, more = self._tallied(
                names,
                [first[row] for row in rows],
                [second[row] for row in rows],
                [weights[row] for row in rows],
            )
            found = found.with_rows(crosstab.in_usual_order(found.rows, request.order))
            datasets.append(self._dataset(found, [*notes, *more], is_tallied=True, group=group))
        return datasets

    def _by_groups(self, column: CellColumn, name: str) -> Dataset:
        """The groups are the rows; or for matched pairs, the two outcomes of each subject."""
        request, by = self._request, self._table.named(name)
        grouping = grouped(by, self._reader, request.groups)
        labels = self._categories(column)
        if self._is_matched:
            if request.subject is None or request.counts or len(grouping.rows) != 2:
                raise UsageError(
                    "give the two outcomes of each pair as --x and --y; or for a row each, "
                    f"--subject and two groups of --by, which has: {listed(list(grouping.rows))}"
                )
            one, other = (f"{column.name} ({by.name} = {group})" for group in grouping.rows)
            strands = [
                Strand(label, label, labels, rows)
                for label, rows in zip((one, other), grouping.rows.values())
            ]
            subject = self._table.named(request.subject)
            (first, second), notes = matched_by_subject(strands, self._reader.labels(subject))
            found, _ = self._tallied((one, other), first, second, [1] * len(first))
            found = found.with_rows(crosstab.in_usual_order(found.rows, request.order))
            notes = [f"rows are matched by {subject.name}", *notes, *grouping.notes]
            return self._dataset(found, notes, is_tallied=True)
        weights, notes = self._weights()
        rows = [row for each in grouping.rows.values() for row in each]
        self._require_independent(rows)
        found, more = self._tallied(
            (by.name, column.name),
            [group for group, each in grouping.rows.items() for _ in each],
            [labels[row] for row in rows],
            [weights[row] for row in rows],
        )
        if grouping.unlabelled:
            more.append(f"rows dropped for want of a group: {grouping.unlabelled:,}")
        return self._dataset(found, [*notes, *grouping.notes, *more], is_tallied=True)

    def _about_pairs(self, found: Crosstab) -> list[str]:
        """A caution if the two groups of --by may be of the same subjects."""
        if self._is_matched or len(found.rows) != 2 or not self._request.by:
            return []
        unused = [each.place or 0 for each in self._spare if doubts.is_headed_subjects(each)]
        groups = grouped(self._table.named(self._request.by), self._reader, self._request.groups)
        shared = doubts.shared_subjects(self._table, unused, list(groups.rows.values()))
        return [doubts.about_matched_outcomes(shared)] if shared and not self._request.y else []

    def _dataset(
        self, found: Crosstab, notes: list[str], *, is_tallied: bool, group: str | None = None
    ) -> Dataset:
        if not found.rows or not found.columns:
            raise UsageError("nothing is left to count, once missing values and totals are dropped")
        if self._is_matched:
            found, more = crosstab.squared(found, is_tallied)
            notes = [*notes, *more]
            if is_tallied and not self._request.order:
                usual = crosstab.in_usual_order(found.rows, None)
                found = found.with_rows(usual).with_columns(usual)
        elif group is None and min(len(found.rows), len(found.columns)) < 2:
            raise UsageError(
                f"a table needs two rows and two columns, but the rows are {listed(found.rows)}, "
                f"and the columns {listed(found.columns)}"
            )
        by = self._request.by and self._table.named(self._request.by).name
        return Dataset(
            source=self._source,
            names=found.rows,
            labels=found.rows,
            groups=found.rows,
            samples=[list(map(str, row)) for row in found.counts],
            scales=[None for _ in found.rows],
            categories=found.columns,
            variables=found.variables,
            notes=[*self._table.notes, *notes],
            cautions=self._about_pairs(found),
            outcome=found.variables[0],
            group=group,
            title=group and f"{by} = {group}",
        )


def _listed_first(labels: Sequence[str], order: Sequence[str]) -> list[str]:
    return distinct([*(label for label in order if label in labels), *labels])
