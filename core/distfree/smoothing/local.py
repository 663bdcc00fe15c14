"""Least squares: one line for all the data, or a constant or a line around each point."""

import functools
from fractions import Fraction

import numpy as np

from distfree.catalog.designs import PAIRS
from distfree.catalog.procedure import procedure
from distfree.errors import TooLargeError, UndefinedError
from distfree.numbers.approx import Approx, Number, brief
from distfree.numbers.exact import Scalar
from distfree.numbers.moments import centred_product, mean_of
from distfree.numbers.ordering import comparable
from distfree.numbers.reading import Data, read_columns
from distfree.options import NanPolicy
from distfree.results import Detail, result_class
from distfree.smoothing.curve import Curve
from distfree.smoothing.kernels import (
    KERNEL_ARGUMENTS,
    LEAST_DOUBLE_SUM,
    Column,
    Kernel,
    KernelCurve,
    Neighbourhoods,
    Window,
    from_double,
)


def _line(intercept: Fraction, slope: Fraction, point: Fraction) -> Fraction:
    return intercept + slope * point


@result_class
class Line(Curve):
    """intercept + slope * x."""

    intercept: Detail[Fraction]
    slope: Detail[Fraction]
    residual_sum_of_squares: Detail[Fraction]


@procedure(PAIRS)
def least_squares_line(x: Data, y: Data, *, nan_policy: NanPolicy = "raise") -> Line:
    """The line of Henderson (2020), (1.15): slope = Sxy / Sxx, through the two means.

    >>> least_squares_line([0, 1, 2], [1, 1, 4]).slope
    Fraction(3, 2)
    """
    samples, omitted = read_columns({"x": x, "y": y}, nan_policy)
    first, second = (sample.as_integers() for sample in samples)
    product = centred_product(first, second)
    squares = centred_product(first, first)
    if squares == 0:
        raise UndefinedError("x is constant, so the slope is 0/0")
    slope = product / squares
    intercept = mean_of(second) - slope * mean_of(first)
    return Line(
        title="Least-squares line",
        function=functools.partial(_line, intercept, slope),
        method="exact",
        n=len(first),
        omitted=omitted,
        intercept=intercept,
        slope=slope,
        residual_sum_of_squares=centred_product(second, second) - slope * product,
    )


def _exact_rise(window: Window, y: Column, linear: bool, point: Fraction) -> Number:
    weights, offsets = window.weights, window.offsets
    if len(set(offsets[weights > 0].tolist())) < (2 if linear else 1):
        if any(isinstance(weight, Approx) and weight.error and not weight for weight in weights):
            raise TooLargeError(
                f"at {brief(point)} the kernel's weights are too unequal to compute; widen it"
            )
        needed = "two distinct x" if linear else "an x"
        raise UndefinedError(f"at {brief(point)} the kernel does not reach {needed}; widen it")
    rises = y.exact[window.span] - y.exact[window.nearest]
    total = weights.sum()
    weighted_rise = weights @ rises
    fit: Number = weighted_rise / total
    if linear:
        moments = weights * offsets
        first = moments.sum()
        slope = (total * (moments @ rises) - first * weighted_rise) / (
            total * (moments @ offsets) - first * first
        )
        fit += slope * (window.lead - first / total)
    return fit


def _rise_in_doubles(window: Window, y: Column, linear: bool) -> Number | None:
    """None where a sum is too small to trust."""
    total = window.weights.sum()
    if total < LEAST_DOUBLE_SUM:
        return None
    shares = window.weights / total
    rises = y.differences(window.span, window.nearest)
    fit = shares @ rises
    size = shares @ np.abs(rises)
    if linear:
        centre = shares @ window.offsets
        deviations = window.offsets - centre
        variance = shares @ deviations**2
        if variance < LEAST_DOUBLE_SUM:
            return None
        slope_weights = shares * deviations / variance
        fit += (slope_weights @ (rises - fit)) * (window.lead - centre)
        slope_size = np.abs(slope_weights) @ (np.abs(rises) + size)
        size += slope_size * (abs(window.lead) + shares @ np.abs(window.offsets))
    return from_double(fit, size, y.unit)


def _local_fit(near: Neighbourhoods, y: Column, linear: bool, point: Fraction) -> Number:
    """Weighted least squares, with x and y measured from the nearest observation."""
    window = near.around(point)
    level: Fraction = y.exact[window.nearest]
    if not window.is_exact:
        if (rise := _rise_in_doubles(window, y, linear)) is not None:
            return level + rise
        window = near.around(point, exact=True)
    return level + _exact_rise(window, y, linear, point)


def _smoother(
    x: Data, y: Data, linear: bool, kernel: Kernel, bandwidth: Scalar, nan_policy: NanPolicy
) -> KernelCurve:
    samples, omitted = read_columns({"x": x, "y": y}, nan_policy)
    order = np.argsort(comparable(samples[0]))
    first, second = (sample.take(order).as_integers() for sample in samples)
    near = Neighbourhoods(first, kernel, bandwidth)
    return KernelCurve(
        title="Local linear smoother" if linear else "Kernel smoother",
        function=functools.partial(_local_fit, near, Column(second), linear),
        method="exact",
        n=len(order),
        omitted=omitted,
        kernel=kernel,
        bandwidth_rule=near.bandwidth_rule,
        bandwidth=near.bandwidth,
    )


@procedure(PAIRS, arguments=KERNEL_ARGUMENTS)
def kernel_smoother(
    x: Data,
    y: Data,
    *,
    kernel: Kernel = "gaussian",
    bandwidth: Scalar = "normal-reference",
    nan_policy: NanPolicy = "raise",
) -> KernelCurve:
    """Nadaraya and Watson's kernel-weighted mean of y. Options and arithmetic are as for `kde`."""
    return _smoother(x, y, False, kernel, bandwidth, nan_policy)


@procedure(PAIRS, arguments=KERNEL_ARGUMENTS)
def local_linear_smoother(
    x: Data,
    y: Data,
    *,
    kernel: Kernel = "gaussian",
    bandwidth: Scalar = "normal-reference",
    nan_policy: NanPolicy = "raise",
) -> KernelCurve:
    """At each point, the kernel-weighted least-squares line. Options are as for `kde`.

    >>> local_linear_smoother([0, 1, 2, 3], [1, 3, 5, 7], kernel="triangle", bandwidth=2)(0.5)
    Fraction(2, 1)
    """
    return _smoother(x, y, True, kernel, bandwidth, nan_policy)
