"""What must hold of a random call. A property raises NothingToCompare where it learns nothing."""

import copy
import math
import pickle
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from distfree import Approx, Comparisons, InputError, Interval, Result
from distfree.catalog.designs import PVALUES
from distfree.results import plain
from distfree_tools.suite.procedures import read_fields
from tests.battery.mirrors import assert_mirrored, images_of
from tests.battery.rearranging import null_outcomes
from tests.battery.subjects import DATA_KINDS, DIGITS, assert_equal, results_in
from tests.support import assert_same

UNPROVED_DIGITS = 12  # of one that the core finds in doubles
QUICK_SIMULATION = {"resamples": 19, "rng": 1}
# These bound the chance of any rejection where all nulls hold, however the tests are related.
SAFE_ADJUSTMENTS = ("holm", "bonferroni", "benjamini-yekutieli")
PROPERTIES = {}


class NothingToCompare(Exception):
    """This example does not try the property."""


@dataclass(frozen=True)
class Property:
    """`check(example, depth)` asserts it. It gets this `share` of a pass's examples."""

    check: Callable
    applies_to: Callable
    share: float


def holds_for(applies_to, share=1):
    def register(check):
        PROPERTIES[check.__name__] = Property(check, applies_to, share)
        return check

    return register


def everything(procedure):
    return True


def tests(procedure):
    return procedure.is_test or procedure.returns(Comparisons)


def those_with_pvalues(procedure):
    return tests(procedure) or procedure.design is PVALUES


def those_with_probabilities(procedure):
    return those_with_pvalues(procedure) or procedure.returns(Interval)


def those_with_data(procedure):
    return any(procedure.parameters[name].kind in DATA_KINDS for name in procedure.inputs)


def _adjusted(example):
    """Its p-values, before and after they are adjusted; none if it adjusts none."""
    result = example.result
    if example.design is PVALUES:
        return example.samples[0], result
    return (
        (result.pvalues, result.adjusted_pvalues) if isinstance(result, Comparisons) else ([], [])
    )


def _assert_refused(example):
    try:
        result = example.result
    except InputError:
        return
    raise AssertionError(f"no InputError, but {result}")


def _contents(result, at):
    """All that a user can read from a result."""
    if not isinstance(result, Result):
        return {"value": plain(result)}
    found = result.to_dict() | plain(read_fields(result, ["values"], at))
    if law := getattr(result, "null_law", None):
        found["lower tail"] = plain(law.cdf(result.null_value))
    return found | {"region": repr(getattr(result, "region", None))}


def under_each_method(example):
    """The example under every method that the procedure has for it."""
    parameters = example.procedure.parameters
    if "method" not in parameters:
        return [example]
    settings = {name: value for name, value in QUICK_SIMULATION.items() if name in parameters}
    every = (example.under(method=word, **settings) for word in parameters["method"].values)
    found = [each for each in every if not each.is_refused_as_input()]
    if not found:
        raise NothingToCompare
    return found


@holds_for(everything)
def agrees_with_its_oracle(example, depth):
    result = example.result
    read_fields(result, ["values"], example.at)  # a curve refuses a point only when it is read
    try:
        right = example.oracle_answer()
    except (ZeroDivisionError, ValueError) as error:
        raise AssertionError(f"an answer where the oracle has none: {result}") from error
    assert right, "the oracle gives no field"
    found = read_fields(result, right, example.at)
    assert found.keys() == right.keys()
    for name, value in right.items():
        is_unproved = isinstance(found[name], Approx) and not found[name].proved
        assert_same(found[name], value, UNPROVED_DIGITS if is_unproved else DIGITS)


@holds_for(those_with_probabilities, share=0.5)
def probabilities_lie_in_0_to_1(example, depth):
    for each in under_each_method(example):
        if each.procedure.returns(Interval):
            assert 0 <= each.result.achieved_level <= 1
        elif each.procedure.is_test:
            assert 0 <= each.result.pvalue <= 1
        for pvalue, adjusted in zip(*_adjusted(each), strict=True):
            assert 0 <= pvalue <= 1 and 0 <= adjusted <= 1
            assert float(pvalue) <= float(adjusted)


@holds_for(lambda procedure: those_with_probabilities(procedure) and procedure.is_symmetric)
def mirror_symmetry(example, depth):
    if "cdf" in example.arguments:
        example = example.under(cdf=example.design.distribution)  # which is symmetric about 0
    examples = [example]
    if example.arguments.get("alternative") == "two-sided":  # which hides a mistaken side
        one_sided = example.under(alternative="greater")
        examples += [] if one_sided.is_refused_as_input() else [one_sided]
    for each in examples:
        for image in images_of(each):
            try:
                assert_mirrored(each, image)
            except AssertionError as error:
                raise AssertionError(f"{image.name}: {image.example}") from error


def _observed(result):
    """The statistic, on the scale of the region."""
    return result.statistic if result.null_law is None else result.null_value


def _stated(region, chance):
    """The p-value that a region of this probability stands for."""
    return min(Fraction(1), 2 * chance) if region.is_doubled else chance


def _exactly(example):
    """By the exact method, given the ties: a law that ignores them promises no size."""
    procedure = example.procedure
    defaults = {
        name: procedure.defaults[name]
        for name, each in procedure.parameters.items()
        if name == "method" or (each.affects, each.needs) == ("exact", "ties")
    }
    example = example.under(**defaults)
    if example.is_refused_as_input():  # a golden case's option, such as ddof, rules it out
        given = example.arguments.keys() & procedure.defaults.keys() - set(procedure.inputs)
        return example.under(**{name: procedure.defaults[name] for name in given})
    return example


