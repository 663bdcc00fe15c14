"""Binomial tails away from the null hypothesis."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal, localcontext
from fractions import Fraction

from distfree.errors import TooLargeError
from distfree.numbers.approx import Approx, Number
from distfree.numbers.decimals import context, to_decimal

LARGEST = 5_000_000
_RATIONAL_BITS = 100_000  # n times the bits of the chance's denominator
_DIGITS = 60
_SEARCH_SLACK = Fraction(1, 10**45)


def require_size(n: int, largest: int) -> None:
    """Refuse a sum that is too long."""
    if n > largest:
        raise TooLargeError(f'the limit is n = {largest:,}; use method="asymptotic"')


def least_size(size: Fraction) -> int:
    """The first n at which a test of this one-sided size can reject: 2^-n <= size."""
    return (math.ceil(1 / size) - 1).bit_length()


def at_least(n: int, chance: Fraction, count: int) -> Number:
    """P(Binomial(n, chance) >= count) for 1 <= count <= n and 0 < chance < 1, summed from n."""
    up = chance.numerator
    down = chance.denominator - up
    if n * chance.denominator.bit_length() <= _RATIONAL_BITS:
        ways = total = up**n
        for k in range(n, count, -1):
            ways = ways * k * down // ((n - k + 1) * up)
            total += ways
        return Fraction(total, chance.denominator**n)
    with localcontext(context(_DIGITS)):
        term = tail = to_decimal(chance, _DIGITS) ** n
        odds = Decimal(down) / up
        for k in range(n, count, -1):
            term = term * odds * k / (n - k + 1)
            tail += term
        return Approx.of(tail, tail * n * Decimal("1e-58"))


class _MovingTail:
    """P(X >= c), kept up to date as n or c goes up by one."""

    def __init__(self, chance: Fraction, digits: int) -> None:
        self._p = to_decimal(chance, digits)
        self._q = to_decimal(1 - chance, digits)
        self.tail = Decimal(0)
        self._edge = Decimal(1)  # P(X = c - 1)

    def add_trial(self, n: int, c: int) -> None:
        self.tail += self._p * self._edge
        self._edge *= self._q * n / (n - c + 1)

    def raise_count(self, n: int, c: int) -> None:
        self._edge *= self._p * (n - c + 1) / (c * self._q)
        self.tail -= self._edge


def sizes_with_power(chances: Sequence[Fraction], size: Fraction, power: Fraction) -> Iterator[int]:
    """Every n where a test of this one-sided size may have this power, to be confirmed."""
    if max(chances) == 1:  # any region will do
        yield least_size(size)
        return
    # The tails' rounding errors are absolute, so small targets need more digits.
    smallest = min(size, power, 1 - power)
    digits = _DIGITS - to_decimal(smallest).adjusted()
    null = _MovingTail(Fraction(1, 2), digits)
    tails = [_MovingTail(chance, digits) for chance in chances]
    most = to_decimal(size + smallest * _SEARCH_SLACK, digits)
    least = to_decimal(power - smallest * _SEARCH_SLACK, digits)
    arithmetic = context(digits)
    largest = LARGEST // (digits // _DIGITS) ** 2
    c = 1
    for n in range(1, largest + 1):
        with localcontext(arithmetic):
            for each in (null, *tails):
                each.add_trial(n, c)
            while c <= n and null.tail > most:
                for each in (null, *tails):
                    each.raise_count(n, c)
                c += 1
            is_enough = sum(each.tail for each in tails) >= least
        if is_enough:
            yield n
    raise TooLargeError(f"the size is past the limit of {largest:,}; use local_power")
