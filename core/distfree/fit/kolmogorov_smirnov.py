"""The Kolmogorov-Smirnov tests and confidence band.

Nonparametric Statistics (astrostatistics notes), section 4, which misprints the scale: the limit
is of sqrt(n) D, and for two samples of sqrt(mn / (m + n)) D.

As in R and SciPy, `alternative` speaks of distribution functions: "greater" means that x's lies
above the other, so that x tends to be *smaller*.
"""

import functools
from fractions import Fraction
from typing import Literal, TypeAlias

import numpy as np

from distfree.catalog.claims import ABOUT_CDFS
from distfree.catalog.designs import FIT, TWO_SAMPLES
from distfree.catalog.procedure import procedure
from distfree.fit.cdf_values import Cdf, Fit
from distfree.fit.inexact import approximate
from distfree.laws import dealing, forecasts
from distfree.laws.automatic import Ways
from distfree.laws.inference import Inference, Request
from distfree.laws.kolmogorov import KolmogorovLaw, limiting_tail
from distfree.laws.paths import SmirnovLaw, gaps
from distfree.laws.region import Region
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Approx, Number, printable
from distfree.numbers.exact import Scalar, to_probability
from distfree.numbers.integers import Array
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import monotone, square_root
from distfree.numbers.reading import Data, read_groups, read_sample
from distfree.numbers.sample import Sample
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TieLaw,
    check_choice,
    sides,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class
from distfree.smoothing.curve import Curve
from distfree.smoothing.empirical import empirical_cdf, sorted_keys

DistanceApproximation: TypeAlias = Literal["limit", "stephens"]
_LARGEST_EXACT_BAND = 1000  # by default: the quantile costs a dozen exact tails
_DRAWING_STEPS = 30  # to draw one value, sort it and measure its distance


def _stephens_limit(d: Number, size: Fraction, alternative: Alternative) -> Inference:
    """The limit at (sqrt(n) + 0.12 + 0.11 / sqrt(n)) D (Stephens 1970)."""
    root = square_root(size)
    modified = (root + Fraction("0.12") + Fraction("0.11") / root) * d
    pvalue = limiting_tail(modified, Fraction(1), alternative)
    accuracy = "within about 0.05 for one sample of 5 or more; for two, p can be far too small"
    return approximate(pvalue, "Kolmogorov's limit, at Stephens' modified D", accuracy)


def kolmogorov_limit(
    d: Number, size: Fraction, alternative: Alternative, form: DistanceApproximation = "limit"
) -> Inference:
    """The p-value of D in large samples."""
    if form == "stephens":
        return _stephens_limit(d, size, alternative)
    accuracy = "within about 0.5/sqrt(n) for untied data, n being mn/(m + n) for two samples"
    return approximate(limiting_tail(d, size, alternative), "Kolmogorov's limit", accuracy)


def _exact_pvalue(fit: Fit, law: KolmogorovLaw, d: Number, alternative: Alternative) -> Number:
    """If all the values lie in one far tail, D is 1 less that tail, and has lost its digits.

    The p-value is then the chance that all n values fall there.
    """
    left, right = fit[fit.n - 1][0], fit[0][1]
    tail = {"greater": left, "less": right}.get(alternative, min(left, right))
    if isinstance(tail, Approx) and tail < Fraction(1, 2 * fit.n):
        return sides(alternative) * tail**fit.n
    return law.sf(d)


def against_known_cdf(
    fit: Fit, d: Number, request: Request, alternative: Alternative, form: DistanceApproximation
) -> Inference:
    """The p-value of a distance from a distribution that was fixed beforehand."""
    law = KolmogorovLaw(fit.n, alternative=alternative, arithmetic=request.arithmetic)
    region = Region(at_least=d)
    size = Fraction(fit.n)

    def exact(work: float) -> Inference:
        if isinstance(d, Approx) and request.method == "auto":  # each end of d takes a tail
            work /= 2
        return request.exact(_exact_pvalue(fit, law.within(work), d, alternative), region)

    ways = Ways(
        exact=exact,
        asymptotic=lambda: kolmogorov_limit(d, size, alternative, form),
        forecast=lambda: forecasts.of_distance(limiting_tail(d, size, alternative), d, size),
        samplers=lambda: [dealing.priced(law.draw, fit.n, _DRAWING_STEPS)],
        simulated=lambda values, seed: request.simulated(values, seed, float(d)),
    )
    return request.by_method(ways) | {"region": region}


@result_class
class KolmogorovSmirnovResult(TestResult):
    """One sample has `cdf`, which names what was tested; two have `law` and `sizes`."""

    alternative: Used[Alternative]
    cdf: Used[str | None] = None
    law: Used[TieLaw | None] = None
    sizes: Detail[tuple[int, int] | None] = None
    d_plus: Detail[Number]
    d_minus: Detail[Number]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.d_plus - self.d_minus)

    def _glosses(self) -> dict[str, str]:
        return {"statistic": "D, the largest gap between the two cdfs, is itself the effect size"}


