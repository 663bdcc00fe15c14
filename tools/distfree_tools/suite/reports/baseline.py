"""Baselines of known failures, and the changes between two reports."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, NamedTuple, TypedDict

from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.suite.judge.judgement import BAD, VERDICTS, Entry, Verdict
from distfree_tools.suite.reports.records import REPORT_SCHEMA, Baseline, Report, SinceBaseline
from distfree_tools.suite.reports.stored import read_known


def failing_verdicts(strict: bool) -> tuple[Verdict, ...]:
    """The verdicts that fail a run."""
    return (*BAD, "differs") if strict else BAD


class Known(NamedTuple):
    """How a case is known to come out: its verdict, and the fields that are wrong."""

    verdict: Verdict
    fields: Sequence[str]

    @staticmethod
    def of(case: Entry) -> "Known":
        """From a report's entry."""
        return Known(case["verdict"], sorted(case.get("fields", ())))

    def covers(self, case: Entry) -> bool:
        """Whether a case fails as it did, or in fewer fields."""
        return case["verdict"] == self.verdict and set(case.get("fields", ())) <= set(self.fields)


def load_baseline(path: Path) -> dict[str, Known]:
    """Each entry is a verdict, and then the wrong fields, as in "fail pvalue statistic"."""
    known = {}
    for name, text in read_known(path).items():
        words = text.split()
        verdict = next((each for each in VERDICTS if words[:1] == [each]), None)
        if verdict is None:
            raise UsageError(f"{path}: 'known' must map case ids to verdicts")
        known[name] = Known(verdict, fields=words[1:])
    return known


def against_baseline(report: Report, known: Mapping[str, Known]) -> SinceBaseline:
    """The failing cases that are known and those that are new; and known ones that now pass."""
    failing = failing_verdicts(report["strict"])
    since = SinceBaseline(known=[], new=[], fixed=[])
    for case in report["cases"]:
        before = known.get(case["id"])
        if case["verdict"] in failing:
            since["known" if before and before.covers(case) else "new"].append(case["id"])
        elif before and before.verdict in failing and case["verdict"] != "unsupported":
            since["fixed"].append(case["id"])
    return since


def write_baseline(path: Path, report: Report, before: Mapping[str, Known]) -> None:
    """Record what did not pass. Entries of `before` for cases that were not run are kept."""
    outcomes = {**before, **{case["id"]: Known.of(case) for case in report["cases"]}}
    known = {
        name: " ".join([verdict, *fields])
        for name, (verdict, fields) in sorted(outcomes.items())
        if verdict in failing_verdicts(strict=True)
    }
    content: Baseline = {
        "schema": REPORT_SCHEMA,
        "target": report["target"],
        "suite": report["suite"],
        "known": known,
    }
    write_atomically(path, json.dumps(content, indent=1) + "\n")


class Change(TypedDict):
    """A case that two reports judge differently."""

    id: str
    procedure: str
    old: Verdict | Literal["absent"]
    new: Verdict | Literal["absent"]
    cause: str | None


def changes(old: Report, new: Report) -> list[Change]:
    """Each case whose verdict differs, that is wrong in a new field, or that one report lacks."""
    before, after = ({case["id"]: case for case in report["cases"]} for report in (old, new))
    found = []
    for name, case in (before | after).items():
        if name in before and name in after and Known.of(before[name]).covers(case):
            continue
        change = Change(
            id=name,
            procedure=case["procedure"],
            old=before[name]["verdict"] if name in before else "absent",
            new=after[name]["verdict"] if name in after else "absent",
            cause=case.get("cause") or before.get(name, case).get("cause"),
        )
        found.append(change)
    return found
