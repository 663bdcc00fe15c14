"""Tests and intervals of location."""

import math

from distfree_tools.suite.targets.builtin.direct import (
    array,
    arrays,
    differences,
    has_ties,
    present,
    require,
    require_probability_rule,
)
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    BOTH,
    EVERY_ARRANGEMENT,
    PVALUE,
    Fields,
    Values,
    drawn,
    omitting,
    run,
)

MOST_SIGNS_COUNTED = 2000
_MOST_SIGNS_LISTED = 9
_MOST_SPLITS_LISTED = 20_000


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)


def _ends(level: float) -> dict[str, str]:
    return {end: f"result.confidence_interval({level!r}).{end}" for end in ("low", "high")}


def _differences(x: Values, y: Values | None, mu: float) -> Values:
    return [first - second - mu for first, second in zip(x, y or [0.0] * len(x))]


def sign_test(x: Values, y: Values | None, mu: float, alternative: str) -> Fields:
    # quantile_test is documented to count a zero against the alternative, and so is another test.
    if all(value > 0 or value < 0 for value in _differences(x, y, mu)):
        options = f"q={mu!r}, alternative={alternative!r}"
        return run(f"stats.quantile_test({differences(y, 0)}, {options})", PVALUE, x=x, y=y)
    signs = f"np.sign({differences(y, mu)})"
    counts = f"int(sum({signs} > 0)), int(sum(abs({signs}) > 0))"
    return run(f"stats.binomtest({counts}, alternative={alternative!r})", PVALUE, x=x, y=y)


def sign_interval(x: Values, y: Values | None, level: float, alternative: str) -> Fields:
    expression = f"stats.quantile_test({differences(y, 0)}, alternative={alternative!r})"
    found = run(expression, _ends(level), x=x, y=y)
    # NaN is its documented way to say that no order statistic bounds that side.
    unbounded = {"low": -math.inf, "high": math.inf}
    if any(map(math.isnan, _differences(x, y, 0))):
        return found
    return found | {end: value for end, value in unbounded.items() if _is_nan(found[end])}


def signed_rank_test(
    x: Values,
    y: Values | None,
    mu: float,
    alternative: str,
    method: str,
    zeros: str,
    law: str,
    continuity: bool,
    nan_policy: str,
    dtype: str,
) -> Fields:
    require(method != "monte-carlo", "it takes seconds to simulate")
    require(method != "exact" or len(x) <= MOST_SIGNS_COUNTED, "too slow")
    is_tied = has_ties([0.0, *map(abs, _differences(x, y, mu))])
    is_listed = (method, law) == ("exact", "conditional") and 1 < len(x) <= _MOST_SIGNS_LISTED
    its_method = EVERY_ARRANGEMENT if is_tied and is_listed else repr(method)
    data = (
        "x, y"
        if y is not None and not mu
        else array("x", dtype)
        if y is None and not mu
        else differences(y, mu)
    )
    options = f"alternative={alternative!r}, method={its_method}" + omitting(nan_policy)
    options += {"drop": "", "pratt": ", zero_method='pratt'", "split": ", zero_method='zsplit'"}[
        zeros
    ]
    if method == "asymptotic":
        options += f", correction={continuity!r}"
    # Two-sided, its statistic is documented as min(T+, T-), which is another quantity.
    fields = PVALUE if alternative == "two-sided" else BOTH
    return run(f"stats.wilcoxon({data}, {options})", fields, x=x, y=y)


def rank_sum_test(
    x: Values,
    y: Values,
    mu: float,
    alternative: str,
    method: str,
    law: str,
    continuity: bool,
    tie_correction: bool,
    nan_policy: str,
    resamples: int,
    dtype: str,
) -> Fields:
    shared = f"{array('x', dtype, mu)}, {array('y', dtype)}, alternative={alternative!r}"
    shared += omitting(nan_policy)
    if method == "asymptotic" and not tie_correction:
        require(not continuity, "ranksums has no continuity correction")
        return run(f"stats.ranksums({shared})", PVALUE, x=x, y=y)
    require(method == "asymptotic" or len(x) * len(y) <= 40_000, "too slow")
    correction = "" if continuity else ", use_continuity=False"
    its_method = drawn(resamples) if method == "monte-carlo" else repr(method)
    if (method, law) == ("exact", "conditional") and min(len(x), len(y)) > 1:
        is_tied = has_ties([*_differences(x, None, mu), *y])
        if is_tied and math.comb(len(x) + len(y), len(x)) <= _MOST_SPLITS_LISTED:
            its_method = EVERY_ARRANGEMENT
    return run(f"stats.mannwhitneyu({shared}, method={its_method}{correction})", x=x, y=y)


