"""What other programs do with pairwise tests and adjusted p-values: habits, and faults."""

import itertools
import math
from collections.abc import Sequence
from fractions import Fraction

from distfree.catalog.conventions import Call, Convention, Fields, declare
from distfree.comparisons.adjustment import adjust_pvalues
from distfree.comparisons.family import Comparisons
from distfree.comparisons.pairwise import pairwise_tests
from distfree.explaining.faults import family_with, is_reported, wrapped
from distfree.laws.distributions import Normal
from distfree.laws.inference import symmetric_pvalue
from distfree.location.rank_sum import rank_sum_test
from distfree.numbers.approx import Number, capped
from distfree.numbers.ordering import comparable, rank
from distfree.numbers.precision import standardize
from distfree.numbers.reading import Reusable

_LEAST_APPROXIMATED = 50  # values in a group


def _unadjusted(call: Call) -> tuple[str, Sequence[Number]]:
    """The field that holds the adjusted p-values, and those that they come from."""
    if isinstance(call.result, Comparisons):
        return "adjusted_pvalues", call.result.pvalues
    return "values", call.under({"adjust": "none"}).result_as(list)


def _not_monotone(call: Call) -> Fields:
    name, pvalues = _unadjusted(call)
    adjust, m = call.option("adjust"), len(pvalues)
    if adjust in ("none", "bonferroni"):
        return {}
    # Equal p-values are all adjusted by the last factor: 1, or for Benjamini-Yekutieli more.
    last = adjust_pvalues([Fraction(1, m)] * m, adjust=adjust)[0] * m
    products = {}
    for place, at in enumerate(sorted(range(m), key=pvalues.__getitem__), start=1):
        factor = m + 1 - place if adjust in ("holm", "hochberg") else last * Fraction(m, place)
        products[at] = capped(pvalues[at] * factor)
    return {name: [products[at] for at in range(m)]}


def _adjusted_uncapped(call: Call) -> Fields:
    """No factor is over m^2, so p-values that are that much smaller never meet the cap."""
    name, pvalues = _unadjusted(call)
    scale = len(pvalues) ** 2
    small = adjust_pvalues([each / scale for each in pvalues], adjust=call.option("adjust"))
    return {name: [each * scale for each in small]}


def _dunn_with(call: Call, tie_terms: Sequence[Fraction]) -> Fields:
    """With the first of these that gives the library's p-values taken from the ranks' variance."""
    family = call.result_as(Comparisons)
    found: list[Fields] = []
    for term in tie_terms:
        variance = Fraction(family.n * (family.n + 1), 12) - term
        if variance <= 0:
            names = ("statistics", "pvalues", "adjusted_pvalues")
            found.append({name: [math.nan] * len(family) for name in names})
            continue
        statistics = []
        for each in family:
            (first, second), (m, n) = each.details["mean_ranks"], each.details["sizes"]
            statistics.append(standardize(first - second, variance * Fraction(m + n, m * n)))
        pvalues = [symmetric_pvalue(Normal(), z, call.option("alternative")) for z in statistics]
        found.append({"statistics": statistics} | family_with(call, pvalues))
    matches = (each for each in found if any(is_reported(call, *item) for item in each.items()))
    return next(matches, found[0])


def _dunns_ties(call: Call) -> list[int]:
    """The sizes of the tie groups, if they bear on a normal form of Dunn's test."""
    family = call.result_as(Comparisons)
    if (family.test, family.method) != ("dunn", "asymptotic") or not call.option("tie_correction"):
        return []
    return [size for size in rank(comparable(*call.present())).ties.tolist() if size > 1]


def _dunn_tie_term(call: Call) -> Fields:
    if not (term := sum(size**3 - size for size in _dunns_ties(call))):
        return {}
    others = call.result.n - 1
    return _dunn_with(
        call, [Fraction(term, others), Fraction(term, 12), Fraction(-term, 12 * others)]
    )


def _dunn_overflow(call: Call) -> Fields:
    """A cube wraps around; or it becomes a missing value, as any term that is too large does."""
    ties, n = _dunns_ties(call), call.result.n
    term = sum(wrapped(size**3) - size for size in ties)
    if term == sum(size**3 - size for size in ties):
        return {}
    return _dunn_with(call, [Fraction(term, 12 * (n - 1)), Fraction(n**2)])


def _exact_if_untied(call: Call) -> Fields:
    family = call.result_as(Comparisons)
    if family.test != "rank-sum":
        return {}
    pvalues = []
    for x, y in itertools.combinations(call.present(), 2):
        is_small = max(len(x), len(y)) < _LEAST_APPROXIMATED
        alone = rank_sum_test(
            Reusable.of(x),
            Reusable.of(y),
            alternative=call.option("alternative"),
            method="exact" if is_small and not rank(comparable(x, y)).is_tied else "asymptotic",
            continuity=call.option("continuity"),
        )
        pvalues.append(alone.pvalue)
    return family_with(call, pvalues)


NOT_MONOTONE = Convention(
    name="not-monotone",
    meaning="adjusted p-values are not made to keep the order of the p-values",
    is_fault=True,
    needs=("adjust",),
    fields=_not_monotone,
)
DUNN_TIE_TERM = Convention(
    name="dunn-tie-term",
    meaning="the tie term lacks a divisor or has the wrong sign, which can make z NaN",
    is_fault=True,
    only=(pairwise_tests,),
    fields=_dunn_tie_term,
)
EXACT_IF_UNTIED = Convention(
    name="exact-if-untied",
    meaning="a pair's test is exact if it has no ties and each size is under 50, and else normal",
    only=(pairwise_tests,),
    fields=_exact_if_untied,
)
declare(
    NOT_MONOTONE,
    DUNN_TIE_TERM,
    EXACT_IF_UNTIED,
    Convention(
        name="adjusted-uncapped",
        meaning="adjusted p-values are not capped at 1",
        is_fault=True,
        needs=("adjust",),
        fields=_adjusted_uncapped,
    ),
    Convention(
        name="dunn-overflow",
        meaning="the cube of a tie group's size overflows 32 bits",
        is_fault=True,
        only=(pairwise_tests,),
        fields=_dunn_overflow,
    ),
)
