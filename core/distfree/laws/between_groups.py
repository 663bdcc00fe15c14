"""The null law of the analysis-of-variance statistic on scores dealt at random into groups."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.laws.counted import Census, Counts, TableLaw
from distfree.laws.engines import group_sums, plain
from distfree.laws.law import Generator
from distfree.laws.scored import read_scores, shuffled
from distfree.laws.sizes import group_sizes, untied_ranks
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, exact_sum, reduced, summable
from distfree.numbers.reading import Data
from distfree.numbers.sample import Sample
from distfree.options import Arithmetic

# Past any of these the law is not counted.
_MOST_SCORES = 5000
_MOST_GROUPS = 30
_MOST_OUTSIDE_LARGEST = 400  # members of the other groups


class GroupSumsLaw(TableLaw):
    """(N - 1) times the between-group sum of squares of the scores, over their total one.

    With midranks as scores this is the tie-corrected Kruskal-Wallis H.
    """

    def __init__(
        self, scores: Data | Sample, sizes: Sequence[int], *, arithmetic: Arithmetic = "auto"
    ) -> None:
        keys = np.sort(read_scores(scores).keys)
        self._sizes = sorted(group_sizes(sizes))
        if len(self._sizes) < 2 or sum(self._sizes) != len(keys):
            raise InputError("there must be two groups or more, with one score for each member")
        super().__init__(
            f"GroupSumsLaw({len(keys)} scores in {len(self._sizes)} groups)", arithmetic
        )
        self._scores = reduced(integers.above_least(keys))[0]
        self._total = exact_sum(self._scores)
        self._common = math.lcm(*self._sizes)
        n = len(keys)
        # J is the sum over groups of (N sum - size total)^2 common / size.
        self.top = self._common * n * (n * exact_dot(self._scores, self._scores) - self._total**2)
        if self.top == 0:
            raise UndefinedError("every value is tied, so the statistic is 0/0")
        self.step = Fraction(n - 1, self.top)

    @property
    def mean(self) -> Fraction:
        return Exact(len(self._sizes) - 1)

    def _index(self, sums: Sequence[Array]) -> Array:
        sums = integers.holding(max(self.top, self._total * len(self._scores)), *sums)
        index = np.zeros_like(sums[0])
        for size, total in zip(self._sizes, sums):
            deviation = total * len(self._scores) - size * self._total
            index += deviation * deviation * (self._common // size)
        return index

    def _by_dense_tables(self) -> Counts:
        sums, ways = group_sums.counted(self._scores, self._sizes)
        return Counts(self._index(sums), ways)

    def _by_definition(self) -> Counts:
        ways = plain.group_sums(self._scores.tolist(), self._sizes)
        sums = [integers.array_of(column) for column in zip(*ways)]
        return Counts(self._index(sums), integers.array_of(list(ways.values())))

    def _censuses(self) -> Iterator[Census]:
        sizes = self._sizes
        if (
            len(self._scores) > _MOST_SCORES
            or len(sizes) > _MOST_GROUPS
            or sum(sizes[:-1]) > _MOST_OUTSIDE_LARGEST
        ):
            return
        cells = group_sums.cells_by_step(self._scores, sizes)
        ties = np.unique(self._scores, return_counts=True)[1].tolist()
        yield Census(cost=group_sums.counted_cost(cells, sizes), run=self._by_dense_tables)
        yield Census(cost=group_sums.plain_cost(cells, sizes, ties), run=self._by_definition)

    def draw(self, generator: Generator, count: int) -> Array:
        rows = shuffled(summable(self._scores), generator, count)
        parts = np.split(rows, np.cumsum(self._sizes[:-1]), axis=1)
        return self._index([part.sum(axis=1) for part in parts])


class KruskalWallisLaw(GroupSumsLaw):
    """H for untied groups of these sizes.

    >>> KruskalWallisLaw([2, 2, 2]).at_least("32/7")
    Fraction(1, 15)
    """

    def __init__(self, sizes: Sequence[int], *, arithmetic: Arithmetic = "auto") -> None:
        sizes = group_sizes(sizes)
        super().__init__(untied_ranks(max(sum(sizes), 1)), sizes, arithmetic=arithmetic)
        self._name = f"KruskalWallisLaw({sizes})"
