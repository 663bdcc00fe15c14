import functools
import math
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from statistics import NormalDist

import pytest
from hypothesis import given, strategies as st

import distfree as df
from tests.oracles import theory
from tests.support import alternatives, assert_agree, assert_same, levels, samples

# As the oracle names it; as the core does; and SciPy's name and arguments for it, centred.
MODELS = [
    (("normal", Fraction(1), Fraction(2)), df.Normal(1, 2), ("norm", 0, 2)),
    (("laplace", Fraction(0), Fraction(3)), df.Laplace(0, 3), ("laplace", 0, 3)),
    (("logistic", Fraction(0), Fraction(1)), df.Logistic(), ("logistic",)),
    (("cauchy", Fraction(0), Fraction(2)), df.Cauchy(0, 2), ("cauchy", 0, 2)),
    (("student-t", Fraction(5, 2)), df.StudentT(2.5), ("t", 2.5)),
    (("uniform", Fraction(-1), Fraction(2)), df.Uniform(-1, 2), ("uniform", -1.5, 3)),
]
ESTIMATORS = {"mean": None, "median": None, "hodges-lehmann": None, "trimmed-mean": Fraction(1, 10)}
VARIANCES = [
    pytest.param(estimator, *model, id=f"{estimator}-{model[0][0]}")
    for estimator in [*ESTIMATORS, "mle"]
    for model in MODELS
    if (model[0][0], estimator) != ("uniform", "mle")
]


@pytest.mark.parametrize(("estimator", "described", "built_in", "peer"), VARIANCES)
def test_asymptotic_variances(estimator, described, built_in, peer):
    options = {"proportion": ESTIMATORS.get(estimator)}
    right = theory.asymptotic_variance(estimator, described, **options)["value"]
    assert_same(df.asymptotic_variance(estimator, built_in, **options), right, digits=24)


@pytest.mark.peer
@pytest.mark.parametrize(("estimator", "described", "built_in", "peer"), VARIANCES)
def test_asymptotic_variances_from_scipys_densities(estimator, described, built_in, peer):
    from scipy import stats

    name, *arguments = peer
    density = getattr(stats, name)(*arguments).pdf
    options = {"proportion": ESTIMATORS.get(estimator)}
    right = theory.asymptotic_variance(estimator, described, **options)["value"]
    assert_same(df.asymptotic_variance(estimator, density, **options), right, digits=7)


def test_a_uniform_density_has_no_fisher_information():
    for density in (df.Uniform(-1, 2), lambda x: 0.5 * (abs(x) <= 1)):
        with pytest.raises(df.UndefinedError, match="Fisher"):
            df.asymptotic_variance("mle", density)


def test_a_users_density_is_checked():
    parabola = df.relative_efficiency("hodges-lehmann", lambda x: max(0, 0.75 * (1 - x * x)))
    assert abs(parabola - Fraction(108, 125)) <= parabola.error < 1e-8
    assert_same(df.asymptotic_variance("mean", lambda x: 0.5 / math.cosh(math.pi * x / 2)), 1, 9)
    for density, message in (
        (lambda x: math.exp(-x * x), "integrate to 1"),
        (NormalDist(1).pdf, "symmetric"),
        (df.Exponential(), "symmetric"),
    ):
        with pytest.raises(df.InputError, match=message):
            df.asymptotic_variance("median", density)


@pytest.mark.parametrize("n", [1, 2, 3, 10, 11, 501])
def test_the_medians_small_sample_efficiency(n):
    assert_agree(df.median_efficiency, theory.median_efficiency, n, digits=11)


@pytest.mark.parametrize(
    ("name", "proportion"), [*ESTIMATORS.items(), ("trimmed-mean", Fraction(1, 2))]
)
@given(samples(1, 25), st.sampled_from([-1, 1]))
def test_an_estimate_bears_its_breakdown_count_and_no_more(name, proportion, x, sign):
    estimate = getattr(df, name.replace("-", "_"))
    count = int(df.breakdown_point(name, len(x), proportion=proportion) * len(x))

    def corrupted(count):
        return abs(estimate([sign * 10**30] * count + x[count:], *[proportion] * bool(proportion)))

    assert corrupted(count) <= 4 and corrupted(count + 1) > 10**25
    limit = df.breakdown_point(name, proportion=proportion)
    assert abs(df.breakdown_point(name, 10**6, proportion=proportion) - limit) < 2e-6


chances = st.integers(1, 19).map(lambda k: Fraction(k, 20))


@given(st.integers(1, 40), chances, levels, alternatives, st.sampled_from(["exact", "asymptotic"]))
def test_sign_test_power(n, p, level, alternative, method):
    options = {"alpha": 1 - level, "alternative": alternative, "method": method}
    assert_agree(df.sign_test_power, theory.sign_test_power, n, p, **options)


@pytest.mark.parametrize(
    ("p", "alpha", "alternative"),
    [("0.7", "0.05", "two-sided"), ("0.2", "1/32", "less"), ("1", "0.01", "greater")],
)
def test_sample_size(p, alpha, alternative):
    options = {"power": Fraction(9, 10), "alpha": Fraction(alpha), "alternative": alternative}
    assert_agree(df.sign_test_sample_size, theory.sign_test_sample_size, Fraction(p), **options)


@pytest.mark.peer
def test_power_at_size_agrees_with_scipy():
    from scipy import stats

    n = df.sign_test_sample_size(0.505)
    critical = int(stats.binom.isf(0.025, n, 0.5))
    right = stats.binom.sf(critical, n, 0.505) + stats.binom.cdf(n - critical - 1, n, 0.505)
    assert float(df.sign_test_power(n, 0.505)) == pytest.approx(right, rel=1e-10)
    assert df.sign_test_critical_value(n) == critical + 1
    assert df.sign_test_power(n - 1, 0.505) < 0.8 <= right
    henderson = df.sign_test_critical_value(100, alternative="greater", method="asymptotic")
    assert float(henderson) == pytest.approx(50 + 5 * stats.norm.isf(0.05))


@pytest.mark.parametrize("test", ["sign", "signed-rank", "t"])
@pytest.mark.parametrize("alternative", ["two-sided", "less"])
def test_local_power(test, alternative):
    for described, built_in, _ in MODELS[2:4]:
        options = {"alpha": Fraction(1, 20), "alternative": alternative}
        right = theory.local_power(test, described, Fraction(-3), **options)["value"]
        assert_same(df.local_power(test, built_in, -3, **options), right, digits=22)


simulate = functools.partial(
    df.simulated_power, df.sign_test, df.Normal(0.5, 1), 20, replications=700, rng=11
)


def test_simulated_power_is_near_the_exact_one_however_the_work_is_split():
    steps = []
    result = simulate(progress=lambda done, total: steps.append(done))
    right = df.sign_test_power(20, df.Normal().cdf(0.5))
    assert abs(result.estimate - right) < 3 * result.standard_error < 0.06
    assert steps == [250, 500, 700]
    with ProcessPoolExecutor(2) as pool:
        assert simulate(executor=pool) == result


@pytest.mark.peer
def test_dask_gives_the_same_answer():
    from dask.distributed import Client, LocalCluster

    options = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": None}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster,
        Client(cluster) as client,
    ):
        assert simulate(executor=client.get_executor()) == simulate()


@pytest.mark.peer
def test_any_test_can_be_simulated():
    from scipy import stats

    populations = [df.Normal(3), df.Normal(0)]
    assert (
        df.simulated_power(stats.ttest_ind, populations, [9, 12], replications=20, rng=0).estimate
        == 1
    )
