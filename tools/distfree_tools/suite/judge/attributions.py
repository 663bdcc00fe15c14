"""The causes that a failure might have, and what each predicts for a case."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from distfree.catalog.conventions import Changes, Convention, Fields, Within, of_libraries, spelled
from distfree.explaining.faults import UNCAPPED
from distfree.explaining.of_ranks import UNTIED_MEAN_SCORE
from distfree.explaining.of_tables import EDWARDS_PAST_ZERO
from distfree.explaining.slips import ZEROS_SIGNED
from distfree_tools.suite.golden.model import as_double
from distfree_tools.suite.golden.values import as_number, is_numeric, listed
from distfree_tools.suite.judge.declarations import Declaration
from distfree_tools.suite.judge.trial import Trial

# Values in a case: for its options to be changed at all; under the exact method; and for that
# method to be tried in place of another, where the law does not reach far.
_MOST_TO_VARY = 3000
_MOST_TO_COUNT = 250
_MOST_TO_LIST = 12
# The law of one count, as in a 2 x 2 table, is quick up to a far larger total.
_CELLS_OF_ONE_COUNT = 4
_MOST_OF_ONE_COUNT = 10**7
# The faults that give numbers of their own on degenerate data.
_TELLING_IF_DEGENERATE = (UNCAPPED, ZEROS_SIGNED, EDWARDS_PAST_ZERO, UNTIED_MEAN_SCORE)


class Attribution(NamedTuple):
    """Changed options, or a named convention or fault."""

    options: tuple[tuple[str, object], ...] = ()
    named: Convention | None = None

    def __str__(self) -> str:
        return self.named.meaning if self.named else f"matches {spelled(dict(self.options))}"

    def extends(self, other: "Attribution") -> bool:
        """Whether it makes all of the other's changes of option."""
        return bool(other.options) and set(other.options) <= set(self.options)


class Prediction(NamedTuple):
    """The fields that a cause would change in one case, and those in which the library agrees."""

    changed: frozenset[str] = frozenset()
    matched: frozenset[str] = frozenset()


def candidates(trial: Trial) -> Iterator[Attribution]:
    """The known faults, the named conventions, and then changes of option, the fewest first."""
    for named in of_libraries().values():
        if named.applies_to(trial.case.procedure):
            yield Attribution(named=named)
    if trial.mu:
        yield Attribution((("mu", 0),))
    for changes in filter(None, trial.call().variants()):
        yield Attribution(tuple(changes.items()))
    if trial.case.procedure.pvalue_lists:  # one adjustment or test is easily taken for another
        for name, values in trial.case.procedure.questions.items():
            others = (value for value in values if value != trial.case.option(name))
            yield from (Attribution(((name, value),)) for value in others)


def _is_affordable(trial: Trial, changes: Changes) -> bool:
    case = trial.case
    changed = {name for name, value in changes.items() if value != case.option(name)}
    if not changed:
        return True
    is_one_count = case.procedure.design.is_tallied and case.size <= _CELLS_OF_ONE_COUNT
    if is_one_count and case.observations <= _MOST_OF_ONE_COUNT:
        return True
    if changes.get("method", case.option("method")) != "exact":
        return case.size <= _MOST_TO_VARY
    is_dear = "method" in changed and not case.procedure.reaches_far
    return case.observations <= (_MOST_TO_LIST if is_dear else _MOST_TO_COUNT)


def _can_be_told(trial: Trial, named: Convention | None) -> bool:
    """Random numbers hide most causes; and on degenerate data any fault can give a 0 or a 1."""
    if trial.case.option("method") == "monte-carlo":
        return named is not None and "resamples" in named.needs
    if named is None or named in _TELLING_IF_DEGENERATE:
        return True
    return not (trial.case.is_degenerate and named.is_fault)


def _settings(trial: Trial, declared: Sequence[Declaration], is_named: bool) -> list[Changes]:
    """The options under which the library may be working. A fault can trip a declared one."""
    applicable = (each.options for each in declared if each.applies(trial))
    found: list[Changes] = [{}, {name: each[name] for each in applicable for name in each}]
    if is_named:
        found += [each.options for each in declared]
    if "differences" in trial.case.procedure.options and not trial.is_held_exactly:
        found += [{**each, "differences": "float64"} for each in found]
    return [each for place, each in enumerate(found) if each not in found[:place]]


def _departures(trial: Trial, fields: Fields, usual: Fields) -> Iterator[str]:
    """The library's fields in which the two differ by enough to be noticed."""
    for name in trial.got.keys() & fields.keys() & usual.keys():
        value = fields[name]
        if value is usual[name]:
            continue
        if isinstance(value, Within) or not is_numeric(value):
            yield name
            continue
        doubles = [as_double(as_number(each)) for each in listed(value)]
        as_if = replace(trial, got={name: doubles})
        if any(map(math.isnan, doubles)) or as_if.wrong(usual):
            yield name


def _predictions(
    attribution: Attribution, trial: Trial, declared: Sequence[Declaration]
) -> Iterator[Prediction]:
    habits = [named for each in declared if each.applies(trial) for named in each.named]
    own = [attribution.named] if attribution.named else []
    for setting in _settings(trial, declared, bool(own)):
        changes = {**setting, **dict(attribution.options)}
        if not _is_affordable(trial, changes):
            continue
        usual = trial.call().under(setting).fields(habits)
        fields = trial.call().under(changes).fields([*habits, *own])
        changed = frozenset(_departures(trial, fields, usual))
        yield Prediction(changed, changed - {*trial.wrong(fields)})


def prediction(
    attribution: Attribution, trial: Trial, declared: Sequence[Declaration]
) -> Prediction:
    """The one that agrees best with the library, of those under each setting that it declares."""
    if not _can_be_told(trial, attribution.named):
        return Prediction()
    found = _predictions(attribution, trial, declared)
    return max(found, key=lambda each: len(each.matched), default=Prediction())


def contradicts(attribution: Attribution, passed: Trial) -> bool:
    """Whether a library with this fault would have given another answer in a case that passed."""
    has_room = any(each.error or each.tolerance for each in passed.case.expect.values())
    is_simulated = has_room and passed.case.option("method") == "monte-carlo"
    if is_simulated or not _can_be_told(passed, attribution.named):
        return False
    found = list(_predictions(attribution, passed, ()))
    return bool(found) and all(each.changed != each.matched for each in found)


def undeclared(
    trial: Trial, right: Mapping[str, object], declared: Sequence[Declaration]
) -> list[str]:
    """The wrong fields, less any that the library's declared conventions account for."""
    wrong = trial.wrong(right)
    if applicable := [each for each in declared if each.applies(trial)]:
        options = {name: value for each in applicable for name, value in each.options.items()}
        habits = [named for each in applicable for named in each.named]
        still = trial.wrong(trial.call().under(options).fields(habits))
        return [name for name in wrong if name in still] or wrong
    return wrong
