"""Values as the protocol carries them. JSON has no NaN or infinity, so those are strings."""

import math
from typing import Any

from distfree import Distribution
from distfree.laws.distributions import DISTRIBUTIONS

PROTOCOL = 1
_WORDS = {"NaN": math.nan, "Infinity": math.inf, "-Infinity": -math.inf}


def encode(value: Any) -> Any:
    """Ready for json.dumps."""
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    if isinstance(value, Distribution):
        return {
            "distribution": type(value).__name__,
            "parameters": list(map(float, value.parameters)),
        }
    if isinstance(value, dict):
        return {name: encode(item) for name, item in value.items()}
    return list(map(encode, value)) if isinstance(value, list) else value


def decode(value: Any) -> Any:
    """One argument, back from json.loads."""
    if isinstance(value, dict):
        return DISTRIBUTIONS[value["distribution"]](*value["parameters"])
    if isinstance(value, list):
        return list(map(decode, value))
    return _WORDS.get(value, value)


def doubles(value: Any) -> float | list[float]:
    """A field of a result, as one double or a list of them. Raises if it is neither."""
    items = value if isinstance(value, list) else [value]
    found = [math.nan if item is None else float(item) for item in items]
    return found if isinstance(value, list) else found[0]
