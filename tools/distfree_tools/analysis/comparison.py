"""Say in a file's own names what a test compared, and which way the data go."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from distfree import DistfreeError, TestResult
from distfree.catalog.claims import ABOUT_ORDER, ABOUT_SPREADS, Claims
from distfree.catalog.designs import BINARY_BLOCKS, MATCHED_COUNTS, TRIALS, Design
from distfree.location.student import MeanResult
from distfree.numbers.approx import brief
from distfree.numbers.moments import mean_of
from distfree.numbers.ordering import OrderedValues
from distfree.numbers.sample import Sample
from distfree.numbers.selection import middle
from distfree_tools.analysis.files.cells import MOST_LISTED, listed
from distfree_tools.analysis.files.dataset import Dataset
from distfree_tools.tabulating import text_table

_Centre = Callable[[Sample], Fraction | float]


def _median(sample: Sample) -> Fraction | float:
    return middle(OrderedValues(sample))


def _ordinal_median(sample: Sample, scale: Sequence[str]) -> str:
    """The middle category; or both, where the middle two differ."""
    ordered = OrderedValues(sample)
    places = (ordered[(len(sample) - 1) // 2], ordered[len(sample) // 2])
    return " to ".join(dict.fromkeys(scale[int(place) - 1] for place in places))


def _centres(centre: _Centre, design: Design, data: Dataset) -> dict[str, str]:
    """Of each sample as the test used it, and of the differences if it used those."""
    samples, _ = design.read(data.coded().samples, "omit")
    found = {}
    for label, sample, scale in zip(data.labels, samples[:MOST_LISTED], data.scales):
        found[label] = _ordinal_median(sample, scale) if scale else _number(centre, sample)
    if design.is_differenced and len(samples) == 2 and not any(data.scales):
        found["the differences x - y"] = _number(centre, samples[0].minus(samples[1]))
    return found


def _number(centre: _Centre, sample: Sample) -> str:
    try:
        return brief(centre(sample))
    except DistfreeError:  # it lies between the two infinities
        return "undefined"


def _centres_line(name: str, centres: dict[str, str]) -> str:
    return f"  {name} = " + "; ".join(f"{text} for {label}" for label, text in centres.items())


def _medians(design: Design, claims: Claims, data: Dataset) -> list[str]:
    medians = _centres(_median, design, data)
    lines = [_centres_line("median", medians)]
    if claims is ABOUT_SPREADS and len(set(medians.values())) > 1:
        lines.append("  the test assumes one median: a shift can hide or mimic unequal spreads")
    return lines


def _medians_by_stratum(design: Design, data: Dataset) -> list[str]:
    """Those over all strata may lean the other way, as in Simpson's paradox."""
    strata = data.by_stratum()
    lines = []
    for name, samples in list(strata.items())[:MOST_LISTED]:
        medians = _centres(_median, design, replace(data, samples=samples))
        lines.append(_centres_line(f"median in stratum {name}", medians))
    if len(strata) > MOST_LISTED:
        lines.append(f"  (those are the first {MOST_LISTED} of {len(strata):,} strata)")
    return lines


def _opposite(design: Design, data: Dataset, result: TestResult) -> str:
    """What the first sample is set against."""
    mu = result.conventions.get("mu", 0)
    if len(data.labels) == 2:
        shift = f" {'+' if mu > 0 else '-'} {brief(abs(mu))}" if mu else ""
        return data.labels[1] + shift
    if design is TRIALS:
        return brief(result.conventions["p"])
    if design.is_counts:
        return "equal shares"
    if (scale := data.scales[0]) and mu:
        return scale[int(mu) - 1]
    return str(result.conventions.get("cdf") or brief(mu))


def _names(design: Design, claims: Claims, data: Dataset, result: TestResult) -> dict[str, str]:
    """What fills in the claims."""
    names = {"x": data.labels[0], "y": _opposite(design, data, result)}
    if claims is ABOUT_ORDER:
        names["y"] = data.labels[-1]
    if data.variables:
        rows, columns = data.variables
        names["category"] = _of_variable(columns, data.categories[0])
        names |= {side: _of_variable(rows, label) for side, label in zip("xy", data.labels)}
        if design is MATCHED_COUNTS:
            names["category"] = data.labels[0]
            names |= {"x": rows or "the rows' outcome", "y": columns or "the columns' outcome"}
    return names


def _of_variable(variable: str, category: str) -> str:
    return f"{variable} = {category}" if variable else category


def counts_as_read(data: Dataset) -> str | None:
    """A table of counts under its labels, which say what "greater" means. A large one is cut."""
    if not data.variables:
        return None
    corner = " \\ ".join(data.variables) if all(data.variables) else data.variables[0]
    rows: list[list[object]] = [[corner, *data.categories[:MOST_LISTED]]]
    rows += [
        [label, *row[:MOST_LISTED]] for label, row in zip(data.labels[:MOST_LISTED], data.counts)
    ]
    lines = text_table(rows)
    if max(len(data.labels), len(data.categories)) > MOST_LISTED:
        lines.append(f"(up to {MOST_LISTED} rows and columns are shown; the JSON has them all)")
    return "\n".join(f"  {line}" for line in lines)


def about_estimate(design: Design, data: Dataset) -> str:
    """What an interval that is run by itself is of."""
    if design.is_association:
        x, y = data.labels
        return f"Estimated: the change in {y} (y) for each unit of {x} (x)"
    return f"Estimated: the share of {data.labels[0]}"


def comparison(design: Design, claims: Claims, data: Dataset, result: TestResult) -> str:
    """The question, the samples' medians, and the side on which the statistic lies."""
    alternative = result.conventions.get("alternative", "two-sided")
    names = _names(design, claims, data, result)
    has_sides = len(data.labels) <= 2 or claims is ABOUT_ORDER
    by_side = {"two-sided": claims.two_sided, "less": claims.less, "greater": claims.greater}
    if len(data.labels) > 2 and alternative == "two-sided":
        question = claims.several.format(x=listed(data.labels, "and"))
    else:
        question = by_side[alternative].format(**names)
    manner = [alternative] if "alternative" in result.conventions else []
    if len(data.labels) > 1 and design.has_one_scale:
        manner.insert(0, "paired" if design.is_paired else "independent samples")
    if data.strata:
        manner[0] += " within strata"
    lines = [f"Tested: whether {question}" + (f" ({', '.join(manner)})" if manner else "")]
    if data.strata:
        lines += _medians_by_stratum(design, data)
    elif not design.is_counts and design is not BINARY_BLOCKS:
        lines += _medians(design, claims, data)
    if isinstance(result, MeanResult):
        lines.append(_centres_line("mean", _centres(mean_of, design, data)))
    if result.leaning and has_sides:
        lines.append(
            f"  in these data, by {result.symbol}, {by_side[result.leaning].format(**names)}"
        )
    return "\n".join(lines)
