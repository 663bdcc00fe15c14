"""Sweeps of the one- and two-sample location tests, and their intervals."""

import functools
import itertools

from tests.grid.data import (
    ASYMPTOTIC,
    ONE_SAMPLE_TIES,
    ONE_SAMPLE_ZEROS,
    PAIRED_X,
    PAIRED_Y,
    SPREAD_X,
    SPREAD_Y,
    SWITCH_SIZES,
    TINY,
    TWO_SAMPLE_TIES,
    copies,
    join,
    mixed_signs,
    rescaled,
    run,
    scrambled,
    values,
)
from tests.grid.edges import (
    CORRECTIONS,
    DECIMAL_PAIRS,
    EQUAL_SIZES,
    PLAIN_NORMAL,
    TWO_SIDED,
    WITH_NAN,
    interleaved,
    two_sample_edges,
)
from tests.grid.sweeping import one, sweep, undefined, with_missing, xy


def one_sample(procedure):
    go, is_sign = functools.partial(sweep, procedure), procedure == "sign_test"
    for n in (1, 2, 3, 5, *SWITCH_SIZES, 169, 170, 171, *(1023, 1024, 1025) * is_sign):
        yield from go(f"n={n}", {"x": mixed_signs(n)}, trap="switch-points")
    for n in (30, 40, 55, 64, 100, 200, 1023, 1024, 1025, 1100):
        trap, tails = (
            ("far-tail", ("two-sided", "less", "greater")) if n < 1000 else ("overflow", TWO_SIDED)
        )
        yield from go(f"far-n={n}", {"x": run(1, n, negate=[1, 3])}, trap=trap, tails=tails)
    for n, options in itertools.product((60, 300), (ASYMPTOTIC, PLAIN_NORMAL)):
        yield from go(f"far-n={n}", {"x": run(1, n, negate=[1, 3])}, options, "far-tail")
    for name, x in {
        "centre-4": "1 -2 -3 4",
        "centre-8": "1 -2 -3 4 5 -6 -7 8",
        "centre-5": "1 2 -3 -4 5",
    }.items():
        for options in ({}, ASYMPTOTIC):
            yield from go(name, {"x": values(x)}, options, "p-above-one")
    for n, options in itertools.product((10, 60), (ASYMPTOTIC, PLAIN_NORMAL)):
        yield from go(f"n={n}", {"x": mixed_signs(n)}, options, "continuity")
    for name, x in {} if is_sign else ONE_SAMPLE_TIES.items():
        for options in ({}, *CORRECTIONS):
            yield from go(name, {"x": x}, options, "ties")
    yield from go(
        "heavy-ties",
        {"x": ONE_SAMPLE_TIES["heavy-ties"]},
        {"two_sided": "distance"},
        "ties",
        TWO_SIDED,
    )
    if not is_sign:
        yield from go(
            "ties-across-signs",
            {"x": ONE_SAMPLE_TIES["ties-across-signs"]},
            {"law": "untied"},
            "ties",
        )
    for (name, x), zeros in itertools.product(ONE_SAMPLE_ZEROS.items(), ("drop", "pratt", "split")):
        for options in ({}, ASYMPTOTIC, PLAIN_NORMAL)[: 2 if is_sign else 3]:
            yield from go(name, {"x": x}, {"zeros": zeros, **options}, "zeros")
    for mu in ("2.25", "5", "-1"):
        yield from go("spread", {"x": SPREAD_X}, {"mu": mu}, "shift")
        yield from go("paired", xy(PAIRED_X, PAIRED_Y), {"mu": mu}, "shift")
    yield from go("paired", xy(PAIRED_X, PAIRED_Y))
    for options in ({}, {"differences": "float64"}, {"mu": "0.3"}):
        yield from go("decimal-pairs", DECIMAL_PAIRS, options, "round-off")
    yield from go("tiny", {"x": rescaled(SPREAD_X, TINY)}, trap="scale")
    yield from go(
        "offset", xy(rescaled(PAIRED_X, 1, 2**48), rescaled(PAIRED_Y, 1, 2**48)), trap="scale"
    )
    yield from go("signed-zeros", {"x": values("-0.0 0.0 -0.0 1 2 -3 4 5")}, trap="special-values")
    yield from go("infinities", {"x": values("inf 1 2 -3 4 5 -6 7")}, trap="special-values")
    yield from with_missing(procedure, {"x": WITH_NAN})
    for n, options in itertools.product(EQUAL_SIZES, ({}, ASYMPTOTIC)):
        yield one(
            procedure,
            f"all-zero-n={n}",
            {"x": copies(0, n)},
            options,
            "all-equal",
            degenerate=True,
            fields=["pvalue"],
        )
    large = {"x": run(1, 70_000, multiply=11, modulo=23, add=-11)}
    yield from go("n=70000", large, ASYMPTOTIC, "overflow", TWO_SIDED)
    yield from go("n=70000-float32", large, ASYMPTOTIC, "float32", ("greater",), dtype="float32")


