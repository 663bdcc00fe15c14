"""Brunner and Munzel's engine against the definition, its guards, and the default past its rule."""

import itertools
import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from distfree.laws import budget, studentized_forecast
from distfree.laws.engines import placements
from distfree.laws.studentized import Allocations
from distfree.location.brunner_munzel import brunner_munzel_test
from distfree.numbers import integers
from tests.support import encloses

X, Y = [1, 2, 2, 7, 9, 12], [0, 0, 1, 2, 5, 6, 6]


def on_scale(counts):
    return np.repeat(np.arange(len(counts)), counts)


def ratio_of(from_x, ties):
    """d |d| / K, from the definition of a placement."""
    from_y = [size - count for size, count in zip(ties, from_x)]
    m, n = sum(from_x), sum(from_y)

    def placed(own, other):
        return [(count, sum(other[:i]) - sum(other[i + 1 :])) for i, count in enumerate(own)]

    d = sum(count * place for count, place in placed(from_x, from_y))
    spread = m * (n - 1) * sum(count * place**2 for count, place in placed(from_x, from_y))
    spread += n * (m - 1) * sum(count * place**2 for count, place in placed(from_y, from_x))
    return Fraction(d * abs(d), spread)


def tables_of(ties, m):
    """The ratio of each table, and its ways."""
    heads = itertools.product(*(range(min(size, m) + 1) for size in ties[:-1]))
    tables = [(*head, m - sum(head)) for head in heads if 0 <= m - sum(head) <= ties[-1]]
    return [(ratio_of(table, ties), math.prod(map(math.comb, ties, table))) for table in tables]


def assert_counts_agree(ties, m, places):
    """At attained values, and a hair above them, which doubles cannot tell apart."""
    tables = tables_of(ties, m)
    for place in places:
        attained = tables[place % len(tables)][0]
        for bound in (attained, attained + Fraction(1, 10**40)):
            right = sum(ways for ratio, ways in tables if ratio >= bound)
            assert placements.at_least(np.array(ties), m, sum(ties) - m, bound) == right


@given(st.lists(st.integers(1, 4), min_size=4, max_size=6), st.integers(0, 99), st.integers(0, 999))
def test_the_engine_counts_what_the_definition_does(ties, size, place):
    assert_counts_agree(ties, 2 + size % (sum(ties) - 3), [place])


@pytest.mark.parametrize(
    ("ties", "m", "has_short_weights", "has_short_sums"),
    [
        ([20, 23, 21], 32, True, True),
        ([20, 25, 21], 33, False, True),
        ([50_000, 60_000, 40_000], 3, True, True),
        ([500_000, 600_000, 400_000], 3, True, False),
        ([4, 3, 9000], 4500, False, False),
    ],
)
def test_the_engine_is_right_in_short_and_long_integers(ties, m, has_short_weights, has_short_sums):
    total = sum(ties)
    assert integers.fits(math.comb(total, m)) == has_short_weights
    assert integers.fits((m * (total - m)) ** 2 * total) == has_short_sums
    assert_counts_agree(ties, m, [1, 7, 205])


def test_the_engine_is_right_in_many_blocks(monkeypatch):
    monkeypatch.setattr(placements, "_BLOCK", 4)
    assert_counts_agree([1] * 10, 4, [3, 50, 111])


@pytest.mark.parametrize("size", [10**5, 10**7])
def test_sums_of_placements_do_not_overflow(size):
    from_x, ties = np.array([1, size - 1]), np.array([size, size])
    (share,) = Allocations(ties, size, size).shares(from_x[None], ties)
    assert share == (2 * size - 2) * ratio_of(from_x.tolist(), ties.tolist())


@pytest.mark.parametrize(
    ("ties", "m", "n"), [([1] * 9, 4, 5), ([3, 1, 4, 2], 3, 7), ([5, 6], 8, 3)]
)
def test_each_sampler_draws_from_the_exact_law(ties, m, n):
    tables = tables_of(ties, m)
    shares = np.array([ratio * (m + n - 2) for ratio, _ in tables])
    chances = np.array([ways for _, ways in tables]) / math.comb(m + n, m)
    for sampler in Allocations(np.array(ties), m, n)._samplers():
        drawn = sampler.draw(np.random.default_rng(1), 500)
        assert set(drawn) <= set(shares)
        for cut in (Fraction(-1, 10), 0, Fraction(1, 10)):
            assert np.mean(drawn <= cut) == pytest.approx(chances[shares <= cut].sum(), abs=0.07)


def test_samples_that_do_not_overlap_have_an_infinite_statistic():
    result = brunner_munzel_test(range(100, 140), range(30), alternative="greater")
    assert (result.statistic, result.df, result.leaning) == (math.inf, None, "greater")
    assert result.pvalue == Fraction(1, math.comb(70, 30))
    assert result.statistic in result.region
    # No allocation of these ties has W = +inf.
    assert brunner_munzel_test([0, 0], [1, 1, 1], two_sided="distance").pvalue == Fraction(1, 10)
    with pytest.raises(df.UndefinedError, match="do not overlap"):
        brunner_munzel_test([0, 0], [1, 1, 1], method="asymptotic")


