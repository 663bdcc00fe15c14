"""The lower tail of a sum of independent counted terms: a product of their polynomials.

On one lattice, the coefficients of a polynomial are written side by side as the digits of one
number. Multiplying two such numbers multiplies the polynomials (Kronecker's substitution), and
the decimal module does that exactly, in nearly linear time.

Terms whose steps differ may share only a very fine lattice. Then those of each step are
multiplied alone, and the products are dealt into two lists of sums, which are joined.
"""

import decimal
import functools
import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeVar

import numpy as np

from distfree.laws.budget import Cost, Tail, as_double
from distfree.laws.counted import Counts
from distfree.numbers import integers
from distfree.numbers.integers import exact_dot, exact_sum

_Polynomial = TypeVar("_Polynomial")
_UNROUNDED = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX)

_DIGIT_STEPS = 65  # for each digit of a product
_SLOT_STEPS = 250  # to write and read one of its coefficients
_PRODUCT_STEPS = 1e4  # the calls for one product
_SQUARED_DIGIT_STEPS = 1 / 25  # to make an integer of a coefficient, or reduce a fraction
_DIGIT_BYTES = 5
_SLOT_BYTES = 150
_SHORT_ENTRY_STEPS = 150  # to list, sort and join one sum, in short integers
_LONG_COUNT_ENTRY_STEPS = 250  # more if its count is a Python integer
_LONG_SUM_ENTRY_STEPS = 2500  # more if the sum itself is one
_ENTRY_BYTES = 60
_LONG_ENTRY_BYTES = 100


class Term(NamedTuple):
    """So many `copies` of a term that is `step` times a whole number from 0 to `span`.

    Its equally likely outcomes number at most 10 ** `digits`.
    """

    step: int
    span: int
    digits: float
    copies: int


def merged(counts: Counts) -> Counts:
    """Each value once, in rising order."""
    order = np.argsort(counts.values, kind="stable")
    values = counts.values[order]
    starts = np.flatnonzero(np.append(True, values[1:] != values[:-1]))
    return Counts(values[starts], np.add.reduceat(counts.ways[order], starts))


