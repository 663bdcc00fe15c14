"""A trial is a call and its oracle. A fuzzer makes trials for a public name."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from distfree.catalog.procedure import PROCEDURES
from tests.fuzz.judging import UNDERFLOW, Between, Near, mp, real
from tests.fuzz.spelling import call

FUZZERS = {}
SIGMAS = 6  # a right simulation strays further about once in 10^9 trials


@dataclass(frozen=True)
class Trial:
    """`oracle()` gives the right value, or the class of the error that the call must raise.

    It raises ZeroDivisionError or ValueError where there is no answer, so that a refusal is due.
    """

    call: str
    oracle: Callable


@dataclass(frozen=True)
class Fuzzer:
    """`make(draw, name)` yields trials. The quick run calls it `rounds` times."""

    make: Callable
    rounds: int


def fuzzes(*names, rounds):
    def register(make):
        FUZZERS.update(dict.fromkeys(names, Fuzzer(make, rounds)))
        return make

    return register


def sampling_range(probability, draws, factor=1):
    """Where `factor` times a simulated share lies. The last term covers rare events."""
    share = real(probability) / factor
    margin = SIGMAS * mp.sqrt(share * (1 - share) / draws) + mp.mpf(2 * SIGMAS) / draws
    return Between(factor * (share - margin), factor * (share + margin))


def with_test_fields(answer, options):
    """Add what follows from the p-value and the method."""
    pvalue, method = answer["pvalue"], options.get("method")
    if method != "monte-carlo":
        # Below a Decimal's range p is given as 0 with a bound, and so has no logarithm.
        is_known = not isinstance(pvalue, Between) and not 0 < real(pvalue) <= UNDERFLOW
        logarithm = {"log10_pvalue": Near(mp.log10(real(pvalue)), 1)} if is_known else {}
        return answer | logarithm | ({"method": method} if method else {})
    draws = options["resamples"]
    is_doubled = (options.get("alternative"), options.get("two_sided")) == ("two-sided", "double")
    factor = 2 if is_doubled else 1
    return answer | {
        "method": method,
        "pvalue": sampling_range(pvalue, draws, factor),
        "standard_error": Between(0, factor * 0.501 / math.sqrt(draws)),
        "seed": options["rng"],
    }


def _with_gap(draw, samples, is_paired):
    """The samples with one missing value, and its partner if it has one."""
    gapped, chosen = [list(sample) for sample in samples], draw.randrange(len(samples))
    position = draw.randint(0, len(samples[chosen]))
    for index, sample in enumerate(gapped):
        if index == chosen:
            sample.insert(position, math.nan)
        elif is_paired:
            sample.insert(position, Fraction(1))
    return gapped


def _as_categories(draw, samples):
    """Each value's place among the distinct ones, and words for the places, in a random order."""
    places = {value: place for place, value in enumerate(sorted(set().union(*samples)))}
    words = [str(word) for word in draw.sample(range(2 * len(places) + 9), len(places) + 1)]
    return [[Fraction(places[value]) for value in sample] for sample in samples], words


def procedure_trial(draw, name, oracles, samples, options, *, paired=False, ordinal=False):
    """A call that gives a result, whose fields are those of all the `oracles` together."""
    layout = PROCEDURES[name].design.layout if name in PROCEDURES else None
    packed = layout.packed if layout else tuple
    omitted = int(draw.chance(0.08))
    if omitted:
        gapped = _with_gap(draw, samples, paired)
        text = call(draw, name, *packed(gapped), **options, nan_policy="omit")
    elif ordinal and draw.chance(0.1):
        samples, order = _as_categories(draw, samples)
        words = [[order[int(place)] for place in sample] for sample in samples]
        text = call(draw, name, *packed(words), **options, order=order)
    else:
        text = call(draw, name, *packed(samples), **options)

    def oracle():
        method = "asymptotic" if options.get("method") == "asymptotic" else "exact"
        answer = {"omitted": omitted}
        for each in oracles:
            answer |= each(*packed(samples), **{**options, "method": method})
        return with_test_fields(answer, options) if "pvalue" in answer else answer

    return Trial(text, oracle)


def value_trial(draw, name, oracle, *arguments, **options):
    """A call that gives a number or a list."""

    def value():
        answer = oracle(*arguments, **options)
        return answer["value"] if "value" in answer else answer["values"]

    return Trial(call(draw, name, *arguments, **options), value)
