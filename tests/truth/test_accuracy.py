"""Every stated accuracy holds against the truth, and every p-value falls as it should."""

import math
import re
from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest

import distfree as df
from distfree.fit.cramer_von_mises import two_sample_limit
from distfree.fit.kolmogorov_smirnov import kolmogorov_limit
from distfree.laws import quadratic
from distfree.laws.formulas import FORMULA_DIGITS
from distfree.laws.paths import SmirnovLaw, SquaredGapLaw
from distfree.numbers.precision import precise
from tests.truth.methods import METHODS, infer
from tests.truth.tables import LEAST_SIZE, TRUTH, true_tail, truth

STANDARD_ERRORS = 3.5
NUMBER = r"([\d.e-]*\d)"
# Each kind of clause in an accuracy, and how far it lets the truth be from p.
CLAUSES = {
    rf"within about {NUMBER}": lambda p, n, gap: gap,
    rf"within about {NUMBER} for n of {NUMBER} or more": (
        lambda p, n, gap, least: gap if n >= least else math.inf
    ),
    rf"within about {NUMBER}/n for n of {NUMBER} or more": (
        lambda p, n, gap, least: gap / n if n >= least else math.inf
    ),
    rf"{NUMBER} below p = {NUMBER}": lambda p, n, gap, end: gap if p < end else math.inf,
    rf"{NUMBER}% of p": lambda p, n, percent: p * percent / 100,
    rf"{NUMBER}% of p above {NUMBER}": (
        lambda p, n, percent, end: p * percent / 100 if p > end else math.inf
    ),
    rf"shows only that p is (?:far )?below (?:about )?{NUMBER}": lambda p, n, end: 1.5 * end - p,
    r"rough below p = .*|a very small p can be off .*|unknown: .*": lambda p, n: math.inf,
}


def allowed_gap(accuracy, p, n):
    """What the text promises. It promises nothing if its first clause excludes this n."""
    gaps = []
    for clause in re.split(r", and |[,;] ", accuracy):
        matches = ((re.fullmatch(pattern, clause), rule) for pattern, rule in CLAUSES.items())
        ((match, rule),) = (pair for pair in matches if pair[0])
        gaps.append(rule(p, n, *map(float, match.groups())))
    return math.inf if gaps[0] == math.inf else min(gaps)


def test_an_accuracy_is_read_as_it_is_meant():
    text = "within about 0.07 for n of 8 or more, and 0.005 below p = 0.1"
    assert [allowed_gap(text, p, 8) for p in (0.5, 0.05)] == [0.07, 0.005]
    assert allowed_gap(text, 0.05, 7) == math.inf
    assert allowed_gap("within about 0.5, 10% of p above 0.1, and 50% of p", 0.2, 9) == 0.02


def sizes_of(law):
    least = 4 if law == "shapiro-wilk" else LEAST_SIZE[law]  # at 3 that law is exact
    return [n for n in TRUTH.draws if n >= least]


def check_against_the_truth(law, method, sizes, stride):
    for n in sizes:
        for statistic, tail in list(truth()[law, n].points())[n % stride :: stride]:
            found = infer(law, method, statistic, n)
            p = float(found["pvalue"])
            # A count of a few dozen that is low by chance also understates its own error.
            error = max(tail.standard_error, math.sqrt(p * (1 - p) / TRUTH.draws[n]))
            gap = abs(p - tail.probability) - STANDARD_ERRORS * error
            assert gap <= allowed_gap(found["accuracy"], p, n), (n, found, tail)
            assert found["method"] == "asymptotic" and not found["pvalue"].proved


@pytest.mark.parametrize(("law", "method"), METHODS)
def test_the_stated_accuracy_holds(law, method):
    sizes = [sizes_of(law)[0], 12, 25, 700, 5000, 100_000]
    is_dear = law in ("cramer-von-mises", "anderson-darling-given")
    check_against_the_truth(law, method, sizes, stride=17 if is_dear else 2)


