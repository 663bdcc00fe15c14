"""Conventions that are no option of the core. An adapter can declare each by its name.

Each takes a trial and the options in force, and returns the fields that it changes: nothing if
it does not apply. One that asks the trial for a result that does not exist does not apply either.
"""

import functools
import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import numpy as np

import distfree
from distfree import TestResult
from distfree.fit.cramer_von_mises import two_sample_limit
from distfree.laws.inference import symmetric_pvalue
from distfree.laws.paths import SquaredGapLaw
from distfree.resampling.arrangements import Arrangements
from distfree_tools.suite.golden.model import Changes
from distfree_tools.suite.judge.digits import Within
from distfree_tools.suite.judge.trial import Trial

ChangedFields: TypeAlias = Mapping[str, object]
Way: TypeAlias = Callable[[Trial, Changes], ChangedFields]
_ROOT_TOLERANCE = Fraction(2, 10**4)
_MOST_FOR_A_ROOT = 2000  # values in a case
_MOST_FOR_THE_UNTIED_LAW = 500  # m times n


class Convention(NamedTuple):
    """A way for a library to part from the reference, and how a report words that."""

    description: str
    fields: Way


def _statistic(procedures: str, form: Callable[[TestResult], object]) -> Way:
    def way(trial: Trial, options: Changes) -> ChangedFields:
        applies = trial.case.procedure.name.removesuffix("_test") in procedures.split()
        return {"statistic": form(trial.test(options))} if applies else {}

    return way


def _smaller_if_two_sided(result: TestResult) -> object:
    is_two_sided = result.alternative == "two-sided"
    return min(result.statistic, result.t_minus) if is_two_sided else result.statistic


def _one_sided_d(result: TestResult) -> object:
    return {"greater": result.d_plus, "less": result.d_minus}.get(
        result.alternative, result.statistic
    )


def _finite_only(trial: Trial, options: Changes) -> ChangedFields:
    if all(map(math.isfinite, trial.values)) or "nan_policy" not in trial.case.procedure.options:
        return {}
    samples = {name: trial.sample(name) for name in ("x", "y") if trial.sent.get(name)}
    marked = {
        name: [v if math.isfinite(v) else None for v in each] for name, each in samples.items()
    }
    return trial.case.fields(trial.result({**options, **marked, "nan_policy": "omit"}))


def _root_finder(trial: Trial, options: Changes) -> ChangedFields:
    """Anywhere between the middle two values, give or take the tolerance; zeros are dropped."""
    if trial.case.procedure.name != "hodges_lehmann" or trial.case.size > _MOST_FOR_A_ROOT:
        return {}
    x, y = trial.sample("x"), trial.sample("y")
    if not y:
        ordered = distfree.walsh_averages([value for value in x if value] or x, nan_policy="omit")
    else:
        ordered = distfree.pairwise_differences(x, y, nan_policy="omit")
    half = len(ordered) // 2
    return {"value": Within(ordered[~half] - _ROOT_TOLERANCE, ordered[half] + _ROOT_TOLERANCE)}


def _widest_finite(trial: Trial, options: Changes) -> ChangedFields:
    if "k" not in trial.case.procedure.options:
        return {}
    result = trial.interval(options)
    if (result.low, result.high) != (-math.inf, math.inf):
        return {}
    widest = trial.interval({**options, "k": 0, "rule": "conservative"})
    true = float(widest.achieved_level)  # which may be given to two digits, but not as the level
    claimed = Within(true - 0.006, min(true + 0.006, float(widest.level) - 1e-9))
    return {"low": widest.low, "high": widest.high, "achieved_level": claimed}


def _toward_the_mean(trial: Trial, options: Changes) -> ChangedFields:
    result = trial.test(options)
    if "continuity" not in trial.case.procedure.options or result.method != "asymptotic":
        return {}
    z = trial.test({**options, "alternative": "two-sided"}).z
    return (
        {} if z is None else {"pvalue": symmetric_pvalue(distfree.Normal(), z, result.alternative)}
    )


