"""The differences that an adapter declares, because its library documents them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from distfree.catalog.conventions import CONVENTIONS, Convention, of_libraries
from distfree.catalog.procedure import Procedure
from distfree_tools.errors import UsageError
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_convention
from distfree_tools.suite.golden.model import Given, as_double
from distfree_tools.suite.golden.parsing import FormatError
from distfree_tools.suite.golden.values import as_number, listed
from distfree_tools.suite.judge.trial import Trial
from distfree_tools.suite.procedures import procedures
from distfree_tools.suite.targets.handshake import Handshake
from distfree_tools.suite.targets.wire import EVERYTHING

_ROUNDING = 1e-9  # of a p-value


def _is_bolder(name: str, got: float, right: object) -> bool:
    bound = as_double(as_number(right))
    slack = _ROUNDING * abs(bound) if math.isfinite(bound) else 0
    return got > bound + slack if name == "low" else got < bound - slack


def _is_conservative(trial: Trial) -> bool:
    """The p-value is no smaller than the right one, and the interval holds the right one."""
    right = trial.call().fields()
    for name, got in trial.got.items():
        if name in (*trial.case.procedure.pvalue_fields, "low", "high"):
            if name not in right or len(listed(got)) != len(listed(right[name])):
                return False
            if any(_is_bolder(name, *pair) for pair in zip(listed(got), listed(right[name]))):
                return False
    return True


def _size(trial: Trial) -> int:
    """The n of "n>=50": the values in x, or else all that are given or counted."""
    if trial.case.procedure.design.is_tallied:
        return trial.case.observations
    return len(trial.sample("x") if "x" in trial.sent else trial.values)


CONDITIONS: dict[str, Callable[[Trial], bool]] = {
    "always": lambda trial: True,
    "ties": lambda trial: trial.has_ties,
    "two-sided": lambda trial: trial.case.option("alternative") == "two-sided",
    "conservative": _is_conservative,
}
_MOST_FOR_A_PROCEDURE = 6


@dataclass(frozen=True)
class Declaration:
    """Under `when`, the library follows these options and named conventions."""

    convention: str
    options: Mapping[str, Given]
    named: tuple[Convention, ...]
    when: str
    reason: str

    def applies(self, trial: Trial) -> bool:
        """Whether the condition holds."""
        if self.when.startswith("n>="):
            return _size(trial) >= int(self.when[3:])
        return CONDITIONS[self.when](trial)


def _changes_the_question(procedure: Procedure, name: str, taken: Sequence[str]) -> bool:
    """Beside its conventions, a library may fix a choice that it is not sent, such as a kernel."""
    argument = procedure.parameters[name]
    if argument.role == "convention":
        return False
    is_design = procedure.design_option is not None and name == procedure.design_option.name
    is_sent = name in taken or EVERYTHING in taken
    return is_sent or is_design or name == "alternative" or argument.kind not in ("choice", "text")


def _objection(declaration: Declaration, procedure: Procedure, taken: Sequence[str]) -> str | None:
    """Why a declaration excuses nothing, if so."""
    for convention in declaration.named:
        if convention.is_fault:
            return f"{convention.name} is a fault"
    for name in declaration.options:
        if _changes_the_question(procedure, name, taken):
            return f"{name} is part of the question"
    return None if any(map(str.isalnum, declaration.reason)) else "it gives no reason"


def _declaration(entry: Field) -> tuple[str, Declaration]:
    needed = ("procedure", "convention", "reason")
    parts = entry.mapping((*needed, "when"), needed)
    name = parts["procedure"].text(procedures())
    text = parts["convention"].text()
    options, names = read_convention(text, procedures()[name])
    when = parts.get("when", Field("always"))
    is_size = when.text().startswith("n>=") and when.text()[3:].isdecimal()
    return name, Declaration(
        convention=text,
        options=options,
        named=tuple(CONVENTIONS[Field(each).text(of_libraries())] for each in names),
        when=when.text(None if is_size else [*CONDITIONS, "n>=50"]),
        reason=parts["reason"].text(),
    )


def read_declarations(handshake: Handshake) -> tuple[dict[str, list[Declaration]], list[str]]:
    """The declarations for each procedure; and a note on each that excuses nothing."""
    found: dict[str, list[Declaration]] = {}
    notes = []
    try:
        for entry in Field(handshake.conventions).items():
            name, declaration = _declaration(entry)
            taken = handshake.procedures.get(name, [])
            if objection := _objection(declaration, procedures()[name], taken):
                notes.append(
                    f'Declaring "{declaration.convention}" for {name} excuses nothing: {objection}.'
                )
                continue
            found.setdefault(name, []).append(declaration)
            if len(found[name]) > _MOST_FOR_A_PROCEDURE:
                raise entry.error(f"the limit is {_MOST_FOR_A_PROCEDURE} for one procedure")
    except FormatError as error:
        raise UsageError(f"the adapter's conventions are malformed: {error.problem}") from None
    return found, notes
