"""The statistic of one sample that the bootstrap and the jackknife work on."""

import functools
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

from distfree.catalog.arguments import Argument
from distfree.location.estimates import hodges_lehmann
from distfree.numbers.approx import Approx, Number
from distfree.numbers.callables import UserStatistic
from distfree.numbers.exact import Exact
from distfree.numbers.sample import Sample
from distfree.options import check_choice

SampleStatistic: TypeAlias = Literal["mean", "median", "hodges-lehmann"] | Callable[..., Any]
STATISTIC = Argument("statistic", "choice", "the statistic of one sample that is resampled")


def _mean(keys: Sequence[int], denominator: int) -> Fraction:
    return Fraction(sum(keys), len(keys) * denominator)


def _median(keys: Sequence[int], denominator: int) -> Fraction:
    ordered, half = sorted(keys), len(keys) // 2
    return Fraction(ordered[half] + ordered[~half], 2 * denominator)


def _hodges_lehmann(keys: Sequence[int], denominator: int) -> Fraction:
    return hodges_lehmann(keys) / denominator


_BUILT_IN = {"mean": _mean, "median": _median, "hodges-lehmann": _hodges_lehmann}


class Evaluator(NamedTuple):
    """`function` takes any list of `items`, which stand for the sample's values in order."""

    name: str
    function: Callable[[Sequence[Any]], Fraction]
    items: list[Any]
    rounds: bool

    def number(self, value: Fraction, scale: Number) -> Number:
        """`value`, flagged as inexact if it was computed from a function's rounded results."""
        return Approx.of(value, scale / 10**15, proved=False) if self.rounds else Exact(value)


def evaluator(statistic: SampleStatistic, sample: Sample, wants_arrays: bool) -> Evaluator:
    """The built-in statistics run on integers; a user's function gets Fractions."""
    exact = sample.finite("resampling").as_integers()
    if callable(statistic):
        function = UserStatistic(statistic, items := exact.fractions(), wants_arrays=wants_arrays)
        return Evaluator(function.name, function, items, function.rounds)
    check_choice("statistic", statistic, _BUILT_IN)
    built_in = functools.partial(_BUILT_IN[statistic], denominator=exact.denominator)
    return Evaluator(statistic, built_in, exact.keys.tolist(), False)
