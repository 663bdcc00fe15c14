"""The cubic smoothing spline (Henderson 2020, (1.18))."""

import bisect
import functools
import math
from collections import defaultdict
from collections.abc import Sequence
from decimal import ROUND_UP, Decimal, localcontext
from fractions import Fraction
from typing import Any

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import PAIRS
from distfree.catalog.procedure import procedure
from distfree.errors import InputError, UndefinedError
from distfree.laws import budget
from distfree.numbers.approx import Approx, Number
from distfree.numbers.decimals import context, to_decimal
from distfree.numbers.exact import Scalar, to_exact
from distfree.numbers.reading import Data, read_columns
from distfree.numbers.sample import Sample
from distfree.options import NanPolicy
from distfree.results import Detail, Used, result_class
from distfree.smoothing.curve import Curve
from distfree.smoothing.reinsch import Knots, System

CRITERIA = ("cross-validation", "generalized-cross-validation")
# The fit is rational while the knots times the bits of their range (in whole steps) are this few.
RATIONAL_BITS = 5000
_RATIONAL_PENALTY_BITS = 25_000  # and the knots times the bits of the penalty, in those steps
_WORK_PER_POINT = 5e4  # at up to _PLAIN_DIGITS; past them it grows as their square
_PLAIN_DIGITS = 150
_REFINING_SCORES = 14
_CHECK_DIGITS = 15  # a second solution has this many more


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
    x = [to_decimal(at - knots.x[0], digits) for at in knots.x]
    means = [to_decimal(mean - knots.means[0], digits) for mean in knots.means]
    squares = [to_decimal(each, digits) for each in knots.squares]
    return System(Knots(x, knots.counts, means, squares))


def _range_in_gaps(knots: Knots) -> int:
    """How many times the least gap between knots goes into their range."""
    return int((knots.x[-1] - knots.x[0]) / min(b - a for a, b in zip(knots.x, knots.x[1:])))


def _digits(knots: Knots, solutions: int) -> int:
    """Enough for the system's condition, which grows as the range over the least gap, cubed.

    Knots so uneven that this many solutions would be too dear are refused.
    """
    digits = 30 + 3 * math.ceil(math.log10(_range_in_gaps(knots) * len(knots.x)))
    if digits > _PLAIN_DIGITS:
        work = _WORK_PER_POINT * len(knots.x) * solutions * (digits / _PLAIN_DIGITS) ** 2
        budget.require(work, f"a spline whose knots need {digits:,} digits", "kernel_smoother")
    return digits


def _is_rational(knots: Knots, steps_per_unit: int, penalty: Fraction) -> bool:
    range_bits = int((knots.x[-1] - knots.x[0]) * steps_per_unit).bit_length()
    penalty_bits = max((penalty * steps_per_unit**3).as_integer_ratio()).bit_length()
    count = len(knots.x)
    return count * range_bits <= RATIONAL_BITS and count * penalty_bits <= _RATIONAL_PENALTY_BITS


def _best_penalty(knots: Knots, criterion: int) -> tuple[Fraction, Approx]:
    """Scan from near a line to near interpolation, then refine; three digits are kept.

    A penalty smooths over about its cube root, so the scan runs from 10 n range^3 down to
    10^-4 gap^3, for the least gap.
    """
    n = sum(knots.counts)
    decades = 5 + math.log10(n * (_range_in_gaps(knots) + 1) ** 3)
    step = 0.5 if len(knots.x) <= 1000 else 2.0
    steps = math.ceil(decades / step)
    digits = _digits(knots, solutions=steps + _REFINING_SCORES)
    with localcontext(context(digits)):
        system = _in_decimals(knots, digits)
        highest = 10 * n * to_decimal(knots.x[-1] - knots.x[0]) ** 3

        def penalty(exponent: float) -> Decimal:
            return context(3).multiply(highest, Decimal.from_float(10**-exponent))

        score = functools.cache(lambda exponent: system.scores(penalty(exponent))[criterion])
        best = min((step * place for place in range(steps + 1)), key=score)
        while step > 0.02:
            step /= 2
            best = min((best, best - step, best + step), key=score)
        rough = score(best)
    with localcontext(context(digits + _CHECK_DIGITS)):
        fine = _in_decimals(knots, digits + _CHECK_DIGITS).scores(penalty(best))[criterion]
    return Fraction(penalty(best)), _compared([rough], [fine], digits)[0]


