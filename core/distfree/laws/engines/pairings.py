"""Statistics of a random pairing of two tied variables, one row of their table at a time.

A state is how much of each column is left. Its polynomial, whose powers are values of the
statistic, is packed into one integer, so that a shift multiplies by a power.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

import numpy as np

from distfree.laws.budget import UNAFFORDABLE, Cost
from distfree.laws.engines.shuffles import log2_orders
from distfree.numbers import integers
from distfree.numbers.integers import Array

Taking: TypeAlias = tuple[tuple[int, int], ...]  # (column, how many) pairs
# What a row adds to the statistic, given its place, what it takes and what is then left.
Gain: TypeAlias = Callable[[int, Taking, Sequence[int]], int]

# Past any of these the cost is far beyond the limit, and is not worked out.
_MOST_STATE_BITS = 60
_MOST_DEGREE = 10**10
_MOST_ORDER_BITS = 500
_MOST_CHOSEN = 30  # the lower index of a binomial coefficient

_MOVE_STEPS = 2500  # to take one row's items from one state
_COLUMN_STEPS = 250  # more for each column of that state
_BYTE_STEPS = 1 / 2  # to shift and add one byte of its polynomial
_COEFFICIENT_STEPS = 300  # to unpack one coefficient at the end
_STATE_BYTES = 400  # besides its polynomial

_SHORT_SUM_STEPS = 80  # to list one sum, in short integers
_LONG_SUM_STEPS = 1200  # the same, in Python integers
_LISTED_STATE_STEPS = 4000  # the numpy calls for one state of one score
_LISTED_STATES = 2000  # the most that are priced for one score
_LISTED_BYTES_PER_STEP = 1 / 4


def width(columns: Sequence[int]) -> int:
    """The bytes for one coefficient."""
    return int(log2_orders(columns) + 1) // 8 + 1


def counted_cost(rows: Sequence[int], columns: Sequence[int], degree: int) -> Cost:
    """The cost of `counted`, if the polynomials reach `degree`."""
    if sum(math.log2(size + 1) for size in columns) > _MOST_STATE_BITS or degree > _MOST_DEGREE:
        return UNAFFORDABLE
    states = np.ones(1)  # by the number of items left
    for size in columns:
        states = np.convolve(states, np.ones(size + 1))
    left = sum(rows)
    moves = 0.0
    held = 1.0
    for size in rows:
        choices = math.comb(left, min(size, left - size, _MOST_CHOSEN))
        moves += float(states[left]) * min(float(states[size]), choices)
        left -= size
        held = max(held, float(states[left]))
    polynomial_bytes = degree * width(columns)
    move_steps = _MOVE_STEPS + len(columns) * _COLUMN_STEPS + polynomial_bytes * _BYTE_STEPS
    return Cost(
        work=moves * move_steps + degree * _COEFFICIENT_STEPS,
        memory=held * (polynomial_bytes + _STATE_BYTES),
    )


def listed_products_cost(first: Array, columns: Sequence[int]) -> Cost:
    """The cost of `listed_products`, where `columns` are the sizes of the second's tie groups."""
    orders = 2 ** min(log2_orders(columns), _MOST_ORDER_BITS)
    sums = orders * len(first) / len(columns)
    listing = sums * (_SHORT_SUM_STEPS if integers.is_short(first) else _LONG_SUM_STEPS)
    states = len(first) * min(orders, _LISTED_STATES)
    return Cost(
        work=listing + states * _LISTED_STATE_STEPS, memory=listing * _LISTED_BYTES_PER_STEP
    )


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
