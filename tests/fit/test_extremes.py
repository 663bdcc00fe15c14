"""Data far from the hypothesis, at vast and tiny scales, and cdfs that round."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.laws import quadratic
from distfree.laws.formulas import FORMULA_DIGITS
from distfree.numbers.precision import precise
from tests.oracles import limits
from tests.support import assert_same, mp, real

SALARIES = [48_200, 51_300, 49_900, 50_400, 52_800, 47_100, 50_050, 49_300, 53_600, 48_800]
GIVEN = [df.ks_test, df.cramer_von_mises_test, df.anderson_darling_test]
FITTED = [df.lilliefors_test, df.anderson_darling_test, df.shapiro_wilk_test]
METHODS = ["auto", "asymptotic"]
OUTLIER = [0.1, 0.5, -0.3, 9]


def in_doubles(x):
    return (1 + math.erf(x / math.sqrt(2))) / 2


class WithUpperTail:
    def cdf(self, x):
        return math.erfc(-x / math.sqrt(2)) / 2

    def ccdf(self, x):
        return self.cdf(-x)


class WithLogarithms(WithUpperTail):
    def logcdf(self, x):
        return float(mp.log(mp.ncdf(float(x))))

    def logccdf(self, x):
        return self.logcdf(-x)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("scale", [1, 10**200, -(10**900)], ids=["plain", "vast", "past-doubles"])
def test_salaries_are_not_standard_normal(method, scale):
    x = [salary * scale for salary in SALARIES]
    result = df.anderson_darling_test(x, df.Normal(), method=method)
    # To first order, the logarithm of the outer tail is -x^2 / 2.
    outermost_first = sorted(x, key=abs, reverse=True)
    leading = sum(Fraction((2 * i + 1) * value**2, 20) for i, value in enumerate(outermost_first))
    assert_same(result.statistic, leading, digits=7)
    assert result.pvalue < 1e-300 and result.method == "asymptotic"
    assert 0 < df.cramer_von_mises_test(x, df.Normal(), method=method).pvalue < 1e-7


@pytest.mark.parametrize("x", [10**9, 2 * 10**9, 10**17, 10**18, 10**30])
@pytest.mark.parametrize(
    ("cdf", "tail"),
    [
        (df.Normal(), lambda x: mp.ncdf(-x)),
        (df.Exponential(), lambda x: mp.exp(-x)),
        (df.Laplace(), lambda x: mp.exp(-x) / 2),
        (df.Logistic(), lambda x: 1 / (1 + mp.exp(x))),
    ],
)
def test_a_tail_keeps_its_logarithm_as_it_underflows(cdf, tail, x):
    statistic = df.anderson_darling_test([x], cdf).statistic
    assert_same(statistic, -1 - mp.log(tail(mp.mpf(x))), digits=45)


def test_a_logarithm_that_is_not_known_is_refused():
    with pytest.raises(df.TooLargeError, match="too small to find its logarithm"):
        df.anderson_darling_test([1e200], df.StudentT(1e30))


@pytest.mark.parametrize("x", [80, 150, 400, 10**4, 10**9, 10**15])
def test_the_limits_keep_their_digits_at_a_vast_statistic(x):
    for tail, oracle in (
        (quadratic.anderson_darling_tail, limits.anderson_darling_upper),
        (quadratic.cramer_von_mises_tail, limits.cramer_von_mises_upper),
    ):
        with precise(FORMULA_DIGITS) as context:
            found = mp.mpf(tail(context, context.mpf(x)))
        assert_same(found, oracle(limits.mp.mpf(x)))


def test_the_dear_correction_is_left_out_of_a_vast_statistic():
    with precise(FORMULA_DIGITS) as context:
        assert quadratic.csorgo_faraway(context, context.mpf(200), 0, 10**5) == context.inf


@pytest.mark.slow
def test_the_dear_correction_is_made_up_to_its_bound():
    limit, coefficient = limits.cramer_von_mises_series(limits.mp.mpf(30))
    with precise(FORMULA_DIGITS) as context:
        found = quadratic.csorgo_faraway(context, context.mpf(30), context.mpf(limit), 10**5)
    assert_same(mp.mpf(found), coefficient / 10**5, digits=18)


@pytest.mark.parametrize("test", FITTED)
@pytest.mark.parametrize("scale", ["e-900", "e-200", "e200", "e900"])
def test_normality_does_not_depend_on_the_scale(test, scale):
    scaled = [f"{salary}{scale}" for salary in SALARIES]
    assert_same(test(scaled).pvalue, real(test(SALARIES).pvalue))


@pytest.mark.parametrize("test", FITTED)
def test_no_normal_is_fitted_to_an_infinity(test):
    with pytest.raises(df.DistfreeError, match="finite"):
        test([*SALARIES, math.inf])


EXTREME_DATA = [
    [1e200, 1],
    [1e200],
    [-1e9, -2e9],
    [1e9, 2e9, 3e9],
    ["-1e900", "1e900"],
    [1e-200, 2e-200],
    [math.inf, 1],
    [-math.inf, math.inf],
]
CDFS = [df.Normal(), df.Exponential(), df.Logistic(), df.StudentT(3), df.Parabolic(), in_doubles]


@pytest.mark.parametrize("cdf", CDFS, ids=lambda cdf: getattr(cdf, "__name__", repr(cdf)))
@pytest.mark.parametrize("x", EXTREME_DATA, ids=str)
def test_extreme_data_get_a_probability(x, cdf):
    results = [test(x, cdf) for test in GIVEN]
    results += [test(x, cdf, method="monte-carlo", resamples=9, rng=0) for test in GIVEN]
    results += [
        df.ks_test(x, cdf, alternative=alternative, method=method)
        for alternative in ("less", "greater")
        for method in METHODS
    ]
    for result in results:
        assert 0 <= result.pvalue <= 1
        assert result.to_dict() and str(result)


def test_one_vast_value_counts_as_the_largest():
    result = df.ks_test([1e200, 1], df.Normal())
    assert_same(result.pvalue, 2 * mp.ncdf(-1) ** 2)


def test_a_tiny_distance_keeps_its_digits():
    result = df.ks_test([30, 31], df.Normal(), alternative="greater")
    assert_same(result.d_plus, mp.ncdf(-31))
    assert_same(result.pvalue, mp.mpf(1))
    assert_same(df.ks_test([30, 31], df.Normal(), alternative="less").pvalue, mp.ncdf(-30) ** 2)


@pytest.mark.parametrize("n", [64, 65, 400])
def test_the_distances_are_those_of_every_value(n):
    x = sorted(Fraction(int(k), 1000) for k in np.random.default_rng(n).integers(1000, size=n))
    result = df.ks_test(x, df.Uniform(), method="asymptotic")
    assert result.d_plus == max(Fraction(i + 1, n) - value for i, value in enumerate(x))
    assert result.d_minus == max(value - Fraction(i, n) for i, value in enumerate(x))


@pytest.mark.peer
def test_scipys_distributions_keep_their_far_tails():
    from scipy import stats

    for cdf in (stats.Normal(), stats.Normal().cdf, stats.norm(), stats.norm.cdf):
        result = df.anderson_darling_test(OUTLIER, cdf, method="asymptotic")
        assert (result.method, f"{result.pvalue:.1e}") == ("asymptotic", "6.2e-6")
        for x in ([-50, 1, 60], SALARIES):
            for test in GIVEN:
                assert_same(test(x, cdf).statistic, real(test(x, df.Normal()).statistic), 13)
                assert test(x, cdf).pvalue > 0
    for uniform in (stats.uniform(), stats.Uniform(a=0, b=1)):
        assert df.anderson_darling_test([0.5, 2], uniform).statistic == math.inf
        assert df.ks_test([-2, -1], uniform).pvalue == 0


@pytest.mark.parametrize(
    ("cdf", "x"),
    [
        (WithUpperTail(), OUTLIER),
        (WithUpperTail().cdf, OUTLIER),
        (WithLogarithms(), [-45, 0, 38.4, 50]),
        (WithLogarithms(), [-1e10, 0, 1e100]),
        (df.Normal().cdf, [-1e10, 0, 1e100]),
        (lambda x: df.Normal().cdf(x), [-100, 0, 1]),
    ],
)
def test_an_objects_other_methods_give_the_far_tails(cdf, x):
    result = df.anderson_darling_test(x, cdf)
    assert_same(result.statistic, real(df.anderson_darling_test(x, df.Normal()).statistic), 13)
    assert "note" not in result.details


@pytest.mark.parametrize("cdf", [in_doubles, WithUpperTail(), WithLogarithms()])
@pytest.mark.parametrize("x", [[9], [-9, -10], [50, 60, 70], [-1e10], OUTLIER], ids=str)
@pytest.mark.parametrize("test", GIVEN)
def test_a_cdf_that_rounds_to_0_or_1_gives_no_exact_0(test, x, cdf):
    result, right = test(x, cdf), test(x, df.Normal())
    assert result.pvalue > 0 or result.method != "exact"
    assert not any(getattr(each, "proved", False) for each in (result.pvalue, result.statistic))
    error = getattr(result.pvalue, "error", 0)
    assert abs(result.pvalue - right.pvalue) <= right.pvalue / 10**9 + error


def test_a_lost_logarithm_leaves_a_bound_and_says_so():
    result = df.anderson_darling_test(OUTLIER, in_doubles)
    right = df.anderson_darling_test(OUTLIER, df.Normal())
    assert result.statistic < right.statistic and right.pvalue < result.pvalue < 1e-3
    assert "at most this" in result.note


def test_an_exact_0_or_1_is_believed():
    result = df.anderson_darling_test([0.5, 2], lambda x: min(x, 1))
    assert (result.statistic, result.pvalue, result.method) == (math.inf, 0, "exact")
    assert df.anderson_darling_test([0, math.inf], in_doubles).statistic == math.inf


@pytest.mark.parametrize(("kind", "digits"), [(float, 15), (np.float32, 6)])
def test_floats_are_trusted_only_to_their_own_digits(kind, digits):
    x = [-0.7, 0.2, 0.4, 1.3]
    test = df.anderson_darling_test
    statistic = test(x, lambda point: kind(in_doubles(point))).statistic
    assert abs(statistic - test(x, df.Normal()).statistic) < statistic.error < 10.0 ** (2 - digits)
    assert not statistic.proved


@pytest.mark.parametrize("test", [df.ks_test, df.cramer_von_mises_test])
def test_a_rational_statistic_takes_floats_as_written(test):
    x = [-0.7, 0.2, 0.4, 1.3]
    statistic = test(x, in_doubles).statistic
    assert isinstance(statistic, Fraction)
    assert statistic == test(map(in_doubles, x), df.Uniform()).statistic


def test_a_cdf_that_fails_is_named():
    with pytest.raises(df.InputError, match=r"the cdf fails at .*OverflowError"):
        df.ks_test([-1000, 1], lambda x: 1 / (1 + math.exp(-x)))


def test_the_tail_of_an_inexact_distance_covers_both_ends():
    law = df.KolmogorovLaw(10)
    low, high = law.sf(df.Approx(Decimal("0.3"), Decimal("0.01"))).ends()
    assert low <= law.sf("0.31") < law.sf("0.29") <= high
    assert high - low < 1.001 * (law.sf("0.29") - law.sf("0.31"))
    assert law.sf(df.Approx.of(0.3)).proved and not law.sf(df.Approx.of(0.3, proved=False)).proved


def test_a_distance_with_a_vast_exponent_is_enclosed():
    law = df.KolmogorovLaw(10, alternative="greater")
    assert_same(law.sf(df.Approx(Decimal("1e-100000000000000000"), Decimal(0))), mp.mpf(1))
    assert law.sf(df.Approx(Decimal("1e100000000000000000"), Decimal(0))) == 0


def test_a_far_tail_of_both_sides_lies_between_2p_less_its_square_and_2p():
    n, d = 60, Fraction(9, 20)
    one = df.KolmogorovLaw(n, alternative="greater", arithmetic="rational").sf(d)
    both = df.KolmogorovLaw(n, arithmetic="rational").sf(d)
    low, high = df.KolmogorovLaw(n, arithmetic="bounded").sf(d).ends()
    assert low <= 2 * one - one**2 < both < 2 * one <= high
    assert Fraction(high) - Fraction(low) < 2 * one**2
