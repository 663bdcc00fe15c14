"""Fields whose names have other meanings in common use. With one of those, a field is not judged.

An adapter may return a library's own result, whose `n` or `z` is right, but is not distfree's.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import TypeAlias

from distfree.catalog.conventions import Call, Changes
from distfree.results import Result
from distfree_tools.suite.golden.values import as_number, listed
from distfree_tools.suite.judge.declarations import Declaration
from distfree_tools.suite.judge.trial import Trial

Meanings: TypeAlias = Iterator[tuple[str, float]]  # what a value would be, and that value
_CORRECTIONS: tuple[Changes, ...] = (
    {"continuity": False},
    {"continuity": True, "alternative": "less"},
    {"continuity": True, "alternative": "greater"},
)


def _figure(result: object, name: str) -> float | None:
    value = getattr(result, name, None)
    return None if value is None else float(as_number(value))


def _sizes(call: Call, result: Result) -> Meanings:
    if zeros := _figure(result, "n_zero"):
        yield "the size before zeros are dropped", result.n + zeros
    if call.design.is_counts:
        rows = call.samples if call.design.is_tallied else call.samples[:1]
        yield "the number of cells", sum(map(len, rows))
        if discordant := result.details.get("discordant"):
            yield "the number of discordant pairs", sum(discordant)
    elif call.design.least > 0:
        sizes = [len(sample) for sample in call.present()]
        yield from (("the size of one sample", size) for size in sizes)
        yield "the number of values", sum(sizes)


def _z_scores(call: Call, result: Result) -> Meanings:
    results = iter([result])
    if "continuity" in call.procedure.options:
        normal = call.under({"method": "asymptotic"})
        results = (normal.under(each).result for each in _CORRECTIONS)
    for each in results:
        if (z := _figure(each, "z")) is not None:
            yield from (("z with another sign or correction", side * z) for side in (1, -1))


def _associations(result: Result) -> Meanings:
    """The rivals of Cramér's V."""
    for name in ("statistic", "corrected_statistic"):
        if (square := _figure(result, name)) is not None:
            phi = math.sqrt(square / result.n)
            yield from (("phi, or Cohen's w", side * phi) for side in (1, -1))
            yield "the contingency coefficient", phi / math.hypot(1, phi)


def _effect_sizes(call: Call, result: Result) -> Meanings:
    effect, df = _figure(result, "effect_size"), _figure(result, "df")
    if effect is None:
        return
    if call.design.is_tallied:
        yield from _associations(result)
        return
    if df is not None and call.procedure.spread:  # of several groups
        if residual := result.n - df - 1:
            yield "eta squared", (effect * (result.n - 1) - df) / residual
        return
    shares = (1 - effect, (1 + effect) / 2, (1 - effect) / 2, effect - 1 / 2)
    for value in (-effect, 2 * effect - 1, 1 - 2 * effect, *shares):
        yield "the same effect on another scale", value
    sizes = {result.n, *(size for _, size in _sizes(call, result))}
    for (_, z), size in itertools.product(_z_scores(call, result), sizes):
        yield "z over the root of n", z / math.sqrt(size)


def _estimates(call: Call, result: Result) -> Meanings:
    if (estimate := _figure(result, "estimate")) is not None:
        yield "the estimate less mu", estimate - (_figure(result, "mu") or 0)
        if call.design.has_groups:
            yield "the mean of y less that of x", -estimate


def _critical_values(call: Call, result: Result) -> Meanings:
    if (value := _figure(result, "critical_value")) is not None:
        yield "the lower critical value", -value


def _only_its_own(call: Call, result: Result) -> Meanings:
    return iter(())


_OTHER_MEANINGS: dict[str, Callable[[Call, Result], Meanings]] = {
    "n": _sizes,
    "z": _z_scores,
    "score": _z_scores,
    "effect_size": _effect_sizes,
    "estimate": _estimates,
    "critical_value": _critical_values,
    "df": _only_its_own,
}


def _other_meaning(trial: Trial, name: str, declared: Sequence[Declaration]) -> str | None:
    got: list[float] = listed(trial.got[name])
    if len(got) != 1:
        return "a list"
    if math.isnan(got[0]) and name in ("z", "effect_size"):  # these may be left uncomputed
        return "NaN"
    for options in ({}, *(each.options for each in declared if each.options)):
        call = trial.call().under(options)
        if isinstance(call.result, Result):
            for meaning, value in _OTHER_MEANINGS[name](call, call.result):
                if math.isfinite(value) and trial.score(name, Fraction(value)) >= trial.digits:
                    return meaning
    return None


def _stands_in_for_infinity(trial: Trial, right: Mapping[str, object]) -> bool:
    """Where a variance is 0, some libraries put a small one in its place."""
    got = trial.got.get("statistic")
    is_finite = isinstance(got, float) and math.isfinite(got)
    return is_finite and right["statistic"] in (math.inf, -math.inf)


def other_meanings(
    trial: Trial, right: Mapping[str, object], declared: Sequence[Declaration]
) -> dict[str, str]:
    """Those of the wrong fields that mean something else, each with what it means."""
    shared = trial.got.keys() & _OTHER_MEANINGS.keys() - {*trial.case.procedure.answer_fields}
    wrong = (name for name in sorted(shared) if trial.score(name, right[name]) < trial.digits)
    found = {name: meaning for name in wrong if (meaning := _other_meaning(trial, name, declared))}
    if _stands_in_for_infinity(trial, right):
        found["statistic"] = "finite in place of an infinity"
    return found
