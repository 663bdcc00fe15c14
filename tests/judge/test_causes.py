"""A cause is named on the evidence of all of a procedure's cases."""

import math
from collections import Counter
from fractions import Fraction

import pytest

import distfree as df
from distfree_tools.suite.judge import diagnosis
from tests.judge.canned import Court, case_of, judged

TAILS = ("less", "greater", "two-sided")


def upper(z):
    return math.erfc(z / math.sqrt(2)) / 2


def headings(procedure, calls, answer, *declared):
    """How many failures get each cause. `answer(right, **call)` is the library's p-value."""
    court = Court(procedure, *declared, when="ties", defers_causes=True)
    for place, call in enumerate(calls):
        right = getattr(df, procedure)(**call).pvalue
        inputs = {name: each for name, each in call.items() if name in "xy"}
        options = {name: each for name, each in call.items() if name not in inputs}
        expect = {"pvalue": str(right) if isinstance(right, Fraction) else f"{right:.20e}"}
        case = case_of(procedure, inputs, expect, options, id=f"made/{place}")
        court.hear(case, {"result": {"pvalue": answer(float(right), **call)}})
    return Counter(cause for _, cause in court.judge.causes())


def signs(sizes, against=1):
    """Lopsided samples, each beside its mirror image, in every tail."""
    return [
        {"x": [-sign] * against + [sign] * (n - against), "alternative": tail}
        for n in sizes
        for sign in (1, -1)
        for tail in TAILS
    ]


def test_a_fault_that_contradicts_no_pass_is_named_without_condition():
    found = headings("sign_test", signs([5, 70, 80]), lambda p, **_: 1 - (1 - p))
    assert found == {"tail computed as 1 - cdf": 8}


def test_a_fault_in_one_tail_comes_with_that_condition():
    def answer(p, x, **_):
        return 1 - (1 - p) if sum(x) > 0 else p

    found = headings("sign_test", signs([5, 70, 80]), answer)
    assert found == {"tail computed as 1 - cdf, only in the upper tail": 4}


def test_a_fault_in_one_tail_of_one_method_and_alternative_is_named():
    def answer(p, x, alternative, method):
        is_hit = sum(x) > 0 and (alternative, method) == ("two-sided", "asymptotic")
        return 1 - (1 - p) if is_hit else p

    calls = [
        {**call, "method": method}
        for call in signs([90, 100, 110])
        for method in ("exact", "asymptotic")
    ]
    ((cause, count),) = headings("sign_test", calls, answer).items()
    assert count == 3 and cause.startswith("tail computed as 1 - cdf, only ")
    assert all(part in cause for part in ("two-sided", "asymptotic", "upper tail"))


def test_a_small_error_in_a_small_p_is_not_a_tail_taken_from_one():
    found = headings("sign_test", signs([5, 8, 60, 70]), lambda p, **_: p * (1 + 1e-5 * (p < 1e-9)))
    assert found == {
        "pvalue is close, but short of the digits required (pattern: only for p < 1e-15)": 8
    }


def test_a_match_by_chance_is_not_a_cause():
    """Twice a small tail is the two-sided p, and 0 is what 1 - cdf gives far out."""
    calls = signs([4, 6, 8, 12, 70])
    for answer in (lambda p, **_: min(2 * p, 1), lambda p, **_: 0.0):
        (cause,) = headings("sign_test", calls, answer)
        assert cause.startswith("pvalue is wrong, for no known reason")


def test_one_match_against_the_passes_is_not_a_cause():
    def answer(p, x, alternative):
        return p / 2 if (sum(x), alternative) == (6, "two-sided") else p

    assert headings("sign_test", signs([6, 8]), answer) == {
        "pvalue is wrong, for no known reason": 1
    }


def test_a_fallback_is_named_with_its_size():
    def answer(p, **call):
        return float(df.sign_test(**call, method="asymptotic").pvalue) if len(call["x"]) > 50 else p

    found = headings("sign_test", signs([40, 50, 51, 60], against=19), answer)
    assert found == {"matches method=asymptotic, only for n > 50": 12}


def test_broken_pairs_are_a_pattern_and_are_not_put_down_to_mu():
    x, y = [3, 9, 14, 20, 27, 35], [1, 8, 10, 13, 16, 29]
    calls = [{"x": x[:n], "mu": mu} for n in (4, 5, 6) for mu in (0, 4.5)]
    calls += [{**call, "y": y[: len(call["x"])]} for call in calls]

    def answer(p, x, mu, y=None):
        return float(df.t_test(x, y[::-1], mu=mu).pvalue) if y else p

    assert headings("t_test", calls, answer) == {
        "pvalue is wrong, for no known reason (pattern: only with paired input)": 6
    }


def test_a_pattern_owns_up_to_the_passes_that_share_it():
    def answer(p, x, alternative):
        return 0.7 * p if len(x) > 20 and (sum(x), alternative) != (22, "less") else p

    (cause,) = headings("sign_test", signs([5, 9, 21, 24]), answer)
    assert cause.endswith("(pattern: only for n > 20, where 1 of 12 pass)")


