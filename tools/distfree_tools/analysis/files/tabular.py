"""Find the table in a file: its delimiter, and the columns that are wanted."""

import contextlib
import itertools
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from distfree_tools.analysis.files import decoding
from distfree_tools.analysis.files.cells import CellColumn, marks_of, tidy
from distfree_tools.analysis.files.decoding import WHITESPACE, WHOLE_LINE, Row
from distfree_tools.analysis.files.margins import (
    find_header,
    folded,
    header_place,
    is_word,
    refuse_footer,
)
from distfree_tools.errors import UsageError
from distfree_tools.storage import read_bytes

DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|", "space": WHITESPACE}
MOST_ROWS = 5_000_000
_ROWS_TO_SEARCH = 200


@dataclass(frozen=True)
class Layout:
    """What the user says of a file; None leaves a point to be worked out."""

    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    skip_footer: int = 0
    has_decimal_commas: bool = False
    header_line: int | None = None  # 0 for no header


@dataclass
class Table:
    """`header` is empty where the file has none."""

    header: list[str]
    rows: list[Row]
    delimiter: str | None
    notes: list[str] = field(default_factory=list)

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.header) or max(len(cells) for _, cells in self.rows)

    def place(self, name: str) -> int:
        """A column's position, by its name or else by its number from 1."""
        places = [place for place, each in enumerate(self.header) if folded(each) == folded(name)]
        exact = [place for place in places if self.header[place] == name]
        if len(exact or places) > 1:
            numbers = " and ".join(str(place + 1) for place in places)
            raise UsageError(f"columns {numbers} are both named {name!r}; give the number of one")
        if places:
            return (exact or places)[0]
        if name.isdecimal() and 1 <= int(name) <= self.width:
            return int(name) - 1
        raise UsageError(f"there is no column {name!r}; {self.listing()}")

    def listing(self) -> str:
        """The columns, for a message."""
        names = ", ".join(repr(each[:40]) for each in self.header[:30])
        return (
            f"the columns are {names}"
            if names
            else f"there is no header, so give a number from 1 to {self.width}"
        )

    def column(self, place: int) -> CellColumn:
        """A short row's last cells are empty, unless only spaces part them."""
        width, name = self.width, self.header[place] if self.header else ""
        for number, cells in self.rows:
            if len(cells) != width and (
                self.delimiter == WHITESPACE or any(map(str.strip, cells[width:]))
            ):
                raise UsageError(
                    f"line {number} has {len(cells)} cells, but the table has {width} columns; "
                    "check --delimiter, quote any decimal commas, and mark missing values"
                )
        cells = [cells[place] if place < len(cells) else "" for _, cells in self.rows]
        return CellColumn(name or str(place + 1), cells, [number for number, _ in self.rows])

    def every_cell(self) -> CellColumn:
        """A list of values, read across each line."""
        pairs = [(cell, number) for number, cells in self.rows for cell in cells]
        return CellColumn("all", *zip(*pairs))


def _filled(rows: Iterable[Row]) -> Iterable[Row]:
    """Without blank rows and comments. A lone "" is a missing value, not a blank."""
    return (
        (number, cells)
        for number, cells in rows
        if cells
        and (cells == [""] or "".join(cells).strip())
        and not (cells[0].startswith("# ") and number > 1 and len(cells) == 1)
    )


def _fit(head: str, delimiter: str, names: Sequence[str]) -> tuple[bool, bool, bool, float]:
    """Has the header the names, are most rows as wide as it, and how many cells are values?"""
    rows: list[Row] = []
    with contextlib.suppress(UsageError):  # it is raised again if this delimiter is chosen
        rows.extend(itertools.islice(_filled(decoding.split(head, delimiter)), _ROWS_TO_SEARCH))
    place = header_place(rows, names) if rows else None
    header = [] if place is None else rows[place][1]
    body = [
        [not is_word(cell) for cell in cells]
        for _, cells in rows[0 if place is None else place + 1 :]
    ]
    width = len(header) or max(map(len, body), default=0)
    is_list = not header and delimiter == WHITESPACE
    fitting = sum((is_list or len(row) == width) and any(row) for row in body)
    is_split = width > 1 or delimiter == WHOLE_LINE
    has_names = {folded(name) for name in names if not name.isdecimal()} <= set(map(folded, header))
    share = sum(map(sum, body)) / max(sum(map(len, body)), 1)
    return has_names, is_split and 2 * fitting > len(body), is_split, share


