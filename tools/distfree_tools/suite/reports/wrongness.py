"""How wrong a failure is, and when it has got materially worse."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from distfree_tools.suite.judge.judgement import Entry
from distfree_tools.suite.procedures import is_pvalue, procedures

LEAST_PVALUE = 1e-10  # smaller ones all lead to the same decision
_CDF_NOISE = 1e-14  # in a tail that is taken from 1
_LEAST_FROM_CDF = 1e-17  # such a tail has no digit below this
_ROUND_OFF = 1e-5  # a relative error that the last digits can cause, even of float32
_RESAMPLING_NOISE = 0.1  # the same, for an estimate that a library may take from random resamples
_STANDARD_ERRORS = 6
# A simulated p is a count over the number of resamples, or over one more.
_CUSTOMARY_DIVISORS = [
    first * 10**power + more for power in (3, 4, 5) for first in (1, 2, 5) for more in (-1, 0, 1)
]


def _double(text: str) -> float:
    try:
        return float(Fraction(text) if "/" in text else text)
    except (ValueError, ArithmeticError):
        return math.nan


def doubles_of(texts: str | Sequence[str]) -> list[float]:
    """A report's number or list. Text that is no number is NaN."""
    return [_double(texts)] if isinstance(texts, str) else list(map(_double, texts))


def _pvalue_error(right: float, got: float) -> float:
    """The larger over the smaller, less 1; but at most 1 where both are negligible."""
    if got == right:
        return 0.0
    smaller, larger = sorted((max(right, LEAST_PVALUE), max(got, LEAST_PVALUE)))
    relative = abs(got - right) / right if right > 0 else 1.0
    return max(larger / smaller - 1, min(relative, 1.0))


def _error(case: Entry, name: str) -> float:
    """The relative error: of a list as a whole, or of the worst of some p-values."""
    field = case["fields"][name]
    right, got = doubles_of(field["right"]), doubles_of(field["got"])
    if len(right) != len(got) or any(map(math.isnan, right + got)):
        return math.inf
    if is_pvalue(case["procedure"], name):
        return max(map(_pvalue_error, right, got), default=0.0)
    gap = sum(abs(one - other) for one, other in zip(right, got) if one != other)
    size = sum(abs(each) for each in right if math.isfinite(each))
    return gap / size if 0 < size < math.inf else gap


def _divisors(pvalue: float) -> set[int]:
    """The customary numbers of resamples from which this p could come."""
    if not 0 <= pvalue <= 1:
        return set()
    return {each for each in _CUSTOMARY_DIVISORS if round(pvalue * each) / each == pvalue}


def _is_sampling_noise(before: float | None, now: float | None) -> bool:
    if before is None or now is None or not (shared := _divisors(before) & _divisors(now)):
        return False
    return (now - before) ** 2 <= _STANDARD_ERRORS**2 * (before + now) / min(shared)


def _noise(case: Entry, name: str) -> float:
    """The relative error that may come and go in a field."""
    if is_pvalue(case["procedure"], name):
        right = doubles_of(case["fields"][name]["right"])
        least = min((each for each in right if each > _LEAST_FROM_CDF), default=math.inf)
        return _ROUND_OFF + _CDF_NOISE / least
    record = procedures().get(case["procedure"])
    is_resampled = record is not None and "resamples" in record.options and not record.is_test
    return _RESAMPLING_NOISE if is_resampled else _ROUND_OFF


class Wrongness(NamedTuple):
    """Each wrong field's relative error; and the wrong p-value, if it may be a simulation's."""

    errors: dict[str, float]
    simulated: float | None = None

    @staticmethod
    def of(case: Entry) -> "Wrongness":
        """From a report's entry."""
        fields = case.get("fields", {})
        got = doubles_of(fields["pvalue"]["got"]) if "pvalue" in fields else []
        return Wrongness(
            errors={name: _error(case, name) for name in sorted(fields)},
            simulated=got[0] if len(got) == 1 and _divisors(got[0]) else None,
        )

    def is_resampled_in(self, case: Entry) -> bool:
        """Whether the case's p-value is this one, but for the noise of a simulation."""
        return _is_sampling_noise(self.simulated, Wrongness.of(case).simulated)

    def worse_in(self, case: Entry) -> list[str]:
        """The fields whose error has more than doubled, and by more than noise."""
        return [
            name
            for name, error in Wrongness.of(case).errors.items()
            if error > 2 * self.errors.get(name, math.inf) + _noise(case, name)
            and not (name == "pvalue" and self.is_resampled_in(case))
        ]
