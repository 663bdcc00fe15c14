"""The oracles of blocks, trend, scores, comparisons and counts, against what is independent."""

import math
import random
from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations, product

import pytest

from tests.oracles import (
    arrangements,
    blocks,
    comparisons,
    counts,
    details,
    location,
    placements,
    proportions,
    samples,
    scores,
    trend,
)
from tests.oracles.common import doubled_midranks, mp, real, tabulated_law

X, Y, Z = [3, 1, 4, 1, 5, 9], [2, 6, 5, 3, 5, 8], [9, 7, 4, 3, 2, 8]
UNTIED = [1, 12, 4, 15, 9, 14], [2, 6, 5, 3, 10, 8], [18, 7, 13, 11, 17, 16]
seeds = pytest.mark.parametrize("seed", range(6))
sides = pytest.mark.parametrize("alternative", ["two-sided", "less", "greater"])
methods = pytest.mark.parametrize("method", ["exact", "asymptotic"])


def drawn(seed, *sizes):
    """Samples that have fewer ties as the seed grows."""
    rng = random.Random(seed)
    return [[rng.randrange(2 + seed**2) for _ in range(size)] for size in sizes]


def ranked(values):
    return tuple(sorted(doubled_midranks(values)))


def assert_same_law(law, table):
    listed = tabulated_law(table, "brute-force")
    assert law.mean == listed.mean
    for point in (value + shift for value in table for shift in (0, Fraction(1, 2))):
        assert law.at_most(point) == listed.at_most(point)
        assert law.at_least(point) == listed.at_least(point)


def close(first, second):
    return abs(real(first) - real(second)) <= 1e-50 * abs(real(second))


def near(value, peer):
    return float(value) == pytest.approx(peer, rel=1e-9)


def test_distinct_orders_are_the_permutations():
    assert list(arrangements.distinct_orders(X)) == sorted(set(permutations(X)))


@pytest.mark.parametrize("size", [3, 60])
def test_convolution_is_vandermondes_identity(size):
    def row(n, start):
        return {start + 3 * i: math.comb(n, i) for i in range(n + 1)}

    assert arrangements.convolved(row(size, -7), row(size + 1, 2)) == row(2 * size + 1, -5)


@seeds
def test_counting_blocks(seed):
    patterns = tuple(map(ranked, drawn(seed, 4, 4, 4) if seed < 3 else drawn(seed, 3, 3, 3, 3)))
    squared = blocks.enumerate_blocks(patterns, lambda totals: sum(t * t for t in totals))
    assert blocks.count_squared_totals(patterns) == squared
    weighted = blocks.enumerate_blocks(patterns, lambda t: sum(map(math.prod, enumerate(t, 1))))
    assert blocks.count_weighted_totals(patterns) == weighted
    strata = list(zip((7, 7, 5, 3), (2, 1, 2, 1), map(ranked, drawn(seed, 4, 4, 5, 2))))
    table = blocks.enumerate_strata(strata)
    assert_same_law(blocks.count_strata(strata, tabulated_law(table, "").mean), table)


@pytest.mark.parametrize("sizes", [(2, 3, 2), (1, 6), (7,), (1, 1, 2, 1, 2)])
def test_counting_trends(sizes):
    assert trend.count_untied_trends(sizes) == trend.enumerate_trends(sizes, (1,) * 7)
    for ties in ((2, 1, 3, 1), (5, 2), (7,)):
        assert trend.count_tied_trends(sizes, ties) == trend.enumerate_trends(sizes, ties)


@seeds
def test_searching_slopes(seed):
    points = sorted([(-1, 0), *zip(*drawn(seed, 9, 9))])
    listed, searched = trend.listed_slopes(points), trend.searched_slopes(points)
    for index in range(sum(a[0] != b[0] for a, b in combinations(points, 2))):
        assert searched(index) == listed(index)


@seeds
def test_counting_samples(seed):
    ranks, m = ranked(drawn(seed, 8)[0]), 2 + seed % 4
    squares = tuple(sorted((rank - 9) ** 2 - 5 for rank in ranks))
    table = Counter(map(sum, combinations(squares, m)))
    assert_same_law(scores.count_on_lattice(squares, m), table)
    assert_same_law(scores.count_by_halves(squares, m), table)
    ties = tuple(Counter(ranks).values())
    assert placements.count_placements(m, ties) == placements.enumerate_placements(m, ties)
    for n in (2, 8 - m):
        listed = comparisons.enumerate_contrasts(ranks, m, n)
        assert comparisons.count_contrasts(ranks, m, n) == listed


