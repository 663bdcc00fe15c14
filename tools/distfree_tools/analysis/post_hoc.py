"""The comparisons that follow a test of several groups, and a column of adjusted p-values."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from distfree import Comparisons
from distfree.catalog.procedure import DesignOption, Procedure, in_order
from distfree.numbers.approx import Number, brief
from distfree.numbers.exact import to_exact
from distfree.results import plain
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.tabulating import text_table


def of_all_pairs() -> tuple[Procedure, DesignOption]:
    """The procedure that compares each pair of groups, and its option that chooses the test."""
    (procedure,) = (each for each in in_order() if each.returns(Comparisons))
    assert procedure.design_option, "matched groups need a test of their own"
    return procedure, procedure.design_option


def pair_tests() -> list[str]:
    """The tests that a pair can be given."""
    procedure, option = of_all_pairs()
    return list(map(str, procedure.parameters[option.name].values))


def pair_tests_after(test: Procedure) -> list[str]:
    """Those that ask of two groups what `test` asks of all, the usual one first."""
    procedure, option = of_all_pairs()
    design = test.design
    if not test.is_test or design.most is not None or design.layout or test.claims:
        return []
    return [
        name
        for name in pair_tests()
        if procedure.design_for({option.name: name}).is_paired == design.is_paired
    ]


def offer(test: Procedure, data: Dataset) -> str | None:
    """A closing line, where there are several pairs to compare."""
    names = pair_tests_after(test)
    is_subtracted = test.design.is_paired and any(data.scales)  # which categories cannot be
    if not names or len(data.samples) < 3 or is_subtracted:
        return None
    others = "".join(f", or --pairwise {name}" for name in names[1:])
    return f"To see which pairs differ, add --pairwise (test={names[0]}){others}."


class AdjustedColumn(NamedTuple):
    """A file's p-values under their names, beside the adjusted ones."""

    adjust: str
    names: Sequence[str]
    pvalues: Sequence[Fraction]
    adjusted: Sequence[Number]

    @staticmethod
    def of(data: Dataset, adjust: str, adjusted: Sequence[Number]) -> "AdjustedColumn":
        """The one sample of `data` has the p-values."""
        pvalues = [to_exact(value, "a p-value") for value in data.samples[0]]
        return AdjustedColumn(adjust, data.row_names, pvalues, adjusted)

    def to_dict(self) -> dict[str, object]:
        """For JSON, under the keys that pairwise comparisons have."""
        return {
            "conventions": {"adjust": self.adjust},
            "names": self.names,
            "pvalues": plain(self.pvalues),
            "adjusted_pvalues": plain(self.adjusted),
        }

    def __str__(self) -> str:
        rows = zip(self.names, map(brief, self.pvalues), map(brief, self.adjusted))
        lines = [*text_table([["test", "p", "adjusted p"], *rows], left=3)]
        lines.append(f"conventions: adjust={self.adjust}")
        return "\n  ".join(["Adjusted p-values", *lines])
