"""Tests of fit."""

import inspect

from scipy import stats

from distfree import Distribution
from distfree_tools.suite.targets.builtin.direct import (
    require,
    scipy_cdf,
)
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    PVALUE,
    Fields,
    Values,
    run,
)


def _distance(alternative: str) -> dict[str, str]:
    name = {"two-sided": "statistic", "greater": "d_plus", "less": "d_minus"}[alternative]
    return {name: "result.statistic", **PVALUE}


def ks_test(x: Values, cdf: Distribution, alternative: str, method: str) -> Fields:
    require(method != "monte-carlo", "not offered")
    options = f"alternative={alternative!r}, method={method[:5]!r}"
    return run(f"stats.ks_1samp(x, {scipy_cdf(cdf)}, {options})", _distance(alternative), x=x)


def ks_two_sample_test(x: Values, y: Values, alternative: str, method: str) -> Fields:
    require(method != "monte-carlo", "not offered")
    options = f"alternative={alternative!r}, method={method[:5]!r}"
    return run(f"stats.ks_2samp(x, y, {options})", _distance(alternative), x=x, y=y)


def cramer_von_mises_test(x: Values, cdf: Distribution) -> Fields:
    require(len(x) > 1, "it needs two values")
    return run(f"stats.cramervonmises(x, {scipy_cdf(cdf)})", x=x)


def cramer_von_mises_two_sample_test(x: Values, y: Values, method: str) -> Fields:
    require(min(len(x), len(y)) > 1 and method != "monte-carlo", "not offered")
    require(method == "asymptotic" or max(len(x), len(y)) <= 20, "its exact method is slow")
    return run(f"stats.cramervonmises_2samp(x, y, method={method!r})", x=x, y=y)


def anderson_darling_test(
    x: Values, cdf: Distribution | None, method: str, resamples: int
) -> Fields:
    require(cdf is None, "only a fitted normal")
    if "method" not in inspect.signature(stats.anderson).parameters:  # before 1.17
        return run("stats.anderson(x)", {"statistic": "result.statistic"}, x=x)
    simulated = f"stats.MonteCarloMethod({resamples!r}, rng=1)"
    its_method = simulated if method == "monte-carlo" else "'interpolate'"
    return run(f"stats.anderson(x, method={its_method})", x=x)


def shapiro_wilk_test(x: Values) -> Fields:
    return run("stats.shapiro(x)", x=x)


def chi_square_test(observed: Values, expected: Values | None, method: str, ddof: int) -> Fields:
    require(method == "asymptotic", "only the chi-square form")
    counts = "None" if expected is None else "np.multiply(expected, sum(observed) / sum(expected))"
    return run(
        f"stats.chisquare(observed, {counts}, ddof={ddof!r})", observed=observed, expected=expected
    )
