"""The generic faults. None names a procedure, and none looks at the golden cases.

One belongs to a procedure by the catalog alone, or because it changes the answer to one of the
made-up examples.
"""

import itertools

import numpy as np

from distfree_tools.suite.golden.values import listed
from tests.power.data import DATA, is_tied, misreadings_of
from tests.power.examples import EDGES, methods
from tests.power.fault import Fault, in_field, named, span, under, where
from tests.power.pvalues import faults_of_pvalues
from tests.power.shapes import shapes_of

MOST_RECOMPUTED = 300  # values in a case; leaving out the larger cases can only cost a catch


def _size_faults(procedure):
    for method in (each for each in methods(procedure) if each != "monte-carlo"):
        for low, high in itertools.pairwise(EDGES):
            window = where(lambda question, low=low, high=high: low <= question.size < high)
            name = named(f"wrong for n from {span(low, high)}", method)
            yield Fault("a window of sizes", name, under(method, window))


def _data_faults(procedure, used):
    conditions = dict(DATA)
    design = procedure.design
    if design.is_counts and design.layout:  # which would be wrong throughout
        del conditions["without ties"]
    if design.most != design.least:
        for count in range(design.least, (design.most or 4) + 1):
            label = "paired input" if count == 2 and design.is_differenced else f"{count} sample(s)"
            conditions[f"with {label}"] = lambda question, count=count: (
                len(question.samples) == count
            )
    for name, holds in conditions.items():
        answer = where(lambda question, holds=holds: question.samples and holds(question))
        yield Fault("a kind of data", f"wrong {name}", answer)
    if procedure.is_test and "asymptotic" in used and "exact" in used and procedure.has_exact_law:
        for method in ("exact", "asymptotic") if not design.is_counts else ():
            name = named("wrong under ties", method)
            yield Fault("a kind of data", name, under(method, where(is_tied)), True)


def _shape_faults(procedure, used):
    for method in (each for each in used if each != "monte-carlo"):
        for name, shape in shapes_of(procedure.design).items():
            answer = where(lambda question, holds=shape.holds: holds(question.samples))
            yield Fault("a shape of data", named(f"wrong {name}", method), under(method, answer))


def _is_set(question, name):
    return question.option(name) != question.procedure.defaults.get(name)


def _ignoring(name):
    def answer(question):
        if not _is_set(question, name) or len(question.values) > MOST_RECOMPUTED:
            return question.answer
        return question.asked_with({k: v for k, v in question.arguments.items() if k != name})

    return answer


def _option_faults(procedure):
    for name in (*procedure.inputs, *procedure.options):
        argument = procedure.parameters[name]
        for value in argument.values:
            if value != argument.default or name == "alternative":
                answer = where(
                    lambda question, name=name, value=value: question.option(name) == value
                )
                yield Fault("one tail, method or option", f"wrong if {name}={value}", answer)
        is_optional = name in procedure.options and not argument.is_required
        if not is_optional or argument.role == "setting":
            continue
        if not argument.values:
            answer = where(lambda question, name=name: _is_set(question, name))
            yield Fault("one tail, method or option", f"wrong if {name} is set", answer, True)
        # Rival approximations and the round-off of differences are no faults.
        if name not in ("method", "approximation", "differences"):
            yield Fault("an option ignored", f"{name} is ignored", _ignoring(name), True)


def _faults_of_one_method(procedure, used):
    """Most libraries have only the exact method, or only the approximation."""
    if not {"exact", "asymptotic"} <= {*used}:
        return
    faults = (*_data_faults(procedure, ()), *_option_faults(procedure))
    for fault, method in itertools.product(faults, ("exact", "asymptotic")):
        if not (fault.is_by_catalog or "method=" in fault.name):
            name, answer = named(fault.name, method), under(method, fault.answer)
            yield Fault("a kind of case under one method", name, answer)


def _misreading(misread):
    def answer(question):
        if len(question.values) > MOST_RECOMPUTED or np.isnan(question.values).any():
            return question.answer
        samples = misread(question.samples)
        if samples == question.samples:
            return question.answer
        return question.asked_with(question.arguments | question.procedure.named(samples))

    return answer


