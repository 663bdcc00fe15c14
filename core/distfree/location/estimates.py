"""Point estimates of location, sample quantiles and the usual summary."""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import ONE_OR_TWO_SAMPLES, ONE_SAMPLE
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.numbers.approx import Number
from distfree.numbers.exact import Exact, Scalar, to_exact
from distfree.numbers.moments import mean_and_variance, mean_of
from distfree.numbers.ordering import OrderedValues, between, comparable
from distfree.numbers.precision import square_root
from distfree.numbers.reading import Data, read_groups, read_sample
from distfree.numbers.selection import middle, ordered_differences, ordered_walsh_averages
from distfree.numbers.shares import to_share, unrounded
from distfree.options import NanPolicy, check_choice
from distfree.results import Detail, Result, Used, result_class

_HALF = Fraction(1, 2)
# Hyndman and Fan's (1996) definitions, under numpy's names: the position of quantile p among n.
QUANTILE_POSITIONS: dict[str, Callable[[int, Fraction], Fraction]] = {
    "linear": lambda n, p: 1 + (n - 1) * p,
    "inverted-cdf": lambda n, p: Fraction(math.ceil(n * p)),
    "averaged-inverted-cdf": lambda n, p: (math.ceil(n * p) + math.floor(n * p) + 1) * _HALF,
    "hazen": lambda n, p: n * p + _HALF,
    "weibull": lambda n, p: (n + 1) * p,
    "median-unbiased": lambda n, p: n * p + (p + 1) / 3,
    "normal-unbiased": lambda n, p: n * p + p / 4 + Fraction(3, 8),
}


@procedure(ONE_SAMPLE)
def mean(x: Data, *, nan_policy: NanPolicy = "raise") -> Fraction:
    """The arithmetic mean."""
    return Exact(mean_of(read_sample(x, nan_policy)[0]))


@procedure(ONE_SAMPLE)
def median(x: Data, *, nan_policy: NanPolicy = "raise") -> Fraction | float:
    """The middle value, or the mean of the middle two. A float only if it is infinite."""
    return middle(OrderedValues(read_sample(x, nan_policy)[0]))


@procedure(ONE_OR_TWO_SAMPLES)
def hodges_lehmann(x: Data, y: Data | None = None, *, nan_policy: NanPolicy = "raise") -> Fraction:
    """The median of x's Walsh averages; or given an independent y, of all the differences.

    >>> hodges_lehmann([1, 1, 2, 6, 6, 10])
    Fraction(4, 1)
    """
    samples, _ = read_groups({"x": x} if y is None else {"x": x, "y": y}, nan_policy)
    ordered = ordered_walsh_averages(*samples) if y is None else ordered_differences(*samples)
    return Exact(middle(ordered))


def read_proportion(proportion: Scalar | None) -> Fraction:
    """The share trimmed from each end."""
    share = unrounded(to_exact(proportion, "proportion"), proportion)
    if not 0 <= share <= _HALF:
        raise InputError(f"proportion must lie between 0 and 1/2, not {proportion}")
    return share


def trimmed_count(n: int, proportion: Fraction) -> int:
    """floor(n proportion), but leaving one or two values."""
    return min(math.floor(n * proportion), (n - 1) // 2)


@procedure(ONE_SAMPLE)
def trimmed_mean(x: Data, proportion: Scalar, *, nan_policy: NanPolicy = "raise") -> Fraction:
    """The mean once floor(n proportion) values are removed from each end (Geyer 2007, 3.1).

    >>> trimmed_mean([1, 2, 3, 4, 100], 0.2)
    Fraction(3, 1)
    """
    sample, _ = read_sample(x, nan_policy)
    cut = trimmed_count(len(sample), read_proportion(proportion))
    return Exact(mean_of(sample.take(np.argsort(comparable(sample))[cut : len(sample) - cut])))


def quantile_of(
    values: OrderedValues, probability: Fraction, definition: str = "linear"
) -> Fraction | float:
    """Interpolate between the order statistics on either side of the definition's position."""
    position = QUANTILE_POSITIONS[definition](values.size, probability)
    position = min(max(position, Fraction(1)), Fraction(values.size))
    below, above = values[math.floor(position) - 1], values[math.ceil(position) - 1]
    return between(below, above, position % 1)


@procedure(
    ONE_SAMPLE,
    arguments=[
        Argument("probability", "number", "the share of the values that lie below"),
        Argument("definition", "text", "one of Hyndman and Fan's, by numpy's name for it"),
    ],
)
def quantile(
    x: Data, probability: Scalar, *, definition: str = "linear", nan_policy: NanPolicy = "raise"
) -> Fraction | float:
    """A sample quantile. The default, at position 1 + (n - 1) p, is that of R and numpy."""
    check_choice("definition", definition, QUANTILE_POSITIONS)
    wanted = to_share(probability, "probability", closed=True)
    return quantile_of(OrderedValues(read_sample(x, nan_policy)[0]), wanted, definition)


@result_class
class Summary(Result):
    """A single value has no spread, so its last three are None."""

    definition: Used[str]
    minimum: Detail[Fraction | float]
    lower_quartile: Detail[Fraction | float]
    median: Detail[Fraction | float]
    upper_quartile: Detail[Fraction | float]
    maximum: Detail[Fraction | float]
    mean: Detail[Fraction]
    variance: Detail[Fraction | None] = None
    standard_deviation: Detail[Number | None] = None
    standard_error: Detail[Number | None] = None


@procedure(ONE_SAMPLE)
def summary(x: Data, *, nan_policy: NanPolicy = "raise") -> Summary:
    """The six numbers of R's summary (Henderson 2020, 3.3.3), and the spread if n is 2 or more."""
    sample, omitted = read_sample(x, nan_policy)
    ordered, n = OrderedValues(sample), len(sample)
    quartiles = [quantile_of(ordered, Fraction(place, 4)) for place in range(5)]
    centre, variance = mean_and_variance(sample) if n > 1 else (mean_of(sample), None)
    return Summary(
        title="Summary",
        method="exact",
        n=n,
        omitted=omitted,
        definition="linear",
        minimum=quartiles[0],
        lower_quartile=quartiles[1],
        median=quartiles[2],
        upper_quartile=quartiles[3],
        maximum=quartiles[4],
        mean=centre,
        variance=variance,
        standard_deviation=None if variance is None else square_root(variance),
        standard_error=None if variance is None else square_root(variance / n),
    )
