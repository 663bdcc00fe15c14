"""From cells to decimal text, settling what a comma or a point means."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from distfree import DistfreeError
from distfree.numbers.exact import to_ratio
from distfree_tools.errors import UsageError

MISSING_MARKS = frozenset(("", "na", "n/a", "#n/a", "nan", "null", "*", "."))
MARKS = {"point": ".", "comma": ","}
LONGEST_SHOWN = 40  # characters of a cell, in a message
MOST_LISTED = 30  # names, in a message
_FULL_WIDTH = {unicodedata.lookup(f"FULLWIDTH {unicodedata.name(c)}"): c for c in "0123456789+-.,"}
_CLEAN = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "\xa0": " ",
        "\u202f": " ",
        "\u2009": " ",
        "’": "'",
        "\u200b": None,
        "\ufeff": None,
        **_FULL_WIDTH,
    }
)
# The usual cell, which is within the limits and cannot have a thousands point as 1.234 can.
_PLAIN = re.compile(
    r"[+-]?(?:[0-9]{1,40}|(?:0|[0-9]{4,40})\.[0-9]{1,40}|[0-9]{1,3}\.(?:[0-9]{1,2}|[0-9]{4,40}))"
)


def _pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}([{grouping} '])[0-9]{{3}}(?:\1[0-9]{{3}})*"
    return re.compile(
        rf"[+-]?(?:(?:{whole})(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+)(?:[eE][+-]?[0-9]+)?"
    )


_READINGS = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_TO_DECIMAL_TEXT = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}


class CellColumn(NamedTuple):
    """A column's name, its cells, and the line of each."""

    name: str
    cells: Sequence[str]
    lines: Sequence[int]

    def error(self, cell: str, problem: str) -> UsageError:
        """A complaint about the first place where `cell` stands."""
        shown = cell.strip() if len(cell) <= LONGEST_SHOWN else f"{cell[: LONGEST_SHOWN - 3]}..."
        line = self.lines[self.cells.index(cell)]
        return UsageError(f"line {line}, column {self.name!r}: {shown!r} {problem}")


def tidy(cell: str) -> str:
    """Without stray spaces, and with typographic signs made plain."""
    return cell.strip() if cell.isascii() else cell.translate(_CLEAN).strip()


def marks_of(text: str) -> str:
    """The decimal marks under which `text` is a number."""
    return "".join(mark for mark, pattern in _READINGS.items() if pattern.fullmatch(text))


def _evidence(cells: Iterable[str]) -> dict[str, str]:
    """For each decimal mark, a cell that is a number only under it."""
    found: dict[str, str] = {}
    for cell in cells:
        if "," in cell or ("." in cell and "." not in found):
            marks = marks_of(tidy(cell))
            if len(marks) == 1:
                found.setdefault(marks, cell)
    return found


def _shown_mark(columns: Sequence[CellColumn], others: Iterable[str]) -> str | None:
    """The decimal mark that the columns show, or else the other cells."""
    seen = {
        mark: (column, cell)
        for column in columns
        for mark, cell in _evidence(dict.fromkeys(column.cells)).items()
    }
    if len(seen) > 1:
        column, with_comma = seen[","]
        _, with_point = seen["."]
        raise column.error(
            with_comma,
            f"has a decimal comma, but {with_point.strip()!r} has a point; "
            "mend one, or settle it with --decimal",
        )
    marks = list(seen or _evidence(others))
    return marks[0] if len(marks) == 1 else None


class NumberReader:
    """Reads the columns of one file under one decimal mark."""

    def __init__(
        self,
        columns: Sequence[CellColumn],
        others: Iterable[str],
        *,
        given_mark: str | None,
        missing: Collection[str],
        expects_points: bool,
    ) -> None:
        """`others` are cells of unused columns. In a semicolon file 1.234 may well be 1234."""
        self._missing = MISSING_MARKS | {tidy(mark).casefold() for mark in missing}
        self._is_given = given_mark is not None
        self.mark = given_mark or _shown_mark(columns, others)
        if self.mark is None and expects_points:
            self.mark = "."

    def _is_in_doubt(self, text: str, marks: str) -> bool:
        """Other cells can show a mark to be decimal, but never that it parts thousands."""
        if self._is_given or len(marks) < len(MARKS):
            return False
        return any(mark in text and mark != self.mark for mark in marks)

    def _read(self, column: CellColumn, cell: str) -> str | None:
        if self.mark != "," and _PLAIN.fullmatch(cell):
            return cell
        text = tidy(cell)
        if text.casefold() in self._missing:
            return None
        marks = marks_of(text)
        if self._is_in_doubt(text, marks):
            raise column.error(
                cell,
                "may be a decimal or a number of thousands; "
                "settle it with --decimal point or --decimal comma",
            )
        mark = self.mark or "."
        if mark in marks:
            text = text.translate(_TO_DECIMAL_TEXT[mark])
        elif text.lstrip("+-").casefold() not in ("inf", "infinity"):
            hint = "check --decimal" if marks else "mend it, or drop such cells with --missing"
            raise column.error(cell, f"is not a number; {hint}")
        try:
            to_ratio(text)
        except DistfreeError as error:
            raise column.error(cell, str(error)) from None
        return text

    def numbers(self, column: CellColumn) -> list[str | None]:
        """Decimal text for each cell; None where it is missing."""
        extra = self._missing - MISSING_MARKS
        read = {
            cell: None if cell in extra else self._read(column, cell)
            for cell in dict.fromkeys(column.cells)
        }
        return [read[cell] for cell in column.cells]

    def labels(self, column: CellColumn) -> list[str | None]:
        """Tidy text for each cell; None where it is missing."""
        read = {
            cell: " ".join(unicodedata.normalize("NFC", tidy(cell)).split())
            for cell in set(column.cells)
        }
        return [
            None if read[cell].casefold() in self._missing else read[cell] for cell in column.cells
        ]
