"""What the stairs pass by: odd shapes, least sizes, missing and degenerate data, simulations."""

from tests.grid.answers import answered, asking, oracle_answer
from tests.grid.data import ASYMPTOTIC, TAILS, copies, run, values
from tests.grid.flights import ADJUSTMENTS, AVERAGED, DOUBLE, SCORES, UNCORRECTED
from tests.grid.ladders import DISTANCE, EXACT, NO_CONTINUITY
from tests.grid.simulating import DRAWS, share_error, simulated, with_error
from tests.grid.sweeping import one, undefined, with_missing, xy

METHODS = (EXACT, ASYMPTOTIC)


def rows(text):
    return [values(row) for row in text.split("/")]


def by_block(text):
    """Treatments, from their blocks."""
    return {"treatments": [list(column) for column in zip(*rows(text))]}


def strata(xs, ys):
    return {"xs": rows(xs), "ys": rows(ys)}


def trials(k, n):
    return {"k": str(k), "n": str(n)}


def full(procedure, name, inputs, options=None, trap=None, **more):
    return answered(one(procedure, name, inputs, options, trap, **more))


BLOCKS = by_block("1 2 3 / 2 2 5 / 4 1 6 / 3 5 4 / 2 4 4 / 6 5 7")
GROUPS = {"groups": rows("1 2 4 4 / 2 5 7 / 4 6 8 9")}
SPREAD = xy(values("1 2 5 9 11 14 14"), values("4 5 6 7 8 12"))
SERIES = values("3 1 4 4 2 7 5 9 4 8")
EXAMPLES = {
    "friedman_test": BLOCKS,
    "cochran_test": by_block("1 0 0 / 1 1 0 / 0 0 1 / 1 0 0 / 1 1 1 / 1 1 0 / 1 0 0"),
    "page_test": by_block("1 2 3 / 2 2 5 / 4 1 3 / 3 5 4 / 5 4 4 / 6 5 7"),
    "stratified_rank_sum_test": strata("3 5 5 8 / 12 15 11", "1 5 4 / 11 9 13 10 12"),
    "jonckheere_test": GROUPS,
    "mann_kendall_test": {"x": SERIES},
    "theil_sen_interval": xy(values("1 2 3 4 5 6 7 8 9 10"), values("3 1 4 6 2 7 5 12 9 8")),
    "linear_rank_test": GROUPS,
    "ansari_bradley_test": SPREAD,
    "mood_test": SPREAD,
    "median_test": GROUPS,
    "brunner_munzel_test": xy(values("4 6 7 9 11 14 14"), values("1 4 5 7 8 10")),
    "pairwise_tests": GROUPS,
}
COUNTED = {
    "fisher_test": {"table": rows("7 3 / 2 6")},
    "independence_test": {"table": rows("5 2 1 / 1 3 4")},
    "mcnemar_test": {"table": rows("6 9 / 3 5")},
    "binomial_test": trials(14, 20),
}


def _with_a_gap(inputs):
    name, given = next(iter(inputs.items()))
    if isinstance(given[0], list):
        return inputs | {name: [[*given[0][:-1], "NaN"], *given[1:]]}
    return inputs | {name: [*given[:-1], "NaN"]}


def missing_values():
    for procedure, inputs in EXAMPLES.items():
        for method in METHODS:
            gappy = _with_a_gap(inputs)
            refused, dropped = with_missing(procedure, gappy, method, None, mirrored=False)
            yield refused
            if procedure == "cochran_test":  # the others have such a case on their stairs
                yield answered(dropped)


