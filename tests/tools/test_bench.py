"""The benchmark's data are what their names say, and a row can miss its target."""

import numpy as np
import pytest

import distfree as df
from distfree_tools.bench import inputs
from distfree_tools.bench.timed import REACH_BYTES, Peer, Spread, Workload
from distfree_tools.cli import bench

measure = pytest.importorskip("distfree_tools.bench.measure", reason="it runs only on Unix")


@pytest.mark.parametrize(
    ("pattern", "distinct"),
    [
        ("no ties", 50_500),
        ("a few ties", 50_490),
        ("five-point scale", 5),
        ("two values", 2),
        ("mostly zeros", 501),
    ],
)
def test_a_pattern_has_its_ties(pattern, distinct):
    x, y = inputs.tied(pattern, 500, 50_000)()
    assert (len(x), len(y), len({*x, *y})) == (500, 50_000, distinct)


def test_samples_are_as_far_apart_as_is_asked():
    assert df.ks_two_sample_test(*inputs.apart(40, 10)()).statistic == 0.25
    x, y = inputs.pairs("two values", 400, shift=2)()
    assert len(set(x)) == 400 and np.corrcoef(x, y)[0, 1] > 0.5


def test_blocks_strata_and_tables_have_their_shapes():
    assert np.shape(inputs.blocks(3, 50, levels=2)()) == (3, 50)
    assert set(np.ravel(inputs.blocks(3, 50, levels=2)())) == {0, 1}
    assert np.shape(inputs.strata(4, 7)()) == (2, 4, 7)
    table = np.array(inputs.two_way(9, 3, 30)())
    assert (table.shape, table.sum()) == ((9, 3), 30)


def test_a_spread_is_missed_by_a_refusal_or_by_its_slowest_call():
    small = Workload("small", df.spearman_test, inputs.normal(4, 4), {"method": "exact"})
    large = Workload("large", df.spearman_test, inputs.normal(900, 900), {"method": "exact"})

    def cells(workloads, most):
        spread = Spread("rho", workloads, most)
        return bench._spread_line(spread, measure.measure_spread(spread) | {"bytes": 0}).cells

    assert cells([small], np.inf)[-1] == "met" and cells([small], 0)[-1] == "MISSED"
    assert cells([small, large], np.inf) == [
        "rho: 2 calls",
        "large",
        "refused",
        "0 MB",
        "inf s",
        "MISSED",
    ]


@pytest.mark.parametrize("peer", [None, Peer("other", "")])
def test_a_row_is_missed_by_its_memory(peer):
    workload = Workload("row", df.mean, inputs.normal(1), peer=peer)
    for size, verdict in ((REACH_BYTES, "met"), (REACH_BYTES + 1, "MISSED")):
        found = {"seconds": 1, "peer_seconds": 1, "bytes": size, "agrees": True}
        assert bench._workload_line(workload, found).cells[-1] == verdict
