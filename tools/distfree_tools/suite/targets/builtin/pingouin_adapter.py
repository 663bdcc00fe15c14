"""Pingouin. Its rank tests pass their options to SciPy, and its docs refer to SciPy's."""

import math
from collections.abc import Sequence
from itertools import combinations, starmap

import pingouin

from distfree_tools.suite.targets.builtin import scipy_adapter
from distfree_tools.suite.targets.builtin.direct import (
    array,
    chi_square_field,
    differences,
    direct,
    has_ties,
    occupied_shape,
    present,
    require,
)
from distfree_tools.suite.targets.builtin.scipy_adapter.location import MOST_SIGNS_COUNTED

NAME = "Pingouin"
VERSION = pingouin.__version__
CONVENTIONS = [each for each in scipy_adapter.CONVENTIONS if "rank" in each["procedure"]]
Fields = dict[str, object]
Values = list[float]
_MOST_IN_A_GROUP = 2000  # its effect sizes take memory for every pair of values
_MOST_ROWS = 10**6
_ADJUSTMENTS = {
    "none": "none",
    "bonferroni": "bonf",
    "holm": "holm",
    "benjamini-hochberg": "fdr_bh",
    "benjamini-yekutieli": "fdr_by",
}


def _run(
    expression: str, columns: dict[str, str], reading: str = "iloc[0]", **data: object
) -> Fields:
    modules = {"np.": "numpy as np", "pd.": "pandas as pd", "pg.": "pingouin as pg"}
    imports = ", ".join(module for prefix, module in modules.items() if prefix in expression)
    fields = {name: f"result[{column!r}].{reading}" for name, column in columns.items()}
    return direct(f"import {imports}", expression, fields, **data)


def signed_rank_test(
    x: Values, y: Values | None, mu: float, alternative: str, method: str, continuity: bool
) -> Fields:
    require(method != "monte-carlo", "no seed is shared")
    require(method != "exact" or len(x) <= MOST_SIGNS_COUNTED, "too slow")
    options = f"alternative={alternative!r}, method={method!r}, correction={continuity!r}"
    columns = {"pvalue": "p_val"} | ({} if alternative == "two-sided" else {"statistic": "W_val"})
    return _run(f"pg.wilcoxon({differences(y, mu)}, {options})", columns, x=x, y=y)


def rank_sum_test(
    x: Values, y: Values, mu: float, alternative: str, method: str, continuity: bool
) -> Fields:
    # Its effect size takes memory for every pair.
    require(method != "monte-carlo" and len(x) * len(y) <= 40_000, "too large")
    options = f"alternative={alternative!r}, method={method!r}, use_continuity={continuity!r}"
    columns = {"statistic": "U_val", "pvalue": "p_val"}
    return _run(f"pg.mwu({array('x', mu=mu)}, y, {options})", columns, x=x, y=y)


def t_test(x: Values, y: Values | None, mu: float, alternative: str) -> Fields:
    expression = f"pg.ttest({differences(y, 0)}, {mu!r}, alternative={alternative!r})"
    return _run(expression, {"statistic": "T", "pvalue": "p_val"}, x=x, y=y)


def two_sample_t_test(x: Values, y: Values, pooled: bool, alternative: str) -> Fields:
    require(min(len(x), len(y)) > 1, "a single value is taken for mu")
    expression = f"pg.ttest(x, y, alternative={alternative!r}, correction={not pooled!r})"
    return _run(expression, {"statistic": "T", "pvalue": "p_val", "df": "dof"}, x=x, y=y)


def kruskal_wallis_test(*groups: Values, method: str) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    table = (
        "pd.DataFrame([(g, v) for g, each in enumerate(groups) for v in each], columns=['g', 'v'])"
    )
    return _run(
        f"pg.kruskal({table}, 'v', 'g')", {"statistic": "H", "pvalue": "p_unc"}, groups=groups
    )


def _correlation(x: Values, y: Values, kind: str, alternative: str, with_p: bool) -> Fields:
    require(len(x) > 3, "its interval needs four pairs")
    expression = f"pg.corr(x, y, alternative={alternative!r}, method={kind!r})"
    return _run(expression, {"statistic": "r"} | ({"pvalue": "p_val"} if with_p else {}), x=x, y=y)


def pearson_test(x: Values, y: Values, alternative: str, method: str) -> Fields:
    require(method == "asymptotic", "only the t form")
    return _correlation(x, y, "pearson", alternative, True)


def spearman_test(
    x: Values, y: Values, alternative: str, method: str, approximation: str
) -> Fields:
    return _correlation(
        x, y, "spearman", alternative, (method, approximation) == ("asymptotic", "t")
    )


def shapiro_wilk_test(x: Values) -> Fields:
    require(len(x) > 3, "it needs four values")
    return _run("pg.normality(np.array(x))", {"statistic": "W", "pvalue": "pval"}, x=x)


