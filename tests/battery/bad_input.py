"""Calls with one bad argument. Each must end in a result or a DistfreeError."""

import math

import numpy as np

from distfree import DistfreeError
from distfree.catalog.designs import TRIALS
from tests.battery.properties import QUICK_SIMULATION
from tests.battery.subjects import DATA_KINDS
from tests.fuzz.running import alarm

NO_SAMPLES = ([], "123", 7, ["a", "b", "c"], [{}, {}, {}], {"a": 1}, np.zeros((2, 2, 2)))
NO_OPTIONS = ("no-such-word", "", ["exact"], {}, object(), np.array([1, 2]), 1j, b"1")
NO_COUNTS = (None, math.nan, math.inf, -1, 1.5, [1], "many", 1j)
ODD_OPTIONS = (None, True, 0, -1, 1.5, math.nan, math.inf, -math.inf)


def _odd_samples(sample):
    """Some procedures have an answer for these."""
    rest = list(sample[1:])
    yield from (None, rest, sample[:1], [sample[0]] * len(sample), [0] * len(sample))
    yield from ([[value, value] for value in sample], np.ones((len(sample), 2)), [[1, 2], *rest])
    yield from ([value, *rest] for value in (None, math.nan, math.inf, -math.inf, -1.5))
    yield from ([math.nan] * len(sample), [math.inf] * len(sample))
    yield [math.inf, -math.inf, *rest[1:]]


def _spoiled(example, argument):
    """The changes to try, each with whether it must be refused."""
    name, given = argument.name, example.arguments.get(argument.name)
    if name == example.procedure.spread:
        yield from (({name: fewer}, True) for fewer in ([], given[: example.design.least - 1]))
        yield from (({name: [bad, *given[1:]]}, True) for bad in NO_SAMPLES)
        yield from (({name: [*given[:-1], odd]}, False) for odd in _odd_samples(given[-1]))
        yield from (({name: [odd] * len(given)}, False) for odd in _odd_samples(given[0]))
    elif argument.kind in DATA_KINDS:
        # Labels may be text, and a table has more dimensions: only drawn data are sure to be plain.
        is_plain = example.design.least > 0
        yield from (({name: bad}, is_plain) for bad in NO_SAMPLES)
        yield from (({name: odd}, False) for odd in _odd_samples(given or example.samples[0]))
        if example.design.layout:  # it lists samples, or rows
            yield from (({name: [*given[:-1], bad]}, True) for bad in NO_SAMPLES)
            yield from (({name: [*given[:-1], odd]}, False) for odd in _odd_samples(given[-1]))
    elif example.design.layout and name in example.design.layout.inputs:
        yield from (({name: bad}, True) for bad in NO_COUNTS)
        yield from (({name: odd}, False) for odd in (*NO_OPTIONS, *ODD_OPTIONS))
    else:
        must_refuse = argument.kind in ("choice", "flag") and argument.role != "setting"
        yield from (({name: bad}, must_refuse) for bad in NO_OPTIONS)
        yield from (({name: odd}, False) for odd in ODD_OPTIONS)


def _attempts(example):
    procedure = example.procedure
    for argument in procedure.parameters.values():
        start = example
        if argument.role == "setting" and "rng" in procedure.parameters:  # a simulation reads all
            start = example.under(method="monte-carlo", **QUICK_SIMULATION)
        for changes, must_refuse in _spoiled(example, argument):
            yield start.under(**changes), changes, must_refuse
    if procedure.design.least > 0 and not procedure.spread and procedure.design is not TRIALS:
        for odd in _odd_samples(example.samples[0]):
            changes = procedure.named([odd] * len(example.samples))
            yield example.under(**changes), changes, False


def faults(example):
    """What went wrong, in each call that ends otherwise."""
    _ = example.result  # or every call below would be refused for another reason
    found = []
    for attempt, changes, must_refuse in _attempts(example):
        try:
            with alarm():
                str(attempt.result)
        except DistfreeError:
            continue
        except Exception as error:
            found.append(f"{changes}: {error!r}")
        else:
            if must_refuse:
                found.append(f"{changes}: accepted")
    return found
