"""Continuous laws in doubles."""

import itertools
import math
from statistics import NormalDist

TINY = 1e-300
normal_quantile = NormalDist().inv_cdf


def normal_upper(z):
    return math.erfc(z / math.sqrt(2)) / 2


def _continued_fraction(first, terms):
    """1 / (first + a1 / (b1 + a2 / (b2 + ...))), by Lentz's method."""
    value = forward = first or TINY
    backward = 0.0
    for a, b in terms:
        backward = 1 / (b + a * backward or TINY)
        forward = b + a / forward or TINY
        value *= forward * backward
        if abs(forward * backward - 1) < 1e-15:
            break
    return 1 / value


def _beta(a, b, x, rest):
    """The regularised incomplete beta function; rest is 1 - x."""
    if x == 0:
        return 0.0
    if x > (a + 1) / (a + b + 2):
        return 1 - _beta(b, a, rest, x)

    def terms():
        for m in itertools.count():
            yield -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1)), 1
            yield (m + 1) * (b - m - 1) * x / ((a + 2 * m + 1) * (a + 2 * m + 2)), 1

    scale = math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b)
    return (
        math.exp(scale + a * math.log(x) + b * math.log(rest)) / a * _continued_fraction(1, terms())
    )


def student_upper(t, df):
    if math.isinf(t):
        return float(t < 0)
    tail = _beta(df / 2, 0.5, df / (df + t * t), t * t / (df + t * t)) / 2
    return tail if t > 0 else 1 - tail


def student_point(tail, df):
    """The t whose upper tail is this, by bisection."""
    low, high = -1e12, 1e12
    for _ in range(110):
        middle = (low + high) / 2
        low, high = (middle, high) if student_upper(middle, df) > tail else (low, middle)
    return middle


def chi_square_upper(statistic, df):
    """A finite sum, since df is whole."""
    x = statistic / 2
    if x <= 0:
        return 1.0
    powers = [df / 2 - step for step in range(1, df // 2 + 1)]
    terms = (math.exp(power * math.log(x) - x - math.lgamma(power + 1)) for power in powers)
    return min(1.0, math.fsum(terms) + (math.erfc(math.sqrt(x)) if df % 2 else 0))


def kolmogorov_upper(square):
    """The limit of P(n D^2 >= square)."""
    if square < 0.02:
        return 1.0
    return 2 * math.fsum((-1) ** (k - 1) * math.exp(-2 * k * k * square) for k in range(1, 60))


def cdf_of(distribution):
    """A distribution is used for its name and parameters only."""
    name = type(distribution).__name__
    parameters = [float(each) for each in distribution.parameters]
    if name == "Uniform":
        low, high = parameters
        return lambda value: min(max((value - low) / (high - low), 0.0), 1.0)
    if name == "Exponential":
        return lambda value: -math.expm1(-max(value, 0) / parameters[0])
    if name == "StudentT":
        df, location, scale = parameters if len(parameters) == 3 else (parameters[0], 0, 1)
        return lambda value: student_upper((location - value) / scale, df)
    standard = {
        "Normal": lambda z: normal_upper(-z),
        "Laplace": lambda z: math.exp(z) / 2 if z < 0 else 1 - math.exp(-z) / 2,
        "Logistic": lambda z: 1 / (1 + math.exp(-max(z, -700))),
        "Cauchy": lambda z: math.atan2(1, -z) / math.pi,
    }
    if name not in standard:
        raise NotImplementedError(name)
    return lambda value: standard[name]((value - parameters[0]) / parameters[1])
