"""Each convention, fault and excuse gives its own number, and no other."""

import itertools
import math
from fractions import Fraction

import pytest

import distfree as df
from distfree_tools.errors import UsageError
from tests.judge.canned import Court, case_of, judged, verdict
from tests.oracles import limits

# T+ = 12 and T- = 3, with P(T+ >= 12) = 5/32 and P(T+ <= 12) = 29/32.
X = [-1, -2, 3, 4, 5]
TWO = {"x": [3, 6, 7, 9], "y": [1, 4, 5]}  # U = 10 of 12


def signed_rank(expect, x=X, **options):
    return case_of("signed_rank_test", {"x": x}, expect, {"method": "exact", **options})


def upper(z):
    return math.erfc(z / math.sqrt(2)) / 2


@pytest.mark.parametrize(
    ("convention", "procedure", "inputs", "options", "right", "theirs"),
    [
        ("smaller-if-two-sided", "signed_rank_test", {"x": X}, {}, 12, 3),
        ("smaller-rank-sum", "signed_rank_test", {"x": X}, {"alternative": "less"}, 12, 3),
        ("negative-rank-sum", "signed_rank_test", {"x": [1, 2, -3, -4]}, {}, 3, 7),
        ("signed-sum", "signed_rank_test", {"x": X}, {}, 12, 9),
        ("signed-sum", "sign_test", {"x": X}, {}, 3, 1),
        ("centred", "signed_rank_test", {"x": X}, {}, 12, 4.5),
        ("centred", "rank_sum_test", {**TWO, "y": [0, 1, 4]}, {}, 11, 5),
        ("centred", "sign_test", {"x": [1, -2, -3]}, {}, 1, -0.5),
        ("rank-sum", "rank_sum_test", TWO, {}, 10, 20),
        ("u-of-y", "rank_sum_test", TWO, {}, 10, 2),
        ("smaller-u", "rank_sum_test", TWO, {}, 10, 2),
        ("one-sided-d", "ks_two_sample_test", TWO, {"alternative": "greater"}, "3/4", 0),
        ("tau-a", "kendall_test", {"x": [1, 1, 2], "y": [1, 1, 2]}, {}, 1, 2 / 3),
        ("finite-only", "sign_test", {"x": [1, "inf", -2]}, {}, 2, 1),
        ("finite-only", "rank_sum_test", {"x": [1, 4], "y": ["-inf", 2]}, {}, 3, 1),
        ("zeros=pratt", "signed_rank_test", {"x": [0, *X]}, {}, 12, 15),
    ],
)
def test_a_convention_excuses_its_own_statistic_if_declared(
    convention, procedure, inputs, options, right, theirs
):
    case = case_of(procedure, inputs, {"statistic": right}, options)
    entry = judged(case, convention, statistic=theirs)
    assert (entry["verdict"], entry["cause"]) == ("differs", f"{convention}: so it says")
    assert verdict(case, convention, statistic=theirs + 0.001) == "fail"
    entry = judged(case, statistic=theirs)
    assert entry["verdict"] == "fail" and "no known reason" not in entry["cause"]


@pytest.mark.parametrize("alternative", ["less", "greater"])
def test_the_smaller_sum_is_only_for_two_sides(alternative):
    case = signed_rank({"statistic": 12}, alternative=alternative)
    assert verdict(case, "smaller-if-two-sided", statistic=3) == "fail"


@pytest.mark.parametrize(
    ("alternative", "right", "got", "cause"),
    [
        ("two-sided", "10/32", 5 / 32, "a two-sided p is only one tail"),
        ("greater", "5/32", 29 / 32, "the tails are swapped"),
        ("less", "29/32", 10 / 32, "the alternative is ignored"),
        ("greater", "5/32", 3 / 32, "the tail leaves out the observed value"),
        ("less", "29/32", 27 / 32, "the tail leaves out the observed value"),
        ("two-sided", "10/32", 6 / 32, "the tail leaves out the observed value"),
        ("greater", "5/32", 4 / 32, "the observed value counts only half (mid-p)"),
        ("less", "29/32", 28 / 32, "the observed value counts only half (mid-p)"),
        ("greater", "5/32", upper(4 / 13.75**0.5), "matches method=asymptotic"),
        ("greater", "5/32", 0.1564, "pvalue is close, but short of the digits required"),
        ("greater", "5/32", 0.1565, "pvalue is wrong, for no known reason"),
        ("greater", "5/32", 0.0, "pvalue is wrong, for no known reason"),
        ("greater", "5/32", 1.0, "pvalue is wrong, for no known reason"),
        ("greater", "5/32", 1.01, "the p-value is outside 0 to 1"),
        ("greater", "5/32", -0.01, "the p-value is outside 0 to 1"),
        ("greater", "5/32", math.nan, "NaN or an infinity where the answer is finite"),
    ],
)
def test_a_wrong_pvalue_is_put_down_to_its_fault(alternative, right, got, cause):
    entry = judged(signed_rank({"pvalue": right}, alternative=alternative), pvalue=got)
    assert entry["verdict"] == "fail" and entry["cause"].startswith(cause)


