"""The procedures on counts: against their oracles, each other, and bad input."""

import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

from distfree import (
    InputError,
    TooLargeError,
    UndefinedError,
    chi_square_test,
    rank_sum_test,
    sign_test,
)
from distfree.counts.clopper_pearson import binomial_interval
from distfree.counts.contingency import independence_test
from distfree.counts.fisher import fisher_test
from distfree.counts.mcnemar import mcnemar_test
from distfree.counts.trials import binomial_test
from distfree.location.median_test import median_test
from tests.oracles import counts, proportions
from tests.support import alternatives, assert_agree, assert_same, levels, methods, samples

count_rules = st.sampled_from(["probability", "double", "distance"])
chances = st.fractions(0, 1, max_denominator=12)
trials = st.integers(1, 40).flatmap(lambda n: st.tuples(st.integers(0, n), st.just(n)))
TABLE_TESTS = (fisher_test, independence_test, mcnemar_test)


def tables(height, width, most):
    row = st.lists(st.integers(0, most), min_size=width, max_size=width)
    return st.lists(row, min_size=height, max_size=height).filter(lambda rows: any(map(any, rows)))


fourfold = tables(2, 2, 4) | tables(2, 2, 40)
larger = tables(2, 3, 9) | tables(3, 3, 3) | tables(5, 2, 4) | tables(3, 4, 2) | tables(6, 3, 1)


def assert_fields(result, right):
    for name, value in right.items():
        found = getattr(result, name)
        if value is None:
            assert found is None
        else:
            assert_same(found, list(value) if isinstance(value, tuple) else value)


@given(fourfold, alternatives, methods, count_rules, st.booleans())
def test_a_fourfold_table_agrees_with_the_oracles(table, alternative, method, rule, continuity):
    options = {"alternative": alternative, "method": method, "continuity": continuity}
    assert_agree(fisher_test, counts.fisher_test, table, two_sided=rule, **options)
    assert_fields(fisher_test(table), counts.fisher_fields(table))
    assert_agree(mcnemar_test, proportions.mcnemar_test, table, **options)
    assert_fields(mcnemar_test(table, **options), proportions.mcnemar_fields(table, **options))


@given(fourfold | larger, methods, st.booleans())
def test_any_table_agrees_with_the_oracles(table, method, continuity):
    options = {"method": method, "continuity": continuity}
    assert_agree(fisher_test, counts.fisher_test, table, **options)
    assert_agree(independence_test, counts.independence_test, table, **options)
    assert_fields(result := fisher_test(table), counts.fisher_fields(table))
    if result.df:
        right = counts.independence_fields(table, **options)
        assert_fields(independence_test(table, **options), right)


@given(trials, chances, alternatives, methods, count_rules, st.booleans())
def test_the_binomial_test_agrees_with_its_oracle(data, p, alternative, method, rule, continuity):
    options = {"p": p, "alternative": alternative, "method": method, "continuity": continuity}
    assert_agree(binomial_test, proportions.binomial_test, *data, two_sided=rule, **options)
    if 0 < p < 1 or method == "exact":  # else it may be undefined, as the oracle has just agreed
        right = proportions.binomial_fields(*data, **options)
        assert_fields(binomial_test(*data, **options), right)


@given(trials, levels, alternatives, methods, st.booleans())
def test_the_interval_agrees_with_its_oracle(data, level, alternative, method, continuity):
    options = {"alternative": alternative, "method": method, "continuity": continuity}
    assert_agree(binomial_interval, proportions.binomial_interval, *data, level=level, **options)


@given(
    st.lists(samples(2, 6), min_size=2, max_size=4),
    st.sampled_from(["below", "above", "drop"]),
    alternatives,
    methods,
    count_rules,
)
def test_the_median_test_agrees_with_its_oracle(groups, at_median, alternative, method, rule):
    options = {"at_median": at_median, "method": method, "two_sided": rule}
    options["alternative"] = alternative if len(groups) == 2 else "two-sided"
    try:
        right = counts.median_fields(*groups, **options)
    except (ValueError, ZeroDivisionError):
        with pytest.raises((InputError, UndefinedError)):
            median_test(*groups, **options)
        return
    assert_agree(median_test, counts.median_test, *groups, **options)
    assert_fields(median_test(*groups, **options), right)


@given(tables(2, 2, 9).filter(lambda rows: all(map(any, rows))), alternatives)
def test_fishers_test_is_the_rank_sum_test_on_two_values(table, alternative):
    x, y = ([1] * ones + [0] * zeros for ones, zeros in table)
    for rule in ("double", "distance"):
        options = {"alternative": alternative, "two_sided": rule}
        assert fisher_test(table, **options).pvalue == rank_sum_test(x, y, **options).pvalue


