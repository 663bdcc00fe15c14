"""What a command line tells of a file: the columns that it has, and which cells are data."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from distfree_tools.analysis.files.cells import MISSING_MARKS, marks_of, tidy

_LOOKS_LIKE_VALUE = re.compile(
    r"""[<>=≤≥~$€£(]+\ ?[-\d.,]+\)?        # <0.5, $3, (4.7)
    | [-+]?[.,]*\d[\d.,]*\ ?[-%*?]?        # 12%, 4.7-
    | [-+]?inf(?:inity)?
    | \#(?:div/0!|value!|ref!|num!|null!|name\?)""",
    re.VERBOSE | re.IGNORECASE,
)
_COLUMN_NUMBER = re.compile(r"\d{1,9}")
_SODIUM = "Na"  # as a heading, not the missing mark NA


def folded(name: str) -> str:
    """Without letter case or stray spaces."""
    return " ".join(unicodedata.normalize("NFC", tidy(name)).casefold().split())


def column_place(name: str, width: int) -> int | None:
    """The position from 0, if `name` can be the number of one of `width` columns."""
    if _COLUMN_NUMBER.fullmatch(name) and 1 <= int(name) <= width:
        return int(name) - 1
    return None


class Clues:
    """Sorts cells into values, missing marks and words. Only words make a title or a header."""

    def __init__(
        self,
        names: Sequence[str],
        missing: Iterable[str],
        categories: Iterable[str],
        *,
        has_columns: bool = False,
        is_whole: bool = False,
    ) -> None:
        """`names` are the columns that are asked for, by name or by number.

        The design may say that the file `has_columns`, and that each number `is_whole`.
        """
        self.names = names
        self.has_columns, self.is_whole = has_columns, is_whole
        self._missing = MISSING_MARKS | set(map(folded, missing))
        self._categories = set(map(folded, categories))

    def headings(self, width: int) -> set[str]:
        """The names that cannot be a column's number: words, and years and the like."""
        return {folded(name) for name in self.names if column_place(name, width) is None}

    def is_number(self, cell: str) -> bool:
        """Whether a cell is a number, under either decimal mark."""
        return bool(marks_of(tidy(cell)))

    def is_value(self, cell: str) -> bool:
        """Whether a cell looks like data, good or bad."""
        text = tidy(cell)
        if self.is_number(text) or _LOOKS_LIKE_VALUE.fullmatch(text):
            return True
        return folded(text) in self._categories

    def is_word(self, cell: str) -> bool:
        """Neither a value nor a missing mark."""
        if self.is_value(cell):
            return False
        return folded(cell) not in self._missing or tidy(cell) == _SODIUM