@pytest.mark.slow
@pytest.mark.parametrize(("law", "method"), METHODS)
def test_the_stated_accuracy_holds_at_every_size(law, method):
    is_dear = (law, method) == ("cramer-von-mises", "asymptotic")
    check_against_the_truth(law, method, sizes_of(law), stride=5 if is_dear else 1)


@pytest.mark.parametrize(("n", "statistic"), [(9, 1.30436), (13, 1.6), (25, 1.8)])
def test_the_cramer_von_mises_tail_agrees_with_importance_sampling(n, statistic):
    """Values are drawn leaning to 0, and weighted back. By symmetry, that is half of the tail."""
    tilt = 17 / math.sqrt(n)
    mass = 1 - math.exp(-tilt)
    u = np.sort(-np.log1p(-mass * np.random.default_rng(n).random((50_000, n))) / tilt)
    weights = np.exp(tilt * u.sum(axis=1)) * (mass / tilt) ** n
    w2 = ((u - (np.arange(n) + 0.5) / n) ** 2).sum(axis=1) + 1 / (12 * n)
    tail = 2 * np.mean(weights * (w2 >= statistic) * (u.mean(axis=1) < 0.5))
    found = infer("cramer-von-mises", "auto", statistic, n)["pvalue"]
    assert tail < 3e-4 and float(found) == pytest.approx(tail, rel=0.1)


def assert_falls(law, method, statistics, n):
    pvalues = [infer(law, method, statistic, n)["pvalue"] for statistic in statistics]
    assert all(1 >= before >= after > 0 for before, after in pairwise(pvalues))
    return pvalues


@pytest.mark.parametrize("n", [0, 13, 7000, 10**6], ids=["least", "13", "7000", "1000000"])
@pytest.mark.parametrize("law", LEAST_SIZE)
def test_the_table_falls_into_the_far_tail(law, n):
    n = n or sizes_of(law)[0]
    if law == "shapiro-wilk":
        statistics = np.exp(-np.geomspace(0.01, 200, 200) / n)
    elif law == "lilliefors":
        statistics = np.geomspace(0.2, 20, 200) / math.sqrt(n)
    else:
        statistics = np.geomspace(0.09, 300, 200 if law == "anderson-darling-fitted" else 12)
    pvalues = assert_falls(law, "auto", statistics, n)
    assert all(before > after for before, after in pairwise(pvalues) if after < 1)
    assert pvalues[0] > 0.5 and pvalues[-1] < 1e-20


@pytest.mark.parametrize(("law", "start"), [("lilliefors", 0.02), ("cramer-von-mises", 1.7)])
def test_the_table_is_continuous_where_it_ends(law, start):
    inside, outside = Fraction(start), Fraction(10)
    for _ in range(25):
        middle = (inside + outside) / 2
        if "extrapolated" in infer(law, "auto", middle, 40)["approximation"]:
            outside = middle
        else:
            inside = middle
    before, after = assert_falls(law, "auto", [inside, outside], 40)
    assert start < inside < 9 and 0.9999 < after / before < 1


@pytest.mark.parametrize("law", ["cramer-von-mises", "anderson-darling-given"])
def test_the_table_tends_to_the_limit_even_in_the_far_tail(law):
    for statistic in (0.3, 2, 30):
        ratio = (
            infer(law, "auto", statistic, 10**10)["pvalue"]
            / infer(law, "limit", statistic, 1)["pvalue"]
        )
        assert abs(ratio - 1) < 0.01


@pytest.mark.parametrize("n", [5, 8, 100, 1000, 5000, 5001, 100_000])
def test_lilliefors_published_formulas_never_rise(n):
    stephens_factor = math.sqrt(n) - 0.01 + 0.85 / math.sqrt(n)
    assert_falls("lilliefors", "asymptotic", np.arange(0.28, 1, 0.002) / stephens_factor, n)
    for join in (0.302, 0.5, 0.9):
        around = np.array([join - 1e-9, join + 1e-9]) / stephens_factor
        assert_falls("lilliefors", "asymptotic", around, n)


