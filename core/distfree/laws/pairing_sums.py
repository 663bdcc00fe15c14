"""The null law of a weighted sum of scores that are rearranged within blocks or strata."""

import functools
import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np

from distfree.laws import budget, importance, shape, splitting
from distfree.laws.budget import LOOKUP_STEPS, Cost, Plan, Tail
from distfree.laws.counted import Counts
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import convolution
from distfree.laws.engines.convolution import Term
from distfree.laws.importance import Addend
from distfree.laws.independence import ProductSumLaw
from distfree.laws.law import Law
from distfree.laws.patterns import Patterns, log_orders
from distfree.laws.scored import SignFlipLaw, SubsetSumLaw
from distfree.laws.shape import Shape
from distfree.laws.sizes import draw_count
from distfree.laws.splitting import SplitTail, Walk
from distfree.numbers import integers
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, exact_sum
from distfree.numbers.moments import centred_product
from distfree.numbers.sample import Sample
from distfree.options import Arithmetic

_MOST_PATTERNS = 3000  # past this, they are not counted one by one
_PATTERN_STEPS = 1e6  # to set up and price the law of one
_MOST_DRAWN_APART = 300  # patterns that are each offered a sampler of their own
_LAYER_STEPS = 500  # a draw's share of the numpy calls for one layer, and its long integers


class Layer(NamedTuple):
    """Blocks of one size. Each adds `unit` times the sum of its scores, each times a weight.

    The weights rise from 0, by steps of 0 or 1.
    """

    patterns: Patterns
    weights: Array
    unit: Fraction

    @property
    def step(self) -> Fraction:
        """What 1 in a pattern adds, at a weight of 1."""
        return self.unit * self.patterns.divisor

    def ends(self) -> tuple[int, int]:
        """The least and the greatest that its blocks add together, in steps."""
        aligned = self.patterns.aligned_sums()
        return exact_dot(aligned, self.weights[::-1]), exact_dot(aligned, self.weights)

    def mean_excess(self) -> Fraction:
        """The mean of what it adds, less the least."""
        products = exact_sum(self.patterns.aligned_sums()) * exact_sum(self.weights)
        return self.step * (Fraction(products, len(self.weights)) - self.ends()[0])

    def variance(self) -> Fraction:
        """That of what it adds."""
        weights = Sample(self.weights)
        squares = self.patterns.squares * centred_product(weights, weights)
        return self.step**2 * squares / (len(weights) - 1)

    def is_symmetric(self) -> bool:
        """Whether the weights, or else all the patterns, are their own mirror images."""
        sides = (self.weights[None], self.patterns.rows)
        return any(np.array_equal(rows, rows[:, -1:] - rows[:, ::-1]) for rows in sides)


def law_of_layers(layers: Sequence[Layer], mean: Fraction, arithmetic: Arithmetic) -> Law:
    """The law of the sum, which has this mean. Pairs, and one stratum, have laws of their own."""
    law = PairingSumLaw(layers, mean, arithmetic=arithmetic)
    if len(law.layers) != 1:
        return law
    ((patterns, weights, _),) = law.layers
    simpler: Law
    if patterns.width == 2:
        simpler = SignFlipLaw(Sample(patterns.each_block()[:, 1]), arithmetic=arithmetic)
    elif patterns.blocks == 1 and weights[-1] == 1:
        simpler = SubsetSumLaw(Sample(patterns.rows[0]), exact_sum(weights), arithmetic=arithmetic)
    else:
        return law
    simpler.offset, simpler.step = law.offset, law.step
    return simpler


