"""Work out what parts a text's cells, and refuse where two readings are as good."""

import contextlib
import itertools
import re
from typing import NamedTuple

from distfree_tools.analysis.files.cells import marks_of, tidy
from distfree_tools.analysis.files.clues import Clues, folded
from distfree_tools.analysis.files.decoding import WHITESPACE, WHOLE_LINE, Row, split
from distfree_tools.analysis.files.margins import ROWS_TO_SEARCH, header_place
from distfree_tools.errors import UsageError

# Of two that fit alike, the earlier is taken.
DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|", "space": WHITESPACE}
ROW_NAMES = "if the rows start with names, as R writes them, say --row-names"
_CHARACTERS_TO_SEARCH = 200_000
_NEVER_IN_NUMBERS = "\t;|"
_ANY_DELIMITER = re.compile(r"[\t;,|]")
_MISPLACED_QUOTE = re.compile(r'^ *"|"[\t;,|]|[\t;,|]"')
_SPACE_IN_NUMBER = re.compile(r"\d \d")
_ROW_NUMBER = re.compile(r" *[1-9][0-9]{0,8} *")
_MOST_TITLES = 2  # lines above a header
_LEAST_NUMBERED_ROWS = 3
_COMMA_IN_NUMBER = re.compile(r"\d,\d")


class _Reading(NamedTuple):
    """The first rows under one delimiter. `header` is empty where there is none."""

    delimiter: str
    header: list[str]
    body: list[Row]
    header_line: int = 0

    @property
    def width(self) -> int:
        return len(self.header) or max((len(cells) for _, cells in self.body), default=0)


class _Fit(NamedTuple):
    """How well a reading fits, the weightiest point first."""

    has_columns: bool
    most_rows_fit: bool
    is_split: bool
    has_sound_quotes: bool
    is_firm: bool
    share_of_data: float


def head_of(text: str) -> str:
    """The start of a text, in whole lines if it can be."""
    if len(text) < _CHARACTERS_TO_SEARCH:
        return text
    start = text[:_CHARACTERS_TO_SEARCH]
    return start.rpartition("\n")[0] or start


def first_rows(head: str, delimiter: str, first_line: int = 1) -> list[Row]:
    """The rows to judge a delimiter by."""
    rows: list[Row] = []
    with contextlib.suppress(UsageError):  # it is raised again if this delimiter is chosen
        rows.extend(itertools.islice(split(head, delimiter, first_line), ROWS_TO_SEARCH))
    return rows


def _read(head: str, delimiter: str, clues: Clues) -> _Reading:
    rows = first_rows(head, delimiter)
    place = header_place(rows, clues)
    if place is None:
        return _Reading(delimiter, [], rows)
    line, header = rows[place]
    return _Reading(delimiter, header, rows[place + 1 :], header_line=line)


def _fitting_rows(reading: _Reading, clues: Clues) -> int:
    """The number of rows that have data, and a length that the table allows."""
    width = reading.width
    if reading.delimiter == WHITESPACE:
        shortest = width if reading.header else 1  # a list's lines may have any length
    else:
        shortest = min(2, width)  # a lone cell says nothing for a delimiter
    rows = [cells for _, cells in reading.body]
    fitting = [cells for cells in rows if shortest <= len(cells) <= width]
    if not reading.header and width > 2 and len(rows[-1]) < shortest:  # the end of a list
        fitting.append(rows[-1])
    return sum(1 for cells in fitting if not all(map(clues.is_word, cells)))


def _is_firm(reading: _Reading, clues: Clues) -> bool:
    """Whether a delimiter that no number holds is in each row, and parts off a column of data."""
    rows = [cells for _, cells in reading.body]
    if reading.delimiter not in _NEVER_IN_NUMBERS or any(len(cells) == 1 for cells in rows):
        return False
    with_words = {place for row in rows for place, cell in enumerate(row) if clues.is_word(cell)}
    with_values = {place for row in rows for place, cell in enumerate(row) if clues.is_value(cell)}
    return bool(with_values - with_words)


def _share_of_data(cells: list[str], clues: Clues) -> float:
    """By letters and digits, so that nothing is gained by cutting a number in two."""
    size = {cell: sum(map(str.isalnum, cell)) for cell in cells}
    total = sum(size[cell] for cell in cells)
    in_words = sum(size[cell] for cell in cells if clues.is_word(cell))
    return 1 - in_words / total if total else 0


def _is_split(reading: _Reading, clues: Clues) -> bool:
    """Whether there are several columns, or a lone one whose heading is no row such as 1.5,ok."""
    if reading.delimiter != WHOLE_LINE:
        return reading.width > 1
    first, *rest = _ANY_DELIMITER.split("".join(reading.header))
    return not rest or clues.is_word(first)


def _fit(reading: _Reading, clues: Clues) -> _Fit:
    is_split = _is_split(reading, clues)
    cells = [cell for _, row in reading.body for cell in row]
    return _Fit(
        has_columns=clues.headings(reading.width) <= set(map(folded, reading.header)),
        most_rows_fit=is_split and 2 * _fitting_rows(reading, clues) > len(reading.body),
        is_split=is_split,
        has_sound_quotes=not any(map(_MISPLACED_QUOTE.search, [*reading.header, *cells])),
        is_firm=_is_firm(reading, clues),
        share_of_data=_share_of_data(cells, clues),
    )


