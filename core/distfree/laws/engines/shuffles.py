"""Orders of a multiset by their number of inversions: the q-multinomial coefficient.

With two kinds of item an inversion count is Mann and Whitney's U; with every item distinct it is
Kendall's count of discordant pairs. Each item multiplies the polynomial by (1 - q^a) / (1 - q^b),
where a counts the items so far and b those of its own kind.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from distfree.laws.engines import limbs
from distfree.numbers import integers


def log2_orders(sizes: Sequence[int]) -> float:
    """log2 of the number of distinct orders."""
    return (math.lgamma(sum(sizes) + 1) - sum(math.lgamma(size + 1) for size in sizes)) / math.log(
        2
    )


def orders(sizes: Sequence[int]) -> int:
    """The number of distinct orders: the multinomial coefficient."""
    count, placed = 1, 0
    for size in sizes:
        placed += size
        count *= math.comb(placed, size)
    return count


def _limb_bits(limit: int) -> int:
    """Leave room in a limb for one subtraction and a running sum over the whole row."""
    return integers.ROOM_BITS - 1 - limit.bit_length()


def cost(sizes: Sequence[int], limit: int) -> tuple[float, float]:
    """Work and bytes for `counted`."""
    _, *rest = sorted(sizes, reverse=True)
    passes = sum(min(size, limit) for size in rest)
    bits = log2_orders(sizes)
    if len(rest) == 1:  # no count exceeds the number of partitions of `limit`
        bits = min(bits, 3.71 * math.sqrt(limit))
    rows = 1 + bits / max(_limb_bits(limit), 1)
    return passes * rows * (2.2 * limit + 5000), 8 * (rows + 3) * limit


def counted(sizes: Sequence[int], limit: int) -> Callable[[int], int]:
    """Return j -> the number of orders with at most j inversions, for j up to `limit`."""
    bits = _limb_bits(limit)
    placed, *rest = sorted(sizes, reverse=True)
    room = limit + 1 + min(max(rest, default=0), limit)
    rows = [limbs.zeros(room)]
    rows[0][0] = length = 1
    may_overflow = not integers.fits_bits(log2_orders(sizes) + 1)
    for size in rest:
        for own in range(1, min(size, limit) + 1):
            length = min(limit + 1, length + placed)
            for row in rows:
                if placed + own < length:
                    row[placed + own : length] -= row[: length - placed - own]
                strides = row[: length + -length % own].reshape(-1, own)
                np.add.accumulate(strides, axis=0, out=strides)
                row[length : length + own] = 0
            if may_overflow:
                if np.abs(rows[-1][:length]).max() >> bits:
                    rows.append(limbs.zeros(room))
                limbs.carry([row[:length] for row in rows], bits)
        placed += size
    return lambda index: limbs.total_through(rows, index, bits)