def _midrank_formula(trial: Trial, options: Changes) -> ChangedFields:
    """Anderson's (1962) formula in ranks, fed with midranks and referred to the untied law."""
    if trial.case.procedure.name != "cramer_von_mises_two_sample_test" or trial.case.raises:
        return {}
    x, y = trial.sample("x"), trial.sample("y")
    m, n = len(x), len(y)
    ranks = distfree.ranks(sorted(x) + sorted(y))
    u = sum(
        len(part) * (r - i) ** 2 for part in (ranks[:m], ranks[m:]) for i, r in enumerate(part, 1)
    )
    statistic = Fraction(u, m * n * (m + n)) - Fraction(4 * m * n - 1, 6 * (m + n))
    if trial.test(options).method == "asymptotic":
        limit = float(two_sample_limit(statistic, m, n).pvalue)
        return {"statistic": statistic, "pvalue": Within(limit - 1e-7, limit + 1e-7)}
    if m * n > _MOST_FOR_THE_UNTIED_LAW:
        return {"statistic": statistic, "pvalue": Within(0, 1)}
    # A statistic from midranks falls between those of the law, and may be rounded either way.
    law = SquaredGapLaw(m, n, np.ones(m + n, dtype=np.int64))
    step = Fraction(math.gcd(m, n) ** 2, m * n * (m + n) ** 2)
    low, high = (float(law.at_least(statistic + side * step)) for side in (1, -1))
    return {"statistic": statistic, "pvalue": Within(low * (1 - 1e-9), high * (1 + 1e-9))}


def _float64_statistics(trial: Trial, options: Changes) -> ChangedFields:
    """Round-off may leave out any arrangement that ties with the observed one, but that itself."""
    case = trial.case
    if case.procedure.name != "permutation_test" or case.option("two_sided") != "double":
        return {}
    lists = tuple(trial.sample(name) for name in ("x", "y") if trial.sent.get(name))
    least = 1 / Arrangements(trial.test().conventions["design"], lists).count
    less, greater = (
        float(trial.test({**options, "alternative": tail}).pvalue) for tail in ("less", "greater")
    )
    strict = {"less": 1 - greater, "greater": 1 - less}
    low = strict.get(
        str(case.option("alternative")), min(1, 2 * (min(strict.values()) + least)) - least
    )
    return {"pvalue": Within((low + least) * (1 - 1e-9), float(trial.test(options).pvalue))}


def _unadjusted(trial: Trial, options: Changes) -> ChangedFields:
    draws = trial.case.option("resamples")
    if trial.case.option("method") != "monte-carlo" or not isinstance(draws, int):
        return {}
    return {"pvalue": Fraction(round(float(trial.test(options).pvalue) * (draws + 1)) - 1, draws)}


_signed_rank = functools.partial(_statistic, "signed_rank")
_rank_sum = functools.partial(_statistic, "rank_sum")
CONVENTIONS: dict[str, Convention] = {
    "smaller-if-two-sided": Convention(
        "the statistic is min(T+, T-) when two-sided",
        _signed_rank(_smaller_if_two_sided),
    ),
    "smaller-rank-sum": Convention(
        "the statistic is min(T+, T-)",
        _signed_rank(lambda r: min(r.statistic, r.t_minus)),
    ),
    "negative-rank-sum": Convention("the statistic is T-", _signed_rank(lambda r: r.t_minus)),
    "signed-sum": Convention(
        "the statistic is the positive part less the negative",
        _statistic("sign signed_rank", lambda r: r.signed_sum),
    ),
    "centred": Convention(
        "the statistic is measured from its null mean",
        _statistic("sign signed_rank rank_sum", lambda r: r.statistic - r.null_mean),
    ),
    "rank-sum": Convention("the statistic is the rank sum, not U", _rank_sum(lambda r: r.rank_sum)),
    "u-of-y": Convention("the statistic is U of y", _rank_sum(lambda r: r.u_y)),
    "smaller-u": Convention(
        "the statistic is the smaller U", _rank_sum(lambda r: min(r.statistic, r.u_y))
    ),
    "one-sided-d": Convention(
        "the statistic is D+ or D- when one-sided",
        _statistic("ks ks_two_sample", _one_sided_d),
    ),
    "tau-a": Convention("the statistic is tau-a", _statistic("kendall", lambda r: r.tau_a)),
    "continuity-toward-mean": Convention(
        "the continuity correction goes toward the mean in either tail",
        _toward_the_mean,
    ),
    "finite-only": Convention("infinite values are dropped", _finite_only),
    "root-finder": Convention("the estimate comes from a root-finder", _root_finder),
    "widest-finite": Convention(
        "an unattainable level gets the widest finite interval", _widest_finite
    ),
    "midrank-formula": Convention(
        "midranks are put into the formula and law for untied data",
        _midrank_formula,
    ),
    "float64-statistics": Convention(
        "round-off splits equal permutation statistics", _float64_statistics
    ),
    "unadjusted-monte-carlo": Convention(
        "the simulated p is k/B, not (k + 1)/(B + 1)", _unadjusted
    ),
}
