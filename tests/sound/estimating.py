"""Estimates, intervals and curves in ordinary floating-point arithmetic."""

import math

import numpy as np

from tests.sound import parts, special
from tests.sound.parts import average, midranks, only_if, read, variance
from tests.sound.testing import one_mean, two_means

KERNELS = {
    "gaussian": lambda u: np.exp(-u * u / 2) / math.sqrt(2 * math.pi),
    "uniform": lambda u: (np.abs(u) <= 1) / 2,
    "triangle": lambda u: np.maximum(1 - np.abs(u), 0),
    "epanechnikov": lambda u: np.maximum(1 - u * u, 0) * 0.75,
}


def mean(x, nan_policy):
    return average(*read(nan_policy, x))


def median(x, nan_policy):
    return quantile(x, 0.5, nan_policy)


def trimmed_mean(x, proportion, nan_policy):
    ordered = np.sort(*read(nan_policy, x))
    cut = math.floor(len(ordered) * proportion + 1e-9)
    return (
        average(ordered[cut : len(ordered) - cut]) if 2 * cut < len(ordered) else np.median(ordered)
    )


def quantile(x, probability, nan_policy):
    ordered = np.sort(*read(nan_policy, x))
    position = probability * (len(ordered) - 1)
    below, above = ordered[math.floor(position)], ordered[math.ceil(position)]
    return below if below == above else (1 - position % 1) * below + position % 1 * above


def summary(x, nan_policy):
    (x,) = read(nan_policy, x)
    names = ("minimum", "lower_quartile", "median", "upper_quartile", "maximum")
    return {name: quantile(x, place / 4, nan_policy) for place, name in enumerate(names)} | {
        "n": len(x),
        "mean": average(x),
        "variance": variance(x),
        "standard_deviation": math.sqrt(variance(x)),
        "standard_error": math.sqrt(variance(x) / len(x)),
    }


def ranks(x, nan_policy):
    return midranks(*read(nan_policy, x))


def signed_ranks(x, y, mu, nan_policy):
    d = parts.differences(x, y, mu, nan_policy)
    return np.sign(d[d != 0]) * midranks(np.abs(d[d != 0]))


def walsh_averages(x, nan_policy):
    (x,) = read(nan_policy, x)
    only_if(len(x) <= 1000)
    return np.sort(np.add.outer(x, x)[np.triu_indices(len(x))]) / 2


def pairwise_differences(x, y, nan_policy):
    only_if(len(x) * len(y) <= 1e6)
    return np.sort(np.subtract.outer(*read(nan_policy, x, y)), axis=None)


def hodges_lehmann(x, y, nan_policy):
    if y is None:
        return np.median(walsh_averages(x, nan_policy))
    return np.median(pairwise_differences(x, y, nan_policy))


def probability_of_superiority(x, y, nan_policy):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    return (midranks(np.concatenate([x, y]))[:m].sum() - m * (m + 1) / 2) / (m * n)


def _interval(estimate, low, high, level, alternative):
    return {
        "estimate": estimate,
        "low": -math.inf if alternative == "less" else low,
        "high": math.inf if alternative == "greater" else high,
        "achieved_level": level,
    }


def _order_interval(ordered, masses, level, alternative):
    sides = 2 if alternative == "two-sided" else 1
    levels = (1 - sides * np.cumsum(masses))[: math.ceil(len(ordered) / sides)]
    k = np.sum(levels >= level) - 1
    if k < 0:
        return _interval(np.median(ordered), -math.inf, math.inf, 1, alternative)
    return _interval(np.median(ordered), ordered[k], ordered[~k], levels[k], alternative)


def sign_interval(x, y, level, alternative, nan_policy):
    ordered = np.sort(parts.differences(x, y, 0, nan_policy))
    only_if(len(ordered) <= 3000)
    return _order_interval(ordered, parts.sign_flip_law([1] * len(ordered)), level, alternative)


def signed_rank_interval(x, y, level, alternative, nan_policy):
    d = parts.differences(x, y, 0, nan_policy)
    only_if(len(d) <= 250)
    law = parts.sign_flip_law(range(1, len(d) + 1))
    return _order_interval(walsh_averages(d, nan_policy), law, level, alternative)


