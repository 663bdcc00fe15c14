"""Classification and regression trees (Henderson 2020, section 1.7)."""

import bisect
import functools
import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np

from distfree.catalog.arguments import Argument
from distfree.catalog.designs import FEATURES
from distfree.catalog.procedure import procedure
from distfree.errors import InputError
from distfree.numbers import integers
from distfree.numbers.approx import brief
from distfree.numbers.exact import Exact, Scalar, is_missing, to_exact
from distfree.numbers.integers import Array, largest
from distfree.numbers.reading import Data, as_items, read_columns, read_fractions
from distfree.numbers.sample import Sample
from distfree.options import whole_number
from distfree.results import Detail, Result, Used, result_class, shown
from distfree.smoothing.growing import Node, goes_left, grow

_LINES_SHOWN = 40
_ARGUMENTS = (
    Argument("X", "table", "a row of features for each y"),
    Argument("max_depth", "whole", "the most splits above a leaf"),
    Argument("min_leaf_size", "whole", "the fewest rows in a leaf"),
    Argument("complexity", "text", "the price of a leaf, or cross-validation", may_be_rule=True),
    Argument("folds", "whole", "for cross-validation", role="setting"),
)


@dataclass(frozen=True)
class Split:
    """A fitted node. `left` and `left + 1` are its children's places; a leaf has none."""

    value: Any
    size: int
    feature: int | None = None
    threshold: Fraction | None = None
    left: int | None = None


def _column_names(table: Any) -> list[object]:
    return list(getattr(table, "columns", ()))


def _rows(table: Any) -> list[Any]:
    """The rows of a matrix, a data frame or a list of rows; a flat list is one feature."""
    if hasattr(table, "columns"):
        # Column by column, since a common type would round long integers and float32s.
        is_polars = hasattr(table, "iter_columns")
        columns = table.iter_columns() if is_polars else (column for _, column in table.items())
        return list(zip(*(column.to_numpy() for column in columns)))
    if isinstance(table, str) or not isinstance(table, Iterable):
        raise InputError("X must be a sequence of rows")
    return [
        row if isinstance(row, Iterable) and not isinstance(row, str) else [row] for row in table
    ]


@dataclass(frozen=True, kw_only=True, repr=False)
class Tree(Result):
    """A fitted tree. `nodes[0]` is the root; a row goes left if its feature is <= the threshold."""

    nodes: Sequence[Split]
    features: Detail[int | None] = None
    feature_names: Sequence[object] = field(default=(), compare=False)

    def predict(self, X: Any) -> list[Any]:
        """The prediction for each row of X. A data frame with the fitted names is read by name."""
        names = _column_names(X)
        if names and len(names) == len(set(names)) and set(names) == set(self.feature_names):
            X = X[list(self.feature_names)]
        predictions = []
        for place, row in enumerate(_rows(X)):
            values, node = read_fractions(row, name=f"X[{place}]"), self.nodes[0]
            if len(values) != self.features:
                raise InputError(f"X[{place}] has length {len(values)}, not {self.features}")
            while node.left is not None and node.feature is not None and node.threshold is not None:
                goes_right = values[node.feature] > node.threshold
                node = self.nodes[node.left + 1 if goes_right else node.left]
            predictions.append(node.value)
        return predictions

    def _values(self) -> dict[str, object]:
        return {**super()._values(), "nodes": [vars(node) for node in self.nodes]}

    def _headline(self) -> list[str]:
        lines, pending = list[str](), [(self.nodes[0], "all", 0)]
        while pending and len(lines) < _LINES_SHOWN:
            node, rule, depth = pending.pop()
            lines.append(f"{'| ' * depth}{rule}: {shown(node.value)} (n = {node.size})")
            if node.left is not None and node.threshold is not None:
                for side, sign in ((1, ">"), (0, "<=")):
                    rule = f"X[{node.feature}] {sign} {brief(node.threshold)}"
                    pending.append((self.nodes[node.left + side], rule, depth + 1))
        return [*lines, "..."] if pending else lines


@result_class
class GrownTree(Tree):
    """`complexity` is the price of a leaf at which it was pruned."""

    max_depth: Used[int | None]
    min_leaf_size: Used[int]
    folds: Used[int | None] = None
    features: Detail[int]
    leaves: Detail[int]
    depth: Detail[int]
    complexity: Detail[Fraction]


def _read_features(X: Any, n: int) -> list[Sample]:
    rows = [list(row) for row in _rows(X)]
    if len(rows) != n:
        raise InputError(f"X has {len(rows)} rows, but y has {n} values")
    if len({len(row) for row in rows}) != 1 or not rows[0]:
        raise InputError("the rows of X must all have the same number of features, at least 1")
    columns = {f"X[:, {place}]": list(column) for place, column in enumerate(zip(*rows))}
    return [sample.finite("a tree").as_integers() for sample in read_columns(columns, "raise")[0]]


def _squared_error(node: Node, targets: Array) -> Fraction:
    """Up to a term that is the same for every tree."""
    mean = Fraction(node.totals[0], node.size)
    return mean * (len(targets) * mean - 2 * int(targets.sum()))


def _misclassified(node: Node, targets: Array) -> Fraction:
    return Fraction(len(targets) - int(targets[:, node.totals.index(max(node.totals))].sum()))


