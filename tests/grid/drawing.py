"""Samples of any size for each design, as short rules whose values doubles hold exactly.

The bulk of a sample is spread evenly about 0, in an irregular order. The rest is pushed to one
end, and the more that is, the further a statistic lies from its null mean.
"""

import itertools
import math
from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from distfree.catalog.designs import PAIRS
from distfree_tools.suite.golden.fields import Field
from distfree_tools.suite.golden.samples import read_rule
from tests.grid.data import copies, join, rescaled, run

# The multiples of these numbers' square roots, modulo 1, fill the unit interval evenly.
ROOTS = (2, 3, 5, 7, 11, 13, 19, 29)
LONGEST_LIST = 13  # values; a longer sample is written as its rule
STARTS = 97


class Drawn(NamedTuple):
    """Samples that lie within `bound` units of `centre`."""

    samples: list
    bound: int
    unit: Fraction = Fraction(1)
    centre: Fraction = Fraction(0)

    def moved(self, unit=1, centre=0):
        """The same data in another unit, or about another centre."""
        samples = [rescaled(sample, unit, centre) for sample in self.samples]
        return Drawn(samples, self.bound, Fraction(unit), Fraction(centre))

    def length(self, share):
        """A whole number of units, about this share of the bound."""
        return self.unit * math.ceil(self.bound * share)

    def point(self, share):
        """A place between the values, about this share of the bound from the centre."""
        return self.centre + self.length(share) - self.unit / 4


def expanded(sample):
    return read_rule(Field(sample), {}).expand()


def compact(sample):
    """A short sample as a list, if that is no longer than its rule."""
    rule = read_rule(Field(sample), {})
    if rule.size > LONGEST_LIST:
        return sample
    return min([str(value) for value in rule.expand()], sample, key=lambda each: len(str(each)))


def _prime_above(number):
    candidates = itertools.count(number + 1)
    return next(n for n in candidates if all(n % d for d in range(2, math.isqrt(n) + 1)))


def scattered(count, span, seed, step=1, add=0):
    """`count` distinct numbers step * r + add, for whole r below the prime `span`."""
    factor = math.isqrt(ROOTS[seed % len(ROOTS)] * span**2) % span
    first = 1 + seed % STARTS
    moved = {"add": add} if add else {}
    return run(first, first + count - 1, multiply=step * factor, modulo=step * span, **moved)


def span_for(count):
    return _prime_above(max(2 * count, 10))


def split(design, size, count):
    """The length of each of `count` samples. Independent ones share `size`, unequally."""
    if design.is_paired:
        return [size] * count
    weights = range(count + 1, 1, -1)
    rest = [max(2, size * weight // sum(weights)) for weight in weights[1:]]
    return [size - sum(rest), *rest]


def _directions(design, count, direction):
    """The end to which each sample is pushed: 1, -1, or 0 for neither."""
    if design is PAIRS:
        return [1, direction]
    return [direction, -direction if count > 2 else 0, *[0] * count][:count]


def draw(design, sizes, seed, pushed, levels=None, directions=None):
    """`pushed` values go to the top, or if it is negative to the bottom.

    With `levels` there are at most that many distinct values; an odd number of them includes 0.
    Without, no two values or magnitudes are equal. `directions` may give each sample's end.
    """
    span, step = span_for(max(sizes)), max(4, len(sizes) + 1)
    reach = levels - 1 if levels else step * (span // 2 + 1)
    directions = directions or _directions(design, len(sizes), 1 if pushed > 0 else -1)
    samples = []
    for place, (size, direction) in enumerate(zip(sizes, directions)):
        at_end = min(abs(pushed), size) if direction else 0
        if levels:
            bulk = scattered(size - at_end, span, seed + place)
            bulk = join(bulk, multiply=2, modulo=2 * levels, add=-reach)
            end = copies(direction * reach, at_end)
        else:
            offset = place + 1 - step * (span // 2)
            bulk = scattered(size - at_end, span, seed + place, step, offset)
            end = run(direction * (reach + 1), direction * (reach + at_end), direction or 1)
        samples.append(bulk if not at_end else end if at_end == size else join(bulk, end))
    return Drawn(samples, reach + 1 + (0 if levels else abs(pushed)))


def balanced(design, sizes):
    """Samples that are each symmetric about 0, and alike; or pairs that form a V."""
    size = sizes[0] if design.is_paired else sum(sizes) // len(sizes)
    samples = [run(1 - size, size - 1, 2) for _ in sizes]
    if design is PAIRS:
        samples[1] = join(run(size - 1, 0, -2), run(1 + size % 2, size - 1, 2))
    return Drawn(samples, size)


def draw_counts(size, seed, pushed, weights):
    """Counts near the shares `weights`, but for `pushed` more in the first cell."""
    cells = [cell for cell, weight in enumerate(weights) for _ in range(weight)]
    span = span_for(max(size, len(cells)))
    bulk = expanded(scattered(size - pushed, span, seed)) if pushed < size else []
    counts = Counter(cells[value * len(cells) // span] for value in bulk) + Counter({0: pushed})
    return Drawn([[str(counts[cell]) for cell in range(len(weights))]], size)
