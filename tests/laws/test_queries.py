"""What a law answers between, beyond and about its values; and what a distribution draws."""

import math
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.laws.engines import sign_flip, subset_sum
from distfree.laws.special import student_tail
from distfree.numbers.precision import precise

LOPSIDED = [0, 0, 0, 1, 1, 7]


@pytest.mark.parametrize("n", [1, 2, 5, 6])
def test_confidence_levels_run_while_the_ends_have_not_crossed(n):
    tails = [Fraction(sum(math.comb(n, i) for i in range(k + 1)), 2**n) for k in range(n)]
    law = df.SignLaw(n)
    assert law.confidence_levels() == [1 - 2 * tail for tail in tails[: (n + 1) // 2]]
    assert law.confidence_levels(alternative="less") == [1 - tail for tail in tails]


@pytest.mark.parametrize(
    "law",
    [
        df.SubsetSumLaw(LOPSIDED, 2),
        df.SubsetSumLaw([-score / 2 for score in LOPSIDED], 2),
        df.SignFlipLaw([0.5, 2, 2, -3]),
        df.SmirnovLaw(2, 5),
    ],
    ids=range(4),
)
def test_tails_and_pvalues_at_between_and_beyond_the_values(law):
    table = law.table()

    def chance(is_counted):
        return sum(mass for value, mass in table.items() if is_counted(value))

    for thirds in range(-4, 3 * law.top + 5):
        t = law.offset + law.step * Fraction(thirds, 3)
        less, greater = chance(t.__ge__), chance(t.__le__)
        assert (law.cdf(t), law.at_least(t), law.sf(t)) == (less, greater, 1 - less)
        assert law.pmf(t) == table.get(t, 0)
        assert law.pvalue(t) == min(1, 2 * less, 2 * greater)
        farther = chance(lambda value, t=t: abs(value - law.mean) >= abs(t - law.mean))
        assert law.pvalue(t, two_sided="distance") == farther
    for end, below in ((-math.inf, 0), (math.inf, 1)):
        assert (law.cdf(end), law.at_least(end), law.pmf(end)) == (below, 1 - below, 0)
    assert (law.quantile(0), law.quantile(1)) == (min(table), max(table))


def test_the_default_size_is_5_per_cent():
    law = df.SignedRankLaw(10)
    assert law.critical_values() == (8, 47, Fraction(50, 1024))
    assert law.attained_size() == Fraction(50, 1024)


@pytest.mark.parametrize("share", ["0.02", "0.98"])
def test_a_quantile_is_found_in_a_few_tails(monkeypatch, share):
    law = df.SignLaw(10_000)
    asked = []
    tail = law._tail
    monkeypatch.setattr(law, "_tail", lambda *given: asked.append(given) or tail(*given))
    assert abs(law.quantile(share) - 5000) == 103 and len(asked) <= 4


def test_a_search_sums_each_bounded_tail_once_and_remembers_few(monkeypatch):
    law = df.SignLaw(1000, arithmetic="bounded")
    asked = []
    bounded = law._bounded
    monkeypatch.setattr(law, "_bounded", lambda limit: asked.append(limit) or bounded(limit))
    assert law.critical_values(0.05)[:2] == (468, 532)
    assert sorted(asked) == sorted(set(asked))
    for value in range(40):
        law.cdf(value)
    assert len(law._recent) <= 16


def counting(monkeypatch, engine):
    """The limits up to which the engine is asked to count."""
    limits = []
    counted = engine.counted
    monkeypatch.setattr(
        engine, "counted", lambda *given: limits.append(given[-1]) or counted(*given)
    )
    return limits


def test_a_tail_is_counted_on_its_short_side_and_kept(monkeypatch):
    limits = counting(monkeypatch, sign_flip)
    law = df.SignedRankLaw(30)  # on 0..465
    assert law.cdf(232) == Fraction(1, 2) and limits == []
    assert law.cdf(100) == law.at_least(365) == 1 - law.cdf(364) > law.cdf(50)
    assert limits == [100]
    assert law.cdf(170) < law.cdf(188) and limits == [100, 188]  # a search will ask for more
    assert law.pvalue(400, two_sided="distance") == 2 * law.cdf(65) and len(limits) == 2


def test_a_lopsided_law_counts_each_side_from_its_own_end(monkeypatch):
    limits = counting(monkeypatch, subset_sum)
    law = df.SubsetSumLaw([*range(12), 40], 3, constant=-3)  # on 0..58, with a mean of 21.5
    for value, limit in ((21, 21), (22, 58 - 23)):
        law.cdf(value)
        assert limits.pop() == limit and not limits
    for value, limit in ((21, 20), (22, 58 - 22)):
        df.SubsetSumLaw([*range(12), 40], 3, constant=-3).at_least(value)
        assert limits.pop() == limit and not limits
    df.SubsetSumLaw([*range(12), 40], 3, constant=-3).pvalue(55)
    assert limits == [3]


@pytest.mark.parametrize(
    "model",
    [
        df.Normal(5, 3),
        df.Uniform(-3, 4),
        df.Exponential(3),
        df.Laplace(5, 3),
        df.Logistic(5, 3),
        df.Cauchy(5, 3),
        df.Parabolic(5, 3),
        df.StudentT(2, 5, 3),
    ],
    ids=repr,
)
def test_a_distribution_draws_from_itself(model):
    draws = model.sample(np.random.default_rng(0), 40_000)
    for share in (0.03, 0.25, 0.5, 0.8, 0.97):
        found = np.mean(draws <= float(model.quantile(share)))
        assert abs(found - share) < 4 * math.sqrt(share * (1 - share) / 40_000)


@pytest.mark.parametrize(
    "model", [df.Uniform(), df.Normal(), df.Laplace(), df.Parabolic()], ids=repr
)
def test_a_standard_point_has_its_tail(model):
    with precise() as mp:
        tail = mp.mpf(1) / 7
        assert abs(model.standard_tail(mp, model.standard_point(mp, tail)) - tail) < 1e-45


@pytest.mark.parametrize("t", [-3, 0, 3])
def test_students_tail_on_each_side(t):
    with precise() as mp:
        right = 0.5 - t / (2 * mp.sqrt(2 + t * t))  # on 2 degrees of freedom
        assert abs(student_tail(mp, mp.mpf(t), mp.mpf(2)) - right) < 1e-45


def test_a_distribution_must_give_all_three_of_its_forms():
    assert df.Distribution.__abstractmethods__ == {
        "standard_density",
        "standard_tail",
        "standard_draws",
    }


@pytest.mark.parametrize("listing", ["table", "confidence_levels"])
def test_a_listing_of_too_many_values_is_an_input_error(listing):
    with pytest.raises(df.InputError, match="too many"):
        getattr(df.SignLaw(100_001), listing)()


def test_a_bounded_search_settles_a_tail_that_equals_alpha():
    alpha = Fraction(sum(math.comb(200, count) for count in range(86)), 2**200)
    law = df.SignLaw(200, arithmetic="bounded")
    assert law.critical_values(alpha, alternative="less").lower == 85