def rank_sum():
    go = functools.partial(sweep, "rank_sum_test")
    for m, n in (
        (1, 1),
        (1, 6),
        (6, 1),
        (2, 3),
        (3, 20),
        (20, 3),
        (8, 9),
        (9, 8),
        *((n, n) for n in SWITCH_SIZES),
    ):
        yield from go(f"{m}+{n}", interleaved(m, n), trap="switch-points")
    for m, n in ((20, 20), (30, 35), (50, 50), (85, 86), (515, 515), (550, 550)):
        far = xy(join(run(n + 3, n + m + 1), [str(n - 2.5)]), run(1, n))
        yield from go(f"far-{m}+{n}", far, trap="far-tail" if m < 80 else "overflow")
        if m in (50, 515):
            yield from go(f"far-{m}+{n}", far, ASYMPTOTIC, "far-tail")
    for name, data in {
        "centre-2+2": ("1 4", "2 3"),
        "centre-3+4": ("1 4 7", "2 3 5 6"),
        "centre-3+3": ("1 4 5", "2 3 6"),
    }.items():
        for options in ({}, ASYMPTOTIC):
            yield from go(name, xy(*map(values, data)), options, "p-above-one")
    for options in (ASYMPTOTIC, PLAIN_NORMAL):
        yield from go("12+15", interleaved(12, 15), options, "continuity")
    for name, data in TWO_SAMPLE_TIES.items():
        for options in ({}, *CORRECTIONS):
            yield from go(name, xy(*data), options, "ties")
        yield from go(name, xy(*data), {"two_sided": "distance"}, "two-sided-rule", TWO_SIDED)
    yield from go("light-ties", xy(*TWO_SAMPLE_TIES["light-ties"]), {"law": "untied"}, "ties")
    for mu in ("2.25", "5", "-1"):
        yield from go("spread", xy(SPREAD_X, SPREAD_Y), {"mu": mu}, "shift")
    for options in ({"mu": "0.3"}, {"mu": "0.3", "differences": "float64"}):
        yield from go("decimals", DECIMAL_PAIRS, options, "round-off")
    yield from two_sample_edges("rank_sum_test")
    for n, options in itertools.product(EQUAL_SIZES, ({}, ASYMPTOTIC)):
        yield one(
            "rank_sum_test",
            f"all-equal-{n}+{n + 1}",
            xy(copies(7, n), copies(7, n + 1)),
            options,
            "all-equal",
            degenerate=True,
        )
    large = xy(run(1, 50_000, multiply=3, modulo=101), run(1, 50_000, multiply=5, modulo=100))
    yield from go("50000+50000", large, ASYMPTOTIC, "overflow", TWO_SIDED)
    yield from go(
        "50000+50000-float32", large, ASYMPTOTIC, "float32", ("greater",), False, dtype="float32"
    )


