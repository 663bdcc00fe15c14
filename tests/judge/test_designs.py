"""Tables, trials, strata and families: their defaults, sizes, other meanings and silences."""

import math
from fractions import Fraction

import pytest

import distfree as df
from distfree_tools.suite.degeneracy import is_degenerate
from distfree_tools.suite.golden.model import as_double
from distfree_tools.suite.judge.circumstances import circumstances, is_extreme, sizes_in
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.judge.trial import Trial
from distfree_tools.suite.reports.views import disagreements, gist
from tests.judge.canned import Canned, case_of, judged, verdict

TABLE = {"table": [[4, 1, 0], [1, 2, 4]]}
GROUPS = {"groups": [[1, 2, 7], [3, 5, 8], [4, 6, 9]]}


class Replying(Canned):
    """It takes only the arguments that are named, and its reply is a function of them."""

    def __init__(self, procedure, names, answer):
        self.names, self.answer = {procedure: names}, answer
        super().__init__(procedure, [])

    def _start(self):
        return self.hello | {"procedures": self.names}

    def _exchange(self, request, _):
        return self.answer(**request["arguments"])


def trial_of(procedure, inputs, **options):
    case = case_of(procedure, inputs, {"pvalue": 1}, options)
    return Trial(case, case.call(as_double).arguments, {}, 9)


@pytest.mark.parametrize(
    ("options", "outcome"),
    [({}, "pass"), ({"p": "1/2"}, "pass"), ({"p": "0.5"}, "pass"), ({"p": "0.4"}, "unsupported")],
)
def test_a_chance_of_a_half_need_not_be_named(options, outcome):
    case = case_of("binomial_test", {"k": 0, "n": 3}, {"pvalue": "1/4"}, options)
    target = Replying("binomial_test", ["k", "n"], lambda k, n: {"result": {"pvalue": 0.25}})
    assert Judge(target).judge(case).verdict == outcome


def test_a_default_chance_is_sent_as_a_double():
    case = case_of("binomial_test", {"k": 0, "n": 3}, {"pvalue": "1/4"})
    target = Replying("binomial_test", ["k", "n", "p"], lambda **_: {"result": {"pvalue": 0.25}})
    sent, _ = Judge(target).ask(case)
    assert repr(sent) == "{'k': 0, 'n': 3, 'p': 0.5}"


def test_a_tables_probability_has_digits_however_small():
    case = case_of("fisher_test", TABLE, {"statistic": "1e-40"})
    assert (verdict(case, statistic=1e-40), verdict(case, statistic=0.0)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("procedure", "inputs", "size"),
    [("fisher_test", TABLE, 12), ("binomial_test", {"k": 3, "n": 10**7}, 10**7)],
)
def test_the_size_of_counts_is_their_total_and_they_have_no_scale(procedure, inputs, size):
    trial = trial_of(procedure, inputs)
    assert sizes_in(trial)[0] == size and not is_extreme(trial)


@pytest.mark.parametrize(("when", "outcome"), [("n>=12", "differs"), ("n>=13", "fail")])
def test_a_declared_size_is_a_tables_total(when, outcome):
    case = case_of("independence_test", TABLE, {"pvalue": "13/198"})
    pvalue = math.exp(-1044 / 175 / 2)
    assert verdict(case, "method=asymptotic", when=when, pvalue=pvalue) == outcome


@pytest.mark.parametrize(
    ("procedure", "inputs", "true", "false"),
    [
        ("fisher_test", TABLE, "past 2 x 2", "with three rows or more"),
        ("fisher_test", TABLE, "with zeros", "with an empty row or column"),
        ("fisher_test", {"table": [[0, 1], [0, 2]]}, "with an empty row or column", "past 2 x 2"),
        ("fisher_test", {"table": [[9, 1], [2, 7]]}, "in the upper tail", "in the lower tail"),
        ("fisher_test", {"table": [[1, 9], [7, 2]]}, "in the lower tail", "in the upper tail"),
        ("ansari_bradley_test", {"x": [1, 9], "y": [4, 5, 6]}, "in the upper tail", "under ties"),
        ("linear_rank_test", GROUPS, "with three groups or more", "in the upper tail"),
        ("page_test", {"treatments": [[1, 1], [2, 2]]}, "with two treatments", "under ties"),
        (
            "stratified_rank_sum_test",
            {"xs": [[1, 2], [1, 3]], "ys": [[3], [2]]},
            "with two strata or more",
            "under ties",
        ),
    ],
)
def test_what_is_said_of_a_shape(procedure, inputs, true, false):
    trial = trial_of(procedure, inputs)
    said = {each.text: each.holds(trial) for each in circumstances(trial.case.procedure)}
    assert said[true] and not said[false]


SQUARE = {"table": [[3, 1, 0], [1, 2, 1], [0, 1, 3]]}
OVERLAPPING = {"x": [1, 4, 5], "y": [2, 3]}


@pytest.mark.parametrize(
    ("procedure", "inputs", "field", "right", "other", "wrong"),
    [
        ("independence_test", SQUARE, "effect_size", "0.5", math.sqrt(7.5 / 12), 0.3),
        ("independence_test", SQUARE, "effect_size", "0.5", math.sqrt(7.5 / 19.5), 0.3),
        ("independence_test", SQUARE, "n", 12, 9, 3),
        ("mcnemar_test", {"table": [[6, 9], [3, 5]]}, "n", 23, 12, 15),
        ("brunner_munzel_test", OVERLAPPING, "effect_size", "2/3", 1 / 3, 0.4),
        ("brunner_munzel_test", {"x": [3, 4], "y": [1, 2]}, "statistic", "inf", 1e4, -math.inf),
    ],
)
def test_a_field_with_another_meaning_is_not_judged(procedure, inputs, field, right, other, wrong):
    case = case_of(procedure, inputs, {"pvalue": "0.5", field: right})
    assert judged(case, pvalue=0.5, **{field: other})["verdict"] == "pass"
    assert verdict(case, pvalue=0.5, **{field: wrong}) == "fail"


