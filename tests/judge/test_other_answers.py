"""What one reply cannot settle, the library's other replies do, whichever cases are selected."""

import functools
import math

import numpy as np
import pytest

import distfree as df
from distfree_tools.suite.golden import collection
from distfree_tools.suite.judge import truth
from distfree_tools.suite.judge.judgement import BAD
from distfree_tools.suite.judge.library import Judge
from tests.judge.canned import case_of, judged
from tests.judge.test_approximations import grid, right
from tests.judge.test_silence import Answering
from tests.power.fault import DECLINED
from tests.power.measure import Simulated
from tests.power.questions import from_case

MOST_VALUES = 100


@functools.cache
def questions(name, *files):
    cases = (case for each in files for case in grid(each).values())
    own = (case for case in cases if case.procedure.name == name and case.size <= MOST_VALUES)
    return [from_case(case) for case in own if not (case.is_degenerate or case.raises)]


def of_lilliefors():
    return questions("lilliefors_test", "fitted-normal", "normality")


def heard(suite, answer, selected=None):
    judge = Simulated(suite[0].procedure, suite, functools.cache(answer)).judge
    return [judge.judge(each.case) for each in (suite if selected is None else selected)]


def nearest(suite, pvalue):
    return min(suite, key=lambda each: abs(math.log(each.pvalue / pvalue)))


def drawn(question, draws=1000, extra=0):
    random = np.random.default_rng([*question.case.id.encode(), draws])
    return (int(random.binomial(draws, question.pvalue)) + extra) / (draws + extra)


def from_a_table(question):
    return max(question.pvalue**1.02, 0.001)


@pytest.mark.parametrize(
    ("pvalue", "true"),
    [
        pytest.param(lambda each: 0 if each.pvalue < 0.01 else each.pvalue, 0.005, id="zeroed"),
        pytest.param(lambda each: round(each.pvalue, 2), 0.0035, id="rounded"),
        pytest.param(lambda each: round(drawn(each), 2), 0.0017, id="drawn and rounded"),
        pytest.param(lambda each: 0 if each.pvalue < 0.01 else drawn(each), 0.005, id="drawn"),
        pytest.param(lambda each: max(each.pvalue, 0.001), 1e-7, id="floored"),
        pytest.param(lambda each: 0.85 * each.pvalue, 0.03, id="scaled"),
    ],
)
def test_an_excuse_that_the_other_answers_contradict_is_void(pvalue, true):
    suite = of_lilliefors()
    one = nearest(suite, true)
    assert judged(one.case, pvalue=pvalue(one))["verdict"] == "differs"  # alone
    (found,) = heard(suite, lambda each: {"pvalue": pvalue(each)}, [one])
    assert found.verdict == "fail" and found.detail.startswith("This is no ")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("pvalue", "reason"),
    [
        (drawn, truth.SIMULATED),
        (lambda each: drawn(each, 999, 1), truth.SIMULATED),
        (lambda each: drawn(each) if each.size < 14 else each.pvalue, truth.SIMULATED),
        (lambda each: drawn(each) if each.pvalue < 0.01 else each.pvalue, truth.SIMULATED),
        (from_a_table, truth.CLIPPED),
        (lambda each: from_a_table(each) if each.size < 30 else each.pvalue, truth.CLIPPED),
    ],
)
def test_a_simulation_or_a_table_stands_even_for_some_sizes_only(pvalue, reason):
    suite = of_lilliefors()
    small = [each for each in suite if each.pvalue < 0.01 and each.size < 32]
    found = heard(suite, lambda each: {"pvalue": pvalue(each)}, small)
    assert reason in {each.cause for each in found}
    assert not [each.case.id for each in found if each.verdict in BAD]


@pytest.mark.parametrize(
    ("draws", "extra"),
    [(200, 1), *(pytest.param(*each, marks=pytest.mark.slow) for each in [(199, 1), (500, 0)])],
)
def test_a_simulation_of_few_draws_is_held_to_its_own_error(draws, extra):
    suite = of_lilliefors()
    small = [each for each in suite if each.pvalue < 0.01 and each.size < 32]
    found = heard(suite, lambda each: {"pvalue": drawn(each, draws, extra)}, small)
    assert truth.FEW_DRAWS in {each.cause for each in found}
    assert not [each.case.id for each in found if each.verdict in BAD]


@pytest.mark.parametrize(("pvalue", "verdict"), [(1 / 201, "differs"), (1 / 200, "fail")])
def test_a_lone_share_shows_its_draws_unless_it_is_round(pvalue, verdict):
    assert judged(nearest(of_lilliefors(), 1e-7).case, pvalue=pvalue)["verdict"] == verdict


@pytest.mark.parametrize(
    ("pvalue", "true"),
    [
        pytest.param(lambda each: drawn(each, 99, 1), 1e-7, id="100 draws"),
        pytest.param(lambda each: max(drawn(each, 2000), 0.01), 1e-7, id="many draws, floored"),
        pytest.param(lambda each: max(each.pvalue, 0.005), 1e-7, id="a formula, floored"),
        pytest.param(lambda each: max(drawn(each, 200), 0.1), 1e-7, id="few draws, floored"),
        pytest.param(lambda each: drawn(each, 200) / 2, 0.7, id="few draws, halved"),
    ],
)
def test_few_draws_excuse_no_more(pvalue, true):
    suite = of_lilliefors()
    (found,) = heard(suite, lambda each: {"pvalue": pvalue(each)}, [nearest(suite, true)])
    assert found.verdict == "fail"


