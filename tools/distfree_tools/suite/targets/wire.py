"""The protocol's messages, and values as they carry them.

JSON has no NaN or infinity, so those are strings.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NotRequired, Required, SupportsFloat, TypeAlias, TypedDict

from distfree import Distribution
from distfree.laws.distributions import DISTRIBUTIONS
from distfree_tools.suite.procedures import ANSWER_FIELDS

PROTOCOL = 1
EVERYTHING = "*"  # in a handshake, all of a procedure's arguments
Doubles: TypeAlias = float | list[float]  # a field of a library's result
_WORDS = {"NaN": math.nan, "Infinity": math.inf, "-Infinity": -math.inf}


class Greeting(TypedDict):
    """The suite's first line."""

    protocol: int
    suite: str


class HandshakeMessage(TypedDict, total=False):
    """An adapter's first line. Its author may put anything under the keys typed `object`."""

    protocol: Required[int]
    error: str
    name: object
    version: object
    language: str
    conventions: object
    notes: list[str]
    procedures: dict[str, list[str]]


class RequestMessage(TypedDict):
    """It names the fields that are wanted, never their values."""

    id: int
    procedure: str
    arguments: dict[str, object]
    fields: list[str]
    at: NotRequired[object]


class ReplyMessage(TypedDict, total=False):
    """Beside its id, a reply has one of result, unsupported, error and fault."""

    id: int
    result: dict[str, object]
    unsupported: str
    error: str  # the library refused
    fault: str  # the adapter is wrong; `detail` says more
    detail: str
    call: str | None
    changed: list[str]  # the arguments that the call changed
    warnings: list[str]  # those that the library gave during the call


def request_message(
    serial: int, procedure: str, arguments: Mapping[str, object], fields: Sequence[str], at: object
) -> RequestMessage:
    """A request, ready for json.dumps."""
    message = RequestMessage(
        id=serial,
        procedure=procedure,
        arguments={name: to_wire(value) for name, value in arguments.items()},
        fields=list(fields),
    )
    if at:
        message["at"] = to_wire(at)
    return message


def to_wire(value: object) -> object:
    """An argument or a field, ready for json.dumps."""
    if isinstance(value, float) and math.isnan(value):
        return "NaN"
    if isinstance(value, float) and math.isinf(value):
        return "Infinity" if value > 0 else "-Infinity"
    if isinstance(value, Distribution):
        return {
            "distribution": type(value).__name__,
            "parameters": list(map(float, value.parameters)),
        }
    return list(map(to_wire, value)) if isinstance(value, list) else value


def from_wire(value: object) -> object:
    """One argument, back from json.loads."""
    if isinstance(value, dict):
        return DISTRIBUTIONS[value["distribution"]](*value["parameters"])
    if isinstance(value, list):
        return list(map(from_wire, value))
    return _WORDS.get(value, value) if isinstance(value, str) else value


def _double(item: object) -> float:
    if item is None:
        return math.nan
    if isinstance(item, str | int | float | SupportsFloat):
        return float(item)
    raise TypeError(f"it is a {type(item).__name__}")


def doubles(value: object) -> Doubles:
    """A field of a result, as one double or a list of them. Raises if it is neither."""
    return list(map(_double, value)) if isinstance(value, list) else _double(value)


def numeric_fields(fields: Mapping[str, object]) -> dict[str, Doubles]:
    """Raises if a usual field is no number. A further one that is not means something else."""
    found = {}
    for name, value in fields.items():
        try:
            found[name] = doubles(value)
        except (TypeError, ValueError, OverflowError):
            if name in ANSWER_FIELDS:
                raise
    return found
