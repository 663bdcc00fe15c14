"""The engines against plain counting, on both sides of each switch."""

import itertools
import math
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

from distfree import SignFlipLaw, SubsetSumLaw, UndefinedError
from distfree.blocks.page import page_test
from distfree.blocks.stratified import stratified_rank_sum_test
from distfree.laws import agreement, budget, pairing_sums
from distfree.laws.counted import Counts
from distfree.laws.engines import convolution, treatment_sums
from distfree.laws.pairing_sums import PairingSumLaw
from distfree.laws.patterns import Patterns, distinct_orders, log_orders
from distfree.laws.within_blocks import TreatmentSumsLaw
from tests.support import mp

tables = st.integers(3, 4).flatmap(
    lambda k: st.lists(st.lists(st.integers(0, 5), min_size=k, max_size=k), min_size=1, max_size=4)
)


def plain_sums(rows):
    """The rising column sums, with nothing merged until the end."""
    ways = Counter({(0,) * len(rows[0]): 1})
    for row in rows:
        following = Counter()
        for (sums, count), order in itertools.product(
            ways.items(), set(itertools.permutations(row))
        ):
            following[tuple(a + b for a, b in zip(sums, order))] += count
        ways = following
    rising = Counter()
    for sums, count in ways.items():
        rising[tuple(sorted(sums))] += count
    return {sums: Fraction(count, ways.total()) for sums, count in rising.items()}


def cumulants_of(masses):
    mean = sum(value * mass for value, mass in masses.items())
    m2, m3, m4, m5, m6 = (
        sum((value - mean) ** power * mass for value, mass in masses.items())
        for power in range(2, 7)
    )
    sixth = m6 - 15 * m4 * m2 - 10 * m3**2 + 30 * m2**3
    return [float(each) for each in (m2, m3, m4 - 3 * m2**2, m5 - 10 * m3 * m2, sixth)]


@given(st.lists(st.integers(0, 3), min_size=2, max_size=6))
def test_distinct_orders(row):
    right = sorted(set(itertools.permutations(row)))
    assert sorted(map(tuple, distinct_orders(np.array(row)).tolist())) == right
    assert log_orders(np.sort([row])) == pytest.approx([math.log(len(right))])


@pytest.mark.parametrize("at_once", [1, 5_000_000])
@pytest.mark.parametrize(
    "rows",
    [
        [[0, 1, 2, 2], [0, 0, 0, 1], [0, 1, 2, 5], [0, 0, 3, 3]],
        [[0, 1, 127], [0, 0, 128]],  # the last sum that fits a byte
        [[0, 1, 128], [0, 0, 128]],
        [[0, 1, 2**15], [0, 7, 2**15]],
        [[0, 0, 1]] * 39,  # the last count that is short
        [[0, 0, 1]] * 42,
    ],
)
def test_treatment_sums(rows, at_once, monkeypatch):
    monkeypatch.setattr(treatment_sums, "_CELLS_AT_ONCE", at_once)
    sums, ways = treatment_sums.counted(Patterns(np.array(rows)))
    total = sum(ways.tolist())
    got = {tuple(row): Fraction(count, total) for row, count in zip(sums.tolist(), ways.tolist())}
    assert got == plain_sums(rows)


def test_the_bound_on_the_states():
    for parts, largest in itertools.product(range(1, 6), repeat=2):
        lists = itertools.combinations_with_replacement(range(largest + 1), parts)
        for total, count in Counter(map(sum, lists)).items():
            assert treatment_sums._partitions(total, parts, largest) == count
    assert treatment_sums._partitions(50_000, 300, 300) == math.inf


def test_squares_past_the_short_integers():
    rows = [[0, 1, 2**33], [0, 5, 2**33 + 1]]
    law = TreatmentSumsLaw(Patterns(np.array(rows)))
    assert law.at_least(law.top * law.step) == Fraction(1, 6)
    assert sum(value * mass for value, mass in law.table().items()) == 2


def test_two_blocks_are_restated():
    law = TreatmentSumsLaw(Patterns(np.array([[0, 0, 3, 6, 6], [0, 2, 2, 2, 8]])))
    assert law.restated().table() == law.table()
    assert TreatmentSumsLaw(Patterns(np.eye(3, dtype=int))).restated() is None
    with pytest.raises(UndefinedError):
        TreatmentSumsLaw(Patterns(np.ones((2, 3), dtype=int)))


@given(tables)
def test_the_cumulants_of_q_are_exact(rows):
    patterns = Patterns(np.array([*rows, range(len(rows[0]))]))
    right = cumulants_of(TreatmentSumsLaw(patterns).table())[:3]
    assert agreement.cumulants(patterns) == pytest.approx(right, abs=1e-9)


@pytest.mark.parametrize(("a", "b"), [(0.4, 0.7), (1, 300), (160.5, 333), (4000, 2.5)])
@pytest.mark.parametrize("x", [1e-4, 0.3, 0.34, 0.999])
def test_the_beta_cdf(a, b, x):
    right = float(mp.log(mp.betainc(a, b, 0, x, regularized=True)))
    assert agreement._log_beta_below(a, b, x) == pytest.approx(right, abs=1e-7)


