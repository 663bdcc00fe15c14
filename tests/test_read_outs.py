"""A printed result explains its figures, and names only the conventions that played a part."""

import random
import re

import pytest

import distfree as df
from distfree.catalog.designs import SERIES
from distfree.catalog.procedure import tests_by_command as by_command
from tests.support import run_r

X, Y = [37, 49, 55, 57], [23, 31, 46]
TIED = [1, 1, -2, 3, 0]


def text_of(result):
    return " ".join(str(result).split())


def conventions_in(result):
    return set(re.findall(r"(\w+)=", text_of(result).partition("conventions:")[2]))


@pytest.mark.parametrize(
    ("call", "names"),
    [
        (lambda: df.signed_rank_test(X), "alternative mu two_sided"),
        (lambda: df.signed_rank_test(X, alternative="less"), "alternative mu"),
        (lambda: df.signed_rank_test(TIED), "alternative mu two_sided zeros law"),
        (lambda: df.signed_rank_test([0, 1], zeros="pratt"), "alternative mu two_sided zeros law"),
        (lambda: df.signed_rank_test(X, method="asymptotic"), "alternative mu continuity"),
        (
            lambda: df.signed_rank_test(TIED, method="asymptotic"),
            "alternative mu zeros continuity tie_correction",
        ),
        (
            lambda: df.sign_test(X, differences="float64", arithmetic="bounded"),
            "alternative mu two_sided differences arithmetic",
        ),
        (lambda: df.rank_sum_test(X, Y), "alternative mu two_sided"),
        (
            lambda: df.rank_sum_test(X, X, method="monte-carlo", resamples=9),
            "alternative mu two_sided law resamples",
        ),
        (lambda: df.kruskal_wallis_test(X, Y), ""),
        (lambda: df.kruskal_wallis_test(X, TIED), "tie_correction"),
        (lambda: df.van_der_waerden_test(X, Y, method="asymptotic"), "alternative"),
        (lambda: df.van_der_waerden_test(X, X, method="asymptotic"), "alternative tie_scores"),
        (lambda: df.kendall_test(X, X, method="asymptotic"), "alternative continuity"),
        (lambda: df.ks_two_sample_test(X, Y), "alternative"),
        (lambda: df.ks_two_sample_test(X, X), "alternative law"),
        (lambda: df.chi_square_test(X, ddof=1), "ddof"),
        (lambda: df.sign_interval(X), "alternative rule"),
    ],
)
def test_only_conventions_that_played_a_part_are_printed(call, names):
    assert conventions_in(call()) == set(names.split())


def test_z_is_printed_only_where_the_pvalue_rests_on_it():
    assert "z =" in str(df.rank_sum_test(X, Y, method="asymptotic"))
    assert "z =" not in str(df.rank_sum_test(X, Y))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        # x has the ranks 3, 5, 6 and 7, and y has 1, 2 and 4.
        (lambda: df.rank_sum_test(X, Y), "first group; SPSS's U is 1 and its W is 7"),
        (lambda: df.rank_sum_test(Y, X), "first group; SPSS's U is 1 and its W is 7"),
        (lambda: df.rank_sum_test(X, Y), "effect size = 0.9166667: the share of pairs"),
        (lambda: df.signed_rank_test([1, -2, 3, 4]), "smaller sum, is 2; SAS's S is 3"),
        (lambda: df.signed_rank_test([1, -2, 3, 4]), "effect size = 0.6: the rank-biserial"),
        (lambda: df.sign_test([1, -2, 3, 4]), "SAS's M is 1 effect size = 0.75: the share"),
        (lambda: df.kruskal_wallis_test([1, 2], [3, 4], [5, 6]), "mean ranks = 1.5, 3.5, 5.5"),
    ],
)
def test_figures_are_explained(call, words):
    assert words in text_of(call())


@pytest.mark.peer
def test_the_other_names_are_those_that_r_prints():
    y = [1, 9, 3, 4]
    tests = (
        "wilcox.test(x - 50.5), wilcox.test(x, y), cor.test(x, y, method = 'spearman'), "
        "cor.test(x, y, method = 'kendall'), kruskal.test(list(x, y))"
    )
    code = f"lapply(list({tests}), function(t) paste(names(t$statistic), round(t$statistic, 3)))"
    assert [line for (line,) in run_r(code, x=X, y=y)] == [
        f"V {df.signed_rank_test(X, mu=50.5).statistic}",
        f"W {df.rank_sum_test(X, y).statistic}",
        f"S {df.spearman_test(X, y).squared_rank_differences}",
        f"T {df.kendall_test(X, y).concordant}",
        f"Kruskal-Wallis chi-squared {float(df.kruskal_wallis_test(X, y).statistic):.3f}",
    ]


@pytest.mark.parametrize(
    "name", [name for name, test in by_command().items() if "alternative" in test.parameters]
)
def test_a_result_leans_to_the_side_with_the_smaller_pvalue(name):
    test = by_command()[name]
    generator = random.Random(1)
    options = {"method": "asymptotic"} if "method" in test.parameters else {}
    for sign in (1, -1):
        y = [generator.gauss(0, 1) for _ in range(6)]
        x = [sign * (1 + value + generator.random()) for value in y]
        samples = [x, y][: test.design.most]
        if test.design.is_counts:
            samples = ([[9, 7], [3, 12]] if sign > 0 else [[2, 5], [12, 3]])[: test.design.most]
        elif test.design is SERIES:
            samples = [[sign * (place + value) for place, value in enumerate(y)]]
        arguments = test.named(samples) | ({"cdf": df.Normal()} if "cdf" in test.required else {})
        results = {
            side: test.call(arguments | options | {"alternative": side})
            for side in ("less", "greater")
        }
        smaller = min(results, key=lambda side: results[side].pvalue)
        assert {result.leaning for result in results.values()} == {smaller}


def test_a_statistic_at_its_centre_or_without_sides_has_no_leaning():
    assert df.sign_test([1, -1]).leaning is None
    assert df.kruskal_wallis_test(X, Y).leaning is None
    assert df.permutation_test(X, Y, statistic=lambda x, y: max(x)).leaning is None
