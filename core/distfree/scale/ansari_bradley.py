"""The Ansari-Bradley test.

Ansari and Bradley 1960, Rank-sum tests for dispersions, Ann. Math. Statist. 31, 1174-1189.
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
    aliases=("ansari", "freund-ansari-bradley"),
    claims=ABOUT_SPREADS,
    reaches_far=True,
)
def ansari_bradley_test(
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
    """Test whether x and y, which are taken to have one median, differ in spread.

    The statistic is the sum over x of min(r, N + 1 - r), r being the rank among all N values
    (Ansari and Bradley 1960). "greater" means that x is more spread, which makes that sum small.
    A tie group gets the score of its midrank, as in R, or the average of its positions' scores.
    The exact law, given the ties, reaches a million values. The asymptotic one is normal.

    >>> x, y = range(15, 45), [*range(15), *range(45, 60)]
    >>> result = ansari_bradley_test(x, y, alternative="less")
    >>> result.statistic, f"{result.pvalue:.4e}"
    (Fraction(690, 1), '8.4556e-18')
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
        scores="ansari-bradley",
        tie_scores=tie_scores,
        order=order,
        nan_policy=nan_policy,
    )
