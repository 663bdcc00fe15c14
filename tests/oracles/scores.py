"""Linear rank tests. Scores are whole numbers over a scale; irrational ones are rounded to that."""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, combinations

from tests.oracles import samples
from tests.oracles.arrangements import count_deals, cut_into, law_of_halves, subsets_by_size
from tests.oracles.common import (
    ENUMERATION_LIMIT,
    ONE,
    as_integers,
    mean_and_squares,
    mp,
    real,
    tabulated_law,
    tie_groups,
)
from tests.oracles.continuous import normal_quantile
from tests.oracles.normal_forms import Form, answer_for, fields_for
from tests.oracles.samples import SCORE_ROUNDING, SCORE_SCALE

POWER_OF_QUANTILE = {"van-der-waerden": 1, "klotz": 2}
RATIONAL_SCORES = {
    "wilcoxon": lambda rank, size: rank,
    "mood": lambda rank, size: (rank - Fraction(size + 1, 2)) ** 2,
    "ansari-bradley": lambda rank, size: min(rank, size + 1 - rank),
}
SMALL_WHEN_SPREAD = ("ansari-bradley", "siegel-tukey")
OPPOSITE = {"less": "greater", "greater": "less", "two-sided": "two-sided"}
WIDEST_TABLE = 2_000_000


def _as_written(score):
    """A float is read as its shortest decimal."""
    return Fraction(score if isinstance(score, int | Fraction) else str(score))


def _scoring(scores, size):
    """A function of the rank, and the scale that its values are over."""
    if scores == "savage":
        scale = math.lcm(*range(1, size + 1))
        sums = list(accumulate((scale // term for term in range(size, 0, -1)), initial=-scale))
        return lambda rank: sums[int(rank)], scale
    if scores == "siegel-tukey":
        low = [score for score in range(1, size + 1) if score % 4 in (0, 1)]
        high = [score for score in range(size, 0, -1) if score % 4 in (2, 3)]
        return lambda rank, row=(*low, *high): row[int(rank) - 1], 1
    if power := POWER_OF_QUANTILE.get(scores):
        return (
            lambda rank: int(mp.nint(normal_quantile(rank / (size + 1)) ** power * SCORE_SCALE)),
            SCORE_SCALE,
        )
    function = scores if callable(scores) else RATIONAL_SCORES[scores]
    return lambda rank: _as_written(function(rank, size)), 1


@lru_cache(maxsize=8)
def _scored(pooled, scores, tie_scores):
    """The whole scores in input order, their scale, and the gap below which two sums are equal."""
    score_of, scale = _scoring(scores, len(pooled))
    is_averaged = {"midrank": scores in ("savage", "siegel-tukey"), "average": True}[tie_scores]
    score = {}
    for value, before, after in tie_groups(pooled):
        ranks = range(before + 1, after + 1) if is_averaged else [Fraction(before + 1 + after, 2)]
        score[value] = Fraction(sum(score_of(Fraction(rank)) for rank in ranks), len(ranks))
    if scores in POWER_OF_QUANTILE:
        return [round(score[value]) for value in pooled], scale, SCORE_ROUNDING + 10 * len(pooled)
    whole, multiple = as_integers([score[value] for value in pooled])
    return whole, scale * multiple, 0


def _scored_groups(groups, scores="wilcoxon", tie_scores="midrank", **_):
    if len(groups) < 2 or not all(groups):
        raise ValueError("there must be two groups, and none empty")
    return _scored(tuple(value for group in groups for value in group), scores, tie_scores)


def count_on_lattice(scores, m):
    """The law of the sum of m of the sorted scores, if they span few steps."""
    least = scores[0]
    step = math.gcd(*(score - least for score in scores)) or 1
    table = count_deals([((score - least) // step, 0) for score in scores], (m, len(scores) - m))
    return tabulated_law({m * least + step * v: count for v, count in table.items()}, "counting")


def count_by_halves(scores, m):
    """The same for any scores: a subset is some of one half of the tie groups, and of the other."""
    tied = sorted(Counter(scores).items(), key=lambda each: each[1])
    first, second = subsets_by_size(tied[::2], m), subsets_by_size(tied[1::2], m)
    halves = [(table, second[m - held]) for held, table in first.items() if m - held in second]
    return law_of_halves(halves, Fraction(m * sum(scores), len(scores)))


@lru_cache(maxsize=32)
def _sum_law(scores, m):
    if math.comb(len(scores), m) <= ENUMERATION_LIMIT:
        return tabulated_law(Counter(map(sum, combinations(scores, m))), "brute-force")
    gaps = [score - scores[0] for score in scores]
    is_narrow = sum(gaps[-m:]) <= WIDEST_TABLE * math.gcd(*gaps)
    is_varied = math.prod(tied + 1 for tied in Counter(scores).values()) > 10**9
    return count_on_lattice(scores, m) if is_narrow and is_varied else count_by_halves(scores, m)


def _two_group_form(whole, scale, rounding, m):
    def law():
        strict = _sum_law(tuple(sorted(whole)), m)
        return strict._replace(
            at_most=lambda point: strict.at_most(point + rounding),
            at_least=lambda point: strict.at_least(point - rounding),
        )

    deviation, variance = samples.first_group_deviation(whole, m)
    mean = sum(whole[:m]) - deviation
    total = mean if abs(deviation) < rounding else mean + deviation
    return Form(total / scale, mean / scale, variance / scale**2, 0, law, scale)


def _reported(value, rounding):
    """What rests on rounded scores is an mpf, and 0 if it is within the rounding."""
    if not rounding or value is None:
        return value
    return Fraction(0) if abs(value) < 1e-50 else real(value)


def linear_rank_test(*groups, alternative="two-sided", method="exact", **options):
    whole, scale, rounding = _scored_groups(groups, **options)
    if len(groups) == 2:
        side = OPPOSITE[alternative] if options.get("scores") in SMALL_WHEN_SPREAD else alternative
        form = _two_group_form(whole, scale, rounding, len(groups[0]))
        answer = answer_for(form, alternative=side, method=method, **options)
    elif alternative != "two-sided":
        raise ValueError("more than two groups have no direction")
    else:
        variance = mean_and_squares(whole)[1] / (len(whole) - 1)
        tolerance = ONE / 10**40 if rounding else 0
        answer = samples._score_test(whole, list(map(len, groups)), variance, method, tolerance)
    return answer | {"statistic": _reported(answer["statistic"], rounding)}


def linear_rank_fields(*groups, **options):
    whole, scale, rounding = _scored_groups(groups, **options)
    sizes = tuple(map(len, groups))
    sums = [_reported(Fraction(sum(part), scale), rounding) for part in cut_into(whole, sizes)]
    fields = {"n": len(whole), "sizes": sizes, "df": len(groups) - 1, "score_sums": sums}
    if len(groups) == 2:
        normal = fields_for(_two_group_form(whole, scale, rounding, sizes[0]))
        fields |= {name: _reported(value, rounding) for name, value in normal.items()}
    return fields


def ansari_bradley_test(x, y, **options):
    return linear_rank_test(x, y, **options | {"scores": "ansari-bradley"})


def ansari_bradley_fields(x, y, **options):
    return linear_rank_fields(x, y, **options | {"scores": "ansari-bradley"})


def mood_test(x, y, **options):
    return linear_rank_test(x, y, **options | {"scores": "mood"})


def mood_fields(x, y, **options):
    return linear_rank_fields(x, y, **options | {"scores": "mood"})
