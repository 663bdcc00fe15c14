"""Search with Hypothesis for inputs on which a library disagrees with the reference."""

import contextlib
import functools
import hashlib
import itertools
import random
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple, NotRequired, TypedDict

from hypothesis import HealthCheck, Phase, find, settings, strategies as st
from hypothesis.errors import Flaky, NoSuchExample

from distfree import DistfreeError
from distfree.catalog.procedure import PROCEDURES, Procedure
from distfree_tools.suite.degeneracy import is_degenerate
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.model import as_double
from distfree_tools.suite.golden.values import value_text
from distfree_tools.suite.golden.writer import as_content, spelled_out
from distfree_tools.suite.judge.judgement import BAD, Judgement
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.targets.target import Target
from distfree_tools.suite.targets.wire import EVERYTHING

_EXAMPLES_IN_A_ROUND = 150
_LONGEST_TIED = 14  # a longer sample is a run of whole numbers
_NULL_VALUES = ("0", "1", "-0.5")
_CHANCES = ("0.5", "0.25", "0.875", "0.015625")

# Whole numbers and halves: doubles hold them, so no disagreement is the input's fault.
_values = st.one_of(
    st.integers(-4, 4).map(Fraction),
    st.integers(-60, 60).map(Fraction),
    st.integers(-40, 40).map(lambda k: Fraction(k, 2)),
)


class Attempt(TypedDict):
    """One input to try."""

    inputs: dict[str, object]
    options: dict[str, object]


class CaseContent(TypedDict):
    """A case as a golden file holds it."""

    id: str
    procedure: str
    inputs: dict[str, object]
    options: dict[str, object]
    expect: dict[str, str | list[str]]
    degenerate: NotRequired[bool]
    witness: NotRequired[str]
    note: NotRequired[str]


class Find(NamedTuple):
    """A case on which the library is wrong."""

    content: CaseContent
    judgement: Judgement


def _run(start: int, length: int, flips: list[int]) -> list[Fraction]:
    return [
        Fraction(-value if place in flips else value)
        for place, value in enumerate(range(start, start + length))
    ]


@functools.cache
def _samples(least: int, most: int) -> st.SearchStrategy[list[Fraction]]:
    """Short tied samples; and long runs, which reach the far tails."""
    flips = st.lists(st.integers(0, 9), max_size=3)
    runs = st.builds(_run, st.integers(-70, 70), st.integers(least, most), flips)
    if least > _LONGEST_TIED:
        return runs
    short = st.lists(_values, min_size=least, max_size=min(most, _LONGEST_TIED))
    return short if most <= _LONGEST_TIED else st.one_of(short, runs)


class DrawnSource:
    """Random input for a design, drawn so that Hypothesis can shrink it."""

    def __init__(self, draw: st.DrawFn) -> None:
        self._draw = draw

    def whole(self, least: int, most: int) -> int:
        return self._draw(st.integers(least, most))

    def sample(self, least: int, most: int) -> list[Fraction]:
        return self._draw(_samples(least, most))


def varied_options(procedure: Procedure) -> dict[str, Sequence[object]]:
    """The values to try for each option that is worth varying, its default first."""
    varied: dict[str, Sequence[object]] = {"mu": _NULL_VALUES}
    if alternative := procedure.parameters.get("alternative"):
        varied["alternative"] = alternative.values
    for name, values in procedure.conventions.items():
        varied[name] = sorted(values, key=lambda value: value != procedure.defaults[name])
    return {name: values for name, values in varied.items() if name in procedure.options}


@st.composite
def _drawn(draw: st.DrawFn, procedure: Procedure, taken: Sequence[str]) -> Attempt:
    """Inputs and options, but for those that the adapter does not take and can do without."""

    def is_taken(name: str) -> bool:
        return name in taken or EVERYTHING in taken

    varied = varied_options(procedure) | procedure.questions | {"p": _CHANCES}
    options: dict[str, object] = {
        name: draw(st.sampled_from(values))
        for name, values in varied.items()
        if name in procedure.options and is_taken(name)
    }
    inputs = replace(procedure, design=procedure.design_for(options)).draw(DrawnSource(draw))
    needed = procedure.inputs[: max(procedure.design.least, 1)]
    return Attempt(
        inputs={
            name: as_content(value)
            for name, value in inputs.items()
            if is_taken(name) or name in (*needed, *procedure.required)
        },
        options=options,
    )


