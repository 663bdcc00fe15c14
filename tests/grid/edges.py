"""The options and awkward inputs that several sweeps share."""

from tests.grid.data import (
    ASYMPTOTIC,
    SPREAD_X,
    SPREAD_Y,
    TINY,
    rescaled,
    run,
    values,
)
from tests.grid.sweeping import sweep, with_missing, xy

TWO_SIDED = ("two-sided",)
PLAIN_NORMAL = {**ASYMPTOTIC, "continuity": False}
CORRECTIONS = [
    {**ASYMPTOTIC, "continuity": a, "tie_correction": b}
    for a in (True, False)
    for b in (True, False)
]
EQUAL_SIZES = (2, 3, 5, 8, 13, 20, 34)
DECIMAL_PAIRS = xy(
    values("4.1 0.3 1.2 2.3 5.6 7.9 3.8 0.7"), values("4.4 0.0 0.9 2.0 5.0 8.2 2.6 0.1")
)
WITH_NAN = values("1 NaN 2 -3 4 NaN 5 6 7")


def interleaved(m, n):
    return xy(run(3, 3 * m, 3, add="0.5"), run(0, 2 * n - 2, 2))


def two_sample_edges(procedure, options=None, tails=("two-sided", "less", "greater")):
    """What no procedure on order may notice, and what it must."""
    edges = {
        "tiny": (xy(rescaled(SPREAD_X, TINY), rescaled(SPREAD_Y, TINY)), "scale"),
        "offset": (xy(rescaled(SPREAD_X, 1, 2**48), rescaled(SPREAD_Y, 1, 2**48)), "scale"),
        "signed-zeros": (xy(values("-0.0 1 2 4 6"), values("0.0 -1 3 -2")), "special-values"),
        "infinities": (xy(values("inf 1 2 4 6"), values("-inf -1 3 5")), "special-values"),
    }
    is_grouped = procedure in ("kruskal_wallis_test", "van_der_waerden_test")

    def shaped(inputs):
        return {"groups": list(inputs.values())} if is_grouped else inputs

    for name, (inputs, trap) in edges.items():
        yield from sweep(procedure, name, shaped(inputs), options, trap, tails)
    yield from with_missing(
        procedure, shaped(xy(WITH_NAN, values("0.5 NaN -1 2.5"))), options, tails and TWO_SIDED
    )
