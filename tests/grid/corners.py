"""What the ladders pass by: far origins, odd data for trees, rare options and some larger sizes."""

from fractions import Fraction

from distfree.catalog.procedure import PROCEDURES
from tests.grid.answers import answered, asking, whole_answer
from tests.grid.approximating import case
from tests.grid.climbing import Ladder, climbing
from tests.grid.data import ASYMPTOTIC, copies, distribution, join, rescaled, run, values
from tests.grid.shapes import skewed
from tests.grid.sweeping import one, xy
from tests.oracles.common import real, shifted
from tests.oracles.continuous import normal_quantile

# Over a million times the spread of the data. Every running mean of these is a short binary
# fraction, so updating and two-pass formulas lose nothing, while sums of squares do.
ORIGIN = 2**25
FIRST, SECOND = values("1 3 5 2 4 9 11 29"), values("7 -1 0 13 6 5 12 15")
X = rescaled(FIRST, 1, ORIGIN)
AT = [str(ORIGIN + Fraction(point)) for point in ("1.5", "6.25", "10.5")]
FEW = rescaled(SECOND[:4], 1, ORIGIN)


def _far(procedure, inputs, options=None, **more):
    return answered(one(procedure, "far-origin", inputs, options, "scale", **more))


def far_origins():
    for procedure in ("t_test", "z_test"):
        yield _far(procedure, {"x": X}, {"mu": str(ORIGIN + 2)})
    for procedure in ("t_interval", "z_interval", "signed_rank_interval"):
        yield _far(procedure, {"x": X})
    for procedure in ("mean", "summary", "walsh_averages"):
        yield _far(procedure, {"x": X})
    for kind in ("t_test", "t_interval", "z_test", "z_interval"):
        yield _far(f"two_sample_{kind}", xy(X, FEW))
    for procedure in ("rank_sum_interval", "pairwise_differences", "hodges_lehmann"):
        yield _far(procedure, xy(X, FEW))
    yield _far("permutation_test", xy(rescaled(FIRST[4:], 1, ORIGIN), FEW))
    yield _far("pearson_test", xy(X, SECOND), ASYMPTOTIC)
    yield _far("jackknife", {"x": X, "statistic": "median"})
    yield _far("bootstrap", {"x": FEW, "statistic": "median"})
    yield _far("fitted_normal", {"x": X}, at=AT)
    yield _far("histogram", {"x": X}, {"width": "4"}, at=AT)
    for procedure in ("kernel_smoother", "local_linear_smoother"):
        yield _far(procedure, xy(X, SECOND), {"bandwidth": "4"}, at=AT)
    yield _far("smoothing_spline", xy(X, SECOND), {"penalty": "2"}, at=AT)
    for procedure in ("lilliefors_test", "shapiro_wilk_test", "anderson_darling_test"):
        yield case(procedure, "far-origin", {"x": X}, "scale")
    inputs = {"x": X, "cdf": distribution("Normal", ORIGIN + 12, 8)}
    yield case("cramer_von_mises_test", "far-origin", inputs, "scale")


def subtracted_in_doubles():
    """The answer is that for one sample, of the differences as doubles give them."""
    x, y = values("0.3 0.1 1.7 2.2 0.9 1.3 3.1"), values("0.2 0.2 1.1 1.6 1.2 0.4 1.9")
    exact = ([Fraction(value) for value in sample] for sample in (x, y))
    single = {"x": [str(value) for value in shifted(*exact, 0, "float64")]}
    for procedure in map(PROCEDURES.get, sorted(PROCEDURES)):
        if "differences" in procedure.options and procedure.design.is_differenced:
            expect = whole_answer(asking(procedure.name, single, {}))
            options = {"differences": "float64"}
            yield one(procedure.name, "tenths", xy(x, y), options, "round-off", expect=expect)


