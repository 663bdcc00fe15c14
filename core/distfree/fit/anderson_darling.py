"""The Anderson-Darling test, against a given distribution or a fitted normal."""

import functools
import math
from fractions import Fraction

import numpy as np

from distfree.errors import InputError
from distfree.fit.cdf_values import Cdf, Fit, random_fits
from distfree.fit.inexact import (
    Approximation,
    approximate,
    corrected_limit,
    formula_value,
    without_exact_law,
)
from distfree.laws import quadratic
from distfree.laws.inference import Inference, Request
from distfree.laws.law import Generator
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Approx, Number
from distfree.numbers.precision import monotone, precise, to_real
from distfree.numbers.reading import Data, read_sample
from distfree.numbers.sample import Array
from distfree.options import RESAMPLES, Method, NanPolicy, check_choice
from distfree.results import TestResult

# D'Agostino and Stephens (1986), table 4.9: where each piece ends, and log(1 - p) or log(p) on it.
_PIECES = (
    ("0.2", ("-13.436", "101.14", "-223.73")),
    ("0.34", ("-8.318", "42.796", "-59.938")),
    ("0.6", ("0.9177", "-4.279", "-1.38")),
    ("10", ("1.2937", "-5.709", "0.0186")),
)


def _statistic(fit: Fit) -> Number | float:
    n, tails = fit.n, fit.every()
    if any(lower == 0 or upper == 0 for lower, upper in tails):
        return math.inf
    logarithm = functools.cache(functools.partial(monotone, lambda mp, value: mp.log(value)))
    total = Approx.of(0)
    for i, (lower, upper) in enumerate(tails, 1):
        total += (2 * i - 1) * logarithm(lower) + (2 * (n - i) + 1) * logarithm(upper)
    return -n - total / n


def _draw(n: int, fitted: bool, generator: Generator, count: int) -> Array:
    lower, weights = random_fits(n, fitted, generator, count), np.arange(1, 2 * n, 2)
    with np.errstate(divide="ignore"):
        return np.asarray(-n - (np.log(lower) @ weights + np.log1p(-lower) @ weights[::-1]) / n)


def _fitted_normal(statistic: Number, n: int) -> Inference:
    name = "D'Agostino and Stephens' formulas"
    accuracy = "within about 0.07 for n of 8 or more, and 0.005 below p = 0.1"
    with precise(quadratic.DIGITS) as mp:
        adjusted = to_real(mp, statistic * (1 + Fraction(3, 4 * n) + Fraction(9, 4 * n * n)))
        place = sum(adjusted >= mp.mpf(end) for end, _ in _PIECES[:-1])
        logarithm = quadratic.polynomial(mp, _PIECES[place][1], min(adjusted, 10))
        if adjusted > 10:  # the parabola would turn upward, so follow its tangent
            logarithm -= mp.mpf("5.337") * (adjusted - 10)
            name, accuracy = f"{name}, extrapolated", "shows only that p is far below 1e-10"
        pvalue = -mp.expm1(logarithm) if place < 2 else mp.exp(logarithm)
        return approximate(formula_value(mp, pvalue), name, accuracy)


def anderson_darling_test(
    x: Data,
    cdf: Cdf | None = None,
    *,
    method: Method = "auto",
    approximation: Approximation = "corrected",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether x comes from `cdf`, or without one, from any normal distribution.

    A^2 = -n - (1/n) sum (2i - 1) (log F(x(i)) + log(1 - F(x(n + 1 - i)))), unadjusted. It is
    infinite, and p is 0, if a value is impossible under `cdf`. There is no exact law: the result
    names its approximation and says how good that is. `approximation` is for a given `cdf`.
    """
    request = Request("greater", method, "auto", "double", resamples, rng)
    check_choice("approximation", approximation, Approximation)
    sample, omitted = read_sample(x, nan_policy)
    n = len(sample)
    if cdf is None and n < 4:
        raise InputError(f"testing normality by A2 needs at least 4 values, not {n}")
    fit = Fit(sample, cdf)
    statistic = _statistic(fit)

    def asymptotic() -> Inference:
        if isinstance(statistic, float):
            return Inference(Fraction(0), "exact", {}, {"note": "the cdf is 0 or 1 at a value"})
        if cdf is None:
            return _fitted_normal(statistic, n)
        tail, correction = quadratic.anderson_darling_tail, quadratic.marsaglia
        authors = "Marsaglia and Marsaglia"
        return corrected_limit(statistic, n, approximation, tail, correction, authors)

    draw = functools.partial(_draw, n, cdf is None)
    return without_exact_law(request, statistic, n, asymptotic, draw).result(
        "Anderson-Darling test",
        "A2",
        statistic,
        n=n,
        omitted=omitted,
        conventions={"cdf": fit.name},
    )
