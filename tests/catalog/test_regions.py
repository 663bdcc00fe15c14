"""A result's region has the probability that its p-value states, and the picture shades that."""

from fractions import Fraction

import numpy as np
import pytest
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

import distfree as df
from distfree.laws.region import Region
from distfree_tools.analysis.colours import GREY
from distfree_tools.analysis.null_law import null_law

X, Y = [1, 4, 6, 7, 19], [0, 2, 3]


def shaded_area(result):
    axes = Figure().add_subplot()
    null_law(axes, result)
    bars = (bar for bar in axes.patches if to_hex(bar.get_facecolor()) != GREY)
    return sum(bar.get_width() * bar.get_height() for bar in bars)


@pytest.mark.parametrize(
    ("result", "area"),
    [
        (df.permutation_test(X, Y), Fraction(8, 56)),
        (df.permutation_test(Y, X), Fraction(8, 56)),
        (df.permutation_test(X, Y, two_sided="distance"), Fraction(12, 56)),
        (df.permutation_test(X, Y, alternative="less"), None),
        (df.signed_rank_test([1, -2, 3, 3, 0, 9], zeros="split"), None),
        (df.sign_test([1, -1]), 1),
        (df.kruskal_wallis_test(X, Y), None),
        (df.kruskal_wallis_test([1, 4], [0, 2], [3, 5]), None),
        (df.ks_two_sample_test(X, Y, alternative="less"), None),
        (df.spearman_test([1, 1, 1, 2, 3], [1, 2, 2, 2, 9]), None),
    ],
    ids=lambda value: getattr(value, "symbol", ""),
)
def test_the_shaded_area_is_the_pvalue(result, area):
    assert area in (None, result.pvalue)
    assert shaded_area(result) == pytest.approx(float(result.pvalue), abs=1e-12)


def test_a_continuous_or_simulated_law_is_shaded_nearly_so():
    x = np.random.default_rng(1).normal(0.1, size=200)
    for result in (df.t_test(x), df.z_test(x, alternative="less"), df.signed_rank_test(x)):
        assert shaded_area(result) == pytest.approx(float(result.pvalue), abs=0.02)


@pytest.mark.parametrize(
    ("result", "label"),
    [
        (df.t_test([1, 3]), "p = 0.2952 (exact); area shown 0.15"),
        (df.t_test(range(-8, 13)), "p = 0.155"),
        (df.rank_sum_test([1, 2], [3, 4], method="asymptotic"), "(asymptotic); area shown 0.333"),
    ],
)
def test_the_legend_gives_an_area_that_is_not_the_pvalue(result, label):
    axes = Figure().add_subplot()
    null_law(axes, result)
    (shown,) = (text for text in axes.get_legend_handles_labels()[1] if "p =" in text)
    assert label in shown and ("area" in shown) == ("area" in label)


def test_regions_are_on_the_scale_of_the_law_or_else_of_the_statistic():
    doubled = Region(at_least=Fraction(37), is_doubled=True)
    assert df.permutation_test(X, Y).region == doubled
    assert df.permutation_test(X, Y, method="monte-carlo", resamples=99).region == doubled
    medians = df.permutation_test(X, Y, statistic="median-difference", alternative="greater")
    assert medians.region == Region(at_least=Fraction(4))
    assert df.signed_rank_test([1, 2, -3, 4]).region == Region(at_most=3, at_least=7)
    assert df.chi_square_test([3, 0, 0]).region == Region(at_least=6)
    assert df.shapiro_wilk_test([2, 2, 9]).region == Region(at_most=Fraction(3, 4))
