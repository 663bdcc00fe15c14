"""What sound libraries do otherwise than the reference. An adapter can declare each by name."""

import contextlib
import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

import numpy as np

from distfree.association.correlation import pearson_test
from distfree.association.kendall import KendallResult, kendall_test
from distfree.catalog.conventions import Call, Convention, Fields, Within, declare
from distfree.errors import TooLargeError, UndefinedError
from distfree.explaining.brent import find_root
from distfree.fit.cramer_von_mises import cramer_von_mises_two_sample_test, two_sample_limit
from distfree.fit.kolmogorov_smirnov import KolmogorovSmirnovResult, ks_test, ks_two_sample_test
from distfree.laws.distributions import Normal
from distfree.laws.inference import symmetric_pvalue
from distfree.laws.paths import SquaredGapLaw
from distfree.laws.untied import RankSumLaw
from distfree.location.estimates import hodges_lehmann
from distfree.location.order_interval import OrderInterval
from distfree.location.rank_sum import RankSumResult, rank_sum_test
from distfree.location.scores import pairwise_differences, ranks, walsh_averages
from distfree.location.sign import sign_test
from distfree.location.signed_rank import SignedRankResult, signed_rank_test
from distfree.numbers.approx import Number, capped
from distfree.numbers.exact import to_ratio
from distfree.numbers.ordering import comparable
from distfree.numbers.precision import square_root
from distfree.resampling.arrangements import Arrangements
from distfree.resampling.permutation import PermutationResult, permutation_test
from distfree.results import TestResult
from distfree.smoothing.kde import kde
from distfree.smoothing.kernels import KernelCurve
from distfree.smoothing.trees import Tree

_Result = TypeVar("_Result")
_ROOT_TOLERANCE = Fraction(1, 10**4)  # R's
_WIDEST_MARGIN = Fraction(1, 100)  # of the range that a root is sought in
_MOST_VALUES_LISTED = 2000
_SERIES_ERROR = 1e-7  # where a library stops summing the limiting law
_GRID_ERROR = 2e-3  # of a density that is worked out on a fine grid
_FFT_ERROR = 1e-12  # of the height of a kernel
_BELOW_DOUBLES = Fraction(1, 2**1100)  # less than any two of them differ by
_LEAST_TAIL = Fraction(1, 10**30)  # of those whose normal quantile is taken
_SLACK = 1e-9  # a range is widened by this share, for the rounding of a double


def _statistic(kind: type[_Result], form: Callable[[_Result], object]) -> Callable[[Call], Fields]:
    return lambda call: {"statistic": form(call.result_as(kind))}


def _smaller_if_two_sided(result: SignedRankResult) -> Fraction:
    is_two_sided = result.alternative == "two-sided"
    return min(result.t_plus, result.t_minus) if is_two_sided else result.t_plus


def _one_sided_d(result: KolmogorovSmirnovResult) -> Number | float:
    one_sided = {"greater": result.d_plus, "less": result.d_minus}
    return one_sided.get(result.alternative, result.statistic)


def _toward_the_mean(call: Call) -> Fields:
    two_sided = call.under({"alternative": "two-sided"}).result_as(TestResult)
    z = two_sided.details.get("z")
    if call.result_as(TestResult).method != "asymptotic" or z is None:
        return {}
    return {"pvalue": symmetric_pvalue(Normal(), z, call.option("alternative"))}


def _u_rounded_down(call: Call) -> Fields:
    """The reference rounds toward the larger p-value."""
    result = call.result_as(RankSumResult)
    if (result.method, result.law, result.alternative) != ("exact", "untied", "two-sided"):
        return {}
    smaller = min(result.u_y, 2 * result.null_mean - result.u_y)
    return {"pvalue": capped(2 * RankSumLaw(*result.sizes).cdf(math.floor(smaller)))}


def _stata_corrected(call: Call) -> Fields:
    """Phi(Phi^-1(p) + 1.04 / min(m, n) + 2.09 / max(m, n) - 1.35 / sqrt(mn / (m + n)))."""
    result = call.result_as(KolmogorovSmirnovResult)
    is_limit = (result.method, result.alternative) == ("asymptotic", "two-sided")
    if not is_limit or result.sizes is None or not _LEAST_TAIL < result.pvalue < 1 - _LEAST_TAIL:
        return {}
    m, n = sorted(result.sizes)
    root = square_root(Fraction(m * n, m + n))
    shift = Fraction("1.04") / m + Fraction("2.09") / n - Fraction("1.35") / root
    return {"pvalue": Normal().cdf(Normal().quantile(result.pvalue) + shift)}


def _finite_only(call: Call) -> Fields:
    if all(sample.infinite is None for sample in call.present()):
        return {}
    marked = [[each if to_ratio(each)[1] else None for each in sample] for sample in call.samples]
    return call.under({**call.procedure.named(marked), "nan_policy": "omit"}).fields()


