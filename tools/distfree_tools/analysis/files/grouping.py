"""Sort a table's rows into groups, and match them by subject."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from distfree_tools.analysis.files.cells import CellColumn, NumberReader, listed, suggestion, tidy
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Values
from distfree_tools.errors import UsageError
from distfree_tools.wording import count_of

_SPARE_ZEROS = re.compile(r"(?<![\d.])0+(?=\d)|\.0+$")
_NEEDS_QUOTES = """; put a name that has a comma in double quotes, as in '"No, never",Yes'"""


class Strand(NamedTuple):
    """Some rows of one column, which will be a sample. Each row stands for `counts` of it."""

    name: str
    label: str
    column: Values
    rows: Sequence[int]
    counts: Sequence[int] | None = None
    group: str = ""  # its shortest name among the samples of a test


class Grouping(NamedTuple):
    """The places of each group's rows, and how many rows have no group."""

    rows: dict[str, list[int]]
    unlabelled: int
    notes: list[str]


def _matched(labels: Values, names: Sequence[str]) -> dict[str | None, str]:
    """Each label's name among `names`, whatever its letter case."""
    exact = {tidy(name): name for name in names}
    alike = {folded(name): name for name in names}
    found = {label: exact.get(label) or alike.get(folded(label)) for label in set(labels) if label}
    return {label: name for label, name in found.items() if name}


def categories_of(column: CellColumn, labels: Values, order: Sequence[str]) -> Values:
    """Each label, as `order` spells it."""
    names = _matched(labels, order)
    for cell, label in zip(column.cells, labels):
        if label is not None and label not in names:
            present = listed(list(dict.fromkeys(filter(None, labels))))
            hint = _NEEDS_QUOTES if "," in label else column.header_hint(cell)
            raise column.error(cell, f"is not listed in --order; the column has: {present}{hint}")
    return [names.get(label) for label in labels]


def _dropped_marks(by: CellColumn, labels: Values) -> list[str]:
    """A word such as NA may be the name of a group."""
    marks = Counter(tidy(cell) for cell, label in zip(by.cells, labels) if label is None)
    return [
        f"{by.name} {mark!r} is taken as missing ({count_of(rows, 'row')}), "
        "unless --groups lists it"
        for mark, rows in marks.items()
        if mark
    ]


def _about_blanks(labels: Values) -> list[str]:
    """A label in merged cells, or over a block of rows, is on only the first of them."""
    named = Counter(filter(None, labels))
    if labels[0] is None or max(named.values()) > 1 or len(labels) < 2 * len(named):
        return []
    return ["each group is named on only one row; if that is for the rows below too, fill it down"]


def grouped(by: CellColumn, reader: NumberReader, chosen: Sequence[str] | None) -> Grouping:
    """The `chosen` groups; or all, in order of first appearance."""
    labels = reader.labels(by, kept=chosen or ())
    present = [label for label in dict.fromkeys(labels) if label is not None]
    if not present:
        raise UsageError(f"column {by.name!r} has no groups: each of its cells is missing")
    if chosen is None and len({label.casefold() for label in present}) < len(present):
        raise UsageError(
            f"column {by.name!r} has groups that differ only in case: {listed(present)}; "
            "list them with --groups, where one spelling takes in the others"
        )
    names = _matched(labels, chosen or present)
    groups: dict[str, list[int]] = {name: [] for name in chosen or present}
    for row, label in enumerate(labels):
        if label in names:
            groups[names[label]].append(row)
    for name, rows in groups.items():
        if not rows:
            hint = _NEEDS_QUOTES if any("," in label for label in present) else ""
            raise UsageError(
                f"column {by.name!r} has no group {name!r}{suggestion(name, present)}; "
                f"it has: {listed(present)}{hint}"
            )
    return Grouping(groups, labels.count(None), _dropped_marks(by, labels) or _about_blanks(labels))


def repeated_subjects(subjects: Values, rows: Sequence[int]) -> list[str]:
    """Those that have more than one of the rows."""
    seen = Counter(subjects[row] for row in rows)
    return [subject for subject, times in seen.items() if subject is not None and times > 1]


def _about_spellings(subjects: Sequence[str]) -> list[str]:
    """A note if two ids differ only in case, or in zeros as 01, 1 and 1.0 do."""
    spellings: dict[str, str] = {}
    for subject in subjects:
        other = spellings.setdefault(_SPARE_ZEROS.sub("", subject.casefold()), subject)
        if other != subject:
            return [f"ids are matched as written, so {other!r} is not {subject!r}"]
    return []


def matched_by_subject(
    strands: Sequence[Strand], subjects: Values
) -> tuple[list[Values], list[str]]:
    """Samples with a place for each subject, and notes on those that a sample lacks."""
    for strand in strands:
        if repeated := repeated_subjects(subjects, strand.rows):
            raise UsageError(
                f"{strand.name} has more than one row for these subjects: {listed(repeated)}; "
                "keep one row of each, as with --where"
            )
    found = [{subjects[row]: each.column[row] for row in each.rows} for each in strands]
    everyone = list(dict.fromkeys(subject for each in found for subject in each if subject))
    notes = []
    for strand, values in zip(strands, found):
        if lacking := [subject for subject in everyone if values.get(subject) is None]:
            dropped = count_of(len(lacking), "unmatched subject")
            notes.append(f"{dropped} dropped for want of {strand.label}: {listed(lacking)}")
    spellings = _about_spellings(everyone) if notes else []
    if nameless := sum(subjects[row] is None for each in strands for row in each.rows):
        notes.append(f"rows dropped for want of a subject: {nameless:,}")
    samples = [[values.get(subject) for subject in everyone] for values in found]
    if all(None in row for row in zip(*samples)):
        labels = listed([strand.label for strand in strands], "and")
        advice = spellings[0] if spellings else "check --subject and --groups"
        raise UsageError(f"no subject has a value for each of {labels}; {advice}")
    return samples, [*notes, *spellings]
