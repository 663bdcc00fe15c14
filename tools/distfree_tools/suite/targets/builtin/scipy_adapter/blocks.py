"""Treatments within blocks."""

from distfree_tools.suite.targets.builtin.direct import arrays, require
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    BOTH,
    PVALUE,
    Fields,
    Values,
    omitting,
    run,
)

# Page's exact law lists every order of a block, and recurses once for each block.
_MOST_TREATMENTS_COUNTED = 8
_MOST_BLOCKS_COUNTED = 100


def friedman_test(*treatments: Values, method: str, nan_policy: str, dtype: str) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    require(len(treatments) > 2, "it needs three treatments")
    arguments = f"*{arrays('treatments', dtype)}{omitting(nan_policy)}"
    return run(f"stats.friedmanchisquare({arguments})", treatments=treatments)


def page_test(
    *treatments: Values, alternative: str, method: str, continuity: bool, tie_correction: bool
) -> Fields:
    k, n = len(treatments), len(treatments[0])
    require(k > 2 and n > 1, "it needs three treatments and two blocks")
    require(alternative != "two-sided", "only one-sided")
    require(method == "exact" or (method == "asymptotic" and not continuity), "not offered")
    is_small = k <= _MOST_TREATMENTS_COUNTED and n <= _MOST_BLOCKS_COUNTED
    require(method != "exact" or is_small, "too slow")
    # A fall is a rise in the reverse order, whose L is another quantity.
    order = "" if alternative == "greater" else f", predicted_ranks=range({k}, 0, -1)"
    expression = f"stats.page_trend_test(np.transpose(treatments){order}, method={method!r})"
    return run(expression, PVALUE if order else BOTH, treatments=treatments)
