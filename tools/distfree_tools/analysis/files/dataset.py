"""The samples that a command's column options pick out of a file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from distfree.numbers.reading import Reusable
from distfree_tools.analysis.files.cells import CellColumn, NumberReader
from distfree_tools.analysis.files.decoding import WHITESPACE
from distfree_tools.analysis.files.tabular import Layout, Table, read_table
from distfree_tools.errors import UnreadableFile, UsageError
from distfree_tools.storage import loading

_CELLS_AS_EVIDENCE = 500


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
        missing = [sample.count(None) for sample in self.samples]
        return {
            "source": self.source,
            "samples": self.names,
            "missing": missing,
            "unlabelled": self.unlabelled,
            "notes": self.notes,
        }

    def __str__(self) -> str:
        letters = (
            "xy"
            if len(self.names) <= 2
            else [f"group {place + 1}" for place in range(len(self.names))]
        )
        parts = []
        for letter, name, sample in zip(letters, self.names, self.samples):
            missing = sample.count(None)
            gaps = f", {missing:,} missing" if missing else ""
            parts.append(f"{letter} = {name} ({len(sample) - missing:,} values{gaps})")
        if self.unlabelled:
            parts.append(f"rows dropped for want of a group: {self.unlabelled:,}")
        return f"{self.source}: {'; '.join([*parts, *self.notes])}"


def _value_columns(table: Table, request: FileRequest, needed: int) -> list[CellColumn]:
    names = [name for name in (request.x, *request.y) if name is not None]
    if request.x is None and request.y:
        raise UsageError("--y needs --x")
    if not table.header and needed == 1 and request.by is None and names in ([], ["all"]):
        is_ragged = (
            table.delimiter == WHITESPACE and len({len(cells) for _, cells in table.rows}) > 1
        )
        if names or is_ragged or len(table.rows) == 1:
            return [table.every_cell()]
    if names:
        return [table.column(table.place(name)) for name in names]
    spare = [
        place
        for place in range(table.width)
        if request.by is None or place != table.place(request.by)
    ]
    if len(spare) != (1 if request.by else needed):
        may_be_list = not table.header and needed == 1
        every = ", or --x all for one list of every cell" if may_be_list else ""
        raise UsageError(f"say which column with --x; {table.listing()}{every}")
    return [table.column(place) for place in spare]


def _matched(labels: Sequence[str | None], names: Sequence[str]) -> dict[str | None, str]:
    """Each label's name among `names`, whatever its letter case."""
    folded = {name.casefold(): name for name in names}
    found = {
        label: label if label in names else folded.get(label.casefold())
        for label in set(labels)
        if label
    }
    return {label: name for label, name in found.items() if name}


def _split(
    values: list[str | None], by: CellColumn, labels: list[str | None], chosen: list[str] | None
) -> dict[str, list[str | None]]:
    present = [label for label in dict.fromkeys(labels) if label is not None]
    if chosen is None and len({label.casefold() for label in present}) < len(present):
        raise UsageError(
            f"column {by.name!r} has groups that differ only in case: {', '.join(present[:30])}; "
            "list them with --groups, where one spelling takes in the others"
        )
    names = _matched(labels, chosen or present)
    groups: dict[str, list[str | None]] = {name: [] for name in chosen or present}
    for value, label in zip(values, labels):
        if label in names:
            groups[names[label]].append(value)
    for name, group in groups.items():
        if not group:
            raise UsageError(
                f"column {by.name!r} has no group {name!r}; it has: {', '.join(present[:30])}"
            )
    return groups


def _categories(column: CellColumn, labels: list[str | None], order: list[str]) -> list[str | None]:
    names = _matched(labels, order)
    for cell, label in zip(column.cells, labels):
        if label is not None and label not in names:
            raise column.error(cell, "is not listed in --order")
    return [names.get(label) for label in labels]


def _read(request: FileRequest, needed: int, source: str) -> Dataset:
    names = [
        name for name in (request.x, *request.y, request.by) if name is not None and name != "all"
    ]
    layout = Layout(
        encoding=request.encoding,
        delimiter=request.delimiter,
        sheet=request.sheet,
        skip_footer=request.skip_footer,
        has_decimal_commas=request.decimal == "comma",
        header_line=request.header,
    )
    table = read_table(request.file, names, layout)
    columns = _value_columns(table, request, needed)
    others = (cell for _, cells in table.rows[:_CELLS_AS_EVIDENCE] for cell in cells)
    reader = NumberReader(columns, others, request.decimal, request.missing, table.delimiter != ";")
    if request.order:
        samples = [_categories(column, reader.labels(column), request.order) for column in columns]
    else:
        samples = [reader.numbers(column) for column in columns]
    notes = [*table.notes, "decimal comma"] if reader.mark == "," else table.notes
    if request.by is None:
        return Dataset(source, [column.name for column in columns], samples, False, 0, notes)
    by = table.column(table.place(request.by))
    labels = reader.labels(by)
    groups = _split(samples[0], by, labels, request.groups)
    described = [f"{columns[0].name} where {by.name} is {name}" for name in groups]
    return Dataset(source, described, list(groups.values()), True, labels.count(None), notes)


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
