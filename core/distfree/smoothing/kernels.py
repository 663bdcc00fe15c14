"""Kernels, bandwidth rules, and the weights that the data get around a point.

Nonparametric Statistics (astrostatistics notes), section 3.
"""

import bisect
import functools
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.location.estimates import quantile_of
from distfree.numbers.approx import Approx, Number, magnitude
from distfree.numbers.decimals import DIGITS, context
from distfree.numbers.exact import Scalar, to_positive
from distfree.numbers.moments import mean_and_variance
from distfree.numbers.ordering import OrderedValues
from distfree.numbers.precision import monotone, square_root
from distfree.numbers.sample import Array, Sample
from distfree.options import check_choice

Kernel: TypeAlias = Literal["gaussian", "uniform", "triangle", "epanechnikov"]
RULES = ("normal-reference", "silverman")
# Past these sample sizes the sums are in doubles: where they could be rational, and elsewhere.
MOST_RATIONAL = 2000
MOST_PRECISE = 200

_POLYNOMIALS = {  # in |u|, on |u| <= 1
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
    return Approx.of(float(value), 1e-11 * float(size), proved=False) * unit


class Column:
    """A variable as Fractions, and as doubles centred and scaled so that no digit is wasted."""

    def __init__(self, sample: Sample) -> None:
        self.exact = np.array(sample.fractions("a smoother"), dtype=object)
        keys = sample.as_integers().keys.tolist()
        centre, reach = keys[len(keys) // 2], max(keys) - min(keys) or 1
        self.unit = Fraction(reach, sample.as_integers().denominator)
        self.doubles = np.array([(key - centre) / reach for key in keys])


class Neighbourhoods:
    """Kernel weights on sorted values."""

    def __init__(self, ordered: Sample, kernel: Kernel, bandwidth: Scalar) -> None:
        check_choice("kernel", kernel, Kernel)
        self._kernel, self._x = kernel, Column(ordered)
        self.conventions = {"kernel": kernel, "bandwidth_rule": "given"}
        if isinstance(bandwidth, str) and bandwidth in RULES:
            self.bandwidth = rule_of_thumb(ordered, bandwidth)
            self.conventions["bandwidth_rule"] = bandwidth
        elif isinstance(bandwidth, str) and bandwidth[:1].isalpha():
            raise InputError(f"bandwidth must be a number or one of {RULES}, not {bandwidth!r}")
        else:
            self.bandwidth = to_positive(bandwidth, "bandwidth")

    def around(self, point: Fraction) -> Window:
        """The weights at one point."""
        x, h, unit = self._x.exact, self.bandwidth, self._x.unit
        after = min(bisect.bisect_left(x, point), len(x) - 1)
        nearest = min((max(after - 1, 0), after), key=lambda place: abs(x[place] - point))
        span = slice(0, len(x))
        if self._kernel != "gaussian":
            span = slice(bisect.bisect_left(x, point - h), bisect.bisect_right(x, point + h))
        lead, ratio = (point - x[nearest]) / unit, unit / h
        is_rational = self._kernel != "gaussian" and isinstance(h, Fraction)
        exact = len(x) <= (MOST_RATIONAL if is_rational else MOST_PRECISE)
        if exact:
            offsets = (x[span] - x[nearest]) / unit
            terms: tuple[Any, Any] = lead, ratio
        else:
            offsets = self._x.doubles[span] - self._x.doubles[nearest]
            terms = float(lead), float(ratio)
        if self._kernel != "gaussian":
            u = np.abs(offsets - terms[0]) * terms[1]
            weights = _POLYNOMIALS[self._kernel](u if exact else np.minimum(u, 1))
            return Window(span, nearest, offsets, terms[0], weights, Fraction(1))
        # Relative to the nearest value's weight, so that nothing underflows far from the data.
        falls = offsets * (offsets - 2 * terms[0]) * (terms[1] ** 2 / 2)
        weights = np.array([_decay(fall) for fall in falls], object) if exact else np.exp(-falls)
        scale = _decay(magnitude(lead * ratio) ** 2 / 2) * _gaussian_peak()
        return Window(span, nearest, offsets, terms[0], weights, scale)


def _decay(fall: Number) -> Number:
    """exp(-fall)."""
    if not fall or fall > 10**9:
        return monotone(lambda mp, value: mp.exp(-value), fall) if fall else Fraction(1)
    exponent = -Approx.of(fall)
    value = Approx.of(context(DIGITS).exp(exponent.value))
    return Approx.of(value, 2 * value * exponent.error)
