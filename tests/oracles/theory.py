"""Efficiency and power, by quadrature of the definitions and by summing binomial terms.

A distribution is ("normal", mean, sd), ("uniform", low, high), ("student-t", df), or
("laplace" | "logistic" | "cauchy", location, scale).
"""

import math
from fractions import Fraction
from functools import cache
from itertools import accumulate, pairwise

import mpmath

from tests.oracles.estimation import brute_force, closed_form

mp = mpmath.mp.clone()
mp.dps = 40

HALF = Fraction(1, 2)
LARGEST_SAMPLE_SIZE = 1000


def real(number):
    number = Fraction(number)
    return mp.mpf(number.numerator) / number.denominator


class Shape:
    """The right half of a symmetric distribution, moved to centre 0 and scale 1."""

    def __init__(self, name, *parameters):
        self.scale = real(parameters[-1])
        self.end = mp.inf
        self.tail_index = mp.inf  # moments of lower order exist
        if name == "normal":
            self.density = mp.npdf
        elif name == "uniform":
            self.scale -= real(parameters[0])
            self.end = real(HALF)
            self.density = lambda x: mp.one
        elif name == "laplace":
            self.density = lambda x: mp.exp(-x) / 2
        elif name == "logistic":
            self.density = lambda x: mp.exp(-x) / (1 + mp.exp(-x)) ** 2
        elif name == "cauchy":
            self.tail_index = 1
            self.density = lambda x: 1 / (mp.pi * (1 + x * x))
        elif name == "student-t":
            self.scale = mp.one
            self.tail_index = df = real(parameters[0])
            peak = 1 / (mp.sqrt(df) * mp.beta(df / 2, real(HALF)))
            self.density = lambda x: peak * (1 + x * x / df) ** (-(df + 1) / 2)
        else:
            raise ValueError(f"unknown distribution {name!r}")

    def integral(self, function, end=mp.inf):
        """From 0 to `end`, or to the end of the support."""
        end = min(end, self.end)
        total = mp.quad(function, [0, min(end, 1)])
        if end > 1 and self.tail_index < mp.inf:
            # x = exp(u) turns a power tail into an exponential one.
            cuts = [cut for cut in (0, 2, 16) if cut < mp.log(end)]
            total += mp.quad(lambda u: function(mp.exp(u)) * mp.exp(u), [*cuts, mp.log(end)])
        elif end > 1:
            total += mp.quad(function, [1, end])
        return total

    def upper_quantile(self, tail):
        """Newton's method from 0, which cannot overshoot: the cdf is concave there."""
        x = mp.zero
        for _ in range(200):
            step = (real(HALF - tail) - self.integral(self.density, x)) / self.density(x)
            x += step
            if abs(step) <= x * 1e-16:  # the error left is about the square of this
                return x
        raise RuntimeError("the quantile did not converge")


@cache
def variance_of(estimator, distribution, proportion):
    """The five formulas in section 4 of Geyer (2007)."""
    shape = Shape(*distribution)
    density = shape.density
    if estimator == "trimmed-mean":
        estimator = {0: "mean", HALF: "median"}.get(proportion, estimator)
    if estimator == "mean":
        if shape.tail_index <= 2:
            return math.inf
        variance = 2 * shape.integral(lambda x: x * x * density(x))
    elif estimator == "median":
        variance = 1 / (4 * density(mp.zero) ** 2)
    elif estimator == "hodges-lehmann":
        variance = 1 / (12 * (2 * shape.integral(lambda x: density(x) ** 2)) ** 2)
    elif estimator == "trimmed-mean":
        cut, share = shape.upper_quantile(proportion), real(proportion)
        inside = shape.integral(lambda x: x * x * density(x), cut)
        variance = 2 * (inside + share * cut**2) / (1 - 2 * share) ** 2
    elif estimator == "mle":
        # The uniform family is not regular: its score is 0 and this divides by zero.
        def information(x):
            return mp.diff(lambda t: mp.log(density(t)), x) ** 2 * density(x)

        variance = 1 / (2 * shape.integral(information))
    else:
        raise ValueError(f"unknown estimator {estimator!r}")
    return variance * shape.scale**2


def asymptotic_variance(estimator, distribution, *, proportion=None, **_):
    return brute_force(value=variance_of(estimator, tuple(distribution), proportion))


def relative_efficiency(estimator, distribution, *, versus="mean", proportion=None, **_):
    """The variance of `versus` over that of the estimator; undefined if both are infinite."""
    own = variance_of(estimator, tuple(distribution), proportion)
    other = variance_of(versus, tuple(distribution), proportion)
    if own == other == math.inf:
        raise ZeroDivisionError("both variances are infinite")
    return brute_force(value=math.inf if other == math.inf else other / own)


