"""A table of counts with its labels, and what is done to one before it is tested."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from distfree_tools.analysis.files.categories import distinct
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Values
from distfree_tools.analysis.files.sequencing import rising
from distfree_tools.errors import UsageError

_MOST_CELLS = 1_000_000
_MARGIN_LABEL = re.compile(r"((grand|row|column) )?(total[es]?|sum|summe|somme|gesamt|all):?")
_ALSO_A_CATEGORY = "all"  # which is what pandas calls a margin


def is_margin_label(label: str) -> bool:
    """Whether it is a word such as Total."""
    return _MARGIN_LABEL.fullmatch(folded(label)) is not None


class Crosstab(NamedTuple):
    """`variables` names what the rows are categories of, and the columns; either may be empty."""

    variables: tuple[str, str]
    rows: list[str]
    columns: list[str]
    counts: list[list[int]]

    def transposed(self) -> "Crosstab":
        """With the rows as columns."""
        first, second = self.variables
        counts = [[row[place] for row in self.counts] for place in range(len(self.columns))]
        return Crosstab((second, first), self.columns, self.rows, counts)

    def with_rows(self, labels: Sequence[str]) -> "Crosstab":
        """These rows, in this order. One that it lacks has counts of 0."""
        own = dict(zip(self.rows, self.counts))
        counts = [own.get(label, [0] * len(self.columns)) for label in labels]
        return self._replace(rows=list(labels), counts=counts)

    def with_columns(self, labels: Sequence[str]) -> "Crosstab":
        """The same for columns."""
        return self.transposed().with_rows(labels).transposed()


def in_usual_order(labels: Sequence[str], order: Sequence[str] | None) -> list[str]:
    """As `order` lists them; else by their numbers, or as they come."""
    if order:
        return [label for label in order if label in labels]
    return [labels[place] for place in rising(labels) or range(len(labels))]


def cross_tallied(
    variables: tuple[str, str], first: Values, second: Values, weights: Sequence[int]
) -> tuple[Crosstab, int]:
    """The table of two columns of categories, and the count that lacks one of them."""
    cells = Counter[tuple[str | None, str | None]]()
    for row, column, weight in zip(first, second, weights):
        cells[row, column] += weight
    dropped = sum(count for cell, count in cells.items() if None in cell)
    rows, columns = (distinct(cell[side] for cell in cells if None not in cell) for side in (0, 1))
    if len(rows) * len(columns) > _MOST_CELLS:
        raise UsageError(
            f"{len(rows):,} by {len(columns):,} categories are past the limit of {_MOST_CELLS:,} "
            "cells; are these measurements?"
        )
    counts = [[cells[row, column] for column in columns] for row in rows]
    return Crosstab(variables, rows, columns, counts), dropped


def _without_total_row(table: Crosstab, kind: str) -> tuple[Crosstab, list[str]]:
    label = next(filter(is_margin_label, table.rows), None)
    if label is None:
        return table, []
    rest = table.with_rows([each for each in table.rows if each != label])
    (given,) = table.with_rows([label]).counts
    for column, total, cells in zip(table.columns, given, rest.transposed().counts):
        if total != sum(cells):
            if folded(label) == _ALSO_A_CATEGORY:
                return table, []
            how = "--where or --skip-footer" if kind == "row" else "--groups"
            raise UsageError(
                f"the {kind} {label!r} has {total:,} for {column}, but those counts add up to "
                f"{sum(cells):,}; mend it, or leave it out with {how}"
            )
    return rest, [f"the {kind} {label!r} holds the totals, and is left out"]


def without_totals(table: Crosstab) -> tuple[Crosstab, list[str]]:
    """Less the margins that are labelled so, which must add up; and notes on any margins."""
    table, notes = _without_total_row(table, "row")
    turned, more = _without_total_row(table.transposed(), "column")
    table = turned.transposed()
    for kind, each in (("row", table), ("column", turned)):
        if len(each.rows) > 2 and each.counts[-1] == list(map(sum, zip(*each.counts[:-1]))):
            more.append(
                f"the last {kind} is the sum of the others, but is taken as data "
                "unless it is labelled Total"
            )
    return table, [*notes, *more]


def _telling_words(labels: Sequence[str]) -> list[frozenset[str]]:
    """What tells each label from the others: the yes of "Before: yes"."""
    words = [frozenset(re.findall(r"[^\W_]+|[-+]$", folded(label))) for label in labels]
    shared = frozenset.intersection(*words) if len(words) > 1 else frozenset()
    return [each - shared for each in words]


def squared(table: Crosstab, is_tallied: bool) -> tuple[Crosstab, list[str]]:
    """For matched pairs: the same two categories in the rows and the columns, in one order."""
    spelling = {folded(label): label for label in table.rows}
    if len(set(map(folded, table.columns))) == len(table.columns):
        table = table._replace(columns=[spelling.get(folded(each), each) for each in table.columns])
    categories = distinct([*table.rows, *table.columns])
    if len(categories) == 1:
        categories.append(f"not {categories[0]}")
    if len(categories) == 2:
        return table.with_rows(categories).with_columns(categories), []
    if is_tallied or (len(table.rows), len(table.columns)) != (2, 2):
        raise UsageError(
            "both outcomes of a pair must have the same two categories, but the first has "
            f"{listed(table.rows, 'and')}, and the second {listed(table.columns, 'and')}"
        )
    of_rows, of_columns = _telling_words(table.rows), _telling_words(table.columns)
    if of_rows[0] == of_columns[1] or of_rows[1] == of_columns[0]:
        table = table.with_columns(table.columns[::-1])
    note = f"row {table.rows[0]!r} and column {table.columns[0]!r} are taken as one category"
    return table, [note]
