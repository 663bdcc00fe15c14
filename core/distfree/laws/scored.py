"""The two laws of a sum of arbitrary scores: random signs, and a random subset."""

import math
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree.errors import InputError
from distfree.laws.budget import Plan, Tail
from distfree.laws.engines import halves, limbs, sign_flip, subset_sum
from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.law import Generator, Law
from distfree.numbers import integers
from distfree.numbers.approx import Approx
from distfree.numbers.exact import Exact
from distfree.numbers.integers import exact_dot, exact_sum, reduced, summable
from distfree.numbers.reading import Data, read_sample
from distfree.numbers.sample import Array, Sample
from distfree.options import Arithmetic, whole_number

_LONGEST_TABLE = 200_000_000


def read_scores(scores: Data | Sample) -> Sample:
    """Finite scores, as integers over a denominator."""
    sample = scores if isinstance(scores, Sample) else read_sample(scores, name="scores")[0]
    return sample.finite("a sum of scores").as_integers()


def random_sums(scores: Array, generator: Generator, count: int) -> Array:
    """Sums of scores, each taken with probability 1/2."""
    sums: Array = generator.integers(2, size=(count, len(scores))) @ summable(scores)
    return sums


def shuffled(values: Array, generator: Generator, count: int) -> Array:
    """`count` rows, each the values in a random order."""
    orders = generator.permuted(np.tile(np.arange(len(values)), (count, 1)), axis=1)
    return np.take(values, orders)


def random_subset_sums(scores: Array, size: int, generator: Generator, count: int) -> Array:
    """Sums of `size` scores drawn without replacement."""
    sums: Array = shuffled(summable(scores), generator, count)[:, :size].sum(axis=1)
    return sums


def _over(through: Callable[[int], int], total: int) -> Tail:
    return lambda index: Fraction(through(index), total)


def _tie_groups(scores: Array) -> list[halves.Group]:
    distinct, counts = np.unique(scores, return_counts=True)
    return list(zip(distinct.tolist(), counts.tolist())) if len(distinct) < 10**4 else []


def _object_cost(scores: Array, bits: float) -> float:
    """The work for one choice in `halves`, by whether sums and weights are short integers."""
    work = 150.0
    if not integers.is_short(summable(scores)):
        work += 2000
    if not integers.fits_bits(bits):
        work += 150 + bits**2 / 4000
    return work


def sign_flip_plans(usable: Array, n: int, limit: int) -> Iterator[Plan]:
    """The convolutions, given those of the n scores that are at most `limit`."""
    if limit > _LONGEST_TABLE:
        return
    (usable,) = integers.holding(limit, usable)
    cells, limb_cells, rows = sign_flip.cost(usable, limit)
    yield Plan(
        True,
        0.6 * limb_cells + 1000 * rows * len(usable) + 10 * n,
        8 * (rows + 3) * limit,
        lambda: _over(sign_flip.counted(usable, limit), 2**n),
    )

    def bounded(index: int) -> Approx:
        return sign_flip.bounded(usable[usable <= index], index) * Approx.of(Decimal("0.5")) ** n

    yield Plan(False, 1.2 * cells + 5000 * len(usable) + 1e6, 40 * limit, lambda: bounded)


class SignFlipLaw(Law):
    """The sum of those scores that a fair coin picks, plus `constant`.

    With the midranks of the magnitudes as scores, this is the law of T+ given the ties.

    >>> SignFlipLaw([1.5, 1.5, 3]).table()[3]
    Fraction(1, 4)
    """

    symmetric = True

    def __init__(
        self,
        scores: Data | Sample,
        *,
        constant: Fraction = Fraction(0),
        arithmetic: Arithmetic = "auto",
    ) -> None:
        sample = read_scores(scores)
        super().__init__(f"SignFlipLaw({len(sample)} scores)", arithmetic)
        self._scores, divisor = reduced(np.abs(sample.keys[sample.keys != 0]))
        self._scores.sort()
        negative = exact_sum(sample.keys[sample.keys < 0])
        self.offset = constant + Fraction(negative, sample.denominator)
        self.step, self.top = Fraction(divisor, sample.denominator), exact_sum(self._scores)

    @property
    def mean(self) -> Fraction:
        return Exact(self.offset + self.step * self.top / 2)

    @cached_property
    def variance(self) -> Fraction:
        return Exact(self.step**2 * exact_dot(self._scores, self._scores) / 4)

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        usable, n = self._scores[self._scores <= limit], len(self._scores)
        yield from sign_flip_plans(usable, n, limit)
        if groups := _tie_groups(usable):
            visited, _ = halves.cost(groups, len(usable))
            yield Plan(
                True,
                visited * _object_cost(usable, len(usable)) + 1e5 * len(groups),
                visited * (80 + len(usable) / 4),
                lambda: _over(lambda index: halves.sign_flips(groups, index), 2**n),
            )
        elif not usable.size:
            yield Plan(True, 10 * n, 0, lambda: _over(lambda index: 1, 2**n))

    def draw(self, generator: Generator, count: int) -> Array:
        return random_sums(self._scores, generator, count)


