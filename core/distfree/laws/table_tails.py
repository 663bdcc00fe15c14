"""The tables that have the margins of one, and are as extreme: by X^2, or by their probability."""

import functools
import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property

import numpy as np

from distfree.laws import automatic, budget, dealing, forecasts, splitting, table_draws
from distfree.laws.automatic import Ways
from distfree.laws.dealing import Generator, Sampler
from distfree.laws.engines import network
from distfree.laws.engines.network import KeyOrder
from distfree.laws.forecasts import EstimatedTail, Forecast, Squares
from distfree.laws.inference import Inference, Request, chi_square_approximation
from distfree.laws.region import Region
from distfree.laws.splitting import Walk
from distfree.laws.two_way import TwoWay
from distfree.numbers import integers
from distfree.numbers.factorials import compare_factorials, digits_for, multinomial_coefficient
from distfree.numbers.integers import Array
from distfree.numbers.precision import precise

_SCORE_STEPS = 20  # to judge one cell in doubles
_ITEM_STEPS = 5  # to tally one item
_STIR_STEPS = 150  # to lift some items from one cell, and deal them again
_ROUNDING = 1e-11  # of a score, relative to its size and the number of cells
_EXCESS_ROUNDING = 1e-14  # more for each item by which a cell is off what is expected
_SERIES_FROM = 256  # Stirling's series is then right to 1e-15 with two terms
_LEAST_FOR_FORECAST = 2  # expected in a cell, for the series in its inverse to mean anything
_LEAST_FOR_SPLITTING = Fraction(1, 1000)  # no walker might ever find a cell that expects less
_LOG_FLOOR = -1e12  # a lower bound on p says no more, and a double holds this to a few places
_UNKNOWN = Forecast("chi-square", EstimatedTail(log=0, doubt=math.inf), log_ceiling=0)


