"""A grid of laws with the costs of their plans. `python -m tests.laws.costs` records them.

The costs decide which method and arithmetic a call gets, so a change of price can change a user's
result. The grid has a law on each side of every limit in the cost models.
"""

import json
from fractions import Fraction
from functools import partial
from pathlib import Path

import numpy as np

import distfree as df
from distfree.laws.counted import TableLaw
from distfree.laws.engines import multinomial, placements
from distfree.laws.engines.tied_concordance_costs import splits
from distfree.laws.paths import SquaredGapLaw
from distfree.laws.patterns import Patterns
from distfree.laws.within_blocks import TreatmentSumsLaw

RECORD = Path(__file__).with_suffix(".json")
UNTHINKABLE = 1e30  # steps; how far a plan is past this decides nothing


def spread(n, levels, unit=1):
    """n scores from 0 up, unevenly spaced, at about so many levels."""
    return [(i * i * levels // (n * n)) * unit + min(i * levels // n, 1) for i in range(n)]


def in_groups(sizes, levels, unit=1):
    return df.GroupSumsLaw(spread(sum(sizes), levels, unit), sizes)


def products(n, first_levels, second_levels, unit=1):
    return df.ProductSumLaw(spread(n, first_levels, unit), spread(n, second_levels))


def flips(n, levels, unit=1):
    return df.SignFlipLaw(spread(n, levels, unit))


def subsets(size, n, levels, unit=1):
    return df.SubsetSumLaw(spread(n, levels, unit), size)


def distinct_subsets(size, n):
    return df.SubsetSumLaw(np.arange(n), size)


def zeros_and_ones(size, n):
    return df.SubsetSumLaw(np.arange(n) % 2, size)


def kendall(x_ties, y_ties):
    return df.KendallLaw(sum(x_ties), x_ties=x_ties, y_ties=y_ties)


def smirnov(m, n, tie, alternative):
    return df.SmirnovLaw(m, n, ties=[tie] * ((m + n) // tie), alternative=alternative)


def squared_gaps(m, n):
    return SquaredGapLaw(m, n, None)


def blocks_of(k, n, levels):
    """Each treatment's values in n blocks, which differ in their ties."""
    return [[(j * j + i * j + i) % (2 * k + 1) % levels for i in range(n)] for j in range(k)]


def treatment_sums(k, n, levels):
    return TreatmentSumsLaw(Patterns(np.array(blocks_of(k, n, levels)).T))


def page_sums(k, n, levels):
    return df.page_test(*blocks_of(k, n, levels), method="asymptotic").null_law


def strata(*sizes):
    xs, ys = ([range(start, 3 * size, 3) for size in sizes] for start in (0, 1))
    return df.stratified_rank_sum_test(xs, ys, method="asymptotic").null_law


GRID = {
    df.SignLaw: [(7,), (1001,), (10**12,)],
    df.SignedRankLaw: [(9,), (299,), (300,), (2000,), (20_000_000,), (20_000_001,), (10**17,)],
    df.RankSumLaw: [
        *[(4, 7), (130, 130), (24, 4000), (25, 4000), (900, 60), (900, 61), (3, 2**41)],
        *[(10**7, 10**7), (10**7, 10**7 + 1), (1, 400_000_000), (1, 400_000_002)],
        *[(99, 10**12 - 99), (99, 10**12 - 98)],
    ],
    flips: [
        *[(12, 9), (61, 5), (62, 5), (200, 70), (30, 999, 10**6), (13, 7, 10**20)],
        *[(9, 2, 2**57), (9, 2, 2**59), (3, 2, 399_999_997), (3, 2, 400_000_003)],
    ],
    subsets: [
        *[(3, 11, 8), (9, 11, 8), (31, 64, 5), (32, 66, 5), (70, 150, 40), (9, 30, 999, 10**5)],
        *[(5, 13, 7, 10**20), (4, 9, 2, 2**57), (4, 9, 2, 2**59), (9, 2000, 3), (9, 2001, 3)],
        *[(17, 38, 9999), (19, 40, 9999), (1, 3, 3, 399_999_997), (1, 3, 3, 400_000_003)],
    ],
    distinct_subsets: [(1, 3000), (1, 3001)],
    zeros_and_ones: [
        *[(1, 199_999), (1, 200_000), (340, 8000), (350, 8000), (2000, 4000)],
        *[(50_004, 100_008), (50_005, 100_010)],
    ],
    in_groups: [
        *[([2, 3], 4), ([2, 3, 5], 9), ([4, 4, 4], 30), ([3, 3, 3, 7], 6), ([15, 15, 15], 3)],
        *[([2, 2, 3], 9, 10**20), ([1] * 30, 3), ([1] * 31, 3), ([400, 401], 2), ([401, 401], 2)],
        *[([1, 4999], 2), ([1, 5000], 2)],
    ],
    products: [
        *[(5, 9, 4), (9, 30, 30), (40, 3, 4), (7, 9, 5, 10**20), (7, 9, 5, 10**8)],
        *[(7, 9, 5, 10**9), (130, 2, 9)],
    ],
    df.SpearmanLaw: [(6,), (60,), (61,)],
    df.KendallLaw: [(8,), (400,), (20_000,), (20_001,)],
    kendall: [
        *[([3, 4], [1] * 7), ([2, 3, 4], [5, 1, 1, 2]), ([70, 80], [50] * 3)],
        *[([19_999, 1], [1, 19_999]), ([20_000, 1], [1, 20_000])],
    ],
    smirnov: [
        *[(7, 9, 1, "two-sided"), (600, 900, 1, "two-sided"), (900, 600, 5, "two-sided")],
        *[(60, 91, 1, "less"), (9000, 11_000, 4000, "greater")],
    ],
    squared_gaps: [(3, 4), (12, 12), (30, 21)],
    treatment_sums: [(3, 7, 9), (3, 150, 4), (4, 25, 6), (5, 9, 99), (10, 12, 2)],
    page_sums: [(3, 7, 9), (8, 100, 99), (12, 20, 5)],
    strata: [(3, 3), (20,) * 20, (2, 3, 5, 8, 9)],
}
DISTANCES = [
    *[(7, "less", "2/7"), (90, "two-sided", "0.5"), (41, "two-sided", "0.499")],
    *[(300, "two-sided", "0.2"), (301, "two-sided", "0.2"), (9, "two-sided", "0.7")],
]
COUNTS = [
    *[(7, [1, 1]), (50, [1, 2, 3, 4]), (23, [7] * 20), (9, [2, 10**9 + 7, 5, 3, 11])],
    *[(10**5, [1, 1]), (10**5 + 1, [1, 1]), (3, [1] * 1000), (3, [1] * 1001)],
]
PLACEMENTS = [([1] * 9, 4, 5), ([1] * 30, 15, 15), ([100] * 5, 200, 300)]
SPLIT_TABLES = [
    *[([3, 5, 4], [2, 1, 4, 3, 2]), ([40] * 3, [24] * 5), ([15] * 4, [1, 2, 3] * 10)],
    *[([2] * 12, [3] * 8), ([212] * 3, [627, 5, 4]), ([213] * 3, [630, 5, 4])],
    *[([20_000, 3, 3], [9000, 2006, 9000]), ([4000, 1, 1], [1334] * 3)],
]


def costs_of(law):
    if isinstance(law, TableLaw) and not law.symmetric:
        return [
            census.cost._asdict() for census in law._censuses() if census.cost.work < UNTHINKABLE
        ]
    tails = [(0, False), (min(law.top // 9, 1000), True), (law.top // 2, False)]
    return described(plan for tail in tails for plan in law._plans(*tail))


def described(plans):
    return [
        {
            "rational": plan.rational,
            "work": plan.work,
            "memory": plan.memory,
            "work for 8 tails": plan.work_for(7),
        }
        for plan in plans
        if plan.work < UNTHINKABLE and not plan.is_allowance
    ]


def kolmogorov_costs(n, alternative, d):
    return described(df.KolmogorovLaw(n, alternative=alternative)._plans(Fraction(d)))


def multinomial_costs(n, shares):
    return [{"work": min(multinomial.cost(n, shares), UNTHINKABLE)}]


def split_costs(rows, columns):
    return [
        {"rational": split.is_rational, **split.cost._asdict(), "lookup": split.lookup}
        for split in splits(np.array(rows), np.array(columns))
    ]


def placement_costs(ties, m, n):
    return [placements.cost(np.array(ties), m, n)._asdict()]


def law_costs(make, arguments):
    return costs_of(make(*arguments))


def entries():
    """Each name in the record, and the function that finds its costs."""
    for make, grid in GRID.items():
        for arguments in grid:
            yield f"{make.__name__}{arguments}", partial(law_costs, make, arguments)
    for n, shares in COUNTS:
        yield f"multinomial({n}, {len(shares)} cells)", partial(multinomial_costs, n, shares)
    for arguments in SPLIT_TABLES:
        yield f"split table{arguments}", partial(split_costs, *arguments)
    for ties, m, n in PLACEMENTS:
        yield f"placements({len(ties)} levels, {m}, {n})", partial(placement_costs, ties, m, n)
    for arguments in DISTANCES:
        yield f"kolmogorov{arguments}", partial(kolmogorov_costs, *arguments)


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(find())}" for name, find in entries())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
