"""The distributions at extreme arguments, against other formulas at hundreds of digits."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from distfree import Approx
from distfree.laws.special import LARGEST_CHI_SQUARE_DF, chi_square_tail
from distfree.numbers.precision import monotone
from tests.numbers.enclosure import assert_encloses, mp, real

TEN = Fraction(10)
HALF = Fraction(1, 2)
LEAST_KEPT = mp.ldexp(1, -(10**18))


def clip(z, end):
    return mp.mpf(max(-end, min(end, z)))


def normal_upper(z):
    if abs(z) > 10**12:  # Mills' ratio: right to 1 / z^2, and the tail is too small to keep
        return mp.npdf(z) / z if z > 0 else mp.one
    return mp.gammainc(0.5, z * z / 2) / (2 * mp.sqrt(mp.pi)) if z > 40 else mp.ncdf(-z)


# The upper tail and the density.
FORMULAS = {
    df.Normal(): (normal_upper, mp.npdf),
    df.Laplace(): (
        lambda z: mp.exp(-z) / 2 if z > 0 else 1 - mp.exp(z) / 2,
        lambda z: mp.exp(-abs(z)) / 2,
    ),
    df.Logistic(): (lambda z: 1 / (1 + mp.exp(z)), lambda z: mp.sech(z / 2) ** 2 / 4),
    df.Cauchy(): (
        lambda z: mp.acot(z) / mp.pi if z > 0 else 0.5 - mp.atan(z) / mp.pi,
        lambda z: 1 / (mp.pi + mp.pi * z**2),
    ),
    df.Parabolic(): (
        lambda z: (2 - 3 * clip(z, 1) + clip(z, 1) ** 3) / 4,
        lambda z: 0.75 * (1 - clip(z, 1) ** 2),
    ),
    df.Uniform(-0.5, 0.5): (lambda z: 0.5 - clip(z, 0.5), lambda z: int(abs(z) <= 0.5)),
    df.Exponential(): (lambda z: mp.exp(-max(z, 0)), lambda z: mp.exp(-z) if z >= 0 else 0),
    df.StudentT(2): (
        lambda z: (
            1 / (2 + z * z + z * mp.sqrt(2 + z * z)) if z > 0 else 0.5 - z / mp.sqrt(8 + 4 * z * z)
        ),
        lambda z: (2 + z * z) ** -1.5,
    ),
}
SIZES = [0, TEN**-100, HALF, 1 - TEN**-90, 1 - TEN**-5, 1, Fraction(13, 3), 38, 10**6, 10**6 + 1]
SIZES += [TEN**9 + Fraction(1, 3), TEN**17 + Fraction(1, 3), 10**19, 10**200]


@pytest.mark.parametrize("model", FORMULAS, ids=repr)
def test_tails_and_densities(model):
    upper, density = FORMULAS[model]
    for z in (sign * Fraction(size) for size in SIZES for sign in (-1, 1)):
        lower = upper(-real(z)) if model.symmetric else 1 - upper(real(z))
        for found, truth in (
            (model.sf(z), upper(real(z))),
            (model.cdf(z), lower),
            (model.pdf(z), density(real(z))),
        ):
            assert_encloses(found, truth, digits=47 if truth > LEAST_KEPT else None)


@pytest.mark.parametrize("model", FORMULAS, ids=repr)
@given(st.integers(-6, 6), st.sampled_from([0, 1, 30]), st.integers(-2, 2), st.booleans())
def test_an_inexact_argument(model, halves, power, place, proved):
    upper, density = FORMULAS[model]
    error = TEN**-power
    x = Approx.of(HALF * halves + error / 2, error, proved=proved)
    z = real(HALF * halves + error / 2 + place * error / 2)
    for found, truth in (
        (model.sf(x), upper(z)),
        (model.cdf(x), 1 - upper(z)),
        (model.pdf(x), density(z)),
    ):
        assert_encloses(found, truth)
        assert found.proved == proved


def assert_brackets(point, upper, tail):
    low, high = map(real, point.ends()) if isinstance(point, Approx) else (real(point),) * 2
    slack = real(tail) / 10**390
    assert upper(high) - slack <= real(tail) <= upper(low) + slack
    assert high - low <= abs(high) / 10**46


@pytest.mark.parametrize("model", FORMULAS, ids=repr)
@pytest.mark.parametrize("gap", [TEN**-300, TEN**-80, TEN**-20, TEN**-3, Fraction(1, 7)], ids=float)
def test_quantiles(model, gap):
    for probability in (gap, HALF - gap, HALF + gap, 1 - gap):
        with mp.workdps(800):
            assert_brackets(model.quantile(probability), FORMULAS[model][0], 1 - probability)


def student_upper(t, degrees):
    """From mpmath's hypergeometric series; for a vast df, the normal tail and its first term."""
    if degrees >= 10**59:
        return mp.ncdf(-t) + mp.npdf(t) * (t + t**3) / (4 * degrees)
    if t * t < degrees:
        return (
            0.5 - mp.betainc(0.5, degrees / 2, 0, t * t / (degrees + t * t), regularized=True) / 2
        )
    return mp.betainc(degrees / 2, 0.5, 0, degrees / (degrees + t * t), regularized=True) / 2


