import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree
from distfree import InputError, TooLargeError
from distfree.numbers.reading import Reusable, read_fractions, read_sample

TENTHS = [Fraction(223, 10), Fraction(-1, 10), Fraction(3)]


@pytest.mark.parametrize(
    "values",
    [
        [22.3, -0.1, 3],
        ("22.3", " −0.1", "3e0"),
        iter([Decimal("22.30"), Fraction(-1, 10), np.int8(3)]),
        ["223/10", -0.1, np.float32(3)],
        np.array([22.3, -0.1, 3]),
        np.array([22.3, -0.1, 3], dtype=np.float32),
        np.array([22.3, -0.1, 3], dtype=np.float16),
        list(np.array([22.3, -0.1, 3], dtype=np.float32)),
        np.array(["22.3", "-0.1", "3"]),
    ],
)
def test_every_container_gives_the_same_decimals(values):
    assert read_fractions(values) == TENTHS


@pytest.mark.parametrize(
    "values",
    [
        [1, None, 2**60 + 1],
        [1, math.nan, 2**60 + 1],
        [1, "NaN", 2**60 + 1],
        np.ma.array([1, 5, 2**60 + 1], mask=[0, 1, 0]),
    ],
)
def test_missing_values_raise_or_are_counted(values):
    with pytest.raises(InputError, match=r"x\[1\] is missing"):
        read_sample(values)
    sample, omitted = read_sample(values, "omit")
    assert (sample.fractions(), omitted) == ([1, 2**60 + 1], 1)


@pytest.mark.peer
def test_the_columns_of_data_frames_read_alike():
    import pandas as pd
    import polars as pl

    for values in (
        pd.Series([22.3, -0.1, 3], index=[7, 7, 1]),
        pd.Series([22.3, -0.1, 3], dtype="Float32"),
        pl.Series([22.3, -0.1, 3.0], dtype=pl.Float32),
        pl.Series([Decimal("22.3"), Decimal("-0.1"), Decimal("3.0")]),
    ):
        test_every_container_gives_the_same_decimals(values)
    for values in (
        [1, pd.NA, 2**60 + 1],
        pd.Series([1, None, 2**60 + 1], dtype="Int64"),
        pl.Series([1, None, 2**60 + 1]),
    ):
        test_missing_values_raise_or_are_counted(values)


@given(st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1))
def test_a_float_means_its_shortest_decimal(values):
    assert read_fractions(values) == [Fraction(repr(value)) for value in values]


@given(st.lists(st.integers(-(10**15), 10**15), min_size=1), st.integers(0, 25))
def test_short_decimals_survive_the_fast_path(digits, places):
    texts = [f"{each}e-{places}" for each in digits]
    assert read_fractions([float(text) for text in texts]) == [Fraction(text) for text in texts]


def test_extreme_integers():
    assert read_fractions(np.array([2**64 - 1], dtype=np.uint64)) == [2**64 - 1]
    assert read_fractions(np.array([-(2**63), 1])) == [-(2**63), 1]
    assert distfree.signed_ranks([10**400, 1], [10**400 + 2, 0]) == [-2, 1]


def test_reusable_values_read_alike_every_time():
    x, y = ["1.5", None, "-2", "7", "4"], ["1", "2", None, "3", "9"]
    kept = Reusable(x), Reusable(y)
    for test in (distfree.signed_rank_test, distfree.rank_sum_test, distfree.sign_interval) * 2:
        assert test(*kept, nan_policy="omit") == test(x, y, nan_policy="omit")


def test_omitting_drops_whole_pairs():
    result = distfree.sign_test([1, None, 3, 9], [0, 5, math.nan, 2], nan_policy="omit")
    assert (result.n, result.omitted, result.statistic) == (2, 2, 2)


def test_differences_are_exact_unless_asked_for_in_doubles():
    x, y = [22.3, 22.1], [22.0, 21.8]
    assert distfree.signed_ranks(x, y) == [Fraction(3, 2)] * 2
    assert distfree.signed_ranks([0.3, 4.4], [0.0, 4.1], differences="float64") == [1, 2]
    assert distfree.signed_ranks([0.3, 4.4], [0.0, 4.1]) == [Fraction(3, 2)] * 2


def test_infinities_rank_and_zeros_have_no_sign():
    assert distfree.ranks([math.inf, -0.0, 0.0, "-inf", 1e308]) == [5, 2.5, 2.5, 1, 4]
    assert distfree.signed_ranks([math.inf, -math.inf, 2], mu=0.5) == [2.5, -2.5, 1]
    assert distfree.median([1, math.inf, math.inf]) == math.inf


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: read_sample([1, "abc"]), r"x\[1\] is not a number: 'abc'"),
        (lambda: read_sample([None, "1,5"], "omit"), r"x\[1\] is not a number"),
        (lambda: read_sample(["1_000"]), "not a number"),
        (lambda: read_sample([1j]), "complex"),
        (lambda: read_sample([[1, 2]]), "it is a list"),
        (lambda: read_sample(np.eye(2)), "one-dimensional"),
        (lambda: read_sample("123"), "sequence"),
        (lambda: read_sample(5), "sequence"),
        (lambda: read_sample([]), "x is empty"),
        (lambda: read_sample([None], "omit"), "nothing left"),
        (lambda: distfree.sign_test([1, 2], [1]), "x has 2 and y has 1"),
        (lambda: distfree.sign_test([math.inf], [math.inf]), "infinity less infinity"),
        (lambda: distfree.t_test([1, math.inf]), "position 1 is infinite"),
        (lambda: distfree.sign_test([1], alternative="both"), "'two-sided', 'less', 'greater'"),
        (lambda: distfree.sign_test([1], continuity="no"), "True or False"),
        (lambda: distfree.sign_test([1], mu=math.nan), "mu must be a number"),
        (lambda: distfree.sign_interval([1], level=95), "between 0 and 1"),
    ],
)
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize("number", ["1e999999999", Decimal("1e-999999999"), "1" * 10**6])
def test_monstrous_numbers_are_refused(number):
    with pytest.raises(TooLargeError, match="limit"):
        distfree.sign_test([1, number])
    with pytest.raises(TooLargeError, match="limit"):
        distfree.sign_test([1], mu=number)
