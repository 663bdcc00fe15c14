"""Independent groups whose pooled ranks have been given scores: their statistics and laws."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np

from distfree.catalog.designs import GROUPS
from distfree.errors import InputError, UndefinedError
from distfree.laws.between_groups import GroupSumsLaw, RoundedGroupSumsLaw
from distfree.laws.inference import Inference, Request
from distfree.laws.scored import RoundedSubsetSumLaw, SubsetSumLaw
from distfree.laws.untied import RankSumLaw
from distfree.location.rank_scores import DOUBLE_PLACES, Scores
from distfree.numbers import integers
from distfree.numbers.approx import Approx, Number
from distfree.numbers.integers import exact_sum
from distfree.numbers.moments import centred_product
from distfree.numbers.ordering import Ranking, comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.reading import Data, read_groups
from distfree.options import Alternative, NanPolicy

_DOUBTFUL_PLACES = 2  # the last places of a rounded score


class Pooled(NamedTuple):
    """The ranks of all groups together, each group's size, and the missing values dropped."""

    ranking: Ranking
    sizes: list[int]
    omitted: int

    def check_sides(self, alternative: Alternative) -> None:
        """Only two groups have a direction."""
        if len(self.sizes) > 2 and alternative != "two-sided":
            raise InputError("a one-sided alternative needs exactly 2 groups")


def named_groups(groups: Sequence[Data]) -> dict[str, Data]:
    """Two groups or more, under the names by which errors call them."""
    GROUPS.require_enough(groups)
    return {f"groups[{place}]": group for place, group in enumerate(groups)}


def pool(
    groups: Mapping[str, Data], nan_policy: NanPolicy, order: Sequence[object] | None
) -> Pooled:
    """Read the groups, and rank them together."""
    samples, omitted = read_groups(groups, nan_policy, order)
    return Pooled(rank(comparable(*samples)), [len(sample) for sample in samples], omitted)


class ScoredGroups:
    """Under the null hypothesis, every way to deal the scores into the groups is equally likely."""

    def __init__(self, pooled: Pooled, scores: Scores) -> None:
        self._scores = scores
        self._sizes = sizes = pooled.sizes
        self._is_all_tied = len(pooled.ranking.ties) == 1
        self._total = sum(sizes)
        parts = np.split(scores.values.keys, np.cumsum(sizes[:-1]))
        self.sums = [Fraction(exact_sum(part), scores.values.denominator) for part in parts]
        self._mean = sum(self.sums, Fraction(0)) / self._total
        self._squares = centred_product(scores.values, scores.values)

    @cached_property
    def quadratic_form(self) -> Fraction:
        """(N - 1) times the between-group sum of squares, over the total sum of squares."""
        if self._squares == 0:
            what = "every value is tied" if self._is_all_tied else "every score is the same"
            raise UndefinedError(f"{what}, so the statistic is 0/0")
        pairs = zip(self.sums, self._sizes)
        between = sum((total - size * self._mean) ** 2 / size for total, size in pairs)
        return (self._total - 1) * between / self._squares

    @property
    def null_mean(self) -> Fraction:
        """Of the first group's sum."""
        return self._sizes[0] * self._mean

    @property
    def null_variance(self) -> Fraction:
        """Of the first group's sum."""
        size, total = self._sizes[0], self._total
        return self._squares * size * (total - size) / (total * (total - 1))

    @property
    def z(self) -> Number | None:
        """The first group's sum, standardized; None if every score is the same."""
        if self._squares == 0:
            return None
        return self.blurred_ratio(standardize(self.sums[0] - self.null_mean, self.null_variance))

    def _blurred(self, value: Number, score_errors: Fraction | int) -> Number:
        """Allow for so many times the rounding of one score."""
        if (places := self._scores.places) is None:
            return value
        error = Fraction(score_errors, 10 ** (places - _DOUBTFUL_PLACES))
        return Approx.of(value, error, proved=places != DOUBLE_PLACES)

    def blurred_sum(self, value: Fraction) -> Number:
        """A sum of scores, or its mean, with the error that rounded scores leave in it."""
        return self._blurred(value, self._total)

    def blurred_variance(self, value: Fraction) -> Number:
        """The same for a sum's variance."""
        return self._blurred(value, value + self._total)

    def blurred_ratio(self, value: Number) -> Number:
        """The same for z or the form, which are at most N times a cosine.

        Rounding turns that angle by about one score's error over the scores' standard deviation.
        """
        if self._scores.places in (None, DOUBLE_PLACES):
            return self._blurred(value, self._total)
        inverse_deviation = math.isqrt(math.ceil(self._total / self._squares))
        return self._blurred(value, self._total * max(self._total, inverse_deviation))

    def _are_untied_ranks(self) -> bool:
        """Whether the scores are 1 to N, in any order."""
        if self._scores.places is not None or self._mean != Fraction(self._total + 1, 2):
            return False
        values = self._scores.values
        ranks = np.arange(1, self._total + 1)
        return np.array_equal(np.sort(values.keys), integers.times(ranks, values.denominator))

    def infer(self, request: Request, asymptotic: Callable[[], Inference]) -> Inference:
        """For two groups, by the law of the first one's sum; for more, by that of the form."""
        values, sizes, arithmetic = self._scores.values, self._sizes, request.arithmetic
        if len(sizes) > 2:
            if request.method == "asymptotic":
                return asymptotic()
            of_form = GroupSumsLaw if self._scores.keeps_ties else RoundedGroupSumsLaw
            upper = replace(request, alternative="greater")
            law = of_form(values, sizes, arithmetic=arithmetic)
            return upper.infer(law, self.quadratic_form, self._total, asymptotic)
        if self._are_untied_ranks():
            u = self.sums[0] - sizes[0] * (sizes[0] + 1) // 2
            of_u = RankSumLaw(*sizes, arithmetic=arithmetic)
            return request.infer(of_u, u, self._total, asymptotic)
        of_sum = SubsetSumLaw if self._scores.keeps_ties else RoundedSubsetSumLaw
        return request.infer(
            of_sum(values, sizes[0], arithmetic=arithmetic), self.sums[0], self._total, asymptotic
        )
