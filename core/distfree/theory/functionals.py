"""The integrals of a symmetric density that the asymptotic variances are made of."""

import math
from collections.abc import Callable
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
from distfree.numbers.approx import Number
from distfree.numbers.precision import Context, Real, from_real, monotone, precise, to_real
from distfree.theory.user_density import UserDensity

Density: TypeAlias = Distribution | Callable[[float], float]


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
    logarithm = 2 * (mp.loggamma((df + 1) / 2) - mp.loggamma(df / 2))
    return mp.exp(logarithm + mp.loggamma(df + 0.5) - mp.loggamma(df + 1)) / mp.sqrt(df * mp.pi)


def _standard_forms(distribution: Distribution) -> tuple[Number | float, Number, Number | None]:
    """The variance, roughness and information at scale 1."""
    if isinstance(distribution, StudentT | Cauchy):
        df = getattr(distribution, "df", Fraction(1))
        variance = df / (df - 2) if df > 2 else math.inf
        return variance, monotone(_student_roughness, df), (df + 1) / (df + 3)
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


class _BuiltIn:
    def __init__(self, distribution: Distribution) -> None:
        self._distribution, self._scale = distribution, distribution.scale
        self._variance, self._roughness, self._information = _standard_forms(distribution)

    def variance(self) -> Number | float:
        return self._variance * self._scale**2

    def peak(self) -> Number:
        known = {Laplace: Fraction(1, 2), Logistic: Fraction(1, 4), Parabolic: Fraction(3, 4)}
        if type(self._distribution) in known:
            return known[type(self._distribution)] / self._scale
        return self._distribution.pdf(self._distribution.location)

    def roughness(self) -> Number:
        return self._roughness / self._scale

    def information(self) -> Number | None:
        return self._information and self._information / self._scale**2

    def trimmed(self, share: Fraction) -> tuple[Number, Number]:
        point = self._distribution.quantile(1 - share) - self._distribution.location
        df = getattr(self._distribution, "df", None)
        if df is not None and df != 2:  # Student's law, by parts
            edge = (
                point
                * (df * self._scale**2 + point**2)
                * self._distribution.pdf(point + self._distribution.location)
            )
            return point, (df * self._scale**2 * (Fraction(1, 2) - share) - edge) / (df - 2)
        with precise(40) as mp:
            end, density = to_real(mp, point / self._scale), self._distribution.standard_density
            panels = [0, *(3**power for power in range(int(mp.log(end + 1, 3)))), end]
            value, error = mp.quad(
                lambda z: z * z * density(mp, z), panels, method="gauss-legendre", error=True
            )
            return point, from_real(mp, value, error + value * 1e-36, proved=False) * self._scale**2


def functionals(density: Density) -> Functionals:
    """Closed forms for a built-in distribution; quadrature for any other density."""
    if isinstance(density, Distribution):
        if not density.symmetric:
            raise InputError(f"these formulas need a symmetric density, and {density} is not")
        if type(density).__module__ == Distribution.__module__:
            return _BuiltIn(density)
        return UserDensity(lambda x: float(density.pdf(density.location + Fraction(x))))
    function = getattr(density, "pdf", density)
    if isinstance(density, type) or not callable(function):
        raise InputError(f"expected a distribution like StudentT(3), or a density: {density!r}")
    return UserDensity(function)
