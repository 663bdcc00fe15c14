"""Results in the hands of numpy, pandas and JSON; and calls written as for SciPy."""

import inspect
import json
import math
import pickle
import re
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import distfree as df
from distfree.catalog import foreign
from distfree.catalog.procedure import PROCEDURES
from tests.released import library

X, Y = library.X, library.Y
RESULTS = [name for name, each in PROCEDURES.items() if each.returns(df.Result)]
OWN_TYPES = (dict, list, int, float, bool, str, type(None))


def assert_floated(floats, exact):
    """Against the text that to_dict gives."""
    assert type(floats) in OWN_TYPES
    if isinstance(floats, dict):
        assert floats.keys() == exact.keys() - {"errors", "pvalue_decimal"}
        for name in floats:
            assert_floated(floats[name], exact[name])
    elif isinstance(floats, list):
        for pair in zip(floats, exact, strict=True):
            assert_floated(*pair)
    elif isinstance(floats, float):
        right = float(exact) if "inf" in exact else float(Fraction(exact))
        assert floats == pytest.approx(right, rel=1e-3, abs=1e-12)
    else:
        assert floats == exact
        assert not (isinstance(floats, str) and re.fullmatch(r"-?[\d./]+", floats))


def example(name):
    """The released examples give any values, which not every design takes."""
    procedure = PROCEDURES.get(name)
    if procedure and (procedure.design.layout or (procedure.design.is_paired and procedure.spread)):
        probes = next(iter(procedure.design.probes.values()))
        return procedure.call(procedure.named(probes[0]))
    return library._example(name)


@pytest.mark.parametrize("name", [*RESULTS, "ks_band", "simulated_power", "explain"])
def test_every_kind_of_result_as_floats(name):
    result = example(name)
    floats, exact = result.as_floats(), result.to_dict()
    assert json.loads(json.dumps(floats)) == floats
    assert floats.pop("reported", None) == exact.pop("reported", None)  # its digits are the point
    assert_floated(floats, exact)


def test_floats_are_the_nearest_and_meet_the_ends_of_their_range():
    assert df.rank_sum_test([37, 49, 55, 57], [23, 31, 46]).as_floats()["pvalue"] == 4 / 35
    tiny = df.sign_test(range(1, 1101), alternative="greater").as_floats()
    assert (tiny["pvalue"], tiny["log10_pvalue"]) == (0, pytest.approx(-1100 * math.log10(2)))
    vast = df.sign_interval(["-1e400", "1e400", "2e400"], level=0.75).as_floats()
    assert (vast["low"], vast["high"]) == (-math.inf, math.inf)


@pytest.mark.parametrize(
    "labels", [np.array([1, 2]), np.array(["a", "b"]), [Decimal(1), Decimal(2)]]
)
def test_a_trees_labels_reach_json(labels):
    tree = df.classification_tree([0, 1], labels, min_leaf_size=1, complexity=0)
    nodes = json.loads(json.dumps(tree.as_floats()))["nodes"]
    assert [node["value"] for node in nodes[1:]] == list(labels)


def test_a_curve_as_an_array():
    curve = df.ecdf([0.1, 0.2, 0.2, 0.5])
    grid = np.array([[0, 0.1], [0.2, 9]], dtype=np.float32)
    values = curve.as_array(grid)
    assert values.dtype == float and values.tolist() == [[0, 0.25], [0.75, 1]]
    assert curve.as_array(0.2).shape == curve.as_array(np.array(0.2)).shape == ()
    assert curve.as_array([]).shape == (0,)
    band = df.ks_band(range(50))
    assert band.as_array([9, 24, 39])[1].tolist() == [float(end) for end in band(24)]
    density = df.kde([0], bandwidth=1).as_array(iter([0, 1]))
    np.testing.assert_allclose(density, np.exp([0, -0.5]) / math.sqrt(2 * math.pi), rtol=1e-15)
    for points in ([[1], [1, 2]], [1, math.nan], ["one"], None):
        with pytest.raises(df.InputError):
            curve.as_array(points)


