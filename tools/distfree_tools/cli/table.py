"""distfree table"""

import argparse
import math
import re
from typing import get_args

import distfree
from distfree.catalog.designs import TWO_SAMPLES
from distfree.numbers.exact import to_probability
from distfree.options import Alternative
from distfree_tools.analysis.pointers import runnable
from distfree_tools.errors import UsageError
from distfree_tools.tabulating import text_table

_LAWS = {
    each.command: (each.design, each.tabulated) for each in runnable().values() if each.tabulated
}
_MOST_ROWS = 10_000


def sizes(text: str) -> list[int]:
    """One size, a range such as 5-20, or several with commas between."""
    found: list[int] = []
    for part in text.split(","):
        match = re.fullmatch(r"(\d{1,12})(?:(?:-|\.\.|:)(\d{1,12}))?", part.strip())
        span = range(int(match[1]), int(match[2] or match[1]) + 1) if match else range(0)
        if not 0 < len(span) <= _MOST_ROWS or span[0] < 1:
            raise argparse.ArgumentTypeError(
                f"{part!r} is not a size, or a range like 5-20 of at most {_MOST_ROWS:,}"
            )
        found += span
    return found


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "law",
        choices=(*_LAWS, "efficiency"),
        help="the test whose critical values are wanted, or efficiency",
    )
    add(
        "sizes",
        nargs="*",
        type=sizes,
        metavar="SIZE",
        help="the same as --n; for rank-sum, --m and --n",
    )
    add(
        "--n",
        nargs="+",
        type=sizes,
        help="sample sizes, such as 15 or 5-20 (default: 5-20, or 3-8 for rank-sum)",
    )
    add(
        "--m",
        nargs="+",
        type=sizes,
        help="sizes of the first sample, for rank-sum (default: those of --n)",
    )
    add("--alpha", nargs="+", default=["0.1", "0.05", "0.01"], help="default: 0.1 0.05 0.01")
    add("--alternative", choices=get_args(Alternative), default="two-sided")


def _efficiency() -> list[str]:
    table = distfree.efficiency_table()
    rows = [
        ["inf" if df == math.inf else df, *(f"{value:.3f}" for value in row.values())]
        for df, row in table.items()
    ]
    return [
        "Asymptotic efficiency against the MLE, for Student t data: trimmed means (0% is the mean,",
        "50% the median) and the Hodges-Lehmann estimate",
        *text_table([["df", *table[1]], *rows]),
    ]


def _region(law: distfree.Law, alpha: str, alternative: Alternative) -> str:
    lower, upper, size = law.critical_values(alpha, alternative=alternative)
    ends = ", ".join(str(end) for end in (lower, upper) if end is not None)
    if not ends:
        return "-"
    return f"{ends} ({size:.4f})" if size >= 0.001 else f"{ends} ({size:.1e})"


def flattened(lists: list[list[int]]) -> list[int]:
    """The sizes of several arguments, as one list."""
    return [size for each in lists for size in each]


def _require_few(rows: int) -> None:
    if rows > _MOST_ROWS:
        raise UsageError(f"the limit is {_MOST_ROWS:,} rows")


def _one_sample_shapes(arguments: argparse.Namespace) -> list[tuple[int, ...]]:
    if arguments.m:
        raise UsageError("--m is for rank-sum")
    ns = flattened(arguments.n or arguments.sizes) or sizes("5-20")
    _require_few(len(ns))
    return [(n,) for n in ns]


def _two_sample_shapes(arguments: argparse.Namespace) -> list[tuple[int, ...]]:
    """Where no m is given, each pair of the n comes once."""
    given = arguments.sizes
    if len(given) > 2:
        raise UsageError("rank-sum takes two sizes, m and n")
    ms = flattened(arguments.m or given[:-1])
    ns = flattened(arguments.n or given[-1:]) or sizes("3-8")
    _require_few(len(ms or ns) * len(ns))
    if ms:
        return [(m, n) for m in ms for n in ns]
    return [(m, n) for m in ns for n in ns if m <= n]


def run(arguments: argparse.Namespace) -> int:
    if arguments.law == "efficiency":
        print("\n".join(_efficiency()))
        return 0
    for alpha in arguments.alpha:
        to_probability(alpha, "--alpha")
    design, (symbol, make) = _LAWS[arguments.law]
    is_two_sample = design is TWO_SAMPLES
    shapes = _two_sample_shapes(arguments) if is_two_sample else _one_sample_shapes(arguments)
    headings = ["m", "n"] if is_two_sample else ["n"]
    rows = [[*headings, *(f"alpha = {alpha}" for alpha in arguments.alpha)]]
    for shape in shapes:
        law = make(*shape)
        rows.append(
            [
                *map(str, shape),
                *(_region(law, alpha, arguments.alternative) for alpha in arguments.alpha),
            ]
        )
    rule = {"less": "at most the value", "greater": "at least the value"}.get(
        arguments.alternative, "at most the first value or at least the second"
    )
    print(f"Reject if {symbol} is {rule}. The attained size is in brackets.")
    print("\n".join(text_table(rows, left=0)))
    return 0
