"""Tails by meeting in the middle: for few distinct scores, or scores on no coarse lattice.

The tie groups are dealt into two halves. Each half lists how many it takes from each of its
groups, with a binomial weight; sorting one list and searching it joins the two.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import numpy as np

from distfree.laws.budget import BOUNDING_STEPS, UNAFFORDABLE, Cost
from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.engines.sign_flip import rounding_error
from distfree.laws.engines.subset_sum import DOUBLE_BITS
from distfree.numbers import integers
from distfree.numbers.approx import Approx
from distfree.numbers.integers import Array

Group: TypeAlias = tuple[int, int]  # a score, and how many have it
MOST_GROUPS = 3000
_MOST_CHOICES = 1e13  # far past the limit, so they need not be counted further
_MOST_DOUBLES_HELD = 5e5  # their roundings stay within the accuracy that is promised

_CHOICE_STEPS = 150  # to list, sort and join one choice, in short integers
_LONG_SUM_STEPS = 2000  # more for a choice whose sum is a Python integer
_LONG_WEIGHT_STEPS = 150  # more for a choice whose weight is one
_SQUARED_BIT_STEPS = 1 / 4000  # to multiply such weights, for each pair of their bits
_DOUBLES_SPEEDUP = 5  # of a choice whose weight is a double
_FLIP_GROUP_STEPS = 1e5  # the numpy calls for one group of signs
_ROW_STEPS = 5e4  # the numpy calls for one group of a subset, or for one number taken
_BINOMIAL_BIT_STEPS = 1  # for one bit of one binomial coefficient
_FLIP_CHOICE_BYTES = 80
_SUBSET_CHOICE_BYTES = 200
_BIT_BYTES = 1 / 8
_WEIGHT_BIT_BYTES = 2 * _BIT_BYTES  # a weight is held with its running total


class _Choices(NamedTuple):
    """Ways to take from some groups, sorted by the number taken."""

    taken: Array
    sums: Array
    weights: Array


class _Counts(NamedTuple):
    """How many choices are visited in all, and how many are held at once."""

    visited: float
    held: float


def _deal(groups: Sequence[Group]) -> tuple[list[Group], list[Group]]:
    """Two halves with about equally many choices: the longer list first, largest groups last."""
    halves: list[list[Group]] = [[], []]
    choices = [0.0, 0.0]
    for group in sorted(groups, key=lambda group: -group[1]):
        shorter = choices.index(min(choices))
        halves[shorter].append(group)
        choices[shorter] += math.log(group[1] + 1)
    longer = choices.index(max(choices))
    empty = [(0, 0), (0, 0)]  # so that a half always has a last group, and others
    return empty + halves[longer][::-1], empty + halves[1 - longer][::-1]


def _count_choices(groups: Sequence[Group], size: int) -> _Counts:
    """The choices when at most `size` scores are taken."""
    visited = held = 0.0
    for half in _deal(groups):
        by_taken = np.ones(1)
        for _, count in half:
            held_before = float(by_taken.sum())
            if held_before * min(count, size) > _MOST_CHOICES:
                return _Counts(visited=math.inf, held=math.inf)
            padded = np.cumsum(np.append(by_taken, np.zeros(min(count, size))))
            by_taken = (padded - np.append(np.zeros(count + 1), padded)[: len(padded)])[: size + 1]
            visited += float(by_taken.sum())
        held += held_before
    return _Counts(visited=visited, held=held)


def _total(groups: Sequence[Group]) -> int:
    """The number of scores."""
    return sum(count for _, count in groups)


def _choice_steps(groups: Sequence[Group], weight_bits: float) -> float:
    """The work for one choice, by whether sums and weights are short integers."""
    steps: float = _CHOICE_STEPS
    if not integers.fits(max(score for score, _ in groups) * _total(groups)):
        steps += _LONG_SUM_STEPS
    if not integers.fits_bits(weight_bits):
        steps += _LONG_WEIGHT_STEPS + weight_bits**2 * _SQUARED_BIT_STEPS
    return steps


def sign_flips_cost(groups: Sequence[Group]) -> Cost:
    """The cost of `sign_flips`."""
    bits = _total(groups)
    choices = _count_choices(groups, bits).visited
    return Cost(
        work=choices * _choice_steps(groups, bits) + len(groups) * _FLIP_GROUP_STEPS,
        memory=choices * (_FLIP_CHOICE_BYTES + bits * _WEIGHT_BIT_BYTES),
    )


def subsets_cost(groups: Sequence[Group], size: int) -> Cost:
    """The cost of `subsets`."""
    visited, held = _count_choices(groups, size)
    bits = log2_orders([size, _total(groups) - size])
    binomial_bits = len(groups) * size * bits
    overhead = (size + len(groups)) * _ROW_STEPS + binomial_bits * _BINOMIAL_BIT_STEPS
    choice_bytes = _SUBSET_CHOICE_BYTES + bits * _WEIGHT_BIT_BYTES
    return Cost(
        work=visited * _choice_steps(groups, bits) + overhead,
        memory=held * choice_bytes + binomial_bits * _BIT_BYTES,
    )


def bounded_subsets_cost(groups: Sequence[Group], size: int) -> Cost:
    """The cost of `bounded_subsets`."""
    visited, held = _count_choices(groups, size)
    if _total(groups) > DOUBLE_BITS or held >= _MOST_DOUBLES_HELD:
        return UNAFFORDABLE
    overhead = (size + len(groups)) * _ROW_STEPS + BOUNDING_STEPS
    return Cost(
        work=visited * _choice_steps(groups, weight_bits=0) / _DOUBLES_SPEEDUP + overhead,
        memory=held * _SUBSET_CHOICE_BYTES,
    )


def _binomials(count: int, most: int) -> list[int]:
    row = [1]
    for taken in range(min(count, most)):
        row.append(row[-1] * (count - taken) // (taken + 1))
    return row


def _listed(half: Sequence[Group], weights: Sequence[Array], size: int, kind: type) -> _Choices:
    choices = _Choices(np.zeros(1, integers.SHORT), np.zeros(1, kind), np.ones(1, weights[0].dtype))
    for (score, _), binomials in zip(half, weights):
        old, extra = np.nonzero(choices.taken[:, None] + np.arange(len(binomials)) <= size)
        order = np.argsort(choices.taken[old] + extra, kind="stable")
        old, extra = old[order], extra[order]
        choices = _Choices(
            choices.taken[old] + extra,
            choices.sums[old] + extra.astype(kind) * score,
            choices.weights[old] * binomials[extra],
        )
    return choices


class _Half:
    """All groups but the last are listed; the last is added one row at a time."""

    def __init__(self, half: list[Group], weights: list[Array], size: int, kind: type) -> None:
        self._listed = _listed(half[:-1], weights[:-1], size, kind)
        self._binomials = weights[-1]
        self._sums: Array = np.arange(len(weights[-1])).astype(kind) * half[-1][0]

    def row(self, taken: int) -> tuple[Array, Array]:
        """The sums and weights of the choices that take exactly `taken`."""
        edges = np.searchsorted(self._listed.taken, [taken - len(self._binomials) + 1, taken + 1])
        counts, sums, weights = (column[edges[0] : edges[1]] for column in self._listed)
        return sums + self._sums[taken - counts], weights * self._binomials[taken - counts]


def _join(left: tuple[Array, Array], right: tuple[Array, Array], limit: int) -> Array:
    """Each left choice's weight times that of the right choices that keep the sum in `limit`."""
    order = np.argsort(right[0], kind="stable")
    through = np.cumsum(np.append(np.zeros(1, right[1].dtype), right[1][order]))
    products: Array = left[1] * through[np.searchsorted(right[0][order], limit - left[0], "right")]
    return products


