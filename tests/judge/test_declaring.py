"""A wrong answer cannot be declared away."""

import math

import numpy as np
import pytest

import distfree as df
from distfree.catalog.conventions import of_libraries
from distfree.laws.paths import SquaredGapLaw
from distfree_tools.suite.judge.library import Judge
from tests.judge.canned import Canned, Court, case_of, judged, verdict
from tests.judge.test_verdicts import anderson

X = [-1, -2, 3, 4, 5]  # P(T+ >= 12) = 5/32 and P(T+ <= 12) = 29/32
UPPER = case_of("signed_rank_test", {"x": X}, {"pvalue": "5/32"}, {"alternative": "greater"})


def heard(case, convention, answer, reason="so it says", takes=("*",)):
    """The verdict, and the notes."""
    name = case.procedure.name
    target = Canned(name, [{"procedure": name, "convention": convention, "reason": reason}])
    target.handshake.procedures[name] = list(takes)
    target.reply = {"result": answer}
    judge = Judge(target)
    return judge.judge(case).verdict, " ".join(judge.notes())


@pytest.mark.parametrize(
    ("convention", "pvalue"),
    [
        ("opposite-tail", 29 / 32),
        ("opposite-tail method=exact", 29 / 32),
        ("always-two-sided", 10 / 32),
        ("strict-tail", 3 / 32),
        ("mid-p", 4 / 32),
    ],
)
def test_a_declared_fault_fails_under_its_own_name(convention, pvalue):
    entry = judged(UPPER, convention, pvalue=pvalue)
    assert entry["verdict"] == "fail" and entry == judged(UPPER, pvalue=pvalue)


def test_each_fault_loads_and_is_noted_and_no_habit_is():
    for name, convention in of_libraries().items():
        notes = Court("sign_test", name).judge.notes()
        assert (f"{name} is a fault" in "".join(notes)) == convention.is_fault


@pytest.mark.parametrize(
    ("reason", "outcome"), [("", "fail"), (" \n", "fail"), ("-", "fail"), ("its help", "differs")]
)
def test_a_declaration_needs_a_reason(reason, outcome):
    case = case_of("signed_rank_test", {"x": X}, {"statistic": 12})
    found, notes = heard(case, "negative-rank-sum", {"statistic": 3}, reason)
    assert found == outcome and ("gives no reason" in notes) == (outcome == "fail")


@pytest.mark.parametrize(
    ("procedure", "inputs", "field", "option", "value"),
    [
        ("signed_rank_test", {"x": X}, "pvalue", "alternative", "less"),
        ("signed_rank_test", {"x": X}, "pvalue", "mu", 2),
        ("t_interval", {"x": X}, "low", "level", 0.5),
        ("sign_interval", {"x": [*X, 6, 7]}, "low", "k", 2),
        ("chi_square_test", {"observed": [3, 9, 4]}, "pvalue", "ddof", 1),
        ("permutation_test", {"x": X, "y": [-3, -4, 1, 2, 3]}, "pvalue", "design", "paired"),
    ],
)
def test_another_question_is_no_convention(procedure, inputs, field, option, value):
    function = getattr(df, procedure)
    method = {"method": "asymptotic"} if option == "ddof" else {}
    right = float(getattr(function(**inputs, **method), field))
    theirs = float(getattr(function(**inputs, **method, **{option: value}), field))
    case = case_of(procedure, inputs, {field: repr(right)}, method)
    for takes in (["*"], [*inputs, *method]):
        found, notes = heard(case, f"{option}={value}", {field: theirs}, takes=takes)
        assert found == "fail" and f"{option} is part of the question" in notes


def test_a_library_may_fix_a_choice_that_it_is_not_sent():
    case = case_of("quantile", {"x": [1, 2, 4, 8], "probability": "0.25"}, {"value": "1.75"})
    words = (case, "definition=weibull", {"value": 1.25})
    assert heard(*words, takes=["x", "probability"]) == ("differs", "")
    assert heard(*words, takes=["x", "probability", "definition"])[0] == "fail"


@pytest.mark.parametrize(("negatives", "outcome"), [(2, "differs"), (3, "fail")])
def test_a_conservative_p_is_no_smaller(negatives, outcome):
    """Of ten signs, the corrected normal tail is 4% above the exact one, and then 0.3% below."""
    right = sum(math.comb(10, k) for k in range(negatives + 1)) / 2**10
    theirs = math.erfc((4.5 - negatives) / math.sqrt(5)) / 2
    inputs = {"x": [-1] * negatives + [1] * (10 - negatives)}
    case = case_of("sign_test", inputs, {"pvalue": repr(right)}, {"alternative": "greater"})
    assert verdict(case, "method=asymptotic", when="conservative", pvalue=theirs) == outcome


def test_a_conservative_interval_holds_the_right_one():
    inputs, level = {"x": [1, 2, 4, 8]}, {"level": "0.5"}
    wide = case_of("sign_interval", inputs, {"low": 1, "high": 8}, level)
    narrow = case_of("sign_interval", inputs, {"low": 2, "high": 4}, {**level, "rule": "nearest"})
    assert verdict(wide, "rule=nearest", low=2, high=4) == "differs"
    assert verdict(wide, "rule=nearest", when="conservative", low=2, high=4) == "fail"
    assert verdict(narrow, "rule=conservative", when="conservative", low=1, high=8) == "differs"


def test_a_root_finder_does_not_drop_zeros():
    case = case_of("hodges_lehmann", {"x": [0, 1, 2, 8]}, {"value": "7/4"})
    entry = judged(case, "root-finder", value=3.25)
    assert (entry["verdict"], entry["cause"]) == ("fail", "zeros are left out of the estimate")


def test_a_root_finders_tolerance_does_not_swallow_small_data():
    case = case_of("hodges_lehmann", {"x": ["1e-6", "3e-6"]}, {"value": "2e-6"})
    assert verdict(case, "root-finder", value=2.019e-6) == "differs"
    assert verdict(case, "root-finder", value=2.021e-6) == "fail"


def two_samples(x, y):
    result = df.cramer_von_mises_two_sample_test(x, y, method="exact")
    expect = {"pvalue": str(result.pvalue)}
    return result, case_of("cramer_von_mises_two_sample_test", {"x": x, "y": y}, expect)


def test_midranks_excuse_nothing_without_ties():
    result, case = two_samples([1, 2, 4], [3, 5, 6])
    assert verdict(case, "midrank-formula", pvalue=float(result.pvalue) - 0.05) == "fail"


@pytest.mark.slow
def test_midranks_do_not_excuse_every_p_in_larger_samples():
    x, y = list(range(0, 46, 2)), [8, *range(9, 53, 2)]
    _, case = two_samples(x, y)
    theirs = float(SquaredGapLaw(23, 23, np.ones(46, dtype=int)).at_least(anderson(x, y)))
    found = [verdict(case, "midrank-formula", pvalue=p) for p in (0, theirs / 2, theirs, 1)]
    assert found == ["fail", "fail", "differs", "fail"]
