"""The integer arithmetic against Python's own, on both sides of the switch."""

import math
import re
from fractions import Fraction
from itertools import combinations, product
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from distfree.numbers import integers

EDGES = [0, 1, 2**29, 2**31, 2**58, 2**60, 2**61, 2**62, 2**63, 2**64, 10**30]
numbers = st.builds(
    lambda edge, step, sign: sign * (edge + step),
    st.sampled_from(EDGES),
    st.integers(-2, 2),
    st.sampled_from([1, -1]),
)
columns = st.lists(st.tuples(numbers, numbers), min_size=1, max_size=4)


def assert_holds(array, right):
    assert array.tolist() == right
    assert integers.is_short(array) == (max(map(abs, right)) < 2**61)


@given(columns, st.sampled_from([1, 3, 40]), numbers)
def test_arithmetic_is_that_of_python(rows, copies, factor):
    a, b = (list(column) * copies for column in zip(*rows))
    first, second = integers.array_of(a), integers.array_of(b)
    assert_holds(first, a)
    assert_holds(integers.plus(first, second), [p + q for p, q in zip(a, b)])
    assert_holds(integers.minus(first, second), [p - q for p, q in zip(a, b)])
    assert_holds(integers.above_least(first), [p - min(a) for p in a])
    assert integers.times(first, factor).tolist() == [p * factor for p in a]
    assert integers.exact_sum(first) == sum(a)
    assert integers.exact_dot(first, second) == sum(p * q for p, q in zip(a, b))
    divisor = math.gcd(*a) or 1
    assert integers.reduced(first)[1] == divisor
    assert_holds(integers.reduced(first)[0], [p // divisor for p in a])


@pytest.mark.parametrize("value", [2**55, 2**57, 2**60, -(2**60)])
def test_long_sums_of_short_values(value):
    values = integers.array_of([value] * 300)
    assert integers.exact_sum(values) == integers.summable(values).sum() == 300 * value
    assert integers.exact_dot(values, np.full(300, 2)) == 600 * value


def test_the_switch_has_two_sides():
    small = np.arange(3)
    assert integers.is_short(integers.holding(2**61 - 1, small)[0])
    assert not integers.is_short(integers.holding(2**61, small)[0])
    assert not any(map(integers.is_short, integers.alike(small, integers.array_of([2**61]))))
    assert integers.fits_bits(60.9) and not integers.fits_bits(61)


@pytest.mark.parametrize("kind", [np.int8, np.uint8, np.int32, np.int64, np.uint64])
def test_narrow_and_unsigned_arrays_are_widened(kind):
    least, most = int(np.iinfo(kind).min), int(np.iinfo(kind).max)
    x = np.array([least, most, most], dtype=kind)
    assert df.mean(x) == Fraction(least + 2 * most, 3)
    assert df.pairwise_differences(x, x)[0] == least - most
    ties = np.array([100, 100], dtype=kind)
    assert df.KendallLaw(200, x_ties=ties).variance == df.RankSumLaw(100, 100).variance * 4


def test_no_other_module_picks_an_integer_type():
    choice = re.compile(r"int64|astype\(object\)|2 ?\*\* ?6[0-4]\b")
    sources = Path(df.__file__).parent.rglob("*.py")
    choosers = [path.name for path in sources if choice.search(path.read_text(encoding="utf-8"))]
    assert choosers == ["integers.py"]


@pytest.mark.parametrize("copies", [50, 100])
@pytest.mark.parametrize("step", [1, 3])
def test_selection_with_one_long_decimal_among_integers(copies, step):
    x, y = [1 / 3] + [0, 100 // step, 200] * copies, [800, 900, 1000] * copies
    ordered = sorted(a - b for a in [Fraction("0.3333333333333333"), *x[1:]] for b in y)
    middle = (ordered[len(ordered) // 2] + ordered[~(len(ordered) // 2)]) / 2
    assert df.hodges_lehmann(x, y) == middle == -df.hodges_lehmann(y, x)
    assert step != 1 or middle == -800
    interval = df.rank_sum_interval(x, y)
    assert (interval.low, interval.high) == (ordered[interval.k], ordered[~interval.k])


def test_a_limit_too_long_for_the_scores_that_it_admits():
    x = [0.0012345678901234567, -5, 7, 9]
    assert df.permutation_test(x, design="paired", alternative="less").pvalue == Fraction(7, 8)


@pytest.mark.parametrize("big", [2**59, 2**61, 2**62, 2**63, 10**400])
def test_laws_of_scores_near_and_past_the_switch(big):
    scores = [1, 2, big - 1, big, big + 3]
    flips = [sum(s for s, bit in zip(scores, bits) if bit) for bits in product((0, 1), repeat=5)]
    pairs = list(map(sum, combinations(scores, 2)))
    for law, sums in ((df.SignFlipLaw(scores), flips), (df.SubsetSumLaw(scores, 2), pairs)):
        for bound in sums:
            assert law.cdf(bound) == Fraction(sum(s <= bound for s in sums), len(sums))
        drawn = law.draw(np.random.default_rng(0), 50).tolist()
        assert {law.offset + law.step * index for index in drawn} <= set(sums)
    assert df.GroupSumsLaw(scores, [1, 2, 2]).mean == 2
    assert sum(df.GroupSumsLaw(scores, [1, 2, 2]).table().values()) == 1
    assert df.ProductSumLaw([1] * 5, scores).table() == {sum(scores): 1}


@pytest.mark.parametrize("make", [df.SpearmanLaw, df.KendallLaw, lambda n: df.SmirnovLaw(n, 1)])
def test_a_size_past_memory_is_refused(make):
    with pytest.raises(df.TooLargeError, match="limit of 100,000,000"):
        make(10**12)


def test_a_law_of_few_values_over_a_wide_range_has_a_table():
    scores = [-5, 1, 2**64, 2**64]
    pairs = sorted(map(sum, combinations(scores, 2)))
    assert df.SubsetSumLaw(scores, 2).table() == {s: Fraction(pairs.count(s), 6) for s in pairs}
    assert list(df.SubsetSumLaw(scores, 3).table()) == [2**64 - 4, 2**65 - 5, 2**65 + 1]
    assert df.SignFlipLaw(scores).table()[2**64 - 5] == Fraction(2, 16)
    assert len(df.SignFlipLaw([3**i for i in range(12)]).table()) == 2**12
    with pytest.raises(df.InputError, match="too many values"):
        df.SignFlipLaw([3**i for i in range(17)]).table()


def test_tie_sizes_of_mixed_widths():
    ties = [np.uint64(1), np.int8(2), 1]
    assert df.SmirnovLaw(2, 2, ties=ties).table() == df.SmirnovLaw(2, 2, ties=[1, 2, 1]).table()
    for bad in ([1.5, 2.5], [[2], [1, 1]], [2**70, 4 - 2**70]):
        with pytest.raises(df.InputError, match="tie groups"):
            df.SmirnovLaw(2, 2, ties=bad)
