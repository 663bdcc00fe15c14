"""Sweeps of the tests of fit that have no exact law, with p-values all over (0, 1)."""

import itertools
from fractions import Fraction

from tests.grid.data import distribution, join, rescaled
from tests.grid.shapes import for_an_oracle, shifted, skewed
from tests.grid.sweeping import one
from tests.oracles import fit, normality
from tests.oracles.lilliefors_centre import central_pvalue
from tests.truth.tables import true_tail

SIZES = (1, 2, 3, 4, 5, 7, 10, 14, 21, 31, 46, 69, 100, 140, 200)
LARGE = 2000
LARGEST_CENTRAL = 69  # dearer sizes get only the p-values that decide something
# Each size takes the next strength of each row. They give p above 0.2, near 0.05 and near 0.005.
SKEWS = {
    "lilliefors_test": ((1.2, -1.8, 2.3, -2.7, 3.1), (-3.6, 4, -4.4, 4.7), (5, -5.4, 5.8)),
    "anderson_darling_test": ((0.9, -1.3, 1.6, -1.9, 2.2), (-2.4, 2.6, -2.8, 3), (3.2, -3.5, 3.8)),
    "shapiro_wilk_test": ((0.8, -1.2, 1.5, -1.7, 1.9), (-2.1, 2.3, -2.5, 2.65), (2.8, -3.1, 3.4)),
}
SHIFTS = ((0.6, -0.9, 1.2, -1.5), (-1.8, 2.7, -2.1, 3.1, -2.4, 2.9, -3.3))
LEAST_SIZE = {"lilliefors_test": 5, "anderson_darling_test": 4, "shapiro_wilk_test": 3}
UNITS = {
    "thousands": (1000, 0),
    "millionths": (Fraction(1, 2**20), 0),
    "from-a-million": (1, 10**6),
}


def answer_of(procedure, inputs):
    arguments = for_an_oracle(inputs)
    n = len(arguments["x"])
    if "cdf" in inputs:
        answer = getattr(fit, procedure)(**arguments)
    elif procedure == "anderson_darling_test":
        answer = normality.anderson_darling_normal_test(**arguments)
    else:
        answer = getattr(normality, procedure)(**arguments)
    if procedure == "lilliefors_test" and "pvalue" not in answer:
        answer["pvalue"] = central_pvalue(answer["statistic"], n)
    return answer | {"n": n}


def case(procedure, name, inputs, trap=None):
    return one(procedure, name, inputs, trap=trap, expect=answer_of(procedure, inputs))


def in_other_units(procedure, inputs):
    for name, (scale, offset) in UNITS.items():
        changed = {"x": rescaled(inputs["x"], scale, offset)}
        if "cdf" in inputs:
            mean, deviation = map(Fraction, inputs["cdf"]["parameters"])
            changed["cdf"] = distribution("Normal", mean * scale + offset, deviation * scale)
        yield case(procedure, f"{kind_of(inputs)}/{name}", changed, "scale")


def with_values_missing(procedure, inputs):
    """n counts the values that are left."""
    gappy = inputs | {"x": join(["NaN"], inputs["x"], ["NaN"])}
    name, options = f"{kind_of(inputs)}/gaps", {"nan_policy": "omit"}
    expect = answer_of(procedure, inputs) | {"omitted": 2}
    return one(procedure, name, gappy, options, "missing-values", expect=expect)


def kind_of(inputs):
    return "shifted" if "cdf" in inputs else "skewed"


def across_sizes(procedure, shape, rows, sizes):
    for row in rows:
        wanted = [n for n in sizes if n <= LARGEST_CENTRAL] if row is rows[0] else sizes
        for n, strength in zip(wanted, itertools.cycle(row)):
            yield case(procedure, f"{shape.__name__}/n={n}/{strength}", shape(n, strength))
    mild, middling = rows[0][-1], rows[1][0]
    yield case(procedure, f"{shape.__name__}/n={LARGE}/{mild}", shape(LARGE, mild))
    yield from in_other_units(procedure, shape(16, middling))
    yield with_values_missing(procedure, shape(12, middling))


def fitted_normal():
    for procedure, rows in SKEWS.items():
        sizes = [n for n in SIZES if n >= LEAST_SIZE[procedure]]
        yield from across_sizes(procedure, skewed, rows, sizes)
    # The adjusted A2 is just past 0.6, where two of the published pieces overlap.
    yield case("anderson_darling_test", "skewed/at-a-join", skewed(30, 2.466), "switch-points")

    # Three values have an exact law, under which p is nearly in proportion to the smaller gap.
    for middle in (1, 20, 300, 1500, 7000, 20_000, 40_000, 62_000):
        inputs = {"x": [str(2**17), "0", str(middle)]}
        expect = answer_of("shapiro_wilk_test", inputs)
        yield one(
            "shapiro_wilk_test", f"middle={middle}", inputs, {"method": "exact"}, expect=expect
        )

    # Dallal and Wilkinson's formula has drifted by this size, so the witness is the truth.
    for strength in (2.2, 3):
        inputs = skewed(10_000, strength)
        answer = answer_of("lilliefors_test", inputs)
        tail = true_tail("lilliefors", 10_000, float(answer["statistic"]))
        answer["pvalue"] = {
            "value": f"{tail.probability:.4f}",
            "error": f"{tail.standard_error:.4f}",
        }
        answer["witness"] = "simulation"
        yield one("lilliefors_test", f"skewed/n=10000/{strength}", inputs, expect=answer)


def given_distribution():
    for procedure in ("anderson_darling_test", "cramer_von_mises_test"):
        yield from across_sizes(procedure, shifted, SHIFTS, SIZES)
        # So close a fit takes the corrected limit above 1.
        yield case(procedure, "shifted/n=4/0.02", shifted(4, 0.02), "approximation-range")


SWEEPS = {"fitted-normal": fitted_normal, "given-distribution": given_distribution}
