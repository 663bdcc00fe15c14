"""The null laws: every method, against a table of the counts of arrangements."""

import math
from fractions import Fraction
from functools import cache
from itertools import accumulate, pairwise

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.fitting import is_kolmogorov_quantile
from tests.fuzz.families.locating import RULES
from tests.fuzz.judging import Between, Near, real
from tests.fuzz.spelling import call, count
from tests.fuzz.trials import Trial, fuzzes, sampling_range
from tests.oracles import association, fit_laws, samples, sums
from tests.oracles.common import as_integers, exact_pvalue, mean_and_squares, tabulated_law

ARITHMETICS = ("auto", "rational", "bounded")
DRAWS = 2000
LONGEST_TABLE = 300  # to ask for whole


def _scaled(table, unit, origin=0):
    return {origin + unit * Fraction(value): ways for value, ways in table.items() if ways}


def _rising(size):
    return list(range(1, size + 1))


def _ties(draw, size, groups):
    return draw.split(size, min(size, groups)) if size > 1 else [1]


def _sign(draw):
    size = draw.size((1, 54), (55, 70), (71, 300))
    return [size], {}, {taken: math.comb(size, taken) for taken in range(size + 1)}


def _signed_rank(draw):
    size = draw.size((1, 54), (55, 70))
    return [size], {}, sums.sign_flip_sums(_rising(size))


