"""Baselines of known failures, and the changes between two reports."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from distfree_tools.errors import UsageError
from distfree_tools.judge.outcome import BAD, VERDICTS
from distfree_tools.reports.report import SCHEMA, Report, read_json
from distfree_tools.storage import write_atomically


def failing_verdicts(strict: bool) -> tuple[str, ...]:
    """The verdicts that fail a run."""
    return (*BAD, "differs") if strict else BAD


def load_baseline(path: Path) -> dict[str, str]:
    """The verdict that each known case is expected to get."""
    known = read_json(path, "baseline", "known")["known"]
    if not isinstance(known, dict) or any(verdict not in VERDICTS for verdict in known.values()):
        raise UsageError(f"{path}: 'known' must map case ids to verdicts")
    return known


def against_baseline(report: Report, known: Mapping[str, str]) -> dict[str, list[str]]:
    """The failing cases that are known and those that are new; and known ones that now pass."""
    failing, sorted_ids = (
        failing_verdicts(report["strict"]),
        dict[str, list[str]](known=[], new=[], fixed=[]),
    )
    for case in report["cases"]:
        before = known.get(case["id"])
        if case["verdict"] in failing:
            sorted_ids["known" if before == case["verdict"] else "new"].append(case["id"])
        elif before in failing and case["verdict"] != "unsupported":
            sorted_ids["fixed"].append(case["id"])
    return sorted_ids


def write_baseline(path: Path, report: Report, before: Mapping[str, str]) -> None:
    """Record what did not pass. Entries of `before` for cases that were not run are kept."""
    verdicts = {**before, **{case["id"]: case["verdict"] for case in report["cases"]}}
    known = {
        name: verdict
        for name, verdict in sorted(verdicts.items())
        if verdict in failing_verdicts(True)
    }
    content = {
        "schema": SCHEMA,
        "target": report["target"],
        "suite": report["suite"],
        "known": known,
    }
    write_atomically(path, json.dumps(content, indent=1) + "\n")


def changes(old: Report, new: Report) -> list[dict[str, Any]]:
    """Each case whose verdict differs, or that only one report has."""
    before, after = ({case["id"]: case for case in report["cases"]} for report in (old, new))
    found = []
    for name, case in (before | after).items():
        was, now = (side[name]["verdict"] if name in side else "absent" for side in (before, after))
        if was != now:
            cause = case.get("cause") or before.get(name, {}).get("cause")
            found.append(
                {"id": name, "procedure": case["procedure"], "old": was, "new": now, "cause": cause}
            )
    return found
