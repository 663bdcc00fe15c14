"""The Cramér-von Mises tests (Nonparametric Statistics, astrostatistics notes, section 4)."""

import functools
from fractions import Fraction

import numpy as np

from distfree.catalog.claims import ABOUT_CDFS
from distfree.catalog.designs import FIT, TWO_SAMPLES
from distfree.catalog.procedure import procedure
from distfree.fit.cdf_values import Cdf, Fit, random_fits
from distfree.fit.inexact import (
    FitResult,
    LimitForm,
    approximate,
    corrected_limit,
    from_table,
    without_exact_law,
)
from distfree.fit.kolmogorov_smirnov import pooled_gaps
from distfree.fit.sums import squared_misses
from distfree.laws import quadratic, tabulated
from distfree.laws.dealing import Generator
from distfree.laws.formulas import FORMULA_DIGITS, formula_value
from distfree.laws.inference import Inference, Request
from distfree.laws.paths import SquaredGapLaw
from distfree.laws.region import Region
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.integers import Array
from distfree.numbers.precision import precise, standardize, to_real
from distfree.numbers.reading import Data, read_groups, read_sample
from distfree.options import RESAMPLES, Arithmetic, Method, NanPolicy, check_choice
from distfree.results import Detail, TestResult, result_class


def _draw(n: int, generator: Generator, count: int) -> Array:
    misses = random_fits(n, False, generator, count) - np.arange(1, 2 * n, 2) / (2 * n)
    return np.asarray((misses**2).sum(axis=1) + 1 / (12 * n))


def csorgo_faraway_limit(statistic: Number, n: int, form: LimitForm) -> Inference:
    """The published p-value for one sample."""
    tail, correction = quadratic.cramer_von_mises_tail, quadratic.csorgo_faraway
    return corrected_limit(statistic, n, form, tail, correction, "Csörgő and Faraway")


@procedure(FIT, aliases=("cvm",), has_exact_law=False, approximated=("pvalue",))
def cramer_von_mises_test(
    x: Data,
    cdf: Cdf,
    *,
    method: Method = "auto",
    approximation: LimitForm = "corrected",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> FitResult:
    """Test whether x comes from a continuous distribution that was fixed beforehand.

    W^2 = n times the integral of (F_n - F)^2 dF = 1/(12n) + sum (F(x(i)) - (2i - 1)/(2n))^2.
    There is no exact law: the result names its approximation and says how good that is.
    """
    request = Request(method=method, resamples=resamples, rng=rng)
    check_choice("approximation", approximation, LimitForm)
    sample, omitted = read_sample(x, nan_policy)
    fit, n = Fit.given(sample, cdf), len(sample)
    statistic = Fraction(1, 12 * n) + squared_misses([lower for lower, _ in fit.every])

    asymptotic = functools.partial(csorgo_faraway_limit, statistic, n, approximation)
    table = functools.partial(from_table, tabulated.CRAMER_VON_MISES, statistic, n)
    inference = without_exact_law(
        request,
        statistic,
        n,
        automatic=asymptotic if approximation == "limit" else table,
        asymptotic=asymptotic,
        draw=functools.partial(_draw, n),
    )
    return FitResult(
        **inference,
        title="Cramér-von Mises test",
        symbol="W2",
        statistic=statistic,
        n=n,
        omitted=omitted,
        cdf=fit.name,
    )


def two_sample_limit(statistic: Fraction, m: int, n: int) -> Inference:
    """Anderson (1962): match the mean and variance of untied T to those of the limit."""
    total = m + n
    mean = Fraction(total + 1, 6 * total)
    spread = 4 * m * n * total - 3 * (m * m + n * n) - 2 * m * n
    variance = Fraction((total + 1) * spread, 180 * total**2 * m * n)
    matched: Number = Fraction(0)  # at 1 + 1 the law is a point mass, and p is 1
    if variance:
        matched = Fraction(1, 6) + standardize(statistic - mean, 45 * variance)
    with precise(FORMULA_DIGITS) as mp:
        pvalue = formula_value(mp, quadratic.cramer_von_mises_tail(mp, to_real(mp, matched)))
    accuracy = "within about 0.03 for untied samples of 10 or more; not valid under heavy ties"
    return approximate(pvalue, "the limiting law, at Anderson's mean and variance", accuracy)


@result_class
class TwoSampleFitResult(TestResult):
    """`sizes` are those of x and y."""

    sizes: Detail[tuple[int, int]]


# A tie group counts at the gap just after it, so tied data and their mirror image can differ.
@procedure(
    TWO_SAMPLES,
    aliases=("cramer-von-mises-2samp",),
    claims=ABOUT_CDFS,
    is_ordinal=True,
    is_symmetric=False,
    approximated=("pvalue",),
    probes=(),
)
def cramer_von_mises_two_sample_test(
    x: Data,
    y: Data,
    *,
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TwoSampleFitResult:
    """Test whether x and y come from one distribution.

    T = mn / N^2 times the sum of (F_m - G_n)^2 over the pooled values. This definition holds
    under ties, where the usual formula in ranks does not. The exact law is conditional on the
    ties, and reaches about 40 + 41, or 100 + 100.

    >>> cramer_von_mises_two_sample_test([0, 1] * 10, [0, 1] * 30).pvalue
    Fraction(1, 1)
    """
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    (first, second), omitted = read_groups({"x": x, "y": y}, nan_policy)
    m, n = len(first), len(second)
    scaled, ties = pooled_gaps(first, second)
    law = SquaredGapLaw(m, n, ties, arithmetic=arithmetic)
    statistic = law.step * int(law.index(scaled))
    limit = functools.partial(two_sample_limit, statistic, m, n)
    if statistic == 0 and method in ("auto", "exact"):  # its least value
        inference = request.exact(Fraction(1), Region(at_least=statistic))
    else:
        inference = request.infer(law, statistic, m + n, limit)
    return TwoSampleFitResult(
        **inference,
        title="Two-sample Cramér-von Mises test",
        symbol="T",
        statistic=statistic,
        n=m + n,
        omitted=omitted,
        sizes=(m, n),
    )
