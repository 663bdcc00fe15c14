"""Tests of scale."""

from distfree_tools.suite.targets.builtin.direct import array, has_ties, present, require
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    PVALUE,
    Fields,
    Values,
    omitting,
    run,
)

_LEAST_APPROXIMATED = 55  # values in a sample


def ansari_bradley_test(
    x: Values,
    y: Values,
    alternative: str,
    method: str,
    two_sided: str,
    tie_scores: str,
    nan_policy: str,
) -> Fields:
    is_tied = has_ties(present(x + y))
    is_exact = not is_tied and max(len(present(x)), len(present(y))) < _LEAST_APPROXIMATED
    require(method == ("exact" if is_exact else "asymptotic"), "the data choose its method")
    is_doubled = alternative != "two-sided" or two_sided == "double"
    require(is_doubled or not is_exact, "it has one two-sided rule")
    require(tie_scores == "midrank" or not is_tied, "it scores midranks")
    return run(f"stats.ansari(x, y, alternative={alternative!r}{omitting(nan_policy)})", x=x, y=y)


def mood_test(
    x: Values,
    y: Values,
    alternative: str,
    method: str,
    two_sided: str,
    tie_scores: str,
    nan_policy: str,
    dtype: str,
) -> Fields:
    require(method == "asymptotic", "only the normal form")
    require(tie_scores == "average" or not has_ties(present(x + y)), "it averages tied scores")
    require(len(x) + len(y) > 2, "it needs three values")
    options = f"alternative={alternative!r}{omitting(nan_policy)}"
    expression = f"stats.mood({array('x', dtype)}, {array('y', dtype)}, {options})"
    return run(expression, {"z": "result.statistic", **PVALUE}, x=x, y=y)
