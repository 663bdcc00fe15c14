"""The Wilcoxon-Mann-Whitney test, its interval and the Hodges-Lehmann shift.

Henderson 2020, section 3.2; Nonparametric Statistics (astrostatistics notes), section 5.2.
"""

import functools
from collections.abc import Sequence
from fractions import Fraction

from distfree.catalog.designs import TWO_SAMPLES
from distfree.catalog.procedure import Tabulated, procedure
from distfree.errors import InputError
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.law import Law
from distfree.laws.scored import SubsetSumLaw
from distfree.laws.simulation import Seed
from distfree.laws.untied import RankSumLaw
from distfree.location.order_interval import IntervalRule, OrderInterval, order_interval
from distfree.location.rank_t import RankApproximation, z_as_t
from distfree.location.untied_tail import cautiously_rounded
from distfree.numbers.approx import Number, brief
from distfree.numbers.exact import Exact, Scalar, to_exact
from distfree.numbers.integers import exact_sum
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import Data, read_groups, subtract
from distfree.numbers.sample import Sample
from distfree.numbers.selection import ordered_differences
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Differences,
    Method,
    NanPolicy,
    TieLaw,
    TwoSided,
    category_names,
    check_choice,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class


class _PooledRanks:
    """The midranks of two samples taken together."""

    def __init__(self, x: Sample, y: Sample) -> None:
        self.m, self.n = len(x), len(y)
        self._ranking = rank(comparable(x, y))
        self.is_tied = self._ranking.is_tied
        self.rank_sum = Fraction(exact_sum(self._ranking.doubled[: self.m]), 2)
        self.u = self.rank_sum - self.m * (self.m + 1) // 2

    def variance(self, tie_correction: bool) -> Fraction:
        """mn(N + 1)/12; ties take mn sum(t^3 - t) / (12 N (N - 1)) off it."""
        total = self.m + self.n
        tie_term = self._ranking.tie_term if tie_correction else 0
        return self.m * self.n * (total + 1 - Fraction(tie_term, total * (total - 1))) / 12

    def law(self, arithmetic: Arithmetic) -> Law:
        """Each choice of m midranks is equally likely to be those of x."""
        if not self.is_tied:
            return RankSumLaw(self.m, self.n, arithmetic=arithmetic)
        scores = Sample(self._ranking.doubled, 2)
        return SubsetSumLaw(scores, self.m, constant=self.u - self.rank_sum, arithmetic=arithmetic)


@result_class
class RankSumResult(TestResult):
    """`rank_sum` is that of x, `u_y` is U with the samples swapped, and `effect_size` is U / mn."""

    alternative: Used[Alternative]
    mu: Used[Fraction]
    law: Used[TieLaw]
    differences: Used[Differences]
    continuity: Used[bool]
    tie_correction: Used[bool]
    order: Used[Sequence[str] | None] = None
    sizes: Detail[tuple[int, int]]
    rank_sum: Detail[Fraction]
    u_y: Detail[Fraction]
    null_mean: Detail[Fraction]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]
    effect_size: Detail[Fraction]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic - self.null_mean)

    def _glosses(self) -> dict[str, str]:
        # SPSS prints the smaller U, and the rank sum of the sample that has it.
        u_x = 2 * self.null_mean - self.u_y
        y_rank_sum = self.n * (self.n + 1) // 2 - self.rank_sum
        w = self.rank_sum if u_x < self.u_y else y_rank_sum
        return {
            "statistic": "U, the pairs with x above y, is R's W if x is its first group; "
            f"SPSS's U is {brief(min(u_x, self.u_y))} and its W is {brief(w)}",
            "effect_size": f"effect size = {brief(self.effect_size)}: the share of pairs with x "
            "above y, a tie counting half; 0.5 is no effect",
        }


