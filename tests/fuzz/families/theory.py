"""Robustness, efficiency and power."""

import math
from fractions import Fraction

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.fitting import distribution
from tests.fuzz.judging import Between, Near, real
from tests.fuzz.spelling import Source, call
from tests.fuzz.trials import Trial, fuzzes, sampling_range, value_trial
from tests.oracles import estimation, theory

DIGITS = 15  # of the oracles' quadrature
SYMMETRIC = ("Normal", "Uniform", "Laplace", "Logistic", "Cauchy", "StudentT")
ESTIMATORS = ("mean", "median", "hodges-lehmann", "trimmed-mean")


def _integral_trial(draw, name, first, *rest, **options):
    """For a function whose second argument is a distribution."""
    source, form, _, scale = distribution(draw, draw.choice(SYMMETRIC))
    rest = [scale * each for each in rest]
    stretch = 1
    if form[0] == "uniform":
        form = ("uniform", 0, scale)
    elif form[0] == "student-t":  # the oracle's has scale 1
        form, stretch = form[:2], scale

    def oracle():
        value = getattr(theory, name)(first, form, *(each / stretch for each in rest), **options)
        factor = real(stretch) ** 2 if name == "asymptotic_variance" else 1
        return Near(real(value["value"]) * factor, digits=DIGITS)

    return Trial(call(draw, name, first, source, *rest, **options), oracle)


@fuzzes("asymptotic_variance", "relative_efficiency", rounds=4)
def efficiency(draw, name):
    estimator, options = draw.choice(ESTIMATORS), {}
    if estimator == "trimmed-mean":
        options["proportion"] = Fraction(draw.randint(0, 10), 20)
    if name == "relative_efficiency":
        options |= draw.options(versus=ESTIMATORS[:3])
    yield _integral_trial(draw, name, estimator, **options)


@fuzzes("local_power", rounds=4)
def local_power(draw, name):
    options = {"alpha": 1 - draw.level()} | draw.options(alternative=ALTERNATIVES)
    test, shift = draw.one_of("sign", "signed-rank", "t"), Fraction(draw.randint(-40, 40), 10)
    yield _integral_trial(draw, name, test, shift, **options)


@fuzzes("efficiency_table", rounds=1)
def efficiency_table(draw, name):
    df, percent = draw.one_of(3, 4, 7, 10, 25, 100), draw.one_of(0, 5, 10, 20, 30, 40, 50)
    options = {"versus": "mle", "proportion": Fraction(percent, 100)}

    def oracle():
        value = theory.relative_efficiency("trimmed-mean", ("student-t", df), **options)["value"]
        return Near(value, digits=DIGITS)

    yield Trial(f"{name}()[{df}]['{percent}%']", oracle)


@fuzzes("median_efficiency", rounds=2)
def median_efficiency(draw, name):
    size = 2 * draw.size((0, 10), (11, 127)) + 1 + draw.chance(0.1)
    yield Trial(
        call(draw, name, size), lambda: Near(theory.median_efficiency(size)["value"], digits=12)
    )


@fuzzes("breakdown_point", rounds=8)
def breakdown_point(draw, name):
    estimator = draw.choice(ESTIMATORS)
    options = {"proportion": draw.probability() / 2} if estimator == "trimmed-mean" else {}
    size = draw.randint(1, 16 if estimator == "hodges-lehmann" else 70)
    yield value_trial(draw, name, estimation.breakdown_point, estimator, size, **options)


def _sign_test_options(draw):
    return {"alpha": 1 - draw.level()} | draw.options(alternative=ALTERNATIVES)


@fuzzes("sign_test_power", rounds=20)
def sign_test_power(draw, name):
    size, chance = draw.size((1, 54), (55, 70), (71, 200)), draw.probability()
    options = _sign_test_options(draw) | draw.options(method=("exact", "exact", "asymptotic"))

    def oracle():
        return Near(theory.sign_test_power(size, chance, **options)["value"], digits=DIGITS)

    yield Trial(call(draw, name, size, chance, **options), oracle)


@fuzzes("sign_test_critical_value", rounds=20)
def sign_test_critical_value(draw, name):
    size = draw.size((1, 11), (21, 54), (55, 70), (71, 300))
    options = _sign_test_options(draw) | draw.options(method=("exact", "exact", "asymptotic"))

    yield value_trial(draw, name, theory.sign_test_critical_value, size, **options)


@fuzzes("sign_test_sample_size", rounds=6)
def sign_test_sample_size(draw, name):
    chance = draw.one_of(Fraction(draw.randint(70, 99), 100), Fraction(repr(draw.uniform(0.7, 1))))
    options = {"power": Fraction(draw.randint(50, 95), 100)}
    options |= {"alpha": Fraction(draw.randint(1, 10), 100)} | draw.options(
        alternative=ALTERNATIVES
    )
    chance = 1 - chance if options["alternative"] == "less" else chance
    yield value_trial(draw, name, theory.sign_test_sample_size, chance, **options)


@fuzzes("simulated_power", rounds=2)
def simulated_power(draw, name):
    """The sign test on Uniform(p - 1, p), whose values are positive with chance p."""
    size, chance, replications = draw.randint(6, 30), Fraction(draw.randint(50, 90), 100), 300
    population, alpha = (
        call(draw, "Uniform", chance - 1, chance),
        Fraction(draw.randint(1, 20), 100),
    )
    options = {"alpha": alpha, "replications": replications, "rng": draw.randrange(2**40)}

    def oracle():
        power = theory.sign_test_power(size, chance, alpha=alpha)["value"]
        share = sampling_range(power, replications)
        return {
            "n": size,
            "estimate": share,
            "rejections": Between(share.low * replications, share.high * replications),
            "standard_error": Between(0, 0.501 / math.sqrt(replications)),
            "seed": options["rng"],
        }

    yield Trial(call(draw, name, Source("sign_test"), population, size, **options), oracle)
