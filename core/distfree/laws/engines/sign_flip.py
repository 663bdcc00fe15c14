"""The lower tail of a sum of randomly included scores: the product of (1 + q^score).

Scores are positive integers in rising order. Every product is cut off at `limit`.
"""

import math
from collections.abc import Callable
from decimal import Decimal, localcontext
from fractions import Fraction

import numpy as np

from distfree.laws.engines import limbs
from distfree.numbers.approx import Approx
from distfree.numbers.decimals import context
from distfree.numbers.sample import Array

ROUNDOFF = 2.0**-53


def cost(scores: Array, limit: int) -> tuple[float, float, int]:
    """Cells touched by `bounded` and by `counted`, and the limbs that `counted` holds."""
    lengths = np.minimum(np.cumsum(scores, dtype=float), limit)
    rows = 1 + np.arange(len(scores)) // limbs.BITS
    return float(lengths.sum()), float(lengths @ rows), limbs.limbs_for(len(scores))


def counted(scores: Array, limit: int) -> Callable[[int], int]:
    """Return j -> the number of subsets whose sum is at most j, for j up to `limit`."""
    rows = limbs.zeros(limbs.limbs_for(len(scores) + 1), limit + 1)
    rows[0, 0] = length = 1
    spare = limbs.zeros(limit + 1)
    for start in range(0, len(scores), limbs.DOUBLINGS):
        batch = scores[start : start + limbs.DOUBLINGS].tolist()
        length = min(limit + 1, length + sum(batch))
        # One limb at a time goes through the whole batch, while it is in the cache.
        for row in rows[: 1 + start // limbs.BITS, :length]:
            source, target = row, spare[:length]
            for score in batch:
                target[:score] = source[:score]
                np.add(source[score:], source[:-score], out=target[score:])
                source, target = target, source
            if source is not row:
                row[:] = source
        limbs.carry(rows[: 2 + start // limbs.BITS, :length])
    return lambda index: limbs.total_through(rows, index)


def _tilt(scores: Array, limit: int) -> float:
    """The rate at which weighting a sum s by exp(-rate * s) moves its mean to `limit`."""
    low, high = 0.0, 2 + math.log(len(scores) + 1)
    for _ in range(40):
        rate = (low + high) / 2
        weights = np.exp(-rate * scores)
        low, high = (rate, high) if scores @ (weights / (1 + weights)) > limit else (low, rate)
    return low


def bounded(scores: Array, limit: int) -> Approx:
    """The number of subsets whose sum is at most `limit`, in doubles; see docs/bounds.md.

    Cell s holds its count times r^s, which keeps the cells that matter far from underflow.
    """
    ratio = Decimal.from_float(math.exp(-_tilt(scores, limit)))
    cells, spare = np.zeros(limit + 1), np.empty(limit + 1)
    cells[0] = length = 1
    halvings = 0
    with localcontext(context(40)), np.errstate(under="ignore"):
        for step, score in enumerate(scores.tolist()):
            moved = min(length, limit + 1 - score)
            np.multiply(cells[:moved], float(ratio**score), out=spare[:moved])
            length = max(length, score + moved)
            cells[score : score + moved] += spare[:moved]
            if step % 256 == 255:
                exponent = math.frexp(cells.max())[1] - 1
                cells *= 2.0**-exponent
                halvings += exponent
        # Undo the weights, a block at a time: r^(limit - s) = r^(block * width) * r^rest.
        width = math.isqrt(limit) + 1
        fine = np.array([float(ratio**power) for power in range(width)])
        coarse = np.array([float(ratio ** (power * width)) for power in range(width)])
        terms = cells[::-1] * np.outer(coarse, fine).ravel()[: limit + 1]
        total = math.fsum(np.add.reduceat(terms, np.arange(0, limit + 1, 64)).tolist())
        scale = Approx.of(Decimal(2) ** halvings / ratio**limit)
    error = total * (3 * len(scores) + 80) * ROUNDOFF * 1.01 + 1e-200
    return Approx.of(Fraction(total), error) * scale
