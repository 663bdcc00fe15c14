"""Kendall's law: concordant less discordant pairs, when every pairing is equally likely."""

import functools
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree.laws import dealing, shape, splitting
from distfree.laws.budget import AUTOMATIC, Plan, Tail
from distfree.laws.counted import Census, Counts, TableLaw, unpacked
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import pairings
from distfree.laws.engines.tied_concordance import SplitTable
from distfree.laws.engines.tied_concordance_costs import splits
from distfree.laws.independence import MOST_PAIRS
from distfree.laws.law import Law
from distfree.laws.scored import SubsetSumLaw, shuffled
from distfree.laws.shape import Shape
from distfree.laws.sizes import law_size, tie_sizes
from distfree.laws.splitting import Walk
from distfree.laws.untied import ShuffleLaw
from distfree.numbers import integers
from distfree.numbers.approx import Number
from distfree.numbers.concordance import concordance, tied_pairs
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array
from distfree.numbers.sample import Sample
from distfree.options import Arithmetic

_MOST_COMPARED = 200  # values; past this a drawn S is found by sorting, not pair by pair
_PAIR_STEPS = 3  # to compare one pair
_SORTING_STEPS = 150  # for each value of an S that is found by sorting
_SORTING_CALL_STEPS = 1e5
_TABLE_STEPS = 8  # for each cell of a table that gives S, and each value that is put in it


def _falling_sum(ties: Array, depth: int) -> int:
    """The sum of t (t - 1) ... over the tie groups, to `depth` factors."""
    sizes, counts = np.unique(ties[ties >= depth], return_counts=True)
    return sum(
        math.perm(size, depth) * count for size, count in zip(sizes.tolist(), counts.tolist())
    )


def _doubled_midranks(ties: Array) -> Array:
    return np.repeat(2 * np.cumsum(ties) - ties + 1, ties)


def _scores_of_tables(tables: Array) -> Array:
    """S for each table of counts."""
    above = np.cumsum(tables, axis=1) - tables
    through = np.cumsum(above, axis=2)
    # An item agrees with those above it to the left, and disagrees with those to the right.
    balance = (through - above) - (through[:, :, -1:] - through)
    return np.asarray((tables * balance).sum(axis=(1, 2)))


