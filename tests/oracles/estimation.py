"""Location estimates, quantiles and resampling, straight from their definitions."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations_with_replacement, product

import mpmath

mp = mpmath.mp.clone()
mp.dps = 50

# Hyndman and Fan's a: the k-th smallest of n values sits at probability (k - a)/(n + 1 - 2a).
PLOTTING_CONSTANTS = {
    "linear": Fraction(1),
    "hazen": Fraction(1, 2),
    "weibull": Fraction(0),
    "median-unbiased": Fraction(1, 3),
    "normal-unbiased": Fraction(3, 8),
}


def brute_force(**fields):
    return {**fields, "witness": "brute-force"}


def closed_form(**fields):
    return {**fields, "witness": "closed-form"}


def real(number):
    """The number as an mpf of the private context."""
    if isinstance(number, Fraction):
        return mp.mpf(number.numerator) / number.denominator
    return mp.mpf(number)


def root(number, degree=2):
    """A root of a Fraction: a Fraction if rational (to 50 digits a term), otherwise an mpf."""
    top, bottom = (int(mp.nint(mp.root(term, degree))) for term in number.as_integer_ratio())
    candidate = Fraction(top, bottom)
    return candidate if candidate**degree == number else mp.root(real(number), degree)


def average(x):
    return (sum(x) + Fraction(0)) / len(x)


def middle(x):
    ordered = sorted(x)
    return average(ordered[(len(x) - 1) // 2 : len(x) // 2 + 1])


def sample_variance(x):
    centre = average(x)
    return sum(count * (value - centre) ** 2 for value, count in Counter(x).items()) / (len(x) - 1)


STATISTICS = {
    "mean": average,
    "median": middle,
    "hodges-lehmann": lambda x: hodges_lehmann(x)["value"],
}


def mean(x, **_):
    return closed_form(value=average(x))


def median(x, **_):
    return brute_force(value=middle(x))


def hodges_lehmann(x, y=None, **_):
    """The median of the Walsh averages of x, or of all the differences x_i - y_j."""
    if y is None:
        return brute_force(value=middle(list(map(sum, combinations_with_replacement(x, 2)))) / 2)
    return brute_force(value=middle([first - second for first, second in product(x, y)]))


def trimmed_mean(x, proportion, **_):
    cut = math.floor(len(x) * proportion)
    kept = sorted(x)[cut : len(x) - cut]
    return brute_force(value=average(kept) if kept else middle(x))


def quantile(x, probability, *, definition="linear", **_):
    ordered, n = sorted(x), len(x)
    if definition in ("inverted-cdf", "averaged-inverted-cdf"):
        steps = [(Fraction(k, n), value) for k, value in enumerate(ordered, 1)]
        reaching = min(value for height, value in steps if height >= probability)
        if definition == "inverted-cdf":
            return brute_force(value=reaching)
        passing = min((value for height, value in steps if height > probability), default=max(x))
        return brute_force(value=average([reaching, passing]))
    constant = PLOTTING_CONSTANTS[definition]
    rank = min(max(constant + probability * (n + 1 - 2 * constant), 1), n)
    below, above = ordered[math.floor(rank) - 1], ordered[math.ceil(rank) - 1]
    return closed_form(value=below if below == above else (1 - rank % 1) * below + rank % 1 * above)


def summary(x, **_):
    variance = sample_variance(x)
    return closed_form(
        minimum=min(x),
        lower_quartile=quantile(x, Fraction(1, 4))["value"],
        median=middle(x),
        mean=average(x),
        upper_quartile=quantile(x, Fraction(3, 4))["value"],
        maximum=max(x),
        variance=variance,
        standard_deviation=root(variance),
        standard_error=root(variance / len(x)),
    )


def bootstrap(x, statistic, *, level=Fraction(95, 100), **_):
    """Moments and percentile interval of the statistic's law over all n^n resamples."""
    function, n = STATISTICS[statistic], len(x)
    # Both statistics ignore order, so each multiset of indices is evaluated once.
    draws = Counter(tuple(sorted(indices)) for indices in product(range(n), repeat=n))
    law = Counter()
    for indices, count in draws.items():
        law[function([x[index] for index in indices])] += Fraction(count, n**n)
    centre = sum(value * mass for value, mass in law.items())
    variance = sum((value - centre) ** 2 * mass for value, mass in law.items())

    def percentile(probability):
        reached = 0
        for value in sorted(law):
            reached += law[value]
            if reached >= probability:
                return value
        raise ValueError("the level exceeds 1")

    return brute_force(
        estimate=function(x),
        bias=centre - function(x),
        variance=variance,
        standard_error=root(variance),
        low=percentile((1 - level) / 2),
        high=percentile((1 + level) / 2),
    )


def jackknife(x, statistic, **_):
    """Through Tukey's pseudo-values; `estimate` is the statistic itself, not bias-corrected."""
    function, n = STATISTICS[statistic], len(x)
    estimate = function(x)
    pseudo_values = [n * estimate - (n - 1) * function([*x[:i], *x[i + 1 :]]) for i in range(n)]
    variance = sample_variance(pseudo_values) / n
    return brute_force(
        estimate=estimate,
        bias=estimate - average(pseudo_values),
        variance=variance,
        standard_error=root(variance),
    )


def breakdown_point(estimator, n, *, proportion=None, **_):
    """The finite-sample breakdown point of Geyer (2007), by corrupting 0, 1, ..., n - 1."""
    function = {
        "mean": mean,
        "median": median,
        "trimmed-mean": lambda x: trimmed_mean(x, proportion),
        "hodges-lehmann": hodges_lehmann,
    }[estimator]

    def corrupted(count, junk):
        return function([Fraction(junk if i < count else i) for i in range(n)])["value"]

    # Far from the clean values each estimate is linear in the junk: bounded means constant.
    tolerated = max(m for m in range(n) if corrupted(m, 10**6 * n) == corrupted(m, 10**12 * n))
    return brute_force(value=Fraction(tolerated, n))
