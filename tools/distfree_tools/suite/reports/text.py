"""The report for a terminal."""

import textwrap
from collections.abc import Sequence

from distfree_tools.suite.judge.judgement import BAD
from distfree_tools.suite.reports import views
from distfree_tools.suite.reports.documents import account_table
from distfree_tools.suite.reports.views import Finding, Report
from distfree_tools.tabulating import text_table
from distfree_tools.wording import count_of, harmless

_LONGEST_LINE = 400
_MOST_NAMED = 10


def verdict_table(report: Report) -> list[list[object]]:
    """Counts by procedure, for the verdicts that occurred."""
    shown = [verdict for verdict, count in report["summary"].items() if count]
    groups = views.by_procedure(report).items()
    rows = ([name, *(views.tally(cases)[verdict] for verdict in shown)] for name, cases in groups)
    return [["procedure", *shown], *rows]


def _finding(finding: Finding, in_full: bool, every_case: bool) -> list[str]:
    heading = f"{finding.verdict.upper()} {finding.procedure}, {count_of(len(finding.cases))}"
    lines = [textwrap.fill(f"{heading}: {finding.cause}", 98, subsequent_indent="    ")]
    for case in finding.cases if every_case else [finding.example] * in_full:
        script = case.get("reproducer", "").splitlines()
        if not every_case and max(map(len, script), default=0) > _LONGEST_LINE:
            script = [f"(for its long reproducer, add: --select {case['id']} --verbose)"]
        lines += [f"  {line}" for line in (case["id"], *views.disagreements(case))]
        lines += [f"    {line}" for line in script]
    return lines + [""] * (in_full or every_case)


def _named(label: str, ids: Sequence[str]) -> list[str]:
    more = [f"  and {len(ids) - _MOST_NAMED:,} more"] * (len(ids) > _MOST_NAMED)
    return [
        f"{label}: {count_of(len(ids))}",
        *(f"  {each}" for each in ids[:_MOST_NAMED]),
        *more,
    ] * bool(ids)


def baseline_lines(report: Report) -> list[str]:
    """What is new since the baseline."""
    if "baseline" not in report:
        return []
    baseline = report["baseline"]
    lines = [
        f"Baseline: {count_of(len(baseline['known']), 'known failure')}, "
        f"{len(baseline['new']):,} new."
    ]
    return lines + _named(
        "Known failures that now pass, and can leave the baseline", baseline["fixed"]
    )


def _one(report: Report, verbose: bool) -> list[str]:
    lines = [f"{views.title(report)} against {views.suite_line(report)}", *views.notes(report), ""]
    if report.get("documents"):
        lines += [*text_table(account_table(report["documents"])), ""]
    elif views.by_procedure(report):
        lines += [*text_table(verdict_table(report)), ""]
    known = set(report.get("baseline", {}).get("known", ()))
    for finding in views.findings(case for case in report["cases"] if case["id"] not in known):
        lines += _finding(finding, finding.verdict in BAD or report.get("strict", False), verbose)
    lines += [""] * bool(lines[-1]) + baseline_lines(report) + [views.summary_line(report)]
    return lines + ["Misprints and conventions in the documents: distfree check --errata"] * bool(
        report.get("documents")
    )


def as_text(reports: Sequence[Report], verbose: bool = False) -> str:
    """One example for each finding; every case if `verbose`."""
    return harmless("\n\n".join("\n".join(_one(report, verbose)) for report in reports)) + "\n"