@procedure(
    TWO_SAMPLES,
    aliases=(
        "wilcoxon",
        "wilcox",
        "wilcoxon-rank-sum",
        "wilcoxon-mann-whitney",
        "mann-whitney-wilcoxon",
        "mann-whitney",
        "mann-whitney-u",
        "ranksums",
        "u",
    ),
    reaches_far=True,
    compared_as={"Wilcoxon": {}},
    tabulated=Tabulated("U", RankSumLaw),
    on_request=("approximation",),
)
def rank_sum_test(
    x: Data,
    y: Data,
    *,
    mu: Scalar = 0,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    law: TieLaw = "conditional",
    continuity: bool = True,
    tie_correction: bool = True,
    approximation: RankApproximation = "normal",
    differences: Differences = "exact",
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> RankSumResult:
    """Test whether x - mu and y come from one distribution.

    U counts the pairs with x - mu > y, and half of those that tie; it is the sum of x's pooled
    midranks less m(m + 1)/2. For ordinal data, `order` lists the categories from lowest to
    highest. The exact law is conditional on the midranks, unless law="untied". It reaches
    millions of values, with or without ties.
    approximation="t" refers z to t on m + n - 1 degrees of freedom, as SAS does.

    >>> rank_sum_test([37, 49, 55, 57], [23, 31, 46]).pvalue
    Fraction(4, 35)
    >>> rank_sum_test(["good", "fair"], ["poor", "fair"], order=["poor", "fair", "good"]).statistic
    Fraction(7, 2)
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=rng,
    )
    check_choice("law", law, TieLaw)
    check_choice("approximation", approximation, RankApproximation)
    check_flags(continuity=continuity, tie_correction=tie_correction)
    shift = to_exact(mu, "mu")
    if order is not None and shift:
        raise InputError("ordinal categories cannot be shifted: leave mu at 0")
    (first, second), omitted = read_groups({"x": x, "y": y}, nan_policy, order)
    first = subtract(first, None, shift, differences)
    ranks = _PooledRanks(first, subtract(second, None, Fraction(0), differences))

    pairs, total = ranks.m * ranks.n, ranks.m + ranks.n
    mean, variance = Fraction(pairs, 2), ranks.variance(tie_correction)
    correction = Fraction(1, 2) if continuity else Fraction(0)
    z = z_score(ranks.u - mean, variance, alternative, correction)
    if approximation == "t":
        asymptotic = z_as_t(z, total, alternative)
    else:
        asymptotic = normal_approximation(z, alternative)
    if law == "untied":
        untied = RankSumLaw(ranks.m, ranks.n, arithmetic=arithmetic)
        rounded = cautiously_rounded(ranks.u, untied, alternative)
        inference = request.infer(untied, rounded, total, asymptotic)
    else:
        inference = request.infer(ranks.law(arithmetic), ranks.u, total, asymptotic)
    return RankSumResult(
        **inference,
        title="Wilcoxon-Mann-Whitney rank-sum test",
        symbol="U",
        statistic=ranks.u,
        n=total,
        is_tied=ranks.is_tied,
        omitted=omitted,
        alternative=alternative,
        mu=shift,
        law=law,
        differences=differences,
        continuity=continuity,
        tie_correction=tie_correction,
        order=category_names(order),
        sizes=(ranks.m, ranks.n),
        rank_sum=ranks.rank_sum,
        u_y=pairs - ranks.u,
        null_mean=mean,
        null_variance=variance,
        z=z,
        effect_size=ranks.u / pairs,
    )


@procedure(TWO_SAMPLES)
def probability_of_superiority(
    x: Data, y: Data, *, order: Sequence[object] | None = None, nan_policy: NanPolicy = "raise"
) -> Fraction:
    """The estimate U / mn of P(X > Y) + P(X = Y)/2."""
    ranks = _PooledRanks(*read_groups({"x": x, "y": y}, nan_policy, order)[0])
    return Exact(ranks.u / (ranks.m * ranks.n))


def _conditional_pvalue(
    x: Sample, y: Sample, arithmetic: Arithmetic, mu: Fraction, alternative: Alternative
) -> Number:
    ranks = _PooledRanks(x.shifted(mu), y)
    return ranks.law(arithmetic).pvalue(ranks.u, alternative=alternative)


@procedure(TWO_SAMPLES, inverts=rank_sum_test, reaches_far=True)
def rank_sum_interval(
    x: Data,
    y: Data,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    rule: IntervalRule = "conservative",
    k: int | None = None,
    nan_policy: NanPolicy = "raise",
) -> OrderInterval:
    """The median of all differences x - y, with the interval dual to the rank-sum test.

    Dropping the k smallest and k largest differences gives level 1 - 2 P(U <= k) under the
    untied law. `rule` is as for `signed_rank_interval`. O(N log N) time and O(N) memory.

    >>> result = rank_sum_interval([37, 49, 55, 57], [23, 31, 46], level=0.88)
    >>> result.estimate, result.low, result.high
    (Fraction(16, 1), Fraction(3, 1), Fraction(32, 1))
    """
    (first, second), omitted = read_groups({"x": x, "y": y}, nan_policy)
    return order_interval(
        "Hodges-Lehmann shift, with the rank-sum interval",
        ordered_differences(first, second),
        lambda used: RankSumLaw(len(first), len(second), arithmetic=used),
        functools.partial(_conditional_pvalue, first, second),
        level=level,
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        rule=rule,
        k=k,
        n=len(first) + len(second),
        omitted=omitted,
    )
