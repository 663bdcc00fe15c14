"""From a statistic and its null law to a p-value, by the method asked for."""

import copy
import functools
import math
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

import numpy as np

from distfree.errors import InputError, TooLargeError
from distfree.laws import budget
from distfree.laws.distributions import Distribution, Normal
from distfree.laws.law import Generator, Law, pvalue_from_tails
from distfree.laws.simulation import Progress, Seed, in_batches, proportion, seed_from
from distfree.laws.special import chi_square_tail
from distfree.numbers.approx import Approx, Number, capped, magnitude
from distfree.numbers.precision import monotone, standardize
from distfree.numbers.sample import Array
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    TwoSided,
    check_choice,
    whole_number,
)
from distfree.results import TestResult


@dataclass(frozen=True)
class Inference:
    """A p-value, and the part of a result that tells how it was reached."""

    pvalue: Number
    method: str
    conventions: Mapping[str, Any] = field(default_factory=dict)
    details: Mapping[str, Any] = field(default_factory=dict)
    null_law: Law | None = None
    null_value: Fraction | None = None

    def result(
        self,
        title: str,
        symbol: str,
        statistic: Number | float,
        *,
        n: int,
        omitted: int,
        conventions: Mapping[str, Any],
        **details: Any,
    ) -> TestResult:
        """Complete the result."""
        return TestResult(
            title=title,
            symbol=symbol,
            statistic=statistic,
            pvalue=self.pvalue,
            method=self.method,
            n=n,
            omitted=omitted,
            conventions={**conventions, **self.conventions},
            details={**details, **self.details},
            null_law=self.null_law,
            null_value=self.null_value,
        )


@dataclass(frozen=True)
class Request:
    """The options that say how a p-value is wanted."""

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
        whole_number("resamples", self.resamples, 1)

    def resolve(self, is_affordable: Callable[[], bool], has_asymptotic: bool = True) -> Method:
        """Settle "auto": exact within the size rule, else asymptotic, else Monte Carlo."""
        if self.method == "asymptotic" and not has_asymptotic:
            raise InputError('no approximation applies here; use method="exact" or "monte-carlo"')
        if self.method != "auto":
            return self.method
        return "exact" if is_affordable() else "asymptotic" if has_asymptotic else "monte-carlo"

    def rule(self) -> dict[str, str]:
        """The two-sided rule as a convention, where it applies."""
        return {"two_sided": self.two_sided} if self.alternative == "two-sided" else {}

    def exact(self, pvalue: Number) -> Inference:
        """Record an exact p-value, in the arithmetic asked for."""
        pvalue = Approx.of(pvalue) if self.arithmetic == "bounded" else pvalue
        used = "rational" if isinstance(pvalue, Fraction) else "bounded"
        return Inference(pvalue, "exact", {**self.rule(), "arithmetic": used})

    def draws(self, draw: Callable[[Generator, int], Array], size: int) -> tuple[Array, int]:
        """The random statistics, and the seed that repeats them."""
        budget.require(10.0 * size * self.resamples, f"drawing {self.resamples} resamples", "fewer")
        seed = seed_from(self.rng)
        batches = in_batches(draw, self.resamples, seed, size, self.executor, self.progress)
        return np.concatenate(batches), seed

    def simulated(self, values: Array, seed: int, observed: Any, centre: Any = 0) -> Inference:
        """(k + 1) / (B + 1), where k of B random statistics are as extreme as `observed`."""

        def share(extreme: Array) -> Approx:
            return proportion(int(np.count_nonzero(extreme)) + 1, len(values) + 1)

        # Integers are compared as integers, since a Fraction would be rounded to a double.
        whole = values.dtype.kind == "i"

        def below(bound: Any) -> Array:
            return np.asarray(values <= (math.floor(bound) if whole else bound))

        def above(bound: Any) -> Array:
            return np.asarray(values >= (math.ceil(bound) if whole else bound))

        if self.rule().get("two_sided") == "distance":
            gap = abs(observed - centre)
            pvalue: Number = share(below(centre - gap) | above(centre + gap))
        else:
            lower, upper = (lambda t: share(below(t))), (lambda t: share(above(t)))
            pvalue = pvalue_from_tails(lower, upper, observed, centre, self.alternative, "double")
        error = Approx.of(Approx.of(pvalue).error)
        conventions = {**self.rule(), "resamples": len(values)}
        return Inference(
            pvalue, "monte-carlo", conventions, {"standard_error": error, "seed": seed}
        )

    def infer(
        self, law: Law, statistic: Fraction, size: int, asymptotic: Callable[[], Inference] | None
    ) -> Inference:
        """The p-value of `statistic`, computed from `size` observations, under `law`."""
        inference = self._by_method(law, statistic, size, asymptotic)
        # The copy has no tables, so a result that is kept stays small.
        return replace(inference, null_law=copy.copy(law), null_value=statistic)

    def _by_method(
        self, law: Law, statistic: Fraction, size: int, asymptotic: Callable[[], Inference] | None
    ) -> Inference:
        method = self.resolve(lambda: law.is_affordable, asymptotic is not None)
        if method == "asymptotic" and asymptotic:
            return asymptotic()
        if method == "exact":
            try:
                return self.exact(
                    law.pvalue(statistic, alternative=self.alternative, two_sided=self.two_sided)
                )
            except TooLargeError:  # a far tail can be dearer than the central one
                if self.method == "exact" or asymptotic is None:
                    raise
                return asymptotic()
        mean = law.mean if self.alternative == "two-sided" else statistic  # it may be dear
        observed, centre = ((value - law.offset) / law.step for value in (statistic, mean))
        return self.simulated(*self.draws(law.draw, size), observed, centre)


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


def normal_approximation(
    z: Number | None, alternative: Alternative, **conventions: Any
) -> Callable[[], Inference]:
    """The normal p-value, to be computed if wanted. Without variance the p-value is 1."""
    return functools.partial(_normal_approximation, z, alternative, conventions)


def _normal_approximation(
    z: Number | None, alternative: Alternative, conventions: Mapping[str, Any]
) -> Inference:
    pvalue = Fraction(1) if z is None else symmetric_pvalue(Normal(), z, alternative)
    return Inference(pvalue, "asymptotic", conventions, {"approximation": "normal"})


def chi_square_approximation(statistic: Number, df: int) -> Inference:
    """The upper tail of chi-square."""
    pvalue = monotone(lambda mp, x: chi_square_tail(mp, x, df), statistic)
    return Inference(pvalue, "asymptotic", {}, {"approximation": "chi-square"})
