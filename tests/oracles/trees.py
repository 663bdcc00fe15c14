"""CART by trying every split, and cost-complexity pruning by listing every subtree."""

from collections import Counter, namedtuple
from fractions import Fraction
from itertools import pairwise, product

from tests.oracles.estimation import average, brute_force

# A leaf has no feature, threshold or children.
Node = namedtuple("Node", "prediction loss feature threshold children", defaults=(None, None, ()))


def mean_leaf(y):
    centre = average(y)
    return Node(centre, sum((value - centre) ** 2 for value in y))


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


def pruned(make_leaf, X, y, max_depth, min_leaf_size, complexity):
    def cost_then_size(subtree):
        losses = [leaf.loss for leaf in leaves(subtree)]
        return sum(losses) / len(y) + complexity * len(losses), len(losses)

    tree = grow(list(zip(X, y)), make_leaf, 0, max_depth, min_leaf_size)
    return min(subtrees(tree), key=cost_then_size) if complexity > 0 else tree


def fit(make_leaf, X, y, at, max_depth, min_leaf_size, complexity):
    tree = pruned(make_leaf, X, y, max_depth, min_leaf_size, complexity)
    return brute_force(values=[predict(tree, row) for row in at], leaves=len(leaves(tree)))


def regression_tree(X, y, *, at, max_depth=None, min_leaf_size=1, complexity=0, **_):
    """Least squares. Tied splits go to the lowest feature, then the lowest threshold."""
    return fit(mean_leaf, X, y, at, max_depth, min_leaf_size, complexity)


def classification_tree(X, y, *, at, max_depth=None, min_leaf_size=1, complexity=0, **_):
    """Gini impurity. Splits tie as in regression; a tied vote goes to the smallest label."""
    return fit(vote_leaf, X, y, at, max_depth, min_leaf_size, complexity)
