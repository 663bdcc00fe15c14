"""The sweep's calls of tests on counts."""

import math
from fractions import Fraction
from functools import partial

import numpy as np

import distfree as df
from tests.defaults import truths
from tests.defaults.cases import ANY, DEEP, MILD, SIDES

TABLE_TESTS = {"fisher": df.fisher_test, "pearson": df.independence_test}
COUNT_SIDES = (*SIDES, {"two_sided": "double"})


def _tilted_table(source, plans, effects=DEEP):
    """A plan has the shares of the rows and of the columns, and the total."""
    (rows, columns, n), generator = source.pick(plans), source.generator
    chances = np.outer(rows, columns) / sum(rows) / sum(columns)
    tilt = np.outer(generator.normal(size=len(rows)), generator.normal(size=len(columns)))
    tilt -= np.average(tilt, axis=0, weights=rows)
    tilt -= np.average(tilt, axis=1, weights=columns)[:, None]
    tilted = chances * np.exp(tilt * source.pick(effects) / np.sqrt(n * (chances * tilt**2).sum()))
    return generator.multinomial(n, tilted.ravel() / tilted.sum()).reshape(chances.shape)


def _statistic_of(test, table):
    """It is large for the tables that the test counts."""
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    if test is df.fisher_test:
        logs = truths.log_factorials(table.sum())
        return lambda tables: (logs[tables] - logs[expected.astype(int)]).sum(axis=(1, 2))
    return lambda tables: ((tables - expected) ** 2 / expected).sum(axis=(1, 2))


def lowered_tables(source):
    plans = (
        ([1, 1], [1, 1, 1], 1500),
        ([1, 60], [2, 3, 4, 5], 3000),
        ([1, 2], [4, 5, 6, 7], 400),
        ([4, 5, 6], [3, 4, 5], 120),
        ([1, 3, 20], [1, 4, 15], 300),
        ([1, 2, 3, 4], [1, 1, 2, 5], 50),
        ([1, 2], [1] * 12, 60),
    )
    return source.counted(source.pick(TABLE_TESTS), _tilted_table(source, plans))


def lowered_two_by_two(source):
    shares = ([1, 1], [1, 3], [1, 200])
    plans = [(a, b, n) for a in shares for b in shares for n in (60, 3000, 10**5, 10**7)]
    test, table = source.pick(TABLE_TESTS | {"again": df.fisher_test}), _tilted_table(source, plans)
    return source.counted(
        test, table, **source.pick(COUNT_SIDES if test is df.fisher_test else [{}])
    )


def lowered_binomial(source):
    shares = ((1, 1), (1, 1), (1, 2), (1, 30), (1, 5000))
    (k, others), (p, _) = source.counts(shares, (25, 300, 20_000, 10**7), DEEP)
    if 2 * p == 1 and source.pick(("binomial", "mcnemar")) == "mcnemar":
        return source.counted(df.mcnemar_test, [[9, k], [others, 0]], **source.pick(SIDES[:3]))
    return source.counted(df.binomial_test, k, k + others, p=p, **source.pick(COUNT_SIDES))


def lowered_median_test(source):
    groups = source.groups(ANY, ((15, 15), (200, 200, 200), (4, 30, 300), (12,) * 6), DEEP)
    return source.counted(df.median_test, *groups)


def lowered_sparse_tables(source):
    table = source.rare_table(((300, 300, 300), (40, 3000, 3000), (90_000, 50_000, 200)))
    test = source.pick(TABLE_TESTS)
    truth = partial(truths.by_listing_tables, table, _statistic_of(test, table))
    return source.known(lambda: (truth(), 0), test, table, is_lowered=True)


def large_rows_of_events(source):
    """Many groups of one size, with some events in each."""
    k, size, events = source.pick(((15, 20, 150), (40, 6, 120), (60, 500, 90), (25, 10**5, 200)))
    counts = np.minimum(source.counts([(1,) * k], [events], DEEP)[0], size)
    truth = partial(truths.equal_cells, counts, size)
    return source.known(lambda: (truth(), 0), df.independence_test, [counts, size - counts])


def large_totals(source):
    """So large that the normal and chi-square limits are right to five digits."""
    n, z = source.pick((10**14, 2**63 - 1, 10**30)), source.pick(DEEP) + 0.1
    unit = n // 18
    step = round(z * math.sqrt(unit))
    crossed = [[4 * unit + step, 4 * unit - step], [4 * unit - step, 4 * unit + step]]
    wide = [[*row, 2 * unit] for row in crossed]
    both_tails = math.erfc(z / math.sqrt(2))
    choices = {
        "binomial": (partial(df.binomial_test, 2 * unit + step, 4 * unit), both_tails),
        "a fifth": (
            partial(df.binomial_test, 5 * unit - 2 * step, 25 * unit, p=Fraction(1, 5)),
            both_tails,
        ),
        "mcnemar": (
            partial(df.mcnemar_test, [[0, 2 * unit + step], [2 * unit - step, 1]]),
            both_tails,
        ),
    }
    for name, test in TABLE_TESTS.items():
        choices[f"{name} 2 x 2"] = partial(test, crossed), both_tails
        choices[f"{name} 2 x 3"] = partial(test, wide), math.exp(-z * z / 2)
    call, truth = source.pick(choices)
    return source.known(lambda: (truth, 0), call)


def simulated_tables(source):
    plans = (([1] * 5, [1] * 5, 800), ([1, 2] * 4, [1, 9] * 4, 600), ([1] * 20, [1] * 20, 300))
    test, table = source.pick(TABLE_TESTS), _tilted_table(source, plans, MILD)
    table = table[table.any(axis=1)][:, table.any(axis=0)]
    rows, columns = np.divmod(np.repeat(np.arange(table.size), table.ravel()), table.shape[1])
    statistic = _statistic_of(test, table)

    def of_shuffled(orders):
        cells = orders.astype(int) + rows * table.shape[1] + table.size * np.c_[: len(orders)]
        counts = np.bincount(cells.ravel(), minlength=table.size * len(orders))
        return statistic(counts.reshape(-1, *table.shape))

    return source.known(source.shuffled(columns, of_shuffled), test, table)


FAMILIES = {
    lowered_tables: 20,
    lowered_two_by_two: 15,
    lowered_binomial: 15,
    lowered_median_test: 8,
    lowered_sparse_tables: 8,
    large_rows_of_events: 8,
    large_totals: 14,
    simulated_tables: 6,
}
