"""The rearrangements of the data that a permutation test holds equally likely."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np

from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.law import Generator
from distfree.numbers.sample import Array

Design: TypeAlias = Literal["independent", "paired", "association"]
Samples: TypeAlias = tuple[list[Any], ...]


@dataclass(frozen=True)
class Arrangements:
    """Splits of the pooled values; swaps within pairs, or changes of sign; or orders of y.

    If `is_ordered`, splits that differ only in the order within a sample are told apart.
    """

    design: Design
    samples: Samples
    is_ordered: bool = False

    @property
    def count(self) -> float:
        """Roughly how many there are."""
        sizes = [len(sample) for sample in self.samples]
        bits = {
            "independent": log2_orders([1] * sum(sizes) if self.is_ordered else sizes),
            "paired": sizes[0],
            "association": math.lgamma(sizes[0] + 1) / math.log(2),
        }
        return float(2 ** min(bits[self.design], 500))

    def _swapped(self, swaps: Sequence[int]) -> Samples:
        if len(self.samples) == 1:
            return ([-value if swap else value for value, swap in zip(self.samples[0], swaps)],)
        pairs = list(zip(*self.samples))
        return tuple([pair[swap ^ side] for pair, swap in zip(pairs, swaps)] for side in (0, 1))

    def every(self) -> Iterator[Samples]:
        """Each arrangement once."""
        x = self.samples[0]
        if self.design == "paired":
            return map(self._swapped, itertools.product((0, 1), repeat=len(x)))
        y = self.samples[1]
        if self.design == "association":
            return ((x, list(order)) for order in itertools.permutations(y))
        if self.is_ordered:
            pooled = itertools.permutations(x + y)
            return ((list(order[: len(x)]), list(order[len(x) :])) for order in pooled)
        # Subsets in lexicographic order have their complements in the reverse of that order.
        rests = list(itertools.combinations(x + y, len(y)))
        return ((list(part), list(rests.pop())) for part in itertools.combinations(x + y, len(x)))

    def _random(self, generator: Generator) -> Samples:
        x = self.samples[0]
        if self.design == "paired":
            return self._swapped(generator.integers(2, size=len(x)).tolist())
        moved = self.samples[1] if self.design == "association" else x + self.samples[1]
        moved = [moved[place] for place in generator.permutation(len(moved)).tolist()]
        return (x, moved) if self.design == "association" else (moved[: len(x)], moved[len(x) :])

    def draw(self, statistic: Callable[..., Any], generator: Generator, count: int) -> Array:
        """The statistic of `count` random arrangements."""
        return np.array([statistic(*self._random(generator)) for _ in range(count)], dtype=object)
