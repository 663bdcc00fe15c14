"""The frozen simulations, and the true tail of a statistic with its standard error.

A file has a line for each law and size, and a column for each tail probability. A cell is the
statistic that this share of the draws reached, so the standard error of its tail is
sqrt(p (1 - p) / draws). Shapiro and Wilk's W is stored as 1 - W, so that large values reject.
"""

import csv
import functools
import math
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

LEAST_SIZE = {
    "anderson-darling-fitted": 4,
    "anderson-darling-given": 1,
    "cramer-von-mises": 1,
    "lilliefors": 5,
    "shapiro-wilk": 3,
}
LOG_ODDS = [quarter / 4 for quarter in range(-36, 53)]  # log((1 - p) / p): p = 0.9999 to 2e-6


def tail_of(log_odds):
    return 1 / (1 + math.exp(log_odds))


class Tail(NamedTuple):
    probability: float
    standard_error: float


@dataclass(frozen=True)
class Row:
    """One law at one size. `quantiles` maps log odds to the statistic."""

    law: str
    n: int
    draws: int
    quantiles: dict[float, float]

    def _tail(self, log_odds):
        p = tail_of(log_odds)
        return Tail(p, math.sqrt(p * (1 - p) / self.draws))

    def points(self):
        """Each tabulated statistic, as the test reports it, with its tail."""
        for log_odds, quantile in self.quantiles.items():
            yield (1 - quantile if self.law == "shapiro-wilk" else quantile), self._tail(log_odds)

    def tail(self, statistic):
        """The tail at any statistic, or None beyond the reach of the draws."""
        stored = 1 - statistic if self.law == "shapiro-wilk" else statistic
        quantiles = list(self.quantiles.values())
        if not quantiles[0] <= stored <= quantiles[-1]:
            return None
        return self._tail(float(np.interp(stored, quantiles, list(self.quantiles))))


@dataclass(frozen=True)
class Simulation:
    """`draws` maps each size to its number of samples. A size is seeded by (seed, n)."""

    name: str
    seed: int
    draws: dict[int, int]

    @property
    def path(self):
        return Path(__file__).with_name(f"{self.name}.csv")

    def read(self):
        """The frozen rows, by (law, n)."""
        rows = {}
        with self.path.open(newline="") as file:
            for law, n, draws, *cells in list(csv.reader(file))[1:]:
                quantiles = {odds: float(cell) for odds, cell in zip(LOG_ODDS, cells) if cell}
                rows[law, int(n)] = Row(law, int(n), int(draws), quantiles)
        return rows

    def write(self, rows):
        with self.path.open("w", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(["law", "n", "draws", *(f"{tail_of(odds):.6g}" for odds in LOG_ODDS)])
            for _, row in sorted(rows.items()):
                cells = (row.quantiles.get(odds, "") for odds in LOG_ODDS)
                writer.writerow([row.law, row.n, row.draws, *cells])


# The witness. Many of its sizes lie between those of the calibration, and 14 is cheap to rerun.
TRUTH = Simulation(
    "truth",
    seed=1,
    draws={
        **dict.fromkeys((1, 2, 3, 4), 3_000_000),
        **dict.fromkeys((5, 6, 7, 8, 9, 10, 11, 12, 13), 5_000_000),
        14: 200_000,
        **dict.fromkeys((17, 20, 25, 40), 3_000_000),
        **dict.fromkeys((50, 70, 100), 2_000_000),
        150: 1_000_000,
        300: 600_000,
        700: 300_000,
        1000: 300_000,
        3000: 100_000,
        5000: 100_000,
        10_000: 20_000,
        100_000: 8000,
    },
)
# The source of the core's table, which therefore cannot vouch for it.
CALIBRATION = Simulation(
    "calibration",
    seed=2,
    draws={
        **dict.fromkeys((*range(1, 13), 15, 20), 10_000_000),
        30: 6_000_000,
        50: 5_000_000,
        100: 3_000_000,
        200: 2_000_000,
        500: 800_000,
        1000: 500_000,
        2000: 250_000,
        5000: 120_000,
        20_000: 15_000,
        100_000: 4000,
    },
)


def true_tail(law, n, statistic):
    """The p-value of `statistic` and its standard error; None where the truth was not simulated."""
    row = truth().get((law, n))
    return row.tail(statistic) if row else None


@functools.cache
def truth():
    return TRUTH.read()