def test_lilliefors_published_formulas_are_left_past_5000():
    assert "Dallal" in infer("lilliefors", "asymptotic", 0.02, 5000)["approximation"]
    assert infer("lilliefors", "asymptotic", 0.02, 5001) == infer("lilliefors", "auto", 0.02, 5001)


@pytest.mark.slow
def test_lilliefors_is_right_on_100_000_values():
    x = np.random.default_rng(3).normal(size=100_000)
    for method in ("auto", "asymptotic"):
        result = df.lilliefors_test(x, method=method)
        tail = true_tail("lilliefors", 100_000, float(result.statistic))
        assert abs(result.pvalue - tail.probability) < STANDARD_ERRORS * tail.standard_error


@pytest.mark.parametrize("join", [0.2, 0.34, 0.6, 10])
def test_the_fitted_anderson_darling_formulas_never_rise(join):
    steps = np.array([-1e-3, -1e-9, 1e-9, 1e-3, 3e-3, 1e-2])
    assert_falls("anderson-darling-fitted", "asymptotic", join + steps, 10**15)


@pytest.mark.parametrize("n", [2, 20])
def test_marsaglias_correction_never_rises(n):
    with precise(FORMULA_DIGITS) as mp:
        for join in (0.01265 + 0.1757 / n, 0.8):
            before, after = (mp.mpf(1 - join + step) for step in (1e-12, -1e-12))
            corrected = [tail - quadratic.marsaglia(mp, 0, tail, n) for tail in (before, after)]
            assert corrected[0] >= corrected[1] - 1e-35


def test_a_corrected_limit_does_not_rise_as_it_leaves_1():
    assert_falls("anderson-darling-given", "asymptotic", np.linspace(0.2, 0.26, 7), 2)
    assert_falls("cramer-von-mises", "asymptotic", np.linspace(0.017, 0.023, 7), 5)


@pytest.mark.parametrize("alternative", ["two-sided", "greater"])
@pytest.mark.parametrize(
    ("m", "n"), [(1, None), (2, None), (20, None), (2, 30), (10, 10), (20, 21), (60, 61)]
)
def test_kolmogorovs_limit_is_as_accurate_as_it_says(m, n, alternative):
    if n is None:
        law, size, grid = df.KolmogorovLaw(m, alternative=alternative), Fraction(m), 100
    else:
        law, size = SmirnovLaw(m, n, alternative=alternative), Fraction(m * n, m + n)
        grid = math.lcm(m, n)
    for scaled in np.arange(0.3, 1.5, 0.02):
        d = Fraction(round(scaled / math.sqrt(size) * grid), grid)
        limit = kolmogorov_limit(d, size, alternative)
        stated = float(re.match(rf"within about {NUMBER}/sqrt\(n\)", limit["accuracy"])[1])
        assert abs(limit["pvalue"] - law.at_least(d)) < stated / math.sqrt(size)


@pytest.mark.parametrize(
    ("m", "n"),
    [(10, 10), *(pytest.param(*sizes, marks=pytest.mark.slow) for sizes in [(10, 11), (12, 24)])],
)
def test_the_two_sample_cramer_von_mises_limit_is_as_accurate_as_it_says(m, n):
    law = SquaredGapLaw(m, n, np.ones(m + n, dtype=int))
    attained = [statistic for statistic in law.table() if statistic < 1]
    for statistic in attained[:: len(attained) // 100 + 1]:
        limit = two_sample_limit(statistic, m, n)
        stated = float(re.match(rf"within about {NUMBER} for", limit["accuracy"])[1])
        assert abs(limit["pvalue"] - law.at_least(statistic)) < stated
        assert not limit["pvalue"].proved
