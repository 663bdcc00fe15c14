"""The joint law of the treatments' sums, when each block's scores fall in a random order.

A state is the sums so far, in rising order: the blocks to come treat all treatments alike, so
states that differ only in order are merged. A *move* adds one order of a block to one state.
"""

import math

import numpy as np

from distfree.laws.budget import LIMIT, UNAFFORDABLE, Cost
from distfree.laws.patterns import Patterns, distinct_orders, log_orders
from distfree.numbers import integers
from distfree.numbers.integers import Array

# Past any of these a size is far beyond the limit, and is not worked out.
_MOST_BLOCKS = 3000
_MOST_LOG_ORDERS = 25
_MOST_STATES = 1e11
_LONGEST_SERIES = 1_000_000
_CELLS_AT_ONCE = 5_000_000  # sums that are held before their states are merged

_STATE_MOVE_STEPS = 50  # to make one move, and to merge its state with the others
_SUM_STEPS = 16  # more for each treatment
_LONG_COUNT_STEPS = 50  # more if the counts are Python integers
_COUNT_BIT_STEPS = 1 / 8  # and for each of their bits
_BLOCK_STEPS = 1e5  # the numpy calls for one block
_MERGING_BYTES = 40  # for each sum that is held
_LONG_COUNT_BYTES = 100  # for each state, besides the bits of its count


def _schedule(patterns: Patterns) -> tuple[Array, Array]:
    """Each block, and the log of its orders. Those with most go first, while states are few."""
    logs = log_orders(patterns.rows)
    by_orders = np.argsort(-logs.round(6), kind="stable")
    places = np.repeat(by_orders, patterns.counts[by_orders])
    return patterns.rows[places], logs[places]


def _partitions(total: int, parts: int, largest: int) -> float:
    """The rising lists of `parts` numbers from 0 to `largest` with this total.

    It is a coefficient of Gauss's binomial, the product of (1 - q^(largest + i)) / (1 - q^i).
    One that is too large to work out is infinite.
    """
    total = min(total, parts * largest - total)
    if total > _LONGEST_SERIES:
        return math.inf
    parts, largest = sorted((parts, largest))
    series = np.zeros(total + 1)
    series[0] = 1
    for i in range(1, min(parts, total) + 1):
        series[largest + i :] -= series[: max(total + 1 - largest - i, 0)].copy()
        padded = np.append(series, np.zeros(-len(series) % i))
        series = padded.reshape(-1, i).cumsum(axis=0).ravel()[: total + 1]
        if series.max() > _MOST_STATES:  # the count only grows from here
            return math.inf
    return float(series[total])


def counted_cost(patterns: Patterns) -> Cost:
    """The cost of `counted`."""
    if patterns.blocks > _MOST_BLOCKS:
        return UNAFFORDABLE
    blocks, logs = _schedule(patterns)
    k = patterns.width
    states, bits, work, most_orders = 1.0, 0.0, 0.0, 0.0
    sums, lattice = blocks[0], int(np.gcd.reduce(blocks[0]))
    for block, log in zip(blocks[1:], logs[1:].tolist()):
        if log > _MOST_LOG_ORDERS:
            return UNAFFORDABLE
        orders = math.exp(log)
        most_orders = max(most_orders, orders)
        bits += log / math.log(2)
        steps = _STATE_MOVE_STEPS + k * _SUM_STEPS
        if not integers.fits_bits(bits):
            steps += _LONG_COUNT_STEPS + bits * _COUNT_BIT_STEPS
        work += states * orders * steps + _BLOCK_STEPS
        if work > LIMIT:
            return UNAFFORDABLE
        sums, lattice = sums + block, math.gcd(lattice, int(np.gcd.reduce(block)))
        room = _partitions(int(sums.sum()) // lattice, k, int(sums[-1]) // lattice)
        states = min(states * orders, room)
    held = (states + most_orders) * k + _CELLS_AT_ONCE
    return Cost(work=work, memory=held * _MERGING_BYTES + states * (_LONG_COUNT_BYTES + bits / 2))


def _merged(states: Array, ways: Array) -> tuple[Array, Array]:
    """Each distinct state once, with all the ways to it."""
    order = np.lexsort(states.T[1:])  # the least sum follows from the rest
    states = states.take(order, axis=0)
    starts = np.flatnonzero(np.append(True, (states[1:] != states[:-1]).any(axis=1)))
    return states[starts], np.add.reduceat(ways[order], starts)


def counted(patterns: Patterns) -> tuple[Array, Array]:
    """The rising sums of every outcome, one to a row, and the number of ways to reach each."""
    # Narrow integers are sorted quickest.
    blocks = _schedule(patterns)[0].astype(np.min_scalar_type(patterns.aligned_sums()[-1]))
    states, ways = blocks[:1], np.ones(1, dtype=integers.SHORT)
    total = 1
    for block in blocks[1:]:
        orders = distinct_orders(block)
        total *= len(orders)
        ways = ways.astype(integers.kind_for(total), copy=False)
        following, following_ways = states[:0], ways[:0]
        start = 0
        while start < len(states):
            stop = start + max(_CELLS_AT_ONCE, following.size) // orders.size + 1
            moved = np.sort((states[start:stop, None] + orders).reshape(-1, len(block)), axis=1)
            following, following_ways = _merged(
                np.concatenate([following, moved]),
                np.concatenate([following_ways, np.repeat(ways[start:stop], len(orders))]),
            )
            start = stop
        states, ways = following, following_ways
    return states.astype(integers.SHORT), ways
