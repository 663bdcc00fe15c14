import functools
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, strategies as st

import distfree as df
from tests.oracles import permutation
from tests.support import alternatives, assert_agree, pairs, rules, samples, values

statistics = st.sampled_from(["mean-difference", "t", "median-difference"])
common = st.fixed_dictionaries({"alternative": alternatives, "two_sided": rules, "mu": values})


@given(samples(2, 5), samples(1, 4), statistics, common)
def test_independent(x, y, statistic, options):
    assert_agree(
        df.permutation_test, permutation.permutation_test, x, y, statistic=statistic, **options
    )


@given(pairs(2, 7), statistics, common)
def test_paired(data, statistic, options):
    options |= {"statistic": statistic, "design": "paired"}
    assert_agree(df.permutation_test, permutation.permutation_test, *data, **options)


@given(pairs(2, 5), common)
def test_association(data, options):
    options |= {"statistic": "correlation", "design": "association"}
    assert_agree(df.permutation_test, permutation.permutation_test, *data, **options)


@given(samples(1, 5), samples(1, 5), alternatives, rules)
def test_on_ranks_it_is_the_rank_sum_test(x, y, alternative, two_sided):
    ranks, options = df.ranks(x + y), {"alternative": alternative, "two_sided": two_sided}
    on_ranks = df.permutation_test(ranks[: len(x)], ranks[len(x) :], **options)
    assert on_ranks.pvalue == df.rank_sum_test(x, y, **options).pvalue


@pytest.mark.parametrize(
    ("design", "function"),
    [
        ("independent", lambda x, y: sum(x) / len(x) - sum(y) / len(y)),
        ("independent", lambda x, y: np.mean(x) - np.mean(y)),
        ("paired", lambda x, y: (x - y).mean()),
        ("association", lambda x, y: sum(a * b for a, b in zip(x, y))),
    ],
)
@given(pairs(2, 4), common)
def test_a_callable_is_listed_to_the_same_answer(design, function, data, options):
    assume(all(len(set(each)) > 1 for each in data))
    listed = df.permutation_test(*data, statistic=function, design=design, **options)
    assert listed.pvalue == df.permutation_test(*data, design=design, **options).pvalue


def test_a_callable_that_needs_doubles_gets_them_and_is_flagged():
    result = df.permutation_test([1, 2], [4, 8], statistic=lambda x, y: np.log(x).sum())
    assert result.pvalue == Fraction(1, 3) and "rounds" in result.note


def test_full_doubles_meet_in_the_middle():
    x, y = ([Fraction(repr(v)) for v in row] for row in np.sin([range(7), range(9, 16)]).tolist())
    for design in ("independent", "paired"):
        assert_agree(df.permutation_test, permutation.permutation_test, x, y, design=design)


X, Y = [1, 4, 4, 7, 9, 12, 13], [0, 1, 2, 4, 8, 3, 5]


@pytest.mark.parametrize(
    "call",
    [
        functools.partial(df.sign_test, X, Y),
        functools.partial(df.signed_rank_test, X, Y, mu=3),
        functools.partial(df.signed_rank_test, [1, -2, 3, 4, 5], alternative="less"),
        functools.partial(df.rank_sum_test, X, Y[:4], two_sided="distance"),
        functools.partial(df.rank_sum_test, [1, 5, 6, 7], [2, 3, 4]),
        functools.partial(df.kruskal_wallis_test, X[:4], X[4:], Y),
        functools.partial(df.van_der_waerden_test, X, Y),
        functools.partial(df.spearman_test, X, Y),
        functools.partial(df.kendall_test, X, [0, 1, 1, 4, 8, 3, 4]),
        functools.partial(df.ks_test, X, df.Uniform(0, 20), alternative="greater"),
        functools.partial(df.ks_two_sample_test, X, Y),
        functools.partial(df.cramer_von_mises_two_sample_test, X, Y),
        functools.partial(df.chi_square_test, [5, 1, 2], [0.25, 0.25, 0.5]),
        functools.partial(df.shapiro_wilk_test, [1, 2, 6]),
        functools.partial(df.permutation_test, X, Y, statistic="median-difference"),
        functools.partial(
            df.permutation_test, X, Y, statistic="median-difference", design="paired"
        ),
    ],
)
def test_monte_carlo_is_near_the_exact_value_and_repeats(call):
    simulated = call(method="monte-carlo", rng=np.random.default_rng(4), resamples=3999)
    assert abs(simulated.pvalue - call(method="exact").pvalue) < 4 * simulated.standard_error
    assert not simulated.pvalue.proved and simulated.standard_error < 0.02
    assert call(method="monte-carlo", rng=simulated.seed, resamples=3999) == simulated


def test_monte_carlo_never_gives_zero_however_it_is_split():
    options = {"alternative": "greater", "method": "monte-carlo", "resamples": 999, "rng": 1}
    assert df.permutation_test(range(21, 41), range(1, 21), **options).pvalue == Fraction(1, 1000)
    with ProcessPoolExecutor(2) as pool:
        assert df.permutation_test(X, Y, executor=pool, **options) == df.permutation_test(
            X, Y, **options
        )


@pytest.mark.parametrize(
    ("data", "design"),
    [
        ([[1, 2, 5, -4, 3]], "paired"),
        ([[1, 2, 5], [3, 4, 9]], "independent"),
        ([[1, 2, 5, 6], [3, 4, 7]], "independent"),
        ([[1, 3], [2, 4, 5]], "independent"),
    ],
)
def test_a_simulated_distance_keeps_the_mirror_image_or_owns_up(data, design):
    options = {"statistic": "median-difference", "design": design, "two_sided": "distance"}
    right = df.permutation_test(*data, **options).pvalue
    found = df.permutation_test(*data, **options, method="monte-carlo", rng=1)
    assert abs(found.pvalue - right) < 4 * found.standard_error
    is_symmetric = len({len(sample) for sample in data}) == 1
    assert not is_symmetric or found.standard_error < 0.0051
