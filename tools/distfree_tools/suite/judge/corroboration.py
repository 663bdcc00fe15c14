"""Hold an excuse for one p-value against the library's other answers to the same question.

Alone, 0 may be a simulation's p-value, and 0.001 the end of a table. Too few other answers
contradict nothing.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from statistics import fmean
from typing import TypeAlias

from distfree.catalog.conventions import Convention, Within, of_libraries, published
from distfree_tools.suite.golden.model import Case
from distfree_tools.suite.golden.values import listed
from distfree_tools.suite.judge.attributions import Attribution, prediction
from distfree_tools.suite.judge.survey import Form, Survey, form_of, stored_value
from distfree_tools.suite.judge.trial import Trial
from distfree_tools.suite.judge.truth import (
    CLIPPED,
    NEAR_THE_TRUTH,
    SIMULATED,
    USUAL_DRAWS,
    as_a_share,
    could_be_simulated,
    is_a_share,
    is_within_sampling_error,
    true_pvalue,
)

_MOST_VALUES = 250  # in a case that is asked for evidence
_CENTRAL = (0.002, 0.9)  # p-values at which a simulation seldom gives 0 or 1
_FEWEST_CENTRAL = 12  # nine in ten shares of 1,000 are no whole percentage
_FEWEST_FINE_SHARES = 2  # one may be the end of a table
_FEWEST_STEPS = 6  # fine shares: a table that is read without interpolation has no more than 5
_PERCENT = 100
_SMALL = 0.01  # up to here one simulation cannot be told from 0
_TRUTHS_ERROR = 1.1  # a factor, in the mean of such p-values
_DECISIVE = (0.002, 0.1)  # p-values that every table and every formula covers
_NEIGHBOURS = 6
_FORMULA_SHARE = 1e-4  # of p: no table comes so near to a formula, case after case
_MOST_VALUES_FOR_A_FAULT = 12
_DIGITS_OF_A_FAULT = 9
_Question: TypeAlias = tuple[Form, bool]


def _question(case: Case) -> _Question:
    """A given distribution and a fitted one have different laws."""
    return form_of(case), "cdf" in case.arguments


def _right(trial: Trial) -> float:
    return stored_value(trial.case, "pvalue")


def _got(trial: Trial) -> float:
    return math.nan if trial.pvalue is None else trial.pvalue


def _is_a_fine_share(pvalue: float) -> bool:
    """A share of many draws, which is not just a p-value rounded to two decimals."""
    return 0 < pvalue < 1 and is_a_share(pvalue) and not math.isclose(pvalue, round(pvalue, 2))


def _follows_a_formula(trial: Trial) -> bool:
    """The reference's, or a published one."""
    changes = (formula.changes_to(trial.call()) for formula in published())
    values = itertools.chain([_right(trial)], (each["pvalue"] for each in changes if each))
    return any(
        math.isclose(_got(trial), float(value), rel_tol=_FORMULA_SHARE)
        for value in values
        if not isinstance(value, Within)
    )


def _is_scaled_alike(one: Trial, other: Trial) -> bool:
    """Whether both are the same multiple of the reference's formula."""
    products = _got(one) * _right(other), _got(other) * _right(one)
    return math.isclose(*products, rel_tol=_FORMULA_SHARE)


def _is_given_by(fault: Convention, trial: Trial) -> bool | None:
    """Whether a fault gives the library's p-value; None if it would not show here."""
    changed, matched = prediction(Attribution(named=fault), trial, ())
    return "pvalue" in matched if "pvalue" in changed else None


