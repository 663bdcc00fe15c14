"""What `pairwise_tests` returns: a result for each pair, and the table of them all."""

from collections.abc import Iterator, Sequence
from dataclasses import field, fields
from fractions import Fraction
from typing import Any, overload

from distfree.comparisons.adjustment import Adjustment
from distfree.numbers.approx import Approx, Number, brief
from distfree.results import (
    Detail,
    Leaning,
    Result,
    TestResult,
    Used,
    probability_text,
    result_class,
)

_LOOSE = Fraction(1, 10**4)  # an error that is a larger share of its p-value is printed


@result_class
class Comparison(TestResult):
    """The test of one `pair` of groups, with all its fields. `pvalue` is not adjusted."""

    pair: Detail[tuple[int, int]]
    adjusted_pvalue: Detail[Number]
    _test: TestResult = field(compare=False)

    @staticmethod
    def of(test: TestResult, pair: tuple[int, int], adjusted_pvalue: Number) -> "Comparison":
        """A test, in its place among the comparisons."""
        return Comparison(
            **{each.name: getattr(test, each.name) for each in fields(TestResult)},
            pair=pair,
            adjusted_pvalue=adjusted_pvalue,
            _test=test,
        )

    @property
    def leaning(self) -> Leaning:
        return self._test.leaning

    def _played_a_part(self, name: str) -> bool:
        return self._test._played_a_part(name)

    def _glosses(self) -> dict[str, str]:
        return {"adjusted_pvalue": f"adjusted p = {probability_text(self.adjusted_pvalue)}"}


def _cell(pvalue: Number, is_bound: bool) -> str:
    if is_bound:
        return f"< {brief(pvalue, 2)}"
    if isinstance(pvalue, Approx) and pvalue.error > (pvalue * _LOOSE).value:
        return f"{brief(pvalue, 4)} ± {pvalue.error:.2g}"
    return brief(pvalue)


def _row(each: Comparison, names: Sequence[str]) -> list[str]:
    adjusted = Approx.of(each.adjusted_pvalue)
    return [
        " vs ".join(names[place] for place in each.pair),
        brief(each.statistic),
        _cell(each.pvalue, each.is_upper_bound),
        _cell(each.adjusted_pvalue, 0 < adjusted.value <= adjusted.error and each.is_upper_bound),
        each.method,
    ]


@result_class
class Comparisons(Result, Sequence[Comparison]):
    """A sequence of tests, for the pairs (0, 1), (0, 2), ...

    `statistics`, `pvalues` and `adjusted_pvalues` list theirs; a statistic is Dunn's z, or the U
    or T+ of the pair's first group. `method` is the one that they share, or else "mixed".
    """

    comparisons: Sequence[Comparison]
    test: Used[str]
    adjust: Used[Adjustment]
    seed: Detail[int | None] = None
    statistics: Detail[Sequence[Number | float]]
    pvalues: Detail[Sequence[Number]]
    adjusted_pvalues: Detail[Sequence[Number]]

    @overload
    def __getitem__(self, place: int) -> Comparison: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[Comparison]: ...
    def __getitem__(self, place: int | slice) -> Comparison | Sequence[Comparison]:
        return self.comparisons[place]

    def __iter__(self) -> Iterator[Comparison]:
        return iter(self.comparisons)

    def __len__(self) -> int:
        return len(self.comparisons)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"comparisons": [each.to_dict() for each in self]}

    def as_floats(self) -> dict[str, Any]:
        return super().as_floats() | {"comparisons": [each.as_floats() for each in self]}

    def _played_a_part(self, name: str) -> bool:
        if name in ("test", "adjust", "seed"):
            return True
        return any(name in each.conventions and each._played_a_part(name) for each in self)

    def text(self, names: Sequence[str] | None = None) -> str:
        """The read-out. The groups go by these names, or else by their places."""
        names = names or [str(place) for place in range(self[-1].pair[1] + 1)]
        rows = [["pair", self[0].symbol, "p", "adjusted p", "method"]]
        rows += [_row(each, names) for each in self]
        widths = [max(map(len, column)) for column in zip(*rows)]
        table = ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        title, _, figures = super().__str__().partition("\n")
        return "\n".join([title, *table, figures])

    def __str__(self) -> str:
        return self.text()
