"""Every field of the tests of scores, against brute force that shares no code with them."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

from distfree import UndefinedError
from distfree.location.brunner_munzel import brunner_munzel_test
from distfree.location.linear_rank import linear_rank_test
from distfree.scale.ansari_bradley import ansari_bradley_test
from distfree.scale.mood import mood_test
from tests.oracles import placements, scores
from tests.scale.test_identities import NAMES, tie_rules
from tests.support import alternatives, assert_same, methods, rules, samples

SIDES = {"alternative": alternatives, "method": methods, "two_sided": rules}
for_two = st.fixed_dictionaries(SIDES | {"tie_scores": tie_rules})
for_more = st.fixed_dictionaries({"method": methods, "tie_scores": tie_rules})
for_w = st.fixed_dictionaries(SIDES | {"approximation": st.sampled_from(["t", "normal"])})
TAILS = [{"alternative": "less"}, {"alternative": "greater"}, {}, {"two_sided": "distance"}]


def cubed(rank, total):
    return Fraction(rank, total) ** 3


def assert_fields_agree(test, oracles, *data, **options):
    try:
        right = getattr(oracles, test.__name__)(*data, **options)
    except ZeroDivisionError:
        with pytest.raises(UndefinedError):
            test(*data, **options)
        return
    right |= getattr(oracles, test.__name__.replace("_test", "_fields"))(*data, **options)
    result = test(*data, **options)
    for field in right.keys() - {"witness"}:
        if right[field] is None or field == "sizes":
            assert getattr(result, field) == right[field]
        else:
            assert_same(getattr(result, field), right[field])


def drawn(sizes, levels):
    generator = np.random.default_rng(levels)
    return [generator.integers(levels, size=size).tolist() for size in sizes]


@pytest.mark.parametrize("name", [*NAMES, cubed])
@given(samples(1, 6), samples(1, 6), for_two)
def test_two_groups(name, x, y, options):
    assert_fields_agree(linear_rank_test, scores, x, y, scores=name, **options)


@pytest.mark.parametrize("name", [*NAMES, cubed])
@given(st.lists(samples(1, 2), min_size=3, max_size=4), for_more)
def test_more_groups(name, groups, options):
    assert_fields_agree(linear_rank_test, scores, *groups, scores=name, **options)


@pytest.mark.parametrize("test", [ansari_bradley_test, mood_test])
@given(samples(1, 7), samples(1, 7), for_two)
def test_the_named_tests_of_scale(test, x, y, options):
    assert_fields_agree(test, scores, x, y, **options)


@given(samples(2, 6), samples(2, 6), for_w)
def test_brunner_munzel(x, y, options):
    assert_fields_agree(brunner_munzel_test, placements, x, y, **options)


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("sizes", "levels"), [((11, 13), 1000), ((17, 12), 14), ((45, 60), 4), ((70, 2), 1000)]
)
def test_two_larger_groups(name, sizes, levels):
    for tail, tie_scores in zip(TAILS, ["midrank", "average"] * 2):
        options = {"scores": name, "method": "exact", "tie_scores": tie_scores, **tail}
        assert_fields_agree(linear_rank_test, scores, *drawn(sizes, levels), **options)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sizes", "levels"),
    [((10, 10), 1000), ((9, 13), 9), ((45, 30), 4), ((40, 2), 1000), ((3, 200), 6)],
)
def test_brunner_munzel_on_larger_samples(sizes, levels):
    for tail in TAILS:
        data = drawn(sizes, levels)
        assert_fields_agree(brunner_munzel_test, placements, *data, method="exact", **tail)
