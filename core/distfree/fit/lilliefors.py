"""Lilliefors' test: the Kolmogorov-Smirnov distance from a fitted normal."""

import functools
from typing import Literal, TypeAlias

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.claims import ABOUT_NORMALITY
from distfree.catalog.designs import ONE_SAMPLE
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.fit.cdf_values import Fit, random_fits
from distfree.fit.inexact import approximate, from_table, without_exact_law
from distfree.fit.kolmogorov_smirnov import against_known_cdf
from distfree.laws import tabulated
from distfree.laws.dealing import Generator
from distfree.laws.formulas import FORMULA_DIGITS, formula_value, never_rising, polynomial
from distfree.laws.inference import Inference, Request
from distfree.laws.kolmogorov import distances
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.integers import Array
from distfree.numbers.precision import Context, Real, precise, to_real
from distfree.numbers.reading import Data, read_sample
from distfree.options import RESAMPLES, Method, NanPolicy, check_choice
from distfree.results import TestResult, Used, result_class

Parameters: TypeAlias = Literal["fitted", "known"]
_PARAMETERS = Argument(
    "parameters",
    "choice",
    "known ignores that the mean and standard deviation were fitted, which makes p too large",
    role="convention",
)

# p as a polynomial in Stephens' modified D, up to each bound. The coefficients were fitted to
# simulations by Gross and Ligges for the nortest package.
_CENTRAL_PIECES = (
    (0.302, ("1",)),
    (0.5, ("2.76773", "-19.828315", "80.709644", "-138.55152", "81.218052")),
    (0.9, ("-4.901232", "40.662806", "-97.490286", "94.029866", "-32.355711")),
    (np.inf, ("6.198765", "-19.558097", "23.186922", "-12.234627", "2.423045")),
)
_LARGEST_TAIL = "0.1"  # of those that Dallal and Wilkinson fitted
_LARGEST_SIZE = 5000  # their formula scales D by n^0.49, not n^0.5, so it drifts from the truth


def dallal_wilkinson_tail(mp: Context, d: Real, n: int) -> Real:
    """Dallal and Wilkinson's (1986) formula, which is meant for p up to 0.1."""
    size = min(n, 100)
    scaled = d * (mp.mpf(n) / size) ** mp.mpf("0.49") * mp.sqrt(size + mp.mpf("2.78019"))
    logarithm = polynomial(mp, ("-0.122119", "2.99587", "-7.01256"), scaled)
    return mp.exp(logarithm + polynomial(mp, ("0", "0.974598", "1.67997"), 1 / mp.sqrt(size)))


def dallal_wilkinson(statistic: Number, n: int) -> Inference:
    """The published p-value: their formula where it holds, and a polynomial above that."""
    if n > _LARGEST_SIZE:
        return from_table(tabulated.LILLIEFORS, statistic, n)
    with precise(FORMULA_DIGITS) as mp:
        d = to_real(mp, statistic)
        pvalue = dallal_wilkinson_tail(mp, d, n)
        if pvalue <= mp.mpf(_LARGEST_TAIL):
            accuracy = "within about 0.015; rough below p = 0.001"
            return approximate(formula_value(mp, pvalue), "Dallal and Wilkinson's", accuracy)
        modified = d * mp.sqrt(n) * polynomial(mp, ("1", "-0.01", "0.85"), 1 / mp.sqrt(n))
        pieces = [(end, functools.partial(polynomial, mp, each)) for end, each in _CENTRAL_PIECES]
        # Below 0.1 the p-value would rise again on reaching the other formula.
        pvalue = formula_value(mp, max(never_rising(pieces, modified), mp.mpf(_LARGEST_TAIL)))
    return approximate(pvalue, "a polynomial in Stephens' modified D", "within about 0.07")


def _draw(n: int, generator: Generator, count: int) -> Array:
    return np.asarray(np.maximum(*distances(random_fits(n, True, generator, count))))


@result_class
class LillieforsResult(TestResult):
    """`parameters` says how the p-value treats the mean and the standard deviation."""

    parameters: Used[Parameters]


@procedure(
    ONE_SAMPLE,
    aliases=("lillie", "normality"),
    claims=ABOUT_NORMALITY,
    arguments=[_PARAMETERS],
    has_exact_law=False,
    approximated=("pvalue",),
    on_request=("parameters",),
)
def lilliefors_test(
    x: Data,
    *,
    method: Method = "auto",
    parameters: Parameters = "fitted",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> LillieforsResult:
    """Test whether x comes from any normal distribution.

    D = max |F_n - F|, where F is normal with the sample's mean and standard deviation. There is
    no exact law: the result names its approximation and says how good that is.
    parameters="known" gives the p-value of `ks_test` against F. That is too large, but in print.
    """
    request = Request(method=method, resamples=resamples, rng=rng)
    check_choice("parameters", parameters, Parameters)
    sample, omitted = read_sample(x, nan_policy)
    n = len(sample)
    if n < 5:
        raise InputError(f"Lilliefors' test needs at least 5 values, not {n}")
    fit = Fit(sample, None)
    d = max(fit.d_plus(), fit.d_minus())
    if parameters == "known":
        inference = against_known_cdf(fit, d, request, "two-sided", "limit")
        inference["note"] = "p is too large, since it takes fitted parameters as known"
    else:
        inference = without_exact_law(
            request,
            d,
            n,
            automatic=functools.partial(from_table, tabulated.LILLIEFORS, d, n),
            asymptotic=functools.partial(dallal_wilkinson, d, n),
            draw=functools.partial(_draw, n),
        )
    return LillieforsResult(
        **inference,
        title="Lilliefors test",
        symbol="D",
        statistic=d,
        n=n,
        omitted=omitted,
        parameters=parameters,
    )
