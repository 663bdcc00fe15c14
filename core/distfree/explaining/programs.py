"""What the programs that papers use would print. None of them was run.

Each line says how it is known. A rule that could not be verified is left out.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from distfree.association.correlation import spearman_test
from distfree.association.kendall import kendall_test
from distfree.blocks.cochran import cochran_test
from distfree.blocks.friedman import friedman_test
from distfree.blocks.page import page_test
from distfree.blocks.stratified import stratified_rank_sum_test
from distfree.catalog.conventions import Changes, Convention
from distfree.counts.contingency import independence_test
from distfree.counts.fisher import fisher_test
from distfree.counts.mcnemar import mcnemar_test
from distfree.explaining.habits import STATA_CORRECTED, U_ROUNDED_DOWN
from distfree.explaining.presets import Facts
from distfree.fit.kolmogorov_smirnov import ks_two_sample_test
from distfree.fit.lilliefors import lilliefors_test
from distfree.location.k_samples import kruskal_wallis_test
from distfree.location.linear_rank import linear_rank_test
from distfree.location.median_test import median_test
from distfree.location.rank_sum import rank_sum_test
from distfree.location.sign import sign_test
from distfree.location.signed_rank import signed_rank_test
from distfree.location.student import t_test
from distfree.results import Result
from distfree.scale.ansari_bradley import ansari_bradley_test
from distfree.scale.mood import mood_test
from distfree.trend.jonckheere import jonckheere_test

FITTED = "fitted to printed output"
MANUAL = "from the manual"
SECOND_HAND = "second-hand"  # a third party's account, or an imitation such as PSPP


class Rule(NamedTuple):
    """How one line of a program's output gets its p-value.

    `remark` tells it from the program's others. `unknown` names the options on which the
    program's choice is not known.
    """

    test: Callable[..., Result]
    changes: Changes
    basis: str
    remark: str = ""
    unknown: tuple[str, ...] = ()
    formula: Convention | None = None
    is_default: bool = True


_EXACT: Changes = {"method": "exact"}
_LIMIT: Changes = {"method": "asymptotic"}
_UNCORRECTED: Changes = {**_LIMIT, "continuity": False}
_T_FORM: Changes = {**_LIMIT, "approximation": "t"}
_NO_TIE_CORRECTION: Changes = {**_LIMIT, "tie_correction": False}
_IN_DOUBLES: Changes = {"differences": "float64"}
_PRATT: Changes = {"zeros": "pratt"}
_AVERAGE_SCORES: Changes = {"tie_scores": "average"}
_BY_DISTANCE: Changes = {**_EXACT, "two_sided": "distance"}
_SUBTRACTION = ("differences",)


def _two_sided_if_tied(facts: Facts) -> tuple[str, ...]:
    """The two-sided rule is not known. Without ties the law is symmetric, and both rules agree."""
    return ("two_sided",) if facts.is_tied else ()


def _spss(facts: Facts) -> Iterator[Rule]:
    yield Rule(independence_test, _UNCORRECTED, FITTED)
    if facts.df == 1:  # a 2 x 2 table
        yield Rule(independence_test, _LIMIT, FITTED, "Continuity Correction")
        yield Rule(fisher_test, _EXACT, FITTED)
    yield Rule(kruskal_wallis_test, _LIMIT, FITTED)
    yield Rule(spearman_test, _T_FORM, FITTED)
    yield Rule(kendall_test, _UNCORRECTED, FITTED, unknown=("continuity",))
    known = {**_LIMIT, "parameters": "known"}
    yield Rule(lilliefors_test, known, SECOND_HAND, "older NPAR TESTS")
    if not facts.is_two_sided:
        return
    if facts.nonzero <= 25:
        yield Rule(sign_test, _EXACT, MANUAL, unknown=_SUBTRACTION)
    yield Rule(signed_rank_test, _UNCORRECTED, FITTED, unknown=_SUBTRACTION)
    yield Rule(rank_sum_test, _UNCORRECTED, SECOND_HAND)
    if sum(facts.sizes) <= 40:
        untied = {**_EXACT, "law": "untied"}
        yield Rule(rank_sum_test, untied, SECOND_HAND, "Exact Sig.", formula=U_ROUNDED_DOWN)


def _prism(facts: Facts) -> Iterator[Rule]:
    if max(facts.sizes) < 200:
        yield Rule(signed_rank_test, _EXACT, MANUAL, unknown=_SUBTRACTION)
    elif facts.nonzero >= 200:
        yield Rule(signed_rank_test, _LIMIT, MANUAL, unknown=_SUBTRACTION)
    if min(facts.sizes) <= 100:
        yield Rule(rank_sum_test, _EXACT, MANUAL, unknown=_two_sided_if_tied(facts))
    if max(facts.sizes) <= 17:
        yield Rule(spearman_test, _EXACT, MANUAL, unknown=_two_sided_if_tied(facts))


def _sas(facts: Facts) -> Iterator[Rule]:
    yield Rule(rank_sum_test, _LIMIT, FITTED)
    yield Rule(rank_sum_test, _T_FORM, FITTED, "t approximation")
    yield Rule(rank_sum_test, _BY_DISTANCE, MANUAL, is_default=False)
    yield Rule(kruskal_wallis_test, _LIMIT, MANUAL)
    yield Rule(kruskal_wallis_test, _EXACT, MANUAL, is_default=False)
    yield Rule(friedman_test, _LIMIT, FITTED)
    yield Rule(jonckheere_test, _UNCORRECTED, FITTED)
    if len(facts.sizes) > 2:
        yield Rule(linear_rank_test, {**_LIMIT, **_AVERAGE_SCORES}, FITTED)
        yield Rule(linear_rank_test, {**_EXACT, **_AVERAGE_SCORES}, FITTED, is_default=False)
    if not facts.is_two_sided:
        return
    yield Rule(mcnemar_test, _UNCORRECTED, FITTED)
    yield Rule(mcnemar_test, _EXACT, FITTED, is_default=False)
    yield Rule(sign_test, _EXACT, FITTED, unknown=_SUBTRACTION)
    signed_rank = _EXACT if facts.nonzero <= 20 else {**_T_FORM, "continuity": False}
    yield Rule(signed_rank_test, signed_rank, FITTED, unknown=_SUBTRACTION)
    yield Rule(spearman_test, _T_FORM, MANUAL)
    yield Rule(kendall_test, _UNCORRECTED, MANUAL)
    yield Rule(ks_two_sample_test, _LIMIT, MANUAL)
    yield Rule(ks_two_sample_test, _EXACT, MANUAL, unknown=("law",), is_default=False)


def _stata(facts: Facts) -> Iterator[Rule]:
    yield Rule(sign_test, _EXACT, MANUAL, unknown=_SUBTRACTION)
    yield Rule(ks_two_sample_test, _LIMIT, FITTED)
    if not facts.is_two_sided:
        return
    yield Rule(ks_two_sample_test, _LIMIT, FITTED, "older, Corrected", formula=STATA_CORRECTED)
    yield Rule(ks_two_sample_test, _EXACT, MANUAL, unknown=("law",), is_default=False)
    yield Rule(signed_rank_test, {**_UNCORRECTED, **_PRATT}, FITTED, unknown=_SUBTRACTION)
    yield Rule(rank_sum_test, _UNCORRECTED, FITTED)
    yield Rule(kendall_test, _LIMIT, SECOND_HAND)
    pairs, total, newer = max(facts.sizes), sum(facts.sizes), "exact, since 2019"
    if pairs <= 2000:
        exact = {**_EXACT, **_PRATT}
        yield Rule(signed_rank_test, exact, MANUAL, newer, _SUBTRACTION, is_default=pairs <= 200)
    if total <= 1000:
        yield Rule(
            rank_sum_test, _EXACT, MANUAL, newer, _two_sided_if_tied(facts), is_default=total <= 200
        )


def _matlab(facts: Facts) -> Iterator[Rule]:
    sign = _EXACT if facts.nonzero < 100 else _LIMIT
    yield Rule(sign_test, {**sign, **_IN_DOUBLES}, SECOND_HAND)
    # It judges ties and zeros with a tolerance, which gives those of the decimals.
    if facts.nonzero <= 15:
        yield Rule(signed_rank_test, _EXACT, SECOND_HAND)
    elif facts.is_two_sided:
        yield Rule(signed_rank_test, _UNCORRECTED, FITTED)
    else:
        yield Rule(signed_rank_test, _LIMIT, SECOND_HAND)
    is_small = min(facts.sizes) < 10 and sum(facts.sizes) < 20
    if not is_small:
        yield Rule(rank_sum_test, _LIMIT, FITTED)
    # The printed values are one-sided or of equal sizes, so they do not show the doubling.
    basis = SECOND_HAND if facts.is_two_sided else FITTED
    yield Rule(rank_sum_test, _EXACT, basis, is_default=is_small)
    yield Rule(kruskal_wallis_test, _LIMIT, SECOND_HAND)
    yield Rule(ks_two_sample_test, {**_LIMIT, "approximation": "stephens"}, SECOND_HAND)


def _minitab(facts: Facts) -> Iterator[Rule]:
    if facts.nonzero <= 50:
        yield Rule(sign_test, _EXACT, MANUAL)
    else:
        yield Rule(sign_test, _LIMIT, FITTED)
    yield Rule(signed_rank_test, _NO_TIE_CORRECTION, FITTED)
    yield Rule(t_test, {}, FITTED)
    for test, basis in ((rank_sum_test, FITTED), (kruskal_wallis_test, MANUAL)):
        yield Rule(test, _LIMIT, basis)
        if facts.is_tied:
            yield Rule(test, _NO_TIE_CORRECTION, basis, "not adjusted for ties")


def _jmp(facts: Facts) -> Iterator[Rule]:
    if max(facts.sizes) <= 20:
        yield Rule(signed_rank_test, {**_EXACT, **_PRATT}, MANUAL, unknown=_SUBTRACTION)
    yield Rule(kruskal_wallis_test, _LIMIT, MANUAL)
    yield Rule(ks_two_sample_test, _LIMIT, MANUAL)
    if facts.is_two_sided:
        yield Rule(rank_sum_test, _LIMIT, MANUAL)
        yield Rule(rank_sum_test, _UNCORRECTED, MANUAL, "chi-square form")


def _jamovi(facts: Facts) -> Iterator[Rule]:
    """In its other tests, as in all of JASP's, the p-value is that of the R inside it."""
    method = _EXACT if facts.is_plain and max(facts.sizes) < 50 else _LIMIT
    yield Rule(signed_rank_test, {**method, **_IN_DOUBLES}, "from its source code")


