"""Laws of sums of any scores, as tables {sum: number of arrangements}, by dealing tie groups."""

import math
from collections import Counter


def sign_flip_sums(scores):
    """The sums of all subsets."""
    table = Counter({0: 1})
    for score, size in Counter(scores).items():
        following = Counter()
        for taken in range(size + 1):
            ways, gain = math.comb(size, taken), taken * score
            for total, count in table.items():
                following[total + gain] += ways * count
        table = following
    return table


def subset_sums(scores, size):
    """The sums of all subsets of one size."""
    states, left = {(0, 0): 1}, len(scores)
    for score, tied in Counter(scores).items():
        left -= tied
        following, ways = Counter(), [math.comb(tied, taken) for taken in range(tied + 1)]
        for (held, total), count in states.items():
            for taken in range(max(0, size - held - left), min(tied, size - held) + 1):
                following[held + taken, total + taken * score] += count * ways[taken]
        states = following
    return Counter({total: count for (_, total), count in states.items()})
