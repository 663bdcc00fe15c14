"""The verdict on one case."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from distfree_tools.suite.golden.model import Case

VERDICTS = ("pass", "differs", "fail", "unsupported", "error", "timeout")
BAD = ("fail", "error", "timeout")


@dataclass(frozen=True)
class Judgement:
    """`cause` is shared by cases of one kind; `detail` is this case's own.

    `fields` maps each field that disagrees to its "right" and "got" values, as text.
    """

    case: Case
    verdict: str
    cause: str | None = None
    detail: str | None = None
    digits: float | None = None
    fields: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    reproducer: str | None = None

    def to_dict(self) -> dict[str, Any]:
        """The case's entry in a JSON report."""
        own = {name: value for name, value in vars(self).items() if name != "case"}
        entry = {"id": self.case.id, "procedure": self.case.procedure.name, **own}
        entry["trap"] = self.case.trap or (
            self.case.id.split("/")[1] if self.case.id.startswith("traps/") else None
        )
        return {name: value for name, value in entry.items() if value is not None and value != {}}
