"""The usual slips in working out a statistic, each as the fields that a library would then give."""

import math
from fractions import Fraction

import numpy as np

from distfree.association.correlation import SpearmanResult, spearman_test
from distfree.association.kendall import KendallResult, kendall_test
from distfree.catalog.conventions import Call, Convention, Fields, Within, declare
from distfree.explaining.faults import SAME, continuity_reversed, is_reported, wrapped
from distfree.laws.distributions import Normal, StudentT
from distfree.laws.inference import chi_square_approximation, symmetric_pvalue, z_score
from distfree.location.k_samples import KruskalWallisResult, kruskal_wallis_test
from distfree.location.rank_sum import RankSumResult, rank_sum_test
from distfree.location.sign import sign_test
from distfree.location.signed_rank import SignedRankResult, signed_rank_test
from distfree.numbers.approx import Number
from distfree.numbers.exact import to_exact
from distfree.numbers.integers import Array, exact_sum
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.reading import subtract
from distfree.numbers.sample import Sample
from distfree.results import TestResult
from distfree.trend.mann_kendall import MannKendallResult, mann_kendall_test

_MOST_VALUES_RESIGNED = 250


def _with_its_pvalue(call: Call, statistic: Fraction, asymptotic: Number | float) -> Fields:
    """A library that reports this wrong statistic may refer it to any law."""
    result = call.result_as(TestResult)
    if math.isclose(statistic, float(result.statistic), rel_tol=SAME):
        return {}
    if is_reported(call, "statistic", statistic):
        return {"statistic": statistic, "pvalue": Within(0, 1)}
    if result.method == "asymptotic":
        return {"statistic": statistic, "pvalue": asymptotic}
    return {"statistic": statistic}


def _normal_pvalue(call: Call, deviation: Fraction, variance: Fraction) -> Number | float:
    if variance <= 0:
        return math.nan
    is_of_pairs = isinstance(call.result, KendallResult | MannKendallResult)
    half_step = Fraction(1) if is_of_pairs else Fraction(1, 2)
    correction = half_step if call.option("continuity") else Fraction(0)
    alternative = call.option("alternative")
    z = z_score(deviation, variance, alternative, correction)
    return symmetric_pvalue(Normal(), Fraction(0) if z is None else z, alternative)


def _rho_pvalue(call: Call, rho: Fraction, n: int) -> Number | float:
    alternative = call.option("alternative")
    if call.option("approximation") == "normal":
        return symmetric_pvalue(Normal(), standardize(rho, Fraction(1, n - 1)), alternative)
    if abs(rho) >= 1 or n < 3:
        return math.nan
    return symmetric_pvalue(StudentT(n - 2), standardize(rho, (1 - rho**2) / (n - 2)), alternative)


def _rho_over(call: Call, denominator: int) -> Fields:
    """1 - 6 S / denominator, where S is the sum of the squared differences of the midranks."""
    result = call.result_as(SpearmanResult)
    rho = 1 - 6 * result.squared_rank_differences / denominator
    return _with_its_pvalue(call, rho, _rho_pvalue(call, rho, result.n))


def _untied_rho(call: Call) -> Fields:
    n = call.result_as(SpearmanResult).n
    return _rho_over(call, n**3 - n) if call.ties().is_tied else {}


def _differences(call: Call, x: Sample, y: Sample | None = None) -> Sample:
    return subtract(x, y, to_exact(call.option("mu"), "mu"), call.option("differences"))


def _least_ranks(keys: Array) -> Array:
    ranking = rank(keys)
    least: Array = (ranking.doubled - ranking.ties[ranking.places()] + 1) // 2
    return least


def _from_its_mean(call: Call, statistic: Fraction) -> Fields:
    details = call.result_as(TestResult).details
    pvalue = _normal_pvalue(call, statistic - details["null_mean"], details["null_variance"])
    return _with_its_pvalue(call, statistic, pvalue)


def _h_of_least_ranks(call: Call) -> Fields:
    result = call.result_as(KruskalWallisResult)
    keys, total = comparable(*call.present()), result.n
    groups = np.split(_least_ranks(keys), np.cumsum(result.sizes[:-1]))
    squares = sum(Fraction(exact_sum(group) ** 2, len(group)) for group in groups)
    h = Fraction(12, total * (total + 1)) * squares - 3 * (total + 1)
    if result.tie_correction:
        h /= 1 - Fraction(rank(keys).tie_term, total**3 - total)
    pvalue = chi_square_approximation(max(h, Fraction(0)), result.df)["pvalue"]
    return _with_its_pvalue(call, h, pvalue)


def _rho_of_least_ranks(call: Call) -> Fields:
    if not call.ties().is_tied:
        return {}
    x, y = (_least_ranks(comparable(sample)) for sample in call.present())
    rho = Fraction(np.corrcoef(x, y)[0, 1])
    return _with_its_pvalue(call, rho, _rho_pvalue(call, rho, len(x)))


