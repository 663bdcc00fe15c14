"""The scores that stand in for ranks. Below, r is a rank among N, and q the normal quantile."""

import functools
import math
from collections.abc import Callable
from fractions import Fraction
from statistics import NormalDist
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from distfree.errors import TooLargeError
from distfree.laws import budget
from distfree.laws.distributions import Normal
from distfree.numbers import integers
from distfree.numbers.approx import Approx
from distfree.numbers.integers import Array
from distfree.numbers.ordering import Ranking
from distfree.numbers.sample import Sample
from distfree.options import Method

TieScores: TypeAlias = Literal["midrank", "average"]
# From an array of doubled ranks to their scores.
ScoreRule: TypeAlias = Callable[[Array], Sample]

SCORE_PLACES = 45
DOUBLE_PLACES = 15
QUANTILE_WORK = 3e5  # for one normal quantile
# Past this many, normal quantiles are found in doubles.
MOST_QUANTILES = 6000
# Rational scores are rounded if there are more of them than this, over a longer denominator.
MOST_LONG_SCORES = 3000
_LONG_BITS = 512
_HARMONIC_PLACES = 60  # so that a sum of any number of rounded terms keeps SCORE_PLACES


class Scores(NamedTuple):
    """Each pooled value's score. If they are rounded, each is right to about `places` places."""

    values: Sample
    places: int | None = None
    # False if rounding may have parted sums that are equal, so that a count would be wrong.
    keeps_ties: bool = True


