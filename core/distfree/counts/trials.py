"""The binomial test (Arbuthnot 1710; its two-sided form is Sterne's, 1954)."""

from fractions import Fraction

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import TRIALS
from distfree.catalog.procedure import procedure
from distfree.counts.inferring import COUNT_RULE, infer_count
from distfree.errors import UndefinedError
from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.peaked import BinomialLaw
from distfree.laws.simulation import Seed
from distfree.numbers.approx import Number, brief
from distfree.numbers.counting import read_trials
from distfree.numbers.exact import Scalar
from distfree.numbers.shares import to_chance
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    CountRule,
    Method,
    check_choice,
    check_flags,
)
from distfree.results import Detail, Leaning, TestResult, Used, leaning_of, result_class

TRIAL_ARGUMENTS = (
    Argument("k", "whole", "the number of successes"),
    Argument("n", "whole", "the number of trials"),
)


@result_class
class BinomialResult(TestResult):
    """`estimate` is k/n, the share of successes."""

    alternative: Used[Alternative]
    p: Used[Fraction]
    continuity: Used[bool]
    estimate: Detail[Fraction]
    null_mean: Detail[Fraction]
    null_variance: Detail[Fraction]
    z: Detail[Number | None]

    @property
    def leaning(self) -> Leaning:
        return leaning_of(self.estimate - self.p)

    def _glosses(self) -> dict[str, str]:
        return {
            "estimate": f"estimate = {brief(self.estimate)}: the share of successes, "
            f"against a chance of {brief(self.p)}"
        }


@procedure(
    TRIALS,
    aliases=("binom", "binomtest", "exact-binomial", "proportion", "one-proportion"),
    arguments=[
        *TRIAL_ARGUMENTS,
        Argument("p", "number", "the null chance of a success (default: 1/2)"),
        COUNT_RULE,
    ],
    reaches_far=True,
    shares=("estimate",),
)
def binomial_test(
    k: Scalar,
    n: Scalar,
    *,
    p: Scalar = Fraction(1, 2),
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    two_sided: CountRule = "probability",
    continuity: bool = True,
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> BinomialResult:
    """Test whether k successes in n independent trials fit a chance of `p` for each.

    j successes have probability C(n, j) p^j (1 - p)^(n - j). The two-sided p-value adds up the
    counts that are no likelier than k, compared exactly; so a float such as 1/3 or 1 - 0.7 is
    taken as the simple fraction that it stands for. The exact law reaches n = 10^12, for any p.
    The asymptotic one is normal, with mean np and variance np(1 - p), under every two-sided rule.

    >>> binomial_test(3, 4, p=Fraction(1, 3)).pvalue
    Fraction(1, 9)
    """
    request = Request(
        alternative=alternative, method=method, arithmetic=arithmetic, resamples=resamples, rng=rng
    )
    check_choice("two_sided", two_sided, CountRule)
    check_flags(continuity=continuity)
    successes, trials = read_trials(k, n)
    chance = to_chance(p, "p")
    law = BinomialLaw(trials, chance, arithmetic=arithmetic)
    if method == "asymptotic" and law.variance == 0 and successes != law.mean:
        raise UndefinedError(
            f'k = {successes} is impossible if p = {chance}, so there is no z; use method="exact"'
        )
    correction = Fraction(1, 2) if continuity else Fraction(0)
    z = z_score(successes - law.mean, law.variance, alternative, correction)
    return BinomialResult(
        **infer_count(request, two_sided, law, successes, normal_approximation(z, alternative)),
        title="Binomial test",
        symbol="k",
        statistic=Fraction(successes),
        n=trials,
        alternative=alternative,
        p=chance,
        continuity=continuity,
        estimate=Fraction(successes, trials),
        null_mean=law.mean,
        null_variance=law.variance,
        z=z,
    )
