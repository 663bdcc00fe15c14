"""What a golden file holds."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeAlias

from distfree import Distribution
from distfree.laws.distributions import DISTRIBUTIONS
from distfree.numbers.exact import to_ratio
from distfree_tools.suite.golden.samples import SampleRule
from distfree_tools.suite.procedures import Procedure, call, read_fields

CASE_SCHEMA = 1
Text: TypeAlias = str | tuple[str, ...]  # one number, or a list of them


class Numeral(str):
    """An argument that is a number, as it was written."""


@dataclass(frozen=True)
class Printed:
    """A value as a document prints it, and how it relates to the right one."""

    text: Text
    unit: str | None = None
    convention: str | None = None
    misprint: str | None = None
    draws: int | None = None
    is_repeat: bool = False
    reason: str | None = None
    options: Mapping[str, Any] = field(default_factory=dict)  # those that `convention` names

    @property
    def count(self) -> int:
        """How many of the documents' values this is; a plain repeat is not counted again."""
        return 0 if self.is_repeat else len(self.text) if isinstance(self.text, tuple) else 1

    @property
    def status(self) -> str:
        """reproduced, convention, simulated or misprint."""
        if self.misprint or self.draws:
            return "misprint" if self.misprint else "simulated"
        return "convention" if self.convention else "reproduced"


@dataclass(frozen=True)
class Expected:
    """A field's right value, with its standard error if that is simulated; and its printings."""

    value: Text | None
    error: str | None = None
    printed: tuple[Printed, ...] = ()


def as_double(number: Any) -> float:
    """The double nearest to a number or its text."""
    if isinstance(number, str):
        top, bottom = to_ratio(number)
        if bottom == 0 or top == 0:
            return (-0.0 if number.lstrip()[0] == "-" else 0.0) if bottom else top * math.inf
        number = Fraction(top, bottom)
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def converted(argument: Any, convert: Callable[[Any], Any]) -> Any:
    """An argument with its rules expanded, and each of its numbers passed through `convert`."""
    if isinstance(argument, SampleRule):
        values = argument.expand()
        return values if convert is as_written else list(map(convert, values))
    if isinstance(argument, tuple):
        return [converted(each, convert) for each in argument]
    if isinstance(argument, Distribution):
        return DISTRIBUTIONS[type(argument).__name__](*map(convert, argument.parameters))
    return convert(argument) if isinstance(argument, Numeral) else argument


def as_written(number: Any) -> Any:
    """The conversion that changes nothing."""
    return number


@dataclass(frozen=True, eq=False)
class Case:
    """One call and its right answer. `arguments` are its inputs and options together."""

    id: str
    procedure: Procedure
    arguments: Mapping[str, Any]
    expect: Mapping[str, Expected]
    at: Any = None
    dtype: str | None = None
    is_degenerate: bool = False
    raises: str | None = None
    trap: str | None = None
    witness: str | None = None
    note: str | None = None

    def option(self, name: str) -> Any:
        """An argument as given, or its default."""
        return self.arguments.get(name, self.procedure.defaults.get(name))

    @property
    def size(self) -> int:
        """The number of input values."""
        groups = (each if isinstance(each, tuple) else (each,) for each in self.arguments.values())
        return sum(rule.size for group in groups for rule in group if isinstance(rule, SampleRule))

    def run(
        self, changes: Mapping[str, Any] = {}, convert: Callable[[Any], Any] = as_written
    ) -> Any:
        """The reference's result."""
        method = {"method": self.option("method")} if "method" in self.procedure.options else {}
        given = {name: converted(each, convert) for name, each in self.arguments.items()}
        return call(self.procedure.function, {**method, **given, **changes})

    def fields(self, result: Any, convert: Callable[[Any], Any] = as_written) -> dict[str, Any]:
        """The expected fields, out of a result."""
        return read_fields(result, self.expect, converted(self.at, convert))


@dataclass(frozen=True)
class GoldenFile:
    """`unreproducible` and `formulas` are a document's entries that are not cases."""

    path: Path
    content: Mapping[str, Any]
    cases: Sequence[Case]
    unreproducible: Sequence[Mapping[str, Any]] = field(default_factory=list)
    formulas: Sequence[Mapping[str, str]] = field(default_factory=list)

    @property
    def source(self) -> str | None:
        """The citation, if this file transcribes a document."""
        return self.content.get("source")
