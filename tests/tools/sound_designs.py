"""A sound adapter in plain arithmetic for a table, a count, a series and a family of p-values."""

import math
from collections import Counter
from itertools import accumulate, combinations

MOST = 3000  # observations


def upper(z):
    return math.erfc(z / math.sqrt(2)) / 2


def of_tails(less, greater, alternative):
    return {"less": less, "greater": greater}.get(alternative, min(1, 2 * min(less, greater)))


def require(method, offered, size):
    if method != offered or size > MOST:
        raise NotImplementedError


def refuse_missing(values):
    if any(map(math.isnan, values)):
        raise ValueError("a value is missing")


def of_counts(ways, seen, alternative):
    """`ways` has the number of arrangements that give each count."""
    total = sum(ways.values())
    counted = {
        "less": lambda count: count <= seen,
        "greater": lambda count: count >= seen,
        "two-sided": lambda count: ways[count] <= ways[seen],
    }
    return sum(ways[count] for count in filter(counted[alternative], ways)) / total


def fisher_test(table, alternative):
    if list(map(len, table)) != [2, 2] or sum(map(sum, table)) > MOST:
        raise NotImplementedError
    (a, b), (c, d) = (map(int, row) for row in table)
    ways = {k: math.comb(a + b, k) * math.comb(c + d, a + c - k) for k in range(a + c + 1)}
    return {"statistic": ways[a] / sum(ways.values()), "pvalue": of_counts(ways, a, alternative)}


def binomial_test(k, n, alternative):
    if n > MOST:
        raise NotImplementedError
    return {"pvalue": of_counts({j: math.comb(n, j) for j in range(n + 1)}, k, alternative)}


def mann_kendall_test(x, alternative, method):
    n = len(x)
    require(method, "asymptotic", n * 10)
    refuse_missing(x)
    s = sum((later > earlier) - (later < earlier) for earlier, later in combinations(x, 2))
    tied = sum(t * (t - 1) * (2 * t + 5) for t in Counter(x).values())
    deviation = math.sqrt((n * (n - 1) * (2 * n + 5) - tied) / 18)
    tails = upper((-s - 1) / deviation), upper((s - 1) / deviation)
    return {"statistic": s, "pvalue": of_tails(*tails, alternative)}


def adjust_pvalues(pvalues, adjust):
    if adjust != "holm":
        raise NotImplementedError
    rising = sorted(range(len(pvalues)), key=pvalues.__getitem__)
    products = [min(1, (len(pvalues) - place) * pvalues[at]) for place, at in enumerate(rising)]
    adjusted = dict(zip(rising, accumulate(products, max)))
    return [adjusted[at] for at in range(len(pvalues))]


def pairwise_tests(*groups, alternative, method):
    pooled = sorted(value for group in groups for value in group)
    n, ties = len(pooled), Counter(pooled)
    require(method, "asymptotic", n)
    refuse_missing(pooled)
    last = {value: place for place, value in enumerate(pooled, start=1)}
    means = [sum(last[v] - (ties[v] - 1) / 2 for v in group) / len(group) for group in groups]
    variance = (n * (n + 1) - sum(t**3 - t for t in ties.values()) / (n - 1)) / 12
    pairs = combinations(zip(means, map(len, groups)), 2)
    zs = [(one - other) / root(variance * (1 / i + 1 / j)) for (one, i), (other, j) in pairs]
    pvalues = [of_tails(upper(-z), upper(z), alternative) if z == z else z for z in zs]
    adjusted = adjust_pvalues(pvalues, "holm") if variance > 0 else pvalues
    return {"statistics": zs, "pvalues": pvalues, "adjusted_pvalues": adjusted}


def root(square):
    return math.sqrt(square) if square > 0 else math.nan
