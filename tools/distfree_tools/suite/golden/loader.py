"""Read and validate a golden file."""

import difflib
import functools
import re
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import Literal, get_args

from distfree import DistfreeError, Distribution
from distfree.catalog.conventions import of_texts
from distfree.catalog.designs import FEATURES
from distfree.catalog.procedure import Procedure
from distfree.laws.distributions import DISTRIBUTIONS
from distfree.numbers.exact import to_ratio
from distfree_tools.errors import UsageError
from distfree_tools.storage import read_bytes
from distfree_tools.suite.golden import parsing
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.model import (
    CASE_SCHEMA,
    Case,
    Expected,
    FormulaFault,
    Given,
    GoldenFile,
    Numeral,
    Points,
    Printed,
    Refusal,
    Unreproducible,
)
from distfree_tools.suite.golden.printed import UNITS
from distfree_tools.suite.golden.samples import MOST_IN_A_CASE, SampleRule, read_rule
from distfree_tools.suite.golden.values import Text
from distfree_tools.suite.procedures import USUAL_FIELDS, procedures

_NOTES = ("title", "source", "credit", "explanation")
_CASE = ("id", "procedure", "inputs", "options", "at", "dtype", "degenerate", "raises", "expect")
_REMARKS = ("trap", "witness", "note", "decimals")  # the last is for readers of an export
_PRINTED = ("printed", "unit", "convention", "misprint", "draws", "repeat", "reason")
_DTYPES: tuple[Literal["float32"]] = ("float32",)
_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_./=+-]{0,199}")
_MOST_IN_FILE = 50 * MOST_IN_A_CASE


def _distribution(field: Field) -> Distribution:
    entries = field.mapping(("distribution", "parameters"), ("distribution",))
    parameters = [each.number() for each in entries.get("parameters", Field([])).items()]
    try:
        return DISTRIBUTIONS[entries["distribution"].text(DISTRIBUTIONS)](*parameters)
    except (DistfreeError, TypeError) as error:
        raise field.error(f"bad parameters: {error}") from None


def _argument(
    name: str, field: Field, procedure: Procedure, named: Mapping[str, SampleRule]
) -> Given:
    argument = procedure.parameters[name]
    if field.value is None and argument.default is None and not argument.is_required:
        return None
    if argument.kind == "flag":
        return field.flag()
    if argument.kind == "choice":
        return field.text([str(value) for value in argument.values if value != "auto"])
    if argument.kind == "sample":
        return read_rule(field, named)
    if argument.kind == "distribution":
        return _distribution(field)
    if argument.kind == "table" or (argument.may_be_table and isinstance(field.value, list)):
        return tuple(read_rule(each, named) for each in field.items())
    if argument.kind == "whole":
        return field.whole()
    is_word = argument.kind == "text" and field.text()[:1].isalpha()
    return field.text() if is_word else Numeral(field.number())


def read_convention(text: str, procedure: Procedure) -> tuple[dict[str, Given], list[str]]:
    """Split words like "method=asymptotic z-rounded" into options and named conventions."""
    options = {}
    for name, _, value in (word.partition("=") for word in text.split() if "=" in word):
        field = Field({name: {"true": True, "false": False}.get(value.lower(), value)})
        options[name] = _argument(name, field.mapping(procedure.options)[name], procedure, {})
    return options, [word for word in text.split() if "=" not in word]


def _text_if_given(entries: Mapping[str, Field], name: str) -> str | None:
    return entries[name].text() if name in entries else None


def _printed(entries: Mapping[str, Field], procedure: Procedure) -> Printed:
    convention = _text_if_given(entries, "convention")
    try:
        options, ways = read_convention(convention or "", procedure)
        for way in ways:
            Field(way).text(of_texts())
    except parsing.FormatError as error:
        raise entries["convention"].error(error.problem) from None
    return Printed(
        entries["printed"].expected(),
        unit=entries["unit"].text(UNITS) if "unit" in entries else None,
        convention=convention,
        misprint=_text_if_given(entries, "misprint"),
        draws=entries["draws"].whole(1) if "draws" in entries else None,
        is_repeat="repeat" in entries and entries["repeat"].flag(),
        reason=_text_if_given(entries, "reason"),
        options=options,
    )


def _standard_error(field: Field, value: Text | None) -> str:
    if not isinstance(value, str):
        raise field.error("a standard error needs a 'value' that is one number")
    if to_ratio(field.number())[1] == 0:
        raise field.error("a standard error must be finite")
    return field.number()


def _tolerance(entries: Mapping[str, Field]) -> Fraction:
    field = entries["tolerance"]
    if "value" not in entries or "error" in entries:
        raise field.error("a tolerance needs a 'value', and no 'error'")
    top, bottom = to_ratio(field.number())
    if bottom == 0 or top < 0:
        raise field.error("a tolerance must be finite, and not negative")
    return Fraction(top, bottom)


def _expected(field: Field, procedure: Procedure) -> Expected:
    if not isinstance(field.value, dict):
        return Expected(field.expected())
    entries = field.mapping(("value", "decimal", "error", "tolerance", "also", *_PRINTED))
    if "printed" not in entries and ("value" not in entries or entries.keys() & _PRINTED):
        raise field.error(
            "'value' is missing" if "value" not in entries else "'printed' is missing"
        )
    printings = [entries] if "printed" in entries else []
    printings += [
        each.mapping(_PRINTED, ("printed",)) for each in entries.get("also", Field([])).items()
    ]
    value = entries["value"].expected() if "value" in entries else None
    return Expected(
        value,
        error=_standard_error(entries["error"], value) if "error" in entries else None,
        tolerance=_tolerance(entries) if "tolerance" in entries else None,
        printed=tuple(_printed(each, procedure) for each in printings),
    )


