"""The samples for one test, and an account of where they came from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from distfree.catalog.designs import Design
from distfree.numbers.reading import Reusable
from distfree_tools.wording import count_of

Values: TypeAlias = list[str | None]  # decimal text or categories; None where one is missing


@dataclass(frozen=True, kw_only=True)
class Dataset:
    """Each sample has a name that says where it is in the file, and a label for a sentence."""

    source: str
    names: list[str]
    labels: list[str]
    samples: list[Values]
    # For each sample, its categories in order; None if it holds numbers.
    scales: list[Sequence[str] | None]
    is_coded: bool = False  # whether categories have become their places, from 1
    is_grouped: bool = False  # whether the samples are groups of one column
    unit: str = ""  # the first column's sign of percent or currency
    unlabelled: int = 0
    notes: Sequence[str] = ()  # how the file was read
    cautions: Sequence[str] = ()  # why another question may have been meant
    # What tells it from the others, where a command asks for several tests.
    outcome: str = ""
    group: str | None = None
    title: str | None = None
    # An unused column that may match the rows of the groups.
    likely_subject: str | None = None
    groups: Sequence[str] = ()  # each sample's shortest name
    strata: Sequence[Sequence[str]] = ()  # for each sample, the stratum of each value
    row_names: Sequence[str] = ()  # of the one sample's values: their times, or what they tested
    # Where samples are rows of counts: the columns' labels, and what rows and columns are of.
    categories: Sequence[str] = ()
    variables: tuple[str, str] | None = None

    def by_stratum(self) -> dict[str, list[Values]]:
        """Each stratum's part of each sample."""
        parts: dict[str, list[Values]] = {
            stratum: [[] for _ in self.samples] for stratum in dict.fromkeys(self.strata[0])
        }
        for place, (sample, strata) in enumerate(zip(self.samples, self.strata)):
            for value, stratum in zip(sample, strata):
                parts[stratum][place].append(value)
        return parts

    def inputs(self, design: Design) -> Sequence[object]:
        """The samples, as a procedure of this design takes them by position."""
        samples = self.samples
        if self.strata:
            samples = [sample for part in self.by_stratum().values() for sample in part]
        return design.layout.packed(samples) if design.layout else samples

    def coded(self) -> "Dataset":
        """The same, with each category as its place in the order."""
        if self.is_coded:
            return self
        samples = list(map(_places, self.samples, self.scales))
        return replace(self, samples=samples, is_coded=True)

    def to_dict(self) -> dict[str, object]:
        """What was read, for a JSON result."""
        found: dict[str, object] = {
            "source": self.source,
            "samples": self.names,
            "missing": [sample.count(None) for sample in self.samples],
            "unlabelled": self.unlabelled,
            "notes": [*self.notes, *self.cautions],
        }
        if self.categories:
            found["table"] = {"rows": self.names, "columns": self.categories, "counts": self.counts}
        if self.strata:
            found["strata"] = list(self.by_stratum())
        return found

    @property
    def counts(self) -> list[list[int]]:
        """The samples, where they are rows of counts."""
        return [[int(count or 0) for count in sample] for sample in self.samples]

    def symbols(self) -> list[str]:
        """What a result calls each sample."""
        if len(self.names) <= 2:
            return ["x", "y"][: len(self.names)]
        return [f"group {place + 1}" for place in range(len(self.names))]

    def _contents(self) -> list[str]:
        if self.variables:
            named = zip(("rows", "columns"), self.variables)
            shape = f"a {len(self.names)} x {len(self.categories)} table"
            return [shape, *(f"{side} = {name}" for side, name in named if name)]
        if self.categories:
            ((successes, failures),) = self.counts
            return [
                f"x = {self.names[0]} ({successes:,} of {count_of(successes + failures, 'trial')})"
            ]
        return [
            f"{symbol} = {name} ({_counts(sample)})"
            for symbol, name, sample in zip(self.symbols(), self.names, self.samples)
        ]

    def __str__(self) -> str:
        parts = self._contents()
        if self.unlabelled:
            parts.append(f"rows dropped for want of a group: {self.unlabelled:,}")
        return f"{self.source}: {'; '.join([*parts, *self.notes, *self.cautions])}"


def _places(sample: Values, scale: Sequence[str] | None) -> Values:
    if scale is None:
        return sample
    places: dict[str | None, str] = {name: str(place) for place, name in enumerate(scale, 1)}
    return Reusable(map(places.get, sample))


def _counts(sample: Values) -> str:
    missing = sample.count(None)
    values = count_of(len(sample) - missing, "value")
    return f"{values}, {missing:,} missing" if missing else values
