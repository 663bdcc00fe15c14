"""Adaptive quadrature in doubles, of a function that is never negative."""

import heapq
import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

# Lobatto's rule of 7 points looks at both ends, so it cannot miss a jump near one.
_NODES = (0.0, 0.46884879347071421, 0.83022389627856693, 1.0)
_WEIGHTS = (128 / 525, 0.43174538120986262, 0.27682604736156595, 1 / 21)
_MOST_HALVINGS = 1500
_CAUTION = 100  # at a jump or a kink, two rules can agree better than either is right


class Integral(NamedTuple):
    """A value, its estimated error, and the edges of the pieces that it took."""

    value: float
    error: float
    edges: list[float]


class _Piece(NamedTuple):
    priority: float  # minus the error, so that a heap gives the worst piece first
    value: float
    low: float
    high: float


def _lobatto(function: Callable[[float], float], low: float, high: float) -> float:
    middle = (low + high) / 2
    half = (high - low) / 2
    return half * sum(
        weight * (function(middle - half * node) + function(middle + half * node))
        for node, weight in zip(_NODES, _WEIGHTS)
    )


def _piece(function: Callable[[float], float], low: float, high: float) -> _Piece:
    middle = (low + high) / 2
    value = _lobatto(function, low, middle) + _lobatto(function, middle, high)
    return _Piece(-abs(value - _lobatto(function, low, high)), value, low, high)


def integrate(
    function: Callable[[float], float], edges: Sequence[float], tolerance: float = 1e-12
) -> Integral:
    """From the first edge to the last, always halving the piece whose error is largest."""
    pieces = [_piece(function, low, high) for low, high in pairwise(edges)]
    heapq.heapify(pieces)
    for halvings in range(_MOST_HALVINGS + 1):
        value = math.fsum(piece.value for piece in pieces)
        error = -math.fsum(piece.priority for piece in pieces)
        if error <= tolerance * value or halvings == _MOST_HALVINGS:
            break
        worst = heapq.heappop(pieces)
        middle = (worst.low + worst.high) / 2
        heapq.heappush(pieces, _piece(function, worst.low, middle))
        heapq.heappush(pieces, _piece(function, middle, worst.high))
    finer = sorted({edges[-1], *(piece.low for piece in pieces)})
    return Integral(value, _CAUTION * max(error, tolerance * value), finer)
