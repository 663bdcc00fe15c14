import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from tests.oracles import association
from tests.support import alternatives, assert_agree, methods, pairs, rules, run_r

common = {"alternative": alternatives, "method": methods, "two_sided": rules}


@given(pairs(3), st.fixed_dictionaries(common))
def test_spearman_is_pearson_on_ranks(data, options):
    assume(all(len(set(each)) > 1 for each in data))
    one = df.spearman_test(*data, approximation="t", **options)
    other = df.pearson_test(*map(df.ranks, data), **options)
    assert (one.statistic, one.pvalue) == (other.statistic, other.pvalue)


def test_pearson_on_full_doubles():
    x, y = (
        [Fraction(repr(value)) for value in row]
        for row in np.sin([range(7), range(9, 16)]).tolist()
    )
    assert_agree(df.pearson_test, association.pearson_test, x, y, method="exact")


@pytest.mark.peer
def test_untied_kendall_at_size():
    from scipy import stats

    y = np.arange(150) * 37 % 151
    right = stats.kendalltau(range(150), y, method="exact").pvalue
    assert float(df.kendall_test(range(150), y).pvalue) == pytest.approx(right, rel=1e-12)


def test_only_two_orders_are_wholly_concordant_or_discordant():
    assert df.kendall_test(range(300), range(300)).pvalue == Fraction(2, math.factorial(300))


@pytest.mark.peer
def test_the_continuity_correction_is_that_of_r():
    x, y = [1, 1, 2, 3, 3, 3, 5, 8], [2, 1, 1, 4, 4, 7, 3, 9]
    (right,) = run_r("cor.test(x, y, method = 'kendall', continuity = TRUE)$p.value", x=x, y=y)
    assert float(df.kendall_test(x, y, method="asymptotic").pvalue) == pytest.approx(
        right, rel=1e-12
    )
