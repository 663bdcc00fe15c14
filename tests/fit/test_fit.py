import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, settings, strategies as st

import distfree as df
from tests.oracles import fit, normality
from tests.support import alternatives, assert_agree, assert_same, methods, run_r, samples

DISTRIBUTIONS = {
    ("uniform", Fraction(-4), Fraction(9, 2)): df.Uniform(-4, 4.5),
    ("uniform", Fraction(0), Fraction(1)): df.Uniform(0, 1),
    ("normal", Fraction(0), Fraction(2)): df.Normal(0, 2),
    ("exponential", Fraction(1)): df.Exponential(1),
    ("laplace", Fraction(0), Fraction(1)): df.Laplace(),
    ("logistic", Fraction(1), Fraction(1)): df.Logistic(1),
    ("cauchy", Fraction(0), Fraction(1)): df.Cauchy(),
    ("student-t", Fraction(3)): df.StudentT(3),
}
distributions = st.sampled_from(list(DISTRIBUTIONS))


def with_distribution(test):
    return lambda x, cdf, **options: test(x, DISTRIBUTIONS[cdf], **options)


@given(samples(1, 10), distributions, alternatives, methods)
def test_ks(x, cdf, alternative, method):
    options = {"alternative": alternative, "method": method}
    assert_agree(with_distribution(df.ks_test), fit.ks_test, x, cdf, **options)


@given(
    samples(1, 6), samples(1, 6), alternatives, methods, st.sampled_from(["conditional", "untied"])
)
def test_two_sample_ks(x, y, alternative, method, law):
    options = {"alternative": alternative, "method": method, "law": law}
    assert_agree(df.ks_two_sample_test, fit.ks_two_sample_test, x, y, **options)


@pytest.mark.parametrize("name", ["cramer_von_mises_test", "anderson_darling_test"])
@settings(max_examples=25)
@given(samples(1, 10), distributions, st.sampled_from(["corrected", "limit"]))
def test_quadratic_statistics(name, x, cdf, approximation):
    ours = with_distribution(getattr(df, name))
    options = {"method": "asymptotic", "approximation": approximation}
    assume(ours(x, cdf, **options).pvalue < 1)  # the oracle does not hold p level at 1
    assert_agree(ours, getattr(fit, name), x, cdf, **options, digits=18)


@given(samples(2, 6), samples(2, 6), methods)
def test_two_sample_cramer_von_mises(x, y, method):
    name = "cramer_von_mises_two_sample_test"
    assert_agree(getattr(df, name), getattr(fit, name), x, y, method=method, digits=18)


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(1, 4)), min_size=2, max_size=4), methods)
def test_chi_square(cells, method):
    observed = [count + (place == 0) for place, (count, _) in enumerate(cells)]
    expected = [Fraction(share, sum(share for _, share in cells)) for _, share in cells]
    assert_agree(df.chi_square_test, fit.chi_square_test, observed, expected, method=method)


@given(samples(5, 16))
def test_normality(x):
    published = {"method": "asymptotic"}
    assert_agree(df.lilliefors_test, normality.lilliefors_test, x, **published)
    for n in (3, 4, len(x)):
        assert_agree(
            df.shapiro_wilk_test, normality.shapiro_wilk_test, x[:n], digits=25, **published
        )
    if len(set(x)) > 1:  # just past this join the oracle lets p rise
        adjustment = 1 + 0.75 / len(x) + 2.25 / len(x) ** 2
        assume(not 0.6 <= df.anderson_darling_test(x).statistic * adjustment < 0.604)
    assert_agree(df.anderson_darling_test, normality.anderson_darling_normal_test, x, **published)


@given(samples(1, 8), alternatives)
def test_ks_ignores_monotone_maps(x, alternative):
    cube = df.ks_test(x, lambda t: (t**3 + 65) / 130, alternative=alternative)
    plain = df.ks_test([t**3 for t in x], df.Uniform(-65, 65), alternative=alternative)
    assert isinstance(cube.pvalue, Fraction) and cube.pvalue == plain.pvalue


def sample(n, power=1.0):
    return np.random.default_rng(n).gamma(30 / power**4, size=n).round(3)


@pytest.mark.peer
@pytest.mark.parametrize(("n", "power"), [(8, 1), (11, 2), (12, 1), (40, 1), (60, 2), (300, 1.3)])
def test_approximations_agree_with_r(n, power):
    x = sample(n, power)
    centre, spread = round(x.mean() + 0.3, 1), round(x.std(), 1)
    code = """
        a <- goftest::ad.test(x, "pnorm", m, s)
        tests <- list(nortest::lillie.test(x), nortest::ad.test(x), shapiro.test(x),
                      goftest::cvm.test(x, "pnorm", m, s), a)
        c(sapply(tests, function(t) c(t$statistic, t$p.value)),
          goftest::pAD(a$statistic, lower.tail = FALSE, fast = FALSE))"""
    theirs = run_r(code, "nortest", "goftest", x=x.tolist(), m=centre, s=spread)
    normal = df.Normal(centre, spread)
    fitted = (df.lilliefors_test, df.anderson_darling_test, df.shapiro_wilk_test)
    given = (df.cramer_von_mises_test, df.anderson_darling_test)
    results = [test(x, method="asymptotic") for test in fitted]
    results += [test(x, normal, method="asymptotic") for test in given]
    ours = [float(value) for result in results for value in (result.statistic, result.pvalue)]
    assert ours[:-1] == pytest.approx(theirs[:-2], rel=1e-6)
    # goftest adds its correction to a short form of the limit, which is good to 2e-5.
    assert ours[-1] == pytest.approx(theirs[-2], abs=3e-5)
    limit = df.anderson_darling_test(x, normal, approximation="limit")
    assert float(limit.pvalue) == pytest.approx(theirs[-1], rel=1e-7)


