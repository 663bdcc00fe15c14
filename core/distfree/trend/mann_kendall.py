"""The Mann-Kendall test of a trend in a series.

Mann 1945, Econometrica 13, 245-259; Kendall, Rank Correlation Methods, for the variance under ties.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from distfree.catalog.designs import SERIES
from distfree.catalog.procedure import Tabulated, procedure
from distfree.errors import InputError
from distfree.laws.concordant_pairs import KendallLaw
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.concordance import concordance, tied_pairs
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.reading import Data, read_matched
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
class MannKendallResult(TestResult):
    """`tau_a` and `tau_b` are Kendall's, against time. A constant series has no `tau_b`."""

    alternative: Used[Alternative]
    continuity: Used[bool]
    tie_correction: Used[bool]
    order: Used[Sequence[str] | None] = None
    tau_a: Detail[Fraction]
    tau_b: Detail[Number | None]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic)

    def _glosses(self) -> dict[str, str]:
        return {
            "statistic": "S is the pairs that rise, less those that fall; "
            "tau is the effect size, from -1 to 1, and 0 is no trend"
        }


@procedure(
    SERIES,
    aliases=("mk", "mann-kendall-trend", "kendall-trend"),
    reaches_far=True,
    tabulated=Tabulated("S", KendallLaw),
)
def mann_kendall_test(
    x: Data,
    *,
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
) -> MannKendallResult:
    """Test whether a series of independent values, in time order, has a rising or falling trend.

    S is the sum of sign(x[j] - x[i]) over i < j (Mann 1945). "greater" is a rising trend. Its
    variance is (n(n - 1)(2n + 5) - sum t(t - 1)(2t + 5)) / 18, over tie groups of size t, and the
    continuity correction moves it by 1. The exact law is conditional on the ties, and reaches
    n = 20,000,000. Serial correlation and seasons are not allowed for.

    >>> result = mann_kendall_test([3, 5, 4, 8, 8, 9], alternative="greater")
    >>> result.statistic, result.pvalue
    (Fraction(12, 1), Fraction(1, 72))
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
    (sample,), omitted = read_matched({"x": x}, nan_policy, order)
    n = len(sample)
    if n < 2:
        raise InputError(f"a trend needs at least 2 values, but x has {n}")
    ranking = rank(comparable(sample))
    pairs = math.comb(n, 2)
    untied = pairs - tied_pairs(ranking.ties)

    score = Fraction(concordance(np.arange(n), ranking.places()).score)
    law = KendallLaw(n, y_ties=ranking.ties, arithmetic=arithmetic)
    variance = law.variance if tie_correction else Fraction(pairs * (2 * n + 5), 9)
    z = z_score(score, variance, alternative, Fraction(1 if continuity else 0))
    return MannKendallResult(
        **request.infer(law, score, n, normal_approximation(z, alternative)),
        title="Mann-Kendall trend test",
        symbol="S",
        statistic=score,
        n=n,
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=alternative,
        continuity=continuity,
        tie_correction=tie_correction,
        order=category_names(order),
        tau_a=score / pairs,
        tau_b=standardize(score, Fraction(pairs * untied)) if untied else None,
        null_variance=variance,
        z=z,
    )