def _compared(rough: Sequence[Decimal], fine: Sequence[Decimal], digits: int) -> list[Approx]:
    """The finer solution, with its distance from the one at `digits` digits as the error."""
    upward = context(5, ROUND_UP)
    floor = upward.scaleb(max(each.copy_abs() for each in fine), -digits)
    return [
        Approx.of(value, upward.add(upward.subtract(value, other).copy_abs(), floor), proved=False)
        for other, value in zip(rough, fine)
    ]


def _fit(knots: Knots, penalty: Fraction, rational: bool) -> Sequence[list[Any]]:
    """In decimals the error is estimated by solving twice, at two precisions."""
    if rational:
        return System(knots).fit(penalty)
    least = _digits(knots, solutions=2)
    runs = []
    for digits in (least, least + _CHECK_DIGITS):
        with localcontext(context(digits)):
            runs.append(_in_decimals(knots, digits).fit(to_decimal(penalty, digits)))
    rises, curvatures = (_compared(rough, fine, least) for rough, fine in zip(*runs))
    first = Approx.of(knots.means[0])
    return [first + rise for rise in rises], curvatures


def _evaluate(
    x: Sequence[Fraction], values: Sequence[Number], curvatures: Sequence[Number], point: Fraction
) -> Number:
    """A cubic between knots, and a straight line beyond the ends."""
    i = min(max(bisect.bisect_right(x, point) - 1, 0), len(x) - 2)
    gap = x[i + 1] - x[i]
    after = point - x[i]
    before = x[i + 1] - point
    chord = (after * values[i + 1] + before * values[i]) / gap
    if after < 0:
        return chord - gap * after * curvatures[i + 1] / 6
    if before < 0:
        return chord - gap * before * curvatures[i] / 6
    bend = (gap + after) * curvatures[i + 1] + (gap + before) * curvatures[i]
    return chord - after * before * bend / (6 * gap)


@result_class
class Spline(Curve):
    """`score` is the criterion's least value, if one chose the penalty."""

    penalty_rule: Used[str]
    penalty: Detail[Fraction]
    knots: Detail[int]
    score: Detail[Number | None] = None


@procedure(
    PAIRS,
    arguments=[
        Argument("penalty", "text", "on roughness, or a criterion for it", may_be_rule=True)
    ],
)
def smoothing_spline(
    x: Data, y: Data, *, penalty: Scalar = "cross-validation", nan_policy: NanPolicy = "raise"
) -> Spline:
    """The f that minimises sum (y - f(x))^2 + penalty * integral of f''^2. x may repeat.

    `penalty` is a number, "cross-validation" (leave one out) or "generalized-cross-validation".
    Linear time. Rational to about 350 distinct short decimals, or 80 full doubles; then Approx.

    >>> smoothing_spline([0, 1, 2], [0, 3, 0], penalty=1)(1)
    Fraction(6, 5)
    """
    samples, omitted = read_columns({"x": x, "y": y}, nan_policy)
    n = len(samples[0])
    budget.require(_WORK_PER_POINT * n, f"a spline of {n:,} points", "kernel_smoother")
    first, second = (sample.finite("a spline").as_integers() for sample in samples)
    knots = _knots(first, second)
    score = None
    if len(knots.x) < 2:
        raise UndefinedError("x is constant, so no curve can be fitted")
    rule = penalty if isinstance(penalty, str) and penalty[:1].isalpha() else "given"
    if rule in CRITERIA:
        if len(knots.x) < 3:
            raise InputError("cross-validation needs at least 3 distinct x; give the penalty")
        weight, score = _best_penalty(knots, CRITERIA.index(rule))
    elif rule != "given" or (weight := to_exact(penalty, "penalty")) < 0:
        raise InputError(f"penalty must be a number from 0 up or one of {CRITERIA}: {penalty!r}")
    values, curvatures = _fit(knots, weight, _is_rational(knots, first.denominator, weight))
    return Spline(
        title="Cubic smoothing spline",
        function=functools.partial(_evaluate, knots.x, values, curvatures),
        method="exact",
        n=len(first),
        omitted=omitted,
        penalty_rule=rule,
        penalty=weight,
        knots=len(knots.x),
        score=score,
    )