def _blocks(name: str, treatments: Sequence[Values], method: str, **columns: str) -> Fields:
    """It is documented to drop a block with a missing value, whatever `nan_policy` says."""
    require(method == "asymptotic", "only the chi-square form")
    require(len(_whole_blocks(treatments)) > 2, "it needs three blocks")
    columns |= {"statistic": "Q", "pvalue": "p_unc"}
    return _run(f"pg.{name}(pd.DataFrame(treatments).T)", columns, treatments=treatments)


def _whole_blocks(treatments: Sequence[Values]) -> list[tuple[float, ...]]:
    return [block for block in zip(*treatments) if not any(map(math.isnan, block))]


def friedman_test(*treatments: Values, method: str, nan_policy: str) -> Fields:
    return _blocks("friedman", treatments, method, df="ddof1", kendall_w="W")


def cochran_test(*treatments: Values, method: str, nan_policy: str) -> Fields:
    return _blocks("cochran", treatments, method, df="dof")


def _rank_sum_method(x: Values, y: Values) -> str:
    is_exact = min(len(x), len(y)) <= 8 and not has_ties(x + y)
    return "exact" if is_exact else "asymptotic"


def _signed_rank_method(x: Sequence[float], y: Sequence[float]) -> str:
    is_tied = has_ties([0.0, *(abs(first - second) for first, second in zip(x, y))])
    return "exact" if len(x) <= (13 if is_tied else 50) else "asymptotic"


def pairwise_tests(
    *groups: Values, test: str, adjust: str, alternative: str, method: str, nan_policy: str
) -> Fields:
    require(test != "dunn" and adjust in _ADJUSTMENTS, "not offered")
    require(max(map(len, groups)) <= _MOST_IN_A_GROUP, "too large")
    # Each pair gets the method that SciPy documents as its default.
    if test == "rank-sum":
        methods = starmap(_rank_sum_method, combinations(map(present, groups), 2))
        design, statistic = "between='g'", "U_val"
    else:
        methods = starmap(_signed_rank_method, combinations(zip(*_whole_blocks(groups)), 2))
        design, statistic = "within='g', subject='s'", "W_val"
    require(set(methods) == {method}, "the data choose its method")
    rows = "[(g, s, v) for g, each in enumerate(groups) for s, v in enumerate(each)]"
    options = f"parametric=False, alternative={alternative!r}, padjust={_ADJUSTMENTS[adjust]!r}"
    expression = (
        f"pg.pairwise_tests(pd.DataFrame({rows}, columns=['g', 's', 'v']), 'v', {design}, "
        f"{options}, effsize='none')"
    )
    is_adjusted = adjust != "none" and len(groups) > 2
    columns = {"pvalues": "p_unc", "adjusted_pvalues": "p_corr" if is_adjusted else "p_unc"}
    if test == "rank-sum" or alternative != "two-sided":  # else it is min(T+, T-)
        columns["statistics"] = statistic
    return _run(expression, columns, reading="tolist()", groups=groups)


def adjust_pvalues(pvalues: Values, adjust: str) -> Fields:
    require(adjust in _ADJUSTMENTS, "not offered")
    expression = f"pg.multicomp(pvalues, method={_ADJUSTMENTS[adjust]!r})"
    fields = {"values": "result[1].tolist()"}
    return direct("import pingouin as pg", expression, fields, pvalues=pvalues)


def _observations(table: list[Values]) -> str:
    """The text for a frame with a row for each count, since it takes no table."""
    require(0 < sum(map(sum, table)) <= _MOST_ROWS, "it takes a row for each count")
    cells = "list(np.ndindex(np.shape(table)))"
    return f"pd.DataFrame(np.repeat({cells}, np.ravel(table).astype(int), axis=0)), 0, 1"


def independence_test(table: list[Values], method: str, continuity: bool) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    is_corrected = continuity and occupied_shape(table) == (2, 2)
    columns = {chi_square_field(is_corrected): "chi2", "pvalue": "pval", "df": "dof"}
    if not is_corrected:  # else its V comes from the corrected statistic
        columns["effect_size"] = "cramer"
    expression = f"pg.chi2_independence({_observations(table)}, correction={continuity!r})[2]"
    return _run(expression, columns, table=table)


def mcnemar_test(table: list[Values], method: str, continuity: bool) -> Fields:
    require(method != "monte-carlo", "not offered")
    is_corrected = continuity and method == "asymptotic"
    pvalue = "p_exact" if method == "exact" else "p_approx"
    expression = f"pg.chi2_mcnemar({_observations(table)}, correction={is_corrected!r})[1]"
    return _run(expression, {chi_square_field(is_corrected): "chi2", "pvalue": pvalue}, table=table)
