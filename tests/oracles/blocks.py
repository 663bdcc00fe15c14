"""Tests whose values are rearranged within blocks or strata. Ranks are doubled, to be whole."""

import math
from collections import Counter, defaultdict
from fractions import Fraction
from functools import lru_cache, partial
from itertools import combinations, product
from operator import add, mul

from tests.oracles.arrangements import (
    convolved_all,
    count_deals,
    cut_into,
    distinct_orders,
    in_two_tables,
    law_of_halves,
    multinomial,
)
from tests.oracles.common import (
    ENUMERATION_LIMIT,
    HALF,
    doubled_midranks,
    is_exact,
    mean_and_squares,
    tabulated_law,
    tie_sizes,
)
from tests.oracles.continuous import chi_square_upper
from tests.oracles.normal_forms import Form, answer_for, fields_for
from tests.oracles.sums import subset_sums


def _ranked_blocks(treatments):
    if len(treatments) < 2 or not treatments[0]:
        raise ValueError("there must be two treatments and a block")
    return [doubled_midranks(block) for block in zip(*treatments, strict=True)]


def _totals(blocks):
    return [sum(column) for column in zip(*blocks)]


def _patterns(blocks):
    return tuple(sorted(tuple(sorted(block)) for block in blocks))


def _squares_within(blocks, tie_correction):
    """The sum of (rank - (k + 1) / 2)^2 over every block."""
    n, k = len(blocks), len(blocks[0])
    if not tie_correction:
        return Fraction(n * k * (k * k - 1), 12)
    return Fraction(sum((rank - k - 1) ** 2 for block in blocks for rank in block), 4)


def _squared(totals):
    return sum(map(mul, totals, totals))


def _weighted(totals):
    return sum(place * total for place, total in enumerate(totals, 1))


def enumerate_blocks(patterns, statistic):
    layouts = product(*map(distinct_orders, patterns))
    return Counter(statistic(_totals(layout)) for layout in layouts)


def count_squared_totals(patterns):
    """Add the blocks one by one. The treatments are exchangeable, so a state is sorted totals."""
    states = {(0,) * len(patterns[0]): 1}
    for pattern in patterns:
        following, orders = defaultdict(int), list(distinct_orders(pattern))
        for totals, ways in states.items():
            for order in orders:
                following[tuple(sorted(map(add, totals, order)))] += ways
        states = following
    counts = Counter()
    for totals, ways in states.items():
        counts[_squared(totals)] += ways
    return counts


@lru_cache(maxsize=512)
def _weighted_block(pattern):
    """Deal the places 1, 2, ... to the block's distinct ranks."""
    tied = Counter(pattern)
    gains = [[place * rank for rank in tied] for place in range(1, len(pattern) + 1)]
    return count_deals(gains, list(tied.values()))


def count_weighted_totals(patterns):
    return convolved_all([_weighted_block(pattern) for pattern in patterns])


@lru_cache(maxsize=32)
def _block_law(patterns, statistic, count_all):
    layouts = math.prod(multinomial(tie_sizes(pattern)) for pattern in patterns)
    if layouts * len(patterns) <= ENUMERATION_LIMIT:
        return tabulated_law(enumerate_blocks(patterns, statistic), "brute-force")
    return tabulated_law(count_all(patterns), "counting")


def _friedman_statistic(blocks, tie_correction):
    n, k = len(blocks), len(blocks[0])
    between = sum(Fraction(total - n * (k + 1), 2) ** 2 for total in _totals(blocks))
    return (k - 1) * between / _squares_within(blocks, tie_correction)


def _upper_tail(statistic, blocks, method):
    """Given the blocks, Q rises with the sum of the squared totals."""
    if is_exact(method):
        law = _block_law(_patterns(blocks), _squared, count_squared_totals)
        pvalue, witness = law.at_least(_squared(_totals(blocks))), law.witness
    else:
        pvalue, witness = chi_square_upper(statistic, len(blocks[0]) - 1), "closed-form"
    return {"statistic": statistic, "pvalue": pvalue, "witness": witness}


def friedman_test(*treatments, method="exact", tie_correction=True, **_):
    blocks = _ranked_blocks(treatments)
    return _upper_tail(_friedman_statistic(blocks, tie_correction), blocks, method)


def friedman_fields(*treatments, tie_correction=True, **_):
    blocks, df = _ranked_blocks(treatments), len(treatments) - 1
    return {
        "n": len(blocks),
        "df": df,
        "rank_sums": [HALF * total for total in _totals(blocks)],
        "kendall_w": _friedman_statistic(blocks, tie_correction) / (len(blocks) * df),
    }


