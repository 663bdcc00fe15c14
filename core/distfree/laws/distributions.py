"""Continuous distributions: hypotheses for the tests of fit, and models for efficiency."""

import functools
from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from statistics import NormalDist
from typing import Any

import numpy as np

from distfree.errors import InputError
from distfree.laws.law import Generator
from distfree.laws.special import invert_tail, normal_tail, student_tail
from distfree.numbers.approx import Approx, Number, brief, magnitude, printable
from distfree.numbers.exact import Exact, Scalar, to_exact, to_extended, to_positive, to_probability
from distfree.numbers.precision import Context, Real, from_real, monotone, precise, to_real
from distfree.numbers.sample import Array


class Distribution(ABC):
    """location + scale * Z, where Z has a standard form that is symmetric about 0.

    A subclass gives the density of Z and its upper tail for z >= 0, in mpmath.
    """

    symmetric = True

    def __init__(self, location: Scalar = 0, scale: Scalar = 1) -> None:
        self.location, self.scale = to_exact(location, "location"), to_positive(scale, "scale")
        self.parameters: tuple[Any, ...] = (self.location, self.scale)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(brief, self.parameters))})"

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash((type(self), self.parameters))

    @abstractmethod
    def standard_density(self, mp: Context, z: Real) -> Real:
        """The density of Z."""

    @abstractmethod
    def standard_tail(self, mp: Context, z: Real) -> Real:
        """P(Z > z)."""

    @abstractmethod
    def standard_draws(self, generator: Generator, count: int) -> Array:
        """Random values of Z."""

    def standard_point(self, mp: Context, tail: Real) -> Real:
        """The z whose upper tail is `tail`, which is below 1/2."""
        guess = -NormalDist().inv_cdf(min(max(float(tail), 1e-300), 0.4999))
        upper = functools.partial(self.standard_tail, mp)
        return invert_tail(mp, upper, functools.partial(self.standard_density, mp), tail, guess)

    def _standardized(self, x: Scalar | Approx) -> Number | float:
        value = x if isinstance(x, Approx) else to_extended(x, "x")
        return value if isinstance(value, float) else (value - self.location) / self.scale

    def _upper(self, z: Number) -> Number:
        if isinstance(z, Fraction) and z == 0:
            return Exact(1, 2)
        tail = self.standard_tail
        return monotone(lambda mp, z: tail(mp, z) if z >= 0 else 1 - tail(mp, -z), z)

    def _lower(self, z: Number) -> Number:
        return self._upper(-z)

    def sf(self, x: Scalar | Approx) -> Number:
        """P(X > x)."""
        z = self._standardized(x)
        return Exact(z < 0) if isinstance(z, float) else printable(self._upper(z))

    def cdf(self, x: Scalar | Approx) -> Number:
        """P(X <= x)."""
        z = self._standardized(x)
        return Exact(z > 0) if isinstance(z, float) else printable(self._lower(z))

    def pdf(self, x: Scalar | Approx) -> Number:
        """The density at x."""
        z = self._standardized(x)
        return Exact(0) if isinstance(z, float) else printable(self._density(z) / self.scale)

    def _density(self, z: Number) -> Number:
        return monotone(self.standard_density, magnitude(z))

    def __call__(self, x: Any) -> Any:
        """The cdf in doubles, of a number or an array, for libraries that want a function."""
        return np.vectorize(lambda each: float(self.cdf(each)), otypes=[float])(x)[()]

    def quantile(self, probability: Scalar) -> Number:
        """The x whose cdf is `probability`."""
        z = self._point(to_probability(probability, "probability"))
        return printable(self.location + self.scale * z)

    def _point(self, probability: Fraction) -> Number:
        if probability == Fraction(1, 2):
            return Fraction(0)
        point = _upper_point(self, min(probability, 1 - probability))
        return point if probability > Fraction(1, 2) else -point

    def sample(self, generator: Generator, count: int) -> Array:
        """`count` random doubles."""
        return float(self.location) + float(self.scale) * self.standard_draws(generator, count)


@functools.lru_cache(maxsize=4096)
def _upper_point(distribution: Distribution, tail: Fraction) -> Approx:
    with precise() as mp:
        return from_real(mp, distribution.standard_point(mp, to_real(mp, tail)), 1e-55)


class Normal(Distribution):
    """Normal(mean, sd).

    >>> f"{Normal().quantile(0.975):.6f}"
    '1.959964'
    """

    def __init__(self, mean: Scalar = 0, sd: Scalar = 1) -> None:
        super().__init__(to_exact(mean, "mean"), to_positive(sd, "sd"))

    def standard_density(self, mp: Context, z: Real) -> Real:
        return mp.exp(-z * z / 2) / mp.sqrt(2 * mp.pi)

    def standard_tail(self, mp: Context, z: Real) -> Real:
        return normal_tail(mp, z)

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.standard_normal(count)


