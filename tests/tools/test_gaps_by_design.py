"""The rules that test_gaps.py cannot draw from the catalog: shapes of data, and libraries' ways."""

import itertools
from fractions import Fraction

import pytest

from distfree.catalog.designs import BINARY_BLOCKS, BLOCKS, CONTINGENCY, STRATA, TRIALS
from distfree.catalog.procedure import PROCEDURES
from distfree_tools.suite.golden.values import read_value
from tests.tools.test_gaps import (
    DENSE,
    FIRST,
    FORMS,
    PVALUE_BANDS,
    by_form,
    dense_gaps,
    end_of,
    gaps,
    is_tied,
    largest,
    samples_of,
    size_of,
    small,
)

# What libraries offer in place of our defaults. They would be judged on little without these.
UNCORRECTED, AVERAGED = {"continuity": False}, {"tie_scores": "average"}
DISTANCE, DOUBLE = {"two_sided": "distance"}, {"two_sided": "double"}
OF_LIBRARIES = [
    ("page_test exact", {"alternative": "greater"}),
    ("page_test asymptotic", UNCORRECTED | {"tie_correction": False, "alternative": "greater"}),
    ("page_test asymptotic", UNCORRECTED | {"tie_correction": True}),
    ("stratified_rank_sum_test exact", DISTANCE),
    *(
        (f"stratified_rank_sum_test {method}", {"ranks": ranks})
        for method in ("exact", "asymptotic")
        for ranks in ("van-elteren", "within", "pooled")
    ),
    *(
        (f"{name}_test asymptotic", UNCORRECTED)
        for name in ("jonckheere", "mann_kendall", "median", "independence", "mcnemar", "binomial")
    ),
    *(
        (f"{name}_test {method}", options)
        for name in ("linear_rank", "ansari_bradley", "mood")
        for method, options in (("exact", DISTANCE), ("exact", AVERAGED), ("asymptotic", AVERAGED))
    ),
    ("median_test exact", DISTANCE),
    ("brunner_munzel_test exact", DISTANCE),
    ("brunner_munzel_test asymptotic", {"approximation": "normal"}),
    ("pairwise_tests exact", {"test": "rank-sum"}),
    *(("pairwise_tests asymptotic", {"test": it}) for it in ("dunn", "rank-sum", "signed-rank")),
    ("pairwise_tests asymptotic", UNCORRECTED | {"test": "rank-sum"}),
    ("fisher_test exact", DOUBLE),
    ("binomial_test exact", DOUBLE),
    ("binomial_interval asymptotic", UNCORRECTED),
]
NOT_VARIED = {
    # The reference refuses it: only the sign interval is interpolated.
    "rank_sum_interval": {("rule", "interpolated")},
    "signed_rank_interval": {("rule", "interpolated")},
    # Its variance is held by the cases that have it as the estimator.
    "relative_efficiency": {("versus", "trimmed-mean")},
}


@pytest.fixture(scope="module")
def cases(golden):
    return by_form(golden)


def under_any_method(cases, name):
    return [case for form, each in FORMS.items() if each.name == name for case in cases[form]]


def forms_of(*designs):
    return [form for form, procedure in FORMS.items() if procedure.design in designs]


@pytest.mark.parametrize(("form", "options"), OF_LIBRARIES, ids=str)
def test_the_conventions_of_libraries_at_every_size(form, options, cases):
    """A step may be a little wider, as some cases have one value more, for the other parity."""
    chosen = [case for case in cases[form] if all(case.option(k) == v for k, v in options.items())]
    assert dense_gaps(form, chosen, factor=1.75) == []


@pytest.mark.parametrize("name", PROCEDURES)
def test_every_value_of_every_option(name, cases):
    procedure = PROCEDURES[name]
    wanted = {
        (option, value)
        for option in procedure.options
        for value in procedure.parameters[option].values
        if option != "method"
    }
    found = under_any_method(cases, name)
    used = {(option, case.option(option)) for case in found for option, _ in wanted}
    assert wanted - used == NOT_VARIED.get(name, set())


@pytest.mark.parametrize("form", forms_of(BLOCKS, BINARY_BLOCKS))
def test_two_to_eight_treatments_and_wholly_tied_blocks(form, cases):
    data = [samples_of(case) for case in small(cases[form])]
    assert set(map(len, data)) >= set(range(2, 9))
    assert any(len(set(block)) == 1 for each in data if len(each) > 2 for block in zip(*each))


