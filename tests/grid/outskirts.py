"""Where the stairs stop short: larger sizes, deep and contrary tails, huge counts, odd shapes."""

from dataclasses import replace

from distfree.catalog.procedure import PROCEDURES
from tests.grid.climbing import NEAR, Role, searched
from tests.grid.data import ASYMPTOTIC, copies, join, run, values
from tests.grid.ladders import EXACT, NO_CONTINUITY
from tests.grid.oddities import COUNTED, EXAMPLES, METHODS, by_block, full, rows, trials
from tests.grid.sources import (
    Blocks,
    Changes,
    Groups,
    Points,
    Series,
    Spreads,
    Strata,
    Successes,
    Tables,
    Trend,
    Trials,
)
from tests.grid.stairs import Stairs
from tests.grid.sweeping import xy

SMALL, DEEP, DEEPEST = (2e-6, 5e-5), (1e-11, 1e-7), (1e-40, 1e-18)
BAND_NAMES = {NEAR: "near", SMALL: "small", DEEP: "deep", DEEPEST: "deepest"}


def three(size):
    return (3,)


SOURCES = {
    "friedman_test": Blocks(three),
    "cochran_test": Successes(three),
    "page_test": Blocks(three),
    "stratified_rank_sum_test": Strata(lambda size: (4,), 15),
    "jonckheere_test": Trend(three, 4),
    "mann_kendall_test": Series(),
    "theil_sen_interval": Points(),
    "linear_rank_test": Groups(most_levels=7),
    "ansari_bradley_test": Spreads(most_levels=7),
    "mood_test": Spreads(most_levels=7),
    "median_test": Groups(most_levels=9),
    "brunner_munzel_test": Groups(most_levels=4),
    "pairwise_tests": Groups(three, 5),
    "fisher_test": Tables(),
    "independence_test": Tables(),
    "mcnemar_test": Changes(),
    "binomial_test": Trials(),
}
# The procedure, its options, whether the data are tied, and each size with the p that it aims at.
FURTHER = (
    ("friedman_test", EXACT, False, {61: NEAR, 75: DEEP}),
    ("friedman_test", ASYMPTOTIC, True, {75: DEEP}),
    ("cochran_test", EXACT, True, {30: NEAR, 45: SMALL, 75: DEEP, 110: NEAR, 165: NEAR}),
    ("cochran_test", ASYMPTOTIC, True, {30: NEAR, 45: SMALL, 75: DEEP}),
    ("page_test", EXACT, True, {75: DEEP, 135: NEAR, 200: NEAR, 300: NEAR}),
    ("page_test", ASYMPTOTIC, True, {75: DEEP}),
    ("stratified_rank_sum_test", EXACT, True, {92: NEAR, 136: DEEPEST}),
    ("jonckheere_test", EXACT, False, {50: SMALL, 170: NEAR, 250: NEAR}),
    ("jonckheere_test", ASYMPTOTIC, True, {200: DEEPEST}),
    ("mann_kendall_test", EXACT, False, {250: NEAR}),
    ("theil_sen_interval", EXACT, False, {110: NEAR, 165: NEAR, 250: NEAR}),
    ("linear_rank_test", EXACT, True, {28: NEAR, 41: NEAR, 61: DEEP, 91: DEEPEST}),
    ("linear_rank_test", ASYMPTOTIC, True, {100_000: NEAR}),
    ("ansari_bradley_test", EXACT, True, {135: NEAR, 165: NEAR}),
    ("ansari_bradley_test", ASYMPTOTIC, True, {100_000: NEAR}),
    ("mood_test", EXACT, True, {61: SMALL, 91: NEAR, 110: NEAR}),
    ("mood_test", ASYMPTOTIC, True, {75: SMALL, 100_000: NEAR}),
    ("median_test", EXACT, True, {200: DEEPEST}),
    ("median_test", ASYMPTOTIC, True, {100_000: NEAR}),
    ("brunner_munzel_test", EXACT, True, {28: NEAR, 41: SMALL, 61: DEEP, 91: NEAR}),
    ("brunner_munzel_test", ASYMPTOTIC, True, {200: DEEPEST}),
    ("brunner_munzel_test", ASYMPTOTIC | {"approximation": "normal"}, True, {135: DEEPEST}),
    ("fisher_test", ASYMPTOTIC, False, {200: DEEPEST}),
    ("independence_test", EXACT, False, {200: DEEPEST}),
    ("mcnemar_test", ASYMPTOTIC, False, {75: SMALL}),
    ("binomial_test", EXACT, False, {75: DEEP}),
    ("binomial_test", ASYMPTOTIC, False, {200: DEEPEST}),
)


