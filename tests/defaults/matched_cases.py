"""The sweep's calls of tests within blocks and strata."""

import math
from functools import partial

import numpy as np

import distfree as df
from tests.defaults import truths
from tests.defaults.cases import ANY, COARSE, DEEP, GREATER, MILD, SIDES

YES_OR_NO = {name: COARSE[name] for name in ("rare events", "yes or no")}
SPARSE = COARSE | {"very rare": lambda z: (z > 3).astype(int)}


def _blocks(source, patterns, shapes, effects=DEEP):
    """A row for each treatment. They rise evenly, or only the last is raised."""
    pattern, (k, n) = source.pick(patterns), source.pick(shapes)
    lift = source.pick({"rising": np.arange(k), "last": np.arange(k) == k - 1})
    lift = (lift - lift.mean()) / lift.std() / math.sqrt(k * n)
    z = source.generator.normal(size=(k, n)) + source.pick(effects) * lift[:, None]
    return pattern(z.ravel()).reshape(k, n)


def _strata(source, patterns, layouts, effects=DEEP):
    pattern, sizes = source.pick(patterns), source.pick(layouts)
    shift = source.pick(effects) / math.sqrt(sum(m * n / (m + n) for m, n in sizes))
    noise = source.generator.normal
    xs = [pattern(noise(size=m) + shift) for m, _ in sizes]
    return xs, [pattern(noise(size=n)) for _, n in sizes]


def lowered_friedman(source):
    shapes = ((2, 300), (3, 12), (3, 60), (3, 200), (4, 25), (5, 8), (6, 4))
    return source.counted(df.friedman_test, *_blocks(source, ANY, shapes))


def lowered_cochran(source):
    shapes = ((3, 40), (3, 500), (4, 100), (6, 25), (10, 10))
    return source.counted(df.cochran_test, *_blocks(source, YES_OR_NO, shapes))


def lowered_page(source):
    treatments = _blocks(source, ANY, ((3, 10), (3, 400), (5, 60), (8, 30), (11, 3)))
    return source.counted(df.page_test, *treatments, **source.pick(SIDES))


def lowered_strata(source):
    layouts = {
        "matched sets": [(1, 4)] * 150,
        "three of 20 + 20": [(20, 20)] * 3,
        "unequal": [(2, 9), (5, 5), (12, 3), (7, 10)],
        "one dominant": [(30, 40), (1, 2), (2, 2)],
        "lopsided": [(2, 150), (1, 90)],
    }
    options = source.pick(SIDES) | {"ranks": source.pick(("van-elteren", "within", "pooled"))}
    return source.counted(df.stratified_rank_sum_test, *_strata(source, ANY, layouts), **options)


def large_single_successes(source):
    """Where a block has at most one success, Q is X^2 of equally likely cells."""
    k, n = source.pick(((5, 200), (8, 150), (20, 60), (20, 200), (80, 60)))
    counts, _ = source.counts([(1,) * k], [n], DEEP)
    treatments = np.zeros((k, n + source.pick((0, 20_000))), dtype=int)
    treatments[np.repeat(np.arange(k), counts), np.arange(n)] = 1
    test = source.pick({"cochran": df.cochran_test, "friedman": df.friedman_test})
    return source.known(lambda: (truths.equal_cells(counts), 0), test, *treatments)


def lowered_large_page(source):
    treatments = _blocks(source, SPARSE, ((3, 20_000), (4, 8000), (5, 4000)))
    places = np.arange(len(treatments))
    truth = partial(truths.within_groups, [(block, places) for block in treatments.T])
    return source.known(lambda: (truth(), 0), df.page_test, *treatments, is_lowered=True, **GREATER)


def large_strata(source):
    layouts = {
        "matched sets": [(1, 4)] * 15_000,
        "two sizes": [(1, 2), (2, 3)] * 6000,
        "four sizes": [(1, 1), (1, 2), (2, 2), (1, 4)] * 1500,
    }
    xs, ys = _strata(source, SPARSE, layouts)
    pools = list(map(np.append, xs, ys))
    multiple = math.lcm(*(len(pool) + 1 for pool in pools))
    weights = [
        (np.arange(len(pool)) < len(x)) * (multiple // (len(pool) + 1))
        for x, pool in zip(xs, pools)
    ]
    truth = partial(truths.within_groups, list(zip(pools, weights)))
    return source.known(lambda: (truth(), 0), df.stratified_rank_sum_test, xs, ys, **GREATER)


def simulated_friedman(source):
    treatments = _blocks(source, ANY, ((5, 40), (8, 12), (30, 3), (60, 2), (12, 40)), MILD)
    ranks = np.array([truths.midranks(block) for block in treatments.T])
    ranks -= ranks.mean()

    def statistic(tables):
        return (tables.sum(axis=1) ** 2).sum(axis=1)

    return source.known(source.shuffled(ranks, statistic), df.friedman_test, *treatments)


FAMILIES = {
    lowered_friedman: 15,
    lowered_cochran: 10,
    lowered_page: 12,
    lowered_strata: 15,
    large_single_successes: 10,
    lowered_large_page: 6,
    large_strata: 6,
    simulated_friedman: 6,
}
