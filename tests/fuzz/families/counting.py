"""Tables of counts, and successes in trials."""

import math
from fractions import Fraction

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.locating import BOTH, RULES
from tests.fuzz.spelling import call, table_of
from tests.fuzz.trials import Trial, fuzzes, with_test_fields
from tests.oracles import counts, details, large_counts, proportions
from tests.oracles.common import HALF

COUNT_RULES = ("probability", "probability", *RULES)
# For each shape, the largest total that the oracle counts quickly.
MOST_COUNTED = {
    (2, 2): 1500,
    (2, 3): 150,
    (2, 5): 70,
    (2, 9): 40,
    (3, 3): 45,
    (3, 5): 28,
    (4, 4): 24,
}
MOST_RATIONAL = 20_000  # a total past which a fraction may take seconds
MOST_DRAWN = 10**15  # the total of a random table


def _huge(draw):
    """Near the end of an integer type or of a double's whole numbers, or between or past them."""
    edge = 2 ** draw.one_of(15, 16, 31, 31, 32, 53, 61, 62, 62, 63, 63, 64) + draw.randint(-40, 2)
    return draw.one_of(edge, edge, edge, int(10 ** draw.uniform(4, 25)))


def _near(draw, mean, variance):
    """A count that is from none to many standard deviations from its mean."""
    z = draw.one_of(0, draw.gauss(0, 1), draw.gauss(0, 3), draw.uniform(-12, 12))
    return round(mean) + round(z * math.sqrt(variance)) + draw.randint(-1, 1)


