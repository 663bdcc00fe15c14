"""The sides that the stairs pass by: data that lean against the alternative, and each far tail."""

from tests.grid.answers import asking
from tests.grid.data import ASYMPTOTIC, run, values
from tests.grid.flights import AVERAGED
from tests.grid.ladders import EXACT, NO_CONTINUITY
from tests.grid.oddities import by_block, full, rows, strata, trials
from tests.grid.sweeping import xy

LOWER = {"groups": rows("1 2 4 5 7 10 / 3 6 8 9 11 12 13")}
NARROWER = xy(values("3 5 6 7 8 11"), values("1 2 4 9 10 12 13"))
# Each has no ties, and leans toward "less".
FALLING = [
    ("page_test", by_block("3 2 1 / 2 3 1 / 3 1 2 / 1 3 2 / 3 2 1"), {}),
    ("stratified_rank_sum_test", strata("1 2 5 / 11 13 14", "3 4 6 7 / 12 15 16 17"), {}),
    ("jonckheere_test", {"groups": rows("5 8 9 11 / 3 6 10 / 1 2 4 7")}, {}),
    ("mann_kendall_test", {"x": values("7 9 4 8 5 2 6 1 3")}, {}),
    ("linear_rank_test", LOWER, {}),
    ("linear_rank_test", LOWER, {"scores": "savage"} | AVERAGED),
    ("ansari_bradley_test", NARROWER, {}),
    ("mood_test", NARROWER, {}),
    ("median_test", LOWER, {}),
    ("brunner_munzel_test", xy(*LOWER["groups"]), {}),
    ("fisher_test", {"table": rows("3 7 / 6 2")}, {}),
    ("mcnemar_test", {"table": rows("6 3 / 9 5")}, {}),
    ("binomial_test", trials(6, 20), {}),
]


def contrary():
    for procedure, inputs, options in FALLING:
        takes_continuity = "continuity" in asking(procedure, inputs, {}).procedure.options
        for method in (EXACT, ASYMPTOTIC, ASYMPTOTIC | NO_CONTINUITY)[: 2 + takes_continuity]:
            yield full(procedure, "contrary", inputs, method | options | {"alternative": "greater"})


def far_tails():
    """A program may sum one tail, and take the other from 1."""
    inner, outer = run(51, 150), {"join": [run(1, 50), run(151, 200)]}
    apart = [run(1, 60), run(61, 120)]
    rising = list(map(str, [2, 1, *range(3, 26)]))
    plain = ASYMPTOTIC | NO_CONTINUITY
    for procedure, options, less, greater in (
        ("ansari_bradley_test", ASYMPTOTIC, xy(inner, outer), xy(outer, inner)),
        ("mood_test", ASYMPTOTIC, xy(inner, outer), xy(outer, inner)),
        ("median_test", plain, {"groups": apart}, {"groups": apart[::-1]}),
        ("mann_kendall_test", EXACT, {"x": rising[::-1]}, {"x": rising}),
        ("mcnemar_test", plain, {"table": rows("4 3 / 95 6")}, {"table": rows("4 95 / 3 6")}),
    ):
        for side, inputs in (("less", less), ("greater", greater)):
            for tail in (side, "two-sided"):
                tailed = options | {"alternative": tail}
                yield full(procedure, f"far-{side}", inputs, tailed, "far-tail")


SWEEPS = {"sides": lambda: [*contrary(), *far_tails()]}
