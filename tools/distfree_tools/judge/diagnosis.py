"""Why an answer disagrees: a reason that excuses it, or else the cause of the failure."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from distfree.explaining.variants import spelled, variants
from distfree_tools.golden.model import as_double, as_written
from distfree_tools.golden.values import as_number
from distfree_tools.judge.compare import Within
from distfree_tools.judge.declarations import Declaration
from distfree_tools.judge.faults import WAYS, symptom
from distfree_tools.judge.trial import Trial, as_binary
from distfree_tools.procedures import WITHOUT_EXACT_LAW

DOUBLES = "right for the doubles that were sent, which cannot hold these decimals"
APPROXIMATION = "another approximation, where no exact law exists"
# How far two published approximations can lie apart.
_ALLOWED_GAP = {"pvalue": 0.08, "statistic": 1e-4}
_MOST_TO_SEARCH = 3000  # values in a case


def fields_under(
    trial: Trial, options: Mapping[str, Any], ways: Sequence[str] = (), convert: Any = as_written
) -> dict[str, Any]:
    """The reference's fields under other options and named conventions; empty if it has none."""
    result = trial.result(options, convert)
    if result is None:
        return {}
    fields = trial.case.fields(result, convert)
    for way in ways:
        fields |= WAYS[way][1](trial, options)
    return fields


def _approximately(trial: Trial) -> dict[str, Any]:
    name, result = trial.case.procedure.name, trial.result()
    is_inexact = name in WITHOUT_EXACT_LAW or name == "cramer_von_mises_two_sample_test"
    if not is_inexact or result is None or result.method != "asymptotic":
        return {}
    fields = trial.case.fields(result)
    # The Shapiro-Wilk statistic itself rests on approximate weights.
    for field in fields.keys() & (_ALLOWED_GAP if name == "shapiro_wilk_test" else {"pvalue"}):
        value, gap = as_number(fields[field]), _ALLOWED_GAP[field]
        fields[field] = Within(max(value - gap, 0), min(value + gap, 1))
    return fields


def _readings(trial: Trial) -> Iterator[tuple[dict[str, str], Any]]:
    """The data as written, and then as a library that has only doubles may take them."""
    yield {}, as_written
    if "differences" in trial.case.procedure.options:
        yield {"differences": "float64"}, as_written
    if (
        not all(value.is_integer() and abs(value) < 2**53 for value in trial.values)
        or len(trial.values) < 200
    ):
        yield {}, as_binary
        yield {}, as_double


def excuse(trial: Trial, declared: Sequence[Declaration]) -> str | None:
    """The declared conventions, or the limits of doubles, that give all of the library's fields."""
    applicable = [each for each in declared if each.applies(trial)]
    for reading, convert in _readings(trial):
        is_literal = not reading and convert is as_written
        for count in range(is_literal, len(applicable) + 1):
            for chosen in itertools.combinations(applicable, count):
                options = {name: value for each in chosen for name, value in each.options.items()}
                ways = [way for each in chosen for way in each.ways]
                if not trial.wrong(fields_under(trial, {**options, **reading}, ways, convert)):
                    reasons = [f"{each.convention}: {each.reason}" for each in chosen]
                    return "; ".join(reasons + [DOUBLES] * (not is_literal))
    if "achieved_level" in trial.got and not trial.wrong(
        fields_under(trial, {}, ["widest-finite"])
    ):
        return f"{WAYS['widest-finite'][0]}, reported at its true level"
    return None if trial.wrong(_approximately(trial)) else APPROXIMATION


class Diagnoser:
    """Finds causes. What explained a procedure's last failure is tried first on its next."""

    def __init__(self) -> None:
        self._recent: dict[str, list[tuple[dict[str, Any], str | None]]] = {}

    def _candidates(
        self, trial: Trial, declared: Sequence[Declaration]
    ) -> Iterator[tuple[dict[str, Any], str | None]]:
        case = trial.case
        recent = self._recent.setdefault(case.procedure.name, [])
        yield from list(recent)
        yield from (({}, way) for way in WAYS)
        for each in declared:
            if each.options and each.applies(trial):
                yield from ((dict(each.options), way) for way in WAYS)
        if case.size <= _MOST_TO_SEARCH:
            base = {name: case.option(name) for name in case.procedure.options}
            for changes in variants(case.procedure.function, base):
                if changes and (changes.get("method") != "exact" or case.size <= 100):
                    yield changes, None
        if case.option("mu") not in (None, 0, "0"):
            yield {"mu": 0}, None

    def cause(self, trial: Trial, right: Mapping[str, Any], declared: Sequence[Declaration]) -> str:
        """The conventions or known faults that give the same numbers, or else the symptom."""
        causes, wrong = [], trial.wrong(right)
        while wrong:
            name = wrong[0]
            for options, way in self._candidates(trial, declared):
                still = trial.wrong(fields_under(trial, options, [way] if way else []))
                if name not in still:
                    recent = self._recent[trial.case.procedure.name]
                    recent[:] = [
                        (options, way),
                        *(each for each in recent if each != (options, way)),
                    ][:4]
                    causes.append(WAYS[way][0] if way else f"matches {spelled(options)}")
                    wrong = [each for each in wrong if each in still]
                    break
            else:
                causes.append(symptom(trial, name, trial.score(name, right[name])))
                break
        return "; ".join(dict.fromkeys(causes))
