"""The shapes that data come in, and all that follows from a shape alone."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from distfree.catalog import probes
from distfree.catalog.claims import (
    ABOUT_CDFS,
    ABOUT_LEVELS,
    Claims,
)
from distfree.catalog.drawing import (
    Drawn,
    Source,
    drawn_cells,
    drawn_pvalues,
    drawn_strata,
    drawn_successes,
    drawn_table,
    drawn_wholes,
)
from distfree.catalog.layouts import AS_ROWS, AS_STRATA, AS_TRIALS, Layout
from distfree.catalog.probes import Probe
from distfree.catalog.ties import (
    Ties,
    no_ties,
    pooled_ties,
    ties_of_either,
    ties_of_magnitudes,
    ties_within_rows,
    ties_within_samples,
    ties_within_strata,
)
from distfree.errors import InputError
from distfree.laws.distributions import Distribution, Uniform
from distfree.numbers.reading import Data, read_columns, read_groups
from distfree.numbers.sample import Sample
from distfree.options import NanPolicy


@dataclass(frozen=True, kw_only=True, eq=False)
class Design:
    """From `least` to `most` samples, or any number from `least` if `most` is None.

    If `is_paired` they are columns of equal length: a missing value drops its row, and a file
    gives a column for each, or a row for each subject and sample. Otherwise they are independent,
    and one column may be split into them. If `is_counts`, a sample has a count for each category,
    and a file may instead list the categories, to be tallied.
    """

    name: str
    least: int
    most: int | None
    purpose: str = ""  # what it is for, to tell apart two tests that go by one name
    is_paired: bool = False
    is_differenced: bool = False  # two samples stand for their differences
    is_counts: bool = False  # the numbers are frequencies, not measurements
    is_association: bool = False  # two variables, each on a scale of its own
    claims: Claims = ABOUT_LEVELS
    mirrored: slice = field(default_factory=lambda: slice(None))  # negate these to swap the tails
    find_ties: Callable[[Sequence[Sample], Fraction], Ties] = pooled_ties
    advice: str | None = None  # for one whose file does not fit
    distribution: Distribution | None = None  # to test random input against
    untied: Callable[[int], Probe] | None = None  # telling data of any size
    probes: Mapping[str, Sequence[Probe]] = field(default_factory=dict)
    layout: Layout | None = None
    drawn: Callable[[Source, int], Drawn] | None = None  # for data that are not any numbers

    @property
    def has_groups(self) -> bool:
        """Whether the samples can be the groups of one column."""
        return not self.is_paired and self.most != 1

    @property
    def has_subjects(self) -> bool:
        """Whether the samples can be the groups of one column, matched by subject."""
        return self.is_paired and not self.is_counts

    @property
    def has_blocks(self) -> bool:
        """Whether each subject has a value for each of any number of treatments."""
        return self.has_subjects and self.most is None

    @property
    def has_expected(self) -> bool:
        """Whether a second sample is what the counts of the first are expected to be."""
        return self.is_paired and self.is_counts and self.least == 1

    @property
    def is_tallied(self) -> bool:
        """Whether the data are a table of counts, or successes among trials."""
        return self.is_counts and self.layout is not None

    @property
    def has_one_scale(self) -> bool:
        """Whether the samples measure the same thing, in the same unit."""
        return not (self.is_association or self.is_counts)

    def takes(self, count: int) -> bool:
        """Whether it can have so many samples."""
        return self.least <= count and (self.most is None or count <= self.most)

    def require_enough(self, samples: Sequence[Data]) -> None:
        """For a procedure that takes any number of samples."""
        if len(samples) < self.least:
            raise InputError(
                f"at least {self.least} {self.name} are needed, each its own argument; "
                f"got {len(samples)}"
            )

    def read(self, samples: Sequence[Data], nan_policy: NanPolicy) -> tuple[list[Sample], int]:
        """The samples as exact values, and the number of missing values or rows dropped."""
        self.require_enough(samples)
        names = [f"{self.name}[{place}]" for place in range(len(samples))]
        named = dict(zip(names if self.most is None else "xy", samples))
        return (read_columns if self.is_paired else read_groups)(named, nan_policy)

    def draw(self, source: Source, longest: int) -> Drawn:
        """Random samples of this shape."""
        if self.drawn:
            return self.drawn(source, longest)
        count = source.whole(self.least, self.least + 1 if self.most is None else self.most)
        first = source.sample(2, longest)
        shortest, longest = (len(first), len(first)) if self.is_paired else (2, longest)
        return [first, *(source.sample(shortest, longest) for _ in range(count - 1))]


ONE_SAMPLE = Design(name="one sample", least=1, most=1, probes=probes.FOR_ONE_SAMPLE)
ONE_OR_PAIRED = Design(
    name="one or paired",
    purpose="one sample, or pairs",
    least=1,
    most=2,
    is_paired=True,
    is_differenced=True,
    find_ties=ties_of_magnitudes,
    untied=probes.signed_values,
    probes=probes.FOR_ONE_SAMPLE,
)
ONE_OR_TWO_SAMPLES = Design(name="one or two samples", least=1, most=2, find_ties=ties_of_either)
TWO_SAMPLES = Design(
    name="two samples",
    purpose="two independent groups",
    least=2,
    most=2,
    untied=probes.interleaved,
    probes=probes.FOR_TWO_SAMPLES,
)
GROUPS = Design(name="groups", least=2, most=None, probes=probes.FOR_GROUPS)
BLOCKS = Design(
    name="treatments",
    least=2,
    most=None,
    is_paired=True,
    find_ties=ties_within_rows,
    probes=probes.FOR_BLOCKS,
)
BINARY_BLOCKS = replace(BLOCKS, drawn=drawn_successes, probes=probes.FOR_BINARY_BLOCKS)
STRATA = Design(
    name="strata",
    least=2,
    most=None,
    find_ties=ties_within_strata,
    probes=probes.FOR_STRATA,
    layout=AS_STRATA,
    drawn=drawn_strata,
)
SERIES = replace(
    ONE_SAMPLE,
    name="series",
    claims=Claims(two_sided="{x} has a trend", less="{x} falls", greater="{x} rises"),
    untied=probes.scrambled_series,
    probes=probes.FOR_SERIES,
)
PAIRS = Design(
    name="pairs",
    least=2,
    most=2,
    is_paired=True,
    is_association=True,
    claims=Claims(
        two_sided="{x} and {y} are associated",
        less="{y} falls as {x} rises",
        greater="{y} rises with {x}",
    ),
    mirrored=slice(1, None),
    find_ties=ties_within_samples,
    untied=probes.scrambled_pairs,
    probes=probes.FOR_PAIRS,
)
FIT = replace(
    ONE_SAMPLE,
    name="fit",
    purpose="one sample against a distribution",
    claims=ABOUT_CDFS,
    distribution=Uniform(-256, 256),
)
COUNTS = Design(
    name="counts",
    least=1,
    most=2,
    is_paired=True,
    is_counts=True,
    claims=Claims(two_sided="the counts of {x} depart from {y}"),
    mirrored=slice(0),
    advice="is a test of fit: --x holds the counts, or with --counts or --order the categories. "
    "A cross-tabulation needs the test of independence",
    probes=probes.FOR_COUNTS,
    drawn=drawn_cells,
)
TRIALS = Design(
    name="trials",
    least=1,
    most=1,
    is_counts=True,
    claims=Claims(
        two_sided="the share of {x} differs from {y}",
        less="the share of {x} is below {y}",
        greater="the share of {x} is above {y}",
    ),
    mirrored=slice(0),
    find_ties=no_ties,
    probes=probes.FOR_TRIALS,
    layout=AS_TRIALS,
    drawn=lambda source, longest: drawn_wholes(source, 1, 2, longest),
)
CONTINGENCY = Design(
    name="rows",
    least=2,
    most=None,
    is_counts=True,
    claims=Claims(
        two_sided="{x} and {y} differ in their shares of the categories",
        less="{category} has a smaller share in {x} than in {y}",
        greater="{category} has a larger share in {x} than in {y}",
        several="{x} differ in their shares of the categories",
    ),
    mirrored=slice(0),
    find_ties=no_ties,
    probes=probes.FOR_CONTINGENCY,
    layout=AS_ROWS,
    drawn=drawn_table,
)
# The rows are the first outcome of a pair, and the columns the second: these are {x} and {y}.
MATCHED_COUNTS = replace(
    CONTINGENCY,
    most=2,
    claims=Claims(
        two_sided="the share of {category} differs between {x} and {y}",
        less="{category} is rarer in {x} than in {y}",
        greater="{category} is commoner in {x} than in {y}",
    ),
    probes=probes.FOR_MATCHED_COUNTS,
    drawn=lambda source, longest: drawn_wholes(source, 2, 2, longest),
)
PVALUES = Design(
    name="p-values",
    least=1,
    most=1,
    mirrored=slice(0),
    probes=probes.FOR_PVALUES,
    drawn=drawn_pvalues,
)
# A table of features beside a response; and theory, which takes no data.
FEATURES = Design(name="features", least=0, most=0)
NO_DATA = Design(name="no data", least=0, most=0)
# The order in which procedures are listed.
DESIGNS = (
    ONE_OR_PAIRED,
    TWO_SAMPLES,
    GROUPS,
    BLOCKS,
    BINARY_BLOCKS,
    STRATA,
    PAIRS,
    SERIES,
    FIT,
    ONE_SAMPLE,
    ONE_OR_TWO_SAMPLES,
    COUNTS,
    TRIALS,
    CONTINGENCY,
    MATCHED_COUNTS,
    PVALUES,
    FEATURES,
    NO_DATA,
)
