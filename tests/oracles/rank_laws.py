"""Null laws of the sign, signed-rank and rank-sum statistics, by enumeration and by counting."""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations, product
from operator import add

from tests.oracles.common import ENUMERATION_LIMIT, HALF, ONE, Law, tabulated_law


def _halved(doubled_counts):
    return {Fraction(value, 2): count for value, count in doubled_counts.items()}


def _table_length(point, top):
    """Enough entries to reach `point`, rounded up so that nearby points share one table."""
    return min(1 << point.bit_length(), top // 2 + 1)


def _symmetric_law(cumulative, top, total, unit):
    """A symmetric law on unit * (0..top); cumulative(length) counts the lowest values."""

    def at_most(point):
        if point < 0:
            return Fraction(0)
        if 2 * point + 1 == top:
            return HALF
        if 2 * point >= top:
            return 1 - at_most(top - point - 1)
        return Fraction(cumulative(_table_length(point, top))[point], total)

    return Law(
        lambda point: at_most(math.floor(point / unit)),
        lambda point: at_most(top - math.ceil(point / unit)),
        top * unit / 2,
        "counting",
    )


@lru_cache(maxsize=64)
def sign_law(size):
    if 2**size <= ENUMERATION_LIMIT:
        return tabulated_law(Counter(map(sum, product((0, 1), repeat=size))), "brute-force")
    row = [1]
    for chosen in range(size):
        row.append(row[-1] * (size - chosen) // (chosen + 1))
    return tabulated_law(dict(enumerate(row)), "counting")


def enumerate_signed_ranks(doubled_ranks):
    patterns = product(*((0, rank) for rank in doubled_ranks))
    return tabulated_law(_halved(Counter(map(sum, patterns))), "brute-force")


def count_signed_ranks(doubled_ranks):
    divisor = math.gcd(*doubled_ranks)
    scores = [rank // divisor for rank in doubled_ranks]

    @lru_cache
    def cumulative(length):
        counts = [1] + [0] * (length - 1)
        for score in scores:
            counts[score:] = list(map(add, counts[score:], counts))
        return list(accumulate(counts))

    return _symmetric_law(cumulative, sum(scores), 2 ** len(scores), Fraction(divisor, 2))


@lru_cache(maxsize=256)
def signed_rank_law(doubled_ranks):
    """The law of T+, given a sorted tuple of doubled ranks."""
    if 2 ** len(doubled_ranks) <= ENUMERATION_LIMIT:
        return enumerate_signed_ranks(doubled_ranks)
    return count_signed_ranks(doubled_ranks)


def untied_signed_rank_law(size):
    return signed_rank_law(tuple(range(2, 2 * size + 1, 2)))


def enumerate_rank_sums(m, ties):
    ranks = [2 * end - size + 1 for size, end in zip(ties, accumulate(ties)) for _ in range(size)]
    n = len(ranks) - m
    if m <= n:
        sums = map(sum, combinations(ranks, m))
    else:
        whole = sum(ranks)
        sums = (whole - sum(others) for others in combinations(ranks, n))
    return tabulated_law(_halved(Counter(total - m * (m + 1) for total in sums)), "brute-force")


def count_untied_rank_sums(m, n):
    """The counts of U are the coefficients of the product of (1 - q^(n+i)) / (1 - q^i)."""

    @lru_cache
    def cumulative(length):
        counts = [1] + [0] * (length - 1)
        for index in range(1, m + 1):
            for power in reversed(range(n + index, length)):
                counts[power] -= counts[power - n - index]
            for power in range(index, length):
                counts[power] += counts[power - index]
        return list(accumulate(counts))

    return _symmetric_law(cumulative, m * n, math.comb(m + n, m), ONE)


def count_tied_rank_sums(m, ties):
    """Deal out the tie groups in order; rows[i][u] counts deals with i in x and 2U = u so far."""
    n = sum(ties) - m
    top = 2 * m * n

    @lru_cache
    def cumulative(groups, length):
        rows, seen = {0: [1]}, 0
        for size in groups:
            following = {}
            for (taken, row), more in product(rows.items(), range(size + 1)):
                others = seen + size - taken - more
                if taken + more > m or others > n:
                    continue
                gain = more * (2 * (seen - taken) + size - more)
                # Every x still to come will beat all the y dealt so far.
                room = length - gain - 2 * (m - taken - more) * others
                if room > 0:
                    ways, part = math.comb(size, more), row[:room]
                    target = following.setdefault(taken + more, [])
                    target.extend([0] * (gain + len(part) - len(target)))
                    for position, count in enumerate(part, gain):
                        target[position] += ways * count
            rows, seen = following, seen + size
        return list(accumulate(rows.get(m, [0])))

    def at_most(groups, point):
        if point < 0:
            return Fraction(0)
        if 2 * point > top:
            return 1 - at_most(groups[::-1], top - point - 1)
        table = cumulative(groups, _table_length(point, top))
        return Fraction(table[min(point, len(table) - 1)], math.comb(m + n, m))

    return Law(
        lambda point: at_most(ties, math.floor(2 * point)),
        lambda point: at_most(ties[::-1], top - math.ceil(2 * point)),
        Fraction(m * n, 2),
        "counting",
    )


@lru_cache(maxsize=256)
def rank_sum_law(m, ties):
    """The law of U for m values out of a pool with these tie group sizes, in order."""
    size = sum(ties)
    if math.comb(size, m) <= ENUMERATION_LIMIT:
        return enumerate_rank_sums(m, ties)
    if len(ties) == size:
        return count_untied_rank_sums(m, size - m)
    return count_tied_rank_sums(m, ties)


def untied_rank_sum_law(m, n):
    return rank_sum_law(m, (1,) * (m + n))
