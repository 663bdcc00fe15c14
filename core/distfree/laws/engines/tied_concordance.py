"""A tail of Kendall's S with ties in both variables, from the two halves of their table.

The items of the rows (say, groups) are dealt to the columns (say, tied values), a column at a time.
A *state* is how many items of each row have been dealt. What a column adds to S depends only on
the state and on what it takes. So the first columns are counted by state and S, and likewise the
last; the pairs that span the two halves depend on the state alone.

The counts are kept in doubles, with a bound on the error; or exactly, as remainders by several
moduli, from which the Chinese remainder theorem gives the count.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from distfree.laws.engines.shuffles import log2_orders, orders
from distfree.numbers import integers
from distfree.numbers.approx import Approx
from distfree.numbers.integers import Array

_BLOCK = 16_000  # cells that are worked on together, so that they stay in the cache
ONE_ROUNDING = Fraction(101, 100 * 2**53)  # what each rounding may add to the relative error


class TableHalf(NamedTuple):
    """ways[i, j] orders of the items reach state i with S = least + j."""

    ways: Array
    least: int

    def negated(self) -> "TableHalf":
        """The same for -S."""
        return TableHalf(self.ways[:, ::-1], 1 - self.least - self.ways.shape[1])


def states_of(rows: Sequence[int], total: int) -> Array:
    """Every way to take `total` items from rows of these sizes, in lexicographic order."""
    states = np.zeros((1, 0), dtype=integers.SHORT)
    beyond = sum(rows)
    for size in rows:
        beyond -= size
        wanted = total - states.sum(axis=1)
        fewest = np.maximum(wanted - beyond, 0)
        choices = np.minimum(wanted, size) - fewest + 1
        taken = np.arange(choices.sum()) + np.repeat(fewest + choices - choices.cumsum(), choices)
        states = np.column_stack((np.repeat(states, choices, axis=0), taken))
    return states


def _balances(states: Array) -> Array:
    """What a later item of each row adds to S: the items in rows before it, less those after."""
    through = states.cumsum(axis=1)
    return np.asarray((through - states) - (through[:, -1:] - through))


class _Move(NamedTuple):
    """One filling of a column, in `weight` orders, from each state that has room for it."""

    weight: int
    sources: Array
    targets: Array
    gains: Array


def _moves(rows: Sequence[int], states: Array, following: Array, size: int) -> Iterator[_Move]:
    # As numbers in a mixed radix, the states are in rising order.
    radix = np.array([math.prod(each + 1 for each in rows[i + 1 :]) for i in range(len(rows))])
    codes, following_codes = states @ radix, following @ radix
    room, balances = (np.array(rows) - states).T.copy(), _balances(states).T.copy()
    for taking in states_of(rows, size):
        used = np.flatnonzero(taking)
        sources = np.flatnonzero((room[used] >= taking[used, None]).all(axis=0))
        if sources.size:
            yield _Move(
                weight=orders(taking[used].tolist()),
                sources=sources,
                targets=np.searchsorted(following_codes, codes[sources] + taking @ radix),
                gains=taking[used] @ balances[used[:, None], sources],
            )


def _blocks(count: int, width: int) -> Iterator[slice]:
    height = max(_BLOCK // width, 1)
    return (slice(start, start + height) for start in range(0, count, height))


def _extended(
    half: TableHalf, moves: list[_Move], state_count: int, modulus: int | None
) -> TableHalf:
    """The half with one more column."""
    width = half.ways.shape[1]
    least = min(int(move.gains.min()) for move in moves)
    most = max(int(move.gains.max()) for move in moves)
    ways = np.zeros((state_count, width + most - least), dtype=half.ways.dtype)
    # windows[i, j] is ways[i, j : j + width]. One move meets each target at most once.
    windows = sliding_window_view(ways, width, axis=1, writeable=True)
    for weight, sources, targets, gains in moves:
        factor = ways.dtype.type(weight % modulus if modulus else weight)
        shifts = gains - least
        for block in _blocks(len(sources), width):
            terms = half.ways[sources[block]]
            if factor != 1:
                terms *= factor
            windows[targets[block], shifts[block]] += terms
    if modulus:
        ways %= modulus
    used = np.flatnonzero(ways.any(axis=0))
    first, last = (int(used[0]), int(used[-1])) if used.size else (0, 0)
    return TableHalf(ways[:, first : last + 1], half.least + least + first)


def counted_half(
    rows: Sequence[int], columns: Sequence[int], kind: type, modulus: int | None = None
) -> TableHalf:
    """Fill these columns, in numbers of this kind."""
    half = TableHalf(np.ones((1, 1), dtype=kind), 0)
    states, dealt = states_of(rows, 0), 0
    for size in columns:
        dealt += size
        following = states_of(rows, dealt)
        half = _extended(half, list(_moves(rows, states, following, size)), len(following), modulus)
        states = following
    return half


def is_short(rows: Sequence[int], dealt: int) -> bool:
    """Whether the counts for so many items are short: the evenest state has the most orders."""
    each, extra = divmod(dealt, len(rows))
    evenest = [each + 1] * extra + [each] * (len(rows) - extra)
    return integers.fits_bits(min(log2_orders(evenest), log2_orders(rows)))


def modulus_bits(most_takings: int) -> int:
    """Leave room in a cell for a product of two remainders from each filling of a column."""
    return (integers.ROOM_BITS - most_takings.bit_length()) // 2


def _moduli(bits: int, count: int) -> list[int]:
    """Coprime numbers below 2^bits, whose product is above `count`."""
    moduli, product, candidate = [], 1, 1 << bits
    while product <= count:
        candidate -= 1
        if math.gcd(candidate, product) == 1:
            moduli.append(candidate)
            product *= candidate
    return moduli


class SplitTable:
    """The table with these margins, split after so many columns. Its halves are counted once."""

    def __init__(self, rows: Sequence[int], columns: Sequence[int], split: int) -> None:
        self._rows = rows
        self._columns = columns[:split], columns[split:][::-1]

    @cached_property
    def _takings(self) -> list[int]:
        """For each column, the number of ways to fill it."""
        sizes = [*self._columns[0], *self._columns[1]]
        counts = {size: len(states_of(self._rows, size)) for size in set(sizes)}
        return [counts[size] for size in sizes]

    @cached_property
    def _spanning(self) -> Array:
        """For each state of the first half, what the pairs with an item in each half add to S."""
        states = states_of(self._rows, sum(self._columns[0]))
        return np.asarray((_balances(states) * (np.array(self._rows) - states)).sum(axis=1))

    @cached_property
    def _in_doubles(self) -> list[TableHalf]:
        return [counted_half(self._rows, columns, float) for columns in self._columns]

    @cached_property
    def _in_remainders(self) -> dict[int, list[TableHalf]]:
        moduli = _moduli(modulus_bits(max(self._takings)), orders(self._rows))
        halves: dict[int, list[TableHalf]] = {modulus: [] for modulus in moduli}
        for columns in self._columns:
            if is_short(self._rows, sum(columns)):
                whole = counted_half(self._rows, columns, integers.SHORT)
                for modulus in moduli:
                    halves[modulus].append(whole)
            else:
                for modulus in moduli:
                    halves[modulus].append(
                        counted_half(self._rows, columns, integers.SHORT, modulus)
                    )
        return halves

    def _joined(
        self, halves: list[TableHalf], score: int, mirrored: bool, modulus: int | None = None
    ) -> list[float]:
        """For each state, the orders with S at most `score`; or -S, if `mirrored`."""

        def reduced(counts: Array) -> Array:
            return counts % modulus if modulus else counts

        # The second half was filled backward, so it has -S, and the states that are left over.
        first, second = halves[0], TableHalf(halves[1].ways[::-1], halves[1].least).negated()
        spanning = self._spanning
        if mirrored:
            first, second, spanning = first.negated(), second.negated(), -spanning
        allowed = score - first.least - second.least - spanning + 1
        first_width, second_width = first.ways.shape[1], second.ways.shape[1]
        sums = []
        for block in _blocks(len(spanning), first_width + second_width):
            before = np.pad(reduced(second.ways[block]).cumsum(axis=1), ((0, 0), (1, 0)))
            ends = np.clip(allowed[block, None] - np.arange(first_width), 0, second_width)
            partners = reduced(np.take_along_axis(before, ends, axis=1))
            sums += reduced(reduced(first.ways[block]) * partners).sum(axis=1).tolist()
        return sums

    def rational(self, score: int, mirrored: bool) -> Fraction:
        """P(S <= score), or P(-S <= score) if `mirrored`."""
        count, product = 0, 1
        for modulus, halves in self._in_remainders.items():
            remainder = int(sum(self._joined(halves, score, mirrored, modulus)))
            count += (remainder - count) * pow(product, -1, modulus) % modulus * product
            product *= modulus
        return Fraction(count, orders(self._rows))

    def bounded(self, score: int, mirrored: bool) -> Approx:
        """The same in doubles, for fewer than 2^1000 orders.

        All terms are positive whole numbers, so nothing cancels or underflows. For each column a
        term is rounded with its weight, in a product, and in one sum for each filling; then in
        a sum along each half, in a product, and once by `fsum`.
        """
        halves = self._in_doubles
        tail = Fraction(math.fsum(self._joined(halves, score, mirrored))) / orders(self._rows)
        roundings = sum(takings + 2 for takings in self._takings)
        roundings += sum(half.ways.shape[1] for half in halves) + 2
        return Approx.of(tail, tail * roundings * ONE_ROUNDING)
