"""The theory at extreme parameters, and on awkward densities."""

import math
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree import Approx
from distfree.theory import binomial
from tests.numbers.enclosure import assert_encloses, mp, real

TEN = Fraction(10)
HALF = Fraction(1, 2)


def variance(estimator, density):
    if isinstance(estimator, Fraction):
        return df.asymptotic_variance("trimmed-mean", density, proportion=estimator)
    return df.asymptotic_variance(estimator, density)


def mixture(*parts):
    """Each part is a weight, shared between N(-mean, sd) and N(mean, sd)."""

    def density(x):
        return sum(
            weight * math.exp(-(((x - centre) / sd) ** 2) / 2) / (2 * sd * math.sqrt(2 * math.pi))
            for weight, mean, sd in parts
            for centre in (-mean, mean)
            if abs(x - centre) < 40 * sd
        )

    return density


def mixture_truth(estimator, parts):
    normals = [
        (mp.mpf(w) / 2, sign * mp.mpf(m), mp.mpf(s)) for w, m, s in parts for sign in (-1, 1)
    ]
    if estimator == "mean":
        return sum(w * (m * m + s * s) for w, m, s in normals)
    if estimator == "median":
        return 1 / (2 * sum(w * mp.npdf(0, m, s) for w, m, s in normals)) ** 2
    if estimator == "hodges-lehmann":
        overlaps = (
            w * v * mp.npdf(m, n, mp.hypot(s, t)) for w, m, s in normals for v, n, t in normals
        )
        return 1 / (12 * sum(overlaps) ** 2)
    share = real(estimator)
    low, high = mp.mpf(-400), mp.mpf(400)
    for _ in range(70):
        q = mp.exp((low + high) / 2)
        beyond = sum(w * mp.ncdf(max(min((m - q) / s, 99), -99)) for w, m, s in normals)
        low, high = (mp.log(q), high) if beyond > share else (low, mp.log(q))

    def moment(x, m, s):
        z = max(min((x - m) / s, 99), -99)
        return (m * m + s * s) * mp.ncdf(z) - s * (x + m) * mp.npdf(z)

    inner = sum(w * (moment(q, m, s) - moment(0, m, s)) for w, m, s in normals)
    return 2 * (inner + share * q * q) / (1 - 2 * share) ** 2


MIXTURES = {
    "two modes": [(1, 4, 1)],
    "far modes": [(1, 30, 1)],
    "narrow": [(1, 0, 1e-120)],
    "wide": [(1, 0, 1e120)],
    "a spike": [(0.5, 0, 1e-9), (0.5, 0, 1)],
    "narrow far peaks": [(0.9, 0, 1), (0.1, 777, 0.5)],
    "rare and wide": [(1, 0, 1), (1e-20, 0, 1e15)],
}


@pytest.mark.slow
@pytest.mark.parametrize("parts", MIXTURES.values(), ids=MIXTURES)
def test_mixtures(parts):
    shares = (TEN**-12, Fraction(1, 10), Fraction(2, 5))
    for estimator in ("mean", "median", "hodges-lehmann", *shares):
        found = variance(estimator, mixture(*parts))
        with mp.workdps(30):
            assert_encloses(found, mixture_truth(estimator, parts), digits=7)
        assert not found.proved


def test_the_mean_of_two_far_modes():
    assert_encloses(variance("mean", mixture((1, 4, 1))), 17, digits=9)


def student(degrees):
    peak = math.gamma((degrees + 1) / 2) / math.gamma(degrees / 2) / math.sqrt(degrees * math.pi)
    return lambda x: peak * (1 + x * x / degrees) ** (-(degrees + 1) / 2)


@pytest.mark.parametrize("degrees", [0.1, 2, 2.001, 3])
def test_heavy_tails(degrees):
    mean = variance("mean", student(degrees))
    if degrees <= 2:
        assert mean == math.inf
    else:
        assert_encloses(mean, mp.mpf(degrees) / (degrees - 2), digits=6)
    assert_encloses(variance("mle", student(degrees)), (degrees + 3) / (degrees + 1), digits=6)
    for estimator in ("hodges-lehmann", Fraction(1, 10)):
        closed = variance(estimator, df.StudentT(degrees))
        assert_encloses(variance(estimator, student(degrees)), closed.value, digits=7)


