"""Each tolerance of the judge, from just inside and from just outside."""

import math
import sys
from decimal import Decimal
from fractions import Fraction

import pytest

import distfree as df
from distfree_tools.suite.golden.model import Case
from distfree_tools.suite.judge.reference import check_reference
from tests.judge.canned import Court, case_of, judged, verdict

X = [1, 2, 4, -8]


def sign_case(expect, x=X, **more):
    return case_of("sign_test", {"x": x}, expect, **more)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(("more", "tolerance"), [({}, 1e-9), ({"dtype": "float32"}, 1e-6)])
def test_nine_digits_are_required_or_six_of_a_single(more, tolerance, side):
    case = sign_case({"pvalue": "5/8"}, **more)
    assert verdict(case, pvalue=0.625 * (1 + side * 0.99 * tolerance)) == "pass"
    assert verdict(case, pvalue=0.625 * (1 + side * 1.01 * tolerance)) == "fail"


@pytest.mark.parametrize("more", [{}, {"dtype": "float32"}])
def test_fewer_digits_can_be_asked_for(more):
    court, case = Court("sign_test", digits=3), sign_case({"statistic": 1000}, **more)
    assert court.hear(case, {"result": {"statistic": 1001}})["verdict"] == "pass"
    assert court.hear(case, {"result": {"statistic": 1001.01}})["verdict"] == "fail"


@pytest.mark.parametrize(
    ("got", "digits"),
    [
        (0.625, 16),
        (0.625 + 2**-53, 15.7),
        (0.6251, 3.7),
        (1.0, 0.2),
        (1.25, 0),
        (-5.0, 0),
        (math.nan, 0),
    ],
)
def test_the_digits_reported_are_those_of_the_worst_field_rounded_down(got, digits):
    entry = judged(sign_case({"pvalue": "5/8", "statistic": 3}), pvalue=got, statistic=3)
    assert entry["digits"] == digits
    if digits < 9:
        assert entry["fields"] == {"pvalue": {"right": "5/8", "got": repr(got), "digits": digits}}


@pytest.mark.parametrize(
    ("field", "right", "inside", "outside"),
    [
        ("pvalue", "0", 0.99e-14, 1.01e-14),
        ("pvalue", "0", 0.0, -1e-300),
        ("pvalue", "2.2e-308", 0.0, 5e-308),
        ("pvalue", "1e-400", sys.float_info.min, -5e-324),
        ("pvalue", "2.3e-308", 2.3e-308, 2.2e-308),
        ("statistic", "0", -0.99e-12, -1.01e-12),
        ("statistic", "1e-20", 0.99e-15, 1.01e-15),
        ("estimate", "0", 7.9e-12, 8.1e-12),  # the data's size is 8
        ("estimate", "1e-20", -7.9e-15, -8.1e-15),
        ("estimate", "inf", math.inf, 1e308),
        ("estimate", "-inf", -math.inf, math.inf),
        ("estimate", "-inf", -math.inf, math.nan),
        ("estimate", "-3", -3.0, -math.inf),
    ],
)
def test_values_with_no_digits_to_ask_for(field, right, inside, outside):
    case = sign_case({field: right}, x=[*X, "inf"])
    assert verdict(case, **{field: inside}) == "pass"
    assert verdict(case, **{field: outside}) == "fail"


def test_a_list_is_as_good_as_its_worst_item_and_must_be_whole():
    case = case_of("ranks", {"x": [5, 7, 6]}, {"values": [1, 3, 2]})
    assert judged(case, values=[1, 3, 2])["digits"] == 16
    entry = judged(case, values=[1, 3, 2.001])
    assert (entry["digits"], entry["fields"]["values"]["got"]) == (3.3, ["1.0", "3.0", "2.001"])
    assert judged(case, values=[1, 3])["digits"] == judged(case, values=[1, 3, 2, 4])["digits"] == 0


@pytest.mark.parametrize("side", [1, -1])
def test_a_simulation_is_allowed_six_standard_errors(side):
    case = sign_case({"pvalue": {"value": "0.5", "error": "0.015625"}})
    assert verdict(case, pvalue=0.5 + side * 6 / 64) == "pass"
    assert verdict(case, pvalue=0.5 + side * 6.01 / 64) == "fail"


def test_printed_digits_do_not_loosen_the_tolerance():
    case = sign_case({"pvalue": {"printed": "0.63"}})
    assert (verdict(case, pvalue=0.625), verdict(case, pvalue=0.63)) == ("pass", "fail")