def test_a_doubled_tail_past_one():
    case = signed_rank({"pvalue": 1}, x=[1, 2, -3])
    assert judged(case, pvalue=1.25)["cause"] == "the doubled tail is not capped at 1"


def test_each_wrong_field_gets_its_own_cause_the_pvalue_first():
    case = signed_rank({"statistic": 12, "pvalue": "10/32"})
    causes = judged(case, statistic=9, pvalue=5 / 32)["cause"].split("; ")
    assert "only one tail" in causes[0] and "less the negative" in causes[1] and len(causes) == 2
    assert judged(case, statistic=11, pvalue=5 / 32)["cause"].endswith(
        "; statistic is wrong, for no known reason"
    )


@pytest.mark.parametrize(
    ("n", "error", "is_named"),
    [
        (50, 2.0**-39, True),
        (50, 2.0**-38, False),
        (50, 1e-13, False),
        (20, -(2.0**-39), True),
        (20, -(2.0**-38), False),
        (14, 2.0**-40, True),
        (13, 2.0**-40, False),
        (60, -(2.0**-60), True),
        (60, 2.0**-54 - 2.0**-60, False),
        (60, 2.0**-53 - 2.0**-60, True),
    ],
)
def test_a_tail_taken_from_one(n, error, is_named):
    case = case_of("sign_test", {"x": [1] * n}, {"pvalue": f"1/{2**n}"}, {"alternative": "greater"})
    assert ("1 - cdf" in judged(case, pvalue=2.0**-n + error)["cause"]) == is_named


def test_continuity_corrections():
    sd = 13.75**0.5
    options = {"method": "asymptotic", "alternative": "less"}
    case = signed_rank({"pvalue": repr(upper(-5 / sd))}, **options)
    assert verdict(case, "continuity-toward-mean", pvalue=upper(-4 / sd)) == "differs"
    assert verdict(case, "continuity-toward-mean", pvalue=upper(-4.5 / sd)) == "fail"
    assert "wrong sign" in judged(case, pvalue=upper(-4 / sd))["cause"]
    exact = signed_rank({"pvalue": "29/32"}, alternative="less")
    assert verdict(exact, "continuity-toward-mean", pvalue=upper(-4 / sd)) == "fail"


def test_one_sides_distance_referred_to_the_others_law():
    inputs = {"x": [1, 3, 3], "y": [1, 1, 1, 2, 3]}
    theirs = df.SmirnovLaw(3, 5, ties=[4, 1, 3], alternative="greater").at_least("7/15")
    right = df.ks_two_sample_test(**inputs, alternative="less").pvalue
    case = case_of("ks_two_sample_test", inputs, {"pvalue": str(right)}, {"alternative": "less"})
    assert "law of D+" in judged(case, pvalue=float(theirs))["cause"]


@pytest.mark.parametrize(
    ("inputs", "right", "low", "high"),
    [
        ({"x": [1, 2, 8], "y": [0, 3]}, "3/2", 1, 2),
        ({"x": [0, 1, 2, 8]}, "7/4", 1.5, 2),
        ({"x": [1, 4]}, "5/2", 2.5, 2.5),
    ],
)
def test_a_root_finder_may_stop_anywhere_between_the_middle_two(inputs, right, low, high):
    case = case_of("hodges_lehmann", inputs, {"value": right})
    answers = (low - 2.1e-4, low - 1.9e-4, high + 1.9e-4, high + 2.1e-4)
    verdicts = [verdict(case, "root-finder", value=each) for each in answers]
    assert verdicts == ["fail", "differs", "differs", "fail"]


def interval(x, level, low, high, achieved):
    expect = {"low": low, "high": high, "achieved_level": achieved}
    return case_of("sign_interval", {"x": x}, expect, {"level": level})


