"""Baselines of known failures, and the changes between two reports."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.suite.judge.judgement import BAD, VERDICTS
from distfree_tools.suite.reports.views import REPORT_SCHEMA, Entry, Report, read_json


def failing_verdicts(strict: bool) -> tuple[str, ...]:
    """The verdicts that fail a run."""
    return (*BAD, "differs") if strict else BAD


class Known(NamedTuple):
    """How a case is known to come out: its verdict, and the fields that are wrong."""

    verdict: str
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
    known = read_json(path, "baseline", "known")["known"]
    words = (
        {name: str(text).split() for name, text in known.items()}
        if isinstance(known, dict)
        else None
    )
    if words is None or any(not each or each[0] not in VERDICTS for each in words.values()):
        raise UsageError(f"{path}: 'known' must map case ids to verdicts")
    return {name: Known(verdict, fields) for name, (verdict, *fields) in words.items()}


def against_baseline(report: Report, known: Mapping[str, Known]) -> dict[str, list[str]]:
    """The failing cases that are known and those that are new; and known ones that now pass."""
    failing, sorted_ids = (
        failing_verdicts(report["strict"]),
        dict[str, list[str]](known=[], new=[], fixed=[]),
    )
    for case in report["cases"]:
        before = known.get(case["id"])
        if case["verdict"] in failing:
            sorted_ids["known" if before and before.covers(case) else "new"].append(case["id"])
        elif before and before.verdict in failing and case["verdict"] != "unsupported":
            sorted_ids["fixed"].append(case["id"])
    return sorted_ids


def write_baseline(path: Path, report: Report, before: Mapping[str, Known]) -> None:
    """Record what did not pass. Entries of `before` for cases that were not run are kept."""
    outcomes = {**before, **{case["id"]: Known.of(case) for case in report["cases"]}}
    known = {
        name: " ".join([verdict, *fields])
        for name, (verdict, fields) in sorted(outcomes.items())
        if verdict in failing_verdicts(True)
    }
    content = {
        "schema": REPORT_SCHEMA,
        "target": report["target"],
        "suite": report["suite"],
        "known": known,
    }
    write_atomically(path, json.dumps(content, indent=1) + "\n")


def changes(old: Report, new: Report) -> list[dict[str, Any]]:
    """Each case whose verdict differs, that is wrong in a new field, or that one report lacks."""
    before, after = ({case["id"]: case for case in report["cases"]} for report in (old, new))
    found = []
    for name, case in (before | after).items():
        was, now = (side[name]["verdict"] if name in side else "absent" for side in (before, after))
        if was != now or not Known.of(before[name]).covers(case):
            cause = case.get("cause") or before.get(name, {}).get("cause")
            found.append(
                {"id": name, "procedure": case["procedure"], "old": was, "new": now, "cause": cause}
            )
    return found
