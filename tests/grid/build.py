"""From a sweep's descriptions of cases to the text of a golden file."""

import math
from decimal import Decimal

from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.loader import read_case
from distfree_tools.suite.golden.values import value_text
from distfree_tools.suite.golden.writer import golden_text, spelled_out
from distfree_tools.suite.procedures import procedures
from tests import grid
from tests.grid.answers import modules_in, oracle_answer

# A sweep is an entry of some module's SWEEPS.
SWEEPS = {
    name: sweep for each in modules_in(grid) for name, sweep in vars(each).get("SWEEPS", {}).items()
}


def text_of(value, digits=20):
    if isinstance(value, list):
        return [text_of(each, digits) for each in value]
    if isinstance(value, dict):  # a value with its standard error or its tolerance
        return {key: text_of(each, digits) for key, each in value.items()}
    if hasattr(value, "_mpf_"):
        value = (
            float(value) if value.context.isinf(value) else Decimal(value.context.nstr(value, 40))
        )
    return value_text(value, digits)


def entry(procedure, name, inputs, options, trap=None, **more):
    content = {
        "id": f"grid/{procedures()[procedure].command}/{name}",
        "procedure": procedure,
        "inputs": inputs,
    }
    if spelled := spelled_out(procedures()[procedure], options):
        content["options"] = spelled
    content |= {key: more[key] for key in ("at", "dtype", "degenerate", "raises") if key in more}
    if "expect" in more:  # the sweep has found the answer itself
        answer = {"witness": "closed-form", **more["expect"]}
    else:
        answer = oracle_answer(read_case(Field({**content, "expect": {"value": "0"}}), {}))
    if answer.get("statistic") in (math.inf, -math.inf):  # its variance is 0
        content["degenerate"] = True
    witness, digits = answer.pop("witness"), 15 if procedure == "median_efficiency" else 20
    if procedure.startswith("ks_") and (
        other := {"greater": "d_minus", "less": "d_plus"}.get(options.get("alternative"))
    ):  # libraries differ on "the" statistic
        answer = {key: each for key, each in answer.items() if key not in ("statistic", other)}
    kept = [key for key in answer if key in more.get("fields", answer)]
    content["expect"] = {key: text_of(answer[key], digits) for key in kept}
    return content | ({"trap": trap} if trap else {}) | {"witness": witness}


def file_text(name):
    cases = [entry(*arguments, **more) for *arguments, more in SWEEPS[name]()]
    title = "Generated from the oracles by python -m tests.grid"
    return golden_text({"schema": 1, "title": title, "cases": cases}, wrap=False)
