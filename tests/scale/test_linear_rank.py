"""The scores themselves, users' functions, and each switch between ways to find them."""

import itertools
import math
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.laws import budget
from distfree.location import rank_scores
from distfree.location.linear_rank import linear_rank_test
from distfree.scale.ansari_bradley import ansari_bradley_test
from distfree.scale.mood import mood_test
from tests.support import assert_same, mp

X, Y = [1, 2, 2, 9, 12], [2, 5, 6, 6, 7, 8]


def test_the_most_extreme_allocation_has_its_own_tiny_probability():
    x, y = range(15, 45), [*range(15), *range(45, 60)]
    assert ansari_bradley_test(x, y, alternative="less").pvalue == Fraction(1, math.comb(60, 30))
    assert mood_test(x, y, alternative="less").pvalue == Fraction(1, math.comb(60, 30))


@pytest.mark.parametrize("scores", [[1, 4, 5, 8, 9, 7, 6, 3, 2], [1, 4, 5, 8, 9, 10, 7, 6, 3, 2]])
def test_siegel_and_tukeys_scores_alternate_in_pairs(scores):
    groups = [[value] for value in range(len(scores))]
    result = linear_rank_test(*groups, scores="siegel-tukey", method="asymptotic")
    assert list(result.score_sums) == scores


def test_equal_sums_of_savages_scores_count_as_equal():
    """1/4 = 1/6 + 1/12, which makes these two sets of ranks tie."""
    scores = [sum(Fraction(1, 13 - i) for i in range(rank)) for rank in range(14)]
    for x in ({1, 7, 10}, {2, 8, 9}):
        observed = sum(scores[rank] for rank in x)
        sums = list(map(sum, itertools.combinations(scores[1:], 3)))
        assert sums.count(observed) == 2
        y = {*range(1, 14)} - x
        result = linear_rank_test([*x], [*y], scores="savage", alternative="less")
        assert result.pvalue == Fraction(sum(each <= observed for each in sums), len(sums))


def test_equal_sums_of_irrational_scores_count_as_equal():
    # Three pairs of opposite ranks add up to 0, and the other 12 pairs split evenly.
    normal = linear_rank_test([1, 6], [2, 3, 4, 5], scores="van-der-waerden", alternative="less")
    assert normal.pvalue == Fraction(3 + 6, 15)
    # One extreme and one next to it, in four ways; or both extremes.
    klotz = linear_rank_test([1, 5], [2, 3, 4, 6], scores="klotz", alternative="greater")
    assert klotz.pvalue == Fraction(4 + 1, 15)


@pytest.mark.parametrize("name", ["klotz", "mood", "ansari-bradley", "siegel-tukey"])
def test_greater_means_more_spread(name):
    result = linear_rank_test([1, 2, 9, 10], [4, 5, 6, 7], scores=name, alternative="greater")
    assert (result.pvalue, result.leaning) == (Fraction(1, 70), "greater")
    assert (result.z > 0) == (name in ("klotz", "mood"))
    assert result.null_value in result.region
    assert f"a {'larger' if result.z > 0 else 'smaller'} S means that x is more" in str(result)


@pytest.mark.parametrize("method", ["auto", "exact", "asymptotic", "monte-carlo"])
@pytest.mark.parametrize("name", ["klotz", "mood", "ansari-bradley"])
def test_scores_can_be_constant_though_the_values_are_not(name, method):
    result = linear_rank_test([0, 0, 1], [1], scores=name, method=method, rng=1, resamples=9)
    assert (float(result.pvalue), result.z, result.leaning) == (1, None, None)
    with pytest.raises(df.UndefinedError, match="every score is the same"):
        linear_rank_test([0, 0], [1], [1], scores=name, method=method)


@pytest.mark.parametrize(
    ("groups", "options", "message"),
    [
        ([X], {}, "at least 2"),
        ([X, []], {}, r"groups\[1\]"),
        ([X, Y, X], {"alternative": "less"}, "exactly 2 groups"),
        ([X, Y], {"scores": "klots"}, "scores must be one of"),
        ([X, Y], {"scores": [1, 2]}, "scores must be one of"),
        ([X, Y], {"scores": "savage", "tie_scores": "mean"}, "tie_scores must be one of"),
        ([X, Y], {"scores": lambda rank: rank}, "rank 1 among 11, the function raised TypeError"),
        ([X, Y], {"scores": lambda rank, total: 1 / (rank - 3)}, "rank 3 .* ZeroDivisionError"),
        ([X, Y], {"scores": lambda rank, total: None}, "must be a number"),
        ([X, Y], {"scores": lambda rank, total: math.nan}, "must be a number"),
        ([X, Y], {"scores": lambda rank, total: math.inf}, "must be finite"),
        ([X, Y], {"scores": lambda rank, total: [rank]}, "is not a number"),
    ],
)
def test_bad_input_is_named(groups, options, message):
    with pytest.raises(df.InputError, match=message):
        linear_rank_test(*groups, **options)


@pytest.mark.parametrize("test", [ansari_bradley_test, mood_test])
def test_an_empty_sample_is_named(test):
    with pytest.raises(df.InputError, match=r"\by\b"):
        test(X, [])


