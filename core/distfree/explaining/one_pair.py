"""One pair out of a family of comparisons, searched as if it were a test of its own."""

import itertools
from dataclasses import dataclass, replace
from typing import Any, get_args

from distfree.catalog.conventions import Call, Convention
from distfree.comparisons.adjustment import Adjustment, adjust_pvalues
from distfree.errors import InputError
from distfree.numbers.approx import Number

# The options that each test of a pair does not look at.
_IDLE = {"dunn": {"zeros", "continuity"}, "rank-sum": {"zeros"}, "signed-rank": set()}


def place_of(pair: object, groups: int) -> int:
    """Where a pair of groups comes among all the pairs."""
    pairs = list(itertools.combinations(range(groups), 2))
    if pair is None and groups <= 2:
        return 0
    if not isinstance(pair, tuple | list) or tuple(pair) not in pairs:
        raise InputError(
            f"pair must give two groups' places from 0 to {groups - 1}, the lesser first, "
            f"as in pair=(0, 1); got {pair!r}"
        )
    return pairs.index(tuple(pair))


@dataclass(frozen=True, kw_only=True)
class _FamilyCall(Call):
    """The pairs are tested once for all the adjustments."""

    @property
    def result(self) -> Any:
        given = {**self.procedure.defaults, **self.arguments, "method": "auto"}
        changes = {name: value for name, value in self.changes.items() if value != given[name]}
        unadjusted = {**changes, "adjust": "none"}
        if self.changes == unadjusted:
            return super().result
        family, adjust = replace(self, changes=unadjusted).result, self.option("adjust")
        if family is None:
            return None
        adjusted = adjust_pvalues(family.pvalues, adjust=adjust)
        return replace(family, adjust=adjust, adjusted_pvalues=adjusted)


@dataclass(frozen=True, kw_only=True)
class PairCall(Call):
    """Its result is the test of the pair at `place`, with the adjusted p-value as `pvalue`."""

    place: int

    def _family(self) -> Call:
        """The same call, with all the pairs for its result."""
        return _FamilyCall(
            procedure=self.procedure,
            arguments=self.arguments,
            changes=self.changes,
            _results=self._results,
        )

    def _of_pair(self, family: Any) -> Any:
        adjust = self.option("adjust")
        comparison = family[self.place]
        first, second = comparison.pair
        return replace(
            comparison,
            title=f"{comparison.title} of groups {first} and {second}, with adjust={adjust}",
            pvalue=family.adjusted_pvalues[self.place],
        )

    @property
    def result(self) -> Any:
        family = self._family().result
        return family and self._of_pair(family)

    def run(self) -> Any:
        return self._of_pair(super().run())

    def pvalue_by(self, convention: Convention) -> Number | float | None:
        adjusted = convention.changes_to(self._family()).get("adjusted_pvalues")
        return adjusted[self.place] if adjusted else None

    def variants(self) -> list[dict[str, str | bool]]:
        """With every adjustment; and unless the caller chose a test, with both unpaired ones."""
        tests = [self.option("test")] if "test" in self.arguments else ["dunn", "rank-sum"]
        return [
            {"test": test, "adjust": adjust, **changes}
            for changes, test in itertools.product(super().variants(), tests)
            if _IDLE[test].isdisjoint(changes)
            for adjust in get_args(Adjustment)
        ]
