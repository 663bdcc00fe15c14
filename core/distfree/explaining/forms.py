"""The figures that programs print as a test's statistic."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import TypeAlias

from distfree.association.correlation import CorrelationResult, SpearmanResult
from distfree.association.kendall import KendallResult
from distfree.blocks.friedman import FriedmanResult
from distfree.comparisons.family import Comparison
from distfree.counts.contingency import IndependenceResult
from distfree.counts.fisher import FisherResult
from distfree.counts.mcnemar import McNemarResult
from distfree.counts.trials import BinomialResult
from distfree.explaining.of_ranks import iman_davenport_f
from distfree.fit.kolmogorov_smirnov import KolmogorovSmirnovResult
from distfree.fit.lilliefors import LillieforsResult
from distfree.laws.two_way import TwoWay
from distfree.location.brunner_munzel import BrunnerMunzelResult
from distfree.location.linear_rank import LinearRankResult
from distfree.location.median_test import MedianResult
from distfree.location.rank_sum import RankSumResult
from distfree.location.sign import SignResult
from distfree.location.signed_rank import SignedRankResult
from distfree.numbers.approx import Number
from distfree.numbers.precision import square_root
from distfree.results import TestResult
from distfree.trend.jonckheere import JonckheereResult
from distfree.trend.mann_kendall import MannKendallResult

Forms: TypeAlias = dict[str, Number | float]
_YATES = "X^2 with Yates' correction, as R and SciPy print it"
_SCALED_D = "D times the root of n, or of mn/(m + n), called the Kolmogorov-Smirnov Z"


def _of_signs(result: SignResult) -> Forms:
    return {
        "the number of positive differences": result.statistic,
        "the number of negative differences": Fraction(result.n_negative),
        "the positive less the negative count": Fraction(result.signed_sum),
        "half of the positive less the negative count, SAS's M": Fraction(result.signed_sum, 2),
    }


def _of_signed_ranks(result: SignedRankResult) -> Forms:
    return {
        "T+, the sum of the positive ranks, as R (V) and MATLAB print it": result.t_plus,
        "T-, the sum of the negative ranks": result.t_minus,
        "T+ less T-, as Prism prints it": result.signed_sum,
        "half of T+ less T-, SAS's S": result.signed_sum / 2,
    }


def _of_rank_sums(result: RankSumResult) -> Forms:
    u_x, u_y = 2 * result.null_mean - result.u_y, result.u_y
    rank_sum_y = result.n * (result.n + 1) // 2 - result.rank_sum
    m, n = result.sizes

    def printed_by(**programs: bool) -> str:
        names = [name for name, prints_it in programs.items() if prints_it]
        return f", as printed by {', '.join(names)}" if names else ""

    # SPSS takes the sample with the smaller U, and SAS the one with fewer values.
    of_x = printed_by(MATLAB=True, Minitab=True, SPSS=u_x < u_y, SAS=m <= n)
    return {
        "U of x" + printed_by(R=True, SciPy=True, SPSS=u_x <= u_y): u_x,
        "U of y" + printed_by(SPSS=u_y < u_x) + "; R's W, if it takes y's group first": u_y,
        "the rank sum of x" + of_x: result.rank_sum,
        "the rank sum of y" + printed_by(SPSS=u_y < u_x, SAS=n < m): rank_sum_y,
    }


def _of_correlation(result: CorrelationResult) -> Forms:
    forms: Forms = {result.symbol: result.statistic}
    if result.t is not None:
        forms["t"] = result.t
    if isinstance(result, SpearmanResult):
        forms["the sum of the squared rank differences"] = result.squared_rank_differences
        forms["(n^3 - n)(1 - rho)/6, R's S"] = (result.n**3 - result.n) * (1 - result.statistic) / 6
    return forms


def _of_concordance(result: KendallResult) -> Forms:
    return {
        "tau-b": result.statistic,
        "tau-a": result.tau_a,
        "S, the concordant less the discordant pairs": Fraction(result.score),
        "the number of concordant pairs, R's T": Fraction(result.concordant),
    }


def _of_distances(result: KolmogorovSmirnovResult) -> Forms:
    size = Fraction(math.prod(result.sizes), result.n) if result.sizes else result.n
    return {
        "D": result.statistic,
        "D+, by which the cdf of x lies above": result.d_plus,
        "D-, by which the cdf of x lies below": result.d_minus,
        _SCALED_D: square_root(size) * result.statistic,
    }


def _of_ranked_layouts(result: TestResult) -> Mapping[str, Number | float | None]:
    forms = {result.symbol: result.statistic, "z": result.details.get("z")}
    match result:
        case FriedmanResult():
            forms["Kendall's W"] = result.kendall_w
            forms["Iman and Davenport's F"] = iman_davenport_f(result)
        case JonckheereResult():
            forms["J of the other direction"] = 2 * result.null_mean - result.statistic
            forms["S, the rising less the falling pairs"] = 2 * (
                result.statistic - result.null_mean
            )
        case MannKendallResult():
            forms |= {"tau-a": result.tau_a, "tau-b": result.tau_b}
        case LinearRankResult(z=z) if z is not None:
            forms["the sum of y's scores"] = result.score_sums[1]
            forms["z^2, the chi-square form"] = z * z
        case BrunnerMunzelResult():
            forms["-W, as SciPy prints it"] = -result.statistic
            forms["the share of pairs with x above y"] = result.effect_size
            forms["the share of pairs with y above x"] = 1 - result.effect_size
    return forms


def _of_counts(result: TestResult) -> Mapping[str, Number | float | None]:
    forms: dict[str, Number | float | None] = {}
    match result:
        case FisherResult():
            forms["the table's probability"] = result.statistic
            forms["the sample odds ratio ad/bc, as SciPy prints it"] = result.odds_ratio
            forms["the odds ratio of the other direction"] = (
                1 / result.odds_ratio if result.odds_ratio else None
            )
            forms["Pearson's X^2"] = result.chi_square
        case IndependenceResult():
            forms["Pearson's X^2"] = result.statistic
            forms[_YATES] = result.corrected_statistic
            forms["Cramér's V"] = result.effect_size
        case MedianResult():
            forms["Pearson's X^2"] = result.statistic
            table = TwoWay([(above, n - above) for above, n in zip(result.above, result.sizes)])
            forms[_YATES] = table.yates_chi_square if table.df == 1 else None
        case McNemarResult():
            forms["X^2"] = result.statistic
            forms["X^2 with Edwards' correction, as R prints it"] = result.corrected_statistic
            forms["the smaller discordant count"] = Fraction(min(result.discordant))
        case BinomialResult():
            forms["the number of successes"] = result.statistic
            forms["their share, as SciPy prints it"] = result.estimate
    return forms


def _defined(forms: Mapping[str, Number | float | None]) -> Forms:
    return {name: value for name, value in forms.items() if value is not None}


def statistic_forms(result: TestResult) -> Forms:
    """Each figure, under words that say what it is."""
    match result:
        case SignResult():
            return _of_signs(result)
        case SignedRankResult():
            return _of_signed_ranks(result)
        case RankSumResult():
            return _of_rank_sums(result)
        case CorrelationResult():
            return _of_correlation(result)
        case KendallResult():
            return _of_concordance(result)
        case KolmogorovSmirnovResult():
            return _of_distances(result)
        case LillieforsResult():
            return {"D": result.statistic, _SCALED_D: square_root(result.n) * result.statistic}
        case Comparison():
            return statistic_forms(result._test)
    return _defined(_of_counts(result) or _of_ranked_layouts(result))
