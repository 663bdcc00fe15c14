"""The samples that a command's column options pick out of a file."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from distfree.numbers.reading import Reusable
from distfree_tools.analysis.files.cells import MARKS, MOST_LISTED, CellColumn, NumberReader, tidy
from distfree_tools.analysis.files.clues import Clues, folded
from distfree_tools.analysis.files.decoding import WHITESPACE
from distfree_tools.analysis.files.tabular import Layout, Table, read_table
from distfree_tools.errors import UnreadableFile, UsageError
from distfree_tools.storage import loading, read_bytes

MOST_BYTES = 200_000_000
_ROWS_AS_EVIDENCE = 500  # of the decimal mark


@dataclass(frozen=True, kw_only=True)
class FileRequest:
    """A file, the columns wanted, and what the user says of it. Each is named as its flag is."""

    file: str  # "-" for standard input
    x: str | None = None
    y: Sequence[str] = ()
    by: str | None = None
    groups: list[str] | None = None
    order: list[str] | None = None
    decimal: str | None = None
    delimiter: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    missing: Sequence[str] = ()
    header: int | None = None
    skip_footer: int = 0


@dataclass(frozen=True)
class Dataset:
    """`samples` hold decimal text, or None for a missing value."""

    source: str
    names: list[str]
    samples: list[list[str | None]]
    is_grouped: bool
    unlabelled: int
    notes: list[str]

    def to_dict(self) -> dict[str, object]:
        """What was read, for a JSON result."""
        return {
            "source": self.source,
            "samples": self.names,
            "missing": [sample.count(None) for sample in self.samples],
            "unlabelled": self.unlabelled,
            "notes": self.notes,
        }

    def __str__(self) -> str:
        symbols = ["x", "y"]
        if len(self.names) > len(symbols):
            symbols = [f"group {place + 1}" for place in range(len(self.names))]
        parts = [
            f"{symbol} = {name} ({_counts(sample)})"
            for symbol, name, sample in zip(symbols, self.names, self.samples)
        ]
        if self.unlabelled:
            parts.append(f"rows dropped for want of a group: {self.unlabelled:,}")
        return f"{self.source}: {'; '.join([*parts, *self.notes])}"


def _counts(sample: Sequence[str | None]) -> str:
    missing = sample.count(None)
    values = f"{len(sample) - missing:,} values"
    return f"{values}, {missing:,} missing" if missing else values


def _is_list(table: Table) -> bool:
    """Whether the values run across the lines, with no columns."""
    is_ragged = table.delimiter == WHITESPACE and len({len(cells) for _, cells in table.rows}) > 1
    return is_ragged or len(table.rows) == 1


def _value_columns(table: Table, request: FileRequest, needed: int) -> list[CellColumn]:
    names = [name for name in (request.x, *request.y) if name is not None]
    if request.x is None and request.y:
        raise UsageError("--y needs --x")
    may_be_list = not table.header and needed == 1
    is_list = names == ["all"] or (not names and _is_list(table))
    if may_be_list and is_list and request.by is None:
        return [table.every_cell()]
    if names:
        return [table.column(table.place(name)) for name in names]
    spare = list(range(table.width))
    if request.by is not None:
        spare.remove(table.place(request.by))
    if len(spare) != (1 if request.by else needed):
        every = ", or --x all for one list of every cell" if may_be_list else ""
        raise UsageError(f"say which column with --x; {table.listing()}{every}")
    return [table.column(place) for place in spare]


def _matched(labels: Sequence[str | None], names: Sequence[str]) -> dict[str | None, str]:
    """Each label's name among `names`, whatever its letter case."""
    exact = {tidy(name): name for name in names}
    alike = {folded(name): name for name in names}
    found = {label: exact.get(label) or alike.get(folded(label)) for label in set(labels) if label}
    return {label: name for label, name in found.items() if name}


def _split(
    values: list[str | None], by: CellColumn, labels: list[str | None], chosen: list[str] | None
) -> dict[str, list[str | None]]:
    present = [label for label in dict.fromkeys(labels) if label is not None]
    listing = ", ".join(present[:MOST_LISTED])
    if chosen is None and len({label.casefold() for label in present}) < len(present):
        raise UsageError(
            f"column {by.name!r} has groups that differ only in case: {listing}; "
            "list them with --groups, where one spelling takes in the others"
        )
    names = _matched(labels, chosen or present)
    groups: dict[str, list[str | None]] = {name: [] for name in chosen or present}
    for value, label in zip(values, labels):
        if label in names:
            groups[names[label]].append(value)
    for name, group in groups.items():
        if not group:
            raise UsageError(f"column {by.name!r} has no group {name!r}; it has: {listing}")
    return groups


def _categories(column: CellColumn, labels: list[str | None], order: list[str]) -> list[str | None]:
    names = _matched(labels, order)
    for cell, label in zip(column.cells, labels):
        if label is not None and label not in names:
            raise column.error(cell, "is not listed in --order")
    return [names.get(label) for label in labels]


def _content(file: str) -> bytes:
    if file != "-":
        return read_bytes(Path(file), MOST_BYTES)
    content = sys.stdin.buffer.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES:
        raise UsageError(f"the input is larger than the limit of {MOST_BYTES // 10**6} MB")
    return content


def _read(request: FileRequest, needed: int, source: str) -> Dataset:
    names = [
        name for name in (request.x, *request.y, request.by) if name is not None and name != "all"
    ]
    clues = Clues(names, missing=request.missing, categories=request.order or ())
    layout = Layout(
        encoding=request.encoding,
        delimiter=request.delimiter,
        sheet=request.sheet,
        skip_footer=request.skip_footer,
        decimal_mark=MARKS[request.decimal] if request.decimal else None,
        header_line=request.header,
    )
    table = read_table(_content(request.file), clues, layout)
    columns = _value_columns(table, request, needed)
    reader = NumberReader(
        columns,
        others=(cell for _, cells in table.rows[:_ROWS_AS_EVIDENCE] for cell in cells),
        given_mark=layout.decimal_mark,
        missing=request.missing,
        expects_points=table.delimiter != ";",
    )
    if request.order:
        samples = [_categories(column, reader.labels(column), request.order) for column in columns]
    else:
        samples = [reader.numbers(column) for column in columns]
    notes = [*table.notes, "decimal comma"] if reader.mark == "," else table.notes
    if request.by is None:
        headings = [column.name for column in columns]
        return Dataset(source, headings, samples, is_grouped=False, unlabelled=0, notes=notes)
    by = table.column(table.place(request.by))
    labels = reader.labels(by)
    groups = _split(samples[0], by, labels, request.groups)
    return Dataset(
        source,
        names=[f"{columns[0].name} where {by.name} is {name}" for name in groups],
        samples=list(groups.values()),
        is_grouped=True,
        unlabelled=labels.count(None),
        notes=notes,
    )


def read_dataset(request: FileRequest, needed: int = 1) -> Dataset:
    """`needed` is the number of columns to take when none is named."""
    if request.by is not None and request.y:
        raise UsageError("give --y or --by, not both")
    if request.groups and request.by is None:
        raise UsageError("--groups needs --by")
    source = "standard input" if request.file == "-" else request.file
    try:
        with loading():
            data = _read(request, needed, source)
    except UnreadableFile:  # it names the file already
        raise
    except UsageError as error:
        raise UsageError(f"{source}: {error}") from None
    return replace(data, samples=[Reusable(sample) for sample in data.samples])
