"""Whether a number's stated error covers a truth found at far higher precision."""

from decimal import Decimal
from fractions import Fraction

import mpmath

from distfree import Approx

mp = mpmath.MPContext()
mp.dps = 400


def real(number):
    if isinstance(number, Fraction):
        return mp.mpf(number.numerator) / number.denominator
    return mp.mpf(str(number) if isinstance(number, Decimal) else number)


def assert_encloses(found, truth, digits=None):
    """With `digits`, the error must also leave that many of them."""
    truth = real(truth)
    is_approx = isinstance(found, Approx)
    value, error = (real(found.value), real(found.error)) if is_approx else (real(found), 0)
    assert abs(value - truth) <= error + abs(truth) / 10**150, (found, mp.nstr(truth, 55))
    assert digits is None or error <= abs(truth) / 10**digits, found
