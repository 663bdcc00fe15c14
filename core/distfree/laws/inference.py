"""From a statistic and its null law to a p-value, by the method asked for."""

import copy
import functools
import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NotRequired, TypedDict

import numpy as np

from distfree.errors import InputError, TooLargeError
from distfree.laws import automatic, budget, splitting
from distfree.laws.automatic import Ways
from distfree.laws.dealing import Generator
from distfree.laws.distributions import Distribution, Normal
from distfree.laws.law import Law
from distfree.laws.region import Region, beyond, extreme
from distfree.laws.simulation import Progress, Seed, in_batches, proportion, seed_from
from distfree.laws.special import chi_square_tail
from distfree.laws.splitting import SplitTail, Walk
from distfree.numbers.approx import Approx, Number, capped, magnitude
from distfree.numbers.integers import Array
from distfree.numbers.precision import monotone, standardize
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    CountRule,
    Method,
    TwoSided,
    check_choice,
    whole_number,
)

_DRAWING_WORK = 10.0  # for each value of each resample
_IMPORTANCE = "the tail is too small for plain resampling, so it was found by importance sampling"


class Inference(TypedDict):
    """A p-value and how it was reached: the fields of a TestResult that its method fills in."""

    pvalue: Number
    method: Method
    region: NotRequired[Region]
    null_law: NotRequired[Law]
    null_value: NotRequired[Fraction]
    two_sided: NotRequired[CountRule | None]
    arithmetic: NotRequired[Arithmetic]
    resamples: NotRequired[int]
    standard_error: NotRequired[Approx]
    seed: NotRequired[int]
    approximation: NotRequired[str]
    accuracy: NotRequired[str]
    note: NotRequired[str]


@dataclass(frozen=True, kw_only=True)
class Request:
    """The options that say how a p-value is wanted. By default large values reject."""

    alternative: Alternative = "greater"
    method: Method = "auto"
    arithmetic: Arithmetic = "auto"
    two_sided: TwoSided = "double"
    resamples: int = RESAMPLES
    rng: Seed = None
    executor: Executor | None = None
    progress: Progress | None = None

    def __post_init__(self) -> None:
        check_choice("alternative", self.alternative, Alternative)
        check_choice("method", self.method, Method)
        check_choice("arithmetic", self.arithmetic, Arithmetic)
        check_choice("two_sided", self.two_sided, TwoSided)
        object.__setattr__(self, "resamples", whole_number("resamples", self.resamples, 1))

    def by_method(self, ways: Ways) -> Inference:
        """The p-value, in the way that was asked for."""
        if self.method == "exact":
            return ways.exact(budget.LIMIT)
        if self.method == "monte-carlo":
            sampler = next(iter(ways.samplers()))
            return ways.simulated(*self.draws(sampler.draw, sampler.size))
        if self.method == "auto":
            return automatic.chosen(self, ways) | {"two_sided": self.rule}
        if ways.asymptotic is None:
            raise InputError('no approximation applies here; use method="exact" or "monte-carlo"')
        return ways.asymptotic()

    @property
    def rule(self) -> TwoSided | None:
        """The two-sided rule, where it applies."""
        return self.two_sided if self.alternative == "two-sided" else None

    def exact(self, pvalue: Number, region: Region) -> Inference:
        """Record an exact p-value, in the arithmetic asked for."""
        pvalue = capped(Approx.of(pvalue) if self.arithmetic == "bounded" else pvalue)
        return Inference(
            pvalue=pvalue,
            method="exact",
            region=region,
            two_sided=self.rule,
            arithmetic="rational" if isinstance(pvalue, Fraction) else "bounded",
        )

    def draws(self, draw: Callable[[Generator, int], Array], size: int) -> tuple[Array, int]:
        """The random statistics, and the seed that repeats them."""
        work = _DRAWING_WORK * size * min(self.resamples, budget.LIMIT)
        budget.require(work, f"drawing {self.resamples} resamples", "fewer")
        seed = seed_from(self.rng)
        batches = in_batches(draw, self.resamples, seed, size, self.executor, self.progress)
        return np.concatenate(batches), seed

    def simulated(
        self, values: Array, seed: int, observed: Fraction | float, centre: Fraction = Fraction(0)
    ) -> Inference:
        """(k + 1) / (B + 1), where k of B random statistics are as extreme as `observed`."""

        def share(is_extreme: Array) -> Approx:
            return proportion(int(np.count_nonzero(is_extreme)) + 1, len(values) + 1)

        # Integers are compared as integers, since a Fraction would be rounded to a double.
        is_whole = values.dtype.kind == "i"

        def below(bound: Fraction | float) -> Array:
            return np.asarray(values <= (math.floor(bound) if is_whole else bound))

        def above(bound: Fraction | float) -> Array:
            return np.asarray(values >= (math.ceil(bound) if is_whole else bound))

        pvalue: Number
        if self.alternative == "less":
            pvalue, region = share(below(observed)), Region(at_most=observed)
        elif self.alternative == "greater":
            pvalue, region = share(above(observed)), Region(at_least=observed)
        elif self.two_sided == "distance":
            distance = abs(Fraction(observed) - centre)
            region = Region(at_most=centre - distance, at_least=centre + distance)
            pvalue = share(below(centre - distance) | above(centre + distance))
        else:
            pvalue, region = extreme(
                lambda bound: share(below(bound)),
                lambda bound: share(above(bound)),
                Fraction(observed),
                centre,
                self.alternative,
                self.two_sided,
            )
        return Inference(
            pvalue=pvalue,
            method="monte-carlo",
            region=region,
            two_sided=self.rule,
            resamples=len(values),
            standard_error=Approx.of(Approx.of(pvalue).error),
            seed=seed,
        )

    def infer(
        self, law: Law, statistic: Fraction, size: int, asymptotic: Callable[[], Inference] | None
    ) -> Inference:
        """The p-value of `statistic`, computed from `size` observations, under `law`."""
        restated = functools.cache(law.restated)

        def counted(form: Law) -> Inference:
            return self.exact(*form.extreme(statistic, self.alternative, self.two_sided))

        def exact(work: float) -> Inference:
            try:
                return counted(law.within(work))
            except TooLargeError:
                if (other := restated()) is None:
                    raise
                return counted(other.within(work))

        ways = Ways(
            exact=exact,
            asymptotic=asymptotic,
            forecast=lambda: law.forecast(statistic, self.alternative, self.two_sided),
            samplers=lambda: law.samplers(size),
            simulated=functools.partial(self._among_draws, law, statistic),
            split=functools.partial(self._by_splitting, law, statistic),
        )
        inference = self.by_method(ways)
        if inference["method"] == "asymptotic":
            inference["region"] = beyond(statistic, self.alternative, self._centre(law))
        # The copy has no tables, so a result that is kept stays small.
        return inference | {"null_law": copy.copy(law), "null_value": statistic}

    def _centre(self, law: Law) -> Fraction:
        """The law's pivot, which may be dear, and which only a two-sided p-value needs."""
        return law.pivot if self.alternative == "two-sided" else law.offset

    def _among_draws(self, law: Law, statistic: Fraction, values: Array, seed: int) -> Inference:
        observed = (statistic - law.offset) / law.step
        centre = (self._centre(law) - law.offset) / law.step
        inference = self.simulated(values, seed, observed, centre)
        return inference | {"region": inference["region"].rescaled(law.offset, law.step)}

    def _by_splitting(self, law: Law, statistic: Fraction, seed: int) -> Inference | None:
        centre = self._centre(law)
        region = beyond(statistic, self.alternative, centre)
        if self.rule == "double":
            side: Alternative = "less" if statistic < centre else "greater"
            region = replace(beyond(statistic, side), is_doubled=True)
        tails = 2 if region.is_doubled else 1
        if weighed := _by_importance(law, region, np.random.default_rng(seed)):
            inference = automatic.from_split(weighed, seed, tails)
            return inference | {"region": region, "note": _IMPORTANCE}
        if (walk := law.walk()) is None:
            return None
        walk = _toward(region.rescaled(-law.offset, Fraction(1)), law.step * law.top, walk)
        if (split := splitting.upper_tail(walk, 0, np.random.default_rng(seed))) is None:
            return None
        return automatic.from_split(split, seed, tails) | {"region": region}


