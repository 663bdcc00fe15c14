"""Each procedure's ladders of sizes. tests/tools/test_gaps.py says why each ends where it does."""

import math
from fractions import Fraction

from tests.grid.climbing import SIZES, Ladder, climbing
from tests.grid.curves import DEFINITIONS, KERNELS
from tests.grid.data import ASYMPTOTIC

EXACT = {"method": "exact"}
SHIFTED = {"mu": "37.5"}
NO_CONTINUITY, NO_TIE_TERM = {"continuity": False}, {"tie_correction": False}
DISTANCE, UNTIED_LAW = {"two_sided": "distance"}, {"law": "untied"}
PRATT, SPLIT = {"zeros": "pratt"}, {"zeros": "split"}
LEVELS = ({"level": "0.9"}, {"level": "0.99"}, {"level": "0.5"}, {"level": "0.9999"})
WELCH = {"pooled": False}
PROBABILITIES = ("0.5", "0.25", "0.9375", "0.03125", "0.75", "0.3125", "0.9921875")
PROPORTIONS = ("0.25", "0.125", "0.375", "0.0625")


def ordinal(*arguments, **more):
    return Ladder(*arguments, is_ordinal=True, **more)


def one_sample():
    signed = (PRATT, SHIFTED, SPLIT)
    return climbing(
        ordinal("sign_test", EXACT, top=2000, most_levels=9, variants=(*signed, DISTANCE)),
        ordinal("sign_test", ASYMPTOTIC, most_levels=9, variants=(NO_CONTINUITY, SHIFTED, SPLIT)),
        ordinal("signed_rank_test", EXACT, top=200, variants=(*signed, DISTANCE, UNTIED_LAW)),
        ordinal("signed_rank_test", ASYMPTOTIC, variants=(NO_CONTINUITY, *signed, NO_TIE_TERM)),
        Ladder("t_test", least=3, top=100_000, variants=[SHIFTED]),
        Ladder("z_test", least=3, variants=[SHIFTED]),
    )


def two_samples():
    distances = {"is_reversed": True}
    return climbing(
        ordinal(
            "rank_sum_test",
            EXACT,
            top=300,
            tied_top=200,
            most_levels=4,
            variants=(DISTANCE, SHIFTED, UNTIED_LAW),
        ),
        ordinal("rank_sum_test", ASYMPTOTIC, variants=(NO_CONTINUITY, SHIFTED, NO_TIE_TERM)),
        ordinal(
            "ks_two_sample_test", EXACT, top=2000, tied_top=450, variants=[UNTIED_LAW], **distances
        ),
        ordinal("ks_two_sample_test", ASYMPTOTIC, top=100_000, **distances),
        ordinal("cramer_von_mises_two_sample_test", EXACT, top=28, most_levels=7),
        ordinal("cramer_von_mises_two_sample_test", ASYMPTOTIC, top=100_000),
        Ladder("two_sample_t_test", top=100_000, variants=(WELCH, WELCH | SHIFTED, WELCH, SHIFTED)),
        Ladder("two_sample_z_test", variants=[SHIFTED]),
    )


def _few_groups(size):
    return 3 if size > 5 else 2


