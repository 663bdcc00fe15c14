"""Run trials, and keep count of how they end."""

import signal
import traceback
import warnings
from collections import Counter
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from distfree import DistfreeError, InputError, Result, TooLargeError, UndefinedError
from distfree.catalog.procedure import PROCEDURES
from tests.fuzz import families
from tests.fuzz.drawing import Draw
from tests.fuzz.generic import generic_fuzzer
from tests.fuzz.judging import Wrong, check
from tests.fuzz.spelling import IMPORTS, NAMESPACE
from tests.fuzz.trials import FUZZERS
from tests.grid.answers import modules_in

modules_in(families)  # which enter themselves in FUZZERS
for name, procedure in PROCEDURES.items():
    FUZZERS.setdefault(name, generic_fuzzer(procedure))

HANG_SECONDS = 30  # of processor time; a trial takes well under one


class Hang(BaseException):
    """Not an Exception, so that no handler in the code under test can swallow it."""


@contextmanager
def alarm():
    def ring(_, frame):
        files = [Path(place.filename).name for place in traceback.extract_stack(frame)]
        raise Hang(" > ".join(dict.fromkeys(files)))

    previous = signal.signal(signal.SIGVTALRM, ring)
    signal.setitimer(signal.ITIMER_VIRTUAL, HANG_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)


def _outcome(text):
    """What a call returns, or the DistfreeError that it raises."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", RuntimeWarning)  # numpy's overflows
            return eval(text, dict(NAMESPACE))
    except DistfreeError as error:
        return error


def judge(trial):
    """The outcome, and "compared", "rightly refused" or "too large". Otherwise raise Wrong."""
    got = _outcome(trial.call)
    try:
        right = trial.oracle()
    except (ZeroDivisionError, ValueError) as error:
        if isinstance(got, InputError | UndefinedError):
            return got, "rightly refused"
        raise Wrong("an answer where there is none", f"{got!r}; the oracle: {error}") from error
    if isinstance(right, type):
        if not isinstance(got, right):
            raise Wrong(f"no {right.__name__}", repr(got))
        return got, "compared"
    if isinstance(got, TooLargeError):
        return got, "too large"
    if isinstance(got, DistfreeError):
        raise Wrong(f"{type(got).__name__} where there is an answer", str(got))
    if isinstance(got, Result) and right.get("method") == "auto":
        if got.method != "exact":
            return got, "too large"
        right = right | {"method": "exact"}
    check(got, right)
    return got, "compared"


@dataclass
class Tally:
    """`failures` has the shortest call that showed each kind of failure of each name."""

    endings: Counter = field(default_factory=Counter)
    failures: dict = field(default_factory=dict)
    types: set = field(default_factory=set)

    def run(self, name, seed):
        """One round of one fuzzer."""
        for trial in FUZZERS[name].make(Draw(f"{name}/{seed}"), name):
            try:
                with alarm():
                    outcome, ending = judge(trial)
            except Wrong as wrong:
                self._fail(name, seed, trial, wrong.kind, wrong.detail)
            except (Exception, Hang) as error:
                place = traceback.extract_tb(error.__traceback__)[-1]
                kind = f"{type(error).__name__} in {Path(place.filename).name}, {place.name}"
                self._fail(
                    name, seed, trial, "hang" if isinstance(error, Hang) else kind, str(error)
                )
            else:
                self.endings[ending] += 1
                parts = [outcome, *getattr(outcome, "comparisons", ())]
                self.types.update(kind.__name__ for each in parts for kind in type(each).__mro__)

    def _fail(self, name, seed, trial, kind, detail):
        self.endings["failed"] += 1
        report = f"{name}: {kind}: {detail[:300]}\n"
        report += f"  python -m tests.fuzz {name} --replay {seed}\n  {trial.call}"
        self.failures[name, kind] = min(self.failures.get((name, kind), report), report, key=len)

    def report(self):
        counts = ", ".join(f"{count} {ending}" for ending, count in self.endings.most_common())
        failures = [self.failures[key] for key in sorted(self.failures)]
        return "\n\n".join([IMPORTS, *failures, counts] if failures else [counts])


def run_rounds(tally, name, seed):
    for index in range(FUZZERS[name].rounds):
        tally.run(name, f"{seed}/{index}")
