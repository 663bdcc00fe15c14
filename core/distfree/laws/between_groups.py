"""The null law of the analysis-of-variance statistic on scores dealt at random into groups."""

import functools
import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.laws import dealing, forecasts, splitting
from distfree.laws.counted import Census, Counts, TableLaw
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import group_sums, plain
from distfree.laws.forecasts import Forecast
from distfree.laws.scored import read_scores, shuffled
from distfree.laws.shape import standardized
from distfree.laws.sizes import group_sizes, untied_ranks
from distfree.laws.splitting import Walk
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, exact_sum, reduced, summable
from distfree.numbers.reading import Data
from distfree.numbers.sample import Sample
from distfree.options import Alternative, Arithmetic, TwoSided

# Past any of these the law is not counted.
_MOST_SCORES = 5000
_MOST_GROUPS = 30
_MOST_OUTSIDE_LARGEST = 400  # members of the other groups
_GROUP_STEPS = 300  # to add one group's term to a drawn statistic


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

    def _by_tables(self, levels: Array, ties: Array, generator: Generator, count: int) -> Array:
        tables = dealing.random_tables(np.array(self._sizes), ties, generator, count)
        return self._index(list((tables @ levels).T))

    def _by_picks(self, scores: Array, generator: Generator, count: int) -> Array:
        """The largest group gets what the others leave."""
        *others, _ = self._sizes
        rows = dealing.random_picks(scores, sum(others), generator, count)
        sums = [part.sum(axis=1) for part in np.split(rows, np.cumsum(others[:-1]), axis=1)]
        return self._index([*sums, self._total - rows.sum(axis=1)])

    def samplers(self, size: int) -> Iterator[Sampler]:
        scores, groups = summable(self._scores), len(self._sizes)
        levels, ties = np.unique(scores, return_counts=True)
        by_tables = functools.partial(self._by_tables, levels, ties)
        by_picks = functools.partial(self._by_picks, scores)
        for sampler in (
            dealing.priced(self.draw, size, dealing.SHUFFLE_STEPS, self._total),
            dealing.priced_tables(by_tables, groups, len(levels), self._total),
            dealing.priced_picks(by_picks, sum(self._sizes[:-1]), self._total),
        ):
            yield sampler._replace(work=sampler.work + groups * _GROUP_STEPS)

    def walk(self) -> Walk:
        sizes = np.array(self._sizes)
        starts = np.cumsum(sizes) - sizes
        return splitting.of_orders(
            standardized(self._scores),
            lambda rows: np.add.reduceat(rows, starts, axis=1) ** 2 @ (1 / sizes),
        )

    def forecast(
        self, statistic: Fraction, alternative: Alternative, two_sided: TwoSided
    ) -> Forecast:
        return forecasts.of_groups(self._scores, self._sizes, statistic)


class RoundedGroupSumsLaw(GroupSumsLaw):
    """For scores whose rounding may have parted equal statistics: it is never counted."""

    def _censuses(self) -> Iterator[Census]:
        return iter(())


class KruskalWallisLaw(GroupSumsLaw):
    """H for untied groups of these sizes.

    >>> KruskalWallisLaw([2, 2, 2]).at_least("32/7")
    Fraction(1, 15)
    """

    def __init__(self, sizes: Sequence[int], *, arithmetic: Arithmetic = "auto") -> None:
        sizes = group_sizes(sizes)
        super().__init__(untied_ranks(max(sum(sizes), 1)), sizes, arithmetic=arithmetic)
        self._name = f"KruskalWallisLaw({sizes})"
