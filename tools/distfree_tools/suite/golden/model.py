"""What a golden file holds."""

import functools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from types import MappingProxyType
from typing import Literal, TypeAlias, TypeVar

from distfree import Distribution
from distfree.catalog.arguments import Default
from distfree.catalog.conventions import Call, Changes
from distfree.catalog.procedure import Procedure
from distfree.laws.distributions import DISTRIBUTIONS
from distfree.numbers.exact import to_ratio
from distfree_tools.suite.golden.samples import Item, SampleRule
from distfree_tools.suite.golden.values import Text, listed
from distfree_tools.suite.procedures import read_fields

CASE_SCHEMA = 1


class Numeral(str):
    """An argument that is a number, as it was written."""


_Number = TypeVar("_Number")
Points: TypeAlias = SampleRule | tuple[SampleRule, ...]  # one sample, or a table of them
Given: TypeAlias = Default | Fraction | Distribution | Points
# An argument whose samples are lists, and whose numbers are all of one type.
Converted: TypeAlias = Default | Distribution | _Number | list[_Number] | list[list[_Number]]
Conversion: TypeAlias = Callable[[Item], Item | float]
NO_CHANGES: Changes = MappingProxyType({})
Refusal: TypeAlias = Literal["InputError", "UndefinedError"]
Status: TypeAlias = Literal["reproduced", "convention", "simulated", "misprint"]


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
    options: Mapping[str, Given] = field(default_factory=dict)  # those that `convention` names

    @property
    def count(self) -> int:
        """How many of the documents' values this is; a plain repeat is not counted again."""
        return 0 if self.is_repeat else len(listed(self.text))

    @property
    def status(self) -> Status:
        """How the printed value relates to the right one."""
        if self.misprint:
            return "misprint"
        if self.draws:
            return "simulated"
        return "convention" if self.convention else "reproduced"


@dataclass(frozen=True)
class Expected:
    """A field's right value, with its standard error if that is simulated; and its printings.

    A value that comes from a search has a `tolerance`, by which each of its numbers may be off.
    """

    value: Text | None
    error: str | None = None
    printed: tuple[Printed, ...] = ()
    tolerance: Fraction | None = None


def as_double(number: Item | float) -> float:
    """The double nearest to a number or its text."""
    if isinstance(number, str):
        top, bottom = to_ratio(number)
        if bottom == 0:  # an infinity, or NaN if the top is 0 too
            return top * math.inf
        if top == 0:
            return -0.0 if number.lstrip().startswith("-") else 0.0
        number = Fraction(top, bottom)
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _expanded(rule: SampleRule, convert: Callable[[Item], _Number]) -> list[_Number]:
    return list(map(convert, rule.expand()))


def converted(argument: Given, convert: Callable[[Item], _Number]) -> Converted[_Number]:
    """An argument with its rules expanded, and each of its numbers passed through `convert`."""
    if isinstance(argument, SampleRule):
        return _expanded(argument, convert)
    if isinstance(argument, tuple):
        return [_expanded(each, convert) for each in argument]
    if isinstance(argument, Fraction):  # a default
        return convert(argument)
    if isinstance(argument, Distribution):
        return DISTRIBUTIONS[type(argument).__name__](*map(convert, argument.parameters))
    return convert(argument) if isinstance(argument, Numeral) else argument


def as_written(number: Item) -> Item:
    """The conversion that changes nothing."""
    return number


@dataclass(frozen=True, eq=False, kw_only=True)
class Case:
    """One call and its right answer. `arguments` are its inputs and options together."""

    id: str
    procedure: Procedure
    arguments: Mapping[str, Given]
    expect: Mapping[str, Expected]
    content: Mapping[str, object]  # its entry in the file, as parsed
    at: Points | None = None
    dtype: Literal["float32"] | None = None
    is_degenerate: bool = False
    raises: Refusal | None = None
    trap: str | None = None
    witness: str | None = None
    note: str | None = None

    def option(self, name: str) -> Given:
        """An argument as given, or its default."""
        return self.arguments.get(name, self.procedure.defaults.get(name))

    @property
    def size(self) -> int:
        """The number of input values."""
        groups = (each if isinstance(each, tuple) else (each,) for each in self.arguments.values())
        return sum(rule.size for group in groups for rule in group if isinstance(rule, SampleRule))

    @functools.cached_property
    def observations(self) -> int:
        """Its size; or where the input is a table or a number of trials, all that is counted."""
        if not self.procedure.design.is_tallied:
            return self.size
        samples = self.procedure.samples_in(self.call(as_double).arguments)
        counts = (abs(count) for sample in samples for count in sample)
        return max(sum(map(round, filter(math.isfinite, counts))), 1)

    def call(self, convert: Conversion = as_written) -> Call:
        """The reference's call, with each number passed through `convert`."""
        method = {"method": self.option("method")} if "method" in self.procedure.options else {}
        given = {name: converted(each, convert) for name, each in self.arguments.items()}
        read = functools.partial(self.fields, convert=convert)
        return Call(procedure=self.procedure, arguments={**method, **given}, read=read)

    def run(self, changes: Changes = NO_CHANGES) -> object:
        """The reference's result."""
        return self.procedure.call({**self.call().arguments, **changes})

    def fields(self, result: object, convert: Conversion = as_written) -> dict[str, object]:
        """The expected fields, out of a result."""
        at = converted(self.at, convert)
        return read_fields(result, self.expect, at if isinstance(at, list) else None)


@dataclass(frozen=True, kw_only=True)
class Unreproducible:
    """Values that a document prints, and that no procedure can give."""

    section: str
    quantity: str
    values: Text
    reason: str


@dataclass(frozen=True, kw_only=True)
class FormulaFault:
    """A formula that a document prints wrongly."""

    section: str
    kind: str
    fault: str
    correction: str


@dataclass(frozen=True, kw_only=True)
class GoldenFile:
    """`source` is the citation, if the file transcribes a document."""

    path: Path
    content: Mapping[str, object]  # as parsed
    title: str
    source: str | None
    cases: Sequence[Case]
    unreproducible: Sequence[Unreproducible]
    formulas: Sequence[FormulaFault]