def degenerate_data():
    alike, pair = [copies(7, 4)] * 3, xy(copies(7, 4), copies(7, 3))
    tied_blocks = by_block("1 1 1 / 0 0 0 / 1 1 1 / 1 1 1")
    without_a_statistic = {
        "friedman_test": tied_blocks,
        "cochran_test": tied_blocks,
        "linear_rank_test": {"groups": alike},
        "median_test": {"groups": alike},
        "brunner_munzel_test": pair,
        "independence_test": {"table": rows("3 0 / 5 0")},
    }
    with_one_outcome = {
        "page_test": tied_blocks,
        "stratified_rank_sum_test": strata("1 1 / 2 2 2", "1 1 1 / 2"),
        "jonckheere_test": {"groups": alike},
        "mann_kendall_test": {"x": copies(7, 6)},
        "ansari_bradley_test": pair,
        "mood_test": pair,
        "fisher_test": {"table": rows("3 0 / 5 0")},
        "mcnemar_test": {"table": rows("4 0 / 0 3")},
    }
    for method in METHODS:
        for procedure, inputs in without_a_statistic.items():
            yield undefined(procedure, "one-outcome", inputs, method)
        for procedure, inputs in with_one_outcome.items():
            more = {"degenerate": True, "fields": ["pvalue"]}
            yield one(procedure, "one-outcome", inputs, method, "all-equal", **more)
        for k, p in (("0", "0"), ("6", "1")):
            options, more = method | {"p": p}, {"degenerate": True, "fields": ["pvalue"]}
            yield one("binomial_test", "certain", trials(k, 6), options, "all-equal", **more)
        more = {"raises": "UndefinedError", "expect": {"pvalues": [1, 1, 1]}}
        yield one("pairwise_tests", "one-outcome", {"groups": alike}, method, "all-equal", **more)


def odd_blocks():
    partly = by_block("1 2 3 4 / 5 5 5 5 / 2 1 4 3 / 0 0 0 0 / 1 3 3 7 / 2 4 3 5")
    for procedure in ("friedman_test", "page_test"):
        for method in METHODS:
            yield full(procedure, "wholly-tied-blocks", partly, method, "ties")
    for method in METHODS:
        yield full("friedman_test", "one-block", by_block("2 1 3"), method)
    options = ASYMPTOTIC | UNCORRECTED | {"alternative": "greater"}
    yield full("page_test", "wholly-tied-blocks", partly, options, "ties")
    falling = by_block("4 3 2 1 / 3 4 1 2 / 2 4 3 1 / 4 1 3 2")
    yield full("page_test", "falling", falling, options)
    yield full("page_test", "falling", falling, {"alternative": "greater"})
    for count, text in {
        6: "1 2 3 4 5 6 / 2 1 5 3 6 4",
        7: "1 2 3 4 5 6 7 / 3 1 2 6 4 7 5",
        8: "1 1 2 2 3 3 4 4 / 1 2 1 3 2 3 3 3",
    }.items():
        yield full("friedman_test", f"{count}-treatments", by_block(text))
    for count in (6, 7, 8):
        blocks = ("1 1 1 0 0 0 0 0", "1 1 0 1 0 0 0 0", "1 0 0 0 0 1 0 0", "1 1 0 0 1 0 1 0")
        treatments = by_block("/".join(blocks))["treatments"][:count]
        yield full("cochran_test", f"{count}-treatments", {"treatments": treatments})
    shapes = {
        "one-stratum": strata("3 5 9 12", "1 2 4 6 7"),
        "a-tied-stratum": strata("3 5 9 / 4 4 / 7 8", "1 2 4 / 4 4 4 / 2 6 7"),
        "twelve-pairs": strata("/".join("579468357968"), "/".join("384259146632")),
    }
    # Round-off puts this sum of thirds just beside its mean, and both tails may then hold it.
    yield full(
        "stratified_rank_sum_test", "at-the-mean", strata("1 / 0", "0 / 1"), EXACT, "p-above-one"
    )
    for name, inputs in shapes.items():
        for method in METHODS:
            for ranks in ("van-elteren", "pooled"):
                yield full("stratified_rank_sum_test", name, inputs, method | {"ranks": ranks})