@functools.lru_cache(maxsize=256)
def _misspelt(name: str) -> list[str]:
    """A library is not judged on a field that it lacks, so a near miss must not pass."""
    return [] if name in USUAL_FIELDS else difflib.get_close_matches(name, USUAL_FIELDS, 1, 0.85)


def read_case(field: Field, named: Mapping[str, SampleRule]) -> Case:
    """One entry of `cases`."""
    entries = field.mapping(_CASE + _REMARKS, ("id", "procedure", "expect"))
    if not _ID.fullmatch(entries["id"].text()):
        raise entries["id"].error("an id is at most 200 letters, digits and _ . / = + -")
    procedure = procedures()[entries["procedure"].text(procedures())]
    arguments = {}
    for part, known in (("inputs", procedure.inputs), ("options", procedure.options)):
        needed = [name for name in procedure.required if name in known]
        for name, entry in entries.get(part, Field({}, field.place)).mapping(known, needed).items():
            arguments[name] = _argument(name, entry, procedure, named)
    at: Points | None = None
    if "at" in entries and procedure.design is FEATURES:
        at = tuple(read_rule(row, named) for row in entries["at"].items())
    elif "at" in entries:
        at = read_rule(entries["at"], named)
    expect = entries["expect"].mapping()
    case = Case(
        id=entries["id"].text(),
        procedure=procedure,
        arguments=arguments,
        expect={name: _expected(each, procedure) for name, each in expect.items()},
        content={name: entry.value for name, entry in entries.items()},
        at=at,
        dtype=entries["dtype"].choice(_DTYPES) if "dtype" in entries else None,
        is_degenerate="raises" in entries
        or ("degenerate" in entries and entries["degenerate"].flag()),
        raises=entries["raises"].choice(get_args(Refusal)) if "raises" in entries else None,
        trap=_text_if_given(entries, "trap"),
        witness=_text_if_given(entries, "witness"),
        note=_text_if_given(entries, "note"),
    )
    if not case.expect:
        raise entries["expect"].error("a case must expect something")
    for name, entry in expect.items():
        if (near := _misspelt(name)) and name not in procedure.answer_fields:
            raise entry.error(f"unknown name {name!r}; did you mean {near[0]!r}?")
    if case.size > MOST_IN_A_CASE:
        raise field.error(f"the inputs expand past the limit of {MOST_IN_A_CASE:,} values")
    return case


def _unreproducible(field: Field) -> Unreproducible:
    names = ("section", "quantity", "values", "reason")
    entries = field.mapping(names, names)
    return Unreproducible(
        section=entries["section"].text(),
        quantity=entries["quantity"].text(),
        values=entries["values"].expected(),
        reason=entries["reason"].text(),
    )


def _formula(field: Field) -> FormulaFault:
    names = ("section", "kind", "fault", "correction")
    entries = field.mapping(names, names)
    return FormulaFault(**{name: entry.text() for name, entry in entries.items()})


def _read(path: Path, root: Field, seen: dict[str, Path]) -> GoldenFile:
    version = root.mapping(needed=("schema",))["schema"]
    if version.value != str(CASE_SCHEMA):
        raise version.error(
            f"this distfree reads schema {CASE_SCHEMA}; a later one needs an upgrade"
        )
    entries = root.mapping(
        ("schema", *_NOTES, "data", "cases", "unreproducible", "formulas"), ("cases",)
    )
    for name in entries.keys() & _NOTES:
        entries[name].text()
    named: dict[str, SampleRule] = {}
    for name, entry in entries.get("data", Field({})).mapping().items():
        named[name] = read_rule(entry, named)
    cases = []
    total = 0
    for entry in entries["cases"].items():
        cases.append(case := read_case(entry, named))
        if case.id in seen:
            raise entry.mapping()["id"].error(f"{case.id} is already a case of {seen[case.id]}")
        seen[case.id] = path
        total += case.size
        if total > _MOST_IN_FILE:
            raise entry.error(f"the file expands past the limit of {_MOST_IN_FILE:,} values")
    absent = Field([])
    return GoldenFile(
        path=path,
        content={name: entry.value for name, entry in entries.items()} | {"schema": CASE_SCHEMA},
        title=entries["title"].text() if "title" in entries else path.stem,
        source=_text_if_given(entries, "source"),
        cases=cases,
        unreproducible=list(map(_unreproducible, entries.get("unreproducible", absent).items())),
        formulas=list(map(_formula, entries.get("formulas", absent).items())),
    )


def load_file(path: Path, seen: dict[str, Path] | None = None) -> GoldenFile:
    """Read a file of cases. `seen` maps the ids already taken to their files, and is added to."""
    content = read_bytes(path, parsing.MOST_GOLDEN_BYTES)
    try:
        return _read(path, Field(parsing.parse(content)), {} if seen is None else seen)
    except parsing.FormatError as error:
        line = error.line or parsing.line_of(content, error.place)
        steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in error.place)
        place = "".join(steps).lstrip(".") or "the file"
        raise UsageError(f"{path}:{line}: {place}: {error.problem}") from None
