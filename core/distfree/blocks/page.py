"""Page's test for a trend across treatments.

E. B. Page (1963), Ordered hypotheses for multiple treatments: a significance test for linear
ranks, JASA 58, 216-230.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from distfree.blocks.block_ranks import BlockRanks, read_blocks
from distfree.catalog.claims import ABOUT_ORDER
from distfree.catalog.designs import BLOCKS
from distfree.catalog.procedure import procedure
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.pairing_sums import Layer, law_of_layers
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number, brief
from distfree.numbers.reading import Data
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TwoSided,
    category_names,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class, shown


@result_class
class PageResult(TestResult):
    """`n` counts blocks, and `rank_sums` has each treatment's sum of midranks."""

    alternative: Used[Alternative]
    continuity: Used[bool]
    tie_correction: Used[bool]
    order: Used[Sequence[str] | None] = None
    rank_sums: Detail[Sequence[Fraction]]
    null_mean: Detail[Fraction]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic - self.null_mean)

    def _glosses(self) -> dict[str, str]:
        mean_ranks = tuple(total / self.n for total in self.rank_sums)
        return {
            "statistic": f"L is above {brief(self.null_mean)} if values rise from the first "
            f"treatment to the last; mean ranks = {shown(mean_ranks)}"
        }


@procedure(BLOCKS, aliases=("page-trend", "page-l", "pages-l"), claims=ABOUT_ORDER)
def page_test(
    *treatments: Data,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    continuity: bool = True,
    tie_correction: bool = True,
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> PageResult:
    """Test for a trend across k treatments, when each is measured once in each of n blocks.

    Each argument is one treatment's values, in block order; "greater" means that they rise from
    the first treatment to the last. With the sums R of midranks within blocks, Page's (1963)
    statistic is L = 1 R_1 + 2 R_2 + ... + k R_k. Its mean is n k (k + 1)^2 / 4, and its variance
    k (k + 1)/12 times the sum of (rank - (k + 1)/2)^2. The exact law, conditional on the ties,
    reaches about 8 treatments by 550 blocks. The continuity correction moves L by 1/2.

    >>> result = page_test([1, 2, 1, 4], [2, 3, 5, 6], [3, 9, 7, 6], alternative="greater")
    >>> result.statistic, result.pvalue
    (Fraction(111, 2), Fraction(1, 648))
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=rng,
    )
    check_flags(continuity=continuity, tie_correction=tie_correction)
    samples, omitted = read_blocks(treatments, nan_policy, order)
    ranks = BlockRanks(samples)
    k, n = ranks.k, ranks.n
    statistic = Fraction(sum(j * total for j, total in enumerate(ranks.rank_sums, start=1)))
    mean = Fraction(n * k * (k + 1) ** 2, 4)
    variance = Fraction(k * (k + 1), 12) * ranks.squares(tie_correction)
    correction = Fraction(1, 2) if continuity else Fraction(0)
    z = z_score(statistic - mean, variance, alternative, correction)
    law = law_of_layers([Layer(ranks.patterns, np.arange(k), Fraction(1, 2))], mean, arithmetic)
    return PageResult(
        **request.infer(law, statistic, n * k, normal_approximation(z, alternative)),
        title="Page's trend test",
        symbol="L",
        statistic=statistic,
        n=n,
        is_tied=ranks.is_tied,
        omitted=omitted,
        alternative=alternative,
        continuity=continuity,
        tie_correction=tie_correction,
        order=category_names(order),
        rank_sums=ranks.rank_sums,
        null_mean=mean,
        null_variance=variance,
        z=z,
    )
