"""The picture of a null law, shaded where the p-value counts."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from distfree import Law, SignLaw, StudentT, TestResult, TooLargeError
from distfree.association.correlation import CorrelationResult
from distfree.laws import budget
from distfree.laws.pairing_sums import PairingSumLaw
from distfree.laws.peaked import HypergeometricLaw, PeakedLaw
from distfree.laws.region import Region, beyond
from distfree.location.k_samples import VanDerWaerdenResult
from distfree.numbers.approx import Number, brief
from distfree.numbers.factorials import digits_for
from distfree.numbers.integers import Array
from distfree.numbers.precision import precise
from distfree.resampling.permutation import PermutationResult
from distfree_tools.analysis.approximating import Approximating, approximating
from distfree_tools.analysis.axis import can_show
from distfree_tools.analysis.colours import BLUE, GREY, PINK, RED

_MOST_BARS = 160
_MOST_VALUES_TABULATED = 3000
_MOST_SUMS_TABULATED = 600  # over blocks or strata, where each tail is a sum of its own
_PEAK_REACH = 7  # standard deviations
_BATCHES = 10
_BATCH_WORK = budget.AUTOMATIC / _BATCHES
_MOST_DRAWS = 2000  # in a batch
_MOST_VALUES_DRAWN = 2_000_000  # in a batch
_LEAST_REACH, _MOST_REACH = 4.5, 12  # of a continuous law's axis, from 0
_LEAST_TAIL_SHOWN = 1e-4
_CURVE_POINTS = 80
_ROOM_FOR_LEGEND = 0.35  # above the bars, as a share of their height


class _Masses(NamedTuple):
    """Values in rising order, the probability of each, and whether the p-value counts it."""

    kind: str
    values: Array
    masses: Array
    is_counted: Array


def _near_the_peak(law: PeakedLaw) -> dict[Fraction, float]:
    """Where very many values have mass, each of some stands for its neighbours."""
    centre, reach = (
        math.floor(law.mean - law.offset),
        _PEAK_REACH * math.isqrt(int(law.variance) + 4),
    )
    start, stop = max(centre - reach, 0), min(centre + reach, law.top) + 1
    stride = -(-(stop - start) // _MOST_BARS)
    with precise(digits_for(law.n)) as mp:
        return {
            law.offset + index: stride * float(mp.exp(law.log_mass(mp, index)))
            for index in range(start, stop, stride)
        }


def _listed(law: Law) -> Mapping[Fraction, Number | float] | None:
    """Each value's probability, if that is quick to find."""
    if isinstance(law, PeakedLaw) and law.top:
        return _near_the_peak(law)
    most = _MOST_SUMS_TABULATED if isinstance(law, PairingSumLaw) else _MOST_VALUES_TABULATED
    if law.top > most or not law.is_affordable:
        return None
    try:
        return law.table()
    except TooLargeError:  # its tails are bounded, and a list needs fractions
        return None


