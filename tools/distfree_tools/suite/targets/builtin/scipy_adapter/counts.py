"""Tables, trials and adjusted p-values."""

from distfree_tools.suite.targets.builtin.direct import (
    chi_square_field,
    occupied_shape,
    require,
    require_probability_rule,
)
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import (
    EVERY_ARRANGEMENT,
    PVALUE,
    Fields,
    Values,
    run,
)

_MOST_COUNTS_LISTED = 7  # it lists every order of them, not every table
_FALSE_DISCOVERY = {"benjamini-hochberg": "bh", "benjamini-yekutieli": "by"}


def _resampling(table: list[Values], method: str, resamples: int) -> str:
    if method == "monte-carlo":
        return f"stats.MonteCarloMethod({resamples!r}, rng=1)"
    require(1 < sum(map(sum, table)) <= _MOST_COUNTS_LISTED, "it lists every arrangement")
    return EVERY_ARRANGEMENT


def fisher_test(
    table: list[Values], alternative: str, method: str, two_sided: str, resamples: int
) -> Fields:
    require(method != "asymptotic", "not offered")
    require_probability_rule(alternative, two_sided)
    if method == "exact" and len(table) == len(table[0]) == 2:
        fields = {"odds_ratio": "result.statistic", **PVALUE}
        return run(f"stats.fisher_exact(table, {alternative!r})", fields, table=table)
    require(alternative == "two-sided", "its resampling has no sides")
    its_method = _resampling(table, method, resamples)
    return run(f"stats.fisher_exact(table, method={its_method})", table=table)


def independence_test(table: list[Values], method: str, continuity: bool, resamples: int) -> Fields:
    counts = "np.array(table, dtype=int)"
    if method != "asymptotic":
        options = f"correction=False, method={_resampling(table, method, resamples)}"
        return run(f"stats.chi2_contingency({counts}, {options})", table=table)
    statistic = chi_square_field(continuity and occupied_shape(table) == (2, 2))
    fields = {
        statistic: "result.statistic",
        **PVALUE,
        "df": "result.dof",
        "least_expected": "result.expected_freq.min()",
    }
    return run(f"stats.chi2_contingency({counts}, correction={continuity!r})", fields, table=table)


def binomial_test(
    k: int, n: int, p: float, alternative: str, method: str, two_sided: str
) -> Fields:
    require(method == "exact", "only the exact test")
    require_probability_rule(alternative, two_sided)
    fields = {"estimate": "result.statistic", **PVALUE}
    return run(f"stats.binomtest({k!r}, {n!r}, {p!r}, {alternative!r})", fields)


def binomial_interval(
    k: int, n: int, level: float, alternative: str, method: str, continuity: bool
) -> Fields:
    its_method = "exact" if method == "exact" else "wilsoncc" if continuity else "wilson"
    test = f"stats.binomtest({k!r}, {n!r}, alternative={alternative!r})"
    fields = {"low": "result.low", "high": "result.high"}
    return run(f"{test}.proportion_ci({level!r}, {its_method!r})", fields)


def adjust_pvalues(pvalues: Values, adjust: str) -> Fields:
    require(adjust in _FALSE_DISCOVERY, "only the false discovery rate")
    expression = f"stats.false_discovery_control(pvalues, method={_FALSE_DISCOVERY[adjust]!r})"
    return run(expression, {"values": "np.ravel(result).tolist()"}, pvalues=pvalues)
