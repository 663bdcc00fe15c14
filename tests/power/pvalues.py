"""The generic faults of a p-value, or of each in a list."""

import itertools
import math

from tests.power.fault import DECLINED, Fault, in_field, named, span, under
from tests.power.questions import pvalue_fields

P_EDGES = (0, 1e-12, 1e-6, 1e-3, 0.01, 0.05, 0.2, 0.5, 0.9, math.inf)
FAR = 1e-17
LEAST_APPROXIMATED = 1e-3  # below this, published approximations are a factor of 2 apart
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


def _withheld(fields, holds):
    def answer(question):
        is_withheld = holds(question.pvalue)
        return {
            name: value
            for name, value in question.answer.items()
            if not (is_withheld and name in fields)
        }

    return answer


def _silences(procedure):
    for name, holds in (("< 0.05", lambda p: p < 0.05), ("> 0.5", lambda p: p > 0.5)):
        for field in pvalue_fields(procedure):
            yield f"no {field} if p is {name}", _withheld([field], holds)
    for field in {"statistic", "statistics"} & {*procedure.answer_fields}:
        yield f"no {field} if p < 0.05", _withheld([field], lambda p: p < 0.05)
    yield "declined if p < 0.05", lambda each: DECLINED if each.pvalue < 0.05 else each.answer


def _pvalue_faults(procedure, method, field, reaches_far):
    """A simulated p has no digits to ask for, and nor has one with rival approximations."""
    is_simulated = method == "monte-carlo"
    is_sharp = not is_simulated and (method == "exact" or "pvalue" not in procedure.approximated)
    goes_far = is_sharp and (method != "exact" or reaches_far)
    prefix = "" if field == "pvalue" else f"in {field}, "
    changes = dict(GROSS_P)
    for more, applies in ((COARSE_P, not is_simulated), (FINE_P, is_sharp), (FAR_P, goes_far)):
        changes |= more if applies else {}
    for name, change in changes.items():
        answer = under(method, in_field(field, change))
        yield Fault("the p-value altered", named(prefix + name, method), answer, True)
    least = 0 if goes_far else P_EDGES[2] if is_sharp else LEAST_APPROXIMATED
    for low, high in itertools.pairwise(P_EDGES):
        if low >= least and not is_simulated:
            window = in_field(field, lambda p, low=low, high=high: p / 2 if low <= p < high else p)
            name = named(f"{prefix}wrong for p from {span(low, high)}", method)
            yield Fault("a window of p", name, under(method, window), True)


def faults_of_pvalues(procedure, used, examples):
    if fields := pvalue_fields(procedure):
        exact = (each for each in examples if each.option("method") == "exact")
        reaches_far = procedure.reaches_far or any(each.pvalue < FAR for each in exact)
        for method, field in itertools.product(used, fields):
            yield from _pvalue_faults(procedure, method, field, reaches_far)
        for name, answer in _silences(procedure):
            yield Fault("an answer withheld", name, answer, True)
