"""Permutation tests, by recomputing the statistic on every rearrangement, or by counting sums."""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, product

from tests.oracles.association import pearson_test
from tests.oracles.common import (
    as_integers,
    exact_pvalue,
    is_infinite,
    over_root,
    shifted,
    tabulated_law,
)
from tests.oracles.continuous import normal_pvalue
from tests.oracles.sums import sign_flip_sums, subset_sums

LISTING_LIMIT = 20_000  # of arrangements


def _mean(values):
    return Fraction(sum(values), len(values))


def _median(values):
    ordered = sorted(values)
    return Fraction(ordered[(len(values) - 1) // 2] + ordered[len(values) // 2], 2)


def _squares(values):
    size = len(values)
    return Fraction(size * sum(value * value for value in values) - sum(values) ** 2, size)


def _contrast(centre, samples):
    return centre(samples[0]) - centre(samples[1]) if len(samples) == 2 else centre(samples[0])


def _signed_t_square(samples):
    """t |t|, which is rational and orders both t and |t|. One sample, or two pooled."""
    difference = _contrast(_mean, samples)
    df = sum(len(sample) - 1 for sample in samples)
    variance = sum(map(_squares, samples)) / df * sum(Fraction(1, len(s)) for s in samples)
    if variance == 0:
        return over_root(difference, 0)
    return difference * abs(difference) / variance


_STATISTICS = {
    "mean-difference": lambda samples: _contrast(_mean, samples),
    "median-difference": lambda samples: _contrast(_median, samples),
    "t": _signed_t_square,
}


def _rearrangements(values, first_size):
    """Every split with `first_size` values first, or every sign pattern if that is None."""
    if first_size is None:
        for signed in product(*((value, -value) for value in values)):
            yield (signed,)
    else:
        for chosen in combinations(range(len(values)), first_size):
            rest = [value for index, value in enumerate(values) if index not in chosen]
            yield [values[index] for index in chosen], rest


@lru_cache(maxsize=32)
def _law(values, first_size, statistic):
    counts = Counter(map(_STATISTICS[statistic], _rearrangements(values, first_size)))
    return tabulated_law(counts, "brute-force", mean=0 if statistic == "t" else None)


def _normal_pvalue(samples, alternative):
    """Of the sum of the signed values, or of the first sample, by its exact mean and variance."""
    if len(samples) == 1:
        squares = sum(value**2 for value in samples[0])
        return normal_pvalue(Fraction(sum(samples[0])), Fraction(squares), alternative)
    (m, n), pooled = map(len, samples), [*samples[0], *samples[1]]
    variance = _squares(pooled) * m * n / ((m + n) * (m + n - 1))
    return normal_pvalue(sum(samples[0]) - m * _mean(pooled), variance, alternative)


def _association(x, y, alternative, method, two_sided):
    answer = pearson_test(x, y, alternative=alternative, two_sided=two_sided)
    if method != "asymptotic":
        return answer
    products = sum(u * v for u, v in zip(x, y)) - sum(x) * _mean(y)
    pvalue = normal_pvalue(products, _squares(x) * _squares(y) / (len(x) - 1), alternative)
    return answer | {"pvalue": pvalue, "witness": "closed-form"}


def permutation_test(
    x,
    y=None,
    *,
    statistic="mean-difference",
    design="independent",
    mu=0,
    alternative="two-sided",
    method="exact",
    two_sided="double",
    **_,
):
    if design == "association" or statistic == "correlation":
        return _association(x, y, alternative, method, two_sided)
    if {"paired": True, "independent": y is None}[design]:
        values, scale = as_integers(shifted(x, y, mu))
        samples, first_size = (values,), None
    else:
        values, scale = as_integers([*shifted(x, None, mu), *y])
        samples, first_size = (values[: len(x)], values[len(x) :]), len(x)
    observed = _STATISTICS[statistic](samples)
    if statistic != "t":
        value = observed / scale
    elif is_infinite(observed):
        value = observed
    else:
        value = over_root(observed, abs(observed) or 1)
    if method == "asymptotic":
        pvalue = _normal_pvalue(samples, alternative)
        return {"statistic": value, "pvalue": pvalue, "witness": "closed-form"}
    arrangements = 2 ** len(values) if first_size is None else math.comb(len(values), first_size)
    if statistic == "median-difference" or arrangements <= LISTING_LIMIT:
        law, point = _law(tuple(sorted(values)), first_size, statistic), observed
    elif first_size is None:  # the mean and t both rise with the sum of the positive values
        law = tabulated_law(sign_flip_sums(map(abs, values)), "counting")
        point = sum(value for value in values if value > 0)
    else:  # and here with the sum of the first sample
        law, point = tabulated_law(subset_sums(values, first_size), "counting"), sum(samples[0])
    pvalue = exact_pvalue(law, point, alternative, two_sided)
    return {"statistic": value, "pvalue": pvalue, "witness": law.witness}
