"""Judge another library on a golden case."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from distfree import DistfreeError
from distfree_tools.suite.golden.model import Case
from distfree_tools.suite.golden.values import listed, value_text
from distfree_tools.suite.judge.approximations import missed_range, objection
from distfree_tools.suite.judge.corroboration import OtherAnswers
from distfree_tools.suite.judge.declarations import read_declarations
from distfree_tools.suite.judge.diagnosis import Diagnoser
from distfree_tools.suite.judge.excuses import excuse
from distfree_tools.suite.judge.expected import allowed_text, right_fields
from distfree_tools.suite.judge.judgement import Judgement, WrongField
from distfree_tools.suite.judge.meanings import other_meanings
from distfree_tools.suite.judge.selective import MAIN_FIELDS, Silences, answer_of
from distfree_tools.suite.judge.silence import Witnesses
from distfree_tools.suite.judge.survey import Survey
from distfree_tools.suite.judge.trial import Sent, Trial
from distfree_tools.suite.targets.reply import Reply
from distfree_tools.suite.targets.reproducers import reproducer
from distfree_tools.suite.targets.target import Target
from distfree_tools.suite.targets.wire import Doubles

REQUIRED_DIGITS = 9
CHANGED_INPUT = "the call changes its input"
_FLOAT32_DIGITS = 6  # a library may answer in the type that it was given


def _shown(got: Doubles) -> str | list[str]:
    return list(map(repr, got)) if isinstance(got, list) else repr(got)


def _telling_fields(case: Case) -> tuple[str, ...]:
    """What a test or an interval is run for."""
    return (*case.procedure.pvalue_fields, "low", "high")


def _not_a_number(case: Case, sent: Sent) -> str | None:
    """An argument that was sent as the name of a rule or as a table, which a library may lack."""
    if case.id.startswith("traps/"):  # these are aimed at a rule that raises
        return None
    for name, argument in case.procedure.parameters.items():
        is_rule = argument.may_be_rule and isinstance(sent.get(name), str)
        if is_rule or (argument.may_be_table and isinstance(sent.get(name), list)):
            return name
    return None


def _misshapen(fields: Mapping[str, Doubles], right: Mapping[str, object]) -> str | None:
    """A field that should be one number, and is a list of some other length."""
    for name, got in fields.items():
        if isinstance(got, list) and len(got) != 1 and not isinstance(right[name], list):
            return name
    return None


def _reshaped(reply: Reply, right: Mapping[str, object]) -> Reply:
    """R does not tell a number from a list of one, so each stands for the other."""
    fields: dict[str, Doubles] = {}
    for name, got in reply.fields.items():
        items: list[float] = listed(got)
        fields[name] = items if isinstance(right[name], list) else items[0]
    return replace(reply, fields=fields)


class Judge:
    """Asks a target each case that it supports, and weighs the answer.

    Other cases of `suite` may be asked, to see whether an answer is withheld or an excuse is true.
    If it `defers_causes`, a failure's cause comes from `causes`, on the evidence of all the cases.
    """

    def __init__(
        self,
        target: Target,
        digits: float = REQUIRED_DIGITS,
        suite: Iterable[Case] = (),
        *,
        defers_causes: bool = False,
    ) -> None:
        self._target = target
        self._digits = digits
        self._gave_field: dict[tuple[str, str], bool] = {}
        self._other_meanings: dict[tuple[str, str], str] = {}
        self._declared, self._void = read_declarations(target.handshake)
        self._diagnosers = {
            name: Diagnoser(self._declared.get(name, []), defers_causes)
            for name in target.handshake.procedures
        }
        self._survey = Survey(target, suite)
        self._witnesses = Witnesses(self._survey)
        self._silences = Silences(self._survey)
        self._others = OtherAnswers(self._survey)

    def notes(self) -> list[str]:
        """What the verdicts so far do not show."""
        silent = (key for key, is_given in self._gave_field.items() if not is_given)
        return [
            *self._void,
            *(
                f'The adapter gave no "{field}" for {name}, so none was judged.'
                for name, field in silent
            ),
            *(
                f'"{field}" of {name} was not judged where it is {meaning}.'
                for (name, field), meaning in self._other_meanings.items()
            ),
        ]

    def causes(self) -> Iterator[tuple[str, str]]:
        """The id of each failure whose cause was deferred, and that cause."""
        for diagnoser in self._diagnosers.values():
            yield from diagnoser.settled().items()

    def ask(self, case: Case) -> tuple[Sent, Reply]:
        """Send a case that the target takes: the arguments as sent, and the reply."""
        return self._survey.ask(case)

    def trial(self, case: Case, sent: Sent, reply: Reply) -> Trial:
        """Set a reply beside the reference. On degenerate input NaN is no wrong answer."""
        got = dict(reply.fields)
        telling = _telling_fields(case)  # NaN here means no answer
        for name, value in reply.fields.items() if case.is_degenerate else ():
            if any(map(math.isnan, listed(value))):
                for each in reply.fields if name in telling else (name,):
                    got.pop(each, None)
        is_single = sent.get("dtype") == "float32"
        return Trial(
            case, sent, got, min(self._digits, _FLOAT32_DIGITS) if is_single else self._digits
        )

    def judge(self, case: Case) -> Judgement:
        """The verdict, with its cause and a reproducer unless it is a pass."""
        if reason := self._target.declines(case):
            return Judgement(case, "unsupported", reason)
        try:
            sent, reply = self.ask(case)
        except DistfreeError as error:  # from a distribution, made anew in doubles
            return Judgement(case, "unsupported", "doubles cannot hold its parameters", str(error))
        return replace(self._judge_reply(case, sent, reply), warnings=reply.warnings)

    def _judge_reply(self, case: Case, sent: Sent, reply: Reply) -> Judgement:
        if reply.kind == "unsupported" and (evidence := self._silences.by_the_answer(case)):
            cause = f"cases are declined according to their {answer_of(case)}"
            return self._unanswered(case, sent, replace(reply, cause=cause, detail=evidence))
        if reply.kind == "unsupported":
            return Judgement(case, "unsupported", reply.cause, reply.detail or None)
        if reply.kind == "refusal" and case.is_degenerate:
            return Judgement(case, "pass", detail=reply.detail)
        if reply.kind == "refusal" and (name := _not_a_number(case, sent)):
            return Judgement(case, "unsupported", f"takes only a number for {name}", reply.detail)
        if reply.kind != "result":
            return self._unanswered(case, sent, reply)
        for field in filter(case.expect.__contains__, _telling_fields(case)):
            key = (case.procedure.name, field)
            self._gave_field[key] = self._gave_field.get(key) or field in reply.fields
        judgement = self._judge_result(case, sent, reply)
        if reply.changed and judgement.verdict in ("pass", "differs"):
            judgement = self._changed_input(judgement, sent, reply)
        return judgement if case.is_degenerate else replace(judgement, given=list(reply.fields))

    def _unanswered(self, case: Case, sent: Sent, reply: Reply) -> Judgement:
        return Judgement(
            case,
            verdict="timeout" if reply.kind == "timeout" else "error",
            cause=reply.cause,
            detail=reply.detail or None,
            reproducer=reproducer(self._target, case, sent, reply.call, {}),
        )

    def _changed_input(self, judgement: Judgement, sent: Sent, reply: Reply) -> Judgement:
        unchanged = dict.fromkeys(reply.changed, "as it was")
        return Judgement(
            judgement.case,
            verdict="fail",
            cause=CHANGED_INPUT,
            detail=f"It changed {', '.join(reply.changed)}.",
            reproducer=reproducer(self._target, judgement.case, sent, reply.call, unchanged),
        )

    def _as_meant(self, case: Case, sent: Sent, reply: Reply, right: Mapping[str, object]) -> Reply:
        """Without the fields that have another meaning than distfree's."""
        declared = self._declared.get(case.procedure.name, [])
        others = other_meanings(self.trial(case, sent, reply), right, declared)
        for name, meaning in others.items():
            self._other_meanings.setdefault((case.procedure.name, name), meaning)
        fields = {name: each for name, each in reply.fields.items() if name not in others}
        return replace(reply, fields=fields)

    def _judge_result(self, case: Case, sent: Sent, reply: Reply) -> Judgement:
        self._witnesses.record(case, reply)
        if withheld := self._witnesses.withheld(case, reply):
            name, witness = withheld
            cause = f'"{name}" is withheld on some cases, and given on others'
            detail = f"No {name} came back, though one did for {witness}."
            return self._unanswered(case, sent, replace(reply, cause=cause, detail=detail))
        for name in (name for name in MAIN_FIELDS if name not in reply.fields):
            if evidence := self._silences.by_the_answer(case, name):
                cause = f'"{name}" is withheld according to the {answer_of(case)}'
                return self._unanswered(case, sent, replace(reply, cause=cause, detail=evidence))
        try:
            right = right_fields(case) if reply.fields else {}
        except (DistfreeError, KeyError) as error:
            return Judgement(case, "error", "the case has no right value", str(error))
        reply = self._as_meant(case, sent, reply, right)
        if not reply.fields:
            return Judgement(case, "unsupported", f"returns none of: {', '.join(case.expect)}")
        if misshapen := _misshapen(reply.fields, right):
            cause = f'"{misshapen}" is a list, where one number is wanted'
            return self._unanswered(case, sent, replace(reply, cause=cause))
        return self._weigh(self.trial(case, sent, _reshaped(reply, right)), right, reply.call)

    def _weigh(self, trial: Trial, right: dict[str, object], call: str | None) -> Judgement:
        case = trial.case
        wrong = trial.wrong(right)
        scores = {name: math.floor(10 * trial.score(name, right[name])) / 10 for name in trial.got}
        digits = min(scores.values(), default=None)
        if not wrong:
            self._diagnosers[case.procedure.name].passed(trial)
            return Judgement(case, "pass", digits=digits)
        fields = {
            name: WrongField(
                right=case.expect[name].value or value_text(right[name]),
                got=_shown(trial.got[name]),
                digits=scores[name],
            )
            for name in wrong
        }
        reason = excuse(trial, self._declared.get(case.procedure.name, []), self._others)
        for name, each in fields.items():
            near = missed_range(trial) if name == "pvalue" and not reason else None
            if allowed := allowed_text(name, near or right[name]):
                each["allowed"] = allowed
        single = {
            name: each["right"] for name, each in fields.items() if isinstance(each["right"], str)
        }
        return Judgement(
            case,
            verdict="differs" if reason else "fail",
            cause=reason or self._diagnosers[case.procedure.name].cause(trial, right),
            detail=None if reason else objection(trial, self._others),
            digits=digits,
            fields=fields,
            reproducer=reproducer(self._target, case, trial.sent, call, single),
        )
