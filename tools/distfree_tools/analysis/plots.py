"""Pictures. Each draws on the matplotlib axes that it is given, so it serves in a notebook too."""

import functools
import io
import math
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Literal

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import distfree
from distfree import Interval, TestResult
from distfree.catalog.designs import Design
from distfree.catalog.procedure import Procedure
from distfree.location.order_interval import OrderInterval
from distfree.numbers.approx import brief
from distfree.numbers.integers import Array
from distfree.numbers.reading import read_differences, read_sample
from distfree.options import Alternative
from distfree_tools.analysis.axis import OUT_OF_RANGE, can_show
from distfree_tools.analysis.colours import BLUE, RED
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.null_law import can_be_drawn, null_law
from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.wording import harmless

Panel = Callable[[Axes], None]
_POWER_STYLES: dict[Literal["exact", "asymptotic"], str] = {"exact": "-", "asymptotic": "--"}
_LARGEST_EXACT = 60  # for the many tests of a p-value function


def pvalue_function(
    axes: Axes, pvalue: Callable[[float], float], interval: Interval, span: Array
) -> None:
    """The p-value against the null value, with the interval marked."""
    ends = [float(end) for end in (interval.low, interval.high)]
    finite = [end for end in (*ends, float(interval.estimate)) if math.isfinite(end)]
    reach = (
        (max(finite) - min(finite)) * (0.4 if len(finite) == 3 else 1.5)
        or float(np.ptp(span))
        or 1.0
    )
    grid = np.linspace(
        min(finite) - reach, max(finite) + reach, 150 if interval.n <= 20_000 else 30
    )
    style = "steps-mid" if isinstance(interval, OrderInterval) else "default"
    axes.plot(grid, [pvalue(mu) for mu in grid], color=BLUE, drawstyle=style)
    label = f"{float(interval.achieved_level):.1%} interval"
    axes.axvspan(max(ends[0], grid[0]), min(ends[1], grid[-1]), color=BLUE, alpha=0.12, label=label)
    axes.axhline(
        1 - float(interval.level), color=RED, linewidth=1, label=f"p = {brief(1 - interval.level)}"
    )
    axes.axvline(float(interval.estimate), color="black", linestyle=":", label="estimate")
    axes.set(title="P-value function", xlabel="mu", ylabel="p-value", ylim=(0, 1.04))
    axes.legend(frameon=False, fontsize="small")


def ecdf_with_band(axes: Axes, samples: Mapping[str, Array]) -> None:
    """Each sample's empirical distribution function, in its 95% Kolmogorov-Smirnov band."""
    for name, values in samples.items():
        width = float(distfree.ks_band(values).half_width)
        ordered = np.sort(values)
        margin = float(np.ptp(ordered)) / 20 or 1.0
        x = [ordered[0] - margin, *ordered, ordered[-1] + margin]
        heights = np.r_[0 : len(values) + 1, len(values)] / len(values)
        (line,) = axes.step(x, heights, where="post", label=f" {name}")
        low, high = np.maximum(heights - width, 0), np.minimum(heights + width, 1)
        axes.fill_between(
            x, low, high, step="post", color=line.get_color(), alpha=0.15, linewidth=0
        )
    axes.set(title="ECDF with its 95% band", xlabel="value", ylabel="share at or below")
    axes.legend(fontsize="small", loc="lower right")


def histogram_with_kde(axes: Axes, samples: Mapping[str, Array]) -> None:
    """Each sample's histogram, under a Gaussian kernel estimate with Silverman's bandwidth."""
    pooled = np.concatenate(list(samples.values()))
    edges = np.histogram_bin_edges(pooled, min(60, math.ceil(2 * len(pooled) ** (1 / 3)) + 1))
    grid = np.linspace(2 * edges[0] - edges[1], 2 * edges[-1] - edges[-2], 120)
    for place, (name, values) in enumerate(samples.items()):
        axes.hist(
            values, edges.tolist(), density=True, color=f"C{place}", alpha=0.3, label=f" {name}"
        )
        if np.ptp(values):
            density = distfree.kde(values, bandwidth="silverman")(grid)
            axes.plot(grid, np.array(density, float), color=f"C{place}")
    axes.set(title="Histogram and kernel density", xlabel="value", ylabel="density")
    axes.legend(frameon=False, fontsize="small")