def _product(
    factors: Sequence[tuple[_Polynomial, int]],
    times: Callable[[_Polynomial, _Polynomial], _Polynomial],
) -> _Polynomial:
    """The product of factors, each to its power, by halves and by squaring."""
    if len(factors) > 1:
        middle = len(factors) // 2
        return times(_product(factors[:middle], times), _product(factors[middle:], times))
    factor, power = factors[0]
    if power == 1:
        return factor
    root = _product([(factor, power // 2)], times)
    square = times(root, root)
    return times(square, factor) if power % 2 else square


class _Written(NamedTuple):
    """A polynomial's coefficients as digits, and the common logarithm of a bound on their sum."""

    coefficients: list[str]
    digits: float


def _times(cells: int, first: _Written, second: _Written) -> _Written:
    """The first `cells` coefficients of the product."""
    digits = first.digits + second.digits
    width = int(digits) + 2
    left, right = (
        Decimal("".join(coefficient.zfill(width) for coefficient in each.coefficients))
        for each in (first, second)
    )
    length = len(first.coefficients) + len(second.coefficients) - 1
    text = str(_UNROUNDED.multiply(left, right)).zfill(length * width)
    starts = range(0, min(length, cells) * width, width)
    return _Written([text[start : start + width] for start in starts], digits)


def _coefficients(terms: Sequence[Term], laws: Sequence[Counts], limit: int) -> list[Decimal]:
    """The ways to get each sum up to `limit`."""
    factors = []
    for term, law in zip(terms, laws):
        coefficients = ["0"] * (min(term.step * term.span, limit) + 1)
        for value, ways in zip(law.values.tolist(), law.ways.tolist()):
            if value * term.step <= limit:
                coefficients[value * term.step] = str(Decimal(ways))
        factors.append((_Written(coefficients, math.log10(exact_sum(law.ways))), term.copies))
    return list(map(Decimal, _product(factors, functools.partial(_times, limit + 1)).coefficients))


def _outcomes(terms: Sequence[Term], laws: Sequence[Counts]) -> int:
    return math.prod(exact_sum(law.ways) ** term.copies for term, law in zip(terms, laws))


def _cells(terms: Sequence[Term], limit: int) -> float:
    return as_double(min(sum(term.step * term.span * term.copies for term in terms), limit) + 1)


def _digits(terms: Sequence[Term]) -> float:
    return sum(term.digits * term.copies for term in terms)


def dense_cost(terms: Sequence[Term], limit: int) -> Cost:
    """The cost of `dense`."""
    most_cells = as_double(limit + 1)
    factors = [
        ((_cells([term._replace(copies=1)], limit), term.digits), term.copies) for term in terms
    ]
    written = sum(cells for (cells, _), _ in factors)
    work = written * _SLOT_STEPS + _digits(terms) ** 2 * _SQUARED_DIGIT_STEPS

    def times(first: tuple[float, float], second: tuple[float, float]) -> tuple[float, float]:
        nonlocal work
        cells, digits = first[0] + second[0], first[1] + second[1]
        work += cells * ((digits + 2) * _DIGIT_STEPS + _SLOT_STEPS) + _PRODUCT_STEPS
        return min(cells, most_cells), digits

    cells, digits = _product(factors, times)
    return Cost(work=work, memory=2 * cells * (digits * _DIGIT_BYTES + _SLOT_BYTES) + 8 * written)


def dense(terms: Sequence[Term], laws: Sequence[Counts], limit: int) -> Tail:
    """Return j -> P(sum <= j), for j up to `limit`. Each law lists a value once, in steps."""
    through = list(itertools.accumulate(_coefficients(terms, laws, limit), _UNROUNDED.add))
    total = _outcomes(terms, laws)
    return lambda index: Fraction(int(through[index]), total)


class _Lattice(NamedTuple):
    """The terms that have one step: their places, and the same terms in units of that step."""

    step: int
    places: list[int]
    terms: list[Term]


def _two_lists(terms: Sequence[Term], limit: int) -> tuple[list[_Lattice], list[_Lattice]]:
    """The lattices, longest first, each dealt to the list that is shorter so far."""
    by_step = defaultdict(list)
    for place, term in enumerate(terms):
        by_step[term.step].append(place)
    lattices = [
        _Lattice(step, places, [terms[place]._replace(step=1) for place in places])
        for step, places in by_step.items()
    ]
    logs = {each.step: math.log(_cells(each.terms, limit // each.step)) for each in lattices}
    lists: tuple[list[_Lattice], list[_Lattice]] = ([], [])
    lengths = [0.0, 0.0]
    for lattice in sorted(lattices, key=lambda each: -logs[each.step]):
        shorter = lengths.index(min(lengths))
        lists[shorter].append(lattice)
        lengths[shorter] += logs[lattice.step]
    return lists


def sparse_cost(terms: Sequence[Term], limit: int) -> Cost:
    """The cost of `sparse`."""
    work, memory = _digits(terms) ** 2 * _SQUARED_DIGIT_STEPS, 0.0
    for lattices in _two_lists(terms, limit):
        entries, digits, common = 1.0, 0.0, 0
        for step, _, own in lattices:
            cells, product = _cells(own, limit // step), dense_cost(own, limit // step)
            digits += _digits(own)
            common = math.gcd(common, step)
            steps, size = _SHORT_ENTRY_STEPS, _ENTRY_BYTES + digits
            if not integers.fits_bits(digits * math.log2(10)):
                steps, size = steps + _LONG_COUNT_ENTRY_STEPS, size + _LONG_ENTRY_BYTES
            if not integers.fits(limit):
                steps, size = steps + _LONG_SUM_ENTRY_STEPS, size + _LONG_ENTRY_BYTES
            work += product.work + entries * cells * (steps + digits**2 * _SQUARED_DIGIT_STEPS)
            memory = max(memory, product.memory + entries * cells * size)
            entries = min(entries * cells, as_double(limit // common + 1))
    return Cost(work=work, memory=2 * memory)


def _listed(lattices: Sequence[_Lattice], laws: Sequence[Counts], limit: int) -> Counts:
    """The sums of these lattices' terms, up to `limit`."""
    sums = Counts.of({0: 1})
    for step, places, own in lattices:
        coefficients = _coefficients(own, [laws[place] for place in places], limit // step)
        added = Counts.of({step * j: int(ways) for j, ways in enumerate(coefficients) if ways})
        values = np.add.outer(*integers.holding(limit, sums.values, added.values))
        total = exact_sum(sums.ways) * exact_sum(added.ways)
        before, after = integers.holding(total, sums.ways, added.ways)
        rows, columns = np.nonzero(values <= limit)
        sums = merged(Counts(values[rows, columns], before[rows] * after[columns]))
    return sums


def sparse(terms: Sequence[Term], laws: Sequence[Counts], limit: int) -> Tail:
    """The same as `dense`, by two lists."""
    left, right = (_listed(lattices, laws, limit) for lattices in _two_lists(terms, limit))
    left_sums, right_sums = integers.holding(limit, left.values, right.values)
    through = np.cumsum(np.append(0, right.ways))
    total = _outcomes(terms, laws)

    def tail(index: int) -> Fraction:
        partners = np.searchsorted(right_sums, index - left_sums, side="right")
        return Fraction(exact_dot(left.ways, through[partners]), total)

    return tail
