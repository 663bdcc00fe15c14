"""From an .xlsx file to rows of text cells."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from distfree_tools.analysis.files.decoding import Row, without_blanks
from distfree_tools.errors import UsageError

SIGNATURE = b"PK\x03\x04"
MOST_UNPACKED = 500_000_000  # bytes
MOST_CELLS = 20_000_000
_Values: TypeAlias = Sequence[object]  # of one row


class _Sheet(NamedTuple):
    name: str
    rows: list[_Values]


def _within_limit(rows: Iterable[_Values]) -> list[_Values]:
    kept = []
    cells = 0
    for row in rows:
        cells += len(row) + 1  # an empty row takes room too
        if cells > MOST_CELLS:
            raise UsageError(f"the sheet is past the limit of {MOST_CELLS:,} cells")
        kept.append(row)
    return kept


def _read_sheet(content: bytes, name: str | None, *, formulas: bool) -> _Sheet:
    """The sheet of that name; else the first visible one with data."""
    try:
        import openpyxl
    except ImportError:
        raise UsageError("reading .xlsx needs the xlsx extra: pip install openpyxl") from None
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=not formulas)
    if name is None:
        sheets = [each for each in book.worksheets if each.sheet_state == "visible"]
    else:
        wanted = name.strip().casefold()
        sheets = [each for each in book.worksheets if each.title.strip().casefold() == wanted]
    if not sheets:
        lacking = "visible sheet" if name is None else f"sheet {name!r}"
        raise UsageError(f"there is no {lacking}; --sheet may be: {', '.join(book.sheetnames)}")
    for sheet in sheets:
        sheet.reset_dimensions()  # the size that a file declares can be wrong
        rows = _within_limit(sheet.iter_rows(values_only=True))
        if any(value is not None for row in rows for value in row):
            break
    return _Sheet(sheet.title, rows)


def _value_or_formula(value: object, formula: object) -> object:
    """A formula that was never calculated has no value, and must not pass for missing."""
    may_give_empty_text = '""' in str(formula)
    return formula if value is None and not may_give_empty_text else value


def _read(content: bytes, name: str | None) -> _Sheet:
    parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
    if sum(part.file_size for part in parts) > MOST_UNPACKED:
        raise UsageError(f"the workbook unpacks past the limit of {MOST_UNPACKED // 10**6} MB")
    sheet = _read_sheet(content, name, formulas=False)
    if not any(None in row for row in sheet.rows):
        return sheet
    formulas = _read_sheet(content, sheet.name, formulas=True)
    pairs = zip(sheet.rows, formulas.rows)
    return _Sheet(sheet.name, [list(map(_value_or_formula, *pair)) for pair in pairs])


def _cell_text(value: object, decimal_mark: str) -> str:
    """A spreadsheet stores doubles, so a number is its shortest decimal."""
    if value is None:
        return ""
    if isinstance(value, float):
        return repr(value).replace(".", decimal_mark)
    if isinstance(value, datetime.datetime | datetime.time | datetime.timedelta):
        return f"{value} (a date or time)"
    return str(value)


def sheet_rows(content: bytes, name: str | None, decimal_mark: str) -> tuple[list[Row], str]:
    """One sheet's rows that are not blank, and its name. Doubles get `decimal_mark`."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sheet = _read(content, name)
    except UsageError:
        raise
    except Exception as error:  # a damaged workbook fails in many ways
        cause = " ".join(str(error).split())
        raise UsageError(f"this is not a readable .xlsx file: {cause}") from None
    texts = ([_cell_text(value, decimal_mark) for value in row] for row in sheet.rows)
    rows = without_blanks(enumerate(texts, 1))
    return [(number, cells) for number, cells in rows if cells != [""]], sheet.name
