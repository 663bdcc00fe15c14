"""What a command line asks of a file."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

PercentScale: TypeAlias = Literal["shown", "fraction"]


class RowFilter(NamedTuple):
    """Keep the rows whose `column` has one of the `values`; or else leave them out."""

    column: str
    values: Sequence[str]
    keeps: bool = True


@dataclass(frozen=True, kw_only=True)
class FileRequest:
    """A file, the columns wanted, and what the user says of it. Each is named as its flag is.

    None leaves a point to be worked out.
    """

    file: str  # "-" for standard input
    x: Sequence[str] = ()
    y: Sequence[str] = ()
    by: str | None = None
    groups: Sequence[str] | None = None
    subject: str | None = None
    strata: str | None = None
    time: str | None = None
    success: Sequence[str] | None = None
    counts: Sequence[str] = ()
    ratios: str | None = None
    where: Sequence[RowFilter] = ()
    order: Sequence[str] | None = None
    decimal: str | None = None
    percent: PercentScale | None = None
    delimiter: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    missing: Sequence[str] = ()
    header: int | None = None  # a line; 0 for no header
    header_rows: int | None = None
    row_names: bool = False
    skip_footer: int = 0
    skip_hidden: bool = False
    skip_incomplete: bool = False

    @property
    def ratio_column(self) -> str | None:
        """The column of ratios, unless they are written out as in 9:3:3:1."""
        return None if self.ratios is None or ":" in self.ratios else self.ratios

    @property
    def helping_columns(self) -> list[str]:
        """The columns that are named, besides those of the values."""
        filtered = (each.column for each in self.where)
        sorting = (self.by, self.subject, self.strata, self.time)
        names = (*sorting, *self.counts, self.ratio_column, *filtered)
        return [name for name in names if name is not None]

    @property
    def value_columns(self) -> list[str]:
        """The columns of values that are named. Without --by, each of --groups is a column."""
        if self.groups and self.by is None:
            return list(self.groups)
        return [*self.x, *self.y]
