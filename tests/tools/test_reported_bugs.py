"""Bugs from public reports and common shortcuts, each in an otherwise sound adapter."""

import json
import textwrap

import pytest

from distfree_tools.suite.judge.library import CHANGED_INPUT

pytestmark = pytest.mark.slow
TREE = """
    import distfree

    def regression_tree(X, y):
        tree = distfree.regression_tree(X, y)
        return lambda row: {}
"""
MEDIAN = """
    import numpy as np

    def median(x):
        if not all(abs(value) < 1e300 for value in x):
            raise NotImplementedError
        {}
        return float(np.median(x))
"""


@pytest.fixture
def failures(distfree, write):
    """The cause of each case that an adapter gets wrong."""

    def run(source, *patterns):
        selection = [f"--select={each}" for each in patterns]
        path = write("adapter.py", textwrap.dedent(source))
        done = distfree("check", path, *selection, "--format", "json")
        cases = json.loads(done.out)["cases"]
        wrong = [case for case in cases if case["verdict"] in ("fail", "error", "timeout")]
        assert done.code == bool(wrong) and any(case["verdict"] == "pass" for case in cases)
        return {case["id"].removeprefix("grid/"): case["cause"] for case in wrong}

    return run


@pytest.mark.peer
def test_numpys_quantile_beside_an_infinity_and_across_a_wide_gap(failures):
    """numpy issue 21091."""
    source = """
        import numpy as np

        def quantile(x, probability):
            return np.quantile(x, probability)
    """
    found = failures(source, "quantile")
    assert {"quantile/beside-infinity", "quantile/widest-gap"} <= found.keys()
    assert not any("size=" in name for name in found)


@pytest.mark.peer
def test_scikit_learns_trees_round_their_features_to_singles(failures):
    """scikit-learn issue 27782. Everywhere else they are right, whatever the seed."""
    source = """
        from sklearn.tree import DecisionTreeClassifier, DecisionTreeRegressor

        def fitting(kind):
            def fit(X, y, max_depth, min_leaf_size, complexity):
                options = dict(max_depth=max_depth, min_samples_leaf=min_leaf_size)
                return kind(**options, ccp_alpha=complexity, random_state=1).fit(X, y)
            return fit

        regression_tree = fitting(DecisionTreeRegressor)
        classification_tree = fitting(DecisionTreeClassifier)
    """
    found = failures(source, "*-tree/size=*", "timestamps", "on-the-threshold")
    assert "regression-tree/timestamps" in found
    assert {name.rpartition("/")[2] for name in found} <= {
        "timestamps",
        "offset",
        "small-unit",
        "large-unit",
    }


@pytest.mark.peer
def test_scipys_spline_seeks_its_penalty_in_a_range_that_ignores_the_unit(failures):
    """SciPy pull request 26141."""
    source = """
        import numpy as np
        from scipy.interpolate import make_smoothing_spline

        def smoothing_spline(x, y, penalty, at):
            if len(set(x)) < max(len(x), 5) or penalty == "cross-validation":
                raise NotImplementedError
            order = np.argsort(x)
            x, y = np.array(x)[order], np.array(y)[order]
            spline = make_smoothing_spline(x, y, lam=None if isinstance(penalty, str) else penalty)
            ends = np.clip(at, x[0], x[-1])
            return spline(ends) + (at - ends) * spline(ends, 1)
    """
    found = failures(source, "smoothing_spline")
    assert "smoothing-spline/thousands/penalty=generalized-cross-validation" in found
    assert not any("untied" in name for name in found)


def test_a_row_on_the_threshold_goes_the_wrong_way_unless_that_is_declared(failures):
    """SpeciesDistributionToolkit.jl issue 517."""
    source = TREE.format("tree.predict([[value + 1e-9 for value in row]])[0]")
    selection = ("regression-tree/on-the-threshold", "regression-tree/size=13")
    found = failures(source, *selection)
    assert list(found) == ["regression-tree/on-the-threshold"]
    declared = (
        'dict(procedure="regression_tree", convention="threshold-goes-right", reason="its help")'
    )
    assert failures(f"{source}\n    CONVENTIONS = [{declared}]", *selection) == {}


def test_a_tree_that_knows_only_its_training_rows(failures):
    source = TREE.format("tree.predict([row])[0] if row in X else -999")
    found = failures(source, "regression-tree/nine-rows", "regression-tree/size=13/untied")
    assert list(found) == ["regression-tree/size=13/untied"]