def _many_groups(size):
    """From two to seven, as the size goes."""
    return min(2 + size % 6, size // 2)


def groups():
    averaged = [{"tie_scores": "average"}]
    return climbing(
        ordinal(
            "kruskal_wallis_test",
            EXACT,
            top=19,
            most_levels=5,
            count=_few_groups,
            variants=[NO_TIE_TERM],
        ),
        ordinal("kruskal_wallis_test", ASYMPTOTIC, count=_many_groups, variants=[NO_TIE_TERM]),
        ordinal(
            "van_der_waerden_test",
            EXACT,
            top=19,
            count=lambda size: 3 if 5 < size < 10 else 2,
            variants=averaged,
        ),
        ordinal(
            "van_der_waerden_test",
            ASYMPTOTIC,
            top=100_000,
            untied_top=2000,
            count=lambda size: 2 if size in SIZES else _many_groups(size),  # two have tails
            variants=averaged,
        ),
    )


def pairs():
    small = {"most_levels": 4, "variants": [DISTANCE]}
    return climbing(
        Ladder("pearson_test", EXACT, top=9, **small),
        Ladder("pearson_test", ASYMPTOTIC),
        ordinal("spearman_test", EXACT, top=13, **small),
        ordinal("spearman_test", ASYMPTOTIC),
        ordinal("spearman_test", ASYMPTOTIC | {"approximation": "t"}),
        ordinal("kendall_test", EXACT, top=200, tied_top=19, **small),
        ordinal("kendall_test", ASYMPTOTIC, top=2000, variants=[NO_TIE_TERM]),
        ordinal("kendall_test", ASYMPTOTIC | NO_CONTINUITY, untied_top=2000, most_levels=30),
    )


def permutations():
    reach = {"top": 200, "untied_top": 41, "most_levels": 7}
    variants = ({"statistic": "t"}, DISTANCE, SHIFTED)
    medians = EXACT | {"statistic": "median-difference"}
    return climbing(
        Ladder("permutation_test", EXACT, variants=variants, **reach),
        Ladder(
            "permutation_test",
            EXACT | {"design": "paired"},
            count=lambda size: 2,
            variants=variants,
            **reach,
        ),
        Ladder("permutation_test", medians, top=13),
    )


def fit():
    return climbing(
        ordinal("ks_test", EXACT, least=3, top=200, is_reversed=True),
        ordinal("ks_test", ASYMPTOTIC, is_reversed=True),
        Ladder(
            "chi_square_test", EXACT, top=200, count=lambda size: 2 + size % (3 if size < 30 else 2)
        ),
        Ladder(
            "chi_square_test",
            ASYMPTOTIC,
            top=100_000,
            count=lambda size: min(math.isqrt(size) + 1, 120),
            variants=[{"ddof": 1}],
        ),
    )


def intervals():
    ranked = (*LEVELS[:2], {"rule": "nearest"}, {"k": 1}, LEVELS[2])
    signs = (*ranked, {"rule": "interpolated"})
    pairwise = {"untied_top": 200, "variants": ranked}
    return climbing(
        ordinal("sign_interval", EXACT, top=1100, variants=signs),
        ordinal("sign_interval", ASYMPTOTIC, variants=signs),
        Ladder("signed_rank_interval", EXACT, top=200, **pairwise),
        Ladder("signed_rank_interval", ASYMPTOTIC, top=2000, **pairwise),
        Ladder("rank_sum_interval", EXACT, top=300, **pairwise),
        Ladder("rank_sum_interval", ASYMPTOTIC, top=2000, **pairwise),
        Ladder("t_interval", least=2, variants=LEVELS),
        Ladder("z_interval", least=2, variants=LEVELS),
        Ladder("two_sample_t_interval", variants=(WELCH, LEVELS[0], WELCH | LEVELS[1])),
        Ladder("two_sample_z_interval", variants=LEVELS),
    )


def in_turn(name, values):
    return lambda drawn, turn: {name: values[turn % len(values)]}


def estimates():
    definitions = [{"definition": each} for each in DEFINITIONS[1:]]
    probability = in_turn("probability", PROBABILITIES)
    return climbing(
        Ladder("mean", least=1, top=100_000),
        ordinal("median", least=1, top=100_000),
        ordinal("quantile", least=1, top=100_000, given=probability, variants=definitions),
        ordinal("trimmed_mean", least=1, given=in_turn("proportion", PROPORTIONS)),
        Ladder("summary", least=2),
        Ladder("hodges_lehmann", least=1, top=2000),
        Ladder(
            "jackknife",
            least=3,
            top=200,
            given=in_turn("statistic", ("mean", "median", "median", "mean")),
        ),
        ordinal("probability_of_superiority", top=2000),
        ordinal("ranks", least=1, top=2000, variants=({"ties": "min"}, {"ties": "max"})),
        ordinal("signed_ranks", least=1, top=2000, untied_top=200, variants=(PRATT, SHIFTED)),
        Ladder("walsh_averages", least=1, top=41),
        Ladder("pairwise_differences", top=61),
    )


def _points(drawn, shares=(-1.1, -0.55, -0.1, 0.3, 1.1)):
    """Between the values, and beyond both ends."""
    return {"at": [str(drawn.point(Fraction(share))) for share in shares]}


def _read(drawn, turn):
    return _points(drawn)


def _binned(drawn, turn):
    origin = {"origin": str(drawn.centre + drawn.unit / 2)} if turn % 4 == 3 else {}
    return _points(drawn) | {"width": str(drawn.length(Fraction(1, 3)))} | origin


def _within_reach(drawn, turn):
    bandwidth = drawn.length(Fraction(1, 2) if drawn.bound > 10 else 1)
    return _points(drawn, (-0.6, 0.1, 0.7)) | {"bandwidth": str(bandwidth)}


def _penalised(drawn, turn):
    return _points(drawn) | {"penalty": str(8 ** (1 + turn % 3) * drawn.unit**3)}


def curves():
    kernels = [{"kernel": each} for each in KERNELS[1:]]
    variants = ({"bandwidth": "normal-reference"}, *kernels, {"bandwidth": "silverman"})
    smoothing = {"top": 2000, "given": _within_reach, "variants": variants}
    return climbing(
        Ladder("ecdf", least=1, given=_read),
        Ladder("histogram", least=1, given=_binned),
        Ladder("fitted_normal", least=2, given=_read),
        Ladder("kde", least=2, **smoothing),
        Ladder("kernel_smoother", **smoothing),
        Ladder("local_linear_smoother", **smoothing),
        Ladder("least_squares_line", given=_read),
        Ladder("smoothing_spline", top=2000, given=_penalised),
    )


SWEEPS = {
    "sizes-one-sample": one_sample(),
    "sizes-two-samples": two_samples(),
    "sizes-groups": groups(),
    "sizes-pairs": pairs(),
    "sizes-permutation": permutations(),
    "sizes-fit": fit(),
    "sizes-intervals": intervals(),
    "sizes-estimates": estimates(),
    "sizes-curves": curves(),
}
