import itertools
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree
from distfree.numbers.concordance import inversions
from distfree.numbers.reading import read_sample
from distfree.numbers.selection import ordered_differences, ordered_walsh_averages
from tests.oracles import location

# Doubles whose differences tie, or miss by one unit in the last place.
awkward = st.one_of(
    st.integers(-9, 9).map(lambda k: k * 0.1),
    st.integers(-9, 9).map(lambda k: k / 3),
    st.floats(allow_nan=False, allow_infinity=False),
)


def decimals(values):
    return [Fraction(repr(float(value))) for value in values]


@given(st.lists(st.tuples(awkward, awkward), min_size=1, max_size=12), awkward)
def test_near_ties_are_settled_exactly(rows, mu):
    x, y = map(list, zip(*rows))
    exact = [a - b - Fraction(repr(mu)) for a, b in zip(decimals(x), decimals(y))]
    assert distfree.signed_ranks(x, y, mu=mu) == location.signed_ranks(exact)["values"]
    assert distfree.sign_test(x, y, mu=mu).statistic == sum(each > 0 for each in exact)
    right = location.rank_sum_test(
        decimals(x), decimals(y), mu=Fraction(repr(mu)), method="asymptotic"
    )
    assert distfree.rank_sum_test(x, y, mu=mu, method="asymptotic").statistic == right["statistic"]


def large_samples():
    generator = np.random.default_rng(3)
    normal = generator.normal(size=330)
    yield from (normal, normal.round(1), np.arange(330) * 0.1, np.arange(330) // 200, normal + 1e9)
    yield from (np.append(normal, 1e300), np.sign(normal) / 3, normal * 1e-300, np.ones(330))


@pytest.mark.parametrize("values", list(large_samples()))
def test_selection_equals_sorting(values):
    sample, exact = read_sample(values)[0], decimals(values)
    common = max(each.denominator for each in exact) * 10**30
    whole = [int(each * common) for each in exact]
    sums = sorted(a + b for a, b in itertools.combinations_with_replacement(whole, 2))
    differences = sorted(a - b for a in whole for b in whole[:100])
    for ordered, right, divisor in (
        (ordered_walsh_averages(sample), sums, 2 * common),
        (ordered_differences(sample, read_sample(values[:100])[0]), differences, common),
    ):
        assert ordered.size == len(right)
        for index in (0, 1, len(right) // 7, len(right) // 2, len(right) - 2, len(right) - 1):
            assert ordered[index] == Fraction(right[index], divisor)


@pytest.mark.parametrize("n", [1, 2, 15, 16, 17, 33, 500])
def test_inversions_equal_a_count_of_pairs(n):
    places = np.random.default_rng(n).integers(n // 2 + 1, size=n)
    assert inversions(places) == sum(a > b for a, b in itertools.combinations(places.tolist(), 2))
