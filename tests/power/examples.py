"""Legitimate inputs, made from the catalog alone. They show where a fault can change an answer."""

import math
import random
from unittest import mock

from distfree import Normal
from distfree.catalog.designs import BINARY_BLOCKS, PVALUES, STRATA
from distfree.laws import budget
from distfree_tools.suite.golden.values import listed
from tests.power.questions import Question, mapped, reference_answer
from tests.power.shapes import far_from_the_null, shapes_of

# Windows of sizes: each a factor of 1.5 wide until 200 is passed, then one of 10, then the rest.
EDGES = (3, 5, 8, 13, 20, 31, 47, 71, 107, 161, 242, 2421, math.inf)
# A case cannot be expected where the reference needs more steps than this (about 0.1 s), or
# where its answer has more numbers than this.
MOST_STEPS = 1e8
MOST_NUMBERS = 1000
USUAL_SIZE = 7
REQUIRED = {
    "cdf": Normal(0, 16),
    "distribution": Normal(0, 1),
    "width": 4,
    "proportion": 0.25,
    "probability": 0.25,
    "p": 0.75,
    "shift": 1,
}
# Options that choose a constant by a search are fixed, so that size alone decides the cost.
FIXED = {"penalty": 1, "max_depth": 3, "resamples": 99, "rng": 1}
VARIATIONS = {
    "negative": lambda value: -value,
    "tied": lambda value: value // 8 + 0.25,
    "large": lambda value: value * 2.0**60,
    "small": lambda value: value / 2.0**60,
    "offset": lambda value: value + 2.0**40,
}


def _samples(procedure, size, count):
    """Distinct values of both signs, the most of them positive."""
    draw = random.Random(size)
    design = procedure.design
    if design.is_counts and design.least > 1:
        cells = [size // (2 * count)] * (2 * count)
        cells[2] = max(cells[2], 1)
        cells[1] += size - sum(cells)
        return [cells[place : place + 2] for place in range(0, 2 * count, 2)]
    if design.is_counts:
        return [[size // 3, size - size // 3], [1, 3]][:count]
    if design is BINARY_BLOCKS:
        return [[int(draw.random() < 1 / 2) for _ in range(size)] for _ in range(count)]
    if design is PVALUES:
        return [[draw.random() ** 4 for _ in range(size)]]
    total = size * count if design.is_paired else size
    values = [each - total + 0.25 for each in draw.sample(range(4 * total), total)]
    return [values[place::count] for place in range(count)]


def _arguments(procedure, size, count=None):
    kinds = [procedure.parameters[name].kind for name in procedure.required]
    if procedure.design.layout:
        count = count or (4 if procedure.design is STRATA else procedure.design.least)
    count = count or (3 if procedure.spread else kinds.count("sample"))
    arguments = procedure.named(_samples(procedure, size, count) if count else [])
    if procedure.design.least == 2 and len(procedure.samples_in(arguments)) < 2:
        arguments = procedure.named(_samples(procedure, size, 2))
    for name in (name for name in procedure.required if name not in (*arguments, "n")):
        argument = procedure.parameters[name]
        if argument.kind == "table":
            arguments[name] = [
                [value, value % 3] for value in _samples(procedure, size + 1, 1)[0][1:]
            ]
        else:
            arguments[name] = argument.values[0] if argument.values else REQUIRED[name]
    given = FIXED | {"n": size}
    return arguments | {name: given[name] for name in given if name in procedure.parameters}


def _asked(procedure, arguments):
    has_table = any(procedure.parameters[name].kind == "table" for name in arguments)
    points = [[0.5, 1.0], [1e3, 0.0]] if has_table else [0.5, 2.0, 1e3]
    at = None if procedure.answer_fields else points
    answer = reference_answer(procedure, arguments, at)
    if answer is None and at:  # a curve may have no value far from its data
        at = at[:-1]
        answer = reference_answer(procedure, arguments, at)
    if not answer or max(len(listed(each)) for each in answer.values()) > MOST_NUMBERS:
        return None
    return Question(procedure, arguments, at, answer)


def methods(procedure):
    """Those that a case can ask for; just None if there is no choice."""
    method = procedure.parameters.get("method")
    return [each for each in method.values if each != "auto"] if method else [None]


def _of_each_size(procedure):
    for method in (each for each in methods(procedure) if each != "monte-carlo"):
        for size in EDGES[:-1]:
            chosen = {"method": method} if method else {}
            if question := _asked(procedure, _arguments(procedure, size) | chosen):
                yield question
            elif size > USUAL_SIZE:
                break


def _with_each_option(procedure, arguments):
    for name, argument in procedure.parameters.items():
        if argument.is_in_cases:
            yield from (arguments | {name: value} for value in argument.values if value != "auto")


def _of_each_shape(procedure):
    shaped = (shape.example for shape in shapes_of(procedure.design).values())
    for samples in (*shaped, *far_from_the_null(procedure.design)):
        for method in (each for each in methods(procedure) if each != "monte-carlo"):
            yield procedure.named(samples) | ({"method": method} if method else {})


def _varied(procedure):
    usual = _arguments(procedure, USUAL_SIZE)
    yield from _with_each_option(procedure, usual)
    if procedure.spread:  # some options need just two samples, or equal ones
        yield from _with_each_option(procedure, _arguments(procedure, 8, 2))
    yield from _of_each_shape(procedure)
    if not procedure.samples_in(usual):
        return
    design = procedure.design
    for count in range(max(design.least, 1), (design.most or 4) + 1):
        yield _arguments(procedure, USUAL_SIZE, count)
    if design.is_counts and design.layout:
        yield usual | procedure.named([row[::-1] for row in procedure.samples_in(usual)])
        return
    if design.has_groups:
        yield _arguments(procedure, 8, 2)
        yield usual | procedure.named(procedure.samples_in(usual)[::-1])
    first, *others = procedure.samples_in(usual)
    for vary in VARIATIONS.values() if not design.is_counts else ():
        yield usual | procedure.named(mapped(vary, [first, *others]))
    for special in (0.0, math.inf, -math.inf, math.nan):
        omitted = {"nan_policy": "omit"} if "nan_policy" in procedure.options else {}
        yield usual | omitted | procedure.named([[special, *first[1:]], *others])


def _under_both_methods(procedure):
    for arguments in _varied(procedure):
        yield arguments
        if "method" not in arguments and {"exact", "asymptotic"} <= {*methods(procedure)}:
            yield arguments | {"method": "asymptotic"}


def examples(procedure):
    """Those of a fixed set of inputs that the reference answers."""
    with mock.patch.object(budget, "LIMIT", MOST_STEPS):
        varied = [_asked(procedure, arguments) for arguments in _under_both_methods(procedure)]
        return [*filter(None, varied), *_of_each_size(procedure)]
