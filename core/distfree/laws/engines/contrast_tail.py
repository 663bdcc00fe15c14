"""A far tail of a contrast of two groups, by importance sampling.

The contrast is n times the sum of m scores less m times the sum of n others, over gcd(m, n).
Arrangements are drawn with chances in proportion to exp(rate * contrast), so that those near the
tail's edge are common. Each then counts by the ratio of its true chance to that one. The estimate
is unbiased at any rate; a good rate only makes it sharp.
"""

import math

import numpy as np

from distfree.laws.dealing import Generator
from distfree.laws.splitting import SplitTail
from distfree.numbers.integers import Array

_MOST_CELLS = 40_000_000  # of the table: 320 MB, and about 2e9 steps
_MOST_SCORES = 5000
_DRAWS = 9999
_LARGEST_ERROR = 0.1  # relative
_LEAST_SHORT = 0.1  # the share of draws that go no further than the edge, or its part is missed
_LEAST_LOG = -700  # of a tail that a double holds
_HALVINGS = 16  # of the range of the rate's logarithm
_SCALINGS = 40  # rounds that fit the two groups to their sizes


def _mean_contrast(gains: Array, sizes: Array, rate: float) -> float:
    """Roughly, by letting each score join a group by itself. `gains` has a row for each group."""
    logs = -rate * np.array([gains[0, -sizes[0]], gains[1, sizes[1] - 1]])  # right at a high rate
    for _ in range(_SCALINGS):
        odds = rate * gains + logs[:, None]
        shares = odds - np.logaddexp(0, np.logaddexp(*odds))
        excess = np.logaddexp.reduce(shares, axis=1) - np.log(sizes)
        logs -= excess
    return float((np.exp(shares - excess[:, None]) * gains).sum())


def _rate(gains: Array, sizes: Array, edge: float) -> float:
    """The rate under which the mean contrast is about `edge`. Contrasts are whole numbers."""
    low, high = -math.log(float(np.abs(gains).sum())), math.log(10)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if _mean_contrast(gains, sizes, math.exp(middle)) < edge - 1 / 2:
            low = middle
        else:
            high = middle
    return math.exp(low)


def _log_weights(tilts: Array, m: int, n: int) -> Array:
    """[i, a + 1, b + 1]: the log weight of all ways to give the groups a and b of i scores."""
    table = np.full((tilts.shape[1] + 1, m + 2, n + 2), -np.inf)
    table[0, 1, 1] = 0
    for before, after, (first, second) in zip(table, table[1:], tilts.T):
        joining = np.logaddexp(before[:-1, 1:] + first, before[1:, :-1] + second)
        after[1:, 1:] = np.logaddexp(before[1:, 1:], joining)
    return table


def _drawn(gains: Array, rate: float, table: Array, generator: Generator) -> Array:
    """Random contrasts under the tilt. The scores are dealt from the last to the first."""
    a, b = (np.full(_DRAWS, size - 1) for size in table.shape[1:])
    contrasts = np.zeros(_DRAWS, dtype=gains.dtype)
    for before, after, (first, second) in zip(table[-2::-1], table[:0:-1], gains.T[::-1]):
        total, coin = after[a, b], generator.random(_DRAWS)
        to_first = np.exp(before[a - 1, b] + rate * first - total)
        to_second = np.exp(before[a, b - 1] + rate * second - total)
        is_first = coin < to_first
        is_second = ~is_first & (coin < to_first + to_second)
        contrasts += np.where(is_first, first, 0) + np.where(is_second, second, 0)
        a -= is_first
        b -= is_second
    return contrasts


def upper_tail(
    scores: Array, m: int, n: int, *, shortfall: int, generator: Generator
) -> SplitTail | None:
    """The chance that the contrast is within `shortfall` of its greatest value.

    `scores` are rising whole numbers. None if the two groups take them all, the table is too
    large, or the estimate is loose.
    """
    total = len(scores)
    if not m + n < total <= _MOST_SCORES or (total + 1) * (m + 2) * (n + 2) > _MOST_CELLS:
        return None
    weights = np.array([n, -m]) // math.gcd(m, n)
    gains = np.outer(weights, scores - scores[total // 2])
    edge = int(gains[0, -m:].sum() + gains[1, :n].sum()) - shortfall
    rate = _rate(gains, np.array([m, n]), edge)
    table = _log_weights(rate * gains, m, n)
    excess = _drawn(gains, rate, table, generator) - edge
    if np.mean(excess <= 0) < _LEAST_SHORT:
        return None
    ratios = np.where(excess >= 0, np.exp(-rate * np.abs(excess)), 0)
    mean, error = float(ratios.mean()), float(ratios.std()) / math.sqrt(_DRAWS)
    arrangements = math.comb(total, m) * math.comb(total - m, n)
    log_scale = float(table[-1, -1, -1]) - rate * edge - math.log(arrangements)
    if not mean or error > _LARGEST_ERROR * mean or log_scale + math.log(mean) < _LEAST_LOG:
        return None
    scale = math.exp(log_scale)
    error = max(error, mean / _DRAWS)  # even if every draw is the same
    return SplitTail(tail=mean * scale, error=error * scale, is_reached=True, rows=_DRAWS)
