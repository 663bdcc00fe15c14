"""Sweeps of the tests of fit."""

import functools
import itertools

from tests.grid.data import (
    ASYMPTOTIC,
    SPREAD_X,
    TINY,
    TWO_SAMPLE_TIES,
    copies,
    distribution,
    join,
    rescaled,
    run,
    scrambled,
    values,
)
from tests.grid.edges import TWO_SIDED, WITH_NAN, interleaved, two_sample_edges
from tests.grid.sweeping import one, sweep, undefined, with_missing, xy

UNIFORM = distribution("Uniform", -64, 64)
SYMMETRIC = {
    "uniform": distribution("Uniform", -16, 16),
    "normal": distribution("Normal", 0, 6),
    "laplace": distribution("Laplace", 0, 5),
    "logistic": distribution("Logistic", 0, 4),
    "cauchy": distribution("Cauchy", 0, 3),
    "student-t": distribution("StudentT", 2),
}
EXPONENTIAL = {"x": values("0.5 1 2.25 3 4.5 7 11"), "cdf": distribution("Exponential", 3)}


def kolmogorov_smirnov():
    go = functools.partial(sweep, "ks_test")
    for n in (1, 2, 8, 13, 20, 25, 50):
        yield from go(
            f"n={n}",
            {"x": scrambled(n, add=-10), "cdf": distribution("Uniform", -max(n, 12), max(n, 12))},
            trap="switch-points",
        )
    for name, cdf in SYMMETRIC.items():
        yield from go(name, {"x": SPREAD_X, "cdf": cdf})
    yield from go("exponential", EXPONENTIAL, mirrored=False)
    yield from go("normal", {"x": SPREAD_X, "cdf": SYMMETRIC["normal"]}, ASYMPTOTIC)
    yield from go("ties", {"x": values("1 1 1 4 4 9 -3"), "cdf": SYMMETRIC["uniform"]}, trap="ties")
    for n in (10, 30):
        for options in ({}, ASYMPTOTIC):
            yield from go(
                f"far-n={n}",
                {"x": run(1, n, multiply="0.25", add=56), "cdf": UNIFORM},
                options,
                "far-tail",
            )
    yield from go(
        "tiny",
        {"x": rescaled(SPREAD_X, TINY), "cdf": distribution("Normal", 0, 6 * TINY)},
        trap="scale",
        tails=TWO_SIDED,
    )
    yield from with_missing("ks_test", {"x": WITH_NAN, "cdf": SYMMETRIC["uniform"]})

    go = functools.partial(sweep, "ks_two_sample_test")
    for m, n in (
        (1, 1),
        (1, 6),
        (3, 20),
        (20, 3),
        (8, 9),
        (13, 13),
        (20, 21),
        (25, 26),
        (49, 51),
        (100, 101),
    ):
        yield from go(f"{m}+{n}", interleaved(m, n), trap="switch-points")
    yield from go("25+26", interleaved(25, 26), ASYMPTOTIC)
    for m, n in ((20, 20), (30, 35), (85, 86)):
        yield from go(
            f"far-{m}+{n}", xy(run(n - 1, n + m - 2, add="0.5"), run(1, n)), trap="far-tail"
        )
    yield from go("far-85+86", xy(run(85, 169, add="0.5"), run(1, 86)), ASYMPTOTIC, "far-tail")
    for name, data in TWO_SAMPLE_TIES.items():
        yield from go(name, xy(*data), trap="ties")
    yield from go("two-values", xy(*TWO_SAMPLE_TIES["two-values"]), {"law": "untied"}, "ties")
    yield from two_sample_edges("ks_two_sample_test", tails=TWO_SIDED)
    for n in (2, 5, 13):
        yield one(
            "ks_two_sample_test",
            f"all-equal-{n}+{n + 1}",
            xy(copies(7, n), copies(7, n + 1)),
            trap="all-equal",
            degenerate=True,
        )


