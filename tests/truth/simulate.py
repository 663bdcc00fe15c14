"""Draw the five statistics under their null hypotheses. Nothing here comes from the core."""

import numpy as np
from numpy.polynomial.polynomial import polyval

from tests.truth.tables import LEAST_SIZE, LOG_ODDS, Row, tail_of

FEWEST_BEYOND = 25  # a quantile is kept if this many draws lie on each side of it
VALUES_IN_A_BATCH = 2**14
LONGEST_SHORT_ROW = 50  # numpy reduces short rows faster when they are stored by column


def shapiro_wilk_weights(n):
    """Royston's (1992) weights, the smallest first."""
    from scipy.special import ndtri

    scores = ndtri((np.arange(1, n + 1) - 0.375) / (n + 0.25))
    weights = scores / np.linalg.norm(scores)
    if n == 3:
        return weights
    weights[-1] += polyval(n**-0.5, [0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056])
    adjusted = 1
    if n > 5:
        weights[-2] += polyval(n**-0.5, [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633])
        adjusted = 2
    outer, inner = weights[-adjusted:], weights[adjusted:-adjusted]
    inner = inner * np.sqrt((1 - 2 * outer @ outer) / (inner @ inner))
    return np.concatenate([-outer[::-1], inner, outer])


def anderson_darling(cdf):
    n = cdf.shape[1]
    odd = np.arange(1.0, 2 * n, 2)
    return -n - (np.log(cdf) @ odd + np.log(1 - cdf) @ (2 * n - odd)) / n


def statistics(uniforms, weights):
    """Each law's statistic, for rows of sorted uniform values. Shapiro and Wilk's is 1 - W."""
    from scipy.special import ndtr, ndtri

    n = uniforms.shape[1]
    midpoints = (np.arange(n) + 0.5) / n
    found = {
        "cramer-von-mises": ((uniforms - midpoints) ** 2).sum(axis=1) + 1 / (12 * n),
        "anderson-darling-given": anderson_darling(uniforms),
    }
    if weights is not None:
        z = ndtri(uniforms)
        z -= z.mean(axis=1, keepdims=True)
        z /= np.sqrt((z * z).sum(axis=1, keepdims=True) / (n - 1))
        fitted = ndtr(z)
        found["anderson-darling-fitted"] = anderson_darling(fitted)
        found["lilliefors"] = np.abs(fitted - midpoints).max(axis=1) + 0.5 / n
        found["shapiro-wilk"] = 1 - (z @ weights) ** 2 / (n - 1)
    return found


def sorted_uniforms(generator, count, n):
    """Sorted uniform values are the running sums of n + 1 exponential ones, over their total."""
    gaps = generator.standard_exponential((count, n + 1))
    if n <= LONGEST_SHORT_ROW:
        gaps = np.asfortranarray(gaps)
    sums = gaps.cumsum(axis=1)
    return sums[:, :-1] / sums[:, -1:]


def simulate(seed, n, draws):
    """The rows of all the laws at one size. They share their draws."""
    generator = np.random.Generator(np.random.PCG64([seed, n]))
    weights = shapiro_wilk_weights(n) if n >= LEAST_SIZE["shapiro-wilk"] else None
    drawn = {law: np.empty(draws) for law, least in LEAST_SIZE.items() if n >= least}
    batch = max(VALUES_IN_A_BATCH // n, 1)
    for start in range(0, draws, batch):
        found = statistics(sorted_uniforms(generator, min(batch, draws - start), n), weights)
        for law, values in drawn.items():
            values[start : start + batch] = found[law]
    return [summarize(law, n, values) for law, values in drawn.items()]


def summarize(law, n, values):
    values.sort()
    draws, quantiles = len(values), {}
    for log_odds in LOG_ODDS:
        beyond = round(tail_of(log_odds) * draws)
        if FEWEST_BEYOND <= beyond <= draws - FEWEST_BEYOND:
            quantiles[log_odds] = float(f"{values[-beyond]:.9g}")
    return Row(law, n, draws, quantiles)
