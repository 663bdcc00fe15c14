"""Statistics of a random pairing of two tied variables, one row of their table at a time.

A state is how much of each column is left. Its polynomial, whose powers are values of the
statistic, is packed into one integer, so that a shift multiplies by a power.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

import numpy as np

from distfree.laws.engines.shuffles import log2_orders
from distfree.numbers.sample import Array

Taking: TypeAlias = tuple[tuple[int, int], ...]  # (column, how many) pairs
# What a row adds to the statistic, given its place, what it takes and what is then left.
Gain: TypeAlias = Callable[[int, Taking, Sequence[int]], int]


def width(columns: Sequence[int]) -> int:
    """The bytes for one coefficient."""
    return int(log2_orders(columns) + 1) // 8 + 1


def cost(rows: Sequence[int], columns: Sequence[int], degree: int) -> tuple[float, float]:
    """Work and bytes for `counted`, if the polynomials reach `degree`."""
    if sum(rows) > 20_000 or sum(math.log2(size + 1) for size in columns) > 60 or degree > 10**10:
        return math.inf, math.inf
    states = np.ones(1)
    for size in columns:
        states = np.convolve(states, np.ones(size + 1))
    left, moves, held = sum(rows), 0.0, 1.0
    for size in rows:
        moves += states[left] * min(
            float(states[size]), math.comb(left, min(size, left - size, 30))
        )
        left -= size
        held = max(held, states[left])
    size = degree * width(columns)
    return moves * (2500 + 250 * len(columns) + size / 2) + 300 * degree, held * (size + 400)


def _takings(left: Sequence[int], size: int, start: int) -> Iterator[tuple[Taking, int]]:
    """The ways to take `size` items from column `start` on, each with its number of orders."""
    if size == 0:
        yield (), 1
        return
    beyond = sum(left[start:])
    for column in range(start, len(left)):
        beyond -= left[column]
        for count in range(max(1, size - beyond), min(size, left[column]) + 1):
            for rest, orders in _takings(left, size - count, column + 1):
                yield ((column, count), *rest), orders * math.comb(size, count)


def listed_products(first: Array, second: Array) -> Array:
    """The sum of first[i] * second[j] for each distinct order of `second`: for irregular scores."""
    levels, columns = (each.tolist() for each in np.unique(second, return_counts=True))
    sums = {tuple(columns): np.zeros(1, dtype=first.dtype)}
    for score in first.tolist():
        parts: defaultdict[tuple[int, ...], list[Array]] = defaultdict(list)
        while sums:
            state, totals = sums.popitem()
            for column in np.flatnonzero(state).tolist():
                left = (*state[:column], state[column] - 1, *state[column + 1 :])
                parts[left].append(totals + score * levels[column])
        sums = {left: np.concatenate(parts.pop(left)) for left in list(parts)}
    return sums.popitem()[1]


def counted(rows: Sequence[int], columns: Sequence[int], gain: Gain) -> int:
    """The packed polynomial that counts the distinct orders of the columns' items by gain."""
    bits = 8 * width(columns)
    polynomials = {tuple(columns): 1}
    for place, size in enumerate(rows):
        following: defaultdict[tuple[int, ...], int] = defaultdict(int)
        while polynomials:
            state, polynomial = polynomials.popitem()
            for taking, orders in _takings(state, size, 0):
                left = list(state)
                for column, count in taking:
                    left[column] -= count
                weighted = polynomial if orders == 1 else polynomial * orders
                following[tuple(left)] += weighted << bits * gain(place, taking, left)
        polynomials = following
    return polynomials.popitem()[1]