class TableTail(ABC):
    """No margin of the table is 0. A *score* is a double that grows as a table grows extreme."""

    def __init__(self, table: TwoWay) -> None:
        # Counting is quickest if the rows are the side that can be part filled in fewer ways.
        rows, columns = (
            sum(math.log(total + 1) for total in sorted(margin)[:-1])
            for margin in (table.rows, table.columns)
        )
        self.table = table if rows <= columns else table.transposed()
        self._size = math.prod(table.shape)

    @property
    @abstractmethod
    def region(self) -> Region:
        """The values of the statistic that count."""

    @abstractmethod
    def _order(self) -> KeyOrder:
        """The statistic, column by column."""

    @abstractmethod
    def _scores(self, cells: Array) -> Array:
        """For each row of `cells`, which is one table."""

    @abstractmethod
    def _is_as_extreme(self, cells: Array) -> bool:
        """For one table, exactly."""

    @abstractmethod
    def forecast(self) -> Forecast:
        """An approximate p-value, with a check of it."""

    def counted(self, work: float) -> Fraction:
        """The exact p-value, if that takes no more than `work`."""
        short, long = sorted(self.table.shape)
        name = f"counting the {short} x {long} tables of {self.table.n:,} items"
        return network.extreme_share(list(zip(*self.table.cells)), self._order(), work, name)

    @cached_property
    def _cells(self) -> Array:
        return np.array(self.table.cells, dtype=integers.SHORT).ravel()

    @cached_property
    def _expected(self) -> Array:
        rows, columns = (np.array(each, float) for each in (self.table.rows, self.table.columns))
        return np.asarray(np.outer(rows, columns).ravel() / self.table.n)

    @cached_property
    def _observed(self) -> float:
        return float(self._scores(self._cells[None])[0])

    def _judged(self, cells: Array) -> Array:
        """1 for each table that is as extreme, and else 0."""
        gaps = self._scores(cells) - self._observed
        slack = _ROUNDING * (self._observed + self._size)
        slack += _EXCESS_ROUNDING * math.sqrt(self.table.n * self._observed)
        verdicts = (gaps > 0).astype(integers.SHORT)
        for place in np.flatnonzero(np.abs(gaps) <= slack):
            verdicts[place] = self._is_as_extreme(cells[place])
        return verdicts

    def _random_cells(self, generator: Generator, count: int) -> Array:
        rows, columns = (
            np.tile(each, (count, 1)) for each in (self.table.rows, self.table.columns)
        )
        return table_draws.tables_with_margins(rows, columns, generator).reshape(count, -1)

    def _item_columns(self) -> Array:
        return np.repeat(np.arange(self.table.shape[1]), self.table.columns)

    def _tallied(self, item_columns: Array) -> Array:
        """The cells, for each way to give a column to each item. The items are in order of row."""
        (height, width), count = self.table.shape, len(item_columns)
        places = item_columns + np.repeat(np.arange(height) * width, self.table.rows)
        places += np.arange(count)[:, None] * self._size
        return np.bincount(places.ravel(), minlength=count * self._size).reshape(count, -1)

    def _draw_by_cells(self, generator: Generator, count: int) -> Array:
        return self._judged(self._random_cells(generator, count))

    def _draw_by_items(self, generator: Generator, count: int) -> Array:
        orders = generator.permuted(np.tile(self._item_columns(), (count, 1)), axis=1)
        return self._judged(self._tallied(orders))

    def _cell_steps(self, steps: float) -> float:
        is_large = self.table.n >= table_draws.NUMPY_POPULATION
        return self._size * steps * (table_draws.THINNING_ROUNDS if is_large else 1)

    def samplers(self) -> Iterator[Sampler]:
        """Draw the cells, or in a sparse table shuffle the items."""
        n = self.table.n
        if n <= table_draws.MOST_DRAWN_ITEMS:
            by_cells = self._cell_steps(dealing.CELL_STEPS)
            by_items = n * (dealing.SHUFFLE_STEPS + _ITEM_STEPS) + self._size * _SCORE_STEPS
            if by_items < by_cells:
                yield Sampler(self._draw_by_items, max(n, self._size), by_items)
            else:
                yield Sampler(self._draw_by_cells, self._size, by_cells)

    def _stir(self, cells: Array, share: float, generator: Generator) -> tuple[Array, Array]:
        """Lift a share of the items, and pair their rows and columns anew."""
        lifted = generator.binomial(cells, share).reshape(len(cells), *self.table.shape)
        dealt = table_draws.tables_with_margins(lifted.sum(axis=2), lifted.sum(axis=1), generator)
        return np.arange(self._size), cells + (dealt - lifted).reshape(cells.shape)

    def walk(self) -> Walk | None:
        """Tables, judged by their score over that observed."""
        n = self.table.n
        if n > table_draws.MOST_DRAWN_ITEMS or self.table.least_expected < _LEAST_FOR_SPLITTING:
            return None

        def score(cells: Array) -> Array:
            return self._scores(cells) / self._observed

        by_cells = self._cell_steps(_STIR_STEPS)
        by_items = n * _ITEM_STEPS + self._size * _SCORE_STEPS
        if by_items + n * _ITEM_STEPS < by_cells:
            items = self._item_columns()
            return splitting.of_orders(items, lambda orders: score(self._tallied(orders)), by_items)
        return Walk(self._random_cells, self._stir, score, self._size, by_cells)

    def _lumps(self) -> tuple[float, float]:
        """The most that one item adds to X^2, and the gap that moving it leaves."""
        height, width = self.table.shape
        jump = float(1 / self.table.least_expected)
        return jump, math.sqrt(jump * height * width / self.table.df)

    def infer(self, request: Request) -> Inference:
        """The p-value, by the method asked for. The request's alternative is "greater"."""
        if request.method == "monte-carlo":
            table_draws.require_drawable(self.table.n)
            work = next(self.samplers()).work * budget.as_double(request.resamples)
            budget.require(work, f"drawing {request.resamples} tables", "fewer resamples")

        def split(seed: int) -> Inference | None:
            walk = self.walk()
            found = walk and splitting.upper_tail(walk, 1, np.random.default_rng(seed))
            return automatic.from_split(found, seed) if found else None

        ways = Ways(
            exact=lambda work: request.exact(self.counted(work), self.region),
            asymptotic=lambda: chi_square_approximation(self.table.chi_square, self.table.df),
            forecast=self.forecast,
            samplers=self.samplers,
            simulated=functools.partial(request.simulated, observed=Fraction(1)),
            split=split,
        )
        inference = request.by_method(ways)
        return inference if request.method == "asymptotic" else inference | {"region": self.region}


