"""Pairwise tests and adjusted p-values, in ordinary floating-point arithmetic."""

import itertools
import math

import numpy as np

from tests.sound import laws, parts
from tests.sound.parts import midranks, only_if, read


def adjust_pvalues(pvalues, adjust):
    pvalues = np.array(pvalues, dtype=float)
    m, order = len(pvalues), np.argsort(pvalues)
    places = np.arange(1, m + 1)
    factors = {
        "none": 1,
        "bonferroni": m,
        "holm": m + 1 - places,
        "hochberg": m + 1 - places,
        "benjamini-hochberg": m / places,
        "benjamini-yekutieli": m / places * math.fsum(1 / places),
    }
    products = factors[adjust] * pvalues[order]
    if adjust == "holm":
        products = np.maximum.accumulate(products)
    else:
        products = np.minimum.accumulate(products[::-1])[::-1]
    return np.minimum(products, 1)[np.argsort(order)].tolist()


def _rank_variance(ranks, tie_correction):
    n = len(ranks)
    return parts.variance(ranks) if tie_correction else n * (n + 1) / 12


def _dunn(groups, pair, alternative, method, two_sided, tie_correction, resamples, **_):
    ranks = midranks(np.concatenate(groups))
    by_group = np.split(ranks, np.cumsum([len(group) for group in groups]))
    first, second = (by_group[place] for place in pair)
    m, n = len(first), len(second)
    gap = (first.sum() * n - second.sum() * m) / (m * n)
    if not (variance := _rank_variance(ranks, tie_correction) * (1 / m + 1 / n)):
        raise ValueError("every value is tied")
    z = gap / math.sqrt(variance)
    if method == "asymptotic":
        return z, parts.normal_pvalue(z, 1, alternative)
    rows = ranks[laws.allocations((m, n, len(ranks) - m - n), method, resamples)]
    others = rows[:, :m].mean(axis=1) - rows[:, m : m + n].mean(axis=1)
    law = laws.arranged_law(others, gap, method)
    return z, laws.law_pvalue(law, gap, 0, alternative, two_sided)


def _rank_sum(
    groups, pair, alternative, method, two_sided, continuity, tie_correction, resamples, **_
):
    x, y = (groups[place] for place in pair)
    m, n, ranks = len(x), len(y), midranks(np.concatenate([x, y]))
    total, mean = ranks[:m].sum(), m * (m + n + 1) / 2
    if method == "asymptotic":
        variance = _rank_variance(ranks, tie_correction) * m * n / (m + n)
        pvalue = parts.normal_pvalue(total - mean, variance, alternative, 0.5 if continuity else 0)
    else:
        if method == "exact":
            law = laws.law_of_subset(ranks, m)
        else:
            law = laws.drawn_law(parts.shuffles(ranks, resamples)[:, :m].sum(axis=1), total)
        pvalue = laws.law_pvalue(law, total, mean, alternative, two_sided)
    return total - m * (m + 1) / 2, pvalue


def _signed_rank(
    groups, pair, alternative, method, zeros, continuity, tie_correction, resamples, **_
):
    """Its law is symmetric, so the two-sided rules agree."""
    only_if(tie_correction)
    d = groups[pair[0]] - groups[pair[1]]
    d = d[d != 0] if zeros == "drop" else d
    ranks = midranks(np.abs(d))
    total, signed = ranks[d > 0].sum(), ranks[d != 0]
    mean = signed.sum() / 2
    if method == "asymptotic":
        variance = math.fsum((ranks if zeros == "split" else signed) ** 2) / 4
        pvalue = parts.normal_pvalue(total - mean, variance, alternative, 0.5 if continuity else 0)
    else:
        if method == "exact":
            only_if(len(signed) <= 250)
            masses = parts.sign_flip_law([round(2 * rank) for rank in signed])
            law = laws.Law(np.arange(len(masses)) / 2, masses)
        else:
            law = laws.drawn_law(parts.coin_tosses(len(signed), resamples) @ signed, total)
        pvalue = laws.law_pvalue(law, total, mean, alternative, "double")
    return total + (ranks[d == 0].sum() / 2 if zeros == "split" else 0), pvalue


def pairwise_tests(
    *groups,
    test,
    adjust,
    alternative,
    method,
    zeros,
    two_sided,
    continuity,
    tie_correction,
    nan_policy,
    resamples,
):
    options = {"alternative": alternative, "method": method, "zeros": zeros, "two_sided": two_sided}
    options |= {"continuity": continuity, "tie_correction": tie_correction, "resamples": resamples}
    groups = read(nan_policy, *groups, is_paired=test == "signed-rank")
    compare = {"dunn": _dunn, "rank-sum": _rank_sum, "signed-rank": _signed_rank}[test]
    pairs = itertools.combinations(range(len(groups)), 2)
    statistics, pvalues = zip(*(compare(groups, pair, **options) for pair in pairs))
    return {
        "statistics": list(statistics),
        "pvalues": list(pvalues),
        "adjusted_pvalues": adjust_pvalues(pvalues, adjust),
    }
