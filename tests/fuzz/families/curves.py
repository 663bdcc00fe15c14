"""Density estimates, smoothers and trees."""

import math
from collections import Counter
from fractions import Fraction

from tests.fuzz.families.locating import HUNDREDS
from tests.fuzz.judging import Near
from tests.fuzz.spelling import call
from tests.fuzz.trials import Trial, fuzzes
from tests.oracles import details, estimation, smoothing, trees

DIGITS = 25  # the oracles have 50, and a Gaussian weight far out loses some


def _curve_trials(draw, name, samples, options, fields, *, at, scale=0):
    """The curve's own fields, and its values. `fields` is a function."""
    source = call(draw, name, *samples, **options)
    yield Trial(source, lambda: {"n": len(samples[0])} | fields())

    def heights(points):
        values = getattr(smoothing, name)(*samples, at=points, **options)["values"]
        return [Near(value, scale, DIGITS) for value in values]

    yield Trial(call(draw, source, at[0]), lambda: heights(at[:1])[0])
    yield Trial(call(draw, source, at[1:]), lambda: heights(at[1:]))


def _points(draw, x):
    return [draw.point_near(x) for _ in range(3)]


@fuzzes("ecdf", rounds=12)
def ecdf(draw, name):
    x = draw.values(draw.size((1, 70), HUNDREDS))
    yield from _curve_trials(draw, name, [x], {}, dict, at=_points(draw, x))


@fuzzes("histogram", rounds=12)
def histogram(draw, name):
    x = draw.values(draw.size((1, 70), HUNDREDS))
    width = (max(x) - min(x) or 1) / Fraction(draw.randint(1, 40))
    origin = draw.mu(x)

    def bins():
        indices = [math.floor((value - origin) / width) for value in x]
        span = range(min(indices), max(indices) + 2)
        counts = [indices.count(index) for index in span[:-1]]
        return {"counts": counts, "edges": [origin + width * index for index in span]}

    options = {"width": width, "origin": origin}
    yield from _curve_trials(draw, name, [x], options, bins, at=_points(draw, x))


@fuzzes("fitted_normal", rounds=10)
def fitted_normal(draw, name):
    x = draw.values(draw.size((2, 70), HUNDREDS))

    def moments():
        variance = estimation.sample_variance(x)
        if variance == 0:
            raise ZeroDivisionError("a constant has no density")
        return {"mean": estimation.average(x), "standard_deviation": estimation.root(variance)}

    yield from _curve_trials(draw, name, [x], {}, moments, at=draw.choices(x, k=3))


@fuzzes("kde", "kernel_smoother", "local_linear_smoother", rounds=10)
def kernels(draw, name):
    size = draw.size((3, 20), (3, 20) if name == "local_linear_smoother" else (190, 230))
    x, y = draw.samples(size, size)
    spread = (max(x) - min(x) or 1) * Fraction(draw.randint(1, 12), 8)
    options = draw.options(kernel=list(smoothing.KERNELS))
    options |= draw.options(bandwidth=(spread, spread, "normal-reference", "silverman"))
    if name == "kde" and draw.chance(0.3):
        options["weights"] = [abs(value) + 1 for value in y]

    def bandwidth():
        width = smoothing.resolve_bandwidth(x, options["bandwidth"])
        if width == 0:
            raise ZeroDivisionError("a constant has no spread")
        return {"bandwidth": width}

    first, second = draw.choices(x, k=2)
    samples, scale = ([x], 0) if name == "kde" else ([x, y], max(map(abs, y)))
    at = [first, (first + 2 * second) / 3]
    yield from _curve_trials(draw, name, samples, options, bandwidth, at=at, scale=scale)


@fuzzes("least_squares_line", rounds=10)
def line(draw, name):
    x, y = draw.samples(*[draw.size((2, 70), HUNDREDS)] * 2)

    def coefficients():
        return details.least_squares_line(x, y)

    yield from _curve_trials(draw, name, [x, y], {}, coefficients, at=_points(draw, x))


@fuzzes("smoothing_spline", rounds=5)
def spline(draw, name):
    knots = list(dict.fromkeys([*draw.values(draw.randint(2, 5)), Fraction(1, 7), Fraction(3, 7)]))
    x = [*knots, *draw.choices(knots, k=draw.one_of(0, 3, 40))]
    y, penalty = draw.values(len(x)), draw.unit()

    def fields():
        return {"penalty": penalty, "knots": len(knots)}

    scale = max(map(abs, y))
    options, at = {"penalty": penalty}, _points(draw, x)
    yield from _curve_trials(draw, name, [x, y], options, fields, at=at, scale=scale)
    if draw.chance(0.5):
        yield _planted_spline(draw, name)


def _planted_spline(draw, name):
    """Too many knots to solve for, so the answer comes first and the data follow from it.

    The sum of c |t - k|^3 is a natural spline if sum c = sum c k = 0. It is the fit when each
    residual is the penalty times the jump 12 c of its third derivative.
    """
    unit = draw.one_of(1, 1, draw.unit())
    x = sorted({unit * Fraction(repr(draw.random())) for _ in range(draw.randint(60, 140))})
    penalty, weights = unit**3 * Fraction(10) ** draw.randint(-6, 2), Counter()
    for _ in range(4):
        first, second, third = draw.sample(x, 3)
        weights.update({first: second - third, second: third - first, third: first - second})

    def height(point):
        return sum(weight * abs(point - knot) ** 3 for knot, weight in weights.items())

    y = [height(value) + 12 * penalty * weights[value] for value in x]
    at = [draw.choice(x), (x[0] + x[-1]) / 2, 2 * x[-1]]
    source = call(draw, name, x, y, penalty=penalty)
    return Trial(call(draw, source, at), lambda: [Near(height(t), max(map(abs, y))) for t in at])


def _depth(node):
    return 1 + max(map(_depth, node.children)) if node.children else 0


@fuzzes("regression_tree", "classification_tree", rounds=10)
def tree(draw, name):
    size, features = draw.size((2, 12), (13, 70)), draw.randint(1, 3)
    rows = list(zip(*draw.samples(*[size] * features, coarse=size > 12)))
    is_regression = name == "regression_tree"
    y = draw.values(size) if is_regression else draw.choices("abc", k=size)
    options = draw.options(max_depth=(1, 2, 3), min_leaf_size=(1, 1, 2, 5))
    spread = trees.mean_leaf(y).loss / size if is_regression else 1
    options["complexity"] = spread * Fraction(draw.one_of(0, 0, 1, 5), 50)
    at = [*draw.choices(rows, k=3), [draw.point_near(column) for column in zip(*rows)]]
    source = call(draw, name, rows, y, **options)

    def fields():
        make_leaf = trees.mean_leaf if is_regression else trees.vote_leaf
        root = trees.pruned(make_leaf, rows, y, **options)
        shape = {"leaves": len(trees.leaves(root)), "depth": _depth(root), "features": features}
        return shape | {"n": size, "complexity": options["complexity"]}

    yield Trial(source, fields)
    oracle = getattr(trees, name)
    predictions = call(draw, f"{source}.predict", at)
    yield Trial(predictions, lambda: oracle(rows, y, at=at, **options)["values"])
