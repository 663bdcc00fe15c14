"""The order of doses or visits by their labels, and of a series by its times."""

import datetime
import itertools
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from distfree_tools.analysis.files.cells import (
    CellColumn,
    NumberReader,
    listed,
    marks_of,
)
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.dates import moment_of
from distfree_tools.errors import UsageError

_Key = TypeVar("_Key", Decimal, datetime.datetime)
# One number or a range, among words. A hyphen after a letter is no minus sign.
_NUMBERED = re.compile(
    r"(?P<before>\D*?)(?P<number>(?:(?<!\w)-)?\d*[.,]?\d+(?:e-?\d\d?)?)(?:-[\d.]+)?(?P<after>\D*)"
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
_UNTREATED = ("baseline", "control", "none", "placebo", "vehicle")
_LEVEL_WORDS = {"low": 1, "mid": 2, "medium": 2, "high": 3}


def _places(keys: Sequence[_Key]) -> list[int]:
    place_of = {key: place for place, key in enumerate(sorted(set(keys)))}
    return [place_of[key] for key in keys]


def _orders_as_dates(labels: Sequence[str]) -> list[list[int]]:
    """Each label's place, under each reading that fits them all. 1.2.2024 has its day first."""
    orders = []
    has_points = all(label[:10].count(".") == 2 for label in labels)
    for is_day_first in (True,) if has_points else (True, False):
        read = (moment_of(label, is_day_first) for label in labels)
        moments = list(filter(None, itertools.takewhile(bool, read)))
        if len(moments) == len(labels) and (places := _places(moments)) not in orders:
            orders.append(places)
    return orders


def _amounts(labels: Sequence[str]) -> list[Decimal] | None:
    """The number in each label, if the words around it are the same: 5 mg, 10 mg."""
    amounts, wordings = [], set()
    for label in map(folded, labels):
        if label in _UNTREATED:
            amounts.append(Decimal("-inf"))
        elif label in _LEVEL_WORDS:
            amounts.append(Decimal(_LEVEL_WORDS[label]))
            wordings.add(("level", "in words"))
        elif found := _NUMBERED.fullmatch(label):
            mark = "" if _THOUSANDS.fullmatch(found["number"]) else "."
            amounts.append(Decimal(found["number"].replace(",", mark)))
            if amounts[-1]:  # 0 needs no unit
                wordings.add((found["before"].strip(), found["after"].strip().removesuffix("s")))
        else:
            return None
    return amounts if len(wordings) <= 1 else None


def rising(labels: Sequence[str]) -> list[int] | None:
    """The labels' positions from the lowest to the highest; None if they show no order.

    >>> rising(["10 mg", "placebo", "5 mg"]), rising(["1 g", "500 mg"])
    ([1, 2, 0], None)
    """
    amounts = _amounts(labels)
    orders = _orders_as_dates(labels) or ([_places(amounts)] if amounts else [])
    if len(orders) != 1 or len(set(orders[0])) < len(labels):
        return None
    return sorted(range(len(labels)), key=orders[0].__getitem__)


def in_sequence(data: Dataset, is_told: bool) -> Dataset:
    """The groups of a test of trend in their order, with a note of it."""
    by_label = None if is_told else rising(data.groups)
    if data.is_grouped and len(data.groups) > 2 and not (is_told or by_label):
        raise UsageError(
            f"the labels do not show the order of the groups; list them in order with --groups: "
            f"{listed(data.groups)}"
        )
    places = by_label or range(len(data.groups))
    groups = [data.groups[place] for place in places]
    reason = "as given"
    if not is_told:
        reason = f"{'by their labels' if by_label else 'as in the file'}, unless you give --groups"
    return replace(
        data,
        groups=groups,
        names=[data.names[place] for place in places],
        labels=[data.labels[place] for place in places],
        samples=[data.samples[place] for place in places],
        scales=[data.scales[place] for place in places],
        notes=[*data.notes, f"the order is {listed(groups)} ({reason})"],
    )


def time_places(column: CellColumn, reader: NumberReader) -> list[int | None]:
    """Each row's place in time, by a number or a date; None where that is missing."""
    labels = reader.labels(column)
    present = [label for label in labels if label]
    orders = _orders_as_dates(present)
    is_month_first = bool(orders) and all(label.find(".") <= 2 for label in present)
    if all(map(marks_of, present)) and not (present and is_month_first):
        labels = reader.numbers(column)
        as_numbers = _places([Decimal(number) for number in labels if number])
        if orders and orders != [as_numbers]:
            raise UsageError(
                f"column {column.name!r} may hold decimal years, or years and months, which differ "
                "in order; write months as 2024-03, and decimals with three places"
            )
        orders = [as_numbers]
    if not orders:
        readable = (
            cell
            for cell, label in zip(column.cells, labels)
            if label and not _orders_as_dates([label])
        )
        cell = next(readable, column.cells[labels.index(present[0])])
        raise column.error(
            cell, "is not a date like the rest; write each as 2024-03-31, or a number"
        )
    if len(orders) > 1:
        raise UsageError(
            f"the dates of column {column.name!r} may have the day first or the month; "
            "write each as 2024-03-31"
        )
    places = iter(orders[0])
    return [None if label is None else next(places) for label in labels]


def in_time_order(
    column: CellColumn, places: Sequence[int | None], rows: Sequence[int]
) -> list[int]:
    """Those of the rows that have a time, from the earliest."""
    timed = {row: place for row in rows if (place := places[row]) is not None}
    seen = Counter(timed.values())
    if repeated := {
        places[row]: column.cells[row].strip() for row in timed if seen[timed[row]] > 1
    }:
        raise UsageError(
            f"a series has one value at each time, but {column.name} has these more than once: "
            f"{listed(list(repeated.values()))}; part the series with --by or --where"
        )
    return sorted(timed, key=timed.__getitem__)
