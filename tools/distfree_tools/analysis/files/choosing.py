"""Which columns hold the values for each test that a command asks for."""

from dataclasses import replace

from distfree.catalog.designs import PVALUES, Design
from distfree_tools.analysis.files import doubts
from distfree_tools.analysis.files.categories import is_answer
from distfree_tools.analysis.files.cells import CellColumn, marks_of, tidy
from distfree_tools.analysis.files.decoding import WHITESPACE
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.analysis.files.sequencing import rising
from distfree_tools.analysis.files.tabular import Table
from distfree_tools.errors import UsageError

EVERY_CELL = "all"


def groups_are_samples(request: FileRequest, design: Design) -> bool:
    """Whether the groups of --by are the samples of one test. Otherwise each has its own test."""
    if request.by is None or request.y or len(request.counts) > 1:
        return False
    return design.has_groups or (design.has_subjects and request.subject is not None)


def is_list(table: Table) -> bool:
    """Whether the values run across the lines, with no columns."""
    is_ragged = table.delimiter == WHITESPACE and len({len(cells) for _, cells in table.rows}) > 1
    return is_ragged or len(table.rows) == 1


def _names_for_each_test(request: FileRequest) -> list[list[str]]:
    """Each --x has a test: with the one --y, or with the --y that has the same place."""
    if len(request.x) <= 1:
        return [request.value_columns]
    if len(request.y) <= 1:
        return [[name, *request.y] for name in request.x]
    if len(request.y) != len(request.x):
        raise UsageError("each --x has a test of its own, so give one --y for all, or one for each")
    return [[x, y] for x, y in zip(request.x, request.y)]


def _spare_places(table: Table, request: FileRequest) -> list[int]:
    taken = set(map(table.place, request.helping_columns))
    if doubts.has_row_names(table):
        taken.add(0)
    return [place for place in range(table.width) if place not in taken]


def spare_columns(table: Table, request: FileRequest) -> list[CellColumn]:
    """The columns that no flag but --x or --y has taken, less any names of the rows."""
    return list(map(table.column, _spare_places(table, request)))


def with_likely_subject(table: Table, request: FileRequest) -> FileRequest:
    """Blocks need no --subject if one column plainly names them."""
    if request.subject is not None or request.counts:
        return request
    taken = set(map(table.place, (*request.value_columns, *request.helping_columns)))
    places = [
        place
        for place in range(table.width)
        if place not in taken
        and doubts.names_blocks(table.column(place), place == 0 and request.by is None)
    ]
    if len(places) != 1 or (request.by is not None and len(request.value_columns) > 1):
        return request
    return replace(request, subject=table.column(places[0]).name)


def refuse_numbered_header(table: Table, request: FileRequest) -> None:
    """Above rows that start with a name, doses or grades may head the columns."""
    if table.header or request.header is not None or len(table.rows) < 3:
        return
    (line, (corner, *cells)), *below = table.rows
    is_named = not any(marks_of(tidy(row[0])) for _, row in table.rows)
    is_rising = len(cells) > 1 and rising(cells) == list(range(len(cells)))
    has_corner = not corner.strip() and all(row[0].strip() for _, row in below)
    if has_corner or (is_named and is_rising):
        raise UsageError(
            f"line {line} may be the header; settle it with --header {line}, "
            "or --header 0 if there is none"
        )


def _treatments(table: Table, columns: list[CellColumn]) -> list[CellColumn]:
    """All the columns, unless one may be something else."""
    for column in columns:
        is_labels = doubts.looks_like_labels(column) and not is_answer(column.name)
        is_labels = is_labels or (
            column.place == 0 and doubts.may_number_blocks(column, columns[1:])
        )
        is_labels = is_labels and bool(table.header)
        if doubts.is_headed_summary(column):
            raise UsageError(
                f"column {column.name!r} may sum up the others; name the treatments with --groups; "
                f"{table.listing()}"
            )
        if is_labels or doubts.may_be_no_treatment(column, len(columns)):
            flag = "--counts" if doubts.is_headed_counts(column) else "--subject or --by"
            raise UsageError(
                f"column {column.name!r} may not be a treatment; give it as {flag}, "
                f"or name the treatments with --groups; {table.listing()}"
            )
    if not columns:
        raise UsageError(f"no column is left for the values; {table.listing()}")
    return columns


def _unnamed_columns(table: Table, request: FileRequest, design: Design) -> list[CellColumn]:
    """The columns that no flag has taken, if they are as many as the design takes."""
    is_one_column = groups_are_samples(request, design) or len(request.counts) > 1
    needed = 1 if is_one_column else design.least
    places = _spare_places(table, request)
    if design.has_blocks and not is_one_column:
        return _treatments(table, list(map(table.column, places)))
    if len(places) == needed:
        return list(map(table.column, places))
    if not is_one_column and design.most is None and len(places) > needed:
        columns = list(map(table.column, places))
        if not any(map(doubts.looks_like_labels, columns)):
            return columns
    if design is PVALUES:
        headed = list(filter(doubts.is_headed_pvalues, map(table.column, places)))
        if len(headed) == 1:
            return headed
    if design.least > 1 and not is_one_column:
        how = "say which columns with --x and --y, or --groups, or split one with --x and --by"
        raise UsageError(f"{how}; {table.listing()}")
    every = "" if table.header else f", or --x {EVERY_CELL} for one list of every cell"
    raise UsageError(f"say which column with --x; {table.listing()}{every}")


def value_columns(table: Table, request: FileRequest, design: Design) -> list[list[CellColumn]]:
    """The columns of each test."""
    names = request.value_columns
    is_row_of_counts = design.is_counts and len(table.rows) == 1 and not names
    has_columns = bool(table.header) and not is_row_of_counts
    may_be_list = not has_columns and design.least == 1 and not request.helping_columns
    if may_be_list and (names == [EVERY_CELL] or (not names and is_list(table))):
        return [[table.every_cell()]]
    if not names:
        return [_unnamed_columns(table, request, design)]
    return [list(map(table.named, each)) for each in _names_for_each_test(request)]
