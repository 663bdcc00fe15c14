"""P-values for the tests of fit that have no exact law."""

from collections.abc import Callable
from typing import Literal, TypeAlias

from distfree.errors import InputError
from distfree.laws import quadratic
from distfree.laws.inference import Inference, Request
from distfree.laws.law import Generator
from distfree.numbers.approx import Approx, Number
from distfree.numbers.precision import Context, Real, from_real, precise, to_real
from distfree.numbers.sample import Array
from distfree.options import check_choice

Approximation: TypeAlias = Literal["corrected", "limit"]


def without_exact_law(
    request: Request,
    statistic: Number | float,
    n: int,
    asymptotic: Callable[[], Inference],
    draw: Callable[[Generator, int], Array],
) -> Inference:
    """The approximation, or a simulation in doubles."""
    if request.method == "exact":
        raise InputError('no exact law is known here; use method="asymptotic" or "monte-carlo"')
    if request.method == "monte-carlo":
        return request.simulated(*request.draws(draw, n), float(statistic))
    return asymptotic()


def approximate(pvalue: Number, approximation: str, accuracy: str) -> Inference:
    """Record an approximate p-value. Its own error is only that of evaluating the formula."""
    return Inference(
        pvalue, "asymptotic", {}, {"approximation": approximation, "accuracy": accuracy}
    )


def formula_value(mp: Context, value: Real) -> Approx:
    """The value of a chain of formulas or a quadrature, with its error estimated."""
    return from_real(mp, value, abs(value) * 1e-30, proved=False)


def corrected_limit(
    statistic: Number,
    n: int,
    approximation: Approximation,
    tail: Callable[[Context, Real], Real],
    correction: Callable[[Context, Real, Real, int], Real],
    authors: str,
) -> Inference:
    """The limiting tail, less a finite-sample correction while that is the smaller part."""
    check_choice("approximation", approximation, Approximation)
    with precise(quadratic.DIGITS) as mp:
        x = to_real(mp, statistic)
        limit = tail(mp, x)
        change = correction(mp, x, limit, n) if approximation == "corrected" else mp.inf
        if abs(change) <= limit / 2 and limit - change <= 1:
            name = f"the limiting law, with the finite-sample correction of {authors}"
            accuracy = "within about 0.003 for n of 5 or more; rough below p = 0.001"
            return approximate(formula_value(mp, limit - change), name, accuracy)
        name = "the limiting law" + (approximation != "limit") * ", where its correction fails"
        accuracy = "within about 0.15/n; a very small p can be off by a large factor"
        return approximate(formula_value(mp, limit), name, accuracy)
