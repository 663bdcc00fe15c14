"""Exact order at numpy's speed: filter in floats, and settle only the near-ties exactly."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.errors import UndefinedError
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, largest
from distfree.numbers.sample import Sample, aligned


def comparable(*samples: Sample) -> Array:
    """The pooled samples as keys with the same order, signs and order of magnitudes."""
    if all(not sample.is_integer and not sample.terms for sample in samples):
        keys = np.concatenate([sample.keys for sample in samples])
    elif all(integers.is_short(sample.keys) for sample in samples):
        keys = np.concatenate(aligned(*samples)[0])
    else:
        keys = _signed_places(samples)
    if all(sample.infinite is None for sample in samples):
        return keys
    infinite = np.concatenate(
        [np.zeros(len(each), int) if each.infinite is None else each.infinite for each in samples]
    ).astype(keys.dtype)
    if keys.dtype.kind == "f":
        return np.where(infinite, np.copysign(np.inf, infinite), keys)
    return np.where(infinite != 0, infinite * (largest(keys) + 1), keys)


def _signed_places(samples: tuple[Sample, ...]) -> Array:
    """Each value's sign times the place of its magnitude among the distinct magnitudes."""
    samples = (*samples, Sample(np.zeros(1, dtype=integers.SHORT)))  # zero takes place 0
    estimates = [sample.near() for sample in samples]
    near = np.concatenate([floats for floats, _ in estimates])
    order = np.argsort(np.abs(near))
    rises = np.diff(np.abs(near)[order]) > 2 * max(slack for _, slack in estimates)
    doubtful = np.flatnonzero(np.append(~rises, False) | np.append(False, ~rises))
    sign = np.sign(near).astype(integers.SHORT)
    if doubtful.size:
        members = np.sort(order[doubtful])
        starts = np.cumsum([0, *map(len, samples)])
        parts = np.split(members, np.searchsorted(members, starts[1:-1]))
        taken = (sample.take(part - start) for sample, part, start in zip(samples, parts, starts))
        exact = np.concatenate(aligned(*taken)[0])
        sign[members] = np.sign(exact)
        # Clusters are already in order, so one sort of all their members settles each.
        settled = np.argsort(np.abs(exact), kind="stable")
        order[doubtful] = members[settled]
        rises[doubtful[:-1]] |= np.diff(np.abs(exact)[settled]) != 0
    places = np.empty(len(near), dtype=integers.SHORT)
    places[order] = np.append(0, np.cumsum(rises))
    places *= sign
    return places[:-1]


def signs(sample: Sample) -> Array:
    """-1, 0 or 1 for each value, in linear time."""
    result: Array = np.sign(sample.keys).astype(np.int8)
    if sample.terms:
        doubtful = np.flatnonzero(np.abs(sample.keys) <= sample.slack)
        result[doubtful] = np.sign(sample.take(doubtful).as_integers().keys)
    return result if sample.infinite is None else np.where(sample.infinite, sample.infinite, result)


class Ranking(NamedTuple):
    """Twice each midrank, in input order, and the sizes of the tie groups in rising order."""

    doubled: Array
    ties: Array

    @property
    def is_tied(self) -> bool:
        """Whether any two values are equal."""
        return len(self.ties) < len(self.doubled)

    @property
    def tie_term(self) -> int:
        """The sum of t^3 - t over the tie groups."""
        ties = self.ties[self.ties > 1]
        return exact_dot(ties * ties - 1, ties)

    def places(self) -> Array:
        """Each value's tie group, numbered from 0 upward."""
        table = np.zeros(2 * len(self.doubled) + 1, dtype=integers.SHORT)
        table[2 * np.cumsum(self.ties) - self.ties + 1] = np.arange(len(self.ties))
        found: Array = table[self.doubled]
        return found


def rank(keys: Array) -> Ranking:
    """Midranks: a tie group shares the mean of the positions that it occupies."""
    if not keys.size:
        return Ranking(np.zeros(0, dtype=integers.SHORT), np.zeros(0, dtype=integers.SHORT))
    order = np.argsort(keys)
    ordered = keys[order]
    edges = np.flatnonzero(np.concatenate(([True], ordered[1:] != ordered[:-1], [True])))
    ties = edges[1:] - edges[:-1]
    doubled = np.empty(len(keys), dtype=integers.SHORT)
    doubled[order] = np.repeat(edges[:-1] + edges[1:] + 1, ties)
    return Ranking(doubled, ties)


class OrderedValues:
    """A sample's values in rising order, found by selection when asked for."""

    def __init__(self, sample: Sample) -> None:
        self._sample = sample
        self._keys = comparable(sample)
        self.size = len(sample)

    def __getitem__(self, index: int) -> Fraction | float:
        key = np.partition(self._keys, index)[index]
        return self._sample.value(int(np.argmax(self._keys == key)))


def between(low: Fraction | float, high: Fraction | float, weight: Fraction) -> Fraction | float:
    """(1 - weight) * low + weight * high, where either may be infinite."""
    if weight == 0 or low == high:
        return low
    if isinstance(low, Fraction) and isinstance(high, Fraction):
        return Exact(low + weight * (high - low))
    if isinstance(low, float) and isinstance(high, float):
        raise UndefinedError("the value falls between minus and plus infinity")
    return high if weight == 1 or isinstance(high, float) else low
