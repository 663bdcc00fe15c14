"""Listing and counting arrangements. A table is {value: number of arrangements}.

A long table is packed as one big number, with a slot for each value, so that a shift adds to every
value and a product is the table of an independent sum.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from decimal import MAX_EMAX, MAX_PREC, Context, Decimal
from fractions import Fraction
from itertools import accumulate, combinations, pairwise

from tests.oracles.common import Law

WHOLE_NUMBERS = Context(prec=MAX_PREC, Emax=MAX_EMAX)


def multinomial(sizes):
    return math.prod(map(math.comb, accumulate(sizes), sizes))


def labels_of(sizes):
    return [label for label, size in enumerate(sizes) for _ in range(size)]


def cut_into(values, sizes):
    return [values[start:end] for start, end in pairwise([0, *accumulate(sizes)])]


def distinct_orders(values):
    """Each order of a multiset once, in dictionary order. All are equally likely."""
    order = sorted(values)
    while True:
        yield tuple(order)
        rises = (i for i in reversed(range(len(order) - 1)) if order[i] < order[i + 1])
        if (pivot := next(rises, None)) is None:
            return
        order[pivot + 1 :] = order[:pivot:-1]
        larger = bisect_right(order, order[pivot], pivot + 1)
        order[pivot], order[larger] = order[larger], order[pivot]


def shares_of(size, rooms):
    """Every way to write `size` as a sum with a term for each room, and no larger than it."""
    if len(rooms) == 1:
        return [(size,)] if size <= rooms[0] else []
    firsts = range(max(0, size - sum(rooms[1:])), min(size, rooms[0]) + 1)
    return [(first, *rest) for first in firsts for rest in shares_of(size - first, rooms[1:])]


def tables_with(rows, columns):
    """Every table of counts with these margins."""
    if not rows:
        yield ()
        return
    for row in shares_of(rows[0], columns):
        left = tuple(total - count for total, count in zip(columns, row))
        yield from ((row, *others) for others in tables_with(rows[1:], left))


def slot_bits(largest):
    return 8 * (largest.bit_length() // 8 + 1)


def unpacked(number, bits):
    """The table whose count of v is in the v-th slot of this many bits."""
    width = bits // 8
    raw = number.to_bytes(number.bit_length() // 8 + 1, "little")
    counts = (int.from_bytes(raw[at : at + width], "little") for at in range(0, len(raw), width))
    return {value: count for value, count in enumerate(counts) if count}


def count_deals(gains, sizes):
    """The table of the total gain when items are dealt to groups of these sizes.

    gains[item][group] is a whole number, 0 or more.
    """
    bits, states = slot_bits(multinomial(sizes)), {tuple(sizes): 1}
    for gain in gains:
        following = defaultdict(int)
        for rooms, packed in states.items():
            for group, room in enumerate(rooms):
                if room:
                    left = (*rooms[:group], room - 1, *rooms[group + 1 :])
                    following[left] += packed << bits * gain[group]
        states = following
    (packed,) = states.values()
    return unpacked(packed, bits)


def _lattice(first, second):
    """The step between possible sums, and the number of steps that they span."""
    gaps = [b - a for table in (first, second) for a, b in pairwise(sorted(table))]
    step = math.gcd(*gaps) or 1
    return step, sum(gaps) // step + 1


def convolved(first, second):
    """The table of the sum of two independent whole numbers."""
    step, span = _lattice(first, second)
    if len(first) * len(second) <= 20 * span:
        table = defaultdict(int)
        for value, count in first.items():
            for other, ways in second.items():
                table[value + other] += count * ways
        return table
    # Decimal multiplies long numbers far faster than int does.
    width = Decimal(sum(first.values()) * sum(second.values())).adjusted() + 1

    def packed(table):
        values = range(min(table), max(table) + 1, step)
        return Decimal("".join(str(Decimal(table.get(v, 0))).zfill(width) for v in values))

    digits = str(WHOLE_NUMBERS.multiply(packed(first), packed(second))).zfill(span * width)
    counts = (int(Decimal(digits[at : at + width])) for at in range(0, len(digits), width))
    least = min(first) + min(second)
    return {least + step * index: count for index, count in enumerate(counts) if count}


def convolved_all(tables):
    if len(tables) == 1:
        return tables[0]
    half = len(tables) // 2
    return convolved(convolved_all(tables[:half]), convolved_all(tables[half:]))


def in_two_tables(tables):
    """Merge the two whose sum has the fewest values, until two are left."""

    def values_of_sum(pair):
        first, second = (tables[index] for index in pair)
        return min(len(first) * len(second), _lattice(first, second)[1])

    tables = list(tables) if len(tables) > 1 else [*tables, {0: 1}]
    while len(tables) > 2:
        i, j = min(combinations(range(len(tables)), 2), key=values_of_sum)
        tables.append(convolved(tables.pop(j), tables.pop(i)))
    return tables


def law_of_halves(halves, mean):
    """The law of a + b, where each pair of tables in `halves` is one case of independent a, b."""
    cases = []
    for first, second in halves:
        values = sorted(second)
        cases.append((first, values, [0, *accumulate(second[value] for value in values)]))
    total = sum(sum(first.values()) * below[-1] for first, _, below in cases)

    def share_before(point, bisect):
        ways = sum(
            count * below[bisect(values, point - value)]
            for first, values, below in cases
            for value, count in first.items()
        )
        return Fraction(ways, total)

    return Law(
        lambda point: share_before(math.floor(point), bisect_right),
        lambda point: 1 - share_before(math.ceil(point), bisect_left),
        mean,
        "counting",
    )


def subsets_by_size(tied_scores, most):
    """{size: the table of the sums of subsets of that size}, from (score, how many have it)."""
    tables = {0: {0: 1}}
    for score, tied in tied_scores:
        following, row = defaultdict(Counter), [math.comb(tied, i) for i in range(tied + 1)]
        for held, table in tables.items():
            for taken in range(min(tied, most - held) + 1):
                target, gain = following[held + taken], taken * score
                for total, count in table.items():
                    target[total + gain] += count * row[taken]
        tables = following
    return tables
