"""The two laws of a sum of arbitrary scores: random signs, and a random subset."""

import functools
import math
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree.errors import InputError
from distfree.laws import dealing, shape, splitting
from distfree.laws.budget import LONGEST_TABLE, LOOKUP_STEPS, Plan, Tail
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import halves, plain, sign_flip, subset_sum
from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.engines.tilted import race
from distfree.laws.law import Law
from distfree.laws.shape import Shape, as_doubles
from distfree.laws.sizes import draw_count, law_size
from distfree.laws.splitting import Walk
from distfree.numbers import integers
from distfree.numbers.approx import Approx
from distfree.numbers.exact import Exact, to_exact
from distfree.numbers.integers import Array, exact_dot, exact_sum, reduced, summable
from distfree.numbers.moments import centred_product
from distfree.numbers.reading import Data, read_sample
from distfree.numbers.sample import Sample
from distfree.options import Arithmetic

_MOST_SUMS_VISITED = 2_000_000  # by a plain engine, for a table
_MOST_SUBSET_BITS = 1e5  # in the number of subsets
_MOST_SIGNS = 10**17  # 2^-n is within the range of a Decimal
_DENOMINATOR_BIT_STEPS = 10  # to make one bit of 2^n, and to reduce a fraction over it


def read_scores(scores: Data | Sample) -> Sample:
    """Finite scores, as integers over a denominator."""
    sample = scores if isinstance(scores, Sample) else read_sample(scores, name="scores")[0]
    return sample.finite("a sum of scores").as_integers()


def random_sums(scores: Array, generator: Generator, count: int) -> Array:
    """Sums of scores, each taken with probability 1/2."""
    shape = (draw_count(count, len(scores)), len(scores))
    sums: Array = generator.integers(2, size=shape) @ summable(scores)
    return sums


def shuffled(values: Array, generator: Generator, count: int) -> Array:
    """`count` rows, each the values in a random order."""
    places = np.tile(np.arange(len(values)), (draw_count(count, len(values)), 1))
    return np.take(values, generator.permuted(places, axis=1))


def random_subset_sums(scores: Array, size: int, generator: Generator, count: int) -> Array:
    """Sums of `size` scores drawn without replacement."""
    sums: Array = shuffled(summable(scores), generator, count)[:, :size].sum(axis=1)
    return sums


def _over(through: Callable[[int], int], total: int) -> Tail:
    return lambda index: Fraction(through(index), total)


def _tie_groups(scores: Array) -> list[halves.Group]:
    """The groups for `halves`, or none if there are too many."""
    distinct, counts = np.unique(scores, return_counts=True)
    if len(distinct) > halves.MOST_GROUPS:
        return []
    return list(zip(distinct.tolist(), counts.tolist()))


def sign_flip_plans(usable: Array, n: int, limit: int) -> Iterator[Plan]:
    """The convolutions, given those of the n scores that are at most `limit`."""
    if limit > LONGEST_TABLE or n > _MOST_SIGNS:
        return
    (usable,) = integers.holding(limit, usable)

    def counted() -> Tail:
        return _over(sign_flip.counted(usable, limit), 1 << n)

    def bounded(index: int) -> Approx:
        return sign_flip.bounded(usable[usable <= index], index) * Approx.of(Decimal("0.5")) ** n

    work, memory = sign_flip.counted_cost(usable, limit)
    work += n * _DENOMINATOR_BIT_STEPS
    yield Plan(rational=True, work=work, memory=memory, run=counted, lookup=LOOKUP_STEPS)
    work, memory = sign_flip.bounded_cost(usable, limit)
    yield Plan(rational=False, work=work, memory=memory, run=lambda: bounded)


