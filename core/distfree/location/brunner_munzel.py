"""The Brunner-Munzel test.

Brunner and Munzel 2000, The nonparametric Behrens-Fisher problem, Biometrical J. 42, 17-25. The
permutation form is Neubert and Brunner's, 2007, Comput. Statist. Data Anal. 51, 5192-5204.
"""

import functools
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, TypeAlias

import numpy as np

from distfree.catalog.designs import TWO_SAMPLES
from distfree.catalog.procedure import procedure
from distfree.errors import InputError, UndefinedError
from distfree.laws.distributions import Distribution, Normal, StudentT
from distfree.laws.engines import placements
from distfree.laws.inference import Inference, Request, symmetric_pvalue
from distfree.laws.simulation import Seed
from distfree.laws.studentized import Allocations
from distfree.location.scored_groups import pool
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
    check_choice,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class

StudentizedApproximation: TypeAlias = Literal["t", "normal"]


@result_class
class BrunnerMunzelResult(TestResult):
    """`effect_size` is U / mn. `df` is Satterthwaite's, and None if the statistic is infinite."""

    alternative: Used[Alternative]
    order: Used[Sequence[str] | None] = None
    sizes: Detail[tuple[int, int]]
    df: Detail[Fraction | None]
    effect_size: Detail[Fraction]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic)

    def _glosses(self) -> dict[str, str]:
        return {
            "statistic": "W is positive if x tends to be larger; SciPy's has the opposite sign",
            "effect_size": f"effect size = {brief(self.effect_size)}: the share of pairs with x "
            "above y, a tie counting half; 0.5 is no effect",
        }

    def _played_a_part(self, name: str) -> bool:
        return self.approximation == "t" if name == "df" else super()._played_a_part(name)


def _satterthwaite(sums: placements.Sums, m: int, n: int) -> Fraction | None:
    """The degrees of freedom of the sum of the two samples' terms of the variance."""
    balance, x_squares, y_squares = map(int, sums)
    of_x = Fraction(m * x_squares - balance**2, m - 1)
    of_y = Fraction(n * y_squares - balance**2, n - 1)
    if of_x + of_y == 0:
        return None
    return (of_x + of_y) ** 2 / (of_x**2 / (m - 1) + of_y**2 / (n - 1))


def _approximated(
    statistic: Number | float, limit: Distribution | None, name: str, alternative: Alternative
) -> Inference:
    if limit is None or isinstance(statistic, float):
        raise UndefinedError(
            'the samples do not overlap, so the estimated variance is 0; use method="exact"'
        )
    pvalue = symmetric_pvalue(limit, statistic, alternative)
    return Inference(pvalue=pvalue, method="asymptotic", approximation=name)


@procedure(TWO_SAMPLES, aliases=("brunnermunzel", "brunner", "bm", "generalized-wilcoxon"))
def brunner_munzel_test(
    x: Data,
    y: Data,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    approximation: StudentizedApproximation = "t",
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> BrunnerMunzelResult:
    """Test whether P(X > Y) + P(X = Y)/2 is 1/2, even where x and y differ in spread.

    W = (U - mn/2) / sqrt(m Sx^2 + n Sy^2), where Sx^2 is the sample variance, over x, of the
    pooled midrank less the midrank within x (Brunner and Munzel 2000). It is positive if x tends
    to be larger, and infinite if the samples do not overlap. The approximation is t on
    Satterthwaite's degrees of freedom, or normal. The exact law is over all allocations of the
    pooled values (Neubert and Brunner 2007). It reaches 17 + 17, or about 390 + 390 on a
    five-point scale.

    >>> result = brunner_munzel_test([37, 49, 55, 57], [23, 31, 46], alternative="greater")
    >>> f"{result.statistic:.4f}", result.pvalue
    ('3.5355', Fraction(2, 35))
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=rng,
    )
    check_choice("approximation", approximation, StudentizedApproximation)
    ranking, (m, n), omitted = pool({"x": x, "y": y}, nan_policy, order)
    if min(m, n) < 2:
        raise InputError(f"{'x' if m < 2 else 'y'} has 1 value, but a variance needs at least 2")
    ties = ranking.ties
    if len(ties) == 1:
        raise UndefinedError("every value is tied, so the statistic is 0/0")

    from_x = np.bincount(ranking.places()[:m], minlength=len(ties))
    sums = placements.sums(from_x, ties, m, n)
    allocations = Allocations(ties, m, n)
    (share,) = allocations.shares(from_x[None], ties)
    statistic = allocations.statistic(share)
    df = _satterthwaite(sums, m, n)
    limit = None if df is None else StudentT(df) if approximation == "t" else Normal()
    asymptotic = functools.partial(_approximated, statistic, limit, approximation, alternative)
    inference = allocations.infer(request, share, asymptotic)
    return BrunnerMunzelResult(
        **inference,
        title="Brunner-Munzel test",
        symbol="W",
        statistic=statistic,
        null_distribution=limit if inference.get("approximation") == approximation else None,
        n=m + n,
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=alternative,
        order=category_names(order),
        sizes=(m, n),
        df=df,
        effect_size=Fraction(int(sums.balance) + m * n, 2 * m * n),
    )
