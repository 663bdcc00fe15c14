"""How much harm a wrong answer can do."""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import starmap
from typing import Literal, TypeAlias, get_args

from distfree_tools.suite.judge.judgement import BAD, Entry, WrongField
from distfree_tools.suite.judge.silence import is_essential
from distfree_tools.suite.procedures import is_pvalue
from distfree_tools.suite.reports.wrongness import LEAST_PVALUE, doubles_of

Severity: TypeAlias = Literal["decision", "size", "digits"]
SEVERITIES: tuple[Severity, ...] = get_args(Severity)  # the worst first
MEANINGS: dict[Severity, str] = {
    "decision": "p is on the other side of 0.05 or 0.01, or there is no answer",
    "size": "off by over 1%, and not merely a p below 1e-10",
    "digits": "the rest",
}
_ALPHAS = (0.05, 0.01)
_LARGE_ERROR = 0.01
_DIGITS_OF_A_LARGE_ERROR = 2
_ROUND_OFF = 1e-12


def _is_far(right: float, got: float) -> bool:
    if not (math.isfinite(right) and math.isfinite(got)):
        return right != got
    return abs(got - right) > _LARGE_ERROR * abs(right)


def _is_decided_otherwise(right: float, got: float) -> bool:
    return any((right <= alpha) != (got <= alpha) for alpha in _ALPHAS)


def field_severity(procedure: str, name: str, field: WrongField) -> Severity:
    """That of one wrong field. A list is as bad as its worst item."""
    right, got = doubles_of(field["right"]), doubles_of(field["got"])
    if is_essential(procedure, name) and (not got or any(map(math.isnan, got))):
        return "decision"
    if len(right) != len(got):
        return "size"
    pairs = list(zip(right, got))
    if is_pvalue(procedure, name):
        # The right items of a wrong list may lie on 0.05, and be rounded across it.
        pairs = [pair for pair in pairs if not math.isclose(*pair, rel_tol=_ROUND_OFF)]
        if any(map(math.isinf, got)) or any(starmap(_is_decided_otherwise, pairs)):
            return "decision"
        pairs = [pair for pair in pairs if max(map(abs, pair)) >= LEAST_PVALUE]
    # The judge's digits forgive round-off beside a right value of 0, which a ratio would not.
    has_few_digits = field.get("digits", 0) < _DIGITS_OF_A_LARGE_ERROR
    return "size" if has_few_digits and any(starmap(_is_far, pairs)) else "digits"


def severity_of(case: Entry) -> Severity | None:
    """That of its worst field; None if the case passed, or was not judged."""
    if case["verdict"] in ("pass", "unsupported"):
        return None
    if case["verdict"] in ("error", "timeout"):
        return "decision"
    found = (field_severity(case["procedure"], *each) for each in case.get("fields", {}).items())
    return min(found, key=SEVERITIES.index, default="digits")


def rank(severity: Severity | None) -> int:
    """A key that sorts the worst first, and None last."""
    return SEVERITIES.index(severity) if severity else len(SEVERITIES)


def failures_by_severity(cases: Iterable[Entry]) -> dict[Severity, int]:
    """The count of the fails, errors and timeouts that have each."""
    counts = Counter(severity_of(case) for case in cases if case["verdict"] in BAD)
    return {severity: counts[severity] for severity in SEVERITIES}
