"""The upper tail of sum(count^2 / share) for n items that fall into cells in given proportions."""

import math
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction


def weights(shares: Sequence[int]) -> list[int]:
    """Whole numbers in the proportions of 1 / share."""
    common = math.lcm(*shares)
    return [common // share for share in shares]


def cost(n: int, shares: Sequence[int]) -> float:
    """The work for `upper_tail`, if no state were settled early."""
    if n > 10**5 or len(shares) > 1000:
        return math.inf
    totals = min(max(weights(shares)) * n * n // 16 + 1, 10**30)
    states = sum(min(math.comb(n + i, i), (n + 1) * totals) for i in range(len(shares) - 1))
    bits = n * sum(shares).bit_length()
    return states * (n / (len(shares) - 1) + 1) * (1000 + bits * bits / 3000)


def upper_tail(n: int, shares: Sequence[int], score: int) -> Fraction:
    """P(sum of weight * count^2 >= score), one cell at a time.

    A state is the items left and the sum so far. It is settled as soon as even a proportional
    spread of the items left would reach `score`.
    """
    common, rest = math.lcm(*shares), sum(shares)
    ways, reached = Counter({(n, 0): 1}), 0
    for share, weight in zip(shares[:-1], weights(shares)):
        rest -= share
        following = Counter[tuple[int, int]]()
        for (left, total), count in ways.items():
            for taken in range(left + 1):
                after, grown = left - taken, total + weight * taken * taken
                if (score - grown) * rest <= common * after * after:
                    reached += count * rest**after
                else:
                    following[after, grown] += count
                count = count * share * after // (taken + 1)
        ways = following
    return Fraction(reached, sum(shares) ** n)
