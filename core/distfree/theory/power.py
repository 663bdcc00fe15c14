"""Power: exact for the sign test, local for three tests, simulated for any.

Henderson 2020, section 3.4.
"""

import functools
import math
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from distfree.errors import InputError, TooLargeError, UndefinedError
from distfree.laws.distributions import Distribution, Normal
from distfree.laws.law import Generator
from distfree.laws.simulation import Progress, Seed, in_batches, proportion, seed_from
from distfree.laws.untied import SignLaw
from distfree.numbers.approx import Approx, Number, printable
from distfree.numbers.exact import Exact, Scalar, to_exact, to_probability
from distfree.numbers.precision import square_root
from distfree.options import Alternative, check_choice, sides, whole_number
from distfree.results import Estimate
from distfree.theory import binomial
from distfree.theory.efficiency import Rival, asymptotic_variance
from distfree.theory.functionals import Density

PowerMethod: TypeAlias = Literal["exact", "asymptotic"]
Population: TypeAlias = Distribution | Sequence[Distribution] | Callable[[Generator, int], Any]
_ESTIMATORS: dict[str, Rival] = {"sign": "median", "signed-rank": "hodges-lehmann", "t": "mean"}


def _directions(alternative: Alternative) -> tuple[int, ...]:
    return (1, -1) if sides(alternative) == 2 else (1,) if alternative == "greater" else (-1,)


def _normal_point(alpha: Scalar, alternative: Alternative) -> Number:
    return Normal().quantile(1 - to_probability(alpha, "alpha") / sides(alternative))


def sign_test_critical_value(
    n: int,
    *,
    alpha: Scalar = 0.05,
    alternative: Alternative = "two-sided",
    method: PowerMethod = "exact",
) -> Number | None:
    """The c of "reject if S >= c": for "less", S <= c; and if two-sided, also S <= n - c.

    None if no count rejects. The asymptotic value is (n + sqrt(n) z) / 2, Henderson's (3.41).
    """
    check_choice("method", method, PowerMethod)
    if method == "exact":
        region = SignLaw(whole_number("n", n, 1)).critical_values(alpha, alternative=alternative)
        return region.lower if alternative == "less" else region.upper
    reach = square_root(whole_number("n", n, 1)) * _normal_point(alpha, alternative)
    return printable((n + _directions(alternative)[0] * reach) / 2)


def sign_test_power(
    n: int,
    p: Scalar | Approx,
    *,
    alpha: Scalar = 0.05,
    alternative: Alternative = "two-sided",
    method: PowerMethod = "exact",
) -> Number:
    """The chance that the sign test rejects, when each of n values is positive with chance p.

    The exact power is a binomial sum. The asymptotic one is Henderson's (3.42).

    >>> sign_test_power(6, 0.9, alternative="greater")
    Fraction(531441, 1000000)
    """
    check_choice("method", method, PowerMethod)
    chance, n = to_probability(p, "p", closed=True), whole_number("n", n, 1)
    chances = [chance if direction > 0 else 1 - chance for direction in _directions(alternative)]
    power: Number = Fraction(0)
    if method == "exact":
        share = to_probability(alpha, "alpha") / len(chances)
        critical = SignLaw(n).critical_values(share, alternative="greater").upper
        for each in chances if critical is not None else ():
            power += binomial.at_least(n, each, int(critical or 0))
    elif chance in (0, 1):
        raise UndefinedError("the normal approximation needs p strictly between 0 and 1")
    else:
        for each in chances:
            gap = _normal_point(alpha, alternative) / 2 - square_root(n) * (each - Fraction(1, 2))
            power += Normal().sf(gap / square_root(chance * (1 - chance)))
    # The power changes no faster than n times the chance.
    return (
        Approx.of(power, n * Approx.of(p.error), proved=p.proved)
        if isinstance(p, Approx)
        else printable(power)
    )


