"""Tests of several samples and of association, permutation tests, and resampling."""

import math
from collections import Counter
from fractions import Fraction
from itertools import product

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.locating import BOTH, HUNDREDS, RULES
from tests.fuzz.judging import Near, real
from tests.fuzz.spelling import Source, call
from tests.fuzz.trials import Trial, fuzzes, procedure_trial, sampling_range
from tests.oracles import association, details, estimation, permutation, samples
from tests.oracles.common import mean_and_squares, over_root
from tests.oracles.continuous import normal_quantile


def _two_valued(draw, size):
    """Data so coarse that the oracle can count their arrangements at any size here."""
    pool = draw.values(2)
    return [draw.choice(pool) for _ in range(size)]


@fuzzes("kruskal_wallis_test", rounds=24)
def kruskal_wallis(draw, name):
    count = draw.randint(2, 4)
    size = draw.size((count + 1, 9), (count + 1, 9), (22, 48), HUNDREDS)
    if 22 <= size <= 48:  # the count of arrangements passes 2^64
        groups = draw.split(size, 3)
        pooled = iter(_two_valued(draw, size))
        groups = [[next(pooled) for _ in range(each)] for each in groups]
    else:
        groups = draw.samples(*draw.split(size, count), infinite=True)
    options = draw.method(exact=size <= 30) | draw.options(tie_correction=BOTH)
    oracles = samples.kruskal_wallis_test, details.kruskal_wallis_test
    yield procedure_trial(draw, name, oracles, groups, options)


def _two_groups_of_normal_scores(x, y, *, tie_scores, **_):
    scores, m, n = samples.normal_scores([*x, *y], tie_scores), len(x), len(y)
    mean, squares = mean_and_squares(scores)
    observed, variance = sum(scores[:m]), squares * m * n / ((m + n) * (m + n - 1))
    return {"z": Near(real(over_root(observed - m * mean, variance)), 1)}


@fuzzes("van_der_waerden_test", rounds=16)
def van_der_waerden(draw, name):
    count = draw.one_of(2, 2, 3)
    size = draw.size((count + 1, 9), (count + 1, 14 if count == 2 else 9), (15, 90))
    groups = draw.samples(*draw.split(size, count), infinite=True)
    options = draw.method(exact=size <= 14) | draw.options(tie_scores=("midrank", "average"))
    oracles = [samples.van_der_waerden_test, details.sizes]
    if count == 2:
        options |= draw.options(alternative=ALTERNATIVES)
        oracles.append(_two_groups_of_normal_scores)

    def oracle(*groups, **options):
        answer = {"df": count - 1}
        for each in oracles:
            answer |= each(*groups, **options)
        return answer | {"statistic": Near(answer["statistic"], 1)}

    yield procedure_trial(draw, name, [oracle], groups, options)


@fuzzes("pearson_test", "spearman_test", "kendall_test", rounds=24)
def correlations(draw, name):
    size = draw.size((3, 7), (3, 7), (9, 24), (25, 70), (71, 250))
    x, y = draw.samples(size, size, infinite=name != "pearson_test")
    is_countable = size <= 7
    if 9 <= size <= 14:  # beyond the listing of all pairings
        x, y = _two_valued(draw, size), draw.values(size, coarse=True)
        is_countable = True
    elif name == "kendall_test" and size <= 40:  # n! passes 2^64 at 21
        x, y = (list(map(Fraction, draw.sample(range(-99, 99), size))) for _ in range(2))
        is_countable = True
    options = draw.method(exact=is_countable)
    options |= draw.options(alternative=ALTERNATIVES, two_sided=RULES)
    if name == "spearman_test":
        options |= draw.options(approximation=("normal", "t"))
    if name == "kendall_test":
        options |= draw.options(continuity=BOTH, tie_correction=BOTH)
    oracles = getattr(association, name), getattr(details, name)
    yield procedure_trial(draw, name, oracles, [x, y], options, paired=True)


MEAN_DIFFERENCE = Source("lambda x, y: sum(x) / len(x) - sum(y) / len(y)")


def _permutation_trial(draw, data, statistic, options):
    """`statistic` is the oracle's name for the one in `options`."""
    is_independent = options["design"] == "independent"

    def oracle(*data, **options):
        answer = permutation.permutation_test(*data, **{**options, "statistic": statistic})
        return answer | {"n": sum(map(len, data)) if is_independent else len(data[0])}

    name = "permutation_test"
    return procedure_trial(draw, name, [oracle], data, options, paired=not is_independent)


def _few_long_scores(draw):
    """So few that one half of them can be short while their total is not."""
    design = draw.one_of("independent", "paired")
    sizes = [draw.randint(3, 5)] if design == "paired" else draw.split(draw.randint(3, 7))
    data = draw.astride(*sizes)
    for alternative in ("less", "greater"):
        options = {"design": design, "alternative": alternative, "method": "exact"}
        yield _permutation_trial(draw, data, "mean-difference", options)


