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

from distfree.laws.engines import limbs
from distfree.laws.engines.shuffles import log2_orders
from distfree.numbers import integers
from distfree.numbers.sample import Array


def symmetries(sizes: Sequence[int]) -> float:
    """The number of ways to permute groups of equal size."""
    return math.exp(min(sum(math.lgamma(count + 1) for count in Counter(sizes).values()), 600))


def cells_by_step(scores: Array, sizes: Sequence[int]) -> Array:
    """The cells in all the tables after each score, before any are shared."""
    if not integers.is_short(integers.summable(scores)):
        return np.full(len(scores), np.inf)
    prefix, cells = np.append(0, np.cumsum(scores.astype(float))), []
    with np.errstate(over="ignore", invalid="ignore"):
        for seen in range(1, len(scores) + 1):
            by_members = np.ones(1)
            for size in sizes[:-1]:
                members = np.arange(min(size, seen) + 1)
                lengths = prefix[seen] - prefix[seen - members] - prefix[members] + 1
                by_members = np.convolve(by_members, lengths)
            cells.append(by_members[max(0, seen - sizes[-1]) : seen + 1].sum())
    return np.nan_to_num(cells, nan=np.inf, posinf=np.inf)


def counted(scores: Array, sizes: Sequence[int]) -> tuple[list[Array], Array]:
    """Each group's sum in every reachable outcome, and the number of ways to reach it."""
    *axes, last = sizes
    prefix, rows = [0, *np.cumsum(scores).tolist()], limbs.limbs_for(log2_orders(sizes) + 1)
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
                before = [count - (other == axis) for other, count in enumerate(state)]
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
