"""What can be said of a failure that nothing known explains."""

import math

from distfree_tools.suite.golden.values import listed
from distfree_tools.suite.judge.trial import Trial


def symptom(trial: Trial, name: str, digits: float) -> str:
    """What can be said of a wrong field when no convention or fault gives the same number."""
    case = trial.case
    got: list[float] = listed(trial.got[name])
    if case.is_degenerate:
        has_nan = any(map(math.isnan, trial.values))
        return "NaN is taken for data" if has_nan else "degenerate data give a spurious answer"
    if any(not math.isfinite(each) for each in got):
        return "NaN or an infinity where the answer is finite, as from overflow or 0/0"
    if trial.sent.get("dtype") == "float32":
        return "precision is lost in float32"
    if name == "pvalue" and not all(0 <= each <= 1 for each in got):
        return "the p-value is outside 0 to 1"
    if case.trap == "scale" or case.id.startswith("traps/scale/"):
        return "wrong at a tiny scale or a huge offset"
    if digits >= 3:
        return f"{name} is close, but short of the digits required"
    if trial.mu:
        return f"{name} is wrong when mu is not 0"
    return f"{name} is wrong, for no known reason"
