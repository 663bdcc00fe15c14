"""The definitions: each law as a recurrence on a table {value: number of ways}."""

from collections import Counter
from collections.abc import Sequence


def sign_flip(scores: Sequence[int]) -> Counter[int]:
    """Sums of all subsets: each score is left out or taken.

    >>> sorted(sign_flip([1, 2, 3]).items())
    [(0, 1), (1, 1), (2, 1), (3, 2), (4, 1), (5, 1), (6, 1)]
    """
    ways = Counter({0: 1})
    for score in scores:
        ways += Counter({total + score: count for total, count in ways.items()})
    return ways


def subset_sum(scores: Sequence[int], size: int) -> Counter[int]:
    """Sums of the subsets of a given size."""
    ways = Counter({(0, 0): 1})
    for score in scores:
        ways += Counter(
            {
                (taken + 1, total + score): count
                for (taken, total), count in ways.items()
                if taken < size
            }
        )
    return Counter({total: count for (taken, total), count in ways.items() if taken == size})


def group_sums(scores: Sequence[int], sizes: Sequence[int]) -> Counter[tuple[int, ...]]:
    """Each group's sum, over all ways to deal the scores into groups of these rising sizes.

    A state holds (size, members so far, sum so far) for each group. It is kept sorted, which
    merges the states that differ only by swapping groups of equal size.
    """
    ways = Counter({tuple((size, 0, 0) for size in sizes): 1})
    for score in scores:
        following: Counter[tuple[tuple[int, int, int], ...]] = Counter()
        for state, count in ways.items():
            for place, (size, members, total) in enumerate(state):
                if members < size:
                    grown = (
                        *state[:place],
                        (size, members + 1, total + score),
                        *state[place + 1 :],
                    )
                    following[tuple(sorted(grown))] += count
        ways = following
    return Counter({tuple(total for _, _, total in state): count for state, count in ways.items()})


def product_sum(first: Sequence[int], second: Sequence[int]) -> Counter[int]:
    """The sum of first[i] * second[j], over the distinct orders of `second`."""
    levels = Counter(second)
    ways = Counter({(tuple(levels.values()), 0): 1})
    for score in first:
        following: Counter[tuple[tuple[int, ...], int]] = Counter()
        for (left, total), count in ways.items():
            for place, level in enumerate(levels):
                if left[place]:
                    fewer = (*left[:place], left[place] - 1, *left[place + 1 :])
                    following[fewer, total + score * level] += count
        ways = following
    return Counter({total: count for (_, total), count in ways.items()})
