"""What the counts of a test of fit are expected to be."""

from collections.abc import Sequence
from dataclasses import replace

from distfree_tools.analysis import pointers
from distfree_tools.analysis.files import doubts, frequencies
from distfree_tools.analysis.files.cells import CellColumn, NumberReader
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.files.request import FileRequest
from distfree_tools.analysis.files.tabular import Table
from distfree_tools.analysis.files.units import PERCENT


def _with_ratios(data: Dataset, name: str, ratios: Sequence[str | None]) -> Dataset:
    return replace(
        data,
        names=[data.names[0], name],
        labels=[data.labels[0], f"the ratios {':'.join(map(str, ratios))}"],
        samples=[data.samples[0], frequencies.shares_of(ratios, len(data.samples[0]))],
        scales=[None, None],
        notes=[*data.notes, "y is taken as the expected ratios"],
    )


def with_expected(
    data: Dataset,
    table: Table,
    reader: NumberReader,
    request: FileRequest,
    second: CellColumn | None,
    rows: Sequence[int],
) -> Dataset:
    """Say that a `second` column is what is expected, and scale it if it holds ratios."""
    written = request.ratios
    if written is not None and request.ratio_column is None:
        return _with_ratios(data, written, written.replace(",", ".").split(":"))
    if written is not None:
        column = table.named(written)
        numbers = reader.numbers(column)
        return _with_ratios(data, column.name, [numbers[row] for row in rows])
    if second is None:
        return data
    if doubts.is_headed_ratios(second) or reader.unit_of(second) == PERCENT:
        return _with_ratios(data, data.names[1], data.samples[1])
    caution = "y is taken as the expected counts or probabilities"
    if doubts.may_be_observed(second):
        caution += (
            " (for ratios, give it as --ratios); if it is a second arm, "
            f"you want a test of independence: run {pointers.for_tables()}"
        )
    return replace(data, cautions=[caution, *data.cautions])
