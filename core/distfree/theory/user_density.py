"""Integrals of a density that the user gives as a function of a double.

The density is a black box, so the search for its mass goes on until all of it is found. Every
other integral starts from the pieces that this search ended with.
"""

import bisect
import contextlib
import functools
import math
from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

import numpy as np

from distfree.errors import InputError, UndefinedError
from distfree.numbers.approx import Approx, hull
from distfree.theory.quadrature import integrate

_SURVEYED_POWERS = range(-600, 601)  # of 2
_LARGEST_UNIT_POWER = 400  # so that x * x stays a double, out to the last edge
_NEAR_OCTAVES = range(-12, 24)  # in the density's own unit; these are searched for narrow peaks
_SEARCH_SPLITS = (1, 8, 64)  # pieces to an octave
_LAST_POWER = 100  # from here on, a tail is taken to keep to its power law
_HIDDEN_MASS = 1e-9  # less than this cannot be told from rounding
_MASS_TOLERANCE = 1e-6
_MASS_ERROR = 1e-10  # relative, of the mass of an interval
_WORST_ERROR = 1e-3  # relative; past it a value is refused
_RATIO_ERROR = 1e-11  # of two octaves' integrals
_FUNCTION_ERROR = 1e-12  # relative, of the user's function
_SLOPE_STEPS = (1e-3, 1e-4, 1e-5)
_SLOPE_TOLERANCE = 1e-10


def _call(function: Callable[[float], float], x: float) -> float:
    try:
        with np.errstate(all="ignore"):
            value = float(function(x))
    except OverflowError:  # far out, as in 1 / cosh(x)
        return 0.0
    except (ArithmeticError, ValueError, TypeError) as error:
        raise InputError(f"the density fails at {x:.7g}: {error}") from error
    if value < 0 or value == math.inf:
        raise InputError(f"the density must be finite and not negative, but is {value} at {x:.7g}")
    return 0.0 if math.isnan(value) else value


def _survey(function: Callable[[float], float]) -> dict[int, float]:
    """x f(x) at the powers of 2 where it is positive: about the mass of each octave."""
    masses = {}
    for power in _SURVEYED_POWERS:
        with contextlib.suppress(InputError):  # it may well fail where it is not needed
            if mass := 2.0**power * _call(function, 2.0**power):
                masses[power] = mass
    return masses


def _estimate(value: float, error: float) -> Approx:
    if not (math.isfinite(value) and error <= _WORST_ERROR * value):
        raise UndefinedError("an integral of this density does not settle")
    return Approx.of(value, error, proved=False)


def _power_law_rest(integrand: Callable[[float], float]) -> tuple[float, float]:
    """The integral past the last edge, as a geometric series of octaves, and its error."""
    first, second, last = (
        integrate(integrand, [2.0 ** (power - 1), 2.0**power]).value
        for power in range(_LAST_POWER - 2, _LAST_POWER + 1)
    )
    if not (first and second and last):
        return 0.0, last
    ratio = last / second
    drift = abs(ratio - second / first)
    if ratio < 1 - _RATIO_ERROR:
        rest = last * ratio / (1 - ratio)
        return rest, rest * (drift / (1 - ratio) + _RATIO_ERROR) / (1 - ratio) * 2
    return math.inf, (0.0 if drift < _RATIO_ERROR else math.inf)


