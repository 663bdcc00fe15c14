"""A rare lower tail of a sum of independent terms, by importance sampling.

Each term's chances are tilted by exp(-rate * value), so that the sum's mean is at the end of the
tail. Sums are drawn under the tilt, and each that falls in the tail is weighted to undo it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from distfree.laws import budget, dealing
from distfree.laws.dealing import Generator
from distfree.laws.splitting import SplitTail
from distfree.numbers.integers import Array

_FEWEST_TILTED_DRAWS, _MOST_TILTED_DRAWS = 1000, 20_000
_STEEPEST = 30  # the logarithm of the greatest rate
_RATE_HALVINGS = 20
_TIED_WITHIN = 1e-13  # of the end of the tail, as a share of that end
_LEAST_LOG_TAIL = -700  # a double holds no less
_LOOSEST = 0.3  # a relative standard error past this is itself in doubt


class Addend(NamedTuple):
    """So many `copies` of a term. No sum of values is below 0 or above 1."""

    values: Array
    log_chances: Array
    copies: int

    def tilted(self, rate: float) -> tuple[Array, float]:
        """The chances under a tilt, and the logarithm of what they were divided by."""
        logs = self.log_chances - rate * self.values
        weights = np.exp(logs - logs.max())
        return weights / weights.sum(), float(logs.max()) + math.log(weights.sum())

    def random_sums(self, chances: Array, generator: Generator, count: int) -> Array:
        """`count` sums of all its copies."""
        if self.copies > len(self.values):
            return np.asarray(generator.multinomial(self.copies, chances, count) @ self.values)
        return np.asarray(generator.choice(self.values, (count, self.copies), p=chances).sum(1))


def lower_tail(addends: Sequence[Addend], end: float, generator: Generator) -> SplitTail | None:
    """P(sum <= end). None if that is too dear, or too small for a double."""
    work = sum(min(each.copies, len(each.values)) for each in addends) * dealing.CELL_STEPS
    count = min(int(budget.SIMULATING / work), _MOST_TILTED_DRAWS)
    if count < _FEWEST_TILTED_DRAWS:
        return None
    low, high = 0.0, float(_STEEPEST)
    for _ in range(_RATE_HALVINGS):
        middle = (low + high) / 2
        rate = math.expm1(middle)
        mean = sum(each.copies * (each.tilted(rate)[0] @ each.values) for each in addends)
        low, high = (middle, high) if mean > end else (low, middle)
    sums, log_scale = np.zeros(count), rate * end
    for addend in addends:
        chances, log_divisor = addend.tilted(rate)
        sums += addend.random_sums(chances, generator, count)
        log_scale += addend.copies * log_divisor
    is_within = sums <= end * (1 + _TIED_WITHIN)
    weights = np.where(is_within, np.exp(rate * np.minimum(sums - end, 0)), 0)
    # Where every draw is alike, one that was missed could still differ.
    mean, error = float(weights.mean()), math.sqrt((weights.var() + 1 / count) / count)
    if log_scale < _LEAST_LOG_TAIL or error > _LOOSEST * mean:
        return None
    scale = math.exp(log_scale)
    return SplitTail(tail=scale * mean, error=scale * error, is_reached=True, rows=count)
