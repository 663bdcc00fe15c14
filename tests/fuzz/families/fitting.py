"""Tests of fit, and the distributions that they test against."""

import math
from fractions import Fraction

from tests.fuzz.drawing import ALTERNATIVES
from tests.fuzz.families.locating import HUNDREDS, SIZES
from tests.fuzz.judging import Between, Near, mp, real
from tests.fuzz.spelling import Source, call, count
from tests.fuzz.trials import Trial, fuzzes, procedure_trial, sampling_range, with_test_fields
from tests.oracles import continuous, details, fit, fit_laws, normality, smoothing

DISTRIBUTIONS = {
    "Normal": "normal",
    "Uniform": "uniform",
    "Exponential": "exponential",
    "Laplace": "laplace",
    "Logistic": "logistic",
    "Cauchy": "cauchy",
    "StudentT": "student-t",
    "Parabolic": "parabolic",
}
ANY_PROBABILITY = Between(0, 1)


def distribution(draw, name):
    """Its source, the oracles' form of it, its location and its scale."""
    location = draw.one_of(Fraction(0), Fraction(draw.randint(-9, 9)), draw.intruder())
    scale = draw.one_of(Fraction(1), draw.unit(), abs(draw.intruder()))
    parameters = [location, scale]
    if name == "Uniform":
        parameters = [location, location + scale]
    elif name == "Exponential":
        location, parameters = Fraction(0), [scale]
    elif name == "StudentT":
        parameters.insert(0, Fraction(draw.one_of(1, 2, 3, 5, 9, 60, 2000), draw.one_of(1, 1, 2)))
    return call(draw, name, *parameters), (DISTRIBUTIONS[name], *parameters), location, scale


@fuzzes(*DISTRIBUTIONS, rounds=8)
def distributions(draw, name):
    source, form, location, scale = distribution(draw, name)
    standard = draw.one_of(Fraction(repr(draw.gauss(0, 2))), Fraction(draw.randint(-50, 50)))
    point = location + scale * draw.one_of(standard, standard, draw.intruder())
    yield Trial(call(draw, f"{source}.cdf", point), lambda: continuous.tails(form, point)[0])
    yield Trial(call(draw, f"{source}.sf", point), lambda: continuous.tails(form, point)[1])
    yield Trial(call(draw, f"{source}.pdf", point), lambda: continuous.density(form, point))
    probability = draw.probability()

    def brackets_the_quantile(got):
        value, error = Fraction(getattr(got, "value", got)), Fraction(getattr(got, "error", 0))
        reach = max(abs(value), abs(location), scale)
        ends = (value - error, value + error)
        side = int(probability > Fraction(1, 2))  # the smaller tail keeps its digits
        low, high = sorted(real(continuous.tails(form, end)[side]) for end in ends)
        tail, rounding = real(min(probability, 1 - probability)), 1 + mp.mpf("1e-45")
        return low / rounding <= tail <= high * rounding and error <= reach / 10**20

    yield Trial(call(draw, f"{source}.quantile", probability), lambda: brackets_the_quantile)
    if abs(location) < 10**6 * scale:  # or doubles cannot tell the draws apart
        size, cut = 2000, location + scale / 2
        draws = f"{source}.sample(np.random.default_rng({draw.randrange(99)}), {count(draw, size)})"
        share = f"Fraction(int(np.sum({draws} <= {float(cut)})), {size})"
        yield Trial(share, lambda: sampling_range(continuous.tails(form, cut)[0], size))


def _sample_to_fit(draw, size, names):
    """Values in the body of a distribution, now and then with one far out."""
    name = draw.choice(names)
    source, form, location, scale = distribution(draw, name)
    steps = draw.one_of(4, 100, 10**6)
    least = 1 if name in ("Uniform", "Exponential") else 1 - steps
    reach = 1 if name in ("Uniform", "Parabolic") else draw.one_of(1, 2, 3)
    standard = [Fraction(reach * draw.randrange(least, steps), steps) for _ in range(size)]
    if draw.chance(0.3):
        standard[0] = draw.intruder()
    return [location + scale * value for value in standard], source, form


def _fit_trial(draw, name, x, source, form, options):
    def oracle():
        method = "asymptotic" if options.get("method") == "asymptotic" else "exact"
        answer = getattr(fit, name)(x, form, **{**options, "method": method})
        distances = {key: Near(answer[key], 1) for key in answer.keys() & {"d_plus", "d_minus"}}
        fields = with_test_fields(answer | distances | {"n": len(x)}, options)
        is_impossible = answer["statistic"] == math.inf  # then p = 0 needs no approximation
        return fields | {"method": "exact"} if is_impossible else fields

    return Trial(call(draw, name, x, source, **options), oracle)


@fuzzes("ks_test", rounds=24)
def kolmogorov_smirnov(draw, name):
    size = draw.size((1, 12), (1, 12), (13, 40), (41, 200))
    names = list(DISTRIBUTIONS) if size <= 12 else ["Uniform", "Parabolic"]
    x, source, form = _sample_to_fit(draw, size, names)
    is_short = max(value.denominator.bit_length() for value in x) < 200
    options = draw.method(exact=size <= 12 or (size <= 40 and is_short and form[0] == "uniform"))
    if form[0] not in ("uniform", "parabolic") and options.get("arithmetic") == "rational":
        del options["arithmetic"]
    yield _fit_trial(draw, name, x, source, form, options | draw.options(alternative=ALTERNATIVES))