def two_blocks(x):
    return 5 if 7.3 <= abs(x) <= 7.4 else 0


def test_bounded_support_and_no_mass_at_the_centre():
    assert_encloses(variance("mean", two_blocks), Fraction("7.35") ** 2 + Fraction(1, 1200), 8)
    assert_encloses(variance("hodges-lehmann", two_blocks), Fraction(1, 300), 8)
    assert_encloses(variance("mean", lambda x: abs(x) if abs(x) < 1 else 0), HALF, 8)
    assert_encloses(variance("mle", mixture((1, 100, 1))), 1, digits=3)
    biweight = variance("mle", lambda x: 15 / 16 * max(1 - x * x, 0) ** 2)
    assert_encloses(biweight, Fraction(1, 10), 3)


@pytest.mark.parametrize(
    ("estimator", "density", "message"),
    [
        ("median", two_blocks, "positive at 0"),
        ("mle", two_blocks, "settle"),
        ("mle", lambda x: max(0.75 * (1 - x * x), 0), "settle"),
        ("mle", lambda x: math.exp(-abs(x)) / 2 if abs(x) < 16 else 0, "Fisher"),
        ("mean", mixture((0.9, 0, 1), (0.1, 1e9 / 7, 1e-3)), "too narrow"),
        ("mean", mixture((1 - 1e-7, 0, 1), (1e-7, 1e9 / 7, 1e-3)), "not found"),
        ("mean", lambda x: 2 / math.pi * math.sqrt(1 - x * x), "fails at"),
        ("mean", lambda x: math.inf, "finite"),
        ("mean", mixture((1, 0, 1e125)), "scale"),
        ("mean", lambda x: 0, "integrate to 1"),
        ("mean", lambda x: 1, "integrate to 1"),
        (Fraction(1, 4), lambda x: 0.25 if abs(x) < 1 or 2 < abs(x) < 3 else 0, "trimmed"),
        (TEN**-100, student(1), "proportion"),
    ],
)
def test_densities_that_are_refused(estimator, density, message):
    with pytest.raises(df.DistfreeError, match=message):
        variance(estimator, density)


@pytest.mark.slow
@pytest.mark.parametrize("degrees", [TEN**-3, 3, 10**30, 10**300], ids=float)
def test_hodges_lehmann_at_any_df(degrees):
    nu = real(degrees)
    with mp.workdps(100 + len(str(degrees))):
        roughness = mp.beta(nu + 0.5, 0.5) / (mp.sqrt(nu) * mp.beta(nu / 2, 0.5) ** 2)
    assert_encloses(variance("hodges-lehmann", df.StudentT(degrees)), 1 / (12 * roughness**2), 45)


@pytest.mark.slow
@pytest.mark.parametrize("share", [TEN**-300, Fraction(1, 10), HALF - TEN**-60], ids=float)
def test_trimmed_means_at_any_proportion(share):
    a = real(share)
    laplace = -mp.log(2 * a)
    cauchy = mp.cot(mp.pi * a)
    two = (1 - 2 * a) / mp.sqrt(2 * a * (1 - a))
    moment_of_two = mp.asinh(two / mp.sqrt(2)) - (1 - 2 * a)
    for model, point, inner in (
        (df.Laplace(10**70), laplace, 1 - a * (laplace**2 + 2 * laplace + 2)),
        (df.Cauchy(10**70), cauchy, cauchy / mp.pi - (0.5 - a)),
        (df.StudentT(2), two, moment_of_two),
        (df.StudentT(2 + TEN**-60), two, moment_of_two),
        (df.Uniform(), 0.5 - a, (0.5 - a) ** 3 / 3),
    ):
        assert_encloses(variance(share, model), 2 * (inner + a * point**2) / (1 - 2 * a) ** 2, 30)


