"""The sizes that a law is given, checked and as arrays."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from distfree.errors import InputError, TooLargeError
from distfree.laws.budget import CELL_BYTES, MEMORY, refusal
from distfree.numbers import integers
from distfree.numbers.integers import Array
from distfree.numbers.reading import as_items
from distfree.numbers.sample import Sample
from distfree.options import whole_number

MOST_VALUES = 100_000_000
_MOST_DIGITS = 4000  # Python prints no integer much longer


def law_size(name: str, value: int, minimum: int = 0) -> int:
    """A size that a law is given, as a Python integer."""
    size = whole_number(name, value, minimum)
    if size and math.log10(size) >= _MOST_DIGITS:
        raise TooLargeError(f"{name} is past the limit of {_MOST_DIGITS} digits")
    return size


def require_room(n: int) -> int:
    """Refuse a sample size whose ranks would not fit in memory."""
    if n > MOST_VALUES:
        raise TooLargeError(f"{n:,} values are past this law's limit of {MOST_VALUES:,}")
    return n


def draw_count(count: int, size: int) -> int:
    """The number of random samples, of `size` values each, if they fit in memory together."""
    count = whole_number("count", count)
    if count * max(size, 1) * CELL_BYTES > MEMORY:
        raise refusal(f"drawing so many samples of {size:,} at once", "a smaller count")
    return count


def group_sizes(sizes: Sequence[int]) -> list[int]:
    """The sizes of groups, as Python integers."""
    return [law_size("a group's size", size, 1) for size in as_items(sizes, "sizes")]


def untied_ranks(n: int) -> Sample:
    """The ranks of n distinct values, counted from 0."""
    return Sample(np.arange(require_room(n), dtype=integers.SHORT))


def tie_sizes(ties: Sequence[int] | Array | None, n: int) -> Array:
    """The sizes of the tie groups among n values. None means that nothing is tied."""
    require_room(n)
    if ties is None:
        return np.ones(n, dtype=integers.SHORT)
    rule = f"the sizes of tie groups must be positive integers that sum to {n}"
    if not isinstance(ties, Iterable):
        raise InputError(rule)
    sizes = as_items(ties, "the sizes of tie groups")
    if isinstance(sizes, list) or sizes.dtype == object:  # numpy would make floats of mixed widths
        if not all(isinstance(size, int | np.integer) for size in sizes):
            raise InputError(rule)
        sizes = integers.array_of([int(size) for size in sizes])
    sizes = np.asarray(sizes)
    if sizes.dtype.kind not in "iu" or integers.exact_sum(sizes) != n or sizes.min() < 1:
        raise InputError(rule)
    return np.asarray(sizes, dtype=integers.SHORT)
