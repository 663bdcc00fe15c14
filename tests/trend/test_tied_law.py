"""Kendall's law with ties in both variables, from the two halves of their table."""

import itertools
import pickle
import tracemalloc
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from distfree.laws import budget
from distfree.laws.engines import tied_concordance
from distfree.laws.engines.tied_concordance import SplitTable, is_short, states_of
from distfree.laws.engines.tied_concordance_costs import splits
from distfree.laws.ordered_groups import JonckheereLaw
from tests.oracles import trend as oracle


def kendall(x_ties, y_ties, **options):
    return df.KendallLaw(sum(x_ties), x_ties=x_ties, y_ties=y_ties, **options)


def assert_tails(table, ways, scores):
    total = sum(ways.values())
    for score, direction in itertools.product(scores, (1, -1)):
        right = Fraction(sum(n for value, n in ways.items() if direction * value <= score), total)
        assert table.rational(score, direction < 0) == right
        low, high = table.bounded(score, direction < 0).ends()
        assert low <= right <= high and high - low <= right / 10**11


@st.composite
def margins(draw):
    n = draw(st.integers(2, 7))
    cuts = ([0, *sorted(draw(st.sets(st.integers(1, n - 1), min_size=1))), n] for _ in range(2))
    return [np.diff(each).tolist() for each in cuts]


@given(margins(), st.integers(-12, 12))
def test_every_split_equals_enumeration(margins, score):
    rows, columns = margins
    ways = oracle.enumerate_trends(rows, columns)
    for split in range(1, len(columns)):
        assert_tails(SplitTable(rows, columns, split), ways, [score])


def test_the_states_are_all_those_that_fit_in_order():
    every = [list(each) for each in itertools.product(range(3), range(2), range(5))]
    for total in range(8):
        assert states_of([2, 1, 4], total).tolist() == [s for s in every if sum(s) == total]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rows", "columns", "split", "are_short"),
    [
        ([14, 15, 16], [3, 9, 1, 1, 8, 2, 7, 10, 4], 5, [True, True]),
        ([14, 15, 16], [3, 9, 1, 1, 8, 2, 7, 10, 2, 2], 8, [True, True]),
        ([14, 15, 16], [3, 9, 1, 1, 8, 2, 7, 10, 2, 2], 9, [False, True]),
        ([14, 15, 16], [2, 9, 1, 1, 8, 2, 7, 10, 3, 2], 1, [True, False]),
        ([30, 30, 30], [2, 43, 42, 3], 2, [False, False]),
        ([400, 2, 3], [100, 1, 200, 4, 100], 3, [True, True]),
    ],
)
def test_counts_on_both_sides_of_a_short_integer(rows, columns, split, are_short):
    assert [is_short(rows, sum(part)) for part in (columns[:split], columns[split:])] == are_short
    ways = oracle.count_tied_trends(rows, columns)
    least, most = min(ways), max(ways)
    scores = [least - 1, least, -most, least // 2, -1, 0, most // 3, most]
    assert_tails(SplitTable(rows, columns, split), ways, scores)


def test_the_size_of_a_block_changes_nothing(monkeypatch):
    monkeypatch.setattr(tied_concordance, "_BLOCK", 7)
    rows, columns = [3, 4, 3], [2, 1, 3, 2, 2]
    assert_tails(SplitTable(rows, columns, 3), oracle.count_tied_trends(rows, columns), [-9, 0, 4])


@pytest.mark.slow
def test_a_law_by_halves_is_the_law_counted_whole():
    ties = [6, 5, 7], [2, 1, 3, 1, 1, 4, 2, 1, 3]
    masses, law = kendall(*ties).table(), JonckheereLaw(ties[0], ties=ties[1])
    law._censuses = lambda: iter(())
    for score in (-107, -40, -1, 0, 33, 90):
        j = Fraction(law.pairs + score, 2)
        assert law.cdf(j) == sum(mass for value, mass in masses.items() if value <= score)
        assert law.at_least(j) == sum(mass for value, mass in masses.items() if value >= score)
    assert 2 * law.quantile(0.1) - law.pairs == kendall(*ties).quantile(0.1)


def test_a_law_that_can_be_counted_whole_stays_rational():
    law = kendall([25] * 3, [15] * 5)
    assert all(plan.rational for plan in law._plans(9, False))
    assert not all(plan.rational for plan in law.within(budget.AUTOMATIC)._plans(9, False))


def test_a_law_is_affordable_only_if_it_can_be_listed():
    assert kendall([5] * 3, [3] * 5).is_affordable
    assert not kendall([40] * 3, [24] * 5).is_affordable


def test_two_levels_are_left_to_the_subset_sum_law():
    assert len(list(kendall([9, 9], [6] * 3)._plans(9, False))) == 1
    assert len(list(kendall([6] * 3, [6] * 3)._plans(9, False))) == 3


def test_a_copy_leaves_the_halves_behind():
    law = kendall([9] * 3, [3] * 9)
    tail = law.cdf(-50)
    assert law._split_tables and len(pickle.dumps(law)) < 2000
    assert pickle.loads(pickle.dumps(law)).cdf(-50) == tail


@pytest.mark.parametrize(
    ("rows", "columns", "offered"),
    [
        ([212] * 3, [627, 5, 4], [True, False]),
        ([213] * 3, [630, 5, 4], [True]),  # 2^1000 orders
        ([4200] * 3, [12_598, 1, 1], [True]),
        ([4220] * 3, [12_658, 1, 1], []),  # 2^20,000 orders
        ([20_000, 3, 3], [9000, 2006, 9000], [True, False]),
        ([200_000, 3, 3], [90_000, 20_006, 90_000], [True]),  # too many roundings
        ([1] * 50, [17, 16, 17], [True]),
        ([1] * 51, [17] * 3, []),  # 2^50 states
        ([19_999, 1, 1], [2] + [1] * 19_999, [True, False]),
        ([20_000, 1, 1], [2] + [1] * 20_000, []),
    ],
    ids=lambda value: str(value[:3]),
)
def test_which_arithmetic_is_offered(rows, columns, offered):
    assert [split.is_rational for split in splits(np.array(rows), np.array(columns))] == offered


@pytest.mark.slow
def test_doubles_hold_the_most_orders_that_they_are_offered():
    rows, columns = [212] * 3, [627, 5, 4]
    ways = oracle.count_tied_trends(columns, rows)
    assert_tails(SplitTable(rows, columns, 1), ways, [min(ways), -1500, 0])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rows", "columns"),
    [([20] * 3, [12] * 5), ([9] * 4, [1, 2, 3] * 6), ([2] * 9, [3] * 6), ([900, 3, 2], [181] * 5)],
)
def test_the_memory_is_within_its_price(rows, columns):
    for split in splits(np.array(rows), np.array(columns)):
        table = SplitTable(rows, columns, split.place)
        tracemalloc.start()
        (table.rational if split.is_rational else table.bounded)(0, False)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < split.cost.memory + 10**6
