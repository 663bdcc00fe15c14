"""Products of factorials: their values, their logarithms, and their exact order."""

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction

from distfree.errors import TooLargeError
from distfree.numbers.precision import Context, Real, precise, to_real

_SHORT_BITS = 20_000  # products this long are quicker than logarithms
_MOST_BITS = 20_000_000
_DECISIVE_DIGITS = 50  # of the 70 that a logarithm has after the point


def multinomial_coefficient(counts: Iterable[int]) -> int:
    """The ways to deal items into groups of these sizes."""
    ways, total = 1, 0
    for count in counts:
        total += count
        ways *= math.comb(total, count)
    return ways


def multinomial_bits(counts: Sequence[int]) -> float:
    """A bound on the length of that number: n times the entropy of the shares."""
    n = sum(counts)
    return sum(count * math.log1p((n - count) / count) for count in counts if count) / math.log(2)


def digits_for(n: int) -> int:
    """The precision that leaves 70 digits after the point of log n!, and of sums of such."""
    return 80 + len(str(n))


def log_factorials(mp: Context, counts: Iterable[int]) -> Real:
    """The logarithm of the product of their factorials."""
    return mp.fsum(times * mp.loggamma(count + 1) for count, times in Counter(counts).items())


def compare_factorials(
    first: Sequence[int], second: Sequence[int], odds: Fraction = Fraction(1), power: int = 0
) -> int:
    """The sign of odds^power * (the product of first's factorials) - (that of second's).

    Logarithms decide it where they are far apart, and otherwise integers do.

    >>> compare_factorials([10], [6, 7]), compare_factorials([3, 3], [2, 4])
    (0, -1)
    """
    if power < 0:
        odds, power = 1 / odds, -power
    # Paired in order, two factorials cancel but for the factors between them.
    ordered = (sorted(counts, reverse=True) for counts in (first, second))
    pairs = [pair for pair in itertools.zip_longest(*ordered, fillvalue=0) if pair[0] != pair[1]]
    if not pairs:
        return (odds > 1) - (odds < 1) if power else 0
    bits = sum(abs(one - other) * max(one, other).bit_length() for one, other in pairs)
    bits += power * (odds.numerator * odds.denominator - 1).bit_length()
    if bits > _SHORT_BITS:
        with precise(digits_for(bits + max(map(max, pairs)))) as mp:
            gap = log_factorials(mp, first) - log_factorials(mp, second)
            gap += power * mp.log(to_real(mp, odds))
            if abs(gap) * 10**_DECISIVE_DIGITS > 1:
                return 1 if gap > 0 else -1
    if bits > _MOST_BITS:
        raise TooLargeError(
            f"two outcomes are equally likely to {_DECISIVE_DIGITS} digits, and telling them "
            f'apart is past the limit of {_MOST_BITS:,} bits; use method="asymptotic"'
        )
    above = math.prod(math.perm(one, one - other) for one, other in pairs if one > other)
    below = math.prod(math.perm(other, other - one) for one, other in pairs if one < other)
    difference: int = above * odds.numerator**power - below * odds.denominator**power
    return (difference > 0) - (difference < 0)
