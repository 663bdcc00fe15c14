"""The Shapiro-Wilk test of normality, by Royston's approximations (1992; 1995)."""

import functools
from fractions import Fraction

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.fit.inexact import approximate, formula_value, without_exact_law
from distfree.laws import budget
from distfree.laws.distributions import Normal
from distfree.laws.inference import Inference, Request
from distfree.laws.law import Generator
from distfree.laws.quadratic import polynomial
from distfree.laws.simulation import Seed
from distfree.laws.special import normal_tail
from distfree.numbers.approx import Number
from distfree.numbers.moments import centred_product
from distfree.numbers.precision import Context, Real, monotone, precise, to_real
from distfree.numbers.reading import Data, read_sample
from distfree.numbers.sample import Array
from distfree.options import RESAMPLES, Method, NanPolicy
from distfree.results import TestResult

# What is added to the two largest weights, as polynomials in 1 / sqrt(n).
_OUTER = (
    ("0", "0.221157", "-0.147981", "-2.071190", "4.434685", "-2.706056"),
    ("0", "0.042981", "-0.293762", "-1.752461", "5.682633", "-3.582633"),
)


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


def _royston(mp: Context, w: Real, n: int) -> Inference:
    """A transformation of 1 - W is close to normal."""
    gap = mp.log(max(1 - w, mp.eps))
    if n <= 11:
        gap = -mp.log(polynomial(mp, ("-2.273", "0.459"), n) - gap)
        mean = polynomial(mp, ("0.5440", "-0.39978", "0.025054", "-0.0006714"), n)
        log_sd = polynomial(mp, ("1.3822", "-0.77857", "0.062767", "-0.0020322"), n)
    else:
        mean = polynomial(mp, ("-1.5861", "-0.31082", "-0.083751", "0.0038915"), mp.log(n))
        log_sd = polynomial(mp, ("-0.4803", "-0.082676", "0.0030302"), mp.log(n))
    pvalue = formula_value(mp, normal_tail(mp, (gap - mean) / mp.exp(log_sd)))
    if n > 5000:
        return approximate(pvalue, "Royston's, extrapolated", "unknown: it was fitted to n = 5000")
    return approximate(pvalue, "Royston's", "within about 0.03, and 0.015 below p = 0.1")


def _draw(weights: Array, n: int, generator: Generator, count: int) -> Array:
    z = np.sort(generator.standard_normal((count, n)))
    ranges = z[:, ::-1][:, : len(weights)] - z[:, : len(weights)]
    return np.asarray((ranges @ weights) ** 2 / (n * z.var(axis=1)))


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
    request = Request("less", method, "auto", "double", resamples, rng)
    sample, omitted = read_sample(x, nan_policy)
    n, squares = len(sample), centred_product(sample, sample)
    if n < 3:
        raise InputError(f"the Shapiro-Wilk test needs at least 3 values, not {n}")
    if squares == 0:
        raise UndefinedError("the data are constant, so W is 0/0")
    budget.require(3e5 * n, f"finding {n:,} normal scores", "lilliefors_test")
    ordered = sorted(sample.fractions())
    ranges = [ordered[~i] - ordered[i] for i in range(n // 2)]
    with precise() as mp:
        weights = _weights(mp, n)
        w = mp.fdot(weights, [to_real(mp, each) for each in ranges]) ** 2 / to_real(mp, squares)
        statistic: Number = ranges[0] ** 2 / (2 * squares) if n == 3 else formula_value(mp, w)
        if n > 3:
            inference = _royston(mp, w, n)
        else:  # 6/pi (asin(sqrt(W)) - pi/3), in a form that keeps its digits near 0
            uneven = min(ordered[1] - ordered[0], ordered[2] - ordered[1]) / ranges[0]
            angle = monotone(lambda mp, t: 6 / mp.pi * mp.atan(mp.sqrt(3) * t / (2 - t)), uneven)
            inference = request.exact(2 * uneven if uneven in (0, Fraction(1, 2)) else angle)
    if n > 3 or method == "monte-carlo":
        draw, formula = functools.partial(_draw, np.array(weights, dtype=float), n), inference
        inference = without_exact_law(request, statistic, n, lambda: formula, draw)
    return inference.result(
        "Shapiro-Wilk test", "W", statistic, n=n, omitted=omitted, conventions={}
    )