@procedure(
    FIT,
    aliases=("kolmogorov-smirnov", "kolmogorov", "ks-1samp"),
    reaches_far=True,
    probes=(),
    on_request=("approximation",),
)
def ks_test(
    x: Data,
    cdf: Cdf,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    approximation: DistanceApproximation = "limit",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> KolmogorovSmirnovResult:
    """Test whether x comes from a continuous distribution that was fixed beforehand.

    D = max |F_n - F|. "greater" rests on `d_plus` = max(F_n - F), and "less" on `d_minus`.
    The exact law reaches n = 10,000, and is rational when the cdf's values are.
    approximation="stephens" corrects the limit for the sample size.

    >>> from distfree import Uniform
    >>> ks_test([0.1, 0.2, 0.5], Uniform(0, 1)).pvalue
    Fraction(1, 3)
    """
    check_choice("alternative", alternative, Alternative)
    check_choice("approximation", approximation, DistanceApproximation)
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    sample, omitted = read_sample(x, nan_policy)
    fit, n = Fit.given(sample, cdf), len(sample)
    d_plus, d_minus = fit.d_plus(), fit.d_minus()
    d = {"greater": d_plus, "less": d_minus}.get(alternative, max(d_plus, d_minus))
    return KolmogorovSmirnovResult(
        **against_known_cdf(fit, d, request, alternative, approximation),
        title="One-sample Kolmogorov-Smirnov test",
        symbol="D",
        statistic=max(d_plus, d_minus),
        n=n,
        omitted=omitted,
        alternative=alternative,
        cdf=fit.name,
        d_plus=d_plus,
        d_minus=d_minus,
    )


def pooled_gaps(x: Sample, y: Sample) -> tuple[Array, Array]:
    """mn (F_m - G_n) at each distinct value, and how many share that value."""
    ranking = rank(comparable(x, y))
    return gaps(np.argsort(ranking.doubled) < len(x), ranking.ties), ranking.ties


@procedure(
    TWO_SAMPLES,
    aliases=("kolmogorov-smirnov", "smirnov", "ks-2samp", "ks2"),
    claims=ABOUT_CDFS,
    is_ordinal=True,
    reaches_far=True,
    on_request=("approximation",),
)
def ks_two_sample_test(
    x: Data,
    y: Data,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    law: TieLaw = "conditional",
    approximation: DistanceApproximation = "limit",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> KolmogorovSmirnovResult:
    """Test whether x and y come from one distribution.

    D = max |F_m - G_n|. "greater" rests on `d_plus` = max(F_m - G_n), and "less" on `d_minus`.
    The exact law is conditional on the ties, unless law="untied". It reaches 54,000 + 54,000
    without ties, 5,000 against millions, and millions on a few levels.
    approximation="stephens" borrows the one-sample correction of the limit, as Octave does.

    >>> ks_two_sample_test([1, 1, 1, 1, 2, 2], [2, 2, 2, 3, 3, 3]).pvalue
    Fraction(2, 33)
    """
    request = Request(method=method, arithmetic=arithmetic, resamples=resamples, rng=rng)
    check_choice("alternative", alternative, Alternative)
    check_choice("law", law, TieLaw)
    check_choice("approximation", approximation, DistanceApproximation)
    (first, second), omitted = read_groups({"x": x, "y": y}, nan_policy)
    m, n = len(first), len(second)
    scaled, ties = pooled_gaps(first, second)
    d_plus, d_minus = Fraction(int(scaled.max()), m * n), Fraction(-int(scaled.min()), m * n)
    d = {"greater": d_plus, "less": d_minus}.get(alternative, max(d_plus, d_minus))

    seen = ties if law == "conditional" else None
    null = SmirnovLaw(m, n, ties=seen, alternative=alternative, arithmetic=arithmetic)
    size = Fraction(m * n, m + n)
    limit = functools.partial(kolmogorov_limit, d, size, alternative, approximation)
    return KolmogorovSmirnovResult(
        **request.infer(null, d, m + n, limit),
        title="Two-sample Kolmogorov-Smirnov test",
        symbol="D",
        statistic=max(d_plus, d_minus),
        n=m + n,
        is_tied=len(ties) < m + n,
        omitted=omitted,
        alternative=alternative,
        law=law,
        sizes=(m, n),
        d_plus=d_plus,
        d_minus=d_minus,
    )


def _band(
    keys: list[int], denominator: int, half_width: Number, point: Fraction
) -> tuple[Number, Number]:
    centre = empirical_cdf(keys, denominator, point)
    low, high = max(centre - half_width, Fraction(0)), min(centre + half_width, Fraction(1))
    return printable(low), printable(high)


@result_class
class Band(Curve):
    """At a point it gives the band's two ends."""

    level: Used[Fraction]
    half_width: Detail[Number]


def ks_band(
    x: Data, *, level: Scalar = 0.95, method: Method = "auto", nan_policy: NanPolicy = "raise"
) -> Band:
    """A band that holds the whole distribution function: band(t) is the pair F_n(t) ∓ half_width.

    The half-width is the quantile of D, by default exact to n = 1,000. The asymptotic one,
    sqrt(-log(alpha / 2) / 2n), has at least the level asked for at every n (Massart 1990).
    """
    check_choice("method", method, ("auto", "exact", "asymptotic"))
    asked = to_probability(level, "level")
    sample, omitted = read_sample(x, nan_policy)
    n = len(sample)
    if method == "auto":
        method = "exact" if n <= _LARGEST_EXACT_BAND else "asymptotic"
    if method == "exact":
        half_width = KolmogorovLaw(n).quantile(asked)
    else:
        half_width = monotone(lambda mp, alpha: mp.sqrt(-mp.log(alpha / 2) / (2 * n)), 1 - asked)
    return Band(
        title="Kolmogorov-Smirnov confidence band",
        function=functools.partial(_band, *sorted_keys(sample), half_width),
        method=method,
        n=n,
        omitted=omitted,
        level=asked,
        half_width=half_width,
    )