class SubsetSumLaw(Law):
    """The sum of `size` scores drawn without replacement, plus `constant`.

    With the pooled midranks as scores, this is the law of the rank sum given the ties.

    >>> SubsetSumLaw([1, 2, 3, 4], 2).pmf(5)
    Fraction(1, 3)
    """

    def __init__(
        self,
        scores: Data | Sample,
        size: int,
        *,
        constant: Fraction = Fraction(0),
        arithmetic: Arithmetic = "auto",
    ) -> None:
        sample, size = read_scores(scores), whole_number("size", size)
        if size > len(sample):
            raise InputError(f"size is {size}, but there are only {len(sample)} scores")
        super().__init__(f"SubsetSumLaw({size} of {len(sample)} scores)", arithmetic)
        keys = np.sort(sample.keys)
        self.offset = constant + Fraction(exact_sum(keys[:size]), sample.denominator)
        if 2 * size > len(keys):  # choosing those left out is less work
            keys, size = -keys[::-1], len(keys) - size
        self._scores, divisor = reduced(integers.above_least(keys))
        self._size, self.step = size, Fraction(divisor, sample.denominator)
        self._least = exact_sum(self._scores[:size])
        self.top = exact_sum(self._scores[len(keys) - size :]) - self._least
        mirrors = np.array_equal(self._scores, self._scores[-1] - self._scores[::-1])
        self.symmetric = mirrors or 2 * size == len(keys)

    @cached_property
    def mean(self) -> Fraction:
        excess = Fraction(self._size * exact_sum(self._scores), len(self._scores)) - self._least
        return Exact(self.offset + self.step * excess)

    @cached_property
    def variance(self) -> Fraction:
        total, size, scores = len(self._scores), self._size, self._scores
        squares = exact_dot(scores, scores) - Fraction(exact_sum(scores) ** 2, total)
        return Exact(self.step**2 * squares * size * (total - size) / (total * max(total - 1, 1)))

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        scores = self._scores[-1] - self._scores[::-1] if mirrored else self._scores
        size = self._size
        bits = log2_orders([size, len(scores) - size])
        if self.top and bits < 1e5:
            yield from self._dense_plans(scores, limit, bits)
            yield from self._halving_plans(scores, bits)

    def _subsets(self) -> int:
        return math.comb(len(self._scores), self._size)

    def _dense_plans(self, scores: Array, limit: int, bits: float) -> Iterator[Plan]:
        size, rows = self._size, limbs.limbs_for(bits + 1)
        steps, cells, held = subset_sum.cost(scores, size, min(limit, _LONGEST_TABLE))
        if limit >= _LONGEST_TABLE:
            return
        yield Plan(
            True,
            2500 * steps + 1.3 * cells * rows,
            8 * held * rows,
            lambda: _over(subset_sum.counted(scores, size, limit), self._subsets()),
        )
        if bits < subset_sum.DOUBLE_BITS and len(scores) < 200_000:
            yield Plan(
                False,
                2000 * steps + cells + 1e6,
                8 * held,
                lambda: lambda index: subset_sum.bounded(scores, size, index) / self._subsets(),
            )

    def _halving_plans(self, scores: Array, bits: float) -> Iterator[Plan]:
        if not (groups := _tie_groups(scores)):
            return
        size, least = self._size, exact_sum(scores[: self._size])
        visited, held = halves.cost(groups, size)
        overhead = 5e4 * (size + len(groups))
        yield Plan(
            True,
            visited * _object_cost(scores, bits) + overhead + size * bits * len(groups),
            held * (200 + bits / 4) + size * bits / 8 * len(groups),
            lambda: _over(
                lambda index: halves.subsets(groups, size, index + least), self._subsets()
            ),
        )

        def bounded(index: int) -> Approx:
            return halves.bounded_subsets(groups, size, index + least) / self._subsets()

        if len(scores) <= subset_sum.DOUBLE_BITS and held < 5e5:
            work = visited * _object_cost(scores, 0) / 5 + overhead + 1e6
            yield Plan(False, work, 200 * held, lambda: bounded)

    def draw(self, generator: Generator, count: int) -> Array:
        return random_subset_sums(self._scores, self._size, generator, count) - self._least