def trees():
    """A class, or a step, that begins between the fourth and fifth of eight values."""
    places, at = (-7, -5, -4, -2, 1, 2, 5, 6), (-9, -1, 0, 3)
    changes = {
        "negative": (1, 0),
        "eighths": (Fraction(1, 8), 0),
        "far-origin": (1, ORIGIN + 2),
    }
    responses = {
        "regression_tree": values("-5.5 -4.25 -6 -5 3.5 2 4.25 3"),
        "classification_tree": values("-1 -1 -1 -1 1 1 1 1"),
    }
    for procedure, y in responses.items():
        for name, (unit, origin) in changes.items():
            rows, points = ([[str(unit * v + origin)] for v in each] for each in (places, at))
            inputs, trap = {"X": rows, "y": y}, "scale" if origin else None
            yield answered(
                one(procedure, f"step/{name}", inputs, {"max_depth": 1}, trap, at=points)
            )


def far_response():
    """Single precision cannot hold it."""
    y = rescaled(values("-5.5 -4.25 -6 -5 3.5 2 4.25 3"), 1, 2**24)
    inputs, at = {"X": [[str(row)] for row in range(8)], "y": y}, [["1"], ["6"]]
    yield answered(one("regression_tree", "far-response", inputs, {"max_depth": 1}, "scale", at=at))


def rare_options():
    negative = values("-7 -2 1 -4 -12")
    for procedure in ("bootstrap", "jackknife"):
        yield answered(one(procedure, "mean/negative", {"x": negative, "statistic": "mean"}))
        inputs = {"x": negative[:4], "statistic": "hodges-lehmann"}
        yield answered(one(procedure, "hodges-lehmann/size=4", inputs))
    inputs = {"x": values("5 NaN -2 11 3"), "statistic": "mean"}
    yield answered(one("bootstrap", "missing", inputs, {"nan_policy": "omit"}, "missing-values"))
    logistic = distribution("Logistic", 0, 1)
    for procedure in ("asymptotic_variance", "relative_efficiency"):
        yield one(procedure, "mle/logistic", {"estimator": "mle", "distribution": logistic})
    for versus in ("median", "hodges-lehmann"):
        inputs = {"estimator": "mean", "distribution": logistic}
        yield one("relative_efficiency", "mean/logistic", inputs, {"versus": versus})
    inputs = {"x": values("0 1.5 -0.25 2 0.75 1.25 0 3"), "cdf": distribution("Normal", 0, 2)}
    yield case("cramer_von_mises_test", "with-zeros", inputs)


def small_pvalues():
    """From 1e-12 to 1e-6, where 1 - cdf first loses digits."""
    yield answered(one("z_test", "z-near-6", {"x": run(1, 13)}, trap="far-tail"))
    inputs = xy(run(1, 40), run(24, 63, add="0.5"))
    yield answered(one("ks_two_sample_test", "shifted-40+40", inputs, ASYMPTOTIC, "far-tail"))
    inputs = xy(run(1, 40), run(29, 68, add="0.5"))
    yield answered(one("ks_two_sample_test", "further-40+40", inputs, ASYMPTOTIC, "far-tail"))
    inputs = {"observed": values("44 10 6")}
    yield answered(one("chi_square_test", "44-10-6", inputs, ASYMPTOTIC, "far-tail"))


def larger_sizes():
    """Few distinct values, or one short sample, keep these cheap for a plain library too."""
    coarse, short = run(0, 2499, multiply=5, modulo=11), run(0, 9, multiply="0.75")
    for procedure in ("probability_of_superiority", "hodges_lehmann"):
        yield answered(one(procedure, "size=2500+10", xy(coarse, short)))
    yield answered(one("rank_sum_interval", "size=2500+10", xy(coarse, short), ASYMPTOTIC))
    signs = join(copies(1, 1290), copies(-1, 1210))
    yield answered(one("sign_test", "size=2500", {"x": signs}))
    smoothing, at = {"kernel": "epanechnikov", "bandwidth": "3"}, values("2.5 7.25")
    yield answered(one("kde", "size=2500", {"x": coarse}, smoothing, at=at))
    pairs = xy(coarse, run(0, 2499, multiply=3, modulo=22))
    yield answered(one("kernel_smoother", "size=2500", pairs, smoothing, at=at))
    yield answered(one("local_linear_smoother", "size=2500", pairs, smoothing, at=at))
    for size, options in ((250, {}), (2500, ASYMPTOTIC)):
        x = run(1, size, multiply=37, modulo=101)
        yield answered(one("signed_rank_interval", f"size={size}", {"x": x}, options))
    inputs = {"x": run(0, 249, multiply=37, modulo=251), "statistic": "median"}
    yield answered(one("jackknife", "median/size=250", inputs))
    for counts in ("140 110", "1290 1210"):
        name = "two-cells/" + counts.replace(" ", "+")
        yield answered(one("chi_square_test", name, {"observed": values(counts)}))
    yield case("anderson_darling_test", "skewed/n=2600/2", skewed(2600, 2))
    yield one("median_efficiency", "size=251", {"n": "251"})