@pytest.mark.parametrize(
    ("given", "meant"),
    [("pvalue", "pvalues"), ("p_adj", "adjusted_pvalues"), ("statistic", "statistics")],
)
def test_a_list_under_another_name_is_an_error(given, meant):
    case = case_of("pairwise_tests", GROUPS, {meant: ["0.5", "0.25", "0.75"]})
    assert f'call it "{meant}"' in judged(case, **{given: [0.5, 0.25, 0.75]})["cause"]
    assert verdict(case, **{meant: [0.5, 0.25, 0.75]}) == "pass"
    assert verdict(case, **{meant: [[1, 0.5], [0.5, 1]]}) == "error"


@pytest.mark.parametrize(
    ("got", "cause"),
    [
        ([0.75, 0.5, 0.25], "another order"),
        ([0.5, 0.25], "too long or too short"),
        ([0.75, 0.5, 0.26], "no known reason"),
    ],
)
def test_a_list_in_disorder_is_named(got, cause):
    case = case_of("pairwise_tests", GROUPS, {"pvalues": ["0.5", "0.25", "0.75"]})
    assert cause in judged(case, pvalues=got)["cause"]


def test_the_worst_pvalue_of_a_list_is_the_one_with_fewest_digits():
    case = case_of("pairwise_tests", GROUPS, {"pvalues": ["1/3", "1e-30", "0.75"]})
    entry = judged(case, pvalues=[0.3333333333333, 0.0, 0.75])
    assert disagreements(entry)[1] == "  the worst is item 2: right 1e-30, got 0"
    assert gist(entry) == ["one of its pvalues: right 1e-30, got 0"]


@pytest.mark.parametrize(
    ("declines", "outcome"),
    [
        (lambda pvalues: min(pvalues) < 0.05, "error"),
        (lambda pvalues: len(pvalues) > 3, "unsupported"),
    ],
)
def test_a_family_is_not_to_be_declined_for_its_least_pvalue(declines, outcome):
    def answer(pvalues, adjust):
        return {"unsupported": ""} if declines(pvalues) else {"result": {"values": pvalues}}

    lists = [
        [least, *["0.95"] * more]
        for least in ("1e-9", "1e-6", "1e-4", "0.002", "0.1", "0.2", "0.4", "0.7")
        for more in (1, 2, 3, 4)
    ]
    suite = [
        case_of("adjust_pvalues", {"pvalues": each}, {"values": each}, {"adjust": "none"})
        for each in lists
    ]
    judge = Judge(Replying("adjust_pvalues", ["pvalues", "adjust"], answer), suite=suite)
    assert {judge.judge(case).verdict for case in suite} == {"pass", outcome}


def test_trials_may_be_declined_for_their_number():
    def answer(k, n):
        return {"unsupported": ""} if n > 12 else {"result": {"pvalue": float(right(k, n))}}

    def right(k, n):
        return Fraction(df.binomial_test(k, n).pvalue)

    suite = [
        case_of("binomial_test", {"k": k, "n": n}, {"pvalue": str(right(k, n))})
        for n in (*range(4, 13), *range(40, 60))
        for k in (1, 2)
    ]
    judge = Judge(Replying("binomial_test", ["k", "n"], answer), suite=suite)
    assert {judge.judge(case).verdict for case in suite} == {"pass", "unsupported"}


@pytest.mark.parametrize(
    ("procedure", "name", "degenerate", "ordinary", "options"),
    [
        ("fisher_test", "table", [[3, 0, 1], [5, 0, 2]], [[3, 0, 1], [5, 1, 0]], {}),
        ("mcnemar_test", "table", [[5, 0], [0, 5]], [[5, 1], [0, 0]], {}),
        ("page_test", "treatments", [[1, 2], [1, 2]], [[1, 2], [1, 3]], {"tie_correction": False}),
        ("stratified_rank_sum_test", "xs", [[1], [2]], [[1], [1]], {"tie_correction": False}),
        ("pairwise_tests", "groups", [[1, 2], [1, 2]], [[1, 2], [2, 1]], {"test": "signed-rank"}),
        ("pairwise_tests", "groups", [[1, 1], [1], [2]], [[1, 1], [0], [2]], {"test": "rank-sum"}),
        ("brunner_munzel_test", "x", [4, 5], [1, 5], {}),
    ],
)
def test_random_input_that_allows_no_test(procedure, name, degenerate, ordinary, options):
    for data, is_so in ((degenerate, True), (ordinary, False)):
        inputs = {name: data} | {"x": {"y": [2, 3]}, "xs": {"ys": [[1], [2, 2]]}}.get(name, {})
        case = case_of(procedure, inputs, {"pvalue": 1}, options)
        assert is_degenerate(case.call(as_double), case.run()) == is_so


@pytest.mark.slow
def test_a_small_shipped_case_of_groups_or_blocks_says_if_it_is_degenerate(golden):
    cases = (case for file in golden for case in file.cases if case.size <= 12)
    plain = (case for case in cases if case.procedure.spread and not case.is_degenerate)
    assert [case.id for case in plain if is_degenerate(case.call(as_double), case.run())] == []