class PairingSumLaw(Law):
    """The sum of what the layers add, with each block in a random order, moved to this mean."""

    def __init__(
        self, layers: Sequence[Layer], mean: Fraction, *, arithmetic: Arithmetic = "auto"
    ) -> None:
        self.layers = [layer for layer in layers if layer.patterns.blocks]
        blocks = sum(layer.patterns.blocks for layer in self.layers)
        super().__init__(f"PairingSumLaw({blocks} blocks)", arithmetic)
        steps = [layer.step for layer in self.layers]
        common = math.lcm(*(step.denominator for step in steps))
        self.step = Fraction(math.gcd(*(int(step * common) for step in steps)) or 1, common)
        self._strides = [int(step / self.step) for step in steps]
        ends = [layer.ends() for layer in self.layers]
        self._least = sum(stride * low for stride, (low, _) in zip(self._strides, ends))
        self.top = sum(stride * (high - low) for stride, (low, high) in zip(self._strides, ends))
        self._mean = Exact(mean)
        self.offset = mean - sum(layer.mean_excess() for layer in self.layers)
        self.symmetric = all(layer.is_symmetric() for layer in self.layers)
        self._pattern_count = sum(len(layer.patterns.rows) for layer in self.layers)

    def __getstate__(self) -> dict[str, object]:
        state = super().__getstate__()
        return {name: value for name, value in state.items() if name != "_parts"}

    @property
    def mean(self) -> Fraction:
        return self._mean

    @cached_property
    def variance(self) -> Fraction:
        return Exact(sum(layer.variance() for layer in self.layers))

    @cached_property
    def _terms(self) -> list[Term]:
        """One for each pattern."""
        terms = []
        for stride, (patterns, weights, _) in zip(self._strides, self.layers):
            divisors = np.gcd.reduce(patterns.rows, axis=1).tolist()
            highs, lows = (
                patterns.weighted(patterns.rows, each) for each in (weights, weights[::-1])
            )
            logs = np.minimum(log_orders(patterns.rows), log_orders(weights[None])).tolist()
            spans, counts = (highs - lows).tolist(), patterns.counts.tolist()
            for divisor, span, log, copies in zip(divisors, spans, logs, counts):
                terms.append(Term(stride * divisor, span // divisor, log / math.log(10), copies))
        return terms

    @cached_property
    def _parts(self) -> list[ProductSumLaw]:
        """The law of one block of each pattern."""
        return [
            ProductSumLaw(Sample(layer.weights), Sample(row))
            for layer in self.layers
            for row in layer.patterns.rows
        ]

    def _parts_cost(self, most_work: float) -> Cost:
        """The cost of `_counted_parts`; unaffordable once it is past `most_work`."""
        work, memory = self._pattern_count * _PATTERN_STEPS, 0.0
        if work > most_work or self._pattern_count > _MOST_PATTERNS:
            return budget.UNAFFORDABLE
        for part in self._parts:
            census = part._cheapest()
            if census is None or (work := work + census.cost.work) > most_work:
                return budget.UNAFFORDABLE
            memory = max(memory, census.cost.memory)
        return Cost(work=work, memory=memory)

    def _counted_parts(self, mirrored: bool) -> list[Counts]:
        laws = []
        for part in self._parts:
            values, ways = part._counts()
            values = part.top - values if mirrored else values
            values, ways = convolution.merged(Counts(values, integers.summable(ways)))
            laws.append(Counts(values, integers.reduced(ways)[0]))
        return laws

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        if not 0 < self._pattern_count <= _MOST_PATTERNS:
            return

        def dense() -> Tail:
            return convolution.dense(self._terms, self._counted_parts(mirrored), limit)

        def sparse() -> Tail:
            return convolution.sparse(self._terms, self._counted_parts(mirrored), limit)

        by_digits = convolution.dense_cost(self._terms, limit)
        by_lists = convolution.sparse_cost(self._terms, limit)
        parts = self._parts_cost(budget.LIMIT - min(by_digits.work, by_lists.work))
        for cost, run, lookup in ((by_digits, dense, LOOKUP_STEPS), (by_lists, sparse, None)):
            work, memory = parts.work + cost.work, max(parts.memory, cost.memory)
            yield Plan(rational=True, work=work, memory=memory, run=run, lookup=lookup)

    def draw(self, generator: Generator, count: int) -> Array:
        kind = integers.kind_for(self.top + self._least)
        total: Array = np.zeros(draw_count(count, 1), dtype=kind)
        for stride, (patterns, weights, _) in zip(self._strides, self.layers):
            sums = patterns.weighted(patterns.random_sums(generator, count), weights)
            total += sums.astype(total.dtype) * stride
        return total - self._least

    def _draw_apart(self, samplers: Sequence[Sampler], generator: Generator, count: int) -> Array:
        total: Array = np.zeros(count, dtype=integers.kind_for(self.top))
        for term, sampler in zip(self._terms, samplers):
            drawn = sampler.draw(generator, count * term.copies).astype(total.dtype)
            total += drawn.reshape(count, -1).sum(axis=1) * term.step
        return total

    def samplers(self, size: int) -> Iterator[Sampler]:
        prices = [layer.patterns.priced(self.draw) for layer in self.layers]
        work = sum(price.work + _LAYER_STEPS for price in prices)
        yield Sampler(self.draw, sum(price.size for price in prices), max(work, 1))
        if 0 < self._pattern_count <= _MOST_DRAWN_APART:  # a large block may have a quicker way
            widths = (len(row) for layer in self.layers for row in layer.patterns.rows)
            own = [
                min(part.samplers(width), key=lambda sampler: sampler.work)
                for part, width in zip(self._parts, widths)
            ]
            yield Sampler(
                functools.partial(self._draw_apart, own),
                size=sum(term.copies * each.size for term, each in zip(self._terms, own)),
                work=sum(term.copies * each.work for term, each in zip(self._terms, own)),
            )

    def rare_tail(self, index: int, mirrored: bool, generator: Generator) -> SplitTail | None:
        if self._parts_cost(budget.SIMULATING) == budget.UNAFFORDABLE:
            return None
        addends = []
        for term, (values, ways) in zip(self._terms, self._counted_parts(mirrored)):
            logs = np.array(list(map(math.log, ways.tolist()))) - math.log(exact_sum(ways))
            addends.append(Addend(values.astype(float) * (term.step / self.top), logs, term.copies))
        return importance.lower_tail(addends, index / self.top, generator)

    def walk(self) -> Walk:
        scores, weights, sizes = [], [], []
        for stride, (patterns, own, _) in zip(self._strides, self.layers):
            scores.append(patterns.each_block().ravel() * (stride / self.top))
            weights.append(np.tile(own, patterns.blocks).astype(float))
            sizes.append(np.full(patterns.blocks, patterns.width))
        weight, least = np.concatenate(weights), self._least / self.top
        return splitting.of_blocks(
            np.concatenate(scores), np.concatenate(sizes), lambda rows: rows @ weight - least
        )

    def _shape(self) -> Shape:
        """The blocks are independent, so their cumulants add."""
        generator = np.random.default_rng(0)
        cumulants = np.zeros(4)
        changes, jumps, chances = [], [], []
        for layer in self.layers:
            patterns, k = layer.patterns, layer.patterns.width
            weights, rows = shape.standardized(layer.weights), patterns.centred()
            lengths = np.sqrt((rows * rows).sum(axis=1))
            # A score adds this many of the sum's deviations, for each of its standardized weight.
            scale = math.sqrt(layer.variance() / self.variance * (k - 1) / patterns.squares)
            deviations = lengths * scale / math.sqrt(k - 1)
            own = shape.pairing_cumulants(weights, rows / lengths[:, None])
            cumulants += [patterns.counts @ (own[i] * deviations ** (i + 3)) for i in range(4)]
            mixed = generator.permuted(np.tile(weights, (patterns.blocks, 1)), axis=1)
            partners = mixed[:, : k // 2] - mixed[:, -(k // 2) :]
            changes.append((patterns.swaps(generator) * partners).ravel() * scale)
            jumps.append(np.abs(rows).max(axis=1) * np.abs(weights).max() * scale)
            chances.append(patterns.counts / k)
        jump = np.concatenate(jumps)
        skewness, kurtosis, fifth, sixth = cumulants.tolist()
        return Shape(
            skewness=skewness,
            kurtosis=kurtosis,
            fifth=fifth,
            sixth=sixth,
            grain=shape.widest_gap(np.concatenate(changes)),
            jump=float(jump.max()),
            # A lesser jump counts by its share of the seventh cumulant, the first that is left out.
            jump_chance=float(np.concatenate(chances) @ (jump / jump.max()) ** 7),
        )
