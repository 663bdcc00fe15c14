"""Confidence intervals for a location or a shift."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from fractions import Fraction
from functools import partial
from itertools import accumulate, combinations, pairwise, product

from tests.oracles import location, rank_laws
from tests.oracles.common import HALF, ONE, is_exact, is_infinite, mp, real, shifted, subtract
from tests.oracles.continuous import normal_quantile, normal_upper, student_quantile

DEFAULT_LEVEL = Fraction(95, 100)
SIDES = {"two-sided": 2, "less": 1, "greater": 1}


def _result(estimate, low, high, level, witness, alternative):
    return {
        "estimate": estimate,
        "low": -math.inf if alternative == "less" else low,
        "high": math.inf if alternative == "greater" else high,
        "achieved_level": level,
        "witness": witness,
    }


def _invert(test, values, level, alternative):
    """Run the one-sided tests inside every gap; gap i lies between edges i and i + 1."""
    finite = [value for value in values if not is_infinite(value)]
    edges = [-math.inf, *finite, math.inf]
    middles = [location.midpoint(*pair) for pair in pairwise(finite)]
    trials = [finite[0] - 1, *middles, finite[-1] + 1] if finite else [0]
    tails, witness = {}, None
    for side in ("greater", "less"):
        tails[side] = [ONE] * len(trials)
        if alternative in (side, "two-sided"):
            results = [test(mu=mu, alternative=side) for mu in trials]
            tails[side], witness = [result["pvalue"] for result in results], results[0]["witness"]
    threshold = (1 - level) / SIDES[alternative]
    not_too_low = {gap for gap, tail in enumerate(tails["greater"]) if tail > threshold}
    not_too_high = {gap for gap, tail in enumerate(tails["less"]) if tail > threshold}
    accepted = not_too_low & not_too_high
    # With no gap accepted, what remains is the point where the two rejections meet.
    first = min(accepted or not_too_low, default=len(trials))
    last = max(accepted or not_too_high, default=-1)
    achieved = ONE
    if first > 0:
        achieved -= tails["greater"][first - 1]
    if last + 1 < len(trials):
        achieved -= tails["less"][last + 1]
    return edges[first], edges[last + 1], achieved, witness


def _blend(outer, inner, weight):
    if is_infinite(outer) or is_infinite(inner):
        return outer if is_infinite(outer) else inner
    if isinstance(weight, Fraction):
        return outer + weight * (inner - outer)
    return real(outer) + weight * real(inner - outer)


def _order_interval(
    counts,
    untied_law,
    variance,
    test,
    interpolates,
    /,
    *,
    level=DEFAULT_LEVEL,
    alternative="two-sided",
    method="exact",
    rule="conservative",
    k=None,
    **_,
):
    """An interval between order statistics of the multiset `counts`."""
    values = sorted(counts)
    ends = list(accumulate(counts[value] for value in values))
    size, sides = ends[-1], SIDES[alternative]
    choices = range(size if sides == 1 else (size + 1) // 2)

    def interval(dropped):
        return tuple(values[bisect_right(ends, index)] for index in (dropped, size - 1 - dropped))

    estimate = location.midpoint(*interval((size - 1) // 2))
    if k is None and rule == "conditional":
        return _result(estimate, *_invert(test, values, level, alternative), alternative)

    law = untied_law() if is_exact(method) else None
    witness = law.witness if law else "closed-form"
    asked = level if law else real(level)

    def level_of(dropped):
        if law:
            return 1 - sides * law.at_most(dropped)
        distance = real(HALF * size - dropped - HALF) / mp.sqrt(real(variance))
        return 1 - sides * normal_upper(distance)

    if k is not None:
        if int(k) not in choices:
            raise ValueError("k leaves no interval")
        return _result(estimate, *interval(int(k)), level_of(int(k)), witness, alternative)
    if rule not in ("conservative", "nearest") and not (interpolates and rule == "interpolated"):
        raise ValueError(f"the rule {rule!r} does not apply")

    k = bisect_left(choices, True, key=lambda dropped: level_of(dropped) < asked) - 1
    if rule == "nearest":
        rounding = 0 if law else 1e-55  # a tie keeps the higher level
        if k < 0 or (k + 1 in choices and asked - level_of(k + 1) + rounding < level_of(k) - asked):
            k += 1
    if k < 0:
        return _result(estimate, -math.inf, math.inf, ONE, witness, alternative)
    if rule != "interpolated" or k + 1 not in choices:  # no narrower one to move toward
        return _result(estimate, *interval(k), level_of(k), witness, alternative)

    # Hettmansperger and Sheather (1986)
    share = (level_of(k) - asked) / (level_of(k) - level_of(k + 1))
    weight = (size - k - 1) * share / (k + 1 + (size - 2 * (k + 1)) * share)
    bounds = interval(k)
    if weight:
        bounds = [_blend(outer, inner, weight) for outer, inner in zip(bounds, interval(k + 1))]
    return _result(estimate, *bounds, level, witness, alternative)


def sign_interval(x, y=None, *, differences="exact", **options):
    values = shifted(x, y, 0, differences)
    law = partial(rank_laws.sign_law, len(values))
    test = partial(location.sign_test, values)
    return _order_interval(Counter(values), law, Fraction(len(values), 4), test, True, **options)


def signed_rank_interval(x, y=None, *, differences="exact", **options):
    values = shifted(x, y, 0, differences)
    n, distinct = len(values), Counter(values).items()
    averages = Counter({value: count * (count + 1) // 2 for value, count in distinct})
    for (first, first_count), (second, second_count) in combinations(distinct, 2):
        averages[location.midpoint(first, second)] += first_count * second_count
    law = partial(rank_laws.untied_signed_rank_law, n)
    variance = Fraction(n * (n + 1) * (2 * n + 1), 24)
    test = partial(location.signed_rank_test, values)
    return _order_interval(averages, law, variance, test, False, **options)


def rank_sum_interval(x, y, **options):
    m, n = len(x), len(y)
    shifts = Counter()
    for (first, x_count), (second, y_count) in product(Counter(x).items(), Counter(y).items()):
        shifts[subtract(first, second)] += x_count * y_count
    law = partial(rank_laws.untied_rank_sum_law, m, n)
    test = partial(location.rank_sum_test, x, y)
    return _order_interval(shifts, law, Fraction(m * n * (m + n + 1), 12), test, False, **options)


def _mean_interval(summary, level, alternative, student):
    estimate, variance, df = summary
    low = high = estimate
    if variance:
        probability = 1 - (1 - level) / SIDES[alternative]
        quantile = student_quantile(probability, df) if student else normal_quantile(probability)
        margin = quantile * mp.sqrt(real(variance))
        low, high = real(estimate) - margin, real(estimate) + margin
    return _result(estimate, low, high, level, "closed-form", alternative)


def t_interval(x, y=None, *, level=DEFAULT_LEVEL, alternative="two-sided", **_):
    return _mean_interval(location.one_sample_summary(x, y), level, alternative, student=True)


def z_interval(x, y=None, *, level=DEFAULT_LEVEL, alternative="two-sided", **_):
    return _mean_interval(location.one_sample_summary(x, y), level, alternative, student=False)


def two_sample_t_interval(x, y, *, pooled=True, level=DEFAULT_LEVEL, alternative="two-sided", **_):
    summary = location.two_sample_summary(x, y, pooled)
    return _mean_interval(summary, level, alternative, student=True)


def two_sample_z_interval(x, y, *, level=DEFAULT_LEVEL, alternative="two-sided", **_):
    summary = location.two_sample_summary(x, y, False)
    return _mean_interval(summary, level, alternative, student=False)