@pytest.mark.parametrize(
    "table",
    [
        ((2, 0, 1), (0, 3, 0), (1, 0, 1)),
        ((1, 1), (0, 3), (2, 0), (1, 1)),
        ((1, 0, 0, 2), (0, 1, 1, 0), (1, 1, 0, 0)),
        ((4, 1), (1, 2)),
    ],
)
def test_counting_tables(table):
    for ordering in (counts.BY_PEARSON, counts.BY_PROBABILITY):
        listed = counts.enumerate_extreme_tables(table, ordering)
        assert counts.count_extreme_tables(table, ordering) == listed


def test_counting_one_count():
    for p in map(Fraction, ("0", "3/10", "1")):
        listed = proportions.enumerate_trials(6, p)
        assert +Counter(dict(proportions.count_trials(6, p))) == +listed
    listed = {each[0][0]: ways for each, ways in counts.enumerate_tables((5, 3), (6, 2)).items()}
    assert dict(counts.count_corners((5, 3), (6, 2))) == listed


def test_the_most_extreme_data_have_the_chance_of_one_arrangement():
    rising = [[place] * 30 for place in range(3)]
    assert blocks.friedman_test(*rising)["pvalue"] == Fraction(6, 6**30)
    assert details.friedman_test(*rising)["kendall_w"] == 1
    assert blocks.page_test(*rising, alternative="greater")["pvalue"] == Fraction(1, 6**30)
    assert blocks.page_test([0] * 5, [0] * 5, [1] * 5)["pvalue"] == Fraction(2, 3**5)
    assert trend.mann_kendall_test(range(30))["pvalue"] == Fraction(2, math.factorial(30))
    one = Fraction(1, math.comb(24, 12))
    assert trend.jonckheere_test([0, 1] * 6, [2, 3] * 6, alternative="greater")["pvalue"] == one
    apart = placements.brunner_munzel_test([0, 1] * 6, [2] * 12, alternative="less")
    assert (apart["statistic"], apart["pvalue"]) == (-math.inf, one)
    wide, narrow = [*range(6), *range(18, 24)], range(6, 18)
    for name in ("klotz", "mood", "ansari-bradley", "siegel-tukey"):
        answer = scores.linear_rank_test(wide, narrow, scores=name, alternative="greater")
        assert answer["pvalue"] == one
    assert counts.fisher_test([[12, 0], [0, 12]])["pvalue"] == 2 * one


def test_the_scores_of_each_rank():
    def row(size, name):
        return details.linear_rank_test(*([i] for i in range(size)), scores=name)["score_sums"]

    assert row(7, "siegel-tukey") == [1, 4, 5, 7, 6, 3, 2]
    assert row(3, "savage") == [Fraction(-2, 3), Fraction(-1, 6), Fraction(5, 6)]
    assert row(3, lambda rank, size: rank > 1) == [0, 1, 1]
    assert row(3, lambda rank, size: float(rank) / 10) == [Fraction(i, 10) for i in (1, 2, 3)]


def test_irrational_sums_that_are_equal_count_as_equal():
    """Of the six pairs of four normal scores, two sum to 0."""
    answer = scores.linear_rank_test([1, 4], [2, 3], scores="van-der-waerden", alternative="less")
    assert (answer["statistic"], answer["pvalue"]) == (0, Fraction(4, 6))


@sides
@methods
def test_special_cases_are_the_older_tests(alternative, method):
    options = {"alternative": alternative, "method": method, "continuity": False}
    rank_sum = location.rank_sum_test(X, Y[:5], **options)["pvalue"]
    for pvalue in (
        trend.jonckheere_test(Y[:5], X, **options)["pvalue"],
        scores.linear_rank_test(X, Y[:5], **options)["pvalue"],
        blocks.stratified_rank_sum_test([X], [Y[:5]], **options)["pvalue"],
        *comparisons.pairwise_tests(X, Y[:5], **options)["pvalues"],
    ):
        assert close(pvalue, rank_sum)
    options["continuity"] = True
    signs = location.sign_test(X, Z, **options)["pvalue"]
    assert close(blocks.page_test(Z, X, **options)["pvalue"], signs)
    assert close(proportions.mcnemar_test([[0, 2], [3, 1]], **options)["pvalue"], signs)
    ranks = location.rank_sum_test(X, Y, **options)["pvalue"]
    assert close(trend.jonckheere_test(Y, X, **options)["pvalue"], ranks)


