"""Midranks within blocks or strata."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from distfree.catalog.designs import BLOCKS
from distfree.errors import InputError
from distfree.laws.patterns import Patterns
from distfree.numbers.integers import Array
from distfree.numbers.ordering import Ranking, comparable, rank
from distfree.numbers.reading import Data, read_matched
from distfree.numbers.sample import Sample
from distfree.options import NanPolicy


def rank_within(pooled: Ranking, labels: Array) -> Ranking:
    """Each value's doubled midrank among those with its label. The labels count from 0."""
    ranking = rank(labels * len(pooled.ties) + pooled.places())
    sizes = np.bincount(labels)
    return ranking._replace(doubled=ranking.doubled - 2 * (np.cumsum(sizes) - sizes)[labels])


def read_blocks(
    treatments: Sequence[Data], nan_policy: NanPolicy, order: Sequence[object] | None = None
) -> tuple[list[Sample], int]:
    """Each treatment's values, and the number of blocks that were dropped."""
    if len(treatments) == 1:
        raise InputError(
            "at least 2 treatments are needed, each its own argument; got 1. Pass a table with a "
            "row for each block as *zip(*rows), an array as *array.T, and a DataFrame as "
            "*(frame[name] for name in frame.columns)"
        )
    BLOCKS.require_enough(treatments)
    named = {f"treatments[{place}]": values for place, values in enumerate(treatments)}
    return read_matched(named, nan_policy, order)


class BlockRanks:
    """The midranks of k treatments within each of n blocks."""

    def __init__(self, treatments: Sequence[Sample]) -> None:
        self.k, self.n = len(treatments), len(treatments[0])
        ranking = rank_within(rank(comparable(*treatments)), np.tile(np.arange(self.n), self.k))
        doubled = ranking.doubled.reshape(self.k, self.n)
        self.is_tied = ranking.is_tied
        self.patterns = Patterns(doubled.T)
        self.rank_sums = [Fraction(total, 2) for total in doubled.sum(axis=1).tolist()]

    def squares(self, tie_correction: bool) -> Fraction:
        """The sum of (rank - (k + 1)/2)^2 over all values; untied, it is n k (k^2 - 1)/12."""
        if tie_correction:
            return self.patterns.squares * Fraction(self.patterns.divisor, 2) ** 2
        return Fraction(self.n * self.k * (self.k**2 - 1), 12)
