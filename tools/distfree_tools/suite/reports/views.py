"""The JSON report, and the views of it that every format shares."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from distfree.numbers.approx import brief
from distfree_tools.errors import UsageError
from distfree_tools.storage import read_bytes
from distfree_tools.suite.golden.values import read_value
from distfree_tools.suite.judge.judgement import BAD, VERDICTS
from distfree_tools.wording import count_of

REPORT_SCHEMA = 1
Report: TypeAlias = dict[str, Any]
Entry: TypeAlias = Mapping[str, Any]
_MOST_BYTES = 200_000_000


class Finding(NamedTuple):
    """Cases of one procedure with one verdict and one cause."""

    verdict: str
    procedure: str
    cause: str
    cases: list[Entry]

    @property
    def example(self) -> Entry:
        """A trap if there is one, and else the case with the shortest reproducer."""
        traps = (case for case in self.cases if case["id"].startswith("traps/"))
        return next(traps, None) or min(
            self.cases, key=lambda case: len(case.get("reproducer", ""))
        )


def tally(cases: Iterable[Entry]) -> dict[str, int]:
    """The count of each verdict."""
    counts = Counter(case["verdict"] for case in cases)
    return {verdict: counts[verdict] for verdict in VERDICTS}


def by_procedure(report: Report) -> dict[str, list[Entry]]:
    """The cases of each procedure on which the target was judged at all."""
    groups: dict[str, list[Entry]] = {}
    for case in report["cases"]:
        groups.setdefault(case["procedure"], []).append(case)
    return {
        name: cases
        for name, cases in sorted(groups.items())
        if tally(cases)["unsupported"] < len(cases)
    }


def findings(cases: Iterable[Entry], verdicts: Sequence[str] = (*BAD, "differs")) -> list[Finding]:
    """Group by cause; the worst verdict first, and then the largest group."""
    groups: dict[tuple[str, str, str], list[Entry]] = {}
    for case in cases:
        if case["verdict"] in verdicts:
            groups.setdefault(
                (case["verdict"], case["procedure"], case.get("cause", "")), []
            ).append(case)
    found = (Finding(*key, members) for key, members in groups.items())
    return sorted(found, key=lambda each: (verdicts.index(each.verdict), -len(each.cases)))


def title(report: Report) -> str:
    """The library and its version."""
    target = report["target"]
    return f"{target['name']} {target['version']}".removesuffix(" unknown")


def suite_line(report: Report) -> str:
    """The suite's version and digest."""
    return f"distfree {report['suite']['version']}, suite {report['suite']['digest']}"


def summary_line(report: Report) -> str:
    """The counts of the verdicts that occurred."""
    counts = ", ".join(
        f"{count:,} {verdict}" for verdict, count in report["summary"].items() if count
    )
    return f"{count_of(len(report['cases']))}: {counts or 'none judged'}"


def notes(report: Report) -> list[str]:
    """What a reader must know about the run."""
    stopped = ["The run was interrupted: these are the results so far."] * (
        not report.get("complete", True)
    )
    return [*report["target"].get("notes", []), *stopped]


def _value(text: Any) -> str:
    if not isinstance(text, str):
        return f"[{', '.join(map(str, text[:6]))}{', ...' * (len(text) > 6)}]"
    return f"{brief(read_value(text))} = {text}" if re.fullmatch(r"-?\d+/[1-9]\d*", text) else text


def disagreements(case: Entry) -> list[str]:
    """A line for the case's own detail, and one for each field that is wrong."""
    lines = [case["detail"]] if "detail" in case else []
    for name, each in case.get("fields", {}).items():
        right, got = _value(each["right"]), _value(each["got"])
        if "digits" in each:
            digits = count_of(int(each["digits"]), "digit")
            lines.append(f"{name}: right {right}, got {got} ({digits} correct)")
        else:
            lines.append(f"{name}: the case says {right}, the reference gives {got}")
    return lines


def read_json(path: Path, kind: str, key: str) -> dict[str, Any]:
    """A stored report or baseline, which must have `key` and a schema that this version reads."""
    try:
        content = json.loads(read_bytes(path, _MOST_BYTES))
    except UsageError:
        raise
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{path} is not JSON: {error}") from None
    if isinstance(content, dict) and content.get("schema", REPORT_SCHEMA) != REPORT_SCHEMA:
        raise UsageError(
            f"{path} has schema {content['schema']!r}, but this distfree reads {REPORT_SCHEMA}"
        )
    if not isinstance(content, dict) or "schema" not in content or key not in content:
        raise UsageError(f"{path} is not a distfree {kind}")
    return content


def _is_entry(case: Any) -> bool:
    if not isinstance(case, dict) or case.get("verdict") not in VERDICTS:
        return False
    texts = [
        case.get("id"),
        case.get("procedure"),
        *(case.get(key, "") for key in ("cause", "detail", "reproducer")),
    ]
    fields = case.get("fields", {})
    return (
        all(isinstance(text, str) for text in texts)
        and isinstance(case.get("digits", 0), int | float)
        and isinstance(fields, dict)
        and all(
            isinstance(each, dict) and each.keys() >= {"right", "got"} for each in fields.values()
        )
    )


def load_report(path: Path) -> Report:
    """A report written by `check --format json`."""
    report = read_json(path, "report", "cases")
    if not isinstance(report["cases"], list) or not all(map(_is_entry, report["cases"])):
        raise UsageError(f"{path}: one of its cases is malformed")
    for part, names in (("target", ("name", "version")), ("suite", ("version", "digest"))):
        given = report[part] if isinstance(report.get(part), dict) else {}
        report[part] = dict.fromkeys(names, "unknown") | given
    return report | {"summary": tally(report["cases"])}
