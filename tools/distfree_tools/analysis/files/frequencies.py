"""Columns of counts: rows that stand for many, tallies of categories, and expected ratios."""

import itertools
import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from distfree import DistfreeError
from distfree.numbers.exact import to_exact, to_ratio
from distfree_tools.analysis.files.cells import CellColumn, NumberReader
from distfree_tools.analysis.files.dataset import Values
from distfree_tools.analysis.files.grouping import Strand
from distfree_tools.errors import UsageError
from distfree_tools.wording import count_of

MOST_EXPANDED = 5_000_000  # values, for all the tests of a command
_MAY_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def read_counts(column: CellColumn, reader: NumberReader) -> list[int | None]:
    """A whole number from 0 up for each cell; None where it is missing."""
    numbers = reader.numbers(column)
    counts: dict[str | None, int] = {}
    for cell, number in dict(zip(column.cells, numbers)).items():
        if number is None:
            continue
        numerator, denominator = to_ratio(number)
        is_in_doubt = _MAY_BE_THOUSANDS.fullmatch(cell.strip()) and "." in number
        if is_in_doubt and not reader.is_mark_given:
            raise column.error(cell, "may be a number of thousands; settle it with --decimal")
        if not denominator or numerator < 0 or numerator % denominator or reader.unit_of(column):
            raise column.error(cell, "is not a count")
        counts[number] = numerator // denominator
    return [counts.get(number) for number in numbers]


def require_counts(column: CellColumn, reader: NumberReader) -> list[int]:
    """The same, where none may be missing."""
    counts = read_counts(column, reader)
    if None in counts:
        raise column.error(
            column.cells[counts.index(None)], "is missing; write 0 if there are none"
        )
    return [count or 0 for count in counts]


def weights_of(column: CellColumn, reader: NumberReader) -> tuple[list[int], str]:
    """How many each row stands for, and a note of that."""
    counts = read_counts(column, reader)
    note = f"each row counts as often as column {column.name!r} says"
    if blanks := counts.count(None):
        note += f", with {count_of(blanks, 'missing count')} taken as 0"
    return [count or 0 for count in counts], note


def require_room(strands: Sequence[Strand]) -> None:
    """Raise, before any row is repeated, if the counts make too many values."""
    total = sum(each.counts[row] for each in strands if each.counts for row in each.rows)
    if total > MOST_EXPANDED:
        raise UsageError(f"--counts makes {total:,} values, past the limit of {MOST_EXPANDED:,}")


def expanded(strand: Strand) -> Values:
    """Its values, each as many times as its row counts."""
    if strand.counts is None:
        return [strand.column[row] for row in strand.rows]
    runs = (itertools.repeat(strand.column[row], strand.counts[row]) for row in strand.rows)
    return list(itertools.chain.from_iterable(runs))


def tally(strand: Strand) -> Counter[str | None]:
    """How many there are of each value. No row is repeated for this."""
    found = Counter[str | None]()
    for row in strand.rows:
        found[strand.column[row]] += 1 if strand.counts is None else strand.counts[row]
    return found


def shares_of(ratios: Sequence[str | None], categories: int) -> Values:
    """Ratios, scaled to sum to 1.

    >>> shares_of(["9", "3", "3", "1"], 4)
    ['9/16', '3/16', '3/16', '1/16']
    """
    if len(ratios) != categories:
        raise UsageError(f"there are {categories} counts, but {len(ratios)} ratios")
    parts: list[Fraction] = []
    for ratio in ratios:
        try:
            parts.append(to_exact(ratio, "a ratio"))
        except DistfreeError as error:
            raise UsageError(str(error)) from None
        if parts[-1] <= 0:
            raise UsageError(f"a ratio must be above 0, not {ratio}")
    total = sum(parts)
    return [str(part / total) for part in parts]
