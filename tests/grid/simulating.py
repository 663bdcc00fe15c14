"""Sweeps of method="monte-carlo": each value is the true one, with the error of so many draws.

The numbers of draws are not the default, so only an adapter that takes `resamples` is sent these.
"""

import math
from fractions import Fraction
from statistics import median

from distfree.catalog.procedure import PROCEDURES
from tests.grid.approximating import answer_of
from tests.grid.data import TAILS, distribution, run, scrambled, values
from tests.grid.shapes import for_an_oracle, numbers, shifted, skewed
from tests.grid.sweeping import label, xy
from tests.oracles import association, fit, location, permutation, samples
from tests.oracles.bootstrap_laws import (
    central_moment,
    law_of_the_mean,
    law_of_the_median,
    least_reaching,
)
from tests.oracles.common import over_root
from tests.truth.tables import true_tail

DRAWS = 20_000
BOOTSTRAP_DRAWS = 10_000
ALLOWED_ERRORS = (4, 6)  # to the reference, and to a library

ONE_SAMPLE = {
    "untied": {"x": values("3 -1 8 -5 12 6.5 -2.5 9 14 -7 4 11")},
    "ties": {"x": values("1 1 1 -1 -1 2 2 2 -2 3 3 0 -3 1")},
    "n=45": {"x": scrambled(45, add="-20.25")},
}
TWO_SAMPLES = {
    "untied": xy(values("3 -1 8 5 12 6.5 -2.5 9 14"), values("1 0.5 4 -3 2 7")),
    "ties": xy(values("1 2 2 3 3 3 4 4"), values("1 1 1 2 2 3 4")),
}
LONG_SAMPLES = {"21+30": xy(run(13, 53, 2, add="0.5"), run(-3, 55, 2))}
PAIRS = {
    "untied": xy(values("1 2 4 5 8 11 17"), values("3 1 9 4 14 6 10")),
    "ties": xy(values("1 1 2 2 3 3 4"), values("2 1 3 1 2 4 3")),
}
BEFORE_AND_AFTER = {"ties": xy(values("5 3 8 6 9 4 7 7 10"), values("3 4 5 6 5 6 6 4 9"))}
GROUPS = {
    "untied": {"groups": [values("1 3 7"), values("2 5 6 9"), values("8 10 4.5")]},
    "ties": {"groups": [values("1 1 2"), values("1 2 3 3"), values("2 3 4")]},
}
COUNTS = {
    "equal-shares": {"observed": values("7 2 3 4")},
    "given-counts": {"observed": values("9 1 10"), "expected": values("5 5 10")},
}
UNIFORM_FITS = {
    "n=8": {"x": values("1 3 4 7 9 12 14 25"), "cdf": distribution("Uniform", 0, 28)},
    "n=25": {"x": scrambled(25, add=1), "cdf": distribution("Uniform", -5, 33)},
}
WITH_EXACT_LAWS = (
    (location.sign_test, ONE_SAMPLE, {}),
    (location.signed_rank_test, ONE_SAMPLE, {}),
    (location.rank_sum_test, TWO_SAMPLES | LONG_SAMPLES, {}),
    (permutation.permutation_test, TWO_SAMPLES, {}),
    (permutation.permutation_test, {"ties": TWO_SAMPLES["ties"]}, {"statistic": "t"}),
    (permutation.permutation_test, BEFORE_AND_AFTER, {"design": "paired"}),
    (association.pearson_test, PAIRS, {}),
    (association.spearman_test, PAIRS, {}),
    (association.kendall_test, PAIRS, {}),
    (samples.kruskal_wallis_test, GROUPS, {}),
    (samples.van_der_waerden_test, GROUPS, {}),
    (fit.ks_test, UNIFORM_FITS, {}),
    (fit.ks_two_sample_test, TWO_SAMPLES | LONG_SAMPLES, {}),
    (fit.cramer_von_mises_two_sample_test, TWO_SAMPLES, {}),
    (fit.chi_square_test, COUNTS, {}),
)
# Two-sided p-values near 0.01 and, for the tests that have no other tail, near 0.8.
APART = {"apart": xy(values("5 7 9 10 12 14 15"), values("1 2 3 4 6 8"))}
ALIKE = {"alike": xy(values("1 4 5 9 10 13 14"), values("2 3 6 7 8 11 12 15"))}
POSITIVE = {"apart": {"x": values("3 -4 8 5 12 6 2 9 14 7 1 11")}}
RISING = {"apart": xy(values("1 2 4 5 8 11 17"), values("3 1 6 4 10 9 14"))}
FAR_GROUPS = {
    "apart": {"groups": [values("1 2 4"), values("3 5 6 8"), values("7 9 10")]},
    "alike": {"groups": [values("1 6 9"), values("2 3 7 8"), values("4 5 10")]},
}
FAR_COUNTS = {"apart": {"observed": values("10 1 3 2")}, "alike": {"observed": values("5 3 3 5")}}
AT_THE_ENDS = (
    (location.sign_test, POSITIVE),
    (location.signed_rank_test, POSITIVE),
    (location.rank_sum_test, APART),
    (permutation.permutation_test, APART),
    (association.pearson_test, RISING),
    (association.spearman_test, RISING),
    (association.kendall_test, RISING),
    (samples.kruskal_wallis_test, FAR_GROUPS),
    (samples.van_der_waerden_test, FAR_GROUPS),
    (fit.ks_test, {"apart": UNIFORM_FITS["n=8"] | {"cdf": distribution("Uniform", 0, 45)}}),
    (fit.ks_two_sample_test, {"apart": xy(values("5 7 9 10 12 14 15"), values("1 2 3 4 4.5 6"))}),
    (fit.cramer_von_mises_two_sample_test, APART | ALIKE),
    (fit.chi_square_test, FAR_COUNTS),
)
SIMULATED_SIZES = (7, 10, 20, 40)
# The procedure, its law among the frozen simulations, and its data at each of those sizes.
WITH_SIMULATED_LAWS = (
    ("lilliefors_test", "lilliefors", skewed, (-1.6, 2.8, 5.2, -4.2)),
    ("shapiro_wilk_test", "shapiro-wilk", skewed, (-1.1, 1.8, 3, -2.3)),
    ("anderson_darling_test", "anderson-darling-fitted", skewed, (-1.1, 2, 3.4, -2.7)),
    ("anderson_darling_test", "anderson-darling-given", shifted, (-0.8, 1.4, 2.8, -2.2)),
    ("cramer_von_mises_test", "cramer-von-mises", shifted, (-0.8, 1.4, 2.8, -2.2)),
)
BOOTSTRAPPED = (
    ("mean", "n=6", values("1 2 6 11 19 33"), "0.95"),
    ("mean", "n=15", scrambled(15, add=-3), "0.8"),
    ("mean", "n=40", run(1, 40, multiply=7, modulo=13), "0.95"),
    ("median", "n=9", values("3 -1 8 5 12 6 -2 9 14"), "0.8"),
    ("median", "n=31", scrambled(31), "0.9"),
)