def quadratic():
    for procedure in ("cramer_von_mises_test", "anderson_darling_test"):
        go = functools.partial(sweep, procedure, tails=None)
        for name, cdf in SYMMETRIC.items():
            yield from go(name, {"x": SPREAD_X, "cdf": cdf})
        yield from go("exponential", EXPONENTIAL, mirrored=False)
        yield from go(
            "normal", {"x": SPREAD_X, "cdf": SYMMETRIC["normal"]}, {"approximation": "limit"}
        )
        yield from go("far", {"x": run(1, 40, add=20), "cdf": UNIFORM}, trap="approximation-range")
        yield from go(
            "ties", {"x": values("1 1 1 4 4 9 -3"), "cdf": SYMMETRIC["uniform"]}, trap="ties"
        )
        yield from with_missing(procedure, {"x": WITH_NAN, "cdf": SYMMETRIC["uniform"]}, tails=None)

    procedure = "cramer_von_mises_two_sample_test"
    go = functools.partial(sweep, procedure, tails=None)
    for m, n in ((2, 2), (3, 9), (9, 3), (8, 8), (12, 13)):
        yield from go(f"{m}+{n}", interleaved(m, n), trap="switch-points")
    yield from go("25+26", interleaved(25, 26), ASYMPTOTIC)
    for name in list(TWO_SAMPLE_TIES)[:4]:
        yield from go(name, xy(*TWO_SAMPLE_TIES[name]), trap="ties")
    yield from two_sample_edges(procedure, tails=None)


def normality():
    skewed = values("1 1.5 2 2.25 3 3.5 5 8 14 30 47 90")
    data = {"spread": SPREAD_X, "skewed": skewed, "ties": values("1 1 1 1 1 2 2 2 3 3 5 9")}
    data |= {
        f"n={n}": join(run(1, n - 2), [str(3 * n), str(4 * n)]) for n in (8, 11, 12, 25, 50, 101)
    }
    for procedure in ("lilliefors_test", "anderson_darling_test", "shapiro_wilk_test"):
        go = functools.partial(sweep, procedure, tails=None)
        for name, x in data.items():
            yield from go(f"fitted-{name}", {"x": x})
        yield from go(
            "fitted-outlier",
            {"x": join(run(0, 78, modulo=5), ["1000"])},
            trap="approximation-range",
        )
        yield from go("fitted-tiny", {"x": rescaled(skewed, TINY)}, trap="scale")
        yield from go("fitted-offset", {"x": rescaled(skewed, 1, 2**17)}, trap="scale")
        for n in (8, 13):
            yield undefined(procedure, f"fitted-constant-n={n}", {"x": copies(5, n)})
        if procedure != "anderson_darling_test":
            yield from with_missing(procedure, {"x": [*skewed, "NaN"]}, tails=None)
    for x in ("1 2 4", "1 2 3", "0 1 100", "1 2 4 9", "1 2 4 9 11"):
        yield from sweep("shapiro_wilk_test", x.replace(" ", "-"), {"x": values(x)}, tails=None)


def chi_square():
    tables = {
        "equal-shares": ("4 1 2 5", None),
        "perfect": ("3 3 3", None),
        "empty-cells": ("6 0 0 1", None),
        "two-cells": ("9 2", None),
        "given-counts": ("5 1 6", "3 3 6"),
        "given-chances": ("2 7 1 2", "0.125 0.375 0.25 0.25"),
        "far": ("60 1 0", None),
    }
    for (name, (observed, expected)), options in itertools.product(
        tables.items(), ({}, ASYMPTOTIC)
    ):
        for suffix, step in (("", 1), ("-reversed", -1)):
            inputs = {"observed": values(observed)[::step]} | (
                {"expected": values(expected)[::step]} if expected else {}
            )
            yield one(
                "chi_square_test",
                name + suffix,
                inputs,
                options,
                "far-tail" if name == "far" else None,
            )
    yield one(
        "chi_square_test",
        "five-cells",
        {"observed": values("14 9 22 17 8")},
        {**ASYMPTOTIC, "ddof": 1},
    )
    yield one(
        "chi_square_test",
        "billions",
        {"observed": values("3000000000 3000090000 2999970000")},
        ASYMPTOTIC,
        "overflow",
    )


SWEEPS = {
    "kolmogorov-smirnov": kolmogorov_smirnov,
    "quadratic": quadratic,
    "normality": normality,
    "chi-square": chi_square,
}
