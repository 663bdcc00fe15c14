"""The permutation law of Brunner and Munzel's studentised statistic W.

W is irrational, and may be infinite. So allocations are compared by a rational *share*, from -1 to
1, which rises with W as a signed r^2 does with t. In the terms of `engines/placements.py`,

    share = (N - 2) d |d| / K,    W^2 = (m - 1)(n - 1) / (N - 2) * |share| / (1 - |share|).
"""

import functools
import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

import numpy as np

from distfree.laws import automatic, budget, dealing, shape, splitting, studentized_forecast
from distfree.laws.automatic import Ways
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import placements
from distfree.laws.engines.shuffles import log2_orders
from distfree.laws.engines.tilted.pool import binomial
from distfree.laws.inference import Inference, Request
from distfree.laws.region import Region, beyond, extreme
from distfree.laws.scored import shuffled
from distfree.numbers import integers
from distfree.numbers.approx import Number
from distfree.numbers.integers import Array
from distfree.numbers.precision import square_root
from distfree.options import Arithmetic

_GROUP_STEPS = 30  # to add one tie group's placements to a drawn statistic
_LONG_GROUP_STEPS = 300  # the same, where the sums are Python integers
_SHARE_STEPS = 1e4  # to make one share a Fraction, and to compare it
_MERGING_STEPS = 6e4  # the numpy calls that turn one draw's picks into a table


