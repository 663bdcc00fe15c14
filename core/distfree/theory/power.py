"""Power: exact for the sign test, local for three tests, simulated for any.

Henderson 2020, section 3.4.
"""

import functools
import math
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from fractions import Fraction
from typing import Any, Literal, TypeAlias

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import NO_DATA
from distfree.catalog.procedure import procedure
from distfree.errors import InputError, TooLargeError, UndefinedError
from distfree.laws import budget
from distfree.laws.dealing import Generator
from distfree.laws.distributions import Distribution, Normal
from distfree.laws.simulation import Progress, Seed, in_batches, proportion, seed_from
from distfree.laws.untied import SignLaw
from distfree.numbers.approx import Approx, Number, capped, printable
from distfree.numbers.exact import Exact, Scalar, to_exact, to_probability
from distfree.numbers.precision import square_root
from distfree.options import Alternative, check_choice, sides, whole_number
from distfree.results import Detail, Estimate, Used, result_class
from distfree.theory import binomial
from distfree.theory.efficiency import Rival, asymptotic_variance
from distfree.theory.functionals import Density

PowerMethod: TypeAlias = Literal["exact", "asymptotic"]
Population: TypeAlias = Distribution | Sequence[Distribution] | Callable[[Generator, int], Any]
_CHANCE = Argument("p", "number", "the chance that a value is positive")
_ESTIMATORS: dict[str, Rival] = {"sign": "median", "signed-rank": "hodges-lehmann", "t": "mean"}
_LARGEST_CRITICAL_N = 10**10  # the search sums several tails, each of about 7 sqrt(n) terms
_WORK_PER_DRAW = 10
_BYTES_PER_DRAW = 24  # a double, in the three arrays that shift and scale it


def _directions(alternative: Alternative) -> tuple[int, ...]:
    if sides(alternative) == 2:
        return (1, -1)
    return (1,) if alternative == "greater" else (-1,)


def _chances(chance: Fraction, alternative: Alternative) -> list[Fraction]:
    """The chance of a sign that favours each tail of the test."""
    return [chance if direction > 0 else 1 - chance for direction in _directions(alternative)]


def _normal_point(alpha: Scalar, alternative: Alternative) -> Number:
    return Normal().quantile(1 - to_probability(alpha, "alpha") / sides(alternative))


@procedure(NO_DATA)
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
    n = whole_number("n", n, 1)
    if method == "exact":
        binomial.require_size(n, _LARGEST_CRITICAL_N)
        region = SignLaw(n).critical_values(alpha, alternative=alternative)
        return region.lower if alternative == "less" else region.upper
    reach = square_root(n) * _normal_point(alpha, alternative)
    return printable((n + _directions(alternative)[0] * reach) / 2)


@procedure(NO_DATA, arguments=[_CHANCE])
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
    chance = to_probability(p, "p", closed=True)
    n = whole_number("n", n, 1)
    if method == "asymptotic":
        if chance in (0, 1):
            raise UndefinedError("the normal approximation needs p strictly between 0 and 1")
        power = _normal_power(n, p if isinstance(p, Approx) else chance, alpha, alternative)
    else:
        power = _exact_power(n, chance, alpha, alternative)
        if isinstance(p, Approx):  # the power changes no faster than n times the chance
            power = Approx.of(power, n * Approx.of(p.error), proved=p.proved)
    return printable(capped(power))


def _exact_power(n: int, chance: Fraction, alpha: Scalar, alternative: Alternative) -> Number:
    share = to_probability(alpha, "alpha") / sides(alternative)
    if chance in (0, 1):  # every sign is the same
        rejects = n >= binomial.least_size(share)
        return sum(_chances(chance, alternative), Fraction(0)) if rejects else Fraction(0)
    binomial.require_size(n, binomial.LARGEST)
    critical = SignLaw(n).critical_values(share, alternative="greater").upper
    if critical is None:
        return Fraction(0)
    tails = (binomial.at_least(n, each, int(critical)) for each in _chances(chance, alternative))
    return sum(tails, Fraction(0))


def _normal_power(n: int, chance: Number, alpha: Scalar, alternative: Alternative) -> Number:
    point = _normal_point(alpha, alternative) / 2
    drift = square_root(n) * (chance - Fraction(1, 2))
    spread = square_root(chance * (1 - chance))
    gaps = (point - direction * drift for direction in _directions(alternative))
    return sum((Normal().sf(gap / spread) for gap in gaps), Fraction(0))


