"""Put each fault before the real judge, on the cases whose answers it changes."""

from typing import NamedTuple
from unittest import mock

from distfree_tools.suite.judge.diagnosis import Diagnoser
from distfree_tools.suite.judge.judgement import BAD
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.targets.wire import to_wire
from tests.judge.canned import Canned
from tests.power.examples import examples
from tests.power.faults import Fault, faults_of
from tests.power.questions import from_case


class Outcome(NamedTuple):
    procedure: str
    fault: Fault
    caught_by: str | None  # the id of a case


class Library:
    """An adapter with one fault, before a judge of its own."""

    def __init__(self, procedure):
        self.target = Canned(procedure.name, [])
        self.judge = Judge(self.target)

    def verdict(self, case, answer):
        if answer is None:
            self.target.reply = {"error": "refused"}
        else:
            self.target.reply = {"result": {name: to_wire(each) for name, each in answer.items()}}
        with mock.patch.object(Diagnoser, "cause", return_value=""):
            return self.judge.judge(case).verdict


def catching_case(fault, procedure, questions):
    """The first case that fails with the fault, and does not without it."""
    library = Library(procedure)
    for question in questions:
        answer = fault.answer(question)
        if answer == question.answer:
            continue
        is_sound = library.verdict(question.case, question.answer) not in BAD
        if is_sound and library.verdict(question.case, answer) in BAD:
            return question.case.id
    return None


def outcomes(procedure, cases):
    """What comes of each of a procedure's faults. The smallest cases are tried first."""
    own = sorted(
        (case for case in cases if case.procedure is procedure), key=lambda case: case.size
    )
    questions = [from_case(case) for case in own]
    return [
        Outcome(procedure.name, fault, catching_case(fault, procedure, questions))
        for fault in faults_of(procedure, examples(procedure))
    ]
