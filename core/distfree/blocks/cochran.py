"""Cochran's Q test.

W. G. Cochran (1950), The comparison of percentages in matched samples, Biometrika 37, 256-266.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from distfree.blocks.block_ranks import BlockRanks, read_blocks
from distfree.blocks.friedman import friedman_q, infer_from_q
from distfree.catalog.designs import BINARY_BLOCKS
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.laws.inference import Request
from distfree.laws.simulation import Seed
from distfree.numbers.approx import brief
from distfree.numbers.ordering import signs
from distfree.numbers.reading import Data
from distfree.numbers.sample import Sample
from distfree.options import RESAMPLES, Arithmetic, Method, NanPolicy
from distfree.results import Detail, TestResult, result_class, shown


def _successes(sample: Sample, place: int) -> int:
    """The number of ones, if every other value is 0."""
    is_one = signs(sample.shifted(Fraction(1))) == 0
    if (others := np.flatnonzero(~is_one & (signs(sample) != 0))).size:
        raise InputError(
            f"treatments[{place}] holds {brief(sample.value(others[0]), 17)}, but Cochran's test "
            "takes only 0 and 1, or False and True; friedman_test takes any values"
        )
    return int(is_one.sum())


@result_class
class CochranResult(TestResult):
    """`n` counts blocks, and `successes` the ones of each treatment."""

    df: Detail[int]
    successes: Detail[Sequence[int]]

    def _glosses(self) -> dict[str, str]:
        shares = tuple(Fraction(count, self.n) for count in self.successes)
        return {"statistic": f"shares of successes = {shown(shares)}"}


@procedure(BINARY_BLOCKS, aliases=("cochran-q", "cochrans-q"), probes=("ties",))
def cochran_test(
    *treatments: Data,
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> CochranResult:
    """Test whether k treatments succeed equally often, when each is tried once in each block.

    Each argument is one treatment's 0s and 1s, in block order. With T successes for a treatment
    and B for a block, Cochran's (1950) statistic is Q = k (k - 1) sum (T - mean T)^2 /
    sum B (k - B), which is Friedman's on these values. A block of all 0s or all 1s changes
    nothing. Of other blocks the exact law reaches about 950 for 3 treatments, 110 for 5, or 20
    for 10. The asymptotic one is chi-square on k - 1 degrees of freedom.

    >>> result = cochran_test([1, 1, 1, 1, 0], [0, 1, 0, 0, 0], [0, 0, 0, 0, 0])
    >>> result.statistic, result.pvalue
    (Fraction(13, 2), Fraction(2, 27))
    """
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    samples, omitted = read_blocks(treatments, nan_policy)
    successes = [_successes(sample, place) for place, sample in enumerate(samples)]
    ranks = BlockRanks(samples)
    q = friedman_q(ranks, tie_correction=True)
    return CochranResult(
        **infer_from_q(request, ranks, q),
        title="Cochran's Q test",
        symbol="Q",
        statistic=q,
        n=ranks.n,
        is_tied=ranks.is_tied,
        omitted=omitted,
        df=ranks.k - 1,
        successes=successes,
    )
