"""The binomial test and interval, and McNemar's test."""

import math
from collections import Counter
from fractions import Fraction
from itertools import product

from tests.oracles.common import ENUMERATION_LIMIT, HALF, ONE, is_exact, mp, real
from tests.oracles.continuous import _incomplete_beta, normal_quantile
from tests.oracles.intervals import DEFAULT_LEVEL, SIDES
from tests.oracles.normal_forms import Form, answer_for, fields_for, z_of


def whole_counts(values):
    if any(value < 0 or value != int(value) for value in values):
        raise ValueError("a count is a whole number, 0 or more")
    return tuple(map(int, values))


def whole_table(table):
    rows = tuple(map(whole_counts, table))
    if len(set(map(len, rows))) != 1 or not any(map(any, rows)):
        raise ValueError("the table is ragged or empty")
    return rows


def pvalue_of_count(weights, observed, mean, alternative, two_sided):
    """weights() gives each (count, whole weight) afresh, as all may not fit in memory at once."""

    def share(is_extreme):
        total = extreme = 0
        for count, weight in weights():
            total += weight
            if is_extreme(count, weight):
                extreme += weight
        return Fraction(extreme, total)

    if alternative == "less":
        return share(lambda count, _: count <= observed)
    if alternative == "greater":
        return share(lambda count, _: count >= observed)
    if two_sided == "distance":
        return share(lambda count, _: abs(count - mean) >= abs(observed - mean))
    if two_sided == "probability":
        seen = next((weight for count, weight in weights() if count == observed), 0)
        return share(lambda _, weight: weight <= seen)
    if two_sided != "double":
        raise ValueError(f"unknown two-sided rule {two_sided!r}")
    tails = (pvalue_of_count(weights, observed, mean, side, None) for side in ("less", "greater"))
    return min(ONE, 2 * min(tails))


def enumerate_trials(n, p):
    odds, table = (p.denominator - p.numerator, p.numerator), Counter()
    for outcomes in product((0, 1), repeat=n):
        table[sum(outcomes)] += math.prod(odds[outcome] for outcome in outcomes)
    return table


def count_trials(n, p):
    success, failure = p.numerator, p.denominator - p.numerator
    weight = failure**n
    for count in range(n if failure else 0):
        yield count, weight
        weight = weight * ((n - count) * success) // ((count + 1) * failure)
    yield n, success**n


def _binomial_form(k, n, p):
    return Form(Fraction(k), n * p, n * p * (1 - p), HALF)


def _binomial_answer(k, n, p, two_sided, *, alternative="two-sided", method="exact", **options):
    if not is_exact(method):
        form = _binomial_form(k, n, p)
        if form.variance == 0 and k != form.mean:
            raise ZeroDivisionError("an impossible count has no normal form")
        return answer_for(form, alternative=alternative, method=method, **options)
    is_small = n * 2**n <= ENUMERATION_LIMIT
    weights = enumerate_trials(n, p).items if is_small else lambda: count_trials(n, p)
    return {
        "statistic": Fraction(k),
        "pvalue": pvalue_of_count(weights, k, n * p, alternative, two_sided),
        "witness": "brute-force" if is_small else "counting",
    }


def _trials(k, n):
    k, n = whole_counts((k, n))
    if k > n or n == 0:
        raise ValueError("there must be a trial, and no more successes than trials")
    return k, n


def binomial_test(k, n, *, p=HALF, two_sided="probability", **options):
    if not 0 <= p <= 1:
        raise ValueError("p is not a probability")
    return _binomial_answer(*_trials(k, n), Fraction(p), two_sided, **options)


def binomial_fields(k, n, *, p=HALF, **options):
    k, n = _trials(k, n)
    normal = fields_for(_binomial_form(k, n, Fraction(p)), **options)
    return {"n": n, "estimate": Fraction(k, n), **normal}


def _discordant(table):
    (_, b), (c, _) = whole_table(table)
    return b, c


def mcnemar_test(table, *, alternative="two-sided", method="exact", continuity=True, **_):
    b, c = _discordant(table)
    options = {"alternative": alternative, "method": method, "continuity": continuity}
    answer = _binomial_answer(b, b + c, HALF, "double", **options)
    return answer | {"statistic": Fraction((b - c) ** 2, b + c or 1)}


def mcnemar_fields(table, *, continuity=True, **options):
    b, c = _discordant(table)
    corrected = Fraction(max(abs(b - c) - 1, 0) ** 2, b + c or 1)
    return {
        "n": sum(map(sum, whole_table(table))),
        "discordant": (b, c),
        "corrected_statistic": corrected if continuity else None,
        "z": z_of(_binomial_form(b, b + c, HALF), continuity=continuity, **options),
    }


def _clopper_pearson_low(k, n, tail):
    """The p at which P(X >= k) is `tail`. Its logarithm is concave in log p, so Newton is safe."""
    a, b = mp.mpf(k), mp.mpf(n - k + 1)
    p, beta = a / (a + b), mp.beta(a, b)
    while True:
        if p < (a + 1) / (a + b + 2):
            at_least = _incomplete_beta(a, b, p, 1 - p)
        else:
            at_least = 1 - _incomplete_beta(b, a, 1 - p, p)
        step = mp.log(real(tail) / at_least) * at_least * beta / (p**a * (1 - p) ** (b - 1))
        p *= mp.exp(step)
        if abs(step) < 1e-50:
            return p


def _wilson_low(k, n, z):
    """The p at which (k - n p) / sqrt(n p (1 - p)) is z."""
    return (k + z**2 / 2 - z * mp.sqrt(k * (n - k) / n + z**2 / 4)) / (n + z**2)


def binomial_interval(
    k, n, *, level=DEFAULT_LEVEL, alternative="two-sided", method="exact", continuity=True, **_
):
    """The high end for the successes is 1 less the low end for the failures."""
    k, n = _trials(k, n)
    tail = (1 - level) / SIDES[alternative]
    z = None if is_exact(method) else -normal_quantile(tail)

    def low(count):
        if count == 0:
            return Fraction(0)
        if z is None:
            return _clopper_pearson_low(count, n, tail)
        return _wilson_low(real(count - HALF * continuity), n, z)

    with mp.workdps(100):
        return {
            "estimate": Fraction(k, n),
            "low": Fraction(0) if alternative == "less" else low(k),
            "high": ONE if alternative == "greater" else 1 - low(n - k),
            "achieved_level": level,
            "witness": "closed-form",
        }


def binomial_interval_fields(k, n, **_):
    return {"n": int(n)}
