"""Density estimates and scatterplot smoothers, straight from their definitions."""

import math
from decimal import ROUND_UP, Context
from fractions import Fraction
from itertools import combinations, pairwise

from tests.oracles import filters
from tests.oracles.estimation import (
    average,
    brute_force,
    closed_form,
    mp,
    quantile,
    real,
    root,
    sample_variance,
)

MOST_PAIRED = 25  # observations, for a local line to be found from all their pairs
MOST_KNOTS_SOLVED = 9
PENALTY_FACTOR = Fraction(5, 4)  # by which a search may miss the best penalty
KERNELS = {
    "uniform": lambda u: Fraction(1, 2) if abs(u) <= 1 else Fraction(0),
    "triangle": lambda u: 1 - abs(u) if abs(u) <= 1 else Fraction(0),
    "epanechnikov": lambda u: 3 * (1 - u * u) / 4 if abs(u) <= 1 else Fraction(0),
    "gaussian": lambda u: mp.npdf(real(u)),
}


def alike(*numbers):
    """The numbers as they are if all are rational, otherwise all as mpf."""
    if all(isinstance(number, int | Fraction) for number in numbers):
        return [Fraction(number) for number in numbers]
    return [real(number) for number in numbers]


def divide(numerator, denominator):
    numerator, denominator = alike(numerator, denominator)
    return numerator / denominator


def weighted_mean(weights, values):
    numbers = alike(*weights, *values)
    weights, values = numbers[: len(weights)], numbers[len(weights) :]
    return divide(sum(weight * value for weight, value in zip(weights, values)), sum(weights))


def resolve_bandwidth(x, bandwidth):
    if not isinstance(bandwidth, str):
        return bandwidth
    factor = {"normal-reference": Fraction(106, 100), "silverman": Fraction(9, 10)}[bandwidth]
    squared_spread = sample_variance(x)
    if bandwidth == "silverman":
        lower, upper = (quantile(x, Fraction(k, 4))["value"] for k in (1, 3))
        if upper > lower:
            squared_spread = min(squared_spread, ((upper - lower) / Fraction(134, 100)) ** 2)
    # The tenth power is rational; a rational bandwidth then keeps the kernel's edges exact.
    return root(factor**10 * squared_spread**5 / len(x) ** 2, 10)


def kernel_heights(x, point, kernel, width):
    return alike(*(KERNELS[kernel](divide(point - value, width)) for value in x))


def ecdf(x, *, at, **_):
    return brute_force(values=[average([value <= point for value in x]) for point in at])


def histogram(x, *, origin, width, at, **_):
    """The density histogram with bins closed on the left."""

    def density(point):
        left = origin + width * math.floor((point - origin) / width)
        return average([left <= value < left + width for value in x]) / width

    return brute_force(values=[density(point) for point in at])


def fitted_normal(x, *, at, **_):
    return kde([average(x)], at=at, bandwidth=root(sample_variance(x)))


def kde(x, *, at, kernel="gaussian", bandwidth, weights=None, **_):
    """Weights are scaled to sum to 1, and do not enter the bandwidth rules."""
    width = resolve_bandwidth(x, bandwidth)
    weights = [1] * len(x) if weights is None else weights
    heights = [weighted_mean(weights, kernel_heights(x, point, kernel, width)) for point in at]
    return closed_form(values=[divide(height, width) for height in heights])


def least_squares_line(x, y, *, at, **_):
    x_mean, y_mean = average(x), average(y)
    products = sum((u - x_mean) * (v - y_mean) for u, v in zip(x, y))
    slope = products / sum((u - x_mean) ** 2 for u in x)
    return closed_form(values=[y_mean + slope * (point - x_mean) for point in at])


def kernel_smoother(x, y, *, at, kernel="gaussian", bandwidth, **_):
    """The Nadaraya-Watson estimate."""
    width = resolve_bandwidth(x, bandwidth)
    return closed_form(
        values=[weighted_mean(kernel_heights(x, point, kernel, width), y) for point in at]
    )


def _weighted_line(x, y, point, kernel, width):
    """By the normal equations, about the point itself."""
    heights, offsets = kernel_heights(x, point, kernel, width), [value - point for value in x]
    terms = (offsets, y, [u * u for u in offsets], [u * v for u, v in zip(offsets, y)])
    centre, level, square, product = (weighted_mean(heights, each) for each in terms)
    return divide(square * level - centre * product, square - centre**2)


