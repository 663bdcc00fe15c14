"""The lines of a table of counts that are no category: totals, denominators and percentages."""

import re
from collections.abc import Collection, Sequence

from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.crosstab import Crosstab
from distfree_tools.errors import UsageError

_MARGIN_LABEL = re.compile(r"((grand|row|column) )?(total[es]?|sum|summe|somme|gesamt|all):?")
_ALSO_A_CATEGORY = "all"  # which is what pandas calls a margin
_PEOPLE = "patients|subjects|participants|people|persons|animals|respondents"
# Such a line is a margin only if it adds up.
_MAY_BE_MARGIN = re.compile(rf"n|all|overall|both|combined|(all|total) .*|.* total|{_PEOPLE}")
_TRIALS = re.compile(r"n|trials|total|out of|(sample |group )?size|at risk|n total|total n")
_GROUP_OF_PEOPLE = re.compile(rf"{_PEOPLE}|controls?|cases|healthy|non.*")
_YES_BESIDE_N = ("y", "j", "p", "yes")  # beside these, n is no or negative
_SHARE = re.compile(r"(?<![\d ]) ?%|\b(per ?cent(age)?|pct|proportion|share|rate|ratio)\b")


def is_margin_label(label: str) -> bool:
    """Whether it is a word such as Total."""
    return _MARGIN_LABEL.fullmatch(folded(label)) is not None


def is_share_label(label: str) -> bool:
    """Whether it speaks of percentages or the like. The category "over 50%" does not."""
    return _SHARE.search(folded(label.replace("_", " "))) is not None


def _is_sum_of_others(table: Crosstab) -> list[bool]:
    """For each row."""
    totals = list(map(sum, zip(*table.counts)))
    return [[2 * count for count in row] == totals for row in table.counts]


def _require_true_total(table: Crosstab, label: str, kind: str) -> None:
    (given,) = table.with_rows([label]).counts
    for column, total, cells in zip(table.columns, given, table.transposed().counts):
        if total != sum(cells) - total:
            how = "--where or --skip-footer" if kind == "row" else "--groups"
            raise UsageError(
                f"the {kind} {label!r} has {total:,} for {column}, but those counts add up to "
                f"{sum(cells) - total:,}; mend it, or leave it out with {how}"
            )


def _total_row(table: Crosstab, kind: str, unlabelled: Collection[str]) -> str | None:
    for label, is_sum in zip(table.rows, _is_sum_of_others(table)):
        if is_margin_label(label) and (is_sum or folded(label) != _ALSO_A_CATEGORY):
            _require_true_total(table, label, kind)
            return label
        may_be = label in unlabelled or _MAY_BE_MARGIN.fullmatch(folded(label))
        if is_sum and may_be and len(table.rows) > 2:
            return label
    return None


def without_totals(table: Crosstab, unlabelled: Collection[str] = ()) -> tuple[Crosstab, list[str]]:
    """Less the margins, and notes on them. The `unlabelled` lines had a blank among labels."""
    notes = []
    for kind in ("row", "column"):
        if (total := _total_row(table, kind, unlabelled)) is not None:
            table = table.with_rows([label for label in table.rows if label != total])
            notes.append(f"the {kind} {total!r} holds the totals, and is left out")
        elif len(table.rows) > 2 and len(table.columns) > 1:
            notes += [
                f"the {kind} {label!r} is the sum of the others, but is taken as data "
                "unless it is labelled Total"
                for label, is_sum in zip(table.rows, _is_sum_of_others(table))
                if is_sum and any(map(any, table.counts))
            ]
        table = table.transposed()
    return table, notes


def _is_denominator(name: str, other: str, sizes: Sequence[int], events: Sequence[int]) -> bool:
    """Beside controls, the patients are a group. Beside the cured, they are all that there were."""
    if _TRIALS.fullmatch(folded(name)):
        return folded(name) != "n" or folded(other) not in _YES_BESIDE_N
    if not re.fullmatch(_PEOPLE, folded(name)) or _GROUP_OF_PEOPLE.fullmatch(folded(other)):
        return False
    return all(size >= count for size, count in zip(sizes, events))


def with_failures(table: Crosstab) -> tuple[Crosstab, list[str]]:
    """Two columns that say so many out of so many become the successes and the failures."""
    if len(table.columns) != 2:
        return table, []
    for name, other in (table.columns, table.columns[::-1]):
        sizes, events = table.transposed().with_rows([name, other]).counts
        if _is_denominator(name, other, sizes, events):
            for size, count in zip(sizes, events):
                if count > size:
                    raise UsageError(f"{other} is {count:,}, but {name} is only {size:,}")
            counts = [[count, size - count] for size, count in zip(sizes, events)]
            parted = table._replace(columns=[other, f"not {other}"], counts=counts)
            return parted, [f"{name} is the number of trials"]
    return table, []
