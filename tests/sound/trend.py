"""Tests and an interval for a trend, in ordinary floating-point arithmetic."""

import itertools
import math

import numpy as np

from tests.sound import laws, parts, special
from tests.sound.parts import midranks, only_if, read


def _rises_law(sizes):
    """Of the rising pairs among untied groups: each group's U against all before it is apart."""
    only_if(sum(sizes) <= 140)
    masses, before = np.ones(1), 0
    for size in map(int, sizes):
        sums = parts.subset_sum_law(range(1, before + size + 1), size)
        masses = np.convolve(masses, sums[size * (size + 1) // 2 :][: before * size + 1])
        before += size
    return laws.Law(np.arange(len(masses)), masses)


def _pairs(sizes):
    """Of values from unlike groups."""
    return (sizes.sum() ** 2 - (sizes**2).sum()) / 2


def _score_variance(n, first, second):
    """Kendall's, for two sets of tie sizes."""

    def whole(t):
        return np.sum(t * (t - 1) * (2 * t + 5))

    variance = (whole(float(n)) - whole(first) - whole(second)) / 18
    doubles = np.sum(first * (first - 1)) * np.sum(second * (second - 1))
    triples = math.prod(np.sum(t * (t - 1) * (t - 2)) for t in (first, second))
    variance += doubles / (2 * n * (n - 1))
    variance += triples / (9 * n * (n - 1) * (n - 2)) if triples else 0
    return variance if len(first) > 1 and len(second) > 1 else 0


def _rises(groups):
    """J, as each group's U against all that come before it."""
    total = 0
    for place, group in enumerate(groups[1:], start=1):
        ranks = midranks(np.concatenate([group, *groups[:place]]))
        total += ranks[: len(group)].sum() - len(group) * (len(group) + 1) / 2
    return total


def _scores(rows, labels):
    """Kendall's S of each row against the labels, which are in order."""
    pairs = itertools.combinations(range(len(labels)), 2)
    return sum(np.sign(rows[:, j] - rows[:, i]) for i, j in pairs if labels[i] < labels[j])


def jonckheere_test(
    *groups, alternative, method, two_sided, continuity, tie_correction, nan_policy, resamples
):
    groups = read(nan_policy, *groups)
    counts = [len(group) for group in groups]
    sizes, ranks = np.array(counts, dtype=float), midranks(np.concatenate(groups))
    n, ties = len(ranks), laws.tie_sizes(ranks)
    statistic, mean = _rises(groups), _pairs(sizes) / 2
    found = {"statistic": statistic, "n": n, "sizes": counts, "effect_size": statistic / (2 * mean)}
    if method == "asymptotic":
        variance = _score_variance(n, sizes, ties if tie_correction else np.ones(n)) / 4
        correction = 0.5 if continuity else 0
        return found | laws.normal_form(statistic, mean, variance, alternative, correction)
    if method == "exact" and len(ties) == n:
        law = _rises_law(sizes)
    else:
        rows = ranks[laws.allocations(counts, method, resamples)]
        others = mean + _scores(rows, np.repeat(range(len(counts)), counts)) / 2
        law = laws.arranged_law(others, statistic, method)
    return found | {"pvalue": laws.law_pvalue(law, statistic, mean, alternative, two_sided)}


def _score(ranks):
    """S of a series: that of each half, and that of the second half against the first."""
    if len(ranks) <= 200:
        return np.triu(np.sign(ranks - ranks[:, None])).sum()
    first, second = np.array_split(ranks, 2)
    return _score(first) + _score(second) + 2 * _rises([first, second]) - len(first) * len(second)


def mann_kendall_test(
    x, alternative, method, two_sided, continuity, tie_correction, nan_policy, resamples
):
    ranks = midranks(*read(nan_policy, x))
    n, ties, score = len(ranks), laws.tie_sizes(ranks), _score(ranks)
    pairs, untied = n * (n - 1) / 2, _pairs(ties)
    found = {"statistic": score, "n": n, "tau_a": score / pairs}
    found |= {"tau_b": score / math.sqrt(pairs * untied)} if untied else {}
    if method == "asymptotic":
        variance = _score_variance(n, np.ones(n), ties if tie_correction else np.ones(n))
        return found | laws.normal_form(score, 0, variance, alternative, 1 if continuity else 0)
    if method == "monte-carlo":
        law = laws.drawn_law(_scores(parts.shuffles(ranks, resamples), range(n)), score)
    else:
        rises = _rises_law(ties)
        law = laws.Law(2 * rises.values - untied, rises.masses)
    return found | {"pvalue": laws.law_pvalue(law, score, 0, alternative, two_sided)}


def _dropped(levels, level, rule):
    """How many slopes go from each end; -1 if no interval reaches the level."""
    if rule == "nearest":
        return np.argmin(np.abs(levels - level))
    return np.sum(levels >= level) - 1


def theil_sen_interval(x, y, level, alternative, method, rule, k, nan_policy):
    x, y = read(nan_policy, x, y, is_paired=True)
    only_if(len(x) <= 2000)
    earlier, later = np.nonzero(x[:, None] < x)
    slopes = np.sort((y[later] - y[earlier]) / (x[later] - x[earlier]))
    ties, sides = laws.tie_sizes(x), 2 if alternative == "two-sided" else 1
    choices = np.arange(math.ceil(len(slopes) / sides))
    if method == "exact":
        tails = _rises_law(ties).masses.cumsum()[choices]
    else:
        spread = math.sqrt(_score_variance(len(x), ties, np.ones(len(x))))
        tails = np.vectorize(special.normal_upper)((len(slopes) - 2 * choices - 1) / spread)
    levels = 1 - sides * tails
    k = _dropped(levels, level, rule) if k is None else int(k)
    estimate = np.median(slopes)
    return {
        "estimate": estimate,
        "low": -math.inf if k < 0 or alternative == "less" else slopes[k],
        "high": math.inf if k < 0 or alternative == "greater" else slopes[~k],
        "achieved_level": 1 if k < 0 else levels[k],
        "intercept": np.median(y - estimate * x),
        "n": len(x),
    }
