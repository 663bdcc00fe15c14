"""Adjusted p-values, against the procedures as their papers state them, and against peers."""

from decimal import Decimal
from fractions import Fraction as F
from typing import get_args

import numpy as np
import pytest
from hypothesis import given, strategies as st

from distfree import Approx, InputError, adjust_pvalues
from distfree.comparisons import adjustment
from distfree.comparisons.adjustment import Adjustment

RULES = get_args(Adjustment)
SHARES = st.fractions(0, 1, max_denominator=40)
FAMILIES = st.lists(SHARES, min_size=1, max_size=7)


def cutoff(pvalues, rule, alpha):
    """The greatest p-value that the procedure rejects at this level; -1 if there is none."""
    m, rising = len(pvalues), sorted(pvalues)
    if rule == "benjamini-yekutieli":
        alpha /= sum(F(1, i) for i in range(1, m + 1))
    levels = {
        "none": [alpha] * m,
        "bonferroni": [alpha / m] * m,
        "holm": [alpha / (m - i) for i in range(m)],
        "hochberg": [alpha / (m - i) for i in range(m)],
    }.get(rule, [alpha * (i + 1) / m for i in range(m)])
    greatest = -1
    for pvalue, level in zip(rising, levels):
        if pvalue <= level:
            greatest = pvalue
        elif rule == "holm":
            break
    return greatest


@given(FAMILIES, st.sampled_from(RULES))
def test_it_is_the_least_level_that_rejects(pvalues, rule):
    for pvalue, level in zip(pvalues, adjust_pvalues(pvalues, adjust=rule), strict=True):
        assert level == 1 or pvalue <= cutoff(pvalues, rule, level)
        assert pvalue > cutoff(pvalues, rule, level - F(1, 10**9))


@given(st.lists(st.tuples(SHARES, SHARES, st.booleans()), min_size=1, max_size=5), st.data())
def test_errors_are_carried_even_where_they_change_the_order(rows, data):
    rule = data.draw(st.sampled_from(RULES))
    known = [true if is_exact else Approx.of(seen, seen - true) for true, seen, is_exact in rows]
    truths = adjust_pvalues([true for true, *_ in rows], adjust=rule)
    for found, true in zip(adjust_pvalues(known, adjust=rule), truths):
        low, high = found.ends() if isinstance(found, Approx) else (found, found)
        assert low <= true <= high


def test_a_value_stays_rational_or_proved_only_while_its_family_allows():
    tiny = Approx(Decimal("1e-5000"), Decimal("1e-5020"))
    small, exact = adjust_pvalues([tiny, F(1, 3)])
    assert (small.value, small.proved, exact) == (Decimal("2e-5000"), True, F(1, 3))
    assert isinstance(exact, F)
    guess = Approx.of(F(1, 100), F(1, 1000), proved=False)
    assert not any(each.proved for each in adjust_pvalues([guess, F(1, 3)]))
    assert isinstance(adjust_pvalues([guess, F(1, 3)], adjust="bonferroni")[1], F)


def test_values_that_a_double_cannot_order():
    low, high = F(1, 10**400), F(3, 10**400)
    assert adjust_pvalues([high, low]) == [high, 2 * low]


def test_the_harmonic_sum_on_both_sides_of_its_switch(monkeypatch):
    monkeypatch.setattr(adjustment, "_MOST_RATIONAL_TERMS", 3)
    three, four = (adjust_pvalues(["0.06"] * m, adjust="benjamini-yekutieli")[0] for m in (3, 4))
    assert isinstance(three, F) and three == F(11, 100)
    assert isinstance(four, Approx) and abs(four - F(1, 8)) < 1e-45


def test_any_kind_of_number():
    mixed = [np.float32(0.1), "1/50", Decimal("0.2"), 1]
    assert adjust_pvalues(mixed) == [F(3, 10), F(2, 25), F(2, 5), 1]
    assert adjust_pvalues(np.array([0.1, 0.3], dtype=np.float32)) == [F(1, 5), F(3, 10)]


@pytest.mark.parametrize(
    ("pvalues", "said"),
    [
        ([], "is empty"),
        ([0.1, 1.5], r"pvalues\[1\] must lie between 0 and 1"),
        ([Approx.of(-1)], r"pvalues\[0\] must lie"),
        ([0.1, float("nan")], r"pvalues\[1\] must be a number"),
        (0.05, "must be a sequence"),
    ],
)
def test_refusals(pvalues, said):
    with pytest.raises(InputError, match=said):
        adjust_pvalues(pvalues)


@pytest.mark.peer
def test_against_statsmodels():
    import pandas as pd
    from statsmodels.stats.multitest import multipletests

    pvalues = np.random.default_rng(1).random(2001).round(3) ** 9
    names = ("holm", "bonferroni", "simes-hochberg", "fdr_bh", "fdr_by")
    for rule, name in zip(RULES, names):
        ours = [float(each) for each in adjust_pvalues(pvalues, adjust=rule)]
        assert ours == pytest.approx(multipletests(pvalues, method=name)[1], rel=1e-12, abs=0)
    assert adjust_pvalues(pd.Series([0.1, 0.3], dtype="float32")) == [F(1, 5), F(3, 10)]
