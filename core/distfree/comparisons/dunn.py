"""Dunn's comparison of two groups, by their mean ranks among all the groups.

Dunn 1964, Multiple comparisons using rank sums, Technometrics 6.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from distfree.errors import UndefinedError
from distfree.laws.contrast import ContrastLaw
from distfree.laws.inference import Request, normal_approximation
from distfree.laws.region import beyond
from distfree.numbers.integers import exact_sum
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.sample import Sample
from distfree.options import Alternative
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class


@result_class
class DunnResult(TestResult):
    """The statistic is z, and `mean_ranks` are those of the pair among all `n` values."""

    alternative: Used[Alternative]
    tie_correction: Used[bool]
    sizes: Detail[tuple[int, int]]
    mean_ranks: Detail[tuple[Fraction, Fraction]]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic)

    def _played_a_part(self, name: str) -> bool:
        if name == "tie_correction":  # it changes z under every method
            return bool(self.is_tied)
        return super()._played_a_part(name)


class DunnTests:
    """Groups that are ranked together, once, to be compared two at a time."""

    def __init__(self, groups: Sequence[Sample], request: Request, tie_correction: bool) -> None:
        self._request, self._tie_correction = request, tie_correction
        self._ranking = rank(comparable(*groups))
        self._sizes = [len(group) for group in groups]
        parts = np.split(self._ranking.doubled, np.cumsum(self._sizes[:-1]))
        self._mean_ranks = [Fraction(exact_sum(part), 2 * len(part)) for part in parts]
        total = sum(self._sizes)
        tie_term = self._ranking.tie_term if tie_correction else 0
        self._rank_variance = (total * (total + 1) - Fraction(tie_term, total - 1)) / 12
        if self._rank_variance == 0:
            raise UndefinedError("every value is tied, so Dunn's z is 0/0")
        self._laws: dict[tuple[int, int], ContrastLaw] = {}

    def _law(self, m: int, n: int) -> ContrastLaw:
        """Only the last is kept, so pairs of the same sizes should come together."""
        if (m, n) not in self._laws:
            midranks = Sample(self._ranking.doubled, 2)
            self._laws = {(m, n): ContrastLaw(midranks, m, n, arithmetic=self._request.arithmetic)}
        return self._laws[m, n]

    def test(self, first: int, second: int) -> DunnResult:
        """z = (mean rank_i - mean rank_j) / sqrt(V (1/n_i + 1/n_j)); V is the ranks' variance."""
        request, total = self._request, sum(self._sizes)
        m, n = self._sizes[first], self._sizes[second]
        difference = self._mean_ranks[first] - self._mean_ranks[second]
        z = standardize(difference, self._rank_variance * Fraction(m + n, m * n))
        asymptotic = normal_approximation(z, request.alternative)
        if request.method == "asymptotic":
            inference = asymptotic()
            inference["region"] = beyond(z, request.alternative)
        else:
            inference = request.infer(self._law(m, n), difference, total, asymptotic)
        return DunnResult(
            **inference,
            title="Dunn's test",
            symbol="z",
            statistic=z,
            n=total,
            is_tied=self._ranking.is_tied,
            alternative=request.alternative,
            tie_correction=self._tie_correction,
            sizes=(m, n),
            mean_ranks=(self._mean_ranks[first], self._mean_ranks[second]),
        )
