"""What a fault is, and the parts that faults are made of.

A fault takes a question to a library's answer: the right one where the fault is idle, None if the
library raises an error, or DECLINED.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from tests.power.questions import mapped, pvalue_fields

DECLINED = "declined"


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
    if names := pvalue_fields(question.procedure):
        return changed(question, names, lambda pvalue: pvalue / 2)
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


def named(text, method):
    return f"{text}, method={method}" if method else text


def span(low, high):
    return f"{low:g} up" if high == math.inf else f"{low:g} to under {high:g}"
