"""The share of tables with given margins that are at least as extreme as one.

A table's weight is the product of its columns' multinomial coefficients, and its *key* is made
from its columns' keys. Part tables with equal row sums, a *node*, are completed in the same ways
(Mehta and Patel 1983). So each half of the columns is listed by node, and the halves are joined.
Doubles sort the keys, and integers settle every comparison that the doubles leave in doubt.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from distfree.laws import budget
from distfree.numbers import integers
from distfree.numbers.factorials import multinomial_bits, multinomial_coefficient
from distfree.numbers.integers import Array

_SPLIT_STEPS = 1500  # for each row, to list one way to fill a column
_SQUARED_BIT_STEPS = 1 / 200  # for its coefficient: each pair of bits
_MERGE_STEPS = 700  # to extend one part table, in a dict
_NODE_STEPS = 1.5e5  # the numpy calls that join one node
_MASK_STEPS = 1.5e4  # those that find which fillings fit a node
_FIT_STEPS = 4  # more for each filling
_LONG_FIT_STEPS = 150  # the same, if a node is a Python integer
_ENTRY_STEPS = 280  # to make, sort and add up one entry of a half
_ENTRY_BITS = 700  # weights this long double the price of an entry
_DOUBT_STEPS = 400  # to settle one comparison in integers
# Before the join's price is known, so many steps may be spent, and this share of the allowance.
_PREPARING_STEPS, _PREPARING_SHARE = 2e8, 1 / 8
_SLACK = 1e-13  # relative; a sum of four scores of one sign is right to 1e-15


class KeyOrder(NamedTuple):
    """`key(column)` is a whole number, and `combine` makes that of several columns.

    `score` turns a key into a double, so that combining adds. Scores have one sign, and larger
    ones are more extreme; `is_as_extreme` says the same of two keys, exactly.
    """

    key: Callable[[Sequence[int]], int]
    combine: Callable[[Any, Any], Any]
    empty: int
    score: Callable[[int], float]
    is_as_extreme: Callable[[int, int], bool]


def most_splits(total: int, caps: Sequence[int]) -> int:
    """A bound on the ways to write `total` as a sum with these caps on its terms."""
    total = min(total, sum(caps) - total)
    boxed = math.prod(min(cap, total) + 1 for cap in sorted(caps)[:-1])
    return min(boxed, math.comb(total + len(caps) - 1, len(caps) - 1))


def _splits(total: int, caps: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """Those ways."""
    if len(caps) == 1:
        yield (total,)
        return
    for first in range(max(total - sum(caps[1:]), 0), min(caps[0], total) + 1):
        for rest in _splits(total - first, caps[1:]):
            yield (first, *rest)


class _Entries(NamedTuple):
    """Part tables. Those of `nodes[i]` are the `sizes[i]` from `starts[i]` on."""

    nodes: Array
    starts: Array
    sizes: Array
    keys: Array
    scores: Array
    weights: Array


@dataclass(frozen=True)
class _Half:
    """The part tables at one node: each is a `head` of the first columns, and a last column."""

    heads: _Entries
    lasts: _Entries
    head: Array
    last: Array

    def scores(self) -> Array:
        return np.asarray(self.heads.scores[self.head] + self.lasts.scores[self.last])

    def weights(self, chosen: Array) -> Array:
        return np.asarray(
            self.heads.weights[self.head[chosen]] * self.lasts.weights[self.last[chosen]]
        )

    def by_key(self, chosen: Array, order: KeyOrder) -> Iterator[tuple[int, int]]:
        """The key and the weight of each that is chosen."""
        keys = order.combine(self.heads.keys[self.head[chosen]], self.lasts.keys[self.last[chosen]])
        return zip(keys.tolist(), self.weights(chosen).tolist())


class _Network:
    """A node is packed in one integer: a field for each row, with a spare bit above it."""

    def __init__(self, rows: Sequence[int], order: KeyOrder, work: float, name: str) -> None:
        self.rows, self.order, self.name = rows, order, name
        self.work, self.spent = work, 0.0
        self.shifts = [0]
        for row in rows:
            self.shifts.append(self.shifts[-1] + row.bit_length() + 1)
        self.spare = sum(1 << (shift - 1) for shift in self.shifts[1:])
        self.full = self.packed(rows)
        self.kind = integers.kind_for(self.spare)
        self.fit_steps = _FIT_STEPS if integers.fits(self.spare) else _LONG_FIT_STEPS
        self.bits = multinomial_bits(rows)
        self.length_factor = 1 + self.bits / _ENTRY_BITS + (self.bits / _ENTRY_BITS / 4) ** 2

    def spend(self, steps: float, most: float | None = None) -> None:
        self.spent += steps
        if self.spent > (most or _PREPARING_STEPS + _PREPARING_SHARE * self.work):
            raise budget.refusal(self.name)

    def packed(self, counts: Sequence[int]) -> int:
        return sum(count << shift for count, shift in zip(counts, self.shifts))

    def fitting(self, column: _Entries, room: int) -> Array:
        """The fillings that are within `room` in every row: they borrow from no spare bit."""
        return np.flatnonzero(((room | self.spare) - column.nodes) & self.spare == self.spare)

    def entries(self, by_node: Mapping[int, Mapping[int, int]]) -> _Entries:
        """From the weight of each key, at each node."""
        nodes = sorted(by_node)
        sizes = np.array([len(by_node[node]) for node in nodes])
        keys = [key for node in nodes for key in by_node[node]]
        weights = [weight for node in nodes for weight in by_node[node].values()]
        return _Entries(
            nodes=np.array(nodes, dtype=self.kind),
            starts=np.cumsum(sizes) - sizes,
            sizes=sizes,
            keys=np.array(keys, dtype=object),
            scores=np.array([self.order.score(key) for key in keys]),
            weights=np.array(weights, dtype=object),
        )

    def listing_steps(self, total: int) -> float:
        return budget.as_double(most_splits(total, self.rows)) * len(self.rows) * _SPLIT_STEPS

    def column(self, total: int) -> _Entries:
        """Each way to fill a column."""
        return self.entries(
            {
                self.packed(counts): {self.order.key(counts): multinomial_coefficient(counts)}
                for counts in _splits(total, self.rows)
            }
        )

    def extensions(self, heads: _Entries, column: _Entries) -> int:
        """How many part tables one more column makes."""
        self.spend(len(heads.nodes) * (_MASK_STEPS + len(column.nodes) * self.fit_steps))
        fits = (len(self.fitting(column, self.full - node)) for node in heads.nodes.tolist())
        return sum(count * size for count, size in zip(fits, heads.sizes.tolist()))

    def extended(self, heads: _Entries, column: _Entries) -> _Entries:
        """With one more column. Part tables of equal node and key are merged."""
        self.spend(self.extensions(heads, column) * _MERGE_STEPS * self.length_factor)
        fillings = list(zip(column.nodes.tolist(), column.keys, column.weights))
        merged: dict[int, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        combine = self.order.combine
        for node, start, size in zip(heads.nodes.tolist(), heads.starts, heads.sizes):
            here = list(zip(heads.keys[start : start + size], heads.weights[start : start + size]))
            for place in self.fitting(column, self.full - node).tolist():
                step, added_key, ways = fillings[place]
                there = merged[node + step]
                for key, weight in here:
                    there[combine(key, added_key)] += weight * ways
        return self.entries(merged)

    def heads(self, columns: Sequence[_Entries]) -> _Entries:
        """The part tables that these columns make."""
        found = columns[0] if columns else self.entries({0: {self.order.empty: 1}})
        for column in columns[1:]:
            found = self.extended(found, column)
        return found

    def half(self, heads: _Entries, lasts: _Entries, node: int) -> _Half:
        last = self.fitting(lasts, node)
        places = np.searchsorted(heads.nodes, node - lasts.nodes[last])
        sizes = heads.sizes[places]
        ends = np.cumsum(sizes)
        head = np.arange(ends[-1]) + np.repeat(heads.starts[places] - ends + sizes, sizes)
        return _Half(heads, lasts, head, np.repeat(last, sizes))

    def joined(self, left: _Half, right: _Half, observed: int) -> int:
        """The weight of the tables through one node that are as extreme as `observed`."""
        if len(left.head) > len(right.head):
            left, right = right, left
        bar = self.order.score(observed)
        slack = _SLACK * abs(bar)
        scores = right.scores()
        rising = np.argsort(scores)
        scores, needed = scores[rising], bar - left.scores()
        # A left part is extreme with the right parts from `sure` on, and with none before `maybe`.
        maybe = np.searchsorted(scores, needed - slack, side="left")
        sure = np.searchsorted(scores, needed + slack, side="right")
        total = 0
        if (some := np.flatnonzero(sure < len(scores))).size:
            from_top = np.cumsum(right.weights(rising[sure.min() :][::-1]))
            total = np.dot(left.weights(some), from_top[len(scores) - 1 - sure[some]])
        if not (doubtful := np.flatnonzero(maybe < sure)).size:
            return total
        windows: dict[tuple[int, int], Counter[int]] = defaultdict(Counter)
        ends = zip(maybe[doubtful].tolist(), sure[doubtful].tolist())
        for window, (key, weight) in zip(ends, left.by_key(doubtful, self.order)):
            windows[window][key] += weight
        for (start, stop), lefts in windows.items():
            self.spend(_MASK_STEPS + len(lefts) * (stop - start) * _DOUBT_STEPS, most=2 * self.work)
            for key, weight in right.by_key(rising[start:stop], self.order):
                for other, ways in lefts.items():
                    if self.order.is_as_extreme(self.order.combine(key, other), observed):
                        total += weight * ways
        return total


def _halves(totals: Sequence[int], rows: Sequence[int]) -> tuple[list[int], list[int]]:
    """The columns' totals, largest first, in two sets that have about as many part tables."""
    halves: tuple[list[int], list[int]] = ([], [])
    sizes = [0.0, 0.0]
    for total in sorted(totals, reverse=True):
        side = 0 if sizes[0] <= sizes[1] else 1
        halves[side].append(total)
        sizes[side] += math.log(most_splits(total, rows))
    return halves


