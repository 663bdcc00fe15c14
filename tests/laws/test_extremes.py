"""Vast sizes, narrow integer types and bad arguments end in a right answer or a named error."""

import math
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.laws import sizes
from distfree.laws.engines.shuffles import log2_orders
from tests.support import mp, real

GENERATOR = np.random.default_rng(0)


def partitions_through(limit, largest_part):
    ways = [1] + [0] * limit
    for part in range(1, largest_part + 1):
        for total in range(part, limit + 1):
            ways[total] += ways[total - part]
    return sum(ways)


@pytest.mark.parametrize(
    "n", [3000, 2**40 - 50, 2**40, 10**18, 10**20, 10**400], ids=lambda n: len(str(n))
)
def test_a_far_tail_against_a_vast_sample_counts_partitions(n):
    right = Fraction(partitions_through(3000, 50), math.comb(n + 50, 50))
    assert df.RankSumLaw(n, 50, arithmetic="rational").cdf(3000) == right


@pytest.mark.parametrize("n", [7, 10**6, 2**40 - 3, 2**40, 10**20, 10**400], ids=range(6))
def test_the_bits_of_the_orders_are_never_far_short(n):
    right = math.log2(math.comb(n + 3, 3))
    slack = 0.05 if n < 2**40 else math.log2(6) + 0.05
    assert right - 0.05 < log2_orders([3, n]) < right + slack


@pytest.mark.parametrize("law", [df.SignLaw(10**13), df.SignedRankLaw(10**17)], ids=str)
def test_the_least_value_of_a_vast_law(law):
    assert abs(real(law.cdf(0)) / mp.ldexp(1, -law.n) - 1) < 1e-10


@pytest.mark.parametrize("n", [10**17 + 1, 10**30, 10**400], ids=range(3))
@pytest.mark.parametrize("make", [df.SignLaw, df.SignedRankLaw, lambda n: df.RankSumLaw(n, n)])
def test_a_law_past_every_plan_has_moments_and_refuses_tails(make, n):
    law = make(n)
    assert law.mean == Fraction(law.top, 2) and not law.is_affordable
    for call in (law.cdf, law.pmf, law.pvalue, law.sf):
        with pytest.raises(df.TooLargeError, match="past the limit"):
            call(3)
    for call in (law.critical_values, law.table, law.confidence_levels):
        with pytest.raises(df.DistfreeError, match=r"past the limit|too many"):
            call()


@pytest.mark.parametrize(
    "make",
    [
        df.SignLaw,
        df.SignedRankLaw,
        df.SpearmanLaw,
        df.KendallLaw,
        lambda n: df.RankSumLaw(3, n),
        lambda n: df.SmirnovLaw(n, 3),
        lambda n: df.KruskalWallisLaw([2, n]),
        lambda n: df.SubsetSumLaw(range(30), n),
    ],
)
def test_sizes_of_any_integer_type(make):
    narrow, plain = make(np.int8(12)), make(12)
    assert (narrow.top, narrow.mean, narrow.symmetric) == (plain.top, plain.mean, plain.symmetric)
    assert type(narrow.top) is int and type(narrow.symmetric) is bool
    with pytest.raises(df.TooLargeError, match="4000 digits"):
        make(10**4000)
    for bad in (-1, 2.0, "3", None):
        with pytest.raises(df.InputError, match="must be"):
            make(bad)


@pytest.mark.parametrize(
    ("make", "least"),
    [
        (df.SignLaw, 0),
        (df.SignedRankLaw, 0),
        (df.SpearmanLaw, 2),
        (df.KendallLaw, 2),
        (lambda n: df.RankSumLaw(n, 1), 1),
        (lambda n: df.RankSumLaw(1, n), 1),
        (lambda n: df.SmirnovLaw(n, 1), 1),
        (lambda n: df.SmirnovLaw(1, n), 1),
        (lambda n: df.KruskalWallisLaw([n, 1]), 1),
        (lambda n: df.SubsetSumLaw([4], n), 0),
    ],
)
def test_the_least_size(make, least):
    assert sum(make(least).table().values()) == 1
    with pytest.raises(df.InputError, match=f"at least {least}"):
        make(least - 1)


