"""Columns of categories: their labels, their order, and which of them are successes."""

import re
from collections.abc import Iterable, Sequence

from distfree_tools.analysis.files.cells import CellColumn, NumberReader, listed, suggestion
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Values
from distfree_tools.analysis.files.grouping import categories_of
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.errors import UsageError

_WHOLE_WITH_POINT = re.compile(r"(-?[0-9]+)[.,]00?")  # as pandas writes a column that has a gap
_ANSWERS = (
    ("1", "0"),
    ("yes", "no"),
    ("y", "n"),
    ("true", "false"),
    ("success", "failure"),
    ("successes", "failures"),
    ("pass", "fail"),
    ("ja", "nein"),
    ("wahr", "falsch"),
    ("oui", "non"),
    ("vrai", "faux"),
)
_AFFIRMING = frozenset(yes for yes, _ in _ANSWERS)
_DENYING = frozenset(no for _, no in _ANSWERS)
# These have a side, though either may be the success.
_PRESENT = _AFFIRMING | {"+", "pos", "positive", "present"}
_ABSENT = _DENYING | {"-", "neg", "negative", "absent", "not"}


def distinct(labels: Iterable[str | None]) -> list[str]:
    """Each label once, as they first appear."""
    return [label for label in dict.fromkeys(labels) if label is not None]


def is_answer(label: str) -> bool:
    """Whether it is a usual word for yes or for no."""
    return folded(label) in _AFFIRMING | _DENYING


def polarity(label: str) -> int:
    """1 for yes, positive and the like; -1 for their opposites; else 0."""
    return (folded(label) in _PRESENT) - (folded(label) in _ABSENT)


def with_answers_alike(labels: Values) -> Values:
    """In a column of yes and no, Yes is spelled as the first yes is."""
    present = distinct(labels)
    if set(map(polarity, present)) != {1, -1}:
        return labels
    first = {folded(label): label for label in reversed(present)}
    spelling: dict[str | None, str] = {label: first[folded(label)] for label in present}
    return list(map(spelling.get, labels))


def category_labels(
    column: CellColumn, reader: NumberReader, order: Sequence[str] | None = None
) -> Values:
    """Each cell's category, as `order` spells it; None where it is missing."""
    labels = reader.labels(column, kept=order or ())
    plain = {
        label: whole[1] if (whole := _WHOLE_WITH_POINT.fullmatch(label)) else label
        for label in distinct(labels)
    }
    labels = [label and plain[label] for label in labels]
    return categories_of(column, labels, order) if order else labels


def require_true_heading(column: CellColumn, labels: Values, request: FileRequest) -> None:
    """Where every cell is a word, the first line is taken as the header, though it may be data."""
    names = (*request.value_columns, *request.helping_columns)
    if request.header is not None or not all(map(str.isdecimal, names)):
        return
    if column.name in labels and not column.name.isdecimal():
        raise UsageError(
            f"{column.name!r} is both a heading and a category; "
            "if the file has no header, say --header 0, and else name the columns"
        )


def require_one_spelling(labels: Sequence[str], advice: str) -> None:
    """Yes and yes are one category, but the genotypes AA and Aa are two."""
    if len(set(map(folded, labels))) < len(labels):
        raise UsageError(f"some of these differ only in case: {listed(labels)}; {advice}")


def successes_among(labels: Sequence[str], named: Sequence[str] | None) -> tuple[set[str], str]:
    """The labels that are successes, and a note of them. Unless some are `named`, yes is."""
    if named is None and not all(map(is_answer, labels)):
        raise UsageError(f"say which outcome is the success with --success: {listed(labels, 'or')}")
    found = {label for label in labels if folded(label) in _AFFIRMING and named is None}
    for name in named or ():
        alike = [label for label in labels if folded(label) == folded(name)]
        if not alike and (len(labels) > 1 or suggestion(name, labels)):
            raise UsageError(
                f"--success: no outcome is {name!r}{suggestion(name, labels)}; "
                f"they are: {listed(labels)}"
            )
        require_one_spelling(alike if not all(map(is_answer, alike)) else (), "mend them")
        found.update(alike)
    good = listed([label for label in labels if label in found] or named or (), "or")
    bad = listed([label for label in labels if label not in found], "or")
    parts = [
        f"a {kind} is {names}" for kind, names in (("success", good), ("failure", bad)) if names
    ]
    return found, ", and ".join(parts)


def as_ones_and_zeros(
    columns: Sequence[CellColumn], reader: NumberReader, request: FileRequest
) -> tuple[list[Values], str]:
    """Columns of outcomes, with 1 for a success; and a note of what that is."""
    outcomes = [category_labels(column, reader) for column in columns]
    for column, labels in zip(columns, outcomes):
        require_true_heading(column, labels, request)
    present = distinct(label for labels in outcomes for label in labels)
    found, note = successes_among(present, request.success)
    coded: dict[str | None, str] = {label: "1" if label in found else "0" for label in present}
    return [list(map(coded.get, labels)) for labels in outcomes], note
