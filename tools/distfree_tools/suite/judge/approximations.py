"""Answers that are right by another approximation than the reference's."""

from distfree import TestResult
from distfree.catalog.conventions import Within
from distfree_tools.suite.golden.values import as_number
from distfree_tools.suite.judge.trial import Trial

APPROXIMATION = "another approximation, where no exact law exists"
# How far two published approximations can lie apart.
_ALLOWED_GAP = {"pvalue": 0.08, "statistic": 1e-4}


def _approximately(trial: Trial) -> dict[str, object]:
    approximated, result = trial.case.procedure.approximated, trial.call().result
    if not approximated or not isinstance(result, TestResult) or result.method != "asymptotic":
        return {}
    fields = trial.case.fields(result)
    for field in fields.keys() & approximated:
        value = as_number(fields[field])
        gap = _ALLOWED_GAP[field]
        fields[field] = Within(max(value - gap, 0), min(value + gap, 1))
    return fields


def another_approximation(trial: Trial) -> str | None:
    """The approximation that gives all of the library's fields, if there is one."""
    return None if trial.wrong(_approximately(trial)) else APPROXIMATION
