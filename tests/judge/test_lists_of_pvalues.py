"""Each p-value of a list is judged as a lone one is; and shares and slopes in their own units."""

import math

import pytest

from distfree_tools.suite.reports.severity import severity_of
from distfree_tools.suite.reports.wrongness import Wrongness
from tests.judge.canned import Court, case_of, judged, verdict

GROUPS = [[1, 2, 7], [3, 5, 8], [4, 6, 9]]
LISTS = pytest.mark.parametrize("field", ["pvalues", "adjusted_pvalues", "values"])


def listing(field, *right):
    if field == "values":
        return case_of("adjust_pvalues", {"pvalues": ["0.1", "0.2", "0.4"]}, {field: right})
    return case_of("pairwise_tests", {"groups": GROUPS}, {field: right})


@LISTS
@pytest.mark.parametrize(
    ("right", "inside", "outside"),
    [
        ("1e-30", 1.0000000009e-30, 1.0000000011e-30),
        ("1e-30", 1e-30, 0.0),
        ("1e-400", 0.0, -5e-324),
        ("0", 0.99e-14, 1.01e-14),
        ("1", 1.0, math.nan),
    ],
)
def test_a_far_tail_has_digits_too(field, right, inside, outside):
    case = listing(field, "0.5", right, "0.25")
    assert verdict(case, **{field: [0.5, inside, 0.25]}) == "pass"
    assert verdict(case, **{field: [0.5, outside, 0.25]}) == "fail"


@LISTS
@pytest.mark.parametrize("got", [-0.001, 1.001])
def test_an_impossible_one_is_named(field, got):
    entry = judged(listing(field, "0.5", "0.3", "0.25"), **{field: [0.5, got, 0.25]})
    assert entry["cause"] == "the p-value is outside 0 to 1"


@LISTS
@pytest.mark.parametrize(
    ("got", "severity"),
    [
        ([0.05, 0.051, 1e-30], "decision"),
        ([0.05, 0.009, 1e-30], "decision"),
        ([0.05, math.nan, 1e-30], "decision"),
        ([0.05, 0.03, 1e-30], "size"),
        ([math.nextafter(0.05, 1), 0.03, 1e-30], "size"),
        ([0.05, 0.04, 1e-9], "size"),
        ([0.05, 0.04, 0.0], "digits"),
        ([0.05, 0.04001, 0.0], "digits"),
    ],
)
def test_a_list_is_as_severe_as_its_worst(field, got, severity):
    assert severity_of(judged(listing(field, "0.05", "0.04", "1e-30"), **{field: got})) == severity


@LISTS
def test_a_baseline_sees_a_small_one_get_worse_beside_a_large_one(field):
    case = listing(field, "0.9", "1e-8", "0.25")
    before, same, worse = (
        judged(case, **{field: [0.9, each, 0.25]}) for each in (1.1e-8, 1.15e-8, 1e-7)
    )
    assert Wrongness.of(before).worse_in(same) == []
    assert Wrongness.of(before).worse_in(worse) == [field]


def test_an_interval_without_its_ends_is_noted():
    expect = {"estimate": "0", "low": "0", "high": "0.975"}
    case = case_of("binomial_interval", {"k": "0", "n": "1"}, expect)
    for given, unjudged in ((["estimate"], ["high", "low"]), (["low", "high"], [])):
        court = Court("binomial_interval")
        court.hear(case, {"result": {field: float(expect[field]) for field in given}})
        assert sorted(note.split('"')[1] for note in court.judge.notes()) == unjudged


@pytest.mark.parametrize("field", ["pvalues", "adjusted_pvalues"])
def test_a_list_that_is_given_once_is_owed(field):
    expect = {"statistics": [1, 2, 3], field: ["0.5", "0.3", "0.25"]}
    case = case_of("pairwise_tests", {"groups": GROUPS}, expect)
    court, bare = Court("pairwise_tests"), {"statistics": [1, 2, 3]}
    assert court.hear(case, {"result": bare})["verdict"] == "pass"
    assert court.judge.notes() == [
        f'The adapter gave no "{field}" for pairwise_tests, so none was judged.'
    ]
    assert court.hear(case, {"result": {**bare, field: [0.5, 0.3, 0.25]}})["verdict"] == "pass"
    assert "is withheld" in court.hear(case, {"result": bare})["cause"]


@pytest.mark.parametrize(
    ("right", "inside", "outside"),
    [
        ("2.5e-9", 2.500000002e-9, 2.500000003e-9),
        ("2.5e-9", 2.5e-9, 0.0),
        ("0", 0.99e-14, 1.01e-14),
        ("0", -0.99e-14, -1.01e-14),
    ],
)
def test_a_share_is_not_in_the_units_of_the_counts(right, inside, outside):
    case = case_of("binomial_interval", {"k": 1, "n": 10**7}, {"low": right})
    assert (verdict(case, low=inside), verdict(case, low=outside)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("field", "right", "inside", "outside"),
    [
        ("estimate", "1e-12", 1.0000000009e-12, 1.0000000011e-12),
        ("low", "0", 1.9e-24, 2.1e-24),
        ("intercept", "0", 7.9e-12, 8.1e-12),
        ("achieved_level", "1e-20", 1e-20, 0.0),
    ],
)
def test_a_slope_is_in_the_units_of_y_over_x(field, right, inside, outside):
    inputs = {"x": ["0", "1e12", "2e12", "4e12"], "y": [1, 2, 3, 8]}
    case = case_of("theil_sen_interval", inputs, {field: right})
    assert (verdict(case, **{field: inside}), verdict(case, **{field: outside})) == ("pass", "fail")
