"""The smoothers keep the truth within their error, on data that strain their arithmetic."""

from fractions import Fraction

import pytest

import distfree as df
from distfree.smoothing import kernels, spline
from tests.numbers.enclosure import assert_encloses, mp, real

TEN = Fraction(10)
KERNELS = {
    "gaussian": lambda u: mp.npdf(real(u)),
    "uniform": lambda u: mp.mpf(0.5 if abs(u) <= 1 else 0),
    "triangle": lambda u: real(max(1 - abs(u), 0)),
    "epanechnikov": lambda u: real(max(1 - u * u, 0)) * 0.75,
}
GRID = [Fraction(k, 3) for k in range(12)]
WAVE = [Fraction(k * k % 7, 10) for k in range(12)]
# x, y, the bandwidth and the point
CASES = {
    "ordinary": (GRID, WAVE, 1, Fraction(3, 2)),
    "a far x": ([*GRID, TEN**20], [*WAVE, 0], 1, Fraction(3, 2)),
    "a farther x": ([-(TEN**35), *GRID], [0, *WAVE], 1, Fraction(3, 2)),
    "x past doubles": ([*GRID, TEN**400], [*WAVE, 0], 1, Fraction(3, 2)),
    "a far cluster": ([0] * 20 + [TEN**14 + x for x in GRID], [9] * 20 + WAVE, 1, TEN**14 + 1),
    "a far y": ([-99] * 20 + GRID, [TEN**25] * 20 + WAVE, 1, Fraction(3, 2)),
    "at the edges": ([0] * 6 + [2] * 6, WAVE, 1 + TEN**-13, 1 + TEN**-14),
    "between clusters": ([0] * 6 + [10**4] * 6, WAVE, 1, 5000 + TEN**-4),
    "one near x": ([0] * 6 + [50] * 6, WAVE, 1, Fraction(1, 2)),
    "on a lattice": ([*GRID], WAVE, Fraction(1, 3), Fraction(5, 3)),
    "a vast bandwidth": (GRID, WAVE, TEN**400, TEN**30),
    "a tiny scale": ([x * TEN**-500 for x in GRID], WAVE, TEN**-500, TEN**-500),
}


@pytest.fixture(params=["precise", "doubles"])
def arithmetic(request, monkeypatch):
    if request.param == "doubles":
        monkeypatch.setattr(kernels, "MOST_RATIONAL", 5)
        monkeypatch.setattr(kernels, "MOST_PRECISE", 5)


@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("case", CASES)
def test_kernel_estimates(arithmetic, kernel, case):
    x, y, bandwidth, point = CASES[case]
    options = {"kernel": kernel, "bandwidth": bandwidth}
    weights = [KERNELS[kernel](Fraction(each - point) / bandwidth) for each in x]
    total = sum(weights)
    assert_encloses(df.kde(x, **options)(point), total / len(x) / real(bandwidth), 9)
    reached = [(w, a, b) for w, a, b in zip(weights, x, y) if w]
    if reached:
        mean = sum(w * real(b) for w, _, b in reached) / total
        assert_encloses(df.kernel_smoother(x, y, **options)(point), mean, 9)
    line = df.local_linear_smoother(x, y, **options)
    if len({a for _, a, _ in reached}) < 2:
        with pytest.raises(df.UndefinedError, match="does not reach"):
            line(point)
        return
    # The weighted mean of the lines through each two points (Jacobi).
    pairs = [
        (w * v * real(a - c) ** 2, b + (d - b) * Fraction(point - a) / (c - a))
        for w, a, b in reached
        for v, c, d in reached
        if a < c
    ]
    truth = sum(w * real(at) for w, at in pairs) / sum(w for w, _ in pairs)
    assert_encloses(line(point), truth, 8)


def test_weights_that_leave_only_far_values(arithmetic):
    found = df.kde([0] * 6 + [50], weights=[0] * 6 + [1], bandwidth=1)(0)
    assert_encloses(found, mp.npdf(50), 40)


def test_a_point_or_a_bandwidth_past_doubles(arithmetic):
    for bandwidth, point in ((1, TEN**400), (TEN**-400, 99)):
        assert df.kde(GRID, bandwidth=bandwidth)(point) == 0
        assert df.kernel_smoother(GRID, WAVE, bandwidth=bandwidth)(point) == WAVE[-1]


def test_an_irrational_bandwidth(arithmetic):
    x = [TEN**70 + each for each in GRID]
    for kernel, function in KERNELS.items():
        estimate = df.kde(x, kernel=kernel)
        width = Fraction(estimate.bandwidth.value)
        truth = sum(function((each - 1) / width) for each in GRID) / 12 / real(width)
        assert_encloses(estimate(TEN**70 + 1), truth, 9)
    with pytest.raises(df.UndefinedError, match="edge"):
        df.kde(x, kernel="uniform")(x[0] - width)
    assert 0 <= df.kde(x, kernel="triangle")(x[0] - width) < 1e-45


@pytest.mark.parametrize("penalty", [0, TEN**-40, 1, TEN**40], ids=float)
@pytest.mark.parametrize(
    ("x", "y"),
    [
        (GRID, [TEN**60 + each for each in WAVE]),
        (GRID, [TEN**90, *WAVE[1:]]),
        ([TEN**-30, *GRID], [1, *WAVE]),
        ([TEN**50 + each for each in GRID], GRID),
    ],
)
def test_a_spline_in_decimals_encloses_the_rational_one(x, y, penalty, monkeypatch):
    points = [x[3], x[5] + Fraction(1, 7), x[-1] + 1000]
    truths = df.smoothing_spline(x, y, penalty=penalty)(points)
    monkeypatch.setattr(spline, "RATIONAL_BITS", 0)
    for found, truth in zip(df.smoothing_spline(x, y, penalty=penalty)(points), truths):
        assert isinstance(truth, Fraction) and not found.proved
        assert_encloses(found, truth)


def test_cross_validation_under_cancellation():
    plain = df.smoothing_spline(GRID, WAVE)
    raised = df.smoothing_spline(GRID, [TEN**60 + each for each in WAVE])
    assert (raised.penalty, raised.score) == (plain.penalty, plain.score)
    assert_encloses(df.smoothing_spline(GRID, [each / 7 for each in GRID]).score, 0)


def test_a_spline_whose_numbers_are_long():
    x, y = range(300), [k * k % 7 for k in range(300)]
    assert_encloses(df.smoothing_spline(x, y, penalty=TEN**-1000)(5), y[5], 25)
    with pytest.raises(df.TooLargeError, match="digits"):
        df.smoothing_spline([*x, TEN**-1000], [*y, 0])
