"""Golden cases for a terminal: a list of them, and one in full."""

import textwrap
from collections.abc import Iterator, Sequence

from distfree import Distribution
from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.calls import python_call
from distfree_tools.suite.golden.model import Case, Expected, Given, GoldenFile
from distfree_tools.suite.golden.samples import SampleRule
from distfree_tools.suite.golden.values import number_text
from distfree_tools.suite.judge.judgement import Entry
from distfree_tools.suite.reports import views
from distfree_tools.suite.reports.documents import printed_text, status_text
from distfree_tools.tabulating import text_table
from distfree_tools.wording import count_of

_WIDTH = 98
_LABEL_WIDTH = 13
_MOST_VALUES = 60
_MOST_ROWS = 12


def _trap(case: Case) -> str:
    return case.trap or (case.id.split("/")[1] if case.id.startswith("traps/") else "")


def case_list(cases: Sequence[Case]) -> str:
    """A line for each case, which starts with its id."""
    rows = [[case.id, case.procedure.name, _trap(case), case.observations] for case in cases]
    table = text_table([["id", "procedure", "trap", "values"], *rows], left=3)
    return "\n".join([*table, "", f"{count_of(len(cases))}. To see one: distfree show ID"])


def _labelled(label: str, lines: Sequence[str]) -> Iterator[str]:
    margin = " " * _LABEL_WIDTH
    for place, line in enumerate(lines):
        start = label.ljust(_LABEL_WIDTH) if place == 0 else margin
        yield textwrap.fill(
            line,
            _WIDTH,
            initial_indent=start,
            subsequent_indent=margin + "  ",
            break_on_hyphens=False,
            break_long_words=False,
        )


def _sample(name: str, rule: SampleRule) -> str:
    shown = list(map(number_text, rule.expand()[:_MOST_VALUES]))
    if rule.size > _MOST_VALUES:
        shown.append("...")
    return f"{name} ({count_of(rule.size, 'value')}): {' '.join(shown)}"


def _word(value: Given) -> str:
    if isinstance(value, Distribution):
        return repr(value)
    return str(value).lower() if isinstance(value, bool | None) else str(value)


def _data(case: Case) -> Iterator[str]:
    for name, value in {**case.arguments, "at": case.at}.items():
        if isinstance(value, SampleRule):
            yield _sample(name, value)
        elif isinstance(value, tuple):
            yield from (_sample(f"{name}[{i}]", row) for i, row in enumerate(value[:_MOST_ROWS]))
            if len(value) > _MOST_ROWS:
                yield f"... of {count_of(len(value), 'row')}"
        elif name in case.procedure.inputs:
            yield f"{name}: {_word(value)}"
    if case.dtype:
        yield f"They are meant as {case.dtype}."


def _conventions(case: Case) -> str:
    """Every option that the case gives, and the default of each convention that it does not."""
    names = [*case.arguments, *case.procedure.conventions]
    values = {name: case.option(name) for name in names if name in case.procedure.options}
    words = (
        f"{name}={_word(value)}"
        for name, value in values.items()
        if not isinstance(value, SampleRule | tuple)
    )
    return " ".join(words)


def _field(name: str, expected: Expected) -> Iterator[str]:
    right = "as printed"
    if expected.value is not None:
        right = views.value_shown(expected.value, _MOST_VALUES)
    if expected.error:
        right += f", with a standard error of {expected.error}"
    if expected.tolerance is not None:
        right += f", within {number_text(expected.tolerance)}"
    yield f"{name}: {right}"
    for each in expected.printed:
        digits = printed_text(each)
        yield f"  printed {digits} ({status_text(each)}) {each.misprint or each.reason or ''}"


def _trap_lines(case: Case, file: GoldenFile) -> list[str]:
    name = _trap(case)
    if "explanation" not in file.content:
        paths = collection.shipped_paths()
        own = [path for path in paths if path.parent.name == "traps" and path.stem == name]
        if not own:
            return [name] if name else []
        (file,) = collection.load(own)
    return [f"{name or file.path.stem}: {file.title}", str(file.content["explanation"])]


def _refusal(case: Case) -> list[str]:
    if case.raises == "InputError" and "nan_policy" in case.procedure.options:
        return [
            "These are without the missing values, which the reference refuses unless "
            "nan_policy=omit. A library may refuse too, or give NaN."
        ]
    if case.raises:
        return [f"The reference raises {case.raises}. A library may refuse too, or give NaN."]
    if case.is_degenerate:
        return ["The data are degenerate, so a library may also refuse, or give NaN."]
    return []


def case_text(case: Case, file: GoldenFile, checked: Entry) -> str:
    """All that is known of a case. `checked` is the verdict on the reference."""
    source = file.source or f"{file.path.parent.name}/{file.path.name}".lstrip("/")
    verdict = ": ".join(filter(None, (checked["verdict"], checked.get("cause"))))
    fields = [line for name, each in case.expect.items() for line in _field(name, each)]
    parts = {
        "Case": [case.id],
        "Procedure": [case.procedure.name],
        "Data": list(_data(case)),
        "Conventions": [_conventions(case)],
        "Exact": [*fields, *_refusal(case)],
        "Source": [source, str(file.content.get("credit", ""))],
        "Witness": [case.witness or "none"],
        "Trap": _trap_lines(case, file) or ["none"],
        "Note": [case.note or ""],
        "Reference": [verdict, *views.disagreements(checked)],
    }
    lines = [
        line for label, own in parts.items() for line in _labelled(label, list(filter(None, own)))
    ]
    return "\n".join([*lines, "", "To reproduce it in Python:", "", *python_call(case)])
