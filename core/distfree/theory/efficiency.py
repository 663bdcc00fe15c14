"""Asymptotic variances and relative efficiency (Geyer 2007, section 4; Serfling 2006, 4)."""

import math
from fractions import Fraction
from typing import Literal, TypeAlias

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import NO_DATA
from distfree.catalog.procedure import procedure
from distfree.errors import UndefinedError
from distfree.laws.distributions import Distribution, Normal, StudentT
from distfree.numbers.approx import Number, printable
from distfree.numbers.exact import Exact, Scalar
from distfree.options import check_choice
from distfree.theory.functionals import Density, Functionals, functionals
from distfree.theory.robustness import ESTIMATOR, Estimator, trimming

Rival: TypeAlias = Literal[Estimator, "mle"]
TABLE_DEGREES = (*range(1, 11), 15, 20, 25, 30, 40, 50, 100, math.inf)
TABLE_PERCENTS = (0, 5, 10, 20, 30, 40, 50)


def _variance(estimator: Rival, f: Functionals, proportion: Scalar | None) -> Number | float:
    check_choice("estimator", estimator, Rival)
    share = trimming(estimator, proportion)
    if estimator == "mle":
        if (information := f.information()) is None:
            raise UndefinedError("this density has no finite Fisher information for location")
        return printable(1 / information)
    if share is None:
        return printable(1 / (12 * f.roughness() ** 2))
    if share == 0:
        return variance if isinstance(variance := f.variance(), float) else printable(variance)
    if share == Fraction(1, 2):
        return printable(1 / (4 * f.peak() ** 2))
    point, inner = f.trimmed(share)
    return printable(2 * (inner + share * point**2) / (1 - 2 * share) ** 2)


@procedure(NO_DATA, arguments=[ESTIMATOR])
def asymptotic_variance(
    estimator: Rival, distribution: Density, *, proportion: Scalar | None = None
) -> Number | float:
    """The limit of n times the estimator's variance; inf for a mean without one.

    mean: the integral of x^2 f. median: 1 / (4 f(0)^2). hodges-lehmann: 1 / (12 (integral f^2)^2).
    trimmed-mean, trimming a at the point q: 2 (integral of x^2 f to q + a q^2) / (1 - 2a)^2.
    mle: 1 / (Fisher information). `distribution` may be any density that is symmetric about 0.
    """
    return _variance(estimator, functionals(distribution), proportion)


@procedure(NO_DATA, arguments=[ESTIMATOR, Argument("versus", "choice", "the estimator to beat")])
def relative_efficiency(
    estimator: Rival,
    distribution: Density,
    *,
    versus: Rival = "mean",
    proportion: Scalar | None = None,
) -> Number | float:
    """The asymptotic variance of `versus` over that of `estimator`: above 1 favours `estimator`.

    >>> from distfree import Parabolic
    >>> relative_efficiency("hodges-lehmann", Parabolic())
    Fraction(108, 125)
    """
    check_choice("versus", versus, Rival)
    f = functionals(distribution)
    theirs = versus == "trimmed-mean"
    own = _variance(estimator, f, None if theirs and estimator != versus else proportion)
    other = _variance(versus, f, proportion if theirs else None)
    if isinstance(own, float) and isinstance(other, float):
        raise UndefinedError("both variances are infinite")
    if isinstance(own, float):
        return Exact(0)
    return math.inf if isinstance(other, float) else printable(other / own)


def efficiency_row(distribution: Distribution) -> dict[str, Number | float]:
    """Efficiency against the MLE of the trimmed means in Geyer's table, and of Hodges-Lehmann."""
    row = {
        f"{percent}%": relative_efficiency(
            "trimmed-mean", distribution, versus="mle", proportion=Fraction(percent, 100)
        )
        for percent in TABLE_PERCENTS
    }
    return {**row, "H-L": relative_efficiency("hodges-lehmann", distribution, versus="mle")}


def efficiency_table() -> dict[float, dict[str, Number | float]]:
    """Geyer's table, computed: a row for each Student t, by its degrees of freedom."""
    return {df: efficiency_row(StudentT(df) if df < math.inf else Normal()) for df in TABLE_DEGREES}
