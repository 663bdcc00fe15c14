"""A two-way table of counts, and its chance given both margins."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import Self

from distfree.laws.peaked import HypergeometricLaw
from distfree.numbers.approx import Number
from distfree.numbers.factorials import (
    digits_for,
    log_factorials,
    multinomial_bits,
    multinomial_coefficient,
)
from distfree.numbers.precision import Context, Real, decay, from_real, precise
from distfree.options import Arithmetic

_RATIONAL_BITS = 200_000  # of a probability's denominator


class TwoWay:
    """`cells` are the rows of counts. `rows` and `columns` are the margins."""

    def __init__(self, cells: Sequence[Sequence[int]]) -> None:
        self.cells = cells
        self.rows = [sum(row) for row in cells]
        self.columns = [sum(column) for column in zip(*cells)]
        self.n = sum(self.rows)
        self.shape = (len(self.rows), len(self.columns))
        self.df = (len(self.rows) - 1) * (len(self.columns) - 1)

    def transposed(self) -> Self:
        """With rows for columns."""
        return type(self)(list(zip(*self.cells)))

    def occupied(self) -> Self:
        """Without its empty rows and columns."""
        kept = (row for row in self.cells if any(row))
        return type(self)(
            [[cell for cell, total in zip(row, self.columns) if total] for row in kept]
        )

    @property
    def least_expected(self) -> Fraction:
        """The smallest of row total * column total / n."""
        return Fraction(min(self.rows) * min(self.columns), self.n)

    @cached_property
    def chi_square(self) -> Fraction:
        """Pearson's X^2 = n (sum of count^2 / (row total * column total) - 1). No margin is 0."""
        if len(self.rows) < len(self.columns):  # keep the common denominator short
            return self.transposed().chi_square
        common = math.lcm(*self.columns)
        weights = [common // total for total in self.columns]
        shares = (
            Fraction(sum(cell * cell * weight for cell, weight in zip(row, weights)), total)
            for row, total in zip(self.cells, self.rows)
        )
        return self.n * (sum(shares, Fraction(0)) / common - 1)

    def log_probability(self, mp: Context) -> Real:
        """The factorials of the margins, over those of the cells and of n."""
        below = [self.n, *(cell for row in self.cells for cell in row)]
        return log_factorials(mp, self.rows + self.columns) - log_factorials(mp, below)

    @cached_property
    def probability(self) -> Number:
        """The chance of this very table. It is rational unless that would be very long."""
        if multinomial_bits(self.rows) < multinomial_bits(self.columns):
            lines, margin = list(zip(*self.cells)), self.rows
        else:
            lines, margin = list(map(tuple, self.cells)), self.columns
        if multinomial_bits(margin) <= _RATIONAL_BITS:
            ways = math.prod(map(multinomial_coefficient, lines))
            return Fraction(ways, multinomial_coefficient(margin))
        with precise(digits_for(self.n)) as mp:
            return from_real(mp, decay(mp, -self.log_probability(mp)))

    def corner_law(self, arithmetic: Arithmetic) -> HypergeometricLaw:
        """The law of the top-left count."""
        return HypergeometricLaw(self.n, self.rows[0], self.columns[0], arithmetic=arithmetic)

    @property
    def corner_excess(self) -> Fraction:
        """The top-left count, less what is expected there."""
        return self.cells[0][0] - Fraction(self.rows[0] * self.columns[0], self.n)

    @property
    def corner_variance(self) -> Fraction:
        """In a 2 x 2 table, X^2 is the square of that excess over this."""
        row, column = self.rows[0], self.columns[0]
        return Fraction(row * (self.n - row) * column * (self.n - column), self.n**3)

    @property
    def yates_chi_square(self) -> Fraction:
        """X^2 of a 2 x 2 table, with each count moved up to 1/2 toward what is expected."""
        return (
            max(abs(self.corner_excess) - Fraction(1, 2), Fraction(0)) ** 2 / self.corner_variance
        )
