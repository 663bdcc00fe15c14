"""Trends and slopes."""

from distfree_tools.suite.targets.builtin.direct import has_ties, present, require
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    PVALUE,
    Fields,
    Values,
    omitting,
    run,
)

_MOST_POINTS = 2000  # theilslopes takes memory for every pair


def mann_kendall_test(
    x: Values, alternative: str, method: str, two_sided: str, continuity: bool, nan_policy: str
) -> Fields:
    """Kendall's test against time. Its laws are symmetric, so the two-sided rules agree."""
    is_exact = method == "exact" and not has_ties(present(x))
    require(is_exact or (method == "asymptotic" and not continuity), "not offered")
    options = f"alternative={alternative!r}, method={method!r}{omitting(nan_policy)}"
    expression = f"stats.kendalltau(np.arange(len(x)), x, {options})"
    return run(expression, {"tau_b": "result.statistic", **PVALUE}, x=x)


def theil_sen_interval(x: Values, y: Values, level: float, method: str, nan_policy: str) -> Fields:
    require(len(x) <= _MOST_POINTS, "too large")
    require(level >= 0.5, "a lower level is documented as read for its complement")
    fields = {"estimate": "result.slope", "intercept": "result.intercept"}
    if method == "asymptotic":
        fields |= {"low": "result.low_slope", "high": "result.high_slope"}
    options = f"alpha={level!r}, method='joint'{omitting(nan_policy)}"
    return run(f"stats.theilslopes(y, x, {options})", fields, x=x, y=y)
