"""Run cases against a target, to a report."""

import sys
from collections.abc import Callable, Sequence
from typing import Any

from tqdm import tqdm

import distfree
from distfree_tools.golden import suite
from distfree_tools.golden.model import Case, GoldenFile
from distfree_tools.judge.library import Judge
from distfree_tools.judge.outcome import Outcome
from distfree_tools.judge.reference import check_reference
from distfree_tools.reports.documents import account
from distfree_tools.reports.report import SCHEMA, Report, harmless, tally
from distfree_tools.targets.target import Target


def _outcomes(judge: Callable[[Case], Outcome], cases: Sequence[Case], name: str) -> list[Outcome]:
    """Ctrl-C ends the run early, and keeps what has been found."""
    outcomes = []
    try:
        with tqdm(
            cases, harmless(name)[:30], leave=False, unit="case", disable=not sys.stderr.isatty()
        ) as bar:
            for case in bar:
                outcomes.append(judge(case))
    except KeyboardInterrupt:
        pass
    return outcomes


def run_cases(
    target: Target | None,
    files: Sequence[GoldenFile],
    cases: Sequence[Case],
    *,
    digits: float,
    strict: bool = False,
) -> Report:
    """Judge a target, or the reference itself if `target` is None."""
    about: dict[str, Any] = {"name": "reference", "version": distfree.__version__}
    if target:
        about = {"name": target.name, "version": target.version, "notes": target.notes}
    outcomes = _outcomes(
        Judge(target, digits).judge if target else check_reference, cases, about["name"]
    )
    entries = [outcome.to_dict() for outcome in outcomes]
    verdicts = {entry["id"]: entry["verdict"] for entry in entries}
    return {
        "schema": SCHEMA,
        "target": about,
        "suite": suite.describe(file.path for file in files),
        "digits": digits,
        "strict": strict,
        "complete": len(outcomes) == len(cases),
        "summary": tally(entries),
        **({} if target else {"documents": account(files, verdicts)}),
        "cases": entries,
    }
