"""The sign test, its interval and the median (Geyer 2007, section 1; Serfling 2006, section 2)."""

import functools
from fractions import Fraction

from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.simulation import Seed
from distfree.laws.untied import SignLaw
from distfree.location.order_interval import Rule, order_interval
from distfree.numbers.approx import Number
from distfree.numbers.exact import Scalar, to_exact
from distfree.numbers.ordering import OrderedValues, signs
from distfree.numbers.reading import Data, read_differences
from distfree.numbers.sample import Sample
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Differences,
    Method,
    NanPolicy,
    TwoSided,
    Zeros,
    check_choice,
    check_flags,
)
from distfree.results import Interval, TestResult


def sign_test(
    x: Data,
    y: Data | None = None,
    *,
    mu: Scalar = 0,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    zeros: Zeros = "drop",
    two_sided: TwoSided = "double",
    continuity: bool = True,
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether the median of x, or of the paired x - y, is `mu`.

    S, the number of positive differences among the n that are not zero, is Binomial(n, 1/2).
    Pratt's rule is the same as dropping zeros here. "split" adds half of the zeros to S, which
    leaves the exact p-value alone, and counts them in n for the normal approximation.
    The exact law is available at any size.

    >>> sign_test([14, 15, 13, 17, 16, 16, 15, 25, 14, 15], mu=17, alternative="less").pvalue
    Fraction(5, 256)
    """
    request = Request(alternative, method, arithmetic, two_sided, resamples, rng)
    check_choice("zeros", zeros, Zeros)
    check_flags(continuity=continuity)
    centre = to_exact(mu, "mu")
    sample, omitted = read_differences(x, y, centre, differences, nan_policy)
    sign = signs(sample)
    positive, negative = int((sign > 0).sum()), int((sign < 0).sum())
    zero = len(sample) - positive - negative

    shared = zero if zeros == "split" else 0
    n = positive + negative + shared
    statistic = positive + Fraction(shared, 2)
    z = z_score(statistic - Fraction(n, 2), Fraction(n, 4), alternative, Fraction(continuity, 2))
    law = SignLaw(positive + negative, arithmetic=arithmetic)
    normal = normal_approximation(z, alternative, continuity=continuity)
    return request.infer(law, Fraction(positive), 1, normal).result(
        "Sign test",
        "S",
        statistic,
        n=n,
        omitted=omitted,
        conventions={
            "alternative": alternative,
            "mu": centre,
            "zeros": zeros,
            "differences": differences,
            "continuity": continuity,
        },
        n_positive=positive,
        n_negative=negative,
        n_zero=zero,
        signed_sum=positive - negative,
        null_mean=Fraction(n, 2),
        null_variance=Fraction(n, 4),
        z=z,
        effect_size=statistic / n if n else None,
    )


def _conditional_pvalue(
    sample: Sample, arithmetic: Arithmetic, mu: Fraction, alternative: Alternative
) -> Number:
    sign = signs(sample.shifted(mu))
    law = SignLaw(int((sign != 0).sum()), arithmetic=arithmetic)
    return law.pvalue(int((sign > 0).sum()), alternative=alternative)


def sign_interval(
    x: Data,
    y: Data | None = None,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    rule: Rule = "conservative",
    k: int | None = None,
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> Interval:
    """The median of x, or of the paired x - y, with the interval dual to the sign test.

    Dropping the k smallest and k largest values gives level 1 - 2 P(S <= k). `rule` picks k:
    the narrowest interval that reaches `level`, the nearest to it, or Hettmansperger and
    Sheather's interpolation. Minitab's is rule="interpolated", method="asymptotic".

    >>> result = sign_interval([3, 1, 4, 1, 5, 9, 2, 6])
    >>> result.low, result.high, result.achieved_level
    (Fraction(1, 1), Fraction(9, 1), Fraction(127, 128))
    """
    sample, omitted = read_differences(x, y, Fraction(0), differences, nan_policy)
    return order_interval(
        "Median, with the sign interval",
        OrderedValues(sample),
        SignLaw(len(sample), arithmetic=arithmetic),
        functools.partial(_conditional_pvalue, sample, arithmetic),
        level=level,
        alternative=alternative,
        method=method,
        rule=rule,
        k=k,
        n=len(sample),
        omitted=omitted,
        differences=differences,
    )