# Each term's step, the ways to get 0, 1, ..., and its copies.
def terms_with(steps):
    ways = st.lists(st.sampled_from([0, 1, 9, 10, 10**19 - 1]), max_size=3)
    term = st.tuples(steps, ways.map(lambda middle: [1, *middle, 99]), st.integers(1, 5))
    return st.lists(term, min_size=1, max_size=3)


def assert_convolves(engine, drawn, share):
    ways = Counter({0: 1})
    for step, counts, copies in drawn:
        for _ in range(copies):
            following = Counter()
            for (total, before), (j, count) in itertools.product(ways.items(), enumerate(counts)):
                following[total + step * j] += before * count
            ways = following
    terms = [convolution.Term(step, len(each) - 1, 0, copies) for step, each, copies in drawn]
    laws = [Counts.of(dict(enumerate(counts))) for _, counts, _ in drawn]
    limit = sorted(ways)[int(share * (len(ways) - 1))]
    tail = engine(terms, laws, limit)
    for index in {0, limit // 2, max(limit - 1, 0), limit}:
        within = sum(count for total, count in ways.items() if total <= index)
        assert tail(index) == Fraction(within, ways.total())


@given(terms_with(st.integers(1, 6)), st.floats(0, 1))
def test_the_dense_product(drawn, share):
    assert_convolves(convolution.dense, drawn, share)


@given(terms_with(st.sampled_from([1, 2, 35, 2**58, 2**61 + 1, 10**30])), st.floats(0, 1))
def test_the_two_lists(drawn, share):
    assert_convolves(convolution.sparse, drawn, share)


def test_counts_of_more_digits_than_python_prints():
    law = Counts.of({0: 10**3000, 1: 1})
    for engine in (convolution.dense, convolution.sparse):
        tail = engine([convolution.Term(1, 1, 3001, 2)], [law], 1)
        assert tail(1) == 1 - Fraction(1, (10**3000 + 1) ** 2)


def stratified_law(xs, ys, **options):
    return stratified_rank_sum_test(xs, ys, method="monte-carlo", resamples=1, **options).null_law


def test_unequal_strata_on_a_lattice_past_the_short_integers():
    """Each x is one success among zeros, so the least sum has every one of them miss it."""
    sizes = [prime - 1 for prime in (3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59)]
    xs, ys = [[0]] * len(sizes), [[1] + [0] * (size - 2) for size in sizes]
    result = stratified_rank_sum_test(xs, ys, alternative="greater", method="exact")
    assert result.null_law.top > 2**63 and result.pvalue == 1
    right = math.prod(Fraction(size - 1, size) for size in sizes)
    assert stratified_rank_sum_test(xs, ys, alternative="less", method="exact").pvalue == right
    drawn = stratified_rank_sum_test(xs, ys, alternative="less", method="monte-carlo", rng=1)
    assert abs(drawn.pvalue - right) < 4 * drawn.standard_error


def test_pairs_and_one_stratum_have_laws_of_their_own():
    assert type(stratified_law([[1], [5]], [[2], [3]], ranks="pooled")) is SignFlipLaw
    assert type(stratified_law([[1, 4], [2]], [[2, 3], [2]])) is SubsetSumLaw
    assert type(stratified_law([[1, 4], [1]], [[2, 3], [2]])) is PairingSumLaw
    assert type(page_test([1], [2], [3]).null_law) is PairingSumLaw


def test_too_many_patterns_are_not_counted(monkeypatch):
    law = stratified_law([[1, 4], [1]], [[2, 3], [2]])
    for most, is_counted in ((2, True), (1, False)):
        monkeypatch.setattr(pairing_sums, "_MOST_PATTERNS", most)
        assert bool(budget.in_order(law._plans(3, False), "auto")) == is_counted
        assert (law.rare_tail(3, False, np.random.default_rng(0)) is not None) == is_counted


UNEVEN = [[1, 1, 7], [2], [2], [0, 0]], [[1, 3], [2, 2, 5, 9], [2, 2, 5, 9], [0, 0, 0, 4]]


@pytest.mark.parametrize("ranks", ["van-elteren", "within", "pooled"])
def test_the_shape_of_a_sum_is_exact(ranks):
    law = stratified_law(*UNEVEN, ranks=ranks)
    variance, *higher = cumulants_of(law.table())
    right = [each / variance ** (power / 2) for power, each in enumerate(higher, start=3)]
    shape = law._shape()
    assert float(law.variance) == pytest.approx(variance)
    assert [shape.skewness, shape.kurtosis, shape.fifth, shape.sixth] == pytest.approx(right)


def test_every_sampler_draws_from_the_law():
    few = Patterns(np.array([[0, 1, 2], [0, 0, 1], [0, 0, 1]]))
    many = Patterns(np.array([[0, 1, 2], *[[0, 0, 1]] * 30]))
    assert not few._listed.any() and sorted(many._listed) == [0, 3]
    for law in (TreatmentSumsLaw(few), TreatmentSumsLaw(many), stratified_law(*UNEVEN)):
        masses = law.table()
        indices = [int((value - law.offset) / law.step) for value in masses]
        right = np.cumsum([float(mass) for mass in masses.values()])
        for sampler in law.samplers(1):
            drawn = np.sort(sampler.draw(np.random.default_rng(0), 2500))
            assert set(drawn.tolist()) <= set(indices)
            assert np.abs(np.searchsorted(drawn, indices, "right") / 2500 - right).max() < 0.04
