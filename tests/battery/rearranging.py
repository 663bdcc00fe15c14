"""All the data that the null hypothesis of a design allows, given what its test holds fixed."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations, islice, permutations, product

from distfree.catalog.designs import CONTINGENCY, MATCHED_COUNTS, PVALUES, SERIES, STRATA, TRIALS
from tests.oracles.arrangements import multinomial, tables_with

HALF = Fraction(1, 2)


def _sign_flips(samples):
    """With two samples, a swap within a pair changes the sign of its difference."""
    if len(samples) == 2:
        return _within_blocks(samples)
    return ([signed] for signed in product(*((value, -value) for value in samples[0])))


def _within_blocks(samples):
    orders = (dict.fromkeys(permutations(block)) for block in zip(*samples))
    return (list(zip(*blocks)) for blocks in product(*orders))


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


def _between_groups(samples):
    return _splits([value for sample in samples for value in sample], list(map(len, samples)))


def _within_strata(samples):
    strata = map(_between_groups, zip(samples[0::2], samples[1::2]))
    return ([sample for stratum in each for sample in stratum] for each in product(*strata))


def _tables(counts):
    """Each item falls in any cell."""
    cells = range(len(counts))
    for falls in product(cells, repeat=int(sum(counts))):
        yield [[falls.count(cell) for cell in cells]]


def _arrangements(design, samples):
    if design.is_counts:
        return _tables(samples[0])
    if design is SERIES:
        return ([order] for order in permutations(samples[0]))
    if design is STRATA:
        return _within_strata(samples)
    if design.is_differenced:
        return _sign_flips(samples)
    if design.is_paired:
        return _within_blocks(samples) if design.most is None else _pairings(samples)
    assert len(samples) > 1, f"the battery cannot rearrange the design {design.name!r}"
    return _between_groups(samples)


def _smaller(design, samples):
    if design.is_counts:
        counts = list(samples[0])
        counts[counts.index(max(counts))] -= 1
        return [counts]
    longest = max(samples, key=len)
    return [each[:-1] if design.is_paired or each is longest else each for each in samples]


def _ways(arrangements):
    return Counter(tuple(map(tuple, samples)) for samples in arrangements)


def _rearranged(design, samples, most):
    """The ways to each arrangement, once the samples are cut down to have at most `most`."""
    while len(found := list(islice(_arrangements(design, samples), most + 1))) > most:
        samples = _smaller(design, samples)
    return _ways(found)


def _given_margins(table, most):
    """The ways to give the subjects their columns. The largest count falls until few tables do."""
    table = [list(map(int, row)) for row in table]
    while True:
        margins = tuple(map(sum, table)), tuple(map(sum, zip(*table)))
        if len(found := list(islice(tables_with(*margins), most + 1))) <= most:
            return {each: math.prod(map(multinomial, each)) for each in found}
        row = max(table, key=max)
        row[row.index(max(row))] -= 1


def _binomial(n, p):
    """Each count of successes and of failures, with its chance."""
    return {(k, n - k): math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(n + 1)}


def _on_a_grid(distribution, most):
    """Samples of two at the centres of equally likely cells, and how far a chance may be off.

    Each value's bounds, one on either side, may each take in half a cell too much.
    """
    cells = math.isqrt(8 * most)
    centres = [distribution.quantile(Fraction(2 * cell + 1, 2 * cells)) for cell in range(cells)]
    return _ways([sorted(pair)] for pair in product(centres, repeat=2)), Fraction(2, cells)


def _independent_pvalues(count, most):
    """Each is uniform on as fine a grid as allows `most` outcomes, or a few times that."""
    cells = round((4 * most) ** (1 / count))
    grid = [Fraction(cell + 1, cells) for cell in range(cells)]
    return _ways([sorted(pvalues)] for pvalues in product(grid, repeat=count))


def _shifted(samples, shift):
    return [[value + shift for value in samples[0]], *map(list, samples[1:])]


def _weights(example, samples, most):
    design = example.design
    if design is TRIALS:
        chances = _binomial(int(sum(samples[0])), example.arguments.get("p", HALF))
        return {(counts,): chance for counts, chance in chances.items()}
    if design is MATCHED_COUNTS:
        (both, first), (second, neither) = samples
        chances = _binomial(int(first + second), HALF)
        return {((both, b), (c, neither)): chance for (b, c), chance in chances.items()}
    if design is CONTINGENCY:
        return _given_margins(samples, most)
    if design is PVALUES:
        return _independent_pvalues(min(len(samples[0]), 3), most)
    return _rearranged(design, samples, most)


def null_outcomes(example, most):
    """The calls that the null hypothesis allows, their chances, and how far those may be off."""
    design, mu, slack = example.design, example.arguments.get("mu", 0), 0
    if design.distribution:
        example = example.under(cdf=design.distribution)
        weights, slack = _on_a_grid(design.distribution, most)
    else:
        weights = _weights(example, _shifted(example.samples, -mu), most)
    total = sum(weights.values())
    outcomes = [example.on(_shifted(samples, mu)) for samples in weights]
    return outcomes, [Fraction(weight, total) for weight in weights.values()], slack
