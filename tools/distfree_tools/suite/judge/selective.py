"""Tell silence that depends on the answer from silence that depends on the input.

An adapter may decline a size, ties or an option. So the cases are put in the order of their
answers, less the silent ones that have such a reason. If those that remain lie together in that
order, in a run too long to be chance, they have no reason but the answer. A limit on work that
grows with the statistic also makes runs, but leaves silent cases scattered beyond them.
"""

import itertools
import math
import operator
import sys
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from distfree_tools.suite.golden.model import Case, as_double, converted
from distfree_tools.suite.judge.circumstances import is_extreme, of_the_input, sizes_in
from distfree_tools.suite.judge.survey import Survey, least_pvalue, stored_value
from distfree_tools.suite.judge.trial import Trial

MAIN_FIELDS = ("statistic", "statistics", "estimate")
_MOST_VALUES = 250  # in a case that is asked for evidence
_MOST_VALUES_IN_THE_PANEL = 12
_PANEL = 12  # cases, which show whether the adapter has a method or a field at all
_SHORTEST_RUN = 5  # distinct cases
_FALSE_ALARM = 1e-5
_TAILS = 2
_LEAST_SHARE = 0.9  # of the silent cases, that the two longest runs must hold


def answer_of(case: Case) -> str:
    """What the cases are put in the order of."""
    return "p-value" if case.procedure.has_pvalues else "interval"


def _position(case: Case) -> float:
    """The p-value, or how many half-widths an interval's centre is from 0. Else NaN."""
    if case.procedure.has_pvalues:
        pvalue = least_pvalue(case)
        return pvalue if pvalue >= sys.float_info.min else math.nan
    low = stored_value(case, "low")
    high = stored_value(case, "high")
    return abs(high + low) / (high - low) if 0 < high - low < math.inf else math.nan


def _is_evidence(case: Case) -> bool:
    """Degenerate data need no answer, and nor does a case whose answer doubles cannot hold."""
    is_ordinary = not (case.is_degenerate or case.raises)
    return is_ordinary and case.observations <= _MOST_VALUES and math.isfinite(_position(case))


class _Input(NamedTuple):
    """What an adapter can see of a case without answering it."""

    traits: frozenset[str]
    has_ties: bool
    sizes: tuple[int, ...]

    @staticmethod
    def of(case: Case) -> "_Input":
        inputs = case.procedure.inputs
        given = {name: each for name, each in case.arguments.items() if name in inputs}
        trial = Trial(case, {name: converted(given[name], as_double) for name in given}, {}, 0)
        samples = case.procedure.samples_in(trial.sent)
        traits = {each.text for each in of_the_input(case.procedure) if each.holds(trial)}
        traits |= {f"{name} as {type(each).__name__}" for name, each in given.items()}
        traits |= {
            f"dtype {case.dtype}",
            f"extreme {is_extreme(trial)}",
            f"whole {all(value.is_integer() for value in trial.values)}",
            f"sorted {samples[0] == sorted(samples[0])}",
            f"heavy ties {2 * len(set(trial.values)) < len(trial.values)}",
        }
        return _Input(frozenset(traits), trial.has_ties, sizes_in(trial))

    def lies_among(self, answered: Iterable["_Input"]) -> bool:
        """Whether cases tied alike are answered with each trait, and on both sides in size."""
        alike = [each for each in answered if each.has_ties == self.has_ties]
        return self.traits <= {trait for each in alike for trait in each.traits} and all(
            any(all(map(compare, self.sizes, each.sizes)) for each in alike)
            for compare in (operator.le, operator.ge)
        )


def _runs(cases: Sequence[Case], is_silent: Callable[[Case], bool]) -> list[list[Case]]:
    return [list(run) for silent, run in itertools.groupby(cases, is_silent) if silent]


def _distinct(cases: Iterable[Case]) -> int:
    """Mirror images and variants of one input are one piece of evidence."""
    return len({(case.observations, f"{_position(case):.0e}") for case in cases})


def _chance(run: Sequence[Case], pool: Sequence[Case], silent: set[Case]) -> float:
    """Of a run so long, at an end of the pool or else anywhere, if silence fell at random.

    Answers to cases smaller than all in the run do not count: a limit on work allows them.
    """
    least = min(case.observations for case in run)
    length = _distinct(run)
    silences = _distinct(silent)
    answers = _distinct(case for case in pool if case not in silent and case.observations >= least)
    places = silences + answers
    starts = _TAILS if run[0] is pool[0] or run[-1] is pool[-1] else places
    return starts * math.comb(silences, length) / math.comb(places, length)


