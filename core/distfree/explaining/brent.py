"""Brent's (1973) root-finder, to reproduce estimates that were printed from one."""

import math
import sys
from collections.abc import Callable
from typing import NamedTuple


class _Point(NamedTuple):
    x: float
    y: float


def _interpolated_step(previous: _Point, best: _Point, across: _Point) -> float:
    """From `best` to the root of the secant, or of the inverse parabola through three points."""
    if previous.x == across.x:
        return best.y * (previous.x - best.x) / (best.y - previous.y)
    if previous.y in (best.y, across.y):
        return math.inf
    return sum(
        (one.x - best.x) * best.y * other.y / ((one.y - best.y) * (one.y - other.y))
        for one, other in ((previous, across), (across, previous))
    )


def find_root(
    function: Callable[[float], float], low: float, high: float, tolerance: float
) -> float:
    """A point within `tolerance` of where `function` changes sign between the two ends."""
    across = previous = _Point(low, function(low))
    best = _Point(high, function(high))
    while True:
        last_step = best.x - previous.x
        if abs(across.y) < abs(best.y):
            previous, best, across = best, across, best
        least = 2 * sys.float_info.epsilon * abs(best.x) + tolerance / 2
        step = (across.x - best.x) / 2
        if abs(step) <= least or best.y == 0:
            return best.x
        if abs(last_step) >= least and abs(previous.y) > abs(best.y):
            trial = _interpolated_step(previous, best, across)
            if trial * step > 0 and abs(trial) < min(
                1.5 * abs(step) - least / 2, abs(last_step) / 2
            ):
                step = trial
        x = best.x + math.copysign(max(abs(step), least), step)
        previous, best = best, _Point(x, function(x))
        if best.y * across.y > 0:
            across = previous
