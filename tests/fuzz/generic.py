"""The fuzzer of a catalogued procedure that has none of its own: by its design and its oracle."""

from functools import partial

from distfree import Distribution, Result
from tests.battery.subjects import subjects_of
from tests.fuzz.judging import SomeFields
from tests.fuzz.spelling import Source, call
from tests.fuzz.trials import Fuzzer, Trial

ROUNDS = 20


class AwkwardSource:
    """The fuzzer's values, for a design to draw from."""

    def __init__(self, draw):
        self._draw = draw

    def whole(self, least, most):
        return self._draw.randint(least, most)

    def sample(self, least, most):
        return self._draw.values(self.whole(least, most))


def _spelled(value):
    if isinstance(value, Distribution):
        return Source(f"{type(value).__name__}({', '.join(map(repr, value.parameters))})")
    return value


def _text(draw, example):
    procedure = example.procedure
    options = {name: _spelled(value) for name, value in example.arguments.items()}
    text = call(draw, procedure.name, *options.pop(procedure.spread, ()), **options)
    if example.at is None:
        return text
    reader = ".predict" if isinstance(example.at[0], list) else ""  # a tree is read at rows
    return f"{text}{reader}({example.at!r})"


def _right(example):
    answer = example.oracle_answer()
    if example.procedure.returns(Result) and example.at is None:
        return SomeFields(answer)
    return answer["value"] if "value" in answer else answer["values"]


def generic_fuzzer(procedure):
    subjects = subjects_of(procedure)

    def make(draw, name):
        example = draw.choice(subjects).draw(AwkwardSource(draw))
        yield Trial(_text(draw, example), partial(_right, example))

    return Fuzzer(make, ROUNDS)
