"""What counts as a tie, in each shape of data."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.numbers.integers import Array
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import subtract
from distfree.numbers.sample import Sample


class Ties(NamedTuple):
    """Whether values that are ranked together are equal, and how many differences are 0."""

    is_tied: bool
    zeros: int = 0


def _repeats(keys: Array) -> bool:
    return rank(keys).is_tied


def ties_of_magnitudes(samples: Sequence[Sample], mu: Fraction) -> Ties:
    second = samples[1] if len(samples) == 2 else None
    keys = comparable(subtract(samples[0], second, mu, "float64"))
    return Ties(_repeats(np.abs(keys[keys != 0])), int((keys == 0).sum()))


def pooled_ties(samples: Sequence[Sample], mu: Fraction) -> Ties:
    first = subtract(samples[0], None, mu, "float64")
    others = (subtract(sample, None, Fraction(0), "float64") for sample in samples[1:])
    return Ties(_repeats(comparable(first, *others)))


def ties_of_either(samples: Sequence[Sample], mu: Fraction) -> Ties:
    return (ties_of_magnitudes if len(samples) == 1 else pooled_ties)(samples, mu)


def ties_within_samples(samples: Sequence[Sample], mu: Fraction) -> Ties:
    return Ties(any(_repeats(comparable(sample)) for sample in samples))


def ties_within_rows(samples: Sequence[Sample], mu: Fraction) -> Ties:
    ordered = np.sort(comparable(*samples).reshape(len(samples), -1), axis=0)
    return Ties(bool((ordered[1:] == ordered[:-1]).any()))


def ties_within_strata(samples: Sequence[Sample], mu: Fraction) -> Ties:
    return Ties(any(_repeats(comparable(x, y)) for x, y in zip(samples[0::2], samples[1::2])))


def no_ties(samples: Sequence[Sample], mu: Fraction) -> Ties:
    return Ties(False)
