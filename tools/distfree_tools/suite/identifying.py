"""Work out which conventions a library follows, from its answers to a few telling inputs."""

import itertools
from collections.abc import Callable, Iterator, Sequence

from distfree.catalog.arguments import Argument
from distfree.catalog.conventions import Changes, Convention, of_libraries, spelled
from distfree.catalog.probes import EVERY_SIZE, Probe
from distfree.catalog.procedure import Procedure, in_order
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.model import NO_CHANGES
from distfree_tools.suite.golden.writer import as_content
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.judge.silence import is_essential
from distfree_tools.suite.judge.trial import Trial
from distfree_tools.suite.targets.target import Target
from distfree_tools.suite.targets.wire import EVERYTHING

_LARGEST = 120
_PROBE_DIGITS = 7
_METHODS: tuple[dict[str, str], ...] = ({}, {"method": "asymptotic"})
_AS_USUAL = "as the reference's"
_UNKNOWN = "no known convention (perhaps a fault: see distfree check)"


def _described(trials: Sequence[Trial], changes: Changes) -> str:
    """The changes, after the conventions that are named even at their defaults."""
    call = trials[0].call().under(changes)
    ties = [trial.call().ties() for trial in trials]
    has_zeros = any(each.zeros for each in ties)
    holds = {None: True, "zeros": has_zeros, "ties": trials[0].has_ties}

    def is_named(argument: Argument) -> bool:
        matters = argument.affects in (None, call.option("method")) and holds[argument.needs]
        if not (argument.is_always_named and matters):
            return False
        if not call.procedure.pvalue_lists or argument.name == "method":
            return True
        # The test of each pair uses only some of the options.
        results = (call.under({argument.name: value}).fields() for value in argument.values)
        return any(each != call.fields() for each in results)

    named = filter(is_named, call.procedure.parameters.values())
    # The method comes first, and then what belongs to it.
    in_order = sorted(named, key=lambda each: (each.name != "method", each.affects is None))
    names = [*(each.name for each in in_order), *changes]
    return spelled({name: call.option(name) for name in names}) or _AS_USUAL


def _habits(procedure: Procedure) -> list[Convention]:
    found = of_libraries().values()
    return [each for each in found if each.applies_to(procedure) and not each.is_fault]


def _gives_all(trials: Sequence[Trial], changes: Changes, *habits: Convention) -> bool:
    return not any(trial.wrong(trial.call().under(changes).fields(habits)) for trial in trials)


def _questions(procedure: Procedure) -> dict[str, tuple[str | bool, ...]]:
    """Only in a family of p-values is each choice a method of its own."""
    return procedure.questions if procedure.pvalue_lists else {}


