"""The kernel density estimate (Henderson 2020, (1.7))."""

import functools
from fractions import Fraction

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import ONE_SAMPLE
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.numbers.approx import Number
from distfree.numbers.exact import Scalar
from distfree.numbers.integers import Array
from distfree.numbers.ordering import comparable
from distfree.numbers.reading import Data, read_columns
from distfree.options import NanPolicy
from distfree.smoothing.kernels import (
    KERNEL_ARGUMENTS,
    LEAST_DOUBLE_SUM,
    Kernel,
    KernelCurve,
    Neighbourhoods,
    from_double,
)


def _density(near: Neighbourhoods, shares: Array, doubles: Array, point: Fraction) -> Number:
    window = near.around(point)
    if not window.weights.size:
        return Fraction(0)
    if not window.is_exact:
        total = window.weights @ doubles[window.span]
        if total > LEAST_DOUBLE_SUM:
            return window.scale * from_double(total, total) / near.bandwidth
        window = near.around(point, exact=True)
    density: Number = window.scale * (window.weights @ shares[window.span]) / near.bandwidth
    return density


@procedure(
    ONE_SAMPLE, arguments=[*KERNEL_ARGUMENTS, Argument("weights", "sample", "one for each value")]
)
def kde(
    x: Data,
    *,
    kernel: Kernel = "gaussian",
    bandwidth: Scalar = "normal-reference",
    weights: Data | None = None,
    nan_policy: NanPolicy = "raise",
) -> KernelCurve:
    """f(t) = (1 / nh) sum K((t - x) / h), or the same with each value weighted.

    h is the standard deviation of the Gaussian kernel, and the half-width of the others, whose
    ends are included. It is a number, "normal-reference" or "silverman"; the rules ignore
    `weights`. Rational for a polynomial kernel and a rational h, to n = 2,000. Otherwise an Approx:
    of 45 digits to n = 200, and beyond that summed in doubles.

    >>> kde([0, 1, 3], kernel="epanechnikov", bandwidth=2)([1, 10])
    [Fraction(7, 32), Fraction(0, 1)]
    """
    columns = {"x": x} if weights is None else {"x": x, "weights": weights}
    samples, omitted = read_columns(columns, nan_policy)
    order = np.argsort(comparable(samples[0]))
    masses = [1] * len(order)
    if weights is not None:
        masses = samples[1].finite("a weight").take(order).as_integers().keys.tolist()
    total = sum(masses)
    if min(masses) < 0 or total == 0:
        raise InputError("weights must not be negative, nor all zero")
    share = functools.cache(lambda mass: Fraction(mass, total))
    shares = np.array([share(mass) for mass in masses], dtype=object)
    near = Neighbourhoods(samples[0].take(order).as_integers(), kernel, bandwidth)
    return KernelCurve(
        title="Kernel density estimate",
        function=functools.partial(_density, near, shares, np.array([m / total for m in masses])),
        method="exact",
        n=len(order),
        omitted=omitted,
        kernel=kernel,
        bandwidth_rule=near.bandwidth_rule,
        bandwidth=near.bandwidth,
    )
