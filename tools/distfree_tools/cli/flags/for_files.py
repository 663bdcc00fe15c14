"""Flags that pick samples out of a user's file."""

import argparse
import csv
import dataclasses
import re
from typing import get_args

from distfree_tools.analysis.files.cells import MARKS
from distfree_tools.analysis.files.delimiters import DELIMITERS
from distfree_tools.analysis.files.request import FileRequest, PercentScale, RowFilter
from distfree_tools.cli.flags.parser import Once

_FILTER = re.compile(r"(?P<column>.*?[^<>!=\s])\s*(?P<relation>!=|==?)(?P<values>.*)", re.DOTALL)


def words(text: str) -> list[str]:
    """An argument that lists names with commas between. Double quotes keep a name whole.

    >>> words('"No, never", Yes')
    ['No, never', 'Yes']
    """
    try:
        (names,) = csv.reader([" ".join(text.split())], skipinitialspace=True)
    except csv.Error as error:
        raise argparse.ArgumentTypeError(str(error)) from None
    return [name.strip() for name in names or [""]]


def _row_filter(text: str) -> RowFilter:
    found = _FILTER.fullmatch(text)
    if not found:
        raise argparse.ArgumentTypeError(f"expected COLUMN=VALUE or COLUMN!=VALUE, not {text!r}")
    return RowFilter(found["column"], words(found["values"]), keeps=found["relation"] != "!=")


def _add_column_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(
        "columns and rows",
        "A column is given by its name, or its number from 1. In a list, put a name that has a "
        "comma in double quotes.",
    ).add_argument
    add(
        "--x",
        action="append",
        metavar="COLUMN",
        help='the values; repeat it for a test of each; "all" for every cell of a file without a '
        "header (default: the columns that no flag names, if the test takes that many)",
    )
    add(
        "--y",
        action="append",
        default=[],
        metavar="COLUMN",
        help="the second sample, or the expected counts; repeat it for more groups",
    )
    add(
        "--by",
        action=Once,
        metavar="COLUMN",
        help="split --x into groups to compare; with --y, or if the test takes no groups, "
        "give a result for each",
    )
    add(
        "--groups",
        action=Once,
        type=words,
        metavar="A,B",
        help="the groups of --by to use, in this order (default: all, as they first appear); "
        "without --by, a column for each group",
    )
    add(
        "--subject",
        action=Once,
        metavar="COLUMN",
        help="the id that matches the rows of the groups of --by, for a paired test or blocks",
    )
    add("--strata", action=Once, metavar="COLUMN", help="compare the groups within each of these")
    add(
        "--time",
        action=Once,
        metavar="COLUMN",
        help="the numbers or dates that put a series in order (default: the order of the rows)",
    )
    add(
        "--success",
        action=Once,
        type=words,
        metavar="OUTCOME",
        help="the outcome, or list of them, that is a success (default: yes, true or 1)",
    )
    add(
        "--skip-incomplete",
        action="store_true",
        help="drop the blocks that lack a row or a cell, and name them (default: refuse them)",
    )
    add(
        "--counts",
        action="append",
        default=[],
        metavar="COLUMN",
        help="how many each row stands for (default: one); repeat it where each group has a column",
    )
    add(
        "--ratios",
        action=Once,
        metavar="9:3:3:1",
        help="the ratios that counts are expected in, or a column of them (default: all equal)",
    )
    add(
        "--where",
        action="append",
        default=[],
        type=_row_filter,
        metavar="COLUMN=VALUE",
        help="keep only the rows with this value, or one of a list; != leaves them out; "
        "may be repeated (default: all rows)",
    )
    add(
        "--order",
        action=Once,
        type=words,
        metavar="LOW,...,HIGH",
        help="the values are these categories, in this order (default: they are numbers)",
    )


def _add_layout_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the file").add_argument
    found = "(default: worked out from the file)"
    add(
        "--decimal",
        type=lambda text: {".": "point", ",": "comma"}.get(text, text),
        choices=MARKS,
        help=f"the decimal mark {found}",
    )
    add(
        "--percent",
        choices=get_args(PercentScale),
        help="read 12.5%% as 12.5, or as 0.125 (default: shown, unless plain numbers are mixed in)",
    )
    add(
        "--delimiter",
        type=lambda text: text.replace("\\t", "\t"),
        help=f"one character, or: {', '.join(DELIMITERS)} {found}",
    )
    add("--encoding", help="of a text file (default: UTF-8, UTF-16 or cp1252, whichever fits)")
    add(
        "--sheet",
        action=Once,
        help="of an .xlsx file, by name or number (default: the first that has the data)",
    )
    add(
        "--missing",
        action="append",
        default=[],
        metavar="TEXT",
        help="a mark for a missing value, besides NA and the like; may be repeated",
    )
    add("--header", type=int, metavar="LINE", help=f"the line of the names; 0 for none {found}")
    add("--header-rows", type=int, metavar="ROWS", help=f"how many the header has {found}")
    add(
        "--row-names",
        action="store_true",
        help="each row starts with a name that has no heading (default: only if quoted as R does)",
    )
    add(
        "--skip-footer",
        type=int,
        default=0,
        metavar="ROWS",
        help="leave out this many rows at the end",
    )
    add(
        "--skip-hidden",
        action="store_true",
        help="leave out a sheet's hidden and filtered rows (default: use them, and say so)",
    )


def add_file_arguments(parser: argparse.ArgumentParser) -> None:
    """FILE, its columns, and what may have to be said about it."""
    parser.add_argument(
        "file",
        nargs="?",
        default="-",
        metavar="FILE",
        help="CSV, TSV, a list of numbers or .xlsx; - or nothing for standard input",
    )
    _add_column_arguments(parser)
    _add_layout_arguments(parser)


def file_request(arguments: argparse.Namespace) -> FileRequest:
    """What those flags ask for."""
    given = {each.name: getattr(arguments, each.name) for each in dataclasses.fields(FileRequest)}
    given["x"] = arguments.x or []
    given["skip_footer"] = max(arguments.skip_footer, 0)
    return FileRequest(**given)