def _statxact(facts: Facts) -> Iterator[Rule]:
    """It prints the limit, and the exact p-value on request. Its manual is known by quotation."""
    options: dict[Callable[..., Result], Changes] = {
        friedman_test: {},
        cochran_test: {},
        page_test: {"continuity": False, "two_sided": "distance"},
        stratified_rank_sum_test: {"ranks": "pooled", "two_sided": "distance"},
        ansari_bradley_test: {**_AVERAGE_SCORES, "two_sided": "distance"},
        mood_test: {**_AVERAGE_SCORES, "two_sided": "distance"},
        linear_rank_test: {**_AVERAGE_SCORES, "two_sided": "distance"},
        independence_test: {"continuity": False},
    }
    if len(facts.sizes) > 2:
        options[median_test] = {}
    for test, changes in options.items():
        yield Rule(test, {**_LIMIT, **changes}, SECOND_HAND)
        yield Rule(test, {**_EXACT, **changes}, SECOND_HAND, is_default=False)
    yield Rule(fisher_test, _EXACT, SECOND_HAND, is_default=False)


# Most used first.
PROGRAMS = {
    "SPSS": _spss,
    "Prism": _prism,
    "SAS": _sas,
    "Stata": _stata,
    "MATLAB": _matlab,
    "Minitab": _minitab,
    "JMP": _jmp,
    "jamovi": _jamovi,
    "StatXact": _statxact,
}
