"""Mood's test of scale. His median test is `median_test`.

Mood 1954, On the asymptotic efficiency of certain nonparametric two-sample tests,
Ann. Math. Statist. 25, 514-522.
"""

from collections.abc import Sequence

from distfree.catalog.claims import ABOUT_SPREADS
from distfree.catalog.designs import TWO_SAMPLES
from distfree.catalog.procedure import procedure
from distfree.laws.inference import Request
from distfree.laws.simulation import Seed
from distfree.location.linear_rank import LinearRankResult, by_scores
from distfree.location.rank_scores import TieScores
from distfree.numbers.reading import Data
from distfree.options import RESAMPLES, Alternative, Arithmetic, Method, NanPolicy, TwoSided


@procedure(
    TWO_SAMPLES,
    aliases=("mood-scale", "mood-dispersion"),
    claims=ABOUT_SPREADS,
)
def mood_test(
    x: Data,
    y: Data,
    *,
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
    """Test whether x and y differ in spread. This is not Mood's median test.

    The statistic is the sum over x of (r - (N + 1)/2)^2, r being the rank among all N values
    (Mood 1954). The samples are taken to have one median. "greater" means that x is more spread.
    A tie group gets the score of its midrank, or with tie_scores="average" the mean of its
    positions' scores. The exact law, given the ties, reaches about 5,000 + 5,000. The asymptotic
    one is normal.

    >>> result = mood_test([1, 2, 9, 10], [4, 5, 6, 7], alternative="greater")
    >>> result.statistic, result.pvalue
    (Fraction(37, 1), Fraction(1, 70))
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
        {"x": x, "y": y},
        request,
        scores="mood",
        tie_scores=tie_scores,
        order=order,
        nan_policy=nan_policy,
    )
