"""A picture shows the approximation, the cdf and the distance that its test used."""

import numpy as np
import pytest
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

import distfree as df
from distfree_tools.analysis.colours import BLUE, GREY
from distfree_tools.analysis.data_pictures import Axis, ecdf_with_band, scatter
from distfree_tools.analysis.null_law import null_law

X, Y, Z = [1, 4, 6, 7, 19, 12], [0, 2, 3, 9, 5, 8], [10, 11, 2.5, 13]
slow = pytest.mark.slow


def drawn(picture, *arguments):
    axes = Figure().add_subplot()
    picture(axes, *arguments)
    return axes


@pytest.mark.parametrize(
    ("test", "samples", "options", "label"),
    [
        (df.kruskal_wallis_test, (X[:4], Y[:4], Z), {}, "chi-square, 2 df"),
        (df.rank_sum_test, (X, Y), {"continuity": False}, "normal approximation"),
        (df.pearson_test, (X, Y), {}, "t approximation, 4 df"),
        pytest.param(df.kruskal_wallis_test, (X, Y), {}, "chi-square, 1 df", marks=slow),
        pytest.param(df.ks_two_sample_test, (X, Z), {}, "Kolmogorov's limit", marks=slow),
        pytest.param(df.cramer_von_mises_two_sample_test, (X, Z), {}, "the limiting", marks=slow),
        pytest.param(
            df.signed_rank_test,
            (X, Y),
            {"approximation": "t", "continuity": False},
            "Iman's t",
            marks=slow,
        ),
        pytest.param(
            df.rank_sum_test,
            ([1, 1, 1, 2, 2, 3], [1, 2, 2, 3, 3, 3]),
            {"tie_correction": False, "continuity": False},
            "normal approximation",
            marks=slow,
        ),
    ],
)
def test_the_area_under_the_curve_is_the_approximate_pvalue(test, samples, options, label):
    result = test(*samples, **options)
    usual = test(*samples, **options, method="asymptotic")
    axes = drawn(null_law, result, usual)
    (curve,) = (line for line in axes.lines if line.get_color() == BLUE)
    assert curve.get_label().startswith(label) and curve.get_label().endswith("(not used)")
    x, density = curve.get_data()
    cdf = np.cumsum(density) * (x[1] - x[0]) - density * (x[1] - x[0]) / 2
    observed = float(result.null_value)
    is_upper = result.null_value == result.statistic and result.symbol in ("H", "D", "T")
    if is_upper:
        below = np.interp(observed, x, cdf)
    else:
        mirrored = 2 * float(result.null_law.mean) - observed
        below = abs(np.interp(observed, x, cdf) - np.interp(mirrored, x, cdf))
    assert 1 - below == pytest.approx(float(usual.pvalue), abs=0.01)


@pytest.mark.parametrize(
    "call",
    [
        lambda: df.kruskal_wallis_test(X, Y, Z, method="asymptotic"),
        pytest.param(lambda: df.chi_square_test([5, 9, 2], method="asymptotic"), marks=slow),
        pytest.param(lambda: df.spearman_test(X, Y, method="asymptotic"), marks=slow),
        pytest.param(lambda: df.van_der_waerden_test(X, Y, method="asymptotic"), marks=slow),
        pytest.param(
            lambda: df.ks_test(X, df.Normal(7, 5), alternative="greater", method="asymptotic"),
            marks=slow,
        ),
    ],
)
def test_an_approximation_with_no_counted_law_is_shaded_itself(call):
    result = call()
    bars = drawn(null_law, result).patches
    shaded = (bar for bar in bars if to_hex(bar.get_facecolor()) != GREY)
    area = sum(bar.get_width() * bar.get_height() for bar in shaded)
    assert area == pytest.approx(float(result.pvalue), abs=0.002)


@pytest.mark.parametrize("side", ["two-sided", "less", "greater"])
@pytest.mark.parametrize("cdf", [None, df.Normal(7, 5)], ids=["two-sample", "one-sample"])
def test_the_marked_gap_is_d(side, cdf):
    samples = {"x": np.array(X, float)} if cdf else {"x": np.array(X, float), "z": np.array(Z)}
    test = df.ks_test if cdf else df.ks_two_sample_test
    result = test(X, cdf or Z, alternative=side)
    *_, curve, gap = drawn(ecdf_with_band, samples, cdf, result).lines
    d = {"less": result.d_minus, "greater": result.d_plus}.get(side, result.statistic)
    assert np.ptp(gap.get_ydata()) == pytest.approx(float(d))
    assert float(gap.get_label().partition("= ")[2]) == pytest.approx(float(d), abs=1e-3)
    assert (curve.get_label() == "Normal(7, 5)") == (cdf is not None)


def test_a_scatter_plot_has_each_pair_and_names_categories():
    x, y = np.array([1.0, 1, 2]), np.array([5.0, 5, 7])
    axes = drawn(scatter, Axis("a", x, ["low", "high"]), Axis("b", y), df.kendall_test(x, y))
    (points,) = axes.collections
    assert points.get_offsets().tolist() == [[1, 5], [2, 7]]
    assert points.get_sizes()[0] == 2 * points.get_sizes()[1]
    assert [label.get_text() for label in axes.get_xticklabels()] == ["low", "high"]


@slow
def test_several_results_share_one_file(distfree, write, tmp_path):
    path = write("data", "g,a,b\n" + "".join(f"{i % 2},{i},{i * i % 7}\n" for i in range(8)))
    assert distfree("run", "spearman", path, "--by", "g", "--plot", "all.svg").code == 0
    picture = (tmp_path / "all.svg").read_text()
    assert (picture.count("Scatter plot"), picture.count("<!-- g = 1 -->")) == (2, 2)


@slow
@pytest.mark.parametrize(
    "call",
    [
        lambda: df.fisher_test([[8, 2], [1, 5]]),
        lambda: df.fisher_test([[5_001_000, 4_999_000], [5_000_000, 5_000_000]]),
        lambda: df.binomial_test(3, 2000, p=0.00123456789),
        lambda: df.independence_test([[8, 2], [1, 5]]),
        lambda: df.friedman_test(X, Y),
        lambda: df.page_test(X[:4], Y[:4], Z),
    ],
)
def test_the_shaded_area_is_the_pvalue_on_the_scale_of_any_law(call):
    result = call()
    bars = [bar for bar in drawn(null_law, result).patches if to_hex(bar.get_fc()) != GREY]
    area = sum(bar.get_width() * bar.get_height() for bar in bars)
    assert area == pytest.approx(float(result.pvalue), rel=0.05)
