"""The cubic smoothing spline (Henderson 2020, (1.18))."""

import bisect
import functools
import math
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import Any

from distfree.errors import InputError, UndefinedError
from distfree.laws import budget
from distfree.numbers.approx import Approx, Number
from distfree.numbers.decimals import context, to_decimal
from distfree.numbers.exact import Scalar, to_exact
from distfree.numbers.reading import Data, read_columns
from distfree.numbers.sample import Sample, largest
from distfree.options import NanPolicy
from distfree.smoothing.curve import Curve
from distfree.smoothing.reinsch import Knots, System

CRITERIA = ("cross-validation", "generalized-cross-validation")
# The fit is rational while the knots times the bits of their range (in whole steps) are this few.
RATIONAL_BITS = 5000


def _knots(x: Sample, y: Sample) -> Knots:
    groups = defaultdict(list)
    for key, value in zip(x.keys.tolist(), y.keys.tolist()):
        groups[key].append(value)
    keys = sorted(groups)
    values = [groups[key] for key in keys]
    return Knots(
        [Fraction(key, x.denominator) for key in keys],
        [len(each) for each in values],
        [Fraction(sum(each), len(each) * y.denominator) for each in values],
        [
            Fraction(
                len(each) * sum(v * v for v in each) - sum(each) ** 2, len(each) * y.denominator**2
            )
            for each in values
        ],
    )


def _in_decimals(knots: Knots, digits: int) -> System:
    """The system, measured from the first knot. Call within a context of `digits` digits."""
    x, squares = [at - knots.x[0] for at in knots.x], knots.squares
    columns = ([to_decimal(value, digits) for value in each] for each in (x, knots.means, squares))
    return System(Knots(next(columns), knots.counts, *columns))


def _digits(knots: Knots) -> int:
    """Enough for the system's condition, which grows as the range over the least gap, cubed."""
    ratio = (knots.x[-1] - knots.x[0]) / min(b - a for a, b in zip(knots.x, knots.x[1:]))
    return 30 + 3 * math.ceil(math.log10(int(ratio) * len(knots.x)))


def _best_penalty(knots: Knots, criterion: int) -> tuple[Fraction, Approx]:
    """Scan from near interpolation to near a line, then refine; three digits are kept."""
    n, digits = sum(knots.counts), _digits(knots)
    with localcontext(context(digits)):
        system = _in_decimals(knots, digits)
        highest = 10 * n * to_decimal(knots.x[-1] - knots.x[0]) ** 3

        def penalty(exponent: float) -> Decimal:
            return context(3).multiply(highest, Decimal.from_float(10**-exponent))

        score = functools.cache(lambda exponent: system.scores(penalty(exponent))[criterion])
        step = 0.5 if len(knots.x) <= 1000 else 2.0
        steps = math.ceil((5 + 4 * math.log10(len(knots.x))) / step)
        best = min((step * place for place in range(steps + 1)), key=score)
        while step > 0.02:
            step /= 2
            best = min((best, best - step, best + step), key=score)
        return Fraction(penalty(best)), Approx.of(score(best), score(best) / 10**20, proved=False)


def _fit(knots: Knots, penalty: Fraction, rational: bool) -> Sequence[list[Any]]:
    """In decimals the error is estimated by solving twice, at two precisions."""
    if rational:
        return System(knots).fit(penalty)
    runs = []
    for digits in (_digits(knots), _digits(knots) + 15):
        with localcontext(context(digits)):
            runs.append(_in_decimals(knots, digits).fit(to_decimal(penalty, digits)))
    return [
        [
            Approx.of(fine, context(5).subtract(fine, rough), proved=False)
            for rough, fine in zip(*pair)
        ]
        for pair in zip(*runs)
    ]


def _evaluate(
    x: Sequence[Fraction], values: Sequence[Number], curvatures: Sequence[Number], point: Fraction
) -> Number:
    """A cubic between knots, and a straight line beyond the ends."""
    i = min(max(bisect.bisect_right(x, point) - 1, 0), len(x) - 2)
    gap, after, before = x[i + 1] - x[i], point - x[i], x[i + 1] - point
    chord = (after * values[i + 1] + before * values[i]) / gap
    if after < 0 or before < 0:
        return (
            chord - gap * (after * curvatures[i + 1] if after < 0 else before * curvatures[i]) / 6
        )
    bend = (gap + after) * curvatures[i + 1] + (gap + before) * curvatures[i]
    return chord - after * before * bend / (6 * gap)


def smoothing_spline(
    x: Data, y: Data, *, penalty: Scalar = "cross-validation", nan_policy: NanPolicy = "raise"
) -> Curve:
    """The f that minimises sum (y - f(x))^2 + penalty * integral of f''^2. x may repeat.

    `penalty` is a number, "cross-validation" (leave one out) or "generalized-cross-validation".
    Linear time. Rational to about 350 distinct short decimals, or 80 full doubles; then Approx.

    >>> smoothing_spline([0, 1, 2], [0, 3, 0], penalty=1)(1)
    Fraction(6, 5)
    """
    samples, omitted = read_columns({"x": x, "y": y}, nan_policy)
    budget.require(
        5e4 * len(samples[0]), f"a spline of {len(samples[0]):,} points", "kernel_smoother"
    )
    first, second = (sample.finite("a spline").as_integers() for sample in samples)
    knots, details = _knots(first, second), dict[str, Number]()
    if len(knots.x) < 2:
        raise UndefinedError("x is constant, so no curve can be fitted")
    rule = penalty if isinstance(penalty, str) and penalty[:1].isalpha() else "given"
    if rule in CRITERIA:
        if len(knots.x) < 3:
            raise InputError("cross-validation needs at least 3 distinct x; give the penalty")
        weight, details["score"] = _best_penalty(knots, CRITERIA.index(rule))
    elif rule != "given" or (weight := to_exact(penalty, "penalty")) < 0:
        raise InputError(f"penalty must be a number from 0 up or one of {CRITERIA}: {penalty!r}")
    bits = largest(first.keys - first.keys.min()).bit_length()
    values, curvatures = _fit(knots, weight, len(knots.x) * bits <= RATIONAL_BITS)
    return Curve(
        title="Cubic smoothing spline",
        function=functools.partial(_evaluate, knots.x, values, curvatures),
        method="exact",
        n=len(first),
        omitted=omitted,
        conventions={"penalty_rule": rule},
        details={"penalty": weight, "knots": len(knots.x), **details},
    )
