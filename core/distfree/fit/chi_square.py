"""Pearson's chi-square test of fit, and its exact multinomial form."""

import functools
from collections import Counter
from fractions import Fraction

import numpy as np

from distfree.errors import InputError
from distfree.laws import budget
from distfree.laws.engines import multinomial
from distfree.laws.inference import Request, chi_square_approximation
from distfree.laws.law import Generator
from distfree.laws.simulation import Seed
from distfree.numbers import integers
from distfree.numbers.approx import brief
from distfree.numbers.integers import reduced
from distfree.numbers.reading import Data, read_fractions
from distfree.numbers.sample import Array, Sample
from distfree.options import RESAMPLES, Arithmetic, Method, whole_number
from distfree.results import TestResult


def _read_counts(observed: Data) -> list[int]:
    counts = read_fractions(observed, name="observed")
    for position, count in enumerate(counts):
        if count < 0 or count.denominator != 1:
            raise InputError(f"observed[{position}] is {brief(count)}, which is not a count")
    if len(counts) < 2 or not any(counts):
        raise InputError("observed needs at least 2 categories, and a count above zero")
    return [int(count) for count in counts]


def _read_shares(expected: Data | None, counts: list[int]) -> list[int]:
    """Whole numbers in the proportions of the expected counts."""
    if expected is None:
        return [1] * len(counts)
    shares = read_fractions(expected, name="expected")
    if len(shares) != len(counts):
        raise InputError(f"observed has {len(counts)} categories, but expected has {len(shares)}")
    if min(shares) <= 0:
        raise InputError(f"expected[{shares.index(min(shares))}] must be positive")
    total = Fraction(sum(shares))
    if all(abs(total / target - 1) > Fraction(1, 10**8) for target in (1, sum(counts))):
        raise InputError(f"expected sums to {brief(total)}, not to 1 or to {sum(counts)}")
    keys = Sample.of_ratios([share.as_integer_ratio() for share in shares]).keys
    return list(reduced(keys)[0].tolist())


def _draw(n: int, shares: list[int], generator: Generator, count: int) -> Array:
    whole = sum(shares)
    tables = generator.multinomial(n, [share / whole for share in shares], count)
    return np.asarray(
        integers.unbounded(tables) ** 2 @ integers.array_of(multinomial.weights(shares))
    )


def chi_square_test(
    observed: Data,
    expected: Data | None = None,
    *,
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    ddof: int = 0,
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether counts fit `expected`: counts or probabilities, by default all equal.

    X^2 = sum (observed - expected)^2 / expected. The exact p-value is the multinomial chance of
    an X^2 at least as large. The asymptotic one is chi-square on k - 1 - ddof degrees of freedom,
    where `ddof` counts parameters fitted to the data; with any, only that method applies.

    >>> chi_square_test([3, 0, 0]).pvalue
    Fraction(1, 9)
    """
    request = Request("greater", method, arithmetic, "double", resamples, rng)
    counts = _read_counts(observed)
    shares, n = _read_shares(expected, counts), sum(counts)
    df = len(counts) - 1 - whole_number("ddof", ddof)
    if df < 1:
        raise InputError(f"ddof={ddof} leaves no degree of freedom for {len(counts)} categories")
    if ddof and method in ("exact", "monte-carlo"):
        raise InputError('with fitted parameters (ddof), only method="asymptotic" applies')
    per_share = Fraction(n, sum(shares))
    means = {share: share * per_share for share in set(shares)}
    squares = Counter[int]()
    for count, share in zip(counts, shares):
        squares[share] += count * count
    statistic = sum((total / means[share] for share, total in squares.items()), Fraction(-n))

    method = request.resolve(lambda: not ddof and multinomial.cost(n, shares) <= budget.AUTOMATIC)
    if method == "asymptotic":
        inference = chi_square_approximation(statistic, df)
    else:
        score = sum(count**2 * weight for count, weight in zip(counts, multinomial.weights(shares)))
        if method == "exact":
            budget.require(multinomial.cost(n, shares), f"the multinomial law of {n:,} counts")
            inference = request.exact(multinomial.upper_tail(n, shares, score))
        else:
            draw = functools.partial(_draw, n, shares)
            inference = request.simulated(*request.draws(draw, len(shares)), score)
    return inference.result(
        "Chi-square test of fit",
        "X2",
        statistic,
        n=n,
        omitted=0,
        conventions={"ddof": ddof},
        df=df,
        least_expected=min(means.values()),
    )
