"""The law of the difference between the mean scores of two groups among several."""

import numpy as np

from distfree.laws.counted import Counts
from distfree.laws.dealing import Generator
from distfree.laws.engines import contrast_tail
from distfree.laws.independence import ProductSumLaw
from distfree.laws.splitting import SplitTail
from distfree.numbers.sample import Sample
from distfree.options import Arithmetic


class ContrastLaw(ProductSumLaw):
    """The mean of m scores that are drawn at random, less the mean of n others."""

    def __init__(self, scores: Sample, m: int, n: int, *, arithmetic: Arithmetic = "auto") -> None:
        weights = np.repeat([n, -m, 0], [m, n, len(scores) - m - n])
        super().__init__(scores, Sample(weights, m * n), arithmetic=arithmetic)
        self._name = f"the difference in mean score of {m} and {n} among {len(scores)} values"
        self._sizes = m, n
        self.symmetric = m == n
        # Copies share this, since each pair of groups of these sizes asks for the same table.
        self._kept: list[Counts] = []

    def _counts(self) -> Counts:
        if not self._kept:
            self._kept.append(super()._counts())
        return self._kept[0]

    def rare_tail(self, index: int, mirrored: bool, generator: Generator) -> SplitTail | None:
        m, n = self._sizes if mirrored else self._sizes[::-1]
        return contrast_tail.upper_tail(self._a, m, n, shortfall=index, generator=generator)
