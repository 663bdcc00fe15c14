"""The Kruskal-Wallis and van der Waerden tests: one-way analysis of variance on scores.

Nonparametric Statistics (astrostatistics notes), section 5.3; Henderson 2020, section 3.5.
"""

import functools
from collections.abc import Sequence
from fractions import Fraction

from distfree.catalog.designs import GROUPS
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.laws.distributions import Normal
from distfree.laws.inference import Inference, Request, chi_square_approximation, symmetric_pvalue
from distfree.laws.region import Region, beyond
from distfree.laws.simulation import Seed
from distfree.location.rank_scores import (
    DOUBLE_PLACES,
    SCORE_PLACES,
    TieScores,
    normal_scores,
    score_places,
)
from distfree.location.scored_groups import group_sums, infer, pooled_ranking, quadratic_form
from distfree.numbers.approx import Approx, Number, brief
from distfree.numbers.moments import centred_product, mean_of
from distfree.numbers.precision import standardize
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
    ranking, sizes, omitted = pooled_ranking(groups, nan_policy, order)
    scores, total = Sample(ranking.doubled, 2), sum(sizes)
    correction = 1 - Fraction(ranking.tie_term, total**3 - total)
    if correction == 0 and not tie_correction:  # all are tied: H is 0 in every arrangement
        h = Fraction(0)
        inference = request.exact(Fraction(1), Region(at_least=h))
    else:
        h = quadratic_form(scores, sizes) * (1 if tie_correction else correction)
        asymptotic = functools.partial(chi_square_approximation, h, len(sizes) - 1)
        inference = infer(request, scores, sizes, asymptotic, untied_ranks=not ranking.is_tied)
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
        rank_sums=group_sums(scores, sizes),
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
    ranking, sizes, omitted = pooled_ranking(groups, nan_policy, order)
    if len(sizes) > 2 and alternative != "two-sided":
        raise InputError("a one-sided alternative needs exactly 2 groups")
    places = score_places(ranking, tie_scores, method)
    scores, total = normal_scores(ranking, tie_scores, places), sum(sizes)
    form = quadratic_form(scores, sizes)
    deviation = group_sums(scores, sizes)[0] - sizes[0] * mean_of(scores)
    variance = (
        centred_product(scores, scores) * sizes[0] * (total - sizes[0]) / (total * (total - 1))
    )

    def blurred(value: Number) -> Approx:
        """Allow for the rounding of the scores."""
        if places == DOUBLE_PLACES:  # Q is N - 1 times a share, which keeps about 13 places
            return Approx.of(value, Fraction(total, 10 ** (places - 2)), proved=False)
        return Approx.of(value, Fraction(total**2, 10 ** (SCORE_PLACES - 2)))

    z = blurred(standardize(deviation, variance)) if len(sizes) == 2 else None

    def asymptotic() -> Inference:
        if z is None:
            return chi_square_approximation(blurred(form), len(sizes) - 1)
        pvalue = symmetric_pvalue(Normal(), z, alternative)
        region = beyond(z, alternative)
        return Inference(pvalue=pvalue, method="asymptotic", region=region, approximation="normal")

    return VanDerWaerdenResult(
        **infer(request, scores, sizes, asymptotic),
        title="van der Waerden normal-scores test",
        symbol="Q",
        statistic=blurred(form),
        n=total,
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=alternative,
        tie_scores=tie_scores,
        sizes=sizes,
        df=len(sizes) - 1,
        z=z,
    )
