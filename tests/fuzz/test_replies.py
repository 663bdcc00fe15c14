"""No reply can crash the judge, a report or a baseline."""

import json
import math
import random
from xml.etree import ElementTree

import pytest

from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.model import as_double
from distfree_tools.suite.golden.values import listed
from distfree_tools.suite.procedures import ANSWER_FIELDS
from distfree_tools.suite.reports import baseline
from distfree_tools.suite.reports.junit import as_junit
from distfree_tools.suite.reports.markdown import as_markdown
from distfree_tools.suite.reports.page import as_html
from distfree_tools.suite.reports.stored import load_report
from distfree_tools.suite.reports.text import as_text
from distfree_tools.suite.running import run_cases
from tests.judge.canned import Canned

LARGEST = 25  # values in a case
NUMBERS = {
    "slightly wrong": lambda right: right * (1 + 1e-6) + 1e-9,
    "negative": lambda right: -abs(right) - 1,
    "zero": lambda right: 0,
    "huge": lambda right: 1.7e308,
    "tiny": lambda right: 5e-324,
    "NaN": lambda right: math.nan,
    "infinite": lambda right: math.inf,
    "minus infinity": lambda right: "-Infinity",
    "true": lambda right: True,
}
SHAPES = {
    "past the doubles": lambda right: 10**400,
    "none": lambda right: None,
    "text": lambda right: "<b>\x1b\ud800",
    "a number": lambda right: 0.3,
    "empty": lambda right: [],
    "a list of one": lambda right: [0.3],
    "longer": lambda right: [*listed(right), None],
    "nested": lambda right: [[right], []],
    "a mapping": lambda right: {"value": right},
}


def right_answer(case):
    answer = {}
    for name, expected in case.expect.items():
        numbers = [as_double(text) for text in listed(expected.value or "1")]
        answer[name] = numbers if isinstance(expected.value, tuple) else numbers[0]
    return answer


def damaged_values(right):
    for damage in NUMBERS.values():
        yield list(map(damage, right)) if isinstance(right, list) else damage(right)
    yield from (damage(right) for damage in SHAPES.values())


def damaged_replies(case, rng):
    """Each damage done to every field, and then to one."""
    right = right_answer(case)
    for values in zip(*map(damaged_values, right.values())):
        whole = dict(zip(right, values))
        yield {"result": whole}
        if len(right) > 1:
            name = rng.choice(list(right))
            yield {"result": right | {name: whole[name]}}


class Replaying(Canned):
    def __init__(self, procedure, conventions, replies):
        self.replies = iter(replies)
        super().__init__(procedure, conventions)

    def _exchange(self, *_):
        return next(self.replies)


def survive(case, replies, folder, conventions=()):
    """The verdicts on some replies, after a trip through every format."""
    target = Replaying(case.procedure.name, list(conventions), replies)
    target.handshake.procedures[case.procedure.name] = ["*", "dtype", *case.procedure.on_request]
    report = run_cases(target, [], [case] * len(replies), digits=9)
    for place, entry in enumerate(report["cases"]):
        entry["id"] += f"/{place}"
    stored = json.dumps(report, allow_nan=False)
    (folder / "report.json").write_text(stored)
    assert load_report(folder / "report.json") == json.loads(stored)
    baseline.write_baseline(folder / "known.json", report, {})
    known = baseline.load_baseline(folder / "known.json")
    report["baseline"] = baseline.against_baseline(report, known)
    assert report["baseline"]["new"] == [] == baseline.changes(report, report)
    for text in (as_text([report], verbose=True), as_markdown([report]), as_html([report])):
        assert text.encode()
    assert ElementTree.fromstring(as_junit([report])).get("tests") == str(len(replies))
    return [entry["verdict"] for entry in report["cases"]]


def test_a_slightly_wrong_bootstrap_of_given_resamples(tmp_path):
    files = collection.load([collection.golden_root() / "documents" / "henderson.yaml"])
    (case,) = collection.select(files, ["henderson/1.5/bootstrap"])
    right = right_answer(case)
    replies = [{"result": right}, {"result": right | {"standard_error": 0.116}}]
    assert survive(case, replies, tmp_path) == ["pass", "fail"]


def test_a_message_of_any_shape(tmp_path):
    (case,) = collection.select(
        collection.load([collection.golden_root() / "documents" / "geyer.yaml"]),
        ["geyer/1.2/sign-upper"],
    )
    values = [damage(1) for damage in SHAPES.values()]
    replies = [{key: value} for key in ("error", "fault", "id") for value in values]
    replies += [{"result": {"pvalue": 7}, "call": value} for value in values]
    assert set(survive(case, replies, tmp_path)) == {"error", "fail"}


def kinds_of_case():
    """The smallest case for each procedure and method; and a degenerate one for each procedure."""
    found = {}
    cases = collection.select(collection.load(collection.shipped_paths()))
    for case in sorted(cases, key=lambda case: case.observations):
        kind = "degenerate" if case.is_degenerate else case.option("method")
        if case.size <= LARGEST or case.procedure.name not in {name for name, _ in found}:
            found.setdefault((case.procedure.name, kind), case)
    return list(found.values())


@pytest.mark.slow
def test_damaged_answers_to_every_procedure(tmp_path):
    rng = random.Random(1)
    for case in kinds_of_case():
        declared = [
            {"procedure": case.procedure.name, "convention": name, "when": when, "reason": "so"}
            for name, when in (("finite-only", "conservative"), ("root-finder", "ties"))
        ]
        replies = list(damaged_replies(case, rng))
        if case.option("replications"):  # each wrong number would be simulated anew
            replies = [replies[1], replies[-1]]
        verdicts = survive(case, replies, tmp_path, declared)
        assert "fail" in verdicts, case.id
        # A further field that is not a number is taken to mean something else.
        assert "error" in verdicts or case.expect.keys().isdisjoint(ANSWER_FIELDS), case.id
