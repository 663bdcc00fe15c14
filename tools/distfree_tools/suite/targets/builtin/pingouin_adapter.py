"""Pingouin. Its rank tests pass their options to SciPy, and its docs refer to SciPy's."""

import pingouin

from distfree_tools.suite.targets.builtin import scipy_adapter
from distfree_tools.suite.targets.builtin.direct import array, differences, direct, require
from distfree_tools.suite.targets.builtin.scipy_adapter.location import MOST_SIGNS_COUNTED

NAME = "Pingouin"
VERSION = pingouin.__version__
CONVENTIONS = [each for each in scipy_adapter.CONVENTIONS if "rank" in each["procedure"]]
Fields = dict[str, object]
Values = list[float]


def _run(expression: str, columns: dict[str, str], **data: object) -> Fields:
    modules = {"np.": "numpy as np", "pd.": "pandas as pd", "pg.": "pingouin as pg"}
    imports = ", ".join(module for prefix, module in modules.items() if prefix in expression)
    fields = {name: f"result[{column!r}].iloc[0]" for name, column in columns.items()}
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
