"""Integrals of a density that the user gives as a function of a double, by adaptive quadrature."""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from distfree.errors import InputError
from distfree.numbers.approx import Approx

_MOST_PIECES = 100
_OCTAVES = 70


def _lobatto(function: Callable[[float], float], low: float, high: float) -> float:
    """Lobatto's rule of 7 points. It looks at both ends, so it cannot miss a jump near one."""
    nodes = (0.0, 0.46884879347071421, 0.83022389627856693, 1.0)
    weights = (128 / 525, 0.43174538120986262, 0.27682604736156595, 1 / 21)
    middle, half = (low + high) / 2, (high - low) / 2
    pairs = (function(middle - half * node) + function(middle + half * node) for node in nodes)
    return half * float(np.dot(weights, list(pairs)))


def _integral(
    function: Callable[[float], float],
    low: float,
    high: float,
    tolerance: float = 1e-11,
    so_far: float = 0.0,
) -> tuple[float, float]:
    """Value and estimated error, always halving the piece whose error is largest.

    The tolerance is relative to the value plus `so_far`, the sum that it will join.
    """

    def piece(low: float, high: float) -> tuple[float, float, float, float]:
        middle = (low + high) / 2
        value = _lobatto(function, low, middle) + _lobatto(function, middle, high)
        return abs(value - _lobatto(function, low, high)), value, low, high

    pieces = [piece(low, high)]
    while True:
        error, value = (math.fsum(each[column] for each in pieces) for column in (0, 1))
        if error <= tolerance * (value + so_far) or len(pieces) > _MOST_PIECES:
            return value, error + 1e-12 * value
        pieces.remove(worst := max(pieces))
        pieces += piece(worst[2], sum(worst[2:]) / 2), piece(sum(worst[2:]) / 2, worst[3])


def _estimate(value: float, error: float) -> Approx:
    return Approx.of(value, error, proved=False)


class UserDensity:
    """A density that is symmetric about 0, positive there, and integrates to 1."""

    def __init__(self, function: Callable[[float], float]) -> None:
        self._function = function
        if not 0 < self._at(0.0) < math.inf:
            raise InputError("the density must be positive and finite at 0, its centre")
        self._scale = 1 / self._at(0.0)
        for x in (self._scale * share for share in (0.07, 0.31, 0.83, 1.9)):
            if not math.isclose(self._at(x), self._at(-x), rel_tol=1e-9):
                raise InputError(f"the density must be symmetric about 0, but is not at ±{x:.3g}")
        if not abs((mass := float(self._whole(self._at))) - 1) < 1e-6:
            raise InputError(f"the density must integrate to 1, not {mass:.7g}")

    def _at(self, x: float) -> float:
        try:
            with np.errstate(all="ignore"):
                value = float(self._function(x))
        except OverflowError:  # far out, as in 1 / cosh(x)
            return 0.0
        if value < 0:
            raise InputError(f"the density is negative at {x:.7g}")
        return 0.0 if math.isnan(value) else value

    def _whole(
        self, integrand: Callable[[float], float], tolerance: float = 1e-11
    ) -> Approx | float:
        """Over the line, an octave at a time. A power-law tail is summed as a geometric series."""
        edges = [0, *(self._scale * 2.0**power for power in range(-2, _OCTAVES))]
        total = error = before = last = 0.0
        for low, high in zip(edges, edges[1:]):
            before, (last, slack) = last, _integral(integrand, low, high, tolerance, total)
            total, error = total + last, error + slack
            if low > 1000 * self._scale and last <= 1e-17 * total:
                break
        else:
            if (ratio := last / before) > 0.999:
                return math.inf
            rest = last * ratio / (1 - ratio)
            total, error = total + rest, error + 1e-8 * rest
        return _estimate(2 * total, 2 * error)

    def variance(self) -> Approx | float:
        """The integral of x^2 f; inf if it diverges."""
        return self._whole(lambda x: x * x * self._at(x))

    def peak(self) -> Approx:
        """f(0)."""
        return _estimate(self._at(0.0), 1e-15 / self._scale)

    def roughness(self) -> Approx:
        """The integral of f^2."""
        return Approx.of(self._whole(lambda x: self._at(x) ** 2))

    def information(self) -> Approx | None:
        """4 times the integral of the squared slope of sqrt(f); None unless that settles."""

        def with_step(share: float) -> float:
            def integrand(x: float) -> float:
                step = share * (self._scale + x)
                low, high = max(x - step, 0), x + step
                rise = math.sqrt(self._at(high)) - math.sqrt(self._at(low))
                return 4 * (rise / (high - low)) ** 2

            return float(self._whole(integrand, 1e-9))

        rough, fine = with_step(1e-4), with_step(1e-5)
        return _estimate(fine, abs(fine - rough)) if abs(fine - rough) < 1e-3 * fine else None

    def trimmed(self, share: Fraction) -> tuple[Approx, Approx]:
        """The upper `share` point q, and the integral of x^2 f from 0 to q."""
        low, mass, width = 0.0, 0.0, self._scale / 4
        wanted, is_bracketed = float(Fraction(1, 2) - share), False
        while 1e-14 * low < width < 1e250:
            more = _integral(self._at, low, low + width)[0]
            if mass + more < wanted:
                low, mass = low + width, mass + more
            else:
                is_bracketed = True
            width *= 0.5 if is_bracketed else 2
        value, error = _integral(lambda x: x * x * self._at(x), 0, low)
        slack = 1e-11 / self._at(low)
        return _estimate(low, slack), _estimate(value, error + 1e-11 * low * low)
