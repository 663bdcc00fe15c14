import statistics
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from tests.oracles import estimation
from tests.support import assert_agree, levels, samples

names = st.sampled_from(["mean", "median"])


@given(samples(1, 4), names, levels)
def test_the_exact_law_equals_all_resamples(x, name, level):
    assert_agree(df.bootstrap, estimation.bootstrap, x, name, level=level)
    assert df.bootstrap(x, getattr(statistics, name)).law == df.bootstrap(x, name).law


@given(samples(2), names)
def test_jackknife(x, name):
    assert_agree(df.jackknife, estimation.jackknife, x, name)


def test_simulation_is_near_the_closed_form_and_repeats_in_a_pool():
    x, seen = list(range(30)), []
    result = df.bootstrap(
        x, "mean", rng=7, resamples=2000, progress=lambda *step: seen.append(step)
    )
    right = (statistics.pvariance(x) / 30) ** 0.5
    assert abs(float(result.standard_error) - right) < 4 * result.standard_error.error < 0.11
    assert float(result.normal_high) == pytest.approx(
        14.5 + 1.959964 * float(result.standard_error)
    )
    assert result.low < 14.5 < result.high and seen[-1] == (2000, 2000) and len(seen) == 8
    with ProcessPoolExecutor(2) as pool:
        assert df.bootstrap(x, "mean", rng=7, resamples=2000, executor=pool) == result


def test_given_resamples_must_come_from_the_data():
    result = df.bootstrap([1, 2], "mean", resamples=[[1, 1], [2, 1], [2, 2]])
    assert (result.variance, result.standard_error) == (Fraction(1, 4), Fraction(1, 2))
    with pytest.raises(df.InputError, match=r"resamples\[1\] must be 2 values drawn from x"):
        df.bootstrap([1, 2], "mean", resamples=[[1, 1], [0, 1]])


def test_a_rounded_statistic_does_not_pass_for_exact():
    assert not df.jackknife([1, 2, 4], lambda x: np.log(x).mean()).standard_error.proved


def test_a_function_gets_the_kind_of_container_that_was_given():
    x, y = np.array([1.0, 2, 3, 9]), np.array([4.0, 5, 7, 8])
    for resampler in (df.bootstrap, df.jackknife):
        assert resampler(x, lambda each: np.mean(100 * each)).estimate == 375
        assert resampler(list(x), lambda each: len(each + each)).estimate == 8
    found = df.permutation_test(x, y, design="association", statistic=lambda a, b: max(a + b))
    assert (found.statistic, found.pvalue) == (17, Fraction(1, 2))