def _cross_validated(
    nodes: list[Node],
    features: list[Array],
    targets: Array,
    grower: Callable[[Array], list[Node]],
    loss: Callable[[Node, Array], Fraction],
    folds: int,
) -> Fraction:
    """The step of the pruning path with the least held-out loss; the simplest if several tie.

    Row i is held out in fold i mod folds. A step is tried at the geometric mean of its two ends.
    """
    steps = sorted({Fraction(0), *(node.collapse for node in nodes)})
    squares = [low * high for low, high in itertools.pairwise(steps)]
    changes, everyone = [Fraction(0)] * len(steps), np.arange(len(targets))
    for fold in range(folds):
        trained = grower(everyone[everyone % folds != fold])
        pending = [(trained[0], everyone[fold::folds])]
        while pending:
            node, rows = pending.pop()
            if node.left and rows.size:
                left = goes_left(node, features, rows)
                parts = [(trained[node.left], rows[left]), (trained[node.left + 1], rows[~left])]
                change = loss(node, targets[rows]) - sum(loss(n, targets[r]) for n, r in parts)
                changes[bisect.bisect_left(squares, node.collapse**2)] += change
                pending += parts
    losses = list(itertools.accumulate(changes))
    return steps[min(reversed(range(len(steps))), key=losses.__getitem__)]


def _fit(
    title: str,
    X: Any,
    targets: Array,
    unit: Fraction,
    value: Callable[[Node], Any],
    loss: Callable[[Node, Array], Fraction],
    max_depth: int | None,
    min_leaf_size: int,
    complexity: Scalar,
    folds: int,
) -> GrownTree:
    n, least = len(targets), whole_number("min_leaf_size", min_leaf_size, 1)
    depth = None if max_depth is None else whole_number("max_depth", max_depth)
    columns = _read_features(X, n)
    features = [column.keys for column in columns]
    (targets,) = integers.holding(largest(targets) * n * n, targets)
    grower = functools.partial(grow, features, targets, max_depth=depth, least=least)
    nodes = grower(np.arange(n))
    fold_count = None
    cost = Fraction(0)
    if isinstance(complexity, str) and complexity == "cross-validation":
        fold_count = min(whole_number("folds", folds, 2), n)
        if n > 1:
            cost = _cross_validated(nodes, features, targets, grower, loss, fold_count)
    elif (cost := to_exact(complexity, "complexity") / unit) < 0:
        raise InputError(f"complexity must not be negative, but it is {complexity}")

    is_pruned = cost > 0 or fold_count is not None
    kept, splits = [nodes[0]], []
    for node in kept:
        if node.left and (node.collapse > cost or not is_pruned):
            threshold = Exact(node.cut, 2 * columns[node.feature].denominator)
            splits.append(Split(value(node), node.size, node.feature, threshold, len(kept)))
            kept += nodes[node.left : node.left + 2]
        else:
            splits.append(Split(value(node), node.size))
    return GrownTree(
        title=title,
        nodes=splits,
        method="exact",
        n=n,
        max_depth=depth,
        min_leaf_size=least,
        folds=fold_count,
        features=len(columns),
        feature_names=_column_names(X),
        leaves=(len(splits) + 1) // 2,
        depth=kept[-1].depth,
        complexity=cost * unit,
    )


@procedure(FEATURES, arguments=_ARGUMENTS)
def regression_tree(
    X: Any,
    y: Data,
    *,
    max_depth: int | None = None,
    min_leaf_size: int = 1,
    complexity: Scalar = 0,
    folds: int = 10,
) -> GrownTree:
    """Split to minimise the within-node sum of squares; a leaf predicts its mean.

    A threshold is midway between neighbouring values. Of equally good splits, the lowest feature
    wins, then the lowest threshold. The tree is grown in full. A positive `complexity` prunes it to
    the smallest that minimises risk / n + complexity * leaves; "cross-validation" chooses that.

    >>> regression_tree([[1], [2], [3]], [5, 6, 10], max_depth=1).predict([[0], [9]])
    [Fraction(11, 2), Fraction(10, 1)]
    """
    response = read_columns({"y": y}, "raise")[0][0].finite("a tree").as_integers()
    return _fit(
        "Regression tree",
        X,
        response.keys[:, None],
        Fraction(1, response.denominator**2),
        lambda node: Exact(node.totals[0], node.size * response.denominator),
        _squared_error,
        max_depth,
        min_leaf_size,
        complexity,
        folds,
    )


@procedure(FEATURES, arguments=_ARGUMENTS)
def classification_tree(
    X: Any,
    y: Data,
    *,
    max_depth: int | None = None,
    min_leaf_size: int = 1,
    complexity: Scalar = 0,
    folds: int = 10,
) -> GrownTree:
    """Split to minimise Gini's impurity; a leaf predicts its commonest label, the least if tied.

    Otherwise as `regression_tree`. Cross-validation counts misclassified rows.
    """
    labels = list(as_items(y, "y"))
    if not labels or any(map(is_missing, labels)):
        raise InputError("y must hold a label for every row, and none may be missing")
    try:
        classes = {label: place for place, label in enumerate(sorted(set(labels)))}
    except TypeError:
        raise InputError("the labels in y must be all numbers or all text") from None
    targets, names = np.zeros((len(labels), len(classes)), dtype=integers.SHORT), list(classes)
    targets[np.arange(len(labels)), [classes[label] for label in labels]] = 1
    return _fit(
        "Classification tree",
        X,
        targets,
        Fraction(1),
        lambda node: names[node.totals.index(max(node.totals))],
        _misclassified,
        max_depth,
        min_leaf_size,
        complexity,
        folds,
    )
