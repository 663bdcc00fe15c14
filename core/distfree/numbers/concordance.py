"""Concordant and discordant pairs, in O(n log n)."""

from typing import NamedTuple

import numpy as np

from distfree.numbers import integers
from distfree.numbers.integers import Array, exact_dot

_BLOCK = 16  # items that are compared pair by pair, before the merging starts


class Concordance(NamedTuple):
    """Pairs with (x[i] - x[j])(y[i] - y[j]) above zero, and below it."""

    concordant: int
    discordant: int

    @property
    def score(self) -> int:
        """Kendall's S."""
        return self.concordant - self.discordant


def tied_pairs(ties: Array) -> int:
    """The pairs within tie groups of these sizes."""
    return exact_dot(ties, ties - 1) // 2


def inversions(places: Array) -> int:
    """The pairs i < j with places[i] > places[j], for places from 0 to below 2^30.

    A merge sort: each item of a right block moves left by the number of greater items it passes.
    The lowest bit marks the right block, and keeps it behind equal items.
    """
    size = 1 << max(len(places) - 1, _BLOCK - 1).bit_length()
    items = np.full(size, 2 * len(places), dtype=np.int32)
    items[: len(places)] = 2 * places
    short = np.ascontiguousarray(items.reshape(-1, _BLOCK).T)
    count = sum(int(np.count_nonzero(short[:-lag] > short[lag:])) for lag in range(1, _BLOCK))
    half = _BLOCK
    while half < size:
        blocks = items.reshape(-1, 2 * half)
        blocks &= ~1
        blocks[:, half:] |= 1
        blocks.sort(axis=1)
        arrivals = (blocks & 1).sum(axis=0, dtype=integers.SHORT)
        count += len(blocks) * half * (3 * half - 1) // 2 - int(arrivals @ np.arange(2 * half))
        half *= 2
    return count


def inverted_pairs(places: Array, picks: Array) -> tuple[Array, Array]:
    """Some inversions of an order of 0 to n - 1, as the greater places and the lesser.

    The inversions are numbered as a merge sort meets them. `picks` are numbers, in rising order.
    """
    n = len(places)
    positions = np.arange(n)
    greater, lesser = [], []
    half, met = 1, 0
    while half < n:
        blocks, is_right = positions // (2 * half), positions & half > 0
        keys = blocks * n + places
        left, right = np.sort(keys[~is_right]), keys[is_right]
        # A right item passes the items of its left block from the first greater one to `stops`.
        stops = (blocks[is_right] + 1) * half
        ends = met + np.cumsum(stops - np.searchsorted(left, right))
        wanted = picks[np.searchsorted(picks, met) : np.searchsorted(picks, ends[-1])]
        items = np.searchsorted(ends, wanted, side="right")
        greater.append(left[stops[items] - (ends[items] - wanted)] % n)
        lesser.append(right[items] % n)
        half, met = 2 * half, int(ends[-1])
    return np.concatenate(greater), np.concatenate(lesser)


def concordance(x: Array, y: Array) -> Concordance:
    """Count the pairs, given each value's place among its variable's distinct values."""
    n = len(x)
    cells = np.sort(x * n + y)
    discordant = inversions(cells % n)
    edges = np.flatnonzero(np.concatenate(([True], cells[1:] != cells[:-1], [True])))
    tied = tied_pairs(np.bincount(x)) + tied_pairs(np.bincount(y)) - tied_pairs(np.diff(edges))
    return Concordance(n * (n - 1) // 2 - tied - discordant, discordant)