@procedure(NO_DATA, arguments=[_CHANCE, Argument("power", "number", "the power to reach")])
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
    chance = to_probability(p, "p", closed=True)
    wanted = to_probability(power, "power")
    chances = _chances(chance, alternative)
    share = to_probability(alpha, "alpha") / len(chances)
    if max(chances) <= Fraction(1, 2):
        raise InputError(
            f"with p = {p} and alternative={alternative!r} the power never exceeds alpha"
        )
    reach = float(Normal().quantile(wanted) - Normal().quantile(share))
    if reach > 2 * (max(chances) - Fraction(1, 2)) * math.sqrt(binomial.LARGEST):
        raise TooLargeError(f"the size is past the limit of {binomial.LARGEST:,}; use local_power")

    def is_enough(n: int) -> bool:
        found = _exact_power(n, chance, alpha, alternative)
        return (found.ends()[1] if isinstance(found, Approx) else found) >= wanted

    return next(filter(is_enough, binomial.sizes_with_power(chances, share, wanted)))


@procedure(
    NO_DATA,
    arguments=[
        Argument("test", "choice", "the sign, signed-rank or t test"),
        Argument("shift", "number", "the centre, times the square root of n"),
    ],
)
def local_power(
    test: Literal["sign", "signed-rank", "t"],
    distribution: Density,
    shift: Scalar | Approx,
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
    delta = shift if isinstance(shift, Approx) else to_exact(shift, "shift")
    point = _normal_point(alpha, alternative)
    if isinstance(variance, float) or (isinstance(delta, Fraction) and delta == 0):
        return Exact(to_probability(alpha, "alpha"))
    drift = delta / square_root(variance)
    tails = (Normal().sf(point - direction * drift) for direction in _directions(alternative))
    return capped(sum(tails, Approx.of(0)))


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


def _sample_sizes(population: Population, n: int | Sequence[int]) -> list[int]:
    groups = 1
    if isinstance(population, Sequence):
        groups = len(population)
        is_population = groups > 0 and all(hasattr(each, "sample") for each in population)
    else:
        is_population = callable(population) and not isinstance(population, type)
    if not is_population:
        raise InputError(
            f"population must be a distribution, a list of them or a function: {population!r}"
        )
    given = n.tolist() if isinstance(n, np.ndarray) else n
    listed = given if isinstance(given, Sequence) else [given] * groups
    if len(listed) != groups:
        raise InputError(f"n gives {len(listed)} sizes for {groups} populations")
    return [whole_number("n", each, 1) for each in listed]


@result_class
class SimulatedPower(Estimate):
    """The estimate is `rejections` over `replications`."""

    alpha: Used[Fraction]
    replications: Used[int]
    rejections: Detail[int]
    seed: Detail[int]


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
) -> SimulatedPower:
    """The share of simulated samples on which `test` gives a p-value of at most `alpha`.

    `population` is a distribution, a list of them (a sample from each), or a function of a numpy
    Generator and n that returns a sample or a tuple of samples. `test` returns a p-value, or
    anything with `.pvalue`. `progress(done, total)` is called as work is finished. For a given
    seed the answer is the same with any `executor`, or none.
    """
    size = to_probability(alpha, "alpha")
    count = whole_number("replications", replications, 1)
    if not callable(test):
        raise InputError(f"test must be a function that gives a p-value: {test!r}")
    sizes = _sample_sizes(population, n)
    draws = sum(sizes)
    if _WORK_PER_DRAW * draws * count > budget.LIMIT or _BYTES_PER_DRAW * draws > budget.MEMORY:
        raise budget.refusal("this simulation", "fewer replications, or local_power")
    task = functools.partial(_rejections, test, population, sizes, size)
    seed = seed_from(rng)
    rejected = sum(in_batches(task, count, seed, sum(sizes), executor, progress))
    power = proportion(rejected, count)
    return SimulatedPower(
        title="Simulated power",
        estimate=power,
        standard_error=Approx.of(power.error),
        method="monte-carlo",
        n=sum(sizes),
        alpha=size,
        replications=count,
        rejections=rejected,
        seed=seed,
    )