def rank_sum_interval(x, y, level, alternative, nan_policy):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    only_if(m + n <= 110)
    law = parts.subset_sum_law(range(1, m + n + 1), m)[m * (m + 1) // 2 :]
    return _order_interval(pairwise_differences(x, y, nan_policy), law, level, alternative)


def _mean_interval(summary, level, alternative, is_student):
    estimate, error, df = summary
    tail = (1 - level) / (2 if alternative == "two-sided" else 1)
    margin = error * (
        special.student_point(tail, df) if is_student else -special.normal_quantile(tail)
    )
    return _interval(estimate, estimate - margin, estimate + margin, level, alternative)


def t_interval(x, y, level, alternative, nan_policy):
    return _mean_interval(one_mean(x, y, nan_policy), level, alternative, True)


def z_interval(x, y, level, alternative, nan_policy):
    return _mean_interval(one_mean(x, y, nan_policy), level, alternative, False)


def two_sample_t_interval(x, y, level, pooled, alternative, nan_policy):
    return _mean_interval(two_means(x, y, pooled, nan_policy), level, alternative, True)


def two_sample_z_interval(x, y, level, alternative, nan_policy):
    return _mean_interval(two_means(x, y, False, nan_policy), level, alternative, False)


def _row_statistic(name):
    only_if(name in ("mean", "median"))
    return getattr(np, name)


def jackknife(x, statistic, nan_policy):
    (x,) = read(nan_policy, x)
    n, function = len(x), _row_statistic(statistic)
    only_if(n <= 300)
    shifted = x - x[0]
    replicates = np.array([function(np.delete(shifted, place)) for place in range(n)])
    spread = variance(replicates) * (n - 1) ** 2 / n
    return {
        "estimate": function(x),
        "bias": (n - 1) * (average(replicates) - function(shifted)),
        "variance": spread,
        "standard_error": math.sqrt(spread),
    }


def bootstrap(x, statistic, level, method, resamples, nan_policy):
    (x,) = read(nan_policy, x)
    function = _row_statistic(statistic)
    only_if(method == "monte-carlo" and isinstance(resamples, int) and resamples * len(x) <= 5e6)
    replicates = function(parts.random_numbers.choice(x, (resamples, len(x))), axis=1)
    low, high = np.quantile(replicates, [(1 - level) / 2, (1 + level) / 2])
    return {
        "estimate": function(x),
        "bias": average(replicates) - function(x),
        "variance": variance(replicates),
        "standard_error": math.sqrt(variance(replicates)),
        "low": low,
        "high": high,
    }


def ecdf(x, nan_policy):
    (x,) = read(nan_policy, x)
    return lambda point: np.mean(x <= point)


def histogram(x, width, origin, nan_policy):
    (x,) = read(nan_policy, x)
    return lambda point: np.mean((x - origin) // width == (point - origin) // width) / width


def fitted_normal(x, nan_policy):
    (x,) = read(nan_policy, x)
    centre, spread = average(x - x[0]), math.sqrt(variance(x))
    return lambda point: KERNELS["gaussian"]((point - x[0] - centre) / spread) / spread


def _width(x, bandwidth):
    if not isinstance(bandwidth, str):
        return bandwidth
    only_if(bandwidth in ("normal-reference", "silverman"))
    spread = math.sqrt(variance(x))
    if bandwidth == "normal-reference":
        return 1.06 * spread * len(x) ** -0.2
    lower, upper = np.quantile(x - x[0], [0.25, 0.75])
    return 0.9 * min(spread, (upper - lower) / 1.34 or spread) * len(x) ** -0.2


def kde(x, kernel, bandwidth, weights, nan_policy):
    x, weights = read(nan_policy, x, weights or [1.0] * len(x), is_paired=True)
    width = _width(x, bandwidth)
    return lambda point: np.average(KERNELS[kernel]((point - x) / width), weights=weights) / width


def _weights(x, point, kernel, width):
    """Those that underflow, or that one value outweighs, are beyond doubles."""
    weights = KERNELS[kernel]((point - x) / width)
    only_if(weights.max() > 1e-250)
    return weights / weights.max()


def kernel_smoother(x, y, kernel, bandwidth, nan_policy):
    x, y = read(nan_policy, x, y, is_paired=True)
    return lambda point: np.average(y, weights=_weights(x, point, kernel, _width(x, bandwidth)))


def _line_at(point, x, y, weights):
    heaviest = weights.argmax()
    u, v = x - x[heaviest], y - y[heaviest]
    u_mean, v_mean = (np.average(each, weights=weights) for each in (u, v))
    squares = math.fsum(weights * (u - u_mean) ** 2)
    only_if(squares > 0)
    slope = math.fsum(weights * (u - u_mean) * (v - v_mean)) / squares
    return y[heaviest] + v_mean + slope * (point - x[heaviest] - u_mean)


def local_linear_smoother(x, y, kernel, bandwidth, nan_policy):
    x, y = read(nan_policy, x, y, is_paired=True)
    return lambda point: _line_at(point, x, y, _weights(x, point, kernel, _width(x, bandwidth)))


def least_squares_line(x, y, nan_policy):
    x, y = read(nan_policy, x, y, is_paired=True)
    return lambda point: _line_at(point, x, y, np.ones(len(x)))


def sign_test_power(n, p, alpha, alternative):
    only_if(n <= 1000)
    tail = alpha / 2 if alternative == "two-sided" else alpha
    rejected = range(np.sum(np.cumsum(parts.sign_flip_law([1] * n)) <= tail))
    lower, upper = (
        math.fsum(math.comb(n, k) * chance**k * (1 - chance) ** (n - k) for k in rejected)
        for chance in (p, 1 - p)
    )
    return {"less": lower, "greater": upper}.get(alternative, lower + upper)
