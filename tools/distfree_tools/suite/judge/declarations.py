"""The differences that an adapter declares, because its library documents them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from distfree.catalog.conventions import CONVENTIONS, Convention, of_libraries
from distfree_tools.errors import UsageError
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_convention
from distfree_tools.suite.golden.model import Given
from distfree_tools.suite.golden.parsing import FormatError
from distfree_tools.suite.golden.values import as_number
from distfree_tools.suite.judge.trial import Trial
from distfree_tools.suite.procedures import procedures


def _is_conservative(trial: Trial) -> bool:
    """Roughly: the p-value is at least half the right one."""
    right = as_number(getattr(trial.call().result, "pvalue", 1))
    return trial.pvalue is None or trial.pvalue >= right / 2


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
        """Whether the condition holds. "n>=50" is about the number of values in x."""
        if self.when.startswith("n>="):
            return len(trial.sample("x") if "x" in trial.sent else trial.values) >= int(
                self.when[3:]
            )
        return CONDITIONS[self.when](trial)


def read_declarations(entries: object) -> dict[str, list[Declaration]]:
    """The declarations for each procedure, out of a handshake."""
    found: dict[str, list[Declaration]] = {}
    try:
        for entry in Field(entries).items():
            needed = ("procedure", "convention", "reason")
            parts = entry.mapping((*needed, "when"), needed)
            name = parts["procedure"].text(procedures())
            text = parts["convention"].text()
            options, names = read_convention(text, procedures()[name])
            when = parts.get("when", Field("always"))
            is_size = when.text().startswith("n>=") and when.text()[3:].isdecimal()
            found.setdefault(name, []).append(
                Declaration(
                    convention=text,
                    options=options,
                    named=tuple(CONVENTIONS[Field(each).text(of_libraries())] for each in names),
                    when=when.text(None if is_size else [*CONDITIONS, "n>=50"]),
                    reason=parts["reason"].text(),
                )
            )
            if len(found[name]) > _MOST_FOR_A_PROCEDURE:
                raise entry.error(f"the limit is {_MOST_FOR_A_PROCEDURE} for one procedure")
    except FormatError as error:
        raise UsageError(f"the adapter's conventions are malformed: {error.problem}") from None
    return found
