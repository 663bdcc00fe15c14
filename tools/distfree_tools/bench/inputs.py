"""The benchmark's data. Each function gives a way to make them, when they are needed."""

from collections.abc import Callable

import numpy as np

from distfree.numbers.integers import Array

Inputs = tuple[Array, ...]
_FEW = 10  # pairs of tied values
_ZEROS_FOR_EACH_OTHER = 100


def _a_few_ties(values: Array) -> Array:
    return np.concatenate((values[:-_FEW], values[:_FEW]))


def _mostly_zeros(values: Array) -> Array:
    greatest_zero = np.sort(values)[-1 - len(values) // (_ZEROS_FOR_EACH_OTHER + 1)]
    return np.where(values > greatest_zero, values, 0)


# Each is applied to the pooled normal values.
PATTERNS: dict[str, Callable[[Array], Array]] = {
    "no ties": lambda values: values,
    "a few ties": _a_few_ties,
    "one decimal": lambda values: values.round(1),
    "five-point scale": lambda values: values.round().clip(-2, 2),
    "two values": np.sign,
    "mostly zeros": _mostly_zeros,
}


def _draws(sizes: tuple[int, ...]) -> list[Array]:
    generator = np.random.default_rng(len(sizes) + sum(sizes))
    return [generator.normal(size=size) for size in sizes]


def normal(*sizes: int, places: int | None = None) -> Callable[[], Inputs]:
    """Normal samples under the null hypothesis, where a tail is dearest. Rounding makes ties."""
    return lambda: tuple(each if places is None else each.round(places) for each in _draws(sizes))


def tied(pattern: str, *sizes: int, shift: float = 0) -> Callable[[], Inputs]:
    """Samples in this pattern of ties, the first of them shifted beforehand."""

    def make() -> Inputs:
        first, *others = _draws(sizes)
        pooled = PATTERNS[pattern](np.concatenate((first + shift, *others)))
        return tuple(np.split(pooled, np.cumsum(sizes)[:-1]))

    return make


def pairs(pattern: str, n: int, *, shift: float = 0) -> Callable[[], Inputs]:
    """An untied x, and a y in this pattern of ties that has `shift` times x in it."""

    def make() -> Inputs:
        x, y = _draws((n, n))
        return x, PATTERNS[pattern](y + shift * x)

    return make


def apart(n: int, gap: int) -> Callable[[], Inputs]:
    """Two untied samples of n, whose greatest distance D is gap / n."""
    return lambda: (np.arange(n), np.arange(n) + gap - 0.5)


def blocks(treatments: int, count: int, *, levels: int) -> Callable[[], Inputs]:
    """Each treatment's values in so many blocks, drawn from so many levels."""
    generator = np.random.default_rng
    return lambda: tuple(generator(count).integers(levels, size=(treatments, count)))


def strata(count: int, size: int) -> Callable[[], Inputs]:
    """The x and the y of so many strata, with one decimal."""
    return lambda: tuple(np.random.default_rng(count).normal(size=(2, count, size)).round(1))


def two_way(rows: int, columns: int, total: int) -> Callable[[], Inputs]:
    """The rows of a table, into whose cells so many items fall at random."""
    chances = np.full(rows * columns, 1 / (rows * columns))
    return lambda: tuple(np.random.default_rng(total).multinomial(total, chances).reshape(rows, -1))
