"""The laws of counts: exact comparisons, bounded against rational, draws, and the size rules."""

import math
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

from distfree import TooLargeError
from distfree.counts.contingency import independence_test
from distfree.counts.fisher import fisher_test
from distfree.counts.mcnemar import mcnemar_test
from distfree.counts.trials import binomial_test
from distfree.laws import budget, table_draws, table_tails, two_way
from distfree.laws.engines import network
from distfree.laws.forecasts import natural_log
from distfree.laws.peaked import BinomialLaw, HypergeometricLaw
from distfree.laws.table_tails import FisherTail, PearsonTail
from distfree.laws.two_way import TwoWay
from distfree.numbers import factorials
from distfree.numbers.factorials import compare_factorials
from tests.defaults.judging import Outcome, never_counting, way_of
from tests.oracles import counts

BOTH = [(fisher_test, counts.fisher_test), (independence_test, counts.independence_test)]


def assert_encloses(bounded, right):
    low, high = bounded.ends()
    assert bounded.proved and low <= right <= high and bounded.error < right / 10**35


@given(st.lists(st.integers(0, 12), max_size=4), st.lists(st.integers(0, 12), max_size=4))
def test_products_of_factorials_are_compared_exactly(first, second):
    ratio = Fraction(*(math.prod(map(math.factorial, each)) for each in (first, second)))
    assert compare_factorials(first, second) == (ratio > 1) - (ratio < 1)
    assert compare_factorials(first, second, ratio, -1) == 0


def test_integers_decide_what_logarithms_cannot(monkeypatch):
    ratio, nudge = Fraction(math.comb(6000, 3000)), Fraction(1, 10**90)
    for change, sign in ((-nudge, -1), (0, 0), (nudge, 1), (Fraction(1, 10**30), 1)):
        assert compare_factorials([3000, 3000], [6000], ratio * (1 + change), 1) == sign
    monkeypatch.setattr(factorials, "_MOST_BITS", 30_000)
    assert compare_factorials([3000, 3000], [6000], ratio * 2, 1) == 1
    with pytest.raises(TooLargeError, match="equally likely"):
        compare_factorials([3000, 3000], [6000], ratio, 1)


