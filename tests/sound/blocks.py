"""Tests within blocks and strata, in ordinary floating-point arithmetic."""

import functools
import itertools
import math

import numpy as np

from tests.sound import laws, parts, special
from tests.sound.parts import midranks, only_if, read


def block_ranks(treatments, nan_policy):
    """A row of midranks for each block."""
    table = np.column_stack(read(nan_policy, *treatments, is_paired=True))
    below = (table[:, :, None] > table[:, None]).sum(axis=2)
    equal = (table[:, :, None] == table[:, None]).sum(axis=2)
    return below + (equal + 1) / 2


def _within(ranks, tie_correction):
    """The ranks' sum of squares."""
    n, k = ranks.shape
    return ((ranks - (k + 1) / 2) ** 2).sum() if tie_correction else n * k * (k * k - 1) / 12


@functools.lru_cache(maxsize=64)
def _orders_of(pattern):
    return np.array(list(set(itertools.permutations(pattern))))


def _orders(block):
    only_if(len(block) <= 8)
    return _orders_of(tuple(sorted(block)))


def _drawn_sums(ranks, resamples):
    return sum(parts.shuffles(block, resamples) for block in ranks)


def _counted_sums(ranks):
    """Each sorted row of rank sums that can arise, and its mass."""
    n, k = ranks.shape
    only_if(n <= 100 and (2 * n * k + 1) ** k < 2**62)
    sums, masses, digits = np.zeros((1, k)), np.ones(1), (2 * n * k + 1) ** np.arange(k)
    for block in ranks:
        orders = _orders(block)
        only_if(len(sums) * len(orders) <= laws.MOST_LISTED)
        sums = np.sort((sums[:, None] + orders).reshape(-1, k))
        keys = (2 * sums).astype(np.int64) @ digits
        _, first, places = np.unique(keys, return_index=True, return_inverse=True)
        sums, masses = sums[first], np.bincount(places, masses.repeat(len(orders))) / len(orders)
    return sums, masses


def friedman_test(*treatments, method, tie_correction, nan_policy, resamples):
    ranks = block_ranks(treatments, nan_policy)
    n, k = ranks.shape
    if not (within := _within(ranks, tie_correction)):
        raise ValueError("every block is wholly tied")

    def form(sums):
        return (k - 1) * ((sums - n * (k + 1) / 2) ** 2).sum(axis=-1) / within

    q = form(ranks.sum(axis=0))
    if method == "asymptotic":
        pvalue = special.chi_square_upper(q, k - 1)
    elif method == "monte-carlo":
        pvalue = laws.upper_tail(laws.drawn_law(form(_drawn_sums(ranks, resamples)), q), q)
    else:
        sums, masses = _counted_sums(ranks)
        pvalue = laws.upper_tail(laws.Law(form(sums), masses), q)
    found = {"statistic": q, "pvalue": pvalue, "n": n, "df": k - 1}
    return found | {"rank_sums": ranks.sum(axis=0), "kendall_w": q / (n * (k - 1))}


def cochran_test(*treatments, method, nan_policy, resamples):
    found = friedman_test(
        *treatments, method=method, tie_correction=True, nan_policy=nan_policy, resamples=resamples
    )
    return found | {"successes": np.sum(read(nan_policy, *treatments, is_paired=True), axis=1)}


def page_test(
    *treatments, alternative, method, two_sided, continuity, tie_correction, nan_policy, resamples
):
    ranks = block_ranks(treatments, nan_policy)
    n, k = ranks.shape
    weights = np.arange(1, k + 1)
    statistic, mean = ranks.sum(axis=0) @ weights, n * k * (k + 1) ** 2 / 4
    found = {"statistic": statistic, "n": n, "rank_sums": ranks.sum(axis=0)}
    if method == "asymptotic":
        variance = k * (k + 1) / 12 * _within(ranks, tie_correction)
        correction = 0.5 if continuity else 0
        return found | laws.normal_form(statistic, mean, variance, alternative, correction)
    if method == "monte-carlo":
        law = laws.drawn_law(_drawn_sums(ranks, resamples) @ weights, statistic)
    else:
        only_if(n <= 250)
        of_blocks = (laws.listed_law(_orders(block) @ weights) for block in ranks)
        law = laws.law_of_sum(map(laws.merged, of_blocks))
    return found | {"pvalue": laws.law_pvalue(law, statistic, mean, alternative, two_sided)}


def stratified_rank_sum_test(
    xs, ys, ranks, alternative, method, two_sided, tie_correction, nan_policy, resamples
):
    pairs = [read(nan_policy, x, y) for x, y in zip(xs, ys)]
    values = [np.concatenate(pair) for pair in pairs]
    if ranks == "pooled":
        ends = np.cumsum([len(each) for each in values])
        ranked = np.split(midranks(np.concatenate(values)), ends[:-1])
    else:
        ranked = [midranks(each) for each in values]
    weights = [1 / (len(each) + 1) if ranks == "van-elteren" else 1 for each in values]
    strata = [(each, len(x), weight) for each, (x, _), weight in zip(ranked, pairs, weights)]
    statistic = math.fsum(weight * each[:m].sum() for each, m, weight in strata)
    mean = math.fsum(weight * m * each.mean() for each, m, weight in strata)
    found = {"statistic": statistic, "n": sum(map(len, values)), "strata": len(strata)}
    if method == "asymptotic":
        variance = 0
        for each, m, weight in strata:
            size = len(each)
            is_counted = tie_correction or ranks == "pooled"
            spread = parts.variance(each) if is_counted else size * (size + 1) / 12
            variance += weight**2 * spread * m * (size - m) / size
        return found | laws.normal_form(statistic, mean, variance, alternative)
    if method == "monte-carlo":
        drawn = (w * parts.shuffles(each, resamples)[:, :m].sum(axis=1) for each, m, w in strata)
        law = laws.drawn_law(sum(drawn), statistic)
    else:
        of_strata = ((laws.law_of_subset(each, m), weight) for each, m, weight in strata)
        law = laws.law_of_sum(laws.Law(w * law.values, law.masses) for law, w in of_strata)
    return found | {"pvalue": laws.law_pvalue(law, statistic, mean, alternative, two_sided)}
