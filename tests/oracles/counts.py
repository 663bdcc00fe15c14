"""Tests of a table of counts given both its margins, and the median test."""

import math
from bisect import bisect_left
from collections import Counter, defaultdict, namedtuple
from fractions import Fraction
from functools import lru_cache, partial
from itertools import accumulate
from operator import add, mul

from tests.oracles.arrangements import cut_into, distinct_orders, labels_of, multinomial, shares_of
from tests.oracles.common import ENUMERATION_LIMIT, HALF, ONE, is_exact, over_root
from tests.oracles.continuous import chi_square_upper, normal_pvalue
from tests.oracles.location import midpoint
from tests.oracles.proportions import pvalue_of_count, whole_table

# A table's key joins cell(count, row weight, column weight) over its cells, and is large if the
# table is extreme. weights(totals) gives the weights of the rows, or of the columns.
Ordering = namedtuple("Ordering", "cell join start weights")
BY_PROBABILITY = Ordering(
    lambda count, row, column: math.factorial(count), mul, 1, lambda totals: [1] * len(totals)
)
BY_PEARSON = Ordering(
    lambda count, row, column: count * count * row * column,
    add,
    0,
    lambda totals: [math.lcm(*totals) // total for total in totals],
)


class EmptyGroupError(ValueError):
    """No value of some group is left."""


def _margins(table):
    return tuple(map(sum, table)), tuple(map(sum, zip(*table)))


def occupied(table):
    """Without the empty rows and columns."""
    columns = [column for column in zip(*table) if any(column)]
    return tuple(row for row in zip(*columns) if any(row))


def _df(table):
    return (len(table) - 1) * (len(table[0]) - 1)


def _pearson(table, correction=0):
    rows, columns = _margins(table)
    size = sum(rows)
    cells = (
        (count, Fraction(row * column, size))
        for row, counts in zip(rows, table)
        for column, count in zip(columns, counts)
    )
    return sum(max(abs(count - mean) - correction, 0) ** 2 / mean for count, mean in cells)


def _probability(table):
    return Fraction(math.prod(map(multinomial, table)), multinomial(_margins(table)[1]))


def _is_small(table):
    columns = _margins(table)[1]
    return multinomial(columns) * sum(columns) <= ENUMERATION_LIMIT


@lru_cache(maxsize=32)
def enumerate_tables(rows, columns):
    """How often each table arises, over every way to give the subjects their columns."""
    return Counter(
        tuple(tuple(map(part.count, range(len(columns)))) for part in cut_into(order, rows))
        for order in distinct_orders(labels_of(columns))
    )


def enumerate_extreme_tables(table, ordering):
    tables = enumerate_tables(*_margins(table))
    measure = _pearson if ordering is BY_PEARSON else lambda each: -tables[each]
    observed = measure(table)
    extreme = sum(ways for each, ways in tables.items() if measure(each) >= observed)
    return Fraction(extreme, tables.total())


def _column_key(ordering, counts, row_weights, weight):
    key = ordering.start
    for count, row_weight in zip(counts, row_weights):
        key = ordering.join(key, ordering.cell(count, row_weight, weight))
    return key


def _filled(ordering, rows, columns):
    """Fill some columns. Rows and columns are (weight, room); gives {rows left: table of keys}."""
    states = {tuple(sorted(rows)): {ordering.start: 1}}
    for weight, total in columns:
        following = defaultdict(lambda: defaultdict(int))
        for state, keys in states.items():
            weights, rooms = zip(*state)
            for taken in shares_of(total, rooms):
                step = _column_key(ordering, taken, weights, weight)
                ways = math.prod(map(math.comb, rooms, taken))
                left = sorted((w, room - count) for (w, room), count in zip(state, taken))
                target = following[tuple(left)]
                for key, count in keys.items():
                    target[ordering.join(key, step)] += count * ways
        states = following
    return states


@lru_cache(maxsize=32)
def count_extreme_tables(table, ordering):
    """Fill half of the columns, and then match each outcome with the ways to fill the others."""
    if len(table) > len(table[0]):
        table = tuple(zip(*table))
    rows, columns = (list(zip(ordering.weights(each), each)) for each in _margins(table))
    observed = ordering.start
    for (weight, _), counts in zip(columns, zip(*table)):
        key = _column_key(ordering, counts, [each for each, _ in rows], weight)
        observed = ordering.join(observed, key)
    columns.sort(key=lambda column: column[1])
    half, extreme = (len(columns) + 1) // 2, 0
    for left, firsts in _filled(ordering, rows, columns[:half]).items():
        (seconds,) = _filled(ordering, left, columns[half:]).values()
        keys = sorted(seconds)
        below = [0, *accumulate(seconds[key] for key in keys)]
        for first, ways in firsts.items():
            place = bisect_left(keys, observed, key=partial(ordering.join, first))
            extreme += ways * (below[-1] - below[place])
    return Fraction(extreme, multinomial(_margins(table)[1]))


def count_corners(rows, columns):
    """Each top-left count of a 2 x 2 table, with its hypergeometric weight."""
    (top, bottom), left = rows, columns[0]
    least = max(0, left - bottom)
    weight = math.comb(top, least) * math.comb(bottom, left - least)
    for count in range(least, min(top, left) + 1):
        yield count, weight
        weight *= (top - count) * (left - count)
        weight //= (count + 1) * (bottom - left + count + 1)


def _corner_pvalue(table, alternative, two_sided):
    rows, columns = _margins(table)
    weights = partial(count_corners, rows, columns)
    if _is_small(table):
        weights = {each[0][0]: ways for each, ways in enumerate_tables(rows, columns).items()}.items
    mean = Fraction(rows[0] * columns[0], sum(rows))
    return pvalue_of_count(weights, table[0][0], mean, alternative, two_sided)


def approximate_pvalue(table, alternative, continuity):
    if _df(table) > 1:
        return chi_square_upper(_pearson(table), _df(table))
    rows, columns = _margins(table)
    deviation = table[0][0] - Fraction(rows[0] * columns[0], sum(rows))
    variance = Fraction(math.prod(rows + columns), sum(rows) ** 3)
    return normal_pvalue(deviation, variance, alternative, HALF * continuity)


def _pvalue(table, ordering, method, alternative, two_sided, continuity):
    """The p-value and witness for a table without empty rows or columns."""
    if _df(table) == 0:
        return ONE, "closed-form"
    if not is_exact(method):
        return approximate_pvalue(table, alternative, continuity), "closed-form"
    witness = "brute-force" if _is_small(table) else "counting"
    if _df(table) == 1:
        return _corner_pvalue(table, alternative, two_sided), witness
    extreme = enumerate_extreme_tables if _is_small(table) else count_extreme_tables
    return extreme(table, ordering), witness


def _is_two_by_two(table):
    return len(table) == len(table[0]) == 2


def fisher_test(
    table, *, alternative="two-sided", method="exact", two_sided="probability", continuity=True, **_
):
    table = whole_table(table)
    if not _is_two_by_two(table) and (alternative, two_sided) != ("two-sided", "probability"):
        raise ValueError("only a 2 x 2 table has a direction")
    table = occupied(table)
    pvalue, witness = _pvalue(table, BY_PROBABILITY, method, alternative, two_sided, continuity)
    return {"statistic": _probability(table), "pvalue": pvalue, "witness": witness}


def fisher_fields(table, **_):
    table, odds_ratio = whole_table(table), None
    if _is_two_by_two(table):
        (a, b), (c, d) = table
        odds_ratio = Fraction(a * d, b * c) if b * c else math.inf if a * d else None
    table = occupied(table)
    return {
        "n": sum(map(sum, table)),
        "odds_ratio": odds_ratio,
        "chi_square": _pearson(table) if _df(table) else None,
        "df": _df(table),
    }


def _crossed(table):
    table = occupied(whole_table(table))
    if _df(table) == 0:
        raise ZeroDivisionError("one row or one column holds every count")
    return table


def independence_test(table, *, method="exact", continuity=True, **_):
    """In a 2 x 2 table, X^2 rises with the distance of a count from its mean."""
    table = _crossed(table)
    pvalue, witness = _pvalue(table, BY_PEARSON, method, "two-sided", "distance", continuity)
    return {"statistic": _pearson(table), "pvalue": pvalue, "witness": witness}


def independence_fields(table, *, continuity=True, **_):
    table = _crossed(table)
    rows, columns = _margins(table)
    square = _pearson(table) / (sum(rows) * (min(len(rows), len(columns)) - 1))
    return {
        "n": sum(rows),
        "df": _df(table),
        "least_expected": Fraction(min(rows) * min(columns), sum(rows)),
        "corrected_statistic": _pearson(table, HALF) if continuity and _df(table) == 1 else None,
        "effect_size": over_root(square, square) if square else square,
    }


def _about_median(groups, at_median):
    """The pooled median, and for each group its counts above and below."""
    if len(groups) < 2 or not all(groups):
        raise ValueError("there must be two groups, and none empty")
    pooled = sorted(value for group in groups for value in group)
    centre, table = midpoint(pooled[(len(pooled) - 1) // 2], pooled[len(pooled) // 2]), []
    up, down = {"below": (0, 1), "above": (1, 0), "drop": (0, 0)}[at_median]
    for group in groups:
        above, below = sum(v > centre for v in group), sum(v < centre for v in group)
        equal = len(group) - above - below
        table.append((above + up * equal, below + down * equal))
    if not all(map(any, table)):
        raise EmptyGroupError("a group has only the median")
    return centre, _crossed(table)


def median_test(*groups, at_median="below", two_sided="double", **options):
    table = _about_median(groups, at_median)[1]
    if len(groups) == 2:
        return fisher_test(table, two_sided=two_sided, **options) | {"statistic": _pearson(table)}
    if options.get("alternative", "two-sided") != "two-sided":
        raise ValueError("more than two groups have no direction")
    return independence_test(table, **options)


def median_fields(*groups, at_median="below", **_):
    centre, table = _about_median(groups, at_median)
    sizes, above = _margins(table)[0], [count for count, _ in table]
    return {"n": sum(sizes), "median": centre, "above": above, "sizes": sizes, "df": _df(table)}