@methods
def test_special_cases_of_several_groups(method):
    groups = X[:3], Y[:3], Z[:2]
    ranks = samples.kruskal_wallis_test(*groups, method=method)
    assert scores.linear_rank_test(*groups, method=method) == ranks
    binary = [[value % 2 for value in sample] for sample in (X, Y, Z)]
    friedman = blocks.friedman_test(*binary, method=method)
    assert blocks.cochran_test(*binary, method=method) == friedman


def test_the_moments_are_those_of_every_arrangement():
    def check(oracle, fields, layouts):
        values = [oracle(*each, method="asymptotic")["statistic"] for each in layouts]
        mean = sum(values) / len(values)
        assert fields(*layouts[0]).get("null_mean", 0) == mean
        variance = sum((value - mean) ** 2 for value in values) / len(values)
        assert fields(*layouts[0])["null_variance"] == variance

    orders = list(arrangements.distinct_orders([1, 1, 2, 3, 3]))
    check(trend.mann_kendall_test, details.mann_kendall_test, [[each] for each in orders])
    check(trend.jonckheere_test, details.jonckheere_test, [(o[:2], o[2:3], o[3:]) for o in orders])
    check(scores.mood_test, details.mood_test, [(each[:2], each[2:]) for each in orders])
    pairs = list(product(permutations([1, 1, 2]), permutations([1, 2, 3])))
    check(blocks.page_test, details.page_test, [list(zip(*each)) for each in pairs])
    strata = [([a[:1], b[:2]], [a[1:], b[2:]]) for a, b in product(permutations([1, 2]), orders)]
    check(blocks.stratified_rank_sum_test, details.stratified_rank_sum_test, strata)


def test_the_slope_interval_covers_as_often_as_it_says():
    x = [1, 1, 2, 4, 7]
    answers = [trend.theil_sen_interval(x, y, level=Fraction(3, 4)) for y in permutations(range(5))]
    covered = sum(answer["low"] < 0 < answer["high"] for answer in answers)
    assert Fraction(3, 4) <= Fraction(covered, 120) == answers[0]["achieved_level"] < 1


@pytest.mark.parametrize(("k", "n"), [(1, 1), (3, 10), (39, 40)])
@pytest.mark.parametrize("level", [Fraction(1, 10), Fraction(95, 100), 1 - Fraction(1, 10**12)])
def test_clopper_and_pearsons_end_has_the_tail_asked_for(k, n, level):
    p = proportions.binomial_interval(k, n, level=level, alternative="greater")["low"]
    tail = mp.fsum(math.comb(n, i) * p**i * (1 - p) ** (n - i) for i in range(k, n + 1))
    assert close(tail, 1 - level)


@pytest.mark.parametrize(
    ("oracle", "data"),
    [
        (blocks.friedman_test, ([1, 2], [1, 2])),
        (blocks.cochran_test, ([0, 1], [0, 1])),
        (trend.theil_sen_interval, ([1, 1], [1, 2])),
        (scores.linear_rank_test, ([1], [1], [1])),
        (placements.brunner_munzel_test, ([1, 1], [1, 1])),
        (comparisons.pairwise_tests, ([1], [1])),
        (counts.independence_test, ([[1, 2], [0, 0]],)),
        (counts.median_test, ([1, 2], [2, 2])),
    ],
)
def test_undefined_statistics(oracle, data):
    with pytest.raises(ZeroDivisionError):
        oracle(*data)