def _guess_delimiter(head: str, names: Sequence[str]) -> str:
    return max((*DELIMITERS.values(), WHOLE_LINE), key=lambda each: _fit(head, each, names))


def _may_be_decimal_commas(rows: Sequence[Row], names: Sequence[str]) -> bool:
    """Whether rows like 1,5 without a header could as well be one column as two."""
    if len(rows) < 2 or header_place(rows, names) is not None or "2" in names:
        return False
    return all(len(cells) == 1 or "," in marks_of(tidy(",".join(cells))) for _, cells in rows)


def _text_rows(text: str, names: Sequence[str], layout: Layout) -> tuple[list[Row], str]:
    given, first_line = layout.delimiter, 1
    if declared := re.match(r'"?sep=(.)"?[;,\t]*\n', text, re.IGNORECASE):
        text, given, first_line = text[declared.end() :], given or declared[1], 2
    head = text if len(text) < 200_000 else text[: text.rfind("\n", 0, 200_000) + 1 or 200_000]
    delimiter = DELIMITERS.get(given or "", given) or _guess_delimiter(head, names)
    if len(delimiter) != 1 or delimiter in '"\n':
        raise UsageError(f"--delimiter must be one character, or one of: {', '.join(DELIMITERS)}")
    rows = list(
        itertools.islice(_filled(decoding.split(text, delimiter, first_line)), MOST_ROWS + 1)
    )
    if not given and delimiter == "," and _may_be_decimal_commas(rows[:_ROWS_TO_SEARCH], names):
        if layout.has_decimal_commas:
            return list(_filled(decoding.split(text, WHOLE_LINE))), WHOLE_LINE
        raise UsageError(
            f"line {rows[0][0]}, column 1: the comma may part two columns or be a decimal comma; "
            "settle it with --delimiter comma or --decimal comma"
        )
    return rows, delimiter


def read_table(source: str, names: Sequence[str], layout: Layout) -> Table:
    """The table in a file, or in standard input for "-". `names` help to find its header."""
    content = (
        sys.stdin.buffer.read(decoding.MOST_BYTES + 1)
        if source == "-"
        else read_bytes(Path(source), decoding.MOST_BYTES)
    )
    if len(content) > decoding.MOST_BYTES:
        raise UsageError(f"the input is larger than the limit of {decoding.MOST_BYTES // 10**6} MB")
    notes, delimiter = [], None
    if content.startswith(b"PK\x03\x04"):
        sheet, name = decoding.sheet_rows(content, layout.sheet)
        rows = [row for row in _filled(sheet) if row[1] != [""]]
        notes.append(f"sheet {name!r}")
    else:
        rows, delimiter = _text_rows(decoding.decode(content, layout.encoding), names, layout)
    if len(rows) > MOST_ROWS:
        raise UsageError(f"it has more rows than the limit of {MOST_ROWS:,}")
    place = find_header(rows[:_ROWS_TO_SEARCH], names, layout.header_line)
    header = [] if place is None else [" ".join(tidy(cell).split()) for cell in rows[place][1]]
    if place:
        notes.append(f"header on line {rows[place][0]}")
    rows = rows[0 if place is None else place + 1 : max(len(rows) - layout.skip_footer, 0)]
    if not rows:
        raise UsageError("it holds no data")
    while (
        header
        and not header[-1]
        and not any("".join(cells[len(header) - 1 :]).strip() for _, cells in rows)
    ):
        header.pop()
    refuse_footer(rows)
    return Table(header, rows, delimiter, notes)
