"""Tell a field that a library lacks from one that it withholds on some data."""

from collections.abc import Callable, Iterable
from typing import TypeAlias

from distfree_tools.suite.golden.model import Case, Numeral
from distfree_tools.suite.targets.reply import Reply

# The answer itself. A sound adapter may give its other fields only where they mean the same.
ESSENTIAL = ("pvalue", "low", "high", "value", "values")
_Form: TypeAlias = tuple[str, frozenset[tuple[str, object]]]


def _form(case: Case) -> _Form:
    """The procedure, and the choices under which a library may have other fields.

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


def _is_owed(case: Case, name: str) -> bool:
    """Degenerate data need no answer, and an end that is infinite may be left out."""
    is_infinite = case.expect[name].value in ("inf", "-inf")
    return name in ESSENTIAL and not case.is_degenerate and not is_infinite


class Witnesses:
    """For each form of question, a case on which the adapter gave each field.

    Where none has been met yet, the other cases of `suite` are asked, the smallest first. So a
    verdict depends neither on the order of the cases nor on which of them are selected.
    """

    def __init__(self, suite: Iterable[Case], ask: Callable[[Case], Reply | None]) -> None:
        self._ask = ask
        self._suite: dict[str, list[Case]] = {}
        for case in suite:
            self._suite.setdefault(case.procedure.name, []).append(case)
        self._found: dict[tuple[_Form, str], str] = {}
        self._searched: set[tuple[_Form, str]] = set()

    def record(self, case: Case, reply: Reply) -> None:
        """Take note of the fields in a reply."""
        form = _form(case)
        for name in reply.fields:
            if _is_owed(case, name):
                self._found.setdefault((form, name), case.id)

    def _search(self, form: _Form, name: str) -> None:
        self._searched.add((form, name))
        for case in sorted(self._suite.get(form[0], ()), key=lambda case: case.size):
            if name in case.expect and _is_owed(case, name) and _form(case) == form:
                if (reply := self._ask(case)) is None:
                    continue
                self.record(case, reply)
                if name in reply.fields or reply.kind == "timeout":  # the rest are larger
                    return

    def withheld(self, case: Case, reply: Reply) -> tuple[str, str] | None:
        """A field that this reply lacks though the adapter has it, and a case that shows so."""
        for name in case.expect:
            if name not in reply.fields and _is_owed(case, name):
                key = (_form(case), name)
                if key not in self._found and key not in self._searched:
                    self._search(*key)
                if key in self._found:
                    return name, self._found[key]
        return None
