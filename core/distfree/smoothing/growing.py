"""Growing and pruning a binary tree on integers (Breiman, Friedman, Olshen and Stone 1984).

A row's target is a vector: its y, or a 1 in the column of its class. Either way a node's risk is
the sum of squares about its mean, which for classes is its size times Gini's impurity.
"""

import heapq
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from distfree.numbers.integers import Array, largest


@dataclass
class Node:
    """Rows go to child `left` if twice their feature is at most `cut`; else to the next node."""

    size: int
    totals: list[int]
    depth: int
    feature: int = 0
    cut: int = 0
    left: int = 0  # 0 for a leaf
    gain: Fraction = Fraction(0)
    collapse: Fraction = Fraction(0)  # the cost of a leaf from which this split is pruned


def _best_cut(values: Array, targets: Array, least: int) -> tuple[Fraction, int] | None:
    """The greatest fall in risk along one feature, and the lowest cut that gives it."""
    order, n = np.argsort(values, kind="stable"), len(values)
    values, through = values[order], np.cumsum(targets[order], axis=0)
    sizes = np.flatnonzero(values[1:] != values[:-1]) + 1
    sizes = sizes[(sizes >= least) & (sizes <= n - least)]
    if not sizes.size:
        return None
    excess = n * through[sizes - 1] - sizes[:, None] * through[-1]
    # Doubles narrow the field; exact arithmetic picks among the leaders.
    rough = (excess >> max(0, largest(excess).bit_length() - 100)).astype(float)
    rough = (rough * rough).sum(axis=1) / (sizes * (n - sizes))
    leaders = np.flatnonzero(rough >= rough.max() * (1 - 1e-9))
    gain, size = max(
        (Fraction(sum(each * each for each in row), n * size * (n - size)), -size)
        for row, size in zip(excess[leaders].tolist(), sizes[leaders].tolist())
    )
    return gain, int(values[-size - 1]) + int(values[-size])


def goes_left(node: Node, features: list[Array], rows: Array) -> Array:
    """Which of these rows go to the left child."""
    return np.asarray(features[node.feature][rows] <= node.cut // 2)


def grow(
    features: list[Array], targets: Array, rows: Array, max_depth: int | None, least: int
) -> list[Node]:
    """Split every node that is impure and can be split. A child comes after its parent."""
    nodes, pending = [Node(len(rows), targets[rows].sum(axis=0).tolist(), 0)], [(0, rows)]
    while pending:
        place, rows = pending.pop()
        node, here = nodes[place], targets[rows]
        if node.depth == max_depth or (here == here[0]).all():
            continue
        cuts = (_best_cut(values[rows], here, least) for values in features)
        options = [(found[0], -feature, found[1]) for feature, found in enumerate(cuts) if found]
        if options:
            node.gain, negated, node.cut = max(options)
            node.feature, node.left = -negated, len(nodes)
            left = goes_left(node, features, rows)
            for part in (rows[left], rows[~left]):
                pending.append((len(nodes), part))
                nodes.append(Node(len(part), targets[part].sum(axis=0).tolist(), node.depth + 1))
    _find_weakest_links(nodes)
    return nodes


def _find_weakest_links(nodes: list[Node]) -> None:
    """Set each split's `collapse`: the gain per leaf of the branch that is pruned with it."""
    branches: dict[int, list[tuple[Fraction, Fraction, int]]] = {}
    for place, node in reversed(list(enumerate(nodes))):
        if not node.left:
            continue
        fewer, heap = sorted((branches.pop(node.left + side, []) for side in (0, 1)), key=len)
        for branch in fewer:
            heapq.heappush(heap, branch)
        gain, splits = node.gain, 1
        while heap and -heap[0][0] > gain / splits:  # a stronger branch holds this split up
            _, more_gain, more_splits = heapq.heappop(heap)
            gain, splits = gain + more_gain, splits + more_splits
        heapq.heappush(heap, (-gain / splits, gain, splits))
        branches[place], node.collapse = heap, gain / splits / nodes[0].size
    for node in nodes:  # and no split outlives its parent
        for child in nodes[node.left : node.left + 2] if node.left else ():
            child.collapse = min(child.collapse, node.collapse)
