"""Tests within blocks and strata, and of trend."""

import math
from fractions import Fraction

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.locating import BOTH, HUNDREDS, RULES, dropped_fields
from tests.fuzz.judging import Near
from tests.fuzz.trials import fuzzes, procedure_trial
from tests.oracles import blocks, details, trend
from tests.oracles.common import tie_sizes

# For each number of treatments, the most blocks that the oracle counts quickly.
MOST_BLOCKS = {
    "friedman_test": {2: 200, 3: 27, 4: 7, 5: 3, 6: 2},
    "cochran_test": {2: 200, 3: 90, 4: 40, 5: 20, 7: 9, 10: 5},
    "page_test": {2: 200, 3: 70, 4: 35, 5: 20, 7: 9, 9: 4},
}


def normal_options(draw):
    return draw.options(
        alternative=ALTERNATIVES, two_sided=RULES, continuity=BOTH, tie_correction=BOTH
    )


def _successes(draw, k, n):
    common = draw.one_of(0.5, 0.5, 0.1, 0.9)
    chances = [draw.one_of(common, common, common, draw.random()) for _ in range(k)]
    return [[Fraction(draw.chance(chance)) for _ in range(n)] for chance in chances]


@fuzzes(*MOST_BLOCKS, rounds=24)
def within_blocks(draw, name):
    k, most = draw.choice(list(MOST_BLOCKS[name].items()))
    n, is_countable = draw.size((1, min(most, 6)), (1, most), (most // 2, most)), draw.chance(0.8)
    if not is_countable:
        k, n = draw.one_of((k, draw.size(HUNDREDS)), (draw.randint(7, 70), draw.randint(1, 9)))
    options = draw.method(exact=is_countable)
    if name == "cochran_test":
        treatments = _successes(draw, k, n)
    else:
        treatments = draw.tied_samples(*[n] * k)
        options |= (
            normal_options(draw) if name == "page_test" else draw.options(tie_correction=BOTH)
        )
    oracles = getattr(blocks, name), getattr(details, name)
    is_ordinal = name != "cochran_test"
    yield procedure_trial(draw, name, oracles, treatments, options, paired=True, ordinal=is_ordinal)


@fuzzes("stratified_rank_sum_test", rounds=30)
def within_strata(draw, name):
    """Strata of one size share a lattice, and so can be many."""
    count, most, is_alike, is_countable = draw.one_of(
        (1, 60, False, True),
        (2, 24, False, True),
        (draw.randint(3, 5), 9, False, True),
        (draw.randint(3, 9), 9, True, True),
        (draw.randint(10, 70), 3, True, True),
        (draw.randint(2, 40), 30, False, False),
    )
    totals = [draw.randint(2, most) for _ in range(count)]
    sizes = [size for total in totals for size in draw.split(totals[0] if is_alike else total)]
    options = draw.options(alternative=ALTERNATIVES, two_sided=RULES, tie_correction=BOTH)
    options |= draw.options(ranks=("van-elteren", "van-elteren", "within", "pooled"))
    options |= draw.method(exact=is_countable)
    oracles = blocks.stratified_rank_sum_test, details.stratified_rank_sum_test
    yield procedure_trial(draw, name, oracles, draw.tied_samples(*sizes), options, ordinal=True)


def _untied(draw, sizes):
    unit, origin = draw.unit(), draw.one_of(0, draw.near_edge())
    values = draw.sample(range(-999, 999), sum(sizes))
    slope = draw.one_of(0, 0, 2, -2, 30)
    values.sort(key=lambda value: slope * value + draw.gauss(0, 3000))
    pooled = iter(origin + unit * value for value in values)
    return [[next(pooled) for _ in range(size)] for size in sizes]


@fuzzes("jonckheere_test", rounds=30)
def ordered_groups(draw, name):
    count, most = draw.one_of((2, 70), (3, 30), (3, 44), (4, 22), (5, 16), (7, 12))
    groups, is_countable = draw.tied_samples(*draw.split(draw.randint(count, most), count)), True
    if draw.chance(0.2):
        groups = _untied(draw, draw.split(draw.randint(count, 130), count))
    elif draw.chance(0.2):
        groups, is_countable = draw.tied_samples(*draw.split(draw.size(HUNDREDS), count)), False
    options = normal_options(draw) | draw.method(exact=is_countable)
    oracles = trend.jonckheere_test, details.jonckheere_test
    yield procedure_trial(draw, name, oracles, groups, options, ordinal=True)


@fuzzes("mann_kendall_test", rounds=24)
def series(draw, name):
    size = draw.size((2, 9), (10, 30), (31, 90), HUNDREDS)  # n! passes 2^64 at 21
    (x,) = _untied(draw, [size]) if draw.chance(0.2) else draw.tied_samples(size)
    if draw.chance(0.3):  # a strong trend
        cut = draw.randint(0, size)
        x = sorted(x[:cut], reverse=draw.chance(0.5)) + x[cut:]
    options = normal_options(draw) | draw.method(exact=size <= 90)
    oracles = trend.mann_kendall_test, details.mann_kendall_test
    yield procedure_trial(draw, name, oracles, [x], options, ordinal=True)


@fuzzes("theil_sen_interval", rounds=30)
def slopes(draw, name):
    size = draw.size((2, 9), (10, 30), (31, 70), (71, 100))
    x, y = draw.values(size, coarse=draw.chance(0.3)), draw.values(size, coarse=draw.chance(0.3))
    if draw.chance(0.3):  # on a line, but for a few points, so that many slopes are equal
        slope = draw.one_of(Fraction(1, 3), -1, draw.unit())
        y = [slope * u + (v if draw.chance(0.3) else 0) for u, v in zip(x, y)]
    pairs = math.comb(size, 2) - sum(math.comb(tied, 2) for tied in tie_sizes(x))
    options = {"level": draw.level(), "alternative": draw.choice(ALTERNATIVES)}
    options |= {"method": "asymptotic" if size > 70 or draw.chance(0.2) else "exact"}
    if options["method"] == "exact":
        options |= draw.options(arithmetic=("auto", "rational", "bounded"))
    if pairs and draw.chance(0.2):
        options["k"] = draw.randrange((pairs + 1) // 2)
    else:
        options |= draw.options(rule=("conservative", "nearest"))

    def oracle(*samples, **options):
        answer = trend.theil_sen_interval(*samples, **options)
        fields = dropped_fields(trend.theil_sen_interval, samples, options, answer, pairs)
        level = (lambda level: 0 < level < 1) if "k" in options else options["level"]
        return (
            answer | fields | {"achieved_level": Near(answer["achieved_level"], 1), "level": level}
        )

    oracles = oracle, details.theil_sen_interval
    yield procedure_trial(draw, name, oracles, [x, y], options, paired=True)
