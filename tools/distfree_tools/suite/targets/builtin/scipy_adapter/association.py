"""Correlations."""

from distfree_tools.suite.targets.builtin.direct import has_ties, require
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    BOTH,
    EVERY_ARRANGEMENT,
    Fields,
    Values,
    drawn,
    run,
)

_MOST_PAIRS_LISTED = 8


def pearson_test(x: Values, y: Values, alternative: str, method: str, resamples: int) -> Fields:
    require(method != "exact" or len(x) <= _MOST_PAIRS_LISTED, "it lists every pairing")
    its_method = {"exact": EVERY_ARRANGEMENT, "monte-carlo": drawn(resamples)}.get(method)
    options = f"alternative={alternative!r}" + (f", method={its_method}" if its_method else "")
    return run(f"stats.pearsonr(x, y, {options})", x=x, y=y)


def spearman_test(
    x: Values, y: Values, alternative: str, method: str, approximation: str
) -> Fields:
    is_t_form = (method, approximation) == ("asymptotic", "t")
    fields = BOTH if is_t_form else {"statistic": "result.statistic"}
    return run(f"stats.spearmanr(x, y, alternative={alternative!r})", fields, x=x, y=y)


def kendall_test(x: Values, y: Values, alternative: str, method: str, continuity: bool) -> Fields:
    is_untied = not has_ties(x) and not has_ties(y)
    require(
        is_untied if method == "exact" else method == "asymptotic" and not continuity, "not offered"
    )
    return run(f"stats.kendalltau(x, y, alternative={alternative!r}, method={method!r})", x=x, y=y)