def share_error(share, draws):
    return math.sqrt(share * (1 - share) / draws)


def with_error(value, error):
    """The error is rounded up, to three digits."""
    if not error:
        return value
    unit = 10 ** (math.floor(math.log10(error)) - 2)
    return {"value": value, "error": f"{math.ceil(error / unit + 0.01) * unit:.3g}"}


def simulated(procedure, name, inputs, options, expect, draws=DRAWS):
    settings = {"method": "monte-carlo", "resamples": draws, "rng": 1}
    name = "/".join(["monte-carlo", name, *label(options)])
    return procedure, name, inputs, options | settings, None, {"expect": expect}


def against_exact_law(oracle, name, inputs, options):
    procedure = PROCEDURES[oracle.__name__]
    if "groups" in inputs:
        answer = oracle(*map(numbers, inputs["groups"]), **options)
    else:
        answer = oracle(**for_an_oracle(inputs), **options)
    is_two_sided = options.get("alternative", "two-sided") == "two-sided"
    is_doubled = is_two_sided and "two_sided" in procedure.options
    sides = 2 if is_doubled else 1
    error = sides * share_error(float(answer["pvalue"]) / sides, DRAWS)
    kept = ("statistic", "d_plus", "d_minus", "witness")
    expect = {field: answer[field] for field in kept if field in answer}
    expect["pvalue"] = with_error(answer["pvalue"], error)
    return simulated(procedure.name, name, inputs, options, expect)


def against_simulation(procedure, law, inputs):
    answer = answer_of(procedure, inputs)
    tail = true_tail(law, answer["n"], float(answer["statistic"]))
    error = math.hypot(tail.standard_error, share_error(tail.probability, DRAWS))
    answer |= {"pvalue": with_error(f"{tail.probability:.5f}", error), "witness": "simulation"}
    kind = "given" if "cdf" in inputs else "fitted"
    return simulated(procedure, f"{kind}/n={answer['n']}", inputs, {}, answer)


def percentile(law, probability):
    """The law is discrete, so the error is that which covers the furthest likely percentile."""
    value, error = least_reaching(law, probability), share_error(probability, BOOTSTRAP_DRAWS)
    steps = [side * count for count in ALLOWED_ERRORS for side in (-1, 1)]
    ends = {step: least_reaching(law, probability + step * error) for step in steps}
    return with_error(value, max(abs((end - value) / step) for step, end in ends.items()))


def bootstrapped(statistic, name, x, level):
    data = [int(value) for value in numbers(x)]
    if statistic == "mean":
        law, estimate = law_of_the_mean(data), Fraction(sum(data), len(data))
    else:
        law, estimate = law_of_the_median(data), median(data)
    bias = sum(value * mass for value, mass in law.items()) - estimate
    variance = central_moment(law, 2)
    variance_error = math.sqrt((central_moment(law, 4) - variance**2) / BOOTSTRAP_DRAWS)
    deviation = over_root(variance, variance)
    expect = {
        "estimate": estimate,
        "bias": with_error(bias, math.sqrt(variance / BOOTSTRAP_DRAWS)),
        "variance": with_error(variance, variance_error),
        "standard_error": with_error(deviation, variance_error / (2 * float(deviation))),
        "low": percentile(law, (1 - Fraction(level)) / 2),
        "high": percentile(law, (1 + Fraction(level)) / 2),
        "witness": "counting",
    }
    inputs = {"x": x, "statistic": statistic}
    name = f"{statistic}/{name}"
    return simulated("bootstrap", name, inputs, {"level": level}, expect, BOOTSTRAP_DRAWS)


def monte_carlo():
    for oracle, data, options in WITH_EXACT_LAWS:
        procedure = PROCEDURES[oracle.__name__]
        has_tails = "alternative" in procedure.options and not procedure.spread
        for name, inputs in data.items():
            for tail in [{"alternative": each} for each in TAILS] if has_tails else [{}]:
                yield against_exact_law(oracle, name, inputs, options | tail)
    for oracle, data in AT_THE_ENDS:
        for name, inputs in data.items():
            yield against_exact_law(oracle, name, inputs, {})
    for procedure, law, shape, strengths in WITH_SIMULATED_LAWS:
        for n, strength in zip(SIMULATED_SIZES, strengths):
            yield against_simulation(procedure, law, shape(n, strength))
    for each in BOOTSTRAPPED:
        yield bootstrapped(*each)


SWEEPS = {"sampling-error": monte_carlo}
