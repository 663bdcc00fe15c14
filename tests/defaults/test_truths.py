"""The sweep's truths agree with the oracles, at sizes that both can reach."""

import numpy as np
import pytest

from tests.defaults import truths
from tests.oracles import blocks, counts, trend


def close_to(answer):
    return pytest.approx(float(answer["pvalue"]), rel=1e-9)


@pytest.mark.parametrize("successes", [(5, 1, 0, 2), (2, 2, 2, 2), (0, 0, 7, 0)])
def test_equal_cells(successes):
    winners = np.repeat(np.arange(4), successes)
    treatments = [(winners == place).astype(int).tolist() for place in range(4)]
    assert truths.equal_cells(successes) == close_to(blocks.cochran_test(*treatments))
    table = [successes, [7 - count for count in successes]]
    assert truths.equal_cells(successes, 7) == close_to(counts.independence_test(table))


def test_within_groups():
    rows = [[1, 2, 2], [3, 1, 2], [0, 0, 1], [0, 0, 1], [0, 0, 1], [5, 5, 5]]
    right = blocks.page_test(*zip(*rows), alternative="greater")
    assert truths.within_groups([(row, (1, 2, 3)) for row in rows]) == close_to(right)


def test_by_listing_tables():
    table = np.array([[6, 0, 1], [3, 2, 0], [2, 2, 2]])
    groups = [np.repeat(np.arange(3), row).tolist() for row in table]
    right = trend.jonckheere_test(*groups, alternative="greater")
    assert truths.by_listing_tables(table, truths.doubled_jonckheere) == close_to(right)
