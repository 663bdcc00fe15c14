"""Search with Hypothesis for inputs on which a library disagrees with the reference."""

import contextlib
import hashlib
import itertools
import random
import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple, NotRequired, TypedDict

from hypothesis import HealthCheck, Phase, find, settings, strategies as st
from hypothesis.errors import Flaky, NoSuchExample

from distfree import DistfreeError
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.values import value_text
from distfree_tools.suite.golden.writer import spelled_out
from distfree_tools.suite.judge.judgement import BAD, Judgement
from distfree_tools.suite.judge.library import Judge
from distfree_tools.suite.procedures import Procedure, procedures
from distfree_tools.suite.targets.target import Target
from distfree_tools.suite.targets.wire import EVERYTHING

_EXAMPLES_IN_A_ROUND = 150
_VARIED = (
    "alternative",
    "method",
    "zeros",
    "two_sided",
    "continuity",
    "tie_correction",
    "pooled",
    "ties",
)
_PAIRED = ("pearson_test", "spearman_test", "kendall_test")
# Their exact laws are too dear for the longer samples.
_SHORT = (
    *_PAIRED,
    "kruskal_wallis_test",
    "van_der_waerden_test",
    "permutation_test",
    "cramer_von_mises_two_sample_test",
)

# Whole numbers and halves: doubles hold them, so no disagreement is the input's fault.
_values = st.one_of(
    st.integers(-4, 4), st.integers(-60, 60), st.integers(-40, 40).map(lambda k: k / 2)
)


class Drawn(TypedDict):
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


def _run(start: int, length: int, flips: list[int]) -> list[int]:
    return [
        -value if place in flips else value
        for place, value in enumerate(range(start, start + length))
    ]


def _samples(is_short: bool, least: int = 2) -> st.SearchStrategy[list[str]]:
    """Short tied samples; and long runs, which reach the far tails."""
    short = st.lists(_values, min_size=least, max_size=5 if is_short else 14)
    runs = st.builds(
        _run, st.integers(-70, 70), st.integers(least, 70), st.lists(st.integers(0, 9), max_size=3)
    )
    return (short if is_short else st.one_of(short, runs)).map(
        lambda values: [str(v) for v in values]
    )


def _inputs(procedure: Procedure) -> st.SearchStrategy[dict[str, object]] | None:
    sample = _samples(procedure.name in _SHORT)
    if procedure.name in _PAIRED:
        rows = st.lists(st.tuples(_values, _values), min_size=3, max_size=7)
        return rows.map(
            lambda pairs: {name: [str(pair[i]) for pair in pairs] for i, name in enumerate("xy")}
        )
    uniform = st.just({"distribution": "Uniform", "parameters": ["-256", "256"]})
    known: dict[str, st.SearchStrategy[object]] = {
        "x": sample,
        "y": sample,
        "groups": st.lists(sample, min_size=2, max_size=3),
        "cdf": uniform,
    }
    needed = ["x", "y"] if procedure.name == "permutation_test" else procedure.required
    return (
        st.fixed_dictionaries({name: known[name] for name in needed})
        if known.keys() >= set(needed)
        else None
    )


def _fields(procedure: Procedure) -> list[str]:
    if procedure.name.endswith("_test"):
        return ["statistic", "pvalue"]
    if procedure.name.endswith("_interval"):
        return ["estimate", "low", "high", "achieved_level"]
    return {"ranks": ["values"], "median": ["value"], "hodges_lehmann": ["value"]}.get(
        procedure.name, []
    )


def huntable(target: Target) -> dict[str, st.SearchStrategy[Drawn]]:
    """For each procedure that can be searched, its inputs and the adapter's options."""
    found = {}
    for name, taken in target.handshake.procedures.items():
        procedure = procedures()[name]
        if _fields(procedure) and (inputs := _inputs(procedure)) is not None:
            options: dict[str, st.SearchStrategy[object]] = {
                "mu": st.sampled_from(["0", "1", "-0.5"])
            }
            for option in (each for each in _VARIED if each in procedure.choices):
                default = procedure.defaults[option]
                others = [
                    each
                    for each in procedure.choices[option]
                    if each not in (default, "monte-carlo")
                ]
                options[option] = st.sampled_from([default, *others])
            usable = {
                key: each
                for key, each in options.items()
                if key in procedure.options and {key, EVERYTHING} & set(taken)
            }
            found[name] = st.fixed_dictionaries(
                {"inputs": inputs, "options": st.fixed_dictionaries(usable)}
            ).map(lambda parts: Drawn(inputs=parts["inputs"], options=parts["options"]))
    return found


class _TimeIsUp(BaseException):
    """Not an Exception, so that it passes through Hypothesis."""


class Hunt:
    """Each cause is kept once, with the smallest input found for it."""

    def __init__(self, target: Target, digits: float) -> None:
        self._target = target
        self._judge = Judge(target, digits)
        self.found: dict[tuple[str, str], Find] = {}
        self.tried = 0

    def _try(self, procedure: Procedure, drawn: Drawn) -> Find | None:
        content = CaseContent(
            id="hunt",
            procedure=procedure.name,
            inputs=drawn["inputs"],
            options=spelled_out(procedure, drawn["options"]),
            expect=dict.fromkeys(_fields(procedure), "0"),
        )
        case = read_case(Field(content), {})
        try:
            result = case.run()
        except DistfreeError:  # no right answer to hold the library to
            return None
        content["expect"] = {name: value_text(value) for name, value in case.fields(result).items()}
        values = {
            text
            for sample in drawn["inputs"].values()
            if isinstance(sample, list)
            for text in map(str, sample)
        }
        if (
            len(values) <= 1
            or getattr(result, "null_variance", 1) == 0
            or (getattr(result, "z", 1) is None and "groups" not in drawn["inputs"])
        ):
            content["degenerate"] = True
        judgement = self._judge.judge(read_case(Field(content), {}))
        if judgement.verdict != "unsupported":
            self.tried += 1
        return Find(content, judgement) if judgement.verdict in BAD else None

    def _round(
        self, name: str, strategy: st.SearchStrategy[Drawn], seed: str, deadline: float
    ) -> None:
        """Find one cause that is not yet known, and shrink its input."""
        chosen: list[tuple[str, str]] = []

        def is_news(drawn: Drawn) -> bool:
            if time.monotonic() > deadline:
                raise _TimeIsUp
            if (found := self._try(procedures()[name], drawn)) is None:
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
