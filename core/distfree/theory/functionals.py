"""The integrals of a symmetric density that the asymptotic variances are made of."""

import copy
import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Protocol, TypeAlias

from distfree.errors import InputError
from distfree.laws.distributions import (
    Cauchy,
    Distribution,
    Laplace,
    Logistic,
    Normal,
    Parabolic,
    StudentT,
    Uniform,
)
from distfree.laws.special import student_density
from distfree.numbers.approx import Approx, Number
from distfree.numbers.precision import Context, Real, from_real, monotone, precise, to_real
from distfree.theory.user_density import UserDensity

Density: TypeAlias = Distribution | Callable[[float], float]

_QUADRATURE_DIGITS = 40
_QUADRATURE_ERROR = Decimal("1e-34")


class Functionals(Protocol):
    """f is the density, centred at 0."""

    def variance(self) -> Number | float:
        """The integral of x^2 f; inf if it diverges."""

    def peak(self) -> Number:
        """f(0)."""

    def roughness(self) -> Number:
        """The integral of f^2."""

    def information(self) -> Number | None:
        """The integral of f'^2 / f; None where the family is not regular."""

    def trimmed(self, share: Fraction) -> tuple[Number, Number]:
        """The upper `share` point q, and the integral of x^2 f from 0 to q."""


def _student_roughness(mp: Context, df: Real) -> Real:
    """The square of Student's density is a multiple of his density on 2 df + 1, rescaled."""
    wider = 2 * df + 1
    return student_density(mp, 0, df) ** 2 * mp.sqrt(df / wider) / student_density(mp, 0, wider)


def _standard_forms(distribution: Distribution) -> tuple[Number | float, Number, Number | None]:
    """The variance, roughness and information at scale 1."""
    if isinstance(distribution, StudentT | Cauchy):
        df = getattr(distribution, "df", Fraction(1))
        variance = df / (df - 2) if df > 2 else math.inf
        return variance, monotone(_student_roughness, df, stable=True), (df + 1) / (df + 3)
    if isinstance(distribution, Normal):
        return Fraction(1), monotone(lambda mp, two: 1 / (two * mp.sqrt(mp.pi)), 2), Fraction(1)
    if isinstance(distribution, Logistic):
        return monotone(lambda mp, three: mp.pi**2 / three, 3), Fraction(1, 6), Fraction(1, 3)
    rational = {
        Laplace: (Fraction(2), Fraction(1, 4), Fraction(1)),
        Uniform: (Fraction(1, 12), Fraction(1), None),
        Parabolic: (Fraction(1, 5), Fraction(3, 5), None),
    }
    return rational[type(distribution)]


def _moment_by_quadrature(standard: Distribution, point: Number) -> Approx:
    """The integral of z^2 f from 0 to `point`. With z = sinh(u), a heavy tail is short."""
    with precise(_QUADRATURE_DIGITS) as mp:
        end = mp.asinh(to_real(mp, point))
        size = min(end, 1) ** 3  # mpmath's tolerance is absolute

        def integrand(u: Real) -> Real:
            z = mp.sinh(u)
            return z * z * standard.standard_density(mp, z) * mp.cosh(u) / size

        panels = [0, *(2**power for power in range(mp.mag(end)) if 2**power < end), end]
        value, error = mp.quad(integrand, panels, method="gauss-legendre", error=True)
        error += value * to_real(mp, _QUADRATURE_ERROR)
        return from_real(mp, value * size, error * size, proved=False)


class _BuiltIn:
    def __init__(self, distribution: Distribution) -> None:
        self._scale = distribution.scale
        self._standard = copy.copy(distribution)
        self._standard.location = Fraction(0)
        self._standard.scale = Fraction(1)
        self._variance, self._roughness, self._information = _standard_forms(distribution)

    def variance(self) -> Number | float:
        if isinstance(self._variance, float):
            return math.inf
        return self._variance * self._scale**2

    def peak(self) -> Number:
        known = {Laplace: Fraction(1, 2), Logistic: Fraction(1, 4), Parabolic: Fraction(3, 4)}
        return (known.get(type(self._standard)) or self._standard.pdf(0)) / self._scale

    def roughness(self) -> Number:
        return self._roughness / self._scale

    def information(self) -> Number | None:
        return self._information and self._information / self._scale**2

    def trimmed(self, share: Fraction) -> tuple[Number, Number]:
        point = self._standard.quantile(1 - share)
        return point * self._scale, self._moment(share, point) * self._scale**2

    def _moment(self, share: Fraction, point: Number) -> Number:
        df = getattr(self._standard, "df", 1)
        if isinstance(self._standard, StudentT | Cauchy) and df != 2:
            edge = point * (df + point**2) * self._standard.pdf(point)
            by_parts = Approx.of((df * (Fraction(1, 2) - share) - edge) / (df - 2))
            if by_parts.is_within(_QUADRATURE_ERROR):  # it cancels near df = 2, and near the centre
                return by_parts
        return _moment_by_quadrature(self._standard, point)


def functionals(density: Density) -> Functionals:
    """Closed forms for a built-in distribution; quadrature for any other density."""
    if isinstance(density, Distribution):
        if not density.symmetric:
            raise InputError(f"these formulas need a symmetric density, and {density} is not")
        if density.is_built_in:
            return _BuiltIn(density)
        return UserDensity(lambda x: float(density.pdf(density.location + Fraction(x))))
    function = getattr(density, "pdf", density)
    if isinstance(density, type) or not callable(function):
        raise InputError(f"expected a distribution like StudentT(3), or a density: {density!r}")
    return UserDensity(function)
