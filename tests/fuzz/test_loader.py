"""Damaged case files, reports and baselines are refused by name, or else work in full.

DISTFREE_FUZZ_SCALE multiplies the number of files tried.
"""

import contextlib
import copy
import itertools
import json
import os
import random
import re
import signal
import sys
from pathlib import Path

import pytest

import distfree
from distfree_tools.errors import UsageError
from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.loader import load_file
from distfree_tools.suite.golden.writer import golden_text
from distfree_tools.suite.procedures import procedures
from distfree_tools.suite.reports import baseline, documents
from distfree_tools.suite.reports.junit import as_junit
from distfree_tools.suite.reports.markdown import as_markdown
from distfree_tools.suite.reports.page import as_html
from distfree_tools.suite.reports.stored import load_report
from distfree_tools.suite.reports.text import as_text
from distfree_tools.suite.running import run_cases
from distfree_tools.suite.targets.target import Target
from tests.released import commands

SCALE = int(os.environ.get("DISTFREE_FUZZ_SCALE", "1"))
FILES_IN_A_BATCH = 100
BATCHES = range(2 * SCALE)
PARTS = 12  # of the longest test, so that workers can share it
HANG_SECONDS = 20  # of CPU, for a file that needs milliseconds
LARGEST_SEED = 40  # values in a case
RELEASED = Path(commands.__file__).with_name("0.1.0")
SOURCES = ("documents/*", "traps/*", "grid/smoothers", "grid/theory", "grid/chi-square")
NUMBERS = [
    *["0", "-0", "1", "-1", "2", "0.5", "1/3", "1/0", "0/0", "inf", "-inf", "nan", "NaN", " 1"],
    *["1e308", "1e400", "1e-400", "1e99999", "999999999999999", "9" * 5000, "1/" + "9" * 5000],
]
EXTREMES = ["0", "-1", "inf", "nan", "1e400", "999999999999999"]
TEXTS = [
    *[
        "",
        " ",
        "a: b",
        "a  b " * 40,
        "#",
        "\n",
        "\x00",
        "\x7f",
        "\x85",
        "\xa0",
        "\u2028",
        "é",
        "😀",
    ],
    *["\ud800", "null", "true", "no", "~", "a\\", "z-rounded", "root-finder", "method=asymptotic"],
]
OTHERS = [None, True, False, 0, -1, 1.5, 10**400, float("nan"), float("inf"), [], {}, [[]], [None]]
BYTES = [
    *(bytes([byte]) for byte in b"\"'[]{},:&*!#|>?-\n\t 0.e\\\x00\xff"),
    b"&a ",
    b"*a",
    b"---\n",
]
REPLIES = [
    {"result": dict.fromkeys(("pvalue", "statistic", "low", "value", "achieved_level"), 0.25)},
    {"result": {"values": [0.5, "NaN"], "pvalue": [0.1], "high": "Infinity", "n": 3}},
    {"result": dict.fromkeys(("pvalue", "estimate", "value", "z", "title", "method"), 1e-300)},
    {"result": {"pvalues": [0.5, -1, 0], "adjusted_pvalues": 0.25, "statistics": ["NaN"]}},
    {"error": "refused"},
    {"result": {"pvalue": "NaN", "value": [], "values": 1, "low": -1e308}},
]


class Hang(BaseException):
    """Not an Exception, so that the judge cannot take it for a verdict."""


@contextlib.contextmanager
def watched(content):
    """End a hang, and show the file that caused any failure."""

    def stop(*_):
        raise Hang

    has_timer = hasattr(signal, "setitimer")
    if has_timer:
        signal.signal(signal.SIGVTALRM, stop)
        signal.setitimer(signal.ITIMER_VIRTUAL, HANG_SECONDS)
    try:
        yield
    except (Exception, Hang) as error:
        raise AssertionError(f"{error!r} on {content[:3000]!r}") from error
    finally:
        if has_timer:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def slots(node):
    """Each list or mapping in a tree, with each of its positions or keys."""
    keys = range(len(node)) if isinstance(node, list) else node if isinstance(node, dict) else ()
    for key in keys:
        yield node, key
        yield from slots(node[key])


def is_numeric(value):
    return type(value) is float or (isinstance(value, str) and re.fullmatch(r"[-0-9./e]+", value))


