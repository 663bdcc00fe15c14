import importlib
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, strategies as st

import distfree as df
from tests.oracles import trees
from tests.support import floats, values

rows = st.lists(values, min_size=2, max_size=2)
options = st.fixed_dictionaries(
    {
        "max_depth": st.sampled_from([None, 0, 1, 2]),
        "min_leaf_size": st.integers(1, 3),
        "complexity": st.sampled_from(["0", "0", "0.001", "0.0625", "0.3"]).map(Fraction),
    }
)


@pytest.mark.parametrize(
    ("name", "labels"),
    [("regression_tree", values), ("classification_tree", st.sampled_from("abc"))],
)
@given(st.data(), options)
def test_trees_equal_the_oracle(name, labels, data, options):
    X, y = map(list, zip(*data.draw(st.lists(st.tuples(rows, labels), min_size=1, max_size=9))))
    at = X + data.draw(st.lists(rows, max_size=4))
    tree, right = getattr(df, name)(X, y, **options), getattr(trees, name)(X, y, at=at, **options)
    assert (tree.predict(at), tree.leaves) == (right["values"], right["leaves"])


generator = np.random.default_rng(8)
X, NEW = generator.normal(size=(2, 300, 3)).round(4)
Y = X[:, 0] + 2 * (X[:, 1] > 0) + generator.normal(0, 0.5, 300)


@pytest.mark.peer
@pytest.mark.parametrize("complexity", [0, 0.01])
def test_agreement_with_scikit_learn(complexity):
    import pandas as pd
    from sklearn.tree import DecisionTreeClassifier, DecisionTreeRegressor

    theirs = {"min_samples_leaf": 12, "max_depth": 4, "ccp_alpha": complexity, "random_state": 0}
    ours = {"min_leaf_size": 12, "max_depth": 4, "complexity": complexity}
    right = DecisionTreeRegressor(**theirs).fit(X, Y).predict(NEW)
    assert floats(df.regression_tree(pd.DataFrame(X), Y, **ours).predict(NEW)) == pytest.approx(
        right
    )
    right = DecisionTreeClassifier(**theirs).fit(X, Y > 1).predict(NEW)
    assert df.classification_tree(X, Y > 1, **ours).predict(NEW) == right.tolist()


@pytest.mark.peer
def test_cross_validation_picks_the_step_that_real_refits_favour():
    from sklearn.tree import DecisionTreeRegressor

    x, y, folds = X[:60, :1], Y[:60], np.arange(60) % 5
    steps = np.unique(DecisionTreeRegressor().cost_complexity_pruning_path(x, y).ccp_alphas)

    def loss(alpha):
        fits = (
            DecisionTreeRegressor(ccp_alpha=alpha).fit(x[folds != k], y[folds != k])
            for k in range(5)
        )
        return sum(
            ((fit.predict(x[folds == k]) - y[folds == k]) ** 2).sum() for k, fit in enumerate(fits)
        )

    losses = [loss(alpha) for alpha in [*np.sqrt(steps[:-1] * steps[1:]), 1e9]]
    best = steps[len(losses) - 1 - np.argmin(losses[::-1])]
    tree = df.regression_tree(x, y, complexity="cross-validation", folds=5)
    assert float(tree.complexity) == pytest.approx(best) and 1 < tree.leaves < 20


def test_a_deep_tree_is_no_trouble():
    y = [place % 2 for place in range(1500)]
    tree = df.classification_tree(range(1500), y)
    assert tree.depth == 1499 and tree.predict([[0], [1], [1499]]) == [0, 1, 1]
    assert "X[0] <= 0.5: 0 (n = 1)" in str(tree)


@pytest.mark.peer
@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_a_data_frame_keeps_each_columns_type_and_name(library):
    frame = importlib.import_module(library).DataFrame
    mixed = frame({"a": [2**53, 2**53 + 1], "b": [0.5, 0.5]})
    assert df.regression_tree(mixed, [0, 1]).predict(mixed) == [0, 1]
    short = frame({"a": np.array([0.1, 0.3], np.float32), "b": [0.5, 0.5]})
    assert df.regression_tree(short, [0, 1]).nodes[0].threshold == Fraction(1, 5)
    tree = df.regression_tree(frame({"a": [1, 2], "b": [2, 1]}), [0, 1])
    assert tree.predict(frame({"b": [2, 1], "a": [1, 2]})) == [0, 1]
    assert tree.predict(frame({"c": [2, 1], "d": [1, 2]})) == [1, 0]