def test_the_widest_finite_interval_must_own_its_level():
    case = interval([1, 2, 4, 8], "0.95", "-inf", "inf", 1)
    claims = (0.8689, 0.8691, 0.8809, 0.8811)
    verdicts = [verdict(case, low=1, high=8, achieved_level=each) for each in claims]
    assert verdicts == ["fail", "differs", "differs", "fail"]
    assert (
        verdict(case, low=1, high=8) == "fail"
        and verdict(case, "widest-finite", low=1, high=8) == "differs"
    )
    near = interval([1, 2, 4, 8], "0.88", "-inf", "inf", 1)
    assert verdict(near, low=1, high=8, achieved_level=0.87999) == "differs"
    entry = judged(near, low=1, high=8, achieved_level=0.88)
    assert entry["verdict"] == "fail" and "reported as achieved" in entry["cause"]
    attained = interval([1, 2, 4, 8], "0.3", 2, 4, "3/8")
    assert verdict(attained, "widest-finite", low=1, high=8, achieved_level=0.875) == "fail"


def test_a_level_that_is_just_attained_may_round_either_way():
    for level, outcome in (("0.375", "differs"), ("0.374999999999", "fail")):
        case = interval([1, 2, 4, 8], level, 2, 4, "3/8")
        assert verdict(case, low=1, high=8, achieved_level=0.875) == outcome
    case = interval([1, 2, 4, 8], "0.37500000000001", 1, 8, "7/8")
    assert verdict(case, low=2, high=4, achieved_level=0.375) == "differs"


def test_an_answer_that_is_right_for_the_doubles():
    inputs = {"x": ["0.3", "0.1"], "y": ["0.2", "0.2"]}  # the doubles' differences do not tie
    case = case_of("signed_rank_test", inputs, {"statistic": "3/2"})
    entry = judged(case, statistic=1)
    assert (entry["verdict"], entry["cause"]) == (
        "differs",
        "right for the input as doubles hold it",
    )
    assert (
        judged(case, "signed-sum", statistic=-1)["cause"]
        == f"signed-sum: so it says; {entry['cause']}"
    )
    assert verdict(case, statistic=2.5) == "fail"
    vast = case_of("rank_sum_test", {"x": [2**53], "y": [2**53 + 1]}, {"statistic": 0})
    assert verdict(vast, statistic=0.5) == "differs"


def anderson(x, y):
    """Anderson's formula for T, from midranks."""
    pooled = x + y
    m, n = len(x), len(y)
    total = 0
    for part in (x, y):
        ranks = [Fraction(sum((b < a) + (b <= a) for b in pooled) + 1, 2) for a in sorted(part)]
        total += len(part) * sum((r - i) ** 2 for i, r in enumerate(ranks, 1))
    return total / (m * n * (m + n)) - Fraction(4 * m * n - 1, 6 * (m + n))


def test_midranks_in_the_untied_formula():
    x, y = [1, 2, 2, 3], [2, 3, 5, 6, 6, 7]
    statistic = anderson(x, y)
    splits = itertools.combinations(range(10), 4)
    law = [anderson(list(part), sorted({*range(10)} - {*part})) for part in splits]
    step = Fraction(4, 24 * 100)
    low, high = (sum(t >= statistic + gap for t in law) / 210 for gap in (step, -step))
    result = df.cramer_von_mises_two_sample_test(x, y)
    expect = {"statistic": str(result.statistic), "pvalue": str(result.pvalue)}
    case = case_of(
        "cramer_von_mises_two_sample_test", {"x": x, "y": y}, expect, {"method": "exact"}
    )
    pvalues = (low * (1 - 2e-9), low * (1 - 5e-10), high * (1 + 5e-10), high * (1 + 2e-9))
    verdicts = [
        verdict(case, "midrank-formula", statistic=float(statistic), pvalue=p) for p in pvalues
    ]
    assert verdicts == ["fail", "differs", "differs", "fail"]
    assert verdict(case, "midrank-formula", statistic=float(statistic) + 1e-6, pvalue=low) == "fail"


@pytest.mark.parametrize(
    ("alternative", "least", "most"), [("less", 3, 5), ("greater", 6, 8), ("two-sided", 6, 10)]
)
def test_round_off_may_drop_tied_arrangements_but_not_the_observed(alternative, least, most):
    """Of the ten sums of two, two are below the observed 3 and three are equal to it."""
    inputs = {"x": [0, 3], "y": [1, 2, 3]}
    sums = sorted(map(sum, itertools.combinations(inputs["x"] + inputs["y"], 2)))
    assert sums == [1, 2, 3, 3, 3, 4, 4, 5, 5, 6]
    case = case_of(
        "permutation_test", inputs, {"pvalue": f"{most}/10"}, {"alternative": alternative}
    )
    pvalues = (
        least / 10 * (1 - 2e-9),
        least / 10 * (1 - 5e-10),
        most / 10 - 1e-3,
        most / 10 + 1e-3,
    )
    verdicts = [verdict(case, "float64-statistics", pvalue=each) for each in pvalues]
    assert verdicts == ["fail", "differs", "differs", "fail"]


