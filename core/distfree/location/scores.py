"""The lists that the location procedures are built from, for those who want to see them."""

from fractions import Fraction
from typing import Literal, TypeAlias

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import ONE_OR_PAIRED, ONE_SAMPLE, TWO_SAMPLES
from distfree.catalog.procedure import procedure
from distfree.errors import TooLargeError
from distfree.numbers import integers
from distfree.numbers.exact import Scalar, to_exact
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import Data, read_differences, read_groups, read_sample
from distfree.numbers.sample import Sample, aligned
from distfree.options import Differences, NanPolicy, check_choice

TiedRank: TypeAlias = Literal["average", "min", "max"]
_TIES = Argument(
    "ties",
    "choice",
    "which of its positions a tie group gets",
    role="convention",
    needs="ties",
    is_always_named=True,
)
LONGEST_LIST = 5_000_000


@procedure(ONE_SAMPLE, arguments=[_TIES], probes=("ties",))
def ranks(
    x: Data, *, ties: TiedRank = "average", nan_policy: NanPolicy = "raise"
) -> list[Fraction]:
    """Each value's rank. A tie group gets the mean, least or greatest of its positions.

    >>> [str(rank) for rank in ranks([0, 1, 1, 2])]
    ['1', '5/2', '5/2', '4']
    """
    check_choice("ties", ties, TiedRank)
    ranking = rank(comparable(read_sample(x, nan_policy)[0]))
    reach = {"average": 0, "min": -1, "max": 1}[ties] * (ranking.ties[ranking.places()] - 1)
    return Sample(ranking.doubled + reach, 2).fractions()


@procedure(ONE_OR_PAIRED)
def signed_ranks(
    x: Data,
    y: Data | None = None,
    *,
    mu: Scalar = 0,
    zeros: Literal["drop", "pratt"] = "drop",
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> list[Fraction]:
    """The midrank of each |x - y - mu|, with its sign. Under Pratt's rule a zero stays, as 0."""
    check_choice("zeros", zeros, ("drop", "pratt"))
    keys = comparable(read_differences(x, y, to_exact(mu, "mu"), differences, nan_policy)[0])
    keys = keys[keys != 0] if zeros == "drop" else keys
    return Sample(rank(np.abs(keys)).doubled * np.sign(keys).astype(integers.SHORT), 2).fractions()


def _require_short(count: int, what: str, instead: str) -> None:
    if count > LONGEST_LIST:
        raise TooLargeError(
            f"{count:,} {what} are past the limit of {LONGEST_LIST:,} for a list; "
            f"{instead} finds their order statistics without one"
        )


@procedure(ONE_SAMPLE)
def walsh_averages(x: Data, *, nan_policy: NanPolicy = "raise") -> list[Fraction]:
    """(x[i] + x[j]) / 2 for i <= j, in rising order.

    >>> [str(average) for average in walsh_averages([1, 2, 4])]
    ['1', '3/2', '2', '5/2', '3', '4']
    """
    sample = read_sample(x, nan_policy)[0].finite("a Walsh average")
    _require_short(len(sample) * (len(sample) + 1) // 2, "Walsh averages", "signed_rank_interval")
    (keys,), denominator = aligned(sample)
    rows, columns = np.triu_indices(len(keys))
    return Sample(np.sort(integers.plus(keys[rows], keys[columns])), 2 * denominator).fractions()


@procedure(TWO_SAMPLES)
def pairwise_differences(x: Data, y: Data, *, nan_policy: NanPolicy = "raise") -> list[Fraction]:
    """x[i] - y[j] for all i and j, in rising order."""
    samples, _ = read_groups({"x": x, "y": y}, nan_policy)
    _require_short(len(samples[0]) * len(samples[1]), "differences", "rank_sum_interval")
    (first, second), denominator = aligned(*(each.finite("a difference") for each in samples))
    return Sample(np.sort(integers.minus(first[:, None], second).ravel()), denominator).fractions()