@given(trials, alternatives, methods, count_rules)
def test_mcnemar_and_a_fair_binomial_are_the_sign_test(data, alternative, method, rule):
    (k, n), options = data, {"alternative": alternative, "method": method}
    right = sign_test([1] * k + [-1] * (n - k), **options).pvalue
    assert mcnemar_test([[3, k], [n - k, 8]], **options).pvalue == right
    assert binomial_test(k, n, two_sided=rule, **options).pvalue == right


@given(fourfold | larger, st.randoms())
def test_the_order_of_rows_and_columns_changes_nothing(table, random):
    result = fisher_test(table)
    shuffled = random.sample(table, len(table))
    for other in (shuffled, list(zip(*shuffled)), [[*row, 0] for row in table]):
        assert (fisher_test(other).pvalue, fisher_test(other).statistic) == (
            result.pvalue,
            result.statistic,
        )
        if result.df:
            assert independence_test(other).pvalue == independence_test(table).pvalue


@given(trials, levels)
def test_the_interval_is_dual_to_the_doubled_test(data, level):
    interval, nudge = binomial_interval(*data, level=level), Fraction(1, 10**25)
    for end, outward in ((interval.low, -nudge), (interval.high, nudge)):
        if 0 < end < 1:
            inside, outside = (
                binomial_test(*data, p=Fraction(end.value) + step, two_sided="double").pvalue
                for step in (-outward, outward)
            )
            assert outside < 1 - level < inside


@pytest.mark.parametrize("level", [Fraction(1, 10**60), Fraction(1, 5), 1 - Fraction(1, 10**300)])
def test_an_interval_keeps_its_digits_at_any_level(level):
    # All of n succeed with chance p^n.
    low = binomial_interval(7, 7, level=level, alternative="greater").low
    assert low.proved and abs(low**7 / (1 - level) - 1) < 1e-30
    high = binomial_interval(0, 1, level=level, alternative="less").high
    assert abs(high / level - 1) < 1e-30


def test_wilsons_bound_below_the_level_of_a_half_passes_the_estimate():
    options = {"method": "asymptotic", "continuity": False}
    for k in (0, 3, 9):
        low = binomial_interval(k, 9, level=0.2, alternative="greater", **options).low
        high = binomial_interval(k, 9, level=0.8, alternative="less", **options).high
        assert low >= Fraction(k, 9) and abs(low - high) < 1e-40


def test_an_interval_past_the_limit_is_refused_or_says_so():
    with pytest.raises(TooLargeError, match="asymptotic"):
        binomial_interval(10**14, 10**15, method="exact")
    result = binomial_interval(10**14, 10**15)
    assert result.method == "asymptotic" and "past the limit" in result.note
    rare = binomial_interval(0, 10**30, alternative="less")
    assert rare.method == "exact" and float(rare.high) == pytest.approx(math.log(20) / 1e30, abs=0)


@pytest.mark.parametrize("method", ["auto", "exact", "asymptotic", "monte-carlo"])
def test_every_method_has_a_region_and_a_read_out(method):
    options = {"method": method, "resamples": 2000, "rng": 1}
    calls = [
        (fisher_test, [[[5, 9], [5, 1]]], "less"),
        (fisher_test, [[[5, 9, 1], [5, 1, 3]]], None),
        (fisher_test, [[[0, 0, 0], [5, 1, 3]]], None),
        (independence_test, [[[5, 9], [5, 1]]], None),
        (independence_test, [[[5, 9, 1], [5, 1, 3]]], None),
        (mcnemar_test, [[[5, 9], [5, 1]]], "greater"),
        (mcnemar_test, [[[5, 0], [0, 5]]], None),
        (binomial_test, [3, 11], "less"),
        (median_test, [[5, 7, 8, 9, 2], [1, 3, 4, 6]], "greater"),
        (median_test, [[5, 7, 8], [9, 2], [1, 3, 4, 6]], None),
    ]
    for test, data, leaning in calls:
        result, exact = test(*data, **options), test(*data, method="exact")
        law, region = result.null_law, result.region
        assert result.leaning == leaning and result.statistic == exact.statistic
        assert str(pickle.loads(pickle.dumps(result))) == str(result)
        if law is not None:
            assert result.null_value in region
        elif method != "asymptotic":
            assert result.statistic in region
        if method == "monte-carlo":
            assert abs(result.pvalue - exact.pvalue) < 4 * result.standard_error


@given(fourfold, count_rules)
def test_an_exact_pvalue_is_the_chance_of_its_region(table, rule):
    result = fisher_test(table, two_sided=rule)
    inside = sum(mass for value, mass in result.null_law.table().items() if value in result.region)
    assert result.pvalue == (min(2 * inside, 1) if result.region.is_doubled else inside)
    assert result.two_sided == rule and result.null_law.pivot == result.null_law.mean


