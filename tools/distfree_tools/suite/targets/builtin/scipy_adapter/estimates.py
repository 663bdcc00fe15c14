"""Ranks, estimates and curves."""

from distfree_tools.suite.targets.builtin.direct import array, direct, has_ties, require
from distfree_tools.suite.targets.builtin.scipy_adapter.calling import Fields, Values, run


def ranks(x: Values, ties: str, dtype: str) -> Fields:
    return run(
        f"stats.rankdata({array('x', dtype)}, method={ties!r})", {"values": "result.tolist()"}, x=x
    )


def trimmed_mean(x: Values, proportion: float) -> Fields:
    require(proportion < 0.5, "it trims less than half")
    return run(f"stats.trim_mean(x, {proportion!r})", {"value": "result"}, x=x)


def ecdf(x: Values, at: Values) -> Fields:
    return run("stats.ecdf(x)", {"values": "result.cdf.evaluate(at).tolist()"}, x=x, at=at)


def kde(x: Values, bandwidth: float | str, weights: Values | None, at: Values) -> Fields:
    require(not isinstance(bandwidth, str), "its rules have other constants")
    require(len(set(x)) > 1, "it needs values that vary")
    # What it takes is a factor for the standard deviation.
    if weights is None:
        options = f"{bandwidth!r} / np.std(x, ddof=1)"
    else:
        options = f"{bandwidth!r} / np.cov(x, aweights=weights) ** 0.5, weights"
    fields = {"values": "result(at).tolist()"}
    return run(f"stats.gaussian_kde(x, {options})", fields, x=x, weights=weights, at=at)


def bootstrap(
    x: Values, statistic: str, level: float, method: str, resamples: int | list[Values]
) -> Fields:
    require(method == "monte-carlo" and isinstance(resamples, int), "it only draws its own")
    require(statistic in ("mean", "median"), "NumPy has no such statistic")
    options = f"n_resamples={resamples!r}, confidence_level={level!r}, method='percentile', rng=1"
    fields = {
        "standard_error": "result.standard_error",
        "low": "result.confidence_interval.low",
        "high": "result.confidence_interval.high",
    }
    return run(f"stats.bootstrap((x,), np.{statistic}, {options})", fields, x=x)


def smoothing_spline(x: Values, y: Values, penalty: float | str, at: Values) -> Fields:
    require(penalty != "cross-validation", "its only rule is generalized cross-validation")
    require(len(x) >= 5 and not has_ties(x), "it needs five values of x, all distinct")
    lam = None if isinstance(penalty, str) else penalty
    imports = "import numpy as np\nfrom scipy.interpolate import make_smoothing_spline"
    expression = f"make_smoothing_spline(np.sort(x), np.take(y, np.argsort(x)), lam={lam!r})"
    # Its docs define it only within the data. Past them, a natural spline is a straight line.
    inside = "np.clip(at, min(x), max(x))"
    values = f"(result({inside}) + result({inside}, 1) * (at - {inside})).tolist()"
    return direct(imports, expression, {"values": values}, x=x, y=y, at=at)
