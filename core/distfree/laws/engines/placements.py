"""Brunner and Munzel's statistic over all tables of how many of each tie group are x's.

A value's *placement* is the number of the other sample's values below it, less the number above.
With m x's and n y's, let d be the sum of x's placements, which is 2U - mn, and

    K = m (n - 1) (sum of x's squared placements) + n (m - 1) (sum of y's).

The statistic rises with d |d| / K. Both d and K are sums over the tie groups, so the tables of the
lower groups and those of the upper ones are listed apart, and each pair that fits is then judged.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.laws import budget
from distfree.laws.budget import UNAFFORDABLE, Cost
from distfree.laws.engines.shuffles import log2_orders
from distfree.numbers import integers
from distfree.numbers.integers import Array

_BLOCK = 2**15  # pairs that are judged at once
_LIMB_BITS = 32  # a block's sum of such limbs is exact in a double
_DOUBT = 2.0**-48  # relative: several times the few roundings in comparing one pair

_GROUP_STEPS = 8e4  # the numpy calls that list one tie group
_ROW_STEPS = 100  # to list one table, in short integers
_LONG_SUM_STEPS = 600  # more where K is a Python integer
_LONG_WEIGHT_STEPS = 100  # more where the weight is one
_SQUARED_BIT_STEPS = 1 / 4000  # to multiply weights, for each pair of their bits
_BINOMIAL_BIT_STEPS = 1  # for one bit of one binomial coefficient, given the one before
FIRST_BINOMIAL_STEPS = 1 / 50  # for each pair of bits of one that is found afresh
_JOIN_STEPS = 1e5  # the numpy calls for one number of x's in the lower groups
_LIMB_CALL_STEPS = 4000  # more for each limb
_HELD_STEPS = 500  # to sort one table, and to split or join its weight
_HELD_LIMB_STEPS = 30  # more for each limb
_PAIR_STEPS = 7  # to judge one pair
_PAIR_LIMB_STEPS = 0.15  # more for each limb of its weight
_HELD_BYTES = 200
_WEIGHT_BIT_BYTES = 1 / 4


class Sums(NamedTuple):
    """For each table: d, and the sums of x's and of y's squared placements."""

    balance: Array
    x_squares: Array
    y_squares: Array


def sums(from_x: Array, ties: Array, m: int, n: int) -> Sums:
    """The last axis of `from_x` counts the x's in each tie group. Doubles stay doubles."""
    from_y = ties - from_x
    of_x = 2 * np.cumsum(from_y, axis=-1) - from_y - n
    of_y = 2 * np.cumsum(from_x, axis=-1) - from_x - m
    x_totals, y_totals = from_x * of_x, from_y * of_y
    if from_x.dtype.kind != "f" and not integers.fits(m * n * max(m, n)):
        x_totals, y_totals = integers.unbounded(x_totals), integers.unbounded(y_totals)
    return Sums(x_totals.sum(axis=-1), (x_totals * of_x).sum(-1), (y_totals * of_y).sum(-1))


def _greatest_spread(m: int, n: int) -> int:
    """A bound on K."""
    return (m * n) ** 2 * (m + n)


class _Tables(NamedTuple):
    """Tables of some tie groups: the x's that each takes, its part of d and K, and its ways."""

    taken: Array
    balance: Array
    spread: Array
    weights: Array

    def at(self, where: Array | slice) -> "_Tables":
        return _Tables(*(column[where] for column in self))

    def taking(self, count: int) -> "_Tables":
        """Given that the tables are in order of `taken`."""
        return self.at(slice(*np.searchsorted(self.taken, [count, count + 1])))

    def in_blocks(self, size: int) -> Iterator["_Tables"]:
        return (self.at(slice(at, at + size)) for at in range(0, len(self.taken), size))


def _halves(ties: Array, m: int, n: int) -> tuple[Array, Array]:
    """The lower tie groups from the least up, and the upper ones from the greatest down."""
    choices = np.cumsum(np.log(np.minimum(ties, min(m, n)) + 1))
    cut = int(np.abs(2 * choices - choices[-1]).argmin()) + 1
    return ties[:cut], ties[cut:][::-1]


