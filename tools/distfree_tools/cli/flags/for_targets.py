"""Flags that name the library to try."""

import argparse
import math

from distfree_tools.errors import UsageError
from distfree_tools.suite.targets.opening import BUILT_IN, open_command, open_target
from distfree_tools.suite.targets.target import TIMEOUT, Target

TARGET_HELP = f"a Python adapter file, or one of: {', '.join(BUILT_IN)}"


def positive(text: str) -> float:
    """An argument that is a finite number above zero."""
    if not 0 < float(text) < math.inf:
        raise ValueError(text)
    return float(text)


def add_process_arguments(parser: argparse.ArgumentParser) -> None:
    """--command and --timeout."""
    parser.add_argument("--command", help="start this process as the target, in any language")
    parser.add_argument(
        "--timeout",
        type=positive,
        default=TIMEOUT,
        metavar="SECONDS",
        help="for one case (default: %(default)g)",
    )


def one_target(arguments: argparse.Namespace) -> Target:
    """The library named by TARGET or by --command."""
    if (arguments.target is None) == (arguments.command is None):
        raise UsageError("give either a TARGET or --command")
    if arguments.command is not None:
        return open_command(arguments.command, arguments.timeout)
    return open_target(arguments.target, arguments.timeout)