@pytest.mark.peer
def test_pandas_takes_results_and_gives_points():
    import pandas as pd

    rows = [test(X, Y).as_floats() for test in (df.rank_sum_test, df.two_sample_t_test)]
    frame = pd.DataFrame(rows)
    assert (frame["pvalue"].dtype, frame["n"].dtype) == (float, int)
    points = pd.DataFrame({7: [0, 2], 8: [2, 9]})
    assert df.ecdf([1, 3]).as_array(points).tolist() == [[0, 0.5], [0.5, 1]]
    assert df.ecdf([1, 3]).as_array(points[7]).tolist() == [0, 0.5]


@pytest.mark.parametrize(
    ("function", "keywords", "advice"),
    [
        (df.signed_rank_test, {"zero_method": "wilcox"}, 'use zeros, where "wilcox" is "drop"'),
        (df.signed_rank_test, {"correction": True, "mode": "exact"}, "continuity\n.*use method"),
        (df.two_sample_t_test, {"equal_var": False}, "use pooled"),
        (df.median_test, {"ties": "ignore"}, "use at_median"),
        (df.theil_sen_interval, {"alpha": 0.9}, "use level"),
        (df.kruskal_wallis_test, {"axis": 0}, "one dimension"),
        (df.kruskal_wallis_test, {"groups": [X, Y]}, "it takes method"),
        (df.t_test, {"correction": True}, "it takes x, y, mu"),
        (df.sign_test, {"alternativ": "less"}, "did you mean alternative"),
        (lambda *data, **more: df.explain("sign", *data, **more), {"popmean": 1}, "use mu"),
    ],
)
def test_a_wrong_keyword_names_the_right_one(function, keywords, advice):
    with pytest.raises(TypeError, match=advice) as caught:
        function(X, Y, **keywords)
    assert isinstance(caught.value, df.InputError)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_a_checked_function_is_still_itself():
    assert pickle.loads(pickle.dumps(df.sign_test)) is df.sign_test
    assert df.sign_test(x=X, y=Y) == df.sign_test(X, Y)
    assert "zeros" in inspect.signature(df.sign_test).parameters
    assert "median" in df.sign_test.__doc__


def test_a_wrong_name_names_the_right_one():
    with pytest.raises(AttributeError, match="use signed_rank_test"):
        df.wilcoxon(X)
    with pytest.raises(ImportError, match="use signed_rank_test"):
        from distfree import wilcoxon  # noqa: F401
    with pytest.raises(ImportError, match="cannot import name"):
        from distfree import nothing_of_the_kind  # noqa: F401
    assert not hasattr(df, "wilcoxon") and not hasattr(df, "nothing_of_the_kind")


def test_all_advice_names_what_exists():
    for name, advice in foreign._FUNCTIONS.items():
        assert not hasattr(df, name)
        assert {advice.partition(",")[0], *re.findall(r"\w+_tests?", advice)} <= {*df.__all__}
    arguments = {name for each in PROCEDURES.values() for name in each.parameters}
    assert {advice.partition(",")[0] for advice in foreign._KEYWORDS.values()} <= arguments


@pytest.mark.peer
def test_each_keyword_of_scipys_tests_is_ours_or_has_advice():
    from scipy import stats

    names = "wilcoxon mannwhitneyu ranksums kruskal ttest_1samp ttest_rel ttest_ind pearsonr"
    names += " spearmanr kendalltau ks_2samp cramervonmises cramervonmises_2samp shapiro chisquare"
    names += " friedmanchisquare page_trend_test ansari mood brunnermunzel theilslopes fisher_exact"
    names += " chi2_contingency binomtest false_discovery_control"
    without = set()
    for name in names.split():
        ours = PROCEDURES[foreign._FUNCTIONS[name].partition(",")[0]].parameters
        for keyword in inspect.signature(getattr(stats, name)).parameters.keys() - ours.keys():
            if foreign._keyword_advice(keyword, ours).startswith("it takes"):
                without.add(f"{name} {keyword}")
    assert without <= {
        "kruskal samples",
        "friedmanchisquare samples",
        "page_trend_test data",
        "ttest_ind trim",
        "ttest_ind method",
        "chisquare sum_check",
        "chisquare nan_policy",
    }
