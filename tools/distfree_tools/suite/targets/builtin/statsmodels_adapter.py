"""statsmodels."""

import math

import statsmodels

from distfree import Distribution
from distfree_tools.suite.targets.builtin.direct import (
    chi_square_field,
    differences,
    direct,
    occupied_shape,
    require,
    require_probability_rule,
)

NAME = "statsmodels"
VERSION = statsmodels.__version__
Fields = dict[str, object]
Values = list[float]
_PAIR = {"statistic": "result[0]", "pvalue": "result[1]"}
_PVALUE = {"pvalue": "result.pvalue"}
_BOTH = {"statistic": "result.statistic", **_PVALUE}
_ENDS = {"low": "result[0]", "high": "result[1]"}
_TAILS = {"two-sided": "two-sided", "less": "smaller", "greater": "larger"}
_KERNELS = {"gaussian": "gau", "uniform": "uni", "triangle": "tri", "epanechnikov": "epa"}
_ADJUSTMENTS = {
    "bonferroni": "bonferroni",
    "holm": "holm",
    "hochberg": "simes-hochberg",
    "benjamini-hochberg": "fdr_bh",
    "benjamini-yekutieli": "fdr_by",
}


def _run(module: str, expression: str, fields: dict[str, str] = _PAIR, **data: object) -> Fields:
    imports = f"import numpy as np\nfrom statsmodels.{module} import {expression.partition('(')[0]}"
    return direct(imports, expression, fields, **data)


def _means(expression: str, fields: dict[str, str] = _PAIR, **data: object) -> Fields:
    return _run("stats.weightstats", expression, fields, **data)


def _tables(expression: str, fields: dict[str, str], **data: object) -> Fields:
    return _run("stats.contingency_tables", expression, fields, **data)


def sign_test(x: Values, y: Values | None, mu: float) -> Fields:
    # Its statistic is documented as (positives - negatives) / 2, which is another quantity.
    expression = f"sign_test({differences(y, 0)}, {mu!r})"
    return _run("stats.descriptivestats", expression, {"pvalue": "result[1]"}, x=x, y=y)


def t_test(x: Values, y: Values | None, mu: float, alternative: str) -> Fields:
    return _means(
        f"DescrStatsW({differences(y, 0)}).ttest_mean({mu!r}, {_TAILS[alternative]!r})", x=x, y=y
    )


def z_test(x: Values, y: Values | None, mu: float, alternative: str) -> Fields:
    return _means(
        f"ztest({differences(y, 0)}, value={mu!r}, alternative={_TAILS[alternative]!r})", x=x, y=y
    )


def _interval(kind: str, x: Values, y: Values | None, level: float, alternative: str) -> Fields:
    method = f"{kind}confint_mean({1 - level!r}, {_TAILS[alternative]!r})"
    return _means(f"DescrStatsW({differences(y, 0)}).{method}", _ENDS, x=x, y=y)


def t_interval(x: Values, y: Values | None, level: float, alternative: str) -> Fields:
    return _interval("t", x, y, level, alternative)


def z_interval(x: Values, y: Values | None, level: float, alternative: str) -> Fields:
    return _interval("z", x, y, level, alternative)


def two_sample_t_test(x: Values, y: Values, mu: float, pooled: bool, alternative: str) -> Fields:
    options = f"{_TAILS[alternative]!r}, {'pooled' if pooled else 'unequal'!r}, value={mu!r}"
    return _means(f"ttest_ind(x, y, {options})", {**_PAIR, "df": "result[2]"}, x=x, y=y)


def two_sample_z_test(x: Values, y: Values, mu: float, alternative: str) -> Fields:
    return _means(f"ztest(x, y, {mu!r}, {_TAILS[alternative]!r}, usevar='unequal')", x=x, y=y)


def probability_of_superiority(x: Values, y: Values) -> Fields:
    require(min(len(x), len(y)) > 1, "it needs two values in each sample")
    expression = "rank_compare_2indep(np.array(x), np.array(y))"
    return _run("stats.nonparametric", expression, {"value": "result.prob1"}, x=x, y=y)


def lilliefors_test(x: Values) -> Fields:
    return _run("stats.diagnostic", "lilliefors(x, pvalmethod='approx')", x=x)


def anderson_darling_test(x: Values, cdf: Distribution | None) -> Fields:
    require(cdf is None, "only a fitted normal")
    return _run("stats.diagnostic", "normal_ad(np.array(x))", x=x)


def ecdf(x: Values, at: Values) -> Fields:
    fields = {"values": "result(at).tolist()"}
    return _run("distributions.empirical_distribution", "ECDF(x)", fields, x=x, at=at)


