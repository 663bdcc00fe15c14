"""Tell a table's data from the title and header above them, and the totals below."""

import re
import unicodedata
from collections.abc import Sequence

from distfree_tools.analysis.files.cells import MISSING_MARKS, is_value, tidy
from distfree_tools.analysis.files.decoding import Row
from distfree_tools.errors import UsageError

_TOTAL = re.compile(
    r"(grand )?(total[es]?|sum|summe|somme|gesamt|mean|average|median|mittelwert|moyenne):?",
    re.IGNORECASE,
)
_YEAR = re.compile(r"(19|20)[0-9][0-9]")
_MARGIN = 8  # rows


def folded(name: str) -> str:
    """Without letter case or stray spaces."""
    return " ".join(unicodedata.normalize("NFC", tidy(name)).casefold().split())


def is_word(cell: str) -> bool:
    """Neither a value nor a missing mark."""
    return not is_value(cell) and folded(cell) not in MISSING_MARKS


def _headings(rows: Sequence[Row], names: Sequence[str]) -> set[str]:
    """The names that cannot be a column's number: words, and years and the like."""
    width = max((len(cells) for _, cells in rows), default=0)
    return {folded(name) for name in names if not name.isdecimal() or int(name) > width}


def header_place(rows: Sequence[Row], names: Sequence[str]) -> int | None:
    """The widest row that has the names; else the last row of words before the first of data."""
    first_data = next(
        (i for i, (_, cells) in enumerate(rows) if any(map(is_value, cells))), len(rows)
    )
    wanted = _headings(rows, names)
    named = [i for i, (_, cells) in enumerate(rows) if wanted and wanted <= set(map(folded, cells))]
    if named:
        return max(named, key=lambda i: (sum(map(bool, rows[i][1])), -i))
    worded = [
        i
        for i in range(first_data)
        if any(folded(cell) not in MISSING_MARKS for cell in rows[i][1])
    ]
    if not worded:
        return None
    # A row with a missing mark in it is data, even if all its other cells are words.
    headings = [
        i for i in worded if all(folded(cell) not in MISSING_MARKS - {""} for cell in rows[i][1])
    ]
    return max(headings or worded, key=lambda i: (sum(map(bool, rows[i][1])), i))


def _is_years(cells: Sequence[str]) -> bool:
    values = [tidy(cell) for cell in cells if is_value(cell)]
    return len(values) > 1 and all(map(_YEAR.fullmatch, values))


def _may_be_header(cells: Sequence[str], below: Sequence[Row]) -> bool:
    """It has a word over a column of numbers, or years where no row below has."""
    if _is_years(cells) and not any(_is_years(row) for _, row in below):
        return True
    columns = zip(cells, zip(*(row for _, row in below)))
    return any(
        is_word(top) and any(map(is_value, rest)) and not any(map(is_word, rest))
        for top, rest in columns
    )


def find_header(rows: Sequence[Row], names: Sequence[str], line: int | None) -> int | None:
    """The header's place among the first rows: as given by `line`, or as is beyond doubt."""
    if line is not None:
        places = [place for place, (number, _) in enumerate(rows) if number == line]
        if line and not places:
            raise UsageError(f"--header {line}: that line is blank, or not among the first")
        return places[0] if places else None
    place = header_place(rows, names) if rows else None
    is_title = place is None or sum(map(bool, rows[place][1])) == 1
    if is_title and not _headings(rows, names):
        start = 0 if place is None else place + 1
        for spot, (number, cells) in enumerate(rows[start:-2][:_MARGIN], start):
            if len(cells) > 1 and _may_be_header(cells, rows[spot + 1 :]):
                raise UsageError(
                    f"line {number} may be the header; settle it with --header {number}, "
                    "or --header 0 if there is none"
                )
    return place


def refuse_footer(rows: Sequence[Row]) -> None:
    """Raise if the last rows are totals: by their label, or set apart and labelled unlike data."""
    last = rows[-1][1]
    count: int = len(last) > 1 and any(
        _TOTAL.fullmatch(cell.strip())
        and all(cells[spot : spot + 1] != [cell] for _, cells in rows[:-1])
        for spot, cell in enumerate(last)
    )
    for size in range(1, min(_MARGIN, len(rows) - 2) + 1):
        (number, cells), (before, _) = rows[-size], rows[-size - 1]
        if len(cells) < 2 or not is_word(cells[0]):
            break
        if number > before + 1 and all(is_value(row[0]) for _, row in rows[:-size][-200:]):
            count = size
    if count:
        raise UsageError(
            f"line {rows[-count][0]} looks like a row of totals; "
            f"leave it out with --skip-footer {count:d}"
        )