def power_curves(
    axes: Axes,
    title: str,
    sizes: Sequence[int],
    chances: Sequence[Fraction],
    *,
    alpha: str,
    alternative: Alternative,
) -> None:
    """The sign test's exact power for each size, with Henderson's approximation dashed."""
    power_at = functools.partial(distfree.sign_test_power, alpha=alpha, alternative=alternative)
    for place, n in enumerate(sizes):
        for method, style in _POWER_STYLES.items():
            power = [float(power_at(n, p, method=method)) for p in chances]
            axes.plot(
                np.array(chances, float),
                power,
                style,
                color=f"C{place}",
                linewidth=1.6 if style == "-" else 0.8,
                label=f"n = {n}" if style == "-" else None,
            )
    axes.set(
        title=title,
        xlabel="chance of a positive value",
        ylabel="power (dashed: normal approximation)",
    )
    axes.legend(frameon=False, fontsize="small")


def _drawn_samples(design: Design, data: Dataset) -> dict[str, Array]:
    if design.is_differenced and len(data.samples) == 2:
        found = {
            " - ".join(data.names): read_differences(
                data.samples[0], data.samples[1], nan_policy="omit"
            )[0]
        }
    else:
        found = {
            label: read_sample(each, "omit")[0] for label, each in zip(data.names, data.samples)
        }
    doubles = {harmless(label)[:60]: sample.doubles() for label, sample in found.items()}
    return {
        label: values[np.isfinite(values)]
        for label, values in doubles.items()
        if np.isfinite(values).any()
    }


def panels(
    test: Procedure,
    data: Dataset,
    options: Mapping[str, object],
    result: TestResult,
    interval: Interval | None,
    wanted: Sequence[str] | None,
) -> list[Panel]:
    """The pictures that go with a test: those `wanted`, or all that apply."""
    available: dict[str, Panel] = {}
    if can_be_drawn(result):
        available["null-law"] = functools.partial(null_law, result=result)
    design = test.design_for(options)
    samples = {} if "order" in options or design.is_counts else _drawn_samples(design, data)
    span = np.concatenate([[], *samples.values()])
    is_out_of_range = bool(samples) and not can_show(float(span.min()), float(span.max()))
    if is_out_of_range:
        samples = {}
    if interval and samples and math.isfinite(interval.estimate):
        quick = (
            {"method": "asymptotic"}
            if result.null_law is not None and result.n > _LARGEST_EXACT
            else {}
        )

        def pvalue(mu: float) -> float:
            return float(test.function(*data.samples, **{**options, **quick, "mu": mu}).pvalue)

        available["pvalue"] = functools.partial(
            pvalue_function, pvalue=pvalue, interval=interval, span=span
        )
    if samples:
        available["ecdf"] = functools.partial(ecdf_with_band, samples=samples)
        available["density"] = functools.partial(histogram_with_kde, samples=samples)
    if not available or not available.keys() >= set(wanted or ()):
        listed = f"the pictures for this test and data are: {', '.join(available) or 'none'}"
        raise UsageError(f"{listed}; {OUT_OF_RANGE}" if is_out_of_range else listed)
    return [available[picture] for picture in wanted or available]


def format_of(path: Path) -> str:
    """The picture format that a file's name asks for."""
    if path.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise UsageError(f"cannot draw {path}: its name must end in .png, .svg or .pdf")
    return path.suffix.lower()[1:]


def save(path: Path, drawings: Sequence[Panel]) -> None:
    """Draw panels two abreast. Names from the user's file stay text, never mathematics."""
    columns = min(len(drawings), 2)
    content = io.BytesIO()
    rows = math.ceil(len(drawings) / columns)
    with matplotlib.rc_context(
        {"text.parse_math": False, "axes.spines.top": False, "axes.spines.right": False}
    ):
        figure = Figure((5.6 * columns + 0.6, 4 * rows), layout="constrained")
        for place, draw in enumerate(drawings, 1):
            draw(figure.add_subplot(rows, columns, place))
        figure.savefig(content, format=format_of(path), dpi=120)
    write_atomically(path, content.getvalue())
