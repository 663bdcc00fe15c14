"""Data of any size for blocks, strata, trends, spreads, tables, trials and p-values.

`drawn` gives a role's data, which lie further from the null the more values are `pushed`.
`extreme` gives the data at the top (1) or bottom (-1) of the statistic, or at its mean (0).
"""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from distfree.catalog.designs import GROUPS, PAIRS
from tests.grid.data import copies, join, run
from tests.grid.drawing import Drawn, balanced, draw, draw_counts, scattered, span_for, split
from tests.oracles.arrangements import cut_into

SHARES = tuple(map(Fraction, ("1/4", "7/8", "3/8", "1/16", "3/4", "5/16", "5/8")))


def pick(choices, turn):
    return choices[turn % len(choices)]


def _rising(sizes):
    """Samples that each lie wholly above the one before."""
    ends = itertools.pairwise([0, *itertools.accumulate(sizes)])
    return [run(below + 1, last) for below, last in ends]


@dataclass(frozen=True)
class Groups:
    """The first sample is pushed up, or else the second. That also makes it the more spread."""

    counts: Callable[[int], Sequence[int]] = lambda size: (2,)  # of samples, taken in turn
    most_levels: int = 150

    def sizes(self, size, turn):
        sizes = split(GROUPS, size, min(pick(self.counts(size), turn), size // 2))
        return sizes[::-1] if turn % 3 == 1 else sizes

    def levels(self, role):
        return min(max(role.size // 2, 3), self.most_levels) if role.is_tied else None

    def directions(self, count, direction):
        return [direction > 0, direction < 0, *[0] * (count - 2)]

    def drawn(self, role, seed, pushed):
        sizes = self.sizes(role.size, role.turn)
        directions = list(map(int, self.directions(len(sizes), role.direction)))
        return draw(None, sizes, seed, pushed, self.levels(role), directions)

    def extreme(self, size, direction):
        sizes = self.sizes(size, 0)
        if not direction:
            return balanced(GROUPS, sizes)
        return Drawn(_rising(sizes)[::-direction], size)


class Spreads(Groups):
    def extreme(self, size, direction):
        if not direction:
            return super().extreme(size, direction)
        quarter = size // 4
        outer = join(run(1, quarter), run(size - quarter + 1, size))
        return Drawn([outer, run(quarter + 1, size - quarter)][::direction], size)


class Trend(Groups):
    """The last sample is pushed one way, and the first of three or more the other."""

    def directions(self, count, direction):
        return [-direction * (count > 2), *[0] * (count - 2), direction]

    def extreme(self, size, direction):
        return super().extreme(size, -direction)


@dataclass(frozen=True)
class Blocks(Trend):
    most_levels: int = 4

    def sizes(self, size, turn):
        return [size] * pick(self.counts(size), turn)

    def extreme(self, size, direction):
        sizes = self.sizes(size, 0)
        if direction:
            return super().extreme(size, direction)
        # Each block is followed by its reverse; an odd one out is wholly tied.
        ranks = [str(rank) for rank in range(len(sizes))]
        pairs = (join(list(pair), repeat=size // 2) for pair in zip(ranks, ranks[::-1]))
        return Drawn([join(each, ["0"]) if size % 2 else each for each in pairs], size)


class Successes(Blocks):
    """Blocks of 0 and 1. Those of a tied role begin with one that is all 1 and one all 0."""

    def drawn(self, role, seed, pushed):
        sizes, start = self.sizes(role.size, role.turn), ["1", "0"] * role.is_tied
        size, samples = role.size - len(start), []
        for place, direction in enumerate(self.directions(len(sizes), role.direction)):
            at_end = min(pushed, size - 1) if direction else 0
            bulk = join(scattered(size - at_end, span_for(size), seed + place), modulo=2)
            parts = [start, bulk, copies(int(direction > 0), at_end) if at_end else []]
            samples.append(join(*filter(None, parts)) if start or at_end else bulk)
        return Drawn(samples, 1)

    def extreme(self, size, direction):
        if direction:
            return Drawn([copies(each, size) for each in (0, 0, 1)][::direction], 1)
        return Drawn([run(start, start + size // 2 * 2 - 1, modulo=2) for start in (0, 1)], 1)


class Strata(Groups):
    """They are of one size wherever their number divides the total."""

    def sizes(self, size, turn):
        count = min(pick(self.counts(size), turn), max(size // 3, 2))
        weights = [3 - place % 2 * bool(size % count) for place in range(count)]
        rest = [max(2, size * weight // sum(weights)) for weight in weights[1:]]
        totals = [size - sum(rest), *rest]
        firsts = [max(1, total * pick((2, 3, 1), at) // 5) for at, total in enumerate(totals, turn)]
        return [(first, total - first) for first, total in zip(firsts, totals)]

    def drawn(self, role, seed, pushed):
        strata, samples = self.sizes(role.size, role.turn), []
        levels = self.levels(role) and max(self.levels(role) // len(strata), 2)
        for place, sizes in enumerate(strata):
            share = role.direction * ((pushed + place) // len(strata))
            samples += draw(GROUPS, sizes, seed + 2 * place, share, levels).samples
        return Drawn(samples, role.size)

    def extreme(self, size, direction):
        strata = self.sizes(size, 0)
        if not direction:
            return Drawn([run(1 - n, n - 1, 2) for sizes in strata for n in sizes], size)
        return Drawn([each for sizes in strata for each in _rising(sizes)[::-direction]], size)


class Series(Groups):
    def drawn(self, role, seed, pushed):
        return draw(None, [role.size], seed, pushed, self.levels(role), [role.direction])

    def extreme(self, size, direction):
        if direction:
            return Drawn([run(direction, direction * size, direction)], size)
        return Drawn([balanced(PAIRS, [size, size]).samples[1]], size)


class Points(Groups):
    """Only x is tied, since libraries differ on what ties in y do to an interval."""

    def drawn(self, role, seed, pushed):
        (x,) = draw(None, [role.size], seed, pushed, self.levels(role), [1]).samples
        (y,) = draw(None, [role.size], seed + 1, pushed, None, [role.direction]).samples
        return Drawn([x, y], role.size)


def _as_table(rows):
    return Drawn([[str(count) for count in row] for row in rows], 0)


def _cells(size, seed, weights):
    return [int(count) for count in draw_counts(size, seed, 0, weights).samples[0]]


@dataclass(frozen=True)
class Tables:
    """No row or column is empty. Counts have no ties, so that role has lopsided margins."""

    shapes: Callable[[int], Sequence[tuple[int, int]]] = lambda size: [(2, 2)]

    def drawn(self, role, seed, pushed):
        height, width = pick(self.shapes(role.size), role.turn)
        diagonal, heavy = max(height, width), 4 if role.is_tied else 1
        pushed = min(pushed, role.size - diagonal)
        rows, columns = [heavy, *[1] * (height - 1)], [*[1] * (width - 1), heavy + 1]
        weights = [row * column for row in rows for column in columns]
        table = cut_into(_cells(role.size - diagonal - pushed, seed, weights), [width] * height)
        for place in range(diagonal):
            table[place % height][place % width] += 1
        table[0][0] += pushed - pushed // 2
        table[-1][-1] += pushed // 2
        return _as_table(row[:: role.direction] for row in table)

    def extreme(self, size, direction):
        third = size // 3
        if direction:
            return _as_table(row[::direction] for row in ([third, 0], [0, size - third]))
        return _as_table([[third // 2, third // 2], [third, third]])


class Changes:
    """Matched pairs. In a tied role most of them agree."""

    def drawn(self, role, seed, pushed):
        pushed = max(pushed, 1)
        a, b, c, d = _cells(role.size - pushed, seed, [5, 1, 1, 2] if role.is_tied else [1] * 4)
        b, c = [b + pushed, c][:: role.direction]
        return _as_table([[a, b], [c, d]])

    def extreme(self, size, direction):
        b, c = [size - 3, 0][::direction] if direction else [size // 2 - 1] * 2
        return _as_table([[1, b], [c, 2]])


class Trials:
    """The centre is the chance of success, which in a tied role is not 1/2."""

    def drawn(self, role, seed, pushed):
        share = pick(SHARES, role.turn) if role.is_tied else Fraction(1, 2)
        excess = role.direction * pushed * 2 * math.sqrt(share * (1 - share))
        k = min(max(round(role.size * share + excess), 0), role.size)
        return _as_table([[k, role.size - k]])._replace(centre=share)

    def extreme(self, size, direction):
        k = size * (1 + direction) // 2
        return _as_table([[k, size - k]])._replace(centre=Fraction(1, 2))


class Pvalues:
    """Most are small enough for an adjustment to leave some below 1, and a few are large."""

    def drawn(self, role, seed, pushed):
        large = role.size // 4
        span = span_for(role.size)
        small = scattered(role.size - large, span, seed)
        small = join(small, modulo=max(role.size // 3, 2)) if role.is_tied else small
        unit = Fraction(1, 2 ** (span * role.size // (3 if role.is_tied else 1)).bit_length())
        small = join(small, multiply=2 * unit, add=unit)
        if not large:
            return Drawn([small], 1)
        step = Fraction(1, 2 ** (2 * large).bit_length())
        return Drawn([join(run(0, large - 1, multiply=-step, add="0.9375"), small)], 1)
