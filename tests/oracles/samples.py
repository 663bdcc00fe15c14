"""Tests of several samples. Scores are integers, and both statistics rise with sum(S^2 / n)."""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations, pairwise

from tests.oracles.common import (
    ENUMERATION_LIMIT,
    doubled_midranks,
    is_exact,
    mean_and_squares,
    mp,
    real,
    tabulated_law,
    tie_groups,
)
from tests.oracles.continuous import chi_square_upper, normal_pvalue, normal_quantile
from tests.oracles.sums import subset_sums

SCORE_SCALE = 10**58
SCORE_ROUNDING = 1000  # in units of 1 / SCORE_SCALE: sums closer than this are equal


def _split_sums(scores, sizes):
    """The group sums of every split."""
    if len(sizes) == 1:
        yield (sum(scores),)
        return
    for chosen in combinations(range(len(scores)), sizes[0]):
        first = sum(scores[index] for index in chosen)
        rest = [score for index, score in enumerate(scores) if index not in chosen]
        for others in _split_sums(rest, sizes[1:]):
            yield (first, *others)


def _weighted_squares(sums, sizes):
    """sum(S^2 / n), times the least common multiple of the sizes."""
    multiple = math.lcm(*sizes)
    return sum(total**2 * (multiple // size) for total, size in zip(sums, sizes))


def enumerate_splits(scores, sizes):
    return Counter(_weighted_squares(sums, sizes) for sums in _split_sums(scores, sizes))


def count_splits(scores, sizes):
    """Deal the scores one by one. A state is the sorted (size, filled, sum) of every group."""
    states = {tuple(sorted((size, 0, 0) for size in sizes)): 1}
    for score in scores:
        following = Counter()
        for state, ways in states.items():
            for index, (size, filled, total) in enumerate(state):
                if filled < size:
                    dealt = (*state[:index], (size, filled + 1, total + score), *state[index + 1 :])
                    following[tuple(sorted(dealt))] += ways
        states = following
    counts = Counter()
    for state, ways in states.items():
        counts[_weighted_squares([total for _, _, total in state], sorted(sizes))] += ways
    return counts


@lru_cache(maxsize=32)
def _law(scores, sizes):
    splits = math.factorial(len(scores)) // math.prod(map(math.factorial, sizes))
    if splits <= ENUMERATION_LIMIT:
        return tabulated_law(enumerate_splits(scores, sizes), "brute-force")
    return tabulated_law(count_splits(scores, sizes), "counting")


def _score_test(scores, sizes, variance, method, tolerance=0):
    """The sum of squares between the groups, over the variance of a score."""
    sums = [sum(scores[start:end]) for start, end in pairwise([0, *accumulate(sizes)])]
    observed, multiple = _weighted_squares(sums, sizes), math.lcm(*sizes)
    statistic = (Fraction(observed, multiple) - Fraction(sum(sums) ** 2, len(scores))) / variance
    if statistic < tolerance**2:  # rounding in the scores, where the group means are equal
        statistic = Fraction(0)
    if is_exact(method):
        law = _law(tuple(sorted(scores)), tuple(sorted(sizes)))
        pvalue, witness = law.at_least(observed - tolerance * variance * multiple), law.witness
    else:
        pvalue, witness = chi_square_upper(statistic, len(sizes) - 1), "closed-form"
    return {"statistic": statistic, "pvalue": pvalue, "witness": witness}


def kruskal_wallis_test(*groups, method="exact", tie_correction=True, **_):
    scores = doubled_midranks([value for group in groups for value in group])
    spread = scores if tie_correction else range(2, 2 * len(scores) + 1, 2)
    variance = mean_and_squares(spread)[1] / (len(scores) - 1)
    return _score_test(scores, [len(group) for group in groups], variance, method)


def normal_scores(pooled, tie_scores):
    """In units of 1 / SCORE_SCALE."""
    score = {}
    for value, before, after in tie_groups(pooled):
        midrank = Fraction(before + 1 + after, 2)
        ranks = {"midrank": [midrank], "average": range(before + 1, after + 1)}[tie_scores]
        total = mp.fsum(normal_quantile(Fraction(rank, len(pooled) + 1)) for rank in ranks)
        score[value] = int(mp.nint(total / len(ranks) * SCORE_SCALE))
    return [score[value] for value in pooled]


def _one_sided_pvalue(scores, size, variance, alternative, method):
    """Of the sum of the first `size` scores."""
    total, observed = len(scores), sum(scores[:size])
    if not is_exact(method):
        deviation = observed - Fraction(size * sum(scores), total)
        return normal_pvalue(deviation, variance * size * (total - size) / total, alternative)
    law = tabulated_law(subset_sums(scores, size), "counting")
    if alternative == "less":
        return law.at_most(observed + SCORE_ROUNDING)
    return law.at_least(observed - SCORE_ROUNDING)


def van_der_waerden_test(
    *groups, alternative="two-sided", method="exact", tie_scores="midrank", **_
):
    scores = normal_scores([value for group in groups for value in group], tie_scores)
    variance = mean_and_squares(scores)[1] / (len(scores) - 1)
    sizes = [len(group) for group in groups]
    result = _score_test(scores, sizes, variance, method, tolerance=Fraction(1, 10**40))
    if alternative != "two-sided":
        result["pvalue"] = _one_sided_pvalue(scores, sizes[0], variance, alternative, method)
    return {**result, "statistic": real(result["statistic"])}
