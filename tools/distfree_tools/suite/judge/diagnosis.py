"""The causes of one procedure's failures, named only on the evidence of all its cases.

A cause must give the library's very numbers, on most of the failures where it would show. It must
contradict no pass, or else come with a plain condition under which it contradicts none.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from distfree_tools.suite.judge.attributions import (
    Attribution,
    candidates,
    contradicts,
    prediction,
    undeclared,
)
from distfree_tools.suite.judge.circumstances import Pattern, circumstances, condition, pattern
from distfree_tools.suite.judge.declarations import Declaration
from distfree_tools.suite.judge.symptoms import EXTREME_DATA, SIGNED_ZEROS, symptom, unexplained
from distfree_tools.suite.judge.trial import Trial

_PATIENCE = 15  # failures
_REMEMBERED = 4  # causes
_MATCHES_FOR_A_MISS = 4


@dataclass(frozen=True, eq=False)
class _Failure:
    """`wrong` has the fields to be accounted for, the p-value first."""

    trial: Trial
    right: Mapping[str, object]
    wrong: Sequence[str]

    def symptom(self, name: str) -> str | None:
        return symptom(self.trial, name, self.right[name])


class _Cause(NamedTuple):
    """The fields that it gives in each failure, and the failures where it gives other numbers."""

    text: str
    gives: Mapping[_Failure, frozenset[str]]
    misses: Sequence[_Failure]
    is_conditional: bool = False


class _Search:
    """Finds what could explain a failure.

    What explained the last few is tried first. After a run of failures that nothing explains,
    only some are searched in full, so that a hopeless adapter is judged quickly too.
    """

    def __init__(self, declared: Sequence[Declaration]) -> None:
        self.declared = declared
        self._recent: list[Attribution] = []
        self._fruitless = 0

    def matches(self, failure: _Failure, name: str) -> Iterator[Attribution]:
        """Those that give this field, but for any that only adds to another."""
        in_full = self._fruitless < _PATIENCE or self._fruitless % _PATIENCE == 0
        self._fruitless += 1
        found: list[Attribution] = []
        for each in candidates(failure.trial) if in_full else list(self._recent):
            if not any(map(each.extends, found)) and name in (self.gives(each, failure) or ()):
                found.append(each)
                yield each

    def gives(self, attribution: Attribution, failure: _Failure) -> frozenset[str] | None:
        """The wrong fields that it gives; None if it would not show here."""
        changed, matched = prediction(attribution, failure.trial, self.declared)
        if changed.isdisjoint(failure.wrong):
            return None
        spoils_a_right_field = not changed - matched <= {*failure.trial.wrong(failure.right)}
        return frozenset() if spoils_a_right_field else matched & {*failure.wrong}

    def remember(self, attribution: Attribution) -> None:
        """One that has held up."""
        others = [each for each in self._recent if each != attribution]
        self._recent = [attribution, *others][:_REMEMBERED]
        self._fruitless = 0


class _Inquiry:
    """Weighs the causes of some failures against each other, and against the passes."""

    def __init__(
        self, search: _Search, failures: Sequence[_Failure], passes: Sequence[Trial]
    ) -> None:
        self._search = search
        self._failures = sorted(failures, key=lambda failure: failure.trial.case.observations)
        self._passes = sorted(passes, key=lambda trial: trial.case.observations)
        self._circumstances = circumstances(failures[0].trial.case.procedure)

    def _tested(self, attribution: Attribution) -> _Cause | None:
        """The cause, with any condition that the passes force on it; None if it does not hold."""
        gives: dict[_Failure, frozenset[str]] = {}
        misses = []
        for failure in random.Random(0).sample(self._failures, len(self._failures)):
            if given := self._search.gives(attribution, failure):
                gives[failure] = given
            elif given is not None:
                misses.append(failure)
            if len(misses) > _PATIENCE + _MATCHES_FOR_A_MISS * len(gives):
                return None
        contradicted = (trial for trial in self._passes if contradicts(attribution, trial))
        if (first := next(contradicted, None)) is None:
            return _Cause(str(attribution), gives, misses)
        if len(gives) == 1:
            return None
        clauses = condition(
            self._circumstances, [each.trial for each in gives], [first, *contradicted]
        )
        within = {
            each for each in (*gives, *misses) if any(one.holds(each.trial) for one in clauses)
        }
        if 2 * len(within & gives.keys()) <= len(gives):
            return None
        return _Cause(
            f"{attribution}, only {', or '.join(map(str, clauses))}",
            {failure: given for failure, given in gives.items() if failure in within},
            [failure for failure in misses if failure in within],
            is_conditional=True,
        )

    def _causes(self) -> list[_Cause]:
        """Those that hold up, the widest first."""
        tested: dict[Attribution, _Cause | None] = {}
        for failure in self._failures:
            while left := _left(failure, [each for each in tested.values() if each]):
                for each in self._search.matches(failure, left[0]):
                    if each not in tested:
                        tested[each] = self._tested(each)
                    if (cause := tested[each]) and failure in cause.gives:
                        self._search.remember(each)
                if left == _left(failure, [each for each in tested.values() if each]):
                    break
        options_first = sorted(tested, key=lambda each: each.named is not None)
        found = [cause for each in options_first if (cause := tested[each])]
        held = []
        for cause in found:
            misses = [each for each in cause.misses if _is_bare(each, found)]
            if _MATCHES_FOR_A_MISS * len(misses) <= len(cause.gives):
                held.append(cause)
        return sorted(held, key=lambda cause: (-len(cause.gives), cause.is_conditional))

    def _pattern(self, failures: Sequence[_Failure]) -> Pattern | None:
        return pattern(self._circumstances, [each.trial for each in failures], self._passes)

    def _swallowed(
        self, groups: Mapping[str, list[_Failure]], bare: list[_Failure], causes: Sequence[_Cause]
    ) -> list[_Failure]:
        """A small group amid unexplained failures is likely part of them, matched by chance.

        Where those are few and share nothing, only a group with the weakest evidence is taken so.
        """
        shared = self._pattern(bare)
        are_scattered = shared is None and len(bare) <= len(self._passes)
        found = []
        for heading, group in groups.items():
            is_one_match = len(group) == 1 and any(_accounts(group[0], causes))
            if are_scattered and not (is_one_match or heading in (EXTREME_DATA, SIGNED_ZEROS)):
                continue
            amid = [each for each in group if shared is None or shared.clause.holds(each.trial)]
            if len(group) < min(len(bare), 2 * len(amid)):
                found += amid
        return found

    def _parts(
        self, bare: list[_Failure], left: Mapping[_Failure, list[str]]
    ) -> list[list[_Failure]]:
        """Where unexplained failures share nothing, most with the same wrong fields still may."""
        if not bare:
            return []
        usual, _ = Counter(tuple(left[failure]) for failure in bare).most_common(1)[0]
        most = [failure for failure in bare if tuple(left[failure]) == usual]
        rest = [failure for failure in bare if tuple(left[failure]) != usual]
        is_most = len(most) >= _MATCHES_FOR_A_MISS * len(rest)
        if rest and is_most and not self._pattern(bare) and self._pattern(most):
            return [most, rest]
        return [bare]

    def headings(self) -> dict[_Failure, str]:
        """What is said of each failure."""
        causes = self._causes()
        said = {failure: list(_accounts(failure, causes)) for failure in self._failures}
        left = {failure: _left(failure, causes) for failure in self._failures}
        groups: dict[str, list[_Failure]] = defaultdict(list)
        for failure in self._failures:
            if left[failure] and (shown := failure.symptom(left[failure][0])):
                said[failure].append(shown)
                left[failure] = []
            if not left[failure]:
                groups["; ".join(said[failure])].append(failure)
        bare = [failure for failure in self._failures if left[failure]]
        fields = {left[failure][0] for failure in bare}
        alike = {text: group for text, group in groups.items() if group[0].wrong[0] in fields}
        for failure in self._swallowed(alike, bare, causes):
            said[failure] = []
            left[failure] = list(failure.wrong)
            bare.append(failure)
        if len(extreme := alike.get(EXTREME_DATA, [])) < len(bare):
            for failure in extreme:
                if failure not in bare:
                    said[failure] = [f"{EXTREME_DATA} (pattern: more fail on ordinary data)"]
        for part in self._parts(bare, left):
            names = [left[failure][0] for failure in part]
            digits = min(
                each.trial.score(name, each.right[name]) for each, name in zip(part, names)
            )
            rest = unexplained(names, digits, self._pattern(part))
            for failure in part:
                said[failure].append(rest)
        return {failure: "; ".join(parts) for failure, parts in said.items()}


def _left(failure: _Failure, causes: Sequence[_Cause]) -> list[str]:
    """The fields still to be accounted for. Lesser ones follow from a main one that is wrong."""
    main = [name for name in failure.wrong if name in failure.trial.case.procedure.answer_fields]
    given = {name for cause in causes for name in cause.gives.get(failure, ())}
    return [name for name in main or failure.wrong if name not in given]


def _is_bare(failure: _Failure, causes: Sequence[_Cause]) -> bool:
    left = _left(failure, causes)
    return bool(left) and failure.symptom(left[0]) is None


def _accounts(failure: _Failure, causes: Sequence[_Cause]) -> Iterator[str]:
    """For each wrong field in turn, the first cause that gives it."""
    used: list[_Cause] = []
    for name in _left(failure, ()):
        giving = (each for each in causes if name in each.gives.get(failure, ()))
        if name in _left(failure, used) and (cause := next(giving, None)):
            used.append(cause)
            yield cause.text


class Diagnoser:
    """Names the causes of one procedure's failures.

    If it `defers`, it keeps the evidence until `settled` is called. Otherwise each failure is
    diagnosed at once, on no evidence but its own.
    """

    def __init__(self, declared: Sequence[Declaration], defers: bool = False) -> None:
        self._search = _Search(declared)
        self._defers = defers
        self._failed: list[tuple[Trial, Mapping[str, object]]] = []
        self._passes: list[Trial] = []

    def _failure(self, trial: Trial, right: Mapping[str, object]) -> _Failure:
        return _Failure(trial, right, undeclared(trial, right, self._search.declared))

    def passed(self, trial: Trial) -> None:
        """Take note of a pass."""
        if self._defers and not trial.case.is_degenerate:
            self._passes.append(trial)

    def cause(self, trial: Trial, right: Mapping[str, object]) -> str:
        """The cause of a failure; if that is deferred, only which field is wrong."""
        if self._defers:
            self._failed.append((trial, right))
            return f"{trial.wrong(right)[0]} is wrong"
        failure = self._failure(trial, right)
        return _Inquiry(self._search, [failure], ()).headings()[failure]

    def settled(self) -> dict[str, str]:
        """The cause of each deferred failure, by its case's id. The evidence is then let go."""
        failures = [self._failure(*each) for each in self._failed]
        passes = self._passes
        self._failed = []
        self._passes = []
        headings = _Inquiry(self._search, failures, passes).headings() if failures else {}
        return {failure.trial.case.id: text for failure, text in headings.items()}
