"""Read a stored report or baseline."""

import json
from pathlib import Path

from distfree_tools.errors import UsageError
from distfree_tools.storage import read_bytes
from distfree_tools.suite.judge.library import REQUIRED_DIGITS
from distfree_tools.suite.reports.coverage import coverage_of
from distfree_tools.suite.reports.records import REPORT_SCHEMA, Outcomes, Report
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


def _malformed(path: Path, content: object, shape: type) -> UsageError:
    place = next(misfits(content, shape)).removeprefix(".")
    return UsageError(f"{path}: {place[:_LONGEST_PLACE]} is malformed")


def _checked(path: Path, content: object) -> Report:
    if not has_shape(content, Report):
        raise _malformed(path, content, Report)
    content["summary"] = tally(content["cases"])
    content["coverage"] = coverage_of(content["cases"])
    return content


def load_report(path: Path) -> Report:
    """A report written by `check --format json`. Only its schema and cases are needed."""
    content = _parsed(path, "report", "cases")
    content["target"] = _with_unknowns(content.get("target"), "name", "version")
    content["suite"] = _with_unknowns(content.get("suite"), "version", "digest")
    content.setdefault("digits", REQUIRED_DIGITS)
    content.setdefault("strict", False)
    content.setdefault("complete", True)
    content.update(summary={}, coverage={})  # they are counted anew
    return _checked(path, content)


def read_outcomes(path: Path) -> Outcomes:
    """A baseline, of which the parts that are for people go unchecked."""
    content: object = _parsed(path, "baseline", "known")
    if not has_shape(content, Outcomes):
        raise _malformed(path, content, Outcomes)
    return content
