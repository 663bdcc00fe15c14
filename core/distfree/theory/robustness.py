"""Breakdown points (Geyer 2007, section 3.1)."""

from fractions import Fraction
from typing import Literal, TypeAlias

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import NO_DATA
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.laws.search import last_true
from distfree.location.estimates import read_proportion, trimmed_count
from distfree.numbers.approx import Number
from distfree.numbers.exact import Exact, Scalar
from distfree.numbers.precision import square_root
from distfree.options import check_choice, whole_number

Estimator: TypeAlias = Literal["mean", "median", "trimmed-mean", "hodges-lehmann"]
ESTIMATOR = Argument("estimator", "choice", "of location")


def trimming(estimator: str, proportion: Scalar | None) -> Fraction | None:
    """The estimator as a trimmed mean, if it is one: the mean trims 0, and the median 1/2."""
    if (estimator == "trimmed-mean") != (proportion is not None):
        raise InputError('proportion goes with "trimmed-mean", which needs it, and with no other')
    if proportion is not None:
        return read_proportion(proportion)
    return {"mean": Fraction(0), "median": Fraction(1, 2)}.get(estimator)


@procedure(NO_DATA, arguments=[ESTIMATOR])
def breakdown_point(
    estimator: Estimator, n: int | None = None, *, proportion: Scalar | None = None
) -> Number:
    """m / n, where m values of n can be changed at will while the estimate stays bounded.

    Without n, the limit: the share trimmed, or 1 - sqrt(1/2) for the Hodges-Lehmann estimate.

    >>> breakdown_point("median", 15), breakdown_point("hodges-lehmann", 15)
    (Fraction(7, 15), Fraction(4, 15))
    """
    check_choice("estimator", estimator, Estimator)
    share = trimming(estimator, proportion)
    if n is None:
        return 1 - square_root(Fraction(1, 2)) if share is None else Exact(share)
    size = whole_number("n", n, 1)
    if share is not None:
        return Exact(trimmed_count(size, share), size)

    def most_averages_are_fixed(changed: int) -> bool:
        return 2 * (size - changed) * (size - changed + 1) > size * (size + 1)

    return Exact(last_true(most_averages_are_fixed, guess=0, low=0, high=size), size)
