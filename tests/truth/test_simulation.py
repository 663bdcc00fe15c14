"""The frozen simulations are what the code gives, and agree with what is known without them."""

import ast
import math
from pathlib import Path

import pytest

from tests.truth import tabulate
from tests.truth.simulate import simulate
from tests.truth.tables import CALIBRATION, LEAST_SIZE, TRUTH, true_tail, truth

CLOSED_FORMS = {
    ("cramer-von-mises", 1): lambda w2: 1 - 2 * math.sqrt(max(w2 - 1 / 12, 0)),
    ("anderson-darling-given", 1): lambda a2: 1 - math.sqrt(max(1 - 4 * math.exp(-1 - a2), 0)),
    ("shapiro-wilk", 3): lambda w: 6 / math.pi * math.asin(math.sqrt(w)) - 2,
}


@pytest.mark.peer
def test_a_row_is_repeated_from_its_seed():
    rows = simulate(TRUTH.seed, 14, TRUTH.draws[14])
    assert [row.law for row in rows] == list(LEAST_SIZE)
    for row in rows:
        assert row.quantiles == pytest.approx(truth()[row.law, 14].quantiles, rel=1e-8)


@pytest.mark.parametrize("simulation", [TRUTH, CALIBRATION], ids=lambda each: each.name)
def test_the_frozen_rows_are_those_planned(simulation):
    assert {key: row.draws for key, row in simulation.read().items()} == {
        (law, n): draws
        for law, least in LEAST_SIZE.items()
        for n, draws in simulation.draws.items()
        if n >= least
    }


@pytest.mark.parametrize("name", ["simulate.py", "tables.py"])
def test_the_simulation_does_not_import_the_core(name):
    nodes = list(ast.walk(ast.parse(Path(__file__).with_name(name).read_text())))
    modules = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    modules += [each.name for node in nodes if isinstance(node, ast.Import) for each in node.names]
    assert modules and not any(module.startswith("distfree") for module in modules)


@pytest.mark.parametrize(("law", "n"), CLOSED_FORMS)
def test_the_truth_agrees_with_the_closed_forms(law, n):
    for statistic, tail in truth()[law, n].points():
        assert abs(CLOSED_FORMS[law, n](statistic) - tail.probability) < 4 * tail.standard_error


def test_the_two_simulations_agree_within_their_standard_errors():
    scores = [
        (found.probability - tail.probability)
        / math.hypot(found.standard_error, tail.standard_error)
        for (law, n), row in CALIBRATION.read().items()
        for statistic, tail in list(row.points())[8:-8]
        if (found := true_tail(law, n, statistic))
    ]
    assert len(scores) > 4000 and max(map(abs, scores)) < 5
    assert 0.85 < math.sqrt(sum(score**2 for score in scores) / len(scores)) < 1.15


def test_there_is_no_truth_beyond_the_draws():
    assert true_tail("lilliefors", 20, 0.19).probability == pytest.approx(0.055, abs=0.003)
    assert true_tail("lilliefors", 20, 0.5) is None
    assert true_tail("lilliefors", 20, 0.01) is None
    assert true_tail("lilliefors", 21, 0.19) is None


@pytest.mark.slow
def test_the_cores_table_comes_from_the_calibration():
    assert tabulate.PATH.read_text() == tabulate.source()
