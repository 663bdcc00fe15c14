"""SciPy, statsmodels and Pingouin on blocks, trends, scale and counts.

Each kind of finding is seen through the suite, and by a direct call beside a value worked by hand.
"""

import json
import math

import numpy as np
import pytest

import distfree as df

pytestmark = pytest.mark.peer

EDWARDS = ("fail", "even if b = c")
TOLERANCE = ("fail", "1 part in 10^7")
# A case's verdict, and part of its cause.
VERDICTS = {
    "scipy": {
        "traps/ties/page/exact": ("differs", "untied-page-law"),
        "traps/ties/page/variance": ("differs", "tie_correction=false"),
        "grid/page/size=9/tied/exact/less": ("differs", "untied-page-law"),
        "traps/ties/ansari-bradley/same-samples": ("fail", "mean of untied scores"),
        "traps/far-tail/ansari-bradley/less": ("fail", "short of the digits"),
        "traps/float32/friedman": ("fail", "float32"),
        "traps/float32/mood": ("fail", "float32"),
        "traps/ties/theil-sen": ("pass", ""),
        "traps/ties/theil-sen/two-values": ("fail", "then negative"),
        "grid/theil-sen-interval/size=4/untied/asymptotic": ("fail", "widest finite"),
        "traps/equal-probabilities/binomial/near": TOLERANCE,
        "traps/equal-probabilities/fisher/tiny": ("pass", ""),
        "grid/fisher/billions/exact": ("fail", ""),
        "traps/root-finder/binomial-interval/rare": ("fail", "short of the digits"),
        "traps/monte-carlo/fisher/large-total": ("error", "cannot reshape"),
        "traps/empty-cells/independence/row": ("pass", ""),
    },
    "statsmodels": {
        "traps/empty-cells/mcnemar/asymptotic": EDWARDS,
        "traps/empty-cells/mcnemar/exact": ("pass", ""),
        "traps/past-zero/mcnemar/one-each": EDWARDS,
        "traps/far-tail/independence": ("fail", "1 - cdf"),
        "traps/equal-probabilities/binomial/near": TOLERANCE,
        "traps/root-finder/binomial-interval/rare": ("pass", ""),
    },
    "pingouin": {
        "traps/empty-cells/mcnemar/asymptotic": ("pass", ""),
        "traps/past-zero/mcnemar/one-each": EDWARDS,
    },
}
# About four in five of the cases that are answered rightly, so that declining most would show.
LEAST_RIGHT = {
    "scipy": {
        "friedman_test": 33,
        "page_test": 50,
        "mann_kendall_test": 38,
        "theil_sen_interval": 36,
        "ansari_bradley_test": 32,
        "mood_test": 40,
        "median_test": 65,
        "brunner_munzel_test": 57,
        "adjust_pvalues": 18,
        "fisher_test": 41,
        "independence_test": 84,
        "binomial_test": 38,
        "binomial_interval": 94,
    },
    "statsmodels": {
        "cochran_test": 28,
        "jonckheere_test": 20,
        "brunner_munzel_test": 56,
        "adjust_pvalues": 45,
        "independence_test": 44,
        "mcnemar_test": 60,
        "binomial_test": 64,
        "binomial_interval": 61,
    },
    "pingouin": {
        "friedman_test": 35,
        "cochran_test": 29,
        "pairwise_tests": 27,
        "adjust_pvalues": 41,
        "independence_test": 77,
        "mcnemar_test": 59,
    },
}


@pytest.mark.parametrize("name", VERDICTS)
def test_the_suite_finds_each_kind_and_judges_each_procedure(distfree, name):
    selected = [word for procedure in LEAST_RIGHT[name] for word in ("--select", procedure)]
    report = json.loads(distfree("check", name, *selected, "--format", "json").out)
    cases = {case["id"]: case for case in report["cases"]}
    for procedure, least in LEAST_RIGHT[name].items():
        verdicts = [case["verdict"] for case in cases.values() if case["procedure"] == procedure]
        assert verdicts.count("pass") + verdicts.count("differs") >= least, procedure
    for key, (verdict, cause) in VERDICTS[name].items():
        assert cases[key]["verdict"] == verdict and cause in cases[key].get("cause", ""), key


def test_the_report_shows_scipys_page_test_as_a_documented_difference(distfree):
    run = distfree("check", "scipy", "--select", "traps/ties/page/exact", "--verbose")
    assert run.code == 0 and "DIFFERS page_test" in run.out
    assert all(part in run.out for part in ("documented", "1/243", "0.018132716"))


def test_scipys_exact_page_test_ignores_ties_as_it_documents():
    """Each block has its one large value last with a chance of 1/3."""
    from scipy import stats

    pvalue = stats.page_trend_test([[0, 0, 1]] * 5, method="exact").pvalue
    assert round(pvalue, 4) == 0.0181 > 4 * 3**-5
    assert "not adjusted for the possibility of ties" in stats.page_trend_test.__doc__


def test_scipys_ansari_finds_a_tied_sample_unlike_itself():
    from scipy import stats

    assert stats.ansari([0] * 10, [0] * 10).pvalue < 0.05


def test_scipys_exact_ansari_has_seven_digits():
    """Only one choice of 30 ranks in 60 has the middle ones."""
    from scipy import stats

    pvalue = stats.ansari(range(15, 45), [*range(15), *range(45, 60)], "less").pvalue
    assert 1e-8 < abs(pvalue * math.comb(60, 30) - 1) < 1e-5