def median_efficiency(n, **_):
    """Var(mean)/Var(median) of n standard normal observations, from order-statistic densities."""
    # The integrands are smooth bells about 1/sqrt(n) wide, so the trapezoid rule converges fast.
    step = 1 / (4 * mp.sqrt(n))
    grid = [step * i for i in range(-52, 53)]
    below = (n - 1) // 2  # observations below the lower middle one
    ways = n * math.comb(n - 1, below)
    square = (ways * step) * mp.fsum(
        x * x * mp.npdf(x) * mp.ncdf(x) ** below * mp.ncdf(-x) ** (n - 1 - below) for x in grid
    )
    if n % 2:
        return brute_force(value=1 / (n * square))

    def cell(left, right):
        """Integrate over the lower middle value, rescaled as quad's tolerance is absolute."""
        top = mp.ncdf(right)
        return top**below * mp.quad(
            lambda x: x * mp.npdf(x) * (mp.ncdf(x) / top) ** below,
            [left, right],
            method="gauss-legendre",
        )

    # The two middle values have the same mean square; `cross` is the mean of their product.
    inner = accumulate(cell(left, right) for left, right in pairwise(grid))
    cross = (ways * (below + 1) * step) * mp.fsum(
        lower * y * mp.npdf(y) * mp.ncdf(-y) ** below for lower, y in zip(inner, grid[1:])
    )
    return brute_force(value=2 / (n * (square + cross)))


def normal_power(centre, spread, alpha, alternative):
    """The chance that Normal(centre, spread^2) falls in the z test's rejection region."""
    directions = {"greater": [1], "less": [-1], "two-sided": [1, -1]}[alternative]
    critical = mp.sqrt(2) * mp.erfinv(1 - 2 * real(alpha) / len(directions))
    return mp.fsum(mp.ncdf((direction * centre - critical) / spread) for direction in directions)


def sign_test_power(n, p, *, alpha, alternative="two-sided", method="exact", **_):
    """The exact test's power, or the normal approximation (3.42) of Henderson (2020)."""
    if method == "asymptotic":
        centre, spread = 2 * mp.sqrt(n) * real(p - HALF), 2 * mp.sqrt(real(p * (1 - p)))
        return closed_form(value=normal_power(centre, spread, alpha, alternative))
    if method != "exact":
        raise ValueError(f"unknown method {method!r}")
    ways = [math.comb(n, count) for count in range(n + 1)]
    successes, total = p.as_integer_ratio()
    rejected = 0
    for count, at_most in enumerate(accumulate(ways)):
        at_least = 2**n - at_most + ways[count]
        tails = {"less": at_most, "greater": at_least, "two-sided": 2 * min(at_most, at_least)}
        if min(tails[alternative], 2**n) <= alpha * 2**n:
            rejected += ways[count] * successes**count * (total - successes) ** (n - count)
    return brute_force(value=Fraction(rejected, total**n))


def sign_test_critical_value(n, *, alpha, alternative="two-sided", method="exact", **_):
    """The least count that rejects, or None; for "less" the greatest. Or Henderson's (3.41)."""
    tail = alpha / 2 if alternative == "two-sided" else alpha
    if method == "asymptotic":
        with mp.workdps(2 * mp.dps):  # 1 - 2 tail loses the digits of a small tail
            critical = (n + mp.sqrt(2 * n) * mp.erfinv(1 - 2 * real(tail))) / 2
            return closed_form(value=n - critical if alternative == "less" else critical)
    row = accumulate(range(n), lambda ways, count: ways * (n - count) // (count + 1), initial=1)
    allowed = math.floor(tail * 2**n)
    rejecting = sum(ways <= allowed for ways in accumulate(row))
    if not rejecting:
        return brute_force(value=None)
    return brute_force(value=rejecting - 1 if alternative == "less" else n + 1 - rejecting)


def sign_test_sample_size(p, *, power, alpha, alternative="two-sided", **_):
    """The first n whose exact power reaches `power`; a larger n may fall short again."""
    # With p on the null's side the power never exceeds alpha.
    null_holds = {"less": p >= HALF, "greater": p <= HALF, "two-sided": p == HALF}[alternative]
    if null_holds and power > alpha:
        raise ValueError("no sample size reaches this power")
    for n in range(1, LARGEST_SAMPLE_SIZE + 1):
        if sign_test_power(n, p, alpha=alpha, alternative=alternative)["value"] >= power:
            return brute_force(value=n)
    raise ValueError(f"no sample size up to {LARGEST_SAMPLE_SIZE} reaches this power")


def local_power(test, distribution, shift, *, alpha, alternative="two-sided", **_):
    """The limiting power against a location of shift/sqrt(n): (3.44) of Henderson (2020)."""
    estimator = {"sign": "median", "signed-rank": "hodges-lehmann", "t": "mean"}[test]
    efficacy = 1 / mp.sqrt(variance_of(estimator, tuple(distribution), None))
    return closed_form(value=normal_power(real(shift) * efficacy, 1, alpha, alternative))
