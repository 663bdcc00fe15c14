"""CART by trying every split, and cost-complexity pruning by listing every subtree."""

import math
from collections import Counter, namedtuple
from fractions import Fraction
from itertools import pairwise, product

from tests.oracles.estimation import average, brute_force

# A leaf has no feature, threshold or children.
Node = namedtuple("Node", "prediction loss feature threshold children", defaults=(None, None, ()))


def mean_leaf(y):
    centre = average(y)
    return Node(centre, sum(value * value for value in y) - len(y) * centre**2)


def vote_leaf(y):
    votes = Counter(y)
    gini = 1 - sum(Fraction(count, len(y)) ** 2 for count in votes.values())
    return Node(min(votes, key=lambda label: (-votes[label], label)), len(y) * gini)


def divide(cases, feature, threshold):
    return (
        [(row, response) for row, response in cases if row[feature] <= threshold],
        [(row, response) for row, response in cases if row[feature] > threshold],
    )


def grow(cases, make_leaf, depth, max_depth, min_leaf_size):
    def leaf_of(part):
        return make_leaf([response for _, response in part])

    leaf = leaf_of(cases)
    if leaf.loss == 0 or depth == max_depth:
        return leaf
    splits = []
    for feature in range(len(cases[0][0])):
        for neighbours in pairwise(sorted({row[feature] for row, _ in cases})):
            threshold = average(neighbours)
            parts = divide(cases, feature, threshold)
            if all(len(part) >= min_leaf_size for part in parts):
                splits.append((sum(leaf_of(part).loss for part in parts), feature, threshold))
    if not splits:
        return leaf
    _, feature, threshold = min(splits)
    children = tuple(
        grow(part, make_leaf, depth + 1, max_depth, min_leaf_size)
        for part in divide(cases, feature, threshold)
    )
    return Node(leaf.prediction, leaf.loss, feature, threshold, children)


def leaves(node):
    return [leaf for child in node.children for leaf in leaves(child)] or [node]


def subtrees(node):
    """Every tree with this root that collapsing nodes into leaves can give."""
    yield Node(node.prediction, node.loss)
    if node.children:
        for children in product(*map(subtrees, node.children)):
            yield node._replace(children=children)


def predict(node, row):
    while node.children:
        left, right = node.children
        node = left if row[node.feature] <= node.threshold else right
    return node.prediction


def risk(tree):
    return sum(leaf.loss for leaf in leaves(tree))


def cheapest(tree, size, complexity):
    def cost_then_size(subtree):
        return risk(subtree) / size + complexity * len(leaves(subtree)), len(leaves(subtree))

    return min(subtrees(tree), key=cost_then_size)


def pruned(make_leaf, X, y, max_depth, min_leaf_size, complexity):
    tree = grow(list(zip(X, y)), make_leaf, 0, max_depth, min_leaf_size)
    return cheapest(tree, len(y), complexity) if complexity > 0 else tree


def pruning_path(tree, size):
    """Each complexity at which a smaller subtree becomes the cheapest, with that subtree."""
    path = [(Fraction(0), cheapest(tree, size, 0))]
    while (last := path[-1][1]).children:
        complexity = min(
            (risk(other) - risk(last)) / size / fewer
            for other in subtrees(last)
            if (fewer := len(leaves(last)) - len(leaves(other)))
        )
        path.append((complexity, cheapest(last, size, complexity)))
    return path


def cross_validated(make_leaf, X, y, max_depth, min_leaf_size, folds):
    """Row i is in fold i mod folds. A step is tried at the geometric mean of its two ends."""

    def path_of(cases):
        return pruning_path(grow(cases, make_leaf, 0, max_depth, min_leaf_size), len(cases))

    def miss(prediction, response):
        return (prediction - response) ** 2 if make_leaf is mean_leaf else prediction != response

    cases = list(zip(X, y))
    path = path_of(cases)
    squares = [low * high for (low, _), (high, _) in pairwise(path)] + [math.inf]
    losses = [0] * len(path)
    for fold in range(folds):
        trained = path_of([case for place, case in enumerate(cases) if place % folds != fold])
        for step, square in enumerate(squares):
            tree = [tree for complexity, tree in trained if complexity**2 <= square][-1]
            losses[step] += sum(
                miss(predict(tree, row), value) for row, value in cases[fold::folds]
            )
    return [tree for (_, tree), loss in zip(path, losses) if loss == min(losses)][-1]


def fit(make_leaf, X, y, *, at, max_depth=None, min_leaf_size=1, complexity=0, folds=10, **_):
    if complexity == "cross-validation":
        tree = cross_validated(make_leaf, X, y, max_depth, min_leaf_size, folds)
    else:
        tree = pruned(make_leaf, X, y, max_depth, min_leaf_size, complexity)
    return brute_force(values=[predict(tree, row) for row in at], leaves=len(leaves(tree)))


def regression_tree(X, y, **options):
    """Least squares. Tied splits go to the lowest feature, then the lowest threshold."""
    return fit(mean_leaf, X, y, **options)


def classification_tree(X, y, **options):
    """Gini impurity. Splits tie as in regression; a tied vote goes to the smallest label."""
    return fit(vote_leaf, X, y, **options)
