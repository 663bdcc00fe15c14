"""Find the table in a file, and the columns that are wanted."""

import functools
import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass

from distfree_tools.analysis.files import workbook
from distfree_tools.analysis.files.cells import LONGEST_SHOWN, MOST_LISTED, CellColumn, tidy
from distfree_tools.analysis.files.clues import Clues, column_place, folded
from distfree_tools.analysis.files.decoding import WHITESPACE, Row, decode, split
from distfree_tools.analysis.files.delimiters import DELIMITERS, ROW_NAMES, guess_delimiter
from distfree_tools.analysis.files.margins import ROWS_TO_SEARCH, find_header, refuse_footer
from distfree_tools.errors import UsageError

MOST_ROWS = 5_000_000
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[;,\t]*\n', re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """What the user says of a file; None leaves a point to be worked out."""

    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    skip_footer: int = 0
    decimal_mark: str | None = None
    header_line: int | None = None  # 0 for no header


@dataclass
class Table:
    """`header` is empty where the file has none, and a workbook has no `delimiter`."""

    header: list[str]
    rows: list[Row]
    delimiter: str | None
    notes: list[str]

    @functools.cached_property
    def width(self) -> int:
        """The number of columns."""
        return len(self.header) or max(len(cells) for _, cells in self.rows)

    def place(self, name: str) -> int:
        """A column's position, by its name or else by its number from 1."""
        alike = [place for place, each in enumerate(self.header) if folded(each) == folded(name)]
        places = [place for place in alike if self.header[place] == name] or alike
        if len(places) > 1:
            numbers = " and ".join(str(place + 1) for place in alike)
            raise UsageError(f"columns {numbers} are both named {name!r}; give the number of one")
        place = places[0] if places else column_place(name, self.width)
        if place is None:
            raise UsageError(f"there is no column {name!r}; {self.listing()}")
        return place

    def listing(self) -> str:
        """The columns, for a message."""
        if not self.header:
            return f"there is no header, so give a number from 1 to {self.width}"
        names = ", ".join(repr(each[:LONGEST_SHOWN]) for each in self.header[:MOST_LISTED])
        return f"the columns are {names}"

    def _misfit(self, line: int, length: int) -> UsageError:
        advice = "check --delimiter, quote any decimal commas, and mark missing values"
        if all(len(cells) == self.width + 1 for _, cells in self.rows):
            advice = f"{advice}; {ROW_NAMES}"
        return UsageError(
            f"line {line} has {length} cells, but the table has {self.width} columns; {advice}"
        )

    def column(self, place: int) -> CellColumn:
        """A short row's last cells are empty, unless only spaces part them."""
        width = self.width
        for number, row in self.rows:
            if len(row) != width and (self.delimiter == WHITESPACE or "".join(row[width:]).strip()):
                raise self._misfit(number, len(row))
        heading = self.header[place] if self.header else ""
        cells = [row[place] if place < len(row) else "" for _, row in self.rows]
        return CellColumn(heading or str(place + 1), cells, [number for number, _ in self.rows])

    def every_cell(self) -> CellColumn:
        """A list of values, read across each line."""
        cells = [cell for _, row in self.rows for cell in row]
        return CellColumn("all", cells, [number for number, row in self.rows for _ in row])


def _text_rows(text: str, clues: Clues, layout: Layout) -> tuple[list[Row], str]:
    """The rows, up to one past the limit, and their delimiter."""
    given = layout.delimiter
    first_line = 1
    if declared := _DECLARED_DELIMITER.match(text):
        text = text[declared.end() :]
        given = given or declared[1]
        first_line = 2
    if given:
        delimiter = DELIMITERS.get(given, given)
    else:
        delimiter = guess_delimiter(text, clues, layout.decimal_mark)
    if len(delimiter) != 1 or delimiter in '"\r\n':
        raise UsageError(f"--delimiter must be one character, or one of: {', '.join(DELIMITERS)}")
    return list(itertools.islice(split(text, delimiter, first_line), MOST_ROWS + 1)), delimiter


def _headings(cells: Sequence[str], rows: Sequence[Row]) -> list[str]:
    """A header's cells, less the empty columns that trailing delimiters make."""
    headings = [" ".join(tidy(cell).split()) for cell in cells]
    width = max((place + 1 for place, heading in enumerate(headings) if heading), default=0)
    if width < len(headings):
        for _, row in rows:
            filled = (place + 1 for place in range(width, len(row)) if row[place].strip())
            width = max(filled, default=width)
    return headings[:width]


def read_table(content: bytes, clues: Clues, layout: Layout) -> Table:
    """The table in a text file or a workbook."""
    notes = []
    delimiter = None
    if content.startswith(workbook.SIGNATURE):
        rows, sheet = workbook.sheet_rows(content, layout.sheet, layout.decimal_mark or ".")
        notes.append(f"sheet {sheet!r}")
    else:
        rows, delimiter = _text_rows(decode(content, layout.encoding), clues, layout)
    if len(rows) > MOST_ROWS:
        raise UsageError(f"it has more rows than the limit of {MOST_ROWS:,}")
    place = find_header(rows[:ROWS_TO_SEARCH], clues, layout.header_line)
    header: list[str] = []
    if place is not None:
        line, header = rows[place]
        rows = rows[place + 1 :]
        if place > 0:
            notes.append(f"header on line {line}")
    if layout.skip_footer > 0:
        rows = rows[: -layout.skip_footer]
    if not rows:
        raise UsageError("it holds no data")
    refuse_footer(rows, clues)
    return Table(_headings(header, rows), rows, delimiter, notes)
