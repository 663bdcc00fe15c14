"""One seeded pass of every fuzzer, and tests that the fuzzer can fail."""

import math
from fractions import Fraction
from functools import cache

import pytest

import distfree
from distfree.catalog.procedure import PROCEDURES
from tests.fuzz import running, spelling
from tests.fuzz.drawing import Draw
from tests.fuzz.generic import generic_fuzzer
from tests.fuzz.judging import Wrong
from tests.fuzz.running import Tally, judge, run_rounds
from tests.fuzz.trials import FUZZERS, Fuzzer, Trial

SEED = 0
# Classes that nobody calls, each with a name whose fuzzer must be given one back.
RETURNED_BY = {
    "Bootstrap": "bootstrap",
    "Comparison": "pairwise_tests",
    "Comparisons": "pairwise_tests",
    "CriticalValues": "SignLaw",
    "Curve": "kde",
    "DistfreeError": "InputError",
    "Estimate": "jackknife",
    "Explanation": "explain",
    "Interval": "sign_interval",
    "Result": "summary",
    "TestResult": "sign_test",
    "Tree": "regression_tree",
}
ABSTRACT = (distfree.Law, distfree.Distribution)
# What a subclass supplies, and hints for the size rules: all reached through the other methods.
HOOKS = {"standard_density", "standard_tail", "standard_point", "standard_draws"}
HOOKS |= {"extreme", "normal_guess", "is_affordable", "is_built_in", "symmetric"}
HOOKS |= {"within", "forecast", "samplers", "walk", "rare_tail", "pivot", "restated"}


@cache
def tally_of(name):
    tally = Tally()
    run_rounds(tally, name, SEED)
    return tally


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(FUZZERS))
def test_every_outcome_is_right_and_most_are_values(name):
    tally = tally_of(name)
    if tally.failures:
        pytest.fail(tally.report(), pytrace=False)
    assert tally.endings["compared"] >= 0.7 * tally.endings.total() > 0, tally.report()


def test_every_public_name_has_a_fuzzer():
    abstract = {each.__name__ for each in ABSTRACT}
    assert set(distfree.__all__) == FUZZERS.keys() | RETURNED_BY.keys() | abstract


def generic_tally(monkeypatch, name):
    monkeypatch.setitem(FUZZERS, name, generic_fuzzer(PROCEDURES[name]))
    tally = Tally()
    run_rounds(tally, name, SEED)
    return tally


@pytest.mark.parametrize(
    "name", ["kruskal_wallis_test", "ks_test", "ranks", "ecdf", "regression_tree"]
)
@pytest.mark.slow
def test_the_generic_fuzzer_can_stand_in(monkeypatch, name):
    tally = generic_tally(monkeypatch, name)
    assert not tally.failures, tally.report()
    assert tally.endings["compared"] >= 0.7 * tally.endings.total() > 0


def test_the_generic_fuzzer_finds_a_wrong_field(monkeypatch):
    monkeypatch.setitem(spelling.NAMESPACE, "t_test", distfree.z_test)
    assert "t_test: df is no number" in generic_tally(monkeypatch, "t_test").report()


@pytest.mark.parametrize(("kind", "name"), RETURNED_BY.items())
def test_the_classes_of_results_are_reached(kind, name):
    assert kind in tally_of(name).types


@pytest.mark.parametrize("name", sorted(n for n in FUZZERS if n.endswith("Law") or n == "Normal"))
def test_every_method_of_a_law_is_called(name):
    missing = {method for method in dir(getattr(distfree, name)) if method[0] != "_"} - HOOKS
    for index in range(FUZZERS[name].rounds):
        calls = " ".join(
            each.call for each in FUZZERS[name].make(Draw(f"{name}/{SEED}/{index}"), name)
        )
        missing = {method for method in missing if f".{method}" not in calls}
        if not missing:
            break
    assert not missing


@pytest.mark.parametrize(
    ("call", "right", "kind"),
    [
        ("mean([1, 2])", Fraction(3, 2) + Fraction(1, 10**80), "is wrong"),
        ("Approx.of(1, Fraction(1, 10**30))", 1 + Fraction(2, 10**30), "outside its bound"),
        ("Approx.of(1, 1)", Fraction(1), "loose bound"),
        ("Approx.of(1, 1, proved=False)", Fraction(3, 2), "imprecise"),
        ("1.5", Fraction(3, 2), "finite float"),
        ("mean([1, 2])", math.inf, "is wrong"),
        ("ranks([1, 2])", [Fraction(1)], "wrong length"),
        ("mean([])", Fraction(0), "where there is an answer"),
        ("mean([1])", distfree.InputError, "no InputError"),
        ("sign_test([1, 2])", {"n": 2, "statistic": 2, "pvalue": Fraction(1, 2)}, "says nothing"),
    ],
)
def test_a_wrong_outcome_fails(call, right, kind):
    with pytest.raises(Wrong, match=kind):
        judge(Trial(call, lambda: right))


def test_an_answer_to_zero_over_zero_fails():
    with pytest.raises(Wrong, match="where there is none"):
        judge(Trial("mean([1])", lambda: Fraction(0, 0)))


@pytest.mark.parametrize(
    ("call", "kind"), [("1 / 0", "ZeroDivisionError"), ("[0 for _ in iter(int, 1) if _]", "hang")]
)
def test_a_raw_exception_or_a_hang_is_reported_with_its_call_and_seed(monkeypatch, call, kind):
    monkeypatch.setattr(running, "HANG_SECONDS", 0.2)
    planted = Fuzzer(lambda draw, name: [Trial(call, lambda: 0)], rounds=1)
    monkeypatch.setitem(FUZZERS, "mean", planted)
    tally = Tally()
    tally.run("mean", "7/3")
    assert all(part in tally.report() for part in (f"mean: {kind}", "--replay 7/3", call))
