"""Check parsed JSON against the type that declares it."""

import functools
import math
from collections.abc import Iterator, Sequence
from types import UnionType
from typing import Literal, TypeGuard, TypeVar, get_args, get_origin, get_type_hints, is_typeddict

_Shape = TypeVar("_Shape")
_LARGEST_WHOLE = 2**63
_hints = functools.cache(get_type_hints)


def _is_scalar(value: object, shape: object) -> bool:
    if get_origin(shape) is Literal:
        return value in get_args(shape)
    if type(value) is int:
        return shape in (int, float) and abs(value) < _LARGEST_WHOLE
    if type(value) is float:
        return shape is float and math.isfinite(value)
    return type(value) is shape


def misfits(value: object, shape: object, place: str = "") -> Iterator[str]:
    """The place of each part that is missing or of another type. Further keys are let be."""
    origin = get_origin(shape)
    if isinstance(shape, type) and is_typeddict(shape) and isinstance(value, dict):
        for name, hint in _hints(shape).items():
            if name in value or name in vars(shape)["__required_keys__"]:
                yield from misfits(value.get(name), hint, f"{place}.{name}")
    elif origin is dict and isinstance(value, dict):
        for name, item in value.items():
            yield from misfits(item, get_args(shape)[1], f"{place}.{name}")
    elif origin in (list, Sequence) and isinstance(value, list):
        for position, item in enumerate(value):
            yield from misfits(item, get_args(shape)[0], f"{place}[{position}]")
    elif origin is UnionType:
        if all(any(misfits(value, each, place)) for each in get_args(shape)):
            yield place
    elif not _is_scalar(value, shape):
        yield place


def has_shape(value: object, shape: type[_Shape]) -> TypeGuard[_Shape]:
    """Whether nothing misfits."""
    return next(misfits(value, shape), None) is None
