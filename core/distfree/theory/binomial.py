"""Binomial tails away from the null hypothesis."""

import itertools
from collections.abc import Iterator, Sequence
from decimal import Decimal, localcontext
from fractions import Fraction

from distfree.errors import TooLargeError
from distfree.numbers.approx import Approx, Number
from distfree.numbers.decimals import context, to_decimal

LARGEST = 5_000_000
_RATIONAL_BITS = 100_000  # n times the bits of the chance's denominator
_DIGITS = 60


def at_least(n: int, chance: Fraction, count: int) -> Number:
    """P(Binomial(n, chance) >= count) for 1 <= count <= n, summed down from n."""
    if chance in (0, 1):
        return chance
    if n > LARGEST:
        raise TooLargeError(f'the limit is n = {LARGEST:,}; use method="asymptotic"')
    up, down = chance.numerator, chance.denominator - chance.numerator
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

    def __init__(self, chance: Fraction) -> None:
        self._p, self._q = to_decimal(chance, _DIGITS), to_decimal(1 - chance, _DIGITS)
        self.tail, self._edge = Decimal(0), Decimal(1)  # the edge is P(X = c - 1)

    def add_trial(self, n: int, c: int) -> None:
        self.tail += self._p * self._edge
        self._edge *= self._q * n / (n - c + 1)

    def raise_count(self, n: int, c: int) -> None:
        self._edge *= self._p * (n - c + 1) / (c * self._q)
        self.tail -= self._edge


def sizes_with_power(chances: Sequence[Fraction], size: Fraction, power: Fraction) -> Iterator[int]:
    """Every n where a test of this one-sided size may have this power, to be confirmed."""
    if max(chances) == 1:
        yield from itertools.count(1)
    null, *tails = (_MovingTail(chance) for chance in (Fraction(1, 2), *chances))
    slack = Fraction(1, 10**45)
    most, least = to_decimal(size * (1 + slack), _DIGITS), to_decimal(power - slack, _DIGITS)
    arithmetic, c = context(_DIGITS), 1
    for n in itertools.count(1):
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
