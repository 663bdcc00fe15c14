"""Continuous laws at 60 digits, with both tails accurate in relative terms."""

from fractions import Fraction
from functools import lru_cache
from itertools import count
from statistics import NormalDist

from tests.oracles.common import HALF, ONE, mp, pvalue_from_tails, real


def normal_upper(point):
    point = real(point)
    if abs(point) > 1e40:  # Mills' ratio is 1/z to 80 digits here
        return mp.exp(-(point**2) / 2) / (point * mp.sqrt(2 * mp.pi)) if point > 0 else mp.one
    return mp.erfc(point / mp.sqrt(2)) / 2


@lru_cache(maxsize=4096)
def normal_quantile(probability):
    """One fourth-order Taylor step takes the 16 digits of a double to 60."""
    if probability > HALF:
        return -normal_quantile(1 - probability)
    start = mp.mpf(NormalDist().inv_cdf(float(probability)))
    step = (real(probability) - normal_upper(-start)) / mp.npdf(start)
    return start + step + start * step**2 / 2 + (1 + 2 * start**2) * step**3 / 6


def normal_pvalue(deviation, variance, alternative, correction=0):
    """For a statistic `deviation` above its mean, moved by `correction` against each tail."""
    if variance == 0:
        return ONE
    spread = mp.sqrt(real(variance))
    less = normal_upper(-real(deviation + correction) / spread)
    greater = normal_upper(real(deviation - correction) / spread)
    return pvalue_from_tails(less, greater, alternative)


def _incomplete_beta(a, b, point, complement):
    """The regularised integral by its continued fraction, which is quick below the mean."""
    value, forward, backward = mp.one, mp.one, mp.zero
    for index in count(1):
        half = index // 2
        factor = -(a + half) * (a + b + half) if index % 2 else half * (b - half)
        term = factor * point / ((a + index - 1) * (a + index))
        forward, backward = 1 + term / forward, 1 / (1 + term * backward)
        value *= forward * backward
        if abs(forward * backward - 1) < 1e-70:
            return point**a * complement**b / (a * mp.beta(a, b) * value)


def student_upper(point, df):
    point = real(point)
    if point < 0:
        return 1 - student_upper(-point, df)
    if mp.isinf(point):
        return mp.zero
    with mp.workdps(85):
        df, half = real(df), real(HALF)
        outer, inner = df / (df + point**2), point**2 / (df + point**2)
        if outer < (df + 2) / (df + 5):
            return _incomplete_beta(df / 2, half, outer, inner) / 2
        return (1 - _incomplete_beta(half, df / 2, inner, outer)) / 2


@lru_cache(maxsize=1024)
def student_quantile(probability, df):
    """Newton's method from 0, which rises to the root as the upper tail is convex."""
    if probability < HALF:
        return -student_quantile(1 - probability, df)
    df, tail, point = real(df), real(1 - probability), mp.zero
    peak = 1 / (mp.sqrt(df) * mp.beta(df / 2, real(HALF)))
    while True:
        density = peak * (1 + point**2 / df) ** (-(df + 1) / 2)
        step = (student_upper(point, df) - tail) / density
        point += step
        if abs(step) <= 1e-35 * point:
            return point


def student_pvalue(statistic, df, alternative):
    return pvalue_from_tails(
        student_upper(-statistic, df), student_upper(statistic, df), alternative
    )


def chi_square_upper(point, df):
    """The finite sum of positive terms that holds for whole degrees of freedom."""
    if df < 1 or df != int(df):
        raise ValueError("the degrees of freedom must be a positive integer")
    point = real(point)
    total = 2 * normal_upper(mp.sqrt(point)) if df % 2 else mp.zero
    for doubled in range(int(df) % 2, int(df), 2):
        power = mp.mpf(doubled) / 2
        total += (point / 2) ** power * mp.exp(-point / 2) / mp.gamma(power + 1)
    return total


_SYMMETRIC_UPPER = {
    "normal": normal_upper,
    "laplace": lambda point: mp.exp(-point) / 2 if point > 0 else 1 - mp.exp(point) / 2,
    "logistic": lambda point: 1 / (1 + mp.exp(point)),
    "cauchy": lambda point: mp.atan2(1, point) / mp.pi,
}


def tails(cdf, value):
    """F(value) and 1 - F(value): Fractions for the uniform and parabolic laws, otherwise mpf."""
    name, *parameters = cdf
    if name == "uniform":
        low, high = parameters
        lower = Fraction(min(max(value, low), high) - low, high - low)
        return lower, 1 - lower
    if name == "exponential":
        point = real(max(value, 0)) / real(parameters[0])
        return -mp.expm1(-point), mp.exp(-point)
    if name == "student-t":
        df, location, scale = parameters if len(parameters) == 3 else (*parameters, 0, 1)
        point = (value - location) / scale
        return student_upper(-point, df), student_upper(point, df)
    location, scale = parameters
    if name == "parabolic":
        point = Fraction(min(max((value - location) / scale, -1), 1))
        lower = (2 + 3 * point - point**3) / 4
        return lower, 1 - lower
    point = real(value - location) / real(scale)
    return _SYMMETRIC_UPPER[name](-point), _SYMMETRIC_UPPER[name](point)


_SYMMETRIC_DENSITIES = {
    "normal": mp.npdf,
    "laplace": lambda point: mp.exp(-abs(point)) / 2,
    "logistic": lambda point: mp.exp(-abs(point)) / (1 + mp.exp(-abs(point))) ** 2,
    "cauchy": lambda point: 1 / (mp.pi * (1 + point**2)),
}


def density(cdf, value):
    """The derivative of F; a Student t has its location and scale."""
    name, *parameters = cdf
    if name == "uniform":
        low, high = parameters
        return 1 / (high - low) if low <= value <= high else Fraction(0)
    if name == "exponential":
        return mp.exp(-real(value / parameters[0])) / real(parameters[0]) if value >= 0 else 0
    *shape, location, scale = parameters
    point = (value - location) / scale
    if name == "parabolic":
        return max(3 * (1 - point**2) / 4, 0) / scale
    if name == "student-t":
        df = real(shape[0])
        peak = 1 / (mp.sqrt(df) * mp.beta(df / 2, real(HALF)))
        return peak * (1 + real(point) ** 2 / df) ** (-(df + 1) / 2) / real(scale)
    return _SYMMETRIC_DENSITIES[name](real(point)) / real(scale)
