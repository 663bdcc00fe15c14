"""Brunner and Munzel's test. A placement is how many of the other sample are below a value.

Placements are doubled, so that a tie counts 1. A summary is the sum of x's placements, the sum of
their squares, and the sum of the squares of y's.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

from tests.oracles.arrangements import labels_of
from tests.oracles.common import (
    ENUMERATION_LIMIT,
    doubled_midranks,
    exact_pvalue,
    is_exact,
    over_root,
    sign,
    tabulated_law,
    tie_sizes,
)
from tests.oracles.continuous import normal_pvalue, student_pvalue


def _summary(x, y):
    """x and y are sorted."""
    of_x = [bisect_left(y, value) + bisect_right(y, value) for value in x]
    of_y = [bisect_left(x, value) + bisect_right(x, value) for value in y]
    return sum(of_x), sum(each**2 for each in of_x), sum(each**2 for each in of_y)


def _parts(summary, m, n):
    """U - mn / 2, m Sx^2 and n Sy^2."""
    total, x_squares, y_squares = summary
    return (
        Fraction(total - m * n, 2),
        Fraction(m * x_squares - total**2, 4 * (m - 1)),
        Fraction(n * y_squares - (2 * m * n - total) ** 2, 4 * (n - 1)),
    )


def _signed_square(summary, m, n):
    """W |W|, which is rational and rises with W."""
    deviation, first, second = _parts(summary, m, n)
    if first + second == 0:
        return sign(deviation) * math.inf
    return deviation * abs(deviation) / (first + second)


def enumerate_placements(m, ties):
    """The subsets in order are the complements of the other subsets in reverse order."""
    pooled = labels_of(ties)
    others = reversed(list(combinations(pooled, len(pooled) - m)))
    return Counter(map(_summary, combinations(pooled, m), others))


def count_placements(m, ties):
    """Deal the tie groups in order. A state is the size of x so far, and the summary."""
    n, states, seen = sum(ties) - m, {(0, 0, 0, 0): 1}, 0
    for tied in ties:
        following, row = defaultdict(int), [math.comb(tied, i) for i in range(tied + 1)]
        for (held, total, x_squares, y_squares), ways in states.items():
            for taken in range(max(0, seen + tied - held - n), min(tied, m - held) + 1):
                of_x, of_y = 2 * (seen - held) + tied - taken, 2 * held + taken
                squares = x_squares + taken * of_x**2, y_squares + (tied - taken) * of_y**2
                following[held + taken, total + taken * of_x, *squares] += ways * row[taken]
        states, seen = following, seen + tied
    return {state[1:]: ways for state, ways in states.items()}


@lru_cache(maxsize=32)
def _law(m, ties):
    size, counts = sum(ties), Counter()
    is_small = math.comb(size, m) * size <= ENUMERATION_LIMIT
    for summary, ways in (enumerate_placements if is_small else count_placements)(m, ties).items():
        counts[_signed_square(summary, m, size - m)] += ways
    return tabulated_law(counts, "brute-force" if is_small else "counting", mean=0)


def _observed(x, y):
    if min(len(x), len(y)) < 2:
        raise ValueError("each sample needs two values")
    ranks = doubled_midranks([*x, *y])
    return _summary(sorted(ranks[: len(x)]), sorted(ranks[len(x) :]))


def _satterthwaite(first, second, m, n):
    return (first + second) ** 2 / (first**2 / (m - 1) + second**2 / (n - 1))


def brunner_munzel_test(
    x, y, *, alternative="two-sided", method="exact", two_sided="double", approximation="t", **_
):
    m, n, summary = len(x), len(y), _observed(x, y)
    deviation, first, second = _parts(summary, m, n)
    statistic, witness = over_root(deviation, first + second), "closed-form"
    if is_exact(method):
        law = _law(m, tie_sizes([*x, *y]))
        pvalue = exact_pvalue(law, _signed_square(summary, m, n), alternative, two_sided)
        witness = law.witness
    elif first + second == 0:
        raise ZeroDivisionError("the samples do not overlap")
    elif {"normal": True, "t": False}[approximation]:
        pvalue = normal_pvalue(statistic, 1, alternative)
    else:
        pvalue = student_pvalue(statistic, _satterthwaite(first, second, m, n), alternative)
    return {"statistic": statistic, "pvalue": pvalue, "witness": witness}


def brunner_munzel_fields(x, y, **_):
    m, n, summary = len(x), len(y), _observed(x, y)
    _, first, second = _parts(summary, m, n)
    return {
        "n": m + n,
        "sizes": (m, n),
        "df": _satterthwaite(first, second, m, n) if first + second else None,
        "effect_size": Fraction(summary[0], 2 * m * n),
    }
