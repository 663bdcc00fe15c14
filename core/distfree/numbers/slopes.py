"""Order statistics of the slopes between points, without listing them.

Order the points by y - b x. As b rises, two points change places just when b passes their slope.
So the slopes between two values of b are the inversions between two orders, which a merge sort
can count, draw from or list (Matoušek 1991; Dillencourt, Mount and Netanyahu 1992). Each round
draws some of the slopes still in play, and cuts at two that bracket the wanted rank. All is done in
integers, and the draws affect only the time. The memory is O(n).
"""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from distfree.numbers import integers
from distfree.numbers.concordance import inversions, inverted_pairs, tied_pairs
from distfree.numbers.exact import Exact
from distfree.numbers.integers import Array, largest
from distfree.numbers.ordering import rank
from distfree.numbers.sample import Sample

_LEAST_DRAWS = 500
_LISTED_PER_DRAW = 2  # once so few slopes are in play, they are listed


class _Cut(NamedTuple):
    """The points in their order for a b that is no slope, and the number of slopes below b."""

    order: Array
    below: int


def _places(order: Array) -> Array:
    """Each point's position in an order."""
    places = np.empty_like(order)
    places[order] = np.arange(len(order))
    return places


def _sorted_order(keys: Array) -> Array:
    """A stable argsort. Python's own is the quicker for Python integers."""
    if integers.is_short(keys):
        return np.argsort(keys, kind="stable")
    return np.array(sorted(range(len(keys)), key=keys.tolist().__getitem__))


class OrderedSlopes:
    """(y[j] - y[i]) / (x[j] - x[i]) in rising order, over the pairs with x[i] < x[j].

    The samples are finite, and in integer form. `x_ties` are the sizes of x's tie groups.
    """

    def __init__(self, x: Sample, y: Sample) -> None:
        by_y = _sorted_order(y.keys)
        order = by_y[_sorted_order(x.keys[by_y])]
        self._x, self._y = (integers.above_least(sample.keys[order]) for sample in (x, y))
        self._x_range, self._y_range = largest(self._x), largest(self._y)
        self._unit = Fraction(x.denominator, y.denominator)
        ranking = rank(self._x)
        self.x_ties, self._x_ranks = ranking.ties, ranking.doubled
        self.size = math.comb(len(x), 2) - tied_pairs(self.x_ties)
        # Points with equal x keep their order in every cut, so they are never an inversion.
        self._falling_x = np.argsort(-self._x_ranks, kind="stable")
        self._draws = max(_LEAST_DRAWS, len(x))
        self._outermost = _Cut(np.arange(len(x)), 0), _Cut(self._falling_x, self.size)
        self._last_cuts = self._outermost  # which often hold the next slope too

    def _around(self, slope: Fraction) -> tuple[_Cut, _Cut]:
        """The cuts just below a slope and just above it."""
        rise, run = slope.as_integer_ratio()
        bound = run * max(self._y_range, 1) + abs(rise) * self._x_range
        x, y = integers.holding(bound, self._x, self._y)
        heights = run * y - rise * x
        before = _sorted_order(heights)
        ordered = heights[before]
        # The points of one line are in rising order of x before the slope, and falling after it.
        lines = np.append(0, np.cumsum(ordered[1:] != ordered[:-1]))[_places(before)]
        after = self._falling_x[np.argsort(lines[self._falling_x], kind="stable")]
        return _Cut(before, inversions(before)), _Cut(after, inversions(after))

    def _ranked(self, low: _Cut, high: _Cut, picks: Array, ranks: list[int]) -> list[Fraction]:
        """Of the picked slopes between two cuts, those of these ranks."""
        pairs = inverted_pairs(_places(high.order)[low.order], picks)
        left, right = (high.order[places] for places in pairs)
        # Unequal slopes differ by at least 1 / range^2, so these integers keep them apart.
        scale = self._x_range**2
        rises, runs = self._y[right] - self._y[left], self._x[right] - self._x[left]
        order = _sorted_order(integers.times(rises, scale) // runs)
        return [Fraction(int(rises[place]), int(runs[place])) for place in order[ranks]]

    def _select(self, index: int) -> Fraction:
        generator = np.random.default_rng(index)
        low, high = self._last_cuts
        if not low.below <= index < high.below:
            low, high = self._outermost
        while True:
            self._last_cuts = low, high
            left, wanted = high.below - low.below, index - low.below
            if left <= _LISTED_PER_DRAW * self._draws:
                return self._ranked(low, high, np.arange(left), [wanted])[0]
            picks = np.sort(generator.integers(left, size=self._draws))
            centre = wanted * self._draws // left
            margin = 3 * math.isqrt(self._draws) // 2  # three standard deviations or more
            ranks = [max(centre - margin, 0), min(centre + margin, self._draws - 1)]
            for slope in self._ranked(low, high, picks, ranks):
                before, after = self._around(slope)
                if index < before.below:
                    high = before
                    break
                if index < after.below:
                    return slope
                low = after

    def __getitem__(self, index: int) -> Fraction:
        return Exact(self._select(index) * self._unit)