class Allocations:
    """All ways to call m of the pooled values x. `ties` are the tie groups' sizes, two or more."""

    def __init__(self, ties: Array, m: int, n: int) -> None:
        self._ties, self._m, self._n = ties, m, n
        self._ends = np.cumsum(ties)

    def _spread(self, x_squares: Array, y_squares: Array) -> Array:
        m, n = self._m, self._n
        return np.asarray(m * (n - 1) * x_squares + n * (m - 1) * y_squares)

    def shares(self, from_x: Array, ties: Array) -> Array:
        """A Fraction for each row of `from_x`, which counts the x's in each tie group."""
        sums = placements.sums(from_x, ties, self._m, self._n)
        balance, x_squares, y_squares = map(integers.unbounded, sums)
        tops = (self._m + self._n - 2) * balance * np.abs(balance)
        return np.array(list(map(Fraction, tops, self._spread(x_squares, y_squares))))

    def statistic(self, share: Fraction) -> Number | float:
        """W, at this share."""
        if abs(share) == 1:
            return math.copysign(math.inf, share)
        m, n = self._m, self._n
        root = square_root(Fraction((m - 1) * (n - 1), m + n - 2) * abs(share) / (1 - abs(share)))
        return -root if share < 0 else root

    def _one_allocation(self, arithmetic: Arithmetic) -> Number:
        """The probability of any one allocation."""
        total = self._m + self._n
        steps = log2_orders([self._m, self._n]) ** 2 * placements.FIRST_BINOMIAL_STEPS
        if steps <= (budget.LIMIT if arithmetic == "rational" else budget.CHEAP):
            return Fraction(1, math.comb(total, self._m))
        if arithmetic == "rational":
            raise budget.refusal(f"a rational tail for {total:,} values", 'arithmetic="bounded"')
        return 1 / binomial(total, self._m)

    def _at_least(
        self, ties: Array, share: Fraction, arithmetic: Arithmetic, work: float
    ) -> Number:
        m, n = self._m, self._n
        if share == -1:
            return Fraction(1)
        if share == 1:  # only if the n least values are the y's, and tie with no x
            return self._one_allocation(arithmetic) if n in np.cumsum(ties) else Fraction(0)
        cost = placements.cost(ties, m, n)
        if cost.work > work or cost.memory > budget.MEMORY:
            what = f"the exact law of {m:,} + {n:,} values in {len(ties):,} tie groups"
            raise budget.refusal(what)
        ways = placements.at_least(ties, m, n, share / (m + n - 2))
        return Fraction(ways, math.comb(m + n, m))

    def _exact(self, request: Request, share: Fraction, work: float) -> Inference:
        @functools.cache
        def upper(bound: Fraction) -> Number:
            return self._at_least(self._ties, bound, request.arithmetic, work)

        def lower(bound: Fraction) -> Number:
            """Negating the values negates W, and so does swapping the samples."""
            mirrored = self._ties[::-1]
            if self._m == self._n or np.array_equal(mirrored, self._ties):
                return upper(-bound)
            return self._at_least(mirrored, -bound, request.arithmetic, work)

        pvalue, region = extreme(
            lower, upper, share, Fraction(0), request.alternative, request.two_sided
        )
        return request.exact(pvalue, self._on_own_scale(region))

    def _on_own_scale(self, region: Region) -> Region:
        """From a region of shares to one of W."""
        at_most, at_least = (
            self.statistic(end) if isinstance(end, Fraction) else None
            for end in (region.at_most, region.at_least)
        )
        return replace(region, at_most=at_most, at_least=at_least)

    def _by_tie_group(self, is_x: Array) -> Array:
        if len(self._ties) == is_x.shape[1]:
            return is_x
        return np.add.reduceat(is_x, self._ends - self._ties, axis=1)

    def _by_shuffles(self, generator: Generator, count: int) -> Array:
        is_x = shuffled(shape.membership(self._m, self._m + self._n), generator, count)
        return self.shares(self._by_tie_group(is_x), self._ties)

    def _by_tables(self, generator: Generator, count: int) -> Array:
        tables = dealing.random_tables(self._ties, np.array([self._m, self._n]), generator, count)
        return self.shares(tables[:, :, 0], self._ties)

    def _by_picks(self, groups: Array, generator: Generator, count: int) -> Array:
        """Pick the smaller sample. A run of values between two picks acts as one tie group."""
        shares = []
        for row in dealing.random_picks(groups, min(self._m, self._n), generator, count):
            hit, hits = np.unique(row, return_counts=True)
            edges = np.column_stack((self._ends[hit] - self._ties[hit], self._ends[hit]))
            ties = np.diff(np.concatenate(([0], edges.ravel(), self._ends[-1:])))
            picked = np.zeros_like(ties)
            picked[1::2] = hits
            from_x = picked if self._m <= self._n else ties - picked
            shares.append(self.shares(from_x[None], ties))
        return np.concatenate(shares)

    def _samplers(self) -> list[Sampler]:
        """The cheapest first."""
        m, n, groups = self._m, self._n, len(self._ties)
        group_steps = _GROUP_STEPS if integers.fits(m * n * max(m, n)) else _LONG_GROUP_STEPS
        by_picks = functools.partial(self._by_picks, np.repeat(np.arange(groups), self._ties))
        drawing_and_summing = (
            (dealing.priced(self._by_shuffles, m + n, dealing.SHUFFLE_STEPS), groups * group_steps),
            (dealing.priced_tables(self._by_tables, groups, 2), groups * group_steps),
            (
                dealing.priced_picks(by_picks, min(m, n), greatest=0),
                _MERGING_STEPS + 3 * min(m, n) * group_steps,
            ),
        )
        samplers = (
            sampler._replace(work=sampler.work + summing + _SHARE_STEPS)
            for sampler, summing in drawing_and_summing
        )
        return sorted(samplers, key=lambda sampler: sampler.work)

    def _simulated(self, request: Request, share: Fraction, shares: Array, seed: int) -> Inference:
        inference = request.simulated(shares, seed, share)
        return inference | {"region": self._on_own_scale(inference["region"])}

    def _by_splitting(self, request: Request, share: Fraction, seed: int) -> Inference | None:
        """Arrangements are judged by the signed root of their share, in doubles."""
        m, n = self._m, self._n
        region = _region(request, share)
        root = math.copysign(math.sqrt(abs(share)), share)
        low = -math.inf if region.at_most is None else math.copysign(root, region.at_most)
        high = math.inf if region.at_least is None else math.copysign(root, region.at_least)

        def depth(is_x: Array) -> Array:
            sums = placements.sums(self._by_tie_group(is_x), self._ties, m, n)
            spread = self._spread(sums.x_squares, sums.y_squares)
            roots = sums.balance * np.sqrt((m + n - 2) / spread)
            return np.asarray(np.maximum(low - roots, roots - high))

        members = shape.membership(m, m + n).astype(float)
        walk = splitting.of_orders(members, depth, len(self._ties) * _GROUP_STEPS)
        if (split := splitting.upper_tail(walk, 0, np.random.default_rng(seed))) is None:
            return None
        inference = automatic.from_split(split, seed, tails=2 if region.is_doubled else 1)
        return inference | {"region": self._on_own_scale(region)}

    def infer(
        self, request: Request, share: Fraction, asymptotic: Callable[[], Inference]
    ) -> Inference:
        """The p-value of this share, with its region on the scale of W."""
        if request.method == "monte-carlo":
            work = self._samplers()[0].work * budget.as_double(request.resamples)
            budget.require(work, f"drawing {request.resamples} resamples", "fewer")
        ways = Ways(
            exact=functools.partial(self._exact, request, share),
            asymptotic=asymptotic,
            forecast=lambda: studentized_forecast.forecast(
                self._ties,
                self._m,
                float(self.statistic(share)),
                request.alternative,
                request.two_sided,
            ),
            samplers=self._samplers,
            simulated=functools.partial(self._simulated, request, share),
            split=functools.partial(self._by_splitting, request, share),
        )
        inference = request.by_method(ways)
        if inference["method"] == "asymptotic":
            inference["region"] = self._on_own_scale(beyond(share, request.alternative))
        return inference


def _region(request: Request, share: Fraction) -> Region:
    """The shares that a small p-value counts."""
    if request.rule == "double":
        return replace(beyond(share, "less" if share < 0 else "greater"), is_doubled=True)
    return beyond(share, request.alternative)
