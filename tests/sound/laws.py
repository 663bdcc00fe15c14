"""Discrete laws in doubles, as values with their masses, and the p-values that come from them."""

import functools
import itertools
import math
from typing import NamedTuple

import numpy as np

from tests.sound import parts
from tests.sound.parts import ROUND_OFF, only_if, sided

MOST_LISTED = 100_000  # arrangements
EQUALLY_LIKELY = 1e-10  # probabilities this close, for their size, are taken as equal


class Law(NamedTuple):
    values: np.ndarray
    masses: np.ndarray


def listed_law(values):
    return Law(values, np.full(len(values), 1 / len(values)))


def drawn_law(drawn, observed):
    """The observed value counts as one more draw."""
    return listed_law(np.append(drawn, observed))


def arranged_law(values, observed, method):
    """From the statistics of `allocations`."""
    return drawn_law(values, observed) if method == "monte-carlo" else listed_law(values)


def merged(law):
    _, first, places = np.unique(law.values.round(9), return_index=True, return_inverse=True)
    return Law(law.values[first], np.bincount(places, law.masses))


def law_of_sum(laws):
    total = Law(np.zeros(1), np.ones(1))
    for law in laws:
        only_if(len(total.values) * len(law.values) <= 10 * MOST_LISTED)
        values = np.add.outer(total.values, law.values).ravel()
        total = merged(Law(values, np.outer(total.masses, law.masses).ravel()))
    return total


def law_of_subset(scores, size):
    """Of the sum of so many of the scores."""
    steps = 4 * (scores - scores.min())
    if (steps % 1).any():
        return listed_law(scores[allocations((size, len(scores) - size))[:, :size]].sum(axis=1))
    unit = math.gcd(*steps.astype(int)) or 1
    only_if(len(scores) * size * steps.sum() / unit <= 3e7)
    masses = parts.subset_sum_law([round(step / unit) + 1 for step in steps], size)
    (places,) = masses.nonzero()
    return Law((places - size) * unit / 4 + size * scores.min(), masses[places])


def unimodal_masses(ratios):
    """From each mass over the one before it. Working outward from the mode, none overflows."""
    mode = np.sum(ratios > 1)
    masses = np.concatenate(
        [np.cumprod(1 / ratios[:mode][::-1])[::-1], [1], ratios[mode:].cumprod()]
    )
    return masses / masses.sum()


@functools.lru_cache(maxsize=8)
def _all_allocations(sizes):
    total = sum(sizes)
    if len(sizes) == 1:
        return np.arange(total)[None]
    chosen = np.array(list(itertools.combinations(range(total), sizes[0])), dtype=int)
    is_left = np.ones((len(chosen), total), dtype=bool)
    np.put_along_axis(is_left, chosen, False, axis=1)
    others = is_left.nonzero()[1].reshape(len(chosen), -1)[:, _all_allocations(sizes[1:])]
    firsts = np.repeat(chosen[:, None], others.shape[1], axis=1)
    return np.concatenate([firsts, others], axis=2).reshape(-1, total)


def allocations(sizes, method="exact", resamples=None):
    """Rows of places, the first group's first: every way to deal them, or random ones."""
    if method == "monte-carlo":
        return parts.shuffles(np.arange(sum(sizes)), resamples)
    only_if(sum(sizes) <= 100)
    only_if(math.factorial(sum(sizes)) <= MOST_LISTED * math.prod(map(math.factorial, sizes)))
    return _all_allocations(tuple(size for size in sizes if size))


def upper_tail(law, observed):
    slack = ROUND_OFF * np.abs(law.values).max()
    return min(1.0, law.masses[law.values >= observed - slack].sum())


def no_likelier(masses, observed):
    return min(1.0, masses[masses <= observed * (1 + EQUALLY_LIKELY)].sum())


def law_pvalue(law, observed, mean, alternative, two_sided):
    if alternative == "two-sided" and two_sided == "distance":
        return upper_tail(Law(np.abs(law.values - mean), law.masses), abs(observed - mean))
    less = upper_tail(Law(-law.values, law.masses), -observed)
    return sided(less, upper_tail(law, observed), alternative)


def normal_form(statistic, mean, variance, alternative, correction=0):
    gap = statistic - mean
    pvalue = parts.normal_pvalue(gap, variance, alternative, correction)
    toward_zero = math.copysign(max(abs(gap) - correction, 0), gap)
    moved = {"less": gap + correction, "greater": gap - correction}.get(alternative, toward_zero)
    found = {"statistic": statistic, "pvalue": pvalue, "null_mean": mean, "null_variance": variance}
    return found | ({"z": moved / math.sqrt(variance)} if variance else {})


def tie_sizes(values):
    return np.unique(values, return_counts=True)[1].astype(float)


def squares(values):
    """About their mean."""
    return math.fsum(parts.centred(values) ** 2)
