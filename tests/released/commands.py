"""The surface of the command line: flags, the keys of JSON output, and stored files."""

import argparse
import contextlib
import io
import json
import shlex
import sys
from pathlib import Path
from unittest import mock

import distfree
from distfree.catalog.procedure import tests_by_command
from distfree_tools.cli import main

GOLDEN = Path(distfree.__file__).parents[2] / "golden"
DATA = "x,y,count\n1.5,0.5,3\n-2,1,5\n3,6,2\n4.25,2,1\n7,-3,2\n9,5.5,1\n"
TWO_COLUMNS = ("--x", "x", "--y", "y")
ONE_COLUMN = ("--x", "x", "--cdf", "Normal(2, 4)")
OWN_COLUMNS = {
    "chi-square": ("--x", "count"),
    "lilliefors": ("--x", "x"),
    "shapiro-wilk": ("--x", "x"),
    **dict.fromkeys(("ks", "cramer-von-mises", "anderson-darling"), ONE_COLUMN),
}


def run(*words):
    """A command's exit code, and what it printed on its two streams."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = main([str(word) for word in words])
    return code, out.getvalue(), err.getvalue()


def as_json(*words):
    _, out, err = run(*words, "--format", "json")
    assert out, err
    return json.loads(out)


class _Built(Exception):
    """Carries a parser out of the command line, before it parses."""


def _parsers(*words):
    def stop(parser, *_):
        raise _Built(parser)

    try:
        with mock.patch.object(argparse.ArgumentParser, "parse_args", stop):
            main(words)
    except _Built as built:
        (top,) = built.args
    (commands,) = (each for each in top._actions if isinstance(each.choices, dict))
    return top, commands.choices


def _choices_of(action):
    """An action that takes aliases lists no choices, so it is tried on each test's name."""
    if type(action).__name__ != "_Named":
        yield from action.choices or ()
        return
    for command in tests_by_command():
        stored = argparse.Namespace()
        action(None, stored, command)
        if stored.procedure == command:
            yield command


def _flags_of(parser):
    facts = {}
    positional = [action for action in parser._actions if not action.option_strings]
    for action in parser._actions:
        default = str(action.default) if isinstance(action.default, Path) else action.default
        for name in action.option_strings or [f"@{positional.index(action)}"]:
            kind = type(action).__name__.strip("_")
            # One that has come to heed or refuse a second value, or to take aliases, still takes
            # what it did.
            kinds = [kind, "StoreAction"] if kind in ("AppendAction", "Once", "Named") else [kind]
            facts[name] = [f"{each}({action.nargs})={default!r}" for each in kinds]
            facts |= {f"{name}={choice}": "" for choice in _choices_of(action)}
    return facts | {"(required)": str(sum(action.required for action in parser._actions))}


def flags():
    """For each command: each flag's action, count of values, default and choices."""
    top, commands = _parsers()
    return {"distfree": _flags_of(top)} | {
        name: _flags_of(_parsers(name)[1][name]) for name in commands
    }


def keys(content, path=""):
    """The path of each value in some JSON, with the types found there."""
    found = {path or ".": [type(content).__name__]}
    inner = []
    if isinstance(content, dict):
        inner = [keys(item, f"{path}.{name}") for name, item in content.items()]
    elif isinstance(content, list):
        inner = [keys(item, f"{path}[]") for item in content]
    for each in inner:
        for name, types in each.items():
            found[name] = list(dict.fromkeys(found.get(name, []) + types))
    return found


def analysis_keys(procedures, folder):
    """The keys that run, explain and compare print."""
    data = folder / "data.csv"
    data.write_text(DATA)
    outputs = {
        f"run {name}": as_json("run", name, data, *OWN_COLUMNS.get(name, TWO_COLUMNS))
        for name in procedures
    }
    outputs["explain"] = as_json("explain", "sign", data, "--x", "x", "--reported", "0.2188")
    outputs["compare"] = as_json("compare", data, *TWO_COLUMNS)
    return {name: keys(output) for name, output in outputs.items()}


def check_stored(release, *more):
    """The words that judge a release's faulty adapter on its case files."""
    return ("check", release / "adapter.py", "--cases", release / "cases", *more)


def suite_keys(release, folder):
    """The keys that check, report, diff and identify print, and those of a baseline."""
    reference = folder / "reference.json"
    run("check", "--cases", release / "cases", "-o", reference)
    written = folder / "baseline.json"
    baselines = ("--baseline", release / "baseline.json", "--write-baseline", written)
    outputs = {
        "check": as_json("check", "--cases", GOLDEN / "documents" / "henderson.yaml"),
        "check TARGET": as_json(*check_stored(release, *baselines)),
        "baseline": json.loads(written.read_text()),
        "report": as_json("report", release / "report.json"),
        "diff": as_json("diff", reference, release / "report.json"),
        "identify": as_json("identify", release / "adapter.py"),
    }
    return {name: keys(output) for name, output in outputs.items()}


def export_keys(folder):
    run("export", folder)
    names = ("index.json", "traps/ties.json", "documents/geyer.json")
    return {f"export {name}": keys(json.loads((folder / name).read_text())) for name in names}


def converse(script, cases, folder):
    """Check a process that speaks from a script. Gives the outcome, and the lines it was sent."""
    (folder / "script.json").write_text(json.dumps(script))
    heard = folder / "heard.jsonl"
    words = [sys.executable, Path(__file__).with_name("speaker.py"), folder / "script.json", heard]
    command = shlex.join(map(str, words))
    outcome = run("check", "--command", command, "--cases", cases, "--format", "json")
    return outcome, [json.loads(line) for line in heard.read_text().splitlines()]


def verdicts(report):
    return {case["id"]: case["verdict"] for case in report["cases"]}
