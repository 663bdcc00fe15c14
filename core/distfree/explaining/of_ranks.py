"""What other programs do with blocks, trends and tests of scale: habits, and faults."""

import math
from fractions import Fraction

from distfree.blocks.friedman import FriedmanResult, friedman_test
from distfree.blocks.page import PageResult, page_test
from distfree.catalog.conventions import Call, Convention, Fields, declare
from distfree.comparisons.family import Comparisons
from distfree.comparisons.pairwise import pairwise_tests
from distfree.errors import UndefinedError
from distfree.explaining.faults import normal_pvalue
from distfree.laws.distributions import Normal
from distfree.laws.formulas import FORMULA_DIGITS, formula_value
from distfree.laws.inference import z_score
from distfree.location.brunner_munzel import BrunnerMunzelResult, brunner_munzel_test
from distfree.location.linear_rank import LinearRankResult, linear_rank_test
from distfree.numbers.approx import Number
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import precise, square_root, to_real
from distfree.numbers.sample import Sample
from distfree.results import TestResult
from distfree.scale.ansari_bradley import ansari_bradley_test
from distfree.scale.mood import mood_test
from distfree.trend.jonckheere import JonckheereResult, jonckheere_test
from distfree.trend.mann_kendall import MannKendallResult, mann_kendall_test
from distfree.trend.theil_sen import TheilSenInterval, theil_sen_interval

_MOST_HAZARDS = 3000  # values, for their exact sums to be quick
_MOST_DEGREES = 2000  # of freedom, for the series of the law of F to be quick


def iman_davenport_f(result: FriedmanResult) -> Fraction | float:
    """(n - 1) W / (1 - W), which is the F of the analysis of variance of the ranks."""
    w = result.kendall_w
    return math.inf if w == 1 else (result.n - 1) * w / (1 - w)


def _iman_davenport(call: Call) -> Fields:
    """The tail of F on k - 1 and (k - 1)(n - 1) is that of W under a beta law."""
    result = call.result_as(FriedmanResult)
    within = result.df * (result.n - 1)
    if result.method != "asymptotic" or not 0 < within <= _MOST_DEGREES:
        return {}
    with precise(FORMULA_DIGITS) as mp:
        shapes = mp.mpf(within) / 2, mp.mpf(result.df) / 2
        tail = mp.betainc(*shapes, 0, to_real(mp, 1 - result.kendall_w), regularized=True)
        return {"pvalue": formula_value(mp, tail)}


def _untied_page_law(call: Call) -> Fields:
    result = call.result_as(PageResult)
    if result.method != "exact" or not result.is_tied:
        return {}
    untied = [[place] * result.n for place in range(len(result.rank_sums))]
    law = page_test(*untied, alternative="greater", method="exact").null_law
    assert law is not None and isinstance(result.statistic, Fraction)
    # A fall is tested as a rise in the reverse order, whose L is a whole number less this one.
    rounded = math.ceil if result.alternative == "less" else math.floor
    return {"pvalue": law.pvalue(rounded(result.statistic), alternative=result.alternative)}


def _tied_limit(call: Call) -> TestResult:
    result = call.result_as(TestResult)
    if result.method != "asymptotic" or not result.is_tied:
        raise UndefinedError("this changes only the normal form for tied data")
    return result


def _normal_form(result: TestResult, deviation: Number, variance: Fraction) -> Fields:
    if variance <= 0:
        return {"z": math.nan, "pvalue": math.nan}
    z = deviation / square_root(variance)
    return {"z": z, "pvalue": normal_pvalue(result, z)}


def _tie_term_added(call: Call) -> Fields:
    result = _tied_limit(call)
    assert isinstance(result, MannKendallResult) and isinstance(result.statistic, Fraction)
    untied = Fraction(result.n * (result.n - 1) * (2 * result.n + 5), 18)
    variance = 2 * untied - result.null_variance
    z = z_score(result.statistic, variance, result.alternative, Fraction(result.continuity))
    assert z is not None
    return {"null_variance": variance, "z": z, "pvalue": normal_pvalue(result, z)}