def huntable(target: Target) -> dict[str, st.SearchStrategy[Attempt]]:
    """For each procedure that can be searched, its inputs and the adapter's options."""
    return {
        name: _drawn(PROCEDURES[name], taken)
        for name, taken in target.handshake.procedures.items()
        if name in PROCEDURES and PROCEDURES[name].answer_fields and PROCEDURES[name].can_be_drawn
    }


class _TimeIsUp(BaseException):
    """Not an Exception, so that it passes through Hypothesis."""


class Hunt:
    """Each cause is kept once, with the smallest input found for it."""

    def __init__(self, target: Target, digits: float) -> None:
        self._target = target
        self._judge = Judge(target, digits)
        self.found: dict[tuple[str, str], Find] = {}
        self.tried = 0

    def _try(self, procedure: Procedure, drawn: Attempt) -> Find | None:
        content = CaseContent(
            id="hunt",
            procedure=procedure.name,
            inputs=drawn["inputs"],
            options=spelled_out(procedure, drawn["options"]),
            expect=dict.fromkeys(procedure.answer_fields, "0"),
        )
        case = read_case(Field(content), {})
        try:
            result = case.run()
        except DistfreeError:  # no right answer to hold the library to
            return None
        content["expect"] = {name: value_text(value) for name, value in case.fields(result).items()}
        if is_degenerate(case.call(as_double), result):
            content["degenerate"] = True
        judgement = self._judge.judge(read_case(Field(content), {}))
        if judgement.verdict != "unsupported":
            self.tried += 1
        return Find(content, judgement) if judgement.verdict in BAD else None

    def _round(
        self, name: str, strategy: st.SearchStrategy[Attempt], seed: str, deadline: float
    ) -> None:
        """Find one cause that is not yet known, and shrink its input."""
        chosen: list[tuple[str, str]] = []

        def is_news(drawn: Attempt) -> bool:
            if time.monotonic() > deadline:
                raise _TimeIsUp
            if (found := self._try(PROCEDURES[name], drawn)) is None:
                return False
            key = (name, f"{found.judgement.verdict}: {found.judgement.cause}")
            if not chosen and key not in self.found:
                chosen.append(key)
            if key in chosen and (key not in self.found or len(str(drawn)) <= sizes[-1]):
                self.found[key] = found
                sizes.append(len(str(drawn)))
            return key in chosen

        sizes: list[int] = []
        limits = settings(
            max_examples=_EXAMPLES_IN_A_ROUND,
            database=None,
            deadline=None,
            phases=(Phase.generate, Phase.shrink),
            suppress_health_check=list(HealthCheck),
        )
        with contextlib.suppress(NoSuchExample, Flaky):
            find(strategy, is_news, settings=limits, random=random.Random(seed))

    def run(self, names: Sequence[str], seed: int, seconds: float, rounds: int | None) -> None:
        """Go round the procedures until the time or the rounds are spent, or until Ctrl-C."""
        strategies = huntable(self._target)
        deadline = time.monotonic() + seconds
        with contextlib.suppress(_TimeIsUp, KeyboardInterrupt):
            for lap in itertools.islice(itertools.count(), rounds):
                for name in names:
                    self._round(name, strategies[name], f"{seed}/{lap}/{name}", deadline)

    def cases(self) -> Iterator[Find]:
        """The finds as golden cases, each with an id that follows from its content."""
        for (name, cause), (content, judgement) in self.found.items():
            digest = hashlib.sha256(
                repr((content["inputs"], content["options"])).encode()
            ).hexdigest()[:10]
            note = f"{self._target.handshake.name} {self._target.handshake.version}: {cause}"
            named = content.copy()
            named.update({"id": f"hunt/{name}/{digest}", "witness": "reference", "note": note})
            yield Find(named, judgement)