def anywhere_a_root(samples: Sequence[Sequence[Fraction]]) -> Fields:
    """Anywhere between the middle two values, give or take a tolerance that is small for them."""
    if sum(map(len, samples)) > _MOST_VALUES_LISTED:
        return {}
    ordered = walsh_averages(*samples) if len(samples) == 1 else pairwise_differences(*samples)
    half = len(ordered) // 2
    margin = min(2 * _ROOT_TOLERANCE, _WIDEST_MARGIN * (ordered[-1] - ordered[0]))
    return {"value": Within(ordered[~half] - margin, ordered[half] + margin)}


def _brents_root(call: Call) -> Fraction:
    """The shift at which the rank-sum z is 0, as Brent's method finds it."""
    samples = [sample.finite("a root").doubles().tolist() for sample in call.present()]
    if len(samples) != 2:
        raise UndefinedError("the root is modelled for two samples only")
    x, y = samples

    def z(shift: float) -> float:
        result = rank_sum_test(
            x, y, mu=shift, method="asymptotic", continuity=False, differences="float64"
        )
        return float(result.z or 0)

    return Fraction(find_root(z, min(x) - max(y), max(x) - min(y), float(_ROOT_TOLERANCE)))


def _widest_finite(call: Call) -> Fields:
    result = call.result_as(OrderInterval)
    if (result.low, result.high) != (-math.inf, math.inf):
        return {}
    widest = call.under({"k": 0, "rule": "conservative"}).result_as(OrderInterval)
    true = float(widest.achieved_level)  # which may be given to two digits, but not as the level
    claimed = Within(true - 0.006, min(true + 0.006, float(widest.level) - _SLACK))
    return {"low": widest.low, "high": widest.high, "achieved_level": claimed}


def _untied_tail(statistic: Fraction, m: int, n: int) -> Within:
    """A statistic from midranks falls between those of the law, and may be rounded either way."""
    law = SquaredGapLaw(m, n, np.ones(m + n, dtype=int))
    step = Fraction(math.gcd(m, n) ** 2, m * n * (m + n) ** 2)
    low, high = float(law.at_least(statistic + step)), float(law.at_least(statistic - step))
    return Within(low * (1 - _SLACK), high * (1 + _SLACK))


def _midrank_formula(call: Call) -> Fields:
    """Anderson's (1962) formula in ranks, fed with midranks and referred to the untied law."""
    if not call.ties().is_tied:
        return {}
    x, y = call.present()
    m, n = len(x), len(y)
    pooled = ranks(comparable(x, y))
    u = sum(
        len(part) * (rank - place) ** 2
        for part in (pooled[:m], pooled[m:])
        for place, rank in enumerate(sorted(part), 1)
    )
    statistic = Fraction(u, m * n * (m + n)) - Fraction(4 * m * n - 1, 6 * (m + n))
    if call.result_as(TestResult).method != "asymptotic":
        with contextlib.suppress(TooLargeError):  # then a library has only the limit too
            return {"statistic": statistic, "pvalue": _untied_tail(statistic, m, n)}
    limit = float(two_sample_limit(statistic, m, n)["pvalue"])
    error = min(_SERIES_ERROR, limit / 2)
    return {"statistic": statistic, "pvalue": Within(limit - error, limit + _SERIES_ERROR)}


def _float64_statistics(call: Call) -> Fields:
    """Round-off may leave out any arrangement that ties with the observed one, but that itself."""
    result = call.result_as(TestResult)
    if call.option("two_sided") != "double":
        return {}
    if isinstance(result, PermutationResult):
        one = 1 / Arrangements(result.design, tuple(call.samples)).count
    elif result.method == "exact":
        one = 1 / math.factorial(result.n)
    else:
        return {}
    less, greater = (float(tail.pvalue) for tail in call.one_sided())
    least = {"less": 1 - greater + one, "greater": 1 - less + one}
    least["two-sided"] = min(1, 2 * min(least.values()))
    lowest = least[call.option("alternative")]
    return {"pvalue": Within(lowest * (1 - _SLACK), float(result.pvalue))}


def _unadjusted(call: Call) -> Fields:
    result = call.result_as(TestResult)
    if result.resamples is None:
        return {}
    as_extreme = round(float(result.pvalue) * (result.resamples + 1)) - 1
    return {"pvalue": Fraction(as_extreme, result.resamples)}


def _threshold_goes_right(call: Call) -> Fields:
    tree = call.result_as(Tree)
    nodes = [
        node if node.threshold is None else replace(node, threshold=node.threshold - _BELOW_DOUBLES)
        for node in tree.nodes
    ]
    return call.read(replace(tree, nodes=nodes))