def _has_few_sums(scores: Array) -> bool:
    """Whether the plain engines, which visit every sum so far for each score, are quick."""
    ties = np.unique(scores, return_counts=True)[1]
    return bool(np.log(ties + 1).sum() + math.log(len(scores)) <= math.log(_MOST_SUMS_VISITED))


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
        self.offset = to_exact(constant, "constant") + Fraction(negative, sample.denominator)
        self.step = Fraction(divisor, sample.denominator)
        self.top = exact_sum(self._scores)

    @property
    def mean(self) -> Fraction:
        return Exact(self.offset + self.step * self.top / 2)

    @cached_property
    def variance(self) -> Fraction:
        return Exact(self.step**2 * exact_dot(self._scores, self._scores) / 4)

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        n = len(self._scores)
        usable = self._scores[self._scores <= limit]
        groups = _tie_groups(usable)
        yield from sign_flip_plans(usable, n, limit)
        yield from race.plans(self._scores, size=None)

        def by_halves() -> Tail:
            return _over(lambda index: halves.sign_flips(groups, index), 1 << n)

        def only_the_empty_sum() -> Tail:
            return _over(lambda index: 1, 1 << n)

        if groups:
            work, memory = halves.sign_flips_cost(groups)
            yield Plan(rational=True, work=work, memory=memory, run=by_halves)
        elif not usable.size:
            work = n * _DENOMINATOR_BIT_STEPS
            yield Plan(rational=True, work=work, memory=0, run=only_the_empty_sum)

    def _sparse_ways(self) -> Counter[int] | None:
        return plain.sign_flip(self._scores.tolist()) if _has_few_sums(self._scores) else None

    def draw(self, generator: Generator, count: int) -> Array:
        return random_sums(self._scores, generator, count)

    def samplers(self, size: int) -> Iterator[Sampler]:
        yield dealing.priced(self.draw, size, dealing.COIN_STEPS, self.top)
        levels, ties = np.unique(summable(self._scores), return_counts=True)
        by_counts = functools.partial(dealing.sums_by_coin_counts, levels, ties)
        yield dealing.priced(by_counts, len(levels), dealing.CELL_STEPS, self.top)

    def walk(self) -> Walk:
        return splitting.of_coins(as_doubles(self._scores, self.top))

    def _shape(self) -> Shape:
        return shape.of_signs(self._scores)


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
        sample = read_scores(scores)
        size = law_size("size", size)
        if size > len(sample):
            raise InputError(f"size is {size}, but there are only {len(sample)} scores")
        super().__init__(f"SubsetSumLaw({size} of {len(sample)} scores)", arithmetic)
        keys = np.sort(sample.keys)
        least_sum = Fraction(exact_sum(keys[:size]), sample.denominator)
        self.offset = to_exact(constant, "constant") + least_sum
        if 2 * size > len(keys):  # choosing those left out is less work
            keys = -keys[::-1]
            size = len(keys) - size
        self._scores, divisor = reduced(integers.above_least(keys))
        self._size = size
        self.step = Fraction(divisor, sample.denominator)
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
        total = len(self._scores)
        squares = centred_product(Sample(self._scores), Sample(self._scores))
        share = Fraction(self._size * (total - self._size), total * max(total - 1, 1))
        return Exact(self.step**2 * squares * share)

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        scores = self._scores[-1] - self._scores[::-1] if mirrored else self._scores
        if self.top and log2_orders([self._size, len(scores) - self._size]) < _MOST_SUBSET_BITS:
            yield from self._dense_plans(scores, limit)
            yield from self._halving_plans(scores)
        yield from race.plans(scores, self._size)

    def _subsets(self) -> int:
        return math.comb(len(self._scores), self._size)

    def _dense_plans(self, scores: Array, limit: int) -> Iterator[Plan]:
        def counted() -> Tail:
            return _over(subset_sum.counted(scores, self._size, limit), self._subsets())

        def bounded(index: int) -> Approx:
            return subset_sum.bounded(scores, self._size, index) / self._subsets()

        costs = subset_sum.costs(scores, self._size, limit)
        work, memory = costs.counted
        yield Plan(rational=True, work=work, memory=memory, run=counted, lookup=LOOKUP_STEPS)
        work, memory = costs.bounded
        yield Plan(rational=False, work=work, memory=memory, run=lambda: bounded)

    def _halving_plans(self, scores: Array) -> Iterator[Plan]:
        if not (groups := _tie_groups(scores)):
            return
        size = self._size
        least = exact_sum(scores[:size])

        def counted() -> Tail:
            return _over(lambda index: halves.subsets(groups, size, index + least), self._subsets())

        def bounded(index: int) -> Approx:
            return halves.bounded_subsets(groups, size, index + least) / self._subsets()

        work, memory = halves.subsets_cost(groups, size)
        yield Plan(rational=True, work=work, memory=memory, run=counted)
        work, memory = halves.bounded_subsets_cost(groups, size)
        yield Plan(rational=False, work=work, memory=memory, run=lambda: bounded)

    def _sparse_ways(self) -> Counter[int] | None:
        if not _has_few_sums(self._scores):
            return None
        ways = plain.subset_sum(self._scores.tolist(), self._size)
        return Counter({total - self._least: count for total, count in ways.items()})

    def draw(self, generator: Generator, count: int) -> Array:
        return random_subset_sums(self._scores, self._size, generator, count) - self._least

    def samplers(self, size: int) -> Iterator[Sampler]:
        yield dealing.priced(self.draw, size, dealing.SHUFFLE_STEPS, self.top)
        members = shape.membership(self._size, len(self._scores))
        yield from dealing.product_samplers(self._scores, members, self._least)

    def walk(self) -> Walk:
        scores, least = as_doubles(self._scores, self.top), self._least / self.top
        return splitting.of_orders(scores, lambda rows: rows[:, : self._size].sum(axis=1) - least)

    def _shape(self) -> Shape:
        return shape.of_pairing(self._scores, shape.membership(self._size, len(self._scores)))


class RoundedSubsetSumLaw(SubsetSumLaw):
    """For scores whose rounding may have parted equal sums: it is never counted."""

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        return iter(())
