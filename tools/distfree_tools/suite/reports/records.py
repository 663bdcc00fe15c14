"""The stored JSON: a report and a baseline."""

from typing import NotRequired, TypedDict

from distfree_tools.suite.golden.collection import SuiteVersion
from distfree_tools.suite.judge.judgement import Entry, Verdict

REPORT_SCHEMA = 1


class Library(TypedDict):
    """What was judged."""

    name: str
    version: str
    notes: NotRequired[list[str]]


class DocumentCounts(TypedDict):
    """How many values a document prints, and how many of them have each status."""

    title: str
    printed: int
    reproduced: int
    convention: int
    simulated: int
    misprint: int
    unreproducible: int
    failed: int


class SinceBaseline(TypedDict):
    """The ids of failures that are known, of those that are new, and of known ones that pass."""

    known: list[str]
    new: list[str]
    fixed: list[str]


class OptionalParts(TypedDict, total=False):
    """The parts that only some reports have."""

    documents: list[DocumentCounts]  # if the reference was checked
    baseline: SinceBaseline


class Report(OptionalParts):
    """One run of the suite. `complete` is false if it was interrupted."""

    schema: int
    target: Library
    suite: SuiteVersion
    digits: float
    strict: bool
    complete: bool
    summary: dict[Verdict, int]
    cases: list[Entry]


class Baseline(TypedDict):
    """`known` maps an id to its verdict and its wrong fields, as in "fail pvalue statistic"."""

    schema: int
    target: Library
    suite: SuiteVersion
    known: dict[str, str]
