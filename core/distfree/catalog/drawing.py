"""Random input, in the shapes that are not any numbers."""

from fractions import Fraction
from typing import Protocol, TypeAlias

Drawn: TypeAlias = list[list[Fraction]]


class Source(Protocol):
    """Where random input comes from."""

    def whole(self, least: int, most: int) -> int:
        """A whole number."""

    def sample(self, least: int, most: int) -> list[Fraction]:
        """A sample whose length is in this range."""


def drawn_wholes(source: Source, rows: int, columns: int, most: int) -> Drawn:
    return [[Fraction(source.whole(0, most)) for _ in range(columns)] for _ in range(rows)]


def drawn_cells(source: Source, longest: int) -> Drawn:
    return drawn_wholes(source, 1, source.whole(2, 4), longest)


def drawn_table(source: Source, longest: int) -> Drawn:
    rows, columns = source.whole(2, 3), source.whole(2, 3)
    return drawn_wholes(source, rows, columns, longest if rows == columns == 2 else 2)


def drawn_successes(source: Source, longest: int) -> Drawn:
    return drawn_wholes(source, source.whole(2, 3), source.whole(2, longest), 1)


def drawn_strata(source: Source, longest: int) -> Drawn:
    return [source.sample(1, min(longest, 3)) for _ in range(2 * source.whole(1, 3))]


def drawn_pvalues(source: Source, longest: int) -> Drawn:
    (thousandths,) = drawn_wholes(source, 1, source.whole(1, longest), 1000)
    return [[(each / 1000) ** 2 for each in thousandths]]