def _sums_kind(groups: Sequence[Group], limit: int) -> type:
    """The type for any sum of scores, and for `limit` less one."""
    return integers.kind_for(abs(limit) + sum(abs(score) * count for score, count in groups))


def _rows(groups: Sequence[Group], size: int, limit: int, weights: dict[int, Array]) -> list[Array]:
    left, right = (
        _Half(half, [weights[count] for _, count in half], size, _sums_kind(groups, limit))
        for half in _deal(groups)
    )
    joined = (_join(left.row(taken), right.row(size - taken), limit) for taken in range(size + 1))
    return [products.sum(keepdims=True) for products in joined]


def subsets(groups: Sequence[Group], size: int, limit: int) -> int:
    """The number of subsets of `size` scores, at most half of all, with a sum within `limit`."""
    counts = [0, *(count for _, count in groups)]
    kind = integers.kind_for(math.comb(sum(counts), size))
    weights: dict[int, Array] = {
        count: np.array(_binomials(count, size), dtype=kind) for count in set(counts)
    }
    return sum(int(row[0]) for row in _rows(groups, size, limit, weights))


def bounded_subsets(groups: Sequence[Group], size: int, limit: int) -> Approx:
    """The same count in doubles, for at most 2000 scores; see docs/bounds.md."""
    counts = [0, *(count for _, count in groups)]
    weights = {
        count: np.array([ways / 2 ** (count // 2) for ways in _binomials(count, size)])
        for count in set(counts)
    }
    total = Fraction(math.fsum(float(row[0]) for row in _rows(groups, size, limit, weights)))
    total *= 2 ** sum(count // 2 for count in counts)
    roundings = _count_choices(groups, size).held + 2 * len(groups) + 8
    return Approx.of(total, total * Fraction(rounding_error(roundings)))


def sign_flips(groups: Sequence[Group], limit: int) -> int:
    """The number of subsets of any size with a sum within `limit`."""
    size = _total(groups)
    weights: dict[int, Array] = {
        count: np.array(_binomials(count, count), dtype=integers.kind_for(2**size))
        for count in {0, *(count for _, count in groups)}
    }
    left, right = (
        _listed(half, [weights[count] for _, count in half], size, _sums_kind(groups, limit))
        for half in _deal(groups)
    )
    return int(_join((left.sums, left.weights), (right.sums, right.weights), limit).sum())
