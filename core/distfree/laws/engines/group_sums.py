"""The joint law of several groups' sums, on dense tables.

Scores are integers in rising order, and so are the sizes. The last group's sum follows from the
others', so a table has one axis fewer than there are groups, each counting the excess of a sum
over its least. There is a table for each count of members so far; counts that differ only by
swapping groups of equal size share one.
"""

import itertools
import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from distfree.laws.budget import CELL_BYTES, Cost
from distfree.laws.engines import limbs
from distfree.laws.engines.shuffles import log2_orders
from distfree.numbers import integers
from distfree.numbers.integers import Array

_MOST_CELLS = 1e200  # far past the limit; cut off here, no cost overflows

_UNSHARED = 2  # sharing between equal groups saves this many times less than it might
_CELL_STEPS = 1 / 2  # to add one cell of one limb, for each group
_CARRY_STEPS = 2  # to carry one cell of one limb
_TABLE_STEPS = 3000  # the numpy calls for one table, for each group
_OUTCOME_STEPS = 60  # to turn one cell of the last table into a statistic
_OUTCOME_BYTES = 30

_MOVE_STEPS = 800  # to put a score into one group of one state of the definition
_MOVE_GROUP_STEPS = 200  # more for each group of that state
_STATE_BYTES = 700


def _symmetries(sizes: Sequence[int]) -> int:
    """The number of ways to permute groups of equal size."""
    return math.prod(map(math.factorial, Counter(sizes).values()))


def cells_by_step(scores: Array, sizes: Sequence[int]) -> Array:
    """The cells in all the tables after each score, before any are shared."""
    if not integers.is_short(integers.summable(scores)):
        return np.full(len(scores), _MOST_CELLS)
    prefix = np.append(0, np.cumsum(scores.astype(float)))
    cells = []
    for seen in range(1, len(scores) + 1):
        by_members = np.ones(1)
        for size in sizes[:-1]:
            members = np.arange(min(size, seen) + 1)
            lengths = prefix[seen] - prefix[seen - members] - prefix[members] + 1
            # Rounding in long sums must not leave a table with less than one cell.
            by_members = np.minimum(np.convolve(by_members, np.maximum(lengths, 1)), _MOST_CELLS)
        cells.append(by_members[max(0, seen - sizes[-1]) : seen + 1].sum())
    return np.array(cells)


def counted_cost(cells: Array, sizes: Sequence[int]) -> Cost:
    """The cost of `counted`, given `cells_by_step`."""
    groups = len(sizes)
    outcomes = float(cells[-1])
    rows = limbs.limbs_for(log2_orders(sizes) + 1)
    shared = np.maximum(cells / float(_symmetries(sizes[:-1])) * _UNSHARED, outcomes / groups)
    cell_steps = groups * _CELL_STEPS + (_CARRY_STEPS if rows > 1 else 0)
    adding = float(shared.sum()) * rows * cell_steps
    tables = math.prod(size + 1 for size in sizes)
    return Cost(
        work=adding + tables * groups * _TABLE_STEPS + outcomes * _OUTCOME_STEPS,
        memory=float(shared.max()) * rows * CELL_BYTES + outcomes * _OUTCOME_BYTES,
    )


def plain_cost(cells: Array, sizes: Sequence[int], ties: Sequence[int]) -> Cost:
    """The cost of `plain.group_sums`, given `cells_by_step` and the sizes of the tie groups."""
    groups = len(sizes)
    # The states are also bounded by the ways to deal out each tie group, and by all the orders.
    growth = [math.log((t + groups - 1) / t) for tied in ties for t in range(1, tied + 1)]
    ceiling = min(log2_orders(sizes) * math.log(2), math.log(_MOST_CELLS))
    dealings = np.exp(np.minimum(np.cumsum(growth), ceiling))
    states = np.minimum(cells, dealings) / float(_symmetries(sizes)) + 1
    return Cost(
        work=float(states.sum()) * groups * (_MOVE_STEPS + groups * _MOVE_GROUP_STEPS),
        memory=float(states.max()) * _STATE_BYTES,
    )


def counted(scores: Array, sizes: Sequence[int]) -> tuple[list[Array], Array]:
    """Each group's sum in every reachable outcome, and the number of ways to reach it."""
    *axes, last = sizes
    prefix = [0, *np.cumsum(scores).tolist()]
    rows = limbs.limbs_for(log2_orders(sizes) + 1)
    runs = (
        itertools.combinations_with_replacement(range(size + 1), count)
        for size, count in Counter(axes).items()
    )
    # Fullest first, so that a table is replaced only when no other still needs it.
    states = sorted((sum(parts, ()) for parts in itertools.product(*runs)), key=sum, reverse=True)
    tables = {states[-1]: limbs.zeros(rows, *[1] * len(axes))}
    tables[states[-1]][0] = 1
    for seen in range(1, len(scores) + 1):
        for state in states:
            if sum(state) > seen:
                continue
            sources = [(tables.pop(state), [0] * len(axes))] if state in tables else []
            if seen - sum(state) > last:
                continue
            for axis, members in enumerate(state):
                before = list(state)
                before[axis] -= 1
                order = sorted(range(len(axes)), key=lambda each: (axes[each], before[each]))
                if (table := tables.get(tuple(before[each] for each in order))) is not None:
                    starts = [0] * len(axes)
                    starts[axis] = int(scores[seen - 1] - scores[members - 1])
                    back = (order.index(each) + 1 for each in range(len(axes)))
                    sources.append((table.transpose(0, *back), starts))
            shape = (prefix[seen] - prefix[seen - count] - prefix[count] + 1 for count in state)
            tables[state] = grown = limbs.zeros(rows, *shape)
            for table, starts in sources:
                spans = (slice(start, start + span) for start, span in zip(starts, table.shape[1:]))
                grown[(slice(None), *spans)] += table
            limbs.carry(grown)
    final = tables[tuple(axes)]
    is_reached = final.any(axis=0)
    sums = [excess + prefix[size] for excess, size in zip(np.nonzero(is_reached), axes)]
    ways = limbs.joined(final[:, is_reached])
    return [*sums, prefix[-1] - np.sum(sums, axis=0)], ways
