"""Pairwise comparisons, and p-values adjusted for their number."""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations

from tests.oracles import location
from tests.oracles.arrangements import (
    count_deals,
    cut_into,
    distinct_orders,
    labels_of,
    multinomial,
)
from tests.oracles.common import (
    ENUMERATION_LIMIT,
    ONE,
    doubled_midranks,
    exact_pvalue,
    is_exact,
    over_root,
    real,
    tabulated_law,
    tie_sizes,
)
from tests.oracles.continuous import normal_pvalue

PAIR_TESTS = {"rank-sum": location.rank_sum_test, "signed-rank": location.signed_rank_test}
WITNESSES = ("closed-form", "brute-force", "counting")


def adjust_pvalues(pvalues, *, adjust="holm", **_):
    size = len(pvalues)
    number = Fraction if all(isinstance(p, Fraction | int) for p in pvalues) else real
    harmonic = sum(ONE / i for i in range(1, size + 1)) if adjust == "benjamini-yekutieli" else 1
    factor = {
        "none": lambda place: 1,
        "bonferroni": lambda place: size,
        "holm": lambda place: size + 1 - place,
        "hochberg": lambda place: size + 1 - place,
        "benjamini-hochberg": lambda place: Fraction(size, place),
        "benjamini-yekutieli": lambda place: Fraction(size, place) * harmonic,
    }[adjust]
    pvalues = list(map(number, pvalues))
    order = sorted(range(size), key=pvalues.__getitem__)
    scaled = [number(factor(place)) * pvalues[index] for place, index in enumerate(order, 1)]
    if adjust == "holm":  # steps down: no less than any before it
        scaled = list(accumulate(scaled, max))
    else:  # steps up: no more than any after it
        scaled = list(accumulate(reversed(scaled), min))[::-1]
    adjusted = {index: ONE if value >= 1 else value for index, value in zip(order, scaled)}
    return {"values": [adjusted[index] for index in range(size)], "witness": "closed-form"}


def enumerate_contrasts(ranks, m, n):
    """The table of n (the sum of m ranks) - m (the sum of n others)."""
    weights = (n, -m, 0)
    orders = distinct_orders(labels_of((m, n, len(ranks) - m - n)))
    return Counter(sum(weights[label] * r for label, r in zip(order, ranks)) for order in orders)


def count_contrasts(ranks, m, n):
    """The second group's ranks are measured down from the top, so that no gain is negative."""
    top, divisor = max(ranks), math.gcd(m, n)
    gains = [(n // divisor * rank, m // divisor * (top - rank), 0) for rank in ranks]
    table = count_deals(gains, (m, n, len(ranks) - m - n))
    return {divisor * total - m * n * top: count for total, count in table.items()}


@lru_cache(maxsize=64)
def _contrast_law(ranks, m, n):
    if multinomial((m, n, len(ranks) - m - n)) * len(ranks) <= ENUMERATION_LIMIT:
        return tabulated_law(enumerate_contrasts(ranks, m, n), "brute-force")
    return tabulated_law(count_contrasts(ranks, m, n), "counting")


def _dunn_tests(
    groups, *, alternative="two-sided", method="exact", two_sided="double", tie_correction=True, **_
):
    ranks = doubled_midranks([value for group in groups for value in group])
    size, pool = len(ranks), tuple(sorted(ranks))
    tie_term = sum(tied**3 - tied for tied in tie_sizes(ranks)) if tie_correction else 0
    variance = Fraction(size * (size + 1), 12) - Fraction(tie_term, 12 * (size - 1))
    for first, second in combinations(cut_into(ranks, map(len, groups)), 2):
        m, n = len(first), len(second)
        contrast = n * sum(first) - m * sum(second)
        z = over_root(Fraction(contrast, 2 * m * n), variance * Fraction(m + n, m * n))
        if is_exact(method):
            law = _contrast_law(pool, m, n)
            pvalue, witness = exact_pvalue(law, contrast, alternative, two_sided), law.witness
        else:
            pvalue, witness = normal_pvalue(z, 1, alternative), "closed-form"
        yield {"statistic": z, "pvalue": pvalue, "witness": witness}


def pairwise_tests(*groups, test="dunn", adjust="holm", **options):
    if len(groups) < 2 or not all(groups):
        raise ValueError("there must be two groups, and none empty")
    if test == "dunn":
        answers = list(_dunn_tests(groups, **options))
    else:
        answers = [PAIR_TESTS[test](x, y, **options) for x, y in combinations(groups, 2)]
    pvalues = [answer["pvalue"] for answer in answers]
    return {
        "statistics": [answer["statistic"] for answer in answers],
        "pvalues": pvalues,
        "adjusted_pvalues": adjust_pvalues(pvalues, adjust=adjust)["values"],
        "witness": max((answer["witness"] for answer in answers), key=WITNESSES.index),
    }
