"""What R and SciPy compute by default, as options of the reference."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from distfree.association.correlation import pearson_test, spearman_test
from distfree.association.kendall import KendallResult, kendall_test
from distfree.blocks.cochran import cochran_test
from distfree.blocks.friedman import friedman_test
from distfree.blocks.page import page_test
from distfree.catalog.conventions import Changes, Convention
from distfree.comparisons.pairwise import pairwise_tests
from distfree.counts.contingency import independence_test
from distfree.counts.fisher import fisher_test
from distfree.counts.mcnemar import mcnemar_test
from distfree.counts.trials import binomial_test
from distfree.explaining.of_families import EXACT_IF_UNTIED
from distfree.explaining.of_ranks import (
    LOG_RANK_SCORES,
    MOOD_TIE_TERM,
    UNTIED_MEAN_SCORE,
    UNTIED_PAGE_LAW,
)
from distfree.explaining.of_tables import N_MINUS_ONE, RELATIVE_TOLERANCE
from distfree.fit.chi_square import chi_square_test
from distfree.fit.cramer_von_mises import cramer_von_mises_test, cramer_von_mises_two_sample_test
from distfree.fit.kolmogorov_smirnov import ks_test, ks_two_sample_test
from distfree.fit.shapiro_wilk import shapiro_wilk_test
from distfree.location.brunner_munzel import brunner_munzel_test
from distfree.location.k_samples import kruskal_wallis_test, van_der_waerden_test
from distfree.location.linear_rank import linear_rank_test
from distfree.location.median_test import median_test
from distfree.location.rank_sum import rank_sum_test
from distfree.location.sign import sign_test
from distfree.location.signed_rank import signed_rank_test
from distfree.location.student import t_test, two_sample_t_test
from distfree.results import Result, TestResult
from distfree.scale.ansari_bradley import ansari_bradley_test
from distfree.scale.mood import mood_test
from distfree.trend.jonckheere import jonckheere_test
from distfree.trend.mann_kendall import MannKendallResult, mann_kendall_test


class ByFormula(NamedTuple):
    """Options, and a named convention besides."""

    changes: Changes
    formula: Convention


# For each test, the options that give a program's p-value; None where that is not known.
Defaults: TypeAlias = dict[Callable[..., Result], Changes | ByFormula | None]


@dataclass(frozen=True, kw_only=True)
class Facts:
    """What a program looks at to choose its method. `sizes` count zeros, but not missing values."""

    sizes: tuple[int, ...]
    is_tied: bool
    zeros: int
    result: TestResult
    is_two_sided: bool
    is_greater: bool = False
    is_paired: bool = False
    df: object = None

    @property
    def nonzero(self) -> int:
        """The number of differences that are not zero."""
        return max(self.sizes) - self.zeros

    @property
    def is_plain(self) -> bool:
        """Whether there are no ties and no zeros."""
        return not self.is_tied and not self.zeros


@dataclass(frozen=True, kw_only=True)
class Preset:
    """A program's defaults, and how they are known."""

    name: str
    basis: str
    defaults: Callable[[Facts], Defaults]


def _exact_if(condition: bool, **options: object) -> Changes:
    return {"method": "exact" if condition else "asymptotic", **options}


_ASYMPTOTIC = _exact_if(False)
_DOUBLES = {"differences": "float64"}


_AVERAGED = _exact_if(False, tie_scores="average")
_BY_PROBABILITY = ByFormula(_exact_if(True), RELATIVE_TOLERANCE)
_HOLM_ON_RANK_SUMS = {"test": "rank-sum", "adjust": "holm"}


def _ansari_bradley(is_exact: bool) -> ByFormula:
    return ByFormula(_exact_if(is_exact), UNTIED_MEAN_SCORE)


def _older_r(facts: Facts) -> Defaults:
    n, is_plain = max(facts.sizes), facts.is_plain
    series = "edgeworth" if is_plain and n <= 1290 else "t"
    return {
        sign_test: _exact_if(True, **_DOUBLES),  # through binom.test
        signed_rank_test: _exact_if(is_plain and n < 50, **_DOUBLES),
        rank_sum_test: _exact_if(is_plain and n < 50, **_DOUBLES),
        t_test: {},
        two_sample_t_test: {"pooled": False},
        kruskal_wallis_test: _ASYMPTOTIC,
        pearson_test: _ASYMPTOTIC,
        spearman_test: _exact_if(is_plain and n < 10, approximation=series),
        kendall_test: _exact_if(is_plain and n < 50, continuity=False),
        ks_test: _exact_if(is_plain and n < 100),
        ks_two_sample_test: _exact_if(facts.sizes[0] * facts.sizes[-1] < 10_000),
        shapiro_wilk_test: _ASYMPTOTIC,
        chi_square_test: _ASYMPTOTIC,
        friedman_test: _ASYMPTOTIC,
        cochran_test: _ASYMPTOTIC,  # through friedman.test
        # through cor.test
        mann_kendall_test: _exact_if(is_plain and n < 50, continuity=False),
        ansari_bradley_test: _ansari_bradley(is_plain and n < 50),
        mood_test: ByFormula(_AVERAGED, MOOD_TIE_TERM),
        fisher_test: _BY_PROBABILITY,
        independence_test: _ASYMPTOTIC,
        mcnemar_test: _ASYMPTOTIC if facts.is_two_sided else None,
        binomial_test: _BY_PROBABILITY,
        pairwise_tests: None
        if facts.is_paired
        else ByFormula(_exact_if(is_plain and n < 50, **_HOLM_ON_RANK_SUMS), EXACT_IF_UNTIED),
    }


