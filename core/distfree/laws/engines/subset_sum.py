"""The lower tail of the sum of `size` scores drawn without replacement, on a dense table.

Scores are integers in rising order. Row k counts the choices of k scores by their *excess* over
the k smallest, and keeps only the excesses that can still end within `limit`.
"""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from distfree.laws.engines import limbs
from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.engines.sign_flip import ROUNDOFF
from distfree.numbers import integers
from distfree.numbers.approx import Approx
from distfree.numbers.sample import Array

# Started at 2^-1000, counts below 2^2000 neither underflow nor overflow a double.
DOUBLE_BITS = 2000
MOST_STEPS = 4_000_000


def _schedule(scores: Array, size: int, limit: int) -> tuple[Array, Array]:
    """Shift and width of the step that takes a score as the k-th pick, after `skipped` others.

    Both tables are indexed [k - 1, skipped].
    """
    prefix = np.append(0, np.cumsum(scores))
    k = np.arange(1, size + 1)[:, None]
    seen = k + np.arange(len(scores) - size + 1)
    shift = scores[seen - 1] - scores[k - 1]
    largest_before = prefix[seen - 1] - prefix[seen - k] - prefix[k - 1]
    least_to_come = prefix[seen + size - k] - prefix[seen] - (prefix[size] - prefix[k])
    return shift, np.maximum(np.minimum(largest_before, limit - least_to_come - shift) + 1, 0)


def _lengths(shift: Array, width: Array) -> Array:
    """Each row is as long as any step writes to it, or reads from it."""
    written, read = np.where(width, shift + width, 0).max(axis=1), width.max(axis=1)
    return np.asarray(np.maximum(written, np.append(read[1:], 0)))


def cost(scores: Array, size: int, limit: int) -> tuple[float, float, float]:
    """Steps taken, cells added and cells held, for each limb."""
    has_short_sums = integers.is_short(integers.summable(scores))
    if size * (len(scores) - size + 1) > MOST_STEPS or not has_short_sums:
        return math.inf, math.inf, math.inf
    shift, width = _schedule(scores, size, limit)
    held = _lengths(shift, width).sum(dtype=float)
    return float(np.count_nonzero(width)), float(width.sum(dtype=float)), float(held)


def _last_row(scores: Array, size: int, limit: int, first: Array) -> Array:
    shift, width = _schedule(scores, size, limit)
    lengths = _lengths(shift, width).tolist()
    rows = [first] + [np.zeros((*first.shape[:-1], length), first.dtype) for length in lengths]
    shifts, widths = shift.tolist(), width.tolist()
    for seen in range(1, len(scores) + 1):
        picks = range(min(seen, size), max(0, seen - (len(scores) - size) - 1), -1)
        for k in picks:
            start, count = shifts[k - 1][seen - k], widths[k - 1][seen - k]
            if count:
                rows[k][..., start : start + count] += rows[k - 1][..., :count]
        if first.ndim == 2 and seen % limbs.DOUBLINGS == 0:
            for k in picks:
                limbs.carry(rows[k])
    return rows[size]


def counted(scores: Array, size: int, limit: int) -> Callable[[int], int]:
    """Return j -> the number of subsets whose excess is at most j, for j up to `limit`."""
    first = limbs.zeros(limbs.limbs_for(log2_orders([size, len(scores) - size]) + 1), 1)
    first[0] = 1
    row = _last_row(scores, size, limit, first)
    return lambda index: limbs.total_through(row, index)


def bounded(scores: Array, size: int, limit: int) -> Approx:
    """The number of subsets whose excess is at most `limit`, in doubles; see docs/bounds.md."""
    row = _last_row(scores, size, limit, np.array([2.0 ** -(DOUBLE_BITS // 2)]))
    total = Fraction(math.fsum(row.tolist())) * 2 ** (DOUBLE_BITS // 2)
    return Approx.of(total, total * Fraction((len(scores) + 1) * ROUNDOFF * 1.01))