def test_a_simulated_p_without_its_one():
    options = {"method": "monte-carlo", "resamples": 99, "rng": 1}
    extreme = round(float(df.sign_test(X, alternative="less", **options).pvalue) * 100) - 1
    expect = {"pvalue": f"{extreme + 1}/100"}
    case = case_of("sign_test", {"x": X}, expect, {"alternative": "less", **options})
    assert verdict(case, "unadjusted-monte-carlo", pvalue=extreme / 99) == "differs"
    assert verdict(case, "unadjusted-monte-carlo", pvalue=extreme / 100) == "fail"


@pytest.mark.parametrize(
    ("when", "x", "options", "applies"),
    [
        ("n>=5", X, {}, True),
        ("n>=4", X, {}, True),
        ("n>=6", X, {}, False),
        ("two-sided", X, {}, True),
        ("two-sided", X, {"alternative": "less"}, False),
        ("two-sided", X, {"alternative": "greater"}, False),
        ("ties", X, {}, False),
        ("ties", [-1, 1, 3], {}, True),
        ("ties", [0, 1, 3], {}, True),
        ("ties", [2, 8, 9], {"mu": 5}, True),
        ("ties", [2, -2, 9], {"mu": 5}, False),
    ],
)
def test_a_declaration_holds_only_under_its_condition(when, x, options, applies):
    result = df.signed_rank_test(x, **options)
    case = signed_rank({"statistic": str(result.statistic)}, x=x, **options)
    found = verdict(case, "negative-rank-sum", when=when, statistic=float(result.t_minus))
    assert found == ("differs" if applies else "fail")


@pytest.mark.parametrize(
    ("mu", "applies"), [(0, False), (5, True), (-1.5, False), (-1, True), (0.5, False)]
)
def test_two_samples_tie_after_the_shift(mu, applies):
    result = df.rank_sum_test(**TWO, mu=mu)
    case = case_of("rank_sum_test", TWO, {"statistic": str(result.statistic)}, {"mu": mu})
    found = verdict(case, "rank-sum", when="ties", statistic=float(result.statistic) + 10)
    assert found == ("differs" if applies else "fail")


def test_declarations_are_checked():
    Court("sign_test", *["centred"] * 6)
    with pytest.raises(UsageError, match="limit is 6"):
        Court("sign_test", *["centred"] * 7)
    for convention, when in (("centered", "always"), ("centred", "n>=x"), ("centred", "n<=5")):
        with pytest.raises(UsageError, match="malformed"):
            Court("sign_test", convention, when=when)


def test_degenerate_data_may_give_nan_or_a_refusal():
    case = case_of("sign_test", {"x": [0, 0]}, {"statistic": 0, "pvalue": 1}, degenerate=True)
    assert verdict(case, statistic=7, pvalue=math.nan) == "pass"
    assert verdict(case, statistic=math.nan, pvalue=1) == "pass"
    assert "spurious" in judged(case, statistic=math.nan, pvalue=0)["cause"]
    assert Court("sign_test").hear(case, {"error": "no data"})["verdict"] == "pass"
    assert Court("sign_test").hear(case, {"fault": "no data"})["verdict"] == "error"
    missing = case_of("sign_test", {"x": [1, "nan"]}, {"statistic": 1}, raises="InputError")
    assert judged(missing, statistic=2)["cause"] == "NaN is taken for data"


@pytest.mark.parametrize(
    ("reply", "entry"),
    [
        ({"unsupported": "too big"}, {"verdict": "unsupported", "detail": "too big"}),
        ({"result": {"z": 1}}, {"verdict": "unsupported", "cause": "returns none of: pvalue"}),
        (
            {"error": "n = 12\nis few"},
            {"verdict": "error", "cause": "n = #", "detail": "n = 12\nis few"},
        ),
        ({"error": "x" * 121}, {"verdict": "error", "cause": "x" * 120}),
        ({"fault": "it crashed"}, {"verdict": "error", "cause": "it crashed"}),
    ],
)
def test_a_reply_that_is_no_answer(reply, entry):
    found = Court("signed_rank_test").hear(signed_rank({"pvalue": "10/32"}), reply)
    assert found.items() >= entry.items()


def test_an_adapter_that_never_gives_a_pvalue_is_noted():
    court, case = Court("signed_rank_test"), signed_rank({"statistic": 12, "pvalue": "10/32"})
    court.hear(case, {"result": {"statistic": 12}})
    assert "signed_rank_test" in court.judge.notes()[0]
    court.hear(case, {"result": {"pvalue": 0.3125}})
    court.hear(case, {"result": {"statistic": 12}})
    assert court.judge.notes() == []


