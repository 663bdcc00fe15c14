"""Pictures of data that are more than samples: blocks, strata, series and counts."""

import textwrap
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis as Ruler, XAxis

from distfree import Interval
from distfree.numbers.integers import Array
from distfree_tools.analysis.colours import BLUE, GREY, RED
from distfree_tools.analysis.data_pictures import Axis

_MOST_TICKS = 12
_LETTERS_ACROSS = 60
_MOST_PROFILES = 200
_MOST_POINTS = 2000  # of a group
_MOST_BARS = 40  # and parts of a bar
_MOST_IN_LEGEND = 10
_LEAST_SHARE_WITH_COUNT = 0.06


def _name_ticks(ruler: Ruler, names: Sequence[str], first: int = 0) -> None:
    """Of many names, only some are shown."""
    places = range(0, len(names), -(-len(names) // _MOST_TICKS))
    width = _LETTERS_ACROSS // len(places)
    shown = [textwrap.fill(names[place], width, break_long_words=False) for place in places]
    ruler.set_ticks([first + place for place in places], shown, fontsize="small")
    if isinstance(ruler, XAxis) and any(
        len(line) > width for each in shown for line in each.split()
    ):
        ruler.set_tick_params(labelrotation=45)


def _thinned(values: Array, most: int) -> Array:
    return values[:: -(-len(values) // most) or 1]


def _legend_beside(axes: Axes) -> None:
    axes.legend(frameon=False, fontsize="small", loc="upper left", bbox_to_anchor=(1, 1))


def _finish(axes: Axes, title: str, names: Sequence[str], scale: Sequence[str] | None) -> None:
    _name_ticks(axes.xaxis, names)
    if scale:
        _name_ticks(axes.yaxis, scale, first=1)
    axes.margins(0.08, 0.12)
    axes.set(title=title, ylabel="value")
    _legend_beside(axes)


def profiles(axes: Axes, names: Sequence[str], blocks: Array, scale: Sequence[str] | None) -> None:
    """A line for each block, which is a row, across the treatments."""
    shown = _thinned(blocks, _MOST_PROFILES)
    first, *_ = axes.plot(shown.T, color=GREY, linewidth=1, marker=".")
    first.set_label("a block" if len(shown) == len(blocks) else f"{len(shown)} of the blocks")
    axes.plot(np.median(blocks, axis=0), color=BLUE, linewidth=2.5, marker="o", label="median")
    _finish(axes, "Each block, across the treatments", names, scale)


def strips(
    axes: Axes,
    title: str,
    names: Sequence[str],
    layers: Mapping[str, Sequence[Array]],
    scale: Sequence[str] | None,
) -> None:
    """Each layer has values under each name. They are drawn side by side, with their medians."""
    generator = np.random.default_rng(0)
    width = 0.7 / len(layers)
    for layer, (label, parts) in enumerate(layers.items()):
        centres = np.arange(len(parts)) + (layer - (len(layers) - 1) / 2) * width
        shown = [_thinned(np.sort(part), _MOST_POINTS) for part in parts]
        across = np.repeat(centres, list(map(len, shown)))
        across += generator.uniform(-width / 4, width / 4, len(across))
        colour = (BLUE, RED)[layer % 2]
        axes.scatter(across, np.concatenate(shown), 20, colour, alpha=0.6, lw=0, label=f" {label}")
        medians = [np.median(part) if len(part) else np.nan for part in parts]
        key = "median" if layer == len(layers) - 1 else ""
        axes.hlines(medians, centres - width / 2.5, centres + width / 2.5, "black", label=key)
    _finish(axes, title, names, scale)


def series(axes: Axes, values: Axis, times: Sequence[str]) -> None:
    """The values in their order. A missing one leaves a gap."""
    count = len(values.values)
    marker = "o" if count <= _MOST_PROFILES else ""
    axes.plot(np.arange(1, count + 1), values.values, color=BLUE, marker=marker, markersize=4)
    if times:
        _name_ticks(axes.xaxis, times, first=1)
    if values.scale:
        _name_ticks(axes.yaxis, values.scale, first=1)
    across = "in time order, not to scale" if times else "row"
    axes.set(title="The series", xlabel=across, ylabel=values.label)


def fitted_line(axes: Axes, x: Axis, y: Axis, slope: float, intercept: float) -> None:
    """The pairs, and a line through them."""
    points = _thinned(np.column_stack([x.values, y.values]), 5 * _MOST_POINTS)
    axes.scatter(points[:, 0], points[:, 1], 25, BLUE, alpha=0.6, linewidths=0)
    ends = np.array([x.values.min(), x.values.max()])
    axes.plot(ends, intercept + slope * ends, color=RED, label=f"slope = {slope:.4g}")
    axes.set(title="Scatter plot, with the line", xlabel=x.label, ylabel=y.label)
    axes.legend(frameon=False, fontsize="small")


def has_room_for_shares(rows: int, columns: int) -> bool:
    """Whether so many bars, of so many parts, can be told apart."""
    return max(rows, columns) <= _MOST_BARS


def shares(
    axes: Axes, rows: Sequence[str], columns: Sequence[str], counts: Sequence[Sequence[int]]
) -> None:
    """A bar for each row of counts, parted by its shares of the columns."""
    parts = np.array([[count / (sum(row) or 1) for count in row] for row in counts])
    starts = np.cumsum(parts, axis=1) - parts
    for place, name in enumerate(columns):
        bars = axes.barh(
            range(len(rows)), parts[:, place], 0.6, starts[:, place], alpha=0.6, label=f" {name}"
        )
        written = [
            f"{row[place]:,}" if share >= _LEAST_SHARE_WITH_COUNT else ""
            for row, share in zip(counts, parts[:, place])
        ]
        if len(rows) <= _MOST_TICKS:
            axes.bar_label(bars, written, label_type="center", fontsize="small")
    axes.set_yticks(range(len(rows)), rows, fontsize="small")
    axes.set(title="Counts, as shares of each row", xlabel="share", xlim=(0, 1))
    axes.set_ylim(len(rows) - 0.5, -0.5)
    if len(columns) <= _MOST_IN_LEGEND:
        _legend_beside(axes)


def share_with_interval(axes: Axes, name: str, interval: Interval, chance: float | None) -> None:
    """The share of successes, against the `chance` that was tested."""
    label = f"{float(interval.level):.1%} interval"
    axes.plot([float(interval.low), float(interval.high)], [0, 0], "|-", color=BLUE, label=label)
    axes.plot(float(interval.estimate), 0, "o", color=BLUE, label="estimate", clip_on=False)
    if chance is not None:
        axes.axvline(chance, color=RED, linestyle="--", linewidth=1, label="the chance tested")
    axes.set(title="The share of successes", xlabel=f"share of {name}", xlim=(0, 1), yticks=[])
    axes.legend(frameon=False, fontsize="small")


def adjustments(axes: Axes, names: Sequence[str], pvalues: Array, adjusted: Array) -> None:
    """P-values from the least, before and after they are adjusted. The axis cannot show 0."""
    order = np.argsort(pvalues, kind="stable")
    for values, colour, label in ((pvalues, GREY, "p"), (adjusted, BLUE, "adjusted p")):
        marker = "o" if len(order) <= _MOST_PROFILES else "-"
        axes.plot(np.where(values > 0, values, np.nan)[order], marker, color=colour, label=label)
    axes.axhline(0.05, color=RED, linewidth=1, label="0.05")
    axes.set_yscale("log")
    axes.yaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_minor_formatter("")
    _finish(axes, "P-values, from the least", [names[place] for place in order], None)
    axes.set_ylabel("p-value")
