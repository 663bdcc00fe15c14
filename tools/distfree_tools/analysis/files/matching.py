"""Blocks, in which each subject has every treatment; and strata, which have both groups."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from distfree_tools.analysis.files import frequencies
from distfree_tools.analysis.files.categories import distinct, require_one_spelling
from distfree_tools.analysis.files.cells import listed
from distfree_tools.analysis.files.dataset import Dataset, Values
from distfree_tools.analysis.files.grouping import Strand
from distfree_tools.errors import UsageError
from distfree_tools.wording import count_of


def lacking_treatments(
    strands: Sequence[Strand], subjects: Values, is_had: Callable[[Strand, int], bool]
) -> list[str]:
    """For each subject that has some treatments but not all, what it lacks."""
    had = [
        dict.fromkeys(
            subjects[row]
            for row in each.rows
            if is_had(each, row) and (each.counts is None or each.counts[row])
        )
        for each in strands
    ]
    found = []
    for subject in distinct(subject for each in had for subject in each):
        if lacking := [strand.group for strand, own in zip(strands, had) if subject not in own]:
            found.append(f"{subject} lacks {' and '.join(lacking)}")
    return found


def refuse_ragged(strands: Sequence[Strand], subjects: Values, short_rows: Collection[int]) -> None:
    """A value that is marked as missing was looked for, but an absent one may be a slip."""

    def has_cell(strand: Strand, row: int) -> bool:
        return row not in short_rows or strand.column[row] is not None

    if found := lacking_treatments(strands, subjects, has_cell):
        raise UsageError(
            f"each block needs every treatment, but {listed(found)}; "
            "mend that, or drop such blocks with --skip-incomplete"
        )


def about_dropped_blocks(strands: Sequence[Strand], subjects: Values) -> list[str]:
    """A note that names the subjects who have a missing value."""
    found = lacking_treatments(strands, subjects, lambda each, row: each.column[row] is not None)
    return [f"{count_of(len(found), 'block')} dropped: {listed(found)}"] if found else []


def stratified(data: Dataset, strands: Sequence[Strand], name: str, labels: Values) -> Dataset:
    """With the stratum of each value. A stratum that lacks a group tells nothing, and is named."""
    strata = [frequencies.expanded(strand._replace(column=labels)) for strand in strands]
    present = [
        dict.fromkeys(stratum for stratum, value in zip(own, sample) if value is not None)
        for own, sample in zip(strata, data.samples)
    ]
    every = distinct(stratum for each in present for stratum in each)
    require_one_spelling(every, f"mend column {name!r}")
    kept = {stratum for stratum in every if all(stratum in each for each in present)}
    if not kept:
        groups = listed(data.groups, "and")
        raise UsageError(f"no {name} has values for each of {groups}; check --strata")
    notes = [f"compared within each {name}: {listed([each for each in every if each in kept])}"]
    for label, own in zip(data.labels, present):
        if lacking := [stratum for stratum in every if stratum not in own]:
            notes.append(f"left out for want of {label}: {name} {listed(lacking)}")
    if unplaced := sum(each.count(None) for each in strata):
        notes.append(f"{count_of(unplaced, 'value')} dropped for want of a {name}")
    return replace(
        data,
        samples=[
            [value for value, stratum in zip(sample, own) if stratum in kept]
            for sample, own in zip(data.samples, strata)
        ],
        strata=[[stratum for stratum in own if stratum and stratum in kept] for own in strata],
        notes=[*data.notes, *notes],
    )
