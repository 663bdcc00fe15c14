"""Each check of the battery fails on a procedure that is broken in its way."""

import functools
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.catalog.procedure import PROCEDURES
from distfree.laws.region import Region
from tests.battery import running, subjects
from tests.battery.properties import PROPERTIES
from tests.battery.running import QUICK, check_bad_input, check_property, check_witnesses
from tests.battery.subjects import Subject, subjects_of

UNSHRUNK = replace(QUICK, examples=15, shrinks=False)


def broken(sound, fault, **fixed):
    """An unregistered procedure, under the sound one's name. `fault` is given the sound one."""

    @functools.wraps(sound)
    def function(*groups, **arguments):
        return fault(functools.partial(sound, *groups), arguments)

    return Subject(replace(PROCEDURES[sound.__name__], function=function), fixed)


def changing(**changes):
    """A fault that replaces fields of the result, each by a function of the result."""

    def fault(sound, arguments):
        result = sound(**arguments)
        return replace(result, **{name: change(result) for name, change in changes.items()})

    return fault


def forcing(**options):
    return lambda sound, arguments: sound(**arguments | options)


def sorting(kind):
    def fault(sound, arguments):
        result = sound(**arguments)
        if isinstance(arguments["x"], kind):
            arguments["x"].sort()
        return result

    return fault


def always_refusing(sound, arguments):
    raise df.UndefinedError("never")


def mostly_refusing(sound, arguments):
    if hash(tuple(arguments["x"])) % 8:
        raise df.UndefinedError("seldom")
    return sound(**arguments)


def by_first_row(sound, arguments):
    result = sound(**arguments)
    return replace(result, pvalue=result.pvalue / (1 + sum(arguments["table"][0])))


def of_location(sound, arguments):
    return df.linear_rank_test(arguments["x"], arguments["y"], alternative=arguments["alternative"])


def uncapped(sound, arguments):
    return [len(arguments["pvalues"]) * pvalue for pvalue in arguments["pvalues"]]


def in_each_test(change):
    """A fault that changes a test's result, or that of each pair."""

    def fault(sound, arguments):
        result = sound(**arguments)
        if isinstance(result, df.Comparisons):
            return replace(result, comparisons=list(map(change, result)))
        return change(result)

    return fault


class Forgetful:
    """A curve's function, which comes back from a pickle as another."""

    def __call__(self, point):
        return point + 1000

    def __reduce__(self):
        return functools.partial, (abs,)


SHRUNK = changing(pvalue=lambda result: result.pvalue * Fraction(2, 3))
NO_SIMULATED_REGION = changing(region=lambda each: None if each.seed else each.region)
OTHER_REGION = changing(region=lambda result: Region(at_least=Fraction(-1000)))
NO_ADJUSTMENT = changing(adjusted_pvalues=lambda result: result.pvalues)
MIRROR = "mirror_symmetry"
SIZE = "size_is_at_most_alpha"
REGION = "the_region_is_what_the_pvalue_counts"
MISSING = "missing_values_are_refused_or_dropped"
FAULTS = [
    ("agrees_with_its_oracle", df.rank_sum_test, SHRUNK, ""),
    ("agrees_with_its_oracle", df.mean, lambda sound, given: sound(**given) + 1, ""),
    ("agrees_with_its_oracle", df.ecdf, changing(function=lambda _: abs), ""),
    ("agrees_with_its_oracle", df.mean, always_refusing, "not compared"),
    ("agrees_with_its_oracle", df.mean, mostly_refusing, "not compared"),
    ("probabilities_lie_in_0_to_1", df.sign_test, changing(pvalue=lambda r: 9 * r.pvalue), ""),
    ("mirror_symmetry", df.signed_rank_test, forcing(alternative="less"), ""),
    ("mirror_symmetry", df.t_interval, changing(high=lambda result: result.high + 1), ""),
    (MIRROR, df.binomial_interval, changing(high=lambda result: result.high / 2), "backwards"),
    (MIRROR, df.binomial_test, forcing(p=Fraction(1, 3)), "backwards"),
    (MIRROR, df.median_test, forcing(at_median="below"), "negated"),
    (MIRROR, df.mood_test, of_location, "negated"),
    (MIRROR, df.fisher_test, by_first_row, ""),
    (MIRROR, df.adjust_pvalues, lambda sound, given: sorted(sound(**given)), "backwards"),
    ("probabilities_lie_in_0_to_1", df.adjust_pvalues, uncapped, ""),
    (SIZE, df.adjust_pvalues, forcing(adjust="none"), "the size at"),
    (SIZE, df.pairwise_tests, NO_ADJUSTMENT, "the size at"),
    (SIZE, df.signed_rank_test, SHRUNK, "the size at"),
    (SIZE, df.kruskal_wallis_test, SHRUNK, "the size at"),
    (SIZE, df.kendall_test, SHRUNK, "the size at"),
    (SIZE, df.chi_square_test, SHRUNK, "the size at"),
    (SIZE, df.ks_test, SHRUNK, "the size at"),
    (SIZE, df.chi_square_test, OTHER_REGION, "holds 1"),
    (SIZE, df.sign_test, forcing(method="asymptotic"), "no distribution-free result"),
    (REGION, df.rank_sum_test, OTHER_REGION, ""),
    (REGION, df.t_test, OTHER_REGION, ""),
    (REGION, df.sign_test, NO_SIMULATED_REGION, "no region under monte-carlo"),
    (MISSING, df.median, forcing(nan_policy="omit"), "no InputError"),
    (MISSING, df.median, forcing(nan_policy="raise"), ""),
    (MISSING, df.sign_test, changing(omitted=lambda _: 0), ""),
    ("input_is_left_unchanged", df.median, sorting(list), ""),
    ("input_is_left_unchanged", df.median, sorting(np.ndarray), ""),
    ("the_result_can_be_pickled", df.ecdf, changing(function=lambda _: lambda t: t), "pickled"),
    ("the_result_can_be_pickled", df.ecdf, changing(function=lambda _: Forgetful()), ""),
]