def test_the_greatest_sizes():
    assert df.SignLaw(10**3999).mean * 2 == 10**3999
    assert sizes.require_room(10**8) == 10**8
    with pytest.raises(df.TooLargeError):
        sizes.require_room(10**8 + 1)
    assert sizes.draw_count(1875, 10**5) == 1875  # 1.5 GB
    assert sizes.draw_count(187_500_000, 0) == 187_500_000
    for count, size in ((1876, 10**5), (187_500_001, 0)):
        with pytest.raises(df.TooLargeError, match="smaller count"):
            sizes.draw_count(count, size)


@pytest.mark.parametrize(
    "law",
    [df.SignLaw(5), df.SignedRankLaw(5), df.RankSumLaw(2, 3), df.KendallLaw(4), df.KendallLaw(300)],
    ids=str,
)
def test_the_number_of_draws_is_checked(law):
    assert law.draw(GENERATOR, 0).shape == (0,)
    with pytest.raises(df.InputError, match="count"):
        law.draw(GENERATOR, -1)
    with pytest.raises(df.TooLargeError, match="smaller count"):
        law.draw(GENERATOR, 10**15)


def test_signs_are_drawn_while_their_number_is_short():
    assert abs(df.SignLaw(2**61 - 1).draw(GENERATOR, 1)[0] - 2**60) < 2**34
    with pytest.raises(df.TooLargeError, match="signs"):
        df.SignLaw(2**61).draw(GENERATOR, 1)


@pytest.mark.parametrize(
    "ties", [[2, 2], [3, 3], [5, 0], [6, -1], [2.0, 3.0], [[2, 3]], [[1], [2, 2]], 5, []], ids=str
)
def test_tie_groups_must_make_up_the_sample(ties):
    with pytest.raises(df.InputError, match=r"sum to 5|a sequence"):
        df.KendallLaw(5, x_ties=ties)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: df.KruskalWallisLaw(5), "sequence"),
        (lambda: df.KruskalWallisLaw([]), "two groups"),
        (lambda: df.KruskalWallisLaw([4]), "two groups"),
        (lambda: df.GroupSumsLaw([1, 2, 3], [1, 1]), "one score for each"),
        (lambda: df.GroupSumsLaw([1, 2, 3], [2, 2]), "one score for each"),
        (lambda: df.GroupSumsLaw([7, 7, 7], [1, 2]), "tied"),
        (lambda: df.SubsetSumLaw([1, 2], 3), "only 2 scores"),
        (lambda: df.ProductSumLaw([1, 2], [1, 2, 3]), "equally long"),
        (lambda: df.ProductSumLaw([1, 2, 3], [1, 2]), "equally long"),
        (lambda: df.SignFlipLaw([1, math.inf]), "finite"),
        (lambda: df.SignFlipLaw([1], constant=None), "constant"),
        (lambda: df.sign_test([1, 2], mu=10**400, differences="float64"), "too large for a double"),
        (lambda: df.rank_sum_test([["a"]], ["a"], order=["a"]), "does not list"),
        (lambda: df.rank_sum_test(["a"], ["a"], order=[["a"]]), "single values"),
    ],
)
def test_a_bad_argument_is_named(call, cause):
    with pytest.raises(df.DistfreeError, match=cause):
        call()


def test_a_constant_is_read_as_a_decimal():
    values = [Fraction(11, 10), Fraction(21, 10)]
    assert list(df.SubsetSumLaw([1, 2], 1, constant=0.1).table()) == values
    assert list(df.SignFlipLaw([1], constant=1.1).table()) == values


def test_scores_whose_tables_would_overflow_a_double():
    assert not df.GroupSumsLaw([0, *range(2**50, 2**50 + 389)], [13] * 30).is_affordable


@pytest.mark.parametrize("law", [df.SignLaw(70), df.SignedRankLaw(70), df.RankSumLaw(40, 40)])
def test_a_tail_does_not_depend_on_those_asked_before(law):
    fresh = type(law)
    size = (law.m, law.n) if fresh is df.RankSumLaw else (law.n,)
    for percent in (49, 3, 30, 30, 31, 0, 45):
        value = law.top * percent // 100
        assert law.cdf(value) == fresh(*size).cdf(value)


@pytest.mark.parametrize("n", [10**11, 10**30, 10**400], ids=range(3))
def test_kolmogorovs_law_past_every_plan(n):
    law = df.KolmogorovLaw(n)
    for call in (law.sf, law.quantile, lambda _: law.draw(GENERATOR, 1)):
        with pytest.raises(df.TooLargeError, match="past the limit"):
            call(0.3)
