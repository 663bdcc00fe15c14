"""Scores from a user's function of a rank and the number of values."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import TypeAlias

import numpy as np

from distfree.errors import InputError
from distfree.laws import budget
from distfree.numbers.approx import Approx
from distfree.numbers.exact import Ratio, to_exact
from distfree.numbers.integers import Array
from distfree.numbers.sample import Sample

ScoreFunction: TypeAlias = Callable[..., object]

_SQUARED_BIT_STEPS = 1 / 300  # for the sums of squares, for each pair of a score's bits
_BIT_BYTES = 1 / 2  # a law holds about four copies of each score


def _require_short(ratios: list[Ratio], total: int) -> None:
    """Refuse scores that are too long over their common denominator, before that is found."""
    most_bits = min(
        math.sqrt(budget.LIMIT / _SQUARED_BIT_STEPS / total), budget.MEMORY / _BIT_BYTES / total
    )
    whole_bits = max(top.bit_length() - bottom.bit_length() for top, bottom in ratios)
    common = 1
    for bottom in {bottom for _, bottom in ratios}:
        common = math.lcm(common, bottom)
        if whole_bits + common.bit_length() > most_bits:
            what = f"exact arithmetic on {total:,} scores of so many digits"
            raise budget.refusal(what, "a function that returns floats")


class UserScores:
    """A rule of scores for `total` values. Once it is called, `rounds` says if any was inexact."""

    def __init__(self, function: ScoreFunction, total: int) -> None:
        self._function = function
        self._total = total
        self._takes_fractions = True
        self.name = f"{getattr(function, '__name__', 'function')}(rank, N)"
        self.rounds = False

    def _value(self, rank: Fraction) -> object:
        """An index, `range` and numpy refuse a Fraction. A double holds any midrank exactly."""
        if self._takes_fractions:
            try:
                return self._function(rank, self._total)
            except (TypeError, AttributeError, IndexError):
                self._takes_fractions = False
        return self._function(int(rank) if rank.denominator == 1 else float(rank), self._total)

    def _score(self, rank: Fraction) -> Ratio:
        name = f"the score of rank {rank} among {self._total}"
        try:
            found = self._value(rank)
        except Exception as error:
            raise InputError(f"for {name}, the function raised {error!r}") from error
        found = found[()] if isinstance(found, np.ndarray) else found
        self.rounds |= isinstance(found, float | np.floating | Approx)
        return to_exact(found, name).as_integer_ratio()

    def __call__(self, doubled: Array) -> Sample:
        ratios = [self._score(Fraction(each, 2)) for each in doubled.tolist()]
        _require_short(ratios, self._total)
        return Sample.of_ratios(ratios)