def _evidence(run: Sequence[Case], witness: Case, name: str | None) -> str:
    silence = f"had no {name}" if name else "were declined"
    span = f"from {_position(run[0]):.2g} to {_position(run[-1]):.2g}"
    if witness.procedure.has_pvalues:
        answers = f"with p {span}"
    else:
        answers = f"with intervals centred {span} half-widths from 0"
    return (
        f"{len(run)} cases {answers} {silence}, "
        f"but not others of such sizes, ties and options, such as {witness.id}."
    )


class _Row:
    """Some cases in the order of their answers, and those that get no reply or no field `name`."""

    def __init__(self, survey: Survey, cases: Iterable[Case], name: str | None) -> None:
        self._survey = survey
        self._name = name
        self._smallest_first = [case for case in cases if name is None or name in case.expect]
        self._cases = sorted(self._smallest_first, key=_position)
        small = [case for case in self._cases if case.observations <= _MOST_VALUES_IN_THE_PANEL]
        panel = small[:: max(len(small) // _PANEL, 1)] + small[-1:]
        self._is_offered = any(map(self._is_answered, panel))
        self._found: dict[Case, str] | None = None

    def _is_answered(self, case: Case) -> bool:
        reply = self._survey.reply(case)
        if reply is None or reply.kind != "result":
            return False
        return self._name is None or self._name in reply.fields

    def _is_silent(self, case: Case) -> bool:
        reply = self._survey.reply(case)
        kind = "unsupported" if self._name is None else "result"
        return reply is not None and reply.kind == kind and not self._is_answered(case)

    def _may_be_in_a_run(self, case: Case) -> bool:
        """Only its neighbours are asked. Most honest silence ends here."""
        place = self._cases.index(case)
        run = [case]
        for side in (self._cases[place + 1 :], self._cases[:place][::-1]):
            unanswered = itertools.takewhile(lambda each: not self._is_answered(each), side)
            run += filter(self._is_silent, unanswered)
        return _distinct(run) >= _SHORTEST_RUN

    def _long_runs(self) -> dict[Case, str]:
        asked = [case for case, _ in self._survey.replies(self._smallest_first)]
        answered = {case: _Input.of(case) for case in asked if self._is_answered(case)}
        inputs = list(set(answered.values()))
        silent = {
            case for case in asked if self._is_silent(case) and _Input.of(case).lies_among(inputs)
        }
        pool = [case for case in self._cases if case in silent or case in answered]
        runs = sorted(_runs(pool, silent.__contains__), key=_distinct)[-_TAILS:]
        found: dict[Case, str] = {}
        if _distinct(itertools.chain(*runs)) < _LEAST_SHARE * _distinct(silent):
            return found
        for run in runs:
            if _distinct(run) >= _SHORTEST_RUN and _chance(run, pool, silent) < _FALSE_ALARM:
                found |= dict.fromkeys(run, _evidence(run, next(iter(answered)), self._name))
        return found

    def evidence(self, case: Case) -> str | None:
        """Against the silence on this case."""
        if self._found is None:
            if not (self._is_offered and case in self._cases and self._may_be_in_a_run(case)):
                return None
            self._found = self._long_runs()
        return self._found.get(case)


class Silences:
    """Weighs each case that is declined, or whose reply lacks a main field."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._rows: dict[tuple[object, ...], _Row] = {}

    def _row(self, case: Case, name: str | None, shared: Sequence[str]) -> _Row:
        choices = list(map(case.option, shared))
        key = (case.procedure.name, name, *choices)
        if key not in self._rows:
            alike = (
                each
                for each in self._survey.beside(case, _MOST_VALUES)
                if list(map(each.option, shared)) == choices and _is_evidence(each)
            )
            self._rows[key] = _Row(self._survey, alike, name)
        return self._rows[key]

    def by_the_answer(self, case: Case, name: str | None = None) -> str | None:
        """The evidence that the case is declined, or lacks the field `name`, for its answer."""
        is_asked_for = name is None or name in case.expect
        if not is_asked_for or not _is_evidence(case):
            return None
        for shared in (["method"], ["method", "alternative"]):
            if evidence := self._row(case, name, shared).evidence(case):
                return evidence
        return None
