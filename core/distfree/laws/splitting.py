"""A tail too small for plain simulation, as a product of tails that are not: multilevel splitting.

Take many random arrangements. Drop the less extreme half, and copy the rest in their place. Stir
each by small random changes, undoing any that falls back to the level of those dropped. They are
then a sample from the tail beyond that level, so the next halving can start.
"""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from distfree.laws import budget
from distfree.laws.dealing import Generator
from distfree.numbers.integers import Array

# Given rows and the share of each to change: the columns that change, and their new values.
Stir: TypeAlias = Callable[[Array, float, Generator], tuple[Array, Array]]

NEGLIGIBLE = 1e-16  # no tail is followed further
_LEVELS = 54  # halvings to get there
_FEWEST_ROWS, _MOST_ROWS = 1000, 4000
_FEWEST_STIRS, _MOST_STIRS = 6, 12  # at each level
_ACCEPTED = 0.35  # the share of changes that should stand; their size is tuned to it
_ROUNDING = 1e-11  # scores, which are about 1, count as tied within this
_LARGEST_ERROR = 0.4  # relative; past this the rows have too few ancestors to go on

_ROW_STEPS = 200  # to stir and judge one row
_VALUE_STEPS = 5  # more for each of its values


class Walk(NamedTuple):
    """Arrangements as the rows of an array. `score` takes about `steps` for a row of `size`."""

    start: Callable[[Generator, int], Array]
    stir: Stir
    score: Callable[[Array], Array]
    size: int
    steps: float = 0


class SplitTail(NamedTuple):
    """A tail and its standard error; or if not `is_reached`, a bound above the tail."""

    tail: float
    error: float
    is_reached: bool
    rows: int


def _some_columns(rows: Array, share: float, generator: Generator) -> Array:
    size = rows.shape[1]
    return generator.choice(size, min(max(round(share * size), 2), size), replace=False)


def of_orders(values: Array, score: Callable[[Array], Array], steps: float = 0) -> Walk:
    """Each row has the values in a random order."""

    def start(generator: Generator, count: int) -> Array:
        return generator.permuted(np.tile(values, (count, 1)), axis=1)

    def stir(rows: Array, share: float, generator: Generator) -> tuple[Array, Array]:
        columns = _some_columns(rows, share, generator)
        return columns, generator.permuted(rows[:, columns], axis=1)

    return Walk(start, stir, score, len(values), steps)


def of_blocks(values: Array, sizes: Array, score: Callable[[Array], Array]) -> Walk:
    """The values lie in blocks of these sizes. Each row has each block in a random order."""
    labels = np.repeat(np.arange(len(sizes)), sizes)
    places = np.arange(len(values)) - (np.cumsum(sizes) - sizes)[labels]
    seconds = np.flatnonzero(places % 2)  # each is paired with the place before it

    def orders(generator: Generator, count: int) -> Array:
        return np.argsort(2 * labels + generator.random((count, len(values))), axis=1)

    def stir(rows: Array, share: float, generator: Generator) -> tuple[Array, Array]:
        """Pair off some columns within their blocks, and swap each pair or not."""
        (mixed,) = orders(generator, 1)
        chosen = generator.choice(seconds, max(round(share * len(seconds)), 1), replace=False)
        left, right = mixed[chosen - 1], mixed[chosen]
        columns, partners = np.append(left, right), np.append(right, left)
        is_swapped = np.tile(generator.integers(2, size=(len(rows), len(chosen)), dtype=bool), 2)
        return columns, np.where(is_swapped, rows[:, partners], rows[:, columns])

    return Walk(lambda generator, count: values[orders(generator, count)], stir, score, len(values))


def of_coins(scores: Array) -> Walk:
    """Each row has a 0 or a 1 for each score, and is judged by the sum of those with a 1."""

    def start(generator: Generator, count: int) -> Array:
        return generator.integers(2, size=(count, len(scores))).astype(float)

    def stir(rows: Array, share: float, generator: Generator) -> tuple[Array, Array]:
        columns = _some_columns(rows, share, generator)
        return columns, generator.integers(2, size=(len(rows), len(columns)))

    return Walk(start, stir, lambda rows: rows @ scores, len(scores))


def _relative_error(ancestors: Array, first_rows: int) -> float:
    """The families of the first rows are nearly independent, so their spread gives the error."""
    shares = np.bincount(ancestors, minlength=first_rows) / len(ancestors)
    return math.sqrt(((shares - 1 / first_rows) ** 2).sum() + 1 / first_rows**2)


def _next_level(scores: Array) -> float | None:
    """The median, or less if ties leave nothing above that. None if all are tied."""
    lower = scores[scores < scores.max() - 2 * _ROUNDING]
    if not lower.size:
        return None
    return float(min(np.sort(scores)[len(scores) // 2 - 1], lower.max())) + _ROUNDING


def upper_tail(walk: Walk, observed: float, generator: Generator) -> SplitTail | None:
    """P(score >= observed). None if the walk is too dear."""
    trials = budget.SIMULATING / _LEVELS / (_ROW_STEPS + walk.size * _VALUE_STEPS + walk.steps)
    count = int(min(max(trials / _MOST_STIRS, _FEWEST_ROWS), _MOST_ROWS))
    stirs = int(min(trials / count, _MOST_STIRS))
    if stirs < _FEWEST_STIRS:
        return None
    rows = walk.start(generator, count)
    scores = walk.score(rows)
    ancestors = np.arange(count)
    tail = stirred = 1.0  # the chance of being above the last level; the share of a row to change
    for _ in range(2 * _LEVELS):  # under ties a level may drop far fewer than half
        level = _next_level(scores)
        if level is None or level >= observed - _ROUNDING or tail < NEGLIGIBLE:
            break
        kept = generator.permutation(np.flatnonzero(scores > level))
        if _relative_error(ancestors[kept], count) > _LARGEST_ERROR:
            break
        tail *= len(kept) / count
        copies = np.resize(kept, count)
        rows, scores, ancestors = rows[copies], scores[copies], ancestors[copies]
        for _ in range(stirs):
            columns, changed = walk.stir(rows, stirred, generator)
            before = rows[:, columns]
            rows[:, columns] = changed
            tried = walk.score(rows)
            stands = tried > level
            rows[:, columns] = np.where(stands[:, None], changed, before)
            scores = np.where(stands, tried, scores)
            stirred = min(stirred * math.exp(stands.mean() - _ACCEPTED), 1)
    hits = ancestors[scores >= observed - _ROUNDING]
    if hits.size and (error := _relative_error(hits, count)) <= _LARGEST_ERROR:
        tail *= hits.size / count
        return SplitTail(tail=tail, error=tail * error, is_reached=True, rows=count)
    bound = min(tail * (1 + 3 * _relative_error(ancestors, count)), 1)
    return SplitTail(tail=bound, error=bound, is_reached=False, rows=count)
