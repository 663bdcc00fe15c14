"""Samples, order and selection on both sides of each shortcut, against plain Fractions."""

import itertools
import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from distfree.numbers import integers, reading, selection
from distfree.numbers.concordance import concordance, inversions
from distfree.numbers.moments import centred_product, mean_and_variance
from distfree.numbers.ordering import OrderedValues, between, comparable, rank, signs
from distfree.numbers.sample import Sample

INF = math.inf


def read(values):
    return reading.read_sample(values)[0]


def exact(values):
    return [
        v if v in (INF, -INF) else Fraction(repr(v) if isinstance(v, float) else v) for v in values
    ]


@pytest.mark.parametrize(
    ("values", "is_short_decimal"),
    [
        ([0.0, -0.0], True),
        ([0.25, -1.5, 30.0], True),
        ([123456789012345.0, 1.0], True),
        ([1234567890123456.0, 1.0], False),
        ([1e15], False),
        ([0.123456789012345], True),
        ([0.1234567890123456], False),
        ([9.00000000000001, -9.999999999999998], False),
        ([1e-22, 3e-9], True),
        ([1e-23], False),
        ([0.5] * 8 + [1 / 3], False),
        ([1 / 3] + [0.5] * 8, False),
    ],
    ids=str,
)
def test_short_decimals_become_integers_at_once(values, is_short_decimal):
    sample = Sample.of_floats(np.array(values))
    assert sample.is_integer == is_short_decimal
    assert sample.fractions() == exact(values) and sample.doubles().tolist() == values
    if is_short_decimal:
        assert sample.denominator == math.lcm(*(each.denominator for each in exact(values)))


FORMS = [
    [3, -7, 0, 3],
    [0.1, 0.7, -0.3, 0.1],
    [1 / 3, 0.1 + 0.2, 0.3, -2 / 3],
    [Fraction(1, 3), Fraction(3, 10), 2**62 + 1, -(2**62)],
    [5e-324, -1e-323, 2e-310, 0.0],
    [1e299, -1e299, 1e299 * (1 + 2**-52), 1.0],
    [1.7e308, -1.7e308, 1e301, 0.0],
    [Fraction(1, 10**320), Fraction(-1, 10**320), 1, 10**320],
]


def dense_places(values):
    return [sorted(set(values)).index(value) for value in values]


@pytest.mark.parametrize(("x", "y"), list(itertools.product(range(len(FORMS)), repeat=2)))
def test_differences_of_every_pair_of_forms(x, y):
    x, y = FORMS[x], FORMS[y]
    right = [a - b - Fraction(1, 30) for a, b in zip(exact(x), exact(y))]
    sample = read(x).minus(read(y)).shifted(Fraction(1, 30))
    assert sample.fractions() == right and sample.negated().fractions() == [-v for v in right]
    assert signs(sample).tolist() == [(value > 0) - (value < 0) for value in right]
    for each, values in ((sample, right), (read(x), exact(x))):
        near, slack = each.near()
        if slack < INF:
            assert max(abs(Fraction(a) - b) for a, b in zip(near.tolist(), values)) <= slack
    keys = comparable(sample, read(x), read(y)).tolist()
    pooled = right + exact(x) + exact(y)
    assert dense_places([0, *keys]) == dense_places([0, *pooled])
    assert dense_places(list(map(abs, keys))) == dense_places(list(map(abs, pooled)))


def test_the_slack_of_doubles_is_a_few_roundings():
    assert read([1 / 3, -4.0]).near()[1] == 4 * 2.0**-51
    assert read([Fraction(1, 7), 4]).near()[1] == 4 * 2.0**-51
    assert read([1 / 3, -4.0]).minus(read([1, 2])).near()[1] == (4 + 2 + 6) * 2.0**-51
    assert read([1e300]).near()[1] < INF == read([1.1e300]).near()[1]


