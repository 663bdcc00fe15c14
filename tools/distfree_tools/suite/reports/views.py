"""The views of a report that every format shares."""

import math
import re
import sys
from collections import Counter
from collections.abc import Iterable, Sequence

from distfree.numbers.approx import brief
from distfree_tools.suite.golden.values import read_value
from distfree_tools.suite.judge.judgement import VERDICTS, Entry, Verdict, WrongField
from distfree_tools.suite.procedures import is_pvalue
from distfree_tools.suite.reports.records import Library, Report
from distfree_tools.suite.reports.severity import failures_by_severity, field_severity, rank
from distfree_tools.suite.reports.wrongness import doubles_of
from distfree_tools.wording import count_of

_ITEMS_SHOWN = 6
_MOST_DIGITS = 14
_DIGITS_PAST_THE_RIGHT = 3
_FRACTION = re.compile(r"-?[0-9]{1,4000}/[1-9][0-9]{0,3999}")


def tally(cases: Iterable[Entry]) -> dict[Verdict, int]:
    """The count of each verdict."""
    counts = Counter(case["verdict"] for case in cases)
    return {verdict: counts[verdict] for verdict in VERDICTS}


def library_name(library: Library) -> str:
    """Its name, with its version if that is known."""
    return f"{library['name']} {library['version']}".removesuffix(" unknown")


def title(report: Report) -> str:
    """The library and its version."""
    return library_name(report["target"])


def suite_line(report: Report) -> str:
    """The suite's version and digest."""
    return f"distfree {report['suite']['version']}, suite {report['suite']['digest']}"


def summary_line(report: Report) -> str:
    """The counts of the verdicts that occurred."""
    counts = ", ".join(
        f"{count:,} {verdict}" for verdict, count in report["summary"].items() if count
    )
    return f"{count_of(len(report['cases']))}: {counts or 'none judged'}"


def severity_lines(report: Report) -> list[str]:
    """The counts of the failures' severities, if anything failed."""
    counts = failures_by_severity(report["cases"]).items()
    text = ", ".join(f"{count:,} {severity}" for severity, count in counts if count)
    return [f"Failures by severity: {text}"] if text else []


def notes(report: Report) -> list[str]:
    """What a reader must know about the run."""
    lines = list(report["target"].get("notes", []))
    if not report["complete"]:
        lines.append("The run was interrupted: these are the results so far.")
    return lines


def known_ids(report: Report) -> set[str]:
    """The failures that the run's baseline lists."""
    return set(report["baseline"]["known"]) if "baseline" in report else set()


def regressions(report: Report) -> dict[str, str]:
    """How each case has regressed since the run's baseline."""
    return report["baseline"].get("regressed", {}) if "baseline" in report else {}


def value_shown(text: str | Sequence[str], most: int = _ITEMS_SHOWN) -> str:
    """A fraction with its decimal, or the first items of a list."""
    if not isinstance(text, str):
        more = ", ..." if len(text) > most else ""
        return f"[{', '.join(text[:most])}{more}]"
    return f"{brief(read_value(text))} = {text}" if _FRACTION.fullmatch(text) else text


def _wrong_fields(case: Entry) -> list[tuple[str, WrongField]]:
    fields = case.get("fields", {}).items()
    return sorted(fields, key=lambda each: rank(field_severity(case["procedure"], *each)))


def _hides_its_fault(case: Entry, name: str) -> bool:
    """A list that is cut short does, and so do p-values that are long fractions."""
    right = case["fields"][name]["right"]
    is_hard = len(right) > _ITEMS_SHOWN or is_pvalue(case["procedure"], name)
    return is_hard and not isinstance(right, str)


def disagreements(case: Entry) -> list[str]:
    """Lines for the case's own detail, its wrong fields from the worst, and its warnings."""
    lines = [case["detail"]] if "detail" in case else []
    for name, each in _wrong_fields(case):
        right, got = value_shown(each["right"]), value_shown(each["got"])
        if "allowed" in each:
            lines.append(f"{name}: right {right}, got {got} (allowed: {each['allowed']})")
        elif "digits" in each:
            digits = count_of(int(each["digits"]), "digit")
            lines.append(f"{name}: right {right}, got {got} ({digits} correct)")
        else:
            lines.append(f"{name}: the case says {right}, the reference gives {got}")
        if _hides_its_fault(case, name) and (worst := _worst_item(case, name)):
            place, values = worst
            lines.append(f"  the worst is item {place + 1}: {values}")
    return lines + [f"warning: {each}" for each in case.get("warnings", ())]


def _distance(pair: tuple[float, float]) -> float:
    right, got = pair
    if right == got:
        return 0
    return math.inf if math.isnan(right - got) else abs(right - got)


def _factor(pair: tuple[float, float]) -> float:
    """How far apart two p-values are, for their size."""
    larger = max(*map(abs, pair), sys.float_info.min)
    return _distance(pair) / larger if math.isfinite(larger) else math.inf


def _worst_item(case: Entry, name: str) -> tuple[int, str] | None:
    """Its place; and both values, in as few digits as tell them apart."""
    field = case["fields"][name]
    rights, gots = doubles_of(field["right"]), doubles_of(field["got"])
    if not rights or len(rights) != len(gots):
        return None
    pairs = list(zip(rights, gots))
    gaps = list(map(_factor if is_pvalue(case["procedure"], name) else _distance, pairs))
    place = gaps.index(max(gaps))
    right, got = pairs[place]
    digits = int(min(max(field.get("digits", 0), 0), _MOST_DIGITS)) + _DIGITS_PAST_THE_RIGHT
    return (place, f"right {right:.{digits}g}, got {got:.{digits}g}") if right != got else None


def gist(case: Entry) -> list[str]:
    """Its worst field, or the worst item of that, in as few digits as tell the two values apart."""
    for name, field in _wrong_fields(case)[:1]:
        if worst := _worst_item(case, name):
            label = name if isinstance(field["right"], str) else f"one of its {name}"
            return [f"{label}: {worst[1]}"]
    return []