def local_linear_smoother(x, y, *, at, kernel="gaussian", bandwidth, **_):
    """The kernel-weighted least-squares line at each point; 0/0 unless two distinct x count.

    That line is the mean of the lines through pairs of observations, weighted by
    w_i w_j (x_i - x_j)^2 (Jacobi). Unlike the normal equations, this form survives Gaussian
    weights hundreds of orders of magnitude apart.
    """
    width = resolve_bandwidth(x, bandwidth)
    if len(x) > MOST_PAIRED:
        return closed_form(values=[_weighted_line(x, y, point, kernel, width) for point in at])
    pairs = [(i, j) for i, j in combinations(range(len(x)), 2) if x[i] != x[j]]

    def fit(point):
        heights = kernel_heights(x, point, kernel, width)
        weights = [math.prod(alike(heights[i], heights[j], (x[i] - x[j]) ** 2)) for i, j in pairs]
        lines = [y[i] + (y[j] - y[i]) * (point - x[i]) / (x[j] - x[i]) for i, j in pairs]
        return weighted_mean(weights, lines)

    return closed_form(values=[fit(point) for point in at])


def solve(matrix, right_side):
    """Gauss-Jordan elimination in Fractions."""
    rows = [[Fraction(entry) for entry in (*row, last)] for row, last in zip(matrix, right_side)]
    for column in range(len(rows)):
        pivot = next((i for i in range(column, len(rows)) if rows[i][column]), None)
        if pivot is None:
            raise ZeroDivisionError("singular system")
        rows[column], rows[pivot] = rows[pivot], rows[column]
        unit = [entry / rows[column][column] for entry in rows[column]]
        rows = [[entry - row[column] * step for entry, step in zip(row, unit)] for row in rows]
        rows[column] = unit
    return [row[-1] for row in rows]


def dot(first, second):
    return sum(u * v for u, v in zip(first, second))


def _cross_validated_spline(x, y, at, criterion):
    """The tolerance is how far the fit moves when the penalty is a little off."""
    best = filters.best_penalty(x, y, criterion)
    values = filters.spline_values(x, y, at, best)
    moves = (
        abs(other - value)
        for penalty in (best * PENALTY_FACTOR, best / PENALTY_FACTOR)
        for other, value in zip(filters.spline_values(x, y, at, penalty), values)
    )
    return closed_form(
        values=[Fraction(Context(6).plus(value)) for value in values],
        tolerance=Fraction(Context(2, ROUND_UP).plus(max(moves))),
    )


def smoothing_spline(x, y, *, at, penalty, **_):
    """Minimise sum (y - f(x))^2 + penalty * integral f''^2 over the natural cubic splines.

    f is a + b t + sum c_k |t - k|^3 over the distinct x, which is linear beyond the ends when
    sum c_k = sum c_k k = 0. Those two constraints get Lagrange multipliers.
    """
    if isinstance(penalty, str):
        return _cross_validated_spline(x, y, at, penalty)
    knots = sorted(set(x))
    if len(knots) > MOST_KNOTS_SOLVED:
        return closed_form(values=filters.spline_values(x, y, at, penalty))
    size = len(knots) + 2

    def basis(t):
        return [1, t, *(abs(t - knot) ** 3 for knot in knots)]

    # Between knots a product of second derivatives is quadratic, so Simpson's rule is exact.
    nodes, node_weights = [], []
    for left, right in pairwise(knots):
        nodes += [left, Fraction(left + right, 2), right]
        node_weights += [(right - left) * Fraction(share, 6) for share in (1, 4, 1)]
    curvature = [[], [], *([6 * abs(t - knot) for t in nodes] for knot in knots)]
    weighted = [[u * v for u, v in zip(row, node_weights)] for row in curvature]

    columns = list(zip(*map(basis, x)))
    constraints = [[0, 0, *[1] * len(knots)], [0, 0, *knots]]
    matrix = [
        [
            dot(columns[i], columns[j]) + penalty * dot(weighted[i], curvature[j])
            for j in range(size)
        ]
        + [constraint[i] for constraint in constraints]
        for i in range(size)
    ]
    matrix += [[*constraint, 0, 0] for constraint in constraints]
    coefficients = solve(matrix, [*(dot(column, y) for column in columns), 0, 0])[:size]
    return brute_force(values=[dot(coefficients, basis(point)) for point in at])


def spline_leave_one_out(x, y, penalty, **_):
    """The mean squared error of predicting each observation from a refit without it."""
    errors = []
    for i in range(len(x)):
        others = [*x[:i], *x[i + 1 :]], [*y[:i], *y[i + 1 :]]
        errors.append(y[i] - smoothing_spline(*others, at=[x[i]], penalty=penalty)["values"][0])
    return brute_force(value=average([error**2 for error in errors]))