@pytest.mark.parametrize("finite", [[2, -5, 0], [1 / 3, -5.0, 0.0], [Fraction(1, 3), -(2**70), 0]])
def test_infinities_keep_their_sign_and_place(finite):
    values = [INF, *finite, -INF]
    sample = read(values)
    right = exact(values)
    assert [sample.value(i) for i in range(5)] == right
    assert [OrderedValues(sample)[i] for i in range(5)] == sorted(right)
    assert [sample.negated().value(i) for i in range(5)] == [-value for value in right]
    assert sample.doubles().tolist() == list(map(float, values))
    assert signs(sample).tolist() == [1, 1, -1, 0, -1]
    assert dense_places(comparable(sample, read(finite)).tolist()) == [4, 3, 1, 2, 0, 3, 1, 2]
    assert sample.take(np.array([1, 2])).fractions() == right[1:3]
    for other, ends in (
        ([-INF, 1, INF, 1, 1], [INF, -INF, -INF]),
        ([1] * 5, [INF, right[2] - 1, -INF]),
    ):
        assert [sample.minus(read(other)).value(i) for i in (0, 2, 4)] == ends
        assert [read(other).minus(sample).value(i) for i in (0, 2, 4)] == [-end for end in ends]
    with pytest.raises(df.InputError, match="position 4 is infinity less infinity"):
        sample.minus(read([0, 0, 0, INF, -INF]))
    with pytest.raises(df.InputError, match="position 3 is infinite"):
        read([*values[1:], INF]).fractions()


def test_between_two_values():
    one, five, third = Fraction(1), Fraction(7), Fraction(1, 3)
    assert [between(one, five, weight) for weight in (0, third, 1)] == [1, 3, 7]
    assert [between(one, INF, weight) for weight in (0, third, 1)] == [1, INF, INF]
    assert [between(-INF, five, weight) for weight in (0, third, 1)] == [-INF, -INF, 7]
    assert between(INF, INF, third) == INF
    with pytest.raises(df.UndefinedError):
        between(-INF, INF, third)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), min_size=2, max_size=20))
def test_ranks_pairs_and_moments_equal_their_definitions(rows):
    x, y = map(list, zip(*rows))
    ranking = rank(np.array(x))
    assert ranking.doubled.tolist() == [sum((b < a) + (b <= a) for b in x) + 1 for a in x]
    assert ranking.places().tolist() == dense_places(x) and ranking.is_tied == (
        len(set(x)) < len(x)
    )
    assert ranking.tie_term == sum(x.count(a) ** 3 - x.count(a) for a in set(x))
    products = [(a - c) * (b - d) for (a, b), (c, d) in itertools.combinations(rows, 2)]
    counted = concordance(ranking.places(), rank(np.array(y)).places())
    assert counted == (sum(p > 0 for p in products), sum(p < 0 for p in products))
    assert counted.score == sum(np.sign(products))
    thirds, halves = read([Fraction(a, 3) for a in x]), read([b / 2 for b in y])
    assert centred_product(thirds, halves) == Fraction(sum(products), 6 * len(x))
    squares = sum((a - b) ** 2 for a, b in itertools.combinations(x, 2))
    variance = Fraction(squares, 9 * len(x) * (len(x) - 1))
    assert mean_and_variance(thirds) == (Fraction(sum(x), 3 * len(x)), variance)


def test_too_few_values():
    assert [part.tolist() for part in rank(np.array([]))] == [[], []]
    with pytest.raises(df.InputError, match="at least 2"):
        mean_and_variance(read([1]))


@pytest.mark.parametrize("n", [3, 16, 17, 32, 33, 64, 65, 1000])
def test_inversions_of_a_reversal(n):
    assert inversions(np.arange(n)[::-1]) == math.comb(n, 2)


def pair_sums(kind):
    generator = np.random.default_rng(8)
    return {
        "distinct": generator.integers(10**6, size=29).tolist(),
        "tied": generator.integers(4, size=29).tolist(),
        "one value": [5] * 27 + [0, 9],
        "two values": [0] * 14 + [1] * 15,
        "doubles": generator.normal(size=29).tolist(),
        "near ties": [k * 0.1 for k in range(29)],
        "a cluster": [1 + k * 2.0**-52 for k in range(28)] + [-1 / 3],
        "long": [2**61 - 1 - 200 * k * k for k in range(28)] + [-(2**62)],
    }[kind]