@pytest.mark.peer
def test_agreement_with_scipy_through_its_own_cdfs():
    from scipy import stats

    x, y = np.random.default_rng(2).normal(0.1, size=(2, 130))
    for ours, theirs in (
        (df.ks_test(x, stats.norm.cdf), stats.kstest(x, stats.norm.cdf)),
        (df.ks_test(x, stats.t(4)), stats.kstest(x, stats.t(4).cdf)),
        (df.ks_test(x, df.Normal(), method="asymptotic"), stats.kstest(x, "norm", method="asymp")),
        (df.ks_two_sample_test(x, y[:77]), stats.ks_2samp(x, y[:77])),
        (
            df.chi_square_test([90, 20, 70, 61, 9], ddof=1),
            stats.chisquare([90, 20, 70, 61, 9], ddof=1),
        ),
    ):
        assert [float(ours.statistic), float(ours.pvalue)] == pytest.approx(theirs[:2], rel=1e-9)
    for method, m, n in (("exact", 13, 9), ("asymptotic", 130, 70)):
        ours = df.cramer_von_mises_two_sample_test(x[:m], y[:n], method=method)
        theirs = stats.cramervonmises_2samp(x[:m], y[:n], method=method)
        assert float(ours.pvalue) == pytest.approx(theirs.pvalue, rel=1e-7)


@pytest.mark.parametrize(
    "test",
    [
        df.lilliefors_test,
        df.anderson_darling_test,
        df.shapiro_wilk_test,
        lambda x, **options: df.anderson_darling_test(x, df.Normal(29, 6), **options),
        lambda x, **options: df.cramer_von_mises_test(x, df.Normal(29, 6), **options),
    ],
)
@pytest.mark.parametrize("n", [8, 20, 50])
def test_the_table_agrees_with_the_cores_own_simulation(test, n):
    table, simulated = test(sample(n)), test(sample(n), method="monte-carlo", rng=1)
    assert abs(table.pvalue - simulated.pvalue) < 0.002 + 3 * simulated.standard_error
    for result in (table, test(sample(n), method="asymptotic")):
        assert result.method == "asymptotic" and not result.pvalue.proved
    with pytest.raises(df.InputError, match="no exact law"):
        test(sample(n), method="exact")


@pytest.mark.parametrize("test", [df.cramer_von_mises_test, df.anderson_darling_test])
def test_the_limit_is_given_when_it_is_asked_for(test):
    x, normal = sample(8), df.Normal(29, 6)
    limit = test(x, normal, approximation="limit")
    assert limit == test(x, normal, approximation="limit", method="asymptotic")
    assert limit.approximation == "the limiting law" and not limit.pvalue.proved
    with pytest.raises(df.InputError, match="approximation"):
        test(x, normal, approximation="table")


def test_the_default_is_right_where_the_correction_fails():
    x = [3, -1, 8, 5, 12, 6.5, -2.5, 9, 14]
    result = df.cramer_von_mises_test(x, df.StudentT(2))
    assert f"{result.pvalue:.1e}" == "2.0e-4"
    assert (
        f"{df.cramer_von_mises_test(x, df.StudentT(2), method='asymptotic').pvalue:.1e}" == "4.8e-4"
    )


@pytest.mark.peer
def test_explain_finds_the_numbers_of_scipy_and_r():
    from scipy import stats

    x = sample(12)
    for name, options, program, pvalue in (
        ("shapiro-wilk", {}, "R up to 4.5", run_r("shapiro.test(x)$p.value", x=x.tolist())[0]),
        ("shapiro-wilk", {}, "SciPy", stats.shapiro(x).pvalue),
        (
            "cramer-von-mises",
            {"cdf": df.Normal(29, 6)},
            "SciPy",
            stats.cramervonmises(x, stats.norm(29, 6).cdf).pvalue,
        ),
    ):
        (match,) = df.explain(name, x, reported=f"{pvalue:.6f}", **options).matches
        assert program in match.programs


@pytest.mark.parametrize("method", ["auto", "asymptotic"])
def test_far_tails_are_neither_clipped_nor_lost(method):
    outlier = [i % 5 for i in range(99)] + [1000]
    result = df.anderson_darling_test(outlier, method=method)
    assert 0 < result.pvalue < 1e-80 and "extrapolated" in result.approximation
    assert 0 < df.lilliefors_test(outlier, method=method).pvalue < 1e-50
    far = df.ks_test([40, 41, 42], df.Normal())
    assert_same(far.pvalue, 2 * df.Normal().sf(40) ** 3)
    assert df.anderson_darling_test([0.5, 2], df.Uniform(0, 1)).statistic == math.inf


def test_a_density_is_not_taken_for_a_cdf():
    with pytest.raises(df.InputError, match="falls between"):
        df.ks_test([-1, 0, 1, 2], lambda x: math.exp(-x * x / 2))
    with pytest.raises(df.InputError, match="sums to 11"):
        df.chi_square_test([5, 5], [5, 6])


@pytest.mark.peer
def test_the_band_is_the_ecdf_plus_or_minus_the_quantile():
    from scipy import stats

    band = df.ks_band(range(20))
    width = stats.kstwo.isf(0.05, 20)
    assert [float(end) for end in band(9)] == pytest.approx([0.5 - width, 0.5 + width], rel=1e-8)
    assert (band(-1)[0], band(99)[1]) == (0, 1)
    # The documents' rule, with its scale corrected, has size 0.0392 here.
    wide = df.ks_band(range(20), method="asymptotic").half_width
    assert f"{df.KolmogorovLaw(20).sf(wide):.4f}" == "0.0392"
