"""Procedures on counts, and the median test, in ordinary floating-point arithmetic."""

import itertools
import math

import numpy as np

from tests.sound import laws, parts, special
from tests.sound.parts import only_if, read

MOST_OUTCOMES = 1e6


def _occupied(table):
    table = np.array(table, dtype=float)
    return table[table.any(axis=1)][:, table.any(axis=0)]


def _expected(table):
    return np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()


def _df(table):
    return (table.shape[0] - 1) * (table.shape[1] - 1)


def _pearson(tables, expected, correction=0):
    gaps = np.maximum(np.abs(tables - expected) - correction, 0)
    return (gaps**2 / expected).sum(axis=(-2, -1))


def _probabilities(tables, table):
    """Of tables with this one's margins. The logarithms keep ten digits up to this size."""
    n = int(table.sum())
    only_if(n <= 3000)
    logs = np.array([math.lgamma(count + 1) for count in range(n + 1)])
    margins = np.concatenate([table.sum(axis=0), table.sum(axis=1)]).astype(int)
    return np.exp(logs[margins].sum() - logs[n] - logs[tables.astype(int)].sum(axis=(-2, -1)))


def _all_tables(table):
    """With its margins: each cell in turn takes every count that leaves room for the rest."""
    rows, columns = (table.sum(axis=axis).astype(int)[None] for axis in (1, 0))
    cells = np.zeros((1, 0), dtype=int)
    for i, j in itertools.product(*map(range, table.shape)):
        least = np.maximum(rows[:, i] - columns[:, j + 1 :].sum(axis=1), 0)
        choices = np.minimum(rows[:, i], columns[:, j]) - least + 1
        only_if(choices.sum() <= laws.MOST_LISTED)
        parents = np.repeat(np.arange(len(cells)), choices)
        counts = least[parents] + np.arange(len(parents)) - (choices.cumsum() - choices)[parents]
        rows, columns = rows[parents], columns[parents]
        rows[:, i] -= counts
        columns[:, j] -= counts
        cells = np.column_stack([cells[parents], counts])
    return cells.reshape(-1, *table.shape)


def _drawn_tables(table, resamples):
    """The last is the one observed."""
    rows, columns = (table.sum(axis=axis).astype(int) for axis in (1, 0))
    labels = parts.shuffles(np.repeat(np.arange(len(columns)), columns), resamples)
    marks = labels[:, :, None] == np.arange(len(columns))
    return np.concatenate([np.add.reduceat(marks.astype(int), rows.cumsum() - rows, 1), [table]])


def _corner_law(table):
    """Of the top-left count."""
    (top, bottom), left = table.sum(axis=1), table[:, 0].sum()
    least, most = max(0, left - bottom), min(top, left)
    only_if(most - least <= MOST_OUTCOMES)
    counts = np.arange(least, most + 1)
    a = counts[:-1]
    ratios = (top - a) * (left - a) / ((a + 1) * (bottom - left + a + 1))
    return laws.Law(counts, laws.unimodal_masses(ratios))


def _count_pvalue(law, count, mean, alternative, two_sided, method, resamples):
    is_by_probability = alternative == "two-sided" and two_sided == "probability"
    (own,) = law.masses[law.values == count]
    if method == "monte-carlo":
        drawn = parts.random_numbers.choice(len(law.values), resamples, p=law.masses)
        if is_by_probability:
            return laws.upper_tail(laws.drawn_law(-law.masses[drawn], -own), -own)
        law = laws.drawn_law(law.values[drawn], count)
    if is_by_probability:
        return laws.no_likelier(law.masses, own)
    return laws.law_pvalue(law, count, mean, alternative, two_sided)


def _table_pvalue(table, order, alternative, method, two_sided, continuity, resamples):
    """A larger table is extreme by the `order` of "probability", or else of X^2."""
    if _df(table) == 0:
        return 1.0
    expected = _expected(table)
    if method == "asymptotic" and _df(table) == 1:
        gap, variance = table[0, 0] - expected[0, 0], 1 / (1 / expected).sum()
        return parts.normal_pvalue(gap, variance, alternative, 0.5 if continuity else 0)
    if method == "asymptotic":
        return special.chi_square_upper(_pearson(table, expected), _df(table))
    if _df(table) == 1:
        law, mean = _corner_law(table), expected[0, 0]
        return _count_pvalue(law, table[0, 0], mean, alternative, two_sided, method, resamples)
    if method == "monte-carlo":
        tables = _drawn_tables(table, resamples)
        masses = np.full(len(tables), 1 / len(tables))
    else:
        tables = _all_tables(table)
        masses = _probabilities(tables, table)
    if order == "probability":
        limit = _probabilities(table, table) * (1 + laws.EQUALLY_LIKELY)
        return min(1.0, masses[_probabilities(tables, table) <= limit].sum())
    return laws.upper_tail(laws.Law(_pearson(tables, expected), masses), _pearson(table, expected))


