"""Kendall's tau.

Nonparametric Statistics (astrostatistics notes), section 7, whose definition of concordance is
misprinted: a pair is concordant when (x[i] - x[j]) (y[i] - y[j]) > 0.
"""

from fractions import Fraction

from distfree.catalog.designs import PAIRS
from distfree.catalog.probes import EVERY_SIZE
from distfree.catalog.procedure import procedure
from distfree.errors import UndefinedError
from distfree.laws.concordant_pairs import KendallLaw
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number
from distfree.numbers.concordance import concordance, tied_pairs
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.reading import Data, read_columns
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TwoSided,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class


@result_class
class KendallResult(TestResult):
    """The statistic is tau-b, and `score` is S."""

    alternative: Used[Alternative]
    continuity: Used[bool]
    tie_correction: Used[bool]
    tau_a: Detail[Fraction]
    score: Detail[int]
    concordant: Detail[int]
    discordant: Detail[int]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.statistic)

    def _glosses(self) -> dict[str, str]:
        return {
            "statistic": "tau-b is itself the effect size, from -1 to 1; 0 is none. "
            "R's T is the count of concordant pairs"
        }


@procedure(
    PAIRS,
    aliases=("correlation", "cor", "rank-correlation", "kendall-tau", "tau"),
    is_ordinal=True,
    probes=(EVERY_SIZE, "ties"),
)
def kendall_test(
    x: Data,
    y: Data,
    *,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: TwoSided = "double",
    continuity: bool = True,
    tie_correction: bool = True,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> KendallResult:
    """Test whether x and y are independent, by S = concordant pairs - discordant pairs.

    tau-a is S over all pairs; tau-b, the statistic, is S over the geometric mean of the pairs
    untied in x and in y. The exact law reaches n = 20,000,000 if either variable is untied,
    and about 25 if both have ties; more if one has few levels, such as 240 for three. The
    continuity correction moves S by 1; SciPy and R omit it.

    >>> kendall_test([1, 3, 6, 9, 15], [1, 9, 36, 81, 225]).statistic
    Fraction(1, 1)
    """
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=rng,
    )
    check_flags(continuity=continuity, tie_correction=tie_correction)
    samples, omitted = read_columns({"x": x, "y": y}, nan_policy)
    first, second = (rank(comparable(sample)) for sample in samples)
    n = len(samples[0])
    pairs = n * (n - 1) // 2
    x_untied, y_untied = pairs - tied_pairs(first.ties), pairs - tied_pairs(second.ties)
    if not x_untied or not y_untied:
        raise UndefinedError(f"{'y' if x_untied else 'x'} is constant, so tau-b is 0/0")

    counts = concordance(first.places(), second.places())
    score = Fraction(counts.score)
    law = KendallLaw(n, x_ties=first.ties, y_ties=second.ties, arithmetic=arithmetic)
    variance = law.variance if tie_correction else Fraction(pairs * (2 * n + 5), 9)
    z = z_score(score, variance, alternative, Fraction(1 if continuity else 0))
    return KendallResult(
        **request.infer(law, score, n, normal_approximation(z, alternative)),
        title="Kendall rank correlation test",
        symbol="tau-b",
        statistic=standardize(score, Fraction(x_untied * y_untied)),
        n=n,
        is_tied=first.is_tied or second.is_tied,
        omitted=omitted,
        alternative=alternative,
        continuity=continuity,
        tie_correction=tie_correction,
        tau_a=score / pairs,
        score=counts.score,
        concordant=counts.concordant,
        discordant=counts.discordant,
        null_variance=variance,
        z=z,
    )
