"""Sweeps of the k-sample, association and permutation tests."""

import functools
import itertools

from tests.grid.data import (
    ASYMPTOTIC,
    PAIRED_X,
    PAIRED_Y,
    SPREAD_Y,
    TINY,
    TWO_SAMPLE_TIES,
    copies,
    join,
    rescaled,
    run,
    scrambled,
    values,
)
from tests.grid.edges import (
    CORRECTIONS,
    DECIMAL_PAIRS,
    TWO_SIDED,
    WITH_NAN,
    two_sample_edges,
)
from tests.grid.sweeping import one, sweep, undefined, with_missing, xy


def k_samples():
    groups = {
        "2+2+2": ["1 4", "2 6", "3 5"],
        "3+3+3": ["1 2 5", "3 6 7", "4 8 9"],
        "1+3+5": ["9", "1 4 6", "2 3 5 7 8"],
        "5+4": ["1 3 4 6 9", "2 5 7 8"],
        "four-groups": ["1 3", "2 6", "4 7", "5 8 9"],
        "light-ties": ["1 2 4", "2 5 6", "6 7 9 10"],
        "heavy-ties": ["1 1 1 2", "1 2 2", "2 3 3"],
        "heavy-ties-two-groups": ["2 3 3", "1 1 1 1 1 1 2 2 3"],
    }
    for procedure, other in (
        ("kruskal_wallis_test", {"tie_correction": False}),
        ("van_der_waerden_test", {"tie_scores": "average"}),
    ):
        go = functools.partial(sweep, procedure, tails=None)
        for name, data in groups.items():
            is_tied = "ties" in name
            for options in ({}, ASYMPTOTIC, *(other, {**ASYMPTOTIC, **other}) * is_tied):
                yield from go(
                    name, {"groups": list(map(values, data))}, options, "ties" if is_tied else None
                )
        for n in (25, 60, 171):
            yield from go(
                f"far-3x{n}",
                {"groups": [run(n * i + 1, n * i + n) for i in range(3)]},
                ASYMPTOTIC,
                "far-tail",
            )
        yield from two_sample_edges(procedure, ASYMPTOTIC, None)
        for k, n in ((2, 3), (2, 13), (2, 20), (2, 34), (3, 5), (3, 28), (3, 35)):
            yield undefined(
                procedure, f"all-equal-{k}x{n}", {"groups": [copies(5, n)] * k}, ASYMPTOTIC
            )
    go = functools.partial(sweep, "kruskal_wallis_test", tails=None)
    yield from go(
        "3x6", {"groups": [run(1, 16, 3), run(2, 22, 4, add="0.5"), run(9, 19, 2, add="0.25")]}
    )
    even = [run(1, 25_000, multiply=factor, modulo=7) for factor in (3, 2)]
    large = {"groups": [*even, join(run(1, 25_000, modulo=7), copies(6, 200))]}
    yield from go("n=75200", large, ASYMPTOTIC, "overflow", mirrored=False)