class _Prober:
    def __init__(
        self,
        target: Target,
        procedure: Procedure,
        methods: Sequence[dict[str, str]] = _METHODS,
        question: Changes = NO_CHANGES,
    ) -> None:
        self._target = target
        self._judge = Judge(target, _PROBE_DIGITS)
        self._procedure = procedure
        self._methods = methods
        self._question = question

    def _inputs(self, probe: Probe) -> dict[str, object]:
        inputs = self._procedure.named(probe)
        if "cdf" in self._procedure.required:
            inputs["cdf"] = self._procedure.design.distribution
        return {name: as_content(value) for name, value in inputs.items()}

    def trials(self, probes: Sequence[Probe], fields: Sequence[str]) -> list[Trial]:
        """The answers to those probes that get one, under the exact method or else the other."""
        found = []
        for probe in probes:
            for options in self._methods:
                content = {
                    "id": "probe",
                    "procedure": self._procedure.name,
                    "inputs": self._inputs(probe),
                    "expect": dict.fromkeys(fields, "0"),
                }
                if (
                    options
                    and "method" not in self._target.handshake.procedures[self._procedure.name]
                ):
                    continue
                case = read_case(Field({**content, "options": {**self._question, **options}}), {})
                if self._target.declines(case):
                    continue
                sent, reply = self._judge.ask(case)
                if reply.fields:
                    found.append(self._judge.trial(case, sent, reply))
                    break
        return found

    def conventions(self, probes: Sequence[Probe]) -> str | None:
        """The fewest changes from the reference's defaults that give every answer."""
        procedure = self._procedure
        # The statistic's form is found apart.
        fields = [name for name in procedure.answer_fields if is_essential(procedure.name, name)]
        if not (trials := self.trials(probes, fields)):
            return None
        variants = trials[0].call().variants()
        for other, changes in itertools.product(self._other_questions(), variants):
            if _gives_all(trials, other | changes):
                return _described(trials, other | changes)
        for changes, habit in itertools.product(variants, _habits(procedure)):
            if _gives_all(trials, changes, habit):
                return f"{_described(trials, changes)} {habit.name} ({habit.meaning})"
        return _UNKNOWN

    def _other_questions(self) -> Iterator[dict[str, str | bool]]:
        """The one that is asked; and then those that a library may answer in its place."""
        yield {}
        for name, values in _questions(self._procedure).items():
            yield from ({name: value} for value in values)

    def by_size(self, make: Callable[[int], Probe]) -> Iterator[tuple[str, str]]:
        """The conventions for untied data, and the size at which they change if they do."""
        exact = _Prober(self._target, self._procedure, _METHODS[:1])
        # A size at which the exact method is declined is no change of convention.
        return (exact if exact.trials([make(6)], ["pvalue"]) else self)._switch(make)

    def _switch(self, make: Callable[[int], Probe]) -> Iterator[tuple[str, str]]:
        small, large = (self.conventions([make(n), make(n + 1)]) for n in (6, _LARGEST))
        if small is None or large is None or small == large:
            if found := small or large:
                yield "no ties", found
            return
        low, high = 7, _LARGEST
        while high - low > 1:
            middle = (low + high) // 2
            if self.conventions([make(middle)]) == small:
                low = middle
            else:
                high = middle
        yield f"no ties, to n = {low}", small
        yield f"no ties, from n = {high}", large

    def statistic(self, probes: Sequence[Probe]) -> str | None:
        """Which form of the statistic comes back."""
        if not (trials := self.trials(probes, ["statistic"])):
            return None
        if _gives_all(trials, {}):
            return _AS_USUAL
        for habit in _habits(self._procedure):
            if _gives_all(trials, {}, habit):
                return f"{habit.name} ({habit.meaning})"
        return _UNKNOWN


def _answers(target: Target, procedure: Procedure) -> Iterator[tuple[str, str | None]]:
    prober, design = _Prober(target, procedure), procedure.design
    untied = design.untied if EVERY_SIZE in procedure.probe_names else None
    if untied:
        yield from prober.by_size(untied)
    for name in procedure.probe_names:
        if name != EVERY_SIZE:
            yield name, prober.conventions(design.probes[name])
    if untied:
        mirrored = tuple([str(-int(text)) for text in sample] for sample in untied(9))
        yield "statistic", prober.statistic([untied(9), mirrored])
    elif procedure.is_test and procedure.probe_names:
        form = prober.statistic(design.probes[procedure.probe_names[0]])
        yield "statistic", None if form == _AS_USUAL else form


def _answers_by_question(target: Target, procedure: Procedure) -> Iterator[tuple[str, str | None]]:
    """For each value of the first choice, under the first values of the others that it answers."""
    taken = target.handshake.procedures[procedure.name]
    questions = {
        name: values
        for name, values in _questions(procedure).items()
        if name in taken or EVERYTHING in taken
    }
    seen = set()
    for values in itertools.product(*questions.values()):
        question = dict(zip(questions, values))
        first = spelled(dict(itertools.islice(question.items(), 1)))
        prober = _Prober(target, procedure, question=question)
        for name in procedure.probe_names:
            kind = ", ".join(filter(None, (first, name if len(procedure.probe_names) > 1 else "")))
            probes = procedure.design_for(question).probes[name]
            if kind not in seen and (answer := prober.conventions(probes)):
                seen.add(kind)
                yield kind or name, answer


def identify(target: Target) -> dict[str, dict[str, str]]:
    """For each procedure that the target offers, its conventions on each kind of data."""
    found = {}
    for procedure in (each for each in in_order() if each.name in target.handshake.procedures):
        ask = _answers_by_question if procedure.pvalue_lists else _answers
        answers = {kind: answer for kind, answer in ask(target, procedure) if answer}
        if answers:
            found[procedure.name] = answers
    return found
