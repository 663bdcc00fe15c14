"""Order statistics of Walsh averages and pairwise differences, without listing them.

The sums a[i] + b[j] of two sorted arrays form a table with sorted rows. Each round draws a
sample of the sums still in play, picks two that bracket the wanted rank, and narrows every row
by binary search. The draws affect only the time: O(n log n), in O(n) memory.
"""

import math
from fractions import Fraction
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, largest
from distfree.numbers.ordering import between, comparable
from distfree.numbers.sample import Sample, aligned

# Doubles are scaled to integers of this size, which leaves room for their slack.
_ROUNDED_BITS = integers.ROOM_BITS - 3
_SCALABLE = (1e-250, 1e250)  # the sizes for which that scale is itself a double
_DOUBTS_PER_VALUE = 4  # with more sums in doubt, selecting among exact values is as fast

_LEAST_DRAWS = 1000
_VALUES_PER_DRAW = 8
_LISTED_PER_DRAW = 16  # once so few sums are in play, they are listed


class Ordered(Protocol):
    """Values in rising order, indexed from 0."""

    size: int

    def __getitem__(self, index: int) -> Fraction | float: ...


def middle(values: Ordered) -> Fraction | float:
    """The median: the middle value, or the mean of the middle two."""
    if values.size % 2:
        return values[values.size // 2]
    return between(values[values.size // 2 - 1], values[values.size // 2], Fraction(1, 2))


def _cells(low: Array, high: Array) -> tuple[Array, Array]:
    """Row and column of every cell with low[row] <= column < high[row]."""
    widths = high - low
    rows = np.repeat(np.arange(len(low)), widths)
    return rows, np.arange(len(rows)) + (high - np.cumsum(widths))[rows]


def _cut(a: Array, b: Array, start: Array, bound: Any) -> Array:
    """For each row, the first column from `start` on whose sum is above `bound`."""
    found: Array = np.maximum(np.searchsorted(b, bound - a[::-1], side="right")[::-1], start)
    return found


def _select(a: Array, b: Array, start: Array, index: int) -> Any:
    """The sum of rank `index` among the integers a[i] + b[j], j >= start[i]."""
    a, b = integers.alike(a, b)
    generator = np.random.default_rng(index)
    low, high = start, np.full(len(a), len(b))
    draws = max(_LEAST_DRAWS, (len(a) + len(b)) // _VALUES_PER_DRAW)
    while True:
        ends = np.cumsum(high - low)
        left = int(ends[-1])
        wanted = index - int((low - start).sum())
        if left <= _LISTED_PER_DRAW * draws:
            rows, columns = _cells(low, high)
            return np.partition(a[rows] + b[columns], wanted)[wanted]
        picks = np.sort(generator.integers(left, size=draws))
        rows = np.searchsorted(ends, picks, side="right")
        sums = np.sort(a[rows] + b[picks + (high - ends)[rows]])
        centre = wanted * draws // left
        margin = 2 * math.isqrt(draws)  # four standard deviations or more
        small, large = sums[max(centre - margin, 0)], sums[min(centre + margin, draws - 1)]
        # The third cut is needed only under heavy ties, where the first two may remove nothing.
        for bound in (small - 1, large, small):
            if bound is small and 2 * int((high - low).sum()) < left:
                break
            cut = _cut(a, b, start, bound)
            if int((cut - start).sum()) <= index:
                low = np.maximum(low, cut)
            elif bound is small and int((_cut(a, b, start, small - 1) - start).sum()) <= index:
                return small
            else:
                high = np.minimum(high, cut)


class PairSums:
    """(first[i] + second[j]) / divisor in rising order: over all pairs, or over i <= j."""

    def __init__(self, first: Sample, second: Sample | None, divisor: int) -> None:
        self._first = first.take(np.argsort(comparable(first)))
        self._second = second.take(np.argsort(comparable(second))) if second else self._first
        self._start = (
            np.zeros(len(first), dtype=integers.SHORT) if second else np.arange(len(first))
        )
        self._divisor = divisor
        self.size = int((len(self._second) - self._start).sum())

    def __getitem__(self, index: int) -> Fraction:
        is_short = integers.is_short(self._first.keys) and integers.is_short(self._second.keys)
        if not is_short and (found := self._through_floats(index)) is not None:
            return found
        (a, b), denominator = aligned(self._first, self._second)
        return Exact(int(_select(a, b, self._start, index)), denominator * self._divisor)

    @cached_property
    def _near(self) -> tuple[tuple[Array, float], tuple[Array, float]]:
        return self._first.near(), self._second.near()

    def _through_floats(self, index: int) -> Fraction | None:
        """Select among rounded values, then settle the few sums that rounding leaves in doubt."""
        (a, a_slack), (b, b_slack) = self._near
        size = max(largest(a), largest(b))
        if not _SCALABLE[0] < size < _SCALABLE[1] or a_slack + b_slack > size:
            return None
        scale = 2.0 ** (_ROUNDED_BITS - math.frexp(size)[1])
        # The running maximum restores the order that rounding may upset, within the same slack.
        a, b = (
            np.maximum.accumulate(np.rint(part * scale)).astype(integers.SHORT) for part in (a, b)
        )
        doubt = 2 * (math.ceil((a_slack + b_slack) * scale) + 1)
        guess = _select(a, b, self._start, index)
        low, high = (_cut(a, b, self._start, guess + gap) for gap in (-doubt - 1, doubt))
        if int((high - low).sum()) > _DOUBTS_PER_VALUE * (len(a) + len(b)):
            return None
        rows, columns = _cells(low, high)
        (left, right), denominator = aligned(self._first.take(rows), self._second.take(columns))
        total = np.sort(integers.plus(left, right))[index - int((low - self._start).sum())]
        return Exact(int(total), denominator * self._divisor)


def ordered_walsh_averages(sample: Sample) -> PairSums:
    """(x[i] + x[j]) / 2 for i <= j."""
    return PairSums(sample.finite("a Walsh average"), None, 2)


def ordered_differences(x: Sample, y: Sample) -> PairSums:
    """x[i] - y[j] for all i and j."""
    purpose = "a pairwise difference"
    return PairSums(x.finite(purpose), y.finite(purpose).negated(), 1)
