"""The permutation tail of Brunner and Munzel's W to order 1/n, and how far that can be trusted.

W = z / sqrt(V), where z is the standardized rank sum and V the estimated variance over the true
one. Given z, V is about 1 + skewness z + curvature (z^2 - 1), give or take some noise. So W passes
w about as often as z passes a point that a quadratic gives, and `forecasts.of_sum` has that tail.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from distfree.laws import forecasts, shape
from distfree.laws.forecasts import EstimatedTail, Forecast
from distfree.laws.shape import Shape
from distfree.numbers.integers import Array
from distfree.options import Alternative, TwoSided

_NAME = "normal, corrected for skewness, kurtosis and the estimated variance"
# The relative error in z from the next two orders, as multiples of their natural sizes.
_ODD_ERROR = 0.15
_EVEN_ERROR = 0.05


@dataclass(frozen=True, kw_only=True)
class _Expansion:
    """The series is in powers of `small` (w^2 + 1), and is used only while that is below 1."""

    of_z: Shape
    curvature: float
    noise: float  # the variance of V, given z
    bias: float  # a bound on that of V
    small: float

    def _tail_of_z(self, z: float, side: int) -> Forecast:
        return forecasts.of_sum(
            self.of_z,
            deviation=Fraction(side * z),
            variance=Fraction(1),
            step=Fraction(0),  # W is on no lattice, so the lumps of z count as error
            alternative="greater" if side > 0 else "less",
            two_sided="double",
        )

    def tail(self, observed: float, side: int) -> Forecast:
        """P(side W >= observed)."""
        deepest = math.sqrt(1 / self.small - 1)
        w = min(max(observed, -deepest), deepest)
        # Solve z^2 = w^2 (1 + skewness z + curvature (z^2 - 1)).
        half_slope = side * self.of_z.skewness * w / 2
        leading = 1 - self.curvature * w**2
        z = w * (half_slope + math.sqrt(half_slope**2 + leading * (1 - self.curvature))) / leading
        z /= math.sqrt(1 + self.noise * (w**2 + 1) / 4)

        size = self.small * (w**2 + 1)
        odd = _ODD_ERROR * abs(self.of_z.skewness) * (abs(w) + 1) * size
        error = abs(z) * (odd + _EVEN_ERROR * size**2 + self.bias / 2)
        tail = self._tail_of_z(z, side).tail
        shallower = self._tail_of_z(z - 2 * error, side)
        doubt = tail.doubt + abs(shallower.tail.log - tail.log) / 2
        if observed > deepest:
            doubt = math.inf
        elif observed < -deepest:  # the tail lies between this one and 1
            doubt -= tail.log
        ceiling = shallower.log_ceiling if observed >= -deepest else 0
        return Forecast(_NAME, EstimatedTail(tail.log, doubt), ceiling)


def _expansion(ties: Array, m: int) -> _Expansion:
    total = int(ties.sum())
    doubled = 2 * np.cumsum(ties) - ties + 1
    shares = ties / total
    centred = (doubled - total - 1) / (2 * total)
    deviation = math.sqrt(shares @ centred**2)
    scores = centred / deviation
    third, fourth = float(shares @ scores**3), float(shares @ scores**4)
    # How the samples' distribution functions part, as their mean scores do.
    parting = (np.cumsum(shares * scores) - shares * scores / 2) / deviation

    inverses = 1 / m + 1 / (total - m)
    noise = inverses * (1 - 2 * m / total) ** 2 * max(fourth - third**2 - 1, 0)
    bending = float(shares @ (parting**2 - 2 * scores**2 * parting))
    return _Expansion(
        of_z=shape.of_pairing(np.repeat(doubled, ties), shape.membership(m, total)),
        curvature=noise / 2 + bending / total - inverses,
        noise=noise,
        bias=1 / total,
        small=inverses * fourth,
    )


def _sum_of(first: Forecast, second: Forecast) -> Forecast:
    """Each tail's doubt counts in proportion to the most that the tail can be."""
    log = float(np.logaddexp(first.tail.log, second.tail.log))
    doubt = sum(
        each.tail.doubt * math.exp(min(each.log_ceiling - log, 0))
        if math.isfinite(each.tail.doubt)
        else math.inf
        for each in (first, second)
    )
    ceiling = float(np.logaddexp(first.log_ceiling, second.log_ceiling))
    return Forecast(_NAME, EstimatedTail(min(log, 0), doubt), min(ceiling, 0))


def forecast(
    ties: Array, m: int, statistic: float, alternative: Alternative, two_sided: TwoSided
) -> Forecast | None:
    """For m x's among tie groups of these sizes. None if the samples are too small for any."""
    expansion = _expansion(ties, m)
    if expansion.small >= 1:
        return None
    if alternative == "greater":
        return expansion.tail(statistic, 1)
    if alternative == "less":
        return expansion.tail(-statistic, -1)
    if two_sided == "distance":
        return _sum_of(expansion.tail(abs(statistic), 1), expansion.tail(abs(statistic), -1))
    both = (expansion.tail(statistic, 1), expansion.tail(-statistic, -1))
    smaller = min(both, key=lambda each: each.tail.log)
    return _sum_of(smaller, smaller)
