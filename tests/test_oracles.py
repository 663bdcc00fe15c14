"""The oracles against SciPy and closed forms, and their counting against their enumeration."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest

from tests.oracles import (
    association,
    continuous,
    fit,
    fit_laws,
    intervals,
    limits,
    location,
    normality,
    permutation,
    rank_laws,
    samples,
    sums,
)
from tests.oracles.common import mp, real


def fractions(text):
    return [Fraction(word) for word in text.split()]


def floats(*arguments):
    return [np.array(values, dtype=float) for values in arguments]


X, Y = fractions("1.25 -0.5 3.75 2 0.25 -1.5 4.5"), fractions("0.75 1.5 -2.25 -1 0.375 -3 1")
TIED_X, TIED_Y = fractions("0 1 1 -1 2 3 0"), fractions("1 0 -2 -2 2 0 1")
NORMAL = ("normal", Fraction(0), Fraction(2))
sides = pytest.mark.parametrize("alternative", ["two-sided", "less", "greater"])


def agree(result, peer, tolerance=1e-10, statistic=True):
    assert float(result["pvalue"]) == pytest.approx(peer.pvalue, rel=tolerance)
    if statistic:
        assert float(result["statistic"]) == pytest.approx(peer.statistic, rel=tolerance)


def close(first, second):
    return abs(real(first) / real(second) - 1) < 1e-50


@pytest.mark.peer
@sides
def test_location(alternative):
    from scipy import stats

    side = {"alternative": alternative}
    agree(location.sign_test(X, **side), stats.binomtest(5, 7, **side), statistic=False)
    peer = stats.wilcoxon(*floats(X), **side)
    agree(location.signed_rank_test(X, **side), peer, statistic=alternative != "two-sided")
    for zeros, name in (("drop", "wilcox"), ("pratt", "pratt"), ("split", "zsplit")):
        options = {"method": "asymptotic", **side}
        peer = stats.wilcoxon(*floats(TIED_X), zero_method=name, correction=True, **options)
        agree(location.signed_rank_test(TIED_X, zeros=zeros, **options), peer, statistic=False)
    for x, y, method in ((X, Y, "exact"), (TIED_X, TIED_Y, "asymptotic")):
        peer = stats.mannwhitneyu(*floats(x, y), method=method, **side)
        agree(location.rank_sum_test(x, y, method=method, **side), peer)
    agree(location.t_test(X, Y, **side), stats.ttest_rel(*floats(X, Y), **side))
    for pooled in (True, False):
        peer = stats.ttest_ind(*floats(X, Y[:5]), equal_var=pooled, **side)
        agree(location.two_sample_t_test(X, Y[:5], pooled=pooled, **side), peer)
        interval = intervals.two_sample_t_interval(X, Y[:5], pooled=pooled, **side)
        ends = float(interval["low"]), float(interval["high"])
        assert ends == pytest.approx(tuple(peer.confidence_interval()))


@sides
def test_inverting_the_test_gives_the_conservative_interval_without_ties(alternative):
    x = [value + Fraction(3**index, 10**5) for index, value in enumerate(X)]
    y = [value + Fraction(5**index, 10**12) for index, value in enumerate(Y)]
    for interval in ("sign_interval", "signed_rank_interval", "rank_sum_interval"):
        oracle = getattr(intervals, interval)
        options = {"alternative": alternative, "level": Fraction(4, 5)}
        assert oracle(x, y, rule="conditional", **options) == oracle(x, y, **options)


def test_interval_rules():
    def ends(values, **options):
        result = intervals.sign_interval(values, **options)
        return result["low"], result["high"], result["achieved_level"]

    x = fractions("1 2 3 4 5 6 7")
    assert ends(x) == (1, 7, Fraction(63, 64))
    assert ends(x[:4]) == (-math.inf, math.inf, 1)
    assert ends(x, rule="nearest", level=Fraction(9, 10)) == ends(x, k=1) == (2, 6, Fraction(7, 8))
    assert ends(x, rule="interpolated")[:2] == (Fraction(26, 15), Fraction(94, 15))
    assert ends(x[:1] * 7, rule="conditional") == (1, 1, Fraction(63, 64))


@pytest.mark.peer
@sides
def test_association_and_permutation(alternative):
    from scipy import stats

    side, large = {"alternative": alternative}, {"method": "asymptotic"}
    tied = floats(TIED_X, TIED_Y)
    agree(association.pearson_test(X, Y, **large, **side), stats.pearsonr(*floats(X, Y), **side))
    result = association.spearman_test(TIED_X, TIED_Y, approximation="t", **large, **side)
    agree(result, stats.spearmanr(*tied, **side))
    agree(association.kendall_test(X, Y, **side), stats.kendalltau(*floats(X, Y), **side))
    result = association.kendall_test(TIED_X, TIED_Y, continuity=False, **large, **side)
    agree(result, stats.kendalltau(*tied, **side))
    for name, function in (
        ("mean-difference", lambda x, y, axis: x.mean(axis) - y.mean(axis)),
        ("median-difference", lambda x, y, axis: np.median(x, axis) - np.median(y, axis)),
        ("t", lambda x, y, axis: stats.ttest_ind(x, y, axis=axis).statistic),
    ):
        peer = stats.permutation_test(floats(X, Y[:4]), function, **side)
        agree(permutation.permutation_test(X, Y[:4], statistic=name, **side), peer)


@pytest.mark.peer
@sides
def test_kolmogorov_smirnov(alternative):
    from scipy import stats

    side, both = {"alternative": alternative}, alternative == "two-sided"
    for cdf, peer in (
        (NORMAL, stats.norm(0, 2)),
        (("uniform", -2, 4), stats.uniform(-2, 6)),
        (("exponential", 2), stats.expon(0, 2)),
        (("laplace", 1, 2), stats.laplace(1, 2)),
        (("logistic", 1, 2), stats.logistic(1, 2)),
        (("cauchy", 1, 2), stats.cauchy(1, 2)),
        (("student-t", 3), stats.t(3)),
    ):
        agree(fit.ks_test(X, cdf, **side), stats.kstest(*floats(X), peer.cdf, **side), 1e-9, both)
    peer = stats.ks_2samp(*floats(X, Y[:5]), **side)
    agree(fit.ks_two_sample_test(X, Y[:5], **side), peer, statistic=both)


@pytest.mark.peer
def test_other_tests_of_fit():
    from scipy import stats

    peer = stats.cramervonmises(*floats(X), stats.norm(0, 2).cdf)
    agree(fit.cramer_von_mises_test(X, NORMAL), peer, 1e-6)
    for method in ("exact", "asymptotic"):
        peer = stats.cramervonmises_2samp(*floats(X, Y[:5]), method=method)
        agree(fit.cramer_von_mises_two_sample_test(X, Y[:5], method=method), peer, 1e-6)
    agree(fit.chi_square_test([3, 9, 4, 1], method="asymptotic"), stats.chisquare([3, 9, 4, 1]))
    agree(fit.chi_square_test([2, 9]), stats.binomtest(2, 11), statistic=False)
    result = samples.kruskal_wallis_test(X, TIED_X, TIED_Y, method="asymptotic")
    agree(result, stats.kruskal(*floats(X, TIED_X, TIED_Y)))
    for x in (X[:3], X[:5], X, X + Y):
        agree(normality.shapiro_wilk_test(x), stats.shapiro(*floats(x)), 1e-5)
    for square in (0.3, 2):
        assert float(limits.kolmogorov_upper(square)) == pytest.approx(
            stats.kstwobign.sf(square**0.5)
        )


def test_far_tails():
    assert close(continuous.student_upper(10**400, 1), 1 / (mp.pi * 10**400))
    assert close(continuous.student_quantile(Fraction(39, 40), 1), mp.cot(mp.pi / 40))
    assert close(continuous.normal_upper(-continuous.normal_quantile(Fraction(1, 40))), "0.025")
    assert close(fit.ks_test([Fraction(999)] * 2, ("exponential", 1))["pvalue"], 2 * mp.exp(-1998))
    # Just past each switch to Smirnov's integral, the series must give the same tail.
    point = mp.mpf(11)
    assert close(limits.cramer_von_mises_upper(point), limits.cramer_von_mises_series(point)[0])
    point = mp.mpf(76)
    assert close(limits.anderson_darling_upper(point), limits.anderson_darling_series(point))


def test_counting_matches_enumeration():
    ties, untied, ranks = (2, 1, 3, 1, 1, 2), (1,) * 9, (3, 3, 6, 10, 10, 10, 14)
    for counted, listed in (
        (rank_laws.count_signed_ranks(ranks), rank_laws.enumerate_signed_ranks(ranks)),
        (rank_laws.count_signed_ranks((2, 4, 8)), rank_laws.enumerate_signed_ranks((2, 4, 8))),
        (rank_laws.count_untied_rank_sums(4, 5), rank_laws.enumerate_rank_sums(4, untied)),
        (rank_laws.count_tied_rank_sums(4, ties), rank_laws.enumerate_rank_sums(4, ties)),
        (rank_laws.count_tied_rank_sums(7, ties), rank_laws.enumerate_rank_sums(7, ties)),
    ):
        assert counted.mean == listed.mean
        for point in (Fraction(quarters, 4) for quarters in range(-4, 120)):
            assert counted.at_most(point) == listed.at_most(point)
            assert counted.at_least(point) == listed.at_least(point)
    assert samples.count_splits(ranks, (2, 3, 2)) == samples.enumerate_splits(ranks, (2, 3, 2))
    for x, y in ((range(6), range(6)), (ranks[:6], (1, 2, 2, 5, 7, 7))):
        assert association.count_products(x, y) == association.enumerate_products(x, y)
        assert association.count_concordances(x, y) == association.enumerate_concordances(x, y)
    for kind in fit_laws.FOLDS:
        for observed in (*range(1, 26), 300, 900):
            case = kind, 4, ties, observed
            assert fit_laws.count_smaller_splits(*case) == fit_laws.enumerate_smaller_splits(*case)
    subsets = [subset for size in range(8) for subset in combinations(ranks, size)]
    assert sums.sign_flip_sums(ranks) == Counter(map(sum, subsets))
    assert sums.subset_sums(ranks, 3) == Counter(map(sum, combinations(ranks, 3)))
    for distance in (Fraction(1, 50), Fraction(2, 7), Fraction(9, 10)):
        assert fit_laws.one_sided_tail(7, distance) == fit_laws.kolmogorov_tail(7, distance, False)
    case = 9, (1, 2, 3), (6, 3, 2)
    assert fit_laws.count_multinomial(*case) == fit_laws.enumerate_multinomial(*case)


@sides
@pytest.mark.parametrize("statistic", ["mean-difference", "t"])
@pytest.mark.parametrize("design", ["independent", "paired"])
def test_counted_permutations_match_listed_ones(monkeypatch, design, statistic, alternative):
    options = {"design": design, "statistic": statistic, "alternative": alternative}
    y = TIED_Y if design == "paired" else TIED_Y[:4]
    for two_sided in ("double", "distance"):
        listed = permutation.permutation_test(X, y, two_sided=two_sided, **options)
        with monkeypatch.context() as patch:
            patch.setattr(permutation, "LISTING_LIMIT", 0)
            counted = permutation.permutation_test(X, y, two_sided=two_sided, **options)
        assert listed["witness"] == "brute-force"
        assert counted == listed | {"witness": "counting"}


def test_zero_over_zero_is_refused():
    constant = [Fraction(0)] * 4
    for oracle in (
        location.t_test,
        association.kendall_test,
        association.pearson_test,
        samples.kruskal_wallis_test,
        samples.van_der_waerden_test,
    ):
        with pytest.raises(ZeroDivisionError):
            oracle(constant, constant)
