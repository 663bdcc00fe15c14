"""Lilliefors' test: the Kolmogorov-Smirnov distance from a fitted normal."""

import functools

import numpy as np

from distfree.errors import InputError
from distfree.fit.cdf_values import Fit, random_fits
from distfree.fit.inexact import approximate, formula_value, without_exact_law
from distfree.laws.inference import Inference, Request
from distfree.laws.kolmogorov import distances
from distfree.laws.law import Generator
from distfree.laws.quadratic import DIGITS, polynomial
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.precision import precise, to_real
from distfree.numbers.reading import Data, read_sample
from distfree.numbers.sample import Array
from distfree.options import RESAMPLES, Method, NanPolicy
from distfree.results import TestResult

# p as a polynomial in Stephens' modified D, up to each bound. The coefficients were fitted to
# simulations by Gross and Ligges for the nortest package.
_CENTRAL_PIECES = (
    (0.302, ("1",)),
    (0.5, ("2.76773", "-19.828315", "80.709644", "-138.55152", "81.218052")),
    (0.9, ("-4.901232", "40.662806", "-97.490286", "94.029866", "-32.355711")),
    (np.inf, ("6.198765", "-19.558097", "23.186922", "-12.234627", "2.423045")),
)


def _approximation(statistic: Number, n: int) -> Inference:
    """Dallal and Wilkinson's (1986) formula, which is meant for p up to 0.1."""
    with precise(DIGITS) as mp:
        d, size = to_real(mp, statistic), min(n, 100)
        scaled = d * (mp.mpf(n) / size) ** mp.mpf("0.49") * mp.sqrt(size + mp.mpf("2.78019"))
        logarithm = polynomial(mp, ("-0.122119", "2.99587", "-7.01256"), scaled)
        pvalue = mp.exp(logarithm + polynomial(mp, ("0", "0.974598", "1.67997"), 1 / mp.sqrt(size)))
        if pvalue <= 0.1:
            accuracy = "within about 0.01; rough below p = 0.001"
            return approximate(formula_value(mp, pvalue), "Dallal and Wilkinson's", accuracy)
        modified = d * mp.sqrt(n) * polynomial(mp, ("1", "-0.01", "0.85"), 1 / mp.sqrt(n))
        piece = next(coefficients for end, coefficients in _CENTRAL_PIECES if modified <= end)
        pvalue = formula_value(mp, min(polynomial(mp, piece, modified), mp.mpf(1)))
    return approximate(pvalue, "a polynomial in Stephens' modified D", "within about 0.07")


def _draw(n: int, generator: Generator, count: int) -> Array:
    return np.asarray(np.maximum(*distances(random_fits(n, True, generator, count))))


def lilliefors_test(
    x: Data,
    *,
    method: Method = "auto",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether x comes from any normal distribution.

    D = max |F_n - F|, where F is normal with the sample's mean and standard deviation. There is
    no exact law: the result names its approximation and says how good that is.
    """
    request = Request("greater", method, "auto", "double", resamples, rng)
    sample, omitted = read_sample(x, nan_policy)
    n = len(sample)
    if n < 5:
        raise InputError(f"Lilliefors' test needs at least 5 values, not {n}")
    fit = Fit(sample, None)
    d = 1 - min(fit.least_sum(upper=False), fit.least_sum(upper=True))
    asymptotic, draw = functools.partial(_approximation, d, n), functools.partial(_draw, n)
    return without_exact_law(request, d, n, asymptotic, draw).result(
        "Lilliefors test", "D", d, n=n, omitted=omitted, conventions={}
    )
