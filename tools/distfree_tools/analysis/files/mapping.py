"""From a file to the samples of each test that a command asks for."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from distfree.catalog.designs import BINARY_BLOCKS, BLOCKS, PVALUES, SERIES, STRATA, TRIALS, Design
from distfree.catalog.layouts import AS_ROWS
from distfree_tools.analysis import pointers
from distfree_tools.analysis.files.cells import MARKS, CellColumn, NumberReader, listed
from distfree_tools.analysis.files.choosing import (
    EVERY_CELL,
    refuse_numbered_header,
    value_columns,
    with_likely_subject,
)
from distfree_tools.analysis.files.clues import Clues
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.filtering import used_rows
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.analysis.files.sampling import DatasetMaker
from distfree_tools.analysis.files.successes import TrialsMaker
from distfree_tools.analysis.files.tabular import Grid, Table, find_table, read_grid
from distfree_tools.analysis.files.tallying import CrosstabMaker
from distfree_tools.analysis.files.totals import is_margin_label
from distfree_tools.errors import UnreadableFile, UsageError
from distfree_tools.storage import loading, read_bytes

MOST_BYTES = 200_000_000
_ROWS_AS_EVIDENCE = 500  # of the decimal mark


def _content(file: str) -> bytes:
    if file != "-":
        return read_bytes(Path(file), MOST_BYTES)
    content = sys.stdin.buffer.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES:
        raise UsageError(f"the input is larger than the limit of {MOST_BYTES // 10**6} MB")
    return content


def _refuse_idle_flags(request: FileRequest, design: Design) -> None:
    """Each of these is for some designs only."""
    for flag, is_given, designs in (
        ("--strata", request.strata is not None, [STRATA]),
        ("--time", request.time is not None, [SERIES]),
        ("--success", request.success is not None, [TRIALS, BINARY_BLOCKS]),
        ("--skip-incomplete", request.skip_incomplete, [BLOCKS, BINARY_BLOCKS]),
    ):
        if is_given and design not in designs:
            such = "tests of matched blocks, such as " if BLOCKS in designs else ""
            raise UsageError(f"{flag} is for {such}{pointers.of_designs(designs)}")
    if design is STRATA and request.strata is None:
        raise UsageError("say which column has the strata with --strata")
    if design in (SERIES, PVALUES) and request.counts:
        raise UsageError("here each row is one value, so --counts has no place")


def _refuse_clashes(request: FileRequest, design: Design) -> None:
    if request.y and not request.x:
        raise UsageError("--y needs --x")
    if request.groups and request.by is None and request.x:
        raise UsageError("with --x, --groups needs --by; alone, it names a column for each group")
    if request.subject is not None and (request.counts or design.has_expected):
        raise UsageError("--subject does not go with counts: a count has no one subject")
    if request.order and len(set(request.order)) < len(request.order):
        raise UsageError("--order lists a category twice")
    if len(request.counts) > 1 and (request.y or not design.has_groups):
        raise UsageError(
            "each --counts is an independent group, so several need a test of groups, and no --y"
        )
    if request.ratios is not None and not design.has_expected:
        raise UsageError("--ratios is for a test of fit to counts")
    if request.ratios is not None and request.y:
        raise UsageError("give --y or --ratios, not both")


def _for_counts(request: FileRequest, design: Design) -> FileRequest:
    """Counts to fit need no tallying, unless their categories are named."""
    if design.has_expected and request.counts and not request.value_columns:
        return replace(request, x=request.counts[:1], y=request.counts[1:], counts=())
    return request


def _reader(whole: Table, columns: Sequence[CellColumn], request: FileRequest) -> NumberReader:
    return NumberReader(
        columns,
        others=(cell for _, cells in whole.rows[:_ROWS_AS_EVIDENCE] for cell in cells),
        given_mark=MARKS[request.decimal] if request.decimal else None,
        missing=request.missing,
        expects_points=whole.delimiter != ";",
        percent=request.percent,
    )


def _counted(whole: Table, request: FileRequest, design: Design, source: str) -> list[Dataset]:
    """A table of counts may end in its totals, which are checked and then left out."""
    ends_in_totals = whole.footer == 1 and any(map(is_margin_label, whole.rows[-1][1]))
    table = used_rows(replace(whole, footer=0) if ends_in_totals else whole, request)
    reader = _reader(whole, [], request)
    if design is TRIALS:
        return TrialsMaker(table, reader, request, source).datasets()
    return CrosstabMaker(table, reader, request, design, source).datasets()


def _datasets(
    grid: Grid, clues: Clues, request: FileRequest, design: Design, source: str
) -> list[Dataset]:
    whole = find_table(grid, clues, request)
    if clues.has_columns:
        refuse_numbered_header(whole, request)
    if design.is_counts and design.layout:
        return _counted(whole, request, design, source)
    table = used_rows(whole, request)
    if design.has_blocks:
        request = with_likely_subject(table, request)
    tests = value_columns(table, request, design)
    reader = _reader(whole, [column for columns in tests for column in columns], request)
    return DatasetMaker(table, reader, request, design, source).datasets(tests)


def read_datasets(request: FileRequest, design: Design) -> list[Dataset]:
    """The data of each test: of each --x, and of each group where the groups are not compared."""
    _refuse_idle_flags(request, design)
    _refuse_clashes(request, design)
    request = _for_counts(request, design)
    names = [*request.value_columns, *request.helping_columns]
    clues = Clues(
        [name for name in names if name != EVERY_CELL],
        missing=request.missing,
        categories=() if design.layout is AS_ROWS else request.order or (),  # they may be headings
        has_columns=design.has_blocks or design.layout is AS_ROWS,
        is_whole=design in (BINARY_BLOCKS, TRIALS) or design.layout is AS_ROWS,
    )
    source = "standard input" if request.file == "-" else request.file
    place, elsewhere = source, ""
    try:
        with loading():
            grid = read_grid(_content(request.file), clues, request)
            if grid.other_sheets:
                place = f"{source}, sheet {grid.sheet!r}"
                elsewhere = f"; --sheet may also be: {listed(grid.other_sheets)}"
            if grid.guessed_encoding:
                elsewhere = f"; the encoding was guessed as {grid.guessed_encoding}"
            return _datasets(grid, clues, request, design, source)
    except UnreadableFile:  # it names the file already
        raise
    except UsageError as error:
        raise UsageError(f"{place}: {error}{elsewhere}") from None
