"""The export's README, from the catalog and the cases."""

import inspect
import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from distfree.catalog.arguments import SHARED_ARGUMENTS, Argument
from distfree.catalog.procedure import Procedure
from distfree.results import Result
from distfree_tools.suite.export import glossary
from distfree_tools.suite.golden.collection import SuiteVersion
from distfree_tools.suite.golden.model import Case
from distfree_tools.suite.procedures import procedures
from distfree_tools.tabulating import fenced

_KINDS = {
    "sample": "list of numbers",
    "table": "list of lists",
    "distribution": "distribution",
    "choice": "word",
    "flag": "true or false",
    "number": "number",
    "whole": "whole number",
    "text": "word or number",
}


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    """The cells are Markdown already."""
    lines = [headings, ["---"] * len(headings), *rows]
    cells = ([cell.replace("|", "\\|") for cell in line] for line in lines)
    return ["", *(f"| {' | '.join(line)} |" for line in cells)]


def _meaning(argument: Argument) -> str:
    """Its help, and what each of its words means."""
    text = argument.help[:1].upper() + argument.help[1:]
    shared = SHARED_ARGUMENTS.get(argument.name, argument)
    if shared.help == argument.help:  # and not another thing of the same name
        text = glossary.ARGUMENTS.get(argument.name, text)
    known = glossary.WORDS.get(argument.name, {})
    words = argument.values if argument.kind == "choice" and argument.values else known
    parts = (f"`{word}`: {known[word]}" if word in known else f"`{word}`" for word in words)
    return "<br>".join([text, *(part for part in parts if part != "`auto`")])


def _argument_table(arguments: Iterable[Argument]) -> list[str]:
    rows = [[f"`{each.name}`", _KINDS[each.kind], _meaning(each)] for each in arguments]
    return _table(["Argument", "Kind", "Meaning"], rows) if rows else []


def _call(procedure: Procedure) -> str:
    defaults = procedure.defaults
    arguments = (
        f"{name}={json.dumps(defaults[name], default=str)}" if name in defaults else name
        for name in (*procedure.inputs, *procedure.options)
    )
    return f"{procedure.name}({', '.join(arguments)})"


def definition(procedure: Procedure, fields: Iterable[str]) -> str:
    """Its docstring without the examples; and its result's, if that speaks of these fields."""
    text = (inspect.getdoc(procedure.function) or "").partition(">>>")[0].strip()
    if procedure.returns(Result):
        of_result = inspect.getdoc(inspect.signature(procedure.function).return_annotation) or ""
        if any(f"`{name}`" in of_result for name in fields):
            text += f"\n\n{of_result}"
    return text


def _section(procedure: Procedure, fields: Sequence[str]) -> list[str]:
    arguments = (procedure.parameters[name] for name in (*procedure.inputs, *procedure.options))
    own = {each.name for each in procedure.arguments} | {procedure.spread}
    return [
        *("", f"### {procedure.name}", ""),
        f"`{_call(procedure)}`",
        "",
        *fenced(definition(procedure, fields)),
        *_argument_table(each for each in arguments if each.name in own),
        "",
        f"Fields: {', '.join(f'`{name}`' for name in fields)}.",
    ]


def readme(cases: Sequence[Case], suite: SuiteVersion) -> str:
    """How to use these cases, and the meaning of every name in them."""
    fields: dict[str, dict[str, None]] = {}
    for case in cases:
        fields.setdefault(case.procedure.name, {}).update(dict.fromkeys(case.expect))
    used = [procedure for name, procedure in procedures().items() if name in fields]
    taken = {name for procedure in used for name in (*procedure.inputs, *procedure.options)}
    expected = {name for names in fields.values() for name in names}
    opening = Path(__file__).with_name("opening.md").read_text(encoding="utf-8")
    lines = [
        opening.format(count=f"{len(cases):,}", **suite),
        'A distribution is written `{"distribution": "Normal", "parameters": ["0", "1"]}`. Unless',
        "they are given, a location or a lower end is 0, and a scale or an upper end is 1.",
        *_table(
            ["Distribution", "Parameters"],
            ([f"`{name}`", text] for name, text in glossary.LAW_FAMILIES.items()),
        ),
        *("", "## Arguments", "", "These are shared. A procedure's own are listed with it."),
        *_argument_table(each for name, each in SHARED_ARGUMENTS.items() if name in taken),
        *("", "## Fields", "", "Where a procedure gives one another meaning, it says so."),
        *_table(
            ["Field", "Meaning"],
            ([f"`{name}`", text] for name, text in glossary.FIELDS.items() if name in expected),
        ),
        *("", "## Procedures", ""),
        "Each is given with its defaults. What is said of sizes, speed and Python is of distfree's",
        "own code, and asks nothing of yours. The last few are intermediate steps in the texts.",
    ]
    for procedure in used:
        lines += _section(procedure, list(fields[procedure.name]))
    return "\n".join(lines) + "\n"
