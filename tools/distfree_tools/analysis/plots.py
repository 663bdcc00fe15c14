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
from distfree.explaining.variants import TESTS
from distfree.numbers.approx import brief
from distfree.numbers.reading import read_differences, read_sample
from distfree.numbers.sample import Array
from distfree.options import Alternative
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically
from distfree_tools.wording import harmless

Panel = Callable[[Axes], None]
_BLUE = "#2b6ca3"
_RED = "#c9303c"
_GREY = "#b4bcc6"
_POWER_STYLES: dict[Literal["exact", "asymptotic"], str] = {"exact": "-", "asymptotic": "--"}
_MOST_BARS = 160
_LARGEST_EXACT = 60  # for the many tests of a p-value function


def _masses(result: TestResult) -> tuple[Array, Array, str]:
    law = result.null_law
    if law.top <= 3000 and law.is_affordable:
        table = law.table()
        return np.array(list(table), float), np.array(list(table.values()), float), "exact"
    generator = np.random.default_rng(0)
    batch = max(1, min(2000, 2_000_000 // result.n))
    draws = np.concatenate([law.draw(generator, batch) for _ in range(10)]).astype(float)
    return (
        float(law.offset) + float(law.step) * draws,
        np.full(len(draws), 1 / len(draws)),
        "simulated",
    )


def null_law(axes: Axes, result: TestResult) -> None:
    """The null law with the observed tail shaded, and the normal curve of its mean and variance."""
    if result.null_law is None:  # Student's law or the normal, on a fine grid
        observed = float(result.statistic)
        kind = "Student t" if "df" in result.details else "normal"
        law = distfree.StudentT(result.df) if "df" in result.details else distfree.Normal()
        values = np.linspace(-1, 1, _MOST_BARS) * min(max(4.5, 1.1 * abs(observed)), 12)
        masses = np.array([float(law.pdf(value)) for value in values]) * (values[1] - values[0])
        mean, spread = 0.0, 1.0
    else:
        observed = float(result.null_value or 0)
        values, masses, kind = _masses(result)
        mean = float(masses @ values)
        spread = math.sqrt(masses @ (values - mean) ** 2)
    is_upper = result.symbol in ("D", "T") or type(result.null_law) is distfree.GroupSumsLaw
    side = "greater" if is_upper else result.conventions.get("alternative", "two-sided")
    sign = {"less": -1, "greater": 1}.get(side, 0)
    in_tail = (
        sign * (values - observed) >= -1e-9
        if sign
        else abs(values - mean) >= abs(observed - mean) - 1e-9
    )
    distinct = np.unique(values)
    width = float(np.diff(distinct).min()) if len(distinct) > 1 else 1.0
    width *= math.ceil((np.ptp(values) / width + 1) / _MOST_BARS - 1e-9)
    edges = np.arange(values.min() - width / 2, values.max() + width, width)
    parts = [values[~in_tail], values[in_tail]]
    weights = [masses[~in_tail] / width, masses[in_tail] / width]
    labels = [f"{kind} law", f"p = {brief(result.pvalue, 4)}"]
    axes.hist(
        parts, edges.tolist(), weights=weights, stacked=True, color=[_GREY, _RED], label=labels
    )
    if spread:
        grid = np.linspace(edges[0], edges[-1], 300)
        curve = np.exp(-(((grid - mean) / spread) ** 2) / 2) / (spread * math.sqrt(2 * math.pi))
        axes.plot(grid, curve, color=_BLUE, label="normal curve")
    axes.axvline(observed, color=_RED, linestyle="--", linewidth=1, label="observed")
    is_own = result.null_law is None or result.null_value == result.statistic
    axes.set(
        title="Null law",
        xlabel=result.symbol if is_own else "the sum that is counted",
        ylabel="density",
    )
    axes.legend(frameon=False, fontsize="small")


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
    style = "steps-mid" if "ordered_values" in interval.details else "default"
    axes.plot(grid, [pvalue(mu) for mu in grid], color=_BLUE, drawstyle=style)
    label = f"{float(interval.achieved_level):.1%} interval"
    axes.axvspan(
        max(ends[0], grid[0]), min(ends[1], grid[-1]), color=_BLUE, alpha=0.12, label=label
    )
    axes.axhline(
        1 - float(interval.level), color=_RED, linewidth=1, label=f"p = {brief(1 - interval.level)}"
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


def _drawn_samples(name: str, data: Dataset) -> dict[str, Array]:
    if name in ("sign", "signed-rank", "t", "z") and len(data.samples) == 2:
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
    name: str,
    data: Dataset,
    options: Mapping[str, object],
    result: TestResult,
    interval: Interval | None,
    wanted: Sequence[str] | None,
) -> list[Panel]:
    """The pictures that go with a test: those `wanted`, or all that apply."""
    available: dict[str, Panel] = {}
    if result.null_law is not None or (
        result.symbol in ("t", "z") and "estimate" in result.details
    ):
        available["null-law"] = functools.partial(null_law, result=result)
    samples = {} if "order" in options or name == "chi-square" else _drawn_samples(name, data)
    if interval and samples and math.isfinite(interval.estimate):
        quick = (
            {"method": "asymptotic"}
            if result.null_law is not None and result.n > _LARGEST_EXACT
            else {}
        )

        def pvalue(mu: float) -> float:
            return float(TESTS[name](*data.samples, **{**options, **quick, "mu": mu}).pvalue)

        span = np.concatenate(list(samples.values()))
        available["pvalue"] = functools.partial(
            pvalue_function, pvalue=pvalue, interval=interval, span=span
        )
    if samples:
        available["ecdf"] = functools.partial(ecdf_with_band, samples=samples)
        available["density"] = functools.partial(histogram_with_kde, samples=samples)
    if not available or not available.keys() >= set(wanted or ()):
        raise UsageError(
            f"the pictures for this test and data are: {', '.join(available) or 'none'}"
        )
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
