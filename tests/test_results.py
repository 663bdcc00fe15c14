import gc
import tracemalloc

import pytest

import distfree as df

ZIGZAG = [i if i % 2 else -i for i in range(1, 701)]


@pytest.mark.parametrize(
    "call",
    [
        lambda: df.signed_rank_test(ZIGZAG),
        lambda: df.rank_sum_test([abs(v) // 3 for v in ZIGZAG[:60]], range(20)),
        lambda: df.kendall_test(range(120), ZIGZAG[:120]),
        lambda: df.pearson_test([i**0.5 for i in range(8)], [(i * 5 % 8) ** 0.7 for i in range(8)]),
        lambda: df.kruskal_wallis_test(ZIGZAG[:9], ZIGZAG[9:18], ZIGZAG[18:27]),
    ],
    ids=["signed-rank", "rank-sum", "kendall", "pearson", "kruskal-wallis"],
)
def test_a_result_keeps_no_table_alive(call):
    first = call()
    assert first.method == "exact" and first.null_law.cdf(first.null_value) > 0
    tracemalloc.start()
    try:
        result = call()
        gc.collect()
        assert tracemalloc.get_traced_memory()[0] < 30_000
    finally:
        tracemalloc.stop()
    assert result == first


def test_a_conditional_interval_says_that_it_is_a_closure():
    x = [0, 0, 1, 1, 1, 2, 2, 3, 3, 5]
    interval = df.rank_sum_interval(x, [0, 0, 0, 1, 1, 2], rule="conditional", level=0.9)
    assert "closure" in interval.note and df.sign_interval(x).note is None

    def is_accepted(mu):
        return df.rank_sum_test(x, [0, 0, 0, 1, 1, 2], mu=mu).pvalue > 0.1

    assert is_accepted(interval.low + 0.25) and is_accepted(interval.high - 0.25)
    assert not is_accepted(interval.low - 0.25) and not is_accepted(interval.high + 0.25)


def test_bounded_arithmetic_decides_a_level_that_is_just_attained():
    interval = df.sign_interval(range(11), level=1 - 2**-10, arithmetic="bounded")
    assert (interval.low, interval.high) == (0, 10)
    assert isinstance(interval.achieved_level, df.Approx)
    rational, bounded = (df.SignLaw(9000, arithmetic=each) for each in ("rational", "bounded"))
    tail = rational.cdf(4400)
    assert bounded.quantile(tail) == bounded.critical_values(tail, alternative="less").lower == 4400


def test_a_bounded_pvalue_is_at_most_1():
    law = df.SignedRankLaw(400, arithmetic="bounded")
    tails = [law.cdf(law.top - k) for k in (1, 50, 5000)] + [law.pvalue(law.mean - 1)]
    tails += [df.KolmogorovLaw(n, arithmetic="bounded").sf(0.501 / n) for n in range(100, 130)]
    assert all(0.99 < tail <= 1 for tail in tails)


def test_point_masses_and_infinite_statistics():
    assert df.kruskal_wallis_test([1, 1], [1], [1, 1], tie_correction=False).pvalue == 1
    with pytest.raises(df.UndefinedError, match="0/0"):
        df.kruskal_wallis_test([1, 1], [1], [1, 1])
    assert df.cramer_von_mises_two_sample_test([0], [1], method="asymptotic").pvalue == 1
    line = df.pearson_test([1, 2, 3, 4], [4, 3, 2, 1], method="asymptotic")
    assert (line.t, line.df, line.pvalue) == (-float("inf"), 2, 0)
    with pytest.raises(df.TooLargeError, match="too unequal"):
        df.local_linear_smoother([0, 1, 1e20], [0, 1, 5], bandwidth=1)(6e19)


def test_explain_names_a_convention_that_moves_only_the_last_digits_below_1():
    x = [2**63 + k * 100 for k in range(60)]
    first = df.explain("signed-rank", x, alternative="less").defaults[0]
    assert "differences=float64" in first.conventions
