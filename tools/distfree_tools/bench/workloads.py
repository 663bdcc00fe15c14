"""What is timed, against what, and the target for each."""

import itertools
from collections.abc import Callable, Iterator, Sequence

import numpy as np

import distfree
from distfree_tools.bench import families
from distfree_tools.bench.inputs import PATTERNS, Inputs, apart, normal, pairs, tied
from distfree_tools.bench.timed import Growth, Peer, Spread, Workload, in_scipy

_BOUNDED = {"method": "exact", "arithmetic": "bounded"}
_RATIONAL = {"method": "exact", "arithmetic": "rational"}
_EXACT = {"method": "exact"}


def _normal_form(code: str) -> Peer:
    """On a few levels the exact law is lumpy, so even at a million the normal one is not close."""
    return Peer("SciPy, normal", code, tolerance=0.01)


def _coin(test: str) -> Peer:
    return Peer(
        "coin",
        f"coin::pvalue(coin::{test}, distribution = 'exact', alternative = 'less'))",
        package="coin",
    )


_SIGNED_RANK = in_scipy("stats.wilcoxon(x, method='exact').pvalue")
_RANK_SUM = in_scipy("stats.mannwhitneyu(x, y, method='exact').pvalue")
_COIN_SIGNED = _coin("wilcoxsign_test(x ~ numeric(length(x)), zero.method = 'Wilcoxon'")
_COIN_SUM = _coin("wilcox_test(c(x, y) ~ factor(rep(1:2, c(length(x), length(y))))")
_ROOT_FINDER = Peer("R", "wilcox.test(x, y, conf.int = TRUE)$conf.int[2]", "high", 0.05, "stats")
_K_SAMPLES = Peer(
    "kSamples", "kSamples::qn.test(groups, method = 'exact', Nsim = 2e7)$qn[3]", package="kSamples"
)
_LESS = {**_BOUNDED, "alternative": "less"}
_ASYMPTOTIC = {"method": "asymptotic"}
_MILLION = 10**6
_USUAL_TIES = ("five-point scale", "one decimal", "a few ties")
_BOOTSTRAP = "stats.bootstrap(groups, np.median, method='percentile').standard_error"

