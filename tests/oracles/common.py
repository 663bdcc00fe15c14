"""Numbers, ranks and p-value conventions shared by the oracles."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, namedtuple
from fractions import Fraction
from itertools import accumulate

import mpmath

mp = mpmath.mp.clone()
mp.dps = 60

ENUMERATION_LIMIT = 200_000
HALF = Fraction(1, 2)
ONE = Fraction(1)

# A discrete null law: the functions P(T <= t) and P(T >= t), the mean, and how it was found.
Law = namedtuple("Law", "at_most at_least mean witness")


def real(value):
    """Convert to an mpf of the private context."""
    if isinstance(value, Fraction):
        return mp.mpf(value.numerator) / value.denominator
    return mp.mpf(value)


def is_infinite(value):
    return isinstance(value, float) and math.isinf(value)


def sign(value):
    return (value > 0) - (value < 0)


def is_exact(method):
    return {"exact": True, "asymptotic": False}[method]


def polynomial(coefficients, point):
    """Evaluate at an mpf; the coefficients are a string of decimals, constant term first."""
    return mp.fsum(mp.mpf(text) * point**power for power, text in enumerate(coefficients.split()))


def over_root(numerator, square):
    """numerator / sqrt(square): a Fraction if rational, and infinite if only square is 0."""
    if square == 0:
        if numerator == 0:
            raise ZeroDivisionError("the statistic is 0/0")
        return sign(numerator) * math.inf
    ratio = Fraction(numerator) ** 2 / square
    root = Fraction(math.isqrt(ratio.numerator), math.isqrt(ratio.denominator))
    return sign(numerator) * (root if root**2 == ratio else mp.sqrt(real(ratio)))


def as_integers(values):
    """The values times their common denominator, and that denominator."""
    scale = math.lcm(*(value.denominator for value in values))
    return tuple(int(value * scale) for value in values), scale


def mean_and_squares(values):
    """The mean, and the sum of squared deviations from it."""
    counts = Counter(values).items()
    mean = Fraction(sum(value * count for value, count in counts), len(values))
    return mean, sum(value * value * count for value, count in counts) - len(values) * mean**2


def subtract(first, second):
    if is_infinite(first) and first == second:
        raise ValueError("infinity minus infinity has no value")
    return first - second


def shifted(x, y=None, mu=0, differences="exact"):
    """x - y - mu, exactly or as doubles read back through their shortest decimals."""
    number = {"exact": lambda value: value, "float64": float}[differences]
    values = [number(value) for value in x]
    if y is not None:
        values = [subtract(value, number(other)) for value, other in zip(values, y, strict=True)]
    if mu:
        values = [subtract(value, number(mu)) for value in values]
    if differences == "float64":
        decimal = {v: v if is_infinite(v) else Fraction(repr(v)) for v in set(values)}
        values = [decimal[value] for value in values]
    return values


def tie_groups(values):
    """(value, how many are smaller, how many are no larger) for each distinct value, in order."""
    groups, before = [], 0
    for value, count in sorted(Counter(values).items()):
        groups.append((value, before, before + count))
        before += count
    return groups


def tie_sizes(values):
    return tuple(after - before for _, before, after in tie_groups(values))


def doubled_midranks(values):
    """Twice the midranks, which are integers, in input order."""
    rank = {value: before + 1 + after for value, before, after in tie_groups(values)}
    return [rank[value] for value in values]


def tabulated_law(counts, witness, mean=None):
    """The law of a table {value: number of arrangements}."""
    values = sorted(counts)
    below = [0, *accumulate(counts[value] for value in values)]
    total = below[-1]
    if mean is None:
        mean = Fraction(sum(value * count for value, count in counts.items()), total)
    return Law(
        lambda point: Fraction(below[bisect_right(values, point)], total),
        lambda point: Fraction(total - below[bisect_left(values, point)], total),
        mean,
        witness,
    )


def exact_pvalue(law, observed, alternative, two_sided):
    if alternative != "two-sided":
        return {"less": law.at_most, "greater": law.at_least}[alternative](observed)
    if two_sided == "distance":
        distance = abs(observed - law.mean)
        return min(ONE, law.at_most(law.mean - distance) + law.at_least(law.mean + distance))
    if two_sided != "double":
        raise ValueError(f"unknown two-sided rule {two_sided!r}")
    near, far = (law.at_most, law.at_least) if observed <= law.mean else (law.at_least, law.at_most)
    tail = near(observed)
    # The tails add up to 1 or more, so one of at most 1/2 is the smaller.
    return 2 * tail if tail <= HALF else min(ONE, 2 * far(observed))


def pvalue_from_tails(less, greater, alternative):
    both = min(mp.one, 2 * min(less, greater))
    return {"less": less, "greater": greater, "two-sided": both}[alternative]