@pytest.mark.parametrize(
    ("more", "got", "cause", "trap"),
    [
        ({"id": "traps/scale/tiny"}, 7.5, "statistic is wrong, for no", "scale"),
        ({"trap": "ties"}, 7.5, "statistic is wrong, for no", "ties"),
        ({"dtype": "float32"}, 7.5, "precision is lost", None),
        ({"options": {"mu": 3.5}}, 7.5, "statistic is wrong, for no", None),
        ({"options": {"mu": 3.5}}, 3, "matches mu=0", None),
    ],
)
def test_a_symptom_is_told_from_the_case(more, got, cause, trap):
    entry = judged(case_of("sign_test", {"x": X}, {"statistic": 2}, **more), statistic=got)
    assert entry["cause"].startswith(cause) and entry.get("trap") == trap


@pytest.mark.parametrize(
    ("x", "is_extreme"),
    [([1e-7], True), ([1e-5], False), ([1e7], True), ([1e5], False), ([1e5, 100000.01], True)],
)
def test_an_extreme_scale_is_told_from_the_data(x, is_extreme):
    case = case_of("sign_test", {"x": x}, {"statistic": len(x)})
    assert ("tiny scale" in judged(case, statistic=7.5)["cause"]) == is_extreme


def test_after_many_unexplained_failures_only_some_are_searched():
    court, case = Court("sign_test"), case_of("sign_test", {"x": X}, {"statistic": 3})

    def is_explained(statistic):
        return "no known" not in court.hear(case, {"result": {"statistic": statistic}})["cause"]

    assert not any(is_explained(77) for _ in range(14)) and is_explained(0.5)
    assert not any(is_explained(77) for _ in range(16))
    assert [is_explained(1) for _ in range(16)] == [False] * 14 + [True] * 2
    assert not any(is_explained(77) for _ in range(16))
    assert is_explained(1)  # by what explained the last one


def test_midranks_in_the_limiting_formula():
    """Anderson (1962) gives the mean and variance by which T is referred to the limit."""
    x, y = [1, 2, 2, 3], [2, 3, 5, 6, 6, 7]
    statistic = anderson(x, y)
    variance = 11 * (4 * 24 * 10 - 3 * (16 + 36) - 2 * 24) / (45 * 100 * 4 * 24)
    point = 1 / 6 + (float(statistic) - 11 / 60) / math.sqrt(45 * variance)
    limit = float(limits.cramer_von_mises_upper(limits.mp.mpf(point)))
    case = case_of(
        "cramer_von_mises_two_sample_test",
        {"x": x, "y": y},
        {"pvalue": "0.9"},
        {"method": "asymptotic"},
    )
    gaps = (-1.1e-7, -0.9e-7, 0.9e-7, 1.1e-7)
    causes = [judged(case, "midrank-formula", pvalue=limit + gap).get("cause", "") for gap in gaps]
    assert [cause.startswith("midrank-formula") for cause in causes] == [False, True, True, False]


@pytest.mark.parametrize(
    ("procedure", "n", "is_searched"),
    [
        ("signed_rank_test", 250, True),
        ("signed_rank_test", 251, False),
        ("permutation_test", 12, True),
        ("permutation_test", 13, False),
    ],
)
def test_the_exact_method_is_suspected_only_of_a_small_case(procedure, n, is_searched):
    x = [value if value % 4 else -value for value in range(1, n + 1)]
    options = {"method": "asymptotic", "alternative": "greater"}
    if procedure == "permutation_test":
        options["design"] = "paired"
    right = getattr(df, procedure)(x, **options).pvalue
    exact = float(getattr(df, procedure)(x, **options | {"method": "exact"}).pvalue)
    case = case_of(procedure, {"x": x}, {"pvalue": repr(float(right))}, options)
    assert ("method=exact" in judged(case, pvalue=exact)["cause"]) == is_searched


@pytest.mark.parametrize(("n", "is_searched"), [(3000, True), (3001, False)])
def test_other_options_are_tried_only_on_a_case_of_modest_size(n, is_searched):
    options = {"method": "asymptotic", "alternative": "greater"}
    right, theirs = (upper((count - n / 2) / math.sqrt(n / 4)) for count in (1549.5, 1550))
    inputs = {"x": [1] * 1550 + [-1] * (n - 1550)}
    case = case_of("sign_test", inputs, {"pvalue": repr(right)}, options)
    assert ("continuity=false" in judged(case, pvalue=theirs)["cause"]) == is_searched