def odd_samples():
    for method in METHODS:
        for x in ("1 2", "3 1 2"):
            yield full("mann_kendall_test", x.replace(" ", "-"), {"x": values(x)}, method)
        singles = {"groups": rows("2 / 1 / 4 / 5 / 3")}
        yield full("jonckheere_test", "groups-of-one", singles, method)
        for tail in TAILS:
            options = method | {"alternative": tail}
            barely = xy(run(1, 7), values("6.5 8 9 10 11 12"))
            yield full("brunner_munzel_test", "barely-overlapping", barely, options)
            level = xy(copies(5, 5), values("1 2 3 4 6 7"))
            yield full("brunner_munzel_test", "one-constant", level, options, "ties")
        tied = {"groups": rows("1 1 2 5 6 6 / 2 3 3 3 4 5 6")}
        for scores in SCORES:
            for ties in ({}, AVERAGED):
                options = method | {"scores": scores} | ties
                yield full("linear_rank_test", "ties-6+7", tied, options, "ties")
        lines = {
            "on-a-line": xy(run(1, 8), run(1, 8, multiply="-0.75", add=2)),
            "an-outlier": xy(run(1, 9), values("2 5 5.5 8 11 11.5 14 -900 19")),
        }
        for name, inputs in lines.items():
            yield full("theil_sen_interval", name, inputs, method)
    yield full("theil_sen_interval", "ties-in-both", xy(run(1, 10, modulo=4), SERIES), trap="ties")
    yield full("brunner_munzel_test", "5+6", xy(values("5 7 9 10 11"), values("1 2 3 4 6 8")))
    wider = xy(values("1 2 3 6 13 14 15 16"), values("4 5 7 8 9 10 11 12"))
    yield full("ansari_bradley_test", "8+8", wider)
    barely = xy(run(1, 30), run(26, 50, add="0.5"))
    yield full("brunner_munzel_test", "30+25", barely, ASYMPTOTIC, "far-tail")


def odd_comparisons():
    options = ASYMPTOTIC | NO_CONTINUITY | {"test": "rank-sum"}
    yield full("pairwise_tests", "twos", {"groups": rows("1 2 / 2 5 / 4 6")}, options, "ties")
    lists = {
        "zero-and-one": "0.25 1 0 0.015625 1 0",
        "tiny": "1e-300 0.5 3e-20 2e-300 1e-17",
        "all-alike": "0.03125 0.03125 0.03125 0.03125",
        "hundredths": "0.04 0.01 0.03 0.02 0.05 0.011",
    }
    for name, text in lists.items():
        for adjust in dict.fromkeys(ADJUSTMENTS):
            yield full("adjust_pvalues", name, {"pvalues": values(text)}, {"adjust": adjust})
    apart = {"groups": [run(1, 60), run(101, 160, multiply=2), run(401, 460, multiply=3)]}
    alike = {"groups": rows("1 5 9 10 / 2 6 7 11 / 3 4 8 12")}
    several = rows("1 4 2 8 5 / 3 9 7 12 6 / 9 8 14 13 16 / 0 5 1 3 3 / 7 15 11 9 20 / 6 2 9 4 7")
    for test in ("dunn", "rank-sum", "signed-rank"):
        for count, adjust in ((4, "hochberg"), (6, "benjamini-hochberg")):
            inputs = {"groups": several[:count]}
            options = ASYMPTOTIC | {"test": test, "adjust": adjust}
            yield full("pairwise_tests", f"{count}-groups", inputs, options, "ties")
        yield full("pairwise_tests", "apart", apart, ASYMPTOTIC | {"test": test}, "far-tail")
        for method in METHODS:
            yield full("pairwise_tests", "alike", alike, method | {"test": test})
    for test in ("rank-sum", "signed-rank"):
        short = {"groups": [run(1, 14), run(101, 114, multiply=2), run(401, 414, multiply=3)]}
        yield full("pairwise_tests", "apart", short, {"test": test}, "far-tail")
    tied = {"groups": rows("1 2 2 3 3 3 / 1 1 1 2 / 2 3 4 4 4")}
    yield full("pairwise_tests", "ratings", tied, {"test": "rank-sum"} | DISTANCE, "ties")