signed_rank = distfree.signed_rank_test
rank_sum = distfree.rank_sum_test
kruskal = distfree.kruskal_wallis_test
kendall = distfree.kendall_test
smirnov = distfree.ks_two_sample_test
_SPEED = (
    Workload(
        "signed-rank, n = 1,000, bounded", signed_rank, normal(1000), _BOUNDED, _SIGNED_RANK, 1 / 10
    ),
    Workload(
        "signed-rank, n = 1,000, rational", signed_rank, normal(1000), _RATIONAL, _SIGNED_RANK, 10
    ),
    Workload(
        "signed-rank, n = 1,000,000, bounded",
        signed_rank,
        normal(_MILLION),
        _BOUNDED,
        Peer("SciPy, normal", "stats.wilcoxon(x).pvalue", tolerance=1e-4),
        20,
    ),
    Workload(
        "signed-rank, tied, n = 500, bounded",
        signed_rank,
        normal(500, places=2),
        _LESS,
        _COIN_SIGNED,
        1 / 10,
    ),
    Workload(
        "rank-sum, 400 + 400, bounded", rank_sum, normal(400, 400), _BOUNDED, _RANK_SUM, 1 / 20
    ),
    Workload("rank-sum, 400 + 400, rational", rank_sum, normal(400, 400), _RATIONAL, _RANK_SUM, 3),
    Workload(
        "rank-sum, tied, 200 + 200, bounded",
        rank_sum,
        normal(200, 200, places=2),
        _LESS,
        _COIN_SUM,
        1 / 50,
    ),
    *(
        Workload(
            f"rank-sum, {pattern}, 500,000 + 500,000",
            rank_sum,
            tied(pattern, 500_000, 500_000),
            _EXACT,
            _normal_form("stats.mannwhitneyu(x, y).pvalue"),
            30,
        )
        for pattern in _USUAL_TIES
    ),
    Workload(
        "signed-rank, five-point scale, 1,000,000 pairs",
        signed_rank,
        tied("five-point scale", _MILLION, _MILLION),
        _EXACT,
        _normal_form("stats.wilcoxon(x, y).pvalue"),
        30,
    ),
    *(
        Workload(
            f"signed-rank, {pattern}, n = 1,000,000",
            signed_rank,
            tied(pattern, _MILLION),
            _EXACT,
            _normal_form("stats.wilcoxon(x).pvalue"),
            30,
        )
        for pattern in _USUAL_TIES[1:]
    ),
    Workload(
        "bootstrap of np.median, n = 1,000",
        distfree.bootstrap,
        normal(1000),
        {"statistic": np.median, "rng": 1},
        in_scipy(_BOOTSTRAP, "standard_error", 0.05),  # each side draws its own resamples
        5,
    ),
    Workload(
        "Hodges-Lehmann, n = 100,000",
        distfree.signed_rank_interval,
        normal(100_000),
        {},
        _ROOT_FINDER,
        1 / 10,
    ),
    Workload(
        "Hodges-Lehmann, 100,000 + 100,000",
        distfree.rank_sum_interval,
        normal(100_000, 100_000),
        {},
        _ROOT_FINDER,
        1 / 10,
    ),
    Workload("Kruskal-Wallis, 3 x 6", kruskal, normal(6, 6, 6), _EXACT, _K_SAMPLES, 1 / 30),
    Workload(
        "rank-sum, 20 + 20, rational, per call",
        rank_sum,
        normal(20, 20),
        _RATIONAL,
        _RANK_SUM,
        1,
        calls=300,
    ),
    Workload(
        "T+, n = 1,000,000",
        signed_rank,
        normal(_MILLION),
        {**_ASYMPTOTIC, "continuity": False},
        in_scipy("stats.wilcoxon(x).pvalue"),
        3,
    ),
    Workload(
        "U, 500,000 + 500,000",
        rank_sum,
        normal(500_000, 500_000),
        _ASYMPTOTIC,
        in_scipy("stats.mannwhitneyu(x, y).pvalue"),
        3,
    ),
    Workload(
        "H, 3 x 333,333",
        kruskal,
        normal(*[333_333] * 3),
        _ASYMPTOTIC,
        in_scipy("stats.kruskal(*groups).statistic", "statistic", 1e-6),
        3,
    ),
    Workload(
        "Spearman's rho, n = 1,000,000",
        distfree.spearman_test,
        normal(_MILLION, _MILLION),
        {},
        in_scipy("stats.spearmanr(x, y).statistic", "statistic"),
        3,
    ),
    Workload(
        "Kendall's tau, n = 1,000,000",
        kendall,
        normal(_MILLION, _MILLION),
        _ASYMPTOTIC,
        in_scipy("stats.kendalltau(x, y).statistic", "statistic"),
        3,
    ),
    *families.BESIDE_PEERS,
)
_REACH = (
    Workload("rank-sum, 2,000 + 2,000", rank_sum, normal(2000, 2000), _BOUNDED),
    Workload(
        "rank-sum, mostly zeros, 500 + 50,000",
        rank_sum,
        tied("mostly zeros", 500, 50_000),
        _EXACT,
        most=2,
    ),
    Workload(
        'rule="conditional", five-point scale, 250 + 250',
        distfree.rank_sum_interval,
        tied("five-point scale", 250, 250),
        {"rule": "conditional"},
        most=2,
    ),
    Workload("Hodges-Lehmann, n = 1,000,000", distfree.signed_rank_interval, normal(_MILLION)),
    Workload(
        "Hodges-Lehmann, 1,000,000 + 1,000,000",
        distfree.rank_sum_interval,
        normal(_MILLION, _MILLION),
    ),
    Workload("sign test, n = 10,000,000", distfree.sign_test, normal(10**7), _BOUNDED, most=10),
    Workload(
        "sign interval, n = 10,000,000", distfree.sign_interval, normal(10**7), _BOUNDED, most=10
    ),
    Workload("Kruskal-Wallis, tied, 3 x 10", kruskal, normal(*[10] * 3, places=1), _EXACT, most=10),
    Workload("Kruskal-Wallis, tied, 4 x 5", kruskal, normal(*[5] * 4, places=1), _EXACT, most=10),
    Workload("Kruskal-Wallis, tied, 3 x 15", kruskal, normal(*[15] * 3, places=1), _EXACT),
    Workload("Kruskal-Wallis, tied, 4 x 6", kruskal, normal(*[6] * 4, places=1), _EXACT),
    Workload(
        "Spearman, tied, n = 12", distfree.spearman_test, normal(12, 12, places=1), _EXACT, most=10
    ),
    Workload(
        "Kendall, tied, n = 12",
        kendall,
        lambda: (np.arange(12).clip(1), (np.arange(12) * 5 % 12).clip(1)),
        _EXACT,
        most=10,
    ),
    *(
        Workload(
            f"Kendall, {pattern}, n = 1,000,000", kendall, pairs(pattern, _MILLION), _EXACT, most=10
        )
        for pattern in ("no ties", "one decimal")
    ),
    Workload(
        "two-sample KS, five-point scale, 100,000 + 100,000",
        smirnov,
        tied("five-point scale", 100_000, 100_000),
        _EXACT,
        most=2,
    ),
    Workload(
        "two-sample KS, 10,000 + 10,000, D = 0.25", smirnov, apart(10_000, 2500), _EXACT, most=2
    ),
    Workload(
        "Anderson-Darling, n = 100,000", distfree.anderson_darling_test, normal(100_000), most=5
    ),
    Workload(
        "one-sample KS, n = 1,000",
        distfree.ks_test,
        normal(1000),
        {**_EXACT, "cdf": distfree.Normal()},
        most=10,
    ),
    Workload(
        "smoothing spline, n = 10,000",
        distfree.smoothing_spline,
        normal(10_000, 10_000),
        {"penalty": 1},
        most=10,
    ),
    *families.IN_TEN_SECONDS,
)
_REFUSALS = tuple(
    Workload(name, function, data, options, most=1, is_refused=True)
    for name, function, data, options in (
        ("signed-rank, n = 100,000, rational", signed_rank, normal(100_000), _RATIONAL),
        ("Kruskal-Wallis, 6 x 60", kruskal, normal(*[60] * 6), _EXACT),
        ("Spearman, n = 1,000", distfree.spearman_test, normal(1000, 1000), _EXACT),
        ("Kendall, tied, n = 1,000", kendall, normal(1000, 1000, places=1), _EXACT),
        *families.PAST_THEIR_LIMITS,
    )
)
WORKLOADS = {"Speed": _SPEED, "Reach": _REACH, "Refusal under a 2 GB cap": _REFUSALS}


