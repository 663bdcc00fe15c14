"""From bytes to rows of text cells."""

import codecs
import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, TypeAlias

from distfree_tools.errors import UsageError

Row: TypeAlias = tuple[int, list[str]]  # a line number, and its cells
MOST_BYTES = 200_000_000
MOST_UNPACKED = 500_000_000
WHITESPACE, WHOLE_LINE = " ", "\x1f"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BLANK_LINE = re.compile(r"^(?: +|```\w*)$", re.MULTILINE)  # or a fence, from pasted text
_WORD = re.compile(r'"([^"]*)"|([^ \t\n]+)')


def decode(content: bytes, encoding: str | None) -> str:
    """By the option, a byte-order mark or the zeros of UTF-16; else UTF-8, else cp1252."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise UsageError("this is an old or protected Excel file; save it as plain .xlsx or as CSV")
    known = (
        [encoding] if encoding else [name for mark, name in _MARKS if content.startswith(mark)][:1]
    )
    if not known and content[:2000].count(0) > len(content[:2000]) // 4:
        known = [
            "utf-16-be" if content[:2000:2].count(0) > content[1:2000:2].count(0) else "utf-16-le"
        ]
    for name in known or ("utf-8", "cp1252"):
        try:
            text = content.decode(name)
        except LookupError:
            raise UsageError(f"--encoding {name} is not known") from None
        except UnicodeError:
            continue
        if "\0" not in text:
            return (
                text.lstrip("\ufeff")
                .rstrip("\x1a")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace("\r", "\n")
            )
    raise UsageError(
        "this is not text in a known encoding; if it is text, name that with --encoding"
    )


def split(text: str, delimiter: str, first_line: int = 1) -> Iterator[Row]:
    """The rows of a text. Quoted cells may hold the delimiter, and line breaks."""
    text = _BLANK_LINE.sub("", text)
    if delimiter == WHITESPACE:
        for number, line in enumerate(text.split("\n"), first_line):
            yield number, [quoted or bare for quoted, bare in _WORD.findall(line)]
        return
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = first_line
    try:
        for cells in reader:
            # A stray quote would swallow the rows after it without a word.
            if reader.line_num + first_line - number > 1 and _swallows_rows(cells, delimiter):
                raise UsageError(f"line {number} opens a quote that takes in the rows after it")
            yield number, cells
            number = reader.line_num + first_line
    except csv.Error as error:
        raise UsageError(f"line {number} cannot be read: {error}") from None


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    later = [line for cell in cells for line in cell.split("\n")[1:] if line]
    looks_like_data = (
        line.count(delimiter) >= len(cells) - 1 and re.search(r"\d", line) for line in later
    )
    return bool(later) and all(looks_like_data) and any(delimiter in line for line in later)


def _cell_text(value: Any) -> str:
    """A spreadsheet stores doubles, so a number is its shortest decimal."""
    if isinstance(value, datetime.datetime | datetime.time | datetime.timedelta):
        return f"{value} (a date or time)"
    return "" if value is None else str(value)


def sheet_rows(content: bytes, sheet: str | None) -> tuple[list[Row], str]:
    """The rows of one sheet of an .xlsx file, and that sheet's name."""
    try:
        import openpyxl
    except ImportError:
        raise UsageError("reading .xlsx needs the xlsx extra: pip install openpyxl") from None

    def read(data_only: bool) -> tuple[list[tuple[Any, ...]], str]:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
        visible = [each for each in book.worksheets if sheet or each.sheet_state == "visible"]
        named = [
            each
            for each in visible
            if sheet is None or each.title.strip().casefold() == sheet.strip().casefold()
        ]
        if not named:
            raise UsageError(
                f"there is no sheet {sheet!r}; --sheet may be: {', '.join(book.sheetnames)}"
            )
        for each in named:
            each.reset_dimensions()  # the size that a file declares can be wrong
            rows, cells = [], 0
            for row in each.iter_rows(values_only=True):
                rows.append(row)
                if (cells := cells + len(row) + 1) > MOST_BYTES // 10:
                    raise UsageError(f"the sheet is past the limit of {MOST_BYTES // 10:,} cells")
            if any(value is not None for row in rows for value in row):
                break
        return rows, each.title

    try:
        if (
            sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > MOST_UNPACKED
        ):
            raise UsageError(f"the workbook unpacks past the limit of {MOST_UNPACKED // 10**6} MB")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            rows, name = read(data_only=True)
            if any(None in row for row in rows) or not rows:
                # A formula that was never calculated has no value, and must not pass for missing.
                sheet, formulas = name, read(data_only=False)[0]
                rows = [
                    tuple(f if v is None and _is_uncalculated(f) else v for v, f in zip(*pair))
                    for pair in zip(rows, formulas)
                ]
    except UsageError:
        raise
    except Exception as error:  # a damaged workbook fails in many ways
        raise UsageError(f"this is not a readable .xlsx file: {error}") from None
    return [(number, list(map(_cell_text, row))) for number, row in enumerate(rows, 1)], name


def _is_uncalculated(formula: Any) -> bool:
    return formula is not None and '""' not in str(formula)  # one that can give "" may have done so
