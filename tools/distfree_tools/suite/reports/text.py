"""The report for a terminal."""

import textwrap
from collections.abc import Sequence

from distfree_tools.suite.judge.judgement import Entry
from distfree_tools.suite.judge.silence import is_essential
from distfree_tools.suite.reports import coverage, views
from distfree_tools.suite.reports.baseline import WORSE, failing_ids
from distfree_tools.suite.reports.documents import account_table, example_table
from distfree_tools.suite.reports.findings import Finding, findings
from distfree_tools.suite.reports.records import PrintedValue, Report, Share
from distfree_tools.suite.reports.severity import rank, severity_of
from distfree_tools.tabulating import text_table
from distfree_tools.wording import count_of, harmless

_LONGEST_LINE = 400
_MAIN_FIELDS = ("statistic", "statistics", "estimate", "achieved_level")
_MOST_NAMED = 10
_WIDTH = 98


def verdict_table(report: Report) -> list[list[object]]:
    """For each offered procedure, how much was judged, and the verdicts that occurred."""
    occurred = (verdict for verdict, count in report["summary"].items() if count)
    shown = [verdict for verdict in occurred if verdict != "unsupported"]
    table: list[list[object]] = [["procedure", "judged", *shown]]
    for name, cases in coverage.offered(report["cases"]).items():
        counts = views.tally(cases)
        judged = coverage.share_text(report["coverage"][name])
        table.append([name, judged, *(counts[verdict] for verdict in shown)])
    return table


def _wrapped(line: str) -> str:
    return textwrap.fill(line, _WIDTH, subsequent_indent="    ", break_on_hyphens=False)


def _is_missed(procedure: str, name: str, share: Share) -> bool:
    """Whether a reader should know, unasked, that this field was left out."""
    return is_essential(procedure, name) or (name in _MAIN_FIELDS and share["judged"] > 0)


def _unjudged(report: Report, verbose: bool) -> list[str]:
    """Unless `verbose`, traps are summed over the procedures, and lesser fields go unnamed."""
    traps = {"": coverage.all_traps(report["cases"])}
    if verbose:
        traps = {f" by {name}": each["traps"] for name, each in report["coverage"].items()}
    declined = {whose: coverage.declined_traps(shares) for whose, shares in traps.items()}
    lines = [f"Traps declined{whose}: {text}" for whose, text in declined.items() if text]
    omitted = []
    for procedure, each in report["coverage"].items():
        shown = {
            name: share
            for name, share in each["fields"].items()
            if verbose or _is_missed(procedure, name, share)
        }
        if text := coverage.omitted_fields(shown):
            omitted.append(f"{text} of {procedure}")
    if omitted:
        lines.append(f"Left out: {'; '.join(omitted)}")
    return list(map(_wrapped, lines))


def _heading(finding: Finding) -> str:
    heading = f"{finding.verdict.upper()} {finding.procedure}, {finding.extent}"
    return textwrap.fill(f"{heading}: {finding.cause}", _WIDTH, subsequent_indent="    ")


def _case(case: Entry, verbose: bool) -> list[str]:
    script = case.get("reproducer", "").splitlines()
    if not verbose and max(map(len, script), default=0) > _LONGEST_LINE:
        script = [f"(for its long reproducer, add: --select {case['id']} --verbose)"]
    lines = [f"  {line}" for line in (case["id"], *views.disagreements(case))]
    return lines + [f"    {line}" for line in script]


def _finding(finding: Finding, failing: set[str], verbose: bool) -> list[str]:
    """A finding that does not fail the run gets only its heading, unless `verbose`."""
    if not verbose and failing.isdisjoint(case["id"] for case in finding.cases):
        return [_heading(finding)]
    cases = finding.cases if verbose else [finding.example]
    return [_heading(finding), *(line for case in cases for line in _case(case, verbose)), ""]