@fuzzes("cramer_von_mises_test", "anderson_darling_test", rounds=6)
def quadratic_distances(draw, name):
    x, source, form = _sample_to_fit(draw, draw.size((5, 30), (31, 90)), list(DISTRIBUTIONS))
    options = {"method": "asymptotic"} | draw.options(approximation=("corrected", "limit"))
    yield _fit_trial(draw, name, x, source, form, options)
    if name == "anderson_darling_test":
        yield from fitted_normal(draw, name)


@fuzzes("lilliefors_test", "shapiro_wilk_test", rounds=10)
def fitted_normal(draw, name):
    x = draw.values(draw.size((8, 30), (31, 150)))
    test = getattr(normality, name.replace("darling", "darling_normal"))

    def oracle(x, **_):
        """Where the oracle's formula ends, only the statistic is left to compare."""
        return {"n": len(x), "pvalue": ANY_PROBABILITY} | test(x)

    yield procedure_trial(draw, name, [oracle], [x], {"method": "asymptotic"})


@fuzzes("ks_two_sample_test", rounds=40)
def smirnov(draw, name):
    samples = draw.samples(*draw.split(draw.size(*SIZES, HUNDREDS)), infinite=True)
    options = draw.method() | draw.options(alternative=ALTERNATIVES)
    if options.get("method") == "exact":
        options |= draw.options(law=("conditional", "conditional", "untied"))
    yield procedure_trial(draw, name, [fit.ks_two_sample_test, details.sizes], samples, options)


@fuzzes("cramer_von_mises_two_sample_test", rounds=20)
def two_sample_squares(draw, name):
    size = draw.size(*SIZES)
    samples = draw.samples(*draw.split(size), coarse=size > 11, infinite=True)
    options = draw.method(exact=size <= 11 or len({*samples[0], *samples[1]}) <= 6)
    oracles = fit.cramer_von_mises_two_sample_test, details.sizes
    yield procedure_trial(draw, name, oracles, samples, options)


@fuzzes("chi_square_test", rounds=30)
def chi_square(draw, name):
    cells = draw.randint(2, 5)
    size = draw.size((1, 18), (19, {2: 400, 3: 70, 4: 34, 5: 20}[cells]))
    options = draw.method()
    if options.get("method") == "asymptotic":
        size *= draw.one_of(1, 1, 2 ** draw.one_of(26, 28, 58, 60))
        options["ddof"] = draw.randint(0, cells - 2)
    observed = (
        [Fraction(part - 1) for part in draw.split(size + cells, cells)]
        if size < 999
        else [Fraction(size // cells + draw.randint(0, 2**14)) for _ in range(cells)]
    )
    size = sum(observed)
    weights = [Fraction(draw.one_of(1, 1, 2, 3, 7, 2**20)) for _ in range(cells)]
    weights = weights if draw.chance(0.6) else [Fraction(1)] * cells
    total = draw.one_of(1, size)
    expected = [total * weight / sum(weights) for weight in weights]

    def oracle():
        method = "asymptotic" if options.get("method") == "asymptotic" else "exact"
        answer = fit.chi_square_test(observed, expected, **{**options, "method": method})
        answer |= {"n": size, "df": cells - 1 - options.get("ddof", 0)}
        return with_test_fields(answer | {"least_expected": size * min(expected) / total}, options)

    given = [expected] if len(set(weights)) > 1 or draw.chance(0.5) else []
    yield Trial(call(draw, name, observed, *given, **options), oracle)


def is_kolmogorov_quantile(size, probability, two_sided):
    """A condition on an Approx: that the law's cdf passes `probability` within its bound."""

    def brackets_the_quantile(got):
        ends = (min(max(Fraction(end), 0), 1) for end in got.ends())
        low, high = (1 - fit_laws.kolmogorov_tail(size, Fraction(end), two_sided) for end in ends)
        return low <= probability <= high and got.error < 1e-5

    return brackets_the_quantile


@fuzzes("ks_band", rounds=8)
def band(draw, name):
    x, level = draw.values(draw.size((2, 14), HUNDREDS)), draw.level()
    method = "exact" if len(x) <= 14 else "asymptotic"
    source = Source(call(draw, name, x, level=level, method=method))
    width = mp.sqrt(-mp.log(real(1 - level) / 2) / (2 * len(x)))
    right = is_kolmogorov_quantile(len(x), level, True) if method == "exact" else width
    yield Trial(source, lambda: {"n": len(x), "half_width": right})
    if method == "asymptotic":
        point = draw.point_near(x)
        height = real(smoothing.ecdf(x, at=[point])["values"][0])
        ends = [Near(max(height - width, 0), 1), Near(min(height + width, 1), 1)]
        yield Trial(call(draw, source, point), lambda: ends)
