"""Today's code may add to a release's surface, but not remove, rename or retype any of it."""

import itertools
import json
from pathlib import Path

import pytest

from tests.released import cases, commands, library, pins

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/signatures.tsv"))
# Ids whose expected values were wrong in a release, each with why. Their question must not change.
CORRECTED = {}


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request):
    return request.param


def functions():
    for release in RELEASES:
        subjects = pins.read(release / "results.tsv")
        for name in dict.fromkeys(subject.partition("(")[0] for subject in subjects):
            pinned = {key: facts for key, facts in subjects.items() if key.startswith(f"{name}(")}
            marks = [pytest.mark.slow] if name in library.SLOW else []
            yield pytest.param(name, pinned, id=f"{release.name}-{name}", marks=marks)


def holds(today, released):
    """Whether some JSON has all of the released content, and at most further keys."""
    if isinstance(released, dict):
        return all(key in today and holds(today[key], each) for key, each in released.items())
    if isinstance(released, list):
        return len(today) == len(released) and all(map(holds, today, released))
    return today == released and type(today) is type(released)


def test_pins_allow_additions_and_nothing_else():
    pinned = {"f": {"p": "Fraction"}}
    assert not pins.broken(pinned, {"f": {"p": ["Exact", "Fraction"], "q": "int"}, "g": {}})
    for today in ({}, {"f": {"q": "Fraction"}}, {"f": {"p": ["float"]}}, {"f": {"p": "Fractions"}}):
        assert len(pins.broken(pinned, today)) == 1


def test_signatures(release):
    pinned, today = pins.read(release / "signatures.tsv"), library.signatures()
    required = {subject: facts.pop("(required)").split(",") for subject, facts in pinned.items()}
    assert pins.broken(pinned, today) == []
    for subject, facts in pinned.items():
        assert set(today[subject]["(required)"].split(",")) <= {"", *required[subject]}, subject
        assert [name for name in today[subject] if name in facts] == list(facts), subject


def test_classes(release):
    pinned = pins.read(release / "classes.tsv")
    assert pins.broken(pinned, library.classes(pinned)) == []


@pytest.mark.parametrize(("name", "pinned"), list(functions()))
def test_results(name, pinned):
    assert pins.broken(pinned, library.results(name)) == []


def test_flags(release):
    assert pins.broken(pins.read(release / "flags.tsv"), commands.flags()) == []


def test_keys_of_the_analysis_commands(release, tmp_path):
    pinned = pins.read(release / "analysis-keys.tsv")
    procedures = [name.removeprefix("run ") for name in pinned if name.startswith("run ")]
    assert pins.broken(pinned, commands.analysis_keys(procedures, tmp_path)) == []


def test_keys_of_the_suite_commands(release, tmp_path):
    pinned = pins.read(release / "suite-keys.tsv")
    assert pins.broken(pinned, commands.suite_keys(release, tmp_path)) == []


@pytest.mark.slow
def test_keys_of_the_export(release, tmp_path):
    assert pins.broken(pins.read(release / "export-keys.tsv"), commands.export_keys(tmp_path)) == []


@pytest.mark.slow
def test_each_case_id_keeps_its_meaning(release):
    pinned = pins.read(release / "case-ids.tsv")
    today = cases.meanings(cases.shipped(), pins.read(release / "case-words.tsv"))
    for name in CORRECTED:
        folder, _, last = name.rpartition("/")
        for side in (pinned, today):
            side[folder][last] = side[folder][last].partition("/")[0]
    assert pins.broken(pinned, today) == []


def test_a_stored_report_opens_whole(release):
    stored = json.loads((release / "report.json").read_text())
    assert holds(commands.as_json("report", release / "report.json"), stored)
    for form in ("text", "markdown", "html", "junit"):
        code, out, _ = commands.run("report", release / "report.json", "--format", form)
        assert code == 0
        assert all(case["cause"] in out for case in stored["cases"] if case["verdict"] == "fail")


def test_stored_cases_and_baseline_give_the_same_verdicts(release):
    stored = json.loads((release / "report.json").read_text())
    words = commands.check_stored(release, "--strict", "--baseline", release / "baseline.json")
    today = commands.as_json(*words)
    assert commands.verdicts(today) == commands.verdicts(stored)
    known = json.loads((release / "baseline.json").read_text())["known"]
    assert sorted(today["baseline"]["known"]) == sorted(known)
    assert today["baseline"]["new"] == today["baseline"]["fixed"] == []


def test_the_reference_passes_the_stored_cases(release):
    stored = json.loads((release / "report.json").read_text())
    today = commands.as_json("check", "--cases", release / "cases")
    assert commands.verdicts(today) == dict.fromkeys(commands.verdicts(stored), "pass")


def test_an_exchange_in_protocol_1(release, tmp_path):
    pinned = json.loads((release / "protocol.json").read_text())
    (_, out, _), (hello, *requests) = commands.converse(
        pinned["script"], release / "cases", tmp_path
    )
    assert hello["protocol"] == 1
    assert hello.keys() >= pinned["requests"][0].keys()
    assert holds(requests, pinned["requests"][1:])
    assert commands.verdicts(json.loads(out)) == pinned["verdicts"]


def test_an_adapter_can_declare_each_convention_and_condition(release, tmp_path):
    pinned = json.loads((release / "protocol.json").read_text())
    handshake = pinned["script"]["handshake"]
    declarations = [
        {"procedure": procedure, "convention": convention, "when": when, "reason": "its manual"}
        for convention, when, procedure in zip(
            pinned["conventions"],
            itertools.cycle(pinned["conditions"]),
            itertools.cycle(handshake["procedures"]),
        )
    ]
    script = {"handshake": handshake | {"conventions": declarations}, "replies": [{"result": {}}]}
    (_, out, err), _ = commands.converse(script, release / "cases", tmp_path)
    assert out, err
    assert commands.verdicts(json.loads(out)).keys() == pinned["verdicts"].keys()
