"""Small helpers for text that people read."""

import re

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def count_of(count: int, noun: str = "case") -> str:
    """A count with its noun."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def harmless(text: str) -> str:
    """Text from an adapter or a file, without characters that steer a terminal or break XML."""
    return _CONTROL.sub("?", text)
