"""Try a property on a subject."""

import contextlib
import math
from collections import Counter
from dataclasses import dataclass

from hypothesis import Phase, given, reject, seed, settings, strategies as st
from hypothesis.errors import Unsatisfiable

from distfree import DistfreeError
from distfree_tools.suite.hunting import DrawnSource
from tests.battery import bad_input
from tests.battery.properties import PROPERTIES, NothingToCompare, under_each_method
from tests.grid.answers import ORACLES


@dataclass(frozen=True)
class Depth:
    """How many examples a property gets, and how many rearrangements one of them may have."""

    examples: int
    arrangements: int
    shrinks: bool = True


SPARE_DRAWS = 5
QUICK = Depth(examples=6, arrangements=36)
DEEP = Depth(examples=10, arrangements=128)


class _Hopeless(BaseException):
    """Not an Exception, so that it passes through Hypothesis."""


def _run(check, subject, label, count, shrinks):
    """Until `count` examples are compared, or clearly more than that are passed over."""
    endings = Counter()
    phases = [Phase.generate, Phase.shrink] if shrinks else [Phase.generate]

    @seed(f"{subject}/{label}/{count}")
    @settings(max_examples=count, phases=phases, report_multiple_bugs=False)
    @given(st.composite(lambda draw: subject.draw(DrawnSource(draw)))())
    def attempt(example):
        try:
            check(example)
        except (DistfreeError, NothingToCompare):
            endings["passed over"] += 1
            if endings["passed over"] > count + SPARE_DRAWS and not endings["failed"]:
                raise _Hopeless from None
            reject()
        except Exception:
            endings["failed"] += 1
            raise
        endings["compared"] += 1

    with contextlib.suppress(Unsatisfiable, _Hopeless):
        attempt()
    return endings


def check_property(name, subject, depth):
    each = PROPERTIES[name]
    count = math.ceil(each.share * depth.examples)
    endings = Counter()
    # A few unlucky draws are no fault, so a pass that compares too little gets a longer one.
    for size in (count, 5 * count):
        endings += _run(lambda one: each.check(one, depth), subject, name, size, depth.shrinks)
        if endings["compared"] > endings["passed over"]:
            return
    raise AssertionError(f"most draws were not compared: {dict(endings)}")


def check_bad_input(subject, *, every_method=False):
    """Spoil the simplest call that has an answer."""
    starts = []

    def keep(example):
        every = under_each_method(example) if every_method else [example]
        _ = [each.result for each in every]
        starts.extend(every)

    _run(keep, subject, "bad input", 1, shrinks=False)
    assert starts, "no draw has an answer"
    found = [fault for example in starts for fault in bad_input.faults(example)]
    assert not found, "\n".join([repr(starts[0]), *dict.fromkeys(found)])


def check_witnesses(subject):
    lacks = []
    if subject.procedure.name not in ORACLES:
        lacks.append("no oracle in tests/oracles/")
    if not subject.cases:
        lacks.append("no golden case")
    assert not lacks, f"{subject} has {' and '.join(lacks)}"