def _binomials(count: int, least: int, most: int) -> list[int]:
    row = [math.comb(count, least)]
    for taken in range(least, most):
        row.append(row[-1] * (count - taken) // (taken + 1))
    return row


def _listed(ties: Array, m: int, n: int) -> _Tables:
    """Every table of these first groups that has at most m x's and n y's."""
    spread_kind = integers.kind_for(_greatest_spread(m, n))
    weight_kind = integers.SHORT if integers.fits_bits(log2_orders([m, n])) else object
    zero = np.zeros(1, integers.SHORT)
    tables = _Tables(zero, zero, zero.astype(spread_kind), np.ones(1, weight_kind))
    seen = 0
    for size in ties.tolist():
        fewest = np.maximum(size - (n - (seen - tables.taken)), 0)
        choices = np.minimum(size, m - tables.taken) - fewest + 1
        old = tables.at(np.repeat(np.arange(len(choices)), choices))
        from_x = np.arange(choices.sum()) - np.repeat(
            np.cumsum(choices) - choices - fewest, choices
        )
        from_y = size - from_x
        of_x = 2 * (seen - old.taken) + from_y - n
        of_y = 2 * old.taken + from_x - m
        x_squares = (from_x * of_x).astype(spread_kind, copy=False) * of_x
        y_squares = (from_y * of_y).astype(spread_kind, copy=False) * of_y
        least = max(size - n, 0)
        binomials: Array = np.array(_binomials(size, least, min(size, m)), dtype=weight_kind)
        tables = _Tables(
            taken=old.taken + from_x,
            balance=old.balance + from_x * of_x,
            spread=old.spread + m * (n - 1) * x_squares + n * (m - 1) * y_squares,
            weights=old.weights * binomials[from_x - least],
        )
        seen += size
    return tables.at(np.argsort(tables.taken, kind="stable"))


def _limbs(weights: Array) -> Array:
    """A row of doubles for each weight, the least significant first."""
    count = int(weights.max()).bit_length() // _LIMB_BITS + 1
    data = b"".join(each.to_bytes(count * _LIMB_BITS // 8, "little") for each in weights.tolist())
    return np.frombuffer(data, "<u4").reshape(-1, count).astype(float)


def _from_limbs(rows: Array) -> Array:
    """The integers that rows of summed limbs stand for."""
    totals = np.zeros(len(rows), dtype=object)
    for column in rows.astype(integers.SHORT).T[::-1]:
        totals = (totals << _LIMB_BITS) + integers.unbounded(column)
    return totals


def _reaches(first: _Tables, second: _Tables, bound: Fraction) -> Array:
    """For each pair, whether d |d| >= bound K: in doubles, and in integers where that is close."""
    balance = np.add.outer(first.balance.astype(float), second.balance.astype(float))
    rows, columns = (float(bound) * each.spread.astype(float) for each in (first, second))
    gaps = np.abs(balance)
    gaps *= balance
    gaps -= rows[:, None]
    gaps -= columns
    reaches: Array = gaps >= 0
    is_close = np.abs(gaps, out=gaps) < _DOUBT * (np.abs(rows).max() + np.abs(columns).max())
    if is_close.any():
        row, column = np.nonzero(is_close)
        d = integers.unbounded(first.balance[row] + second.balance[column])
        spread = integers.unbounded(first.spread[row] + second.spread[column])
        reaches[row, column] = d * np.abs(d) * bound.denominator >= spread * bound.numerator
    return reaches


def _joined(first: _Tables, second: _Tables, bound: Fraction) -> int:
    """The sum of the products of weights, over the pairs that reach the bound."""
    shorter, longer = sorted((first, second), key=lambda tables: len(tables.taken))
    ways = 0
    for columns in longer.in_blocks(_BLOCK):
        limbs = _limbs(columns.weights)
        blocks = shorter.in_blocks(_BLOCK // len(limbs))
        partners = [_reaches(rows, columns, bound).astype(float) @ limbs for rows in blocks]
        ways += int(_from_limbs(np.concatenate(partners)) @ integers.unbounded(shorter.weights))
    return ways


def at_least(ties: Array, m: int, n: int, bound: Fraction) -> int:
    """The number of ways to choose the m x's so that d |d| / K is at least `bound`."""
    lower, upper = (_listed(half, m, n) for half in _halves(ties, m, n))
    upper = upper._replace(balance=-upper.balance)  # it was listed upside down
    counts = range(int(lower.taken[0]), int(lower.taken[-1]) + 1)
    return sum(_joined(lower.taking(count), upper.taking(m - count), bound) for count in counts)


def _census(ties: Array, m: int, n: int) -> tuple[Array, float]:
    """How many tables `_listed` gives with each number of the smaller sample; and visits in all."""
    smaller, larger = sorted((m, n))
    by_taken = np.zeros(smaller + 1)
    by_taken[0] = 1
    seen, visited = 0, 0.0
    for size in ties.tolist():
        through = np.cumsum(by_taken)
        by_taken = through.copy()
        by_taken[size + 1 :] -= through[: max(smaller - size, 0)]
        seen += size
        by_taken[: max(seen - larger, 0)] = 0
        visited += float(by_taken.sum())
        if visited * _ROW_STEPS > budget.LIMIT:
            return by_taken, math.inf
    return by_taken, visited


def cost(ties: Array, m: int, n: int) -> Cost:
    """The cost of `at_least`."""
    (lower, lower_visits), (upper, upper_visits) = (
        _census(half, m, n) for half in _halves(ties, m, n)
    )
    visited = lower_visits + upper_visits
    if math.isinf(visited):
        return UNAFFORDABLE
    bits = log2_orders([m, n])
    limbs = bits / _LIMB_BITS + 1
    row_steps: float = _ROW_STEPS
    if not integers.fits(_greatest_spread(m, n)):
        row_steps += _LONG_SUM_STEPS
    if not integers.fits_bits(bits):
        row_steps += _LONG_WEIGHT_STEPS + bits**2 * _SQUARED_BIT_STEPS
    binomials = float(np.minimum(ties, min(m, n)).sum()) * bits * _BINOMIAL_BIT_STEPS
    listing = len(ties) * _GROUP_STEPS + visited * row_steps + binomials
    listing += bits**2 * FIRST_BINOMIAL_STEPS

    held = float(lower.sum() + upper.sum())
    pairs = float(lower @ upper[::-1])
    joins = np.count_nonzero(lower) * (_JOIN_STEPS + limbs * _LIMB_CALL_STEPS)
    joining = joins + held * (_HELD_STEPS + limbs * _HELD_LIMB_STEPS)
    joining += pairs * (_PAIR_STEPS + limbs * _PAIR_LIMB_STEPS)
    return Cost(work=listing + joining, memory=held * (_HELD_BYTES + bits * _WEIGHT_BIT_BYTES))
