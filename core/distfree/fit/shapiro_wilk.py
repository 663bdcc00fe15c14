"""The Shapiro-Wilk test of normality, by Royston's approximations (1992; 1995)."""

import functools
from fractions import Fraction

import numpy as np

from distfree.catalog.claims import ABOUT_NORMALITY
from distfree.catalog.designs import ONE_SAMPLE
from distfree.catalog.procedure import procedure
from distfree.errors import InputError, UndefinedError
from distfree.fit.inexact import approximate, from_table, without_exact_law
from distfree.laws import budget, tabulated
from distfree.laws.dealing import Generator
from distfree.laws.distributions import Normal
from distfree.laws.formulas import formula_value, polynomial
from distfree.laws.inference import Inference, Request
from distfree.laws.region import Region
from distfree.laws.simulation import Seed
from distfree.laws.special import normal_tail
from distfree.numbers.approx import Number
from distfree.numbers.integers import Array
from distfree.numbers.moments import centred_product
from distfree.numbers.precision import Context, Real, monotone, precise, to_real
from distfree.numbers.reading import Data, read_sample
from distfree.options import RESAMPLES, Method, NanPolicy
from distfree.results import TestResult

# What is added to the two largest weights, as polynomials in 1 / sqrt(n).
_OUTER = (
    ("0", "0.221157", "-0.147981", "-2.071190", "4.434685", "-2.706056"),
    ("0", "0.042981", "-0.293762", "-1.752461", "5.682633", "-3.582633"),
)
_LARGEST_FITTED = 5000
_WORK_FOR_A_SCORE = 3e5


def _weights(mp: Context, n: int) -> list[Real]:
    """The weights of the upper half, the largest first, from Blom's normal scores."""
    if n == 3:
        return [mp.sqrt(0.5)]
    points = (Normal().quantile(Fraction(8 * i - 3, 8 * n + 2)) for i in range(1, n // 2 + 1))
    scores = [-to_real(mp, point) for point in points]
    length = mp.sqrt(2 * mp.fdot(scores, scores))
    outer = [
        score / length + polynomial(mp, coefficients, 1 / mp.sqrt(n))
        for score, coefficients in zip(scores, _OUTER[: 1 if n <= 5 else 2])
    ]
    inner = scores[len(outer) :]
    scale = mp.sqrt((0.5 - mp.fdot(outer, outer)) / mp.fdot(inner, inner))
    return outer + [score * scale for score in inner]


def _normal_score(mp: Context, w: Real, n: int) -> Real:
    gap = mp.log(max(1 - w, mp.eps))
    if n <= 11:
        gap = -mp.log(polynomial(mp, ("-2.273", "0.459"), n) - gap)
        mean = polynomial(mp, ("0.5440", "-0.39978", "0.025054", "-0.0006714"), n)
        log_sd = polynomial(mp, ("1.3822", "-0.77857", "0.062767", "-0.0020322"), n)
    else:
        mean = polynomial(mp, ("-1.5861", "-0.31082", "-0.083751", "0.0038915"), mp.log(n))
        log_sd = polynomial(mp, ("-0.4803", "-0.082676", "0.0030302"), mp.log(n))
    return (gap - mean) / mp.exp(log_sd)


def royston(statistic: Number, n: int) -> Inference:
    """The published p-value: a transformation of 1 - W is close to normal."""
    with precise() as mp:
        pvalue = formula_value(mp, normal_tail(mp, _normal_score(mp, to_real(mp, statistic), n)))
    if n > _LARGEST_FITTED:
        return approximate(pvalue, "Royston's, extrapolated", "unknown: it was fitted to n = 5000")
    return approximate(pvalue, "Royston's", "within about 0.05, and 0.015 below p = 0.1")


def _pvalue_of_three(ordered: list[Fraction]) -> Number:
    """6/pi (asin(sqrt(W)) - pi/3), in a form that keeps its digits near 0."""
    least, middle, greatest = ordered
    uneven = min(middle - least, greatest - middle) / (greatest - least)
    if uneven in (0, Fraction(1, 2)):
        return 2 * uneven
    return monotone(lambda mp, t: 6 / mp.pi * mp.atan(mp.sqrt(3) * t / (2 - t)), uneven)


def _draw(weights: Array, n: int, generator: Generator, count: int) -> Array:
    z = np.sort(generator.standard_normal((count, n)))
    ranges = z[:, ::-1][:, : len(weights)] - z[:, : len(weights)]
    return np.asarray((ranges @ weights) ** 2 / (n * z.var(axis=1)))


@procedure(
    ONE_SAMPLE,
    aliases=("shapiro", "normality"),
    claims=ABOUT_NORMALITY,
    has_exact_law=False,
    approximated=("pvalue", "statistic"),
)
def shapiro_wilk_test(
    x: Data,
    *,
    method: Method = "auto",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether x comes from a normal distribution.

    W = (sum a_i x(i))^2 / sum (x - mean)^2, and small values reject. The law is exact only at
    n = 3; otherwise the result names its approximation and says how good that is.

    >>> shapiro_wilk_test([2, 2, 9]).statistic
    Fraction(3, 4)
    """
    request = Request(alternative="less", method=method, resamples=resamples, rng=rng)
    sample, omitted = read_sample(x, nan_policy)
    n, squares = len(sample), centred_product(sample, sample)
    if n < 3:
        raise InputError(f"the Shapiro-Wilk test needs at least 3 values, not {n}")
    if squares == 0:
        raise UndefinedError("the data are constant, so W is 0/0")
    budget.require(_WORK_FOR_A_SCORE * n, f"finding {n:,} normal scores", "lilliefors_test")
    ordered = sorted(sample.fractions())
    ranges = [ordered[~i] - ordered[i] for i in range(n // 2)]
    with precise() as mp:
        weights = _weights(mp, n)
        w = mp.fdot(weights, [to_real(mp, each) for each in ranges]) ** 2 / to_real(mp, squares)
        statistic: Number = ranges[0] ** 2 / (2 * squares) if n == 3 else formula_value(mp, w)
    if n == 3 and method != "monte-carlo":
        inference = request.exact(_pvalue_of_three(ordered), Region(at_most=statistic))
    else:
        inference = without_exact_law(
            request,
            statistic,
            n,
            automatic=functools.partial(from_table, tabulated.SHAPIRO_WILK, statistic, n),
            asymptotic=functools.partial(royston, statistic, n),
            draw=functools.partial(_draw, np.array(weights, dtype=float), n),
        )
    return TestResult(
        **inference,
        title="Shapiro-Wilk test",
        symbol="W",
        statistic=statistic,
        n=n,
        omitted=omitted,
    )
