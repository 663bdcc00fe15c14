"""The median test (Mood 1950; Brown and Mood 1951)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal, TypeAlias

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import GROUPS
from distfree.catalog.procedure import procedure
from distfree.counts.fisher import infer_corner
from distfree.counts.inferring import COUNT_RULE
from distfree.errors import InputError, UndefinedError
from distfree.laws.inference import Request
from distfree.laws.simulation import Seed
from distfree.laws.table_tails import PearsonTail
from distfree.laws.two_way import TwoWay
from distfree.location.scored_groups import named_groups
from distfree.numbers.approx import brief
from distfree.numbers.integers import Array
from distfree.numbers.ordering import between, comparable
from distfree.numbers.reading import Data, read_groups
from distfree.numbers.sample import Sample
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    CountRule,
    Method,
    NanPolicy,
    check_choice,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class, shown

AtMedian: TypeAlias = Literal["below", "above", "drop"]


@result_class
class MedianResult(TestResult):
    """`above` counts each group's values above the pooled `median`, of the `sizes` that are kept.

    Under `order`, the median is a place in that list, from 0.
    """

    alternative: Used[Alternative]
    at_median: Used[AtMedian]
    continuity: Used[bool]
    median: Detail[Fraction | float]
    above: Detail[Sequence[int]]
    sizes: Detail[Sequence[int]]
    df: Detail[int]

    @property
    def leaning(self) -> Leaning:
        if self.df > 1:
            return None
        first, second = map(Fraction, self.above, self.sizes)
        return leaning_of(first - second)

    def _glosses(self) -> dict[str, str]:
        shares = tuple(f"{count} of {size}" for count, size in zip(self.above, self.sizes))
        return {
            "above": f"counted above the pooled median of {brief(self.median)}: {shown(shares)}"
        }

    def _played_a_part(self, name: str) -> bool:
        if name in ("median", "sizes") or (name == "continuity" and self.df > 1):
            return False
        return super()._played_a_part(name)


def _sides_of_median(samples: Sequence[Sample]) -> tuple[Fraction | float, list[Array]]:
    """The pooled median; and for each group's values, -1 if below it, 0 if at it, 1 if above."""
    keys = comparable(*samples)
    starts = np.cumsum([0, *map(len, samples)])

    def value_of(key: object) -> Fraction | float:
        place = int(np.argmax(keys == key))
        group = int(np.searchsorted(starts, place, side="right")) - 1
        return samples[group].value(place - int(starts[group]))

    middle = [(len(keys) - 1) // 2, len(keys) // 2]
    low, high = np.partition(keys, middle)[middle]
    ends = value_of(low), value_of(high)
    # Between the two infinities, any finite value parts them alike.
    median = Fraction(0) if ends == (-math.inf, math.inf) else between(*ends, Fraction(1, 2))
    sides = np.where(keys > low, 1, -1)
    for key in (low, high):
        if value_of(key) == median:
            sides[keys == key] = 0
    return median, np.split(sides, starts[1:-1])


@procedure(
    GROUPS,
    aliases=("mood-median", "moods-median", "brown-mood"),
    arguments=[
        Argument(
            "at_median",
            "choice",
            "values equal to the pooled median count as below it, or above, or are dropped",
            role="convention",
        ),
        COUNT_RULE,
    ],
)
def median_test(
    *groups: Data,
    at_median: AtMedian = "below",
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: CountRule = "double",
    continuity: bool = True,
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> MedianResult:
    """Test whether independent groups have one median, by how many of each exceed the pooled one.

    The statistic is Pearson's X^2 of the counts above and not above, uncorrected. Two groups get
    the p-value of `fisher_test`, exact at any size; "greater" means that the first is larger. More
    get that of `independence_test`, whose exact law reaches about 3 groups of 1,600 or 10 of 25.

    >>> median_test([1, 2, 3, 5], [4, 6, 7, 8], alternative="less").pvalue
    Fraction(17, 70)
    """
    request = Request(
        alternative=alternative, method=method, arithmetic=arithmetic, resamples=resamples, rng=rng
    )
    check_choice("at_median", at_median, AtMedian)
    check_choice("two_sided", two_sided, CountRule)
    check_flags(continuity=continuity)
    named = named_groups(groups)
    if len(groups) > 2 and alternative != "two-sided":
        raise InputError(
            f'{len(groups)} groups have no sides: only alternative="two-sided" applies'
        )
    samples, omitted = read_groups(named, nan_policy, order)
    median, sides = _sides_of_median(samples)

    above = [int((each >= 0 if at_median == "above" else each > 0).sum()) for each in sides]
    below = [int((each <= 0 if at_median == "below" else each < 0).sum()) for each in sides]
    table = TwoWay(list(zip(above, below)))
    if 0 in table.columns:
        side = "below" if any(above) else "above"
        raise UndefinedError(
            f"no value counts as {side} the pooled median of {brief(median)}, so X^2 is 0/0; "
            "at_median says where values equal to it go"
        )
    if 0 in table.rows:
        raise InputError(
            f"groups[{table.rows.index(0)}] has nothing left once values at the median are dropped"
        )
    if len(groups) == 2:
        inference = infer_corner(request, two_sided, table, continuity)
    else:
        inference = PearsonTail(table).infer(replace(request, alternative="greater"))
    return MedianResult(
        **inference,
        title="Median test",
        symbol="X2",
        statistic=table.chi_square,
        n=table.n,
        omitted=omitted,
        alternative=alternative,
        at_median=at_median,
        continuity=continuity,
        median=median,
        above=above,
        sizes=table.rows,
        df=table.df,
    )
