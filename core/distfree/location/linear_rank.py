"""The general linear rank test: give each pooled rank a score, and add up each group's.

Hájek and Šidák 1967, Theory of Rank Tests, chapter III.
"""

import functools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias

from distfree.catalog.arguments import Argument
from distfree.catalog.claims import Claims
from distfree.catalog.designs import GROUPS
from distfree.catalog.procedure import procedure
from distfree.laws.inference import Request, chi_square_approximation, normal_approximation
from distfree.laws.simulation import Seed
from distfree.location import rank_scores
from distfree.location.rank_scores import Scores, TieScores
from distfree.location.scored_groups import ScoredGroups, named_groups, pool
from distfree.location.user_scores import ScoreFunction, UserScores
from distfree.numbers.approx import Number, brief
from distfree.numbers.ordering import Ranking
from distfree.numbers.reading import Data
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TwoSided,
    category_names,
    check_choice,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class, shown

ScoreName: TypeAlias = Literal[
    "wilcoxon", "van-der-waerden", "savage", "klotz", "mood", "ansari-bradley", "siegel-tukey"
]
_OPPOSITE: dict[Alternative, Alternative] = {
    "less": "greater",
    "greater": "less",
    "two-sided": "two-sided",
}
_ROUNDS = "the function rounds its scores, which may split ties between sums"


class _Named(NamedTuple):
    """A kind of scores. `greater` is what that alternative says of x."""

    title: str
    make: Callable[[Ranking, TieScores, Method], Scores]
    greater: str
    is_reversed: bool = False  # "greater" makes the sum small
    is_always_averaged: bool = False


_NAMED = {
    "wilcoxon": _Named("Wilcoxon linear rank test", rank_scores.wilcoxon_scores, "larger"),
    "van-der-waerden": _Named(
        "van der Waerden linear rank test", rank_scores.normal_scores, "larger"
    ),
    "savage": _Named("Savage test", rank_scores.savage_scores, "larger", is_always_averaged=True),
    "klotz": _Named("Klotz test of scale", rank_scores.klotz_scores, "more spread"),
    "mood": _Named("Mood test of scale", rank_scores.mood_scores, "more spread"),
    "ansari-bradley": _Named(
        "Ansari-Bradley test of scale",
        rank_scores.ansari_bradley_scores,
        "more spread",
        is_reversed=True,
    ),
    "siegel-tukey": _Named(
        "Siegel-Tukey test of scale",
        rank_scores.siegel_tukey_scores,
        "more spread",
        is_reversed=True,
        is_always_averaged=True,
    ),
}


@result_class
class LinearRankResult(TestResult):
    """`score_sums` has each group's sum of scores.

    Only two groups have `null_mean`, `null_variance` and `z`. If their scores are 1 to N, the null
    law is that of Mann and Whitney's U, which is S less its least value.
    """

    alternative: Used[Alternative]
    scores: Used[str]
    tie_scores: Used[TieScores]
    order: Used[Sequence[str] | None] = None
    sizes: Detail[Sequence[int]]
    df: Detail[int]
    score_sums: Detail[Sequence[Number]]
    null_mean: Detail[Number | None] = None
    null_variance: Detail[Number | None] = None
    z: Detail[Number | None] = None

    @property
    def leaning(self) -> Leaning:
        if self.z is None:
            return None
        named = _NAMED.get(self.scores)
        return leaning_of(-self.z if named and named.is_reversed else self.z)

    def _glosses(self) -> dict[str, str]:
        if self.null_mean is None:
            means = tuple(total / size for total, size in zip(self.score_sums, self.sizes))
            return {"statistic": f"Q compares the groups' mean scores, which are {shown(means)}"}
        gloss = f"S, the sum of x's scores, would be {brief(self.null_mean)} on average"
        if named := _NAMED.get(self.scores):
            gloss += f"; a {'smaller' if named.is_reversed else 'larger'} S means that x is "
            gloss += named.greater
        return {"statistic": gloss}

    def _played_a_part(self, name: str) -> bool:
        if name == "df":  # two groups are referred to the normal
            return len(self.sizes) > 2
        return super()._played_a_part(name)