def _at_points(holds):
    """`holds(point, known)` picks the points at which a curve or a tree is wrong."""

    def answer(question):
        if not question.at or "values" not in question.answer:
            return question.answer
        known = question.arguments[question.procedure.inputs[0]]
        pairs = zip(question.at, listed(question.answer["values"]))
        values = [1.1 * value + 0.01 if holds(point, known) else value for point, value in pairs]
        return question.answer | {"values": values}

    return answer


def _is_outside(point, known):
    return bool(np.any((point < np.min(known, axis=0)) | (point > np.max(known, axis=0))))


def _field_faults(procedure, names):
    for name in names:
        yield Fault("one field", f"{name} is 10% too large", in_field(name, lambda v: v * 1.1))
    for name in procedure.answer_fields or {"values", "estimate"} & {*names}:
        yield Fault("one field", f"{name} loses its sign", in_field(name, abs))
        if name not in ("pvalue", *procedure.approximated):
            slip = in_field(name, lambda value: value * (1 + 1e-6))
            yield Fault("one field", f"{name} is wrong in its 7th digit", slip)


LIST_CHANGES = {
    "is sorted": sorted,
    "is reversed": lambda items: items[::-1],
    "lacks its last item": lambda items: items[:-1],
    "is 10% too small in its first item": lambda items: [items[0] * 0.9, *items[1:]],
    "is 10% too small in its last item": lambda items: [*items[:-1], items[-1] * 0.9],
    "is 10% too small in its least item": lambda items: [
        each * 0.9 if each == least else each for least in [min(items)] for each in items
    ],
}


def _in_list(name, change):
    def answer(question):
        items = question.answer.get(name)
        is_list = isinstance(items, list) and items
        return question.answer | {name: change(items)} if is_list else question.answer

    return answer


def _list_faults(procedure):
    for name in procedure.answer_fields:
        for text, change in LIST_CHANGES.items():
            yield Fault("a list", f"{name} {text}", _in_list(name, change))


def _candidates(procedure, examples):
    used = dict.fromkeys(each.option("method") for each in examples)
    yield from _size_faults(procedure)
    yield from faults_of_pvalues(procedure, used, examples)
    yield from _data_faults(procedure, used)
    yield from _faults_of_one_method(procedure, used)
    yield from _shape_faults(procedure, used)
    yield from _list_faults(procedure)
    yield from _option_faults(procedure)
    for name, misread in misreadings_of(procedure.design).items():
        yield Fault("the data misread", name, _misreading(misread))
    between = _at_points(lambda point, known: point not in known and not _is_outside(point, known))
    yield Fault("some points of a curve", "wrong between the data", between)
    yield Fault("some points of a curve", "wrong beyond the data", _at_points(_is_outside))
    unsimulated = (each for each in examples if not each.is_simulated)
    yield from _field_faults(
        procedure, dict.fromkeys(n for each in unsimulated for n in each.answer)
    )


def _changes_the_answer(fault, example):
    """By more than round-off. Of a test's many figures, a misreading must change a main one."""
    answer = fault.answer(example)
    if answer is None:
        return False
    is_misread = fault.kind == "the data misread"
    names = (is_misread and example.procedure.answer_fields) or example.answer
    pairs = ((listed(answer.get(name, [])), listed(example.answer[name])) for name in names)
    return any(
        len(got) != len(right) or not np.allclose(got, right, 1e-7, 0, equal_nan=True)
        for got, right in pairs
    )


def _is_small(example):
    return example.procedure.design.is_counts or example.size < EDGES[3]


def faults_of(procedure, examples):
    """A misreading is computed anew: so only on small examples, whose answers are not random."""
    small = [each for each in examples if _is_small(each) and not each.is_simulated]
    return [
        fault
        for fault in _candidates(procedure, examples)
        if fault.is_by_catalog
        or any(
            _changes_the_answer(fault, example)
            for example in (small if fault.kind == "the data misread" else examples)
        )
    ]
