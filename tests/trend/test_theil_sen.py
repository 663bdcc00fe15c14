"""The Theil-Sen slope and interval, and the selection of slopes."""

import itertools
import math
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from distfree.numbers import slopes
from distfree.numbers.concordance import inverted_pairs
from distfree.numbers.reading import read_fractions, read_sample
from distfree.trend import theil_sen
from distfree.trend.theil_sen import theil_sen_interval
from tests.oracles import trend as oracle
from tests.trend.agreement import assert_agrees

VALUES = st.integers(0, 3) | st.fractions(-20, 20, max_denominator=6)
POINTS = st.lists(st.tuples(VALUES, VALUES), min_size=2, max_size=12).filter(
    lambda points: len({x for x, _ in points}) > 1
)
OPTIONS = st.fixed_dictionaries(
    {
        "level": st.sampled_from([Fraction(1, 2), Fraction(4, 5), Fraction(19, 20)]),
        "alternative": st.sampled_from(["two-sided", "less", "greater"]),
        "method": st.sampled_from(["exact", "asymptotic"]),
        "rule": st.sampled_from(["conservative", "nearest"]),
    }
)
KINDS = {
    "short decimals": lambda g, n: (g.normal(size=n).round(2), g.normal(size=n).round(1)),
    "full doubles": lambda g, n: (g.normal(size=n), g.normal(size=n)),
    "near 2^63": lambda g, n: (2**63 - 1 - g.integers(999, size=n), g.integers(2**63 - 1, size=n)),
    "either sign": lambda g, n: g.integers(1 - 2**61, 2**61, size=(2, n)),
    "products near 2^61": lambda g, n: g.integers(2**31, size=(2, n)),
    "keys near 2^61": lambda g, n: g.integers(2**20 + 2**19, size=(2, n)),
    "two x": lambda g, n: (np.arange(n) % 2, g.normal(size=n)),
    "ratings": lambda g, n: g.integers(5, size=(2, n)),
    "constant y": lambda g, n: (g.normal(size=n), np.zeros(n)),
    "mostly one line": lambda g, n: (np.arange(n), 3 * np.arange(n) + (g.random(n) < 0.2)),
    "a line, rounded": lambda g, n: (np.arange(n) / 7, np.arange(n) / 3),
}


def assert_as_oracle(x, y, **options):
    exact = read_fractions(x), read_fractions(y)
    right = oracle.theil_sen_interval(*exact, **options) | oracle.theil_sen_fields(*exact)
    assert_agrees(theil_sen_interval(x, y, **options), right)


@given(POINTS, OPTIONS)
def test_it_agrees_with_its_oracle(points, options):
    assert_as_oracle(*zip(*points), **options)


@given(st.integers(2, 40).flatmap(lambda n: st.permutations(range(n))))
def test_each_inversion_has_one_number(places):
    right = sorted(pair for pair in itertools.combinations(places, 2) if pair[0] > pair[1])
    found = list(zip(*inverted_pairs(np.array(places), np.arange(len(right)))))
    assert sorted(found) == right
    some = np.repeat(np.arange(0, len(right), 3), 2)
    assert list(zip(*inverted_pairs(np.array(places), some))) == [found[i] for i in some]


@pytest.mark.parametrize("draws", [1, 500], ids=["drawn", "listed"])
@pytest.mark.parametrize("kind", KINDS)
def test_selection_equals_listing(kind, draws, monkeypatch):
    monkeypatch.setattr(slopes, "_LEAST_DRAWS", draws)
    generator = np.random.default_rng(0)
    x, y = KINDS[kind](generator, 24)
    listed = oracle.listed_slopes(list(zip(read_fractions(x), read_fractions(y))))
    found = slopes.OrderedSlopes(*(read_sample(each)[0].as_integers() for each in (x, y)))
    for index in (*range(0, found.size, 11), 1, 0, found.size - 1, found.size - 2):
        assert found[index] == listed(index)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_it_agrees_at_a_size_that_takes_several_rounds(kind):
    assert_as_oracle(*KINDS[kind](np.random.default_rng(1), 400), method="asymptotic")


