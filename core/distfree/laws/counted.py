"""Laws that are counted whole, once, and then looked up."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.laws import budget
from distfree.laws.budget import Cost, Plan, Tail
from distfree.laws.law import Law
from distfree.numbers import integers
from distfree.numbers.approx import Number
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, exact_dot, exact_sum


class Counts(NamedTuple):
    """Values of J, in any order and perhaps repeated, and the number of ways to get each."""

    values: Array
    ways: Array

    @staticmethod
    def of(ways: Mapping[int, int]) -> "Counts":
        """From a table {value: ways}."""
        return Counts(integers.array_of(list(ways)), integers.array_of(list(ways.values())))


class Census(NamedTuple):
    """One way to count a whole law, and its cost."""

    cost: Cost
    run: Callable[[], Counts]


class TableLaw(Law):
    """A subclass says how it can be counted; the cheapest way is taken when first needed."""

    _counted: Counts | None = None

    def __getstate__(self) -> dict[str, object]:
        return {**super().__getstate__(), "_counted": None}

    @abstractmethod
    def _censuses(self) -> Iterator[Census]:
        """The ways to count the law."""

    def _cheapest(self) -> Census | None:
        fitting = (census for census in self._censuses() if census.cost.memory <= budget.MEMORY)
        return min(fitting, key=lambda census: census.cost.work, default=None)

    def _counts(self) -> Counts:
        if self._counted is None:
            census = self._cheapest()
            if census is None or census.cost.work > budget.LIMIT:
                raise budget.refusal(f"counting {self}")
            self._counted = census.run()
        return self._counted

    def _plans(self, limit: int, mirrored: bool) -> Iterator[Plan]:
        def run() -> Tail:
            values, ways = self._counts()
            total = exact_sum(ways)

            def tail(index: int) -> Fraction:
                is_within = values >= self.top - index if mirrored else values <= index
                return Fraction(exact_sum(ways[is_within]), total)

            return tail

        if self._counted:
            yield Plan(rational=True, work=0, memory=0, run=run)
        elif census := self._cheapest():
            yield Plan(rational=True, work=census.cost.work, memory=census.cost.memory, run=run)

    def _moment(self, power: int) -> Fraction:
        values, ways = self._counts()
        return Fraction(exact_dot(integers.unbounded(values) ** power, ways), exact_sum(ways))

    @property
    def mean(self) -> Fraction:
        return Exact(self.offset + self.step * self._moment(1))

    @property
    def variance(self) -> Fraction:
        return Exact(self.step**2 * (self._moment(2) - self._moment(1) ** 2))

    def table(self) -> dict[Fraction, Number]:
        values, ways = self._counts()
        distinct, places = np.unique(values, return_inverse=True)
        ways = integers.summable(ways)
        totals = np.zeros(len(distinct), dtype=ways.dtype)
        np.add.at(totals, places, ways)
        total = exact_sum(ways)
        masses = (self._finish(Fraction(count, total)) for count in totals.tolist())
        return dict(zip(map(self._value, distinct.tolist()), masses))


def unpacked(polynomial: int, width: int) -> Counts:
    """The coefficients of a polynomial that is packed into one integer, `width` bytes apiece."""
    data = polynomial.to_bytes(polynomial.bit_length() // 8 + 1, "little")
    ways = (int.from_bytes(data[at : at + width], "little") for at in range(0, len(data), width))
    return Counts.of({value: count for value, count in enumerate(ways) if count})