def extreme_share(
    columns: Sequence[Sequence[int]], order: KeyOrder, work: float, name: str
) -> Fraction:
    """The chance of a table as extreme as these columns, none of whose margins is 0.

    Past `work` it refuses, having spent only a small share of that.
    """
    rows = [sum(row) for row in zip(*columns)]
    totals = [sum(column) for column in columns]
    network = _Network(rows, order, work, name)
    network.spend(network.bits**2 * _SQUARED_BIT_STEPS + len(totals) * _MASK_STEPS)
    for total in set(totals):
        bits = min(network.bits, total * math.log2(len(rows)))
        coefficients = budget.as_double(most_splits(total, rows)) * bits**2 * _SQUARED_BIT_STEPS
        network.spend(network.listing_steps(total) + coefficients)
    halves = _halves(totals, rows)
    network.spend(network.listing_steps(sum(halves[0])))

    filled = {total: network.column(total) for total in set(totals)}
    left, right = (
        (network.heads([filled[total] for total in half[1:]]), filled[half[0]]) for half in halves
    )
    # Nodes that differ by an exchange of rows with equal totals add the same.
    alike = defaultdict(list)
    for counts in _splits(sum(halves[0]), rows):
        alike[tuple(sorted(zip(rows, counts)))].append(network.packed(counts))
    entries = network.extensions(*left) + network.extensions(*right)
    entries_at_node = entries / sum(map(len, alike.values()))
    node_steps = _NODE_STEPS + (len(left[1].nodes) + len(right[1].nodes)) * network.fit_steps
    node_steps += entries_at_node * _ENTRY_STEPS * network.length_factor
    network.spend(len(alike) * node_steps, most=work)

    observed = order.empty
    for column in columns:
        observed = order.combine(observed, order.key(column))
    ways = 0
    for nodes in alike.values():
        parts = network.half(*left, nodes[0]), network.half(*right, network.full - nodes[0])
        ways += len(nodes) * network.joined(*parts, observed)
    return Fraction(ways, multinomial_coefficient(rows))