class UserDensity:
    """A bounded density that is symmetric about 0 and integrates to 1.

    Inside, x is measured in a unit near which most of the mass lies.
    """

    def __init__(self, function: Callable[[float], float]) -> None:
        _call(function, 0.0)
        masses = _survey(function)
        power = max(masses, key=masses.__getitem__, default=0)
        if abs(power) > _LARGEST_UNIT_POWER:
            raise InputError(
                f"the density must integrate to 1, at a scale within 2^±{_LARGEST_UNIT_POWER}"
            )
        unit = 2.0**power
        self._unit = Fraction(unit)
        self._at = functools.cache(lambda x: unit * _call(function, unit * x))
        farthest = max(masses, default=0) - power + 1
        top = min(max(farthest, _NEAR_OCTAVES.stop), _LAST_POWER)
        self._edges = [0.0, *(2.0**each for each in range(_NEAR_OCTAVES.start, top + 1))]
        self._shortfall = 1 - self._find_mass()

    def _find_mass(self) -> float:
        for splits in _SEARCH_SPLITS:
            near = (2.0**each * (1 + k / splits) for each in _NEAR_OCTAVES for k in range(splits))
            half = integrate(self._at, sorted({*self._edges, *near}))
            self._edges = half.edges
            self._require_symmetry()
            mass = 2 * (half.value + self._rest(self._at)[0])
            if mass > 1 - _HIDDEN_MASS:
                break
        if not abs(mass - 1) < _MASS_TOLERANCE:
            hint = "; or else it has a peak too narrow to find" if mass < 1 else ""
            raise InputError(f"the density must integrate to 1, not {mass:.7g}{hint}")
        return mass

    def _require_symmetry(self) -> None:
        for low, high in pairwise(self._edges):
            x = low + (high - low) / math.e  # not a round number, where a jump may be
            if abs(self._at(x) - self._at(-x)) * (high - low) > _HIDDEN_MASS:
                place = x * float(self._unit)
                raise InputError(
                    f"the density must be symmetric about 0, but is not at ±{place:.3g}"
                )

    def _rest(self, integrand: Callable[[float], float]) -> tuple[float, float]:
        return _power_law_rest(integrand) if self._edges[-1] == 2.0**_LAST_POWER else (0.0, 0.0)

    def _twice(self, value: float, error: float) -> Approx:
        """A half-line's integral made whole. A wrong total mass counts, twice for a square."""
        return _estimate(2 * value, 2 * (error + 2 * abs(self._shortfall) * value))

    def variance(self) -> Approx | float:
        """The integral of x^2 f; inf if it diverges."""

        def integrand(x: float) -> float:
            return x * x * self._at(x)

        rest, rest_error = self._rest(integrand)
        if rest == math.inf and rest_error == 0:
            return math.inf
        if self._shortfall > _HIDDEN_MASS:
            raise InputError(
                f"the density must integrate to 1, but {self._shortfall:.1g} of it was not found, "
                "and could add any amount to the variance"
            )
        half = integrate(integrand, self._edges)
        return self._twice(half.value + rest, half.error + rest_error) * self._unit**2

    def peak(self) -> Approx:
        """f(0)."""
        height = self._at(0.0)
        if height == 0:
            raise InputError("for the median, the density must be positive at 0, its centre")
        relative = _FUNCTION_ERROR + abs(self._shortfall)
        underflow = math.ulp(0.0) * max(float(self._unit), 1)
        return _estimate(height, height * relative + underflow) / self._unit

    def roughness(self) -> Approx:
        """The integral of f^2."""
        half = integrate(lambda x: self._at(x) * self._at(x), self._edges)
        return self._twice(half.value, half.error) / self._unit

    def _information_with(self, share: float) -> Approx:
        def integrand(x: float) -> float:
            step = share * (1 + x)
            low = max(x - step, 0.0)
            high = x + step
            rise = math.sqrt(self._at(high)) - math.sqrt(self._at(low))
            return 4 * (rise / (high - low)) ** 2

        half = integrate(integrand, self._edges, _SLOPE_TOLERANCE)
        return self._twice(half.value, half.error)

    def information(self) -> Approx:
        """4 times the integral of the squared slope of sqrt(f), by ever shorter differences."""
        rough, middle, fine = map(self._information_with, _SLOPE_STEPS)
        change = abs(fine - middle)
        is_settling = change <= abs(middle - rough) / 2 or change <= change.error
        if not (is_settling and change < _WORST_ERROR * fine):
            raise UndefinedError(
                "this density's Fisher information does not settle: "
                "it is infinite, or the density has too fine a feature"
            )
        return Approx.of(fine, change) / self._unit**2

    def _mass_between(self, low: float, high: float) -> float:
        return integrate(self._at, self._edges_between(low, high)).value

    def _edges_between(self, low: float, high: float) -> list[float]:
        return [low, *(edge for edge in self._edges if low < edge < high), high]

    def _point(self, mass: float, from_centre: bool) -> float:
        """The x with this mass between it and 0, or else beyond it."""
        edges = self._edges
        rest = 0.0 if from_centre else self._rest(self._at)[0]

        def excess(x: float) -> float:
            if from_centre:
                return self._mass_between(0, x) - mass
            return mass - rest - self._mass_between(x, edges[-1])

        place = bisect.bisect_left(edges, 0.0, key=excess)
        if not 0 < place < len(edges):
            raise UndefinedError("the density is not known well enough to trim this proportion")
        low, high = edges[place - 1], edges[place]
        start = low if from_centre else high  # the side where the mass is smaller
        wanted = -excess(start)
        while low < (x := (low + high) / 2) < high:
            found = self._mass_between(start, x) if from_centre else -self._mass_between(x, start)
            if found < wanted:
                low = x
            else:
                high = x
        return x

    def trimmed(self, share: Fraction) -> tuple[Approx, Approx]:
        """The upper `share` point q, and the integral of x^2 f from 0 to q."""
        from_centre = share > Fraction(1, 4)
        mass = float(Fraction(1, 2) - share if from_centre else share)
        slack = mass * (_MASS_ERROR + abs(self._shortfall))
        if self._shortfall > _HIDDEN_MASS:
            slack += self._shortfall
        low, high = sorted(self._point(each, from_centre) for each in (mass - slack, mass + slack))
        if high - low > _WORST_ERROR * low:
            raise UndefinedError("the density is 0, or nearly, at the point where it is trimmed")
        inner = (
            integrate(lambda x: x * x * self._at(x), self._edges_between(0, end))
            for end in (low, high)
        )
        point = hull(*(_estimate(end, 2 * math.ulp(end)) for end in (low, high)))
        moment = hull(*(self._twice(each.value, each.error) / 2 for each in inner))
        return point * self._unit, moment * self._unit**2
