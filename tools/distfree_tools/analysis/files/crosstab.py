"""A table of counts with its labels, and what is done to one before it is tested."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from distfree_tools.analysis.files.categories import distinct, polarity
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Values
from distfree_tools.analysis.files.sequencing import rising
from distfree_tools.errors import UsageError

_MOST_CELLS = 1_000_000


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
    """As `order` lists them; else yes before no, or by their numbers, or as they come."""
    if order:
        return [label for label in order if label in labels]
    if len(labels) == 2 and set(map(polarity, labels)) == {1, -1}:
        return sorted(labels, key=polarity, reverse=True)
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


def _telling_words(labels: Sequence[str]) -> list[frozenset[str]]:
    """What tells each label from the others: the yes of "Before: yes"."""
    words = [frozenset(re.findall(r"[^\W_]+|[-+]$", folded(label))) for label in labels]
    shared = frozenset.intersection(*words) if len(words) > 1 else frozenset()
    return [each - shared for each in words]


def _likeness(first: frozenset[str], second: frozenset[str]) -> int:
    """1 for the telling words of one category, as Y and 1 are; -1 for opposites; else 0."""
    if agreement := sum(map(polarity, first)) * sum(map(polarity, second)):
        return 1 if agreement > 0 else -1
    shorter, longer = sorted((" ".join(sorted(each)) for each in (first, second)), key=len)
    return int(shorter == longer or (bool(shorter) and longer.startswith(shorter)))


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
    as_written = sum(map(_likeness, of_rows, of_columns))
    if sum(map(_likeness, of_rows, of_columns[::-1])) > as_written:
        table = table.with_columns(table.columns[::-1])
    note = f"row {table.rows[0]!r} and column {table.columns[0]!r} are taken as one category"
    return table, [note]