DEGREES = [TEN**-12, TEN**-3, 1, Fraction(17, 2), 1000, 10**12, 10**25, 10**60, 10**300]


@pytest.mark.slow
@pytest.mark.parametrize("degrees", DEGREES, ids=float)
def test_students_law_at_any_df(degrees):
    model, nu = df.StudentT(degrees), real(degrees)
    far = [10**30, 10**1000] if degrees <= 1000 else []
    for t in (TEN**-200, Fraction(1, 3), 2, Fraction(399, 100), 4, 30, *far):
        assert_encloses(model.sf(t), student_upper(real(t), nu), digits=47)
        density = (1 + real(t) ** 2 / nu) ** (-(nu + 1) / 2) / mp.sqrt(nu) / mp.beta(nu / 2, 0.5)
        assert_encloses(model.pdf(t), density, digits=47)
    for tail in (
        TEN**-100,
        Fraction(1, 40),
        Fraction(495, 1000),
        HALF - TEN**-14,
        HALF - TEN**-300,
    ):
        assert_brackets(model.quantile(1 - tail), lambda t: student_upper(t, nu), tail)


def test_students_law_is_normal_at_a_vast_df():
    assert_encloses(df.StudentT(1e60).sf(2), student_upper(mp.mpf(2), 10**60), digits=47)


def test_what_is_too_far_out_is_answered_or_refused():
    for model in (*FORMULAS, df.StudentT(TEN**300)):
        for z in (10**1000, 10**20000, Approx.of(10) ** 10**16):
            assert 0 <= model.sf(z) < 1e-300 and 0 <= model.pdf(z) < 1e-300
            assert model.sf(-z) == 1 and model.cdf(Fraction(-1) / z) <= HALF
    assert df.ks_test([1e200, 1], df.Normal()).statistic == pytest.approx(0.8413447460685429)
    assert_brackets(df.Normal().quantile(1 - TEN**-5000), normal_upper, TEN**-5000)
    for refused in (
        lambda: df.StudentT(TEN**-30).quantile(0.9),
        lambda: df.StudentT(10**1001),
        lambda: df.Normal().quantile(HALF + TEN**-1100),
        lambda: df.Normal(0, "1e400").sample(np.random.default_rng(0), 1),
    ):
        with pytest.raises(df.TooLargeError):
            refused()


def test_a_users_formulas_are_not_called_proved():
    class Cancelling(df.Logistic):
        def standard_tail(self, mp, z):
            return (1 - mp.tanh(z / 2)) / 2

    found = Cancelling().sf(300)
    assert_encloses(found, 1 / (1 + mp.exp(300)), digits=47)
    assert not found.proved and not Cancelling().quantile(0.9).proved


@pytest.mark.parametrize("degrees", [1, 2, 3, 10, 101, 20_000])
def test_chi_square_tails(degrees):
    for x in (TEN**-300, HALF, degrees - Fraction(1, 3), degrees, 2 * degrees, 10**12, 10**1000):
        found = monotone(lambda mp, x: chi_square_tail(mp, x, degrees), x)
        with mp.workdps(120):
            truth = mp.gammainc(mp.mpf(degrees) / 2, real(x) / 2, regularized=True)
            assert_encloses(found, truth, digits=47 if x < 10**18 else None)


def test_the_limit_of_chi_square():
    most = LARGEST_CHI_SQUARE_DF
    assert monotone(lambda mp, x: chi_square_tail(mp, x, most), most // 2) == 1
    with pytest.raises(df.TooLargeError):
        monotone(lambda mp, x: chi_square_tail(mp, x, most + 1), most)
