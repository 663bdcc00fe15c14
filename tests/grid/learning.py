"""Trees read away from their training rows, and what cross-validation chooses."""

import contextlib
import itertools
from fractions import Fraction

from tests.grid.answers import answered
from tests.grid.climbing import ORDINAL_OFFSET, SIZES, UNITS
from tests.grid.data import rescaled, run, values
from tests.grid.drawing import expanded, scattered, span_for
from tests.grid.sweeping import one, xy
from tests.oracles import trees

TREES = ("regression_tree", "classification_tree")
CROSS_VALIDATION, GENERALIZED = "cross-validation", "generalized-cross-validation"
POINTS = 8
SEEDS = range(200)


def _scatter(count, seed, levels=None):
    """Whole numbers below `levels`, or else distinct ones."""
    span = span_for(count)
    return [value % (levels or span) for value in expanded(scattered(count, span, seed))]


def _text(rows, unit=1, offset=0):
    return [[str(value * unit + offset) for value in row] for row in rows]


def _steps(procedure, size, features, levels, seed):
    """Rows of multiples of 4, a noisy step in the first and last feature, and odd points."""
    top = levels or span_for(size)
    rows = list(zip(*(_scatter(size, seed + place, levels) for place in range(features))))
    steps = [(3 * row[0] > top) + (5 * row[-1] > 3 * top) for row in rows]
    noise = _scatter(size, seed + features, 11)
    y = [12 * step + each for step, each in zip(steps, noise)]
    if procedure == "classification_tree":
        y = [(step + (each < 2)) % 3 for step, each in zip(steps, noise)]
    spread = [_scatter(POINTS, seed + 4 + place) for place in range(features)]
    at = [
        [2 * ((2 * top + 2) * value // span_for(POINTS)) - 3 for value in row]
        for row in zip(*spread)
    ]
    return [[4 * value for value in row] for row in rows], y, at


def _fit(procedure, rows, y, at, options):
    exact = {name: Fraction(value) for name, value in options.items()}
    return getattr(trees, procedure)(rows, y, at=at, **exact)


def _is_unambiguous(procedure, rows, y, at, options):
    """Programs break ties between splits in their own ways, so the opposite way must agree."""
    mirrored_rows, mirrored_at = ([[-v for v in row[::-1]] for row in each] for each in (rows, at))
    fit = _fit(procedure, rows, y, at, options)
    is_telling = len(set(fit["values"])) > 1
    return is_telling and fit == _fit(procedure, mirrored_rows, y, mirrored_at, options)


def _tree(procedure, name, size, features, levels=None, options=None, unit=1, offset=0):
    options = options or {}
    drawn = (_steps(procedure, size, features, levels, size + seed) for seed in SEEDS)
    rows, y, at = next(each for each in drawn if _is_unambiguous(procedure, *each, options))
    response_unit = unit if procedure == "regression_tree" else 1
    inputs = {"X": _text(rows, unit, offset), "y": _text([y], response_unit)[0]}
    trap = "scale" if unit != 1 or offset else "ties" if levels else None
    at = _text(at, unit, offset)
    return answered(one(procedure, f"size={size}/{name}", inputs, options, trap, at=at))


def _pruned_by_cross_validation(procedure, size):
    """One feature matters and one barely does, so that any folds would keep only the first."""
    cells = list(itertools.product((0, 4), (0, 4)))
    rows = [cells[place % 4] for place in range(size)]
    y = [25 * row[0] + 8 * (place // 4 % 3) + (place == 1) for place, row in enumerate(rows)]
    if procedure == "classification_tree":
        y = [(row[0] > 0) != (place == 1) for place, row in enumerate(rows)]
    inputs, at = {"X": _text(rows), "y": _text([y])[0]}, _text([(1, 1), (1, 3), (3, -1), (5, 5)])
    return answered(one(procedure, f"size={size}", inputs, {"complexity": CROSS_VALIDATION}, at=at))


def grown_trees():
    for procedure in TREES:
        price = "0.5" if procedure == "regression_tree" else "0.03125"
        for turn, size in enumerate(size for size in SIZES if size >= 4):
            variants = (
                {"max_depth": 1},
                {"min_leaf_size": size // 5 + 1},
                {"max_depth": 3, "complexity": price},
                {"max_depth": 2},
            )
            yield _tree(procedure, "untied", size, 1)
            yield _tree(procedure, "tied", size, 1 + (size > 6), min(size // 2, 5))
            if size <= 91:
                yield _tree(procedure, "varied", size, 2 + turn % 2, options=variants[turn % 4])
        yield _tree(procedure, "tied", 2000, 1, 7)
        for name, unit in UNITS.items():
            yield _tree(procedure, name, 7, 1, unit=unit)
        yield _tree(procedure, "offset", 7, 1, offset=ORDINAL_OFFSET)
        for size in (36, 84):
            yield _pruned_by_cross_validation(procedure, size)


def _wave(size, seed):
    """A cubic that rises, falls and rises, with noise."""
    noise = [value * value % 23 for value in _scatter(size, seed)]
    shares = (Fraction(place, size - 1) for place in range(size))
    return [str(round(200 * t * (1 - t) * (1 - 2 * t)) + each) for t, each in zip(shares, noise)]


def _spline(name, size, criterion, unit=1):
    """Of the seeds, the first whose criterion has a clear minimum."""
    at = [
        str(unit * (size * Fraction(eighths, 8) - Fraction(1, 16))) for eighths in (1, 2, 4, 5, 7)
    ]
    x = run(0, size - 1) if unit == 1 else rescaled(run(0, size - 1), unit)
    trap = None if unit == 1 else "scale"
    for seed in SEEDS:
        inputs, options = xy(x, _wave(size, size + seed)), {"penalty": criterion}
        with contextlib.suppress(ArithmeticError):
            return answered(
                one("smoothing_spline", f"size={size}/{name}", inputs, options, trap, at=at)
            )
    raise AssertionError(f"no seed suits {size} points")


def cross_validated_splines():
    for size in (size for size in SIZES if size >= 9):
        yield _spline("wave", size, CROSS_VALIDATION)
        if size <= 91:
            yield _spline("wave", size + 1, GENERALIZED)
    for criterion in (CROSS_VALIDATION, GENERALIZED):
        yield _spline("small-unit", 16, criterion, Fraction(1, 2**20))
        yield _spline("large-unit", 17, criterion, 2**20)
    repeated = xy(values("0 0 1 2 2 3 4 5 5 5 6 8 9 9"), values("1 3 4 5 8 6 9 7 10 8 6 5 1 3"))
    at = values("0.5 2.5 4.25 7 8.75")
    yield answered(
        one(
            "smoothing_spline", "repeated-x", repeated, {"penalty": CROSS_VALIDATION}, "ties", at=at
        )
    )


SWEEPS = {"trees": grown_trees, "cross-validation": cross_validated_splines}
