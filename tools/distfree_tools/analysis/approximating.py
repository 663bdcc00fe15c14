"""The curve of the approximation that a test uses, on the axis of its null law's picture."""

import functools
import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from distfree import Normal, StudentT, TestResult
from distfree.association.edgeworth import edgeworth_pvalue
from distfree.fit.cramer_von_mises import TwoSampleFitResult, two_sample_limit
from distfree.fit.kolmogorov_smirnov import DistanceApproximation, kolmogorov_limit
from distfree.laws.inference import chi_square_approximation
from distfree.numbers.approx import Number

_FloatCdf = Callable[[float], float]


class Approximating(NamedTuple):
    """A continuous law: symmetric about its mean if it `is_centred`, and else starting at 0."""

    label: str
    cdf: _FloatCdf
    is_centred: bool


def _t_of_correlation(df: int, z: float) -> float:
    """The cdf where z is a correlation times sqrt(df + 1), and its t has Student's law."""
    unexplained = df + 1 - z * z
    if unexplained <= 0:
        return 1.0 if z > 0 else 0.0
    return float(StudentT(df).cdf(z * math.sqrt(df / unexplained)))


def _of_z(usual: TestResult) -> tuple[str, _FloatCdf] | None:
    """The approximations that are a law for the standardized statistic."""
    name, n = usual.approximation or "", usual.n
    if name == "normal":
        return "normal approximation", lambda z: float(Normal().cdf(z))
    if name == "t":
        return f"t approximation, {n - 2} df", functools.partial(_t_of_correlation, n - 2)
    if name.startswith("Iman's t") and n > 1:
        return name, functools.partial(_t_of_correlation, n - 1)
    if name.startswith("z taken as t"):
        return name, lambda z: float(StudentT(n - 1).cdf(z))
    if name == "edgeworth":
        root = math.sqrt(n - 1)
        return "Edgeworth series", lambda z: float(edgeworth_pvalue(Fraction(z / root), n, "less"))
    return None


def _of_tail(usual: TestResult) -> tuple[str, Callable[[Fraction], Number]] | None:
    """The approximations that are an upper tail of the statistic itself."""
    name = usual.approximation or ""
    sizes = usual.details.get("sizes")
    if name == "chi-square":
        df = usual.details["df"]
        return f"chi-square, {df} df", lambda x: chi_square_approximation(x, df)["pvalue"]
    if name.startswith("Kolmogorov's limit"):
        size = Fraction(sizes[0] * sizes[1], usual.n) if sizes else Fraction(usual.n)
        side = usual.conventions.get("alternative", "two-sided")
        form: DistanceApproximation = "stephens" if "Stephens" in name else "limit"
        return name, lambda d: kolmogorov_limit(d, size, side, form)["pvalue"]
    if isinstance(usual, TwoSampleFitResult):
        return "the limiting law", lambda t: two_sample_limit(t, *usual.sizes)["pvalue"]
    return None


def approximating(
    result: TestResult, usual: TestResult, mean: float, spread: float
) -> Approximating | None:
    """`usual` is the result under method="asymptotic", and the law drawn has this mean and spread.

    None for an approximation that is no law, such as a table.
    """
    if variance := usual.details.get("null_variance"):  # which may lack the correction for ties
        spread = math.sqrt(variance)
    standard = _of_z(usual)
    is_one_sum = result.null_law is not None and usual.details.get("df") == 1
    if usual.approximation == "chi-square" and is_one_sum:
        standard = "chi-square, 1 df, as its root", lambda z: float(Normal().cdf(z))
    if standard:
        label, of_z = standard
        return Approximating(label, lambda x: of_z((x - mean) / spread), True) if spread else None
    if (found := _of_tail(usual)) is None:
        return None
    label, tail = found
    # H without its correction for ties is a multiple of the statistic whose law is counted.
    is_scaled = usual.approximation == "chi-square" and result.null_value
    scale = float(usual.statistic) / float(result.null_value or 1) if is_scaled else 1

    def cdf(x: float) -> float:
        return 1 - float(tail(Fraction(x * scale))) if x > 0 else 0.0

    return Approximating(label, cdf, False)