def _drawn(law: Law, n: int) -> Array:
    """Random values of J, as many as the cheapest way gives within a budget."""
    sampler = min(law.samplers(n), key=lambda each: each.work)
    batch = min(_MOST_DRAWS, _MOST_VALUES_DRAWN // sampler.size, _BATCH_WORK // sampler.work)
    generator = np.random.default_rng(0)
    return np.concatenate([sampler.draw(generator, max(int(batch), 1)) for _ in range(_BATCHES)])


def _of_counted_law(law: Law, region: Region, n: int) -> _Masses:
    if table := _listed(law):
        kind = "exact law"
        values, masses = list(table), np.array(list(table.values()), float)
    else:
        kind = "simulated law"
        draws = _drawn(law, n)
        indices, counts = np.unique(draws, return_counts=True)
        values, masses = [law.offset + law.step * j for j in indices.tolist()], counts / len(draws)
    is_counted = np.array([value in region for value in values])
    return _Masses(kind, np.array(values, float), masses, is_counted)


def _approximated(result: TestResult) -> tuple[Approximating, float] | None:
    """The continuous law of a result that has no counted one, and its unit of length."""
    if (law := result.null_distribution) is not None:
        name = "Student t law" if isinstance(law, StudentT) else "normal law"
        return Approximating(name, lambda x: float(law.cdf(x)), is_centred=True), 1.0
    if result.method != "asymptotic":
        return None
    is_correlation = isinstance(result, CorrelationResult | PermutationResult)
    spread = 1 / math.sqrt(result.n - 1) if is_correlation else 1.0
    curve = approximating(result, result, 0, spread)
    return curve and (curve, spread)


def _of_curve(curve: Approximating, spread: float, region: Region, observed: float) -> _Masses:
    reach = spread * _LEAST_REACH if curve.is_centred else 1e-6
    while not curve.is_centred and 1 - curve.cdf(reach) > _LEAST_TAIL_SHOWN:
        reach *= 1.2
    reach = min(max(reach, 1.1 * abs(observed)), reach * _MOST_REACH / _LEAST_REACH)
    width = reach * (2 if curve.is_centred else 1) / _MOST_BARS
    if width < abs(observed) < reach:
        width = abs(observed) / (abs(observed) // width)  # so that the shading starts at an edge
    bars = int(reach / width)
    edges = np.arange(-bars if curve.is_centred else 0, bars + 1) * width
    values = edges[:-1] + width / 2
    masses = np.maximum(np.diff([curve.cdf(edge) for edge in edges.tolist()]), 0)
    return _Masses(curve.label, values, masses, np.array([x in region for x in values.tolist()]))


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
    return _approximated(result) is not None and can_show(0, abs(float(result.statistic)) + 1)


def _pvalue_label(result: TestResult, shaded: float) -> str:
    """The p-value; and the shaded area if it differs, as under an approximation or a long tail."""
    if result.is_upper_bound:
        return f"p < {brief(result.pvalue, 2)}"
    label = f"p = {brief(result.pvalue, 4)}"
    if math.isclose(shaded, float(result.pvalue), rel_tol=0.02, abs_tol=1e-4):
        return label
    return f"{label} ({result.method}); area shown {shaded:.3g}"


def _count_behind(result: TestResult) -> str | None:
    """What the law is of, where a test of counts or of two treatments comes down to one count."""
    if isinstance(result.null_law, HypergeometricLaw):
        if "above" in result.details:
            return "the first group's count above the median"
        return "the top-left count"
    if "discordant" in result.details:
        return "b, the top-right count"
    if isinstance(result.null_law, SignLaw) and "df" in result.details:
        return "the blocks in which the first treatment is higher"
    return None


def _observed(result: TestResult) -> tuple[str, float]:
    """The name of what the law is of, and its value."""
    if counted := _count_behind(result):
        return counted, float(result.null_value or 0)
    if result.null_law is not None:
        is_own = result.null_value == result.statistic or result.symbol == "D"
        is_correlation = isinstance(result, CorrelationResult)
        counted = (
            f"the sum of products behind {result.symbol}"
            if is_correlation
            else "the sum that is counted"
        )
        return result.symbol if is_own else counted, float(result.null_value or 0)
    region = result.region or Region()
    if result.symbol == "D" and region.at_least is not None:  # it may be one-sided
        return result.symbol, float(region.at_least)
    if isinstance(result, VanDerWaerdenResult) and result.z is not None:
        return "z", float(result.z)
    if result.details.get("chi_square") is not None:  # the statistic is a table's probability
        return "X2", float(result.details["chi_square"])
    return result.symbol, float(result.statistic)


def null_law(axes: Axes, result: TestResult, usual: TestResult | None = None) -> None:
    """The null law with its region shaded. Over a counted law goes the approximation of `usual`.

    A doubled tail is shaded again, lighter, at the other end, so that the whole area is p. If the
    result knows no law, the approximation is drawn in its place.
    """
    shown = usual if usual and not can_be_drawn(result) else result
    region = shown.region or Region()
    if shown.region is None and shown.null_distribution is not None:
        region = beyond(Fraction(float(shown.statistic)), shown.conventions["alternative"])
    symbol, observed = _observed(shown)
    curve = None
    if result.null_law is not None:
        kind, values, masses, is_counted = _of_counted_law(result.null_law, region, result.n)
        mean = float(masses @ values)
        spread = math.sqrt(masses @ (values - mean) ** 2)
        curve = approximating(result, usual, mean, spread) if usual and spread else None
    elif approximated := _approximated(shown):
        kind, values, masses, is_counted = _of_curve(*approximated, region, observed)
        kind += "" if shown is result else " (not used)"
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
    layers = {GREY: (masses - sum(part for part, _ in layers.values()), kind), **layers}
    edges = _bar_edges(values)
    axes.hist(
        [values for _ in layers],
        edges.tolist(),
        weights=[part / (edges[1] - edges[0]) for part, _ in layers.values()],
        stacked=True,
        color=list(layers),
        label=[label for _, label in layers.values()],
    )
    if curve:
        start = edges[0] if curve.is_centred else max(edges[0], 0)
        grid = np.linspace(start, edges[-1], _CURVE_POINTS + 1)
        density = np.diff([curve.cdf(point) for point in grid.tolist()]) / np.diff(grid)
        label = curve.label if result.method == "asymptotic" else f"{curve.label} (not used)"
        axes.plot((grid[:-1] + grid[1:]) / 2, density, color=BLUE, label=label)
    axes.axvline(observed, color=RED, linestyle="--", linewidth=1, label="observed")
    axes.margins(y=_ROOM_FOR_LEGEND)
    axes.set(title="Null law", xlabel=symbol, ylabel="density")
    axes.legend(frameon=False, fontsize="small")
