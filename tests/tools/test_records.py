"""Stored JSON is held to its declared type, and a reply keeps its cause apart from its detail."""

import json

import pytest

from distfree_tools.errors import UsageError
from distfree_tools.suite.reports.stored import load_report
from distfree_tools.suite.targets.reply import read_reply

CASE = {"id": "a", "procedure": "sign_test", "verdict": "fail"}


def stored(folder, **parts):
    path = folder / "report.json"
    path.write_text(json.dumps({"schema": 1, "cases": [CASE], **parts}))
    return load_report(path)


def test_a_report_needs_only_its_cases_and_keeps_further_keys(tmp_path):
    report = stored(tmp_path, cases=[CASE | {"digits": 3, "later": [1]}], later=None)
    assert report["summary"]["fail"] == 1 and report["target"]["name"] == "unknown"
    assert report["cases"][0]["later"] == [1] and report["later"] is None


@pytest.mark.parametrize(
    ("parts", "place"),
    [
        ({"cases": [CASE | {"verdict": "failed"}]}, "cases[0].verdict"),
        ({"cases": [CASE, {"id": "b", "verdict": "pass"}]}, "cases[1].procedure"),
        ({"cases": [CASE | {"digits": float("nan")}]}, "cases[0].digits"),
        (
            {"cases": [CASE | {"fields": {"z": {"right": [1], "got": "1"}}}]},
            "cases[0].fields.z.right",
        ),
        ({"digits": 10**400}, "digits"),
        ({"digits": True}, "digits"),
        ({"target": {"notes": "one"}}, "target.notes"),
        ({"baseline": {"known": []}}, "baseline.new"),
    ],
)
def test_a_malformed_part_is_named(tmp_path, parts, place):
    with pytest.raises(UsageError) as caught:
        stored(tmp_path, **parts)
    assert str(caught.value) == f"{tmp_path / 'report.json'}: {place} is malformed"


@pytest.mark.parametrize(
    ("message", "kind", "cause", "detail"),
    [
        ({"fault": "broke: badly", "detail": "at 3"}, "crash", "broke: badly", "at 3"),
        ({"error": "n is 12\nmore"}, "refusal", "n is #", "n is 12\nmore"),
        ({"result": [1]}, "crash", "the reply is malformed", '{"result": [1]}'),
        ({"result": []}, "result", "", ""),
    ],
)
def test_a_reply_has_a_kind_a_cause_and_a_detail(message, kind, cause, detail):
    reply = read_reply(message, ["pvalue"])
    assert (reply.kind, reply.cause, reply.detail) == (kind, cause, detail)
