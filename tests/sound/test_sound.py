"""No false accusations. Run with -s to see how many answers were judged."""

import math
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.model import as_double
from distfree_tools.suite.judge.judgement import BAD
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.targets.opening import open_target
from distfree_tools.suite.targets.wire import to_wire
from tests.grid.answers import oracle_answer
from tests.judge.canned import Canned
from tests.power.questions import mapped

pytestmark = pytest.mark.slow
MOST_FOR_AN_ORACLE = 14  # values in a case


@pytest.fixture(scope="module")
def cases():
    return collection.select(collection.load(collection.shipped_paths()))


def judged(name, judgements):
    """How many cases and procedures were judged, none of them badly."""
    kept = [each for each in judgements if each.verdict != "unsupported"]
    assert [each.entry() for each in kept if each.verdict in BAD] == []
    procedures = len({each.case.procedure.name for each in kept})
    print(f"{name}: {procedures} procedures, {dict(Counter(each.verdict for each in kept))}")
    return len(kept), procedures


def test_an_adapter_in_plain_doubles_is_never_failed(cases, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[2])
    with open_target("tests/sound/plain.py") as target:
        judge = Judge(target, suite=cases)
        count, procedures = judged("plain doubles", map(judge.judge, cases))
    assert count > 8000 and procedures >= 67


def as_held(number):
    """The exact value of the double that an adapter is sent."""
    double = as_double(number)
    return Fraction(double) if math.isfinite(double) else double


def oracle_on_doubles(case):
    target = Canned(case.procedure.name, [])
    answer = oracle_answer(case, as_held)
    given = (name for name in case.expect if answer.get(name) is not None)
    target.reply = {"result": {name: to_wire(mapped(float, answer[name])) for name in given}}
    return Judge(target).judge(case)


def test_the_oracles_are_never_failed_for_working_on_the_doubles_sent(cases):
    small = [
        case
        for case in cases
        if case.id.startswith("grid/")
        and case.size <= MOST_FOR_AN_ORACLE
        and case.option("method") != "monte-carlo"
        and not case.is_degenerate
    ]
    count, procedures = judged("oracles", map(oracle_on_doubles, small))
    assert count > 5000 and procedures >= 78
