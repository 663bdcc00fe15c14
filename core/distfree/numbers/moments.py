"""Exact means and sums of squares."""

from fractions import Fraction

from distfree.errors import InputError
from distfree.numbers.integers import exact_dot, exact_sum
from distfree.numbers.sample import Sample


def mean_of(sample: Sample) -> Fraction:
    """The arithmetic mean."""
    exact = sample.finite("a mean").as_integers()
    return Fraction(exact_sum(exact.keys), exact.denominator * len(exact))


def centred_product(x: Sample, y: Sample) -> Fraction:
    """The sum of (x - mean of x)(y - mean of y)."""
    x, y = (sample.finite("a variance").as_integers() for sample in (x, y))
    products = Fraction(exact_dot(x.keys, y.keys), x.denominator * y.denominator)
    return products - len(x) * mean_of(x) * mean_of(y)


def mean_and_variance(sample: Sample) -> tuple[Fraction, Fraction]:
    """The mean, and the variance with divisor n - 1."""
    if len(sample) < 2:
        raise InputError("a variance needs at least 2 values")
    exact = sample.as_integers()
    return mean_of(exact), centred_product(exact, exact) / (len(exact) - 1)
