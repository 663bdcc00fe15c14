"""The Jonckheere-Terpstra and Mann-Kendall tests."""

import math
import re
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from distfree.laws import budget
from distfree.laws.ordered_groups import JonckheereLaw
from distfree.numbers.ordering import rank
from distfree.trend.jonckheere import jonckheere_test
from distfree.trend.mann_kendall import mann_kendall_test
from tests.oracles import trend as oracle
from tests.trend.agreement import assert_agrees

VALUES = st.integers(0, 4) | st.integers(-50, 50)
GROUP = st.lists(VALUES, min_size=1, max_size=4)
SERIES = st.lists(VALUES, min_size=2, max_size=9)
OPTIONS = st.fixed_dictionaries(
    {
        "alternative": st.sampled_from(["two-sided", "less", "greater"]),
        "method": st.sampled_from(["exact", "asymptotic"]),
        "two_sided": st.sampled_from(["double", "distance"]),
        "continuity": st.booleans(),
        "tie_correction": st.booleans(),
    }
)


def drawn_groups(sizes, levels, seed=0):
    generator = np.random.default_rng(seed)
    return [generator.integers(levels, size=size).tolist() for size in sizes]


def assert_as_oracle(groups, **options):
    right = oracle.jonckheere_test(*groups, **options) | oracle.jonckheere_fields(
        *groups, **options
    )
    assert_agrees(jonckheere_test(*groups, **options), right)


@given(st.lists(GROUP, min_size=2, max_size=4), OPTIONS)
def test_jonckheere_agrees_with_its_oracle(groups, options):
    assert_as_oracle(groups, **options)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sizes", "levels"),
    [([12] * 3, 5), ([6] * 4, 15), ([2, 60, 3], 40), ([4] * 8, 3), ([20, 25], 6), ([9] * 5, 2)],
)
def test_jonckheere_agrees_at_middling_sizes(sizes, levels):
    groups = drawn_groups(sizes, levels)
    for alternative in ("less", "greater", "two-sided"):
        assert_as_oracle(groups, method="exact", alternative=alternative, two_sided="distance")


@given(SERIES, OPTIONS)
def test_mann_kendall_agrees_with_its_oracle(x, options):
    right = oracle.mann_kendall_test(x, **options) | oracle.mann_kendall_fields(x, **options)
    assert_agrees(mann_kendall_test(x, **options), right)


@given(SERIES, SERIES, OPTIONS)
def test_two_groups_give_the_rank_sum_test(x, y, options):
    trend, shift = jonckheere_test(x, y, **options), df.rank_sum_test(y, x, **options)
    assert (trend.statistic, trend.null_variance) == (shift.statistic, shift.null_variance)
    assert_agrees(trend, {"pvalue": shift.pvalue, "effect_size": shift.effect_size})


@given(SERIES, OPTIONS)
def test_groups_of_one_give_the_mann_kendall_test(x, options):
    series, groups = mann_kendall_test(x, **options), jonckheere_test(*zip(x), **options)
    assert series.statistic == 2 * groups.statistic - math.comb(len(x), 2)
    assert_agrees(series, {"pvalue": groups.pvalue, "z": groups.z, "leaning": groups.leaning})


@given(SERIES, OPTIONS)
def test_mann_kendall_is_kendalls_test_against_time(x, options):
    assume(len(set(x)) > 1)
    pairs = df.kendall_test(range(len(x)), x, **options)
    right = {"statistic": pairs.score, "tau_b": pairs.statistic, "pvalue": pairs.pvalue}
    assert_agrees(mann_kendall_test(x, **options), right)


@pytest.mark.parametrize("method", ["auto", "exact", "asymptotic", "monte-carlo"])
@pytest.mark.parametrize("alternative", ["two-sided", "less", "greater"])
def test_constant_data_have_no_trend(method, alternative):
    options = {"method": method, "alternative": alternative, "resamples": 99}
    for result in (
        jonckheere_test([7, 7], [7], [7, 7], **options),
        jonckheere_test([7, 7], [7], **options),
        mann_kendall_test([7, 7, 7], **options),
    ):
        assert (float(result.pvalue), result.z, result.leaning) == (1, None, None)


@pytest.mark.parametrize(
    ("sizes", "levels"), [([5, 4, 6], 4), ([5, 4, 6], 10**9), ([7, 8], 4), ([5, 4, 6], 2)]
)
def test_the_region_the_law_and_a_simulation_are_on_the_scale_of_j(sizes, levels):
    groups = drawn_groups(sizes, levels)
    exact = jonckheere_test(*groups, alternative="greater")
    law = exact.null_law
    assert exact.region.at_least == exact.null_value == exact.statistic
    assert (law.mean, law.variance) == (exact.null_mean, exact.null_variance)
    masses = law.table()
    assert sum(value * mass for value, mass in masses.items()) == exact.null_mean
    assert sum(mass for value, mass in masses.items() if value in exact.region) == exact.pvalue
    assert isinstance(law, df.SubsetSumLaw) == (2 in (len(sizes), levels))
    drawn = jonckheere_test(*groups, alternative="greater", method="monte-carlo", rng=1)
    assert drawn.region == exact.region
    assert abs(float(drawn.pvalue) - exact.pvalue) < 4 * float(drawn.standard_error)


