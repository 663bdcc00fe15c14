"""The null law of the analysis-of-variance statistic on scores dealt at random into groups."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.laws.counted import Census, Counts, TableLaw
from distfree.laws.engines import group_sums, limbs, plain
from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.law import Generator
from distfree.laws.scored import read_scores, shuffled
from distfree.laws.sizes import untied_ranks
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import exact_dot, exact_sum, reduced, summable
from distfree.numbers.reading import Data
from distfree.numbers.sample import Array, Sample
from distfree.options import Arithmetic, whole_number

_MOST_SCORES = 5000


class GroupSumsLaw(TableLaw):
    """(N - 1) times the between-group sum of squares of the scores, over their total one.

    With midranks as scores this is the tie-corrected Kruskal-Wallis H.
    """

    def __init__(
        self, scores: Data | Sample, sizes: Sequence[int], *, arithmetic: Arithmetic = "auto"
    ) -> None:
        keys = np.sort(read_scores(scores).keys)
        self._sizes = sorted(whole_number("a group's size", size, 1) for size in sizes)
        if len(self._sizes) < 2 or sum(self._sizes) != len(keys):
            raise InputError("there must be two groups or more, with one score for each member")
        super().__init__(f"GroupSumsLaw({len(keys)} scores in {len(sizes)} groups)", arithmetic)
        self._scores = reduced(integers.above_least(keys))[0]
        self._total, self._common = exact_sum(self._scores), math.lcm(*self._sizes)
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
        sizes, k = self._sizes, len(self._sizes)
        if len(self._scores) > _MOST_SCORES or k > 30 or sum(sizes[:-1]) > 400:
            return
        cells = group_sums.cells_by_step(self._scores, sizes)
        rows = limbs.limbs_for(log2_orders(sizes) + 1)
        shared = np.maximum(cells / group_sums.symmetries(sizes[:-1]) * 2, cells[-1] / k)
        tables = math.prod(size + 1 for size in sizes[:-1]) * (sizes[-1] + 1)
        yield Census(
            shared.sum() * rows * (k + 4 * (rows > 1)) / 2 + tables * k * 3000 + 60 * cells[-1],
            8 * rows * shared.max() + 30 * cells[-1],
            self._by_dense_tables,
        )
        # The definition's states are also bounded by the ways to deal out each tie group.
        ties = np.unique(self._scores, return_counts=True)[1].tolist()
        dealings = np.cumsum([math.log((t + k - 1) / t) for n in ties for t in range(1, n + 1)])
        most = np.exp(np.minimum(dealings, min(log2_orders(sizes) * math.log(2), 600)))
        states = np.minimum(cells, most) / group_sums.symmetries(sizes) + 1
        yield Census(states.sum() * k * (800 + 200 * k), states.max() * 700, self._by_definition)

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
        total = sum(whole_number("a group's size", size, 1) for size in sizes)
        super().__init__(untied_ranks(max(total, 1)), sizes, arithmetic=arithmetic)
        self._name = f"KruskalWallisLaw({list(sizes)})"