@pytest.mark.peer
@sides
def test_against_scipy_on_each_side(alternative):
    from scipy import stats

    side = {"alternative": alternative}
    limit = {"method": "asymptotic", **side}
    for approximation in ("t", "normal"):
        peer = stats.brunnermunzel(X, Y[:5], distribution=approximation, **side)
        answer = placements.brunner_munzel_test(X, Y[:5], approximation=approximation, **limit)
        assert near(-answer["statistic"], peer.statistic) and near(answer["pvalue"], peer.pvalue)
    x, y, _ = UNTIED
    assert near(scores.ansari_bradley_test(x, y, **side)["pvalue"], stats.ansari(x, y, **side)[1])
    answer = scores.mood_test(X, Y, tie_scores="average", **limit)
    assert near(answer["pvalue"], stats.mood(X, Y, **side).pvalue)
    peer = stats.kendalltau(range(12), X + Y, **limit)
    assert near(trend.mann_kendall_test(X + Y, continuity=False, **limit)["pvalue"], peer.pvalue)
    assert near(details.mann_kendall_test(X + Y)["tau_b"], peer.statistic)
    for table in ([[3, 1], [2, 4]], [[30, 11], [52, 47]]):
        peer = stats.fisher_exact(table, **side)
        assert near(counts.fisher_test(table, **side)["pvalue"], peer.pvalue)
        assert near(details.fisher_test(table)["odds_ratio"], peer.statistic)
    for k, n in ((0, 5), (2, 9), (31, 70), (8, 8)):
        peer = stats.binomtest(k, n, 0.3, **side)
        assert near(
            proportions.binomial_test(k, n, p=Fraction(3, 10), **side)["pvalue"], peer.pvalue
        )
        forms = {"exact": side, "wilsoncc": limit, "wilson": {"continuity": False, **limit}}
        for name, options in forms.items():
            answer, ends = (
                proportions.binomial_interval(k, n, **options),
                peer.proportion_ci(0.95, name),
            )
            assert near(answer["low"], ends.low) and near(answer["high"], ends.high)


@pytest.mark.peer
def test_against_scipy():
    from scipy import stats

    limit = {"method": "asymptotic"}
    assert near(
        blocks.friedman_test(X, Y, Z, **limit)["pvalue"], stats.friedmanchisquare(X, Y, Z)[1]
    )
    for method in ("exact", "asymptotic"):
        peer = stats.page_trend_test(list(zip(*UNTIED)), method=method)
        answer = blocks.page_test(*UNTIED, alternative="greater", method=method, continuity=False)
        assert near(answer["statistic"], peer.statistic) and near(answer["pvalue"], peer.pvalue)
    assert near(trend.theil_sen_interval(X, Y)["estimate"], stats.theilslopes(Y, X).slope)
    peer = stats.theilslopes(Y, X, method="joint")
    assert near(details.theil_sen_interval(X, Y)["intercept"], peer.intercept)
    for groups in ((X, Y + Z), (X, Y, Z)):
        for ours, theirs in (("below", "below"), ("above", "above"), ("drop", "ignore")):
            answer = counts.median_test(*groups, at_median=ours, **limit)
            assert near(answer["pvalue"], stats.median_test(*groups, ties=theirs).pvalue)
    for table in ([[30, 11], [52, 47]], [X, Y, Z]):
        peer, fields = stats.chi2_contingency(table), details.independence_test(table)
        answer = counts.independence_test(table, **limit)
        assert near(answer["pvalue"], peer.pvalue)
        assert near(fields["corrected_statistic"] or answer["statistic"], peer.statistic)
        assert near(fields["least_expected"], peer.expected_freq.min())
        assert near(fields["effect_size"], stats.contingency.association(table))


@pytest.mark.peer
def test_against_statsmodels():
    from statsmodels.stats.contingency_tables import mcnemar
    from statsmodels.stats.multitest import multipletests

    pvalues = [Fraction(each, 1000) for each in (40, 1, 700, 12, 40, 13, 300)]
    for ours, theirs in (
        ("bonferroni", "bonferroni"),
        ("holm", "holm"),
        ("hochberg", "simes-hochberg"),
        ("benjamini-hochberg", "fdr_bh"),
        ("benjamini-yekutieli", "fdr_by"),
    ):
        peer = multipletests(list(map(float, pvalues)), method=theirs)[1]
        assert all(map(near, comparisons.adjust_pvalues(pvalues, adjust=ours)["values"], peer))
    table = [[9, 21], [8, 4]]
    peer = mcnemar(table, exact=False)
    assert near(proportions.mcnemar_test(table, method="asymptotic")["pvalue"], peer.pvalue)
    assert near(details.mcnemar_test(table)["corrected_statistic"], peer.statistic)
    assert near(proportions.mcnemar_test(table)["pvalue"], mcnemar(table).pvalue)
