"""A test's data from a file, held against the test's design and its other flags."""

import argparse
import re
from dataclasses import replace

from distfree import DistfreeError
from distfree.catalog.designs import SERIES, Design
from distfree.catalog.procedure import Procedure
from distfree_tools.analysis import pointers
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.clues import folded
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.mapping import read_datasets
from distfree_tools.analysis.files.units import PERCENT, quantity
from distfree_tools.cli.flags.for_files import file_request
from distfree_tools.errors import UsageError
from distfree_tools.wording import count_of

_NAMES_A_SAMPLE = re.compile(r"\b(x|y|observed|expected)\b")
_NUMBERED_SAMPLE = re.compile(r"\b(?:groups|treatments)\[(\d+)\]")
_KEYWORD = re.compile(r"""\b([a-z_]+)=["']([a-z0-9-]+)["']""")


def _require_count(name: str, design: Design, data: Dataset, is_repeated: bool) -> None:
    count = len(data.samples)
    most = 2 if data.strata else design.most
    if data.categories or (design.least <= count <= (most or count)):
        return
    these = f"{count_of(count, 'sample')} ({listed(data.labels)})"
    if count < design.least:
        how = "give --y, or --by with two groups or more"
        if design.has_subjects:
            how = "give --y, or for a row each, --by with two groups or more and --subject"
        if is_repeated:
            how += "; each --x is a test of its own"
        raise UsageError(
            "; ".join([f"{name} needs two samples, not {these}: {how}", *data.cautions])
        )
    how = "choose two with --groups" if data.is_grouped else "give fewer columns"
    if design is SERIES:
        how += ", and any column of times as --time"
    elif design.has_groups and not data.strata:
        how += f", or use {pointers.for_independent(count)}"
    elif design.is_differenced:
        how += f"; for all at once, {pointers.for_matched(count)}"
    raise UsageError(
        "; ".join([f"{name} takes at most {most}, not {these}; {how}", *data.cautions])
    )


def _tested_alone(name: str, data: Dataset, arguments: argparse.Namespace) -> Dataset:
    """A test of pairs that is given one sample at a time may have been meant to compare them."""
    if data.group is None:
        return data
    if data.likely_subject and arguments.mu is None:
        raise UsageError(
            f"column {data.likely_subject!r} looks like subject ids: to pair the groups of --by, "
            f"run {name}{pointers.with_subject(data.likely_subject)}; "
            "to test each group alone, give --mu"
        )
    caution = (
        "each group is tested alone; to compare two, add --subject if they are paired, "
        f"or else run {pointers.for_independent(2)}"
    )
    return replace(data, cautions=[*data.cautions, caution])


def _with_null_value(data: Dataset, arguments: argparse.Namespace) -> Dataset:
    """--mu must be on the scale of the data."""
    if arguments.mu is None or arguments.order:
        return data
    unit = quantity(arguments.mu).unit
    if unit and unit != data.unit:
        raise UsageError(f"--mu is in {unit}, but {data.names[0]} is not; give a plain number")
    if not unit and data.unit == PERCENT and arguments.percent != "fraction":
        return replace(data, notes=[*data.notes, f"--mu {arguments.mu} means {arguments.mu}%"])
    return data


def datasets_of(name: str, design: Design, arguments: argparse.Namespace) -> list[Dataset]:
    """Read the file, and make sure that each test has as many samples as the design takes."""
    request = file_request(arguments)
    try:
        datasets = read_datasets(request, design)
    except UsageError as error:
        raise UsageError(
            f"{error}. {name} {design.advice}" if design.advice else str(error)
        ) from None
    for data in datasets:
        _require_count(name, design, data, is_repeated=len(request.x) > 1)
    if design.is_differenced and len(datasets[0].samples) == 1:
        datasets = [_tested_alone(name, data, arguments) for data in datasets]
    return [_with_null_value(data, arguments) for data in datasets]


def only_one(datasets: list[Dataset]) -> Dataset:
    """For a command that takes one test at a time."""
    if len(datasets) > 1:
        titles = listed([data.title or data.outcome for data in datasets])
        raise UsageError(
            f"this command takes one test at a time, but here are {len(datasets)}: {titles}; "
            "give one --x, and choose a group with --groups"
        )
    return datasets[0]


def place_in_order(arguments: argparse.Namespace) -> int | None:
    """The place from 1 of the category that --mu names."""
    order = list(map(folded, arguments.order))
    category = folded(arguments.mu or "")
    return order.index(category) + 1 if arguments.mu and category in order else None


def as_places(test: Procedure, data: Dataset, arguments: argparse.Namespace) -> Dataset:
    """Number the categories, for a test that uses only their order."""
    if not any(data.scales):
        raise UsageError(f"no cell of {listed(data.names, 'or')} is listed in --order")
    if "mu" in test.parameters:
        if len(data.samples) > 1 and arguments.mu is not None:
            raise UsageError("ordinal categories cannot be shifted: leave --mu out")
        if len(data.samples) == 1 and place_in_order(arguments) is None:
            raise UsageError(f"give the null median as --mu: one of {listed(arguments.order)}")
    note = f"categories are numbered from 1 in the order {listed(arguments.order)}"
    return replace(data.coded(), notes=[*data.notes, note])


def in_terms_of_file(error: DistfreeError, data: Dataset) -> str:
    """A function's complaint, with the file's names and the command line's flags."""
    text = _NUMBERED_SAMPLE.sub(lambda found: data.names[int(found[1])], str(error))
    text = _KEYWORD.sub(lambda found: f"--{found[1].replace('_', '-')} {found[2]}", text)
    if data.categories or not _NAMES_A_SAMPLE.search(str(error)):
        return text
    legend = (f"{symbol} is {name}" for symbol, name in zip(data.symbols(), data.names))
    return "; ".join([f"{text} ({', '.join(legend)})", *data.cautions])
