"""Ties, far units and infinities for the tests of fit with no exact law, and for the bootstrap."""

import itertools
from fractions import Fraction

from tests.grid.answers import answered
from tests.grid.approximating import LEAST_SIZE, SHIFTS, SKEWS, case, kind_of
from tests.grid.climbing import OFFSET, SIZES, UNITS
from tests.grid.data import distribution, join, rescaled, values
from tests.grid.drawing import expanded
from tests.grid.shapes import UNIT, shifted, skewed
from tests.grid.sweeping import one

CHANGES = {name: (unit, 0) for name, unit in UNITS.items()} | {"offset": (1, OFFSET)}


def _with_ties(inputs):
    """Every seventh value is replaced by the one before it."""
    x = [str(value) for value in expanded(inputs["x"])]
    return inputs | {"x": [x[place - (place % 7 == 2)] for place in range(len(x))]}


def _edges(procedure, shape, strengths):
    sizes = (size for size in SIZES if size >= max(4, LEAST_SIZE.get(procedure, 0)))
    for size, strength in zip(sizes, itertools.cycle(strengths)):
        inputs = _with_ties(shape(size, strength))
        yield case(procedure, f"{kind_of(inputs)}/size={size}/tied", inputs, "ties")
    inputs = shape(15, strengths[0])
    for name, (unit, offset) in CHANGES.items():
        changed = {"x": rescaled(inputs["x"], unit, offset * UNIT)}
        if "cdf" in inputs:
            mean, deviation = (unit * Fraction(each) for each in inputs["cdf"]["parameters"])
            changed["cdf"] = distribution("Normal", mean + offset * UNIT, deviation)
        yield case(procedure, f"{kind_of(inputs)}/{name}", changed, "scale")


def _bootstraps():
    data = {
        "3 8 -1": "mean",
        "7 -2 4 1 12 5": "median",
        "2 9 2 5 -3 9": "mean",
        "6 1 6 -4": "median",
    }
    for x, statistic in data.items():
        name = f"{statistic}/size={len(values(x))}"
        yield one("bootstrap", name, {"x": values(x), "statistic": statistic})
    for name, change in CHANGES.items():
        inputs = {"x": rescaled(values("5 -2 11 3"), *change), "statistic": "mean"}
        yield one("bootstrap", name, inputs, trap="scale")


def inexact():
    for procedure, rows in SKEWS.items():
        yield from _edges(procedure, skewed, rows[1])
    yield from _edges("cramer_von_mises_test", shifted, (-1.5, 1.2))
    inputs = shifted(12, SHIFTS[0][0])
    inputs["x"] = join(inputs["x"], ["inf"])
    yield answered(one("cramer_von_mises_test", "shifted/infinity", inputs, trap="special-values"))
    yield from map(answered, _bootstraps())


SWEEPS = {"inexact-edges": inexact}
