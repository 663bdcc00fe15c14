"""method="auto", forbidden to count, against the exact p-value; and at sizes that none counts."""

import math

import numpy as np
import pytest

from distfree.blocks.cochran import cochran_test
from distfree.blocks.friedman import friedman_test
from distfree.blocks.page import page_test
from distfree.blocks.stratified import stratified_rank_sum_test
from distfree.laws import budget, importance, splitting
from distfree.laws.pairing_sums import PairingSumLaw

KINDS = {
    "untied": lambda values: values,
    "ratings": lambda values: np.clip(np.rint(values), -2, 2),
    "mostly zeros": lambda values: np.maximum(np.rint(values - 1), 0),
    "binary": lambda values: values > 0,
    "rare": lambda values: values > 2,
}


def blocks(k, n, kind, effect):
    noise = np.random.default_rng(k * n).normal(size=(k, n))
    return KINDS[kind](noise + effect * np.linspace(-1, 1, k)[:, None])


def strata(sizes, kind, effect):
    generator = np.random.default_rng(len(sizes))
    xs = [KINDS[kind](generator.normal(size=m) + effect) for m, _ in sizes]
    return xs, [KINDS[kind](generator.normal(size=n)) for _, n in sizes]


def uncounted(function, data, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(budget, "AUTOMATIC", 0)
        patch.setattr(budget, "RAISED", 0)
        return function(*data, **options)


def way_of(result):
    if result.is_upper_bound:
        return "bound"
    if result.method == "asymptotic":
        return "approximation"
    return next((way for way in ("splitting", "importance") if way in str(result.note)), "draws")


UNEQUAL = [(4 + place, 7 + place) for place in range(6)]
DISTANCE = {"two_sided": "distance"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "data", "options", "way"),
    [
        (friedman_test, blocks(3, 120, "untied", 0.1), {}, "approximation"),
        (friedman_test, blocks(4, 150, "mostly zeros", 0.1), {}, "draws"),
        (friedman_test, blocks(5, 7, "ratings", 0.3), {}, "draws"),
        (friedman_test, blocks(4, 18, "ratings", 1.3), {}, "splitting"),
        (cochran_test, blocks(3, 400, "binary", 0), {}, "approximation"),
        (cochran_test, blocks(4, 150, "rare", 0.1), {}, "draws"),
        (cochran_test, blocks(8, 14, "binary", 1.3), {}, "splitting"),
        (page_test, blocks(8, 60, "ratings", 0.2), {}, "approximation"),
        (page_test, blocks(4, 100, "rare", 0.1), {}, "approximation"),
        (page_test, blocks(5, 20, "untied", 1.2), {}, "importance"),
        (page_test, blocks(5, 300, "ratings", 0.6), {}, "bound"),
        (stratified_rank_sum_test, strata([(1, 9)] * 200, "untied", 0.3), {}, "approximation"),
        (stratified_rank_sum_test, strata(UNEQUAL, "rare", 0.3), {}, "draws"),
        (stratified_rank_sum_test, strata(UNEQUAL, "ratings", 1.5), {}, "importance"),
        (stratified_rank_sum_test, strata(UNEQUAL, "mostly zeros", 1.5), DISTANCE, "importance"),
    ],
)
def test_the_default_does_not_mislead(function, data, options, way):
    right = function(*data, method="exact", **options).pvalue
    result = uncounted(function, data, **options)
    assert way_of(result) == way
    if way == "bound":
        assert right < result.pvalue < 1e-16
    elif way == "approximation":
        assert float(result.pvalue) == pytest.approx(float(right), rel=0.06)
    else:
        assert abs(result.pvalue - right) < 4 * result.standard_error < right


@pytest.mark.slow
def test_the_walk_of_a_sum(monkeypatch):
    monkeypatch.setattr(PairingSumLaw, "rare_tail", lambda *arguments: None)
    data = strata(UNEQUAL, "ratings", 1.2)
    right = stratified_rank_sum_test(*data, method="exact").pvalue
    result = uncounted(stratified_rank_sum_test, data)
    assert way_of(result) == "splitting"
    assert abs(result.pvalue - right) < 4 * result.standard_error < right


def test_a_stir_keeps_each_value_in_its_block():
    walk = splitting.of_blocks(np.arange(10), np.array([3, 2, 5]), score=None)
    generator = np.random.default_rng(0)
    rows = np.tile(np.arange(10), (200, 1))
    for share in (0.001, 1) * 15:
        columns, changed = walk.stir(rows, share, generator)
        rows[:, columns] = changed
    for each in (rows, walk.start(generator, 200)):
        assert (np.sort(each, axis=1) == np.arange(10)).all()
        assert [set(each[:, place]) for place in (0, 4, 9)] == [{0, 1, 2}, {3, 4}, {*range(5, 10)}]


def test_importance_sampling_reaches_the_last_outcome_but_not_past_a_double():
    def no_heads(tosses):
        coins = importance.Addend(np.array([0, 1 / tosses]), np.log([0.5, 0.5]), tosses)
        return importance.lower_tail([coins], 0, np.random.default_rng(0))

    assert no_heads(900).tail == pytest.approx(2.0**-900, rel=1e-6, abs=0)
    assert no_heads(1100) is None


@pytest.mark.slow
def test_many_treatments_take_the_beta_where_chi_square_is_wrong():
    data = blocks(300, 3, "untied", 0.35)
    result = friedman_test(*data)
    drawn = friedman_test(*data, method="monte-carlo", resamples=20_000, rng=0)
    assert result.approximation.startswith("beta")
    assert abs(result.pvalue - drawn.pvalue) < 4 * drawn.standard_error
    assert friedman_test(*data, method="asymptotic").pvalue > drawn.pvalue * 1.5


@pytest.mark.slow
def test_very_many_blocks():
    data = blocks(3, 100_000, "ratings", 0.005)
    for function in (friedman_test, page_test):
        usual = function(*data, method="asymptotic").pvalue
        assert function(*data).pvalue == usual
        drawn = function(*data, method="monte-carlo", rng=0)
        assert abs(drawn.pvalue - usual) < 4 * drawn.standard_error
    # Wholly tied blocks change nothing, so a few others among them are counted.
    sparse = np.zeros((3, 100_000), dtype=bool)
    sparse[0, :12] = True
    assert float(cochran_test(*sparse).pvalue) == pytest.approx(3.0**-11)


@pytest.mark.parametrize(("k", "n"), [(30, 2), (30, 3), (3, 4000)])
def test_full_agreement_and_none(k, n):
    same = np.indices((k, n))[0]
    forecast = friedman_test(*same, method="monte-carlo", resamples=1).null_law.forecast
    assert (1 - n) * math.lgamma(k + 1) < forecast(n * (k - 1), "greater", "double").log_ceiling < 0
    assert forecast(0, "greater", "double").tail == (0, 0)
