"""Tell a field that a library lacks from one that it withholds on some data."""

from distfree_tools.suite.golden.model import Case
from distfree_tools.suite.judge.survey import Form, Survey, form_of
from distfree_tools.suite.procedures import is_pvalue
from distfree_tools.suite.targets.reply import Reply

_ESSENTIAL = ("pvalue", "low", "high", "value", "values")


def is_essential(procedure: str, name: str) -> bool:
    """The answer itself. A sound adapter may give other fields only where they mean the same."""
    return name in _ESSENTIAL or is_pvalue(procedure, name)


def _is_owed(case: Case, name: str) -> bool:
    """Degenerate data need no answer, and an end that is infinite may be left out."""
    is_infinite = case.expect[name].value in ("inf", "-inf")
    return is_essential(case.procedure.name, name) and not (case.is_degenerate or is_infinite)


class Witnesses:
    """For each form of question, a case on which the adapter gave each field.

    Where none has been met yet, the suite's other cases are asked, the smallest first.
    """

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._found: dict[tuple[Form, str], str] = {}
        self._searched: set[tuple[Form, str]] = set()

    def record(self, case: Case, reply: Reply) -> None:
        """Take note of the fields in a reply."""
        form = form_of(case)
        for name in reply.fields:
            if _is_owed(case, name):
                self._found.setdefault((form, name), case.id)

    def _search(self, case: Case, name: str) -> None:
        form = form_of(case)
        self._searched.add((form, name))
        alike = (
            each
            for each in self._survey.beside(case)
            if name in each.expect and _is_owed(each, name) and form_of(each) == form
        )
        for other, reply in self._survey.replies(alike):
            self.record(other, reply)
            if name in reply.fields:
                return

    def withheld(self, case: Case, reply: Reply) -> tuple[str, str] | None:
        """A field that this reply lacks though the adapter has it, and a case that shows so."""
        for name in case.expect:
            if name not in reply.fields and _is_owed(case, name):
                key = (form_of(case), name)
                if key not in self._found and key not in self._searched:
                    self._search(case, name)
                if key in self._found:
                    return name, self._found[key]
        return None
