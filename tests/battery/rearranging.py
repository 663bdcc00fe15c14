"""All the data that the null hypothesis of a design makes as likely as those that were seen."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations, islice, permutations, product


def _sign_flips(samples):
    """With two samples, a swap within a pair changes the sign of its difference."""
    if len(samples) == 2:
        return _within_blocks(samples)
    return ([signed] for signed in product(*((value, -value) for value in samples[0])))


def _within_blocks(samples):
    return (list(zip(*blocks)) for blocks in product(*map(permutations, zip(*samples))))


def _pairings(samples):
    return ([samples[0], order] for order in permutations(samples[1]))


def _splits(pooled, sizes):
    if not sizes:
        yield []
        return
    for chosen in combinations(range(len(pooled)), sizes[0]):
        rest = [value for place, value in enumerate(pooled) if place not in chosen]
        for others in _splits(rest, sizes[1:]):
            yield [[pooled[place] for place in chosen], *others]


def _tables(counts):
    """Each item falls in any cell."""
    cells = range(len(counts))
    for falls in product(cells, repeat=int(sum(counts))):
        yield [[falls.count(cell) for cell in cells]]


def _arrangements(design, samples):
    if design.is_counts:
        return _tables(samples[0])
    if design.is_differenced:
        return _sign_flips(samples)
    if design.is_paired:
        return _within_blocks(samples) if design.most is None else _pairings(samples)
    assert len(samples) > 1, f"the battery cannot rearrange the design {design.name!r}"
    return _splits([value for sample in samples for value in sample], list(map(len, samples)))


def _smaller(design, samples):
    if design.is_counts:
        counts = list(samples[0])
        counts[counts.index(max(counts))] -= 1
        return [counts]
    longest = max(samples, key=len)
    return [each[:-1] if design.is_paired or each is longest else each for each in samples]


def _chances(arrangements):
    ways = Counter(tuple(map(tuple, samples)) for samples in arrangements)
    return {samples: Fraction(count, ways.total()) for samples, count in ways.items()}


def rearranged(design, samples, most):
    """Each arrangement's chance, once the samples are cut down to have at most `most`."""
    while len(found := list(islice(_arrangements(design, samples), most + 1))) > most:
        samples = _smaller(design, samples)
    return _chances(found)


def on_a_grid(distribution, most):
    """Samples of two at the centres of equally likely cells, and how far a chance may be off.

    Each value's bounds, one on either side, may each take in half a cell too much.
    """
    cells = math.isqrt(8 * most)
    centres = [distribution.quantile(Fraction(2 * cell + 1, 2 * cells)) for cell in range(cells)]
    return _chances([sorted(pair)] for pair in product(centres, repeat=2)), Fraction(2, cells)
