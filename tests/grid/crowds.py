"""Many groups and p-values. Past nine, labels that are sorted as text fall out of order."""

from tests.grid.data import ASYMPTOTIC
from tests.grid.flights import ADJUSTMENTS
from tests.grid.ladders import EXACT, NO_CONTINUITY
from tests.grid.oddities import full

GROUPS = 12


def _rising(size):
    """Groups that overlap, and tie with one another."""
    return [
        [str(group + (7 * group + 11 * place) % 23) for place in range(size)]
        for group in range(GROUPS)
    ]


def many_groups():
    groups, name = _rising(5), f"{GROUPS}-groups"
    for procedure in ("kruskal_wallis", "van_der_waerden", "linear_rank", "median", "jonckheere"):
        yield full(f"{procedure}_test", name, {"groups": groups}, ASYMPTOTIC)
    for procedure in ("friedman_test", "page_test"):
        yield full(procedure, name, {"treatments": groups}, ASYMPTOTIC)
    yield full("jonckheere_test", name, {"groups": groups}, ASYMPTOTIC | NO_CONTINUITY)
    yield full("page_test", name, {"treatments": groups}, ASYMPTOTIC | NO_CONTINUITY)
    outcomes = [[str(int(int(value) > 15)) for value in group] for group in groups]
    yield full("cochran_test", name, {"treatments": outcomes}, ASYMPTOTIC)
    yield full("independence_test", name, {"table": groups}, ASYMPTOTIC)
    yield full("pairwise_tests", name, {"groups": groups}, ASYMPTOTIC)
    for test in ("rank-sum", "signed-rank"):
        for method in (EXACT, ASYMPTOTIC):
            yield full("pairwise_tests", name, {"groups": groups}, method | {"test": test})


def many_pvalues():
    """They are small, so that few are capped at 1."""
    for count in (150, 1200):
        pvalues = [f"{(37 * place % count + 1) ** 2}e-10" for place in range(count)]
        for adjust in sorted(set(ADJUSTMENTS) - {"none"}):
            yield full("adjust_pvalues", f"{count}", {"pvalues": pvalues}, {"adjust": adjust})


def crowds():
    yield from many_groups()
    yield from many_pvalues()


SWEEPS = {"crowds": crowds}
