"""What the procedures in doubles share: reading, ranks, counted laws and random numbers."""

import math
import random

import numpy as np

from tests.sound.special import normal_upper

ROUND_OFF = 1e-12  # statistics this close, for their scale, are taken as equal
random_numbers = np.random.Generator(np.random.Philox(random.Random("plain").getrandbits(64)))


def only_if(condition):
    if not condition:
        raise NotImplementedError("too large, or not offered")


def read(nan_policy, *samples, is_paired=False):
    arrays = [np.array(sample, dtype=float) for sample in samples if sample is not None]
    missing = [np.isnan(array) for array in arrays]
    if nan_policy != "omit" and any(each.any() for each in missing):
        raise ValueError("a value is missing")
    if is_paired:
        missing = [np.any(missing, axis=0)] * len(arrays)
    return [array[~gone] for array, gone in zip(arrays, missing)]


def differences(x, y, mu, nan_policy):
    first, *second = read(nan_policy, x, y, is_paired=True)
    return (first - second[0] if second else first) - mu


def midranks(values):
    ordered = np.sort(values)
    return (ordered.searchsorted(values) + ordered.searchsorted(values, "right") + 1) / 2


def average(values):
    return math.fsum(values) / len(values)


def centred(values):
    """In two passes, so that a large offset costs no digits."""
    shifted = values - values[0]
    return shifted - average(shifted)


def variance(values):
    return math.fsum(centred(values) ** 2) / (len(values) - 1)


def sided(less, greater, alternative):
    return {"less": less, "greater": greater}.get(alternative, min(1, 2 * min(less, greater)))


def normal_pvalue(gap, spread, alternative, correction=0):
    if spread == 0:
        return 1.0
    less, greater = (normal_upper((each - correction) / math.sqrt(spread)) for each in (-gap, gap))
    return sided(less, greater, alternative)


def sign_flip_law(scores):
    """The masses of 0, 1, 2, ... as the sum of a random subset of whole scores."""
    masses = np.zeros(sum(scores) + 1)
    masses[0] = 1
    for score in scores:
        masses[score:] += masses[:-score].copy()
        masses /= 2
    return masses


def subset_sum_law(scores, size):
    """The same for a subset of a given size."""
    ways = np.zeros((size + 1, sum(scores) + 1))
    ways[0, 0] = 1
    for score in scores:
        ways[1:, score:] += ways[:-1, :-score].copy()
    return ways[size] / ways[size].sum()


def counted_pvalue(masses, observed, alternative):
    return sided(masses[: observed + 1].sum(), masses[observed:].sum(), alternative)


def listed_pvalue(statistics, observed, alternative, is_drawn, scale=None):
    """From every arrangement's statistic, or from random ones beside the observed."""
    slack = ROUND_OFF * (np.abs(statistics).max() if scale is None else scale)
    extra = 1 if is_drawn else 0
    counts = (np.sum(statistics <= observed + slack), np.sum(statistics >= observed - slack))
    less, greater = ((count + extra) / (len(statistics) + extra) for count in counts)
    return sided(less, greater, alternative)


def shuffles(values, resamples):
    only_if(resamples * len(values) <= 5e6)
    return random_numbers.permuted(np.tile(values, (resamples, 1)), axis=1)


def coin_tosses(n, resamples):
    only_if(resamples * n <= 5e6)
    return random_numbers.integers(0, 2, (resamples, n))
