"""Pearson's chi-square test of fit, and its exact multinomial form."""

import math
from collections import Counter
from fractions import Fraction

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import COUNTS
from distfree.catalog.procedure import procedure
from distfree.errors import InputError, TooLargeError
from distfree.laws import automatic, splitting
from distfree.laws.automatic import Ways
from distfree.laws.cell_counts import Cells
from distfree.laws.forecasts import natural_log
from distfree.laws.inference import Inference, Request, chi_square_approximation
from distfree.laws.region import Region
from distfree.laws.simulation import Seed
from distfree.numbers import integers
from distfree.numbers.approx import brief
from distfree.numbers.counting import read_counts
from distfree.numbers.integers import Array
from distfree.numbers.reading import Data, read_fractions
from distfree.numbers.sample import Sample
from distfree.numbers.shares import DOUBLE_DIGITS, decimal_digits, simple_fraction
from distfree.options import RESAMPLES, Arithmetic, Method, whole_number
from distfree.results import Detail, TestResult, Used, result_class

_ROUNDED_DIGITS = 7  # a share this long may have been rounded, as float32 and R's print do
_SUM_TOLERANCE = Fraction(1, 10**8)
_SHARE_ERROR = Fraction(1, 10**12)  # of a share that was computed in doubles


def _read_counts(observed: Data) -> list[int]:
    counts = read_counts(observed, "observed")
    if len(counts) < 2 or not any(counts):
        raise InputError("observed needs at least 2 categories, and a count above zero")
    return counts


def _read_shares(expected: Data | None, counts: list[int]) -> list[Fraction]:
    """The expected counts or probabilities; as simple fractions, if they were rounded from such."""
    if expected is None:
        return [Fraction(1)] * len(counts)
    shares = read_fractions(expected, name="expected")
    if len(shares) != len(counts):
        raise InputError(f"observed has {len(counts)} categories, but expected has {len(shares)}")
    if min(shares) <= 0:
        raise InputError(f"expected[{shares.index(min(shares))}] must be positive")
    simple = {share: simple_fraction(share, _ROUNDED_DIGITS) for share in set(shares)}
    if sum(simple[share] for share in shares) in (1, sum(counts)):
        return [simple[share] for share in shares]
    total = Fraction(sum(shares))
    if all(abs(total / target - 1) > _SUM_TOLERANCE for target in (1, sum(counts))):
        raise InputError(f"expected sums to {brief(total, 10)}, not to 1 or to {sum(counts)}")
    return shares


def _least_as_extreme(statistic: Fraction, n: int, expected: list[Fraction]) -> Fraction:
    """The observed X^2, less what the rounding of doubles in `expected` can add to it.

    Moving each share by a factor within 1 ± e moves X^2 by about e (X^2 + 2 sqrt(n X^2)) at most.
    """
    if all(decimal_digits(share) < DOUBLE_DIGITS for share in set(expected)):
        return statistic
    return statistic - _SHARE_ERROR * (statistic + 2 * math.isqrt(math.ceil(n * statistic)))


def _infer(request: Request, cells: Cells, statistic: Fraction, least: Fraction) -> Inference:
    """A counted or simulated p-value takes each X^2 from `least` as extreme."""
    if request.method == "monte-carlo" and not integers.fits(cells.n):
        raise TooLargeError(f'{cells.n:,} items are too many to draw; use method="asymptotic"')
    region = Region(at_least=least)

    def simulated(values: Array, seed: int) -> Inference:
        return request.simulated(values, seed, cells.threshold(least, values))

    def split(seed: int) -> Inference | None:
        walk = cells.walk(least)
        found = walk and splitting.upper_tail(walk, 1, np.random.default_rng(seed))
        return automatic.from_split(found, seed) if found else None

    ways = Ways(
        exact=lambda work: request.exact(cells.at_least(least, work), region),
        asymptotic=lambda: chi_square_approximation(statistic, len(cells.shares) - 1),
        forecast=lambda: cells.forecast(statistic),
        samplers=cells.samplers,
        simulated=simulated,
        split=split,
    )
    inference = request.by_method(ways)
    is_approximate = inference["method"] == "asymptotic"
    return inference | {"region": Region(at_least=statistic) if is_approximate else region}


@result_class
class ChiSquareResult(TestResult):
    """`least_expected` is the smallest expected count."""

    ddof: Used[int]
    df: Detail[int]
    least_expected: Detail[Fraction]


@procedure(
    COUNTS,
    aliases=("chi-squared", "chisq", "chi2", "goodness-of-fit"),
    arguments=[
        Argument("observed", "sample", "the count in each category"),
        Argument("expected", "sample", "the expected counts, or probabilities"),
        Argument("ddof", "whole", "how many parameters were fitted to the counts"),
    ],
    probes=(),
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
) -> ChiSquareResult:
    """Test whether counts fit `expected`: counts or probabilities, by default all equal.

    X^2 = sum (observed - expected)^2 / expected. The exact p-value is the multinomial chance of
    an X^2 at least as large. The asymptotic one is chi-square on k - 1 - ddof degrees of freedom,
    where `ddof` counts parameters fitted to the data; with any, only that method applies.
    Rounding in `expected` does not split ties of X^2: the double 1/6 is taken as a sixth.

    >>> chi_square_test([3, 0, 0]).pvalue
    Fraction(1, 9)
    """
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    counts = _read_counts(observed)
    n = sum(counts)
    given = _read_shares(expected, counts)
    keys = Sample.of_ratios([share.as_integer_ratio() for share in given]).keys
    shares: list[int] = integers.reduced(keys)[0].tolist()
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

    cells = Cells(n, shares)
    if ddof or method == "asymptotic":
        inference = chi_square_approximation(statistic, df)
        # With fitted parameters there is no other way; the same counts without them show its worth.
        if method == "auto" and not cells.forecast(statistic).vouches_for(
            natural_log(chi_square_approximation(statistic, df + ddof)["pvalue"])
        ):
            inference["accuracy"] = "may be far off: the expected counts are small for this tail"
    else:
        inference = _infer(request, cells, statistic, _least_as_extreme(statistic, n, given))
    return ChiSquareResult(
        **inference,
        title="Chi-square test of fit",
        symbol="X2",
        statistic=statistic,
        n=n,
        ddof=ddof,
        df=df,
        least_expected=min(means.values()),
    )
