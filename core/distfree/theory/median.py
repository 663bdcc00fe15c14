"""The small-sample efficiency of the median, which Serfling (2006, section 4) misprints."""

import math

import numpy as np

from distfree.catalog.designs import NO_DATA
from distfree.catalog.procedure import procedure
from distfree.errors import TooLargeError
from distfree.numbers.approx import Approx
from distfree.numbers.integers import Array
from distfree.options import whole_number

_LARGEST = 1_000_000


def _log_tail(z: Array) -> Array:
    """log(2 P(Z > z))."""
    return np.asarray(np.log(np.vectorize(math.erfc)(z / math.sqrt(2))))


def _variance(n: int, order: int) -> float:
    """Integrate over the middle two values m ∓ g, or over the middle one, by Gauss-Legendre."""
    nodes, weights = np.polynomial.legendre.leggauss(order)
    middle = (nodes[:, None] + 1) / 2 * min(9, 13 / math.sqrt(n))
    gap = np.zeros(1) if n % 2 else (nodes + 1) / 2 * min(9, 60 / n)
    outer = (n - 1) // 2 * (_log_tail(gap - middle) + _log_tail(middle + gap))
    density = np.exp(outer - (middle**2 / 2 if n % 2 else middle**2 + gap**2))
    mass = weights * (density[:, 0] if n % 2 else density @ weights)
    return float(mass @ middle[:, 0] ** 2 / mass.sum())


@procedure(NO_DATA)
def median_efficiency(n: int) -> Approx:
    """Var(mean) / Var(median) for n normal values, from the density of the order statistics.

    >>> f"{median_efficiency(5):.6f}"
    '0.697268'
    """
    n = whole_number("n", n, 1)
    if n > _LARGEST:
        raise TooLargeError(
            f"the limit is n = {_LARGEST:,}; use relative_efficiency, which is 2/pi"
        )
    rough, fine = (1 / (n * _variance(n, order)) for order in (64, 96))
    return Approx.of(fine, abs(fine - rough) + 1e-13 + n * 1e-16, proved=False)