def test_counts_may_be_of_any_numeric_type():
    table = [[100, 120, 3], [127, 90, 0]]
    kinds = (np.int8, np.uint8, np.float16, np.float32, float, object)
    forms = [np.array(table, dtype=kind) for kind in kinds]
    forms += [[list(map(kind, row)) for row in table] for kind in (float, Fraction, str, np.int8)]
    forms += [iter(map(tuple, table)), list(np.array(table, dtype=np.int8))]
    assert {independence_test(form).pvalue for form in forms} == {independence_test(table).pvalue}
    assert binomial_test(np.int8(100), 120.0, p=1 / 3) == binomial_test(100, 120, p=Fraction(1, 3))


@pytest.mark.peer
def test_a_crosstab_is_a_table():
    import pandas as pd

    frame = pd.crosstab(pd.Series(list("aaabbbb")), pd.Series(list("xxyyyyz")))
    assert fisher_test(frame) == fisher_test([[2, 1, 0], [0, 3, 1]])
    mixed = pd.DataFrame({"a": [2**60 + 1, 1], "b": [1.0, 2.0]})
    assert fisher_test(mixed).n == 2**60 + 5


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ([[1, -2], [3, 4]], r"table\[0\]\[1\] is -2, which is not a count"),
        ([[1, 2], [3.5, 4]], r"table\[1\]\[0\] is 3.5, which is not a count"),
        ([[1, 2], [3, None]], r"table\[1\]\[1\] is missing"),
        (np.array([[1, math.nan], [3, 4]]), "is missing"),
        (np.ma.array([[1, 2], [3, 4]], mask=[[0, 1], [0, 0]]), "is missing"),
        ([[1, math.inf], [3, 4]], "must be finite"),
        ([[1, "many"], [3, 4]], "is not a number"),
        ([[1, 2], [3]], "equal length"),
        ([[1, 2], 3], r"table\[1\] must be a sequence"),
        ([1, 2, 3, 4], "not one flat row"),
        (np.ones((2, 2, 2)), "is not a number"),
        ([[1, 2, 3]], "at least 2 x 2, but is 1 x 3"),
        ([], "at least 2 x 2"),
        (7, "rows of counts"),
        ({"a": [1, 2], "b": [3, 4]}, "not a dict"),
        ([[0, 0], [0, 0]], "total is 0"),
    ],
)
def test_a_bad_table_is_refused_by_name(table, message):
    for test in TABLE_TESTS:
        with pytest.raises(InputError, match=message):
            test(table)


def test_other_bad_input_is_refused_by_name():
    wide = [[1, 2, 3], [4, 5, 6]]
    for call, message in [
        (lambda: mcnemar_test(wide), "2 x 2 table, not 2 x 3"),
        (lambda: fisher_test(wide, alternative="less"), "no sides"),
        (lambda: fisher_test(wide, two_sided="double"), "no sides"),
        (lambda: median_test([1], [2], [3], alternative="less"), "no sides"),
        (lambda: median_test([1, 3], [2], at_median="drop"), r"groups\[1\] has nothing left"),
        (lambda: binomial_test(5, 4), "k is more than n"),
        (lambda: binomial_interval(0, 0), "n is 0"),
        (lambda: binomial_interval(-1, 3), "k is -1"),
        (lambda: binomial_interval(1, 3, method="monte-carlo"), "method must be"),
        (lambda: binomial_test(1, 4, p=1.5), "p must lie"),
        (lambda: binomial_test(1, 4, two_sided="minlike"), "'probability'"),
        (lambda: sign_test([1], two_sided="probability"), "two_sided must be"),
        (lambda: chi_square_test([1, None]), r"observed\[1\] is missing"),
    ]:
        with pytest.raises(InputError, match=message):
            call()
    with pytest.raises(UndefinedError, match="no value counts as above"):
        median_test([1, 2, 2], [2, 2])
    assert binomial_test(1, 10**100, p=Fraction(1, 10**100)).pvalue == 1
    with pytest.raises(TooLargeError, match="1e100"):
        binomial_test(1, 10**100 + 1)


def test_the_median_test_takes_categories_infinities_and_gaps():
    order = ["low", "mid", "high"]
    result = median_test(["low", None, "mid"], ["high"] * 2, order=order, nan_policy="omit")
    assert (result.above, result.omitted, result.median) == ((0, 2), 1, Fraction(3, 2))
    result = median_test([1, math.inf], [2, math.inf], at_median="above")
    assert (result.above, result.median) == ((1, 1), math.inf)