def test_the_chance_of_one_allocation_is_bounded_where_its_fraction_is_dear(monkeypatch):
    x, y, right = range(100, 140), range(30), Fraction(2, math.comb(70, 30))
    monkeypatch.setattr(budget, "CHEAP", 0)
    assert encloses(brunner_munzel_test(x, y).pvalue, right)
    assert brunner_munzel_test(x, y, arithmetic="rational").pvalue == right
    monkeypatch.setattr(budget, "LIMIT", 0)
    with pytest.raises(df.TooLargeError, match='arithmetic="bounded"'):
        brunner_munzel_test(x, y, method="exact", arithmetic="rational")


def test_bad_input_is_named():
    with pytest.raises(df.InputError, match="y has 1 value"):
        brunner_munzel_test(X, [3])
    with pytest.raises(df.InputError, match=r"\bx\b"):
        brunner_munzel_test([], Y)
    with pytest.raises(df.InputError, match="approximation"):
        brunner_munzel_test(X, Y, approximation="z")
    with pytest.raises(df.UndefinedError, match="every value is tied"):
        brunner_munzel_test([1, 1], [1, 1])


def test_work_past_the_limit_is_refused():
    assert placements.cost(np.ones(34, int), 17, 17).work < budget.LIMIT
    for size in (18, 50_000):
        with pytest.raises(df.TooLargeError, match="asymptotic"):
            brunner_munzel_test(range(0, 2 * size, 2), range(1, 2 * size, 2), method="exact")
    x, y = range(0, 10**5, 2), range(1, 10**5, 2)
    assert brunner_munzel_test(x, y, method="monte-carlo", resamples=3).resamples == 3
    with pytest.raises(df.TooLargeError, match="fewer"):
        brunner_munzel_test(x, y, method="monte-carlo")


@pytest.mark.parametrize("method", ["exact", "asymptotic", "monte-carlo"])
def test_the_region_is_on_the_scale_of_the_statistic(method):
    result = brunner_munzel_test(X, Y, method=method, two_sided="distance", resamples=99, rng=1)
    assert result.region.at_least == result.statistic == -result.region.at_most
    assert isinstance(result.null_distribution, df.StudentT) == (method == "asymptotic")
    assert ("df = " in str(result)) == (method == "asymptotic")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ties", "m"), [([9000, 8000], 8000), ([90, 70, 80], 120), ([30, 20, 3000], 400)]
)
def test_a_forecast_is_close_or_says_that_it_is_not(ties, m):
    """Its ceiling holds at every depth."""
    total = sum(ties)
    heads = itertools.product(*(range(min(size, m) + 1) for size in ties[:-1]))
    tables = np.array([(*head, m - sum(head)) for head in heads if 0 <= m - sum(head) <= ties[-1]])
    logs = np.array([math.lgamma(k + 1) for k in range(total + 1)])
    sizes = np.array(ties)
    chances = (logs[sizes] - logs[tables] - logs[sizes - tables]).sum(axis=1)
    chances = np.exp(chances - logs[total] + logs[m] + logs[total - m])
    shares = np.array([float(ratio_of(table, ties)) * (total - 2) for table in tables.tolist()])
    squares = (m - 1) * (total - m - 1) / (total - 2) * abs(shares) / (1 + 1e-15 - abs(shares))
    statistics = np.sign(shares) * np.sqrt(squares)
    verdicts = set()
    for depth in (-3, -1, 0.3, 1, 2, 3, 5, 8, 20):
        w = statistics[np.abs(statistics - depth).argmin()]
        upper, lower = chances[statistics >= w].sum(), chances[statistics <= w].sum()
        for alternative, rule, right in (
            ("greater", "double", upper),
            ("less", "double", lower),
            ("two-sided", "double", min(2 * upper, 2 * lower, 1)),
            ("two-sided", "distance", chances[abs(statistics) >= abs(w) - 1e-12].sum()),
        ):
            forecast = studentized_forecast.forecast(sizes, m, float(w), alternative, rule)
            verdicts.add(forecast.is_good)
            assert math.log(right) <= forecast.log_ceiling + 1e-9
            assert not forecast.is_good or abs(forecast.tail.log - math.log(right)) < 0.1
    assert verdicts == {True, False}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("x", "y", "options"),
    [
        ([30.5, 37.5, 41, 42], range(40), {}),
        (on_scale([9, 8, 2, 1]), on_scale([6, 14, 30, 30]), {"two_sided": "distance"}),
        (on_scale([1, 2, 8, 9]), on_scale([30, 30, 14, 6]), {"alternative": "greater"}),
    ],
)
def test_the_default_does_not_mislead_where_t_does(monkeypatch, x, y, options):
    exact = float(brunner_munzel_test(x, y, method="exact", **options).pvalue)
    assert float(brunner_munzel_test(x, y, method="asymptotic", **options).pvalue) < exact / 2
    monkeypatch.setattr(budget, "AUTOMATIC", 0)
    monkeypatch.setattr(budget, "RAISED", 0)
    result = brunner_munzel_test(x, y, **options)
    assert abs(float(result.pvalue) - exact) < 4 * float(result.standard_error) < exact
    assert result.statistic in result.region


def test_the_default_is_t_for_large_samples():
    x, y = np.random.default_rng(1).normal(size=(2, 5000))
    result = brunner_munzel_test(x, y)
    assert result.pvalue == brunner_munzel_test(x, y, method="asymptotic").pvalue
    assert result.accuracy and result.approximation == "t"