def _minimum_ranks(call: Call) -> Fields:
    if isinstance(call.result, KruskalWallisResult):
        return _h_of_least_ranks(call)
    if isinstance(call.result, SpearmanResult):
        return _rho_of_least_ranks(call)
    if isinstance(call.result, RankSumResult):
        first, second = call.present()
        m = len(first)
        least = _least_ranks(comparable(_differences(call, first), second))
        return _from_its_mean(call, Fraction(exact_sum(least[:m]) - m * (m + 1) // 2))
    keys = comparable(_differences(call, *call.present()))
    if call.option("zeros") == "drop":
        keys = keys[keys != 0]
    if not len(keys):
        return {}
    least = _least_ranks(np.abs(keys))
    shared = Fraction(exact_sum(least[keys == 0]), 2) if call.option("zeros") == "split" else 0
    return _from_its_mean(call, Fraction(exact_sum(least[keys > 0])) + shared)


def _zeros_before_mu(call: Call) -> Fields:
    """Values of 0 are dropped. Those equal to mu stay, with the lowest ranks, as if negative."""
    mu = to_exact(call.option("mu"), "mu")
    if not mu or call.option("zeros") != "drop":
        return {}
    x, *y = call.present()
    values = subtract(x, y[0] if y else None, Fraction(0), "exact").finite("this slip").fractions()
    differences = [value - mu for value in values if value]
    least = min((abs(each) for each in differences if each), default=Fraction(1))
    kept = [each or -least / 2 for each in differences]
    return call.under({"x": kept, "y": None, "mu": 0}).fields()


def _unrounded(call: Call) -> Fields:
    result = call.under({"law": "untied"}).result_as(TestResult)
    law, statistic = result.null_law, result.statistic
    if result.method != "exact" or law is None or not isinstance(statistic, Fraction):
        return {}
    return {"pvalue": law.pvalue(statistic, alternative=call.option("alternative"))}


def _zeros_signed(call: Call) -> Fields:
    """Zeros get the lowest ranks, and one sign. The tail may then be found with another slip."""
    if len(call.samples[0]) > _MOST_VALUES_RESIGNED or not call.ties().zeros:
        return {}
    differences = list(map(Fraction, comparable(_differences(call, *call.present())).tolist()))
    small = min((abs(each) for each in differences if each), default=Fraction(1)) / 2
    found = []
    for zero in (-small, small):
        signed = call.under({"x": [each or zero for each in differences], "y": None, "mu": 0})
        fields = signed.fields()
        is_exact = signed.result_as(TestResult).method == "exact"
        found += [fields, fields | (_unrounded if is_exact else continuity_reversed)(signed)]
    matches = (each for each in found if is_reported(call, "pvalue", each.get("pvalue", math.inf)))
    return next(matches, found[0])


def _lost(product: int, divisor: int) -> Fraction:
    """What wrapping around takes from product / divisor."""
    return Fraction(product - wrapped(product), divisor)


def _overflow(call: Call) -> Fields:
    """The product of sizes in the null mean wraps around, or that in the variance, or both."""
    result = call.result_as(TestResult)
    n = result.n
    if isinstance(result, SpearmanResult):
        held = wrapped(n**3 - n)
        return _rho_over(call, held) if held not in (0, n**3 - n) else {}
    if isinstance(result, KendallResult | MannKendallResult):
        deviation = Fraction(result.details.get("score", result.statistic))
        from_mean = Fraction(0)
        from_variance = _lost(n * (n - 1) * (2 * n + 5), 18)
    elif isinstance(result, SignedRankResult):
        deviation = result.t_plus - result.null_mean
        from_mean = _lost(n * (n + 1), 4)
        from_variance = _lost(n * (n + 1) * (2 * n + 1), 24)
    else:
        pairs = math.prod(result.details["sizes"])
        deviation = result.details["null_mean"] - result.details["u_y"]
        from_mean = _lost(pairs, 2)
        from_variance = _lost(pairs * (n + 1), 12)
    if result.method != "asymptotic" or not from_variance:
        return {}
    variance = result.details["null_variance"]
    both = _normal_pvalue(call, deviation + from_mean, variance - from_variance)
    either = (
        _normal_pvalue(call, deviation + from_mean, variance),
        _normal_pvalue(call, deviation, variance - from_variance),
    )
    return {"pvalue": next((each for each in either if is_reported(call, "pvalue", each)), both)}


def _larger_u(call: Call) -> Fields:
    result = call.result_as(RankSumResult)
    return {"statistic": max(result.statistic, result.u_y)}


ZEROS_SIGNED = Convention(
    name="zeros-signed",
    meaning="zero differences are ranked, and all given the same sign",
    is_fault=True,
    only=(signed_rank_test,),
    fields=_zeros_signed,
)
declare(
    Convention(
        name="untied-rho",
        meaning="rho comes from 1 - 6 S / (n^3 - n), which holds only without ties",
        is_fault=True,
        only=(spearman_test,),
        fields=_untied_rho,
    ),
    Convention(
        name="minimum-ranks",
        meaning="tied values get the least of their ranks",
        is_fault=True,
        only=(signed_rank_test, rank_sum_test, kruskal_wallis_test, spearman_test),
        fields=_minimum_ranks,
    ),
    Convention(
        name="zeros-before-mu",
        meaning="zeros are looked for before mu is subtracted",
        is_fault=True,
        only=(signed_rank_test, sign_test),
        fields=_zeros_before_mu,
    ),
    ZEROS_SIGNED,
    Convention(
        name="untied-unrounded",
        meaning="law=untied, and a statistic that ends in a half is not rounded toward the mean",
        is_fault=True,
        only=(signed_rank_test, rank_sum_test),
        fields=_unrounded,
    ),
    Convention(
        name="overflow",
        meaning="a product of sizes overflows 32 bits",
        is_fault=True,
        only=(signed_rank_test, rank_sum_test, kendall_test, spearman_test, mann_kendall_test),
        fields=_overflow,
    ),
    Convention(
        name="larger-u",
        meaning="the statistic is the larger U",
        only=(rank_sum_test,),
        fields=_larger_u,
    ),
)
