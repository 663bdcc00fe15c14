"""A few lines to paste that repeat one call, in the library's own language."""

import json
import math
import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from distfree import Distribution
from distfree_tools.suite.golden.model import Case, as_double, converted
from distfree_tools.suite.golden.samples import SampleRule
from distfree_tools.suite.targets import wire
from distfree_tools.suite.targets.target import Target

_LONGEST_LITERAL = 12


@dataclass(frozen=True)
class _Language:
    assign: str
    comment: str
    words: tuple[str, str]  # NaN and infinity
    numbers: str
    table: str
    span: str
    join: tuple[str, str]
    each: str
    negate: str
    modulo: str
    repeat: str


_LANGUAGES = {
    "python": _Language(
        *("{} = {}", "#", ("float('nan')", "float('inf')"), "[{}]", "[{}]"),
        *(
            "[float(v) for v in range({first}, {stop}, {step})]",
            ("[{}]", "*{}"),
            "[{1} for v in {0}]",
        ),
        *("(-v if v in {} else v)", "{0} % {1}", "{} * {}"),
    ),
    "r": _Language(
        *("{} <- {}", "#", ("NaN", "Inf"), "c({})", "list({})"),
        *(
            "as.numeric(seq({first}, {last}, {step}))",
            ("c({})", "{}"),
            "sapply({}, function(v) {})",
        ),
        *("(if (v %in% {}) -v else v)", "({0}) %% {1}", "rep({}, {})"),
    ),
    "js": _Language(
        *("const {} = {};", "//", ("NaN", "Infinity"), "[{}]", "[{}]"),
        "Array.from({{length: {count}}}, (_, i) => {first} + i * {step})",
        *(("[].concat({})", "{}"), "{}.map(v => {})", "({}.includes(v) ? -v : v)"),
        *("((({0}) % {1}) + {1}) % {1}", "Array({1}).fill({0}).flat()"),
    ),
}


def _literal(values: list[Any], language: _Language) -> str:
    def number(value: float) -> str:
        if math.isfinite(value):
            return repr(value)
        return language.words[0] if math.isnan(value) else "-" * (value < 0) + language.words[1]

    return language.numbers.format(", ".join(number(as_double(value)) for value in values))


def _expression(rule: SampleRule, language: _Language) -> str:
    """The rule itself where doubles follow it exactly, and its values otherwise."""
    operands = [each for each in (rule.multiply, rule.modulo, rule.add) if each is not None]
    if rule.size <= _LONGEST_LITERAL or any(
        each.denominator > 1 or abs(each) > 10**6 for each in operands
    ):
        return _literal(rule.expand(), language)
    if rule.span:
        span = rule.span
        text = language.span.format(
            first=span[0], last=span[-1], stop=span.stop, step=span.step, count=len(span)
        )
    elif rule.parts:
        parts = (language.join[1].format(_expression(part, language)) for part in rule.parts)
        text = language.join[0].format(", ".join(parts))
    else:
        text = _literal(list(rule.values), language)
    formula = language.negate.format(_literal(list(rule.negate), language)) if rule.negate else "v"
    formula += f" * {rule.multiply}" * (rule.multiply is not None)
    formula = formula if rule.modulo is None else language.modulo.format(formula, rule.modulo)
    formula += f" {'-' if rule.add < 0 else '+'} {abs(rule.add)}" if rule.add else ""
    text = text if formula == "v" else language.each.format(text, formula)
    return text if rule.repeat == 1 else language.repeat.format(text, rule.repeat)


def _adapter_call(target: Target, case: Case, sent: Mapping[str, Any]) -> str:
    def argument(name: str, value: Any) -> str:
        if isinstance(value, list):
            return "*groups" if name == "groups" else f"{name}={name}"
        return f"{name}={'distfree.' * isinstance(value, Distribution)}{value!r}"

    modules = "runpy" + ", distfree" * any(isinstance(each, Distribution) for each in sent.values())
    listed = ", ".join(
        sorted((argument(*pair) for pair in sent.items()), key=lambda text: text[0] != "*")
    )
    function = f"runpy.run_path({target.adapter_path!r})[{case.procedure.name!r}]"
    return f"import {modules}\nprint({function}({listed}))"


def _request(target: Target, case: Case, sent: Mapping[str, Any]) -> str:
    if case.size > 2000:
        return shlex.join(
            ["distfree", "check", "--command", shlex.join(target.command), "--select", case.id]
        )
    request = {
        "id": 1,
        "procedure": case.procedure.name,
        "arguments": dict(sent),
        "fields": list(case.expect),
    }
    request |= {"at": converted(case.at, as_double)} if case.at else {}
    lines = (json.dumps(wire.encode(each)) for each in ({"protocol": wire.PROTOCOL}, request))
    return f"printf '%s\\n' {shlex.join(lines)} | {shlex.join(target.command)}"


def reproducer(
    target: Target, case: Case, sent: Mapping[str, Any], call: str | None, fields: Mapping[str, Any]
) -> str:
    """The data, the adapter's `call` or else a call of the adapter, and the right values."""
    language = _LANGUAGES.get(target.language)
    if language is None or not (call or target.adapter_path):
        lines, comment = [_request(target, case, sent)], "#"
    else:
        lines, comment = [], language.comment
        for name, value in {**case.arguments, "at": case.at}.items():
            if isinstance(value, SampleRule):
                lines.append(language.assign.format(name, _expression(value, language)))
            elif isinstance(value, tuple):
                rows = ", ".join(_expression(row, language) for row in value)
                lines.append(language.assign.format(name, language.table.format(rows)))
        lines.append(call or _adapter_call(target, case, sent))
    rights = (
        f"{name} = {each['right']}"
        for name, each in fields.items()
        if isinstance(each["right"], str)
    )
    return "\n".join([*lines, *(f"{comment} right: {text}" for text in rights)])