SKEWED = [1, 2, 2.5, 3, 4, 5, 7, 9, 12, 20]


def test_no_approximation_excuses_an_exact_value_or_an_impossible_one():
    options = {"method": "asymptotic"}
    result = df.lilliefors_test([*SKEWED, 500], **options)
    expect = {name: repr(float(getattr(result, name))) for name in ("statistic", "pvalue")}
    case = case_of("lilliefors_test", {"x": [*SKEWED, 500]}, expect, options)
    assert verdict(case, statistic=float(result.statistic) + 1e-5) == "fail"
    assert (verdict(case, pvalue=0.0), verdict(case, pvalue=-0.001)) == ("differs", "fail")
    right = float(df.sign_test(X, **options).pvalue)
    assert (
        verdict(sign_case({"pvalue": repr(right)}, options=options), pvalue=right + 0.01) == "fail"
    )


@pytest.mark.parametrize(
    ("text", "is_right"),
    [
        ("1/3", True),
        ("0.33333333333333", False),  # 14 digits are exact
        ("0.333333333333333", True),
        ("0.333333333333334", False),
        ("0.333333333333332", False),
        ("inf", False),
    ],
)
def test_the_reference_is_held_to_the_last_digit(text, is_right):
    case = case_of("mean", {"x": [0, 0, 1]}, {"value": text})
    assert check_reference(case).verdict == ("pass" if is_right else "fail")


@pytest.mark.parametrize(
    ("value", "error", "expected", "is_right"),
    [
        ("2.00000001", "1.1e-8", "2", True),
        ("2.00000001", "0.9e-8", "2", False),
        ("1.99999999", "1.9e-8", "2", True),
        ("1.99999999", "2.1e-8", "2", False),  # a wide error excuses nothing
        ("1e-26", "0.9e-25", "0", True),
        ("1e-26", "1.1e-25", "0", False),
        ("0.7", "0.03", {"value": "0.5", "error": "0.04"}, True),  # four standard errors
        ("0.701", "0.03", {"value": "0.5", "error": "0.04"}, False),
        ("0.299", "0.03", {"value": "0.5", "error": "0.04"}, False),
    ],
)
def test_the_reference_is_allowed_its_own_error(monkeypatch, value, error, expected, is_right):
    case = case_of("mean", {"x": [1]}, {"value": expected})
    monkeypatch.setattr(Case, "run", lambda *_: df.Approx(Decimal(value), Decimal(error)))
    assert check_reference(case).verdict == ("pass" if is_right else "fail")


@pytest.mark.parametrize(
    ("x", "expect", "more", "outcome", "words"),
    [
        (X, {"pvalue": "1/2"}, {}, "fail", "pvalue differs"),
        (X, {"pvalue": ["5/8", "5/8"]}, {}, "fail", "pvalue differs"),
        (X, {"method": "1"}, {}, "fail", "method differs"),
        (X, {"height": "1"}, {}, "fail", "no field height"),
        (X, {"pvalue": {"printed": "0.625"}}, {}, "pass", ""),
        (X, {"pvalue": {"printed": "0.7"}}, {}, "fail", "the printed pvalue, 0.7,"),
        (X, {"pvalue": "5/8"}, {"raises": "InputError"}, "fail", "should raise"),
        ([*X, "nan"], {"pvalue": "5/8"}, {"raises": "InputError"}, "pass", ""),
        ([*X, "nan"], {"pvalue": "1/2"}, {"raises": "InputError"}, "fail", "pvalue differs"),
        (
            [*X, "nan"],
            {"pvalue": "5/8"},
            {"raises": "UndefinedError"},
            "error",
            "raised InputError",
        ),
        ([*X, "nan"], {"pvalue": "5/8"}, {}, "error", "raised InputError"),
    ],
)
def test_the_reference_against_a_case(x, expect, more, outcome, words):
    judgement = check_reference(sign_case(expect, x, **more))
    assert judgement.verdict == outcome and words in f"{judgement.cause} {judgement.detail}"


def test_a_disagreement_shows_both_values():
    fields = check_reference(sign_case({"pvalue": {"printed": "0.7"}})).fields
    assert fields["pvalue"]["right"] == "0.7" and Fraction(fields["pvalue"]["got"]) == Fraction(
        5, 8
    )
    undefined = case_of(
        "spearman_test", {"x": [1, 1], "y": [1, 2]}, {"pvalue": 1}, raises="UndefinedError"
    )
    assert check_reference(undefined).verdict == "pass"
