"""The probabilities of single outcomes, as a program that compares them to a tolerance needs."""

import math

from distfree.counts.fisher import FisherResult
from distfree.errors import UndefinedError
from distfree.laws.peaked import PeakedLaw
from distfree.laws.search import last_true
from distfree.numbers.approx import Number, capped
from distfree.numbers.factorials import digits_for
from distfree.numbers.precision import decay, from_real, precise
from distfree.results import TestResult


def _law_of(result: TestResult) -> PeakedLaw:
    if not isinstance(result.null_law, PeakedLaw) or result.null_law.top == 0:
        raise UndefinedError("the outcomes are not the values of one count")
    return result.null_law


def _mass(law: PeakedLaw, index: int) -> Number:
    with precise(digits_for(law.n)) as mp:
        return from_real(mp, decay(mp, -law.log_mass(mp, index)))


def observed_chance(result: TestResult) -> Number:
    """The null probability of the table or the count that was seen."""
    if isinstance(result, FisherResult):
        assert not isinstance(result.statistic, float)
        return result.statistic
    law = _law_of(result)
    assert result.null_value is not None
    return _mass(law, int(result.null_value - law.offset))


def sum_up_to(result: TestResult, ceiling: Number) -> Number:
    """The sum of the probabilities that are at most `ceiling`. They rise to the mean, then fall."""
    law = _law_of(result)
    centre = math.floor(law.mean - law.offset)
    last = last_true(lambda index: _mass(law, index) <= ceiling, guess=centre, low=0, high=centre)
    likelier = last_true(
        lambda index: _mass(law, index) > ceiling, guess=centre + 1, low=centre + 1, high=law.top
    )
    return capped(law.cdf(law.offset + last) + law.sf(law.offset + likelier))
