"""The p-value of one count, under any of the three two-sided rules."""

import copy
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from distfree.catalog.arguments import SHARED_ARGUMENTS
from distfree.laws.inference import Inference, Request
from distfree.laws.peaked import PeakedLaw
from distfree.laws.table_draws import require_drawable
from distfree.options import CountRule

COUNT_RULE = replace(
    SHARED_ARGUMENTS["two_sided"],
    help="count all outcomes that are no likelier, or double the smaller tail, "
    "or count all values as far from the null mean",
)


def infer_count(
    request: Request,
    rule: CountRule,
    law: PeakedLaw,
    count: int,
    asymptotic: Callable[[], Inference],
) -> Inference:
    """`rule` takes the place of the request's own."""
    if request.method == "monte-carlo":
        require_drawable(law.n)
    request = replace(request, two_sided="double" if rule == "double" else "distance")
    is_by_probability = rule == "probability" and request.rule and request.method != "asymptotic"
    centred = law.by_probability(count) if is_by_probability else law
    inference = request.infer(centred, Fraction(count), 1, asymptotic)
    if inference.get("two_sided"):
        inference["two_sided"] = rule
    return inference | {"null_law": copy.copy(law)}
