"""What explain makes of tables, trials, blocks, strata and families of comparisons."""

import itertools
import math
from fractions import Fraction
from statistics import NormalDist

import numpy as np
import pytest

import distfree as df
from distfree.catalog.procedure import tests_by_command as by_command

GROUPS = ([1, 2, 4, 7, 9], [3, 6, 8, 12, 13], [5, 10, 11, 14, 15])
DUNN = 2 * NormalDist().cdf(-6.4 / math.sqrt(8))  # mean ranks of 4.6 and 11, and V = 20
BLOCKS = ([1, 2, 4, 9], [3, 1, 8, 7], [7, 9, 5, 8])  # the rank sums are 7, 7 and 10
PROBED = [
    (name, kind)
    for name, test in by_command().items()
    if not test.design.distribution and test.design.name not in ("one sample", "pairs", "counts")
    for kind in ("no ties", "ties", "small counts")
    if kind in test.design.probes and test.can_be_drawn and "method" in test.parameters
]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "kind"), PROBED)
def test_each_test_is_explained_under_each_method_and_a_stray_figure_is_not(name, kind):
    test = by_command()[name]
    arguments = test.named(test.design.probes[kind][0])
    data = arguments[test.spread] if test.spread else arguments.values()
    for method in ("exact", "asymptotic"):
        result = test.call({**arguments, "method": method})
        figures = {"reported": f"{float(result.pvalue):.9f}"}
        found = df.explain(name, *data, reported_statistic=f"{result.statistic:.6f}", **figures)
        assert found.matches and found.statistic_matches and "comes from" in str(found)
    found = df.explain(name, *data, reported="0.987654321", reported_statistic="-987.654")
    assert not found.matches and not found.statistic_matches and "No known" in str(found)


@pytest.mark.parametrize(
    "form", [np.array, iter, lambda rows: [iter(row) for row in rows], lambda rows: zip(*rows)]
)
def test_a_table_comes_in_any_form(form):
    (match,) = df.explain("fisher", form([[3, 1], [1, 3]]), reported="0.485714").matches
    assert match.pvalue == Fraction(17, 35) and "SciPy" in match.programs


@pytest.mark.peer
def test_a_table_may_be_a_frame():
    import pandas as pd

    frame = pd.DataFrame({"yes": [3, 1], "no": [1, 3]})
    assert df.explain("fisher", frame, reported="0.485714").matches


def test_trials_may_be_text_and_blocks_may_be_ordinal_with_gaps():
    assert df.explain("binomial", "3", "4", p="1/3", reported="0.1111").matches
    grades = (["low", "low", None], ["mid", "top", "mid"], ["top", "top", "low"])
    found = df.explain("friedman", *grades, order=["low", "mid", "top"], nan_policy="omit")
    assert found.n == 2 and found.defaults


def test_a_larger_table_has_no_sides_and_no_correction():
    table = [[4, 1, 0], [1, 3, 1], [0, 1, 4]]
    found = df.explain("fisher", table, reported="<1")
    assert [each.conventions for each in found.matches] == ["method=exact", "method=asymptotic"]
    assert not df.explain("fisher", table, reported=f"{float(found.pvalue / 2):.7f}").matches
    assert not df.explain("median", *GROUPS, reported="0.987654").matches


@pytest.mark.parametrize(
    ("name", "data", "figure", "words"),
    [
        ("independence", [[[9, 1], [3, 7]]], "5.208", "Yates'"),  # 20 * 50^2 / (100 * 96)
        ("fisher", [[[9, 1], [3, 7]]], "21.0", "odds ratio"),
        ("mcnemar", [[[4, 7], [1, 9]]], "3.125", "Edwards'"),
        ("mcnemar", [[[9, 2], [2, 7]]], "0.25", "corrected X^2"),
        ("binomial", [7, 20], "0.35", "share"),
        ("friedman", BLOCKS, "0.1875", "Kendall's W"),
        ("friedman", BLOCKS, "0.6923", "Iman"),
        ("jonckheere", GROUPS, "16", "other direction"),
        ("brunner-munzel", ([37, 49, 55, 57], [23, 31, 46]), "-3.5355", "SciPy"),
        ("mood", ([1, 2, 9, 10], [4, 5, 6, 7]), "2.3094", "z"),  # 16 / sqrt(48)
    ],
)
def test_a_statistic_in_another_form(name, data, figure, words):
    found = df.explain(name, *data, reported_statistic=figure).statistic_matches
    assert any(words in each.name for each in found)


def test_a_rounded_z_keeps_the_direction_of_a_test_of_scale():
    x, y = [1, 2, 3, 11, 12, 8], [4, 5, 6, 7, 9, 10]
    z = round(float(df.ansari_bradley_test(x, y, method="asymptotic").z), 2)
    reported = f"{NormalDist().cdf(z):.7f}"
    (match,) = df.explain("ansari-bradley", x, y, alternative="greater", reported=reported).matches
    assert "z rounded" in match.conventions and "alternative" not in match.conventions


@pytest.mark.parametrize(
    ("pvalue", "words"),
    [
        (DUNN, "method=asymptotic adjust=none test=dunn"),
        (3 * DUNN, "method=asymptotic adjust=bonferroni test=dunn"),
        (3 * DUNN / 2, "method=asymptotic adjust=bonferroni alternative=less test=dunn"),
        (3 * 8 / 252, "method=exact adjust=holm test=rank-sum"),
    ],
)
def test_one_pairwise_pvalue(pvalue, words):
    found = df.explain("dunn", *GROUPS, pair=(0, 2), reported=f"{pvalue:.6f}")
    assert any(each.conventions.startswith(words) for each in found.matches)
    assert found.pvalue == df.pairwise_tests(*GROUPS, method="exact")[1].adjusted_pvalue
    assert "groups 0 and 2" in found.title


def test_a_pairs_z_statistic_and_matched_form():
    found = df.explain("pairwise", *GROUPS, pair=[0, 2], reported_z="2.263", reported_statistic="2")
    assert len(found.z_matches) == 1
    assert any("U of x" in each.name for each in found.statistic_matches)
    found = df.explain("pairwise", *GROUPS, pair=(0, 2), test="signed-rank", reported="0.0625")
    assert {each.conventions.split()[2] for each in found.matches} == {"test=signed-rank"}


@pytest.mark.parametrize("pair", [None, (2, 0), (0, 3), "01", 1])
def test_a_pair_must_be_named(pair):
    with pytest.raises(df.InputError, match="pair must give"):
        df.explain("pairwise", *GROUPS, pair=pair)


def test_a_fault_is_a_last_resort_and_is_called_one():
    (match,) = df.explain("mcnemar", [[4, 7], [1, 9]], reported="0.0390625").matches
    assert match.conventions.endswith("(mid-p) (a fault)")
    (match,) = df.explain("mcnemar", [[5, 0], [0, 5]], reported="0.0").matches
    assert "infinite" in match.conventions


@pytest.mark.parametrize(
    ("name", "data"),
    [("page", BLOCKS), ("jonckheere", GROUPS), ("stratified-rank-sum", (GROUPS[:2], GROUPS[1:]))],
)
def test_a_shared_law_gives_each_tail(name, data):
    for side, rule in itertools.product(("less", "greater", "two-sided"), ("double", "distance")):
        options = {"alternative": side, "two_sided": rule}
        right = by_command()[name].function(*data, method="exact", **options).pvalue
        found = df.explain(name, *data, reported=str(right))
        assert found.matches[0].pvalue == right
