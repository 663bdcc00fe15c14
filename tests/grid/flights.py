"""The stairs of blocks, trends, scores, comparisons and counts. See test_gaps.py for their ends."""

from functools import partial

from tests.grid.data import ASYMPTOTIC
from tests.grid.ladders import DISTANCE, EXACT, NO_CONTINUITY, NO_TIE_TERM, PRATT, SPLIT
from tests.grid.sources import (
    Blocks,
    Changes,
    Groups,
    Points,
    Pvalues,
    Series,
    Spreads,
    Strata,
    Successes,
    Tables,
    Trend,
    Trials,
)
from tests.grid.stairs import Stairs, mounting

RISING, AVERAGED = {"alternative": "greater"}, {"tie_scores": "average"}
DOUBLE, PROBABILITY = {"two_sided": "double"}, {"two_sided": "probability"}
BOTH_TAILS = {"alternative": "two-sided"}
UNCORRECTED = NO_CONTINUITY | NO_TIE_TERM
WITHIN, POOLED = {"ranks": "within"}, {"ranks": "pooled"}
ABOVE, DROP = {"at_median": "above"}, {"at_median": "drop"}
LEVELS = [{"level": each} for each in ("0.99", "0.875", "0.999", "0.75")]
DEAR_SCORES = ("van-der-waerden", "savage", "klotz")
SCORES = (*DEAR_SCORES, "siegel-tukey", "wilcoxon", "mood", "ansari-bradley")
ADJUSTMENTS = (
    *("holm", "benjamini-hochberg", "bonferroni", "hochberg"),
    *("benjamini-yekutieli", "holm", "none"),
)


def by_size(*steps):
    """Pairs of a largest size and its choices, and last the choices for any larger size."""
    *limited, rest = steps
    return lambda size: next((choices for most, choices in limited if size <= most), rest)


def each(name, values):
    return [{name: value} for value in values]


def blocks():
    several = by_size((20, (3, 5, 8, 4, 2, 7, 6)), (201, (3, 4, 3, 5)), (3,))
    few = by_size((3, (5, 4)), (7, (3, 4)), (14, (3, 2, 3)), (3,))
    successes = Successes(by_size((14, (3, 5, 4)), (3, 2, 3)))
    binary = {"kinds": ("mixed", "tied-blocks"), "has_edges": False}
    page = partial(Stairs, "page_test", least=2, source=Blocks(several), is_directed=True)
    strata = partial(Stairs, "stratified_rank_sum_test")
    return mounting(
        Stairs("friedman_test", EXACT, 2, 41, source=Blocks(few), variants=[NO_TIE_TERM, {}]),
        Stairs("friedman_test", ASYMPTOTIC, 2, source=Blocks(several), variants=[{}, NO_TIE_TERM]),
        Stairs("cochran_test", EXACT, top=91, source=successes, **binary),
        Stairs("cochran_test", ASYMPTOTIC, source=Successes(several), **binary),
        page(EXACT, top=91, common=[RISING], variants=[DISTANCE]),
        page(ASYMPTOTIC, common=(RISING | UNCORRECTED, NO_CONTINUITY), variants=[{}, NO_TIE_TERM]),
        strata(
            EXACT,
            top=61,
            source=Strata(by_size((20, (2, 3)), (3, 4)), 15),
            common=(DISTANCE, WITHIN | DISTANCE, POOLED | DISTANCE),
            variants=(WITHIN, POOLED),
        ),
        strata(
            ASYMPTOTIC,
            source=Strata(by_size((30, (2, 3, 4)), (2, 3, 2))),
            common=(POOLED, WITHIN),
            variants=(NO_TIE_TERM, WITHIN | NO_TIE_TERM, {}),
        ),
    )


def trend():
    several = by_size((30, (3, 4, 2, 6, 5)), (3, 4, 3))
    jonckheere = partial(Stairs, "jonckheere_test", is_directed=True)
    normal = {"common": [NO_CONTINUITY], "variants": (UNCORRECTED, {}, NO_TIE_TERM)}
    slope = partial(
        Stairs,
        "theil_sen_interval",
        source=Points(),
        is_ordinal=False,
        variants=({"k": 1}, {"rule": "nearest"}, *LEVELS[:3]),
    )
    ordered = Trend(by_size((14, (3, 4, 2)), (29, (3,)), (3, 5, 4)), 4)
    return mounting(
        jonckheere(EXACT, top=135, tied_top=28, source=ordered, variants=[DISTANCE]),
        jonckheere(ASYMPTOTIC, source=Trend(several), **normal),
        Stairs("mann_kendall_test", EXACT, top=200, source=Series(), variants=[DISTANCE, {}]),
        Stairs("mann_kendall_test", ASYMPTOTIC, source=Series(), **normal),
        slope(EXACT, top=91),
        slope(ASYMPTOTIC, top=2000, untied_top=200),
    )