def farther_origins():
    """Here the squares of one sample no longer fit a double."""
    origin = 2**30
    x = rescaled(FIRST, 1, origin)
    for procedure in ("t_test", "z_test"):
        yield answered(one(procedure, "farther-origin", {"x": x}, {"mu": str(origin + 2)}, "scale"))
    for procedure in ("summary", "t_interval", "z_interval"):
        yield answered(one(procedure, "farther-origin", {"x": x}, trap="scale"))
    yield answered(one("pearson_test", "farther-origin", xy(x, SECOND), ASYMPTOTIC, "scale"))


def close_values():
    """Whole numbers that agree to twelve digits are not tied."""
    origin, name = 2**42, "twelve-digits-alike"
    x, y = (rescaled(values(each), 1, origin) for each in ("0 1 3 4 8", "2 5 6 7 9"))
    yield answered(one("ranks", name, {"x": x}, trap="scale"))
    yield answered(one("ecdf", name, {"x": x}, trap="scale", at=[str(origin), str(origin + 3)]))
    for procedure in ("sign_test", "signed_rank_test"):
        yield answered(one(procedure, name, {"x": y}, {"mu": str(origin + 3)}, "scale"))
    for procedure in ("rank_sum_test", "ks_two_sample_test", "probability_of_superiority"):
        yield answered(one(procedure, name, xy(x, y), trap="scale"))
    for procedure in ("spearman_test", "kendall_test"):
        yield answered(one(procedure, name, xy(x, values("1 2 4 3 5")), trap="scale"))
    yield answered(one("kruskal_wallis_test", name, {"groups": [x, y]}, ASYMPTOTIC, "scale"))


def close_values_in_other_forms():
    """A library may rank anew for each method."""
    origin, name = 2**42, "twelve-digits-alike"
    x, y = (rescaled(values(each), 1, origin) for each in ("0 1 3 4 8", "2 5 6 7 9"))
    pairs, centre = xy(x, values("1 2 4 3 5")), {"mu": str(origin + 3)}
    forms = [
        ("signed_ranks", {"x": y}, centre),
        ("sign_test", {"x": y}, ASYMPTOTIC | centre),
        ("signed_rank_test", {"x": y}, ASYMPTOTIC | centre),
        ("rank_sum_test", xy(x, y), ASYMPTOTIC),
        ("ks_two_sample_test", xy(x, y), ASYMPTOTIC),
        ("cramer_von_mises_two_sample_test", xy(x, y), {}),
        ("cramer_von_mises_two_sample_test", xy(x, y), ASYMPTOTIC),
        ("spearman_test", pairs, ASYMPTOTIC),
        ("spearman_test", pairs, ASYMPTOTIC | {"approximation": "t"}),
        ("kendall_test", pairs, ASYMPTOTIC),
        ("kendall_test", pairs, ASYMPTOTIC | {"continuity": False}),
        ("kruskal_wallis_test", {"groups": [x, y]}, {}),
        ("van_der_waerden_test", {"groups": [x, y]}, {}),
        ("van_der_waerden_test", {"groups": [x, y]}, ASYMPTOTIC),
    ]
    for procedure, inputs, options in forms:
        yield answered(one(procedure, f"{name}/ranked", inputs, options, "scale"))


