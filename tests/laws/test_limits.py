"""The laws of the tests of fit: Kolmogorov's, the limits, their corrections and the table."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.laws import formulas, kolmogorov, log_tails, quadratic, quantile_table, tabulated
from distfree.numbers.precision import precise
from tests.oracles import fit_laws, limits
from tests.support import assert_same, encloses, mp
from tests.truth import tables, tabulate

ALTERNATIVES = ["two-sided", "greater"]


@pytest.mark.parametrize("alternative", ALTERNATIVES)
@pytest.mark.parametrize("n", [1, 3, 5])
def test_kolmogorovs_tails_equal_the_integral(n, alternative):
    rational = df.KolmogorovLaw(n, alternative=alternative)
    bounded = df.KolmogorovLaw(n, alternative=alternative, arithmetic="bounded")
    for d in map(Fraction, ("0.05", "0.1", "0.11", "1/6", "0.2", "0.49", "0.5", "0.51", "0.99")):
        right = fit_laws.kolmogorov_tail(n, d, alternative == "two-sided")
        assert (rational.sf(d), rational.cdf(d)) == (right, 1 - right)
        assert encloses(bounded.sf(d), right)
        assert 2 * d < 1 or bounded.sf(d).error < 1e-45  # the sides exclude each other
    assert [rational.sf(d) for d in (-1, 0, 1, 2)] == [1, 1, 0, 0]


def test_an_inexact_distance_is_tried_at_both_ends():
    law = df.KolmogorovLaw(1, alternative="less")  # whose tail is 1 - d
    for value, error, ends in (
        ("0.3", "0.1", (0.6, 0.8)),
        ("0", "0.1", (0.9, 1)),
        ("1", "0.2", (0, 0.2)),
    ):
        found = law.sf(df.Approx(Decimal(value), Decimal(error), proved=False))
        assert (
            tuple(map(float, found.ends())) == pytest.approx(ends, abs=1e-10) and not found.proved
        )
    low, high = kolmogorov._enclosure(df.Approx(Decimal("1.5e-80"), Decimal(0)))
    assert (low * 10**80, high * 10**80) == (1, 2)


@pytest.mark.parametrize(("alternative", "largest"), [("two-sided", 3000), ("less", 30_000)])
def test_kolmogorovs_law_is_automatic_up_to_a_size(alternative, largest):
    assert df.KolmogorovLaw(largest, alternative=alternative).is_affordable
    assert not df.KolmogorovLaw(largest + 1, alternative=alternative).is_affordable
    with pytest.raises(df.InputError, match="at least 1"):
        df.KolmogorovLaw(0, alternative=alternative)


@pytest.mark.parametrize(
    ("n", "alternative", "probability"),
    [
        (1, "two-sided", "0.3"),
        (6, "two-sided", "0.95"),
        (5, "two-sided", "0.01"),
        (30, "less", "0.9"),
        (4, "less", "0.999999"),
    ],
)
def test_a_quantile_is_bracketed_tightly_and_in_few_tails(monkeypatch, n, alternative, probability):
    """Halving alone would take over 30 tails."""
    exact = df.KolmogorovLaw(n, alternative=alternative, arithmetic="rational")
    law = df.KolmogorovLaw(n, alternative=alternative)
    tried = []
    monkeypatch.setattr(law, "_tail", lambda d, _: tried.append(d) or exact.sf(d))
    found = law.quantile(probability)
    low, high = map(Fraction, found.ends())
    assert exact.cdf(low) < Fraction(probability) < exact.cdf(high)
    assert 2e-9 < (high - low) / high < 3.1e-9 and not found.proved
    tail = 1 - float(probability)
    limiting = math.sqrt(math.log((2 if alternative == "two-sided" else 1) / tail) / (2 * n))
    assert tried[0] == pytest.approx(limiting if limiting < 1 else 0.5) and len(tried) <= 18


@pytest.mark.parametrize("alternative", ALTERNATIVES)
def test_a_critical_value_is_the_least_of_8_places(alternative):
    law = df.KolmogorovLaw(4, alternative=alternative)
    lower, upper, size = law.critical_values()
    assert lower is None and (upper * 10**8).denominator == 1 and size == law.attained_size()
    assert size == law.sf(upper) <= Fraction(1, 20) < law.sf(upper - Fraction(1, 10**8))


@pytest.mark.parametrize("alternative", ALTERNATIVES)
def test_kolmogorovs_draws_are_the_distances_of_uniform_samples(alternative):
    right = []
    for sample in np.sort(np.random.default_rng(3).random((12, 3))):
        above = max((i + 1) / 3 - u for i, u in enumerate(sample))
        below = max(u - i / 3 for i, u in enumerate(sample))
        right.append(max(above, below) if alternative == "two-sided" else above)
    law = df.KolmogorovLaw(3, alternative=alternative)
    assert law.draw(np.random.default_rng(3), 12).tolist() == pytest.approx(right)


@pytest.mark.parametrize("d", ["0.011", "0.05", "0.2", "0.37", "0.38", "0.6", "4"])
def test_kolmogorovs_limit_equals_its_plain_series(d):
    square = 7 * mp.mpf(d) ** 2
    right = 2 * mp.fsum((-1) ** (i - 1) * mp.exp(-2 * i * i * square) for i in range(1, 330))
    assert_same(kolmogorov.limiting_tail(Fraction(d), Fraction(7), "two-sided"), right, digits=48)
    assert_same(kolmogorov.limiting_tail(Fraction(d), Fraction(7), "less"), mp.exp(-2 * square))


def evaluated(function, *arguments, **more):
    with precise(formulas.FORMULA_DIGITS) as context:
        return mp.mpf(function(context, *map(context.mpf, arguments), **more))


@pytest.mark.parametrize("x", ["0.004", "0.05", "0.6", "3.5"])
def test_the_cramer_von_mises_limit_and_its_correction(x):
    tail, coefficient = limits.cramer_von_mises_series(limits.mp.mpf(x))
    assert_same(evaluated(quadratic.cramer_von_mises_tail, x), tail)
    assert_same(evaluated(quadratic.csorgo_faraway, x, tail, n=13), coefficient / 13, digits=18)


def test_the_correction_is_given_up_once_it_outgrows_the_tail():
    assert evaluated(quadratic.csorgo_faraway, "1.5", 0, n=2) == mp.inf
    assert evaluated(quadratic.csorgo_faraway, 1, 0, n=1) < mp.inf
    assert evaluated(quadratic.csorgo_faraway, "30.1", 0, n=10**4) == mp.inf


@pytest.mark.parametrize("x", ["0.04", "0.2", "0.7", "1.3", "1.5", "9"])
def test_the_anderson_darling_limit_and_its_correction(x):
    tail = limits.anderson_darling_upper(limits.mp.mpf(x))
    assert_same(evaluated(quadratic.anderson_darling_tail, x), tail)
    right = limits.anderson_darling_correction(7, 1 - tail)
    assert_same(evaluated(quadratic.marsaglia, x, tail, n=7), right, digits=20)


def test_the_limits_at_their_ends():
    for tail, least in (
        (quadratic.cramer_von_mises_tail, 0.0014),
        (quadratic.anderson_darling_tail, 0.014),
    ):
        assert evaluated(tail, 0) == evaluated(tail, least) == 1
        assert 0 < evaluated(tail, 1e21) < mp.exp(-1e18)
    far = limits.anderson_darling_upper(limits.mp.mpf(5000))
    assert_same(evaluated(quadratic.anderson_darling_tail, 5000), far)


def test_pieces_that_do_not_meet_stay_level():
    pieces = [(2, lambda x: 10 - x), (5, lambda x: 12 - x), (math.inf, lambda x: 11 - x)]
    assert [formulas.never_rising(pieces, x) for x in (1, 2, 3, 4.5, 5, 7)] == [9, 8, 8, 7.5, 6, 4]


@pytest.mark.parametrize(("log", "error"), [(0, 1e-30), (-50, 1e-30), (-(10**12), 1e-26)])
def test_a_formulas_error_grows_with_a_vast_exponent(log, error):
    with precise(formulas.FORMULA_DIGITS) as context:
        found = formulas.formula_value(context, context.exp(log))
    assert float((found / df.Approx(found.value, Decimal(0))).error) == pytest.approx(
        error, 0.01, 0
    )
    assert not found.proved


def test_the_logarithm_of_a_vanishing_tail():
    z = mp.mpf(10) ** 10
    for model, right in (
        (df.Normal, mp.log(mp.erfc(z / mp.sqrt(2)) / 2)),
        (df.Logistic, -z),
        (df.Laplace, mp.log(mp.exp(-z) / 2)),
    ):
        assert_same(
            log_tails.log_of_vanishing_tail(model(7, 3), Fraction(7 - 3 * 10**10)), right, 48
        )
    assert_same(log_tails.log_of_vanishing_tail(df.Exponential(3), Fraction(3 * 10**10)), -z)
    with pytest.raises(df.TooLargeError, match="logarithm"):
        log_tails.log_of_vanishing_tail(df.Cauchy(), Fraction(10**10))


def test_a_table_is_interpolated_by_size_and_by_quantile_and_continued():
    """The first columns are at log odds of -7, -6, -5, -4.5, -4 and -3.5."""
    rows = {4: "1 3 4 6 9 10 nan", 16: "4 6 10 12 15 19 20"}
    law = tabulated.TabulatedLaw(rows)
    at_9 = [3, 5, 8, 10, 13, 16]  # two thirds of the way, in 1 / sqrt(n)

    def log_odds(law, statistic, n):
        return float(mp.log(1 / law.tail(mp, mp.mpf(statistic), n) - 1))

    assert [log_odds(law, x, 9) for x in at_9] == pytest.approx([-7, -6, -5, -4.5, -4, -3.5])
    assert [log_odds(law, x, 4) for x in (0, 2, 7.5, 17)] == pytest.approx([-7.5, -6.5, -4.25, -1])
    assert log_odds(law, 20, 16) == log_odds(law, 20, 99) == pytest.approx(-3)
    assert log_odds(tabulated.TabulatedLaw(rows, far_slope=3), 12, 4) == pytest.approx(2.5)
    assert law.least_tail(9) == pytest.approx(1 / (1 + math.exp(-3.5)))
    limited = tabulated.TabulatedLaw({4: "1 3", math.inf: "2 8"}, limit=lambda mp, y: 1 / y)
    assert [limited.tail(mp, x, n) for x, n in ((2, 4), (3.5, 16))] == pytest.approx([1 / 5, 1 / 5])


def test_the_scales_of_the_tables():
    assert tabulated.LILLIEFORS.scale(mp, 0.3, 7) == pytest.approx(0.63)
    assert tabulated.SHAPIRO_WILK.scale(mp, 0.3, 7) == pytest.approx(-7 * math.log(0.3))
    law = tabulated.ANDERSON_DARLING_GIVEN
    with precise(formulas.FORMULA_DIGITS) as context:
        ratio = law.tail(context, context.mpf(300), 9) / law.tail(context, context.mpf(301), 9)
    assert float(ratio) == pytest.approx(math.e, rel=0.01)


def test_the_tables_rows_are_of_the_sizes_that_were_simulated_or_fitted():
    calibration = tables.CALIBRATION.read().values()
    for law in tables.LEAST_SIZE:
        simulated = sorted(row.n for row in calibration if row.law == law)
        if law in tabulate.POWERS:
            right = [n for n in tabulate.SIZES if n >= simulated[0]]
        else:
            right = [n for n in simulated if n > 3]
        assert list(getattr(quantile_table, f"{law.upper().replace('-', '_')}_QUANTILES")) == right
