"""Known faults, each as the fields that it would give. They have the form of conventions."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import TypeAlias

from distfree import Normal
from distfree_tools.suite.golden.model import Changes
from distfree_tools.suite.golden.values import as_number, listed
from distfree_tools.suite.judge.conventions import CONVENTIONS, ChangedFields, Convention, Way
from distfree_tools.suite.judge.digits import Within
from distfree_tools.suite.judge.trial import Trial

Chance: TypeAlias = Fraction | float


def _one_minus_cdf(trial: Trial, options: Changes) -> ChangedFields:
    pvalue = as_number(trial.test(options).pvalue)
    # Such a difference is 0, or at least the spacing of the doubles near 1.
    if pvalue >= 1e-4 or 0 < abs(trial.pvalue or 0) < 1e-16:
        return {}
    return {"pvalue": Within(pvalue - 2e-12, pvalue + 2e-12)}


def _from_tails(
    formula: Callable[[Chance, Chance, str], Chance], *, needs_atoms: bool = False
) -> Way:
    """formula(P(T <= t), P(T >= t), alternative) is the faulty p-value."""

    def way(trial: Trial, options: Changes) -> ChangedFields:
        if "pvalue" not in trial.got or "alternative" not in trial.case.procedure.options:
            return {}
        tails = [trial.test({**options, "alternative": tail}) for tail in ("less", "greater")]
        if needs_atoms and tails[0].method != "exact":
            return {}
        less, greater = (as_number(tail.pvalue) for tail in tails)
        return {"pvalue": formula(less, greater, str(trial.case.option("alternative")))}

    return way


def _pick(less: Chance, greater: Chance, alternative: str) -> Chance:
    return {"less": less, "greater": greater}.get(alternative, min(1, 2 * min(less, greater)))


def _uncapped(less: Chance, greater: Chance, alternative: str) -> Chance:
    return (
        2 * min(less, greater) if alternative == "two-sided" else _pick(less, greater, alternative)
    )


def _undoubled(less: Chance, greater: Chance, alternative: str) -> Chance:
    return min(less, greater) if alternative == "two-sided" else _pick(less, greater, alternative)


def _swapped(less: Chance, greater: Chance, alternative: str) -> Chance:
    return _pick(greater, less, alternative)


def _always_two_sided(less: Chance, greater: Chance, alternative: str) -> Chance:
    return _pick(less, greater, "two-sided")


def _strict(less: Chance, greater: Chance, alternative: str) -> Chance:
    return _pick(1 - greater, 1 - less, alternative)


def _mid(less: Chance, greater: Chance, alternative: str) -> Chance:
    return _pick((1 + less - greater) / 2, (1 + greater - less) / 2, alternative)


def _continuity_reversed(trial: Trial, options: Changes) -> ChangedFields:
    if "continuity" not in trial.case.procedure.options:
        return {}
    corrected, plain = (trial.test({**options, "continuity": flag}) for flag in (True, False))
    if corrected.method != "asymptotic" or plain.z is None:
        return {}
    z = 2 * plain.z - corrected.z
    return {
        "pvalue": _pick(as_number(Normal().cdf(z)), as_number(Normal().sf(z)), plain.alternative)
    }


def _other_sides_law(trial: Trial, options: Changes) -> ChangedFields:
    if trial.case.procedure.name != "ks_two_sample_test":
        return {}
    result = trial.test(options)
    other = {"less": "greater", "greater": "less"}.get(result.alternative, "two-sided")
    law = trial.test({**options, "alternative": other}).null_law
    return {"pvalue": law.at_least(result.null_value)} if result.method == "exact" else {}


def _level_echoed(trial: Trial, options: Changes) -> ChangedFields:
    if "k" not in trial.case.procedure.options:
        return {}
    ends = CONVENTIONS["widest-finite"].fields(trial, options)
    return {**ends, "achieved_level": Fraction(trial.interval(options).level)}


FAULTS: dict[str, Convention] = {
    "one-minus-cdf": Convention("tail computed as 1 - cdf", _one_minus_cdf),
    "uncapped": Convention("the doubled tail is not capped at 1", _from_tails(_uncapped)),
    "undoubled": Convention("a two-sided p is only one tail", _from_tails(_undoubled)),
    "opposite-tail": Convention("the tails are swapped", _from_tails(_swapped)),
    "always-two-sided": Convention("the alternative is ignored", _from_tails(_always_two_sided)),
    "strict-tail": Convention(
        "the tail leaves out the observed value", _from_tails(_strict, needs_atoms=True)
    ),
    "mid-p": Convention(
        "the observed value counts only half (mid-p)", _from_tails(_mid, needs_atoms=True)
    ),
    "continuity-reversed": Convention(
        "the continuity correction has the wrong sign", _continuity_reversed
    ),
    "other-sides-law": Convention(
        "under ties, D- is referred to the law of D+ or the reverse",
        _other_sides_law,
    ),
    "level-echoed": Convention("the level asked for is reported as achieved", _level_echoed),
}
WAYS = {**FAULTS, **CONVENTIONS}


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