def odd_counts():
    tables = {
        "sparse-6x3": "2 0 0 / 0 1 0 / 1 0 0 / 0 0 3 / 0 2 1 / 1 0 0",
        "sparse-2x8": "1 0 2 0 0 3 0 1 / 0 2 0 1 1 0 2 0",
        "diagonal-4x4": "3 0 0 0 / 0 2 0 0 / 0 0 3 0 / 0 0 0 2",
        "six-counts": "2 1 / 1 2",
        "one-zero": "0 7 / 5 4",
        "equal-margins": "7 3 / 3 7",
        "rare-column": "3 997 / 0 2000",
        "short-row": "2 1 / 30 470",
        "short-row-2x3": "2 0 1 / 20 150 130",
    }
    with_empties = {"empty-row": "4 1 2 / 0 0 0 / 1 5 2", "empty-column": "6 0 2 / 1 0 5"}
    for procedure in ("fisher_test", "independence_test"):
        for method in METHODS:
            for name, text in tables.items():
                yield full(procedure, name, {"table": rows(text)}, method)
            # Pearson's statistic is 0/0 in an empty cell, so a library may refuse.
            more = {} if (procedure, method) == ("fisher_test", EXACT) else {"degenerate": True}
            for name, text in with_empties.items():
                yield one(procedure, name, {"table": rows(text)}, method, **more)
    for name, text in {"b=0": "5 0 / 6 2", "one-change": "5 1 / 0 2", "b=c+1": "0 8 / 7 0"}.items():
        for options in (EXACT, ASYMPTOTIC, ASYMPTOTIC | NO_CONTINUITY):
            yield full("mcnemar_test", name, {"table": rows(text)}, options)
    millions = {"table": rows("3001500 1998500 / 2999000 2001000")}
    for options in (ASYMPTOTIC, ASYMPTOTIC | NO_CONTINUITY):
        yield full("independence_test", "ten-million", millions, options)
        yield full("mcnemar_test", "millions", {"table": rows("7 2003000 / 1999000 9")}, options)
    for k, n, p in ((0, 12, "0.3"), (12, 12, "0.7"), (7, 15, "0.3"), (4, 1000, "0.001")):
        for options in (EXACT, EXACT | DOUBLE, ASYMPTOTIC, ASYMPTOTIC | NO_CONTINUITY):
            yield full("binomial_test", f"{k}-of-{n}", trials(k, n), options | {"p": p})
    for k, n in ((0, 12), (12, 12), (1, 500), (499, 500), (10, 20)):
        for options in (EXACT, ASYMPTOTIC, ASYMPTOTIC | NO_CONTINUITY):
            for tail in TAILS if n == 12 else TAILS[:1]:
                tailed = options | {"alternative": tail}
                yield full("binomial_interval", f"{k}-of-{n}", trials(k, n), tailed)


def simulations():
    """Each value is the exact one, with the error of so many draws."""
    examples = [("small", *each) for each in (EXAMPLES | COUNTED).items()]
    examples.append(("2x3", "fisher_test", COUNTED["independence_test"]))  # R simulates no 2 x 2
    for name, procedure, inputs in examples:
        case = asking(procedure, inputs, {})
        if not case.procedure.is_test:
            continue
        is_many = len(inputs.get("groups", ())) > 2 and procedure != "jonckheere_test"
        has_tails = "alternative" in case.procedure.options and not is_many and name == "small"
        for options in [{}, {"alternative": "greater"}][: 1 + has_tails]:
            answer = oracle_answer(asking(procedure, inputs, options))
            is_doubled = has_tails and not options and case.option("two_sided") != "probability"
            sides = 2 if is_doubled else 1
            error = sides * share_error(float(answer["pvalue"]) / sides, DRAWS)
            answer["pvalue"] = with_error(answer["pvalue"], error)
            yield simulated(procedure, name, inputs, options, answer)


def oddities():
    parts = (missing_values, degenerate_data, odd_blocks, odd_samples, odd_comparisons, odd_counts)
    return (each for part in (*parts, simulations) for each in part())


SWEEPS = {"oddities": oddities}