def _assert_size(pvalues, chances, slack):
    for alpha in set(pvalues):
        size = sum(chance for pvalue, chance in zip(pvalues, chances) if pvalue <= alpha)
        assert size <= alpha + slack, f"the size at alpha = {alpha} is {size}"


def _assert_regions_hold_their_shares(results, chances):
    for alpha, result in {each.pvalue: each for each in results}.items():
        inside = sum(
            chance for other, chance in zip(results, chances) if _observed(other) in result.region
        )
        assert _stated(result.region, inside) == alpha, f"{result.region} holds {inside}"


@holds_for(lambda procedure: those_with_pvalues(procedure) and procedure.has_exact_law, share=0.4)
def size_is_at_most_alpha(example, depth):
    """At each attained p. A counted region must also hold just the share that its p states.

    The least adjusted p-value of a family is held to the same size.
    """
    example = _exactly(example)
    design, result = example.design, example.result
    if design is not PVALUES and (result.method != "exact" or result.details.get("assumption")):
        # It claims no size, or claims it for normal data, which cannot be listed.
        assert "method" not in example.arguments, "no distribution-free result, though exact"
        return
    outcomes, chances, slack = null_outcomes(example, depth.arrangements)
    promised = []
    if design is not PVALUES:
        # A pair that is ranked alone has a law for each set of values that it may be dealt.
        has_one_law = example.arguments.get("test", "dunn") == "dunn" or len(example.samples) == 2
        for results in zip(*(results_in(each.result) for each in outcomes)):
            promised.append([each.pvalue for each in results])
            _assert_size(promised[-1], chances, slack)
            if has_one_law and not design.distribution:
                _assert_regions_hold_their_shares(results, chances)
    adjust = example.arguments.get("adjust")
    if adjust in SAFE_ADJUSTMENTS or (design is PVALUES and adjust != "none"):  # independent here
        promised.append([min(_adjusted(each)[1]) for each in outcomes])
        _assert_size(promised[-1], chances, slack)
    if all(len(set(pvalues)) == 1 for pvalues in promised):
        raise NothingToCompare


def _chance_of(region, at_most, at_least):
    lower = Fraction(0) if region.at_most is None else at_most(region.at_most)
    upper = Fraction(0) if region.at_least is None else at_least(region.at_least)
    return min(Fraction(1), lower + upper)  # the tails may share their end


@holds_for(tests, share=0.5)
def the_region_is_what_the_pvalue_counts(example, depth):
    for each in under_each_method(example):
        for result in results_in(each.result):
            _assert_region_is_counted(result)


def _assert_region_is_counted(result):
    region, law, continuous = result.region, result.null_law, result.null_distribution
    assert region is not None, f"no region under {result.method}"
    assert (region.at_most, region.at_least) != (None, None)
    if law is not None:
        assert result.null_value in region
    if law is not None and result.method == "exact":
        assert_equal(_stated(region, _chance_of(region, law.cdf, law.at_least)), result.pvalue)
    elif continuous is not None:
        chance = _chance_of(region, continuous.cdf, continuous.sf)
        assert_equal(_stated(region, chance), result.pvalue)


def _with_a_gap(example, chosen, mark):
    """A missing value in one sample; in a paired design, a whole row that has one."""
    samples = example.samples
    for place, sample in enumerate(samples):
        if place == chosen:
            sample.insert(1, mark)
        elif example.design.is_paired:
            sample.insert(1, Fraction(5))
    return example.on(samples)


@holds_for(those_with_data, share=0.4)
def missing_values_are_refused_or_dropped(example, depth):
    whole = _contents(example.result, example.at)
    for chosen, mark in zip(range(len(example.samples)), (math.nan, None, math.nan)):
        if "nan_policy" not in example.procedure.parameters:
            samples = example.samples
            samples[chosen][0] = mark
            _assert_refused(example.on(samples))
            continue
        gapped = _with_a_gap(example, chosen, mark)
        _assert_refused(gapped)
        omitting = gapped.under(nan_policy="omit")
        assert not omitting.is_refused_as_input()
        counted = {"omitted": 1} if isinstance(example.result, Result) else {}
        assert _contents(omitting.result, example.at) == whole | counted


def _as_arrays(example, kind):
    def array(values, is_spread=False):
        is_ragged = len({np.shape(each) for each in values}) > 1
        if is_spread or is_ragged:
            return list(map(array, values))
        return np.array(values, dtype=object).astype(kind)

    arrays = {
        name: array(value, is_spread=name == example.procedure.spread)
        for name, value in example.arguments.items()
        if isinstance(value, list)
    }
    return example.under(**arrays)


@holds_for(those_with_data, share=0.4)
def input_is_left_unchanged(example, depth):
    calls = [_as_arrays(example, kind) for kind in (object, float, int)]
    if "nan_policy" in example.procedure.parameters:
        gapped = _with_a_gap(example, 0, math.nan).under(nan_policy="omit")
        calls += [gapped, _as_arrays(gapped, float)]
    for each in [*calls, example.under(**copy.deepcopy(example.arguments))]:
        data = [value for value in each.arguments.values() if isinstance(value, list | np.ndarray)]
        before = repr(data)
        each.procedure.call(each.arguments)
        assert repr(data) == before


@holds_for(everything, share=0.4)
def the_result_can_be_pickled(example, depth):
    for each in under_each_method(example):
        try:
            copied = pickle.loads(pickle.dumps(each.result))
        except (pickle.PicklingError, AttributeError, TypeError) as error:
            raise AssertionError(f"it cannot be pickled: {error}") from error
        assert type(copied) is type(each.result)
        assert _contents(copied, each.at) == _contents(each.result, each.at)
