"""The Jonckheere-Terpstra test of a trend across ordered groups.

Terpstra 1952, Indagationes Mathematicae 14, 327-333; Jonckheere 1954, Biometrika 41, 133-145.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from distfree.catalog.claims import ABOUT_ORDER
from distfree.catalog.designs import GROUPS
from distfree.catalog.procedure import procedure
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.ordered_groups import JonckheereLaw
from distfree.laws.simulation import Seed
from distfree.location.scored_groups import named_groups
from distfree.numbers.approx import Number, brief
from distfree.numbers.concordance import concordance
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import Data, read_groups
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
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class


@result_class
class JonckheereResult(TestResult):
    """`effect_size` is J over the number of pairs from unlike groups."""

    alternative: Used[Alternative]
    continuity: Used[bool]
    tie_correction: Used[bool]
    order: Used[Sequence[str] | None] = None
    sizes: Detail[Sequence[int]]
    null_mean: Detail[Fraction]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]
    effect_size: Detail[Fraction]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic - self.null_mean)

    def _glosses(self) -> dict[str, str]:
        return {
            "effect_size": f"effect size = {brief(self.effect_size)}: the share of the "
            f"{2 * self.null_mean} pairs from unlike groups in which the later group's value is "
            "larger, a tie counting half; 0.5 is no trend",
        }


@procedure(
    GROUPS,
    aliases=("jonckheere-terpstra", "terpstra-jonckheere", "terpstra", "jt"),
    claims=ABOUT_ORDER,
)
def jonckheere_test(
    *groups: Data,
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
) -> JonckheereResult:
    """Test whether independent groups, in the order given, have a rising or falling trend.

    J counts the pairs of a value from an earlier group and a larger one from a later group, and
    half of those that tie (Terpstra 1952; Jonckheere 1954). "greater" is a rising trend. The
    continuity correction moves J by 1/2. The exact law is conditional on the ties. It reaches
    millions of values if they are untied, or for two groups or two distinct values; otherwise
    about 3 groups of 80, 4 of 26 or 5 of 13.

    >>> result = jonckheere_test([1, 2], [2, 4], [5, 6], alternative="greater")
    >>> result.statistic, result.pvalue
    (Fraction(23, 2), Fraction(1, 45))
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
    samples, omitted = read_groups(named_groups(groups), nan_policy, order)
    sizes = [len(sample) for sample in samples]
    ranking = rank(comparable(*samples))

    law = JonckheereLaw(sizes, ties=ranking.ties, arithmetic=arithmetic)
    score = concordance(np.repeat(np.arange(len(sizes)), sizes), ranking.places()).score
    j = Fraction(law.pairs + score, 2)
    variance = law.variance if tie_correction else JonckheereLaw(sizes).variance
    z = z_score(j - law.mean, variance, alternative, Fraction(1 if continuity else 0, 2))
    return JonckheereResult(
        **request.infer(law.simplest(), j, law.n, normal_approximation(z, alternative)),
        title="Jonckheere-Terpstra trend test",
        symbol="J",
        statistic=j,
        n=law.n,
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=alternative,
        continuity=continuity,
        tie_correction=tie_correction,
        order=category_names(order),
        sizes=sizes,
        null_mean=law.mean,
        null_variance=variance,
        z=z,
        effect_size=j / law.pairs,
    )