def _refuse_spaced_cells(spaced: _Reading, clues: Clues) -> None:
    """Raise if lines like 1 118 under one heading may be row names and values, or a list."""
    rows = [cells for _, cells in spaced.body]
    if not spaced.header or not rows or any(clues.is_word(cells[-1]) for cells in rows):
        return
    lengths = {len(cells) for cells in rows[:-1] or rows}  # a list's last line may be short
    if len(lengths) > 1 or min(lengths) <= len(spaced.header):
        return
    firsts = [cells[0] for cells in rows]
    may_be_names = len(set(firsts)) == len(firsts)
    may_be_list = all(len(first) == len("999") for first in firsts)
    if may_be_names or may_be_list:
        raise UsageError(
            f"line {spaced.body[0][0]} has more cells than the header, if spaces part them; "
            f"{ROW_NAMES}; if the spaces part thousands, say --delimiter tab"
        )


def _refuse_numbered_rows(parted: _Reading) -> None:
    """Raise if lines like 1,58 and 2,61 under one heading may be row numbers and values."""
    rows = [cells for _, cells in parted.body]
    if len(parted.header) != 1 or len(rows) < _LEAST_NUMBERED_ROWS:
        return
    if not all(len(cells) == 2 and _ROW_NUMBER.fullmatch(cells[0]) for cells in rows):
        return
    if all(int(above[0]) < int(below[0]) for above, below in itertools.pairwise(rows)):
        raise UsageError(
            f"line {parted.body[0][0]} has more cells than the header, if commas part them; "
            f"{ROW_NAMES}; if each line is one number, give its mark with --decimal"
        )


def _lines_as_numbers(head: str, parted: _Reading, clues: Clues) -> list[str]:
    """For each line that is parted, the decimal marks under which it is one number instead.

    There are none where a header or a column's number shows that the columns are meant.
    """
    if len(parted.body) < 2 or clues.headings(1) or clues.is_whole:
        return []
    lines = head.split("\n")
    if parted.header and ", " not in lines[parted.header_line - 1]:  # "mass, kg" may be one heading
        return []
    return [marks_of(tidy(lines[number - 1])) for number, cells in parted.body if len(cells) > 1]


def _parted_or_whole(head: str, parted: _Reading, clues: Clues, decimal_mark: str | None) -> str:
    """Lines like 1,5 or 1 234 could as well be one column as two."""
    marks = _lines_as_numbers(head, parted, clues)
    if not marks or not all(marks):
        return parted.delimiter
    first, _ = parted.body[0]
    if parted.delimiter == "," and all("," in each for each in marks):
        if decimal_mark == ",":
            return WHOLE_LINE
        raise UsageError(
            f"line {first}, column 1: the comma may part two columns or be a decimal comma; "
            "settle it with --delimiter comma or --decimal comma"
        )
    if clues.names:
        name = "comma" if parted.delimiter == "," else "space"
        raise UsageError(
            f"line {first}, column 1: the {name} may part columns or thousands; "
            f"settle it with --delimiter {name}, or --delimiter tab for one column"
        )
    return parted.delimiter


def _possible(head: str, clues: Clues) -> list[str]:
    """A file of categories may have no number to judge by, so its rows' lengths must tell."""
    every = [*DELIMITERS.values()] if clues.has_columns else [*DELIMITERS.values(), WHOLE_LINE]
    if not clues.is_whole:
        return every
    rows = {each: [cells for _, cells in first_rows(head, each)] for each in DELIMITERS.values()}
    for titles in range(_MOST_TITLES + 1):
        lengths = {each: list(map(len, cells[titles:])) for each, cells in rows.items()}
        even = [each for each, own in lengths.items() if len(own) > 1 and 1 < min(own) == max(own)]
        if titles and not clues.has_columns:  # it may be the heading of one column of phrases
            even = [each for each in even if each != WHITESPACE]
        if even:
            return even
    has_values = any(clues.is_value(cell) for cells in rows[WHITESPACE] for cell in cells)
    return [each for each in every if has_values or each != WHITESPACE]


def guess_delimiter(text: str, clues: Clues, decimal_mark: str | None) -> str:
    """The delimiter that fits the first rows best; WHOLE_LINE for a lone column."""
    head = head_of(text)
    readings = {each: _read(head, each, clues) for each in (*DELIMITERS.values(), WHOLE_LINE)}
    fits = {each: _fit(reading, clues) for each, reading in readings.items()}
    best = max(_possible(head, clues), key=lambda each: fits[each])
    if best == WHOLE_LINE:
        _refuse_spaced_cells(readings[WHITESPACE], clues)
        if decimal_mark is None:
            _refuse_numbered_rows(readings[","])
    is_tied = best == "," and fits[WHITESPACE] == fits[","]
    if is_tied and _SPACE_IN_NUMBER.search(head) and _COMMA_IN_NUMBER.search(head):
        raise UsageError(
            "commas or spaces may part the cells; "
            "settle it with --delimiter comma or --delimiter space"
        )
    if best in (",", WHITESPACE):
        return _parted_or_whole(head, readings[best], clues, decimal_mark)
    return best
