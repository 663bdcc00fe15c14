"""Simulations for blocks, trends, scores, comparisons and counts, at the ends of the range of p."""

import math
from fractions import Fraction

from tests.grid.answers import asking, oracle_answer
from tests.grid.data import copies, join, run, values
from tests.grid.oddities import GROUPS, by_block, rows, strata, trials
from tests.grid.simulating import ALLOWED_ERRORS, share_error, simulated, with_error
from tests.grid.sweeping import xy

DRAWS, FEW_DRAWS = 5000, 999
UNREACHED = 1e-9  # so few draws meet a tail this small once in a million runs


def groups(text):
    return {"groups": rows(text)}


def table(text):
    return {"table": rows(text)}


RISING = by_block("1 2 3 / 2 4 5 / 4 1 6 / 3 5 7 / 2 4 4 / 6 5 7")
LEVEL = by_block("1 2 3 / 5 2 2 / 4 1 6 / 3 5 4 / 2 4 1 / 6 7 5 / 2 1 3")
HIGHER, MIXED = "5 7 9 10 12 14 / 1 2 3 4 6 8", "1 4 5 9 10 13 / 2 3 6 7 8 12"
WIDER, AS_WIDE = "1 2 3 10 12 13 / 4 5 6 7 8 9 11", "1 4 6 8 11 12 / 2 3 5 7 9 10 13"
STEADY = {"treatments": [copies(each, 24) for each in (0, 0, 1)]}
APART = xy(run(21, 40), run(1, 20))
OUTSIDE = xy(join(run(1, 10), run(31, 40)), run(11, 30))
TABLES = (table("6 1 1 / 0 3 4"), table("3 2 3 / 2 3 2 / 1 3 2"), table("20 0 0 / 0 10 10"))
# Data with p near 0.01, with p near 0.8, and with a tail that no draw reaches.
DATA = {
    "friedman_test": (RISING, LEVEL, STEADY),
    "cochran_test": (
        by_block("1 0 0 / 1 1 0 / 1 0 0 / 1 0 0 / 1 0 1 / 1 0 0 / 1 0 0"),
        by_block("1 0 0 / 1 1 0 / 0 0 1 / 0 1 0 / 1 0 1 / 1 0 0 / 0 1 1 / 1 0 0"),
        STEADY,
    ),
    "page_test": (RISING, LEVEL, STEADY),
    "stratified_rank_sum_test": (
        strata("4 6 7 8 / 13 15 16", "1 5 2 / 11 9 14 10 12"),
        strata("1 4 6 8 / 10 15 12", "2 5 7 / 11 9 13 14 16"),
        {"xs": [run(11, 20)] * 2, "ys": [run(1, 10)] * 2},
    ),
    "jonckheere_test": (
        groups("1 2 4 4 / 3 5 7 / 6 6 8 9"),
        groups("1 4 9 6 / 2 5 7 / 3 6 8 4"),
        {"groups": [run(1, 9), run(11, 19), run(21, 29)]},
    ),
    "mann_kendall_test": (
        {"x": values("3 1 4 4 2 7 5 9 6 8")},
        {"x": values("3 8 4 4 2 7 1 9 5")},
        {"x": run(1, 14)},
    ),
    "linear_rank_test": (groups(HIGHER), groups(MIXED), {"groups": [*APART.values()]}),
    "ansari_bradley_test": (xy(*rows(WIDER)), xy(*rows(AS_WIDE)), OUTSIDE),
    "mood_test": (xy(*rows(WIDER)), xy(*rows(AS_WIDE)), OUTSIDE),
    "median_test": (
        groups("1 2 3 4 5 / 6 7 8 10 11 / 9 12 13 14 15"),
        groups("1 2 9 12 5 / 6 7 3 10 11 / 8 4 13 14 15 16"),
        {"groups": [run(1, 20), run(21, 30), run(31, 40)]},
    ),
    "brunner_munzel_test": (
        xy(*rows(HIGHER)),
        xy(*rows(MIXED)),
        xy(join(copies(2, 1), copies(3, 21)), join(copies(1, 20), copies(2, 2))),
    ),
    "fisher_test": TABLES,
    "independence_test": TABLES,
    "mcnemar_test": (table("6 12 / 2 5"), table("6 8 / 6 5"), table("3 35 / 0 2")),
    "binomial_test": (trials(16, 20), trials(11, 20), trials(35, 35)),
}


def _has_tails(case):
    is_wide = len(case.procedure.samples_in(case.arguments)) > 2 or "table" in case.arguments
    is_directed = case.procedure.name.startswith(("page", "stratified", "jonckheere", "mcnemar"))
    return "alternative" in case.procedure.options and (is_directed or not is_wide)


def _sampled(procedure, name, inputs):
    case = asking(procedure, inputs, {})
    answer = oracle_answer(case)
    sides = 2 if _has_tails(case) and case.option("two_sided") != "probability" else 1
    error = sides * share_error(float(answer["pvalue"]) / sides, DRAWS)
    answer["pvalue"] = with_error(answer["pvalue"], error)
    return simulated(procedure, name, inputs, {}, answer, DRAWS)


def _unreached(procedure, inputs):
    """Only the observed arrangement counts, so p is 1/(B + 1)."""
    options = {"alternative": "greater"} if _has_tails(asking(procedure, inputs, {})) else {}
    answer = oracle_answer(asking(procedure, inputs, options))
    assert answer["pvalue"] < UNREACHED, procedure
    expect = {"pvalue": Fraction(1, FEW_DRAWS + 1), "witness": answer["witness"]}
    *head, _, more = simulated(procedure, "unreached", inputs, options, expect, FEW_DRAWS)
    return *head, "monte-carlo", more


def _families():
    """A list has one tolerance, that of its least certain item. Holm's rule may triple an error."""
    apart = groups("1 2 3 5 4 7 / 6 8 9 11 12 10 / 13 14 15 16 17 18")
    alike = groups("1 6 9 11 / 2 3 7 8 / 4 5 10 12")
    families = (("small", GROUPS, "dunn"), ("apart", apart, "rank-sum"), ("alike", alike, "dunn"))
    for name, inputs, test in families:
        answer = oracle_answer(asking("pairwise_tests", inputs, {"test": test}))
        error = max(2 * share_error(float(each) / 2, 4 * DRAWS) for each in answer["pvalues"])
        for field, factor in (("pvalues", 1), ("adjusted_pvalues", 3)):
            reach = math.ceil(1e4 * max(ALLOWED_ERRORS) * factor * error) / 1e4
            answer[field] = {"value": answer[field], "tolerance": str(reach)}
        yield simulated("pairwise_tests", name, inputs, {"test": test}, answer, 4 * DRAWS)


def simulated_ends():
    for procedure, (apart, alike, far) in DATA.items():
        yield _sampled(procedure, "apart", apart)
        yield _sampled(procedure, "alike", alike)
        yield _unreached(procedure, far)
    yield from _families()


SWEEPS = {"simulated-ends": simulated_ends}