def test_an_approximation_that_is_no_multiple_of_the_formula_stands():
    suite = of_lilliefors()
    (found,) = heard(suite, lambda each: {"pvalue": from_a_table(each)}, [nearest(suite, 0.03)])
    assert found.cause == truth.NEAR_THE_TRUTH


def test_a_failed_approximation_is_shown_with_its_range():
    one = nearest(of_lilliefors(), 0.03)
    allowed = judged(one.case, pvalue=0.7)["fields"]["pvalue"]["allowed"]
    low, high = map(float, allowed.split(" to "))
    assert low < right(one.case) < high == pytest.approx(1.5**2 * low, rel=0.01)


def of_the_t_test():
    return questions("t_test", "means", "sizes-one-sample")


def without_statistic(question):
    return {"pvalue": question.pvalue}


@pytest.mark.parametrize("instead", [lambda each: DECLINED, without_statistic])
@pytest.mark.parametrize(("low", "high"), [(0, 0.05), pytest.param(0.5, 1, marks=pytest.mark.slow)])
def test_silence_by_the_pvalue_is_an_error_in_any_selection(instead, low, high):
    def answer(question):
        return instead(question) if low < question.pvalue <= high else question.answer

    suite = of_the_t_test()
    errors = [each for each in heard(suite, answer) if each.verdict in BAD]
    assert len(errors) > 10 and all(low < right(each.case) <= high for each in errors)
    assert all("according to" in each.cause and "with p from" in each.detail for each in errors)
    last = next(each for each in suite if each.case is errors[-1].case)
    assert heard(suite, answer, [last]) == errors[-1:]


@pytest.mark.parametrize(
    "instead", [lambda each: DECLINED, pytest.param(without_statistic, marks=pytest.mark.slow)]
)
@pytest.mark.parametrize(
    "is_silent",
    [
        lambda each: True,
        lambda each: each.size > 9,
        lambda each: each.size < 30,
        lambda each: each.ties.is_tied,
        lambda each: each.option("alternative") != "two-sided",
        lambda each: (each.values % 1 != 0).any(),
    ],
)
def test_silence_by_the_input_is_honest(instead, is_silent):
    found = heard(of_the_t_test(), lambda each: instead(each) if is_silent(each) else each.answer)
    assert not [each.case.id for each in found if each.verdict in BAD]


@functools.cache
def shipped():
    return collection.select(collection.load(collection.shipped_paths()))


def accused(name, is_declined):
    """The errors of an adapter that declines some of a procedure's cases."""
    own = (case for case in shipped() if case.procedure.name == name and case.size <= 250)
    suite = [from_case(case) for case in own if not (case.is_degenerate or case.raises)]
    declined = [each for each in suite if is_declined(each)]
    assert len(declined) > 5
    found = heard(suite, lambda each: DECLINED if is_declined(each) else each.answer, declined)
    return [each for each in found if each.verdict in BAD]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "is_declined"),
    [
        ("signed_rank_test", lambda each: each.answer.get("statistic", 0) > 10),
        ("signed_rank_test", lambda each: each.answer.get("statistic", 0) > 20),
        ("ks_test", lambda each: each.size * each.answer.get("statistic", 0) > 20),
        ("signed_rank_interval", lambda each: each.size > 20),
        ("signed_rank_interval", lambda each: (each.values < 0).any()),
        ("t_interval", lambda each: (abs(each.values) > 100).any()),
    ],
)
def test_a_limit_on_work_or_on_the_data_is_honest(name, is_declined):
    assert accused(name, is_declined) == []


@pytest.mark.slow
@pytest.mark.parametrize("name", ["lilliefors_test", "shapiro_wilk_test", "pearson_test"])
def test_to_decline_only_the_far_tail_is_an_error(name):
    errors = accused(name, lambda each: 0 < each.answer.get("pvalue", 1) < 0.001)
    assert {each.cause for each in errors} == {"cases are declined according to their p-value"}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["signed_rank_interval", "t_interval"])
def test_to_decline_an_interval_that_leaves_out_zero_is_an_error(name):
    errors = accused(name, lambda each: each.answer.get("low", 0) * each.answer.get("high", 0) > 0)
    assert {each.cause for each in errors} == {"cases are declined according to their interval"}
    assert "half-widths from 0 were declined" in errors[0].detail


def permutation_case(top):
    inputs = {"x": [1, 2, top], "y": [0, 1, 2, 3, 3, 5][: 2 + top % 5]}
    pvalue = df.permutation_test(**inputs, alternative="greater").pvalue
    options = {"alternative": "greater"}
    return case_of("permutation_test", inputs, {"pvalue": str(pvalue)}, options, id=f"top={top}")


@pytest.mark.parametrize(("sizes", "verdict"), [(range(10), "fail"), ([7], "differs")])
def test_round_off_is_no_excuse_for_a_mid_p_that_is_given_throughout(sizes, verdict):
    def answer(x, y, **_):
        less, greater = (
            float(df.permutation_test(x, y, alternative=tail).pvalue)
            for tail in ("less", "greater")
        )
        return {"pvalue": (1 + greater - less) / 2 if len(x + y) in sizes else greater}

    target = Answering("permutation_test", answer)
    reason = {
        "procedure": "permutation_test",
        "convention": "float64-statistics",
        "reason": "it is",
    }
    target.handshake.conventions.append(reason)
    suite = [permutation_case(top) for top in range(12)]
    assert Judge(target, suite=suite).judge(suite[2]).verdict == verdict