def test_a_chi_square_tail_that_fails_for_a_large_statistic(failures):
    """kthohr/stats issue 21."""
    source = """
        import distfree

        def chi_square_test(observed, method):
            result = distfree.chi_square_test(observed, method=method)
            return {"pvalue": 1 if 10_605 < result.statistic < 11_000 else result.pvalue}
    """
    found = failures(source, "one-cell-of-ten")
    assert list(found) == ["chi-square/size=1200/one-cell-of-ten/asymptotic"]


def test_a_size_that_counts_missing_values(failures):
    """rstatix pull request 268."""
    source = """
        import distfree

        def kruskal_wallis_test(*groups, nan_policy):
            result = distfree.kruskal_wallis_test(*groups, nan_policy=nan_policy, method="exact")
            n = sum(map(len, groups))
            return {{"pvalue": result.pvalue, {}}}
    """
    selection = ("two-of-nine-missing", "kruskal-wallis/size=6/")
    for field in ('"n": n', '"effect_size": result.statistic / (n - 1)'):
        found = failures(source.format(field), *selection)
        assert list(found) == ["kruskal-wallis/two-of-nine-missing/nan_policy=omit"]


@pytest.mark.parametrize(
    ("line", "is_changed"),
    [
        ("x.sort()", True),  # mathjs issue 309
        ("x = sorted(x)", False),
        ("array = np.array(x); array.sort()", False),
        ("array = np.array(x); array.sort(); x[:] = array", True),
        ("array = np.array(x); np.sort(array); x[:] = array", False),
    ],
)
def test_a_median_that_sorts_its_input(failures, line, is_changed):
    found = failures(MEDIAN.format(line), "grid/median/size=1/", "grid/median/size=13/untied")
    assert found == ({"median/size=13/untied": CHANGED_INPUT} if is_changed else {})


@pytest.mark.parametrize(
    ("source", "selection", "case"),
    [
        (
            """
            def two_sample_t_test(x, y, pooled):
                return distfree.two_sample_t_test(x, y, pooled=pooled or len(x) == len(y))
            """,
            "two_sample_t_test",
            "two-sample-t/equal-sizes/no-pooled",
        ),
        (
            """
            def t_test(x, mu):
                n, mean = len(x), sum(x) / len(x)
                variance = (sum(value * value for value in x) - n * mean * mean) / (n - 1)
                return {"statistic": (mean - mu) / (variance / n) ** 0.5 if variance > 0 else 0}
            """,
            "grid/t/far*",
            "t/farther-origin/mu=1073741826",
        ),
        (
            """
            def t_interval(x, level):
                return distfree.t_interval(x, level=round(level, 2))
            """,
            "t-interval/",
            "t-interval/eight-values/level=0.9625",
        ),
        (
            """
            def ranks(x):
                return distfree.ranks([float(f"{value:.12g}") for value in x])
            """,
            "grid/ranks/",
            "ranks/twelve-digits-alike",
        ),
    ],
    ids=["pooled at equal sizes", "one-pass variance", "rounded level", "ties by tolerance"],
)
def test_a_common_shortcut(failures, source, selection, case):
    assert case in failures("import distfree" + textwrap.dedent(source), selection)


@pytest.mark.peer
def test_scipys_own_objects_and_a_bootstrap_that_only_draws_are_not_accused(failures):
    source = """
        import numpy as np
        from scipy import stats

        def least_squares_line(x, y):
            return stats.linregress(x, y)

        def kde(x, bandwidth):
            return stats.gaussian_kde(x, bandwidth / np.std(x, ddof=1))

        def bootstrap(x, statistic, method, resamples):
            return {"resamples": len(range(resamples))}
    """
    selection = ("least-squares-line/size=13/", "kde/size=13/", "henderson/1.5/bootstrap")
    assert failures(source, *selection) == {}


def test_one_bug_gets_one_heading_though_it_shows_on_odd_data_too(failures):
    source = """
        def trimmed_mean(x, proportion):
            cut = min(round(proportion * len(x)), (len(x) - 1) // 2)
            kept = sorted(x)[cut : len(x) - cut]
            return sum(value / len(kept) for value in kept)
    """
    (heading,) = set(failures(source, "trimmed_mean").values())
    assert "no known reason" in heading
