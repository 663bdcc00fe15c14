"""Conventions that are no option of the core, and known faults: one record for each name."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias, TypeVar

from distfree.catalog.designs import Design
from distfree.catalog.procedure import Procedure
from distfree.catalog.ties import Ties
from distfree.errors import DistfreeError, UndefinedError
from distfree.numbers.approx import Number
from distfree.numbers.exact import to_exact
from distfree.numbers.reading import read_columns, read_groups
from distfree.numbers.sample import Sample
from distfree.results import TestResult

_Result = TypeVar("_Result")


class Within(NamedTuple):
    """Any value in this range."""

    low: Fraction | float
    high: Fraction | float


Changes: TypeAlias = Mapping[str, object]  # arguments that replace a call's own
Rounding: TypeAlias = Callable[[Fraction], int]
Fields: TypeAlias = dict[str, Any]  # each a number, a list of numbers, or Within


@dataclass(frozen=True, kw_only=True)
class Call:
    """A procedure on fixed data. Its results under changed options are each computed once.

    `read` picks out of a result the fields that are at issue, and `reported` holds the values
    that some other program gave for them.
    """

    procedure: Procedure
    arguments: Mapping[str, Any]
    read: Callable[[Any], Fields] = lambda result: {"pvalue": result.pvalue}
    reported: Mapping[str, Any] = field(default_factory=dict)
    changes: Changes = field(default_factory=dict)
    _results: dict[str, object] = field(default_factory=dict)

    def under(self, changes: Changes) -> Call:
        """The same call, with these arguments changed."""
        return replace(self, changes={**self.changes, **changes})

    def option(self, name: str) -> Any:
        """An argument as changed or given, or its default; None if the procedure lacks it."""
        return {**self.procedure.defaults, **self.arguments, **self.changes}.get(name)

    @property
    def design(self) -> Design:
        """The design under these options."""
        return self.procedure.design_for({**self.arguments, **self.changes})

    @property
    def samples(self) -> list[Any]:
        """The data, as given."""
        return self.procedure.samples_in(self.arguments)

    def present(self) -> list[Sample]:
        """The data as exact values, without those that are missing."""
        if (order := self.option("order")) is None:
            return self.design.read(self.samples, "omit")[0]
        named = {f"samples[{place}]": sample for place, sample in enumerate(self.samples)}
        return (read_columns if self.design.is_paired else read_groups)(named, "omit", order)[0]

    def ties(self) -> Ties:
        """The ties and zeros that a program working in doubles sees."""
        if self.design.most == 0 or self.design.is_tallied:
            return Ties(is_tied=False)
        return self.design.find_ties(self.present(), to_exact(self.option("mu") or 0, "mu"))

    def run(self) -> Any:
        """The reference's result, or its error."""
        return self.procedure.call({**self.arguments, **self.changes})

    @property
    def result(self) -> Any:
        """The reference's result; None if it is too large, or not defined this way."""
        key = repr(sorted(self.changes.items()))
        if key not in self._results:
            try:
                self._results[key] = self.run()
            except DistfreeError:
                self._results[key] = None
        return self._results[key]

    def result_as(self, kind: type[_Result]) -> _Result:
        """The result, which must be there and of this class for a convention to apply."""
        if not isinstance(self.result, kind):
            raise UndefinedError(f"{self.procedure.name} gives no {kind.__name__} here")
        return self.result

    def one_sided(self) -> tuple[TestResult, TestResult]:
        """The results against the alternatives "less" and "greater"."""
        less = self.under({"alternative": "less"}).result_as(TestResult)
        return less, self.under({"alternative": "greater"}).result_as(TestResult)

    def fields(self, named: Sequence[Convention] = ()) -> Fields:
        """The fields at issue, under some named conventions; empty if there is no result."""
        if self.result is None:
            return {}
        try:
            found = self.read(self.result)
        except DistfreeError:  # a fitted function refuses the points that it is read at
            return {}
        for convention in named:
            found |= convention.changes_to(self)
        return found

    def pvalue_by(self, convention: Convention) -> Number | float | Within | None:
        """The p-value under a named convention; None if that leaves it alone."""
        return convention.changes_to(self).get("pvalue")

    def variants(self) -> list[dict[str, str | bool]]:
        """Each way to change the procedure's conventions that can matter, the fewest first."""
        choices = self.procedure.conventions
        found = []
        for values in itertools.product(*choices.values()):
            chosen = dict(zip(choices, values))
            changes = {name: value for name, value in chosen.items() if value != self.option(name)}
            affected = (self.procedure.parameters[name].affects for name in changes)
            if all(method in (None, chosen.get("method")) for method in affected):
                found.append(changes)
        return sorted(found, key=len)


@dataclass(frozen=True, kw_only=True)
class Convention:
    """A named way to get another number than the reference's. It has one or more of three forms.

    - `fields` gives the fields that a library following it returns differently.
    - `printed` gives the very value that a text following it prints.
    - `rounding` takes a value, in units of the last printed digit, to a whole number.

    It applies to the procedures that take all the arguments in `needs`, and to those `only`, if
    any are named. One with a `source` is a published formula, which no adapter need declare.
    """

    name: str
    meaning: str
    source: str | None = None
    is_fault: bool = False
    needs: tuple[str, ...] = ()
    only: tuple[Callable[..., object], ...] = ()
    fields: Callable[[Call], Fields] | None = None
    printed: Callable[[Call], Number] | None = None
    rounding: Rounding | None = None

    def applies_to(self, procedure: Procedure) -> bool:
        """Whether a program's version of this procedure could follow it."""
        is_named = not self.only or procedure.function in self.only
        return is_named and all(name in procedure.parameters for name in self.needs)

    def changes_to(self, call: Call) -> Fields:
        """The fields that it changes; nothing where it does not apply."""
        if self.fields is None or not self.applies_to(call.procedure):
            return {}
        try:
            return self.fields(call)
        except DistfreeError:
            return {}


# Every named convention, by name. Importing distfree fills it.
CONVENTIONS: dict[str, Convention] = {}


def declare(*conventions: Convention) -> None:
    """Enter conventions in the catalog."""
    CONVENTIONS.update((each.name, each) for each in conventions)


def of_libraries() -> dict[str, Convention]:
    """Those that change what a library returns, the faults first."""
    found = (each for each in CONVENTIONS.values() if each.fields)
    return {each.name: each for each in sorted(found, key=lambda each: not each.is_fault)}


def published() -> list[Convention]:
    """The published formulas that a library may use in place of the reference's."""
    return [each for each in CONVENTIONS.values() if each.source]


def of_texts() -> dict[str, Convention]:
    """Those that change what a text prints."""
    return {name: each for name, each in CONVENTIONS.items() if each.printed or each.rounding}


def spelled(options: Mapping[str, object]) -> str:
    """Options as "name=value" words.

    >>> spelled({"method": "asymptotic", "continuity": False})
    'method=asymptotic continuity=false'
    """
    return " ".join(
        f"{name}={str(value).lower() if isinstance(value, bool) else value}"
        for name, value in options.items()
    )
