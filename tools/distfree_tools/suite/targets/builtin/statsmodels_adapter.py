"""statsmodels."""

import statsmodels

from distfree import Distribution
from distfree_tools.suite.targets.builtin.direct import differences, direct, require

NAME = "statsmodels"
VERSION = statsmodels.__version__
Fields = dict[str, object]
Values = list[float]
_PAIR = {"statistic": "result[0]", "pvalue": "result[1]"}
_ENDS = {"low": "result[0]", "high": "result[1]"}
_TAILS = {"two-sided": "two-sided", "less": "smaller", "greater": "larger"}
_KERNELS = {"gaussian": "gau", "uniform": "uni", "triangle": "tri", "epanechnikov": "epa"}


def _run(module: str, expression: str, fields: dict[str, str] = _PAIR, **data: object) -> Fields:
    imports = f"import numpy as np\nfrom statsmodels.{module} import {expression.partition('(')[0]}"
    return direct(imports, expression, fields, **data)


def _means(expression: str, fields: dict[str, str] = _PAIR, **data: object) -> Fields:
    return _run("stats.weightstats", expression, fields, **data)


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