def _newer_r(facts: Facts) -> Defaults:
    is_small = max(facts.sizes) < 50
    zeros = "pratt" if is_small else "drop"
    return _older_r(facts) | {
        signed_rank_test: _exact_if(is_small, zeros=zeros, **_DOUBLES),
        rank_sum_test: _exact_if(is_small, **_DOUBLES),
        ansari_bradley_test: _exact_if(is_small and facts.is_plain),
        mood_test: _AVERAGED,
        pairwise_tests: _exact_if(is_small, **_HOLM_ON_RANK_SUMS)
        if not facts.is_paired and (is_small or min(facts.sizes) >= 50)
        else None,
    }


def _coin(facts: Facts) -> Defaults:
    plain = _exact_if(False, continuity=False)
    return {
        sign_test: {**plain, **_DOUBLES},
        signed_rank_test: {**plain, "zeros": "pratt", **_DOUBLES},
        rank_sum_test: plain,
        kruskal_wallis_test: _ASYMPTOTIC,
        van_der_waerden_test: _ASYMPTOTIC,
        spearman_test: _ASYMPTOTIC,
        friedman_test: _ASYMPTOTIC,
        page_test: plain,  # through friedman_test, with ordered treatments
        linear_rank_test: None
        if facts.result.conventions.get("scores") == "siegel-tukey"
        else ByFormula(_ASYMPTOTIC, LOG_RANK_SCORES),
        ansari_bradley_test: _ASYMPTOTIC,
        mood_test: _ASYMPTOTIC,
        cochran_test: _ASYMPTOTIC,  # through mh_test, as is the next
        mcnemar_test: plain if facts.is_two_sided else None,
        median_test: ByFormula(plain, N_MINUS_ONE),
        independence_test: plain,
    }


def _scipys_page(facts: Facts) -> ByFormula | None:
    """It tests only for a rise, across three treatments or more."""
    k, n = len(facts.sizes), facts.sizes[0]
    if k < 3 or not facts.is_greater:
        return None
    is_small = k <= 8 and n <= (20 if k == 3 else 12)
    limit = _exact_if(False, continuity=False, tie_correction=False)
    return ByFormula(_exact_if(True) if is_small else limit, UNTIED_PAGE_LAW)


def _statsmodels(facts: Facts) -> Defaults:
    return {
        cochran_test: _ASYMPTOTIC,
        jonckheere_test: _exact_if(False, continuity=False),
        brunner_munzel_test: _ASYMPTOTIC,
        mcnemar_test: _exact_if(True) if facts.is_two_sided else None,
        binomial_test: _BY_PROBABILITY,
    }


def _scipy(facts: Facts) -> Defaults:
    n, is_plain = max(facts.sizes), facts.is_plain
    result = facts.result
    is_monotone = (
        isinstance(result, KendallResult) and min(result.concordant, result.discordant) <= 1
    )
    if isinstance(result, MannKendallResult):
        is_monotone = math.comb(n, 2) * (1 - abs(result.tau_a)) <= 2
    is_short = n <= 33 or is_monotone  # or within one pair of it
    return {
        sign_test: _exact_if(True, **_DOUBLES),  # through binomtest
        signed_rank_test: _exact_if(n <= (50 if is_plain else 13), continuity=False, **_DOUBLES),
        rank_sum_test: _exact_if(is_plain and min(facts.sizes) <= 8, **_DOUBLES),
        t_test: {},
        two_sample_t_test: {"pooled": True},
        kruskal_wallis_test: _ASYMPTOTIC,
        pearson_test: _ASYMPTOTIC,
        spearman_test: _exact_if(False, approximation="t"),
        kendall_test: _exact_if(is_plain and is_short, continuity=False),
        ks_test: _exact_if(True),
        ks_two_sample_test: _exact_if(True, law="untied") if n <= 10_000 else None,
        cramer_von_mises_test: _ASYMPTOTIC,
        cramer_von_mises_two_sample_test: _exact_if(n <= 20) if is_plain else None,
        shapiro_wilk_test: _ASYMPTOTIC,
        chi_square_test: _ASYMPTOTIC,
        friedman_test: _ASYMPTOTIC if len(facts.sizes) > 2 else None,
        page_test: _scipys_page(facts),
        # through kendalltau
        mann_kendall_test: _exact_if(is_plain and is_short, continuity=False),
        ansari_bradley_test: _ansari_bradley(is_plain and n < 55),
        mood_test: _AVERAGED,
        median_test: _ASYMPTOTIC if facts.is_two_sided else None,
        brunner_munzel_test: _ASYMPTOTIC,
        fisher_test: _exact_if(True) if facts.df == 1 else None,  # else simulated
        independence_test: _ASYMPTOTIC,
        binomial_test: _BY_PROBABILITY,
    }


PRESETS = (
    Preset(name="R up to 4.5", basis="run with R 4.2", defaults=_older_r),
    Preset(name="R 4.6", basis="run with R 4.6.0", defaults=_newer_r),
    Preset(name="coin", basis="run with coin 1.4", defaults=_coin),
    Preset(name="SciPy", basis="run with SciPy 1.17", defaults=_scipy),
    Preset(name="statsmodels", basis="run with statsmodels 0.15", defaults=_statsmodels),
)