def further_sizes_and_tails():
    for procedure, options, is_tied, bands in FURTHER:
        stairs = Stairs(procedure, options, source=SOURCES[procedure])
        for size, band in bands.items():
            role = Role(BAND_NAMES[band], size, 0, is_tied=is_tied, band=band)
            yield searched(stairs, replace(role, trap="far-tail") if band is DEEPEST else role)


def _with_sides():
    """Each procedure's example, with two groups where more would have no sides."""
    for procedure, inputs in (EXAMPLES | COUNTED).items():
        is_cut = procedure in ("linear_rank_test", "median_test")
        yield procedure, {"groups": inputs["groups"][::2]} if is_cut else inputs


def idle_options():
    """An option of one method changes nothing under the other."""
    for procedure, inputs in (*_with_sides(), ("binomial_interval", trials(14, 20))):
        for name, argument in PROCEDURES[procedure].parameters.items():
            if idle_under := {"exact": ASYMPTOTIC, "asymptotic": EXACT}.get(argument.affects):
                for value in (each for each in argument.values if each != argument.default):
                    yield full(procedure, "idle", inputs, idle_under | {name: value})


def both_tails():
    """One is against the data. There a continuity correction moves away from the mean."""
    for procedure, inputs in _with_sides():
        if "alternative" in PROCEDURES[procedure].options:
            for tail in ("less", "greater"):
                for method in METHODS:
                    yield full(procedure, "either-tail", inputs, method | {"alternative": tail})


def untied_rise():
    """All that some libraries' Page test takes."""
    inputs = by_block("1 2 4 3 / 2 1 3 5 / 1 4 7 6 / 3 2 7 5 / 6 1 2 4")
    yield full("page_test", "untied-rise", inputs, ASYMPTOTIC | {"alternative": "greater"})


def few_blocks():
    """Small p-values from few values, which show if answers are withheld according to p."""
    for wins in (4, 5, 6, 7, 9, 11):
        inputs = by_block("/".join(["1 0 0"] * wins + ["1 1 0", "0 0 0"]))
        for method in METHODS:
            yield full("cochran_test", f"{wins}-lone-successes", inputs, method)


def far_apart():
    outer, inner = join(run(1, 18), run(55, 72)), run(19, 54)
    yield full("mood_test", "36+36", xy(outer, inner), EXACT, "far-tail")
    outer, inner = join(run(1, 30), run(91, 120)), run(31, 90)
    yield full("ansari_bradley_test", "60+60", xy(outer, inner), ASYMPTOTIC, "far-tail")
    outer, inner = join(run(1, 5), run(17, 22)), run(6, 16)
    yield full("ansari_bradley_test", "11+11", xy(outer, inner), EXACT)
    barely = xy(join(copies(1, 38), copies(2, 2)), join(copies(2, 3), copies(3, 36)))
    yield full("brunner_munzel_test", "40+39", barely, EXACT, "far-tail")
    apart = {"groups": [run(1, 36), run(41, 76), run(81, 116)]}
    yield full("pairwise_tests", "far-apart", apart, {"test": "rank-sum"}, "far-tail")


def nearly_as_extreme():
    """Outcomes that equal the one seen, or only come near it, or are all tiny."""
    yield full("fisher_test", "equal-by-chance", {"table": rows("2 5 / 10 4")}, EXACT)
    for procedure in ("fisher_test", "independence_test"):
        yield full(procedure, "deep-2x3", {"table": rows("24 1 0 / 2 11 14")}, EXACT, "far-tail")
    # Another outcome is less extreme by only 2e-6 to 1e-4, which a wide tolerance takes in.
    for procedure, name, inputs in (
        ("fisher_test", "near-miss", {"table": rows("10 8 / 23 38")}),
        ("fisher_test", "near-miss-2x3", {"table": rows("8 4 4 / 2 7 17")}),
        ("independence_test", "near-miss-2x3", {"table": rows("8 1 7 / 3 16 11")}),
    ):
        yield full(procedure, name, inputs, EXACT, "equal-probabilities")
    options = EXACT | {"p": "0.25"}
    yield full("binomial_test", "near-miss", trials(39, 102), options, "equal-probabilities")
    halves = {
        "equal-by-symmetry": [run(1, 6), run(7, 18)],
        "nearly-equal": [values("10.5 900.5 1100.5 1200.5 1400.5"), run(1, 1496)],
        "all-tiny": [join(run(1, 33), run(101, 102)), join(run(41, 43), run(111, 143))],
    }
    for name, groups in halves.items():
        yield full("median_test", name, {"groups": groups}, {"two_sided": "probability"})


