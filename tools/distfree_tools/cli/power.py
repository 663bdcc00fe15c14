"""distfree power"""

import argparse
from fractions import Fraction
from pathlib import Path
from typing import get_args

import distfree
from distfree.options import Alternative
from distfree_tools.cli.table import flattened, sizes
from distfree_tools.extras import require_extra
from distfree_tools.tabulating import text_table


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--n",
        nargs="+",
        type=sizes,
        default=[[10, 20, 50, 100]],
        help="sample sizes (default: 10 20 50 100)",
    )
    add(
        "--p",
        nargs="+",
        default=["0.5", "0.6", "0.7", "0.8", "0.9"],
        help="chances of a positive value",
    )
    add("--alpha", default="0.05")
    add("--alternative", choices=get_args(Alternative), default="two-sided")
    add("--plot", type=Path, metavar="FILE", help="draw the power curves (.png, .svg or .pdf)")


def run(arguments: argparse.Namespace) -> int:
    ns = flattened(arguments.n)
    options = {"alpha": arguments.alpha, "alternative": arguments.alternative}
    heading = f"Power of the sign test: alpha = {arguments.alpha}, {arguments.alternative}"
    rows = [
        [n, *(f"{distfree.sign_test_power(n, p, **options):.4f}" for p in arguments.p)] for n in ns
    ]
    print(
        "\n".join(
            [heading, *text_table([["n", *(f"p = {p}" for p in arguments.p)], *rows], left=0)]
        )
    )
    if arguments.plot:
        require_extra("plot", "matplotlib")
        from distfree_tools.analysis import plots

        chances = [Fraction(step, 100) for step in range(1, 100)]
        plots.save(
            arguments.plot, [lambda axes: plots.power_curves(axes, heading, ns, chances, **options)]
        )
    return 0