class Uniform(Distribution):
    """Uniform(low, high). Its values are rational."""

    def __init__(self, low: Scalar = 0, high: Scalar = 1) -> None:
        start, end = to_exact(low, "low"), to_exact(high, "high")
        if start >= end:
            raise InputError(f"low must be below high, but they are {low} and {high}")
        super().__init__((start + end) / 2, end - start)
        self.parameters = (start, end)

    def standard_density(self, mp: Context, z: Real) -> Real:
        return mp.mpf(int(abs(z) <= 0.5))

    def standard_tail(self, mp: Context, z: Real) -> Real:
        return max(0.5 - z, mp.mpf(0))

    def standard_point(self, mp: Context, tail: Real) -> Real:
        return 0.5 - tail

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.random(count) - 0.5

    def _upper(self, z: Number) -> Number:
        return min(max(Fraction(1, 2) - z, Fraction(0)), Fraction(1))

    def _density(self, z: Number) -> Number:
        return Fraction(magnitude(z) <= Fraction(1, 2))

    def _point(self, probability: Fraction) -> Number:
        return probability - Fraction(1, 2)


class Exponential(Distribution):
    """Exponential(scale), with mean `scale`. The one distribution here that is not symmetric."""

    symmetric = False

    def __init__(self, scale: Scalar = 1) -> None:
        super().__init__(0, scale)
        self.parameters = (self.scale,)

    def standard_density(self, mp: Context, z: Real) -> Real:
        return mp.exp(-z)

    standard_tail = standard_density

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.standard_exponential(count)

    def _upper(self, z: Number) -> Number:
        return monotone(self.standard_tail, z) if z > 0 else Fraction(1)

    def _lower(self, z: Number) -> Number:
        return monotone(lambda mp, z: -mp.expm1(-z), z) if z > 0 else Fraction(0)

    def _density(self, z: Number) -> Number:
        return self._upper(z) if z >= 0 else Fraction(0)

    def _point(self, probability: Fraction) -> Number:
        return monotone(lambda mp, odds: mp.log1p(odds), probability / (1 - probability))


class Laplace(Distribution):
    """Laplace(location, scale): the double exponential."""

    def standard_density(self, mp: Context, z: Real) -> Real:
        return mp.exp(-abs(z)) / 2

    standard_tail = standard_density

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.laplace(size=count)


class Logistic(Distribution):
    """Logistic(location, scale)."""

    def standard_density(self, mp: Context, z: Real) -> Real:
        return 1 / (2 * mp.cosh(z / 2)) ** 2

    def standard_tail(self, mp: Context, z: Real) -> Real:
        return 1 / (1 + mp.exp(z))

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.logistic(size=count)


class Cauchy(Distribution):
    """Cauchy(location, scale)."""

    def standard_density(self, mp: Context, z: Real) -> Real:
        return 1 / (mp.pi * (1 + z * z))

    def standard_tail(self, mp: Context, z: Real) -> Real:
        return mp.atan2(1, z) / mp.pi

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.standard_cauchy(count)


class Parabolic(Distribution):
    """Parabolic(location, scale): density 3/4 (1 - z^2), the worst case for rank procedures."""

    def standard_density(self, mp: Context, z: Real) -> Real:
        return max(1 - z * z, mp.mpf(0)) * 3 / 4

    def standard_tail(self, mp: Context, z: Real) -> Real:
        return max(1 - z, mp.mpf(0)) ** 2 * (2 + z) / 4

    def standard_point(self, mp: Context, tail: Real) -> Real:
        return 2 * mp.sin(mp.asin(1 - 2 * tail) / 3)

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return 2 * generator.beta(2, 2, count) - 1


class StudentT(Distribution):
    """StudentT(df, location, scale). The degrees of freedom need not be whole."""

    def __init__(self, df: Scalar, location: Scalar = 0, scale: Scalar = 1) -> None:
        super().__init__(location, scale)
        self.df = to_positive(df, "df")
        self.parameters = (self.df, *(() if self.parameters == (0, 1) else self.parameters))

    def standard_density(self, mp: Context, z: Real) -> Real:
        df = to_real(mp, self.df)
        return _student_peak(mp, self.df, mp.prec) * (1 + z * z / df) ** (-(df + 1) / 2)

    def standard_tail(self, mp: Context, z: Real) -> Real:
        return student_tail(mp, z, to_real(mp, self.df))

    def standard_draws(self, generator: Generator, count: int) -> Array:
        return generator.standard_t(float(self.df), count)


@functools.lru_cache(maxsize=64)
def _student_peak(mp: Context, df: Fraction, precision: int) -> Real:
    half = to_real(mp, df) / 2
    return mp.exp(mp.loggamma(half + 0.5) - mp.loggamma(half)) / mp.sqrt(2 * half * mp.pi)


DISTRIBUTIONS: dict[str, Callable[..., Distribution]] = {
    kind.__name__: kind
    for kind in (Normal, Uniform, Exponential, Laplace, Logistic, Cauchy, Parabolic, StudentT)
}