def damaged_tree(content, donor, rng):
    """Replace, drop, repeat or rename a part or two, with odd values or parts of another file."""
    content = copy.deepcopy(content)
    for _ in range(rng.choice((1, 1, 2))):
        action = rng.choice(("number", "number", "text", "other", "graft", "graft", "drop", "add"))
        places = list(slots(content))
        if action == "number":
            places = [slot for slot in places if is_numeric(slot[0][slot[1]])] or places
        # A sample has many values, but is drawn no more often than an option.
        weights = [1 / len(node) if isinstance(node, list) else 1 for node, _ in places]
        ((node, key),) = rng.choices(places, weights)
        theirs = list(slots(donor))
        namesakes = [slot for slot in theirs if slot[1] == key]
        other, other_key = rng.choice(rng.choice((theirs, namesakes or theirs)))
        graft = copy.deepcopy(other[other_key])
        if action == "drop":
            del node[key]
        elif action == "add" and isinstance(node, list):
            node.append(copy.deepcopy(node[key]))
        elif action == "add":
            node[rng.choice((str(other_key), str(other_key), "title", "method", *TEXTS[:4]))] = (
                copy.deepcopy(rng.choice((graft, node[key])))
            )
        else:
            choices = {"number": NUMBERS, "text": TEXTS, "other": OTHERS, "graft": [graft]}
            node[key] = copy.deepcopy(rng.choice(choices[action]))
    return json.dumps(content, indent=1).encode()


def damaged_bytes(content, rng):
    """Cut the file short, or put a mark or a stretch of the file in place of a few bytes."""
    start = rng.randrange(len(content))
    if rng.random() < 0.1:
        return content[:start]
    source = rng.randrange(len(content))
    patch = rng.choice((b"", rng.choice(BYTES), content[source : source + rng.randrange(30)]))
    return content[:start] + patch + content[start + rng.choice((0, 1, 1, 5)) :]


def damaged(seeds, text_of, batch):
    rng = random.Random(batch)
    for _ in range(FILES_IN_A_BATCH):
        seed = rng.choice(seeds)
        if rng.random() < 0.25:
            yield damaged_bytes(text_of(seed).encode(), rng)
        else:
            yield damaged_tree(seed, rng.choice(seeds), rng)


def alone(file, case):
    """A file with one of its cases, the data that this names, and one entry of each other list."""
    content = {
        name: each[:1] if isinstance(each, list) else each for name, each in file.content.items()
    }
    content["cases"] = [dict(case.content)]
    data = content.pop("data", {})
    needed = {}
    for name in reversed(data):
        if f'"{name}"' in json.dumps([content["cases"], needed]):
            needed = {name: data[name], **needed}
    return json.loads(json.dumps(content | {"data": needed} if needed else content))


@pytest.fixture(scope="module")
def seeds():
    """A small real case for each procedure, and for each way to print a value."""
    root = collection.golden_root()
    found = {}
    for file in collection.load(
        path for each in SOURCES for path in sorted(root.glob(f"{each}.yaml"))
    ):
        for case in file.cases:
            printings = [each for field in case.expect.values() for each in field.printed]
            kind = (case.procedure.name, case.raises, *(each.convention for each in printings[:1]))
            is_simulated = case.option("method") == "monte-carlo" or case.option("replications")
            if case.size <= LARGEST_SEED and not is_simulated and kind not in found:
                found[kind] = alone(file, case)
    return list(found.values())


@pytest.fixture(scope="module")
def wrong_library(tmp_path_factory):
    """It takes every case, and gives answers of every shape."""
    folder = tmp_path_factory.mktemp("library")
    handshake = {"protocol": 1, "procedures": dict.fromkeys(procedures(), "*")}
    script = folder / "script.json"
    script.write_text(json.dumps({"handshake": handshake, "replies": REPLIES}))
    speaker = RELEASED.with_name("speaker.py")
    with Target([sys.executable, str(speaker), str(script), os.devnull], "wrong") as target:
        yield target


def show(report):
    for render in (as_text, as_markdown, as_html, as_junit):
        assert render([report])
    assert as_text([report], verbose=True)