def by_scores(
    groups: Mapping[str, Data],
    request: Request,
    *,
    scores: ScoreName | ScoreFunction,
    tie_scores: TieScores,
    order: Sequence[object] | None,
    nan_policy: NanPolicy,
) -> LinearRankResult:
    """The linear rank test of these named groups."""
    check_choice("tie_scores", tie_scores, TieScores)
    ranking, sizes, omitted = pooled = pool(groups, nan_policy, order)
    pooled.check_sides(request.alternative)
    tail, caveat = request.alternative, None
    if callable(scores):
        rule = UserScores(scores, sum(sizes))
        scored = ScoredGroups(pooled, Scores(rank_scores.by_rule(rule, ranking, tie_scores)))
        name, title = rule.name, "Linear rank test"
        caveat = _ROUNDS if rule.rounds else None
    else:
        check_choice("scores", scores, ScoreName)
        named = _NAMED[scores]
        tie_scores = "average" if named.is_always_averaged else tie_scores
        scored = ScoredGroups(pooled, named.make(ranking, tie_scores, request.method))
        name, title = scores, named.title
        tail = _OPPOSITE[tail] if named.is_reversed else tail

    is_two = len(sizes) == 2
    if is_two:
        statistic = scored.blurred_sum(scored.sums[0])
        asymptotic = normal_approximation(scored.z, tail)
    else:
        statistic = scored.blurred_ratio(scored.quadratic_form)
        asymptotic = functools.partial(chi_square_approximation, statistic, len(sizes) - 1)
    inference = scored.infer(replace(request, alternative=tail), asymptotic)
    if caveat:
        inference["note"] = "; ".join(filter(None, (inference.get("note"), caveat)))
    return LinearRankResult(
        **inference,
        title=title,
        symbol="S" if is_two else "Q",
        statistic=statistic,
        n=sum(sizes),
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=request.alternative,
        scores=name,
        tie_scores=tie_scores,
        order=category_names(order),
        sizes=sizes,
        df=len(sizes) - 1,
        score_sums=[scored.blurred_sum(total) for total in scored.sums],
        null_mean=scored.blurred_sum(scored.null_mean) if is_two else None,
        null_variance=scored.blurred_variance(scored.null_variance) if is_two else None,
        z=scored.z if is_two else None,
    )


@procedure(
    GROUPS,
    aliases=("rank-scores", "scores"),
    claims=Claims(of_spread_under=("klotz", "mood", "ansari-bradley", "siegel-tukey")),
    arguments=[Argument("scores", "choice", "what a linear rank test puts in place of the ranks")],
)
def linear_rank_test(
    *groups: Data,
    scores: ScoreName | ScoreFunction = "wilcoxon",
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    tie_scores: TieScores = "midrank",
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> LinearRankResult:
    """Test whether independent groups come from one distribution, by any scores of their ranks.

    With r a rank among N, and q the normal quantile, the scores are:

        "wilcoxon"         r                                     Wilcoxon 1945
        "van-der-waerden"  q(r / (N + 1))                        van der Waerden 1952
        "savage"           1/N + ... + 1/(N - r + 1) - 1         Savage 1956
        "klotz"            q(r / (N + 1))^2                      Klotz 1962
        "mood"             (r - (N + 1)/2)^2                     Mood 1954
        "ansari-bradley"   min(r, N + 1 - r)                     Ansari and Bradley 1960
        "siegel-tukey"     1, 4, 5, 8, ..., 7, 6, 3, 2           Siegel and Tukey 1960

    or those of a function(r, N). That gets r as a Fraction, or if it cannot take one, as an int
    or a float. A tie group gets the score of its midrank, or the average of its positions'
    scores. Savage's and Siegel and Tukey's are always averaged.

    For two groups the statistic is S, the sum of the first one's scores, and its limit is normal.
    "greater" means that the first group is larger, for the first three kinds; that it is more
    spread, for the other four; and for a function, that S is large. For more groups it is Q,
    N - 1 times the between-group sum of squares over the total one, and its limit is chi-square.

    For two untied groups the exact law reaches a million values if the scores are Wilcoxon's,
    Ansari and Bradley's or Siegel and Tukey's; 5,000 + 5,000 if Mood's; 27 + 27 if Klotz's; and
    21 + 21 if van der Waerden's or Savage's.

    >>> linear_rank_test([1, 2, 9, 10], [4, 5, 6, 7], scores="klotz", alternative="greater").pvalue
    Fraction(1, 70)
    >>> linear_rank_test([1, 2], [3, 4], scores=lambda rank, total: rank**2).statistic
    Fraction(5, 1)
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=rng,
    )
    return by_scores(
        named_groups(groups),
        request,
        scores=scores,
        tie_scores=tie_scores,
        order=order,
        nan_policy=nan_policy,
    )
