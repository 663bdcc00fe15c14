"""The report as JUnit XML. A known failure or a documented difference counts as skipped."""

from collections.abc import Sequence
from xml.etree import ElementTree

from distfree_tools.suite.judge.judgement import Verdict
from distfree_tools.suite.reports import coverage, views
from distfree_tools.suite.reports.records import Report
from distfree_tools.wording import harmless

_TAGS: dict[Verdict, str] = {
    "fail": "failure",
    "error": "error",
    "timeout": "error",
    "unsupported": "skipped",
    "differs": "skipped",
}
_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def _properties(report: Report) -> dict[str, str]:
    properties = {
        "target.version": report["target"]["version"],
        "suite.version": report["suite"]["version"],
        "suite.digest": report["suite"]["digest"],
    }
    for name, each in report["coverage"].items():
        properties[f"{name}.judged"] = coverage.share_text(each)
        if traps := coverage.declined_traps(each["traps"]):
            properties[f"{name}.traps-declined"] = traps
        if fields := coverage.omitted_fields(each["fields"]):
            properties[f"{name}.fields-left-out"] = fields
    if notes := views.notes(report):
        properties["notes"] = " ".join(notes)
    return properties


def _add_suite(root: ElementTree.Element, report: Report) -> ElementTree.Element:
    suite = ElementTree.SubElement(root, "testsuite", name=views.title(report))
    properties = ElementTree.SubElement(suite, "properties")
    for name, value in _properties(report).items():
        ElementTree.SubElement(properties, "property", name=name, value=value)
    known = views.known_ids(report)
    regressed = views.regressions(report)
    tags = dict(_TAGS)
    if report["strict"]:
        tags["differs"] = "failure"
    for case in report["cases"]:
        test = ElementTree.SubElement(
            suite, "testcase", classname=case["procedure"], name=case["id"]
        )
        tag = tags.get(case["verdict"])
        message = f"{case['verdict']}: {case.get('cause', '')}"
        if case["id"] in known:
            tag = "skipped"
            message = f"known {message}"
        elif case["id"] in regressed:
            tag = "failure"
            message = f"since the baseline: {regressed[case['id']]}"
        if tag:
            body = "\n".join([*views.disagreements(case), case.get("reproducer", "")]).strip()
            ElementTree.SubElement(test, tag, message=message).text = body or None
    return suite


def as_junit(reports: Sequence[Report]) -> str:
    """One test suite for each library."""
    root = ElementTree.Element("testsuites", name="distfree")
    for element in [*(_add_suite(root, report) for report in reports), root]:
        for attribute, tag in _COUNTS.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        + harmless(ElementTree.tostring(root, "unicode"))
        + "\n"
    )
