"""Pairwise comparisons: against brute force, the tests that they repeat, and exact tails."""

import itertools
import json
import pickle
from fractions import Fraction as F

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from distfree.laws import budget
from distfree.laws.contrast import ContrastLaw
from distfree.laws.engines import contrast_tail
from distfree.numbers.ordering import rank
from distfree.numbers.sample import Sample
from tests.oracles import comparisons as oracle

GROUPS = [[1, 2, 3, 4], [5, 6, 7, 8], [2, 4, 6, 9]]
SMALL = st.lists(st.integers(0, 4), min_size=1, max_size=3)
ALTERNATIVES = st.sampled_from(["two-sided", "less", "greater"])


@given(
    st.lists(SMALL, min_size=3, max_size=3),
    ALTERNATIVES,
    st.sampled_from(["double", "distance"]),
    st.sampled_from(["exact", "asymptotic"]),
    st.booleans(),
)
def test_dunn_against_the_oracle(groups, alternative, two_sided, method, tie_correction):
    assume(len(set(itertools.chain(*groups))) > 1)
    options = {"alternative": alternative, "two_sided": two_sided, "method": method}
    options["tie_correction"] = tie_correction
    found = df.pairwise_tests(*groups, **options)
    wanted = oracle.pairwise_tests(*[list(map(F, group)) for group in groups], **options)
    for name in ("statistics", "pvalues", "adjusted_pvalues"):
        ours = list(map(float, getattr(found, name)))
        assert ours == pytest.approx(list(map(float, wanted[name])), rel=1e-14)


@given(SMALL, SMALL, ALTERNATIVES, st.sampled_from(["exact", "asymptotic"]))
def test_dunn_on_two_groups_is_the_rank_sum_test(x, y, alternative, method):
    assume(len({*x, *y}) > 1)
    options = {"alternative": alternative, "method": method}
    (only,) = df.pairwise_tests(x, y, **options)
    wanted = df.rank_sum_test(x, y, continuity=False, **options).pvalue
    assert float(only.pvalue) == float(only.adjusted_pvalue) == pytest.approx(float(wanted))


@pytest.mark.parametrize(
    ("test", "alone", "options"),
    [
        ("rank-sum", df.rank_sum_test, {"two_sided": "distance"}),
        ("rank-sum", df.rank_sum_test, {"method": "asymptotic", "continuity": False}),
        ("rank-sum", df.rank_sum_test, {"method": "monte-carlo", "rng": 3, "resamples": 99}),
        ("signed-rank", df.signed_rank_test, {"zeros": "pratt", "alternative": "less"}),
        ("signed-rank", df.signed_rank_test, {"method": "asymptotic", "tie_correction": False}),
    ],
)
def test_each_pair_gets_its_own_test(test, alone, options):
    groups = [[0.1, 0.3, 2, 2, 7], ["0.3", "0.5", "2", "9", "1"], np.array([1, 1, 2, 5, 3])]
    found = df.pairwise_tests(iter(groups[0]), *groups[1:], test=test, **options)
    assert [each.pair for each in found] == [(0, 1), (0, 2), (1, 2)]
    for each in found:
        wanted = alone(*(groups[place] for place in each.pair), **options)
        for name in ("statistic", "pvalue", "effect_size", "leaning", "region"):
            assert getattr(each, name) == getattr(wanted, name)
    assert list(found.adjusted_pvalues) == df.adjust_pvalues(found.pvalues)


def test_missing_values_and_categories():
    gappy = [[1, 2, None, 4], [3, 5, 7, 9], [0, 1, 9, 2]]
    assert df.pairwise_tests(*gappy, nan_policy="omit").n == 11
    matched = df.pairwise_tests(*gappy, test="signed-rank", nan_policy="omit")
    assert (matched.n, matched.omitted, matched[2].n) == (3, 1, 3)
    named = df.pairwise_tests(["a", "a", "b"], ["b", "c"], ["c", "c"], order=["a", "b", "c"])
    assert named.pvalues == df.pairwise_tests([0, 0, 1], [1, 2], [2, 2]).pvalues


