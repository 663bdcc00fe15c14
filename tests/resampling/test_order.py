"""Statistics that depend on the order of the values."""

import itertools
import statistics
from collections import Counter
from fractions import Fraction

import pytest

import distfree as df


def trend(values):
    return values[-1] - values[0]


def is_rising(values):
    return int(all(a < b for a, b in itertools.pairwise(values)))


def every_resample(x, statistic):
    ways = Counter(map(statistic, itertools.product(x, repeat=len(x))))
    return {value: Fraction(count, ways.total()) for value, count in ways.items()}


@pytest.mark.parametrize("statistic", [trend, is_rising, max])
@pytest.mark.parametrize("x", [[1, 5, 2], [3, 1, 4, 1, 5], [2, 1, 2, 1, 2, 9]])
def test_the_default_bootstrap_is_over_ordered_resamples(x, statistic):
    result = df.bootstrap(x, statistic)
    assert result.method == "exact" and result.law == every_resample(x, statistic)


@pytest.mark.parametrize("statistic", [trend, is_rising])
def test_past_the_size_rule_it_is_simulated_or_listed_on_request(statistic):
    x = [3, 1, 4, 1, 5, 9]
    assert df.bootstrap([*x[2:], 2, 6, 7], statistic, resamples=50).method == "monte-carlo"
    assert df.bootstrap(x, statistic, method="exact").law == every_resample(x, statistic)
    with pytest.raises(df.TooLargeError, match="depends on order"):
        df.bootstrap(range(8), statistic, method="exact")


def test_a_function_that_ignores_order_keeps_its_reach():
    x = [0.1, 0.7, 0.3, 1.9, 2.3, 0.6, 5.1]
    assert df.bootstrap(x, statistics.median).law == df.bootstrap(x, "median").law
    rounded = df.bootstrap(x, lambda values: sum(map(float, values)) / 7)
    assert rounded.method == "exact"
    assert float(rounded.variance) == pytest.approx(float(df.bootstrap(x, "mean").variance))


def first_gap(x, y):
    return x[0] - y[0]


def test_a_permutation_test_lists_every_order_if_it_matters():
    x, y = [7, 1, 4], [2, 9, 3]
    gaps = [order[0] - order[3] for order in itertools.permutations(x + y)]
    result = df.permutation_test(x, y, statistic=first_gap, alternative="greater")
    assert result.pvalue == Fraction(sum(gap >= 5 for gap in gaps), 720)
    larger = [range(6), range(6, 12)]
    assert df.permutation_test(*larger, statistic=first_gap, resamples=9).method == "monte-carlo"
    blind = df.permutation_test(*larger, statistic=lambda x, y: sum(x) - sum(y))
    assert blind.pvalue == Fraction(2, 924)