def try_case_file(path, library):
    """Whether it loads. If so it is run, reported, and written out again."""
    try:
        file = load_file(path)
    except UsageError as error:
        place = re.match(rf"{re.escape(str(path))}:(\d+): ", str(error))
        assert place and 1 <= int(place[1]) <= len(path.read_bytes().splitlines()) + 1
        return False
    for target in (None, library):
        report = run_cases(target, [file], file.cases, digits=9)
        for entry in report["cases"]:
            if raised := re.fullmatch(r"raised (\w+)", entry.get("cause", "")):
                assert raised[1] in distfree.__all__, entry
        show(report)
        stored = path.with_name("report.json")
        stored.write_text(json.dumps(report))
        assert load_report(stored) == json.loads(stored.read_text())
    assert documents.errata_text([file]) and documents.errata_markdown([file])
    again = path.with_name("again.yaml")
    again.write_text(golden_text(file.content), encoding="utf-8")
    assert load_file(again).content == file.content
    return True


@pytest.mark.parametrize("batch", BATCHES)
def test_damaged_case_files(batch, seeds, wrong_library, tmp_path):
    path = tmp_path / "cases.yaml"
    outcomes = set()
    for content in damaged(seeds, golden_text, batch):
        path.write_bytes(content)
        with watched(content):
            outcomes.add(try_case_file(path, wrong_library))
    assert outcomes == {True, False}


def one_case(procedure, expect, **parts):
    case = {"id": "a", "procedure": procedure, "inputs": {"x": ["1", "-2", "3", "3"]}, **parts}
    return {"schema": 1, "source": "a book", "cases": [case | {"expect": expect}]}


def printed(name, **entry):
    return one_case("sign_test", {name: {"printed": "7", **entry}})


UNUSUAL = {
    "a field that is a word": printed("method"),
    "a field that is a law": one_case("sign_test", {"null_law": "1", "title": "1", "pvalue": "1"}),
    "an empty list": one_case("sign_test", {"pvalue": []}),
    "the reciprocal of 0": printed("n_zero", unit="reciprocal"),
    "a simulated list": printed("pvalue", printed=["1", "2"], draws="9"),
    "a simulated huge number": printed("pvalue", printed="1e99999", draws="9"),
    "a root of one sample": printed("pvalue", convention="root-finder"),
    "t where there is none": printed("pvalue", convention="t-rounded"),
    "z where there is none": one_case(
        "t_test", {"pvalue": {"printed": "7", "convention": "z-rounded"}}
    ),
    "an infinite mu": one_case("deviations", {"ranks": ["1"]}, options={"mu": "inf"}),
    "too many ranks": one_case("rank_moments", {"value": "1"}, inputs={"n": "9" * 15}),
    "a simulation that is no test": one_case(
        "bootstrap",
        {"low": "1", "estimate": "1"},
        inputs={"x": ["1", "2"], "statistic": "mean"},
        options={"method": "monte-carlo", "resamples": "9", "rng": "1"},
    ),
    "parameters past the doubles": one_case(
        "ks_test",
        {"pvalue": "1"},
        inputs={"x": ["1"], "cdf": {"distribution": "Uniform", "parameters": ["0", "1e400"]}},
    ),
    "points that a tree refuses": one_case(
        "regression_tree",
        {"values": ["1"], "value": "1"},
        inputs={"X": [["1", "2"], ["2", "1"]], "y": ["1", "2"]},
        at=[["1"]],
    ),
    "a table with no rows": one_case("fisher_test", {"pvalue": "1"}, inputs={"table": []}),
    "a ragged table": one_case("mcnemar_test", {"pvalue": "1"}, inputs={"table": [["1"], []]}),
    "more successes than trials": one_case(
        "binomial_test", {"pvalue": "1", "n": "1"}, inputs={"k": "3", "n": "0"}
    ),
    "strata that do not pair off": one_case(
        "stratified_rank_sum_test", {"pvalue": "1"}, inputs={"xs": [["1"], ["2"]], "ys": [[]]}
    ),
    "one p-value for a family": one_case(
        "pairwise_tests", {"pvalues": "1", "statistics": []}, inputs={"groups": [["1"], ["2"]]}
    ),
    "a slope with no points": one_case(
        "theil_sen_interval", {"low": "1", "estimate": "0"}, inputs={"x": [], "y": ["inf"]}
    ),
    "odd text": {"title": "".join(TEXTS[:10]) * 3, "data": {"a: b " * 30: ["1"], "no": []}}
    | printed("pvalue"),
    "no data": {"data": {}} | printed("pvalue"),
}