def _binned(call: Call) -> Fields:
    """Each value may be off by a small share of the largest, and by the FFT's round-off."""
    curve = call.result_as(KernelCurve)
    values = [float(value) for value in call.read(curve)["values"]]
    reach = _GRID_ERROR * max(values) + _FFT_ERROR / float(curve.bandwidth)
    return {"values": [Within(value - reach, value + reach) for value in values]}


TOWARD_THE_MEAN = Convention(
    name="continuity-toward-mean",
    meaning="the continuity correction goes toward the mean in either tail",
    needs=("continuity", "alternative"),
    fields=_toward_the_mean,
)
U_ROUNDED_DOWN = Convention(
    name="u-rounded-down",
    meaning="the smaller U is rounded down for the untied law",
    only=(rank_sum_test,),
    fields=_u_rounded_down,
)
STATA_CORRECTED = Convention(
    name="stata-corrected",
    meaning="the limit is shifted on the normal scale, as in Stata's Corrected p-value",
    only=(ks_two_sample_test,),
    fields=_stata_corrected,
)
MIDRANK_FORMULA = Convention(
    name="midrank-formula",
    meaning="midranks are put into the formula and law for untied data",
    only=(cramer_von_mises_two_sample_test,),
    fields=_midrank_formula,
)
WIDEST_FINITE = Convention(
    name="widest-finite",
    meaning="an unattainable level gets the widest finite interval",
    needs=("k", "rule"),
    fields=_widest_finite,
)
declare(
    Convention(
        name="smaller-if-two-sided",
        meaning="the statistic is min(T+, T-) when two-sided",
        only=(signed_rank_test,),
        fields=_statistic(SignedRankResult, _smaller_if_two_sided),
    ),
    Convention(
        name="smaller-rank-sum",
        meaning="the statistic is min(T+, T-)",
        only=(signed_rank_test,),
        fields=_statistic(SignedRankResult, lambda result: min(result.t_plus, result.t_minus)),
    ),
    Convention(
        name="negative-rank-sum",
        meaning="the statistic is T-",
        only=(signed_rank_test,),
        fields=_statistic(SignedRankResult, lambda result: result.t_minus),
    ),
    Convention(
        name="signed-sum",
        meaning="the statistic is the positive part less the negative",
        only=(sign_test, signed_rank_test),
        fields=_statistic(TestResult, lambda result: result.details["signed_sum"]),
    ),
    Convention(
        name="centred",
        meaning="the statistic is measured from its null mean",
        only=(sign_test, signed_rank_test, rank_sum_test),
        fields=_statistic(
            TestResult, lambda result: result.statistic - result.details["null_mean"]
        ),
    ),
    Convention(
        name="rank-sum",
        meaning="the statistic is the rank sum, not U",
        only=(rank_sum_test,),
        fields=_statistic(RankSumResult, lambda result: result.rank_sum),
    ),
    Convention(
        name="u-of-y",
        meaning="the statistic is U of y",
        only=(rank_sum_test,),
        fields=_statistic(RankSumResult, lambda result: result.u_y),
    ),
    Convention(
        name="smaller-u",
        meaning="the statistic is the smaller U",
        only=(rank_sum_test,),
        fields=_statistic(RankSumResult, lambda result: min(result.statistic, result.u_y)),
    ),
    Convention(
        name="one-sided-d",
        meaning="the statistic is D+ or D- when one-sided",
        only=(ks_test, ks_two_sample_test),
        fields=_statistic(KolmogorovSmirnovResult, _one_sided_d),
    ),
    Convention(
        name="tau-a",
        meaning="the statistic is tau-a",
        only=(kendall_test,),
        fields=_statistic(KendallResult, lambda result: result.tau_a),
    ),
    TOWARD_THE_MEAN,
    U_ROUNDED_DOWN,
    STATA_CORRECTED,
    Convention(
        name="finite-only",
        meaning="infinite values are dropped",
        needs=("nan_policy",),
        fields=_finite_only,
    ),
    Convention(
        name="root-finder",
        meaning="the estimate comes from a root-finder",
        only=(hodges_lehmann,),
        fields=lambda call: anywhere_a_root([sample.fractions() for sample in call.present()]),
        printed=_brents_root,
    ),
    WIDEST_FINITE,
    MIDRANK_FORMULA,
    Convention(
        name="float64-statistics",
        meaning="round-off splits equal permutation statistics",
        only=(permutation_test, pearson_test),
        fields=_float64_statistics,
    ),
    Convention(
        name="unadjusted-monte-carlo",
        meaning="the simulated p is k/B, not (k + 1)/(B + 1)",
        needs=("resamples",),
        fields=_unadjusted,
    ),
    Convention(
        name="binned",
        meaning="a density is worked out on a grid, to 0.2% of the largest value asked for",
        only=(kde,),
        fields=_binned,
    ),
    Convention(
        name="threshold-goes-right",
        meaning="a row that lies on a tree's threshold goes right",
        needs=("max_depth",),
        fields=_threshold_goes_right,
    ),
)
