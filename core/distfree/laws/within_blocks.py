"""The null law of Friedman's statistic: every order within each block is equally likely."""

import math
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from distfree.errors import UndefinedError
from distfree.laws import agreement, splitting
from distfree.laws.counted import Census, Counts, TableLaw
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import treatment_sums
from distfree.laws.forecasts import Forecast
from distfree.laws.independence import ProductSumLaw
from distfree.laws.law import Law
from distfree.laws.patterns import Patterns
from distfree.laws.splitting import Walk
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, exact_sum
from distfree.numbers.sample import Sample
from distfree.options import Alternative, Arithmetic, TwoSided


class TreatmentSumsLaw(TableLaw):
    """(k - 1) times the sum of squares of the k treatments' sums, over that within the blocks.

    With midranks as scores this is Friedman's tie-corrected Q.
    """

    def __init__(self, patterns: Patterns, *, arithmetic: Arithmetic = "auto") -> None:
        k = patterns.width
        super().__init__(f"TreatmentSumsLaw({k} treatments, {patterns.blocks} blocks)", arithmetic)
        if not patterns.blocks:
            raise UndefinedError("every block is wholly tied, so the statistic is 0/0")
        self._patterns = patterns
        # J is k times the sum of the squares of the sums, less the square of their total.
        aligned = patterns.aligned_sums()
        self._total = exact_sum(aligned)
        self.top = k * exact_dot(aligned, aligned) - self._total**2
        self.step = (k - 1) / (k * patterns.squares)

    @property
    def mean(self) -> Fraction:
        return Exact(self._patterns.width - 1)

    def _index(self, sums: Array) -> Array:
        (sums,) = integers.holding(self.top + self._total**2, sums)
        return np.asarray(self._patterns.width * (sums * sums).sum(axis=1) - self._total**2)

    def _by_states(self) -> Counts:
        sums, ways = treatment_sums.counted(self._patterns)
        return Counts(self._index(sums), ways)

    def _censuses(self) -> Iterator[Census]:
        yield Census(cost=treatment_sums.counted_cost(self._patterns), run=self._by_states)

    def restated(self) -> Law | None:
        """For two blocks, Q is linear in the sum of the products of their scores."""
        if self._patterns.blocks != 2:
            return None
        first, second = map(Sample, self._patterns.each_block())
        law = ProductSumLaw(first, second, arithmetic=self.arithmetic)
        law.step *= 2 * self._patterns.width * self.step
        law.offset = self.top * self.step - law.top * law.step
        return law

    def draw(self, generator: Generator, count: int) -> Array:
        return self._index(self._patterns.random_sums(generator, count))

    def samplers(self, size: int) -> Iterator[Sampler]:
        yield self._patterns.priced(self.draw)

    def walk(self) -> Walk:
        k, n = self._patterns.width, self._patterns.blocks
        centred = np.repeat(self._patterns.centred(), self._patterns.counts, axis=0)

        def score(rows: Array) -> Array:
            return np.asarray(((np.ones(n) @ rows.reshape(-1, n, k)) ** 2).sum(axis=1))

        return splitting.of_blocks(centred.ravel() * math.sqrt(k / self.top), np.full(n, k), score)

    def forecast(
        self, statistic: Fraction, alternative: Alternative, two_sided: TwoSided
    ) -> Forecast:
        return agreement.of_blocks(self._patterns, statistic)
