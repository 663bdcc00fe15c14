"""One case of the sweep: the default p-value beside the true one."""

import contextlib
import zlib
from typing import NamedTuple
from unittest import mock

import distfree as df
from distfree.laws import budget
from tests.defaults import cases, count_cases, matched_cases, scored_cases
from tests.defaults.cases import Source

FAMILIES = cases.FAMILIES | matched_cases.FAMILIES | scored_cases.FAMILIES | count_cases.FAMILIES
RATIO = 1.1
STANDARD_ERRORS = 4


class Outcome(NamedTuple):
    label: str
    way: str
    pvalue: float
    error: float
    truth: float
    truth_error: float

    @property
    def ratio(self):
        """The larger p-value over the smaller. A simulated truth may move by two of its errors."""
        reach = 2 * self.truth_error
        nearest = min(max(self.pvalue, self.truth - reach), self.truth + reach)
        return max(self.pvalue / nearest, nearest / self.pvalue)

    @property
    def deviations(self):
        """The distance from the truth, in standard errors."""
        return abs(self.pvalue - self.truth) / (self.error**2 + self.truth_error**2) ** 0.5

    @property
    def is_honest(self):
        if self.way == "bound":
            return self.truth - 2 * self.truth_error <= self.pvalue
        if self.way in ("simulated", "split") and self.deviations <= STANDARD_ERRORS:
            return True
        return self.ratio <= RATIO


def way_of(result):
    if result.method == "exact":
        return "exact"
    if df.Approx.of(result.pvalue).error >= result.pvalue:
        return "bound"
    if result.method == "asymptotic":
        return "approximated"
    is_rare = "too small for plain resampling" in (result.note or "")  # or by importance sampling
    return "split" if is_rare else "simulated"


def never_counting():
    """Within this, method="auto" cannot afford any exact law."""
    return mock.patch.multiple(budget, AUTOMATIC=-1, RAISED=-1)


def outcome(family, number):
    """The outcome of a family's case of this number. Data with no p-value are drawn again."""
    source = Source([zlib.crc32(family.__name__.encode()), number])
    while True:
        source.label = f"{family.__name__} {number}:"
        case = family(source)
        with contextlib.suppress(df.UndefinedError):
            with never_counting() if case.is_lowered else contextlib.nullcontext():
                result = case.call()
            break
    pvalue = df.Approx.of(result.pvalue)
    return Outcome(case.label, way_of(result), float(pvalue), float(pvalue.error), *case.truth())
