"""Plain things to say of a case, and those of them that tell some cases from others."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from distfree import TestResult
from distfree.catalog.conventions import spelled
from distfree.catalog.designs import PVALUES, STRATA, Design
from distfree.catalog.procedure import Procedure
from distfree_tools.suite.degeneracy import has_an_empty_line
from distfree_tools.suite.golden.model import Numeral, as_double
from distfree_tools.suite.judge.survey import least_pvalue
from distfree_tools.suite.judge.trial import Trial, numbers_in

_EXTREME = 1e6  # a unit, or an offset against the spread, that is this large or its inverse
_MOST_CLAUSES = 3
_LEAST_FOR_A_CLAUSE = 2  # cases
_LEAST_FOR_A_PATTERN = 3  # cases
_NEARLY_ALL = 0.8


@dataclass(frozen=True, eq=False)
class Circumstance:
    """`text` reads well after "only"."""

    text: str
    test: Callable[[Trial], bool]
    _known: dict[str, bool] = field(default_factory=dict)

    def holds(self, trial: Trial) -> bool:
        """Each case is looked at once."""
        if trial.case.id not in self._known:
            self._known[trial.case.id] = self.test(trial)
        return self._known[trial.case.id]


class Clause(NamedTuple):
    """Circumstances that hold together."""

    parts: tuple[Circumstance, ...]

    def holds(self, trial: Trial) -> bool:
        """Whether all of them do."""
        return all(part.holds(trial) for part in self.parts)

    def __str__(self) -> str:
        return " and ".join(part.text for part in self.parts)


def _samples(trial: Trial) -> list[list[float]]:
    return [list(numbers_in(each)) for each in trial.case.procedure.samples_in(trial.sent)]


def _lengths(trial: Trial) -> list[int]:
    return [len(each) for each in trial.case.procedure.samples_in(trial.sent)]


def _size(trial: Trial) -> int:
    """The number of observations, a pair being one."""
    design = trial.case.procedure.design_for(trial.case.arguments)
    if design.is_tallied:
        return trial.case.observations
    if not (lengths := _lengths(trial)):
        n = trial.case.option("n")
        return n if isinstance(n, int) else 0
    if design.is_counts:
        return round(sum(filter(math.isfinite, _samples(trial)[0])))
    return lengths[0] if design.is_paired else sum(lengths)


def sizes_in(trial: Trial) -> tuple[int, int, int]:
    """The number of observations, and the lengths of the longest and the shortest sample."""
    lengths = _lengths(trial)
    return _size(trial), max(lengths, default=0), min(lengths, default=0)


def _has_zeros(trial: Trial) -> bool:
    if trial.case.procedure.design.is_differenced:
        return trial.has_ties and trial.call().ties().zeros > 0
    return 0 in trial.values


def _has_offset(trial: Trial) -> bool:
    samples = filter(None, _samples(trial))
    return any(0 < _EXTREME * (max(each) - min(each)) < abs(each[0]) for each in samples)


def is_extreme(trial: Trial) -> bool:
    """Whether the data are in tiny or huge units, or lie far from 0 for their spread."""
    if trial.case.procedure.design.is_tallied or trial.case.procedure.design is PVALUES:
        return False  # these have no unit, and no origin
    return 0 < trial.scale < 1 / _EXTREME or trial.scale > _EXTREME or _has_offset(trial)


def _is_upper(trial: Trial) -> bool:
    """Whether the p-value is the upper tail, or is two-sided and rests on that tail."""
    alternative = trial.case.option("alternative")
    if alternative != "two-sided" or not isinstance(result := trial.call().result, TestResult):
        return alternative == "greater"
    return result.leaning == "greater"


def _is_set(trial: Trial, name: str) -> bool:
    given = trial.case.option(name)
    value = as_double(given) if isinstance(given, Numeral) else given
    return value != trial.case.procedure.defaults.get(name)


def _both_ways(text: str, opposite: str, test: Callable[[Trial], bool]) -> list[Circumstance]:
    positive = Circumstance(text, test)
    return [positive, Circumstance(opposite, lambda trial: not positive.holds(trial))]


def _with_value(name: str, value: str | bool) -> Circumstance:
    text = f"with {spelled({name: value})}"
    return Circumstance(text, lambda trial: trial.case.option(name) == value)


def _with_set(name: str, default: object) -> Circumstance:
    text = f"with {name} given" if default is None else f"with {name} other than {default}"
    return Circumstance(text, lambda trial: _is_set(trial, name))


def _shapes(design: Design) -> list[Circumstance]:
    if design.is_tallied and design.least > 1:
        return [
            *_both_ways("in a 2 x 2 table", "past 2 x 2", lambda trial: _lengths(trial) == [2, 2]),
            Circumstance("with three rows or more", lambda trial: len(_lengths(trial)) > 2),
            Circumstance(
                "with an empty row or column", lambda trial: has_an_empty_line(_samples(trial))
            ),
        ]
    if design.most is not None:
        return []
    texts = f"with three {design.name} or more", f"with two {design.name}"
    if design is STRATA:
        texts = "with two strata or more", "with one stratum"
    return _both_ways(*texts, lambda trial: len(_lengths(trial)) > 2)


def of_the_input(procedure: Procedure) -> list[Circumstance]:
    """Those that can be seen without working out the answer, the plainest first."""
    found = []
    if procedure.design.is_differenced:
        found += _both_ways(
            "with paired input", "with one sample", lambda trial: len(_lengths(trial)) == 2
        )
    for name, argument in procedure.parameters.items():
        if argument.is_in_cases and argument.values:
            found += [_with_value(name, value) for value in argument.values]
        elif name in procedure.options and argument.role != "setting":
            found.append(_with_set(name, argument.default))
    if "alternative" in procedure.options:
        found.append(Circumstance("when one-sided", lambda trial: _is_set(trial, "alternative")))
    found += _both_ways("under ties", "without ties", lambda trial: trial.has_ties)
    found += [
        Circumstance("with zeros", _has_zeros),
        Circumstance("with infinities", lambda trial: any(map(math.isinf, trial.values))),
        Circumstance("with negative data", lambda trial: any(each < 0 for each in trial.values)),
        Circumstance("with unequal sizes", lambda trial: len(set(_lengths(trial))) > 1),
    ]
    return found + _shapes(procedure.design)


def circumstances(procedure: Procedure) -> list[Circumstance]:
    """Those that do not depend on a threshold, the plainest first."""
    found = of_the_input(procedure)
    if procedure.is_test and {"mu", "two_sided"} & {*procedure.options}:
        found += _both_ways("in the upper tail", "in the lower tail", _is_upper)
    return found


def _bounds(
    name: str, measure: Callable[[Trial], int], group: Sequence[Trial]
) -> list[Circumstance]:
    sizes = list(map(measure, group))
    below, most = min(sizes) - 1, max(sizes)
    return [
        Circumstance(f"for {name} > {below}", lambda trial: measure(trial) > below),
        Circumstance(f"for {name} <= {most}", lambda trial: measure(trial) <= most),
    ]


def _sizes_of(group: Sequence[Trial]) -> list[Circumstance]:
    """The tightest bounds on size that hold for the whole group."""
    found = _bounds("n", _size, group)
    design = group[0].case.procedure.design
    if design.has_groups and not design.is_tallied and all(map(_lengths, group)):
        found += _bounds("the largest size", lambda trial: max(_lengths(trial), default=0), group)
        found += _bounds("the least size", lambda trial: min(_lengths(trial), default=0), group)
    return found


def _right_pvalue(trial: Trial) -> float:
    return least_pvalue(trial.case)


def _pvalues_of(group: Sequence[Trial]) -> Iterator[Circumstance]:
    """The tightest round bounds on the right p-value."""
    pvalues = list(map(_right_pvalue, group))
    round_values = (*(10.0**power for power in range(-16, -1)), 0.05, 0.1, 0.2, 0.5, 0.9)
    if above := [each for each in round_values if all(pvalue < each for pvalue in pvalues)]:
        yield Circumstance(f"for p < {above[0]:g}", lambda trial: _right_pvalue(trial) < above[0])
    if below := [each for each in round_values if all(pvalue > each for pvalue in pvalues)]:
        yield Circumstance(f"for p > {below[-1]:g}", lambda trial: _right_pvalue(trial) > below[-1])


def _clauses(among: Sequence[Circumstance]) -> Iterator[Clause]:
    """Each circumstance, and then each two."""
    for count in (1, 2):
        yield from map(Clause, itertools.combinations(among, count))


def _all_of_three(
    among: Sequence[Circumstance], group: Sequence[Trial], against: Sequence[Trial]
) -> Clause | None:
    """So long a clause fits by chance too easily, unless it holds for most of a fair group."""
    if len(group) < _LEAST_FOR_A_PATTERN:
        return None
    for least in (len(group), _NEARLY_ALL * len(group)):
        shared = [each for each in among if sum(map(each.holds, group)) >= least]
        for clause in map(Clause, itertools.combinations(shared, 3)):
            if not any(map(clause.holds, against)) and sum(map(clause.holds, group)) >= least:
                return clause
    return None


def condition(
    known: Sequence[Circumstance], group: Sequence[Trial], against: Sequence[Trial]
) -> list[Clause]:
    """A few clauses that hold for as much of the group as may be, and for nothing `against` it."""
    chosen: list[Clause] = []
    while len(group) >= _LEAST_FOR_A_CLAUSE and len(chosen) < _MOST_CLAUSES:
        among = [each for each in (*known, *_sizes_of(group)) if any(map(each.holds, group))]
        sound = (each for each in _clauses(among) if not any(map(each.holds, against)))
        best = max(sound, key=lambda clause: sum(map(clause.holds, group)), default=None)
        if not chosen and (best is None or not all(map(best.holds, group))):
            fitting = filter(None, (best, _all_of_three(among, group, against)))
            best = max(fitting, key=lambda clause: sum(map(clause.holds, group)), default=None)
        if best is None or sum(map(best.holds, group)) < _LEAST_FOR_A_CLAUSE:
            break
        chosen.append(best)
        group = [trial for trial in group if not best.holds(trial)]
    return chosen


class Pattern(NamedTuple):
    """What all of some failures share, and how many passes share it too."""

    clause: Clause
    passes: int


def pattern(
    known: Sequence[Circumstance], failures: Sequence[Trial], passes: Sequence[Trial]
) -> Pattern | None:
    """One that most passes lack, and under which most cases fail."""
    if len(failures) < _LEAST_FOR_A_PATTERN:
        return None
    among = (*known, *_sizes_of(failures), *_pvalues_of(failures))
    shared = [each for each in among if all(map(each.holds, failures))]
    found = [Pattern(each, sum(map(each.holds, passes))) for each in _clauses(shared)]
    telling = [each for each in found if each.passes < min(len(failures), len(passes) / 2)]
    return min(telling, key=lambda each: (each.passes, len(each.clause.parts)), default=None)
