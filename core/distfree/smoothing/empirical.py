"""The empirical distribution function, the histogram and the fitted normal density.

Henderson 2020, (1.6); Nonparametric Statistics (astrostatistics notes), section 3.
"""

import bisect
import functools
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import ONE_SAMPLE
from distfree.catalog.procedure import procedure
from distfree.errors import TooLargeError, UndefinedError
from distfree.laws.distributions import Normal
from distfree.numbers.approx import Number
from distfree.numbers.exact import Scalar, to_exact, to_positive
from distfree.numbers.moments import mean_and_variance
from distfree.numbers.precision import square_root, standardize
from distfree.numbers.reading import Data, read_sample
from distfree.numbers.sample import Sample
from distfree.options import NanPolicy
from distfree.results import Detail, Used, result_class
from distfree.smoothing.curve import Curve

MOST_BINS = 1_000_000


def sorted_keys(sample: Sample) -> tuple[list[int], int]:
    """The values' numerators in rising order, and their denominator."""
    exact = sample.finite("a curve").as_integers()
    return np.sort(exact.keys).tolist(), exact.denominator


def empirical_cdf(keys: list[int], denominator: int, point: Fraction) -> Fraction:
    """The share of the values that are at most `point`."""
    return Fraction(bisect.bisect_right(keys, math.floor(point * denominator)), len(keys))


@procedure(ONE_SAMPLE)
def ecdf(x: Data, *, nan_policy: NanPolicy = "raise") -> Curve:
    """F_n(t) = #(x <= t) / n.

    >>> ecdf([3, 1, 2, 2])(2)
    Fraction(3, 4)
    """
    sample, omitted = read_sample(x, nan_policy)
    return Curve(
        title="Empirical distribution function",
        function=functools.partial(empirical_cdf, *sorted_keys(sample)),
        method="exact",
        n=len(sample),
        omitted=omitted,
    )


def _height(
    counts: Mapping[int, int], n: int, origin: Fraction, width: Fraction, point: Fraction
) -> Fraction:
    return counts.get((point - origin) // width, 0) / (n * width)


@result_class
class Histogram(Curve):
    """Bin i runs from `edges[i]` to `edges[i + 1]`, and holds `counts[i]` values."""

    origin: Used[Fraction]
    width: Used[Fraction]
    counts: Detail[Sequence[int]]
    edges: Detail[Sequence[Fraction]]


@procedure(
    ONE_SAMPLE,
    arguments=[
        Argument("width", "number", "of a bin"),
        Argument("origin", "number", "the edge of one bin"),
    ],
)
def histogram(
    x: Data, *, width: Scalar, origin: Scalar = 0, nan_policy: NanPolicy = "raise"
) -> Histogram:
    """The density count / (n width) on the bins [origin + m width, origin + (m + 1) width).

    `counts` and `edges` run from the first bin that holds a value to the last.

    >>> histogram([1, 2, 2, 7], width=3).counts
    (3, 0, 1)
    """
    start, step = to_exact(origin, "origin"), to_positive(width, "width")
    sample, omitted = read_sample(x, nan_policy)
    keys, denominator = sorted_keys(sample.shifted(start))
    counts = Counter(key * step.denominator // (denominator * step.numerator) for key in keys)
    first, last = min(counts), max(counts)
    if last - first >= MOST_BINS:
        raise TooLargeError(f"the limit is {MOST_BINS:,} bins; use a larger width")
    return Histogram(
        title="Histogram",
        function=functools.partial(_height, counts, len(keys), start, step),
        method="exact",
        n=len(keys),
        omitted=omitted,
        origin=start,
        width=step,
        counts=[counts[place] for place in range(first, last + 1)],
        edges=[start + place * step for place in range(first, last + 2)],
    )


def _normal_density(mean: Fraction, variance: Fraction, point: Fraction) -> Number:
    return Normal().pdf(standardize(point - mean, variance)) / square_root(variance)


@result_class
class FittedNormal(Curve):
    """A normal density."""

    mean: Detail[Fraction]
    standard_deviation: Detail[Number]


@procedure(ONE_SAMPLE)
def fitted_normal(x: Data, *, nan_policy: NanPolicy = "raise") -> FittedNormal:
    """The normal density with the sample's mean and variance (divisor n - 1)."""
    sample, omitted = read_sample(x, nan_policy)
    mean, variance = mean_and_variance(sample)
    if variance == 0:
        raise UndefinedError("the data have no spread, so no normal can be fitted")
    return FittedNormal(
        title="Fitted normal density",
        function=functools.partial(_normal_density, mean, variance),
        method="exact",
        n=len(sample),
        omitted=omitted,
        mean=mean,
        standard_deviation=square_root(variance),
    )