def rank_intervals():
    one_samples = {
        f"n={n}": {"x": run(1, n, multiply=n * n + 36, modulo=997, add="-300.25")}
        for n in (2, 4, 5, 6, 9, 20, 26)
    }
    one_samples |= {
        "ties": {"x": ONE_SAMPLE_TIES["heavy-ties"]},
        "zeros": {"x": ONE_SAMPLE_ZEROS["zeros-and-ties"]},
        "paired": xy(PAIRED_X, PAIRED_Y),
    }
    two_samples = {
        f"{m}+{n}": interleaved(m, n) for m, n in ((1, 4), (3, 3), (4, 4), (9, 6), (21, 25))
    }
    two_samples |= {name: xy(*TWO_SAMPLE_TIES[name]) for name in ("light-ties", "heavy-ties-3+9")}
    for procedure in ("sign_interval", "signed_rank_interval", "rank_sum_interval"):
        go, data = (
            functools.partial(sweep, procedure),
            two_samples if procedure == "rank_sum_interval" else one_samples,
        )
        for name, inputs in data.items():
            is_small = name in ("n=2", "n=4", "n=5", "1+4", "3+3")
            trap = "unattainable-level" if is_small else "ties" if "ties" in name else None
            yield from go(name, inputs, trap=trap)
            yield from go(name, inputs, {"level": "0.99"}, trap, TWO_SIDED)
        usual, tied = (
            data[name] for name in (("9+6", "light-ties") if "9+6" in data else ("n=9", "zeros"))
        )
        for options in ({"rule": "nearest"}, {"k": 2}, ASYMPTOTIC, {"level": "0.8"}):
            yield from go("usual", usual, options)
        yield from go("tied", tied, {"rule": "conditional", "level": "0.9"}, "ties")
        yield from go(
            "tiny",
            {name: rescaled(each, TINY) for name, each in usual.items()},
            trap="scale",
            tails=TWO_SIDED,
        )
        yield from with_missing(procedure, usual | {"x": WITH_NAN})
        yield one(
            procedure,
            "all-equal",
            dict.fromkeys(usual, copies(4, 8)),
            trap="all-equal",
            degenerate=True,
        )
    for options in ({"rule": "interpolated"}, {"rule": "interpolated", **ASYMPTOTIC}):
        yield from sweep("sign_interval", "n=20", one_samples["n=20"], options)


def means():
    far = rescaled(scrambled(40), 1, 500)
    for kind, shapes, variants in (
        ("t", ({"x": SPREAD_X}, xy(PAIRED_X, PAIRED_Y), {"x": values("1 4")}), ({},)),
        ("z", ({"x": SPREAD_X}, xy(PAIRED_X, PAIRED_Y)), ({},)),
        ("two_sample_t", (xy(SPREAD_X, SPREAD_Y), xy(SPREAD_Y, SPREAD_X)), ({}, {"pooled": False})),
        ("two_sample_z", (xy(SPREAD_X, SPREAD_Y),), ({},)),
    ):
        test, interval = f"{kind}_test", f"{kind}_interval"
        for (place, inputs), options in itertools.product(enumerate(shapes, 1), variants):
            yield from sweep(test, f"data-{place}", inputs, options)
            yield from sweep(interval, f"data-{place}", inputs, options)
        usual = shapes[0]
        yield from sweep(test, "data-1", usual, {"mu": "2.25"}, "shift")
        yield from sweep(interval, "data-1", usual, {"level": "0.999"}, tails=TWO_SIDED)
        yield from sweep(
            test,
            "far",
            usual | {"x": rescaled(scrambled(40), 1, 30) if "z" in kind else far},
            trap="far-tail",
        )
        yield from sweep(
            test,
            "tiny",
            {name: rescaled(each, TINY) for name, each in usual.items()},
            trap="scale",
            tails=TWO_SIDED,
        )
        offset = {name: rescaled(each, 1, 2**17) for name, each in usual.items()}
        yield from sweep(
            test, "offset", offset, {} if "y" in usual else {"mu": str(2**17)}, "scale", TWO_SIDED
        )
        yield from with_missing(test, usual | {"x": WITH_NAN})
        for n in (3, 13):
            yield undefined(test, f"all-zero-n={n}", dict.fromkeys(usual, copies(0, n)))


SWEEPS = {
    "sign": functools.partial(one_sample, "sign_test"),
    "signed-rank": functools.partial(one_sample, "signed_rank_test"),
    "rank-sum": rank_sum,
    "intervals": rank_intervals,
    "means": means,
}
