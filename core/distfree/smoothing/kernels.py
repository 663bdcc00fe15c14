"""Kernels, bandwidth rules, and the weights that the data get around a point.

Nonparametric Statistics (astrostatistics notes), section 3.
"""

import bisect
import functools
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.errors import InputError, UndefinedError
from distfree.laws import budget
from distfree.location.estimates import quantile_of
from distfree.numbers import integers
from distfree.numbers.approx import Approx, Number, capped
from distfree.numbers.decimals import DIGITS, context
from distfree.numbers.exact import Scalar, to_positive
from distfree.numbers.integers import Array
from distfree.numbers.moments import mean_and_variance
from distfree.numbers.ordering import OrderedValues
from distfree.numbers.precision import decay, monotone, square_root
from distfree.numbers.sample import Sample
from distfree.options import check_choice
from distfree.results import Detail, Used, result_class
from distfree.smoothing.curve import Curve

Kernel: TypeAlias = Literal["gaussian", "uniform", "triangle", "epanechnikov"]
RULES = ("normal-reference", "silverman")
KERNEL_ARGUMENTS = (
    Argument("kernel", "choice", "the shape of the weights"),
    Argument("bandwidth", "text", "the kernel's width, or a rule for it", may_be_rule=True),
)
# Past these sample sizes the sums are in doubles: where they could be rational, and elsewhere.
MOST_RATIONAL = 2000
MOST_PRECISE = 200
LEAST_DOUBLE_SUM = 1e-200  # a smaller sum may have lost terms to underflow
_DOUBLE_ERROR = 1e-11  # of a sum in doubles, relative to the size of its terms
_MOST_CANCELLATION = 10_000  # a weight that cancels more than this in doubles is redone exactly
_WIDEST_RATIO = 10**40  # of the data's range, the bandwidth and the point's distance, in doubles
_WORK_PER_PRECISE_WEIGHT = 2e5
_DOUBLE_BITS = 53
_LAST_FALL = 750  # exp(-this) is 0 in doubles
_LAST_QUICK_FALL = 10**9

_POLYNOMIALS: dict[str, Callable[[Any], Any]] = {  # in |u|, on |u| <= 1
    "uniform": lambda u: (0 * u + 1) / 2,
    "triangle": lambda u: 1 - u,
    "epanechnikov": lambda u: 3 * (1 - u * u) / 4,
}


def rule_of_thumb(sample: Sample, rule: str) -> Number:
    """1.06 s n^(-1/5); or Silverman's 0.9 min(s, IQR / 1.34) n^(-1/5), with s if the IQR is 0."""
    spread = square_root(mean_and_variance(sample)[1])
    if spread == 0:
        raise UndefinedError("the data have no spread, so give the bandwidth as a number")
    if rule == "silverman":
        lower, upper = (quantile_of(OrderedValues(sample), Fraction(k, 4)) for k in (1, 3))
        spread = min(spread, Fraction(upper - lower) / Fraction("1.34")) or spread
    root = round(len(sample) ** 0.2)
    fifth = root if root**5 == len(sample) else monotone(lambda mp, n: mp.root(n, 5), len(sample))
    return Fraction("0.9" if rule == "silverman" else "1.06") * spread / fifth


@functools.cache
def _gaussian_peak() -> Approx:
    return monotone(lambda mp, two: 1 / mp.sqrt(two * mp.pi), 2)


class Window(NamedTuple):
    """The values within a kernel's reach of a point. K((x - point) / h) is scale * weights.

    `offsets` are x less the value at `nearest`, and `lead` is the point less that value, in units
    of the data's range.
    """

    span: slice
    nearest: int
    offsets: Array
    lead: Any
    weights: Array
    scale: Number

    @property
    def is_exact(self) -> bool:
        """Whether the arrays hold Fractions and Approx, rather than doubles."""
        return bool(self.weights.dtype == object)


def from_double(value: Any, size: Any, unit: Fraction = Fraction(1)) -> Approx:
    """The result of a sum in doubles, whose terms are about `size`, with an estimated error."""
    error = _DOUBLE_ERROR * max(float(size), LEAST_DOUBLE_SUM)
    return Approx.of(float(value), error, proved=False) * unit


class Column:
    """A variable as Fractions, and its differences as doubles that have all their digits."""

    def __init__(self, sample: Sample) -> None:
        self.exact = np.array(sample.fractions("a smoother"), dtype=object)
        keys = integers.unbounded(sample.as_integers().keys)
        self._keys = keys - keys.min()
        self._reach = self._keys.max() or 1
        self.unit = Fraction(self._reach, sample.as_integers().denominator)
        self._halves = None
        if self._reach.bit_length() <= 2 * _DOUBLE_BITS:  # two doubles hold a key exactly
            low = self._keys % 2**_DOUBLE_BITS
            self._halves = (self._keys - low).astype(float), low.astype(float)

    def differences(self, span: slice, origin: int) -> Array:
        """The values in `span` less the one at `origin`, in units of the range."""
        if self._halves is None:
            return np.array((self._keys[span] - self._keys[origin]) / self._reach, dtype=float)
        high, low = (half[span] - half[origin] for half in self._halves)
        return np.asarray((high + low) / float(self._reach))


