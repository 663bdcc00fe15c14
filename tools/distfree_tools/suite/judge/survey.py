"""An adapter's replies to the suite's cases, for the verdicts that one reply cannot settle.

A case is asked when it is first needed, selected or not, and only once. So no verdict depends on
the order of the cases, or on which of them are selected.
"""

import math
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from distfree import DistfreeError
from distfree_tools.suite.golden.model import Case, Numeral, as_double, converted
from distfree_tools.suite.golden.values import listed, read_value
from distfree_tools.suite.judge.trial import Sent
from distfree_tools.suite.targets.reply import Reply
from distfree_tools.suite.targets.target import Target

Form: TypeAlias = tuple[str, frozenset[tuple[str, object]]]


def form_of(case: Case) -> Form:
    """The procedure, and the choices under which a library may work in another way.

    SciPy has Spearman's p by the t form only. Data, numbers and the tail are no such choice.
    """
    choices = set()
    for name, argument in case.procedure.parameters.items():
        value = case.option(name)
        is_choice = isinstance(value, bool | str) and not isinstance(value, Numeral)
        matters = argument.affects in (None, case.option("method"))
        if is_choice and matters and name not in ("alternative", "nan_policy"):
            choices.add((name, value))
    return case.procedure.name, frozenset(choices)


def stored_value(case: Case, name: str) -> float:
    """The right value of a field; NaN unless the case holds it as one number."""
    expected = case.expect.get(name)
    if expected is None or not isinstance(expected.value, str):
        return math.nan
    return as_double(read_value(expected.value))


def least_pvalue(case: Case) -> float:
    """The right p-value, or the least of a family's; NaN if the case holds none."""
    for name in case.procedure.pvalue_fields:
        if (expected := case.expect.get(name)) and expected.value:
            return min(as_double(read_value(text)) for text in listed(expected.value))
    return math.nan


class Survey:
    """Asks a target, and keeps its replies to the cases of `suite`."""

    def __init__(self, target: Target, suite: Iterable[Case]) -> None:
        self._target = target
        self._replies: dict[Case, Reply | None] = dict.fromkeys(suite)
        self._cases: dict[str, list[Case]] = {}
        for case in self._replies:
            if case.procedure.name in target.handshake.procedures:
                self._cases.setdefault(case.procedure.name, []).append(case)
        for cases in self._cases.values():
            cases.sort(key=lambda case: (case.observations, case.id))

    def ask(self, case: Case) -> tuple[Sent, Reply]:
        """For a case that the target takes: the arguments as sent, and the reply."""
        sent = {
            name: converted(each, as_double) for name, each in self._target.arguments(case).items()
        }
        reply = self._replies.get(case) or self._target.ask(
            case.procedure.name, sent, list(case.expect), converted(case.at, as_double)
        )
        if case in self._replies:
            self._replies[case] = reply
        return sent, reply

    def reply(self, case: Case) -> Reply | None:
        """None if the case cannot be sent."""
        if kept := self._replies.get(case):
            return kept
        if self._target.declines(case):
            return None
        try:
            return self.ask(case)[1]
        except DistfreeError:
            return None

    def replies(self, cases: Iterable[Case]) -> Iterator[tuple[Case, Reply]]:
        """To those that can be sent. They end at a timeout, so give the smallest first."""
        for case in cases:
            if reply := self.reply(case):
                if reply.kind == "timeout":
                    return
                yield case, reply

    def beside(self, case: Case, most: float = math.inf) -> list[Case]:
        """The same procedure's cases of up to `most` values, the smallest first."""
        cases = self._cases.get(case.procedure.name, ())
        return [each for each in cases if each.observations <= most]