def sign_test_sample_size(
    p: Scalar | Approx,
    *,
    power: Scalar = 0.8,
    alpha: Scalar = 0.05,
    alternative: Alternative = "two-sided",
) -> int:
    """The smallest n whose exact power reaches `power`. A slightly larger n may fall short again.

    >>> sign_test_sample_size(0.75, power=0.8)
    30
    """
    chance, wanted = to_probability(p, "p", closed=True), to_probability(power, "power")
    chances = [chance if direction > 0 else 1 - chance for direction in _directions(alternative)]
    share = to_probability(alpha, "alpha") / len(chances)
    if max(chances) <= Fraction(1, 2):
        raise InputError(
            f"with p = {p} and alternative={alternative!r} the power never exceeds alpha"
        )
    reach = float(Normal().quantile(wanted) - Normal().quantile(share))
    if reach > 2 * (max(chances) - Fraction(1, 2)) * math.sqrt(binomial.LARGEST):
        raise TooLargeError(f"the size is past the limit of {binomial.LARGEST:,}; use local_power")
    candidates = binomial.sizes_with_power(chances, share, wanted)
    return next(
        n
        for n in candidates
        if sign_test_power(n, p, alpha=alpha, alternative=alternative) >= wanted
    )


def local_power(
    test: Literal["sign", "signed-rank", "t"],
    distribution: Density,
    shift: Scalar,
    *,
    alpha: Scalar = 0.05,
    alternative: Alternative = "two-sided",
) -> Number:
    """The limit of the power when the centre is shift / sqrt(n): Henderson's (3.44).

    It is 1 - Phi(z - shift * efficacy), and the efficacy is 1 over the asymptotic standard
    deviation of the test's estimator.
    """
    check_choice("test", test, _ESTIMATORS)
    variance = asymptotic_variance(_ESTIMATORS[test], distribution)
    delta, point = to_exact(shift, "shift"), _normal_point(alpha, alternative)
    if isinstance(variance, float) or delta == 0:
        return Exact(to_probability(alpha, "alpha"))
    drift = delta / square_root(variance)
    tails = (Normal().sf(point - direction * drift) for direction in _directions(alternative))
    return printable(sum(tails, Approx.of(0)))


def _rejections(
    test: Callable[..., Any],
    population: Population,
    sizes: Sequence[int],
    alpha: Fraction,
    generator: Generator,
    count: int,
) -> int:
    rejected = 0
    for _ in range(count):
        if not isinstance(population, Distribution | Sequence):
            drawn = population(generator, sizes[0])
        else:
            groups = [population] if isinstance(population, Distribution) else population
            drawn = tuple(each.sample(generator, size) for each, size in zip(groups, sizes))
        result = test(*drawn) if isinstance(drawn, tuple) else test(drawn)
        pvalue = getattr(result, "pvalue", result)
        rejected += (pvalue if isinstance(pvalue, Approx) else to_exact(pvalue, "p")) <= alpha
    return rejected


def simulated_power(
    test: Callable[..., Any],
    population: Population,
    n: int | Sequence[int],
    *,
    alpha: Scalar = 0.05,
    replications: int = 1000,
    rng: Seed = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Estimate:
    """The share of simulated samples on which `test` gives a p-value of at most `alpha`.

    `population` is a distribution, a list of them (a sample from each), or a function of a numpy
    Generator and n that returns a sample or a tuple of samples. `test` returns a p-value, or
    anything with `.pvalue`. `progress(done, total)` is called as work is finished. For a given
    seed the answer is the same with any `executor`, or none.
    """
    size, count = to_probability(alpha, "alpha"), whole_number("replications", replications, 1)
    groups = len(population) if isinstance(population, Sequence) else 1
    sizes = [
        whole_number("n", each, 1) for each in (n if isinstance(n, Sequence) else [n] * groups)
    ]
    if len(sizes) != groups:
        raise InputError(f"n gives {len(sizes)} sizes for {groups} populations")
    task, seed = functools.partial(_rejections, test, population, sizes, size), seed_from(rng)
    rejected = sum(in_batches(task, count, seed, sum(sizes), executor, progress))
    power = proportion(rejected, count)
    return Estimate(
        title="Simulated power",
        estimate=power,
        standard_error=Approx.of(power.error),
        method="monte-carlo",
        n=sum(sizes),
        conventions={"alpha": size, "replications": count},
        details={"rejections": rejected, "seed": seed},
    )
