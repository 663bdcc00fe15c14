"""The picture of a null law, shaded where the p-value counts."""

import math
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from distfree import Distribution, Law, StudentT, TestResult
from distfree.laws.region import Region
from distfree.numbers.approx import brief
from distfree.numbers.integers import Array
from distfree_tools.analysis.axis import can_show
from distfree_tools.analysis.colours import BLUE, GREY, PINK, RED

_MOST_BARS = 160
_MOST_VALUES_TABULATED = 3000
_BATCHES = 10
_MOST_DRAWS = 2000  # in a batch
_MOST_VALUES_DRAWN = 2_000_000  # in a batch
_LEAST_REACH, _MOST_REACH = 4.5, 12  # of a continuous law's axis, from 0


class _Masses(NamedTuple):
    """Values in rising order, the probability of each, and whether the p-value counts it."""

    kind: str
    values: Array
    masses: Array
    is_counted: Array


def _of_counted_law(law: Law, region: Region, n: int) -> _Masses:
    if law.top <= _MOST_VALUES_TABULATED and law.is_affordable:
        kind = "exact"
        table = law.table()
        values, masses = list(table), np.array(list(table.values()), float)
    else:
        kind = "simulated"
        generator = np.random.default_rng(0)
        batch = max(1, min(_MOST_DRAWS, _MOST_VALUES_DRAWN // n))
        draws = np.concatenate([law.draw(generator, batch) for _ in range(_BATCHES)])
        indices, counts = np.unique(draws, return_counts=True)
        values, masses = [law.offset + law.step * j for j in indices.tolist()], counts / len(draws)
    is_counted = np.array([value in region for value in values])
    return _Masses(kind, np.array(values, float), masses, is_counted)


def _of_distribution(law: Distribution, region: Region, observed: float) -> _Masses:
    reach = min(max(_LEAST_REACH, 1.1 * abs(observed)), _MOST_REACH)
    width = 2 * reach / _MOST_BARS
    if width < abs(observed) < reach:
        width = abs(observed) / (abs(observed) // width)  # so that the shading starts at an edge
    bars = int(reach / width)
    values = (np.arange(-bars, bars) + 0.5) * width
    masses = np.array([float(law.pdf(value)) for value in values]) * width
    is_counted = np.array([value in region for value in values.tolist()])
    kind = "Student t" if isinstance(law, StudentT) else "normal"
    return _Masses(kind, values, masses, is_counted)


def _other_half(spare: Array, mass: float, region: Region) -> Array:
    """As much of the `spare` masses as makes up `mass`, from the end opposite to the region."""
    direction = 1 if region.at_most is None else -1
    taken: Array = np.diff(np.minimum(np.cumsum(spare[::direction]), mass), prepend=0)
    return taken[::direction]


def _bar_edges(values: Array) -> Array:
    distinct = np.unique(values)
    width = float(np.diff(distinct).min()) if len(distinct) > 1 else 1.0
    width *= math.ceil((np.ptp(values) / width + 1) / _MOST_BARS - 1e-9)
    return np.arange(values.min() - width / 2, values.max() + width, width)


def can_be_drawn(result: TestResult) -> bool:
    """Whether the result knows its law, and an axis can show that."""
    if (law := result.null_law) is not None:
        return can_show(law.offset, law.offset + law.step * law.top)
    if result.null_distribution is None:
        return False
    return can_show(0, abs(float(result.statistic)) + 1)


def _pvalue_label(result: TestResult, shaded: float) -> str:
    """The p-value; and the shaded area if it differs, as under an approximation or a long tail."""
    label = f"p = {brief(result.pvalue, 4)}"
    if math.isclose(shaded, float(result.pvalue), rel_tol=0.02, abs_tol=1e-4):
        return label
    return f"{label} ({result.method}); area shown {shaded:.3f}"


def null_law(axes: Axes, result: TestResult) -> None:
    """The null law with its region shaded, and the normal curve of its mean and variance.

    A doubled tail is shaded again, lighter, at the other end, so that the whole area is p.
    """
    region = result.region or Region()
    if result.null_law is not None:
        observed = float(result.null_value or 0)
        kind, values, masses, is_counted = _of_counted_law(result.null_law, region, result.n)
        mean = float(masses @ values)
        spread = math.sqrt(masses @ (values - mean) ** 2)
    elif result.null_distribution is not None:
        observed = float(result.statistic)
        kind, values, masses, is_counted = _of_distribution(
            result.null_distribution, region, observed
        )
        mean, spread = 0.0, 1.0
    else:
        raise ValueError(f"{result.title} has no law to draw")

    counted = np.where(is_counted, masses, 0)
    layers = {RED: (counted, _pvalue_label(result, counted.sum()))}
    if region.is_doubled:
        doubling = _other_half(masses - counted, counted.sum(), region)
        layers = {
            RED: (counted, "the smaller tail"),
            PINK: (doubling, f"doubled, {_pvalue_label(result, (counted + doubling).sum())}"),
        }
    layers = {GREY: (masses - sum(part for part, _ in layers.values()), f"{kind} law"), **layers}
    edges = _bar_edges(values)
    axes.hist(
        [values for _ in layers],
        edges.tolist(),
        weights=[part / (edges[1] - edges[0]) for part, _ in layers.values()],
        stacked=True,
        color=list(layers),
        label=[label for _, label in layers.values()],
    )
    if spread:
        grid = np.linspace(edges[0], edges[-1], 300)
        curve = np.exp(-(((grid - mean) / spread) ** 2) / 2) / (spread * math.sqrt(2 * math.pi))
        axes.plot(grid, curve, color=BLUE, label="normal curve")
    axes.axvline(observed, color=RED, linestyle="--", linewidth=1, label="observed")
    is_own = result.null_law is None or result.null_value == result.statistic
    axes.set(
        title="Null law",
        xlabel=result.symbol if is_own else "the sum that is counted",
        ylabel="density",
    )
    axes.legend(frameon=False, fontsize="small")