def cochran_test(*treatments, method="exact", **_):
    """Cochran's own formula, from the successes of each treatment and of each block."""
    if not {value for treatment in treatments for value in treatment} <= {0, 1}:
        raise ValueError("the values must be 0 or 1")
    blocks = [list(map(int, block)) for block in zip(*treatments, strict=True)]
    k, columns, rows = len(treatments), _totals(blocks), list(map(sum, blocks))
    between = k * _squared(columns) - sum(rows) ** 2
    return _upper_tail(Fraction((k - 1) * between, k * sum(rows) - _squared(rows)), blocks, method)


def cochran_fields(*treatments, **_):
    successes = [int(sum(treatment)) for treatment in treatments]
    return {"n": len(treatments[0]), "df": len(treatments) - 1, "successes": successes}


def _page_form(blocks, tie_correction):
    n, k = len(blocks), len(blocks[0])
    variance = Fraction(k * (k + 1), 12) * _squares_within(blocks, tie_correction)
    law = partial(_block_law, _patterns(blocks), _weighted, count_weighted_totals)
    mean = Fraction(n * k * (k + 1) ** 2, 4)
    return Form(HALF * _weighted(_totals(blocks)), mean, variance, HALF, law, 2)


def page_test(*treatments, tie_correction=True, **options):
    return answer_for(_page_form(_ranked_blocks(treatments), tie_correction), **options)


def page_fields(*treatments, tie_correction=True, **options):
    blocks = _ranked_blocks(treatments)
    return {
        "n": len(blocks),
        "rank_sums": [HALF * total for total in _totals(blocks)],
        **fields_for(_page_form(blocks, tie_correction), **options),
    }


def enumerate_strata(strata):
    """A stratum is (its weight, the size of its x, its doubled ranks)."""
    choices = [
        [weight * sum(chosen) for chosen in combinations(ranks, m)] for weight, m, ranks in strata
    ]
    return Counter(map(sum, product(*choices)))


def count_strata(strata, mean):
    """Strata of one weight share a lattice, so they are added first."""
    alike = defaultdict(list)
    for weight, m, ranks in strata:
        alike[weight].append({weight * v: count for v, count in subset_sums(ranks, m).items()})
    return law_of_halves([in_two_tables([convolved_all(each) for each in alike.values()])], mean)


@lru_cache(maxsize=32)
def _strata_law(strata, mean):
    if math.prod(math.comb(len(ranks), m) for _, m, ranks in strata) <= ENUMERATION_LIMIT:
        return tabulated_law(enumerate_strata(strata), "brute-force")
    return count_strata(strata, mean)


def _stratified_form(xs, ys, ranks="van-elteren", tie_correction=True, **_):
    if not xs or not all([*xs, *ys]):
        raise ValueError("every stratum needs an x and a y")
    pools = [[*x, *y] for x, y in zip(xs, ys, strict=True)]
    if ranks == "pooled":
        ranked = cut_into(doubled_midranks([v for pool in pools for v in pool]), map(len, pools))
    else:
        ranked = list(map(doubled_midranks, pools))
    is_weighted = {"van-elteren": True, "within": False, "pooled": False}[ranks]
    divisors = [len(pool) + 1 if is_weighted else 1 for pool in pools]
    multiple, strata = math.lcm(*divisors), []
    statistic = mean = variance = 0
    for x, doubled, divisor in zip(xs, ranked, divisors):
        m, size = len(x), len(doubled)
        centre, squares = mean_and_squares(doubled)
        if not tie_correction and ranks != "pooled":
            squares = Fraction(size**3 - size, 3)
        statistic += Fraction(sum(doubled[:m]), 2 * divisor)
        mean += m * centre / (2 * divisor)
        variance += squares * m * (size - m) / (size * (size - 1) * (2 * divisor) ** 2)
        strata.append((multiple // divisor, m, tuple(sorted(doubled))))
    law = partial(_strata_law, tuple(strata), 2 * multiple * mean)
    return Form(statistic, mean, variance, 0, law, 2 * multiple)


def stratified_rank_sum_test(xs, ys, **options):
    return answer_for(_stratified_form(xs, ys, **options), **options)


def stratified_rank_sum_fields(xs, ys, **options):
    fields = fields_for(_stratified_form(xs, ys, **options), **options)
    return {"n": sum(map(len, [*xs, *ys])), "strata": len(xs), **fields}
