"""Flags that pick samples out of a user's file."""

import argparse

from distfree_tools.analysis.files.cells import MARKS
from distfree_tools.analysis.files.dataset import FileRequest
from distfree_tools.analysis.files.delimiters import DELIMITERS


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


def file_request(arguments: argparse.Namespace) -> FileRequest:
    """What those flags ask for."""
    return FileRequest(
        file=arguments.file,
        x=arguments.x,
        y=arguments.y,
        by=arguments.by,
        groups=arguments.groups,
        order=arguments.order,
        decimal=arguments.decimal,
        delimiter=arguments.delimiter and arguments.delimiter.replace("\\t", "\t"),
        encoding=arguments.encoding,
        sheet=arguments.sheet,
        missing=arguments.missing,
        header=arguments.header,
        skip_footer=max(arguments.skip_footer, 0),
    )
