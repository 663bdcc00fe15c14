"""Null laws under independence: every pairing of the x with the y is equally likely."""

import functools
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree.errors import InputError
from distfree.laws import dealing, shape, splitting
from distfree.laws.counted import Census, Counts, TableLaw, unpacked
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import pairings
from distfree.laws.law import Law
from distfree.laws.scored import SubsetSumLaw, read_scores, shuffled
from distfree.laws.shape import Shape, as_doubles
from distfree.laws.sizes import law_size, untied_ranks
from distfree.laws.splitting import Walk
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, exact_sum, reduced
from distfree.numbers.moments import centred_product
from distfree.numbers.reading import Data
from distfree.numbers.sample import Sample
from distfree.options import Arithmetic

MOST_PAIRS = 20_000


class ProductSumLaw(TableLaw):
    """The sum of first[i] * second[j] over a random pairing: Pearson's r, up to a linear map."""

    def __init__(
        self, first: Data | Sample, second: Data | Sample, *, arithmetic: Arithmetic = "auto"
    ) -> None:
        samples = read_scores(first), read_scores(second)
        if len(samples[0]) != len(samples[1]):
            raise InputError("the two lists of scores must be equally long")
        super().__init__(f"ProductSumLaw({len(samples[0])} pairs)", arithmetic)
        left, right = (np.sort(sample.keys) for sample in samples)
        a, a_step = reduced(integers.above_least(left))
        b, b_step = reduced(integers.above_least(right))
        greatest = exact_dot(a, b)
        self._a, self._b = integers.holding(greatest, a, b)
        scale = samples[0].denominator * samples[1].denominator
        self._least = exact_dot(self._a, self._b[::-1])
        self.offset = Fraction(exact_dot(left, right[::-1]), scale)
        self.step = Fraction(a_step * b_step, scale)
        self.top = greatest - self._least

    @cached_property
    def mean(self) -> Fraction:
        products = Fraction(exact_sum(self._a) * exact_sum(self._b), len(self._a))
        return Exact(self.offset + self.step * (products - self._least))

    @cached_property
    def variance(self) -> Fraction:
        a, b = (centred_product(Sample(keys), Sample(keys)) for keys in (self._a, self._b))
        return Exact(self.step**2 * a * b / max(len(self._a) - 1, 1))

    def _by_rows(self, first: Array, second: Array) -> Counts:
        scores, rows = _groups(first)
        levels, columns = _groups(second)

        def gain(place: int, taking: pairings.Taking, left: Sequence[int]) -> int:
            return scores[place] * sum(levels[column] * count for column, count in taking)

        values, ways = unpacked(pairings.counted(rows, columns, gain), pairings.width(columns))
        return Counts(values - self._least, ways)

    def _by_listing(self, first: Array, second: Array) -> Counts:
        sums = pairings.listed_products(first, second) - self._least
        return Counts(sums, np.ones(len(sums), dtype=integers.SHORT))

    def _censuses(self) -> Iterator[Census]:
        if len(self._a) > MOST_PAIRS:
            return
        for first, second in ((self._a, self._b), (self._b, self._a)):
            rows, columns = _groups(first)[1], _groups(second)[1]
            yield Census(
                cost=pairings.counted_cost(rows, columns, degree=self.top + self._least),
                run=functools.partial(self._by_rows, first, second),
            )
            yield Census(
                cost=pairings.listed_products_cost(first, columns),
                run=functools.partial(self._by_listing, first, second),
            )

    def draw(self, generator: Generator, count: int) -> Array:
        rows = shuffled(self._b, generator, count)
        sums: Array = rows @ self._a
        return sums - self._least

    def samplers(self, size: int) -> Iterator[Sampler]:
        yield dealing.priced(self.draw, size, dealing.SHUFFLE_STEPS, self.top + self._least)
        yield from dealing.product_samplers(self._a, self._b, self._least)

    def walk(self) -> Walk:
        most_a, most_b = int(self._a[-1]), int(self._b[-1])
        weights = as_doubles(self._a, most_a) * (most_a * most_b / self.top)
        least = self._least / self.top
        return splitting.of_orders(as_doubles(self._b, most_b), lambda rows: rows @ weights - least)

    def restated(self) -> Law | None:
        """A variable with two levels picks a subset of the other's scores."""
        for picks, scores in ((self._a, self._b), (self._b, self._a)):
            if picks[-1] == 1:
                law = SubsetSumLaw(Sample(scores), exact_sum(picks), arithmetic=self.arithmetic)
                law.offset, law.step = self.offset, self.step
                return law
        return None

    def _shape(self) -> Shape:
        return shape.of_pairing(self._a, self._b)


def _groups(keys: Array) -> tuple[list[int], list[int]]:
    distinct, counts = np.unique(keys, return_counts=True)
    return distinct.tolist(), counts.tolist()


class SpearmanLaw(ProductSumLaw):
    """Spearman's rho for n untied pairs.

    >>> SpearmanLaw(4).at_least(1), SpearmanLaw(4).variance
    (Fraction(1, 24), Fraction(1, 3))
    """

    def __init__(self, n: int, *, arithmetic: Arithmetic = "auto") -> None:
        ranks = untied_ranks(law_size("n", n, 2))
        super().__init__(ranks, ranks, arithmetic=arithmetic)
        self.offset = Fraction(-1)
        self.step = Fraction(2, self.top)
        self._name = f"SpearmanLaw({n})"
