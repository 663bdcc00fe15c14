"""How far the law of a sum of scores is from normal: its cumulants, lumps and rare jumps."""

import functools
import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from distfree.numbers import integers
from distfree.numbers.integers import Array

# How many factors of a product fall on each distinct index.
Multiplicities: TypeAlias = tuple[int, ...]
_HIGHEST_MOMENT = 6


@dataclass(frozen=True, kw_only=True)
class Shape:
    """The cumulants of a standardized sum. Lengths are in its standard deviations."""

    skewness: float
    kurtosis: float
    fifth: float
    sixth: float
    grain: float  # the widest gap between its lumps
    # The most that one rare meeting of two scores adds, and the chance of that meeting.
    jump: float = 0
    jump_chance: float = 0
    kurtosis_error: float = 0


def as_doubles(scores: Array, unit: int) -> Array:
    """scores / unit, for integers of any length."""
    return np.asarray(integers.holding(unit, scores)[0] / unit, dtype=float)


def standardized(scores: Array) -> Array:
    """Integers that are not all equal, as doubles with sum 0 and sum of squares 1."""
    raised = integers.above_least(scores)
    doubles = as_doubles(raised, integers.largest(raised))
    doubles -= doubles.mean()
    return doubles / math.sqrt(doubles @ doubles)


def _power_sums_by_row(values: Array) -> list[Array]:
    power = np.ones(values.shape)
    sums = []
    for _ in range(_HIGHEST_MOMENT + 1):
        sums.append(power.sum(axis=-1))
        power *= values
    return sums


def power_sums(values: Array) -> list[float]:
    """The sum of each power of the values, from the 0th to the 6th."""
    return list(map(float, _power_sums_by_row(values)))


def widest_gap(changes: Array) -> float:
    """Of independent changes to a sum, the largest that the smaller ones together cannot blur.

    On a lattice this is a step or more. So it is where scores only nearly lie on one, or where
    one score outweighs the rest.
    """
    sizes = np.sort(np.abs(changes[changes != 0]))
    squares = sizes * sizes
    is_sharp = np.cumsum(squares) - squares <= squares
    return float(sizes[is_sharp].max()) if sizes.size else math.inf


def swap_grain(first: Array, second: Array) -> float:
    """The grain of a sum of products of standardized scores, from disjoint swaps of partners."""
    generator = np.random.default_rng(0)
    swaps = len(first) // 2
    changes = np.full(swaps, math.sqrt(len(first) - 1))
    for scores in (first, second):
        mixed = generator.permutation(scores)
        changes *= mixed[:swaps] - mixed[-swaps:]
    return widest_gap(changes)


def of_signs(scores: Array) -> Shape:
    """The shape of a sum of positive scores with random signs."""
    doubles = as_doubles(scores, integers.largest(scores))
    doubles /= math.sqrt(doubles @ doubles)
    sums = power_sums(doubles)
    # The fourth and sixth cumulants of one sign are -2 and 16.
    return Shape(
        skewness=0,
        kurtosis=-2 * sums[4],
        fifth=0,
        sixth=16 * sums[6],
        grain=widest_gap(2 * doubles),
    )


def _joined(pattern: Multiplicities, factors: int) -> Iterator[Multiplicities]:
    """Each way to put further factors on one of the pattern's indices."""
    for place, count in enumerate(pattern):
        yield tuple(sorted((*pattern[:place], count + factors, *pattern[place + 1 :])))


@functools.cache
def _patterns(power: int) -> Counter[Multiplicities]:
    """The patterns in this power of a sum, and in how many ways each arises."""
    if power == 0:
        return Counter({(): 1})
    found = Counter[Multiplicities]()
    for pattern, ways in _patterns(power - 1).items():
        for grown in ((1, *pattern), *_joined(pattern, 1)):
            found[grown] += ways
    return found


def _sums_over_distinct_indices(scores: Array) -> Callable[[Multiplicities], Array]:
    """For the pattern (1, 2), the sum of scores[i] * scores[j]^2 over i != j; and so on."""
    sums = _power_sums_by_row(scores)

    @functools.cache
    def distinct(pattern: Multiplicities) -> Array:
        *rest, last = pattern
        if not rest:
            return sums[last]
        overlaps = sum(map(distinct, _joined(tuple(rest), last)))
        return np.asarray(sums[last] * distinct(tuple(rest)) - overlaps)

    return distinct


def pairing_cumulants(first: Array, second: Array) -> list[Array]:
    """The third to sixth cumulants of a standardized sum of products over a random pairing.

    The scores are standardized. If `second` has several rows, so has each cumulant.
    """
    n = len(first)
    of_first, of_second = map(_sums_over_distinct_indices, (first, second))

    def moment(power: int) -> Array:
        terms = (
            ways * of_first(pattern) * of_second(pattern) / float(math.perm(n, len(pattern)))
            for pattern, ways in _patterns(power).items()
            if len(pattern) <= n
        )
        return np.asarray(sum(terms) * math.sqrt(n - 1) ** power)

    third, fourth, fifth, sixth = map(moment, (3, 4, 5, 6))
    return [third, fourth - 3, fifth - 10 * third, sixth - 15 * fourth - 10 * third**2 + 30]


def of_pairing(first_scores: Array, second_scores: Array) -> Shape:
    """The shape of a sum of products over a random pairing. The moments are exact."""
    first, second = standardized(first_scores), standardized(second_scores)
    n = len(first)
    skewness, kurtosis, fifth, sixth = map(float, pairing_cumulants(first, second))
    return Shape(
        skewness=skewness,
        kurtosis=kurtosis,
        fifth=fifth,
        sixth=sixth,
        grain=swap_grain(first, second),
        jump=float(np.abs(first).max() * np.abs(second).max()) * math.sqrt(n - 1),
        jump_chance=1 / n,
    )


def membership(size: int, total: int) -> Array:
    """1 for each member of a group, and 0 for the rest. Paired with scores, it sums a subset."""
    return (np.arange(total) < size).astype(integers.SHORT)