def test_a_pattern_counts_both_samples_but_a_pair_once():
    calls = [{"x": [*range(n)], "y": [3 * v * v + 1 for v in range(n)]} for n in range(3, 11)]

    def answer(p, x, y):
        return 0.7 * p if len(x) > 6 else p

    (of_pairs,) = headings("t_test", calls, answer)
    (of_samples,) = headings("two_sample_t_test", calls, answer)
    assert "only for n > 6)" in of_pairs and "only for n > 13)" in of_samples


def test_a_pattern_in_slightly_negative_data():
    calls = [{"x": [low, 1, 2, high]} for low in (-0.25, 0.25) for high in (3, 5, 9)]
    (cause,) = headings("t_test", calls, lambda p, x: 0.7 * p if min(x) < 0 else p)
    assert cause.endswith("(pattern: only with negative data)")


def test_a_chance_match_within_a_pattern_is_part_of_it():
    def answer(p, x, alternative):
        if len(x) < 20:
            return p
        return p / 2 if (sum(x), alternative) == (19, "two-sided") else 0.7 * p

    found = headings("sign_test", signs([5, 9, 21, 24]), answer)
    assert found == {"pvalue is wrong, for no known reason (pattern: only for n > 20)": 12}


def test_a_pattern_in_pvalues_far_below_the_doubles():
    court = Court("sign_test", defers_causes=True)
    for place, right in enumerate(("1e-1154", "1e-2000", "1e-30", "0.5")):
        case = case_of("sign_test", {"x": [1, 2]}, {"pvalue": right}, id=f"made/{place}")
        court.hear(case, {"result": {"pvalue": 0.5}})
    assert {cause for _, cause in court.judge.causes()} == {
        "pvalue is wrong, for no known reason (pattern: only for p < 1e-16)"
    }


def test_zeros_tested_before_mu_get_one_heading():
    def answer(p, x, mu):
        d = [value - mu for value in x if value != 0]
        magnitudes = sorted(map(abs, d))
        t = sum(magnitudes.index(each) + 1 for each in d if each > 0)
        law = df.SignedRankLaw(len(d))
        return float(min(1, 2 * law.cdf(t), 2 * law.at_least(t)))

    samples = ([0, 3, 7, 12, 20], [2, 1, 5, 9, 15, 22], [2, 0, 3, 9, 15, -8], [1, 5, 9, 15, 22])
    calls = [{"x": x, "mu": mu} for x in samples for mu in (0, 2)]
    found = headings("signed_rank_test", calls, answer)
    assert found == {"zeros are looked for before mu is subtracted": 3}


def test_a_hopeless_adapter_is_searched_only_in_part(monkeypatch):
    searched = []
    monkeypatch.setattr(diagnosis, "candidates", lambda trial: searched.append(trial) or ())
    found = headings("sign_test", signs(range(3, 18)), lambda p, **_: 0.123)
    assert found == {"pvalue is wrong, for no known reason": 90} and len(searched) == 20


TIED = {"x": [1, 2, 2, 5, 7], "y": [2, 1, 5, 5]}
TIED_PAIRS = {"x": [1, 1, 2, 3], "y": [1, 2, 3, 3]}


@pytest.mark.parametrize(
    ("procedure", "inputs", "statistic", "cause"),
    [
        ("spearman_test", TIED_PAIRS, 1 - 6 * 1 / 60, "only without ties"),
        ("spearman_test", TIED_PAIRS, 3.75 / (6.75 * 2.75) ** 0.5, "least of their ranks"),
        ("rank_sum_test", TIED, 1 + 3 + 3 + 6 + 9 - 15, "least of their ranks"),
        ("signed_rank_test", {"x": [1, -1, 2, 2, 0, -5]}, 1 + 3 + 3, "least of their ranks"),
        (
            "kruskal_wallis_test",
            {"groups": [[1, 1], [2, 3]]},
            (12 / 20 * (2**2 / 2 + 7**2 / 2) - 15) / 0.9,
            "least of their ranks",
        ),
        ("rank_sum_test", {"x": [1, 2, 6], "y": [3, 4]}, 4, "the statistic is"),
    ],
)
def test_a_slip_gives_its_own_statistic(procedure, inputs, statistic, cause):
    result = getattr(df, procedure)(*inputs.get("groups", inputs.values()))
    expect = {"statistic": f"{float(result.statistic):.17e}"}
    case = case_of(procedure, inputs, expect)
    assert cause in judged(case, statistic=statistic)["cause"]
    assert "no known reason" in judged(case, statistic=statistic + 0.01)["cause"]


def test_the_larger_u_is_told_from_u_of_y_by_the_passes():
    court = Court("rank_sum_test", defers_causes=True)
    for place, (x, u) in enumerate((([1, 2, 6], 2), ([0, 1, 2], 0), ([5, 6, 7], 6))):
        case = case_of("rank_sum_test", {"x": x, "y": [3, 4]}, {"statistic": u}, id=f"made/{place}")
        court.hear(case, {"result": {"statistic": max(u, 6 - u)}})
    assert {cause for _, cause in court.judge.causes()} == {"the statistic is the larger U"}


