"""Write the core's table of quantiles from the calibration.

At small sizes a row is as simulated. From there on each quantile is fitted across the sizes by
weighted least squares, which lends the depth of the cheap rows to the dear ones.
"""

import math
import textwrap
from pathlib import Path

import numpy as np

from tests.oracles import limits
from tests.oracles.common import mp
from tests.truth.tables import CALIBRATION, LEAST_SIZE, tail_of

PATH = Path(__file__).parents[2] / "core" / "distfree" / "laws" / "quantile_table.py"
HEADER = '''"""Simulated quantiles for tabulated.py, written by `python -m tests.truth --table`.

A row belongs to a size, and a column to log((1 - p) / p). The draws did not reach a "nan".
"""

import math
'''
COLUMNS = [-7, -6, *np.arange(-5, -2.5, 0.5), *np.arange(-2.5, 3, 0.25), *np.arange(3, 12, 0.5)]
FEWEST_BEYOND = 50  # draws beyond a quantile, for it to be used
SIZES = (*range(1, 13), 15, 20, 30, 50, 100, 300, 1000, 5000, math.inf)
# The powers of 1/n in the fit. Shapiro and Wilk's W has no limit of this kind, and is not fitted.
POWERS = {
    "anderson-darling-fitted": (0, 1, 2),
    "anderson-darling-given": (1, 2, 3),
    "cramer-von-mises": (1, 2, 3),
    "lilliefors": (0, 0.5, 1),
}
# The least size that is fitted. Below it, the fit would miss by more than the noise.
LEAST_SMOOTH = {
    "anderson-darling-fitted": 10,
    "anderson-darling-given": 6,
    "cramer-von-mises": 6,
    "lilliefors": 10,
}
LIMITS = {
    "anderson-darling-given": limits.anderson_darling_upper,
    "cramer-von-mises": limits.cramer_von_mises_upper,
}
SCALES = {
    "lilliefors": lambda d, n: n * d * d,
    "shapiro-wilk": lambda one_less_w, n: -n * math.log1p(-one_less_w),
}


def scaled(row, log_odds):
    if log_odds not in row.quantiles or tail_of(log_odds) * row.draws < FEWEST_BEYOND:
        return math.nan
    quantile = row.quantiles[log_odds]
    return SCALES[row.law](quantile, row.n) if row.law in SCALES else quantile


def limiting_quantile(law, log_odds, guess):
    def miss(point):
        return mp.log(1 / LIMITS[law](point) - 1) - log_odds

    return float(mp.findroot(miss, (guess, 1.01 * guess), tol=1e-9, verify=False))


def smoothed(law, rows, log_odds, sizes):
    """One column at these sizes."""
    rows = [row for row in rows if row.n >= sizes[0] and not math.isnan(scaled(row, log_odds))]
    values = np.array([scaled(row, log_odds) for row in rows])
    limit = limiting_quantile(law, log_odds, values[-1]) if law in LIMITS else 0
    weights = np.sqrt([row.draws for row in rows])

    def terms(sizes):
        return (1 / np.array(sizes)[:, None]) ** np.array(POWERS[law])

    design = terms([row.n for row in rows]) * weights[:, None]
    coefficients = np.linalg.lstsq(design, (values - limit) * weights, rcond=None)[0]
    return limit + terms(sizes) @ coefficients


def table(law, calibration):
    rows = [row for row in calibration.values() if row.law == law]
    raw = {row.n: [scaled(row, log_odds) for log_odds in COLUMNS] for row in rows}
    if law not in POWERS:
        return {n: row for n, row in raw.items() if n > 3}  # at 3 the law is exact
    sizes = [n for n in SIZES if n >= LEAST_SMOOTH[law]]
    columns = [smoothed(law, rows, log_odds, sizes) for log_odds in COLUMNS]
    small = {n: row for n, row in raw.items() if n < sizes[0]}
    return small | dict(zip(sizes, np.transpose(columns)))


def quoted(words, indent):
    lines = textwrap.wrap(" ".join(words), 97 - len(indent))
    return "".join(f'{indent}"{line} "\n' for line in lines)


def spelled(row):
    """With enough digits that rounding moves no quantile by 2% of the gap to its neighbour."""
    reached = np.array([value for value in row if not math.isnan(value)])
    gaps = np.diff(reached) / reached[1:]
    assert gaps.min() > 0
    digits = max(5, math.ceil(math.log10(250 / gaps.min())))
    return [f"{value:.{digits}g}" for value in row]


def source():
    calibration = CALIBRATION.read()
    columns = quoted((f"{log_odds:g}" for log_odds in COLUMNS), "    ")
    text = f"{HEADER}\nLOG_ODDS = (\n{columns})\n"
    for law in LEAST_SIZE:
        text += f"\n{law.upper().replace('-', '_')}_QUANTILES: dict[float, str] = {{\n"
        for n, row in table(law, calibration).items():
            size = "math.inf" if n == math.inf else n
            text += f"    {size}: (\n{quoted(spelled(row), '        ')}    ),\n"
        text += "}\n"
    return text
