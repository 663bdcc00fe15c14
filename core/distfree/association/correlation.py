"""Pearson's r, and Spearman's rho, which is r on the midranks.

Nonparametric Statistics (astrostatistics notes), section 7.
"""

from fractions import Fraction
from typing import Literal, TypeAlias

from distfree.errors import InputError, UndefinedError
from distfree.laws.distributions import Normal, StudentT
from distfree.laws.independence import ProductSumLaw
from distfree.laws.inference import Inference, Request, symmetric_pvalue
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.integers import exact_dot
from distfree.numbers.moments import centred_product, mean_of
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.reading import Data, read_columns
from distfree.numbers.sample import Sample
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TwoSided,
    check_choice,
)
from distfree.results import TestResult

Approximation: TypeAlias = Literal["normal", "t"]
_MOST_COUNTED = 20_000


def correlate(
    x: Sample, y: Sample, request: Request, approximation: Approximation
) -> tuple[Number, Inference]:
    """r = Sxy / sqrt(Sxx Syy), and its p-value."""
    x, y, n = x.as_integers(), y.as_integers(), len(x)
    product, x_squares, y_squares = (centred_product(*pair) for pair in ((x, y), (x, x), (y, y)))
    if not x_squares or not y_squares:
        raise UndefinedError(f"{'y' if x_squares else 'x'} is constant, so the correlation is 0/0")

    def asymptotic() -> Inference:
        details: dict[str, object] = {"approximation": approximation}
        unexplained = x_squares * y_squares - product**2
        if approximation == "normal":
            details["z"] = z = standardize(product, x_squares * y_squares / (n - 1))
            pvalue = symmetric_pvalue(Normal(), z, request.alternative)
        elif n < 3:
            raise InputError("the t approximation needs at least 3 pairs")
        elif unexplained == 0:  # t is infinite
            pvalue = Fraction(request.alternative == ("less" if product > 0 else "greater"))
        else:
            details["t"] = t = standardize(product, unexplained / (n - 2))
            details["df"] = n - 2
            pvalue = symmetric_pvalue(StudentT(n - 2), t, request.alternative)
        return Inference(pvalue, "asymptotic", {}, details)

    r = standardize(product, x_squares * y_squares)
    if request.method == "asymptotic" or (request.method == "auto" and n > _MOST_COUNTED):
        return r, asymptotic()
    law = ProductSumLaw(x, y, arithmetic=request.arithmetic)
    return r, request.infer(law, product + n * mean_of(x) * mean_of(y), n, asymptotic)


def pearson_test(
    x: Data,
    y: Data,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether x and y are independent, by their correlation r.

    The exact law is that of a random pairing; it reaches n = 10, and more for coarse data.
    method="asymptotic" is the usual t = r sqrt((n - 2) / (1 - r^2)) on n - 2 degrees of freedom.
    """
    request = Request(alternative, method, arithmetic, two_sided, resamples, rng)
    (first, second), omitted = read_columns({"x": x, "y": y}, nan_policy)
    r, inference = correlate(first, second, request, "t")
    return inference.result(
        "Pearson correlation test",
        "r",
        r,
        n=len(first),
        omitted=omitted,
        conventions={"alternative": alternative},
    )


def spearman_test(
    x: Data,
    y: Data,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    approximation: Approximation = "normal",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether x and y are independent, by the correlation rho of their midranks.

    The exact law, conditional on the ties in both, reaches about n = 17. The asymptotic one is
    normal with variance 1 / (n - 1), or with approximation="t" the same as for Pearson's r.

    >>> spearman_test([1, 2, 3, 4], [1, 4, 9, 16]).pvalue
    Fraction(1, 12)
    """
    request = Request(alternative, method, arithmetic, two_sided, resamples, rng)
    check_choice("approximation", approximation, Approximation)
    samples, omitted = read_columns({"x": x, "y": y}, nan_policy)
    first, second = (rank(comparable(sample)).doubled for sample in samples)
    rho, inference = correlate(Sample(first, 2), Sample(second, 2), request, approximation)
    return inference.result(
        "Spearman rank correlation test",
        "rho",
        rho,
        n=len(first),
        omitted=omitted,
        conventions={"alternative": alternative},
        squared_rank_differences=Fraction(exact_dot(first - second, first - second), 4),
    )