def test_numbers_of_every_type_are_compared_exactly():
    big = 2**63
    mixed = (
        [0.1, Fraction(1, 3), -math.inf, big],
        np.array([0.1, 0.5], dtype=np.float32),
        [Decimal("0.5"), "1/3", big + 1, math.inf],
        np.array([big, big - 1], dtype=np.uint64),
    )
    places = [1, 2, 0, 5], [1, 3], [3, 2, 6, 7], [5, 4]
    assert jonckheere_test(*mixed).to_dict() == jonckheere_test(*places).to_dict()
    series = [*mixed[0], *mixed[2]], [*places[0], *places[2]]
    assert mann_kendall_test(series[0]).to_dict() == mann_kendall_test(series[1]).to_dict()


def test_categories_and_missing_values():
    options = {"order": ["low", "mid", "high"], "nan_policy": "omit"}
    groups = jonckheere_test(["low", None], ["mid", "low"], ["high"], **options)
    assert (groups.statistic, groups.sizes, groups.omitted) == (Fraction(9, 2), (1, 2, 1), 1)
    series = mann_kendall_test(["high", None, "mid", "low"], **options)
    assert (series.statistic, series.n, series.omitted, series.leaning) == (-3, 3, 1, "less")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: jonckheere_test([1, 2]), "at least 2 groups"),
        (lambda: jonckheere_test([1], [], [2]), r"groups\[1\] is empty"),
        (lambda: jonckheere_test([1], [2, None]), r"groups\[1\]\[1\] is missing"),
        (lambda: jonckheere_test([1], [2], continuity="yes"), "continuity"),
        (lambda: mann_kendall_test([]), "x is empty"),
        (lambda: mann_kendall_test([1, None], nan_policy="omit"), "at least 2 values"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(df.InputError, match=words):
        call()


@pytest.mark.slow
def test_the_most_extreme_order_of_a_rating_scale_has_its_closed_form():
    values = np.repeat(np.arange(5), 24)
    result = jonckheere_test(*values.reshape(3, 40), alternative="greater")
    right = Fraction(math.comb(24, 8) ** 2 * math.factorial(40) ** 3, math.factorial(120))
    low, high = result.pvalue.ends()
    assert result.method == "exact" and result.pvalue.proved and low <= right <= high


def test_past_its_reach_exact_refuses_and_auto_approximates():
    groups = drawn_groups([4000] * 3, 5)
    with pytest.raises(df.TooLargeError, match=r"JonckheereLaw.*asymptotic"):
        jonckheere_test(*groups, method="exact")
    assert "within about 10%" in jonckheere_test(*groups).accuracy


@pytest.mark.slow
@pytest.mark.parametrize(
    "groups",
    [
        [np.arange(20) % 3, np.arange(20) % 4, np.arange(20) % 5],
        [np.arange(12) % 3, np.arange(12) % 4 + 1, np.arange(12) % 3 + 3],
        [[0] * 200, [0] * 198 + [1, 2], [0] * 194 + [1, 1, 1, 2, 2, 2]],
        [np.arange(300) % 5, [3, 4], [4, 4, 2]],
    ],
    ids=["ratings", "deep", "zeros", "lopsided"],
)
def test_auto_is_near_the_exact_value_when_it_may_not_count(groups, monkeypatch):
    right = float(jonckheere_test(*groups, method="exact").pvalue)
    monkeypatch.setattr(budget, "AUTOMATIC", 0)
    monkeypatch.setattr(budget, "RAISED", 0)
    found = jonckheere_test(*groups)
    assert found.method != "exact" and not found.is_upper_bound
    allowed = 4 * float(found.standard_error) if found.standard_error else right / 10
    assert abs(float(found.pvalue) - right) < allowed


LEVELS = {
    "About two for each distinct one": lambda n: math.ceil(n / 1.6),
    "Five-point scale": lambda n: 5,
}


def stated_reach():
    page = (Path(__file__).parents[2] / "docs" / "trend.md").read_text(encoding="utf-8")
    for name in LEVELS:
        (row,) = re.findall(rf"^\| {name} \|(.*)\|(.*)\|", page, re.M)
        for work, cell in zip((budget.AUTOMATIC, budget.LIMIT), row):
            yield from ((name, work, int(k), int(n)) for k, n in re.findall(r"(\d+) × (\d+)", cell))


@pytest.mark.parametrize(("name", "work", "count", "size"), list(stated_reach()))
def test_the_manual_states_the_reach(name, work, count, size):
    def reaches(size):
        (values,) = drawn_groups([count * size], LEVELS[name](count * size))
        law = JonckheereLaw([size] * count, ties=rank(np.array(values)).ties).within(work)
        return any(plan.fits(work) for plan in law._plans(law.top // 2, False))

    assert reaches(size) and not reaches(math.ceil(1.1 * size))
