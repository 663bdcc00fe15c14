"""Spare a search from counting one law again for each alternative and two-sided rule."""

from dataclasses import replace
from typing import Any

from distfree.association.correlation import CorrelationResult
from distfree.blocks.page import PageResult
from distfree.blocks.stratified import StratifiedRankSumResult
from distfree.catalog.conventions import Call
from distfree.errors import TooLargeError
from distfree.location.linear_rank import LinearRankResult
from distfree.location.median_test import MedianResult
from distfree.trend.jonckheere import JonckheereResult

_SIDES = ("alternative", "two_sided")
_COUNTED_WHOLE = (CorrelationResult, PageResult, StratifiedRankSumResult, JonckheereResult)


class SharingCall(Call):
    """Some exact laws are counted whole, so all their other tails are read off one copy."""

    @property
    def result(self) -> Any:
        others = {name: value for name, value in self.changes.items() if name not in _SIDES}
        if others != {"method": "exact"} or others == self.changes:
            return super().result
        first = replace(self, changes=others).result
        alternative, rule = map(self.option, _SIDES)
        if isinstance(first, MedianResult | LinearRankResult) and first.df > 1:
            return first if alternative == "two-sided" else None  # three groups have no sides
        if not isinstance(first, _COUNTED_WHOLE):
            return super().result
        assert first.null_law is not None and first.null_value is not None
        try:
            pvalue, region = first.null_law.extreme(first.null_value, alternative, rule)
        except TooLargeError:
            return None
        return replace(
            first,
            pvalue=pvalue,
            region=region,
            alternative=alternative,
            two_sided=rule if alternative == "two-sided" else None,
            conventions={},  # they are gathered anew from the fields
        )