def test_equally_likely_outcomes_count_though_they_are_no_mirror_images():
    found = [
        (n, row, column, a, b)
        for n in range(5, 24)
        for row in range(1, n // 2)
        for column in range(row, (n + 1) // 2)
        for a in range(row)
        for b in range(a + 2, row + 1)
        if math.comb(column, a) * math.comb(n - column, row - a)
        == math.comb(column, b) * math.comb(n - column, row - b)
    ]
    assert found
    for n, row, column, *corners in found:
        one, other = ([[a, row - a], [column - a, n - row - column + a]] for a in corners)
        right = counts.fisher_test(one)["pvalue"]
        assert fisher_test(one).pvalue == fisher_test(other).pvalue == right
        assert_encloses(fisher_test(one, arithmetic="bounded").pvalue, right)


@pytest.mark.parametrize("gap", [Fraction(1, 10**9), Fraction(1, 10**80)])
def test_outcomes_that_differ_a_little_are_told_apart(gap):
    # At p = 1/3, 1 and 2 of 5 are equally likely. At p = 1/2, so are k and n - k.
    third = Fraction(1, 3)
    assert binomial_test(1, 5, p=third).pvalue == binomial_test(1, 5, p=third - gap).pvalue == 1
    assert binomial_test(1, 5, p=third + gap).pvalue < 0.68
    n = 10**6
    for p, far in ((Fraction(1, 2) - gap / n, 500_500), (Fraction(1, 2) + gap / n, 500_501)):
        region = binomial_test(499_500, n, p=p).region
        assert (region.at_most, region.at_least) == (499_500, far)


def test_tables_that_differ_by_less_than_a_tolerance_are_told_apart():
    # Six events in two groups. The first is larger by one, so 5 there is a shade likelier than 1.
    n = 10**12
    assert float(fisher_test([[1, 5], [n, n - 5]]).pvalue) == pytest.approx(8 / 64)
    assert float(fisher_test([[5, 1], [n - 4, n - 1]]).pvalue) == pytest.approx(14 / 64)


def test_a_tiny_two_sided_pvalue_has_no_absolute_tolerance():
    table = [[94, 48], [3577, 16988]]
    pvalue = fisher_test(table).pvalue
    assert pvalue == counts.fisher_test(table)["pvalue"] and 2.0e-37 < pvalue < 2.1e-37


@given(st.integers(1, 3000), st.data())
def test_bounded_tails_enclose_the_rational_ones(n, data):
    row, column, k = (data.draw(st.integers(0, n)) for _ in range(3))
    for make in (
        lambda **options: HypergeometricLaw(n, row, column, **options),
        lambda **options: BinomialLaw(n, Fraction(row % 8, 7), **options),
    ):
        law = make(arithmetic="rational")
        for mirrored in (False, True) if law.top else ():
            limit = min(k, law.top - 1)
            assert_encloses(law._bounded(limit, mirrored), law._summed(limit, mirrored))


def test_ten_million_items_are_counted_in_any_tail():
    table = [[1_500_000, 2_001_000], [2_785_000, 3_714_000]]
    less, greater = (fisher_test(table, alternative=side) for side in ("less", "greater"))
    assert less.method == "exact" and less.arithmetic == "bounded"
    assert abs(less.pvalue + greater.pvalue - less.statistic - 1) < 1e-35
    deep = fisher_test([[4 * 10**6, 0], [0, 6 * 10**6]])
    assert deep.pvalue.proved and abs(deep.pvalue / deep.statistic - 1) < 1e-35
    with pytest.raises(TooLargeError, match='arithmetic="bounded"'):
        fisher_test(table, method="exact", arithmetic="rational")


def test_a_tables_probability_is_rational_unless_it_is_long(monkeypatch):
    cells = [[30, 11, 7], [12, 40, 9]]
    right = TwoWay(cells).probability
    monkeypatch.setattr(two_way, "_RATIONAL_BITS", 100)
    assert isinstance(right, Fraction)
    assert_encloses(TwoWay(cells).probability, right)


@pytest.mark.parametrize("rule", ["probability", "double", "distance"])
@pytest.mark.parametrize("alternative", ["two-sided", "less", "greater"])
def test_the_forecast_of_one_count_is_right_where_it_says_so(rule, alternative):
    options = {"alternative": alternative, "two_sided": rule}
    for call in (
        lambda **more: binomial_test(101_200, 10**6, p=0.1, **options, **more),
        lambda **more: fisher_test([[30_900, 69_100], [269_100, 630_900]], **options, **more),
    ):
        found = call(arithmetic="rational")  # which is too dear
        assert found.method == "asymptotic" and "10%" in found.accuracy
        assert abs(found.pvalue / call().pvalue - 1) < 0.05


def test_the_cumulants_of_a_count_are_right():
    shape, q = BinomialLaw(50, Fraction(1, 5))._shape(), 4 / 25
    assert (shape.skewness, shape.kurtosis) == pytest.approx((0.6 / 8**0.5, (1 - 6 * q) / 8))
    assert shape.fifth == pytest.approx(0.6 * (1 - 12 * q) / 8**1.5)
    assert shape.sixth == pytest.approx((1 - 30 * q + 120 * q * q) / 64)


def test_vast_counts_get_an_answer_or_a_refusal():
    n = 10**40
    near = mcnemar_test([[1, n + 10**20], [n - 10**20, 1]])
    assert float(near.pvalue) == pytest.approx(math.erfc(1))
    for test in (fisher_test, independence_test):
        assert test([[n, 2 * n], [3 * n, n]]).is_upper_bound
        assert test([[n, 2 * n, n], [3 * n, n, n]]).is_upper_bound
        assert test([[n, n, n], [n, n, n]]).pvalue > 0.99
        for table in ([[n, n], [n, n]], [[n, n, n], [n, n, n]]):
            for method in ("exact", "monte-carlo"):
                with pytest.raises(TooLargeError, match="asymptotic"):
                    test(table, method=method)
    assert binomial_test(0, n, alternative="greater").pvalue == 1
    assert binomial_test(n // 4, n, alternative="greater").pvalue > 0.999999
    assert binomial_test(n, n, p=Fraction(1, 10**900)).is_upper_bound


@pytest.mark.parametrize(
    "table",
    [
        [[0, 1, 0], [8, 1, 8], *[[0, 1, 0]] * 5, *[[1, 0, 1]] * 2],
        [[4, 1, 0, 1], [1, 2, 2, 1], [0, 2, 3, 1], [1, 1, 1, 3]],
        [[6, 1, 4, 0, 2, 3, 5], [1, 4, 4, 7, 2, 0, 3]],
        [[40, 25, 31], [22, 37, 30]],
    ],
)
@pytest.mark.parametrize(("test", "oracle"), BOTH)
def test_the_network_agrees_with_plain_counting(test, oracle, table, monkeypatch):
    right = oracle(table)["pvalue"]
    assert test(table, method="exact").pvalue == right
    monkeypatch.setattr(network, "_SLACK", 0.05)  # so that integers settle far more
    assert test(table, method="exact").pvalue == right


@pytest.mark.parametrize("n", [10**9, 10**30])
def test_a_few_events_among_very_many_are_counted(n):
    # The groups' sizes differ by 1, so that no two tables are quite as extreme.
    sizes = (n, n + 1, n + 3)
    splits = [(a, b, 5 - a - b) for a in range(6) for b in range(6 - a)]
    tables = [tuple((k, size - k) for k, size in zip(split, sizes)) for split in splits]
    chance = {table: counts._probability(table) for table in tables}
    for test, key in ((fisher_test, lambda t: -chance[t]), (independence_test, counts._pearson)):
        for table in tables[::4]:
            right = sum(chance[other] for other in tables if key(other) >= key(table))
            assert test(table).pvalue == right


@pytest.mark.slow
@pytest.mark.parametrize("kind", [FisherTail, PearsonTail])
def test_four_by_four_with_a_hundred_is_counted(kind):
    table = TwoWay([[9, 5, 6, 5], [4, 11, 5, 5], [6, 3, 9, 7], [6, 6, 5, 8]])
    test = fisher_test if kind is FisherTail else independence_test
    drawn = test(table.cells, method="monte-carlo", rng=1)
    assert abs(kind(table).counted(budget.AUTOMATIC) - drawn.pvalue) < 4 * drawn.standard_error


def test_counting_is_refused_past_its_allowance():
    tail = FisherTail(TwoWay([[4, 1, 0, 1], [1, 2, 2, 1], [0, 2, 3, 1], [1, 1, 1, 3]]))
    assert 0 < tail.counted(1e8) < 1
    with pytest.raises(TooLargeError, match="4 x 4 tables of 24"):
        tail.counted(1e6)
    for table in (np.full((6, 6), 3), np.full((50, 50), 400_000), np.eye(50)):
        with pytest.raises(TooLargeError, match="monte-carlo"):
            independence_test(table, method="exact")
    with pytest.raises(TooLargeError, match="fewer resamples"):
        independence_test(np.full((50, 50), 400), method="monte-carlo", resamples=10**5)


@pytest.mark.parametrize("population", [table_draws.NUMPY_POPULATION, 0])
def test_random_tables_have_their_exact_chances(population, monkeypatch):
    monkeypatch.setattr(table_draws, "NUMPY_POPULATION", population)
    rows, columns, count = (3, 1, 4), (2, 0, 3, 1, 2), 20_000
    margins = (np.tile(margin, (count, 1)) for margin in (rows, columns))
    tables = table_draws.tables_with_margins(*margins, np.random.default_rng(1))
    drawn = Counter(tuple(map(tuple, table)) for table in tables.tolist())
    ways = counts.enumerate_tables(rows, columns)
    assert drawn.keys() == ways.keys()
    observed, expected = zip(*((drawn[each], count * ways[each] / ways.total()) for each in ways))
    excess = sum((o - e) ** 2 / e for o, e in zip(observed, expected)) - len(ways)
    assert excess < 4 * math.sqrt(2 * len(ways))


@pytest.mark.parametrize("n", [10**8, 10**9, 10**14])
def test_large_totals_are_drawn_directly(n):
    step = math.isqrt(n)
    for table in ([[n + step, n], [n, n + step]], [[n + step, n, n], [n, n + step, n]]):
        for test in (fisher_test, independence_test):
            drawn = test(table, method="monte-carlo", resamples=1000, rng=2)
            right = test(table, method="asymptotic").pvalue
            assert abs(drawn.pvalue - right) < 4 * drawn.standard_error


@pytest.mark.parametrize("kind", [FisherTail, PearsonTail])
def test_each_drawn_table_is_judged_exactly(kind):
    n = 10**14
    for cells in ([[2, 1, 0], [1, 3, 2], [0, 2, 4]], [[1, 4, 2], [n, n - 2, n + 2]]):
        tail = kind(TwoWay(cells))
        generator = np.random.default_rng(3)
        drawn = tail._random_cells(generator, 150)
        key = counts._pearson if kind is PearsonTail else lambda t: -TwoWay(t).probability
        bar = key(tail.table.cells)
        right = [key(each.reshape(tail.table.shape).tolist()) >= bar for each in drawn]
        assert tail._judged(drawn).tolist() == right and len(set(right)) == 2


def test_stirlings_remainder_is_right_on_both_sides_of_its_switch():
    sizes = np.array([0, 1, 255, 256, 1000])
    right = [math.lgamma(k + 1) - k * math.log(k or 1) + k for k in sizes.tolist()]
    assert table_tails._stirling_remainders(sizes) == pytest.approx(right, abs=3e-12)


def test_the_variance_of_pearsons_statistic_is_exact(monkeypatch):
    cells = [[2, 1, 0], [1, 1, 2], [0, 0, 1]]
    ways = counts.enumerate_tables((3, 4, 1), (3, 2, 3))
    squares = sum((counts._pearson(t) * Fraction(7, 8) - 4) ** 2 * w for t, w in ways.items())
    monkeypatch.setattr(table_tails.forecasts, "of_squares", lambda squares, statistic: squares)
    found = PearsonTail(TwoWay(cells)).forecast()
    assert found.extra_variance + 8 == pytest.approx(float(squares / ways.total()))


@pytest.mark.parametrize("test", [fisher_test, independence_test])
@pytest.mark.parametrize(
    ("table", "way"),
    [
        ([[160, 140, 150], [140, 165, 145]], "approximated"),
        ([[0, 1, 0], [8, 1, 8], *[[0, 1, 0]] * 5, *[[1, 0, 1]] * 2], "simulated"),
        pytest.param([[12, 1, 2], [1, 11, 2], [2, 1, 9]], "split", marks=pytest.mark.slow),
        pytest.param([[300, 20, 9], [15, 200, 90]], "bound", marks=pytest.mark.slow),
    ],
)
def test_the_default_past_the_rule_does_not_mislead(test, table, way):
    with never_counting():
        result = test(table)
    pvalue, truth = result.pvalue, float(test(table, method="exact").pvalue)
    assert way_of(result) == way
    assert Outcome("", way, float(pvalue), float(pvalue.error), truth, 0).is_honest


def test_the_number_of_tables_bounds_a_sparse_tail():
    table = np.eye(6, dtype=int) * 3
    right = fisher_test(table).pvalue
    assert natural_log(right) < FisherTail(TwoWay(table.tolist())).forecast().log_ceiling <= 0
    result = fisher_test(np.eye(50) * 40)
    assert result.is_upper_bound and result.statistic < result.pvalue < 1e-100
