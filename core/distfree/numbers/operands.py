"""How `Exact` and `Approx` meet other kinds of number, and numpy's arrays."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np


def plain_number(value: object) -> int | Fraction | Decimal | None:
    """A real number in one of Python's exact types; a float as its shortest decimal. Else None."""
    if isinstance(value, int | Decimal | Fraction):
        return value
    if isinstance(value, float):
        return Decimal(float.__repr__(value))
    if isinstance(value, np.floating):
        return Decimal(np.format_float_scientific(value, unique=True))
    if isinstance(value, np.integer | np.bool_) and not isinstance(value, np.timedelta64):
        return int(value)
    return None


def unbounded(value: Any) -> Any:
    """A numpy integer as a Python int, which cannot wrap round. Anything else as it is."""
    return value.item() if isinstance(value, np.integer) else value


def elementwise(operation: Callable[[Any, Any], Any], left: Any, right: Any, kind: type) -> Any:
    """Apply `operation` to a number and each cell of an array, on either side."""
    array = left if isinstance(left, np.ndarray) else right
    cells: Any = np.empty_like(array, dtype=kind)
    for index, cell in np.ndenumerate(array):
        if array[index] is not np.ma.masked:
            cells[index] = operation(cell, right) if array is left else operation(left, cell)
    return cells[()]


def numpy_function(
    number: Any, function: Callable[..., Any], arguments: Sequence[Any], options: Mapping[str, Any]
) -> Any:
    """Call one of numpy's functions. Its tests of closeness work only on doubles."""
    if function in (np.isclose, np.allclose):

        def double(value: Any) -> Any:
            return float(value) if value is number else value

        doubles = {name: double(value) for name, value in options.items()}
        return function(*map(double, arguments), **doubles)
    return np.empty(0).__array_function__(function, (np.ndarray,), tuple(arguments), dict(options))
