"""The exact bootstrap law of a mean or a median, at sizes too large for listing the resamples."""

import math
from collections import Counter
from fractions import Fraction


def law_of_the_mean(x):
    """The sum is built up one draw at a time."""
    ways = Counter({0: 1})
    for _ in x:
        following = Counter()
        for value, copies in Counter(x).items():
            for total, count in ways.items():
                following[total + value] += count * copies
        ways = following
    n = len(x)
    return {Fraction(total, n): Fraction(ways[total], n**n) for total in sorted(ways)}


def law_of_the_median(x):
    """For an odd n: the median is at most v when most of the draws are."""
    n = len(x)

    def chance_of_most(count):
        terms = (
            math.comb(n, k) * count**k * (n - count) ** (n - k) for k in range(n // 2 + 1, n + 1)
        )
        return Fraction(sum(terms), n**n)

    return {
        Fraction(value): chance_of_most(sum(each <= value for each in x))
        - chance_of_most(sum(each < value for each in x))
        for value in sorted(set(x))
    }


def central_moment(law, power):
    centre = sum(value * mass for value, mass in law.items())
    return sum((value - centre) ** power * mass for value, mass in law.items())


def least_reaching(law, probability):
    """The least value whose cdf reaches the probability."""
    reached = 0
    for value, mass in law.items():
        reached += mass
        if reached >= probability:
            return value
    raise ValueError("the probability exceeds 1")
