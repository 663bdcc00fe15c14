"""The null law of Jonckheere and Terpstra's J, which is Kendall's on another scale."""

import math
from collections.abc import Sequence
from fractions import Fraction

from distfree.laws.concordant_pairs import KendallLaw
from distfree.laws.law import Law
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array
from distfree.options import Arithmetic


class JonckheereLaw(KendallLaw):
    """J for groups of these sizes, where `ties` are the pooled tie groups in rising order.

    J = (S + the pairs from unlike groups) / 2, for Kendall's S of group against value.

    >>> JonckheereLaw([2, 2, 2]).at_least(11)
    Fraction(1, 30)
    """

    def __init__(
        self,
        sizes: Sequence[int],
        *,
        ties: Sequence[int] | Array | None = None,
        arithmetic: Arithmetic = "auto",
    ) -> None:
        super().__init__(sum(sizes), x_ties=sizes, y_ties=ties, arithmetic=arithmetic)
        self._name = f"JonckheereLaw({len(sizes)} groups, {self.n} values)"
        self.pairs = math.comb(self.n, 2) - sum(math.comb(size, 2) for size in sizes)
        self._rescale(self)

    def _rescale(self, law: Law) -> None:
        law.offset, law.step = (law.offset + self.pairs) / 2, law.step / 2

    @property
    def mean(self) -> Fraction:
        return Exact(self.pairs, 2)

    @property
    def variance(self) -> Fraction:
        return Exact(self._score_variance / 4)

    def restated(self) -> Law | None:
        if (law := super().restated()) is not None:
            self._rescale(law)
        return law

    def simplest(self) -> Law:
        """The subset-sum law if there are ties, and two groups or two values; else this one."""
        return self if self.symmetric else self.restated() or self