def _one_sample_t(y: Values | None, mu: float, alternative: str, nan_policy: str) -> str:
    options = f"alternative={alternative!r}{omitting(nan_policy)}"
    return f"stats.ttest_1samp({differences(y, 0)}, {mu!r}, {options})"


def t_test(x: Values, y: Values | None, mu: float, alternative: str, nan_policy: str) -> Fields:
    return run(_one_sample_t(y, mu, alternative, nan_policy), x=x, y=y)


def t_interval(
    x: Values, y: Values | None, level: float, alternative: str, nan_policy: str
) -> Fields:
    return run(_one_sample_t(y, 0, alternative, nan_policy), _ends(level), x=x, y=y)


def two_sample_t_test(x: Values, y: Values, mu: float, pooled: bool, alternative: str) -> Fields:
    options = f"equal_var={pooled!r}, alternative={alternative!r}"
    return run(
        f"stats.ttest_ind({array('x', mu=mu)}, y, {options})",
        {**BOTH, "df": "result.df"},
        x=x,
        y=y,
    )


def two_sample_t_interval(
    x: Values, y: Values, level: float, pooled: bool, alternative: str
) -> Fields:
    return run(
        f"stats.ttest_ind(x, y, equal_var={pooled!r}, alternative={alternative!r})",
        _ends(level),
        x=x,
        y=y,
    )


def kruskal_wallis_test(*groups: Values, method: str, dtype: str) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    return run(f"stats.kruskal(*{arrays('groups', dtype)})", groups=groups)


def median_test(
    *groups: Values,
    at_median: str,
    alternative: str,
    method: str,
    two_sided: str,
    continuity: bool,
    nan_policy: str,
) -> Fields:
    ties = "ignore" if at_median == "drop" else at_median
    options = f"ties={ties!r}, correction={continuity!r}{omitting(nan_policy)}"
    expression = f"stats.median_test(*groups, {options})"
    fields = {"median": "result.median", "above": "result.table[0].tolist()"}
    if nan_policy != "omit" and any(len(present(each)) < len(each) for each in groups):
        return run(expression, groups=groups)  # it then has no table
    if method == "asymptotic":
        require(alternative == "two-sided", "only the chi-square form")
        return run(expression, BOTH | fields, groups=groups)
    # Its docs offer the table for this use.
    require(method == "exact" and len(groups) == 2, "Fisher's test is exact for two groups")
    require_probability_rule(alternative, two_sided)
    pvalue = f"stats.fisher_exact(result.table, {alternative!r}).pvalue"
    return run(expression, {"pvalue": pvalue} | fields, groups=groups)


def brunner_munzel_test(
    x: Values,
    y: Values,
    alternative: str,
    method: str,
    two_sided: str,
    approximation: str,
    nan_policy: str,
) -> Fields:
    require(method == "asymptotic", "only the t and normal forms")
    options = f"alternative={alternative!r}, distribution={approximation!r}{omitting(nan_policy)}"
    return run(f"stats.brunnermunzel(x, y, {options})", x=x, y=y)


def permutation_test(
    x: Values, y: Values | None, design: str, alternative: str, method: str, resamples: int
) -> Fields:
    require(design != "association" and y is not None, "only differences of two means")
    n = len(x) + len(y or ())
    require(min(len(x), n - len(x)) > 1, "it needs two values in each sample")
    require(
        method == "monte-carlo" or (method == "exact" and n <= 16), "it lists every arrangement"
    )
    require(not any(map(math.isnan, x)), "what NaN does is up to the statistic, which is ours")
    kind = "independent" if design == "independent" else "samples"
    options = f"permutation_type={kind!r}, alternative={alternative!r}, n_resamples="
    options += "np.inf" if method == "exact" else f"{resamples!r}, rng=1"
    statistic = "lambda x, y, axis: np.mean(x, axis) - np.mean(y, axis)"
    return run(f"stats.permutation_test((x, y), {statistic}, {options})", x=x, y=y)