def association():
    tied = {
        "ties-in-x": xy(values("1 1 2 3 3 3 4"), values("2 1 5 3 7 4 6")),
        "ties-in-y": xy(values("2 1 5 3 7 4 6"), values("1 1 2 3 3 3 4")),
        "ties-in-both": xy(values("1 1 2 2 3 4 4"), values("1 2 2 2 5 3 5")),
        "two-by-two": xy(values("0 0 0 0 0 1 1"), values("0 0 0 1 0 1 1")),
    }
    forms = {
        "pearson_test": (ASYMPTOTIC,),
        "spearman_test": (ASYMPTOTIC, {**ASYMPTOTIC, "approximation": "t"}),
        "kendall_test": CORRECTIONS[::2],
    }
    usual = xy(values("1 2.5 3 4.5 6 8 9"), values("2 1 5 3.5 9 4 7"))
    for procedure, approximations in forms.items():
        go, quick = functools.partial(sweep, procedure), approximations[-1]
        for n in (3, 5, 8, *(9, 10, 20, 33, 34, 49, 50, 51) * (procedure == "kendall_test")):
            yield from go(f"n={n}", xy(run(1, n), scrambled(n, 2)), trap="switch-points")
        yield from go("centre", xy(run(1, 4), values("2 4 1 3")), trap="p-above-one")
        yield from go("perfect", xy(run(1, 5), run(2, 10, 2)), trap="approximation-range")
        for name, inputs in {"usual": usual, **tied}.items():
            for options in ({}, *approximations):
                yield from go(name, inputs, options, "ties" if name in tied else None)
        for name in ("ties-in-both", "two-by-two"):
            yield from go(name, tied[name], {"two_sided": "distance"}, "two-sided-rule", TWO_SIDED)
        yield from go(
            "far-n=100", xy(run(1, 100), join(run(20, 1, -1), run(21, 100))), quick, "far-tail"
        )
        yield from go(
            "tiny",
            {name: rescaled(each, TINY) for name, each in usual.items()},
            quick,
            "scale",
            TWO_SIDED,
        )
        yield from go(
            "offset",
            {name: rescaled(each, 1, 2**17) for name, each in usual.items()},
            quick,
            "scale",
            TWO_SIDED,
        )
        yield from go(
            "n=70000",
            xy(run(1, 70_000, modulo=13), run(1, 70_000, multiply=3, modulo=221)),
            quick,
            "overflow",
            TWO_SIDED,
            False,
        )
        yield from with_missing(procedure, xy(WITH_NAN, PAIRED_Y), quick)
        for n in (3, 5, 13):
            yield undefined(procedure, f"constant-n={n}", xy(run(1, n), copies("0.1", n)), quick)
        if procedure != "pearson_test":
            yield from go(
                "infinities",
                xy(values("-inf 1 2 3 5 inf"), values("0.0 -1 4 2 inf 7")),
                trap="special-values",
            )
    for n in (18, 25, 60, 170, 171):
        yield from sweep(
            "kendall_test",
            f"far-n={n}",
            xy(run(1, n), join(values("2 1"), run(3, n))),
            trap="far-tail" if n < 100 else "overflow",
        )
    yield from sweep("kendall_test", "ties-in-both", tied["ties-in-both"], CORRECTIONS[3], "ties")


def permutation():
    go = functools.partial(sweep, "permutation_test")
    data = {
        "4+6": xy(values("3 8 5 12"), SPREAD_Y),
        "6+4": xy(SPREAD_Y, values("3 8 5 12")),
        "heavy-ties": xy(*TWO_SAMPLE_TIES["heavy-ties-3+9"]),
    }
    for (name, inputs), statistic in itertools.product(
        data.items(), ("mean-difference", "t", "median-difference")
    ):
        trap = "ties" if "ties" in name else None
        yield from go(name, inputs, {"statistic": statistic}, trap)
        yield from go(
            name,
            inputs,
            {"statistic": statistic, "two_sided": "distance"},
            "two-sided-rule",
            TWO_SIDED,
        )
    for statistic in ("mean-difference", "t", "median-difference"):
        yield from go("pairs", xy(PAIRED_X, PAIRED_Y), {"design": "paired", "statistic": statistic})
    yield from go(
        "pairs",
        xy(PAIRED_X[:7], PAIRED_Y[:7]),
        {"design": "association", "statistic": "correlation"},
    )
    yield from go("4+6", data["4+6"], {"mu": "2.25"}, "shift")
    yield from go("centre", xy(values("1 4"), values("2 3")), trap="p-above-one")
    yield from go(
        "decimals", xy(values("0.1 0.2 0.4 0.7"), values("0.0 0.1 0.3 0.3")), trap="round-off"
    )
    yield from go("decimal-pairs", DECIMAL_PAIRS, {"design": "paired"}, "round-off")
    distinct_sums = (values("1 32 64 256"), values("2 4 8 16 128 512"))
    yield from go("tiny", xy(*(rescaled(each, TINY) for each in distinct_sums)), trap="scale")
    yield from with_missing("permutation_test", xy(WITH_NAN, SPREAD_Y))
    for n in (2, 3, 5):
        yield one(
            "permutation_test",
            f"all-equal-{n}+{n}",
            xy(copies(7, n), copies(7, n)),
            trap="all-equal",
            degenerate=True,
        )


SWEEPS = {"k-samples": k_samples, "association": association, "permutation": permutation}