def scores():
    named = by_size((92, each("scores", SCORES)), each("scores", SCORES[len(DEAR_SCORES) :]))
    linear = partial(Stairs, "linear_rank_test", rotated=named)
    median = partial(Stairs, "median_test")
    three, several = Groups(lambda size: (3,), 5), Groups(by_size((30, (3, 5, 4, 6)), (3, 4)))
    exact = {"source": Spreads(most_levels=7), "common": (AVERAGED, DISTANCE)}
    exact["variants"] = [AVERAGED | DISTANCE, {}]
    normal = {"source": Spreads(), "common": [AVERAGED], "variants": [AVERAGED, {}]}
    placed = partial(Stairs, "brunner_munzel_test", source=Groups())
    return mounting(
        linear(
            EXACT,
            top=19,
            source=Groups(),
            common=(DISTANCE, AVERAGED | DISTANCE),
            variants=[AVERAGED],
        ),
        linear(EXACT, 6, 9, source=three, side="groups", common=[AVERAGED]),
        linear(ASYMPTOTIC, source=Groups(), common=[AVERAGED]),
        linear(ASYMPTOTIC, 6, 200, source=several, side="groups"),
        Stairs("ansari_bradley_test", EXACT, top=91, **exact),
        Stairs("ansari_bradley_test", ASYMPTOTIC, **normal),
        Stairs("mood_test", EXACT, top=41, **exact),
        Stairs("mood_test", ASYMPTOTIC, **normal),
        median(
            EXACT,
            top=2000,
            source=Groups(most_levels=9),
            common=[DISTANCE],
            variants=(PROBABILITY, ABOVE, DROP),
        ),
        median(EXACT, 6, 41, source=three, side="groups"),
        median(
            ASYMPTOTIC,
            source=Groups(most_levels=9),
            common=[NO_CONTINUITY],
            variants=(ABOVE, DROP, DROP | NO_CONTINUITY),
        ),
        median(
            ASYMPTOTIC,
            6,
            200,
            source=several,
            side="groups",
            rotated=lambda size: ({}, ABOVE, {}, DROP, {}),
        ),
        placed(EXACT, top=19, untied_top=13, common=[DISTANCE]),
        placed(ASYMPTOTIC, common=[{"approximation": "normal"}], has_ends=False),
    )


def comparisons():
    adjustments = each("adjust", ADJUSTMENTS)
    pairwise = partial(Stairs, "pairwise_tests", is_directed=True, rotated=lambda size: adjustments)
    several = by_size((20, (3, 4, 6, 2, 5)), (3, 4, 3))
    unpaired, paired = {"test": "rank-sum"}, {"test": "signed-rank"}
    matched = Blocks(by_size((6, (3, 5, 2, 6, 4)), (3,)), 7)
    return mounting(
        pairwise(EXACT, top=19, source=Groups(lambda size: (3, 4, 2)), variants=[DISTANCE]),
        pairwise(ASYMPTOTIC, source=Groups(several), variants=[{}, NO_TIE_TERM]),
        pairwise(EXACT | unpaired, top=91, source=Groups(several, 5), side="pairs"),
        pairwise(ASYMPTOTIC | unpaired, top=200, source=Groups(several), side="pairs"),
        pairwise(
            ASYMPTOTIC | unpaired | NO_CONTINUITY,
            top=200,
            untied_top=0,
            source=Groups(several),
            side="pairs",
        ),
        pairwise(EXACT | paired, top=41, source=matched, side="pairs"),
        pairwise(ASYMPTOTIC | paired, top=200, source=matched, side="pairs"),
        *(
            pairwise(method | paired | zeros, 9, 19, untied_top=0, source=matched, side="pairs")
            for method in (EXACT, ASYMPTOTIC)
            for zeros in (PRATT, SPLIT)
        ),
        Stairs(
            "adjust_pvalues",
            least=1,
            top=2000,
            tied_top=200,
            source=Pvalues(),
            rotated=by_size((29, adjustments), (201, adjustments[:4]), adjustments[1:2]),
            has_edges=False,
        ),
    )


def counts():
    counted = partial(Stairs, kinds=("even", "lopsided"), has_edges=False)
    affordable = Tables(
        by_size(
            (9, [(2, 3), (3, 3), (3, 2)]),
            (19, [(3, 3), (2, 5), (4, 3), (3, 4)]),
            (41, [(3, 3), (2, 4), (4, 2)]),
            [(2, 3), (3, 2)],
        )
    )
    wide = Tables(by_size((13, [(2, 3), (3, 3), (4, 2)]), [(3, 4), (2, 6), (5, 5), (7, 3), (3, 3)]))
    square = partial(counted, source=Tables())
    larger = partial(counted, least=6, side="larger", rotated=lambda size: [BOTH_TAILS])
    trials = partial(counted, least=1, source=Trials())
    chance = {"given": lambda drawn, turn: {"p": str(drawn.centre)}}
    return mounting(
        square("fisher_test", EXACT, common=[DOUBLE], variants=[{}, DISTANCE]),
        larger("fisher_test", EXACT, top=200, source=affordable),
        square("fisher_test", ASYMPTOTIC, variants=[NO_CONTINUITY]),
        larger("fisher_test", ASYMPTOTIC, top=41, source=wide),
        square("independence_test", EXACT, top=2000),
        larger("independence_test", EXACT, top=200, source=affordable),
        square("independence_test", ASYMPTOTIC, common=[NO_CONTINUITY]),
        larger("independence_test", ASYMPTOTIC, source=wide),
        counted("mcnemar_test", EXACT, source=Changes()),
        counted("mcnemar_test", ASYMPTOTIC, source=Changes(), common=[NO_CONTINUITY]),
        trials("binomial_test", EXACT, common=[DOUBLE], variants=[{}, DISTANCE], **chance),
        trials("binomial_test", ASYMPTOTIC, common=[NO_CONTINUITY], **chance),
        trials("binomial_interval", EXACT, top=2000, variants=LEVELS),
        trials("binomial_interval", ASYMPTOTIC, common=[NO_CONTINUITY], variants=LEVELS),
    )


SWEEPS = {
    "sizes-blocks": blocks(),
    "sizes-trend": trend(),
    "sizes-scores": scores(),
    "sizes-comparisons": comparisons(),
    "sizes-counts": counts(),
}
