"""Independent groups whose pooled ranks have been given scores."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from distfree.catalog.designs import GROUPS
from distfree.errors import UndefinedError
from distfree.laws.between_groups import GroupSumsLaw
from distfree.laws.inference import Inference, Request
from distfree.laws.law import Law
from distfree.laws.scored import SubsetSumLaw
from distfree.laws.untied import RankSumLaw
from distfree.numbers.integers import exact_sum
from distfree.numbers.moments import centred_product, mean_of
from distfree.numbers.ordering import Ranking, comparable, rank
from distfree.numbers.reading import Data, read_groups
from distfree.numbers.sample import Sample
from distfree.options import (
    NanPolicy,
)


def pooled_ranking(
    groups: Sequence[Data], nan_policy: NanPolicy, order: Sequence[object] | None
) -> tuple[Ranking, list[int], int]:
    GROUPS.require_enough(groups)
    named = {f"groups[{place}]": group for place, group in enumerate(groups)}
    samples, omitted = read_groups(named, nan_policy, order)
    return rank(comparable(*samples)), [len(sample) for sample in samples], omitted


def group_sums(scores: Sample, sizes: Sequence[int]) -> list[Fraction]:
    parts = np.split(scores.keys, np.cumsum(sizes[:-1]))
    return [Fraction(exact_sum(part), scores.denominator) for part in parts]


def quadratic_form(scores: Sample, sizes: Sequence[int]) -> Fraction:
    """(N - 1) times the between-group sum of squares, over the total sum of squares."""
    mean, sums = mean_of(scores), group_sums(scores, sizes)
    between = sum((total - size * mean) ** 2 / size for total, size in zip(sums, sizes))
    total = centred_product(scores, scores)
    if total == 0:
        raise UndefinedError("every value is tied, so the statistic is 0/0")
    return (len(scores) - 1) * between / total


def infer(
    request: Request,
    scores: Sample,
    sizes: Sequence[int],
    asymptotic: Callable[[], Inference],
    untied_ranks: bool = False,
) -> Inference:
    if request.method == "asymptotic":
        return asymptotic()
    if len(sizes) > 2:
        law: Law = GroupSumsLaw(scores, sizes, arithmetic=request.arithmetic)
        upper = replace(request, alternative="greater")
        return upper.infer(law, quadratic_form(scores, sizes), len(scores), asymptotic)
    # With two groups the form grows with the distance of the first group's sum from its mean.
    first = group_sums(scores, sizes)[0]
    if untied_ranks:
        law = RankSumLaw(*sizes, arithmetic=request.arithmetic)
        first -= sizes[0] * (sizes[0] + 1) // 2
    else:
        law = SubsetSumLaw(scores, sizes[0], arithmetic=request.arithmetic)
    return request.infer(law, first, len(scores), asymptotic)
