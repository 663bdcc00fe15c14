"""Each far tail of a test, since a program may sum one and take the other from 1."""

from tests.grid.data import ASYMPTOTIC, run
from tests.grid.ladders import EXACT, NO_CONTINUITY
from tests.grid.oddities import full, rows
from tests.grid.sweeping import xy


def far_tails():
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


SWEEPS = {"sides": far_tails}
