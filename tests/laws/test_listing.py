"""A table or a list of levels is counted once, or refused before the work starts."""

import math
from fractions import Fraction

import pytest

import distfree as df
from distfree.laws.engines import halves, sign_flip
from tests.support import encloses


@pytest.mark.parametrize(
    "call",
    [
        df.SignLaw(25_000).table,
        df.SignLaw(50_000).confidence_levels,
        df.SignLaw(100_000, arithmetic="bounded").table,
        df.SmirnovLaw(300, 301).table,
    ],
)
def test_a_listing_past_the_limit_is_refused(call):
    with pytest.raises(df.TooLargeError, match=r"listing .* use pmf, cdf or quantile"):
        call()


def test_a_long_table_of_signs():
    assert df.SignLaw(900).table() == {k: Fraction(math.comb(900, k), 2**900) for k in range(901)}


def test_a_listing_does_not_count_afresh_for_each_row(monkeypatch):
    monkeypatch.delattr(halves, "subsets")
    monkeypatch.delattr(sign_flip, "bounded")
    table = df.SubsetSumLaw([0] * 100 + [1] * 90, 80).table()
    right = [math.comb(90, k) * math.comb(100, 80 - k) for k in range(81)]
    assert list(table.values()) == [Fraction(ways, math.comb(190, 80)) for ways in right]
    bounded = df.SignFlipLaw([1] * 700, arithmetic="bounded").table()
    assert encloses(bounded[300], Fraction(math.comb(700, 300), 2**700))


def test_the_ends_of_a_vast_law_need_no_search():
    law = df.SignedRankLaw(10**12)
    assert (law.quantile(0), law.quantile(1)) == (0, law.top)
