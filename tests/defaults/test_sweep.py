"""A part of the sweep, and that its judge can fail."""

import pytest

from tests.defaults.judging import FAMILIES, Outcome, outcome


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_the_default_is_near_the_truth_or_says_how_far_off_it_may_be(family):
    for number in range(1 if family.__name__.startswith("past") else 3):
        found = outcome(family, number)
        assert found.is_honest, found


@pytest.mark.parametrize(
    ("way", "honest", "dishonest"),
    [
        ("approximated", 0.0109, 0.0111),
        ("approximated", 0.0092, 0.009),
        ("simulated", 0.0139, 0.0141),
        ("split", 0.0061, 0.0059),
        ("bound", 0.5, 0.0099),
    ],
)
def test_the_judge_holds_each_way_to_its_own_claim(way, honest, dishonest):
    assert Outcome("", way, honest, 0.001, 0.01, 0).is_honest
    assert not Outcome("", way, dishonest, 0.001, 0.01, 0).is_honest