def test_a_function_that_refuses_fractions_gets_plain_numbers():
    logs = linear_rank_test(X, Y, scores=lambda rank, total: np.log(rank))
    assert float(logs.statistic) == pytest.approx(math.log(1 * 3 * 3 * 10 * 11))
    assert "rounds its scores" in logs.note
    squares = np.arange(12) ** 2
    listed = linear_rank_test(X, Y, scores=lambda rank, total: squares[rank], tie_scores="average")
    assert listed.statistic == 1 + 2 * Fraction(4 + 9 + 16, 3) + 100 + 121
    assert listed.note is None


def test_scores_of_very_many_digits_are_refused():
    long = linear_rank_test(X, Y, scores=lambda rank, total: rank * 10**400)
    assert long.pvalue == linear_rank_test(X, Y).pvalue
    with pytest.raises(df.TooLargeError, match="so many digits"):
        linear_rank_test(X, Y, scores=lambda rank, total: 1 << 10**6)


@pytest.mark.parametrize("groups", [(X, Y), ([1, 2, 2], [2, 9, 5, 6], [6, 7, 8, 12])])
@pytest.mark.parametrize("name", ["savage", "siegel-tukey"])
def test_long_fractions_are_rounded_and_then_never_counted(monkeypatch, name, groups):
    monkeypatch.setattr(rank_scores, "_LONG_BITS", 1)
    monkeypatch.setattr(rank_scores, "MOST_LONG_SCORES", 11)
    exact = linear_rank_test(*groups, scores=name, method="exact")
    assert isinstance(exact.statistic, Fraction)
    monkeypatch.setattr(rank_scores, "MOST_LONG_SCORES", 10)
    rounded = linear_rank_test(*groups, scores=name, resamples=2000)
    low, high = map(Fraction, rounded.statistic.ends())
    assert low <= exact.statistic <= high < low + Fraction(1, 10**28)
    assert rounded.method == "monte-carlo"
    assert abs(float(rounded.pvalue) - exact.pvalue) < 4 * float(rounded.standard_error)
    with pytest.raises(df.TooLargeError, match="so long a denominator"):
        linear_rank_test(*groups, scores=name, method="exact")


def test_many_short_fractions_are_not_rounded(monkeypatch):
    monkeypatch.setattr(rank_scores, "MOST_LONG_SCORES", 10)
    assert linear_rank_test(X, Y, scores="siegel-tukey").method == "exact"


@pytest.mark.parametrize(("tie_scores", "needed"), [("midrank", 8), ("average", 11)])
def test_very_many_quantiles_are_doubles(monkeypatch, tie_scores, needed):
    options = {"scores": "klotz", "tie_scores": tie_scores}
    monkeypatch.setattr(rank_scores, "MOST_QUANTILES", needed)
    long = linear_rank_test(X, Y, method="exact", **options)
    monkeypatch.setattr(rank_scores, "MOST_QUANTILES", needed - 1)
    short = linear_rank_test(X, Y, method="asymptotic", **options)
    for field in ("statistic", "null_mean", "null_variance", "z"):
        fine, coarse = getattr(long, field), getattr(short, field)
        assert fine.proved and not coarse.proved
        assert abs(fine.value - coarse.value) < coarse.error < 1e-10
    with pytest.raises(df.TooLargeError, match=f"{needed} normal scores"):
        linear_rank_test(X, Y, method="exact", **options)


@pytest.mark.slow
def test_savages_greatest_score_is_a_harmonic_number_less_one():
    result = linear_rank_test([10**5], range(1, 10**5), scores="savage", method="asymptotic")
    assert_same(result.statistic, mp.harmonic(10**5) - 1)
    assert_same(result.null_variance, 1 - mp.harmonic(10**5) / 10**5)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["ansari-bradley", "siegel-tukey", "mood"])
def test_integer_scores_are_exact_for_thousands(name):
    """The exact p-value is then close to the normal one."""
    x, y = np.random.default_rng(1).normal(size=(2, 1500))
    result = linear_rank_test(x, y, scores=name)
    normal = linear_rank_test(x, y, scores=name, method="asymptotic")
    assert result.method == "exact"
    assert float(result.pvalue) == pytest.approx(float(normal.pvalue), rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "x", "y"),
    [
        ("savage", [30, 38.5, 41, 42], range(40)),
        ("klotz", [-3, -2, -1, 2.5, 20, 21, 22, 23], range(18)),
        ("mood", [30, 36, 39.5, 41, 44, 47], range(80)),
        ("mood", [0, 1, 4, 2, 2], [0, 1, 3, 4] + [2] * 80),
    ],
)
def test_the_default_does_not_mislead_where_the_normal_does(monkeypatch, name, x, y):
    exact = float(linear_rank_test(x, y, scores=name, method="exact").pvalue)
    normal = float(linear_rank_test(x, y, scores=name, method="asymptotic").pvalue)
    assert not 1 / 2 < normal / exact < 2
    monkeypatch.setattr(budget, "AUTOMATIC", 0)
    monkeypatch.setattr(budget, "RAISED", 0)
    result = linear_rank_test(x, y, scores=name)
    assert abs(float(result.pvalue) - exact) < 4 * float(result.standard_error) < exact
