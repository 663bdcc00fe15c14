"""The cause of a failure."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from distfree.catalog.conventions import Changes, Convention, of_libraries, spelled
from distfree.explaining.faults import UNCAPPED
from distfree_tools.suite.judge.declarations import Declaration
from distfree_tools.suite.judge.symptoms import symptom
from distfree_tools.suite.judge.trial import Trial

_MOST_TO_SEARCH = 3000  # values in a case
_MOST_TO_COUNT = 100  # values in a case, for the exact method to be among those searched
_PATIENCE = 15
_REMEMBERED = 4


class Attribution(NamedTuple):
    """Changed options, and perhaps a named convention or fault."""

    options: Changes
    named: Convention | None = None


def _candidates(trial: Trial, declared: Sequence[Declaration]) -> Iterator[Attribution]:
    case = trial.case
    known = [each for each in of_libraries().values() if each.applies_to(case.procedure)]
    yield from (Attribution({}, named) for named in known)
    for each in declared:
        if each.options and each.applies(trial):
            yield from (Attribution(each.options, named) for named in known)
    if case.size <= _MOST_TO_SEARCH:
        for changes in trial.call().variants():
            if changes and (changes.get("method") != "exact" or case.size <= _MOST_TO_COUNT):
                yield Attribution(changes)
    if trial.mu:
        yield Attribution({"mu": 0})


class Diagnoser:
    """Finds the causes of one procedure's failures.

    What explained the last few is tried first. After a run of failures that nothing explains,
    only some are searched in full, so that a hopeless adapter is judged quickly too.
    """

    def __init__(self, declared: Sequence[Declaration]) -> None:
        self._declared = declared
        self._recent: list[Attribution] = []
        self._unexplained = 0

    def _attribution(self, trial: Trial, name: str) -> tuple[Attribution, list[str]] | None:
        """One that gives this field, and the fields that it leaves wrong."""
        in_full = self._unexplained < _PATIENCE or self._unexplained % _PATIENCE == 0
        candidates = _candidates(trial, self._declared) if in_full else ()
        for attribution in itertools.chain(list(self._recent), candidates):
            options, named = attribution
            if trial.case.is_degenerate and named and named.is_fault and named is not UNCAPPED:
                continue  # any of these can give a 0 or a 1
            still = trial.wrong(trial.call().under(options).fields([named] if named else []))
            if name not in still:
                others = [each for each in self._recent if each != attribution]
                self._recent = [attribution, *others][:_REMEMBERED]
                self._unexplained = 0
                return attribution, still
        self._unexplained += 1
        return None

    def cause(self, trial: Trial, right: Mapping[str, object]) -> str:
        """The conventions or known faults that give the same numbers, or else the symptom."""
        causes = []
        wrong = trial.wrong(right)
        while wrong and (found := self._attribution(trial, wrong[0])):
            (options, named), still = found
            causes.append(named.meaning if named else f"matches {spelled(options)}")
            wrong = [each for each in wrong if each in still]
        if wrong:
            causes.append(symptom(trial, wrong[0], trial.score(wrong[0], right[wrong[0]])))
        return "; ".join(dict.fromkeys(causes))