class KendallLaw(TableLaw):
    """Kendall's S, concordant less discordant pairs, for n pairs.

    `x_ties` and `y_ties` are the sizes of each variable's tie groups, in rising order of value.

    >>> KendallLaw(9).at_least(16)
    Fraction(21671, 362880)
    """

    def __init__(
        self,
        n: int,
        *,
        x_ties: Sequence[int] | Array | None = None,
        y_ties: Sequence[int] | Array | None = None,
        arithmetic: Arithmetic = "auto",
    ) -> None:
        self.n = law_size("n", n, 2)
        self._ties = sorted((tie_sizes(ties, self.n) for ties in (x_ties, y_ties)), key=len)
        super().__init__(f"KendallLaw({n})", arithmetic)
        # With one variable untied, S is `reach` less twice the inversions of the other.
        self.symmetric = len(self._ties[1]) == self.n
        self._reach = math.comb(self.n, 2) - max(map(tied_pairs, self._ties))
        self._spacing = 2 if self.symmetric else 1
        self.offset, self.step = Fraction(-self._reach), Fraction(self._spacing)
        self.top = 2 * self._reach // self._spacing
        self._split_tables: dict[tuple[int, int], SplitTable] = {}

    def __getstate__(self) -> dict[str, object]:
        return {**super().__getstate__(), "_split_tables": {}}

    @property
    def mean(self) -> Fraction:
        return Exact(0)

    @property
    def variance(self) -> Fraction:
        return self._score_variance

    @cached_property
    def _score_variance(self) -> Fraction:
        """Kendall's formula, which for untied data is n(n - 1)(2n + 5)/18."""
        total = Fraction(0)
        for depth, divisor in ((2, 2), (3, 9)):
            if every := math.perm(self.n, depth):
                x_free, y_free = (every - _falling_sum(ties, depth) for ties in self._ties)
                total += Fraction(x_free * y_free, divisor * every)
        return Exact(total)

    @cached_property
    def _discordant(self) -> ShuffleLaw:
        """The law of the discordant pairs, if one variable is untied."""
        return ShuffleLaw(self._ties[0])

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        if self.symmetric:
            yield from self._discordant._plans(limit, mirrored)
            return
        whole = list(super()._plans(limit, mirrored))
        yield from whole
        if len(self._ties[0]) > 2:  # two levels are left to `restated`
            # A law that can be counted whole has rational tails, however they are found.
            stays_rational = any(plan.fits(self._most_work) for plan in whole)
            plans = (plan for side in (0, 1) for plan in self._split_plans(side, mirrored))
            yield from (plan for plan in plans if plan.rational or not stays_rational)

    def _split_plans(self, side: int, mirrored: bool) -> Iterator[Plan]:
        """The plans whose states are the counts in each tie group of one variable."""
        rows, columns, reach = self._ties[side], self._ties[1 - side], self._reach

        def run(place: int, is_rational: bool) -> Tail:
            table = self._split_tables.setdefault(
                (side, place), SplitTable(rows.tolist(), columns.tolist(), place)
            )
            tail = table.rational if is_rational else table.bounded
            return lambda index: tail(index - reach, mirrored)

        for split in splits(rows, columns):
            yield Plan(
                rational=split.is_rational,
                work=split.cost.work,
                memory=split.cost.memory,
                run=functools.partial(run, split.place, split.is_rational),
                lookup=split.lookup,
            )

    def _by_rows(self, rows: list[int], columns: list[int]) -> Counts:
        def gain(place: int, taking: pairings.Taking, left: Sequence[int]) -> int:
            """Against each later row: 2 for a concordant pair, 1 for a tie, 0 otherwise."""
            through = list(itertools.accumulate(left))
            return sum(
                n * (2 * (through[-1] - through[level]) + left[level]) for level, n in taking
            )

        values, ways = unpacked(pairings.counted(rows, columns, gain), pairings.width(columns))
        pairs = math.comb(self.n, 2) - tied_pairs(np.array(rows))
        return Counts(self._index(values - pairs), ways)

    def _censuses(self) -> Iterator[Census]:
        if self.n <= MOST_PAIRS:
            for rows, columns in itertools.permutations(ties.tolist() for ties in self._ties):
                yield Census(
                    cost=pairings.counted_cost(rows, columns, degree=self.n * (self.n - 1)),
                    run=functools.partial(self._by_rows, rows, columns),
                )

    @property
    def is_affordable(self) -> bool:
        """With both variables tied, whether `table` is within the rule. Tails reach further."""
        if self.symmetric or self.top == 0:
            return super().is_affordable
        return any(plan.fits(AUTOMATIC) for plan in super()._plans(0, False))

    def table(self) -> dict[Fraction, Number]:
        return Law.table(self) if self.symmetric else super().table()

    @cached_property
    def _places(self) -> list[Array]:
        """For each variable, each value's place among the distinct ones, in rising order."""
        return [np.repeat(np.arange(len(ties)), ties) for ties in self._ties]

    def _index(self, scores: Array) -> Array:
        return np.asarray((scores + self._reach) // self._spacing)

    def _by_pairs(self, rows: Array) -> Array:
        """J for each order of the second variable."""
        x = self._places[0]
        if self.n > _MOST_COMPARED:
            return self._index(integers.array_of([concordance(x, row).score for row in rows]))
        lags = range(1, self.n)
        signs = (
            np.sign(rows[:, lag:] - rows[:, :-lag]) @ np.sign(x[lag:] - x[:-lag]) for lag in lags
        )
        return self._index(sum(signs, np.zeros(len(rows), dtype=integers.SHORT)))

    def _steps_by_pairs(self) -> float:
        if self.n > _MOST_COMPARED:
            return self.n * _SORTING_STEPS + _SORTING_CALL_STEPS
        return math.comb(self.n, 2) * _PAIR_STEPS

    def _by_tables(self, rows: Array) -> Array:
        """The same as `_by_pairs`, and quicker for few levels."""
        height, width = map(len, self._ties)
        cells = (np.arange(len(rows))[:, None] * height + self._places[0]) * width + rows
        tables = np.bincount(cells.ravel(), minlength=len(rows) * height * width)
        return self._index(_scores_of_tables(tables.reshape(-1, height, width)))

    def draw(self, generator: Generator, count: int) -> Array:
        return self._by_pairs(shuffled(self._places[1], generator, count))

    def _draw_tables(self, generator: Generator, count: int) -> Array:
        tables = dealing.random_tables(self._ties[0], self._ties[1], generator, count)
        return self._index(_scores_of_tables(tables))

    def samplers(self, size: int) -> Iterator[Sampler]:
        yield Sampler(self.draw, size, size * dealing.SHUFFLE_STEPS + self._steps_by_pairs())
        yield dealing.priced_tables(self._draw_tables, len(self._ties[0]), len(self._ties[1]))

    def walk(self) -> Walk:
        by_tables = (math.prod(map(len, self._ties)) + self.n) * _TABLE_STEPS
        steps = min(by_tables, self._steps_by_pairs())
        index = self._by_tables if steps == by_tables else self._by_pairs
        return splitting.of_orders(self._places[1], lambda rows: index(rows) / self.top, steps)

    def restated(self) -> Law | None:
        """If a variable has two levels, S is twice the centred rank sum of its upper one."""
        if len(self._ties[0]) != 2:
            return None
        upper = int(self._ties[0][1])
        return SubsetSumLaw(
            Sample(_doubled_midranks(self._ties[1])),
            upper,
            constant=Fraction(-upper * (self.n + 1)),
            arithmetic=self.arithmetic,
        )

    def _shape(self) -> Shape:
        """S is nearly linear in Spearman's sum, and has its skewness to first order.

        The kurtosis is the same for two levels, and about half of Spearman's with no ties.
        """
        spearman = shape.of_pairing(*map(_doubled_midranks, self._ties))
        return replace(spearman, kurtosis_error=abs(spearman.kurtosis) / 2 + 1 / self.n)