def fisher_test(table, alternative, method, two_sided, continuity, resamples):
    table = _occupied(table)
    options = (alternative, method, two_sided, continuity, resamples)
    found = {"pvalue": _table_pvalue(table, "probability", *options), "n": table.sum()}
    if _df(table) == 1:
        (a, b), (c, d) = table
        found["odds_ratio"] = a * d / (b * c) if b * c else math.inf
        if min(a, d) + min(b, c) <= MOST_OUTCOMES:
            law = _corner_law(table)
            found["statistic"] = law.masses[law.values == a].sum()
    elif table.sum() <= 3000:
        found["statistic"] = _probabilities(table, table)
    return found | {"chi_square": _pearson(table, _expected(table)), "df": _df(table)}


def independence_test(table, method, continuity, resamples):
    table = _occupied(table)
    if _df(table) == 0:
        raise ValueError("one row or column has every count")
    expected, n = _expected(table), table.sum()
    statistic = _pearson(table, expected)
    options = ("two-sided", method, "distance", continuity, resamples)
    return {
        "statistic": statistic,
        "pvalue": _table_pvalue(table, "pearson", *options),
        "corrected_statistic": _pearson(table, expected, 0.5),
        "n": n,
        "df": _df(table),
        "least_expected": expected.min(),
        "effect_size": math.sqrt(statistic / (n * (min(table.shape) - 1))),
    }


def median_test(
    *groups, at_median, alternative, method, two_sided, continuity, nan_policy, resamples
):
    groups = read(nan_policy, *groups)
    median = np.median(np.concatenate(groups))
    above, equal, below = (
        np.array([compare(group, median).sum() for group in groups])
        for compare in (np.greater, np.equal, np.less)
    )
    above, below = above + equal * (at_median == "above"), below + equal * (at_median == "below")
    table = np.column_stack([above, below]).astype(float)
    if table.shape != _occupied(table).shape:
        raise ValueError("a group, or a side of the median, is empty")
    options = (alternative, method, two_sided, continuity, resamples)
    return {
        "statistic": _pearson(table, _expected(table)),
        "pvalue": _table_pvalue(table, "pearson", *options),
        "median": median,
        "above": above,
        "sizes": above + below,
        "df": len(groups) - 1,
    }


def _binomial_law(n, p):
    only_if(n <= MOST_OUTCOMES)
    counts = np.arange(n + 1)
    if p in (0, 1):
        return laws.Law(counts, (counts == n * p).astype(float))
    ratios = (n - counts[:-1]) / counts[1:] * (p / (1 - p))
    return laws.Law(counts, laws.unimodal_masses(ratios))


def binomial_test(k, n, p, alternative, method, two_sided, continuity, resamples):
    found = {"statistic": k, "n": n} | ({"estimate": k / n} if n else {})
    if method == "asymptotic":
        correction = 0.5 if continuity else 0
        return found | laws.normal_form(k, n * p, n * p * (1 - p), alternative, correction)
    law = _binomial_law(n, p)
    return found | {
        "pvalue": _count_pvalue(law, k, n * p, alternative, two_sided, method, resamples)
    }


def mcnemar_test(table, alternative, method, continuity, resamples):
    (a, b), (c, d) = table
    signs = binomial_test(b, b + c, 0.5, alternative, method, "double", continuity, resamples)
    return {name: signs[name] for name in ("pvalue", "z") if name in signs} | {
        "statistic": (b - c) ** 2 / (b + c) if b + c else 0,
        "corrected_statistic": max(abs(b - c) - 1, 0) ** 2 / (b + c) if b + c else 0,
        "discordant": [b, c],
        "n": a + b + c + d,
    }


def _clopper_pearson(k, n, tail, side):
    """By bisection: the chance at which the tail from k, away from that end, is so large."""
    only_if(n <= 3000)
    low, high = 0.0, 1.0
    for _ in range(64):
        middle = (low + high) / 2
        masses = _binomial_law(n, middle).masses
        is_above = masses[k:].sum() > tail if side < 0 else masses[: k + 1].sum() < tail
        low, high = (low, middle) if is_above else (middle, high)
    return middle


def _wilson(k, n, tail, side, continuity):
    z = -special.normal_quantile(tail)
    k += side * (0.5 if continuity else 0)
    return (k + z * z / 2 + side * z * math.sqrt(k * (n - k) / n + z * z / 4)) / (n + z * z)


def binomial_interval(k, n, level, alternative, method, continuity):
    k, n, tail = int(k), int(n), (1 - level) / (2 if alternative == "two-sided" else 1)

    def end(side):
        if method == "exact":
            return _clopper_pearson(k, n, tail, side)
        return _wilson(k, n, tail, side, continuity)

    return {
        "estimate": k / n,
        "low": 0 if k == 0 or alternative == "less" else end(-1),
        "high": 1 if k == n or alternative == "greater" else end(1),
        "achieved_level": level,
        "n": n,
    }
