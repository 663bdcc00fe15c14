"""The sizes that a law is given, as arrays."""

from collections.abc import Sequence

import numpy as np

from distfree.errors import InputError, TooLargeError
from distfree.numbers import integers
from distfree.numbers.integers import Array
from distfree.numbers.sample import Sample

MOST_VALUES = 100_000_000


def require_room(n: int) -> int:
    """Refuse a sample size whose ranks would not fit in memory."""
    if n > MOST_VALUES:
        raise TooLargeError(f"{n:,} values are past this law's limit of {MOST_VALUES:,}")
    return n


def untied_ranks(n: int) -> Sample:
    """The ranks of n distinct values, counted from 0."""
    return Sample(np.arange(require_room(n), dtype=integers.SHORT))


def tie_sizes(ties: Sequence[int] | Array | None, n: int) -> Array:
    """The sizes of the tie groups among n values. None means that nothing is tied."""
    require_room(n)
    if ties is None:
        return np.ones(n, dtype=integers.SHORT)
    sizes = np.asarray(ties)
    is_whole = sizes.ndim == 1 and sizes.dtype.kind in "iu"
    if not is_whole or integers.exact_sum(sizes) != n or sizes.min() < 1:
        raise InputError(f"the sizes of tie groups must be positive integers that sum to {n}")
    return sizes.astype(integers.SHORT)
