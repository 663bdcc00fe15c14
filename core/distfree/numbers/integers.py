"""Arrays of integers that cannot overflow. Only this module chooses an integer type.

An array is *short* (int64) while its values stay below `ROOM`, and holds Python integers past
that. Code elsewhere either calls the arithmetic here, or says how large its own results can get
and takes its arrays from `holding`.
"""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]

# A quarter of an int64's range, so that four values below it can be added or subtracted.
ROOM_BITS = 61
ROOM = 2**ROOM_BITS
# For what an array's length bounds: positions, ranks, sizes of groups, and products of two of them.
SHORT = np.int64
_LEAST_BLOCK = 8  # with fewer products to a block, Python's own integers are as fast


def is_short(values: Array) -> bool:
    """Whether the array holds machine integers."""
    return bool(values.dtype == SHORT)


def largest(values: Array) -> Any:
    """The largest absolute value, as a Python number."""
    if not values.size:
        return 0
    return max(values.max(keepdims=True).item(), -values.min(keepdims=True).item())


def fits(bound: int) -> bool:
    """Whether values up to this size can be short."""
    return bool(abs(bound) < ROOM)


def fits_bits(bits: float) -> bool:
    """Whether counts up to 2^bits can be short."""
    return bits < ROOM_BITS


def kind_for(bound: int) -> type:
    """The type for values up to this size."""
    return SHORT if fits(bound) else object


def array_of(numbers: Sequence[int]) -> Array:
    """Python integers, in the type that they need."""
    bound = max(max(numbers, default=0), -min(numbers, default=0))
    return np.array(numbers, dtype=kind_for(bound))


def unbounded(values: ArrayLike) -> Array:
    """The same integers, in the type that never overflows."""
    return np.asarray(values).astype(object)


def holding(bound: int, *arrays: Array) -> list[Array]:
    """The arrays in one type, which holds their own values and any result up to `bound`."""
    kind = kind_for(max([abs(bound), *map(largest, arrays)]))
    return [each.astype(kind, copy=False) for each in arrays]


def alike(*arrays: Array) -> list[Array]:
    """The arrays in one type, the shortest that will do."""
    return holding(0, *arrays)


def summable(values: Array) -> Array:
    """The same integers, in a type that holds any sum of them."""
    return holding(largest(values) * values.size, values)[0]


def plus(first: Array, second: Array) -> Array:
    """first + second."""
    first, second = alike(first, second)
    return alike(first + second)[0]


def minus(first: Array, second: Array) -> Array:
    """first - second."""
    first, second = alike(first, second)
    return alike(first - second)[0]


def times(values: Array, factor: int) -> Array:
    """values * factor."""
    if factor == 1:
        return values
    (values,) = holding(max(largest(values), 1) * factor, values)
    return values * factor


def above_least(values: Array) -> Array:
    """Each value less the smallest."""
    return minus(values, values.min(keepdims=True))


def reduced(values: Array) -> tuple[Array, int]:
    """The integers over their greatest common divisor, and that divisor."""
    divisor = abs(int(np.gcd.reduce(values))) if values.any() else 1
    return alike(values // divisor)[0], divisor


def exact_sum(values: Array) -> int:
    """The sum."""
    return int(summable(values).sum())


def exact_dot(first: Array, second: Array) -> int:
    """The inner product: in blocks whose sums are short, if the products leave room."""
    most = largest(first) * largest(second)
    first, second = holding(most * _LEAST_BLOCK, first, second)
    if not is_short(first) or not first.size:
        return int(np.dot(first, second))
    starts = np.arange(0, first.size, ROOM // max(most, 1))
    return int(sum(np.add.reduceat(first * second, starts).tolist()))