@result_class
class KernelCurve(Curve):
    """`bandwidth_rule` is "given", or the rule that chose the bandwidth."""

    kernel: Used[Kernel]
    bandwidth_rule: Used[str]
    bandwidth: Detail[Number]


class Neighbourhoods:
    """Kernel weights on sorted values."""

    def __init__(self, ordered: Sample, kernel: Kernel, bandwidth: Scalar) -> None:
        check_choice("kernel", kernel, Kernel)
        self._kernel = kernel
        self._x = Column(ordered)
        keys = ordered.as_integers().keys
        self._first_of_ties = np.searchsorted(keys, keys)
        self.bandwidth_rule = "given"
        if isinstance(bandwidth, str) and bandwidth in RULES:
            self.bandwidth = rule_of_thumb(ordered, bandwidth)
            self.bandwidth_rule = bandwidth
        elif isinstance(bandwidth, str) and bandwidth[:1].isalpha():
            raise InputError(f"bandwidth must be a number or one of {RULES}, not {bandwidth!r}")
        else:
            self.bandwidth = to_positive(bandwidth, "bandwidth")
        self._ratio = self._x.unit / self.bandwidth

    def around(self, point: Fraction, *, exact: bool = False) -> Window:
        """The weights at one point: in doubles for a large sample, unless `exact`."""
        x = self._x.exact
        after = min(bisect.bisect_left(x, point), len(x) - 1)
        nearest = min((max(after - 1, 0), after), key=lambda place: abs(x[place] - point))
        span = self._span(point)
        lead = (point - x[nearest]) / self._x.unit
        scale: Number = Fraction(1)
        if self._kernel == "gaussian":
            # Weights are relative to the nearest value's, so nothing underflows far from the data.
            scale = _decay((lead * self._ratio) ** 2 / 2) * _gaussian_peak()
        if exact or not self._suits_doubles(lead):
            offsets, weights = self._exact_weights(x[span], nearest, lead)
            return Window(span, nearest, offsets, lead, weights, scale)
        offsets = self._x.differences(span, nearest)
        weights, doubtful = self._double_weights(offsets, float(lead))
        places, copies = np.unique(self._first_of_ties[span][doubtful], return_inverse=True)
        weights[doubtful] = self._exact_weights(x[places], nearest, lead)[1].astype(float)[copies]
        return Window(span, nearest, offsets, float(lead), weights, scale)

    def _suits_doubles(self, lead: Fraction) -> bool:
        is_rational = self._kernel != "gaussian" and isinstance(self.bandwidth, Fraction)
        is_large = len(self._x.exact) > (MOST_RATIONAL if is_rational else MOST_PRECISE)
        return is_large and abs(lead) < _WIDEST_RATIO and self._ratio < _WIDEST_RATIO

    def _span(self, point: Fraction) -> slice:
        """The values that the kernel may reach."""
        x, h = self._x.exact, self.bandwidth
        if self._kernel == "gaussian":
            return slice(0, len(x))
        sure, possible = (
            slice(bisect.bisect_left(x, point - reach), bisect.bisect_right(x, point + reach))
            for reach in (map(Fraction, h.ends()) if isinstance(h, Approx) else (h, h))
        )
        if self._kernel == "uniform" and sure != possible:
            raise UndefinedError(
                "a value is too near the kernel's edge to tell its side; give the bandwidth as a "
                "number"
            )
        return possible

    def _exact_weights(self, values: Array, nearest: int, lead: Fraction) -> tuple[Array, Array]:
        """The offsets and the weights of these values."""
        work = _WORK_PER_PRECISE_WEIGHT * len(values)
        budget.require(work, f"weighing {len(values):,} values to 50 digits", "a wider bandwidth")
        offsets = (values - self._x.exact[nearest]) / self._x.unit
        if self._kernel == "gaussian":
            half_square = self._ratio**2 / 2
            weights = [_decay(each * (each - 2 * lead) * half_square) for each in offsets]
        else:
            polynomial = _POLYNOMIALS[self._kernel]
            weights = [capped(polynomial(abs(each - lead) * self._ratio)) for each in offsets]
        return offsets, np.array(weights, dtype=object)

    def _double_weights(self, offsets: Array, lead: float) -> tuple[Array, Array]:
        """The weights, and a mask of those that cancellation has spoilt."""
        ratio = float(self._ratio)
        if self._kernel == "gaussian":
            half_square = ratio**2 / 2
            falls = offsets * (offsets - 2 * lead) * half_square
            sizes = np.abs(offsets) * (np.abs(offsets) + 2 * abs(lead)) * half_square
            may_count = falls - sizes * _DOUBLE_ERROR < _LAST_FALL
            return np.exp(-np.maximum(falls, 0)), may_count & (sizes > _MOST_CANCELLATION)
        u = np.minimum(np.abs(offsets - lead) * ratio, 1)
        weights = _POLYNOMIALS[self._kernel](u)
        return weights, weights < 1 / _MOST_CANCELLATION


def _decay(fall: Number) -> Number:
    """exp(-fall)."""
    if not fall:
        return Fraction(1)
    if fall > _LAST_QUICK_FALL:
        return monotone(decay, Approx.of(fall), stable=True)
    exponent = -Approx.of(fall)
    value = Approx.of(context(DIGITS).exp(exponent.value))
    return Approx.of(value, 2 * value * exponent.error)
