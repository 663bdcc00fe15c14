"""Random tables with given margins, in a time that does not grow with their total."""

import numpy as np

from distfree.errors import TooLargeError
from distfree.laws.dealing import Generator
from distfree.numbers import integers
from distfree.numbers.integers import Array

MOST_DRAWN_ITEMS = 10**15  # numpy draws a count in doubles
NUMPY_POPULATION = 10**9  # its own hypergeometric takes fewer than this of each kind
THINNING_ROUNDS = 4  # past that, a count costs about as much as so many


def require_drawable(n: int) -> None:
    """Refuse to simulate more items than a double can count."""
    if n > MOST_DRAWN_ITEMS:
        raise TooLargeError(
            f'a simulation is limited to {MOST_DRAWN_ITEMS:.0e} items; use method="asymptotic"'
        )


def _by_thinning(good: Array, bad: Array, size: Array, generator: Generator) -> Array:
    """Take each item with chance size / (good + bad), and then make up the difference.

    Whatever their number, the items taken are a random subset. Too many are cut down by a random
    subset of themselves, and too few are topped up from the rest, in the same way.
    """
    taken = np.zeros(len(good), dtype=integers.SHORT)
    places, sign = np.arange(len(good)), np.ones_like(taken)
    while places.size:
        chance = size / np.maximum(good + bad, 1)
        some_good, some_bad = generator.binomial(good, chance), generator.binomial(bad, chance)
        taken[places] += sign * some_good
        excess = some_good + some_bad - size
        good = np.where(excess > 0, some_good, good - some_good)
        bad = np.where(excess > 0, some_bad, bad - some_bad)
        sign, size = np.where(excess > 0, -sign, sign), np.abs(excess)
        places, good, bad, sign, size = (
            each[excess != 0] for each in (places, good, bad, sign, size)
        )
    return taken


def hypergeometric_draws(good: Array, bad: Array, size: Array, generator: Generator) -> Array:
    """The good items in random samples. The three arrays have one shape."""
    if max(good.max(initial=0), bad.max(initial=0)) < NUMPY_POPULATION:
        return np.asarray(generator.hypergeometric(good, bad, size))
    return _by_thinning(good.ravel(), bad.ravel(), size.ravel(), generator).reshape(good.shape)


def tables_with_margins(rows: Array, columns: Array, generator: Generator) -> Array:
    """A random table for each line of `rows` and of `columns`, which hold its margins.

    Each row takes its items from what the rows above have left, a column at a time. So a cell
    waits only for those above it and to its left, and a whole diagonal is drawn at once.
    """
    (count, height), width = rows.shape, columns.shape[1]
    tables = np.zeros((count, height, width), dtype=integers.SHORT)
    wanted, left = rows.copy(), columns.copy()
    # For each row, the items in the columns that it has yet to visit.
    ahead = np.cumsum(rows[:, ::-1], axis=1)[:, ::-1].copy()
    for diagonal in range(height + width - 3):
        i = np.arange(max(diagonal - width + 2, 0), min(diagonal + 1, height - 1))
        j = diagonal - i
        ahead[:, i] -= left[:, j]
        drawn = hypergeometric_draws(left[:, j], ahead[:, i], wanted[:, i], generator)
        tables[:, i, j] = drawn
        wanted[:, i] -= drawn
        left[:, j] -= drawn
    tables[:, :-1, -1] = wanted[:, :-1]
    tables[:, -1] = columns - tables.sum(axis=1)
    return tables
