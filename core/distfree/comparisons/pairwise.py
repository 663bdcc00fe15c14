"""Post hoc tests of every pair of groups, as after a Kruskal-Wallis or a Friedman test."""

import itertools
from collections.abc import Callable, Sequence
from functools import partial
from typing import Literal, TypeAlias

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import BLOCKS, GROUPS
from distfree.catalog.procedure import DesignOption, procedure
from distfree.comparisons.adjustment import ADJUST, Adjustment, adjust_pvalues
from distfree.comparisons.dunn import DunnTests
from distfree.comparisons.family import Comparison, Comparisons
from distfree.errors import InputError, TooLargeError
from distfree.laws.inference import Request
from distfree.laws.simulation import Seed, seed_from
from distfree.location.rank_sum import rank_sum_test
from distfree.location.scored_groups import named_groups
from distfree.location.signed_rank import signed_rank_test
from distfree.numbers.reading import Data, Reusable, read_groups, read_matched
from distfree.numbers.sample import Sample
from distfree.options import (
    RESAMPLES,
    Alternative,
    Arithmetic,
    Method,
    NanPolicy,
    TwoSided,
    Zeros,
    check_choice,
    check_flags,
)
from distfree.results import TestResult

PairTest: TypeAlias = Literal["dunn", "rank-sum", "signed-rank"]
_TEST = Argument(
    "test",
    "choice",
    "the test of each pair: dunn ranks all groups together; signed-rank is for matched ones",
)
_MOST_GROUPS = 200


def _read(
    groups: Sequence[Data], test: PairTest, order: Sequence[object] | None, nan_policy: NanPolicy
) -> tuple[list[Sample], int]:
    named = named_groups(groups)
    if len(groups) > _MOST_GROUPS:
        raise TooLargeError(
            f"{len(groups):,} groups are past the limit of {_MOST_GROUPS}; "
            "each argument is one group"
        )
    if test != "signed-rank":
        return read_groups(named, nan_policy, order)
    if order is not None:
        raise InputError("the signed-rank test subtracts, so it takes no ordinal categories")
    return read_matched(named, nan_policy)


def _alone(
    test: Callable[..., TestResult], data: Sequence[Data], request: Request, first: int, second: int
) -> TestResult:
    """A test that sees only the pair."""
    return test(
        data[first],
        data[second],
        alternative=request.alternative,
        method=request.method,
        arithmetic=request.arithmetic,
        two_sided=request.two_sided,
        resamples=request.resamples,
        rng=request.rng,
    )


@procedure(
    GROUPS,
    aliases=("pairwise", "post-hoc", "dunn"),
    arguments=[_TEST, ADJUST],
    design_option=DesignOption("test", {"signed-rank": BLOCKS}),
    probes=("no ties", "ties"),
    answers=("statistics", "pvalues", "adjusted_pvalues"),
    pvalue_lists=("pvalues", "adjusted_pvalues"),
)
def pairwise_tests(
    *groups: Data,
    test: PairTest = "dunn",
    adjust: Adjustment = "holm",
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    arithmetic: Arithmetic = "auto",
    zeros: Zeros = "drop",
    two_sided: TwoSided = "double",
    continuity: bool = True,
    tie_correction: bool = True,
    order: Sequence[object] | None = None,
    nan_policy: NanPolicy = "raise",
    resamples: int = RESAMPLES,
    rng: Seed = None,
) -> Comparisons:
    """Test each pair of groups, and adjust the p-values for their number.

    "greater" means that the first of a pair is the larger. Dunn's (1964) z is the difference of
    two mean ranks among all N values, over sqrt(V (1/n_i + 1/n_j)), where V = N (N + 1)/12 less
    sum(t^3 - t) / (12 (N - 1)) for ties. method="asymptotic" refers z to the normal with no
    continuity correction, as Dunn did. The exact law is that of the difference when all the
    midranks are dealt to the groups at random.

    "rank-sum" and "signed-rank" rank each pair alone, and reach as far as those tests. The second
    takes matched groups, and drops a whole block if it has a missing value. The size rules hold
    for each pair, and the limit is 200 groups.

    >>> found = pairwise_tests([1, 2, 3, 4], [5, 6, 7, 8], [2, 4, 6, 9], test="rank-sum")
    >>> found[0].pair, found[0].pvalue, found[0].adjusted_pvalue
    ((0, 1), Fraction(1, 35), Fraction(3, 35))
    """
    check_choice("test", test, PairTest)
    check_choice("adjust", adjust, Adjustment)
    check_choice("zeros", zeros, Zeros)
    check_flags(continuity=continuity, tie_correction=tie_correction)
    check_choice("method", method, Method)
    is_seeded = rng is not None or method == "monte-carlo"
    request = Request(
        alternative=alternative,
        method=method,
        arithmetic=arithmetic,
        two_sided=two_sided,
        resamples=resamples,
        rng=seed_from(rng) if is_seeded else None,  # one seed repeats every pair
    )
    samples, omitted = _read(groups, test, order, nan_policy)
    run: Callable[[int, int], TestResult]
    if test == "dunn":
        run = DunnTests(samples, request, tie_correction).test
    else:
        own = rank_sum_test if test == "rank-sum" else partial(signed_rank_test, zeros=zeros)
        own = partial(own, continuity=continuity, tie_correction=tie_correction)
        run = partial(_alone, own, [Reusable.of(sample) for sample in samples], request)

    pairs = list(itertools.combinations(range(len(samples)), 2))
    # The largest go first, so that a refusal comes soon.
    by_size = sorted(pairs, key=lambda pair: [-len(samples[place]) for place in pair])
    tests = {pair: run(*pair) for pair in by_size}
    pvalues = [tests[pair].pvalue for pair in pairs]
    adjusted = adjust_pvalues(pvalues, adjust=adjust)
    methods = {each.method for each in tests.values()}
    return Comparisons(
        title=f"Pairwise comparisons: {tests[0, 1].title}",
        method=methods.pop() if len(methods) == 1 else "mixed",
        n=len(samples[0]) if test == "signed-rank" else sum(map(len, samples)),
        omitted=omitted,
        conventions=tests[0, 1].conventions,
        comparisons=[Comparison.of(tests[pair], pair, p) for pair, p in zip(pairs, adjusted)],
        test=test,
        adjust=adjust,
        seed=next((each.seed for each in tests.values() if each.seed is not None), None),
        statistics=[tests[pair].statistic for pair in pairs],
        pvalues=pvalues,
        adjusted_pvalues=adjusted,
    )
