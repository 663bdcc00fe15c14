"""Read a stored report or baseline."""

import json
from pathlib import Path

from distfree_tools.errors import UsageError
from distfree_tools.storage import read_bytes
from distfree_tools.suite.judge.library import REQUIRED_DIGITS
from distfree_tools.suite.reports.records import REPORT_SCHEMA, Report
from distfree_tools.suite.reports.shapes import has_shape, misfits
from distfree_tools.suite.reports.views import tally

_MOST_BYTES = 200_000_000
_LONGEST_PLACE = 300


def _parsed(path: Path, kind: str, key: str) -> dict[str, object]:
    """The content, which must have `key` and a schema that this version reads."""
    text = read_bytes(path, _MOST_BYTES)
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{path} is not JSON: {error}") from None
    if isinstance(content, dict) and content.get("schema", REPORT_SCHEMA) != REPORT_SCHEMA:
        raise UsageError(
            f"{path} has schema {content['schema']!r}, but this distfree reads {REPORT_SCHEMA}"
        )
    if not isinstance(content, dict) or "schema" not in content or key not in content:
        raise UsageError(f"{path} is not a distfree {kind}")
    return content


def _with_unknowns(given: object, *names: str) -> dict[str, object]:
    return dict.fromkeys(names, "unknown") | (given if isinstance(given, dict) else {})


def _checked(path: Path, content: object) -> Report:
    if not has_shape(content, Report):
        place = next(misfits(content, Report)).removeprefix(".")
        raise UsageError(f"{path}: {place[:_LONGEST_PLACE]} is malformed")
    content["summary"] = tally(content["cases"])
    return content


def load_report(path: Path) -> Report:
    """A report written by `check --format json`. Only its schema and cases are needed."""
    content = _parsed(path, "report", "cases")
    content["target"] = _with_unknowns(content.get("target"), "name", "version")
    content["suite"] = _with_unknowns(content.get("suite"), "version", "digest")
    content.setdefault("digits", REQUIRED_DIGITS)
    content.setdefault("strict", False)
    content.setdefault("complete", True)
    content["summary"] = {}  # it is counted anew
    return _checked(path, content)


def read_known(path: Path) -> dict[str, str]:
    """The `known` of a baseline. The rest of that file is for people."""
    content = _parsed(path, "baseline", "known")
    known = content["known"]
    if not has_shape(known, dict[str, str]):
        raise UsageError(f"{path}: 'known' must map case ids to verdicts")
    return known