def test_any_scale():
    for scale in (TEN**-900, TEN**900):
        assert variance("mean", df.Cauchy(0, scale)) == math.inf
        assert_encloses(variance("median", df.Normal(0, scale)), mp.pi / 2 * real(scale) ** 2, 45)
        assert 0.05 <= df.local_power("sign", df.Normal(0, scale), 1) <= 1


def power_by_definition(n, chance, size):
    count, null = n + 1, 0
    while null + math.comb(n, count - 1) <= size * 2**n:
        count -= 1
        null += math.comb(n, count)
    up, down = chance.numerator, chance.denominator - chance.numerator
    ways = sum(math.comb(n, k) * up**k * down ** (n - k) for k in range(count, n + 1))
    return Fraction(ways, chance.denominator**n)


@pytest.mark.parametrize(
    ("chance", "size", "power"),
    [
        (Fraction(99, 100), TEN**-100, HALF),
        (Fraction(99, 100), Fraction(1, 20), 1 - TEN**-70),
        (Fraction(3, 5), TEN**-90, TEN**-62),
        (Fraction(1), HALF**300, HALF),
        (Fraction(1), HALF**300 - TEN**-200, HALF),
    ],
)
def test_sample_sizes_for_extreme_targets(chance, size, power):
    n = df.sign_test_sample_size(chance, power=power, alpha=size, alternative="greater")
    assert power_by_definition(n, chance, size) >= power
    assert all(power_by_definition(k, chance, size) < power for k in range(1, n))


def test_a_search_for_a_size_ends(monkeypatch):
    monkeypatch.setattr(binomial, "LARGEST", 1000)
    with pytest.raises(df.TooLargeError, match="1,000"):
        df.sign_test_sample_size(HALF + TEN**-30, power=0.025, alternative="greater", alpha=0.025)
    assert df.sign_test_power(1000, 0.9) > 0.99 and df.sign_test_power(10**400, 1) == 1
    with pytest.raises(df.TooLargeError, match="1,000"):
        df.sign_test_power(1001, 0.9)


def test_a_critical_value_past_the_limit():
    for n in (10**10 + 1, 10**400):
        with pytest.raises(df.TooLargeError, match="asymptotic"):
            df.sign_test_critical_value(n)


def test_an_inexact_argument_is_carried_through():
    centre, error = Fraction(9999, 10000), Fraction(9, 100000)
    for function in (
        lambda p: df.sign_test_power(9, p),
        lambda p: df.sign_test_power(4, p, alpha=0.0455, method="asymptotic"),
        lambda shift: df.local_power("t", df.Normal(), shift),
        df.Normal().quantile,
        df.Uniform().quantile,
    ):
        found = function(Approx.of(centre, error, proved=False))
        assert not found.proved
        for end in (centre - error, centre + error):
            assert_encloses(found, Approx.of(function(end)).value)


@pytest.mark.parametrize("kind", [np.int8, np.uint8, np.int64])
def test_numpy_integers_as_sizes(kind):
    for function in (
        df.median_efficiency,
        df.sign_test_critical_value,
        lambda n: df.sign_test_critical_value(n, method="asymptotic"),
        lambda n: df.sign_test_power(n, 0.6),
        lambda n: df.breakdown_point("hodges-lehmann", n),
    ):
        assert function(kind(127)) == function(127)
    arguments = (df.rank_sum_test, [df.Normal(9), df.Normal()], np.array([5, 6], dtype=kind))
    assert df.simulated_power(*arguments, replications=kind(3)).estimate == 1


def test_simulations_that_are_refused():
    for population in (5, [], [1, 2], df.Normal):
        with pytest.raises(df.InputError, match="population"):
            df.simulated_power(df.sign_test, population, 5)
    with pytest.raises(df.InputError, match="test"):
        df.simulated_power("sign", df.Normal(), 5)
    for n, replications in ((10**8, 1), (10, 10**400)):
        with pytest.raises(df.TooLargeError):
            df.simulated_power(df.sign_test, df.Normal(), n, replications=replications)
