"""Tables, for a terminal and for Markdown."""

import re
from collections.abc import Sequence


def _cell(value: object) -> str:
    return f"{value:,}" if isinstance(value, int) else str(value)


def text_table(rows: Sequence[Sequence[object]], left: int = 1) -> list[str]:
    """The first `left` columns are aligned left, and the others right."""
    cells = [[_cell(value) for value in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return [
        "  ".join(
            cell.ljust(width) if place < left else cell.rjust(width)
            for place, (cell, width) in enumerate(zip(row, widths))
        ).rstrip()
        for row in cells
    ]


def escaped(text: object) -> str:
    """Text that Markdown will show as it is, on one line."""
    line = " ".join(_cell(text).split()).replace("&", "&amp;").replace("<", "&lt;")
    return re.sub(r"([\\`*\[\]|~$]|(?<!\w)_|_(?!\w)|^[#>+-](?=\s))", r"\\\1", line)


def markdown_table(rows: Sequence[Sequence[object]]) -> list[str]:
    """The first row is the heading."""
    lines = ["| " + " | ".join(map(escaped, row)) + " |" for row in rows]
    return [lines[0], "|" + "---|" * len(rows[0]), *lines[1:]]


def fenced(code: str) -> list[str]:
    """A code block that nothing in `code` can close."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", code))])
    return [fence, code, fence]
