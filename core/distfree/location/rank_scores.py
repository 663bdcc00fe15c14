"""The scores that stand in for ranks."""

import functools
import itertools
from fractions import Fraction
from statistics import NormalDist
from typing import Literal, TypeAlias

import numpy as np

from distfree.laws import budget
from distfree.laws.distributions import Normal
from distfree.numbers.approx import Approx
from distfree.numbers.ordering import Ranking
from distfree.numbers.sample import Sample
from distfree.options import (
    Method,
)

TieScores: TypeAlias = Literal["midrank", "average"]
SCORE_PLACES = 45
DOUBLE_PLACES = 15
_QUANTILE_WORK = 3e5  # for one normal quantile


def score_places(ranking: Ranking, tie_scores: TieScores, method: Method) -> int:
    """45 places; or where so many quantiles are too dear, those of a double."""
    needed = len(ranking.ties) if tie_scores == "midrank" else len(ranking.doubled)
    work = _QUANTILE_WORK * needed
    if method == "exact":
        budget.require(work, f"finding {needed:,} normal scores")
    most_work = budget.RAISED if method == "auto" else budget.LIMIT
    return SCORE_PLACES if work <= most_work else DOUBLE_PLACES


def normal_scores(ranking: Ranking, tie_scores: TieScores, places: int) -> Sample:
    """Rounded scores, exactly opposite for opposite ranks so that equal sums tie."""
    whole = 2 * (len(ranking.doubled) + 1)
    unit = 10**places

    @functools.cache
    def lower_score(doubled_rank: int) -> Fraction:
        if places == DOUBLE_PLACES:
            return Fraction(round(NormalDist().inv_cdf(doubled_rank / whole) * unit), unit)
        point = Approx.of(Normal().quantile(Fraction(doubled_rank, whole)))
        return round(Fraction(point.value), places)

    def score(doubled_rank: int) -> Fraction:
        opposite = whole - doubled_rank
        return lower_score(doubled_rank) if doubled_rank <= opposite else -lower_score(opposite)

    edges = itertools.pairwise([0, *np.cumsum(ranking.ties).tolist()])
    if tie_scores == "midrank":
        levels = [score(start + end + 1) for start, end in edges]
    else:
        positions = (range(start + 1, end + 1) for start, end in edges)
        levels = [Fraction(sum(score(2 * i) for i in each), len(each)) for each in positions]
    return Sample.of_ratios([level.as_integer_ratio() for level in levels]).take(ranking.places())
