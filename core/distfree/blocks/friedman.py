"""Friedman's test, and Kendall's coefficient of concordance.

M. Friedman (1937), The use of ranks to avoid the assumption of normality implicit in the analysis
of variance, JASA 32, 675-701. M. G. Kendall and B. Babington Smith (1939), The problem of m
rankings, Annals of Mathematical Statistics 10, 275-287.
"""

import functools
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from distfree.blocks.block_ranks import BlockRanks, read_blocks
from distfree.catalog.designs import BLOCKS
from distfree.catalog.procedure import procedure
from distfree.errors import UndefinedError
from distfree.laws.inference import Inference, Request, chi_square_approximation
from distfree.laws.region import Region
from distfree.laws.simulation import Seed
from distfree.laws.untied import SignLaw
from distfree.laws.within_blocks import TreatmentSumsLaw
from distfree.numbers.approx import brief
from distfree.numbers.reading import Data
from distfree.options import RESAMPLES, Arithmetic, Method, NanPolicy, category_names, check_flags
from distfree.results import Detail, TestResult, Used, result_class, shown


def friedman_q(ranks: BlockRanks, tie_correction: bool) -> Fraction:
    """(k - 1) times the sum of squares of the rank sums, over that of the ranks."""
    if (within := ranks.squares(tie_correction)) == 0:
        raise UndefinedError("every block is wholly tied, so the statistic is 0/0")
    mean = Fraction(ranks.n * (ranks.k + 1), 2)
    return (ranks.k - 1) * sum((total - mean) ** 2 for total in ranks.rank_sums) / within


def infer_from_q(request: Request, ranks: BlockRanks, q: Fraction) -> Inference:
    """The upper tail of Q. Only the asymptotic one depends on whether `q` is tie-corrected."""
    asymptotic = functools.partial(chi_square_approximation, q, ranks.k - 1)
    if request.method == "asymptotic":
        return asymptotic()
    blocks = ranks.patterns.blocks  # those that are not wholly tied
    if blocks == 0:  # Q is 0 in every arrangement
        return request.exact(Fraction(1), Region(at_least=q))
    if ranks.k == 2:  # Q grows with the distance of the first treatment's wins from their mean
        wins = ranks.rank_sums[0] - Fraction(3 * ranks.n - blocks, 2)
        signs = SignLaw(blocks, arithmetic=request.arithmetic)
        both = replace(request, alternative="two-sided", two_sided="distance")
        return both.infer(signs, wins, 1, asymptotic) | {"two_sided": None}
    law = TreatmentSumsLaw(ranks.patterns, arithmetic=request.arithmetic)
    return request.infer(law, friedman_q(ranks, True), ranks.n * ranks.k, asymptotic)


@result_class
class FriedmanResult(TestResult):
    """`n` counts blocks. `rank_sums` has each treatment's, and `kendall_w` is Q / (n (k - 1))."""

    tie_correction: Used[bool]
    order: Used[Sequence[str] | None] = None
    df: Detail[int]
    rank_sums: Detail[Sequence[Fraction]]
    kendall_w: Detail[Fraction]

    def _glosses(self) -> dict[str, str]:
        mean_ranks = tuple(total / self.n for total in self.rank_sums)
        return {
            "statistic": f"Q is R's Friedman chi-squared; mean ranks = {shown(mean_ranks)}",
            "kendall_w": f"Kendall's W = {brief(self.kendall_w)}: how well the {self.n} blocks "
            "agree on the treatments' order; 0 is not at all, and 1 is fully",
        }

    def _played_a_part(self, name: str) -> bool:
        if name == "tie_correction":  # it changes Q under every method
            return bool(self.is_tied)
        return super()._played_a_part(name)


@procedure(BLOCKS, aliases=("friedmanchisquare", "friedman-anova", "kendall-w", "concordance"))
def friedman_test(
    *treatments: Data,
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    tie_correction: bool = True,
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> FriedmanResult:
    """Test whether k treatments differ, when each is measured once in each of n blocks.

    Each argument is one treatment's values, in block order. With midranks r within the blocks,
    and their sum R for each treatment, Friedman's (1937) statistic is
    Q = (k - 1) sum (R - n(k + 1)/2)^2 / sum (r - (k + 1)/2)^2. Without `tie_correction` the
    denominator is n k (k^2 - 1)/12. The exact law, conditional on the ties, reaches about
    3 treatments by 430 blocks, 4 by 60, or 5 by 15. The asymptotic one is chi-square on k - 1
    degrees of freedom.

    >>> result = friedman_test([1, 2, 1, 4], [2, 3, 5, 6], [3, 9, 7, 6])
    >>> result.statistic, result.pvalue, result.kendall_w
    (Fraction(38, 5), Fraction(1, 108), Fraction(19, 20))
    """
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    check_flags(tie_correction=tie_correction)
    samples, omitted = read_blocks(treatments, nan_policy, order)
    ranks = BlockRanks(samples)
    q = friedman_q(ranks, tie_correction)
    return FriedmanResult(
        **infer_from_q(request, ranks, q),
        title="Friedman test",
        symbol="Q",
        statistic=q,
        n=ranks.n,
        is_tied=ranks.is_tied,
        omitted=omitted,
        tie_correction=tie_correction,
        order=category_names(order),
        df=ranks.k - 1,
        rank_sums=ranks.rank_sums,
        kendall_w=q / (ranks.n * (ranks.k - 1)),
    )
