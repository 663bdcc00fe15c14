"""Arrays of big counts as rows of short integers, or "limbs", least significant first.

A limb has spare high bits, so many additions go by before a carry is needed.
"""

from collections.abc import Callable, Sequence

import numpy as np

from distfree.numbers import integers
from distfree.numbers.integers import Array

BITS = 48
# A limb of 48 bits can double this many times before it overflows.
DOUBLINGS = 14
_HALF_BITS = 32


def limbs_for(bits: float) -> int:
    """The limbs needed for counts below 2^bits. The top limb uses its spare bits too."""
    return 1 + max(0, int(bits - DOUBLINGS) // BITS)


def zeros(*shape: int) -> Array:
    """Limbs that hold nothing yet."""
    return np.zeros(shape, dtype=integers.SHORT)


def joined(rows: Array) -> Array:
    """The counts themselves."""
    counts = rows[-1]
    for row in rows[-2::-1]:
        counts = integers.plus(integers.times(counts, 1 << BITS), row)
    return integers.alike(counts)[0]


def carry(rows: Sequence[Array] | Array, bits: int = BITS) -> None:
    """Move each limb's excess into the next, in place."""
    for place in reversed(range(len(rows) - 1)):
        lower, upper = rows[place : place + 2]
        upper += lower >> bits
        lower &= (1 << bits) - 1


def _total(rows: Sequence[Array] | Array, start: int, stop: int, bits: int) -> int:
    """The sum of the counts from `start` up to `stop`. Halving each limb keeps sums in range."""
    total = 0
    for row in reversed(rows):
        high = int((row[start:stop] >> _HALF_BITS).sum())
        low = int((row[start:stop] & (1 << _HALF_BITS) - 1).sum())
        total = (total << bits) + (high << _HALF_BITS) + low
    return total


def running_total(rows: Sequence[Array] | Array, bits: int = BITS) -> Callable[[int], int]:
    """Return j -> the sum of the counts at 0..j. Each call starts from the last one's answer."""
    last = (-1, 0)

    def through(index: int) -> int:
        nonlocal last
        known, total = last
        if index >= known:
            total += _total(rows, known + 1, index + 1, bits)
        else:
            total -= _total(rows, index + 1, known + 1, bits)
        last = (index, total)
        return total

    return through
