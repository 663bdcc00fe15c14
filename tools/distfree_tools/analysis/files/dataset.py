"""The samples that a command's column options pick out of a file."""

import argparse
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from distfree.numbers.reading import Reusable
from distfree_tools.analysis.files.cells import MARKS, Column, NumberReader
from distfree_tools.analysis.files.decoding import WHITESPACE
from distfree_tools.analysis.files.tabular import DELIMITERS, Layout, Table, read_table
from distfree_tools.errors import UsageError
from distfree_tools.storage import loading

_CELLS_AS_EVIDENCE = 500


@dataclass(frozen=True)
class Dataset:
    """`samples` hold decimal text, or None for a missing value."""

    source: str
    names: list[str]
    samples: list[list[str | None]]
    is_grouped: bool
    unlabelled: int
    notes: list[str]

    def to_dict(self) -> dict[str, Any]:
        """What was read, for a JSON result."""
        missing = [sample.count(None) for sample in self.samples]
        about = {"source": self.source, "samples": self.names, "missing": missing}
        return about | {"unlabelled": self.unlabelled, "notes": self.notes}

    def __str__(self) -> str:
        letters = (
            "xy"
            if len(self.names) <= 2
            else [f"group {place + 1}" for place in range(len(self.names))]
        )
        parts = []
        for letter, name, sample in zip(letters, self.names, self.samples):
            missing = sample.count(None)
            parts.append(
                f"{letter} = {name} ({len(sample) - missing:,} values"
                f"{f', {missing:,} missing' * bool(missing)})"
            )
        dropped = [f"rows dropped for want of a group: {self.unlabelled:,}"] * bool(self.unlabelled)
        return f"{self.source}: {'; '.join([*parts, *dropped, *self.notes])}"


def words(text: str) -> list[str]:
    """An argument that lists names with commas between."""
    return [word.strip() for word in text.split(",")]


def add_file_arguments(parser: argparse.ArgumentParser) -> None:
    """FILE, its columns, and what may have to be said about it."""
    parser.add_argument(
        "file",
        nargs="?",
        default="-",
        metavar="FILE",
        help="CSV, TSV, a list of numbers or .xlsx; - or nothing for standard input",
    )
    add = parser.add_argument_group(
        "columns", "A column is given by its name, or its number from 1."
    ).add_argument
    add("--x", metavar="COLUMN", help='the values; "all" for every cell of a file without a header')
    add(
        "--y",
        action="append",
        default=[],
        metavar="COLUMN",
        help="the second sample; repeat it for more groups",
    )
    add("--by", metavar="COLUMN", help="split --x into groups, in order of first appearance")
    add("--groups", type=words, metavar="A,B", help="the groups of --by to use, in this order")
    add(
        "--order",
        type=words,
        metavar="LOW,...,HIGH",
        help="the values are these ordinal categories",
    )
    add = parser.add_argument_group("the file").add_argument
    add(
        "--decimal",
        type=lambda text: {".": "point", ",": "comma"}.get(text, text),
        choices=MARKS,
        help="the decimal mark",
    )
    add("--delimiter", help=f"one character, or: {', '.join(DELIMITERS)}")
    add("--encoding", help="default: UTF-8, UTF-16 or cp1252, whichever fits")
    add("--sheet", help="of an .xlsx file (default: the first with data)")
    add(
        "--missing",
        action="append",
        default=[],
        metavar="TEXT",
        help="another mark for a missing value; may be repeated",
    )
    add("--header", type=int, metavar="LINE", help="the line of the column names; 0 for none")
    add(
        "--skip-footer",
        type=int,
        default=0,
        metavar="ROWS",
        help="leave out this many rows at the end",
    )


def _value_columns(table: Table, arguments: argparse.Namespace, needed: int) -> list[Column]:
    names = [name for name in (arguments.x, *arguments.y) if name is not None]
    if arguments.x is None and arguments.y:
        raise UsageError("--y needs --x")
    if not table.header and needed == 1 and arguments.by is None and names in ([], ["all"]):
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
        if arguments.by is None or place != table.place(arguments.by)
    ]
    if len(spare) != (1 if arguments.by else needed):
        every = ", or --x all for one list of every cell" * (not table.header and needed == 1)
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
    values: list[str | None], by: Column, labels: list[str | None], chosen: list[str] | None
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


def _categories(column: Column, labels: list[str | None], order: list[str]) -> list[str | None]:
    names = _matched(labels, order)
    for cell, label in zip(column.cells, labels):
        if label is not None and label not in names:
            raise column.error(cell, "is not listed in --order")
    return [names.get(label) for label in labels]


def _read(arguments: argparse.Namespace, needed: int, source: str) -> Dataset:
    names = [
        name for name in (arguments.x, *arguments.y, arguments.by) if name not in (None, "all")
    ]
    delimiter = arguments.delimiter and arguments.delimiter.replace("\\t", "\t")
    layout = Layout(
        arguments.encoding,
        delimiter,
        arguments.sheet,
        max(arguments.skip_footer, 0),
        arguments.decimal == "comma",
        arguments.header,
    )
    table = read_table(arguments.file, names, layout)
    columns = _value_columns(table, arguments, needed)
    others = (cell for _, cells in table.rows[:_CELLS_AS_EVIDENCE] for cell in cells)
    reader = NumberReader(
        columns, others, arguments.decimal, arguments.missing, table.delimiter != ";"
    )
    if arguments.order:
        samples = [
            _categories(column, reader.labels(column), arguments.order) for column in columns
        ]
    else:
        samples = [reader.numbers(column) for column in columns]
    notes = table.notes + ["decimal comma"] * (reader.mark == ",")
    if arguments.by is None:
        return Dataset(source, [column.name for column in columns], samples, False, 0, notes)
    by = table.column(table.place(arguments.by))
    labels = reader.labels(by)
    groups = _split(samples[0], by, labels, arguments.groups)
    described = [f"{columns[0].name} where {by.name} is {name}" for name in groups]
    return Dataset(source, described, list(groups.values()), True, labels.count(None), notes)


def read_dataset(arguments: argparse.Namespace, needed: int = 1) -> Dataset:
    """`needed` is the number of columns to take when none is named."""
    if arguments.by is not None and arguments.y:
        raise UsageError("give --y or --by, not both")
    if arguments.groups and arguments.by is None:
        raise UsageError("--groups needs --by")
    source = "standard input" if arguments.file == "-" else arguments.file
    try:
        with loading():
            data = _read(arguments, needed, source)
    except UsageError as error:
        is_named = str(error).startswith(("cannot read", f"{source} is"))
        raise UsageError(str(error) if is_named else f"{source}: {error}") from None
    return replace(data, samples=[Reusable(sample) for sample in data.samples])