def baseline_lines(report: Report) -> list[str]:
    """What is new since the baseline."""
    if "baseline" not in report:
        return []
    baseline = report["baseline"]
    regressed = views.regressions(report)
    worse = sum(how.startswith(WORSE) for how in regressed.values())
    counts = [
        count_of(len(baseline["known"]) + worse, "known failure"),
        f"{len(baseline['new']) - len(regressed):,} new",
    ]
    if worse:
        counts[0] += f" ({worse:,} now worse)"
    if less := len(regressed) - worse:
        counts.append(f"{count_of(less)} judged less than before")
    lines = [f"Baseline: {', '.join(counts)}."]
    new = set(baseline["new"]) - regressed.keys()
    for each in findings(case for case in report["cases"] if case["id"] in new)[:_MOST_NAMED]:
        lines.append(
            f"NEW {each.procedure}, {each.extent}, such as {each.example['id']}: {each.cause}"
        )
    groups: dict[tuple[str, str], list[str]] = {}
    cases = (case for case in report["cases"] if case["id"] in regressed)
    for case in sorted(cases, key=lambda case: rank(severity_of(case))):
        groups.setdefault((case["procedure"], regressed[case["id"]]), []).append(case["id"])
    for (procedure, how), ids in groups.items():
        lines.append(f"REGRESSED {procedure}, {count_of(len(ids))}, such as {ids[0]}: {how}")
    if fixed := baseline["fixed"]:
        lines.append(
            f"Known failures that now pass, and can leave the baseline: {count_of(len(fixed))}"
        )
        lines += [f"  {each}" for each in fixed[:_MOST_NAMED]]
        if len(fixed) > _MOST_NAMED:
            lines.append(f"  and {len(fixed) - _MOST_NAMED:,} more")
    return lines


def closing_lines(report: Report) -> list[str]:
    """What is new, how severe the failures are, and how many of them fail the run."""
    lines = [*baseline_lines(report), *views.severity_lines(report)]
    if "fail_on" in report:
        count = count_of(len(failing_ids(report)))
        lines.append(f"Failing the run under --fail-on {report['fail_on']}: {count}")
    return lines


def _printing(value: PrintedValue) -> str:
    exact = f", exact {views.value_shown(value['exact'])}" if value["exact"] else ""
    printed = textwrap.shorten(value["printed"], _WIDTH, placeholder=" ...")
    return f"{value['field']}: printed {printed}{exact} ({value['status']})"


def _every_case(report: Report) -> list[str]:
    """A line for each, and under it what the findings will not say."""
    printings: dict[str, list[str]] = {}
    for value in report.get("printed", ()):
        printings.setdefault(value["id"], []).append(_printing(value))
    known = views.known_ids(report)
    lines = []
    for case in report["cases"]:
        remarks = [severity_of(case) or case.get("cause", "")]
        if case["id"] in known:
            remarks.append("known")
        if case["verdict"] == "pass" and "digits" in case:
            remarks.append(f"{count_of(int(case['digits']), 'digit')} correct")
            remarks.append(" ".join(case.get("judged", ())))
        said = ", ".join(filter(None, remarks))
        lines.append(f"{case['verdict']:<12}{case['id']}  {said}".rstrip())
        below = printings.get(case["id"], [])
        if case["verdict"] in ("pass", "unsupported") or case["id"] in known:
            below = [*below, *views.disagreements(case)]
        lines += [f"{'':<14}{line}" for line in below]
    return lines


def _one(report: Report, verbose: bool) -> list[str]:
    lines = [f"{views.title(report)} against {views.suite_line(report)}", *views.notes(report), ""]
    if verbose:
        lines += [*_every_case(report), ""]
    if example := example_table(report):
        lines += [*text_table(example, left=len(example[0])), ""]
    if report.get("documents"):
        lines += [*text_table(account_table(report["documents"])), ""]
    elif report["coverage"]:
        lines += [*text_table(verdict_table(report)), ""]
    if unjudged := _unjudged(report, verbose):
        lines += [*unjudged, ""]
    known = views.known_ids(report)
    failing = failing_ids(report)
    for finding in findings(case for case in report["cases"] if case["id"] not in known):
        lines += _finding(finding, failing, verbose)
    if lines[-1]:
        lines.append("")
    lines += [*closing_lines(report), views.summary_line(report)]
    if report.get("documents"):
        lines.append("Misprints and conventions in the documents: distfree check --errata")
        lines.append("Every printed value: distfree check --verbose. One case: distfree show ID")
    return lines


def as_text(reports: Sequence[Report], verbose: bool = False) -> str:
    """One example for each finding; every case if `verbose`."""
    return harmless("\n\n".join("\n".join(_one(report, verbose)) for report in reports)) + "\n"