def _untied_mean_score(call: Call) -> Fields:
    """The scores of midranks have another mean if a tie group lies across the centre."""
    result = _tied_limit(call)
    assert isinstance(result, LinearRankResult)
    (m, n), total = result.sizes, result.n
    usual = Fraction((total + 1) ** 2 // 4, total)
    mean, variance = result.null_mean, result.null_variance
    if mean == m * usual:
        return {}
    assert isinstance(mean, Fraction) and isinstance(variance, Fraction)
    variance += Fraction(m * n, total - 1) * ((mean / m) ** 2 - usual**2)
    return _normal_form(result, result.score_sums[0] - m * usual, variance)


def _tie_sizes(*samples: Sample) -> list[int]:
    return [size for size in rank(comparable(*samples)).ties.tolist() if size > 1]


def _mood_tie_term(call: Call) -> Fields:
    """Mielke's (1967) term has N less the counts below and through a tie group, not N - t."""
    result = _tied_limit(call.under({"tie_scores": "average"}))
    assert isinstance(result, LinearRankResult) and result.null_mean is not None
    (m, n), total = result.sizes, result.n
    term = sum(
        t * (t**2 - 1) * (t**2 - 4 + 15 * (total - t) ** 2) for t in _tie_sizes(*call.present())
    )
    variance = Fraction(m * n, 180) * (
        (total + 1) * (total**2 - 4) - Fraction(term, total * (total - 1))
    )
    return _normal_form(result, result.score_sums[0] - result.null_mean, variance)


def _variance_less_both_ties(call: Call) -> Fraction:
    """That of Kendall's S, with a term for each variable's ties but none for their product."""
    result = call.result_as(TheilSenInterval)
    if (result.method, result.alternative) != ("asymptotic", "two-sided") or result.rule == "k":
        raise UndefinedError("this changes only the two-sided normal form")
    x, y = call.present()
    whole, *tied = (t * (t - 1) * (2 * t + 5) for t in (len(x), *_tie_sizes(x), *_tie_sizes(y)))
    return Fraction(whole - sum(tied), 18)


def _negative_variance(call: Call) -> Fields:
    return {"low": math.nan, "high": math.nan} if _variance_less_both_ties(call) < 0 else {}


def _log_rank_scores(call: Call) -> Fields:
    """A tie group of t, with r values in or above it, adds t/r to the cumulative hazard."""
    result = call.result_as(LinearRankResult)
    if call.option("scores") != "savage" or not result.is_tied or result.n > _MOST_HAZARDS:
        return {}
    scores, below, hazard = {}, 0, Fraction(0)
    for size in rank(comparable(*call.present())).ties.tolist():
        hazard += Fraction(size, result.n - below)
        scores[below + Fraction(size + 1, 2)] = hazard - 1
        below += size
    changes = {"scores": lambda midrank, total: scores[midrank], "tie_scores": "midrank"}
    return call.under(changes).fields()


def _sens_ranks(call: Call) -> Fields:
    """Of M slopes, the ends are those at (M - z sd)/2, rounded, from the bottom and the top."""
    if (variance := _variance_less_both_ties(call)) < 0:
        return {}
    result = call.result_as(TheilSenInterval)
    z = float(Normal().quantile((1 + result.level) / 2))
    place = round((result.ordered_values - z * math.sqrt(variance)) / 2)
    found = call.under({"k": max(place - 1, 0), "rule": "conservative"}).result_as(TheilSenInterval)
    return {"low": found.low, "high": found.high}


def _intercept_of_medians(call: Call) -> Fields:
    slope = call.result_as(TheilSenInterval).estimate
    x, y = (sorted(sample.fractions()) for sample in call.present())
    half = len(x) // 2
    return {"intercept": (y[half] + y[~half] - slope * (x[half] + x[~half])) / 2}


def _opposite_sign(call: Call) -> Fields:
    if not isinstance(family := call.result, Comparisons):
        return {"statistic": -call.result_as(BrunnerMunzelResult).statistic}
    return {"statistics": [-z for z in family.statistics]} if family.test == "dunn" else {}


def _falling_pairs(call: Call) -> Fields:
    result = call.result_as(JonckheereResult)
    return {"statistic": 2 * result.null_mean - result.statistic}


IMAN_DAVENPORT = Convention(
    name="iman-davenport",
    meaning="Q is turned into Iman and Davenport's F",
    only=(friedman_test,),
    fields=_iman_davenport,
)
UNTIED_PAGE_LAW = Convention(
    name="untied-page-law",
    meaning="L of the order tested is rounded down and referred to the law for untied blocks",
    only=(page_test,),
    fields=_untied_page_law,
)
TIE_TERM_ADDED = Convention(
    name="tie-term-added",
    meaning="the tie term is added to the variance of S, not taken from it",
    is_fault=True,
    only=(mann_kendall_test,),
    fields=_tie_term_added,
)
UNTIED_MEAN_SCORE = Convention(
    name="untied-mean-score",
    meaning="the scores of midranks are centred on the mean of untied scores",
    is_fault=True,
    only=(ansari_bradley_test,),
    fields=_untied_mean_score,
)
MOOD_TIE_TERM = Convention(
    name="mood-tie-term",
    meaning="the variance treats each tie group as if it lay at an end of the ranks",
    is_fault=True,
    only=(mood_test,),
    fields=_mood_tie_term,
)
LOG_RANK_SCORES = Convention(
    name="log-rank-scores",
    meaning="tied values get the log-rank test's score, not the mean of Savage's",
    only=(linear_rank_test,),
    fields=_log_rank_scores,
)
declare(
    LOG_RANK_SCORES,
    IMAN_DAVENPORT,
    UNTIED_PAGE_LAW,
    TIE_TERM_ADDED,
    UNTIED_MEAN_SCORE,
    MOOD_TIE_TERM,
    Convention(
        name="sens-ranks",
        meaning="the ends are at Sen's rounded ranks, whose variance allows for ties in y too",
        only=(theil_sen_interval,),
        fields=_sens_ranks,
    ),
    Convention(
        name="negative-variance",
        meaning="the ties of both x and y are taken from the variance, which is then negative",
        is_fault=True,
        only=(theil_sen_interval,),
        fields=_negative_variance,
    ),
    Convention(
        name="intercept-of-medians",
        meaning="the intercept is median(y) - slope * median(x)",
        only=(theil_sen_interval,),
        fields=_intercept_of_medians,
    ),
    Convention(
        name="falling-pairs",
        meaning="the statistic counts the pairs that fall",
        only=(jonckheere_test,),
        fields=_falling_pairs,
    ),
    Convention(
        name="opposite-sign",
        meaning="the statistic is positive if y is larger",
        only=(brunner_munzel_test, pairwise_tests),
        fields=_opposite_sign,
    ),
)