def kde(
    x: Values, kernel: str, bandwidth: float | str, weights: Values | None, at: Values
) -> Fields:
    require(not isinstance(bandwidth, str), "its rules have other constants")
    require(weights is None or kernel == "gaussian", "only this kernel is tried with weights")
    options = f"kernel={_KERNELS[kernel]!r}, bw={bandwidth!r}, fft=False"
    if weights is not None:
        options += ", weights=np.array(weights)"
    fields = {"values": "[np.ravel(result.evaluate(point))[0] for point in at]"}
    expression = f"KDEUnivariate(x).fit({options})"
    return _run("nonparametric.kde", expression, fields, x=x, weights=weights, at=at)


def cochran_test(*treatments: Values, method: str) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    fields = {**_BOTH, "df": "result.df"}
    return _tables("cochrans_q(np.transpose(treatments))", fields, treatments=treatments)


def jonckheere_test(
    *groups: Values, alternative: str, method: str, two_sided: str, continuity: bool
) -> Fields:
    require(method == "asymptotic" and not continuity, "only the uncorrected normal form")
    require(not any(math.inf in map(abs, each) for each in groups), "it takes only finite values")
    fields = {
        **_BOTH,
        "z": "result.zstat",
        "n": "result.nobs",
        "sizes": "result.counts.tolist()",
        "null_mean": "result.mean_null",
        "null_variance": "result.var_null",
    }
    expression = f"jonckheere_terpstra(groups, {_TAILS[alternative]!r})"
    return _run("stats.nonparametric", expression, fields, groups=groups)


def brunner_munzel_test(
    x: Values, y: Values, alternative: str, method: str, two_sided: str, approximation: str
) -> Fields:
    require(method == "asymptotic", "only the t and normal forms")
    expression = f"rank_compare_2indep(np.array(x), np.array(y), use_t={approximation == 't'})"
    fields = {**_BOTH, "effect_size": "result.prob1", "df": "result.df"}
    if alternative != "two-sided":
        fields["pvalue"] = f"result.test_prob_superior(0.5, {_TAILS[alternative]!r}).pvalue"
    return _run("stats.nonparametric", expression, fields, x=x, y=y)


def adjust_pvalues(pvalues: Values, adjust: str) -> Fields:
    require(adjust in _ADJUSTMENTS, "not offered")
    expression = f"multipletests(pvalues, method={_ADJUSTMENTS[adjust]!r})"
    return _run("stats.multitest", expression, {"values": "result[1].tolist()"}, pvalues=pvalues)


def independence_test(table: list[Values], method: str, continuity: bool) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    require(not continuity or occupied_shape(table) != (2, 2), "it has no continuity correction")
    expression = "Table(table, shift_zeros=False).test_nominal_association()"
    return _tables(expression, {**_BOTH, "df": "result.df"}, table=table)


def mcnemar_test(table: list[Values], method: str, continuity: bool) -> Fields:
    require(method != "monte-carlo", "not offered")
    if method == "exact":  # its statistic is then documented as min(b, c)
        return _tables("mcnemar(table, exact=True)", _PVALUE, table=table)
    fields = {chi_square_field(continuity): "result.statistic", **_PVALUE}
    return _tables(f"mcnemar(table, exact=False, correction={continuity!r})", fields, table=table)


def binomial_test(
    k: int, n: int, p: float, alternative: str, method: str, two_sided: str, continuity: bool
) -> Fields:
    arguments = f"{k!r}, {n!r}, {p!r}, {_TAILS[alternative]!r}"
    if method == "exact":
        require_probability_rule(alternative, two_sided)
        return _run("stats.proportion", f"binom_test({arguments})", {"pvalue": "result"})
    require(method == "asymptotic" and not continuity, "not offered")
    require(0 < p < 1, "prop_var must lie between 0 and 1")
    expression = f"proportions_ztest({arguments}, prop_var={p!r})"
    return _run("stats.proportion", expression, {"z": "result[0]", "pvalue": "result[1]"})


def binomial_interval(
    k: int, n: int, level: float, alternative: str, method: str, continuity: bool
) -> Fields:
    require(method == "exact" or not continuity, "it has no continuity correction")
    # Here "larger" is documented to give the upper bound, as "smaller" does for a mean.
    side = {"two-sided": "two-sided", "less": "larger", "greater": "smaller"}[alternative]
    options = f"{1 - level!r}, {'beta' if method == 'exact' else 'wilson'!r}, {side!r}"
    return _run("stats.proportion", f"proportion_confint({k!r}, {n!r}, {options})", _ENDS)
