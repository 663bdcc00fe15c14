"""Tests of trend, and the Theil-Sen slope. All rest on Kendall's S between an index and values."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from fractions import Fraction
from functools import cache, lru_cache, partial
from itertools import accumulate, combinations
from operator import sub

from tests.oracles.arrangements import (
    distinct_orders,
    labels_of,
    multinomial,
    shares_of,
    slot_bits,
    unpacked,
)
from tests.oracles.association import concordance, concordance_variance
from tests.oracles.common import (
    ENUMERATION_LIMIT,
    HALF,
    ONE,
    as_integers,
    doubled_midranks,
    is_exact,
    mp,
    over_root,
    real,
    sign,
    tabulated_law,
    tie_sizes,
)
from tests.oracles.continuous import normal_upper
from tests.oracles.intervals import DEFAULT_LEVEL, SIDES
from tests.oracles.normal_forms import Form, answer_for, fields_for, z_of

SLOPES_LISTED = 5_000


def _pairs_apart(sizes):
    return math.comb(sum(sizes), 2) - sum(math.comb(size, 2) for size in sizes)


def enumerate_trends(sizes, ties):
    """The table of S, over every way to give group labels to the sorted values."""
    values = labels_of(ties)
    pairs = [(i, j) for i, j in combinations(range(len(values)), 2) if values[i] < values[j]]
    orders = distinct_orders(labels_of(sizes))
    return Counter(sum(sign(order[j] - order[i]) for i, j in pairs) for order in orders)


def count_untied_trends(sizes):
    """Inversions are counted by the q-multinomial: a factor (1 - q^n) / (1 - q^i) for each item."""
    first, *others = sorted(sizes, reverse=True)
    counts, seen = [1], first
    for size in others:
        for i in range(1, size + 1):
            counts = list(map(sub, counts + [0] * seen, [0] * (seen + i) + counts))
            for start in range(i):
                counts[start::i] = accumulate(counts[start::i])
        seen += size
    pairs = _pairs_apart(sizes)
    return {pairs - 2 * inversions: count for inversions, count in enumerate(counts)}


def count_tied_trends(sizes, ties):
    """Deal the tie groups, smallest value first. A state is the room left in each group."""
    bits, states = slot_bits(multinomial(sizes)), {tuple(sizes): 1}
    for tied in ties:
        following = defaultdict(int)
        for rooms, packed in states.items():
            for taken in shares_of(tied, rooms):
                gain = earlier = 0  # 2 for each smaller value in an earlier group, 1 for a tied one
                for size, room, count in zip(sizes, rooms, taken):
                    gain += count * earlier
                    earlier += 2 * (size - room) + count
                left = tuple(map(sub, rooms, taken))
                following[left] += packed * multinomial(taken) << bits * gain
        states = following
    (packed,) = states.values()
    pairs = _pairs_apart(sizes)
    return {doubled - pairs: count for doubled, count in unpacked(packed, bits).items()}


@lru_cache(maxsize=32)
def trend_law(sizes, ties):
    """The law of S, which treats the two variables alike. The one with fewer states is dealt to."""
    sizes, ties = sorted((sizes, ties), key=lambda each: math.prod(size + 1 for size in each))
    if multinomial(sizes) * _pairs_apart(ties) <= ENUMERATION_LIMIT:
        return tabulated_law(enumerate_trends(sizes, ties), "brute-force")
    if max(ties) == 1:
        return tabulated_law(count_untied_trends(sizes), "counting")
    return tabulated_law(count_tied_trends(sizes, ties), "counting")


def _kendall_form(sizes, values, tie_correction):
    ranks = doubled_midranks(values)
    score, ties = concordance(list(Counter(zip(labels_of(sizes), ranks)).items())), tie_sizes(ranks)
    variance = concordance_variance(len(ranks), sizes, ties if tie_correction else ())
    return Form(Fraction(score), 0, variance, 1, partial(trend_law, sizes, ties))


def _jonckheere(groups, tie_correction):
    """The form of S, and the number of pairs. J = (pairs + S) / 2."""
    if len(groups) < 2 or not all(groups):
        raise ValueError("there must be two groups, and none empty")
    sizes, pooled = tuple(map(len, groups)), [value for group in groups for value in group]
    return _kendall_form(sizes, pooled, tie_correction), _pairs_apart(sizes)


def jonckheere_test(*groups, tie_correction=True, **options):
    form, pairs = _jonckheere(groups, tie_correction)
    return answer_for(form, **options) | {"statistic": (pairs + form.statistic) / 2}


def jonckheere_fields(*groups, tie_correction=True, **options):
    form, pairs = _jonckheere(groups, tie_correction)
    form = Form((pairs + form.statistic) / 2, HALF * pairs, form.variance / 4, HALF)
    return {
        "n": sum(map(len, groups)),
        "sizes": tuple(map(len, groups)),
        "effect_size": form.statistic / pairs,
        **fields_for(form, **options),
    }


def mann_kendall_test(x, *, tie_correction=True, **options):
    if len(x) < 2:
        raise ValueError("there must be two values")
    return answer_for(_kendall_form((1,) * len(x), x, tie_correction), **options)


def mann_kendall_fields(x, *, tie_correction=True, **options):
    form = _kendall_form((1,) * len(x), x, tie_correction)
    pairs, untied = math.comb(len(x), 2), _pairs_apart(tie_sizes(x))
    return {
        "n": len(x),
        "tau_a": form.statistic / pairs,
        "tau_b": over_root(form.statistic, pairs * untied) if untied else None,
        "null_variance": form.variance,
        "z": z_of(form, **options),
    }


def listed_slopes(points):
    """The function from an index to that slope in order, from a list of all the slopes."""
    pairs = combinations(points, 2)
    return sorted(Fraction(v - y, u - x) for (x, y), (u, v) in pairs if u != x).__getitem__


def searched_slopes(points):
    """The same by bisection, for sorted points with whole coordinates.

    A pair's slope is below t if y - t x falls. Two slopes differ by at least 1 / run^2.
    """
    run = points[-1][0] - points[0][0]
    rise, grid = max(y for _, y in points) - min(y for _, y in points), 4 * run**2

    @cache
    def slopes_below(step):
        seen, falls = [], 0
        for x, y in points:
            residual = y * grid - step * x
            place = bisect_right(seen, residual)
            falls += len(seen) - place
            seen.insert(place, residual)
        return falls

    def slope(index):
        low, high = -rise * grid, rise * grid + 1
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if slopes_below(middle) <= index else (low, middle)
        return Fraction(low, grid).limit_denominator(run)

    return slope


@lru_cache(maxsize=8)
def _slopes(x, y):
    """The median slope, and the function from an index to that slope in order."""
    size = _pairs_apart(tie_sizes(x))
    if size == 0:
        raise ZeroDivisionError("no two x differ")
    (x, x_scale), (y, y_scale) = as_integers(x), as_integers(y)
    points = sorted(zip(x, y, strict=True))
    whole = listed_slopes(points) if len(x) ** 2 <= 2 * SLOPES_LISTED else searched_slopes(points)

    def slope(index):
        return whole(index) * x_scale / y_scale

    return (slope((size - 1) // 2) + slope(size // 2)) / 2, slope


def theil_sen_interval(
    x,
    y,
    *,
    level=DEFAULT_LEVEL,
    alternative="two-sided",
    method="exact",
    rule="conservative",
    k=None,
    **_,
):
    estimate, slope = _slopes(tuple(x), tuple(y))
    ties, sides = tie_sizes(x), SIDES[alternative]
    size, spread = _pairs_apart(ties), mp.sqrt(real(concordance_variance(len(x), ties, ())))
    law = trend_law(ties, (1,) * len(x)) if is_exact(method) else None
    choices, asked = range(size if sides == 1 else (size + 1) // 2), level if law else real(level)

    def level_of(dropped):
        """With that many slopes below the true one, S is size - 2 dropped."""
        score = size - 2 * dropped
        return 1 - sides * (law.at_least(score) if law else normal_upper((score - 1) / spread))

    if k is None:
        k = bisect_left(choices, True, key=lambda dropped: level_of(dropped) < asked) - 1
        if {"conservative": False, "nearest": True}[rule] and k + 1 in choices:
            rounding = 0 if law else 1e-55  # a tie keeps the higher level
            k += k < 0 or asked - level_of(k + 1) + rounding < level_of(k) - asked
    elif (k := int(k)) not in choices:
        raise ValueError("k leaves no interval")
    return {
        "estimate": estimate,
        "low": -math.inf if k < 0 or alternative == "less" else slope(k),
        "high": math.inf if k < 0 or alternative == "greater" else slope(size - 1 - k),
        "achieved_level": ONE if k < 0 else level_of(k),
        "witness": law.witness if law else "closed-form",
    }


def theil_sen_fields(x, y, **_):
    estimate, n = _slopes(tuple(x), tuple(y))[0], len(x)
    residuals = sorted(v - estimate * u for u, v in zip(x, y))
    return {"n": n, "intercept": (residuals[(n - 1) // 2] + residuals[n // 2]) / 2}
