"""What other programs do with tables and trials: habits, and faults."""

import math
from collections.abc import Callable
from fractions import Fraction

from distfree.catalog.conventions import Call, Convention, Fields, declare
from distfree.counts.contingency import independence_test
from distfree.counts.fisher import FisherResult, fisher_test
from distfree.counts.mcnemar import McNemarResult, mcnemar_test
from distfree.counts.trials import BinomialResult, binomial_test
from distfree.errors import UndefinedError
from distfree.explaining.faults import is_reported
from distfree.explaining.likelihood import observed_chance, sum_up_to
from distfree.laws.distributions import Normal
from distfree.laws.inference import chi_square_approximation, symmetric_pvalue
from distfree.laws.two_way import TwoWay
from distfree.location.median_test import MedianResult, median_test
from distfree.numbers.counting import read_count_table
from distfree.numbers.precision import square_root
from distfree.results import TestResult

_RELATIVE_TOLERANCE = Fraction(1, 10**7)  # R's, and that of SciPy's binomtest
_ABSOLUTE_TOLERANCES = [Fraction(1, 10**places) for places in (10, 7, 8, 9, *range(11, 17))]
_BY_PROBABILITY = (fisher_test, binomial_test, median_test)


def _two_by_two(call: Call) -> TwoWay:
    result = call.result_as(TestResult)
    if result.details["df"] != 1:
        raise UndefinedError("the table is not 2 x 2")
    if isinstance(result, MedianResult):
        return TwoWay([(above, size - above) for above, size in zip(result.above, result.sizes)])
    return TwoWay(read_count_table(call.option("table"))).occupied()


def _is_two_sided_limit(call: Call) -> bool:
    is_two_sided = call.option("alternative") in (None, "two-sided")
    return is_two_sided and call.result_as(TestResult).method == "asymptotic"


def _overshot(deviation: Fraction, variance: Fraction) -> Fields:
    """(|deviation| - 1/2)^2 / variance, where the half is more than the deviation."""
    if abs(deviation) >= Fraction(1, 2):
        return {}
    statistic = (abs(deviation) - Fraction(1, 2)) ** 2 / variance
    pvalue = chi_square_approximation(statistic, 1)["pvalue"]
    return {"corrected_statistic": statistic, "pvalue": pvalue}


def _yates_past_zero(call: Call) -> Fields:
    if not (_is_two_sided_limit(call) and call.option("continuity")):
        return {}
    if isinstance(result := call.result, BinomialResult):
        deviation, variance = result.n * (result.estimate - result.p), result.null_variance
        return _overshot(deviation, variance) if variance else {}
    table = _two_by_two(call)
    return _overshot(table.corner_excess, table.corner_variance)


def _edwards_past_zero(call: Call) -> Fields:
    b, c = call.result_as(McNemarResult).discordant
    if not _is_two_sided_limit(call) or not call.option("continuity"):
        return {}
    if b + c == 0:
        return {"corrected_statistic": math.inf, "pvalue": Fraction(0)}
    return _overshot(Fraction(b - c, 2), Fraction(b + c, 4))


def _if_by_probability(fields: Callable[[Call, TestResult], Fields]) -> Callable[[Call], Fields]:
    def checked(call: Call) -> Fields:
        result = call.result_as(TestResult)
        is_so = result.method == "exact" and result.two_sided == "probability"
        return fields(call, result) if is_so else {}

    return checked


def _relative_tolerance(call: Call, result: TestResult) -> Fields:
    return {"pvalue": sum_up_to(result, observed_chance(result) * (1 + _RELATIVE_TOLERANCE))}


def _absolute_tolerance(call: Call, result: TestResult) -> Fields:
    """The tolerance is whichever power of ten gives the library's p-value, or else the first."""
    chance = observed_chance(result)
    found = []
    for tolerance in _ABSOLUTE_TOLERANCES:
        found.append(sum_up_to(result, chance + tolerance))
        if is_reported(call, "pvalue", found[-1]):
            return {"pvalue": found[-1]}
        if "pvalue" not in call.reported:
            break
    return {"pvalue": found[0]}


