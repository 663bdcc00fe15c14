"""Pin the release that Python imports: python -m tests.released.record

It writes the folder named for the version. A folder is never recorded again from later code.
"""

import contextlib
import inspect
import json
import shutil
import tempfile
from pathlib import Path

import distfree
from tests.released import cases, commands, library, pins

EXPORTED = ("all-equal", "approximation-range", "density", "missing-values", "zeros")
ADAPTER = Path(__file__).with_name("0.1.0") / "adapter.py"  # with planted faults
REPLIES = [
    {"result": {"pvalue": 1, "values": [0.5, None]}, "call": "test(x)"},
    {"result": {"pvalue": "NaN", "statistic": "-Infinity"}},
    {"unsupported": "not offered"},
    {"error": "the library refused", "call": "test(x)"},
    {"result": {"pvalue": 0.123}},
    {"fault": "the adapter broke"},
    {"result": {}},
]


def _stored_files(release, scratch):
    """Case files, a report and a baseline, each written by a command."""
    (release / "cases").mkdir()
    shutil.copy(ADAPTER, release)
    for name in EXPORTED:
        shutil.copy(scratch / "traps" / f"{name}.json", release / "cases")
    with contextlib.chdir(release):  # so that no file holds a machine's path
        commands.run("hunt", "adapter.py", "--rounds", 1, "-o", "cases/hunt.yaml")
        outputs = ("-o", "report.json", "--write-baseline", "baseline.json")
        commands.run(*commands.check_stored(Path(), *outputs))
    shutil.rmtree(release / ".hypothesis", ignore_errors=True)


def _declarable(handshake, release, scratch, **wrong):
    """The names that the suite lists when it refuses a declaration."""
    declared = {"procedure": "sign_test", "convention": "centred", "reason": "none", **wrong}
    script = {"handshake": handshake | {"conventions": [declared]}}
    (_, _, complaint), _ = commands.converse(script, release / "cases", scratch)
    return complaint.strip().split("expected one of: ")[1].split(", ")


def _protocol(release, scratch):
    report = json.loads((release / "report.json").read_text())
    offered = {case["procedure"]: ["*", "dtype"] for case in report["cases"]}
    offered["sign_test"] = ["x", "mu", "alternative"]
    handshake = {"protocol": 1, "name": "scripted", "version": "1", "procedures": offered}
    script = {"handshake": handshake, "replies": REPLIES}
    (_, out, _), heard = commands.converse(script, release / "cases", scratch)
    content = {
        "script": script,
        "requests": heard,
        "verdicts": commands.verdicts(json.loads(out)),
        "conventions": _declarable(handshake, release, scratch, convention="?"),
        "conditions": _declarable(handshake, release, scratch, when="?"),
    }
    lines = (f"{json.dumps(name)}: {json.dumps(part)}" for name, part in content.items())
    (release / "protocol.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


def record(release, scratch):
    release.mkdir()
    pins.write(release / "signatures.tsv", library.signatures())
    pins.write(release / "classes.tsv", library.classes(distfree.__all__))
    results = {}
    for name in distfree.__all__:
        if inspect.isfunction(getattr(distfree, name)):
            found = library.results(name)
            assert found, f"{name} needs arguments in library.py"
            results |= found
    pins.write(release / "results.tsv", results)

    shipped = cases.shipped()
    words = cases.vocabulary(shipped)
    pins.write(release / "case-words.tsv", words)
    pins.write(release / "case-ids.tsv", cases.meanings(shipped, words))

    flags = commands.flags()
    pins.write(release / "flags.tsv", flags)
    pins.write(release / "export-keys.tsv", commands.export_keys(scratch))
    _stored_files(release, scratch)
    procedures = [name.removeprefix("@0=") for name in flags["run"] if name.startswith("@0=")]
    pins.write(release / "analysis-keys.tsv", commands.analysis_keys(procedures, scratch))
    pins.write(release / "suite-keys.tsv", commands.suite_keys(release, scratch))
    _protocol(release, scratch)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        record(Path(__file__).with_name(distfree.__version__), Path(folder))