@pytest.mark.parametrize("name", UNUSUAL)
def test_an_unusual_file_works_in_full(name, wrong_library, tmp_path):
    path = tmp_path / "cases.json"
    path.write_text(json.dumps(UNUSUAL[name]))
    for _ in REPLIES:
        assert try_case_file(path, wrong_library)


@pytest.mark.parametrize(
    ("entry", "loads"),
    [
        ({"value": "1", "error": "0.1"}, True),
        ({"value": "1", "error": "inf"}, False),
        ({"value": ["1"], "error": "0.1"}, False),
        ({"printed": "1", "error": "0.1"}, False),
    ],
)
def test_a_standard_error_is_finite_and_of_one_value(entry, loads, wrong_library, tmp_path):
    path = tmp_path / "cases.json"
    path.write_text(json.dumps(one_case("sign_test", {"pvalue": entry})))
    assert try_case_file(path, wrong_library) == loads


def at_extremes(seed):
    """The file with each number of its case at each extreme; of a list, only the first."""
    content = copy.deepcopy(seed)
    for node, key in slots(content["cases"]):
        if is_numeric(original := node[key]) and (key == 0 or isinstance(key, str)):
            for extreme in EXTREMES:
                node[key] = extreme
                yield json.dumps(content).encode()
            node[key] = original


@pytest.mark.slow
@pytest.mark.parametrize("part", range(PARTS))
def test_each_number_at_each_extreme(part, seeds, wrong_library, tmp_path):
    path = tmp_path / "cases.yaml"
    outcomes = set()
    for content in itertools.chain.from_iterable(map(at_extremes, seeds[part::PARTS])):
        path.write_bytes(content)
        with watched(content):
            outcomes.add(try_case_file(path, wrong_library))
    assert outcomes == {True, False}


@pytest.fixture(scope="module")
def reports():
    """A library's, with a baseline; and the reference's, with an account of a document."""
    words = commands.check_stored(RELEASED, "--baseline", RELEASED / "baseline.json")
    document = ("--cases", commands.GOLDEN / "documents" / "henderson.yaml")
    found = [commands.as_json(*words), commands.as_json("check", *document)]
    found[0]["cases"] = [case for case in found[0]["cases"] if "cause" in case][-8:]
    found[1]["cases"] = found[1]["cases"][:2]
    return found


FULL_BASELINE = RELEASED.parents[1] / "tools" / "baseline.json"


def try_report(path, whole):
    report = load_report(path)
    show(report)
    assert baseline.changes(report, report) == []
    assert all(
        change["new"] == "absent" for change in baseline.changes(report, whole | {"cases": []})
    )
    path.write_text(json.dumps(report))
    assert json.dumps(load_report(path)) == json.dumps(report)


def try_baseline(path, whole):
    known = baseline.load_baseline(path)
    show(whole | {"baseline": baseline.against_baseline(whole, known)})
    baseline.write_baseline(path, whole | {"cases": []}, known)
    failing = baseline.failing_verdicts(strict=True)
    again = baseline.load_baseline(path)
    for name, each in known.items():
        if each.verdict in failing:
            assert (again[name].verdict, again[name].fields) == (each.verdict, each.fields)
    baseline.write_baseline(path, whole | {"cases": []}, again)
    assert baseline.load_baseline(path).keys() == again.keys()


@pytest.mark.parametrize("batch", BATCHES)
@pytest.mark.parametrize("attempt", [try_report, try_baseline])
def test_damaged_reports_and_baselines(attempt, batch, reports, tmp_path):
    stored = [json.loads(each.read_text()) for each in (RELEASED / "baseline.json", FULL_BASELINE)]
    path = tmp_path / "stored.json"
    refused = 0
    for content in damaged(reports if attempt is try_report else stored, json.dumps, batch):
        path.write_bytes(content)
        with watched(content):
            try:
                attempt(path, reports[0])
            except UsageError as error:
                assert str(error).startswith(str(path))
                refused += 1
    assert 0 < refused < FILES_IN_A_BATCH