@pytest.mark.parametrize(("name", "samples"), [("friedmanchisquare", 3), ("mood", 2)])
def test_scipys_rank_statistic_changes_with_the_type_of_the_same_values(name, samples):
    from scipy import stats

    ratings = np.random.default_rng(1).integers(1, 6, (samples, 20_000))
    test = getattr(stats, name)
    single, double = (test(*ratings.astype(kind)).statistic for kind in ("float32", "float64"))
    assert abs(single / double - 1) > 1e-5


def test_scipys_slope_has_no_interval_if_both_variables_are_heavily_tied():
    from scipy import stats

    x, y = [0] * 16 + [1] * 4, [0] * 15 + [1, 0, 1, 1, 1]
    with pytest.warns(RuntimeWarning, match="sqrt"):
        found = stats.theilslopes(y, x)
    assert found.slope == 1 and math.isnan(found.low_slope) and math.isnan(found.high_slope)


def test_scipys_slope_interval_on_four_points_is_the_same_at_any_high_level():
    """The range of the slopes misses the true one in 2 of the 24 orders of the errors."""
    from scipy import stats

    for level in (0.95, 0.9999):
        found = stats.theilslopes([0, 1, 3, 7], alpha=level)
        assert (found.low_slope, found.high_slope) == (1, 4)


def test_the_binomial_test_takes_in_an_outcome_that_is_a_little_likelier():
    """Above a chance of 1/2, 8 successes in 10 are likelier than 2."""
    from scipy import stats
    from statsmodels.stats.proportion import binom_test

    with_eight = pytest.approx(2 * (1 + 10 + 45) / 1024)
    assert stats.binomtest(2, 10, 0.500000001).pvalue == with_eight
    assert binom_test(2, 10, 0.500000001) == with_eight


@pytest.mark.parametrize(("n", "error"), [(10**6, 1e-8), (10**9, 1e-3), (10**12, 0.99)])
def test_scipys_clopper_pearson_interval_stops_at_an_absolute_tolerance(n, error):
    from scipy import stats

    right = -math.expm1(math.log(0.975) / n)
    assert abs(stats.binomtest(1, n).proportion_ci().low / right - 1) > error


def test_scipys_fisher_test_raises_once_the_total_is_its_cells_times_its_draws():
    from scipy import stats

    assert stats.fisher_exact([[9999, 9999, 9999], [9999, 9999, 9998]]).pvalue > 0.5
    with pytest.raises(ValueError, match="cannot reshape"):
        stats.fisher_exact([[9999, 9999, 9999], [9999, 9999, 9999]])


def test_scipys_fisher_test_loses_digits_in_the_billions():
    """The tail is the one table whose first row lies wholly in the first column."""
    from scipy import stats

    right = math.comb(3 * 10**9 + 9, 9) / math.comb(8 * 10**9 + 9, 9)
    pvalue = stats.fisher_exact([[9, 0], [3 * 10**9, 5 * 10**9]], "greater").pvalue
    assert 1e-8 < abs(pvalue / right - 1) < 1e-4


def test_statsmodels_finds_a_change_where_no_pair_changed():
    from statsmodels.stats.contingency_tables import mcnemar

    with pytest.warns(RuntimeWarning, match="divide by zero"):
        assert mcnemar([[5, 0], [0, 5]], exact=False).pvalue == 0


def test_the_correction_of_mcnemars_test_lowers_p_if_the_changes_balance():
    import pandas as pd
    import pingouin as pg
    from statsmodels.stats.contingency_tables import mcnemar

    pairs = pd.DataFrame({"x": [0, 1], "y": [1, 0]})
    for correction, pvalue in ((False, 1), (True, pytest.approx(math.erfc(1 / 2)))):
        assert mcnemar([[0, 1], [1, 0]], False, correction).pvalue == pvalue
        assert pg.chi2_mcnemar(pairs, "x", "y", correction)[1]["p_approx"].iloc[0] == pvalue


def test_statsmodels_loses_the_far_tail_of_a_table():
    """On 2 degrees of freedom, the tail of chi-square is exp(-x/2)."""
    from statsmodels.stats.contingency_tables import Table

    found = Table([[60, 30, 10], [10, 30, 200]]).test_nominal_association()
    assert found.df == 2 and found.pvalue == 0 < 1e-40 < math.exp(-found.statistic / 2)


@pytest.mark.parametrize(
    ("test", "size", "is_tied", "method"),
    [
        ("rank-sum", 8, False, "exact"),
        ("rank-sum", 9, False, "asymptotic"),
        ("rank-sum", 8, True, "asymptotic"),
        ("signed-rank", 50, False, "exact"),
        ("signed-rank", 51, False, "asymptotic"),
        ("signed-rank", 13, True, "exact"),
        ("signed-rank", 14, True, "asymptotic"),
    ],
)
def test_pingouins_pairs_are_asked_only_under_the_method_that_it_takes(test, size, is_tied, method):
    from distfree_tools.suite.targets.builtin.pingouin_adapter import pairwise_tests

    values = np.random.default_rng(2).normal(size=(2, size))
    groups = (values.round() if is_tied else values).tolist()
    options = {"test": test, "adjust": "holm", "alternative": "less", "nan_policy": "raise"}
    right = df.pairwise_tests(*groups, method=method, **options).pvalues
    found = pairwise_tests(*groups, method=method, **options)["pvalues"]
    assert found == pytest.approx([float(each) for each in right], rel=1e-9)
    with pytest.raises(NotImplementedError):
        pairwise_tests(*groups, method="asymptotic" if method == "exact" else "exact", **options)
