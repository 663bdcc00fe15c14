"""Exact null laws of the goodness-of-fit statistics."""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations, pairwise

from tests.oracles.common import ENUMERATION_LIMIT


def _evaluate(coefficients, point):
    value = 0
    for coefficient in reversed(coefficients):
        value = value * point + coefficient
    return value


@lru_cache(maxsize=256)
def kolmogorov_tail(size, distance, two_sided):
    """P(D >= distance), or P(D+ >= distance), by integrating the order statistics' density.

    After step k, the polynomial of a cell is k! times the volume of u1 < ... < uk < t with every
    u inside its band. The unit interval is stretched so that all the coefficients are integers.
    """
    length = size * distance.denominator
    step, margin = distance.denominator, size * distance.numerator
    bands = [
        (
            max(0, (index + 1) * step - margin),
            min(length, index * step + margin) if two_sided else length,
        )
        for index in range(size)
    ]
    cells = list(pairwise(sorted({0, length}.union(*bands))))
    pieces = [[1] for _ in cells]
    for k, (low, high) in enumerate(bands, 1):
        volume = 0
        for index, (start, end) in enumerate(cells):
            piece = [volume]
            if low <= start and end <= high:
                piece = [0, *(k * term // power for power, term in enumerate(pieces[index], 1))]
                piece[0] = volume - _evaluate(piece, start)
                volume = _evaluate(piece, end)
            pieces[index] = piece
    return 1 - Fraction(volume, length**size)


def one_sided_tail(size, distance):
    """P(D+ >= distance) at any size, by the sum of Birnbaum and Tingey (1951)."""
    whole, margin = size * distance.denominator, size * distance.numerator
    reached = range(margin + distance.denominator, whole + 1, distance.denominator)
    total = (whole - margin) ** size + margin * sum(
        math.comb(size, j) * part ** (j - 1) * (whole - part) ** (size - j)
        for j, part in enumerate(reached, 1)
    )
    return Fraction(total, whole**size)


# A two-sample statistic is a fold over the tie groups. At the end of each, fold(total, gap, size)
# gets gap = mn (Fm - Gn) and the size of the group.
FOLDS = {
    "greater": lambda total, gap, size: max(total, gap),
    "less": lambda total, gap, size: max(total, -gap),
    "two-sided": lambda total, gap, size: max(total, abs(gap)),
    "squares": lambda total, gap, size: total + size * gap**2,
}


def fold_split(kind, in_first, ties):
    """The statistic of one split; in_first marks the sorted pooled values that belong to x."""
    fold, taken, total = FOLDS[kind], [0, *accumulate(in_first)], 0
    for size, end in zip(ties, accumulate(ties)):
        total = fold(total, taken[end] * len(in_first) - end * taken[-1], size)
    return total


@lru_cache(maxsize=32)
def _all_splits(kind, m, ties):
    positions = range(sum(ties))
    splits = map(set, combinations(positions, m))
    return Counter(fold_split(kind, [i in chosen for i in positions], ties) for chosen in splits)


def enumerate_smaller_splits(kind, m, ties, observed):
    return sum(count for value, count in _all_splits(kind, m, ties).items() if value < observed)


@lru_cache(maxsize=256)
def count_smaller_splits(kind, m, ties, observed):
    """Walk the lattice by tie groups, dropping the paths that reach the observed value."""
    fold, pooled = FOLDS[kind], sum(ties)
    states = {(0, 0): 1}
    for size, end in zip(ties, accumulate(ties)):
        following = Counter()
        for (before, total), ways in states.items():
            for taken in range(max(before, end - pooled + m), min(before + size, m) + 1):
                value = fold(total, taken * pooled - end * m, size)
                if value < observed:
                    kept = value if kind == "squares" else 0  # a maximum needs no memory
                    following[taken, kept] += ways * math.comb(size, taken - before)
        states = following
    return sum(states.values())


def two_sample_tail(kind, m, ties, observed):
    """P(statistic >= observed), and its witness."""
    if observed == 0:
        return Fraction(1), "closed-form"
    splits = math.comb(sum(ties), m)
    if splits <= ENUMERATION_LIMIT and splits * sum(ties) <= 25 * ENUMERATION_LIMIT:
        smaller, witness = enumerate_smaller_splits(kind, m, ties, observed), "brute-force"
    else:
        smaller, witness = count_smaller_splits(kind, m, ties, observed), "counting"
    return 1 - Fraction(smaller, splits), witness


# The multinomial tables map sum(cost * count^2) to its probability times sum(weights)^size.
def enumerate_multinomial(size, weights, costs):
    table, slots = Counter(), size + len(weights) - 1
    for bars in combinations(range(slots), len(weights) - 1):
        counts = [right - left - 1 for left, right in pairwise((-1, *bars, slots))]
        ways = math.prod(map(math.comb, accumulate(counts), counts))
        value = sum(cost * count**2 for cost, count in zip(costs, counts))
        table[value] += ways * math.prod(map(pow, weights, counts))
    return table


def count_multinomial(size, weights, costs):
    states = {(size, 0): 1}
    for cell, (weight, cost) in enumerate(zip(weights, costs), 1):
        following = Counter()
        for (left, value), mass in states.items():
            for count in range(left + 1) if cell < len(weights) else [left]:
                ways = math.comb(left, count) * weight**count
                following[left - count, value + cost * count**2] += mass * ways
        states = following
    return {value: mass for (_, value), mass in states.items()}


@lru_cache(maxsize=32)
def multinomial_table(size, weights, costs):
    if math.comb(size + len(weights) - 1, size) <= ENUMERATION_LIMIT:
        return enumerate_multinomial(size, weights, costs), "brute-force"
    return count_multinomial(size, weights, costs), "counting"