def long_mantissas():
    """Squares of these are rounded, though the origin is near enough for a QR or two passes."""
    origin, name = 2**19, "long-mantissas"
    x = [
        str(origin + int(value) + Fraction(127 * place + 1, 1024))
        for place, value in enumerate(FIRST)
    ]
    at = [str(origin + Fraction(point)) for point in ("1.5", "6.25", "10.5")]
    fits = {
        "least_squares_line": {},
        "local_linear_smoother": {"bandwidth": "4"},
        "smoothing_spline": {"penalty": "2"},
    }
    for procedure, options in fits.items():
        yield answered(one(procedure, name, xy(x, SECOND), options, "scale", at=at))
    yield answered(one("kde", name, {"x": x}, trap="scale", at=at))
    yield answered(one("jackknife", name, {"x": x, "statistic": "mean"}, trap="scale"))


def far_from_the_data():
    """A Gaussian kernel has no end. The points are 9 to 25 bandwidths from the nearest value."""
    options = {"bandwidth": "1"}
    for point in ("20", "54"):
        name = f"far-tail/at={point}"
        yield answered(one("kde", name, {"x": FIRST}, options, "density", at=[point]))
    yield answered(one("kde", "far-tail/at=96", {"x": FIRST}, trap="density", at=["96"]))
    yield answered(one("kernel_smoother", "far-tail", xy(FIRST, SECOND), options, at=["20"]))


def lopsided_sizes():
    """One long sample beside short ones keeps an exact law small."""
    for size in (20, 30):
        groups = [run(1, size), values("2.5 4.5"), [f"{size - 2}.5"]]
        yield answered(one("kruskal_wallis_test", f"size={size}+2+1", {"groups": groups}))
    inputs = xy(run(1, 30), values("17.5 24.5 28.5"))
    yield answered(one("cramer_von_mises_two_sample_test", "size=30+3", inputs))
    inputs = xy(run(1, 250, multiply=5, modulo=11), values("7 10"))
    yield answered(one("permutation_test", "size=250+2", inputs))
    inputs = xy(run(1, 2500), run(900, 2400, 300, add="0.5"))
    yield answered(one("ks_two_sample_test", "size=2500+6", inputs))


def normal_bootstrap_interval():
    """The estimate, give or take z standard errors."""
    inputs = {"x": values("2 3 7 16"), "statistic": "mean"}
    expect = whole_answer(asking("bootstrap", inputs, {}))
    estimate = real(expect["estimate"])
    margin = normal_quantile(Fraction(39, 40)) * real(expect["standard_error"])
    expect |= {"normal_low": estimate - margin, "normal_high": estimate + margin}
    yield one("bootstrap", "mean/normal-interval", inputs, expect=expect)


def equal_sizes_and_fine_levels():
    """With equal sizes Welch's t is the pooled t, but its degrees of freedom are not."""
    inputs = xy(values("1 1.25 0.75 1.125"), values("2 4 6 8"))
    for procedure in ("two_sample_t_test", "two_sample_t_interval"):
        yield answered(one(procedure, "equal-sizes", inputs, {"pooled": False}))
    level = {"level": "0.9625"}
    for procedure in ("t_interval", "z_interval", "signed_rank_interval"):
        yield answered(one(procedure, "eight-values", {"x": FIRST}, level))
    for procedure in ("two_sample_t_interval", "two_sample_z_interval", "rank_sum_interval"):
        yield answered(one(procedure, "8+4", xy(FIRST, values("7.5 -1 0 13")), level))


def corners():
    parts = (
        *(far_origins, subtracted_in_doubles, trees, rare_options, small_pvalues, larger_sizes),
        *(farther_origins, close_values, equal_sizes_and_fine_levels),
        *(close_values_in_other_forms, long_mantissas, far_from_the_data),
        *(far_response, lopsided_sizes, normal_bootstrap_interval),
    )
    return (each for part in parts for each in part())


SWEEPS = {
    "corners": corners,
    "sizes-normal-permutation": climbing(Ladder("permutation_test", ASYMPTOTIC)),
}