def test_the_result_is_a_sequence_that_prints_and_travels():
    found = df.pairwise_tests(*GROUPS, test="rank-sum")
    assert (len(found), found[-1].pair, found[1:]) == (3, (1, 2), (found[1], found[2]))
    row = found.text(["low", "high", "z"]).splitlines()[2]
    assert row.split() == ["low", "vs", "high", "0", "0.02857143", "0.08571429", "exact"]
    assert "adjusted p = 0.08571429 = 3/35" in str(found[0])
    assert pickle.loads(pickle.dumps(found)) == found
    assert json.loads(json.dumps(found.to_dict()))["comparisons"][0]["adjusted_pvalue"] == "3/35"
    assert found.as_floats()["comparisons"][0]["adjusted_pvalue"] == 3 / 35


def test_one_seed_repeats_every_pair():
    first = df.pairwise_tests(*GROUPS, method="monte-carlo", resamples=99)
    assert df.pairwise_tests(*GROUPS, method="monte-carlo", resamples=99, rng=first.seed) == first
    assert " ± " in str(first) and f"seed = {first.seed}" in str(first)


def test_a_bound_prints_as_one():
    found = df.pairwise_tests(range(9000), range(9000, 18000), range(9000))
    assert [each.is_upper_bound for each in found] == [True, False, True]
    assert [line.count("< ") for line in str(found).splitlines()[2:5]] == [2, 0, 2]


@pytest.mark.parametrize(
    ("groups", "options", "error", "said"),
    [
        ([GROUPS], {}, df.InputError, "at least 2 groups"),
        ([[1], [], [2]], {}, df.InputError, r"groups\[1\] is empty"),
        ([[1, 2], [3]], {"test": "signed-rank"}, df.InputError, "equal in number"),
        (GROUPS, {"test": "signed-rank", "order": [1]}, df.InputError, "no ordinal"),
        (GROUPS, {"test": "t"}, df.InputError, "test must be one of"),
        (GROUPS, {"adjust": "fdr"}, df.InputError, "adjust must be one of"),
        ([[1, 1], [1], [1]], {}, df.UndefinedError, "every value is tied"),
        ([[1]] * 201, {}, df.TooLargeError, "limit of 200"),
        ([range(300)] * 3, {"method": "exact"}, df.TooLargeError, "asymptotic"),
    ],
)
def test_refusals(groups, options, error, said):
    with pytest.raises(error, match=said):
        df.pairwise_tests(*groups, **options)


def contrast(total, m, n, levels):
    values = np.random.default_rng(total).integers(levels, size=total)
    return ContrastLaw(Sample(rank(values).doubled, 2), m, n)


@pytest.mark.slow
@pytest.mark.parametrize(
    "shape", [(45, 15, 15, 10**6), (36, 7, 12, 10**6), (60, 10, 20, 5), (50, 8, 12, 3)], ids=str
)
def test_importance_sampling_is_within_its_error_at_every_depth(shape):
    law, generator = contrast(*shape), np.random.default_rng(0)
    values = sorted(law.table())
    for value in (values[0], values[3], values[40], values[len(values) // 4]):
        found = law.rare_tail(int((value - law.offset) / law.step), False, generator)
        assert abs(found.tail - law.cdf(value)) < 4 * found.error < 0.2 * found.tail
    found = law.rare_tail(law.top - int((values[-9] - law.offset) / law.step), True, generator)
    assert abs(found.tail - law.at_least(values[-9])) < 4 * found.error


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("_MOST_CELLS", 13 * 5 * 6 - 1),
        ("_MOST_SCORES", 11),
        ("_LARGEST_ERROR", 0.001),
        ("_LEAST_SHORT", 0.99),
        ("_LEAST_LOG", -1),
    ],
)
def test_importance_sampling_stands_aside_past_each_guard(monkeypatch, name, value):
    law, generator = contrast(12, 3, 4, 10**6), np.random.default_rng(0)
    assert law.rare_tail(20, True, generator)
    monkeypatch.setattr(contrast_tail, name, value)
    assert law.rare_tail(20, True, generator) is None


@pytest.mark.parametrize("two_sided", ["double", "distance"])
def test_the_default_follows_a_deep_tail_that_it_may_not_count(monkeypatch, two_sided):
    groups = [range(8), [7, 9, 10, 11, 12, 15], [11, 14, 16, 17, 18, 19, 20]]
    wanted = df.pairwise_tests(*groups, two_sided=two_sided)[1].pvalue
    monkeypatch.setattr(budget, "AUTOMATIC", 0)
    monkeypatch.setattr(budget, "RAISED", 0)
    found = df.pairwise_tests(*groups, two_sided=two_sided)[1]
    assert "importance sampling" in found.note
    assert abs(found.pvalue - wanted) < 4 * found.standard_error < wanted / 5