def long_and_lopsided():
    """Their exact laws are short, though the data are many."""
    groups = [values("100.5 900.5"), run(1, 2500), values("1200.5 2300.5 2450.5")]
    yield full("jonckheere_test", "2+2500+3", {"groups": groups})
    rare = join(copies(0, 1400), ["1"], copies(0, 700), ["3"], copies(0, 350), ["2", "0"])
    yield full("mann_kendall_test", "three-events", {"x": rare}, trap="ties")
    for size, x in ((400, "20.5 61.5 390.5"), (2500, "20.5 310.5 2400.5")):
        yield full("ansari_bradley_test", f"3+{size}", xy(values(x), run(1, size)))


def huge_counts():
    """Past 16 bits, and past 32."""
    for name, unit in (("hundred-thousands", 10**5), ("billions", 10**9)):
        rare = {"table": rows(f"9 {3 * unit} / 2 {5 * unit}")}
        steady = {"table": rows(f"{3 * unit} 14 / 5 {5 * unit}")}
        for method in METHODS:
            yield full("fisher_test", name, rare, method, "overflow")
            yield full("independence_test", name, rare, method, "overflow")
            yield full("mcnemar_test", name, steady, method, "overflow")
    even = {"table": rows("3000000000 3000000900 / 2000080000 1999950000")}
    for options in (ASYMPTOTIC, ASYMPTOTIC | NO_CONTINUITY):
        yield full("independence_test", "ten-billion", even, options, "overflow")
        for k, n in ((50_321, 100_001), (2_500_060_001, 5_000_000_003)):
            for procedure in ("binomial_test", "binomial_interval"):
                yield full(procedure, f"{k}-of-{n}", trials(k, n), options, "overflow")
    yield full(
        "binomial_test", "33200-of-66001", trials(33_200, 66_001), {"alternative": "greater"}
    )
    for k, n in ((6, 12), (41, 3000), (7, 100_000)):
        yield full("binomial_interval", f"{k}-of-{n}", trials(k, n), EXACT)


def odd_shapes():
    square = {
        "friedman_test": by_block("1 2 4 3 / 2 1 3 5 / 1 4 4 6 / 3 2 7 5"),
        "cochran_test": by_block("1 0 0 0 / 1 1 0 0 / 1 0 1 0 / 1 1 0 1"),
    }
    lone = {"groups": rows("1 4 2 6 / 9 / 3 7 8 5 10")}
    for method in METHODS:
        for procedure, inputs in square.items():
            yield full(procedure, "4x4", inputs, method)
        for procedure in ("linear_rank_test", "median_test", "pairwise_tests"):
            yield full(procedure, "a-group-of-one", lone, method)
    for procedure in ("linear_rank_test", "median_test"):
        yield full(procedure, "4-groups", {"groups": rows("1 3 5 / 2 4 / 8 6 10 / 9 7")})
        yield full(procedure, "5-groups", {"groups": rows("1 3 / 2 4 / 8 6 / 5 / 9 7")})
    omitted = {"nan_policy": "omit"}
    gappy = by_block("NaN 0 1 / 1 0 0 / 1 1 0 / 0 NaN 1 / 1 0 0 / 1 1 1 / 1 0 1 / 0 0 NaN")
    yield full("cochran_test", "scattered-gaps", gappy, omitted, "missing-values")
    gappy = by_block("NaN 3 8 / 1 4 9 / 7 5 20 / 2 NaN 6 / 3 11 4 / 5 12 19 / 0 6 NaN")
    options = omitted | {"test": "signed-rank"}
    yield full(
        "pairwise_tests",
        "scattered-gaps",
        {"groups": gappy["treatments"]},
        options,
        "missing-values",
    )
    points = xy(run(1, 8), values("2 1 5 3.5 9 6.25 12 8"))
    timed = points | {"x": run(1, 8, multiply=60, add=1_700_000_000)}
    for method in METHODS:
        yield full("theil_sen_interval", "timestamps", timed, method, "scale")
        yield full("theil_sen_interval", "eight", points, method | {"rule": "nearest"})
    for name, text in {
        "sorted": "0.001 0.008 0.009 0.04",
        "all-small": "3e-10 2e-11 4e-10",
    }.items():
        for adjust in ("holm", "benjamini-hochberg"):
            yield full("adjust_pvalues", name, {"pvalues": values(text)}, {"adjust": adjust})


def outskirts():
    tails = (further_sizes_and_tails, both_tails, few_blocks, far_apart, nearly_as_extreme)
    parts = (*tails, untied_rise, long_and_lopsided, huge_counts, odd_shapes, idle_options)
    return (each for part in parts for each in part())


SWEEPS = {"outskirts": outskirts}
