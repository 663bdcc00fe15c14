"""Input that looks ordinary, and could give a wrong answer in silence."""

import math
from fractions import Fraction as F

import numpy as np
import pytest

import distfree as df


def test_an_impossible_count_has_an_exact_pvalue_and_no_normal_form():
    assert df.binomial_test(1, 10, p=0).pvalue == 0
    assert df.binomial_test(10, 10, p=1, method="asymptotic").pvalue == 1
    for k, p in ((1, 0), (0, 1)):
        with pytest.raises(df.UndefinedError, match="impossible"):
            df.binomial_test(k, 10, p=p, method="asymptotic")


@pytest.mark.parametrize(
    ("k", "n", "p", "meant"),
    [(2, 9, 1 - 0.7, F(3, 10)), (0, 19, 1 - 0.95, F(1, 20)), (1, 5, np.float32(1 / 3), F(1, 3))],
)
def test_rounding_in_p_does_not_split_two_modes(k, n, p, meant):
    result = df.binomial_test(k, n, p=p)
    assert (result.p, result.pvalue) == (meant, 1)


@pytest.mark.parametrize(
    "p", ["0.30000000000000004", 0.300000000000001, 1e-17, 1 - 2**-53, np.float32(0.3334)]
)
def test_any_other_p_is_taken_as_written(p):
    assert df.binomial_test(2, 9, p=p).p == F(str(p))


@pytest.mark.parametrize(
    "call",
    [
        lambda kind: df.mann_kendall_test(kind([3, 2, 1])),
        lambda kind: df.theil_sen_interval([1, 2, 3], kind([3, 2, 1])),
        lambda kind: df.page_test(kind([3, 2, 1]), [4, 0, 5]),
        lambda kind: df.pairwise_tests(kind([3, 2, 1]), [4, 0, 5], test="signed-rank"),
        lambda kind: df.stratified_rank_sum_test(kind([(1, 2), (3,)]), [[4], [0, 5]]),
        lambda kind: df.fisher_test(kind([(1, 2), (3, 4)])),
        lambda kind: df.fisher_test([kind([2, 1]), [3, 4]]),
        lambda kind: df.adjust_pvalues(kind([0.5, 0.1])),
    ],
)
def test_a_set_is_refused_where_position_matters(call):
    call(list)
    with pytest.raises(df.InputError, match="a set, which has no order"):
        call(set)


def test_a_set_is_a_sample_where_it_does_not():
    assert df.jonckheere_test({1, 2}, {4, 3}).statistic == 4


def test_a_median_between_the_infinities():
    assert df.median_test([-math.inf] * 2, [math.inf] * 2).pvalue == F(1, 3)


@pytest.mark.peer
def test_a_crosstab_with_its_margins_is_refused():
    import pandas as pd

    outcome = pd.Series([0, 0, 0, 1, 1, 1])
    table = pd.crosstab(outcome, outcome, margins=True)
    for given, side in ((table, "row"), (table.iloc[:2], "column")):
        with pytest.raises(df.InputError, match=f"last {side}, 'All', holds totals"):
            df.fisher_test(given)
    assert df.fisher_test(table.iloc[:2, :2]).pvalue == F(1, 10)
    assert df.fisher_test(pd.DataFrame({"none": [3, 0], "all": [0, 3]})).pvalue == F(1, 10)
    assert df.fisher_test(pd.DataFrame({"a": [3, 1], "b": [3, 1]})).pvalue == 1
