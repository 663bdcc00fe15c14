"""A procedure under one design, and random calls of it."""

import contextlib
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, cached_property
from random import Random

from distfree import Approx, Comparisons, InputError
from distfree.catalog.procedure import Procedure
from distfree_tools.suite.golden import collection
from distfree_tools.suite.golden.model import converted
from distfree_tools.suite.hunting import varied_options
from tests.grid.answers import answer_of, exact
from tests.support import assert_same, real

# The least and the most values in a sample. Brute force must be able to list the arrangements.
GROUP_LENGTHS = (2, 3)
COUNTED_LENGTHS = (3, 6)
OTHER_LENGTHS = (8, 10)  # the formulas for normality start at 8
FEW = 4  # samples, rows or cells
LONGEST = 70  # that a design asks for; a wider range is of values, not of sizes
DATA_KINDS = ("sample", "table")
DIGITS = 15  # of an irrational value; some oracles integrate numerically. Rationals must be equal.


def assert_equal(one, other):
    assert_same(one, real(other) if isinstance(other, Approx) else other, DIGITS)


def results_in(result):
    return list(result) if isinstance(result, Comparisons) else [result]


@cache
def _shipped_cases():
    return collection.select(collection.load(collection.shipped_paths()))


@cache
def golden_cases(name):
    """Those that have an answer. A sweep's are preferred, since the oracle wrote them."""
    cases = [each for each in _shipped_cases() if each.procedure.name == name and not each.raises]
    return [each for each in cases if each.id.startswith("grid/")] or cases


def _copied(value):
    return list(map(_copied, value)) if isinstance(value, list) else value


@dataclass(frozen=True)
class Example:
    """One call. A curve or a tree is read at the points `at`."""

    procedure: Procedure = field(repr=False)
    arguments: dict
    at: list | None = None

    def _repr_pretty_(self, printer, cycle):
        """Hypothesis would print the whole record of the procedure."""
        printer.text(repr(self))

    @property
    def design(self):
        return self.procedure.design_for(self.arguments)

    @property
    def samples(self):
        return [list(sample) for sample in self.procedure.samples_in(self.arguments)]

    @cached_property
    def result(self):
        """From copies of the lists, so that a procedure that changes them cannot hide it."""
        return self.procedure.call({name: _copied(each) for name, each in self.arguments.items()})

    def oracle_answer(self):
        answer = answer_of(self.procedure, self.arguments, self.at)
        return {name: value for name, value in answer.items() if name != "witness"}

    def under(self, **changes):
        return replace(self, arguments=self.arguments | changes)

    def on(self, samples):
        return self.under(**self.procedure.named(samples))

    def is_refused_as_input(self):
        """Any other error is left for whoever asks for the result."""
        with contextlib.suppress(Exception):
            try:
                _ = self.result
            except InputError:
                return True
        return False


class Shortened:
    """A source of samples with a length in this range. They, and counts, are seldom constant."""

    def __init__(self, source, lengths):
        self._source = source
        self._lengths = lengths
        self._step = 0
        self._offsets = Random(0)

    def whole(self, least, most):
        is_scattered = least == 0 or most > FEW
        if most <= LONGEST:
            most = min(most, max(least, self._lengths[1], FEW))
        whole = self._source.whole(least, most)
        if is_scattered:  # since Hypothesis favours the least
            whole += self._offsets.randint(0, most - least)
        return least + (whole - least) % (most - least + 1)

    def sample(self, least, most):
        if least < most:
            least, most = (min(length, most) for length in self._lengths)
        values = self._source.sample(least, most)
        self._step += 1
        if self._source.whole(0, 3) == 3:
            return values
        return [value + self._step * place % 7 for place, value in enumerate(values)]


def _has_one_answer(case):
    """Not so a simulation or a search. Their golden cases hold those to the oracles."""
    is_searched = any(each.tolerance for each in case.expect.values())
    return case.option("method") != "monte-carlo" and not is_searched


@dataclass(frozen=True)
class Subject:
    """`fixed` has the option that chooses the design, if there is one."""

    procedure: Procedure
    fixed: dict = field(default_factory=dict)

    def __str__(self):
        return "-".join([self.procedure.name, *self.fixed.values()])

    @cached_property
    def _drawer(self):
        return replace(self.procedure, design=self.procedure.design_for(self.fixed))

    @property
    def is_drawn(self):
        """Whether its design can draw data. If not, the golden cases give them."""
        return self._drawer.design.least > 0

    @property
    def cases(self):
        return [
            case
            for case in golden_cases(self.procedure.name)
            if all(case.option(name) == value for name, value in self.fixed.items())
        ]

    @cached_property
    def _starts(self):
        """An example for each different way that the golden cases fill what is not drawn."""
        procedure, found = self.procedure, {}
        drawn = {"alternative", "mu", "nan_policy"}
        drawn |= {name for name, each in procedure.parameters.items() if each.kind in DATA_KINDS}
        drawn |= set(procedure.design.layout.inputs if procedure.design.layout else ())
        for case in filter(_has_one_answer, self.cases):
            given = {
                name: converted(value, exact)
                for name, value in case.arguments.items()
                if not (self.is_drawn and name in drawn)
            }
            if "method" in procedure.options:
                given["method"] = case.option("method")
            key = repr([item for item in given.items() if item[0] not in procedure.conventions])
            found.setdefault(key, Example(procedure, given | self.fixed, converted(case.at, exact)))
        assert found, f"{self} has no golden case"
        return list(found.values())

    @property
    def _lengths(self):
        if self.procedure.spread:
            return GROUP_LENGTHS
        is_counted = self.procedure.defaults.get("method") == "exact"
        return COUNTED_LENGTHS if is_counted else OTHER_LENGTHS

    def draw(self, source):
        """A random call. Where its random options do not go together, it has a golden case's."""

        def one_of(choices):
            return choices[source.whole(0, len(choices) - 1)]

        example = one_of(self._starts)
        arguments, at = example.arguments, example.at
        if self.is_drawn:
            arguments = self._drawer.draw(Shortened(source, self._lengths)) | arguments
            if at:
                first, second = self.procedure.samples_in(arguments)[0][:2]
                at = [first, second + Fraction(1, 4)]
        example = Example(self.procedure, arguments, at)
        options = {name: one_of(values) for name, values in varied_options(self.procedure).items()}
        if "mu" in options:
            options["mu"] = Fraction(options["mu"])
        varied = example.under(**options | self.fixed)
        return example if varied.is_refused_as_input() else varied


def subjects_of(procedure):
    """One for each design that it can have."""
    if procedure.design_option is None:
        return [Subject(procedure)]
    name = procedure.design_option.name
    return [Subject(procedure, {name: word}) for word in procedure.parameters[name].values]
