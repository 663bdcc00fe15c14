"""Intermediate steps that the documents print, as procedures for golden cases."""

from collections.abc import Callable
from fractions import Fraction
from typing import TypeVar

import distfree
from distfree import Distribution, Law, TooLargeError
from distfree.catalog.arguments import Argument
from distfree.catalog.designs import NO_DATA, ONE_SAMPLE, Design
from distfree.catalog.procedure import Procedure
from distfree.numbers.approx import Number
from distfree.numbers.exact import to_exact
from distfree.numbers.precision import monotone
from distfree.numbers.reading import Data, read_fractions, read_sample
from distfree.theory.efficiency import efficiency_row

_Step = TypeVar("_Step", bound=Callable[..., object])
STEPS: dict[str, Procedure] = {}
_MOST_RANKS = 100_000


def _ranks(n: int) -> range:
    if n > _MOST_RANKS:
        raise TooLargeError(f"this step lists the ranks, and the limit is {_MOST_RANKS:,}")
    return range(1, n + 1)


def _step(design: Design, *arguments: Argument) -> Callable[[_Step], _Step]:
    """Describe a step as the catalog would, but keep it out of the catalog."""

    def declare(step: _Step) -> _Step:
        STEPS[step.__name__] = Procedure(function=step, design=design, arguments=arguments)
        return step

    return declare


@_step(ONE_SAMPLE)
def sorted_values(x: Data) -> list[Fraction]:
    """The order statistics."""
    return sorted(read_fractions(x))


@_step(ONE_SAMPLE)
def sorted_by_magnitude(x: Data) -> list[Fraction]:
    """The values in rising order of absolute value."""
    return sorted(read_fractions(x), key=abs)


@_step(ONE_SAMPLE)
def deviations(x: Data, *, mu: str = "0") -> dict[str, object]:
    """The nonzero x - mu, their magnitudes, and the ranks of those."""
    centre = to_exact(mu, "mu")
    nonzero = [value - centre for value in read_fractions(x) if value != centre]
    magnitudes = [abs(value) for value in nonzero]
    return {"differences": nonzero, "magnitudes": magnitudes, "ranks": distfree.ranks(magnitudes)}


@_step(ONE_SAMPLE)
def walsh_counts(x: Data, *, mu: str = "0") -> dict[str, int]:
    """How many Walsh averages of the values other than mu there are, and how many exceed it."""
    centre = to_exact(mu, "mu")
    kept = [value for value in read_fractions(x, "omit") if value != centre]
    averages = distfree.walsh_averages(kept)
    return {"total": len(averages), "above": sum(each > centre for each in averages)}


@_step(ONE_SAMPLE)
def listing(x: Data) -> dict[str, int]:
    """The entries of a listing, and those that are not missing."""
    sample, omitted = read_sample(x, "omit")
    return {"entries": len(sample) + omitted, "present": len(sample)}


def _described(law: Law, alpha: str) -> dict[str, object]:
    table = law.table()
    lower, upper, size = law.critical_values(alpha)
    return {
        "masses": list(table.values()),
        "least": min(table),
        "arrangements": 1 / min(table.values()),
        "mean": law.mean,
        "variance": law.variance,
        "first_accepted": None if lower is None else lower + 1,
        "first_rejected": upper,
        "size": size,
        "level": 1 - size,
    }


@_step(NO_DATA)
def signed_rank_law(n: int, *, alpha: str = "0.05") -> dict[str, object]:
    """The untied law of T+, with its two-sided test of size at most alpha."""
    return _described(distfree.SignedRankLaw(n), alpha)


@_step(NO_DATA, Argument("m", "whole", "the size of the first sample"))
def rank_sum_law(m: int, n: int, *, alpha: str = "0.05") -> dict[str, object]:
    """The untied law of the rank sum of the m, with its two-sided test of size at most alpha."""
    return _described(distfree.SubsetSumLaw(_ranks(m + n), m), alpha)


@_step(NO_DATA)
def rank_moments(n: int) -> dict[str, Fraction]:
    """The variance of one rank among n, and the covariance of two."""
    one, two = (distfree.SubsetSumLaw(_ranks(n), size).variance for size in (1, 2))
    return {"variance": one, "covariance": two / 2 - one}


@_step(NO_DATA, Argument("probability", "number", "the share that lies below"))
def distribution_quantile(distribution: Distribution, probability: str) -> Number:
    """A point of a continuous distribution."""
    return distribution.quantile(probability)


@_step(NO_DATA)
def normal_reference_constant() -> Number:
    """(integral K^2 / integral f''^2)^(1/5), where K and f are both the standard normal density."""
    return monotone(lambda mp, ratio: mp.root(ratio, 5), Fraction(1, 2) / Fraction(3, 8))


@_step(NO_DATA)
def efficiencies(distribution: Distribution) -> list[Number | float]:
    """A row of Geyer's table."""
    return list(efficiency_row(distribution).values())


@_step(
    NO_DATA,
    Argument("test", "text", "sign or signed-rank"),
    Argument("replications", "whole", "how many to simulate", role="setting"),
)
def location_power(
    test: str, distribution: Distribution, n: int, *, alpha: str = "0.05", replications: int = 500
) -> Number:
    """Power against a centre of 0: exact for the sign test, else simulated for the normal form."""
    if test == "sign":
        return distfree.sign_test_power(n, distribution.sf(0), alpha=alpha)

    def normal_test(x: Data) -> distfree.TestResult:
        return distfree.signed_rank_test(x, method="asymptotic")

    power = distfree.simulated_power(
        normal_test, distribution, n, alpha=alpha, replications=replications, rng=0
    )
    return power.estimate