@pytest.mark.parametrize(("n", "is_named"), [(1023, False), (1300, True), (1700, True)])
def test_an_overflowing_variance(n, is_named):
    """n(n + 1)(2n + 1) passes 2^31 at n = 1024, and is positive again from 1290 to 1476."""
    x = [value if value % 2 else -value for value in range(1, n + 1)]
    gap = sum(value for value in x if value > 0) - n * (n + 1) / 4
    product = n * (n + 1) * (2 * n + 1)
    options = {"method": "asymptotic", "alternative": "greater", "continuity": False}
    right = upper(gap / math.sqrt(product / 24))
    case = case_of("signed_rank_test", {"x": x}, {"pvalue": repr(right)}, options)
    got = upper(gap / math.sqrt(product % 2**32 / 24)) if is_named else math.nan
    assert ("overflows 32 bits" in judged(case, pvalue=got)["cause"]) == is_named


@pytest.mark.parametrize(("n", "pvalue"), [(12, 1.1036727087798681e-11), (7, 1.5e-7)])
def test_a_shortcut_in_the_tail_of_the_exact_ks_law(n, pvalue):
    """The first is what stdlib gives. With seven values its condition cannot hold."""
    x = [f"0.{value:03}" for value in range(1, n + 1)]
    right = df.ks_test(x, df.Uniform(0, 1)).pvalue
    inputs = {"x": x, "cdf": {"distribution": "Uniform", "parameters": [0, 1]}}
    cause = judged(case_of("ks_test", inputs, {"pvalue": str(right)}), pvalue=pvalue)["cause"]
    assert ("Marsaglia" in cause) == (n == 12)


def test_one_failure_of_another_kind_does_not_hide_a_pattern():
    court = Court("sign_test", defers_causes=True)
    for n in range(2, 14):
        expect = {"statistic": n, "pvalue": f"2/{2**n}"}
        case = case_of("sign_test", {"x": [1] * n}, expect, id=f"made/{n}")
        pvalue = 2 / 2**n * (0.7 if n == 2 or n > 9 else 1)
        court.hear(case, {"result": {"statistic": 77 if n == 2 else n, "pvalue": pvalue}})
    assert Counter(cause for _, cause in court.judge.causes()) == {
        "pvalue is wrong, for no known reason": 1,
        "pvalue is wrong, for no known reason (pattern: only for n > 9)": 4,
    }


@pytest.mark.parametrize(("sizes", "is_pattern"), [([5, 6, 7], True), ([5], False)])
def test_an_extreme_scale_is_only_a_pattern_if_more_fail_without_it(sizes, is_pattern):
    def answer(p, x, **_):
        return p / 3 if len(x) in sizes or abs(x[0]) < 1 else p

    tiny = [{**call, "x": [each * 2.0**-30 for each in call["x"]]} for call in signs([20])]
    found = headings("sign_test", signs([5, 6, 7, 9, 10, 11, 12]) + tiny, answer)
    (cause,) = (each for each in found if "tiny scale" in each)
    assert found[cause] == len(tiny) and ("pattern" in cause) == is_pattern


def test_two_faults_of_tables_and_scores_are_told_on_degenerate_data():
    options = {"method": "asymptotic"}
    table = {"table": [[5, 0], [0, 5]]}
    case = case_of("mcnemar_test", table, {"pvalue": 1}, options, degenerate=True)
    assert judged(case, pvalue=0.0)["cause"].startswith("X^2 is (|b - c| - 1)^2")
    # Every score is 3 and their untied mean is 9/5, which makes z = 2.4 / sqrt(8.64).
    equal = {"x": [7, 7], "y": [7, 7, 7]}
    case = case_of("ansari_bradley_test", equal, {"pvalue": 1}, options, degenerate=True)
    entry = judged(case, pvalue=math.erfc(2.4 / math.sqrt(2 * 8.64)))
    assert "mean of untied scores" in entry["cause"]


def test_a_pass_by_other_random_numbers_contradicts_no_cause():
    court = Court("sign_test", defers_causes=True)
    options = {"alternative": "greater", "method": "monte-carlo", "resamples": 999, "rng": 1}
    middling = {"pvalue": {"value": "5/16", "error": "0.015"}}
    for name, x, expect, got, outcome in (
        ("middling", [1, 2, 3, -4], middling, 300 / 999, "pass"),
        ("unreached", [1] * 40, {"pvalue": "0.001"}, 0.0, "fail"),
    ):
        case = case_of("sign_test", {"x": x}, expect, options, id=name)
        assert court.hear(case, {"result": {"pvalue": got}})["verdict"] == outcome
    assert dict(court.judge.causes()) == {
        "unreached": "the simulated p is k/B, not (k + 1)/(B + 1)"
    }