class PearsonTail(TableTail):
    """The tables whose X^2 is at least as large."""

    @property
    def region(self) -> Region:
        return Region(at_least=self.table.chi_square)

    @cached_property
    def _multiples(self) -> tuple[int, int]:
        return math.lcm(*self.table.rows), math.lcm(*self.table.columns)

    def _order(self) -> KeyOrder:
        n, rows = self.table.n, self.table.rows
        of_rows, of_columns = self._multiples
        weights, unit = [of_rows // row for row in rows], n * of_rows * of_columns

        def key(column: Sequence[int]) -> int:
            total = sum(column)
            squares = ((n * cell - row * total) ** 2 for cell, row in zip(column, rows))
            return sum(map(operator.mul, squares, weights)) * (of_columns // total)

        return KeyOrder(key, operator.add, 0, lambda key: key / unit, operator.ge)

    def _scores(self, cells: Array) -> Array:
        return np.asarray(((cells - self._expected) ** 2 / self._expected).sum(axis=1))

    @cached_property
    def _weights(self) -> Array:
        """Whole numbers in proportion to 1 / expected."""
        rows, columns = (
            multiple // integers.unbounded(margin)
            for multiple, margin in zip(self._multiples, (self.table.rows, self.table.columns))
        )
        return np.outer(rows, columns).ravel()

    def _is_as_extreme(self, cells: Array) -> bool:
        changed = np.flatnonzero(cells != self._cells)
        new, old = (integers.unbounded(each[changed]) for each in (cells, self._cells))
        return bool(((new * new - old * old) * self._weights[changed]).sum() >= 0)

    def forecast(self) -> Forecast:
        """For X^2 (n - 1)/n, whose mean is df. Its variance is exact (Haldane 1940)."""
        table = self.table
        n, df = table.n, table.df
        if n < 4:
            return _UNKNOWN
        free, uneven, first, second = 1.0, 1.0, 1.0, 1.0
        for margin in (table.rows, table.columns):
            k = len(margin)
            # n sum(1 / total) - k^2, in terms that do not cancel.
            excess = sum((n - k * total) ** 2 / (n * total) for total in margin)
            free *= (k - 1) * (n - k) / (n - 1) - excess / (n - 2)
            uneven *= excess / (n - 2)
            first *= excess
            second *= excess + (k - 1) * (k - 2)
        variance = (2 * n / (n - 3) * free + n * n / (n - 1) * uneven) * ((n - 1) / n) ** 2
        jump, grain = self._lumps()
        squares = Squares(df, variance - 2 * df, (first / 8 + second / 12) / n, jump, grain)
        return forecasts.of_squares(squares, table.chi_square * Fraction(n - 1, n))


@functools.cache
def _small_remainders() -> Array:
    return np.array([math.lgamma(k + 1) - k * math.log(k or 1) + k for k in range(_SERIES_FROM)])


def _stirling_remainders(counts: Array) -> Array:
    """log k! - k log k + k."""
    small = _small_remainders()[np.minimum(counts, _SERIES_FROM - 1)]
    if counts.max() < _SERIES_FROM:
        return np.asarray(small)
    k = np.maximum(counts, 1.0)
    series = np.log(2 * math.pi * k) / 2 + (1 - 1 / (30 * k * k)) / (12 * k)
    return np.where(counts < _SERIES_FROM, small, series)


class FisherTail(TableTail):
    """The tables that are no likelier."""

    @property
    def region(self) -> Region:
        return Region(at_most=self.table.probability)

    def _order(self) -> KeyOrder:
        return KeyOrder(
            multinomial_coefficient, operator.mul, 1, lambda key: -math.log(key), operator.le
        )

    def _scores(self, cells: Array) -> Array:
        """Minus the logarithm of the cells' Poisson chances, in which little cancels."""
        expected = self._expected
        logarithms = np.log1p((np.maximum(cells, 1) - expected) / expected)
        deviances = cells * logarithms - (cells - expected)
        return np.asarray((deviances + _stirling_remainders(cells)).sum(axis=1))

    def _is_as_extreme(self, cells: Array) -> bool:
        drawn, observed = (each[each > 1].tolist() for each in (cells, self._cells))
        return compare_factorials(drawn, observed) >= 0

    def _inverses(self, power: int) -> float:
        """The sum of expected^-power over the cells, less the like for the margins."""
        n = self.table.n
        rows, columns = (
            sum((n / total) ** power for total in margin) - 1
            for margin in (self.table.rows, self.table.columns)
        )
        return float(rows / n**power * columns)

    def forecast(self) -> Forecast:
        """For -2 log(probability / the normal density's peak), after Freeman and Halton (1951).

        Its mean and variance follow Stirling's series. The p-value is also at most the table's
        probability times the number of tables.
        """
        table = self.table
        (height, width), df = table.shape, table.df
        with precise(digits_for(table.n)) as mp:
            log_probability = table.log_probability(mp)
            log_volume = df * mp.log(2 * mp.pi) - (height * width - 1) * mp.log(table.n)
            log_volume += (width - 1) * mp.fsum(map(mp.log, table.rows))
            log_volume += (height - 1) * mp.fsum(map(mp.log, table.columns))
            statistic = float(-2 * log_probability - log_volume)
        log_tables = min(
            sum(math.log(network.most_splits(total, caps)) for total in sorted(totals)[:-1])
            for totals, caps in ((table.rows, table.columns), (table.columns, table.rows))
        )
        ceiling = min(max(float(log_probability) + log_tables, _LOG_FLOOR), 0)
        if table.least_expected < _LEAST_FOR_FORECAST:
            return _UNKNOWN._replace(log_ceiling=ceiling)
        first, second, third = map(self._inverses, (1, 2, 3))
        jump, grain = self._lumps()
        # The variance's term fades in a deep tail. The first that the mean lacks counts as a lump.
        extra_variance = -first / 3 * df / max(statistic, df)
        squares = Squares(df, extra_variance, 0, jump, math.sqrt(grain**2 + third / 4))
        found = forecasts.of_squares(squares, Fraction(statistic + first / 6 + second / 12))
        name = "chi-square, for the logarithm of the table's probability"
        return Forecast(name, found.tail, min(found.log_ceiling, ceiling))
