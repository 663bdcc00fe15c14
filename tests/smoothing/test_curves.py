from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from tests.oracles import smoothing
from tests.support import assert_agree, assert_same, floats, pairs, samples, values

kernels = st.sampled_from(["gaussian", "uniform", "triangle", "epanechnikov"])
widths = st.sampled_from([Fraction(1, 2), Fraction(3), "normal-reference", "silverman"])


def agree(name, *data, **options):
    def evaluate(*data, at, **options):
        return getattr(df, name)(*data, **options)(at)

    assert_agree(evaluate, getattr(smoothing, name), *data, **options)


@given(samples(2), samples(1, 3), values)
def test_simple_estimates(x, at, origin):
    agree("ecdf", x, at=at)
    agree("histogram", x, at=at, origin=origin, width=Fraction(3, 10))
    agree("fitted_normal", x, at=at)


@given(samples(2), samples(1, 2), kernels, widths, st.booleans())
def test_kde(x, at, kernel, bandwidth, weighted):
    weights = [Fraction(place + 1, 3) for place in range(len(x))] if weighted else None
    agree("kde", x, at=at, kernel=kernel, bandwidth=bandwidth, weights=weights)


@pytest.mark.parametrize("name", ["kernel_smoother", "local_linear_smoother"])
@given(pairs(2), samples(1, 1), kernels, st.sampled_from([Fraction(1), Fraction(3)]))
def test_local_smoothers(name, data, at, kernel, bandwidth):
    agree(name, *data, at=at, kernel=kernel, bandwidth=bandwidth, digits=24)


@given(pairs(2, 8), samples(1, 4), st.sampled_from(["0.001", "1", "50"]).map(Fraction))
def test_lines_and_splines(data, at, penalty):
    agree("least_squares_line", *data, at=at)
    agree("smoothing_spline", *data, at=at, penalty=penalty)


def noisy(n):
    generator = np.random.default_rng(n)
    x = np.sort(generator.uniform(0, 10, n))
    return x, np.sin(x) + generator.normal(0, 0.3, n)


AT = np.array([0.9, 3.3, 5.0, 8.7])


@pytest.mark.peer
@pytest.mark.parametrize("n", [30, 4000])
def test_kernels_agree_with_the_peers_in_either_arithmetic(n):
    from scipy import stats
    from sklearn.neighbors import KernelDensity
    from statsmodels.nonparametric.kernel_regression import KernelReg

    x, y = noisy(n)
    right = stats.gaussian_kde(x, 1.06 * n**-0.2)(AT)
    assert floats(df.kde(x)(AT)) == pytest.approx(right, rel=1e-10)
    for ours, theirs in {
        "uniform": "tophat",
        "triangle": "linear",
        "epanechnikov": "epanechnikov",
    }.items():
        right = np.exp(
            KernelDensity(kernel=theirs, bandwidth=3).fit(x[:, None]).score_samples(AT[:, None])
        )
        found = df.kde(x, kernel=ours, bandwidth=3)(AT)
        assert floats(found) == pytest.approx(right, rel=1e-10)
        assert isinstance(found[2], Fraction) == (n == 30)
    for smoother, kind in ((df.kernel_smoother, "lc"), (df.local_linear_smoother, "ll")):
        right = KernelReg(y, x, "c", kind, bw=[0.5], rng=0).fit(AT)[0]
        assert floats(smoother(x, y, bandwidth=0.5)(AT)) == pytest.approx(right, rel=1e-9)


@pytest.mark.peer
@pytest.mark.parametrize("n", [25, 300])
def test_splines_agree_with_scipy_in_either_arithmetic(n):
    from scipy import interpolate

    x, y = noisy(n)
    found = df.smoothing_spline(x, y, penalty=0.7)(AT)
    right = interpolate.make_smoothing_spline(x, y, lam=0.7)(AT)
    assert floats(found) == pytest.approx(right, rel=1e-6)
    assert isinstance(found[0], Fraction) if n == 25 else found[0].error < 1e-25


@pytest.mark.peer
def test_generalized_cross_validation_agrees_with_scipy():
    from scipy import interpolate

    x, y = np.arange(40) / 4, noisy(40)[1]
    found = df.smoothing_spline(x, y, penalty="generalized-cross-validation")(AT)
    assert floats(found) == pytest.approx(interpolate.make_smoothing_spline(x, y)(AT), abs=2e-3)


@pytest.mark.parametrize(
    ("x", "y"),
    [
        ([1, 2, 5, 10, 50, 200, 1000, 10_000], [0, 10, 33, 50, 83, 95, 99, 100]),
        ([*range(5), *range(10**6, 10**6 + 5)], [0, 7, 10, 7, 0] * 2),
    ],
    ids=["doses", "two clusters"],
)
def test_cross_validation_reaches_the_scale_of_the_closest_knots(x, y):
    x, y = [*map(Fraction, x)], [*map(Fraction, y)]
    scores = [
        smoothing.spline_leave_one_out(x, y, Fraction(10) ** power)["value"]
        for power in (-3, 0, 3, 9)
    ]
    assert df.smoothing_spline(x, y).score <= min(scores)


def test_cross_validation_minimises_the_error_of_real_refits():
    x = [Fraction(k) for k in (0, 1, 1, 2, 4, 5, 5, 5, 7, 8)]
    y = [Fraction(k) for k in (0, 3, 2, 5, 6, 4, 6, 5, 1, -2)]
    spline = df.smoothing_spline(x, y)
    less, best, more = (
        smoothing.spline_leave_one_out(x, y, spline.penalty * factor)["value"]
        for factor in (Fraction(4, 5), 1, Fraction(5, 4))
    )
    assert_same(spline.score, best, digits=18)
    assert best < min(less, more)


def test_edges():
    with pytest.raises(df.UndefinedError, match="no spread"):
        df.kde([3, 3, 3])
    with pytest.raises(df.UndefinedError, match="does not reach"):
        df.kernel_smoother([0, 1], [0, 1], kernel="uniform", bandwidth=1)(5)
    assert df.kde([0, 1, 3], kernel="triangle", bandwidth=1)(10) == 0
    assert 0 < df.kde([0, 1], bandwidth=1)(1000) < Fraction(1, 10**200000)
    assert df.smoothing_spline([0, 1, 3], [5, 2, 7], penalty=0)([0, 1, 3]) == [5, 2, 7]
    assert_same(df.local_linear_smoother([0, 1, 2], [1, 3, 5], bandwidth=0.5)(40), Fraction(81))
