"""Judge another library on a golden case."""

import math

from distfree import DistfreeError
from distfree_tools.suite.golden.model import Case, as_double, converted
from distfree_tools.suite.golden.values import listed, value_text
from distfree_tools.suite.judge.declarations import read_declarations
from distfree_tools.suite.judge.diagnosis import Diagnoser
from distfree_tools.suite.judge.excuses import excuse
from distfree_tools.suite.judge.expected import right_fields
from distfree_tools.suite.judge.judgement import Judgement, WrongField
from distfree_tools.suite.judge.trial import Sent, Trial
from distfree_tools.suite.targets.reply import Reply
from distfree_tools.suite.targets.reproducers import reproducer
from distfree_tools.suite.targets.target import Target
from distfree_tools.suite.targets.wire import Doubles

REQUIRED_DIGITS = 9
_FLOAT32_DIGITS = 6  # a library may answer in the type that it was given
_TELLING = ("pvalue", "low", "high")  # NaN in one of these says that there is no answer


def _shown(got: Doubles) -> str | list[str]:
    return list(map(repr, got)) if isinstance(got, list) else repr(got)


class Judge:
    """Asks a target each case that it supports, and weighs the answer."""

    def __init__(self, target: Target, digits: float = REQUIRED_DIGITS) -> None:
        self._target = target
        self._digits = digits
        self._gave_pvalue: dict[str, bool] = {}
        self._declared = read_declarations(target.handshake.conventions)
        self._diagnosers = {
            name: Diagnoser(self._declared.get(name, [])) for name in target.handshake.procedures
        }

    def notes(self) -> list[str]:
        """What the verdicts so far do not show."""
        silent = (name for name, has_pvalue in self._gave_pvalue.items() if not has_pvalue)
        return [f'The adapter gave no "pvalue" for {name}, so none was judged.' for name in silent]

    def ask(self, case: Case) -> tuple[Sent, Reply]:
        """Send a case that the target takes: the arguments as sent, and the reply."""
        sent = {
            name: converted(each, as_double) for name, each in self._target.arguments(case).items()
        }
        return sent, self._target.ask(
            case.procedure.name, sent, list(case.expect), converted(case.at, as_double)
        )

    def trial(self, case: Case, sent: Sent, reply: Reply) -> Trial:
        """Set a reply beside the reference. On degenerate input NaN is no wrong answer."""
        got = dict(reply.fields)
        for name, value in reply.fields.items() if case.is_degenerate else ():
            if any(map(math.isnan, listed(value))):
                for each in reply.fields if name in _TELLING else (name,):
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
        if reply.kind == "unsupported":
            return Judgement(case, "unsupported", reply.cause, reply.detail or None)
        if reply.kind == "refusal" and case.is_degenerate:
            return Judgement(case, "pass", detail=reply.detail)
        if reply.kind != "result":
            return Judgement(
                case,
                verdict="timeout" if reply.kind == "timeout" else "error",
                cause=reply.cause,
                detail=reply.detail or None,
                reproducer=reproducer(self._target, case, sent, reply.call, {}),
            )
        if "pvalue" in case.expect:
            name = case.procedure.name
            self._gave_pvalue[name] = self._gave_pvalue.get(name) or "pvalue" in reply.fields
        if not reply.fields:
            return Judgement(case, "unsupported", f"returns none of: {', '.join(case.expect)}")
        try:
            right = right_fields(case)
        except (DistfreeError, KeyError) as error:
            return Judgement(case, "error", "the case has no right value", str(error))
        return self._weigh(self.trial(case, sent, reply), right, reply.call)

    def _weigh(self, trial: Trial, right: dict[str, object], call: str | None) -> Judgement:
        case = trial.case
        wrong = trial.wrong(right)
        scores = {name: math.floor(10 * trial.score(name, right[name])) / 10 for name in trial.got}
        digits = min(scores.values(), default=None)
        if not wrong:
            return Judgement(case, "pass", digits=digits)
        fields = {
            name: WrongField(
                right=case.expect[name].value or value_text(right[name]),
                got=_shown(trial.got[name]),
                digits=scores[name],
            )
            for name in wrong
        }
        single = {
            name: each["right"] for name, each in fields.items() if isinstance(each["right"], str)
        }
        reason = excuse(trial, self._declared.get(case.procedure.name, []))
        return Judgement(
            case,
            verdict="differs" if reason else "fail",
            cause=reason or self._diagnosers[case.procedure.name].cause(trial, right),
            digits=digits,
            fields=fields,
            reproducer=reproducer(self._target, case, trial.sent, call, single),
        )
