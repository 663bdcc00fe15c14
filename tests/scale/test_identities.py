"""What the tests of scores have in common with each other, and with the older tests."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from distfree.location.brunner_munzel import brunner_munzel_test
from distfree.location.linear_rank import linear_rank_test
from distfree.scale.ansari_bradley import ansari_bradley_test
from distfree.scale.mood import mood_test
from tests.support import alternatives, assert_same, methods, rules, samples

NAMES = ["wilcoxon", "van-der-waerden", "savage", "klotz", "mood", "ansari-bradley", "siegel-tukey"]
OPPOSITE = {"less": "greater", "greater": "less", "two-sided": "two-sided"}
FORMULAS = {
    "wilcoxon": lambda rank, total: rank,
    "mood": lambda rank, total: (rank - Fraction(total + 1, 2)) ** 2,
    "ansari-bradley": lambda rank, total: min(rank, total + 1 - rank),
    "savage": lambda rank, total: sum(Fraction(1, total - i) for i in range(rank)) - 1,
}
tie_rules = st.sampled_from(["midrank", "average"])
short = samples(1, 6)
two_or_three = st.lists(samples(1, 3), min_size=2, max_size=3).filter(
    lambda groups: len(set().union(*groups)) > 1
)


def negated(sample):
    return [-value for value in sample]


@given(short, short, alternatives, methods, rules)
def test_wilcoxon_scores_give_the_rank_sum_test(x, y, alternative, method, rule):
    options = {"alternative": alternative, "method": method, "two_sided": rule}
    scored = linear_rank_test(x, y, **options)
    ranked = df.rank_sum_test(x, y, continuity=False, **options)
    assert scored.statistic == ranked.rank_sum
    assert_same(scored.pvalue, ranked.pvalue)


@given(two_or_three, methods)
def test_wilcoxon_scores_give_the_kruskal_wallis_test(groups, method):
    scored = linear_rank_test(*groups, method=method, two_sided="distance")
    ranked = df.kruskal_wallis_test(*groups, method=method)
    assert scored.score_sums == ranked.rank_sums
    assert len(groups) == 2 or scored.statistic == ranked.statistic
    assert_same(scored.pvalue, ranked.pvalue)


@given(two_or_three, methods, tie_rules)
def test_normal_scores_give_van_der_waerdens_test(groups, method, tie_scores):
    options = {"method": method, "tie_scores": tie_scores}
    scored = linear_rank_test(*groups, scores="van-der-waerden", two_sided="distance", **options)
    assert_same(scored.pvalue, df.van_der_waerden_test(*groups, **options).pvalue)


@pytest.mark.parametrize("name", FORMULAS)
@given(short, short, alternatives, tie_rules)
def test_a_function_gives_what_its_name_does(name, x, y, alternative, tie_scores):
    named = linear_rank_test(x, y, scores=name, alternative=alternative, tie_scores=tie_scores)
    by_function = linear_rank_test(
        x,
        y,
        scores=FORMULAS[name],
        alternative=OPPOSITE[alternative] if name == "ansari-bradley" else alternative,
        tie_scores=named.tie_scores,
    )
    for field in ("statistic", "pvalue", "score_sums", "null_variance", "note"):
        assert getattr(by_function, field) == getattr(named, field)


@pytest.mark.parametrize("name", ["ansari-bradley", "mood", "klotz"])
@given(short, short, alternatives, tie_rules)
def test_negating_the_data_leaves_a_test_of_scale_alone(name, x, y, alternative, tie_scores):
    options = {"scores": name, "alternative": alternative, "tie_scores": tie_scores}
    assert linear_rank_test(negated(x), negated(y), **options) == linear_rank_test(x, y, **options)


@given(st.sampled_from(NAMES), short, short, alternatives, methods, rules)
def test_swapping_the_samples_swaps_the_tails(name, x, y, alternative, method, rule):
    options = {"scores": name, "method": method, "two_sided": rule}
    result = linear_rank_test(x, y, alternative=alternative, **options)
    swapped = linear_rank_test(y, x, alternative=OPPOSITE[alternative], **options)
    assert_same(swapped.pvalue, result.pvalue)
    assert swapped.leaning == OPPOSITE.get(result.leaning)


@given(samples(2, 7), samples(2, 7), alternatives, rules)
def test_swapping_or_negating_negates_brunner_and_munzels_statistic(x, y, alternative, rule):
    assume(len({*x, *y}) > 1)
    result = brunner_munzel_test(x, y, alternative=alternative, two_sided=rule)
    for data in ((y, x), (negated(x), negated(y))):
        image = brunner_munzel_test(*data, alternative=OPPOSITE[alternative], two_sided=rule)
        assert (image.pvalue, image.df) == (result.pvalue, result.df)
        assert float(image.statistic) == -float(result.statistic)
        assert image.effect_size == 1 - result.effect_size


@pytest.mark.parametrize("test", [ansari_bradley_test, mood_test])
@given(short, short, alternatives, rules, tie_rules)
def test_a_named_test_is_the_general_one(test, x, y, alternative, rule, tie_scores):
    options = {"alternative": alternative, "two_sided": rule, "tie_scores": tie_scores}
    result = test(x, y, **options)
    assert result.scores == test.__name__.removesuffix("_test").replace("_", "-")
    assert result == linear_rank_test(x, y, scores=result.scores, **options)


@pytest.mark.parametrize(
    "test", [ansari_bradley_test, mood_test, linear_rank_test, brunner_munzel_test]
)
def test_only_the_order_of_the_values_matters(test):
    right = test([0, 2, 3, 5, 7], [1, 2, 4, 6, 7, 7])
    x = [-math.inf, 0.1, Decimal("0.3"), 2**63, math.inf]
    y = [np.int8(-5), Fraction(1, 10), "1/3", 2**63 + 1, math.inf, np.float32("inf")]
    assert test(x, y) == right
    assert test(np.array([0, 2, 3, 5, 7], np.uint8), np.array([1.0, 2, 4, 6, 7, 7])) == right
    assert test(list("acdfh"), list("bceghh"), order=list("abcdefgh")).pvalue == right.pvalue
    dropped = test([*x, None], [math.nan, *y], nan_policy="omit")
    assert (dropped.pvalue, dropped.n, dropped.omitted) == (right.pvalue, 11, 2)
