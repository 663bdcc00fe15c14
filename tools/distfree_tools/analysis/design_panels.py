"""The picture of the data that suits a design, where a distribution's would not."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeAlias

import numpy as np
from matplotlib.axes import Axes

from distfree import Comparisons, Interval
from distfree.catalog.claims import ABOUT_ORDER
from distfree.catalog.designs import BINARY_BLOCKS, SERIES, TRIALS, Design
from distfree.catalog.procedure import Procedure
from distfree.numbers.integers import Array
from distfree.results import Result
from distfree_tools.analysis import design_pictures
from distfree_tools.analysis.axis import can_show
from distfree_tools.analysis.data_pictures import Axis
from distfree_tools.analysis.files.dataset import Dataset, Values
from distfree_tools.analysis.post_hoc import AdjustedColumn
from distfree_tools.wording import harmless

Panel: TypeAlias = Callable[[Axes], None]
_LONGEST_LABEL = 60


def short_label(label: str) -> str:
    """A name from the user's file, fit for a picture."""
    return harmless(label)[:_LONGEST_LABEL]


def _labels(names: Sequence[str] | None) -> list[str]:
    return list(map(short_label, names or ()))


def _doubles(sample: Values) -> Array:
    """NaN where a value is missing or infinite."""
    values = np.array([float(value or "nan") for value in sample])
    return np.where(np.isfinite(values), values, np.nan)


def _finite(sample: Values) -> Array:
    values = _doubles(sample)
    return values[~np.isnan(values)]


def _whole_rows(samples: Sequence[Values]) -> Array:
    rows = np.column_stack(list(map(_doubles, samples)))
    return np.asarray(rows[~np.isnan(rows).any(axis=1)])


def _fits_an_axis(values: Array) -> bool:
    return values.size > 0 and can_show(float(values.min()), float(values.max()))


def _of_counts(
    rows: Sequence[str], columns: Sequence[str], counts: Sequence[Sequence[int]]
) -> Panel | None:
    if not design_pictures.has_room_for_shares(len(rows), len(columns)):
        return None
    return partial(
        design_pictures.shares, rows=_labels(rows), columns=_labels(columns), counts=counts
    )


def _of_line(data: Dataset, line: Interval) -> Panel | None:
    columns = _whole_rows(data.samples).T
    if not all(map(_fits_an_axis, columns)):
        return None
    x, y = map(Axis, _labels(data.labels), columns)
    slope, intercept = float(line.estimate), float(line.details["intercept"])
    return partial(design_pictures.fitted_line, x=x, y=y, slope=slope, intercept=intercept)


def _of_values(design: Design, data: Dataset) -> Panel | None:
    data = data.coded()
    names, scale = _labels(data.groups), _labels(data.scales[0])
    parts = list(map(_finite, data.samples))
    if not _fits_an_axis(np.concatenate(parts)):
        return None
    if design is SERIES:
        values = Axis(short_label(data.labels[0]), _doubles(data.samples[0]), scale)
        return partial(design_pictures.series, values=values, times=_labels(data.row_names))
    if design.has_blocks:
        blocks = _whole_rows(data.samples)
        profiles = partial(design_pictures.profiles, names=names, blocks=blocks, scale=scale)
        return profiles if blocks.size else None
    title, layers = "The groups", {"a value": parts}
    if data.strata:
        strata = data.by_stratum()
        title, names = "The groups, within each stratum", _labels(list(strata))
        layers = {
            label: [_finite(each[place]) for each in strata.values()]
            for place, label in enumerate(_labels(data.labels))
        }
    return partial(design_pictures.strips, title=title, names=names, layers=layers, scale=scale)


def data_panel(
    procedure: Procedure,
    design: Design,
    data: Dataset,
    result: Result | AdjustedColumn,
    interval: Interval | None,
) -> Panel | None:
    """None if the design has no picture of its own, or no axis can show these data."""
    if isinstance(result, AdjustedColumn):
        return None
    interval = result if isinstance(result, Interval) else interval
    if design is TRIALS and interval:
        chance = result.conventions.get("p")
        return partial(
            design_pictures.share_with_interval,
            name=short_label(data.labels[0]),
            interval=interval,
            chance=None if chance is None else float(chance),
        )
    if data.categories:
        return _of_counts(data.labels, data.categories, data.counts)
    if design is BINARY_BLOCKS:
        blocks = _whole_rows(data.samples)
        counts = [[int(total), len(blocks) - int(total)] for total in blocks.sum(axis=0)]
        return _of_counts(data.groups, ["success", "failure"], counts)
    if design.is_association:
        return _of_line(data, result) if isinstance(result, Interval) else None
    is_by_group = procedure.claims is ABOUT_ORDER or isinstance(result, Comparisons)
    if design is SERIES or design.has_blocks or data.strata or is_by_group:
        return _of_values(design, data)
    return None


def adjusted_panel(data: Dataset, result: Comparisons | AdjustedColumn) -> Panel:
    """The p-values of a family of tests, before and after they are adjusted."""
    if isinstance(result, AdjustedColumn):
        names, adjusted = result.names, result.adjusted
    else:
        names = [" vs ".join(data.groups[place] for place in each.pair) for each in result]
        adjusted = result.adjusted_pvalues
    return partial(
        design_pictures.adjustments,
        names=_labels(names),
        pvalues=np.array(result.pvalues, float),
        adjusted=np.array(adjusted, float),
    )
