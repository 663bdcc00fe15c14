"""Name the test that was probably meant, from the catalog."""

import shlex
from collections.abc import Callable, Collection

from distfree.catalog.claims import ABOUT_CDFS, ABOUT_NORMALITY
from distfree.catalog.designs import (
    BLOCKS,
    CONTINGENCY,
    DESIGNS,
    GROUPS,
    MATCHED_COUNTS,
    ONE_OR_PAIRED,
    TWO_SAMPLES,
    Design,
)
from distfree.catalog.procedure import Procedure, in_order
from distfree_tools.analysis.files.cells import listed

_MOST_NAMED = 2


def _standing(procedure: Procedure) -> tuple[int, bool, bool, str]:
    """Within a design, tests come first, and of those the ones that `compare` shows."""
    is_usual = bool(procedure.compared_as) or procedure.design is CONTINGENCY
    name = procedure.name if is_usual else ""
    return DESIGNS.index(procedure.design), not procedure.is_test, not is_usual, name


def runnable() -> dict[str, Procedure]:
    """What runs on a file, by command: each test, and whatever else goes by usual names."""
    ranked = sorted(in_order(), key=_standing)
    return {each.command: each for each in ranked if each.is_test or each.aliases}


def _commands(is_wanted: Callable[[Procedure], bool]) -> str:
    """The best known tests of some kind."""
    names = [name for name, each in runnable().items() if each.is_test and is_wanted(each)]
    return listed(names[:_MOST_NAMED], "or")


def of_designs(designs: Collection[Design]) -> str:
    """The best known tests of these designs."""
    return _commands(lambda test: test.design in designs)


def _of_levels(design: Design) -> str:
    return _commands(lambda test: test.design is design and test.claims is None)


def for_independent(count: int) -> str:
    """The tests for so many independent groups."""
    return _of_levels(TWO_SAMPLES if count == 2 else GROUPS)


def for_matched(count: int, flags: str = "") -> str:
    """What to run on so many samples of the same subjects."""
    return f"run {_of_levels(ONE_OR_PAIRED if count == 2 else BLOCKS)}{flags}"


def with_subject(name: str) -> str:
    """The flag that matches rows by this column."""
    return f" with --subject {shlex.quote(name)}"


def for_categories() -> str:
    """The tests that take ordinal categories."""
    tests = runnable().items()
    return listed([name for name, test in tests if test.is_ordinal or "order" in test.parameters])


def for_normality() -> str:
    """The tests for any normal distribution."""
    return _commands(lambda test: test.claims is ABOUT_NORMALITY)


def for_two_cdfs() -> str:
    """The tests of whether two samples have one distribution."""
    return _commands(lambda test: test.claims is ABOUT_CDFS and test.design.has_groups)


def for_tables() -> str:
    """The tests of whether a table's rows and columns are independent."""
    return of_designs([CONTINGENCY])


def for_matched_counts() -> str:
    """The tests of pairs that have one of two outcomes, twice."""
    return of_designs([MATCHED_COUNTS])