def _equals_left_out(call: Call, result: TestResult) -> Fields:
    """Round-off decides where it happens, so it is predicted only where it is seen.

    Each outcome that is lost takes the observed one's probability from p.
    """
    reported, chance = call.reported.get("pvalue"), observed_chance(result)
    if not isinstance(reported, float) or not 0 < float(chance) / 2 < reported < result.pvalue:
        return {}
    lost = round((float(result.pvalue) - reported) / float(chance))
    if result.details.get("df", 1) == 1:  # only one other count can be as likely
        less_likely = sum_up_to(result, chance * (1 - Fraction(1, 10**20)))
        lost = min(lost, round(float((result.pvalue - less_likely) / chance)) - 1)
    without = result.pvalue - lost * chance
    return {"pvalue": without} if lost and is_reported(call, "pvalue", without) else {}


def _odds_ratio(call: Call) -> Fields:
    ratio = call.result_as(FisherResult).odds_ratio
    return {} if ratio is None else {"statistic": ratio}


def _corrected_statistic(call: Call) -> Fields:
    result = call.result_as(TestResult)
    if isinstance(result, MedianResult) and result.continuity:
        return {"statistic": _two_by_two(call).yates_chi_square}
    corrected = result.details.get("corrected_statistic")
    return {} if corrected is None else {"statistic": corrected}


def _n_minus_one(call: Call) -> Fields:
    """Given the margins, each count's variance is N/(N - 1) times that which X^2 allows for."""
    result = call.result_as(MedianResult)
    if result.method != "asymptotic" or (result.df == 1 and result.continuity):
        return {}
    assert isinstance(result.statistic, Fraction)
    statistic = result.statistic * Fraction(result.n - 1, result.n)
    if result.df > 1:
        pvalue = chi_square_approximation(statistic, result.df)["pvalue"]
    else:
        z = square_root(statistic) * (1 if _two_by_two(call).corner_excess > 0 else -1)
        pvalue = symmetric_pvalue(Normal(), z, result.alternative)
    is_scaled = is_reported(call, "statistic", statistic)
    return {"pvalue": pvalue, "statistic": statistic if is_scaled else result.statistic}


N_MINUS_ONE = Convention(
    name="n-minus-one",
    meaning="X^2 is multiplied by (N - 1)/N, as in a linear rank test on scores of 0 and 1",
    source="Pearson 1947, Biometrika 34, 139-167",
    only=(median_test,),
    fields=_n_minus_one,
)
YATES_PAST_ZERO = Convention(
    name="yates-past-zero",
    meaning="the continuity correction goes past 0, and is then squared",
    is_fault=True,
    only=(independence_test, *_BY_PROBABILITY),
    fields=_yates_past_zero,
)
EDWARDS_PAST_ZERO = Convention(
    name="edwards-past-zero",
    meaning="X^2 is (|b - c| - 1)^2 / (b + c) even if b = c, and so is infinite if both are 0",
    is_fault=True,
    only=(mcnemar_test,),
    fields=_edwards_past_zero,
)
RELATIVE_TOLERANCE = Convention(
    name="relative-tolerance",
    meaning="an outcome that is likelier by under 1 part in 10^7 counts as no likelier",
    only=_BY_PROBABILITY,
    fields=_if_by_probability(_relative_tolerance),
)
ABSOLUTE_TOLERANCE = Convention(
    name="absolute-tolerance",
    meaning="probabilities are compared to an absolute tolerance, which swamps a small p",
    is_fault=True,
    only=_BY_PROBABILITY,
    fields=_if_by_probability(_absolute_tolerance),
)
declare(
    N_MINUS_ONE,
    YATES_PAST_ZERO,
    EDWARDS_PAST_ZERO,
    RELATIVE_TOLERANCE,
    ABSOLUTE_TOLERANCE,
    Convention(
        name="odds-ratio",
        meaning="the statistic is the sample's odds ratio",
        only=(fisher_test,),
        fields=_odds_ratio,
    ),
    Convention(
        name="share-of-successes",
        meaning="the statistic is k/n",
        only=(binomial_test,),
        fields=lambda call: {"statistic": call.result_as(BinomialResult).estimate},
    ),
    Convention(
        name="equals-left-out",
        meaning="on some data round-off leaves out an outcome that is exactly as likely",
        is_fault=True,
        only=_BY_PROBABILITY,
        fields=_if_by_probability(_equals_left_out),
    ),
    Convention(
        name="corrected-statistic",
        meaning="the statistic is X^2 with its continuity correction",
        only=(independence_test, mcnemar_test, median_test),
        fields=_corrected_statistic,
    ),
)
