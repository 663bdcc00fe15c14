"""Reinsch's (1967) banded system for the cubic smoothing spline, in Fractions or Decimals.

With weights W, second differences Q and the tridiagonal R of the knots' gaps, the second
derivatives c solve (R + penalty Q' W^-1 Q) c = Q' y, and the fit is y - penalty W^-1 Q c.
Everything takes time linear in the number of knots.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple


class Knots(NamedTuple):
    """The distinct x in rising order; and at each the count, mean and sum of squares of y."""

    x: Sequence[Any]
    counts: Sequence[int]
    means: Sequence[Any]
    squares: Sequence[Any]


class System:
    """Row i belongs to knot i. The end knots, and two places past either end, hold zeros."""

    def __init__(self, knots: Knots) -> None:
        self.knots = knots
        self._n = len(knots.x)
        self._zero = knots.x[0] - knots.x[0]
        self._inner = range(1, self._n - 1)
        self._gaps = [after - before for before, after in zip(knots.x, knots.x[1:])]
        reciprocals = [self._zero, *(1 / gap for gap in self._gaps), self._zero]
        # Row i of Q: the coefficients of c[i - 1], c[i] and c[i + 1].
        self._q = [(a, -a - b, b) for a, b in zip(reciprocals, reciprocals[1:])]
        self._bands = [self._blank() for _ in range(3)]
        self._right = self._blank()
        for i, (row, count, mean) in enumerate(zip(self._q, knots.counts, knots.means)):
            for first in range(3):
                if (place := i - 1 + first) in self._inner:
                    self._right[place] += row[first] * mean
                    for second in range(first, min(3, self._n - i)):
                        self._bands[second - first][place] += row[first] * row[second] / count

    def _blank(self) -> list[Any]:
        return [self._zero] * (self._n + 2)

    def _factor(self, penalty: Any) -> tuple[list[Any], list[Any], list[Any]]:
        """L D L': the diagonal D, and the two bands of L below each of its entries."""
        diagonal, near, far = self._blank(), self._blank(), self._blank()
        for i in self._inner:
            diagonal[i] = (
                (self._gaps[i - 1] + self._gaps[i]) / 3
                + penalty * self._bands[0][i]
                - near[i - 1] * near[i - 1] * diagonal[i - 1]
                - far[i - 2] * far[i - 2] * diagonal[i - 2]
            )
            if i < self._n - 2:
                entry = self._gaps[i] / 6 + penalty * self._bands[1][i]
                near[i] = (entry - near[i - 1] * far[i - 1] * diagonal[i - 1]) / diagonal[i]
                far[i] = penalty * self._bands[2][i] / diagonal[i]
        return diagonal, near, far

    def _solve(self, penalty: Any, factors: Sequence[list[Any]]) -> tuple[list[Any], list[Any]]:
        diagonal, near, far = factors
        c = self._blank()
        for i in self._inner:
            c[i] = self._right[i] - near[i - 1] * c[i - 1] - far[i - 2] * c[i - 2]
        for i in reversed(self._inner):
            c[i] = c[i] / diagonal[i] - near[i] * c[i + 1] - far[i] * c[i + 2]
        residuals = [
            penalty * (a * c[i - 1] + b * c[i] + d * c[i + 1]) / count
            for i, ((a, b, d), count) in enumerate(zip(self._q, self.knots.counts))
        ]
        return residuals, c[: self._n]

    def fit(self, penalty: Any) -> tuple[list[Any], list[Any]]:
        """The spline's value and second derivative at each knot."""
        residuals, curvatures = self._solve(penalty, self._factor(penalty))
        return [mean - miss for mean, miss in zip(self.knots.means, residuals)], curvatures

    def scores(self, penalty: Any) -> tuple[Any, Any]:
        """The leave-one-out mean squared error, and its generalised form.

        The leverages need only the central bands of the inverse (Hutchinson and de Hoog 1985).
        """
        diagonal, near, far = factors = self._factor(penalty)
        on, one, two = self._blank(), self._blank(), self._blank()
        for i in reversed(self._inner):
            two[i] = -near[i] * one[i + 1] - far[i] * on[i + 2]
            one[i] = -near[i] * on[i + 1] - far[i] * one[i + 1]
            on[i] = 1 / diagonal[i] - near[i] * one[i] - far[i] * two[i]
        left_out = squares = freedom = self._zero
        rows = zip(self._q, self.knots.counts, self.knots.squares, self._solve(penalty, factors)[0])
        for i, ((a, b, d), count, within, residual) in enumerate(rows):
            form = a * (a * on[i - 1] + 2 * (b * one[i - 1] + d * two[i - 1]))
            form += b * (b * on[i] + 2 * d * one[i]) + d * d * on[i + 1]
            free = count - 1 + penalty * form / count  # count times (1 - a value's leverage)
            here = within + count * residual * residual
            left_out += here * count * count / (free * free)
            squares += here
            freedom += free
        n = sum(self.knots.counts)
        return left_out / n, n * squares / (freedom * freedom)