def _by_importance(law: Law, region: Region, generator: Generator) -> SplitTail | None:
    """The chance of a region, if the law can simulate each of its tails."""
    indices = {}
    if region.at_most is not None:
        indices[False] = math.floor((region.at_most - law.offset) / law.step)
    if region.at_least is not None:
        indices[True] = law.top - math.ceil((region.at_least - law.offset) / law.step)
    parts = []
    for mirrored, index in indices.items():
        if index >= 0:
            if (part := law.rare_tail(index, mirrored, generator)) is None:
                return None
            parts.append(part)
    return SplitTail(
        tail=sum(part.tail for part in parts),
        error=math.hypot(*(part.error for part in parts)),
        is_reached=True,
        rows=sum(part.rows for part in parts),
    )


def _toward(region: Region, unit: Fraction, walk: Walk) -> Walk:
    """The same walk, judged by how far into the region its score, in this unit, lies."""
    low = -math.inf if region.at_most is None else float(region.at_most / unit)
    high = math.inf if region.at_least is None else float(region.at_least / unit)

    def depth(rows: Array) -> Array:
        scores = walk.score(rows)
        return np.asarray(np.maximum(low - scores, scores - high))

    return walk._replace(score=depth)


def symmetric_pvalue(law: Distribution, statistic: Number, alternative: Alternative) -> Number:
    """The p-value under a continuous law that is symmetric about 0."""
    check_choice("alternative", alternative, Alternative)
    if alternative == "two-sided":
        return capped(2 * law.sf(magnitude(statistic)))
    return law.sf(statistic) if alternative == "greater" else law.cdf(statistic)


def z_score(
    deviation: Fraction, variance: Fraction, alternative: Alternative, correction: Fraction
) -> Number | None:
    """Standardize a statistic's distance from its mean, moved by `correction` against the tail."""
    if variance == 0:
        return None
    if alternative == "two-sided":
        deviation -= max(-correction, min(correction, deviation))
    else:
        deviation += correction if alternative == "less" else -correction
    return standardize(deviation, variance)


def normal_approximation(z: Number | None, alternative: Alternative) -> Callable[[], Inference]:
    """The normal p-value, to be computed if wanted. Without variance the p-value is 1."""
    return functools.partial(_normal_approximation, z, alternative)


def _normal_approximation(z: Number | None, alternative: Alternative) -> Inference:
    pvalue = Fraction(1) if z is None else symmetric_pvalue(Normal(), z, alternative)
    return Inference(pvalue=pvalue, method="asymptotic", approximation="normal")


def chi_square_approximation(statistic: Number, df: int) -> Inference:
    """The upper tail of chi-square."""
    return Inference(
        pvalue=capped(monotone(lambda mp, x: chi_square_tail(mp, x, df), statistic)),
        method="asymptotic",
        region=Region(at_least=statistic),
        approximation="chi-square",
    )