class _Means(NamedTuple):
    """For each tie group, the mean of its positions' scores: top / bottom / denominator."""

    tops: Array
    bottoms: Array
    denominator: int

    @property
    def common(self) -> int:
        return math.lcm(*np.unique(self.bottoms).tolist())

    def exact(self) -> Sample:
        common = self.common
        greatest = max(integers.largest(self.tops), 1) * common
        tops, bottoms = integers.holding(greatest, self.tops, self.bottoms)
        return Sample(integers.alike(tops * (common // bottoms))[0], self.denominator * common)

    def rounded(self) -> Sample:
        unit = 10**SCORE_PLACES
        bottoms = integers.unbounded(self.bottoms) * self.denominator
        return Sample(integers.unbounded(self.tops) * unit // bottoms, unit)


def _means(by_position: Sample, ties: Array) -> _Means:
    totals = np.add.reduceat(integers.summable(by_position.keys), np.cumsum(ties) - ties)
    divisors = np.gcd((totals % ties).astype(integers.SHORT), ties)
    return _Means(totals // divisors, ties // divisors, by_position.denominator)


def _positions(ranking: Ranking) -> Array:
    return np.arange(1, len(ranking.doubled) + 1, dtype=integers.SHORT)


def by_rule(rule: ScoreRule, ranking: Ranking, tie_scores: TieScores) -> Sample:
    """Each value's score: that of its midrank, or the mean over its tie group's positions."""
    if tie_scores == "midrank":
        levels = rule(2 * np.cumsum(ranking.ties) - ranking.ties + 1)
    else:
        levels = _means(rule(2 * _positions(ranking)), ranking.ties).exact()
    return levels.take(ranking.places())


def wilcoxon_scores(ranking: Ranking, tie_scores: TieScores, method: Method) -> Scores:
    """r. A midrank is also the average."""
    return Scores(Sample(ranking.doubled, 2))


def ansari_bradley_scores(ranking: Ranking, tie_scores: TieScores, method: Method) -> Scores:
    """min(r, N + 1 - r)."""
    whole = 2 * (len(ranking.doubled) + 1)

    def rule(doubled: Array) -> Sample:
        return Sample(np.minimum(doubled, whole - doubled), 2)

    return Scores(by_rule(rule, ranking, tie_scores))


def mood_scores(ranking: Ranking, tie_scores: TieScores, method: Method) -> Scores:
    """(r - (N + 1)/2)^2."""
    doubled_centre = len(ranking.doubled) + 1

    def rule(doubled: Array) -> Sample:
        return Sample((doubled - doubled_centre) ** 2, 4)

    return Scores(by_rule(rule, ranking, tie_scores))


def _rounded(means: _Means, ranking: Ranking, method: Method) -> Scores:
    """Rational scores that are too long to keep."""
    if method == "exact":
        raise TooLargeError(
            f"these {len(ranking.doubled):,} scores are past the limit of {MOST_LONG_SCORES:,} "
            f"for fractions with so long a denominator; use {budget.APPROXIMATE}"
        )
    return Scores(means.rounded().take(ranking.places()), SCORE_PLACES, keeps_ties=False)


def siegel_tukey_scores(ranking: Ranking, tie_scores: TieScores, method: Method) -> Scores:
    """1, 4, 5, 8, 9, ... from the least up, and 2, 3, 6, 7, ... from the greatest down."""
    upward = _positions(ranking)
    downward = upward[::-1]
    from_below = 2 * upward - upward % 2
    from_above = 2 * downward - (downward + 1) % 2
    means = _means(Sample(np.minimum(from_below, from_above)), ranking.ties)
    if len(upward) > MOST_LONG_SCORES and means.common.bit_length() > _LONG_BITS:
        return _rounded(means, ranking, method)
    return Scores(means.exact().take(ranking.places()))


def savage_scores(ranking: Ranking, tie_scores: TieScores, method: Method) -> Scores:
    """1/N + 1/(N - 1) + ... + 1/(N - r + 1) - 1. Their denominator has about 0.43 N digits."""
    total = len(ranking.doubled)
    is_exact = total <= MOST_LONG_SCORES
    unit = math.lcm(*range(1, total + 1)) if is_exact else 10**_HARMONIC_PLACES
    terms = unit // integers.unbounded(_positions(ranking)[::-1])
    means = _means(Sample(np.cumsum(terms) - unit, unit), ranking.ties)
    if not is_exact:
        return _rounded(means, ranking, method)
    return Scores(means.exact().take(ranking.places()))


def _quantile_places(ranking: Ranking, tie_scores: TieScores, method: Method, most: int) -> int:
    """45 places; or where so many quantiles are too dear, those of a double."""
    needed = len(ranking.ties) if tie_scores == "midrank" else len(ranking.doubled)
    if needed <= most:
        return SCORE_PLACES
    if method == "exact":
        raise TooLargeError(
            f"finding {needed:,} normal scores is past the limit of {most:,}; "
            f"use {budget.APPROXIMATE}"
        )
    return DOUBLE_PLACES


def _quantiles(total: int, places: int, doubled: Array) -> Sample:
    """Rounded quantiles, exactly opposite for opposite ranks so that equal sums tie."""
    whole = 2 * (total + 1)
    unit: int = 10**places
    in_doubles = NormalDist().inv_cdf

    def lower_quantile(doubled_rank: int) -> int:
        if places == DOUBLE_PLACES:
            return round(in_doubles(doubled_rank / whole) * unit)
        point = Approx.of(Normal().quantile(Fraction(doubled_rank, whole)))
        return round(Fraction(point.value) * unit)

    distinct, where = np.unique(np.minimum(doubled, whole - doubled), return_inverse=True)
    lower = integers.array_of([lower_quantile(each) for each in distinct.tolist()])[where]
    return Sample(np.where(2 * doubled <= whole, lower, -lower), unit)


def normal_scores(
    ranking: Ranking, tie_scores: TieScores, method: Method, most: int = MOST_QUANTILES
) -> Scores:
    """Van der Waerden's q(r / (N + 1)). Past `most` quantiles, they are found in doubles."""
    places = _quantile_places(ranking, tie_scores, method, most)
    rule = functools.partial(_quantiles, len(ranking.doubled), places)
    return Scores(by_rule(rule, ranking, tie_scores), places)


def klotz_scores(ranking: Ranking, tie_scores: TieScores, method: Method) -> Scores:
    """q(r / (N + 1))^2, exactly equal for opposite ranks."""
    places = _quantile_places(ranking, tie_scores, method, MOST_QUANTILES)

    def rule(doubled: Array) -> Sample:
        quantiles = _quantiles(len(ranking.doubled), places, doubled)
        squares = integers.unbounded(quantiles.keys) ** 2 // quantiles.denominator
        return Sample(integers.alike(squares)[0], quantiles.denominator)

    return Scores(by_rule(rule, ranking, tie_scores), places)
