"""Laws of counts whose totals are far too large to count through."""

import math
from fractions import Fraction
from functools import cache

import mpmath

from tests.oracles.arrangements import multinomial, tables_with
from tests.oracles.common import real
from tests.oracles.proportions import pvalue_of_count

fine = mpmath.mp.clone()
fine.dps = 120
NEGLIGIBLE = 1e-50  # beside the weight of the count that was seen


def _whole(weight, unit):
    """Rounded, so that two equal weights stay equal, whatever way led to each."""
    with fine.workdps(70):
        return int(+(weight / unit))


def _peaked_pvalue(observed, mean, ends, rise, alternative, two_sided):
    """rise(j) is P(j + 1) / P(j). Walk out from the count seen, while the weights matter."""
    weights, reach = {observed: fine.one}, abs(observed - mean) + 1
    for step, end in zip((-1, 1), ends):
        count, weight = observed, fine.one
        while count != end and (weight > NEGLIGIBLE or step * (count - mean) <= reach):
            ratio = rise(count) if step == 1 else 1 / rise(count - 1)
            count, weight = count + step, weight * ratio.numerator / ratio.denominator
            weights[count] = weight
    whole = {count: _whole(weight, fine.ldexp(1, -300)) for count, weight in weights.items()}
    return real(pvalue_of_count(whole.items, observed, mean, alternative, two_sided))


def binomial_by_ratios(k, n, p, alternative, two_sided):
    def rise(count):
        return p / (1 - p) * Fraction(n - count, count + 1)

    return _peaked_pvalue(k, n * p, (0, n), rise, alternative, two_sided)


def corner_by_ratios(table, alternative, two_sided):
    """The hypergeometric p-value of the top-left count."""
    (a, b), (c, d) = table
    top, left = a + b, a + c

    def rise(count):
        return Fraction((top - count) * (left - count), (count + 1) * (d - a + count + 1))

    mean, ends = Fraction(top * left, top + c + d), (max(0, a - d), min(top, left))
    return _peaked_pvalue(a, mean, ends, rise, alternative, two_sided)


def probability_by_gamma(table):
    """A table's probability, given its margins."""
    margins = [*map(sum, table), *map(sum, zip(*table))]
    below = [sum(map(sum, table)), *(count for row in table for count in row)]
    above, below = (fine.fsum(fine.loggamma(n + 1) for n in each) for each in (margins, below))
    return fine.exp(above - below)


def lopsided_pvalues(table):
    """By probability and by X^2, for a table whose columns are all small but one."""
    seen = tuple(sorted(zip(*table), key=sum))
    columns, rows = tuple(map(sum, seen)), tuple(map(sum, table))

    def ways(each):
        return math.prod(map(multinomial, zip(*each)))

    @cache
    def squares(column):
        return sum(Fraction(count**2, row * sum(column)) for count, row in zip(column, rows))

    listed = [(ways(each), sum(map(squares, each))) for each in tables_with(columns, rows)]
    total, least_ways, least_squares = multinomial(columns), ways(seen), sum(map(squares, seen))
    return (
        Fraction(sum(weight for weight, _ in listed if weight <= least_ways), total),
        Fraction(sum(weight for weight, square in listed if square >= least_squares), total),
    )