@pytest.mark.parametrize("form", forms_of(STRATA))
def test_strata_few_and_many_equal_and_unequal(form, cases):
    data = [list(map(len, samples_of(case))) for case in small(cases[form])]
    totals = [[m + n for m, n in zip(sizes[0::2], sizes[1::2])] for sizes in data]
    assert set(map(len, totals)) >= {1, 2, 3, 4} and max(map(len, totals)) >= 10
    for is_equal in (True, False):
        sizes = [sum(each) for each in totals if each[1:] and (len(set(each)) == 1) == is_equal]
        assert gaps(sizes, min(largest(form), DENSE), factor=5) == []


def margins_of(case):
    rows = samples_of(case)
    return list(map(sum, rows)), list(map(sum, zip(*rows)))


@pytest.mark.parametrize("form", forms_of(CONTINGENCY))
def test_tables_of_every_shape(form, cases, golden):
    margins = [margins_of(case) for case in cases[form]]
    square = [sum(rows) for rows, columns in margins if len(rows) == len(columns) == 2]
    larger = [sum(rows) for rows, columns in margins if len(rows) * len(columns) > 4]
    assert gaps(square, largest(form)) == gaps(larger, 41) == []
    shapes = {(min(len(rows), 3), min(len(columns), 3)) for rows, columns in margins}
    assert shapes >= {(2, 2), (2, 3), (3, 2), (3, 3)}
    assert any(sum(rows) < len(rows) * len(columns) for rows, columns in margins)
    assert any(max(rows) > 100 * min(rows) > 0 for rows, _ in margins)
    every = (case for file in golden for case in file.cases if case.procedure is FORMS[form])
    margins = [margins_of(case) for case in every if not case.raises]
    assert any(0 in rows for rows, _ in margins) and any(0 in columns for _, columns in margins)


@pytest.mark.parametrize("form", forms_of(TRIALS))
def test_no_success_no_failure_and_other_chances(form, cases):
    assert {end_of(case) for case in cases[form] if size_of(case) > FIRST} == {-1, 0, 1}
    if "p" in FORMS[form].options:
        others = [case for case in cases[form] if Fraction(case.option("p")) != Fraction(1, 2)]
        assert gaps(map(size_of, others), largest(form)) == []


@pytest.mark.parametrize("test", PROCEDURES["pairwise_tests"].parameters["test"].values)
def test_each_comparison_of_two_to_six_groups_under_each_adjustment(test, cases):
    found = under_any_method(cases, "pairwise_tests")
    chosen = [case for case in found if case.option("test") == test]
    adjustments = PROCEDURES["pairwise_tests"].parameters["adjust"].values
    assert {len(case.arguments["groups"]) for case in chosen} >= set(range(2, 7))
    assert {case.option("adjust") for case in chosen} == set(adjustments)
    assert {case.option("method") for case in chosen} == {"exact", "asymptotic"}
    listed = (case.expect["pvalues"].value for case in chosen if "pvalues" in case.expect)
    pvalues = [read_value(text) for texts in listed for text in texts]
    bands = itertools.pairwise(PVALUE_BANDS)
    assert [band for band in bands if not any(band[0] <= p <= band[1] for p in pvalues)] == []


@pytest.mark.parametrize("adjust", PROCEDURES["adjust_pvalues"].parameters["adjust"].values)
def test_each_adjustment_of_ties_zero_one_and_tiny_pvalues(adjust, cases):
    chosen = [case for case in cases["adjust_pvalues"] if case.option("adjust") == adjust]
    values = {value for case in chosen for value in samples_of(case)[0]}
    assert values >= {0, 1} and any(0 < value < 1e-100 for value in values)
    assert {is_tied(case) for case in chosen} == {True, False}


@pytest.mark.parametrize("form", ["linear_rank_test exact", "linear_rank_test asymptotic"])
def test_each_score_under_each_rule_for_ties(form, cases):
    scores, rules = (FORMS[form].parameters[name].values for name in ("scores", "tie_scores"))
    tied = filter(is_tied, small(cases[form]))
    used = {(case.option("scores"), case.option("tie_scores")) for case in tied}
    assert used == set(itertools.product(scores, rules))
