"""Samples that miss a normal shape by a chosen amount, which means much the same at every size."""

import math
from fractions import Fraction
from statistics import NormalDist

from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.samples import read_rule
from tests.grid.data import distribution, rule

LONGEST_LIST = 200  # a longer sample repeats this many values, and is then quick to check
UNIT = 1024  # the standard deviation, before rounding to whole numbers


def from_scores(n, transform):
    """The transformed normal scores, in an irregular order."""
    count = min(n, LONGEST_LIST)
    places = sorted(range(count), key=lambda place: place * 7919 % 10_007)
    scores = (NormalDist().inv_cdf((place + 0.5) / count) for place in places)
    listed = [str(round(UNIT * transform(score))) for score in scores]
    return listed if n == count else rule({"values": listed}, repeat=n // count)


def skewed(n, strength):
    """Lognormal. A negative strength puts the long tail on the left."""
    bend = strength / math.sqrt(n)
    return {"x": from_scores(n, lambda z: math.expm1(bend * z) / bend)}


def shifted(n, strength):
    """Normal, and `strength` standard errors off the distribution that is tested."""
    x = from_scores(n, lambda z: 3 + z + strength / math.sqrt(n))
    return {"x": x, "cdf": distribution("Normal", 3 * UNIT, UNIT)}


def numbers(sample):
    """A sample's values, as an oracle takes them."""
    return [Fraction(item) for item in read_rule(Field(sample), {}).expand()]


def for_an_oracle(inputs):
    def converted(name, given):
        if name == "cdf":
            return (given["distribution"].lower(), *map(Fraction, given["parameters"]))
        return numbers(given)

    return {name: converted(name, given) for name, given in inputs.items()}
