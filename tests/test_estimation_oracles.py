"""The estimation, smoothing, tree and theory oracles against peers and closed forms."""

import math
from fractions import Fraction

import numpy as np
import pytest

from tests.oracles import estimation, smoothing, theory, trees


def fractions(text):
    return [Fraction(word) for word in text.split()]


def floats(values):
    return np.array(values, dtype=float)


def close(actual, expected, tolerance=1e-11):
    np.testing.assert_allclose(floats(actual), floats(expected), rtol=tolerance, atol=1e-14)


X = fractions("0.5 1.25 2 3.5 3.5 4.75 6 19")
Y = fractions("2 -1 0.5 3 4.5 1 7 6.25")
AT = fractions("0.6 1.9 3.5 5.2")
ALPHA = Fraction(1, 20)
mp = theory.mp


@pytest.mark.peer
def test_location_estimates():
    from scipy import stats

    close(estimation.median(Y)["value"], np.median(floats(Y)))
    close(estimation.trimmed_mean(X, Fraction(1, 5))["value"], stats.trim_mean(floats(X), 0.2))
    assert estimation.trimmed_mean(Y, Fraction(1, 2))["value"] == Fraction(5, 2)
    assert estimation.hodges_lehmann(fractions("0 2 10"))["value"] == Fraction(7, 2)
    assert estimation.hodges_lehmann(fractions("0 2 10"), fractions("1 5"))["value"] == 0
    close(estimation.summary(X)["standard_error"], stats.sem(floats(X)))


@pytest.mark.parametrize(
    "definition", [*estimation.PLOTTING_CONSTANTS, "inverted-cdf", "averaged-inverted-cdf"]
)
def test_quantile(definition):
    for k in range(17):
        close(
            estimation.quantile(Y, Fraction(k, 16), definition=definition)["value"],
            np.quantile(floats(Y), k / 16, method=definition.replace("-", "_")),
        )


def test_resampling():
    variance = estimation.summary(Y[:5])["variance"]
    for result, share in [
        (estimation.bootstrap(Y[:5], "mean"), Fraction(4, 25)),
        (estimation.jackknife(Y[:5], "mean"), Fraction(1, 5)),
    ]:
        assert (result["bias"], result["variance"]) == (0, share * variance)
    # The resampled median is 0, 1, 5 with chances 7/27, 13/27, 7/27.
    result = estimation.bootstrap(fractions("0 1 5"), "median", level=Fraction(13, 27))
    assert (result["bias"], result["low"], result["high"]) == (Fraction(7, 9), 0, 1)
    assert estimation.jackknife(fractions("0 1 5"), "median")["bias"] == 2


