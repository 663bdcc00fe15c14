"""What the halves of `tied_concordance` cost, and where to split the table."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from distfree.laws.budget import BOUNDING_STEPS, CELL_BYTES, MEMORY, RELATIVE_ERROR, Cost
from distfree.laws.engines.shuffles import log2_orders, orders_work
from distfree.laws.engines.tied_concordance import ONE_ROUNDING, is_short, modulus_bits
from distfree.numbers import integers
from distfree.numbers.integers import Array

# Past any of these the cost is not worked out.
_MOST_STATE_BITS = 50
_MOST_COLUMNS = 20_000
_MOST_ORDER_BITS = 20_000
_MOST_DOUBLE_BITS = 1000  # counts past this could overflow
_MOST_ROUNDINGS = float(RELATIVE_ERROR) / 4 / float(ONE_ROUNDING)

_COLUMN_STEPS = 1e5  # for each row: the numpy calls that list a column's states
_TAKING_STEPS = 5e4  # the numpy calls for one filling of a column
_STATE_STEPS = 40  # for each row of each state that is listed
_SCAN_STEPS = 5  # to see whether one state has room for a filling
_MOVE_STEPS = 100  # to find where it then leads
_TERM_STEPS = 1.8  # to weight one count of that state, and add it in
_CELL_STEPS = 4  # to clear and scan one cell of the next table
_REMAINDER_STEPS = 5  # to reduce one
_JOIN_STEPS = 12  # for each cell of the two halves, for one tail
_MOVE_BYTES = 3 * CELL_BYTES
_STATE_COPIES = 5
_SPARE = 1.1  # for what is freed, but not yet given back


class PricedSplit(NamedTuple):
    """A way to count: after how many columns to split, the cost, and the work of a further tail."""

    place: int
    is_rational: bool
    cost: Cost
    lookup: float


class _Halves(NamedTuple):
    """For the half of the first 1, 2, ... columns: its work, and its cells held, made and kept."""

    work: Array
    peak: Array
    made: Array
    kept: Array
    width: Array


def _state_counts(rows: Array) -> Array:
    """The number of states for each number of items."""
    counts = np.zeros(rows.sum() + 1, dtype=integers.SHORT)
    counts[0] = 1
    for size in rows.tolist():
        counts = counts.cumsum()
        counts[size + 1 :] -= counts[: -size - 1].copy()
    return counts.astype(float)


def _halves(rows: Array, columns: Array, counts: Array) -> _Halves:
    dealt = columns.cumsum()
    takings, before, after = counts[columns], counts[dealt - columns], counts[dealt]
    # S is at most the pairs in unlike columns, and at most those in unlike rows.
    outside = float(rows.sum() - rows.max())
    new_pairs = columns * (dealt - columns).astype(float)
    unlike_rows = dealt * np.minimum(dealt * (1 - 1 / len(rows)) / 2, outside)
    width = 2 * np.minimum(new_pairs.cumsum(), unlike_rows) + 1
    last_width = np.append(1, width[:-1])
    made = after * (last_width + 2 * np.minimum(new_pairs, outside * dealt))
    moves = takings * np.minimum(before, after)
    work = len(rows) * (_COLUMN_STEPS + (takings + after) * _STATE_STEPS)
    work += takings * (_TAKING_STEPS + orders_work(rows.tolist()) + before * _SCAN_STEPS)
    work += moves * (_MOVE_STEPS + last_width * _TERM_STEPS) + made * _CELL_STEPS
    peak = made + np.append(1, made[:-1]) + moves * _MOVE_BYTES / CELL_BYTES
    peak += (takings + np.maximum(before, after)) * len(rows) * _STATE_COPIES
    return _Halves(work.cumsum(), np.maximum.accumulate(peak), made.cumsum(), made, width)


def _cheapest(is_rational: bool, work: Array, cells: Array, lookup: Array) -> PricedSplit:
    memory = cells * CELL_BYTES * _SPARE
    best = int(np.argmin(np.where(memory <= MEMORY, work, math.inf)))
    cost = Cost(work=float(work[best]), memory=float(memory[best]))
    return PricedSplit(best + 1, is_rational, cost, float(lookup[best]))


def splits(rows: Array, columns: Array) -> Iterator[PricedSplit]:
    """The best split for a rational tail; and that for a bounded one, if its bound is met."""
    if len(columns) > _MOST_COLUMNS or np.log2(rows + 1).sum() > _MOST_STATE_BITS:
        return
    sizes = rows.tolist()
    if (order_bits := log2_orders(sizes)) > _MOST_ORDER_BITS:
        return
    counts = _state_counts(rows)
    dealt = columns.cumsum()[:-1]
    first = _halves(rows, columns[:-1], counts)
    second = _Halves(*(each[::-1] for each in _halves(rows, columns[:0:-1], counts)))
    widths = first.width + second.width
    joining = counts[dealt] * widths * _JOIN_STEPS + BOUNDING_STEPS
    peak = np.maximum(first.peak, second.peak)

    moduli = 1 + order_bits // (modulus_bits(int(counts[columns].max())) - 1 / 2)
    lookup = moduli * (joining + counts[dealt] * widths * 2 * _REMAINDER_STEPS)
    work, cells = lookup.copy(), peak.copy()
    for half, items in ((first, dealt), (second, sum(sizes) - dealt)):
        is_long = np.array([not is_short(sizes, each) for each in items.tolist()])
        work += np.where(is_long, moduli * (half.work + half.made * _REMAINDER_STEPS), half.work)
        cells += np.where(is_long, moduli, 1) * half.kept
    yield _cheapest(True, work, cells, lookup)

    is_precise = (counts[columns] + 2).sum() + widths + 2 < _MOST_ROUNDINGS
    if order_bits < _MOST_DOUBLE_BITS and is_precise.any():
        work = np.where(is_precise, first.work + second.work + joining, math.inf)
        yield _cheapest(False, work, peak + first.kept, joining)
