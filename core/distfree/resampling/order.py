"""Whether a user's statistic depends on the order of the values within a sample."""

import random
from collections.abc import Iterator, Sequence
from fractions import Fraction

from distfree.numbers.callables import UserStatistic

_ROUNDING = Fraction(1, 10**12)


class OrderMatters(Exception):
    """The statistic changed when a sample was reordered."""


class OrderBlind:
    """A statistic that is taken to ignore order, and is put to that test at every call.

    Each call is repeated on shuffled samples, and the earlier ones in rising and falling order too.
    A function that rounds may differ by its rounding.
    """

    _THOROUGH_CALLS = 7000  # enough for every multiset of 8 values

    def __init__(self, function: UserStatistic) -> None:
        self._function = function
        self._size = abs(function.observed)  # the largest value so far
        self._generator = random.Random(0)
        self._calls = 0

    def _reorderings(self, samples: Sequence[Sequence[Fraction]]) -> Iterator[list[list[Fraction]]]:
        yield [self._generator.sample(sample, len(sample)) for sample in samples]
        if self._calls <= self._THOROUGH_CALLS:
            yield [sorted(sample) for sample in samples]
            yield [sorted(sample, reverse=True) for sample in samples]

    def __call__(self, *samples: Sequence[Fraction]) -> Fraction:
        self._calls += 1
        value = self._function(*samples)
        self._size = max(self._size, abs(value))
        allowance = self._size * _ROUNDING if self._function.rounds else 0
        for reordered in self._reorderings(samples):
            if abs(self._function(*reordered) - value) > allowance:
                raise OrderMatters
        return value
