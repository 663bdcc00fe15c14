"""A rounded share must not decide a comparison with a count."""

import itertools
import math
import random
from fractions import Fraction
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from distfree.numbers.shares import simple_fraction, to_share
from tests.oracles import fit

SIXTH = fit.chi_square_test([16, 44], [Fraction(1, 6), Fraction(5, 6)])


@pytest.mark.parametrize(
    "expected",
    [
        [1 / 6, 5 / 6],
        [1 - 5 / 6, 1 - 1 / 6],
        [60 * (1 - 5 / 6), 50],
        np.array([1 / 6, 5 / 6], dtype=np.float32),
        ["0.166666666666667", "0.833333333333333"],
        ["0.1666667", "0.8333333"],
    ],
    ids=str,
)
def test_rounded_shares_do_not_split_ties(expected):
    result = df.chi_square_test([16, 44], expected)
    assert (result.statistic, result.pvalue) == (SIXTH["statistic"], SIXTH["pvalue"])
    assert f"{result.pvalue:.4f}" == "0.0540"
    simulated = df.chi_square_test([16, 44], expected, method="monte-carlo", rng=1)
    assert abs(simulated.pvalue - result.pvalue) < 3 * simulated.standard_error


@pytest.mark.parametrize("share", [Fraction("0.166667"), Fraction(1, 6) + Fraction(1, 10**20)])
def test_short_decimals_and_fractions_are_taken_as_written(share):
    right = fit.chi_square_test([16, 44], [share, 1 - share])["pvalue"]
    assert df.chi_square_test([16, 44], [share, 1 - share]).pvalue == right


def test_fractions_that_do_not_add_up_are_not_taken():
    with pytest.raises(df.InputError, match=r"sums to 0\.9523809"):
        df.chi_square_test([5, 5], [1 / 3, 13 / 21])


@pytest.mark.parametrize("observed", [[5, 2, 3, 1], [1, 3, 2, 5], [0, 6, 1, 4]])
def test_irrational_shares_that_are_equal_but_for_rounding(observed):
    cuts = [0, *map(NormalDist().cdf, (-1.1, 0, 1.1)), 1]
    expected = [high - low for low, high in itertools.pairwise(cuts)]
    expected[0], expected[1] = math.nextafter(expected[0], 0), math.nextafter(expected[1], 1)
    outer = Fraction(expected[0])
    symmetric = [outer, Fraction(1, 2) - outer, Fraction(1, 2) - outer, outer]
    right = fit.chi_square_test(observed, symmetric)["pvalue"]
    assert float(df.chi_square_test(observed, expected).pvalue) == pytest.approx(right, rel=1e-12)


def test_counts_too_large_to_draw_are_refused():
    assert df.chi_square_test([2**59, 2**59], method="monte-carlo", resamples=9).pvalue == 1
    with pytest.raises(df.TooLargeError, match="too many to draw"):
        df.chi_square_test([2**63, 2**63], method="monte-carlo")


@given(st.fractions(0, 1, max_denominator=10**4))
def test_the_double_of_a_simple_fraction_is_that_fraction(share):
    assert to_share(float(share), "p", closed=True) == share


def test_other_numbers_are_left_alone():
    for text in ("0.9999999999999999", "0.99999999999999999", repr(math.nextafter(1 / 3, 1))):
        assert to_share(text, "p") == Fraction(text)
    assert to_share(Fraction(repr(1 / 3)), "p") == Fraction(repr(1 / 3))
    assert simple_fraction(Fraction("1234567.5"), 7) == Fraction("1234567.5")
    doubles = [random.Random(seed).random() for seed in range(2000)]
    assert sum(to_share(each, "p") != Fraction(repr(each)) for each in doubles) <= 2


def test_options_that_are_compared_with_counts():
    assert df.trimmed_mean([1, 2, 100], 1 / 3) == 2
    assert df.quantile([1, 2, 100], 1 / 3, definition="averaged-inverted-cdf") == 1.5
    assert df.quantile(range(1, 7), 5 / 6, definition="inverted-cdf") == 5
    assert df.RankSumLaw(4, 3).critical_values(1 / 35, alternative="less").lower == 0
    assert df.RankSumLaw(1, 5).quantile(5 / 6) == 4
    assert df.rank_sum_interval([1, 2, 3, 4, 9], [0], level=5 / 6, alternative="less").high == 9


def test_a_double_stands_for_the_value_of_a_law_that_it_rounds():
    law = df.SmirnovLaw(6, 6)
    assert law.at_least(5 / 6) == law.pvalue(5 / 6, alternative="greater") == Fraction(24, 924)
    assert law.pmf(5 / 6) == Fraction(22, 924)
    assert df.SignFlipLaw([1 / 3]).at_least(1 / 3) == Fraction(1, 2)
