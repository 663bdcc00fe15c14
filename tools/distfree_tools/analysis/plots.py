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
from distfree import Comparisons, DistfreeError, Interval, TestResult
from distfree.catalog.claims import ABOUT_NORMALITY
from distfree.catalog.designs import Design
from distfree.catalog.procedure import Procedure
from distfree.location.order_interval import OrderInterval
from distfree.numbers.approx import brief
from distfree.numbers.integers import Array
from distfree.numbers.reading import read_differences, read_sample
from distfree.options import Alternative
from distfree.results import Result
from distfree_tools.analysis.axis import OUT_OF_RANGE, can_show
from distfree_tools.analysis.colours import BLUE, RED
from distfree_tools.analysis.data_pictures import Axis, ecdf_with_band, histogram_with_kde, scatter
from distfree_tools.analysis.design_panels import Panel, adjusted_panel, data_panel, short_label
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.analysis.null_law import can_be_drawn, null_law
from distfree_tools.analysis.post_hoc import AdjustedColumn
from distfree_tools.errors import UsageError
from distfree_tools.storage import write_atomically

_POWER_STYLES: dict[Literal["exact", "asymptotic"], str] = {"exact": "-", "asymptotic": "--"}
_MOST_PANELS = 24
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
    if design.is_counts or any(data.scales):
        return {}
    if design.is_differenced and len(data.samples) == 2:
        differences, _ = read_differences(data.samples[0], data.samples[1], nan_policy="omit")
        found = {" - ".join(data.labels): differences}
    else:
        samples = (read_sample(each, "omit")[0] for each in data.samples)
        found = dict(zip(data.labels, samples))
    doubles = {short_label(label): sample.doubles() for label, sample in found.items()}
    return {
        label: values[np.isfinite(values)]
        for label, values in doubles.items()
        if np.isfinite(values).any()
    }


def _scatter_panel(design: Design, data: Dataset, result: TestResult) -> Panel | None:
    """None if no axis can show one of the variables."""
    samples, _ = design.read(data.coded().samples, "omit")
    doubles = np.array([sample.doubles() for sample in samples])
    doubles = doubles[:, np.isfinite(doubles).all(axis=0)]
    if not doubles.size or not all(can_show(float(row.min()), float(row.max())) for row in doubles):
        return None
    x, y = (
        Axis(short_label(label), values, scale and list(map(short_label, scale)))
        for label, values, scale in zip(data.labels, doubles, data.scales)
    )
    return functools.partial(scatter, x=x, y=y, result=result)


def _usual_result(
    test: Procedure, data: Dataset, options: Mapping[str, object], result: TestResult
) -> TestResult | None:
    """The result under method="asymptotic", whose approximation is drawn beside a counted law."""
    if options.get("method") == "asymptotic":
        return result
    try:
        changed = {**options, "method": "asymptotic"}
        usual: TestResult = test.function(*data.inputs(test.design), **changed)
    except DistfreeError:  # no approximation applies
        return None
    return usual


def _law_panel(
    test: Procedure, data: Dataset, options: Mapping[str, object], result: TestResult
) -> Panel | None:
    """A test of several groups or cells that lists no law is shown by its approximation."""
    if can_be_drawn(result):
        usual = result if result.null_law is None else _usual_result(test, data, options, result)
        return functools.partial(null_law, result=result, usual=usual)
    if result.null_law is not None or "df" not in result.details or test.design.has_expected:
        return None
    usual = _usual_result(test, data, options, result)
    if usual is None or not can_be_drawn(usual):
        return None
    return functools.partial(null_law, result=result, usual=usual)


def _ecdf_panel(
    test: Procedure, samples: dict[str, Array], options: Mapping[str, object], result: TestResult
) -> Panel:
    cdf = options.get("cdf")
    if cdf is None and ("cdf" in test.parameters or test.claims is ABOUT_NORMALITY):
        (values,) = samples.values()
        cdf = distfree.Normal(values.mean(), values.std(ddof=1))
    # An infinite value is not drawn, and without it the gap would not be D.
    is_distance = result.symbol == "D" and sum(map(len, samples.values())) == result.n
    return functools.partial(
        ecdf_with_band,
        samples=samples,
        cdf=cdf if isinstance(cdf, distfree.Distribution) else None,
        distance=result if is_distance else None,
    )


def _titled(panel: Panel, title: str, axes: Axes) -> None:
    panel(axes)
    axes.set_title(f"{short_label(title)}\n{axes.get_title()}")


def _pvalue_panel(
    test: Procedure,
    data: Dataset,
    options: Mapping[str, object],
    result: TestResult,
    interval: Interval,
    span: Array,
) -> Panel:
    if result.null_law is not None and result.n > _LARGEST_EXACT:
        options = {**options, "method": "asymptotic"}

    def pvalue(mu: float) -> float:
        return float(test.function(*data.samples, **{**options, "mu": mu}).pvalue)

    return functools.partial(pvalue_function, pvalue=pvalue, interval=interval, span=span)


def panels(
    test: Procedure,
    data: Dataset,
    options: Mapping[str, object],
    result: Result | AdjustedColumn,
    interval: Interval | None,
    wanted: Sequence[str] | None,
    *,
    pairs: Comparisons | None = None,
) -> list[Panel]:
    """The pictures that go with a procedure: those `wanted`, or all that suit it."""
    design = test.design_for(options)
    found: dict[str, Panel | None] = {}
    samples = _drawn_samples(design, data)
    span = np.concatenate([[], *samples.values()])
    is_out_of_range = bool(samples) and not can_show(float(span.min()), float(span.max()))
    if isinstance(result, TestResult):
        found["null-law"] = _law_panel(test, data, options, result)
        found["scatter"] = _scatter_panel(design, data, result) if design.is_association else None
    found["data"] = data_panel(test, design, data, result, interval)
    if isinstance(result, TestResult) and samples and not is_out_of_range:
        if interval and math.isfinite(interval.estimate):
            found["pvalue"] = _pvalue_panel(test, data, options, result, interval, span)
        if wanted or not (found["scatter"] or found["data"]):
            found["ecdf"] = _ecdf_panel(test, samples, options, result)
            found["density"] = functools.partial(histogram_with_kde, samples=samples)
    if family := result if isinstance(result, Comparisons | AdjustedColumn) else pairs:
        found["adjusted"] = adjusted_panel(data, family)
    available = {picture: panel for picture, panel in found.items() if panel}
    if not available or not available.keys() >= set(wanted or ()):
        listed = f"the pictures for this test and data are: {', '.join(available) or 'none'}"
        raise UsageError(f"{listed}; {OUT_OF_RANGE}" if is_out_of_range else listed)
    chosen = [available[picture] for picture in wanted or available]
    if data.title is None:
        return chosen
    return [functools.partial(_titled, panel, data.title) for panel in chosen]


def format_of(path: Path) -> str:
    """The picture format that a file's name asks for."""
    if path.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise UsageError(f"cannot draw {path}: its name must end in .png, .svg or .pdf")
    return path.suffix.lower()[1:]


def save(path: Path, drawings: Sequence[Panel]) -> None:
    """Draw panels two abreast. Names from the user's file stay text, never mathematics."""
    if len(drawings) > _MOST_PANELS:
        raise UsageError(
            f"these are {len(drawings)} pictures, and a file holds {_MOST_PANELS}; "
            "choose some with --picture or --groups"
        )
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
