"""The rank-sum test within strata.

P. van Elteren (1960), On the combination of independent two sample tests of Wilcoxon, Bulletin of
the International Statistical Institute 37, 351-361.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Literal, TypeAlias

import numpy as np

from distfree.blocks.block_ranks import rank_within
from distfree.catalog.arguments import Argument
from distfree.catalog.designs import STRATA
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.pairing_sums import Layer, law_of_layers
from distfree.laws.patterns import Patterns
from distfree.laws.shape import membership
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number, brief
from distfree.numbers.integers import Array, exact_sum
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import Data, read_pooled, require_order
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TwoSided,
    category_names,
    check_choice,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class

StratumRanks: TypeAlias = Literal["van-elteren", "within", "pooled"]
_SUMMED = {
    "van-elteren": "x's midranks within strata, each over its stratum's size plus 1",
    "within": "x's midranks within strata",
    "pooled": "x's midranks among all values",
}


def _samples_of(strata: Iterable[Data], name: str) -> list[Data]:
    require_order(strata, name)
    is_list = isinstance(strata, Iterable) and not isinstance(strata, str | bytes | Mapping)
    is_list = is_list and not hasattr(strata, "columns") and getattr(strata, "ndim", 1) > 0
    samples = list(strata) if is_list else []
    if not samples or not isinstance(samples[0], Iterable):
        raise InputError(
            f"{name} must list one sample for each stratum, as in [[1, 2], [3, 4, 5]]; from a "
            'DataFrame, use [part["value"] for _, part in frame.groupby("stratum")]'
        )
    return samples


def _named(xs: Iterable[Data], ys: Iterable[Data]) -> dict[str, Data]:
    """x and y of the first stratum, then those of the second, and so on."""
    first, second = _samples_of(xs, "xs"), _samples_of(ys, "ys")
    if len(first) != len(second):
        raise InputError(
            "xs and ys must have one sample for each stratum, "
            f"but xs has {len(first)} and ys has {len(second)}"
        )
    named = {}
    for place, (x, y) in enumerate(zip(first, second)):
        named[f"xs[{place}]"], named[f"ys[{place}]"] = x, y
    return named


def _by_shape(doubled: Array, sizes: Array) -> dict[tuple[int, int], Array]:
    """For each size of x and of a whole stratum, a table with a row of ranks for each stratum."""
    starts = defaultdict(list)
    start = 0
    for m, n in sizes.tolist():
        starts[m, m + n].append(start)
        start += m + n
    return {
        (m, size): doubled[np.add.outer(places, np.arange(size))]
        for (m, size), places in starts.items()
    }


@result_class
class StratifiedRankSumResult(TestResult):
    """`n` counts all values, and `strata` the strata."""

    alternative: Used[Alternative]
    ranks: Used[StratumRanks]
    tie_correction: Used[bool]
    order: Used[Sequence[str] | None] = None
    strata: Detail[int]
    null_mean: Detail[Fraction]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic - self.null_mean)

    def _glosses(self) -> dict[str, str]:
        return {
            "statistic": f"W sums {_SUMMED[self.ranks]}; "
            f"it is above {brief(self.null_mean)} if x tends to be larger"
        }

    def _played_a_part(self, name: str) -> bool:
        is_idle = name == "tie_correction" and self.ranks == "pooled"
        return not is_idle and super()._played_a_part(name)


@procedure(
    STRATA,
    aliases=("van-elteren", "elteren", "stratified-wilcoxon", "stratified-mann-whitney"),
    arguments=(
        Argument("xs", "table", "the first sample of each stratum"),
        Argument("ys", "table", "the second sample of each stratum"),
        Argument(
            "ranks",
            "choice",
            "within strata, over the size plus 1 (van-elteren) or as they are; or among all values",
            role="convention",
        ),
    ),
)
def stratified_rank_sum_test(
    xs: Iterable[Data],
    ys: Iterable[Data],
    *,
    ranks: StratumRanks = "van-elteren",
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    tie_correction: bool = True,
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> StratifiedRankSumResult:
    """Test whether xs[i] and ys[i] come from one distribution in every stratum i.

    With W_i the sum of x's midranks among the N_i values of stratum i, van Elteren's (1960)
    statistic is the sum of W_i / (N_i + 1). ranks="within" sums the W_i, and "pooled" sums x's
    midranks among all values. "greater" means that x is larger. The exact law rearranges each
    stratum, given its ties, and reaches about 150 strata of 20 + 20. Van Elteren's weights limit
    it to about 6 strata if their sizes all differ. The normal form has no continuity correction.

    >>> result = stratified_rank_sum_test([[5, 7], [14, 19]], [[1, 2], [11, 12, 14]])
    >>> result.statistic, result.pvalue
    (Fraction(169, 60), Fraction(1, 15))
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=rng,
    )
    check_choice("ranks", ranks, StratumRanks)
    check_flags(tie_correction=tie_correction)
    samples, lengths, omitted = read_pooled(_named(xs, ys), nan_policy, order)
    sizes = lengths.reshape(-1, 2)
    ranking = rank(comparable(*samples))
    if ranks != "pooled":
        ranking = rank_within(ranking, np.repeat(np.arange(len(sizes)), sizes.sum(axis=1)))

    statistic = mean = untied_variance = Fraction(0)
    layers = []
    for (m, size), doubled in _by_shape(ranking.doubled, sizes).items():
        weight = Fraction(1, size + 1) if ranks == "van-elteren" else Fraction(1)
        statistic += weight * Fraction(exact_sum(doubled[:, :m]), 2)
        mean += weight * Fraction(m * exact_sum(doubled), 2 * size)
        untied_variance += weight**2 * Fraction(len(doubled) * m * (size - m) * (size + 1), 12)
        layers.append(Layer(Patterns(doubled), membership(m, size)[::-1], weight / 2))
    law = law_of_layers(layers, mean, arithmetic)
    variance = law.variance if tie_correction or ranks == "pooled" else untied_variance
    z = z_score(statistic - mean, variance, alternative, Fraction(0))
    n = len(ranking.doubled)
    return StratifiedRankSumResult(
        **request.infer(law, statistic, n, normal_approximation(z, alternative)),
        title="Van Elteren's test" if ranks == "van-elteren" else "Stratified rank-sum test",
        symbol="W",
        statistic=statistic,
        n=n,
        is_tied=ranking.is_tied,
        omitted=omitted,
        alternative=alternative,
        ranks=ranks,
        tie_correction=tie_correction,
        order=category_names(order),
        strata=len(sizes),
        null_mean=mean,
        null_variance=variance,
        z=z,
    )
