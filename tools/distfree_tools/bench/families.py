"""The rows for blocks, trend, scores, comparisons and counts."""

from collections.abc import Callable

import numpy as np

import distfree
from distfree.numbers.integers import Array
from distfree_tools.bench.inputs import Inputs, blocks, normal, strata, tied, two_way
from distfree_tools.bench.timed import Growth, Peer, Workload, in_scipy

_EXACT = {"method": "exact"}
_TEN_MILLION = 10**7
_SECONDS = 10


def _on_rows(test: Callable[..., object]) -> Callable[..., object]:
    """A test of a table, called on its rows."""
    return lambda *rows, **options: test(rows, **options)


def _on_trials(procedure: Callable[..., object]) -> Callable[..., object]:
    """A procedure for k of n, called on the counts of successes and failures."""
    return lambda counts, **options: procedure(counts[0], counts.sum(), **options)


def _pvalues() -> Inputs:
    values: Array = np.random.default_rng(0).random(100_000)
    return (values,)


fisher, independence = _on_rows(distfree.fisher_test), _on_rows(distfree.independence_test)
BESIDE_PEERS = (
    Workload(
        "Page, untied, 8 x 30",
        distfree.page_test,
        blocks(8, 30, levels=10**9),
        {**_EXACT, "alternative": "greater"},
        in_scipy("stats.page_trend_test(np.transpose(groups), method='exact').pvalue"),
        1,
    ),
    Workload(
        "Ansari-Bradley, 45 + 45",
        distfree.ansari_bradley_test,
        normal(45, 45),
        _EXACT,
        Peer("R", "ansari.test(x, y, exact = TRUE)$p.value", package="stats"),
        1,
    ),
    Workload(
        "Theil-Sen, n = 10,000",
        distfree.theil_sen_interval,
        normal(10_000, 10_000),
        {},
        in_scipy("stats.theilslopes(y, x).slope", "estimate"),
        1,
    ),
    Workload(
        "Fisher, 2 x 2, n = 10,000,000",
        fisher,
        two_way(2, 2, _TEN_MILLION),
        _EXACT,
        in_scipy("stats.fisher_exact(groups).pvalue", tolerance=1e-6),
        10,
    ),
    Workload(
        "Fisher, 4 x 4, n = 100",
        fisher,
        two_way(4, 4, 100),
        _EXACT,
        Peer(
            "R",
            "fisher.test(do.call(rbind, groups), workspace = 2e7)$p.value",
            tolerance=1e-6,
            package="stats",
        ),
        10,
    ),
)
_SPARSE = two_way(9, 3, 30)
IN_TEN_SECONDS = tuple(
    Workload(name, function, data, options, most=_SECONDS)
    for name, function, data, options in (
        ("Friedman, tied, 3 x 100", distfree.friedman_test, blocks(3, 100, levels=6), _EXACT),
        ("Friedman, tied, 4 x 20", distfree.friedman_test, blocks(4, 20, levels=8), _EXACT),
        ("Friedman, tied, 5 x 8", distfree.friedman_test, blocks(5, 8, levels=10), _EXACT),
        ("Cochran, 5 x 60", distfree.cochran_test, blocks(5, 60, levels=2), _EXACT),
        ("Page, tied, 8 x 100", distfree.page_test, blocks(8, 100, levels=16), _EXACT),
        (
            "van Elteren, tied, 20 x (20 + 20)",
            distfree.stratified_rank_sum_test,
            strata(20, 20),
            _EXACT,
        ),
        ("Jonckheere, tied, 4 x 15", distfree.jonckheere_test, normal(*[15] * 4, places=1), _EXACT),
        (
            "Jonckheere, untied, 4 x 250,000",
            distfree.jonckheere_test,
            normal(*[250_000] * 4),
            _EXACT,
        ),
        (
            "Mann-Kendall, tied, n = 1,000,000",
            distfree.mann_kendall_test,
            normal(10**6, places=1),
            _EXACT,
        ),
        (
            "Ansari-Bradley, 500,000 + 500,000",
            distfree.ansari_bradley_test,
            normal(500_000, 500_000),
            _EXACT,
        ),
        ("Mood, 2,000 + 2,000", distfree.mood_test, normal(2000, 2000), _EXACT),
        (
            "Klotz, 20 + 20",
            distfree.linear_rank_test,
            normal(20, 20),
            {**_EXACT, "scores": "klotz"},
        ),
        ("median test, 500,000 + 500,000", distfree.median_test, normal(500_000, 500_000), _EXACT),
        ("Brunner-Munzel, 10 + 10", distfree.brunner_munzel_test, normal(10, 10), _EXACT),
        ("Dunn, tied, 3 x 20", distfree.pairwise_tests, normal(20, 20, 20, places=1), _EXACT),
        (
            "pairwise rank-sum, five-point scale, 5 x 10,000",
            distfree.pairwise_tests,
            tied("five-point scale", *[10_000] * 5),
            {**_EXACT, "test": "rank-sum"},
        ),
        ("Holm, 100,000 p-values", distfree.adjust_pvalues, _pvalues, {}),
        ("Fisher, sparse 9 x 3, n = 30", fisher, _SPARSE, _EXACT),
        ("independence, sparse 9 x 3, n = 30", independence, _SPARSE, _EXACT),
        ("independence, 4 x 4, n = 100", independence, two_way(4, 4, 100), _EXACT),
        (
            "McNemar, n = 10,000,000",
            _on_rows(distfree.mcnemar_test),
            two_way(2, 2, _TEN_MILLION),
            _EXACT,
        ),
        (
            "binomial test, n = 10,000,000",
            _on_trials(distfree.binomial_test),
            two_way(1, 3, _TEN_MILLION),
            {**_EXACT, "p": "1/3"},
        ),
        (
            "Clopper-Pearson, n = 10,000,000",
            _on_trials(distfree.binomial_interval),
            two_way(1, 3, _TEN_MILLION),
            _EXACT,
        ),
    )
)
PAST_THEIR_LIMITS = (
    ("Friedman, 10 x 100", distfree.friedman_test, blocks(10, 100, levels=20), _EXACT),
    ("Jonckheere, tied, 6 x 100", distfree.jonckheere_test, normal(*[100] * 6, places=1), _EXACT),
    ("Brunner-Munzel, 100 + 100", distfree.brunner_munzel_test, normal(100, 100), _EXACT),
    ("Fisher, 6 x 6, n = 1,000", fisher, two_way(6, 6, 1000), _EXACT),
)
SLOPES = Growth(
    name="Theil-Sen: n log^2 n, n",
    function=distfree.theil_sen_interval,
    data=lambda n: normal(n, n),
    options={},
    size=1000,
    time_factor=18,
    memory_factor=10,
)