class _Answers:
    """The library's p-values for one form of question, one for each right value."""

    def __init__(self, survey: Survey, case: Case) -> None:
        self._survey = survey
        self._procedure = case.procedure
        question = _question(case)
        distinct: dict[float, Case] = {}
        for each in survey.beside(case, _MOST_VALUES):
            right = stored_value(each, "pvalue")
            is_ordinary = right > 0 and not (each.is_degenerate or each.raises)
            if is_ordinary and _question(each) == question:
                distinct.setdefault(right, each)
        self._cases = list(distinct.values())

    def _trials(self, cases: Sequence[Case]) -> Iterator[Trial]:
        for case, reply in self._survey.replies(cases):
            pvalues: list[float] = listed(reply.fields.get("pvalue", []))
            if len(pvalues) == 1 and 0 <= pvalues[0] <= 1:
                sent, _ = self._survey.ask(case)
                yield Trial(case, sent, {"pvalue": pvalues[0]}, _DIGITS_OF_A_FAULT)

    @cached_property
    def _all(self) -> list[Trial]:
        return list(self._trials(self._cases))

    @cached_property
    def _fine_shares(self) -> set[float]:
        return set(filter(_is_a_fine_share, map(_got, self._all)))

    def _have_fewer_fine_shares(self, count: int) -> bool:
        low, high = _CENTRAL
        central = sum(low < _right(trial) < high for trial in self._all)
        return central >= _FEWEST_CENTRAL and len(self._fine_shares) < count

    @cached_property
    def are_not_simulated(self) -> bool:
        """They come from a formula, or are rounded to two decimals."""
        return self._have_fewer_fine_shares(_FEWEST_FINE_SHARES)

    def few_draws(self, pvalue: float) -> int | None:
        """The least B over 100 of which this and their fine shares are all k/B, if it is small.

        Shares of 100 cannot be told from a formula that is rounded, nor a lone 0.002 from a floor.
        """
        if self._have_fewer_fine_shares(_FEWEST_STEPS):
            return None
        common = math.lcm(*(as_a_share(each).denominator for each in (pvalue, *self._fine_shares)))
        draws = common * (_PERCENT // common + 1)
        rounding = _PERCENT if len(self._fine_shares) >= _FEWEST_STEPS else USUAL_DRAWS
        return draws if rounding % common and draws < USUAL_DRAWS else None

    @cached_property
    def _small_shares(self) -> list[tuple[float, float]]:
        """Each with the least that the truth may be. One size may reuse its draws."""
        by_size: dict[int, tuple[float, float]] = {}
        for trial in sorted(self._all, key=_right):
            is_a_small_share = _right(trial) < _SMALL and is_a_share(_got(trial))
            if is_a_small_share and (truth := true_pvalue(trial.call())) is not None:
                by_size[trial.case.observations] = (_got(trial), truth / _TRUTHS_ERROR)
        return list(by_size.values())

    def are_too_low_for(self, trial: Trial, draws: int) -> bool:
        """Whether this share is a low one, and the small shares are too small taken together."""
        if not (_got(trial) < _right(trial) < _SMALL and self._small_shares):
            return False
        got, least = map(fmean, zip(*self._small_shares))
        simulations = len(self._small_shares)
        return got < least and not is_within_sampling_error(got, least, draws, simulations)

    def hold_near(
        self, size: int, holds: Callable[[Trial], bool], among: tuple[float, float] = _DECISIVE
    ) -> bool:
        """Of the cases nearest in size, since a library may change its ways with that."""
        low, high = among
        decisive = [trial for trial in self._all if low < _right(trial) < high]
        decisive.sort(key=lambda trial: abs(math.log(trial.case.observations / size)))
        nearest = decisive[:_NEIGHBOURS]
        return len(nearest) == _NEIGHBOURS and all(map(holds, nearest))

    @cached_property
    def faults(self) -> list[Convention]:
        """Those that give the p-value on each of the first few cases where they would show."""
        small = [case for case in self._cases if case.observations <= _MOST_VALUES_FOR_A_FAULT]
        trials = list(self._trials(small))
        found = []
        for fault in of_libraries().values():
            if fault.is_fault and fault.applies_to(self._procedure):
                outcomes = (_is_given_by(fault, trial) for trial in trials)
                shown = (each for each in outcomes if each is not None)
                if sum(itertools.islice(shown, _NEIGHBOURS)) == _NEIGHBOURS:
                    found.append(fault)
        return found


class OtherAnswers:
    """What a library's other p-values say of one of them."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._answers: dict[_Question, _Answers] = {}

    def _beside(self, trial: Trial) -> _Answers:
        question = _question(trial.case)
        if question not in self._answers:
            self._answers[question] = _Answers(self._survey, trial.case)
        return self._answers[question]

    def objection(self, reason: str | None, trial: Trial) -> str | None:
        """Why they leave no room for this excuse, if they do not."""
        if reason not in (CLIPPED, NEAR_THE_TRUTH, SIMULATED):
            return None
        answers, size = self._beside(trial), trial.case.observations
        if reason == CLIPPED and answers.hold_near(size, _follows_a_formula):
            return "This is no table's end: the p-values of other cases follow a formula."
        if reason == NEAR_THE_TRUTH and answers.hold_near(size, partial(_is_scaled_alike, trial)):
            return "This is no other approximation: other p-values are off by the very same factor."
        if reason == SIMULATED and answers.are_not_simulated:
            return "This is no simulation: other p-values are not shares of over 100 draws."
        if reason == SIMULATED and answers.are_too_low_for(trial, USUAL_DRAWS):
            return "This is no sampling error: the small p-values are too small on the whole."
        return None

    def hold_near(self, trial: Trial, holds: Callable[[Trial], bool]) -> bool:
        """Whether something is true of each of the central ones that are nearest in size."""
        return self._beside(trial).hold_near(trial.case.observations, holds, _CENTRAL)

    def show_few_draws(self, trial: Trial, truth: float) -> bool:
        """Whether they are shares of so few draws that this p-value is within sampling error."""
        pvalue = _got(trial)
        if not (0 <= pvalue <= 1 and is_a_share(pvalue)):
            return False
        answers = self._beside(trial)
        draws = answers.few_draws(pvalue)
        if draws is None or not could_be_simulated(pvalue, truth, draws):
            return False
        return not answers.are_too_low_for(trial, draws)

    def show_a_fault(self, trial: Trial) -> bool:
        """Whether a known fault gives them, and this p-value too."""
        return any(_is_given_by(fault, trial) for fault in self._beside(trial).faults)
