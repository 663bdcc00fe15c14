"""The Theil-Sen slope, and its interval.

Theil 1950, Indagationes Mathematicae 12, 85-91; Sen 1968, Journal of the American Statistical
Association 63, 1379-1389.
"""

from dataclasses import fields
from fractions import Fraction
from typing import Literal, TypeAlias

from distfree.catalog.designs import PAIRS
from distfree.catalog.procedure import procedure
from distfree.errors import UndefinedError
from distfree.laws import budget
from distfree.laws.untied import ShuffleLaw
from distfree.location.order_interval import OrderInterval, order_interval
from distfree.numbers import integers
from distfree.numbers.approx import brief
from distfree.numbers.exact import Exact, Scalar
from distfree.numbers.ordering import OrderedValues
from distfree.numbers.reading import Data, read_matched
from distfree.numbers.sample import Sample
from distfree.numbers.selection import middle
from distfree.numbers.slopes import OrderedSlopes
from distfree.options import Alternative, Arithmetic, NanPolicy, check_choice
from distfree.results import Detail, result_class

SlopeRule: TypeAlias = Literal["conservative", "nearest"]
SlopeMethod: TypeAlias = Literal["auto", "exact", "asymptotic"]

# The prices of one point, for the median and both ends. Its bits are those of x and y as integers.
_POINT_STEPS = 6e4
_BIT_STEPS = 40
_SQUARED_BIT_STEPS = 1 / 60
_POINT_BYTES = 1000
_BIT_BYTES = 2


@result_class
class TheilSenInterval(OrderInterval):
    """The `ordered_values` are the slopes. `intercept` is the median of y - estimate * x."""

    intercept: Detail[Fraction]

    def _glosses(self) -> dict[str, str]:
        return {"intercept": f"intercept = {brief(self.intercept)}: the median of y - slope * x"}


def _require_affordable(n: int, bits: int) -> None:
    work = n * (_POINT_STEPS + bits * _BIT_STEPS + bits**2 * _SQUARED_BIT_STEPS)
    if work > budget.LIMIT or n * (_POINT_BYTES + bits * _BIT_BYTES) > budget.MEMORY:
        raise budget.refusal(
            f"selecting among the slopes of {n:,} points", "fewer points, or fewer digits"
        )


def _as_integers(x: Sample, y: Sample) -> tuple[Sample, Sample]:
    _require_affordable(len(x), bits=0)  # before the values are converted, which takes time
    x, y = x.finite("a slope's x").as_integers(), y.finite("a slope's y").as_integers()
    _require_affordable(len(x), sum(integers.largest(each.keys).bit_length() for each in (x, y)))
    return x, y


def _intercept(x: Sample, y: Sample, slope: Fraction) -> Fraction:
    fitted = Sample(integers.times(x.keys, slope.numerator), x.denominator * slope.denominator)
    return Exact(middle(OrderedValues(y.minus(fitted))))


@procedure(
    PAIRS,
    aliases=(
        "theil-sen",
        "sen-slope",
        "sens-slope",
        "sen",
        "theil",
        "theilslopes",
        "kendall-theil",
    ),
    reaches_far=True,
    probes=("no ties", "ties"),
)
def theil_sen_interval(
    x: Data,
    y: Data,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    method: SlopeMethod = "auto",
    arithmetic: Arithmetic = "auto",
    rule: SlopeRule = "conservative",
    k: int | None = None,
    nan_policy: NanPolicy = "raise",
) -> TheilSenInterval:
    """The median slope of y on x, with the interval dual to Kendall's test of the residuals.

    The slopes are (y[j] - y[i]) / (x[j] - x[i]), for the pairs with unequal x (Theil 1950; Sen
    1968). Dropping the k least and k greatest gives level 1 - 2 P(D <= k), where D is the number
    of discordant pairs given the ties in x, with y untied. `rule` is as for `rank_sum_interval`.
    The slopes are compared exactly and never listed: the memory is O(n), and n reaches about
    400,000.

    >>> result = theil_sen_interval([1, 2, 3, 4, 5], [2, 4, 5, 9, 30], level=0.9)
    >>> result.estimate, result.low, result.high
    (Fraction(13, 4), Fraction(3, 2), Fraction(25, 2))
    """
    check_choice("rule", rule, SlopeRule)
    samples, omitted = read_matched({"x": x, "y": y}, nan_policy)
    first, second = _as_integers(*samples)
    slopes = OrderedSlopes(first, second)
    if not slopes.size:
        raise UndefinedError("x is constant, so no two points have a slope")
    interval = order_interval(
        "Theil-Sen slope, with Sen's interval",
        slopes,
        lambda used: ShuffleLaw(slopes.x_ties, arithmetic=used),
        None,
        level=level,
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        rule=rule,
        k=k,
        n=len(first),
        omitted=omitted,
    )
    assert isinstance(interval.estimate, Fraction), "the slopes are finite"
    return TheilSenInterval(
        **{each.name: getattr(interval, each.name) for each in fields(interval)},
        intercept=_intercept(first, second, interval.estimate),
    )
