"""Sweeps of the scores, estimates, smoothers and theory."""

import itertools

from tests.grid.data import (
    ONE_SAMPLE_TIES,
    PAIRED_X,
    PAIRED_Y,
    SPREAD_X,
    SPREAD_Y,
    TAILS,
    TINY,
    copies,
    distribution,
    rescaled,
    run,
    values,
)
from tests.grid.edges import WITH_NAN
from tests.grid.sweeping import one, sweep, with_missing, xy

KERNELS = ("gaussian", "uniform", "triangle", "epanechnikov")
DEFINITIONS = (
    "linear",
    "inverted-cdf",
    "averaged-inverted-cdf",
    "hazen",
    "weibull",
    "median-unbiased",
    "normal-unbiased",
)


def estimates():
    data = {
        "odd": (SPREAD_X, None),
        "even": (SPREAD_Y, None),
        "ties": (ONE_SAMPLE_TIES["heavy-ties"], "ties"),
        "zeros": (values("0 -0.0 1 -2 3 3 7"), "special-values"),
        "tiny": (rescaled(SPREAD_Y, TINY), "scale"),
        "offset": (rescaled(SPREAD_Y, 1, 2**17), "scale"),
    }
    for name, (x, trap) in data.items():
        for procedure in (
            "mean",
            "median",
            "hodges_lehmann",
            "summary",
            "signed_ranks",
            "walsh_averages",
        ):
            yield from sweep(procedure, name, {"x": x}, trap=trap, tails=None)
        for ties in ("average", "min", "max"):
            yield from sweep("ranks", name, {"x": x}, {"ties": ties}, trap, None)
        for procedure in ("hodges_lehmann", "pairwise_differences", "probability_of_superiority"):
            yield from sweep(
                procedure, f"{name}-against-even", xy(x, SPREAD_Y), trap=trap, tails=None
            )
    yield from sweep(
        "ranks", "infinities", {"x": values("inf 1 -inf 0 inf")}, trap="special-values", tails=None
    )
    yield from sweep(
        "hodges_lehmann",
        "n=60",
        {"x": run(1, 60, multiply=17, modulo=23, add="0.5")},
        trap="root-finder",
        tails=None,
    )
    for procedure in ("mean", "median", "hodges_lehmann"):
        yield from with_missing(procedure, {"x": WITH_NAN}, tails=None)
        yield one(procedure, "all-equal", {"x": copies(4, 5)}, trap="all-equal", degenerate=True)
    for share in ("0", "0.125", "0.25", "0.5"):
        yield from sweep(
            "trimmed_mean", f"trim={share}", {"x": SPREAD_X[:8], "proportion": share}, tails=None
        )
    for definition, share in itertools.product(DEFINITIONS, ("0", "0.25", "0.6875", "1")):
        yield one(
            "quantile",
            f"p={share}",
            {"x": SPREAD_X[:8], "probability": share},
            {"definition": definition},
        )
    for procedure, statistic, x in itertools.product(
        ("bootstrap", "jackknife"), ("mean", "median"), ("1 2 6 11", "1 4 4 4 9")
    ):
        yield from sweep(
            procedure,
            f"{statistic}/{x.replace(' ', '-')}",
            {"x": values(x), "statistic": statistic},
            tails=None,
        )


def smoothers():
    at, pairs = values("5.25 9.75 11.25 14.25"), xy(PAIRED_X, PAIRED_Y)
    wide = values("-30 -2.5 3 5.25 14 30")
    for name, x in {"spread": SPREAD_X, "ties": ONE_SAMPLE_TIES["heavy-ties"]}.items():
        yield one("ecdf", name, {"x": x}, at=wide)
        yield one("fitted_normal", name, {"x": x}, at=wide)
        for origin in ("0", "0.5"):
            yield one("histogram", name, {"x": x}, {"width": "2.5", "origin": origin}, at=wide)
    for kernel in KERNELS:
        for bandwidth in ("4", "normal-reference", "silverman"):
            options = {"kernel": kernel, "bandwidth": bandwidth}
            yield one("kde", "spread", {"x": SPREAD_X}, options, at=at)
        options = {"kernel": kernel, "bandwidth": "4"}
        yield one("kde", "outside", {"x": SPREAD_X}, options, "density", at=values("-30 30"))
        procedure, name, inputs, options, trap, more = one(
            "kde", "weighted", {"x": SPREAD_X}, options, "density", at=at
        )
        yield procedure, name, inputs, options | {"weights": PAIRED_X}, trap, more
        for procedure in ("kernel_smoother", "local_linear_smoother"):
            yield one(procedure, "pairs", pairs, {"kernel": kernel, "bandwidth": "6.5"}, at=at)
    repeated = xy(values("1 1 2 4 4 4 7 9"), values("2 3 5 4 6 8 3 1"))
    for name, inputs in {"pairs": pairs, "repeated-x": repeated}.items():
        yield one("least_squares_line", name, inputs, at=at)
        for penalty in ("0.125", "2", "1000"):
            yield one("smoothing_spline", name, inputs, {"penalty": penalty}, at=at)
    rows = [[a, b] for a, b in zip(PAIRED_X, SPREAD_X)]
    for procedure, y in (
        ("regression_tree", PAIRED_Y),
        ("classification_tree", values("0 1 0 2 2 1 0 2 1")),
    ):
        for options in ({}, {"max_depth": 1}, {"min_leaf_size": 3}, {"complexity": "0.15"}):
            yield one(procedure, "nine-rows", {"X": rows, "y": y}, options, at=rows)


def theory():
    models = {
        "normal": distribution("Normal", 1, 2),
        "laplace": distribution("Laplace", 0, 3),
        "logistic": distribution("Logistic", 0, 1),
        "student-t": distribution("StudentT", 5),
    }
    for estimator in ("mean", "median", "hodges-lehmann", "trimmed-mean"):
        options = {"proportion": "0.25"} if estimator == "trimmed-mean" else {}
        for n in (1, 2, 7, 20):
            yield one(
                "breakdown_point",
                f"{estimator}/n={n}",
                {"estimator": estimator, "n": str(n)},
                options,
            )
        for name, model in models.items():
            inputs = {"estimator": estimator, "distribution": model}
            yield one("asymptotic_variance", f"{estimator}/{name}", inputs, options)
            yield one(
                "relative_efficiency", f"{estimator}/{name}", inputs, {"versus": "mle", **options}
            )
    for n in (3, 4, 15):
        yield one("median_efficiency", f"n={n}", {"n": str(n)})
    for (n, p), method in itertools.product(
        ((5, "0.75"), (20, "0.75"), (20, "0.25"), (171, "0.5625")), ("exact", "asymptotic")
    ):
        yield from sweep(
            "sign_test_power",
            f"n={n}/p={p}",
            {"n": str(n), "p": p},
            {"method": method},
            mirrored=False,
        )
    for p, tail in (("0.75", "two-sided"), ("0.75", "greater"), ("0.25", "less")):
        yield from sweep("sign_test_sample_size", f"p={p}", {"p": p}, tails=(tail,), mirrored=False)
    for test in ("sign", "signed-rank", "t"):
        inputs = {"test": test, "distribution": models["logistic"], "shift": "3"}
        yield from sweep("local_power", f"{test}/logistic", inputs, tails=TAILS, mirrored=False)


SWEEPS = {"estimates": estimates, "smoothers": smoothers, "theory": theory}
