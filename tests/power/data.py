"""The kinds of data on which a library may be wrong, and the ways to misread them."""

import itertools
import math

import numpy as np

from distfree.catalog.designs import STRATA, TRIALS
from tests.power.questions import mapped


def _has_zeros(question):
    if question.procedure.design.is_differenced:
        return question.ties and question.ties.zeros > 0
    return (question.values == 0).any()


def is_tied(question):
    if question.procedure.design.most == 0:
        return len(set(question.finite)) < len(question.finite)
    return question.ties and question.ties.is_tied


def _lengths_differ_by(question):
    return len(question.samples[0]) - len(question.samples[-1])


DATA = {
    "under ties": is_tied,
    "without ties": lambda question: not is_tied(question),
    "with zeros": _has_zeros,
    "with negative data": lambda question: (question.values < 0).any(),
    "with fractional data": lambda question: (question.finite % 1 != 0).any(),
    "with unsorted data": lambda question: question.samples[0] != sorted(question.samples[0]),
    "in large units": lambda question: question.magnitude > 1e9,
    "in small units": lambda question: 0 < question.magnitude < 1e-9,
    "at a large offset": lambda question: any(
        0 < max(sample) - min(sample) < abs(sample[0]) / 1e6
        for sample in question.samples
        if sample
    ),
    "with an infinity": lambda question: np.isinf(question.values).any(),
    "with a missing value": lambda question: np.isnan(question.values).any(),
    "if the first sample is the longer": lambda question: _lengths_differ_by(question) > 0,
    "if the first sample is the shorter": lambda question: _lengths_differ_by(question) < 0,
}


def _single(value):
    with np.errstate(over="ignore"):
        return float(np.float32(value))


MISREADINGS = {
    "the data are rounded to float32": lambda samples: mapped(_single, samples),
    "the data are rounded to 8 decimals": lambda samples: mapped(lambda v: round(v, 8), samples),
    "the data are cut to whole numbers": lambda samples: mapped(np.trunc, samples),
    "the last value is lost": lambda samples: [sample[:-1] for sample in samples],
    "the samples are swapped": lambda samples: samples[::-1],
    "each sample is sorted first": lambda samples: [sorted(sample) for sample in samples],
    "infinities are taken as 0": lambda samples: mapped(
        lambda v: 0.0 if math.isinf(v) else v, samples
    ),
}


def _transposed(samples):
    return [list(each) for each in zip(*samples)]


def _pooled(samples):
    return [list(itertools.chain(*samples[first::2])) for first in (0, 1)]


def misreadings_of(design):
    """Those of any data, and those that its shape invites."""
    if design is TRIALS:
        return {
            "k counts the failures": lambda samples: [samples[0][::-1]],
            "n is one too many": lambda samples: [[samples[0][0], samples[0][1] + 1]],
            "a success is lost": lambda samples: [[max(samples[0][0] - 1, 0), samples[0][1]]],
            "k and n are rounded to float32": lambda samples: mapped(_single, samples),
        }
    found = dict(MISREADINGS)
    if design is STRATA:
        found["the strata are pooled"] = _pooled
        found["the last stratum is lost"] = lambda samples: samples[:-2]
        found["the strata of y are in reverse order"] = lambda samples: [
            samples[-place if place % 2 else place] for place in range(len(samples))
        ]
    elif design.most is None:
        found["the last sample is lost"] = lambda samples: samples[:-1]
        found["the samples are put in order of size"] = lambda samples: sorted(samples, key=len)
    if design.has_blocks or (design.is_counts and design.layout):
        found["the table is transposed"] = _transposed
    if design.is_counts and design.layout:
        found["the columns are swapped"] = lambda table: [row[::-1] for row in table]
        found["an empty cell counts as 1"] = lambda table: mapped(lambda v: v or 1, table)
        found["only two columns are read"] = lambda table: [row[:2] for row in table]
    return found
