"""Blocks of scores, each in a random order of its own. Like blocks are held once, and counted."""

import itertools
import math
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree.laws import dealing
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.sizes import draw_count
from distfree.numbers import integers
from distfree.numbers.integers import Array, exact_dot, reduced

_MOST_LISTED_CELLS = 100_000  # in the orders of one pattern, for them to be drawn by their counts
_LISTING_STEPS = 1000  # a draw's share of the numpy calls that list one pattern's orders


def distinct_orders(row: Array) -> Array:
    """Every distinct order of the scores, one to a row.

    >>> distinct_orders(np.array([0, 0, 3])).tolist()
    [[3, 0, 0], [0, 3, 0], [0, 0, 3]]
    """
    levels, ties = np.unique(row, return_counts=True)
    commonest = levels[ties.argmax()]
    orders = np.full((1, len(row)), commonest)
    for level, size in zip(levels, ties):
        if level != commonest:
            free = np.nonzero(orders == commonest)[1].reshape(len(orders), -1)
            choices = np.array(list(itertools.combinations(range(free.shape[1]), size)))
            orders = np.repeat(orders, len(choices), axis=0)
            np.put_along_axis(orders, free[:, choices].reshape(-1, size), level, axis=1)
    return orders


def log_orders(rows: Array) -> Array:
    """For each row of rising scores, the natural logarithm of its number of distinct orders."""
    places = np.arange(rows.shape[1])
    is_new = np.diff(rows, axis=1, prepend=-1) != 0
    place_in_tie = places - np.maximum.accumulate(np.where(is_new, places, 0), axis=1)
    return np.asarray(np.log((places + 1) / (place_in_tie + 1)).sum(axis=1))


class Patterns:
    """The blocks of a table of ranks or the like, one to a row, that are not wholly tied.

    Each of `rows` rises from 0 in units of `divisor`, and stands for so many `counts` of blocks.
    """

    def __init__(self, table: Array) -> None:
        self.width: int = table.shape[1]
        rising = np.sort(table, axis=1)
        rising = (rising - rising[:, :1])[rising[:, -1] > rising[:, 0]]
        as_bytes = np.ascontiguousarray(rising, dtype=">i8").view(f"V{8 * self.width}").ravel()
        _, firsts, self.counts = np.unique(as_bytes, return_index=True, return_counts=True)
        scores, self.divisor = reduced(rising[firsts].ravel())
        self.rows = scores.reshape(-1, self.width)
        self.blocks = len(rising)

    @cached_property
    def squares(self) -> Fraction:
        """The sum of the squares of all scores about the means of their blocks."""
        sums = self.rows.sum(axis=1)
        raw = exact_dot((self.rows * self.counts[:, None]).ravel(), self.rows.ravel())
        return raw - Fraction(exact_dot(sums * self.counts, sums), self.width)

    def aligned_sums(self) -> Array:
        """The sum of each column, if every block rises."""
        return np.asarray(self.counts @ self.rows)

    def each_block(self) -> Array:
        """A row for every block."""
        return np.repeat(self.rows, self.counts, axis=0)

    @cached_property
    def _listed(self) -> Array:
        """The number of orders of each pattern that is quicker drawn by their counts; else 0."""
        orders = np.rint(np.exp(np.minimum(log_orders(self.rows), math.log(_MOST_LISTED_CELLS))))
        listing = orders * (dealing.CELL_STEPS + self.width) + _LISTING_STEPS
        is_quicker = listing < self.counts * self.width * dealing.SHUFFLE_STEPS
        return np.where(is_quicker & (orders * self.width <= _MOST_LISTED_CELLS), orders, 0)

    def random_sums(self, generator: Generator, count: int) -> Array:
        """`count` rows, each the sums of the columns with every block in a random order."""
        is_listed = self._listed > 0
        others = np.repeat(self.rows[~is_listed], self.counts[~is_listed], axis=0)
        tables = np.tile(others, (draw_count(count, others.size + self.width), 1, 1))
        sums: Array = generator.permuted(tables, axis=2, out=tables).sum(axis=1)
        for row, blocks in zip(self.rows[is_listed], self.counts[is_listed]):
            orders = distinct_orders(row)
            chances = np.full(len(orders), 1 / len(orders))
            sums += generator.multinomial(blocks, chances, count) @ orders
        return sums

    def priced(self, draw: Callable[[Generator, int], Array]) -> Sampler:
        """The price of a draw that calls `random_sums`."""
        shuffled = (int(self.counts[self._listed == 0].sum()) + 1) * self.width
        listing = self._listed.sum() * (dealing.CELL_STEPS + self.width)
        listing += np.count_nonzero(self._listed) * _LISTING_STEPS
        work = shuffled * dealing.SHUFFLE_STEPS + float(listing)
        return Sampler(draw, size=int(work / dealing.SHUFFLE_STEPS), work=work)

    def centred(self) -> Array:
        """The rows in doubles, each less its mean."""
        rows = self.rows.astype(float)
        return np.asarray(rows - rows.mean(axis=1, keepdims=True))

    def swaps(self, generator: Generator) -> Array:
        """The differences within disjoint random pairs of scores: a row for each block."""
        mixed = generator.permuted(self.each_block(), axis=1)
        pairs = self.width // 2
        return np.asarray(mixed[:, :pairs] - mixed[:, -pairs:], dtype=float)

    def weighted(self, sums: Array, weights: Array) -> Array:
        """sums @ weights, where no sum is more than all the blocks can give."""
        most = integers.largest(self.aligned_sums()) * integers.exact_sum(weights)
        sums, weights = integers.holding(most, sums, weights)
        return np.asarray(sums @ weights)
