"""The procedures based on means: Student's t, Welch's t and the large-sample z.

Serfling 2006, section 1; Henderson 2020, (1.4) and (1.5). A t procedure is exact for normal data.
"""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from distfree.errors import InputError, UndefinedError
from distfree.laws.distributions import Distribution, Normal, StudentT
from distfree.laws.inference import Inference, symmetric_pvalue
from distfree.numbers.exact import Scalar, to_exact, to_probability
from distfree.numbers.moments import centred_product, mean_and_variance, mean_of
from distfree.numbers.precision import square_root, standardize
from distfree.numbers.reading import Data, read_differences, read_groups
from distfree.options import Alternative, Differences, NanPolicy, check_flags, sides
from distfree.results import Interval, TestResult


@dataclass(frozen=True)
class _Pivot:
    """(estimate - parameter) / sqrt(variance) has Student's law, or if `df` is None the normal."""

    name: str
    estimate: Fraction
    variance: Fraction
    df: Fraction | None
    method: str
    n: int
    omitted: int
    conventions: dict[str, Any]
    details: dict[str, Any]

    def large_sample(self) -> "_Pivot":
        return replace(self, df=None, method="asymptotic")

    def _parts(self) -> tuple[str, Distribution, dict[str, Any]]:
        details = {"standard_error": square_root(self.variance), **self.details}
        if self.df is None:
            return "z", Normal(), details
        return "t", StudentT(self.df), {"df": self.df, **details, "assumption": "normal data"}

    def test(self, mu: Scalar, alternative: Alternative) -> TestResult:
        centre = to_exact(mu, "mu")
        symbol, law, details = self._parts()
        statistic = standardize(self.estimate - centre, self.variance)
        return Inference(symmetric_pvalue(law, statistic, alternative), self.method).result(
            f"{self.name} {symbol} test",
            symbol,
            statistic,
            n=self.n,
            omitted=self.omitted,
            conventions={"alternative": alternative, "mu": centre, **self.conventions},
            estimate=self.estimate,
            **details,
        )

    def interval(self, level: Scalar, alternative: Alternative) -> Interval:
        asked = to_probability(level, "level")
        symbol, law, details = self._parts()
        critical = law.quantile(1 - (1 - asked) / sides(alternative))
        margin = critical * square_root(self.variance)
        return Interval(
            title=f"{self.name} {symbol} interval",
            estimate=self.estimate,
            low=-math.inf if alternative == "less" else self.estimate - margin,
            high=math.inf if alternative == "greater" else self.estimate + margin,
            level=asked,
            achieved_level=asked,
            method=self.method,
            n=self.n,
            omitted=self.omitted,
            conventions={"alternative": alternative, **self.conventions},
            details={"critical_value": critical, **details},
        )


def _require_spread(variance: Fraction) -> None:
    if variance == 0:
        raise UndefinedError("the standard error is 0, because the data are constant")


def _one_sample(x: Data, y: Data | None, differences: Differences, nan_policy: NanPolicy) -> _Pivot:
    sample, omitted = read_differences(x, y, Fraction(0), differences, nan_policy)
    mean, variance = mean_and_variance(sample)
    _require_spread(variance)
    n, name = len(sample), "One-sample" if y is None else "Paired"
    used, details = {"differences": differences}, {"standard_deviation": square_root(variance)}
    return _Pivot(name, mean, variance / n, Fraction(n - 1), "exact", n, omitted, used, details)


def _two_samples(x: Data, y: Data, pooled: bool, nan_policy: NanPolicy) -> _Pivot:
    check_flags(pooled=pooled)
    samples, omitted = read_groups({"x": x, "y": y}, nan_policy)
    first, second = (sample.as_integers() for sample in samples)
    m, n = len(first), len(second)
    if m + n < 3:
        raise InputError("a two-sample t or z procedure needs at least 3 values in all")
    if pooled:
        df = Fraction(m + n - 2)
        squares = centred_product(first, first) + centred_product(second, second)
        variance = squares / df * Fraction(m + n, m * n)
        _require_spread(variance)
    else:
        from_x, from_y = mean_and_variance(first)[1] / m, mean_and_variance(second)[1] / n
        variance = from_x + from_y
        _require_spread(variance)
        df = variance**2 / (from_x**2 / (m - 1) + from_y**2 / (n - 1))  # Satterthwaite
    name, method = ("Pooled two-sample", "exact") if pooled else ("Unpooled (Welch)", "asymptotic")
    shift, used = mean_of(first) - mean_of(second), {"pooled": pooled}
    return _Pivot(name, shift, variance, df, method, m + n, omitted, used, {"sizes": (m, n)})


def t_test(
    x: Data,
    y: Data | None = None,
    *,
    mu: Scalar = 0,
    alternative: Alternative = "two-sided",
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> TestResult:
    """t = (mean - mu) / (s / sqrt(n)) on n - 1 degrees of freedom, for x or the paired x - y."""
    return _one_sample(x, y, differences, nan_policy).test(mu, alternative)


def z_test(
    x: Data,
    y: Data | None = None,
    *,
    mu: Scalar = 0,
    alternative: Alternative = "two-sided",
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> TestResult:
    """The statistic of `t_test`, referred to the normal law."""
    return _one_sample(x, y, differences, nan_policy).large_sample().test(mu, alternative)


def t_interval(
    x: Data,
    y: Data | None = None,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> Interval:
    """mean ± t s / sqrt(n), for x or the paired x - y."""
    return _one_sample(x, y, differences, nan_policy).interval(level, alternative)


def z_interval(
    x: Data,
    y: Data | None = None,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> Interval:
    """mean ± z s / sqrt(n), for x or the paired x - y."""
    return _one_sample(x, y, differences, nan_policy).large_sample().interval(level, alternative)


def two_sample_t_test(
    x: Data,
    y: Data,
    *,
    mu: Scalar = 0,
    pooled: bool = True,
    alternative: Alternative = "two-sided",
    nan_policy: NanPolicy = "raise",
) -> TestResult:
    """Test whether two means differ by `mu`: with a pooled variance, or by Welch's method.

    >>> f"{two_sample_t_test([37, 49, 55, 57], [23, 31, 46]).pvalue:.3f}"
    '0.092'
    """
    return _two_samples(x, y, pooled, nan_policy).test(mu, alternative)


def two_sample_t_interval(
    x: Data,
    y: Data,
    *,
    level: Scalar = 0.95,
    pooled: bool = True,
    alternative: Alternative = "two-sided",
    nan_policy: NanPolicy = "raise",
) -> Interval:
    """The difference of two means, with the interval dual to `two_sample_t_test`."""
    return _two_samples(x, y, pooled, nan_policy).interval(level, alternative)


def two_sample_z_test(
    x: Data,
    y: Data,
    *,
    mu: Scalar = 0,
    alternative: Alternative = "two-sided",
    nan_policy: NanPolicy = "raise",
) -> TestResult:
    """Welch's statistic, referred to the normal law."""
    return _two_samples(x, y, False, nan_policy).large_sample().test(mu, alternative)


def two_sample_z_interval(
    x: Data,
    y: Data,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    nan_policy: NanPolicy = "raise",
) -> Interval:
    """The difference of two means, with the interval dual to `two_sample_z_test`."""
    return _two_samples(x, y, False, nan_policy).large_sample().interval(level, alternative)
