import math
from fractions import Fraction

import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from tests.support import alternatives, assert_same, levels, samples, values

TRIPLES = [
    (df.sign_test, df.sign_interval, 1),
    (df.signed_rank_test, df.signed_rank_interval, 1),
    (df.rank_sum_test, df.rank_sum_interval, 2),
]
triples = pytest.mark.parametrize(("test", "interval", "count"), TRIPLES)


@given(samples(1, 10))
def test_t_plus_counts_positive_walsh_averages_and_half_the_zero_ones(x):
    for zeros, kept in (("drop", [value for value in x if value]), ("split", x)):
        averages = df.walsh_averages(kept) if kept else []
        count = sum(each > 0 for each in averages) + Fraction(averages.count(0), 2)
        result = df.signed_rank_test(x, zeros=zeros)
        assert result.statistic == count
        mirrored = df.signed_rank_test([-value for value in x], zeros=zeros)
        assert result.t_minus == mirrored.statistic
        assert result.statistic + mirrored.statistic == len(kept) * (len(kept) + 1) // 2


@given(samples(), samples())
def test_the_rank_sum_is_u_plus_a_constant(x, y):
    result, m = df.rank_sum_test(x, y), len(x)
    assert result.rank_sum == sum(df.ranks(x + y)[:m]) == result.statistic + m * (m + 1) // 2
    assert result.statistic == sum((a > b) + Fraction(a == b, 2) for a in x for b in y)


@triples
@given(samples(1, 8), samples(1, 5), values, levels, alternatives)
def test_a_test_rejects_exactly_what_its_interval_leaves_out(
    test, interval, count, x, y, mu, level, alternative
):
    data, mu = (x, y)[:count], mu + Fraction(1, 1000)  # never an end, where either may hold
    pairings = [("conditional", {})]
    if test is not df.sign_test:
        pairings.append(("conservative", {"law": "untied"}))
    for rule, options in pairings:
        found = interval(*data, level=level, alternative=alternative, rule=rule)
        pvalue = test(*data, mu=mu, alternative=alternative, **options).pvalue
        assert (pvalue <= 1 - level) == (not found.low <= mu <= found.high)
        assert found.achieved_level >= level


@given(samples(2, unique=True), values, levels, alternatives)
def test_the_t_interval_is_dual_too(x, mu, level, alternative):
    found = df.t_interval(x, level=level, alternative=alternative)
    pvalue = df.t_test(x, mu=mu, alternative=alternative).pvalue
    assume(abs(pvalue - (1 - level)) > 1e-30)
    assert (pvalue < 1 - level) == (not found.low <= mu <= found.high)


@triples
@given(samples(1, 7), samples(1, 4))
def test_intervals_nest_and_shrink_to_the_estimate(test, interval, count, x, y):
    data = (x, y)[:count]
    size = interval(*data).ordered_values
    nested = [interval(*data, k=k) for k in range((size + 1) // 2)]
    for outer, inner in zip(nested, nested[1:]):
        assert outer.low <= inner.low <= inner.high <= outer.high
        assert outer.achieved_level > inner.achieved_level
    assert (nested[-1].low + nested[-1].high) / 2 == nested[0].estimate


@triples
@given(samples(), samples(1, 5), values, st.sampled_from(["1e-40", "0.3", "7e25"]).map(Fraction))
def test_shift_and_scale_equivariance(test, interval, count, x, y, shift, scale):
    data = (x, y)[:count]
    moved = ([scale * value + shift for value in x], [scale * value for value in y])[:count]
    assert test(*moved, mu=shift).pvalue == test(*data).pvalue
    before, after = interval(*data, level=0.7), interval(*moved, level=0.7)
    for name in ("low", "estimate", "high"):
        assert getattr(after, name) == scale * getattr(before, name) + shift


@pytest.mark.parametrize(
    "test", [df.rank_sum_test, df.ks_two_sample_test, df.cramer_von_mises_two_sample_test]
)
@given(samples(), samples())
def test_two_sample_rank_tests_ignore_monotone_maps(test, x, y):
    before, after = test(x, y), test(*([math.exp(3 * value) for value in each] for each in (x, y)))
    assert (before.statistic, before.pvalue) == (after.statistic, after.pvalue)


@given(samples(), samples())
def test_two_group_kruskal_wallis_is_the_squared_rank_sum_z(x, y):
    assume(len(set(x + y)) > 1)
    ranked, result = (
        df.rank_sum_test(x, y, continuity=False, two_sided="distance"),
        df.kruskal_wallis_test(x, y),
    )
    assert_same(ranked.z**2, result.statistic)
    assert ranked.pvalue == result.pvalue


@pytest.mark.parametrize("method", ["exact", "asymptotic"])
def test_where_everything_is_tied_p_is_one(method):
    assert df.sign_test([0, 0], method=method).pvalue == 1
    assert df.signed_rank_test([3, 1], [3, 1], method=method, zeros="pratt").pvalue == 1
    assert df.rank_sum_test([7, 7], [7], method=method, alternative="less").pvalue == 1
    with pytest.raises(df.UndefinedError):
        df.kruskal_wallis_test([5] * 13, [5] * 13, method=method)


def test_attainable_levels():
    levels = df.SignLaw(5).confidence_levels()
    assert levels == [Fraction(15, 16), Fraction(5, 8), 0]
    assert df.SignLaw(2).confidence_levels(alternative="less") == [Fraction(3, 4), Fraction(1, 4)]
    unbounded = df.signed_rank_interval([1.5, 2.25, 4, 7.125, 12])
    assert (unbounded.low, unbounded.high, unbounded.achieved_level) == (-math.inf, math.inf, 1)
