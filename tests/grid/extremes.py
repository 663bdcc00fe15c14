"""The ends of what data and statistics can be. Several cases are from public reports of bugs."""

from fractions import Fraction

from tests.grid.answers import answered
from tests.grid.curves import DEFINITIONS
from tests.grid.data import ASYMPTOTIC, copies, distribution, join, run, values
from tests.grid.drawing import scattered, span_for
from tests.grid.learning import GENERALIZED, TREES
from tests.grid.sweeping import one, xy

SPECIAL = "special-values"


def _order_statistics():
    data = {
        "beside-infinity": "4 5 inf",
        "beside-minus-infinity": "-inf 4 5",
        "between-infinities": "-inf -inf 3 inf inf",
        "halfway-to-infinity": "1 2 inf inf",
        "mostly-infinite": "1 inf inf",
        "widest-gap": "-1e308 1e308",
        "near-overflow": "1.25e308 1.5e308",
    }
    for name, x in data.items():
        trap = SPECIAL if "inf" in x else "overflow"
        yield one("median", name, {"x": values(x)}, trap=trap)
        yield one("quantile", name, {"x": values(x), "probability": "0.5"}, trap=trap)
    x = values("2 -inf 7 3 inf 5 4 6")
    for definition in DEFINITIONS[1:]:
        inputs = {"x": x, "probability": "0.375"}
        yield one("quantile", "infinities", inputs, {"definition": definition}, SPECIAL)
    for probability in ("0", "1"):
        yield one(
            "quantile",
            f"infinities/p={probability}",
            {"x": x, "probability": probability},
            trap=SPECIAL,
        )


def _distances():
    for size, side, options in (
        (41, 1, {}),
        (135, -1, {}),
        (28, 1, ASYMPTOTIC),
        (91, -1, ASYMPTOTIC),
    ):
        inputs = {
            "x": run(2 * side, (size + 1) * side, side),
            "cdf": distribution("Uniform", -1, 1),
        }
        yield one("ks_test", f"size={size}/beyond-the-support", inputs, options, "far-tail")
    for size, shift, alternative in ((600, 50, "less"), (2000, -100, "greater")):
        span = span_for(size)
        inputs = {
            "x": scattered(size, span, size, add=shift),
            "cdf": distribution("Uniform", 0, span),
        }
        yield one("ks_test", f"size={size}/shifted", inputs, {"alternative": alternative})


def _counts():
    """X^2 rises about threefold each time, past where exp(-X^2 / 2) underflows."""
    for size in (15, 40, 120, 400, 1200, 4000, 12_000):
        observed = join([str(size)], copies(0, 9))
        yield one(
            "chi_square_test",
            f"size={size}/one-cell-of-ten",
            {"observed": observed},
            ASYMPTOTIC,
            "far-tail",
        )
    # With many cells a large X^2 is an ordinary one.
    for cells in (300, 1500, 12_000):
        observed = join(scattered(cells, span_for(cells), cells), modulo=17, add=15)
        yield one("chi_square_test", f"cells={cells}", {"observed": observed}, ASYMPTOTIC)


def _fits():
    seconds = [[str(1_700_000_000 + second)] for second in range(4)]
    for procedure in TREES:
        yield one(
            procedure,
            "timestamps",
            {"X": seconds, "y": values("0 0 1 1")},
            trap="float32",
            at=seconds,
        )
        inputs, at = {"X": [["1"], ["3"]], "y": values("0 10")}, [["1.5"], ["2"], ["2.5"]]
        yield one(procedure, "on-the-threshold", inputs, at=at)
    inputs = xy(run(0, 11_000, 1000), values("1 3 2 5 4 7 5 6 3 4 1 2"))
    at = [str(Fraction(point)) for point in (1500, 5000, 8250)]
    yield one("smoothing_spline", "thousands", inputs, {"penalty": GENERALIZED}, "scale", at=at)


def extremes():
    groups = {"groups": [values("1 2 NaN"), values("3 4 5"), values("6 7 NaN")]}
    for options in ({}, ASYMPTOTIC):
        omitting = options | {"nan_policy": "omit"}
        yield answered(
            one("kruskal_wallis_test", "two-of-nine-missing", groups, omitting, "missing-values")
        )
    for cases in (_order_statistics, _distances, _counts, _fits):
        yield from map(answered, cases())


SWEEPS = {"extremes": extremes}
