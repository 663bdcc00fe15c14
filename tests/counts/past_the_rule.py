"""The default p-value of a table that may not be counted, against the true one.

`python -m tests.counts.past_the_rule` prints each call, and the worst of each kind.
"""

from collections import defaultdict
from unittest import mock

import numpy as np

from distfree import TooLargeError
from distfree.counts.contingency import independence_test
from distfree.counts.fisher import fisher_test
from distfree.laws.table_tails import TableTail

# The shares of the rows and of the columns, and the total.
COUNTED = [
    ([1, 1], [1, 1, 1], 1500),
    ([1, 2], [2, 3, 4], 2400),
    ([1, 60], [2, 3, 4, 5], 3000),
    ([1, 2], [4, 5, 6, 7], 600),
    ([4, 5, 6], [3, 4, 5], 180),
    ([1, 3, 20], [1, 4, 15], 300),
    ([1, 2, 3, 4], [1, 1, 2, 5], 60),
    ([1, 2], [1] * 12, 60),
]
SIMULATED = [
    ([1, 2, 3], [1, 2, 3, 4], 20_000),
    ([1] * 5, [1] * 5, 1500),
    ([1, 2] * 4, [1, 3] * 4, 6000),
    ([1] * 20, [1] * 20, 4000),
    ([1] * 20, [1] * 20, 12_000),
]
TRUE_RESAMPLES = 40_000


def tilted_table(rows, columns, n, depth, generator):
    """A random table whose X^2 is about `depth` more than chance alone would make it."""
    chances = np.outer(rows, columns) / sum(rows) / sum(columns)
    tilt = np.outer(generator.normal(size=len(rows)), generator.normal(size=len(columns)))
    tilt -= np.average(tilt, axis=0, weights=rows)
    tilt -= np.average(tilt, axis=1, weights=columns)[:, None]
    tilted = chances * np.exp(tilt * np.sqrt(depth / n / (chances * tilt**2).sum()))
    return generator.multinomial(n, tilted.ravel() / tilted.sum()).reshape(chances.shape)


def uncounted(test, table):
    with mock.patch.object(TableTail, "counted", side_effect=TooLargeError):
        return test(table)


def verdict(result, truth):
    """The kind of default, and how far off it is: as a ratio, or in standard errors."""
    found, true = float(result.pvalue), float(truth.pvalue)
    true_error = float(truth.standard_error or 0)
    if result.is_upper_bound or "only that" in (result.accuracy or ""):
        return "bound", true / (found if result.is_upper_bound else 3 * found)
    if result.method == "asymptotic":
        return "approximation", max(found / true, true / found)
    error = np.hypot(float(result.standard_error), true_error)
    return "split" if "splitting" in (result.note or "") else "resampled", abs(found - true) / error


def main():
    generator, found = np.random.default_rng(1), defaultdict(list)
    long_run = {"method": "monte-carlo", "resamples": TRUE_RESAMPLES, "rng": 7}
    for plans, depths, options in (
        (COUNTED, (2, 10, 30, 60, 200), {"method": "exact"}),
        (SIMULATED, (0, 5), long_run),
    ):
        for plan in plans:
            for depth in depths:
                table = tilted_table(*plan, depth, generator)
                for test in (fisher_test, independence_test):
                    result, truth = uncounted(test, table), test(table, **options)
                    if truth.method != "exact" and truth.pvalue < 0.02:
                        continue  # the simulation is too rough to judge by
                    kind, off = verdict(result, truth)
                    found[kind].append((off, float(truth.pvalue)))
                    pvalues = f"{result.pvalue:.3g} for {truth.pvalue:.3g}"
                    print(table.shape, plan[2], test.__name__, pvalues, kind, f"{off:.3f}")
    for kind, rows in found.items():
        offs, pvalues = zip(*rows)
        print(f"{kind}: {len(rows)} calls, least p {min(pvalues):.1g}, worst {max(offs):.3f}")


if __name__ == "__main__":
    main()
