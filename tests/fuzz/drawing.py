"""Random exact data, built to reach the fast paths and the edges of machine integers."""

import math
from fractions import Fraction
from random import Random

EDGES = (7, 8, 15, 16, 31, 32, 53, 61, 62, 62, 63, 63, 64)  # powers of 2
LONG_FLOATS = (1 / 3, 0.0012345678901234567, 0.1 + 0.2, 2 / 7, math.pi, 1e-5 / 3, 123456.789e-3 / 7)
ALTERNATIVES = ("two-sided", "less", "greater")


class Draw(Random):
    """A seeded source of sizes, samples and options. Numbers are Fractions, or infinite floats."""

    def chance(self, probability):
        return self.random() < probability

    def one_of(self, *choices):
        return self.choice(choices)

    def size(self, *ranges):
        """From one of these (least, most) ranges."""
        return self.randint(*self.choice(ranges))

    def split(self, total, parts=2):
        """Positive sizes with this sum; half of the time about equal."""
        if self.chance(0.5):
            return [(total + part) // parts for part in range(parts)]
        cuts = [0, *sorted(self.sample(range(1, total), parts - 1)), total]
        return [end - start for start, end in zip(cuts, cuts[1:])]

    def near_edge(self):
        return Fraction(self.one_of(1, 1, -1) * 2 ** self.choice(EDGES) + self.randint(-3, 2))

    def intruder(self):
        """A value that does not fit the common denominator or the range of ordinary ones."""
        if self.chance(0.6):
            return Fraction(repr(self.choice(LONG_FLOATS))) * self.one_of(1, 1, -1)
        huge = Fraction(10**200) * self.one_of(1, -1)
        return self.one_of(self.near_edge(), self.near_edge(), 1 / self.near_edge(), huge, 1 / huge)

    def unit(self):
        """A positive scale."""
        edge = 2 ** self.choice(EDGES)
        ordinary = Fraction(10) ** self.randint(-2, 3)
        extreme = Fraction(10) ** self.one_of(-200, -17, 17, 200)
        return self.one_of(ordinary, ordinary, extreme, Fraction(edge, self.one_of(4, 8, 64)))

    def _source(self, is_coarse):
        """A function that gives values of one style. A coarse style has few distinct values."""
        reach = self.randint(1, 4) if is_coarse or self.chance(0.4) else self.one_of(10, 60, 10**6)
        least = self.one_of(-reach, -reach, 0)
        style = self.random()
        if style < 0.12 and not is_coarse:
            return lambda shift: Fraction(repr(self.gauss(shift, 1)))
        if style < 0.24:  # both ends of an integer type, so that sums and differences leave it
            edge = 2 ** self.choice(EDGES)
            pool = [self.one_of(edge - 1, edge - 2, -edge, 1 - edge, edge, 0, 1) for _ in range(4)]
            return lambda shift: Fraction(self.choice(pool))
        unit = self.one_of(1, 1, 10, 100, Fraction(1, 10), self.unit(), self.unit())
        origin = self.near_edge() if self.chance(0.15) else Fraction(0)
        return lambda shift: origin + unit * (self.randint(least, reach) + shift)

    def astride(self, *sizes, coarse=False):
        """Integers and one long float. Times its denominator, each sample ends near 2^63.

        So one sample, or one half of a sample, may fit in 64 bits when the rest does not.
        """
        odd, samples = Fraction(repr(self.choice(LONG_FLOATS))), []
        for size in sizes:
            bits = self.one_of(self.uniform(58, 61), self.uniform(61, 63), self.uniform(63, 66))
            top = max(round(2**bits / odd.denominator), self.randint(2, 9))
            least = self.one_of(-top, 0, top * 3 // 4)
            pool = [self.randint(least, top) for _ in range(3 if coarse else size)]
            samples.append([Fraction(self.choice(pool)) for _ in range(size)])
        chosen = self.choice(samples)
        chosen[self.one_of(0, -1, self.randrange(len(chosen)))] = odd
        return samples

    def samples(self, *sizes, coarse=False, infinite=False):
        """Samples that mostly share a style, some shifted apart and some with one odd value."""
        if self.chance(0.25):
            return self.astride(*sizes, coarse=coarse)
        source, samples = self._source(coarse), []
        for size in sizes:
            if self.chance(0.15):
                source = self._source(coarse)
            shift = self.one_of(0, 0, 0, 1, -1, self.randint(-9, 9))
            values = [source(shift) for _ in range(size)]
            if self.chance(0.35):
                values[self.randrange(size)] = self.intruder()
            if infinite and self.chance(0.1):
                for _ in range(self.randint(1, 3)):
                    values[self.randrange(size)] = self.one_of(math.inf, -math.inf)
            samples.append(values)
        return samples

    def tied_samples(self, *sizes):
        """As `samples`, but more often coarse, and at times nearly all of one value."""
        samples = self.samples(*sizes, coarse=self.chance(0.4), infinite=True)
        if self.chance(0.15):
            usual = self.choice(samples[0])
            return [[usual if self.chance(0.7) else value for value in each] for each in samples]
        return samples

    def whole_numbers(self, *counts):
        """Each is an int or a Fraction, and so is spelled as an integer or as any number."""
        return [self.one_of(count, Fraction(count)) for count in counts]

    def values(self, size, **style):
        return self.samples(size, **style)[0]

    def point_near(self, values):
        """A finite point at, between or away from the values."""
        finite = [value for value in values if isinstance(value, Fraction)] or [Fraction(0)]
        first, second = self.choice(finite), self.choice(finite)
        return self.one_of(first, first, (first + second) / 2, 2 * first - second, self.intruder())

    def mu(self, values):
        return self.point_near(values) if self.chance(0.4) else Fraction(0)

    def probability(self):
        """Strictly between 0 and 1."""
        small = self.one_of(Fraction(1, 2 ** self.randint(1, 70)), Fraction(1, 10**12))
        usual = Fraction(self.randint(1, 99), 100)
        return self.one_of(usual, usual, usual, Fraction(repr(self.random())), small, 1 - small)

    def level(self):
        usual = Fraction(self.one_of(50, 80, 90, 95, 99), 100)
        high = 1 - Fraction(1, self.one_of(2 ** self.randint(2, 40), 10**9))
        return self.one_of(usual, usual, high, Fraction(repr(self.uniform(0.5, 1))))

    def options(self, **choices):
        """One choice for each option."""
        return {name: self.choice(values) for name, values in choices.items()}

    def method(self, *, exact=True):
        """The options that pick a test's method; `exact` is whether the oracle can count."""
        if not exact or self.chance(0.15):
            return {"method": "asymptotic"}
        if self.chance(0.12):
            return {"method": "monte-carlo", "resamples": 3000, "rng": self.randrange(2**40)}
        if self.chance(0.15):
            return {"method": "auto"}
        return {"method": "exact", "arithmetic": self.one_of("auto", "rational", "bounded")}