def _spread(
    function: Callable[..., object], sizes: Sequence[tuple[int, ...]], patterns: Sequence[str]
) -> Iterator[Workload]:
    """Each pattern at each size, and in turn at the centre, in the tail, and far out."""
    make: Callable[..., Callable[[], Inputs]] = pairs if function is kendall else tied
    for (row, size), (column, pattern) in itertools.product(enumerate(sizes), enumerate(patterns)):
        place, shift, alternative = _PLACES[(row + column) % len(_PLACES)]
        name = f"{' + '.join(f'{n:,}' for n in size)}, {pattern}, {place}"
        options = {**_EXACT, "alternative": alternative}
        yield Workload(name, function, make(pattern, *size, shift=shift(min(size))), options)


# Where the statistic lies, the shift that puts it there for a sample size, and the alternative.
_PLACES: tuple[tuple[str, Callable[[int], float], str], ...] = (
    ("centre", lambda n: 0, "two-sided"),
    ("tail", lambda n: 5 / n**0.5, "greater"),
    ("far tail", lambda n: 2, "two-sided"),
)
_TIES = [pattern for pattern in PATTERNS if pattern != "no ties"]
_LOPSIDED = [(5, _MILLION), (60, _MILLION), (1000, 300_000)]
SPREADS = (
    Spread(
        "rank-sum, tied", [*_spread(rank_sum, [(n, n) for n in (600, 4000, 50_000)], _TIES)], 10
    ),
    Spread("rank-sum, tied, lopsided", [*_spread(rank_sum, _LOPSIDED, _TIES)], 10),
    Spread(
        "rank-sum, untied, lopsided",
        [*_spread(rank_sum, [(100, 10**7), (30, _MILLION), *_LOPSIDED], ["no ties"])],
        10,
    ),
    Spread(
        "signed-rank, tied",
        [*_spread(signed_rank, [(1500,), (12_000,), (200_000,)], _TIES)],
        10,
    ),
    Spread("Kendall", [*_spread(kendall, [(400,), (5000,), (100_000,)], [*PATTERNS])], 10),
    Spread(
        "two-sample KS",
        [*_spread(smirnov, [(3000, 3001), (10_000, 17_000), (200, 100_000)], [*PATTERNS])],
        2,
    ),
)
GROWTH = (
    Growth(
        name="signed-rank, bounded: n log n, n",
        function=signed_rank,
        data=lambda n: normal(n),
        options=_BOUNDED,
        size=200_000,
        time_factor=12,
        memory_factor=10,
    ),
    Growth(
        name="Hodges-Lehmann: n log n, n",
        function=distfree.signed_rank_interval,
        data=lambda n: normal(n),
        options={},
        size=100_000,
        time_factor=12,
        memory_factor=10,
    ),
    Growth(
        name="Kendall's tau: n log^2 n, n",
        function=kendall,
        data=lambda n: normal(n, n),
        options=_ASYMPTOTIC,
        size=100_000,
        time_factor=14,
        memory_factor=10,
    ),
    families.SLOPES,
    Growth(
        name="smoothing spline: n, n",
        function=distfree.smoothing_spline,
        data=lambda n: normal(n, n),
        options={"penalty": 1},
        size=1000,
        time_factor=10,
        memory_factor=10,
    ),
)