def _small_table(draw, shape):
    """Even, lopsided or diagonal, and often with margins that are equal."""
    (height, width), most = shape, MOST_COUNTED[shape]
    power, diagonal = draw.one_of(0, 0, 1, 3), draw.one_of(1, 1, 3, 50)
    rows, columns = ([draw.random() ** power for _ in range(size)] for size in shape)
    table, is_even = [[0] * width for _ in range(height)], draw.chance(0.3)
    for subject in range(draw.size((1, 12), (1, most), (most // 2, most))):
        (row,) = [subject % height] if is_even else draw.choices(range(height), rows)
        chances = [each * (diagonal if place == row else 1) for place, each in enumerate(columns)]
        table[row][draw.choices(range(width), chances)[0]] += 1
    return table


def _lopsided_table(draw, height, width):
    most = 60 if height == width == 2 else 3 if height + width < 6 else 1
    ends = [draw.one_of(_huge(draw), draw.randint(1, 9)) for _ in range(height)]
    if draw.chance(0.6):  # rows of about one size
        ends = [ends[0] + draw.randint(0, 2) for _ in ends]
    return [[*(draw.randint(0, most) for _ in range(width - 1)), end] for end in ends]


def _dense_table(draw, height, width, unit):
    """Near independence, with about `unit` in each cell."""
    rows, columns = ([draw.randint(1, 3) for _ in range(size)] for size in (height, width))
    means = [[unit * row * column for column in columns] for row in rows]
    return [[max(_near(draw, mean, mean / 4), 0) for mean in row] for row in means]


def _turned(draw, table):
    table = draw.sample(table, len(table))
    table = list(map(list, zip(*table)))
    table = draw.sample(table, len(table))
    return list(map(list, zip(*table))) if draw.chance(0.5) else table


def _with_empty_lines(draw, table):
    while draw.chance(0.2):
        table = _turned(draw, [*table, [0] * len(table[0])])
    return table


def _method(draw, total, *, exact=True):
    options = draw.method(exact=exact)
    is_undrawable = options["method"] == "monte-carlo" and total > MOST_DRAWN
    is_long = options.get("arithmetic") == "rational" and total > MOST_RATIONAL
    return {"method": "exact"} if is_undrawable or is_long else options


def _trial(text, answer_by, options):
    """`answer_by(**options)` gives the fields, under an exact or an asymptotic method."""
    method = "asymptotic" if options["method"] == "asymptotic" else "exact"
    return Trial(text, lambda: with_test_fields(answer_by(**options | {"method": method}), options))


def _large_answer(name, table, *, method, alternative="two-sided", **options):
    """For a table with no empty line, that is lopsided or 2 x 2 if the method is exact."""
    is_fisher = name == "fisher_test"
    answer = counts.independence_test(table, method="asymptotic", continuity=options["continuity"])
    if is_fisher:
        answer["statistic"] = large_counts.probability_by_gamma(table)
    if method == "asymptotic":
        pvalue = counts.approximate_pvalue(table, alternative, options["continuity"])
    elif len(table) == len(table[0]) == 2:
        rule = options["two_sided"] if is_fisher and "two_sided" in options else "distance"
        pvalue = large_counts.corner_by_ratios(table, alternative, rule)
    else:
        is_upright = sorted(map(sum, zip(*table)))[-2] <= sorted(map(sum, table))[-2]
        upright = table if is_upright else list(zip(*table))
        pvalue = large_counts.lopsided_pvalues(upright)[0 if is_fisher else 1]
    return answer | {"pvalue": pvalue}


@fuzzes("fisher_test", "independence_test", rounds=50)
def tables(draw, name):
    kind = draw.one_of("small", "small", "small", "lopsided", "lopsided", "thousands", "huge")
    shape = draw.one_of((2, 2), (2, 2), (2, 2), (2, 3), (3, 2), (3, 3), (4, 2), (2, 4))
    if kind == "small":
        table = _small_table(draw, draw.one_of((2, 2), draw.choice(list(MOST_COUNTED))))
    elif kind == "lopsided":
        table = _lopsided_table(draw, *shape)
    elif kind == "thousands":
        table = _dense_table(draw, 2, 2, draw.randint(200, 8000))
    elif draw.chance(0.3):  # far from independence
        table = [[_huge(draw) for _ in range(shape[1])] for _ in range(shape[0])]
    else:
        table = _dense_table(draw, *shape, _huge(draw) // draw.one_of(1, 4, 9))
    table = _with_empty_lines(draw, _turned(draw, table))
    options = _method(draw, sum(map(sum, table)), exact=kind != "huge")
    options |= draw.options(continuity=BOTH)
    if name == "fisher_test":
        options["two_sided"] = "probability"
        if len(table) == len(table[0]) == 2:
            options |= draw.options(alternative=ALTERNATIVES, two_sided=COUNT_RULES)

    def answer(**options):
        fields, occupied = getattr(details, name)(table, **options), counts.occupied(table)
        if sum(map(sum, table)) <= 1500 and (kind == "small" or fields["df"] == 0):
            return fields | getattr(counts, name)(table, **options)
        if fields["df"] == 0:
            return fields | {"statistic": 1, "pvalue": 1}
        return fields | _large_answer(name, occupied, **options)

    yield _trial(call(draw, name, table_of(draw, table), **options), answer, options)


def _trials(draw):
    """k, n, p, and whether the oracle can sum their law."""
    p = draw.one_of(HALF, HALF, Fraction(draw.randint(1, 11), 12), draw.probability())
    n = draw.size((1, 12), (13, 70), (55, 70), (71, 600), (601, 40_000))
    if n <= 70 and draw.chance(0.4):
        return draw.randint(0, n), n, draw.one_of(p, p, p, Fraction(0), Fraction(1)), True
    if draw.chance(0.35):
        n = _huge(draw)
        rare = Fraction(draw.randint(1, 3000), 10 * n + draw.one_of(0, 10))
        p = draw.one_of(p, rare, rare, 1 - rare)
    variance = n * p * (1 - p)
    return min(max(_near(draw, n * p, variance), 0), n), n, p, variance <= 10_000


def _binomial_pvalue(k, n, p, *, method, alternative, two_sided, **options):
    if n > 600 and method == "exact":
        return large_counts.binomial_by_ratios(k, n, p, alternative, two_sided)
    options |= {"method": method, "alternative": alternative, "two_sided": two_sided}
    return proportions.binomial_test(k, n, p=p, **options)["pvalue"]


@fuzzes("binomial_test", rounds=40)
def binomial(draw, name):
    k, n, p, is_summable = _trials(draw)
    options = draw.options(alternative=ALTERNATIVES, two_sided=COUNT_RULES, continuity=BOTH)
    options |= _method(draw, n, exact=is_summable)

    def answer(**options):
        fields = details.binomial_test(k, n, p=p, **options)
        return fields | {"statistic": k, "pvalue": _binomial_pvalue(k, n, p, **options)}

    yield _trial(call(draw, name, *draw.whole_numbers(k, n), p=p, **options), answer, options)


@fuzzes("mcnemar_test", rounds=30)
def matched_pairs(draw, name):
    n = draw.one_of(draw.size((0, 12), (13, 70), (55, 70), (71, 40_000)), _huge(draw) * 2)
    b = min(max(_near(draw, HALF * n, n / 4), 0), n)
    same, other = (draw.one_of(0, draw.randint(1, 200), _huge(draw)) for _ in range(2))
    table = [[same, b], [n - b, other]]
    options = draw.options(alternative=ALTERNATIVES, continuity=BOTH)
    options |= _method(draw, n, exact=n <= 40_000)

    def answer(**options):
        fields = details.mcnemar_test(table, **options)
        if n <= 600 or options["method"] == "asymptotic":
            return fields | proportions.mcnemar_test(table, **options)
        pvalue = _binomial_pvalue(b, n, HALF, **options)
        return fields | {"statistic": Fraction((2 * b - n) ** 2, n), "pvalue": pvalue}

    text = call(draw, name, table_of(draw, table), **options)
    yield _trial(text, answer, options | {"two_sided": "double"})


@fuzzes("binomial_interval", rounds=24)
def binomial_intervals(draw, name):
    k, n, _, _ = _trials(draw)
    options = draw.options(alternative=ALTERNATIVES, continuity=BOTH) | {"level": draw.level()}
    is_exact = min(k, n - k) <= 100_000 and draw.chance(0.7)
    options["method"] = draw.one_of("exact", "auto") if is_exact else "asymptotic"

    def answer():
        method = {"method": "exact" if is_exact else "asymptotic"}
        fields = proportions.binomial_interval(k, n, **options | method)
        return fields | method | {"n": n, "successes": k, "level": options["level"]}

    yield Trial(call(draw, name, *draw.whole_numbers(k, n), **options), answer)
