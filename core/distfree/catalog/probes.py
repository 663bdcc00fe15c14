"""Probes: small data sets on which conventions part ways, under the name of what they hold."""

from collections.abc import Iterable
from typing import TypeAlias

Probe: TypeAlias = tuple[list[str], ...]  # its samples, as text
EVERY_SIZE = "every size"  # stands for a design's untied data, from small to large


def _probe(*samples: str) -> Probe:
    return tuple(sample.split() for sample in samples)


def _texts(values: Iterable[int]) -> list[str]:
    return [str(value) for value in values]


def signed_values(n: int) -> Probe:
    """1 to n, with two of every five negated."""
    return (_texts(-i if i % 5 in (0, 2) else i for i in range(1, n + 1)),)


def interleaved(n: int) -> Probe:
    """Two samples of n that overlap, and share no value."""
    odd = n | 1
    return _texts(range(0, 4 * n, 4)), _texts(range(odd, odd + 4 * n, 4))


def scrambled_pairs(n: int) -> Probe:
    """n pairs, weakly related."""
    return _texts(range(n)), _texts(sorted(range(n), key=lambda i: (i * 7 % 11 * n + 6 * i, i)))


def scrambled_series(n: int) -> Probe:
    """n values, with a weak trend."""
    return scrambled_pairs(n)[1:]


FOR_ONE_SAMPLE = {
    "no ties": [
        *map(signed_values, (11, 14, 19)),
        _probe("1 2.5 7 15.25 31 66.5 -3.125 140 -19"),
    ],
    "ties": [_probe("1 2 2 2 3 3 -1 -2 5 6"), _probe("-4 -4 -4 1 -1 -1 2 -7 -9")],
    "zeros": [_probe("0 0 1 -2 3 4 -5 6 7 8"), _probe("0 0 0 -1 2 -3 -4 5 -6 -7 -8")],
    "paired decimals": [
        _probe("4.1 0.3 1.2 2.3 5.6 7.9 3.8 9.7", "4.4 0.0 0.9 2.0 5.0 7.0 2.6 8.2")
    ],
}
FOR_TWO_SAMPLES = {
    "no ties": [interleaved(5), _probe("1 4 6 7 9", "0 2 3")],
    "ties": [_probe("3 3 5 6", "1 1 1 1 1 2 3 3 4"), _probe("1 1 1 1 2 2 2 4", "2 4 5")],
    "unequal sizes": [_probe("1 4 6 7 9", "0 2 3"), _probe("0 2 3", "1 4 6 7 19")],
}
FOR_GROUPS = {
    "no ties": [_probe("1 2 4 6", "3 5 8", "7 9 10")],
    "ties": [_probe("1 2 2 5", "2 5 7", "7 7 9")],
}
FOR_BLOCKS = {
    "no ties": [_probe("1 2 4 9", "3 1 8 7", "7 9 5 8")],
    "ties": [_probe("1 2 2 5", "1 5 7 5", "7 5 9 6")],
}
_SMALL_PAIRS = [scrambled_pairs(7), scrambled_pairs(8)]
FOR_PAIRS = {
    "no ties": _SMALL_PAIRS,
    "small samples": _SMALL_PAIRS,
    "ties": [
        _probe("1 1 1 2 2 3 4 5", "2 1 3 3 3 7 3 9"),
        _probe("1 2 2 2 3 4 4", "5 5 4 6 1 1 2"),
    ],
}
FOR_COUNTS = {"no ties": [_probe("7 1 3")], "ties": [_probe("6 2 2 1")]}
FOR_BINARY_BLOCKS = {"ties": [_probe("1 1 0 1 1 1 0", "0 1 0 1 0 1 0", "0 0 0 1 1 0 1")]}
FOR_STRATA = {
    "no ties": [_probe("1 4 6", "0 2", "13 17", "11 12 14 15")],
    "ties": [_probe("2 4 4", "0 2", "3 7 7", "1 1 3 7")],
}
FOR_SERIES = {
    "no ties": [scrambled_series(7), scrambled_series(8)],
    "ties": [_probe("2 1 3 3 3 7 3 9"), _probe("5 5 4 6 1 1 2")],
}
FOR_TRIALS = {"small counts": [_probe("7 2"), _probe("4 13")]}
FOR_MATCHED_COUNTS = {"small counts": [_probe("5 9", "2 4"), _probe("3 1", "6 8")]}
FOR_CONTINGENCY = {"small counts": [_probe("5 9", "5 1"), _probe("2 11", "7 4")]}
FOR_PVALUES = {"no ties": [_probe("0.01 0.04 0.03 0.005 0.3")]}