def _rank_sum(draw):
    m, n = draw.split(draw.size((2, 54), (55, 70)))
    return [m, n], {}, _scaled(sums.subset_sums(_rising(m + n), m), 1, -m * (m + 1) // 2)


def _scores(draw, *, most_distinct):
    size = draw.size((2, 9), (10, 54), (55, 70))
    if size <= 9:
        return draw.values(size)
    pool = draw.values(most_distinct, coarse=True)
    return [*draw.choices(pool[1:], k=size - 1), pool[0]]


def _sign_flip(draw):
    scores, constant = [abs(score) for score in _scores(draw, most_distinct=3)], draw.mu([])
    whole, scale = as_integers(scores)
    table = _scaled(sums.sign_flip_sums(whole), Fraction(1, scale), constant)
    return [scores], {"constant": constant}, table


def _subset_sum(draw):
    scores, constant = _scores(draw, most_distinct=4), draw.mu([])
    size, (whole, scale) = draw.split(len(scores))[0], as_integers(scores)
    table = _scaled(sums.subset_sums(whole, size), Fraction(1, scale), constant)
    return [scores, size], {"constant": constant}, table


def _between_squares(scores, sizes):
    whole = as_integers(scores)[0]
    squares = mean_and_squares(whole)[1] / (len(whole) - 1)
    origin = -Fraction(sum(whole) ** 2, len(whole)) / squares
    return _scaled(samples.count_splits(whole, sizes), 1 / (math.lcm(*sizes) * squares), origin)


def _kruskal_wallis(draw):
    groups = draw.randint(2, 4)
    sizes = draw.split(draw.randint(groups + 1, 18 - 2 * groups), groups)
    return [sizes], {}, _between_squares(_rising(sum(sizes)), sizes)


def _group_sums(draw):
    sizes = draw.split(draw.size((4, 8), (22, 45)), draw.randint(2, 3))
    pool = [*draw.values(8 if sum(sizes) <= 8 else 1), abs(draw.intruder()) + Fraction(1, 11)]
    scores = [pool[0], pool[-1], *draw.choices(pool, k=sum(sizes) - 2)]
    return [scores, sizes], {}, _between_squares(scores, sizes)


def _product_sum(draw):
    size = draw.size((2, 6), (7, 24))
    first, second = draw.samples(*[size if size <= 6 else 3] * 2)
    if size > 6:
        first, second = draw.choices(first, k=size), draw.choices(second, k=size)
    (u, u_scale), (v, v_scale) = as_integers(first), as_integers(second)
    table = _scaled(association.count_products(u, v), Fraction(1, u_scale * v_scale))
    return [first, second], {}, table


def _spearman(draw):
    size = draw.randint(2, 9)
    mean, squares = mean_and_squares(_rising(size))
    table = association.count_products(_rising(size), _rising(size))
    return [size], {}, _scaled(table, 1 / squares, -size * mean**2 / squares)


def _kendall(draw):
    if draw.chance(0.5):
        size = draw.size((2, 17), (18, 23), (24, 45))
        return [size], {}, association.count_concordances(_rising(size), _rising(size))
    size = draw.randint(3, 23)
    ties = {name: _ties(draw, size, draw.randint(2, 4)) for name in ("x_ties", "y_ties")}
    x, y = ([i for i, tied in enumerate(each) for _ in range(tied)] for each in ties.values())
    return [size], ties, association.count_concordances(x, y)


def _smirnov(draw):
    size, alternative = draw.size((2, 16), (55, 70)), draw.choice(ALTERNATIVES)
    m, n = draw.split(size) if size <= 16 else (size // 2, size // 2)
    ties = _ties(draw, m + n, draw.one_of(3, 8, m + n))
    gaps = range(0, m * n + 2 * math.gcd(m, n), math.gcd(m, n))
    smaller = [0] + [
        fit_laws.count_smaller_splits(alternative, m, tuple(ties), g) for g in gaps[1:]
    ]
    table = {gap: more - fewer for gap, (fewer, more) in zip(gaps, pairwise(smaller))}
    return [m, n], {"ties": ties, "alternative": alternative}, _scaled(table, Fraction(1, m * n))


# Each gives the arguments, the options and the table.
TABLES = {
    "SignLaw": _sign,
    "SignedRankLaw": _signed_rank,
    "RankSumLaw": _rank_sum,
    "SignFlipLaw": _sign_flip,
    "SubsetSumLaw": _subset_sum,
    "KruskalWallisLaw": _kruskal_wallis,
    "GroupSumsLaw": _group_sums,
    "ProductSumLaw": _product_sum,
    "SpearmanLaw": _spearman,
    "KendallLaw": _kendall,
    "SmirnovLaw": _smirnov,
}
COUNT_LAWS = ("SignLaw", "SignedRankLaw", "RankSumLaw")


def _critical_values(table, alpha, alternative):
    """The widest tails of at most alpha, or of half of it each."""
    total, size, ends = sum(table.values()), Fraction(0), []
    allowed = alpha * total / (2 if alternative == "two-sided" else 1)
    for side in ("less", "greater"):
        values = sorted(table, reverse=side == "greater")
        tails = zip(values, accumulate(table[value] for value in values))
        inside = [
            tail for tail in tails if tail[1] <= allowed and alternative in (side, "two-sided")
        ]
        end, ways = inside[-1] if inside else (None, 0)
        ends.append(end)
        size += Fraction(ways, total)
    return [*ends, size]


def _quantile(table, probability):
    values = sorted(table)
    needed = probability * sum(table.values())
    reached = accumulate(table[value] for value in values)
    return next(value for value, ways in zip(values, reached) if ways >= needed)


@fuzzes(*TABLES, rounds=5)
def discrete_laws(draw, name):
    arguments, options, table = TABLES[name](draw)
    table = _scaled(table, 1)
    arithmetic = draw.choice(ARITHMETICS)
    source = call(draw, name, *arguments, **options, arithmetic=arithmetic)
    law, total, values = tabulated_law(table, "counting"), sum(table.values()), sorted(table)

    def trial(method, right, *arguments, **options):
        return Trial(call(draw, f"{source}.{method}", *arguments, **options), lambda: right)

    def point():
        return draw.one_of(draw.choice(values), draw.point_near(values), values[0], values[-1])

    variance = sum((value - law.mean) ** 2 * ways for value, ways in table.items()) / total
    yield Trial(f"{source}.mean", lambda: law.mean)
    yield Trial(f"{source}.variance", lambda: variance)
    yield trial("cdf", law.at_most(at := point()), at)
    yield trial("sf", 1 - law.at_most(at := point()), at)
    yield trial("at_least", law.at_least(at := point()), at)
    yield trial("pmf", Fraction(table.get(at := point(), 0), total), at)
    sides = draw.options(alternative=ALTERNATIVES, two_sided=RULES)
    yield trial("pvalue", exact_pvalue(law, at := draw.choice(values), **sides), at, **sides)
    probability = draw.probability()
    if arithmetic == "rational" and draw.chance(0.5):
        probability = law.at_most(draw.choice(values))  # on a step
    yield trial("quantile", _quantile(table, probability), probability)
    alpha, side = 1 - draw.level(), draw.options(alternative=ALTERNATIVES)
    critical = _critical_values(table, alpha, **side)
    yield trial("critical_values", critical, alpha, **side)
    yield trial("attained_size", critical[-1], alpha, **side)
    if len(table) <= LONGEST_TABLE:
        yield trial("table", {value: Fraction(ways, total) for value, ways in table.items()})
    if name in COUNT_LAWS and len(table) <= LONGEST_TABLE:
        levels = [1 - 2 * law.at_most(dropped) for dropped in range(len(values) // 2)]
        yield trial("confidence_levels", [Near(level, 1) for level in levels])
    cut = _quantile(table, Fraction(draw.randint(1, 9), 10))
    draws = f"law.draw(np.random.default_rng({draw.randrange(99)}), {count(draw, DRAWS)})"
    below = f"law.offset + law.step * int(index) <= {cut!r} for index in {draws}"
    share = f"(lambda law: Fraction(sum({below}), {DRAWS}))({source})"
    yield Trial(share, lambda: sampling_range(law.at_most(cut), DRAWS))


@fuzzes("KolmogorovLaw", rounds=6)
def kolmogorov_law(draw, name):
    size, alternative = draw.size((1, 12), (13, 40)), draw.choice(ALTERNATIVES)
    arithmetic, is_two_sided = draw.choice(ARITHMETICS), alternative == "two-sided"
    source = call(draw, name, size, alternative=alternative, arithmetic=arithmetic)
    distance = draw.one_of(draw.probability(), Fraction(draw.randint(1, 2 * size), 2 * size))
    tail = cache(lambda at: fit_laws.kolmogorov_tail(size, at, is_two_sided))
    yield Trial(call(draw, f"{source}.sf", distance), lambda: tail(distance))
    yield Trial(call(draw, f"{source}.at_least", distance), lambda: tail(distance))
    yield Trial(call(draw, f"{source}.cdf", distance), lambda: Near(1 - tail(distance), 1))
    if not is_two_sided:
        many, far = draw.randint(41, 400), Fraction(draw.randint(1, 300), 1000)
        large = call(draw, name, many, alternative=alternative, arithmetic=arithmetic)
        yield Trial(call(draw, f"{large}.sf", far), lambda: fit_laws.one_sided_tail(many, far))
    cut = Fraction(1, math.isqrt(4 * size))
    draws = f"{source}.draw(np.random.default_rng({draw.randrange(99)}), {count(draw, DRAWS)})"
    share = f"Fraction(int(np.sum({draws} > {float(cut)})), {DRAWS})"
    yield Trial(share, lambda: sampling_range(tail(cut), DRAWS))
    if size > 12:
        return
    level = draw.level()
    right = is_kolmogorov_quantile(size, level, is_two_sided)
    yield Trial(call(draw, f"{source}.quantile", level), lambda: right)

    def is_the_least_with_that_size(got):
        _, upper, attained = got
        is_least = tail(upper) <= 1 - level < tail(upper - Fraction(1, 10**5))
        return is_least and abs(real(attained) - real(tail(upper))) <= real(tail(upper)) / 10**9

    yield Trial(
        call(draw, f"{source}.critical_values", 1 - level), lambda: is_the_least_with_that_size
    )
    yield Trial(
        call(draw, f"{source}.attained_size", 1 - level),
        lambda: Between(1 - level - Fraction(1, 10**5), 1 - level),
    )