def test_numbers_of_every_type_and_scale():
    x = [1e-300, Fraction(1, 3), Decimal("2.5"), 2**64, np.float32(0.1), "7", 1e300]
    y = [np.uint64(2**64 - 1), True, -1e-310, 0.1, Fraction(-2, 7), 10**400, np.int8(-128)]
    assert_as_oracle(x, y, level=Fraction(4, 5))
    assert_as_oracle(y, x, k=0)


@given(POINTS, VALUES, VALUES, VALUES)
def test_it_is_equivariant(points, scale, tilt, shift):
    assume(scale)
    x, y = zip(*points)
    before = theil_sen_interval(x, y, k=0)
    after = theil_sen_interval(x, [scale * v + tilt * u + shift for u, v in points], k=0)
    assert after.estimate == scale * before.estimate + tilt
    assert after.intercept == scale * before.intercept + shift
    assert [after.low, after.high] == sorted(
        scale * end + tilt for end in (before.low, before.high)
    )


@given(st.lists(st.integers(0, 6), min_size=5, max_size=10), st.randoms(use_true_random=False))
def test_it_is_dual_to_kendalls_test_of_the_residuals(x, random):
    assume(len(set(x)) > 2)
    y = random.sample(range(1000), len(x))
    interval = theil_sen_interval(x, y, level=0.8)
    assume(interval.k is not None)
    for end, step in itertools.product((interval.low, interval.high), (-1, 1)):
        slope = end + Fraction(step, 1000)
        pvalue = df.kendall_test(x, [v - slope * u for u, v in zip(x, y)]).pvalue
        assert (pvalue > Fraction(1, 5)) == (interval.low < slope < interval.high)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["full doubles", "ratings", "mostly one line"])
def test_ten_thousand_points_take_linear_memory(kind):
    x, y = KINDS[kind](np.random.default_rng(2), 10_000)
    tracemalloc.start()
    result = theil_sen_interval(x, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.method == "exact" and result.ordered_values > 39_000_000
    assert peak < 10_000 * theil_sen._POINT_BYTES


def test_two_points_have_a_slope_and_no_bounds():
    result = theil_sen_interval([1, None, 3], [5, 0, 1], nan_policy="omit")
    assert (result.estimate, result.intercept, result.omitted) == (-2, 7, 1)
    assert (result.low, result.high) == (-math.inf, math.inf) and "so few" in result.note


@pytest.mark.parametrize(
    ("x", "y", "options", "error", "words"),
    [
        ([2, 2], [1, 3], {}, df.UndefinedError, "x is constant"),
        ([2], [1], {}, df.UndefinedError, "x is constant"),
        ([1, math.inf], [1, 3], {}, df.InputError, "x needs finite values; position 1"),
        ([1, 2], [-math.inf, 3], {}, df.InputError, "y needs finite values; position 0"),
        ([1, 2], [1], {}, df.InputError, "equal in number"),
        ([1, 2], [1, 3], {"rule": "conditional"}, df.InputError, "rule"),
        ([1, 2], [1, 3], {"method": "monte-carlo"}, df.InputError, "method"),
        ([1, 2], [1, 3], {"k": 1}, df.InputError, "k must be at most 0"),
    ],
)
def test_bad_input_is_named(x, y, options, error, words):
    with pytest.raises(error, match=words):
        theil_sen_interval(x, y, **options)


def test_too_many_points_or_digits_are_refused():
    theil_sen._require_affordable(400_000, bits=200)
    with pytest.raises(df.TooLargeError, match="500,001 points"):
        theil_sen_interval(np.arange(500_001), np.arange(500_001))
    with pytest.raises(df.TooLargeError, match="fewer digits"):
        theil_sen_interval(range(50_000), [*range(49_999), 10**3000])
