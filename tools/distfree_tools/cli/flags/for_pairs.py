"""--pairwise: the comparisons that follow a test of several groups."""

import argparse

from distfree import Comparisons
from distfree.catalog.procedure import Procedure
from distfree_tools.analysis import pointers, post_hoc
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.cli.flags.for_procedures import options_for
from distfree_tools.errors import UsageError

_USUAL = "auto"


def add_pairwise_argument(parser: argparse.ArgumentParser) -> None:
    """The flag, which may name the test of each pair."""
    parser.add_argument(
        "--pairwise",
        nargs="?",
        const=_USUAL,
        choices=(_USUAL, *post_hoc.pair_tests()),
        help="after a test of several groups, test each pair too, and --adjust the p-values "
        "(default: the first of these that suits the design)",
    )


def _pair_test(test: Procedure, arguments: argparse.Namespace) -> str:
    suited = post_hoc.pair_tests_after(test)
    if not suited:
        tests = pointers.runnable().items()
        offering = [name for name, each in tests if post_hoc.pair_tests_after(each)]
        raise UsageError(f"--pairwise goes with {listed(offering, 'or')}")
    _, option = post_hoc.of_all_pairs()
    named = {arguments.pairwise, getattr(arguments, option.name)} - {_USUAL, None}
    if len(named) > 1 or not named <= set(suited):
        raise UsageError(f"after {test.command}, --pairwise takes {listed(suited, 'or')}")
    return str(named.pop()) if named else suited[0]


def procedure_after(test: Procedure, arguments: argparse.Namespace) -> Procedure | None:
    """The procedure that --pairwise asks for, if it can follow this test."""
    if arguments.pairwise is None:
        return None
    _pair_test(test, arguments)
    return post_hoc.of_all_pairs()[0]


def comparisons(
    test: Procedure, data: Dataset, arguments: argparse.Namespace
) -> Comparisons | None:
    """The test of each pair, if that is asked for."""
    if arguments.pairwise is None:
        return None
    procedure, option = post_hoc.of_all_pairs()
    options = options_for(procedure, arguments) | {option.name: _pair_test(test, arguments)}
    found: Comparisons = procedure.function(*data.samples, **options)
    return found
