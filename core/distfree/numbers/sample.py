"""A sample of exact values, held in arrays so that a million of them are no burden."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from distfree.errors import InputError
from distfree.numbers import integers
from distfree.numbers.exact import Exact, Ratio, to_ratio
from distfree.numbers.integers import Array, largest

# A double is within this share of its shortest decimal, with room for one more rounding.
_DOUBLE_SLACK = 2.0**-51
_SUBNORMAL_SLACK = 1e-320  # the same for the tiniest doubles, as an amount
_LARGEST_NEAR = 1e300  # sums of a few doubles up to this cannot overflow
_SHORT_DIGITS = 15  # no two decimals of so many digits share a double
_MOST_PLACES = 22  # higher powers of 10 are not doubles
_FIRST_FEW = 8  # values that are tried before all the rest


@dataclass(frozen=True, eq=False)
class Sample:
    """Exact values in one of three forms.

    - Integer `keys`: each value is key / `denominator`.
    - Float `keys`: each value is its key's shortest decimal.
    - `terms` given: each value is the first term less the second, and the float `keys` are
      only within `slack` of them.

    Where `infinite` is +1 or -1 the value is that infinity and the key means nothing.
    """

    keys: Array
    denominator: int = 1
    infinite: Array | None = None
    terms: tuple[Sample, Sample] | None = None
    slack: float = 0.0

    @staticmethod
    def of_ratios(ratios: Sequence[Ratio]) -> Sample:
        """Put numerator and denominator pairs over their common denominator."""
        denominators = {bottom for _, bottom in ratios}  # 0 marks an infinity
        common = math.lcm(*denominators - {0})
        factors = {bottom: common // bottom if bottom else 0 for bottom in denominators}
        keys = integers.array_of([top * factors[bottom] for top, bottom in ratios])
        if 0 not in denominators:
            return Sample(keys, common)
        infinite = np.array([0 if bottom else top for top, bottom in ratios], dtype=np.int8)
        return Sample(keys, common, infinite)

    @staticmethod
    def of_floats(floats: Array) -> Sample:
        """Doubles without NaN. Short decimals become integers at once."""
        infinite = None
        if not np.isfinite(floats).all():
            infinite = np.where(np.isinf(floats), np.sign(floats), 0).astype(np.int8)
            floats = np.where(infinite, 0.0, floats)
        # A short decimal that rounds to a double is that double's shortest.
        whole_digits = math.floor(math.log10(largest(floats) or 1)) + 1
        places = min(_MOST_PLACES, _SHORT_DIGITS - whole_digits)
        for part in (floats[:_FIRST_FEW], floats):
            whole = np.rint(part * 10.0**places)
            if places < 0 or not (whole / 10.0**places == part).all():
                return Sample(floats, infinite=infinite)
        keys = whole.astype(integers.SHORT)  # of 15 digits at most
        divisor = math.gcd(int(np.gcd.reduce(keys)), 10**places)
        return Sample(keys // divisor if keys.any() else keys, 10**places // divisor, infinite)

    def __len__(self) -> int:
        return len(self.keys)

    @property
    def is_integer(self) -> bool:
        """Whether the keys are exact numerators."""
        return self.keys.dtype.kind != "f"

    def take(self, where: Array) -> Sample:
        """The values at some positions, or under a mask."""
        infinite = None if self.infinite is None else self.infinite[where]
        return replace(
            self,
            keys=self.keys[where],
            infinite=infinite if infinite is not None and infinite.any() else None,
            terms=self.terms and (self.terms[0].take(where), self.terms[1].take(where)),
        )

    def as_integers(self) -> Sample:
        """The same values in the first form. Each distinct float is converted once."""
        if self.is_integer:
            return self
        if self.terms:
            exact = self.terms[0].as_integers().minus(self.terms[1].as_integers())
        else:
            distinct, inverse = np.unique(self.keys, return_inverse=True)
            exact = Sample.of_ratios([to_ratio(key) for key in distinct.tolist()]).take(inverse)
        return Sample(exact.keys, exact.denominator, self.infinite)

    def near(self) -> tuple[Array, float]:
        """Doubles near the finite values, and a bound on how near: inf if none will do."""
        if self.terms:
            return self.keys, self.slack
        size = largest(self.keys)
        if size > _LARGEST_NEAR or self.denominator > _LARGEST_NEAR:
            return np.zeros(len(self)), math.inf
        floats = self.keys.astype(float) / float(self.denominator) if self.is_integer else self.keys
        return floats, size / self.denominator * _DOUBLE_SLACK + _SUBNORMAL_SLACK

    def minus(self, other: Sample) -> Sample:
        """The differences, pair by pair."""
        infinite = _infinite_difference(self.infinite, other.infinite)
        if self.is_integer and other.is_integer:
            (first, second), denominator = aligned(self, other)
            return Sample(integers.minus(first, second), denominator, infinite)
        first, first_slack = self.near()
        second, second_slack = other.near()
        keys = first - second
        slack = first_slack + second_slack + largest(keys) * _DOUBLE_SLACK
        return Sample(keys, infinite=infinite, terms=(self, other), slack=slack)

    def shifted(self, mu: Fraction) -> Sample:
        """Each value less `mu`."""
        if mu == 0:
            return self
        keys = np.broadcast_to(integers.array_of([mu.numerator]), len(self))
        return self.minus(Sample(keys, mu.denominator))

    def negated(self) -> Sample:
        """Each value with its sign changed."""
        return replace(
            self,
            keys=-self.keys,
            infinite=None if self.infinite is None else -self.infinite,
            terms=self.terms and (self.terms[1], self.terms[0]),
        )

    def finite(self, purpose: str) -> Sample:
        """This sample, if no value is infinite."""
        if self.infinite is not None:
            position = int(np.flatnonzero(self.infinite)[0])
            raise InputError(f"{purpose} needs finite values; position {position} is infinite")
        return self

    def fractions(self, purpose: str = "this procedure") -> list[Fraction]:
        """The values, one Fraction each."""
        exact = self.finite(purpose).as_integers()
        return [Exact(key, exact.denominator) for key in exact.keys.tolist()]

    def value(self, position: int) -> Fraction | float:
        """One value; a float only if infinite."""
        if self.infinite is not None and self.infinite[position]:
            return int(self.infinite[position]) * math.inf
        return self.take(np.array([position])).fractions()[0]

    def doubles(self) -> Array:
        """The double nearest to each value."""
        if self.is_integer or self.terms:
            exact = self.as_integers()
            try:
                floats = np.array([key / exact.denominator for key in exact.keys.tolist()])
            except OverflowError:
                raise InputError("a value is too large for a double") from None
        else:
            floats = self.keys
        if self.infinite is None:
            return floats
        return np.where(self.infinite, np.copysign(np.inf, self.infinite), floats)


def aligned(*samples: Sample) -> tuple[list[Array], int]:
    """Each sample's numerators over one common denominator, all in one integer type."""
    exact = [sample.as_integers() for sample in samples]
    common = math.lcm(*(sample.denominator for sample in exact))
    scaled = (integers.times(sample.keys, common // sample.denominator) for sample in exact)
    return integers.alike(*scaled), common


def _infinite_difference(first: Array | None, second: Array | None) -> Array | None:
    if first is None or second is None:
        return first if second is None else -second
    if (clashes := np.flatnonzero(first * second > 0)).size:
        raise InputError(f"the difference at position {clashes[0]} is infinity less infinity")
    signs: Array = np.sign(first - second)
    return signs
