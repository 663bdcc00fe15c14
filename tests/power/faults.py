"""The generic faults. None names a procedure, and none looks at the golden cases.

A fault takes a question to a library's answer: the right one where the fault is idle, None if the
library raises an error, or DECLINED. It belongs to a procedure by the catalog alone, or because it
changes the answer to one of the made-up examples.
"""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from distfree_tools.suite.golden.values import listed
from tests.power.data import DATA, MISREADINGS, is_tied
from tests.power.examples import EDGES, methods
from tests.power.questions import mapped

DECLINED = "declined"
P_EDGES = (0, 1e-12, 1e-6, 1e-3, 0.01, 0.05, 0.2, 0.5, 0.9, math.inf)
LEAST_APPROXIMATED = 1e-3  # below this, published approximations are a factor of 2 apart
MOST_RECOMPUTED = 300  # values in a case; leaving out the larger cases can only cost a catch


class Fault(NamedTuple):
    kind: str
    name: str
    answer: Callable
    is_by_catalog: bool = False


def changed(question, names, change):
    return {
        name: mapped(change, value) if name in names else value
        for name, value in question.answer.items()
    }


def spoiled(question):
    """A p-value is halved, and any other answer is 10% too large."""
    if question.procedure.is_test:
        return changed(question, ["pvalue"], lambda pvalue: pvalue / 2)
    names = question.procedure.answer_fields or question.answer.keys() - {"n", "omitted"}
    return changed(question, names, lambda value: value * 1.1)


def under(method, answer):
    def limited(question):
        return answer(question) if question.option("method") == method else question.answer

    return limited


def where(holds):
    return lambda question: spoiled(question) if holds(question) else question.answer


def in_field(name, change):
    return lambda question: changed(question, [name], change)


def _named(text, method):
    return f"{text}, method={method}" if method else text


def _span(low, high):
    return f"{low:g} up" if high == math.inf else f"{low:g} to under {high:g}"


def _size_faults(procedure):
    for method in (each for each in methods(procedure) if each != "monte-carlo"):
        for low, high in itertools.pairwise(EDGES):
            window = where(lambda question, low=low, high=high: low <= question.size < high)
            name = _named(f"wrong for n from {_span(low, high)}", method)
            yield Fault("a window of sizes", name, under(method, window))


GROSS_P = {
    "p is doubled": lambda p: min(2 * p, 1.0),
    "p is halved": lambda p: p / 2,
    "p is always 0": lambda p: 0.0,
    "p is 1 - p": lambda p: 1 - p,
    "p is floored at 0.05": lambda p: max(p, 0.05),
    "p is capped at 0.5": lambda p: min(p, 0.5),
}
COARSE_P = {
    "p is floored at 0.01": lambda p: max(p, 0.01),
    "p is floored at 0.001": lambda p: max(p, 0.001),
    "p is 15% too small": lambda p: p * 0.85,
    "p is 0 below 0.01": lambda p: p if p >= 0.01 else 0.0,
    "p is rounded to 2 decimals": lambda p: round(p, 2),
}
FINE_P = {
    "p is floored at 0.0001": lambda p: max(p, 1e-4),
    "p is rounded to 4 decimals": lambda p: round(p, 4),
    "p is rounded to 7 digits": lambda p: float(f"{p:.6e}"),
    "p is 1% too small": lambda p: p * 0.99,
}
FAR_P = {
    "p is floored at 2.2e-16": lambda p: max(p, 2.2e-16),
    "p is 1 - (1 - p)": lambda p: 1 - (1 - p),
}


def _withheld(field, holds):
    def answer(question):
        is_withheld = holds(question.pvalue)
        return {
            name: value
            for name, value in question.answer.items()
            if not (is_withheld and name == field)
        }

    return answer


def _silences():
    for name, holds in (("< 0.05", lambda p: p < 0.05), ("> 0.5", lambda p: p > 0.5)):
        yield f"no p if it is {name}", _withheld("pvalue", holds)
    yield "no statistic if p < 0.05", _withheld("statistic", lambda p: p < 0.05)
    yield "declined if p < 0.05", lambda each: DECLINED if each.pvalue < 0.05 else each.answer


def _pvalue_faults(procedure, method):
    """A simulated p has no digits to ask for, and nor has one with rival approximations."""
    is_simulated = method == "monte-carlo"
    is_sharp = not is_simulated and (method == "exact" or "pvalue" not in procedure.approximated)
    goes_far = is_sharp and (method != "exact" or procedure.reaches_far)
    changes = dict(GROSS_P)
    for more, applies in ((COARSE_P, not is_simulated), (FINE_P, is_sharp), (FAR_P, goes_far)):
        changes |= more if applies else {}
    for name, change in changes.items():
        answer = under(method, in_field("pvalue", change))
        yield Fault("the p-value altered", _named(name, method), answer, True)
    least = 0 if goes_far else P_EDGES[2] if is_sharp else LEAST_APPROXIMATED
    for low, high in itertools.pairwise(P_EDGES):
        if low >= least and not is_simulated:
            window = where(lambda question, low=low, high=high: low <= question.pvalue < high)
            name = _named(f"wrong for p from {_span(low, high)}", method)
            yield Fault("a window of p", name, under(method, window), True)


def _data_faults(procedure, used):
    conditions = dict(DATA)
    design = procedure.design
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
            name = _named("wrong under ties", method)
            yield Fault("a kind of data", name, under(method, where(is_tied)), True)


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


def _candidates(procedure, examples):
    used = dict.fromkeys(each.option("method") for each in examples)
    yield from _size_faults(procedure)
    if procedure.is_test:
        for method in used:
            yield from _pvalue_faults(procedure, method)
        for name, answer in _silences():
            yield Fault("an answer withheld", name, answer, True)
    yield from _data_faults(procedure, used)
    yield from _option_faults(procedure)
    for name, misread in MISREADINGS.items():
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


def faults_of(procedure, examples):
    """A misreading is computed anew: so only on small examples, whose answers are not random."""
    small = [each for each in examples if each.size < EDGES[3] and not each.is_simulated]
    return [
        fault
        for fault in _candidates(procedure, examples)
        if fault.is_by_catalog
        or any(
            _changes_the_answer(fault, example)
            for example in (small if fault.kind == "the data misread" else examples)
        )
    ]