@fuzzes("permutation_test", rounds=70)
def permutations(draw, name):
    for _ in range(4):
        yield from _few_long_scores(draw)
    design = draw.one_of("independent", "independent", "paired", "paired", "association")
    statistic = draw.one_of("mean-difference", "mean-difference", "t", "median-difference")
    is_large = design != "association" and statistic != "median-difference" and draw.chance(0.5)
    size = draw.size((21, 54), (55, 70)) if is_large else draw.size((3, 5), (3, 9))
    options = draw.options(alternative=ALTERNATIVES, two_sided=RULES) | {"design": design}
    if design == "association":
        data = draw.samples(min(size, 6), min(size, 6))
    elif design == "paired":
        data = draw.samples(*[size] * draw.one_of(1, 1, 1 if is_large else 2), coarse=is_large)
    else:
        data = draw.samples(*draw.split(size), coarse=is_large)
        if len({*data[0], *data[1]}) > 7 and size > 30:  # too many sums for the oracle
            data = [sample[:12] for sample in data]
    if design != "association":
        options |= {"statistic": statistic, "mu": draw.mu(data[0]) if not is_large else Fraction(0)}
    method = draw.method()
    if method.get("method") != "asymptotic":
        options |= method
    if design == "independent" and statistic == "mean-difference" and not is_large:
        options["statistic"] = draw.one_of(statistic, MEAN_DIFFERENCE)
    yield _permutation_trial(draw, data, statistic, options)


def _bootstrap_fields(x, function, values, level, divisor):
    """From the statistic of each resample."""
    centre, estimate, ordered = estimation.average(values), function(x), sorted(values)
    variance = sum((value - centre) ** 2 * count for value, count in Counter(values).items())
    error = estimation.root(variance / divisor)
    margin = real(normal_quantile((1 + level) / 2)) * real(error)
    return {
        "n": len(x),
        "level": level,
        "estimate": estimate,
        "replicate_mean": centre,
        "bias": centre - estimate,
        "variance": variance / divisor,
        "standard_error": error,
        "low": ordered[math.ceil(len(values) * (1 - level) / 2) - 1],
        "high": ordered[math.ceil(len(values) * (1 + level) / 2) - 1],
        "normal_low": real(estimate) - margin,
        "normal_high": real(estimate) + margin,
        "law": {value: Fraction(count, len(values)) for value, count in Counter(values).items()},
    }


STATISTICS = {
    **estimation.STATISTICS,
    "hodges-lehmann": lambda x: estimation.hodges_lehmann(x)["value"],
    Source("max"): max,
}


@fuzzes("bootstrap", rounds=16)
def bootstrap(draw, name):
    statistic, level = draw.choice(list(STATISTICS)), draw.level()
    if draw.chance(0.5):
        x = draw.values(draw.randint(2, 4))
        resamples = list(product(x, repeat=len(x)))
        options, divisor = {"method": "exact"}, len(resamples)
    else:
        x = draw.values(draw.randint(2, 12 if statistic == "hodges-lehmann" else 70))
        resamples = [draw.choices(x, k=len(x)) for _ in range(draw.randint(2, 12))]
        options, divisor = {"resamples": resamples}, len(resamples) - 1

    def oracle():
        values = [STATISTICS[statistic](resample) for resample in resamples]
        fields = _bootstrap_fields(x, STATISTICS[statistic], values, level, divisor)
        return fields | ({"replicates": values} if "resamples" in options else {})

    yield Trial(call(draw, name, x, statistic, level=level, **options), oracle)
    if draw.chance(0.3):
        yield _simulated_bootstrap(draw, name)


def _simulated_bootstrap(draw, name):
    """A resample's mean is at most the least value only if it is all least values."""
    low, size, draws = draw.values(1)[0], draw.randint(3, 70), 1000
    x = [low] * (size - 1) + [low + draw.unit()]
    options = {"method": "monte-carlo", "resamples": draws, "rng": draw.randrange(2**40)}
    source = call(draw, name, x, "mean", **options)
    chance = Fraction(size - 1, size) ** size
    return Trial(f"{source}.law[{low!r}]", lambda: sampling_range(chance, draws))


@fuzzes("jackknife", rounds=12)
def jackknife(draw, name):
    x, statistic = draw.values(draw.size((2, 11), (12, 70))), draw.one_of("mean", "median")

    def oracle():
        left_out = [STATISTICS[statistic](x[:i] + x[i + 1 :]) for i in range(len(x))]
        return estimation.jackknife(x, statistic) | {"n": len(x), "replicates": left_out}

    yield Trial(call(draw, name, x, statistic), oracle)
