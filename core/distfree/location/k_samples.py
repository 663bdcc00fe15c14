"""The Kruskal-Wallis and van der Waerden tests: one-way analysis of variance on scores.

Nonparametric Statistics (astrostatistics notes), section 5.3; Henderson 2020, section 3.5.
"""

import functools
from collections.abc import Callable, Sequence
from fractions import Fraction

from distfree.catalog.designs import GROUPS
from distfree.catalog.procedure import procedure
from distfree.laws import budget
from distfree.laws.distributions import Normal
from distfree.laws.inference import Inference, Request, chi_square_approximation, symmetric_pvalue
from distfree.laws.region import Region, beyond
from distfree.laws.simulation import Seed
from distfree.location.rank_scores import QUANTILE_WORK, Scores, TieScores, normal_scores
from distfree.location.scored_groups import ScoredGroups, named_groups, pool
from distfree.numbers.approx import Number, brief
from distfree.numbers.reading import Data
from distfree.numbers.sample import Sample
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    check_choice,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class, shown


def _by_form(
    request: Request, scored: ScoredGroups, asymptotic: Callable[[], Inference]
) -> Inference:
    """With two groups the form grows with the distance of the first one's sum from its mean."""
    return asymptotic() if request.method == "asymptotic" else scored.infer(request, asymptotic)


@result_class
class KruskalWallisResult(TestResult):
    """`effect_size` is H / (N - 1), or epsilon squared."""

    tie_correction: Used[bool]
    sizes: Detail[Sequence[int]]
    df: Detail[int]
    rank_sums: Detail[Sequence[Fraction]]
    effect_size: Detail[Fraction]

    def _glosses(self) -> dict[str, str]:
        mean_ranks = tuple(total / size for total, size in zip(self.rank_sums, self.sizes))
        return {
            "statistic": f"H is R's Kruskal-Wallis chi-squared; mean ranks = {shown(mean_ranks)}",
            "effect_size": f"effect size = {brief(self.effect_size)}: epsilon squared, the share "
            "of the ranks' variance that lies between groups; 0 is no effect",
        }

    def _played_a_part(self, name: str) -> bool:
        if name == "tie_correction":  # it changes H under every method
            return bool(self.is_tied)
        return name != "two_sided" and super()._played_a_part(name)


@procedure(GROUPS, aliases=("kruskal", "kw"))
def kruskal_wallis_test(
    *groups: Data,
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    tie_correction: bool = True,
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> KruskalWallisResult:
    """Test whether independent groups come from one distribution.

    H = 12 / (N (N + 1)) sum n_i (mean rank_i - (N + 1)/2)^2, divided for ties by
    1 - sum(t^3 - t) / (N^3 - N). The exact law, conditional on the midranks, reaches about
    3 groups of 19 or 4 of 6. The asymptotic one is chi-square on k - 1 degrees of freedom.

    >>> kruskal_wallis_test([1, 2], [3, 4], [5, 6]).pvalue
    Fraction(1, 15)
    """
    request = Request(
        alternative="two-sided",
        method=method,
        arithmetic=arithmetic,
        two_sided="distance",
        resamples=resamples,
        rng=rng,
    )
    check_flags(tie_correction=tie_correction)
    ranking, sizes, omitted = pooled = pool(named_groups(groups), nan_policy, order)
    scored = ScoredGroups(pooled, Scores(Sample(ranking.doubled, 2)))
    total = sum(sizes)
    correction = 1 - Fraction(ranking.tie_term, total**3 - total)
    if correction == 0 and not tie_correction:  # all are tied: H is 0 in every arrangement
        h = Fraction(0)
        inference = request.exact(Fraction(1), Region(at_least=h))
    else:
        h = scored.quadratic_form * (1 if tie_correction else correction)
        asymptotic = functools.partial(chi_square_approximation, h, len(sizes) - 1)
        inference = _by_form(request, scored, asymptotic)
    return KruskalWallisResult(
        **inference,
        title="Kruskal-Wallis test",
        symbol="H",
        statistic=h,
        n=total,
        is_tied=ranking.is_tied,
        omitted=omitted,
        tie_correction=tie_correction,
        sizes=sizes,
        df=len(sizes) - 1,
        rank_sums=scored.sums,
        effect_size=h / (total - 1),
    )


@result_class
class VanDerWaerdenResult(TestResult):
    """Only two groups have a `z`."""

    alternative: Used[Alternative]
    tie_scores: Used[TieScores]
    sizes: Detail[Sequence[int]]
    df: Detail[int]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        return None if self.z is None else leaning_of(self.z)


@procedure(GROUPS, aliases=("normal-scores", "waerden"))
def van_der_waerden_test(
    *groups: Data,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    tie_scores: TieScores = "midrank",
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> VanDerWaerdenResult:
    """The Kruskal-Wallis test on normal scores: the normal quantiles at rank / (N + 1).

    A tie group gets the score of its midrank, or the average of its positions' scores. With two
    groups `alternative` may be one-sided. The exact law reaches about 21 + 21, or 3 groups of 5.
    Past 33,333 distinct scores (100,000 if `method` is given), they are found in doubles.
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided="distance",
        resamples=resamples,
        rng=rng,
    )
    check_choice("tie_scores", tie_scores, TieScores)
    ranking, sizes, omitted = pooled = pool(named_groups(groups), nan_policy, order)
    pooled.check_sides(alternative)
    most = int((budget.RAISED if method == "auto" else budget.LIMIT) / QUANTILE_WORK)
    scored = ScoredGroups(pooled, normal_scores(ranking, tie_scores, method, most))
    form = scored.blurred_ratio(scored.quadratic_form)
    z = scored.z if len(sizes) == 2 else None

    def asymptotic() -> Inference:
        if z is None:
            return chi_square_approximation(form, len(sizes) - 1)
        pvalue = symmetric_pvalue(Normal(), z, alternative)
        region = beyond(z, alternative)
        return Inference(pvalue=pvalue, method="asymptotic", region=region, approximation="normal")

    return VanDerWaerdenResult(
        **_by_form(request, scored, asymptotic),
        title="van der Waerden normal-scores test",
        symbol="Q",
        statistic=form,
        n=sum(sizes),
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=alternative,
        tie_scores=tie_scores,
        sizes=sizes,
        df=len(sizes) - 1,
        z=z,
    )
