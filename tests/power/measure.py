"""Put each fault before the real judge, on the cases whose answers it changes."""

from typing import NamedTuple

from distfree_tools.suite.judge.judgement import BAD
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.targets.wire import to_wire
from tests.judge.canned import Canned
from tests.power import mistakes_of_counts, mistakes_of_order, mistakes_of_scores, mistakes_of_tails
from tests.power.examples import examples
from tests.power.fault import DECLINED, Fault
from tests.power.faults import faults_of
from tests.power.mistakes import as_fault
from tests.power.questions import from_case

MISTAKES = [
    *mistakes_of_tails.MISTAKES,
    *mistakes_of_order.MISTAKES,
    *mistakes_of_scores.MISTAKES,
    *mistakes_of_counts.MISTAKES,
]


class Outcome(NamedTuple):
    fault: Fault
    caught_by: str | None  # the id of a case


class Simulated(Canned):
    """An adapter whose reply to each case is `answer` of its question."""

    def __init__(self, procedure, questions, answer):
        super().__init__(procedure.name, [])
        self.handshake.procedures[procedure.name] = ["*", "dtype", *procedure.on_request]
        self._questions = {question.case: question for question in questions}
        self._answer = answer
        self.judge = Judge(self, suite=self._questions, defers_causes=True)

    def arguments(self, case):
        answer = self._answer(self._questions[case])
        if answer is None:
            self.reply = {"error": "refused"}
        elif answer is DECLINED:
            self.reply = {"unsupported": "declined"}
        else:
            self.reply = {"result": {name: to_wire(each) for name, each in answer.items()}}
        return super().arguments(case)

    def fails(self, question):
        return self.judge.judge(question.case).verdict in BAD


def outcomes(procedure, cases):
    """A fault is caught by the smallest case that fails with it, and does not without it."""
    own = (case for case in cases if case.procedure is procedure)
    questions = [from_case(case) for case in sorted(own, key=lambda case: case.size)]
    sound = Simulated(procedure, questions, lambda question: question.answer)
    mistakes = [as_fault(each) for each in MISTAKES if procedure.name in each.procedures]
    for fault in (*faults_of(procedure, examples(procedure)), *mistakes):
        faulty = Simulated(procedure, questions, fault.answer)
        changed = (each for each in questions if fault.answer(each) != each.answer)
        catching = (
            each.case.id for each in changed if faulty.fails(each) and not sound.fails(each)
        )
        yield Outcome(fault, next(catching, None))