@pytest.mark.parametrize(
    "kind",
    ["distinct", "tied", "one value", "two values", "doubles", "near ties", "a cluster", "long"],
)
def test_selection_finds_each_rank_when_it_must_narrow_many_times(monkeypatch, kind):
    monkeypatch.setattr(selection, "_LEAST_DRAWS", 25)
    monkeypatch.setattr(selection, "_LISTED_PER_DRAW", 1)
    values = pair_sums(kind)
    right = sorted(
        (a + b) / 2 for a, b in itertools.combinations_with_replacement(exact(values), 2)
    )
    ordered = selection.ordered_walsh_averages(read(values))
    ranks = [0, *range(1, len(right), 7), len(right) - 1]
    assert [ordered[index] for index in ranks] == [right[index] for index in ranks]
    assert selection.middle(ordered) == right[len(right) // 2]
    differences = sorted(a - b for a in exact(values) for b in exact(values[:6]))
    middle = selection.middle(selection.ordered_differences(read(values), read(values[:6])))
    assert middle == (differences[86] + differences[87]) / 2


@pytest.mark.parametrize("levels", [3, 10**9])
def test_selection_narrows_in_a_few_rounds_and_lists_few_sums(monkeypatch, levels):
    """Speed, counted in searches and cells rather than seconds."""
    cuts, listed = [], []
    cut, cells = selection._cut, selection._cells
    monkeypatch.setattr(selection, "_cut", lambda *given: cuts.append(1) or cut(*given))
    monkeypatch.setattr(
        selection, "_cells", lambda low, high: listed.append((high - low).sum()) or cells(low, high)
    )
    ordered = selection.ordered_walsh_averages(
        read(np.random.default_rng(2).integers(levels, size=3000))
    )
    for index in (5, ordered.size // 3, ordered.size // 2, ordered.size - 5):
        cuts.clear()
        assert 0 <= ordered[index] < levels
        assert 2 <= len(cuts) <= 8 and max(listed, default=0) <= 16_000


@pytest.mark.parametrize(
    ("values", "is_settled"),
    [
        (pair_sums("doubles"), True),
        (pair_sums("near ties"), True),
        ([1 / 3] * 15, True),  # 120 sums are in doubt
        ([1 / 3] * 16, False),
        *(([size / 3, -size], True) for size in (1e-249, 1e249)),
        *(([size / 3, -size], False) for size in (1e-251, 1e251)),
    ],
)
def test_doubles_settle_a_selection_unless_they_are_extreme_or_crowded(values, is_settled):
    ordered = selection.ordered_walsh_averages(read(values))
    assert (ordered._through_floats(ordered.size // 2) is not None) == is_settled


@pytest.mark.parametrize("size", [2**29 - 1, 2**29, 2**30, 2**31])
def test_an_inner_product_in_blocks_and_past_them(size):
    for count in (7, 8, 9, 100):
        values = integers.array_of([size] * count)
        assert integers.exact_dot(values, -values) == -count * size**2
    assert integers.exact_dot(np.arange(0), np.arange(0)) == integers.exact_sum(np.arange(0)) == 0


@pytest.mark.parametrize(("count", "distinct"), [(200, 3), (201, 179), (201, 180), (400, 2)])
def test_text_is_remembered_only_if_it_repeats(count, distinct):
    texts = [f"{i % distinct}.5" for i in range(count)]
    assert read(texts).fractions() == list(map(Fraction, texts))
    is_remembered = hasattr(reading._remembering(texts), "cache_info")
    assert is_remembered == (count > 200 and distinct < 180)
    assert not hasattr(reading._remembering([*texts, 1]), "cache_info")


def test_a_reusable_list_is_converted_once():
    values = reading.Reusable(["0.5", "1/3"])
    assert read(values) is read(values) and read(values).fractions() == exact(values)


def test_a_masked_category_is_missing():
    values = np.ma.array(["b", "x", "a"], mask=[False, True, False])
    (sample,), omitted = reading.read_groups({"x": values}, "omit", order=["a", "b"])
    assert (sample.fractions(), omitted) == ([1, 0], 1)
