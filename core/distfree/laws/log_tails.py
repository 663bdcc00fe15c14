"""The logarithm of a tail that is itself too small for an Approx to hold."""

from fractions import Fraction

from distfree.errors import TooLargeError
from distfree.laws.distributions import Distribution, Exponential, Laplace, Logistic, Normal
from distfree.numbers.approx import Approx
from distfree.numbers.precision import Context, Function, Real, monotone


def _normal(mp: Context, z: Real) -> Real:
    """By Mills' ratio. Here z is above 1e9, so the next term, 3/z^4, is past the 50th digit."""
    return -z * z / 2 - mp.log(z * mp.sqrt(2 * mp.pi)) + mp.log1p(-1 / (z * z))


_LOG_TAILS: dict[type[Distribution], Function] = {
    Normal: _normal,
    Exponential: lambda mp, z: -z,
    Logistic: lambda mp, z: -z,
    Laplace: lambda mp, z: -z - mp.ln2,
}


def log_of_vanishing_tail(distribution: Distribution, x: Fraction) -> Approx:
    """The logarithm of the tail beyond x, where that tail has underflowed."""
    if type(distribution) not in _LOG_TAILS:
        raise TooLargeError(f"a tail of {distribution!r} is too small to find its logarithm")
    z = abs(x - distribution.location) / distribution.scale
    return monotone(_LOG_TAILS[type(distribution)], z, stable=True)
