"""Wilcoxon's signed-rank test, its interval and the Hodges-Lehmann estimate.

Geyer 2007, section 2; Serfling 2006, section 3.
"""

import functools
from fractions import Fraction

import numpy as np

from distfree.laws.inference import Request, normal_approximation, z_score
from distfree.laws.law import Law
from distfree.laws.scored import SignFlipLaw
from distfree.laws.simulation import Seed
from distfree.laws.untied import SignedRankLaw
from distfree.location.order_interval import Rule, order_interval
from distfree.location.untied_tail import cautiously_rounded
from distfree.numbers.approx import Number
from distfree.numbers.exact import Scalar, to_exact
from distfree.numbers.integers import exact_sum
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.reading import Data, read_differences
from distfree.numbers.sample import Sample
from distfree.numbers.selection import ordered_walsh_averages
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Differences,
    Method,
    NanPolicy,
    TieLaw,
    TwoSided,
    Zeros,
    check_choice,
    check_flags,
)
from distfree.results import Interval, TestResult


def _squares(n: int) -> int:
    return n * (n + 1) * (2 * n + 1) // 6


class _SignedRanks:
    """The midranks of the magnitudes, and their sums by sign."""

    def __init__(self, sample: Sample, zeros: Zeros) -> None:
        keys = comparable(sample)
        self.n_zero = len(keys) - int(np.count_nonzero(keys))
        self._keys = keys[keys != 0] if zeros == "drop" and self.n_zero else keys
        self._ranking = rank(np.abs(self._keys))
        self.n = len(self._keys)
        ranked_zeros = 0 if zeros == "drop" else self.n_zero
        zero_ranks = Fraction(ranked_zeros * (ranked_zeros + 1), 2)
        self._shared = zero_ranks / 2 if zeros == "split" else Fraction(0)
        self._left_out = ranked_zeros if zeros == "pratt" else 0
        self.mean = Fraction(self.n * (self.n + 1) - self._left_out * (self._left_out + 1), 4)
        self.t_plus = (
            Fraction(exact_sum(self._ranking.doubled * (self._keys > 0)), 2) + self._shared
        )
        self._is_plain = not self._ranking.is_tied and not ranked_zeros

    def variance(self, tie_correction: bool) -> Fraction:
        """A quarter of the sum of the squared ranks; ties take sum(t^3 - t) / 48 off it."""
        ties = self._ranking.tie_term - (self._left_out**3 - self._left_out)
        untied = Fraction(_squares(self.n) - _squares(self._left_out), 4)
        return untied - Fraction(ties, 48) * tie_correction

    def law(self, arithmetic: Arithmetic) -> Law:
        """Each nonzero difference is as likely to be positive as negative."""
        if self._is_plain:
            return SignedRankLaw(self.n, arithmetic=arithmetic)
        scores = Sample(self._ranking.doubled[self._keys != 0], 2)
        return SignFlipLaw(scores, constant=self._shared, arithmetic=arithmetic)


def signed_rank_test(
    x: Data,
    y: Data | None = None,
    *,
    mu: Scalar = 0,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    zeros: Zeros = "drop",
    two_sided: TwoSided = "double",
    law: TieLaw = "conditional",
    continuity: bool = True,
    tie_correction: bool = True,
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> TestResult:
    """Test whether x, or the paired x - y, is symmetric about `mu`.

    T+ is the sum of the midranks of the magnitudes, over the positive differences. Zeros are
    dropped before ranking, or ranked and then left out (Pratt), or ranked with half of their
    ranks added to T+ ("split"). The exact law is conditional on the midranks, unless
    law="untied". It reaches n = 20,000,000 without ties and about 4,500 with them.

    >>> signed_rank_test(range(1, 56), alternative="greater").pvalue == Fraction(1, 2**55)
    True
    """
    request = Request(alternative, method, arithmetic, two_sided, resamples, rng)
    check_choice("zeros", zeros, Zeros)
    check_choice("law", law, TieLaw)
    check_flags(continuity=continuity, tie_correction=tie_correction)
    centre = to_exact(mu, "mu")
    sample, omitted = read_differences(x, y, centre, differences, nan_policy)
    ranks = _SignedRanks(sample, zeros)

    t_plus, t_minus = ranks.t_plus, 2 * ranks.mean - ranks.t_plus
    variance = ranks.variance(tie_correction)
    z = z_score(t_plus - ranks.mean, variance, alternative, Fraction(continuity, 2))
    normal = normal_approximation(z, alternative)
    if law == "untied":
        untied = SignedRankLaw(ranks.n, arithmetic=arithmetic)
        rounded = cautiously_rounded(t_plus, untied, alternative)
        inference = request.infer(untied, rounded, ranks.n, normal)
    else:
        inference = request.infer(ranks.law(arithmetic), t_plus, ranks.n, normal)
    return inference.result(
        "Wilcoxon signed-rank test",
        "T+",
        t_plus,
        n=ranks.n,
        omitted=omitted,
        conventions={
            "alternative": alternative,
            "mu": centre,
            "zeros": zeros,
            "law": law,
            "differences": differences,
            "continuity": continuity,
            "tie_correction": tie_correction,
        },
        t_plus=t_plus,
        t_minus=t_minus,
        signed_sum=t_plus - t_minus,
        n_zero=ranks.n_zero,
        null_mean=ranks.mean,
        null_variance=variance,
        z=z,
        effect_size=(t_plus - t_minus) / (t_plus + t_minus) if ranks.mean else None,
    )


def _conditional_pvalue(
    sample: Sample, arithmetic: Arithmetic, mu: Fraction, alternative: Alternative
) -> Number:
    ranks = _SignedRanks(sample.shifted(mu), "pratt")
    return ranks.law(arithmetic).pvalue(ranks.t_plus, alternative=alternative)


def signed_rank_interval(
    x: Data,
    y: Data | None = None,
    *,
    level: Scalar = 0.95,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    rule: Rule = "conservative",
    k: int | None = None,
    differences: Differences = "exact",
    nan_policy: NanPolicy = "raise",
) -> Interval:
    """The median of the Walsh averages, with the interval dual to the signed-rank test.

    Dropping the k smallest and k largest averages gives level 1 - 2 P(T+ <= k) under the untied
    law. `rule` picks the narrowest interval that reaches `level` or the nearest to it;
    "conditional" is the closure of the set of mu that the exact test, given the ties, accepts.
    O(n log n) time and O(n) memory.

    >>> result = signed_rank_interval([-3, 1, 4, 6, 8], level=0.875)
    >>> result.estimate, result.low, result.high
    (Fraction(7, 2), Fraction(-1, 1), Fraction(7, 1))
    """
    sample, omitted = read_differences(x, y, Fraction(0), differences, nan_policy)
    return order_interval(
        "Hodges-Lehmann estimate, with the signed-rank interval",
        ordered_walsh_averages(sample),
        SignedRankLaw(len(sample), arithmetic=arithmetic),
        functools.partial(_conditional_pvalue, sample, arithmetic),
        level=level,
        alternative=alternative,
        method=method,
        rule=rule,
        k=k,
        n=len(sample),
        omitted=omitted,
        differences=differences,
    )
