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
    }
)
_PLAIN = re.compile(
    r"[+-]?(?:[0-9]{1,40}|(?:0|[0-9]{4,40})\.[0-9]{1,40}|[0-9]{1,3}\.(?:[0-9]{1,2}|[0-9]{4,40}))"
)


def _pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}([{grouping} '])[0-9]{{3}}(?:\1[0-9]{{3}})*"
    return re.compile(
        rf"[+-]?(?:(?:{whole})(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+)(?:[eE][+-]?[0-9]+)?"
    )


_READINGS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


class CellColumn(NamedTuple):
    """A column's name, its cells, and the line of each."""

    name: str
    cells: Sequence[str]
    lines: Sequence[int]

    def error(self, cell: str, problem: str) -> UsageError:
        """A complaint about the first place where `cell` stands."""
        shown = cell.strip() if len(cell) <= 40 else f"{cell[:37]}..."
        return UsageError(
            f"line {self.lines[self.cells.index(cell)]}, column {self.name!r}: {shown!r} {problem}"
        )


def tidy(cell: str) -> str:
    """Without stray spaces, and with typographic signs made plain."""
    return cell.strip() if cell.isascii() else cell.translate(_CLEAN).strip()


def marks_of(text: str) -> str:
    """The decimal marks under which `text` is a number."""
    return "".join(mark for mark, pattern in _READINGS.items() if pattern.fullmatch(text))


def is_value(cell: str) -> bool:
    """Whether a cell looks like data, good or bad, rather than a heading."""
    text = tidy(cell)
    return bool(
        marks_of(text)
        or re.fullmatch(r"[<>=≤≥~$€£(]+ ?[-\d.,]+\)?|[-+]?[\d.,]*\d[\d.,]* ?[%*?]?", text)
    )


def _evidence(cells: Iterable[str]) -> dict[str, str]:
    """For each decimal mark, a cell that is a number only under it."""
    found: dict[str, str] = {}
    for cell in cells:
        if "," in cell or ("." in cell and "." not in found):
            marks = marks_of(tidy(cell))
            if len(marks) == 1:
                found.setdefault(marks, cell)
    return found


class NumberReader:
    """Reads the columns of one file under one decimal mark."""

    def __init__(
        self,
        columns: Sequence[CellColumn],
        others: Iterable[str],
        decimal: str | None,
        missing: Collection[str],
        expects_points: bool,
    ) -> None:
        """`others` are cells of unused columns. In a semicolon file 1.234 may well be 1234."""
        self._missing = MISSING_MARKS | {tidy(mark).casefold() for mark in missing}
        self._is_given, self._expects_points = decimal is not None, expects_points
        self.mark = MARKS.get(decimal or "")
        if self.mark is None:
            seen = {
                mark: (column, cell)
                for column in columns
                for mark, cell in _evidence(dict.fromkeys(column.cells)).items()
            }
            if len(seen) > 1:
                column, cell = seen[","]
                raise column.error(
                    cell,
                    f"has a decimal comma, but {seen['.'][1].strip()!r} has a point; "
                    "mend one, or settle it with --decimal",
                )
            marks = list(seen or _evidence(others))
            self.mark = marks[0] if len(marks) == 1 else None

    def _read(self, column: CellColumn, cell: str) -> str | None:
        if self.mark != "," and _PLAIN.fullmatch(cell):
            return cell
        text = tidy(cell)
        if text.casefold() in self._missing:
            return None
        marks, mark = marks_of(text), self.mark or "."
        if len(marks) == 2 and ("," in text or "." in text) and not self._is_given:
            # Other cells can show a mark to be decimal, but never that it parts thousands.
            own = "," if "," in text else "."
            if self.mark != own and not (own == "." and self.mark is None and self._expects_points):
                raise column.error(
                    cell,
                    "may be a decimal or a number of thousands; "
                    "settle it with --decimal point or --decimal comma",
                )
        if mark in marks:
            text = re.sub(f"[ '{'.' if mark == ',' else ','}]", "", text).replace(",", ".")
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