@pytest.mark.parametrize("n", [1, 2, 3, 7, 10, 20])
def test_breakdown_point(n):
    walsh = max(m for m in range(n) if 2 * (n - m) * (n - m + 1) > n * (n + 1))
    counts = {"mean": 0, "median": (n - 1) // 2, "trimmed-mean": n // 5, "hodges-lehmann": walsh}
    for estimator, count in counts.items():
        result = estimation.breakdown_point(estimator, n, proportion=Fraction(1, 5))
        assert result["value"] == Fraction(count, n)


@pytest.mark.peer
def test_densities():
    from scipy import stats

    x, at = floats(X), floats(AT)
    close(smoothing.ecdf(X, at=AT)["values"], stats.ecdf(x).cdf.evaluate(at))
    heights, edges = np.histogram(x, np.arange(-1, 22, 1.5), density=True)
    result = smoothing.histogram(X, origin=Fraction(2), width=Fraction(3, 2), at=AT)
    close(result["values"], heights[np.digitize(at, edges) - 1])
    deviation = x.std(ddof=1)
    close(smoothing.fitted_normal(X, at=AT)["values"], stats.norm.pdf(at, x.mean(), deviation))
    for rule, spread in [
        ("normal-reference", 1.06 * deviation),
        ("silverman", 0.9 * stats.iqr(x) / 1.34),
    ]:
        peer = stats.gaussian_kde(x, spread * 8**-0.2 / deviation)
        close(smoothing.kde(X, at=AT, bandwidth=rule)["values"], peer(at))


@pytest.mark.peer
@pytest.mark.parametrize("kernel", smoothing.KERNELS)
@pytest.mark.parametrize("bandwidth", [Fraction(7, 3), "silverman"])
def test_weighted_kde(kernel, bandwidth):
    from sklearn.neighbors import KernelDensity

    weights = fractions("1 2 3 1 5 1 2 4")
    name = {"uniform": "tophat", "triangle": "linear"}.get(kernel, kernel)
    peer = KernelDensity(kernel=name, bandwidth=float(smoothing.resolve_bandwidth(X, bandwidth)))
    peer.fit(floats(X)[:, None], sample_weight=floats(weights))
    result = smoothing.kde(X, at=AT, kernel=kernel, bandwidth=bandwidth, weights=weights)
    close(result["values"], np.exp(peer.score_samples(floats(AT)[:, None])))


def test_uniform_kernel_includes_its_edges():
    # scikit-learn's tophat excludes them, so the comparison above keeps clear of the edges.
    result = smoothing.kde([Fraction(0)], at=fractions("-2 2"), kernel="uniform", bandwidth=2)
    assert result["values"] == [Fraction(1, 4)] * 2


@pytest.mark.peer
def test_local_fits():
    from scipy import stats

    x, y = floats(X), floats(Y)
    line = np.polyval(np.polyfit(x, y, 1), floats(AT))
    close(smoothing.least_squares_line(X, Y, at=AT)["values"], line)
    for degree, smoother in enumerate([smoothing.kernel_smoother, smoothing.local_linear_smoother]):
        for kernel, height in [
            ("gaussian", stats.norm.pdf),
            ("triangle", lambda u: np.maximum(1 - abs(u), 0)),
        ]:
            expected = [
                np.polyfit(x - t, y, degree, w=np.sqrt(height((x - t) / 2)))[-1] for t in floats(AT)
            ]
            close(smoother(X, Y, at=AT, kernel=kernel, bandwidth=Fraction(2))["values"], expected)
        with pytest.raises(ZeroDivisionError):
            smoother(X, Y, at=[Fraction(12)], kernel="uniform", bandwidth=Fraction(1))


@pytest.mark.peer
def test_smoothing_spline():
    from scipy import interpolate

    def peer(x, y):
        knots, groups, counts = np.unique(x, return_inverse=True, return_counts=True)
        means = np.bincount(groups, y) / counts
        return interpolate.make_smoothing_spline(knots, means, w=counts, lam=0.75)

    x, y, penalty = floats(X), floats(Y), Fraction(3, 4)
    spline = peer(x, y)
    result = smoothing.smoothing_spline(X, Y, at=[*AT, Fraction(21)], penalty=penalty)
    close(result["values"], [*spline(floats(AT)), spline(19) + 2 * spline(19, 1)], 1e-9)
    errors = []
    for i in range(len(x)):
        rest = np.delete(x, i)
        spline, nearest = peer(rest, np.delete(y, i)), np.clip(x[i], rest[0], rest[-1])
        errors.append(y[i] - spline(nearest) - (x[i] - nearest) * spline(nearest, 1))
    close(smoothing.spline_leave_one_out(X, Y, penalty)["value"], np.mean(np.square(errors)), 1e-9)


@pytest.mark.peer
@pytest.mark.parametrize("complexity", fractions("0 0.031 0.11 1.3"))
@pytest.mark.parametrize(("depth", "size"), [(None, 1), (2, 1), (None, 3)])
def test_trees(complexity, depth, size):
    from sklearn.tree import DecisionTreeClassifier, DecisionTreeRegressor

    rows = [[Fraction(i), Fraction(i * 5 % 13)] for i in range(13)]
    for oracle, model, y in [
        (trees.regression_tree, DecisionTreeRegressor, [*Y, *fractions("9.3 -4.1 0.2 5.9 2.7")]),
        (trees.classification_tree, DecisionTreeClassifier, list("aaaabaabbbbcc")),
    ]:
        peer = model(
            max_depth=depth, min_samples_leaf=size, ccp_alpha=float(complexity), random_state=0
        ).fit(floats(rows), y)
        result = oracle(
            rows, y, at=rows, max_depth=depth, min_leaf_size=size, complexity=complexity
        )
        assert result["leaves"] == peer.get_n_leaves()
        assert result["values"] == pytest.approx(list(peer.predict(floats(rows))))


def test_tree_ties():
    rows = [fractions(row) for row in ("0 0", "0 1", "1 0", "1 1")]
    # Every first split gains nothing, and at complexity 1/6 the root ties with the full tree.
    for complexity, labels in [(0, "baab"), (Fraction(1, 7), "baab"), (Fraction(1, 6), "aaaa")]:
        result = trees.classification_tree(rows, list("baab"), at=rows, complexity=complexity)
        assert result["values"] == list(labels)
    rows, at = [fractions(row) for row in ("0 0", "1 1", "2 2")], [fractions("0.5 1")]
    assert trees.regression_tree(rows, fractions("0 1 0"), at=at, max_depth=1)["values"] == [0]


@pytest.mark.parametrize(
    ("estimator", "distribution", "expected"),
    [
        ("mean", ("logistic", 1, 3), 3 * mp.pi**2),
        ("mean", ("student-t", Fraction(201, 100)), 201),
        ("median", ("normal", 1, 2), 2 * mp.pi),
        ("hodges-lehmann", ("normal", 0, 3), 3 * mp.pi),
        ("hodges-lehmann", ("cauchy", 0, 3), 3 * mp.pi**2),
        ("trimmed-mean", ("uniform", 1, 5), mp.mpf(8) / 3),
        ("trimmed-mean", ("cauchy", 0, 1), 8 / mp.pi),
        ("mle", ("laplace", 0, 3), 9),
        ("mle", ("student-t", 7), 1.25),
    ],
)
def test_asymptotic_variance(estimator, distribution, expected):
    result = theory.asymptotic_variance(estimator, distribution, proportion=Fraction(1, 4))
    assert abs(result["value"] / expected - 1) < 1e-25


def test_relative_efficiency():
    assert theory.relative_efficiency("median", ("cauchy", 0, 1))["value"] == math.inf
    result = theory.relative_efficiency(
        "trimmed-mean", ("student-t", 3), versus="mle", proportion=Fraction(1, 10)
    )
    assert round(float(result["value"]), 3) == 0.932  # the table in section 4 of Geyer (2007)


def test_median_efficiency():
    close([theory.median_efficiency(n)["value"] for n in (1, 2)], [1, 1], 1e-14)
    close(theory.median_efficiency(3)["value"], 1 / (3 - 3 * 3**0.5 / math.pi), 1e-14)
    close(theory.median_efficiency(4)["value"], 1 / (2 - (6 - 2 * 3**0.5) / math.pi), 1e-14)


@pytest.mark.peer
@pytest.mark.parametrize("alternative", ["two-sided", "less", "greater"])
def test_power(alternative):
    from scipy import integrate, stats

    def exact(n, p):
        p_values = [stats.binomtest(k, n, alternative=alternative).pvalue for k in range(n + 1)]
        return stats.binom.pmf(range(n + 1), n, p) @ (floats(p_values) <= 0.05)

    def approximate(centre, spread):
        low, high = {
            "two-sided": stats.norm.ppf([0.025, 0.975]),
            "less": stats.norm.ppf([0.05, 1]),
            "greater": stats.norm.ppf([0, 0.95]),
        }[alternative]
        return 1 - integrate.quad(stats.norm(centre, spread).pdf, low, high)[0]

    options = {"alpha": ALPHA, "alternative": alternative}
    close(theory.sign_test_power(16, Fraction(3, 5), **options)["value"], exact(16, 0.6))
    result = theory.sign_test_power(16, Fraction(3, 5), method="asymptotic", **options)
    close(result["value"], approximate(0.8, 0.96**0.5), 1e-8)
    result = theory.local_power("sign", ("laplace", 0, 2), Fraction(3), **options)
    close(result["value"], approximate(1.5, 1), 1e-8)
    p = Fraction(1 if alternative == "less" else 9, 10)
    size = theory.sign_test_sample_size(p, power=Fraction(4, 5), **options)["value"]
    assert size == next(n for n in range(1, 30) if exact(n, float(p)) >= 0.8)
