"""What can be said of failures that no known cause explains."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from distfree_tools.suite.golden.values import as_number, is_numeric, listed
from distfree_tools.suite.judge.circumstances import Pattern, is_extreme
from distfree_tools.suite.judge.trial import Trial

EXTREME_DATA = "wrong at a tiny scale or a huge offset"
SIGNED_ZEROS = "wrong where the data hold both -0 and 0"
_CLOSE = 3  # digits
_MOST_FIELDS_NAMED = 3


def _is_reordered(trial: Trial, name: str, right: object) -> bool:
    if not (isinstance(right, list) and is_numeric(right)):
        return False
    rising = replace(trial, got={name: sorted(listed(trial.got[name]))})
    return not rising.wrong({name: sorted(map(as_number, right))})


def symptom(trial: Trial, name: str, right: object) -> str | None:
    """What stands out in a wrong field, or in the case, if anything does."""
    got: list[float] = listed(trial.got[name])
    if trial.case.is_degenerate:
        has_nan = any(map(math.isnan, trial.values))
        return "NaN is taken for data" if has_nan else "degenerate data give a spurious answer"
    if isinstance(right, list) and len(got) != len(right):
        return "a list is too long or too short"
    if any(not math.isfinite(each) for each in got):
        return "NaN or an infinity where the answer is finite, as from overflow or 0/0"
    if trial.sent.get("dtype") == "float32":
        return "precision is lost in float32"
    if name in trial.case.procedure.pvalue_fields and not all(0 <= each <= 1 for each in got):
        return "the p-value is outside 0 to 1"
    if _is_reordered(trial, name, right):
        return "a list has the right values in another order"
    if len({math.copysign(1, each) for each in trial.values if each == 0}) > 1:
        return SIGNED_ZEROS
    return EXTREME_DATA if is_extreme(trial) else None


def unexplained(fields: Sequence[str], digits: float, shared: Pattern | None = None) -> str:
    """For some failures: the first wrong field of each, their fewest digits, and their pattern."""
    names = " or ".join(name for name, _ in Counter(fields).most_common(_MOST_FIELDS_NAMED))
    if digits >= _CLOSE:
        text = f"{names} is close, but short of the digits required"
    else:
        text = f"{names} is wrong, for no known reason"
    if shared is None:
        return text
    also = f", where {shared.passes} of {shared.passes + len(fields)} pass" if shared.passes else ""
    return f"{text} (pattern: only {shared.clause}{also})"
