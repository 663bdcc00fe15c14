"""The lower tail of a sum of randomly included scores: the product of (1 + q^score).

Scores are positive integers in rising order. Every product is cut off at `limit`.
"""

import math
from collections.abc import Callable
from decimal import Decimal, localcontext
from fractions import Fraction

import numpy as np

from distfree.laws.budget import BOUNDING_STEPS, CELL_BYTES, Cost
from distfree.laws.engines import limbs
from distfree.numbers.approx import Approx
from distfree.numbers.decimals import context
from distfree.numbers.integers import Array

ROUNDOFF = 2.0**-53
_UNDERFLOW = 1e-200  # the most that underflow can take from the weighted total
_RESCALE_EVERY = 256  # scores, each of which may double a cell
_BLOCK = 64  # cells that are added up in doubles before the exact sum
_BISECTIONS = 40

_LIMB_CELL_STEPS = 0.6  # to add one cell of one limb
_LIMB_PASS_STEPS = 1000  # the numpy calls that take one limb through one score
_SPARE_LIMBS = 3  # rows held besides the limbs
_DOUBLE_CELL_STEPS = 1.2  # to weight and add one double
_DOUBLE_PASS_STEPS = 5000  # a decimal power, and the numpy calls, for one score
_DOUBLE_ROWS = 5  # rows held at once


def rounding_error(roundings: float) -> float:
    """The relative error of a sum of positive terms that each pass through so many roundings."""
    return roundings * ROUNDOFF * 1.01


def _lengths(scores: Array, limit: int) -> Array:
    """The cells in use after each score."""
    lengths: Array = np.minimum(np.cumsum(scores, dtype=float), limit)
    return lengths


def counted_cost(scores: Array, limit: int) -> Cost:
    """The cost of `counted`."""
    rows_in_use = 1 + np.arange(len(scores)) // limbs.BITS
    cells = float(_lengths(scores, limit) @ rows_in_use)
    rows = limbs.limbs_for(len(scores))
    return Cost(
        work=cells * _LIMB_CELL_STEPS + rows * len(scores) * _LIMB_PASS_STEPS,
        memory=(rows + _SPARE_LIMBS) * limit * CELL_BYTES,
    )


def bounded_cost(scores: Array, limit: int) -> Cost:
    """The cost of `bounded`."""
    cells = float(_lengths(scores, limit).sum())
    return Cost(
        work=cells * _DOUBLE_CELL_STEPS + len(scores) * _DOUBLE_PASS_STEPS + BOUNDING_STEPS,
        memory=_DOUBLE_ROWS * limit * CELL_BYTES,
    )


def counted(scores: Array, limit: int) -> Callable[[int], int]:
    """Return j -> the number of subsets whose sum is at most j, for j up to `limit`."""
    rows = limbs.zeros(limbs.limbs_for(len(scores) + 1), limit + 1)
    rows[0, 0] = 1
    length = 1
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
    return limbs.running_total(rows)


def _tilt(scores: Array, limit: int) -> float:
    """The rate at which weighting a sum s by exp(-rate * s) moves its mean to `limit`."""
    low, high = 0.0, 2 + math.log(len(scores) + 1)
    for _ in range(_BISECTIONS):
        rate = (low + high) / 2
        weights = np.exp(-rate * scores)
        if scores @ (weights / (1 + weights)) > limit:
            low = rate
        else:
            high = rate
    return low


def bounded(scores: Array, limit: int) -> Approx:
    """The number of subsets whose sum is at most `limit`, in doubles; see docs/bounds.md.

    Cell s holds its count times r^s, which keeps the cells that matter far from underflow.
    """
    ratio = Decimal.from_float(math.exp(-_tilt(scores, limit)))
    cells = np.zeros(limit + 1)
    spare = np.empty(limit + 1)
    cells[0] = 1
    length = 1
    halvings = 0
    with localcontext(context(40)), np.errstate(under="ignore"):
        for step, score in enumerate(scores.tolist(), start=1):
            moved = min(length, limit + 1 - score)
            np.multiply(cells[:moved], float(ratio**score), out=spare[:moved])
            length = max(length, score + moved)
            cells[score : score + moved] += spare[:moved]
            if step % _RESCALE_EVERY == 0:
                exponent = math.frexp(cells.max())[1] - 1
                cells *= 2.0**-exponent
                halvings += exponent
        # Undo the weights, a block at a time: r^(limit - s) = r^(block * width) * r^rest.
        width = math.isqrt(limit) + 1
        fine = np.array([float(ratio**power) for power in range(width)])
        coarse = np.array([float(ratio ** (power * width)) for power in range(width)])
        terms = cells[::-1] * np.outer(coarse, fine).ravel()[: limit + 1]
        total = math.fsum(np.add.reduceat(terms, np.arange(0, limit + 1, _BLOCK)).tolist())
        scale = Approx.of(Decimal(2) ** halvings / ratio**limit)
    error = total * rounding_error(3 * len(scores) + 80) + _UNDERFLOW
    return Approx.of(Fraction(total), error) * scale