@pytest.mark.parametrize(("name", "sound", "fault", "message"), FAULTS)
def test_a_property_fails(name, sound, fault, message):
    with pytest.raises(AssertionError, match=message or None) as failure:
        check_property(name, broken(sound, fault), UNSHRUNK)
    assert ("not compared" in str(failure.value)) == (message == "not compared")


SLIGHTLY_SMALL = in_each_test(lambda test: replace(test, pvalue=test.pvalue * Fraction(99, 100)))
EVERYWHERE = [
    pytest.param(name, subject, fault, id=f"{subject}-{name}")
    for procedure in PROCEDURES.values()
    if PROPERTIES[REGION].applies_to(procedure) and procedure.defaults.get("method") == "exact"
    for subject in subjects_of(procedure)
    for name, fault in (
        (SIZE, SLIGHTLY_SMALL if procedure.design.distribution is None else SHRUNK),
        (REGION, in_each_test(lambda test: replace(test, region=None))),
        (MIRROR, forcing(alternative="less")),
    )
    if name != MIRROR or "alternative" in procedure.options
]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "subject", "fault"), EVERYWHERE)
def test_no_exact_test_passes_for_want_of_telling_draws(name, subject, fault):
    faulty = broken(subject.procedure.function, fault, **subject.fixed)
    with pytest.raises(AssertionError) as failure:
        check_property(name, faulty, replace(QUICK, shrinks=False))
    assert "not compared" not in str(failure.value)


@pytest.mark.parametrize("name", PROPERTIES)
def test_each_property_has_a_fault_and_passes_without_it(name):
    assert name in {each[0] for each in FAULTS}
    check_property(name, broken(df.sign_test, forcing()), QUICK)


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (lambda sound, given: len(given["x"]) and sound(**given), "TypeError"),
        (lambda sound, given: {given.get("ties")} and sound(**given), "unhashable"),
        (forcing(ties="min"), "'no-such-word'}: accepted"),
    ],
)
def test_a_raw_exception_or_an_accepted_wrong_word_fails(fault, message):
    with pytest.raises(AssertionError, match=message):
        check_bad_input(broken(df.ranks, fault))


def test_a_procedure_with_no_oracle_fails(monkeypatch):
    monkeypatch.delitem(running.ORACLES, "mean")
    with pytest.raises(AssertionError, match="mean has no oracle in tests/oracles/"):
        check_witnesses(Subject(PROCEDURES["mean"]))


def test_a_procedure_with_no_golden_case_fails(monkeypatch):
    monkeypatch.setattr(subjects, "golden_cases", lambda name: [])
    with pytest.raises(AssertionError, match="mean has no golden case"):
        check_witnesses(Subject(PROCEDURES["mean"]))
