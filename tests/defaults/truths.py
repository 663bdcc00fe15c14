"""P-values at sizes that the core cannot count. Nothing here comes from the core."""

import math
from collections import Counter
from itertools import permutations

import numpy as np

_NEGLIGIBLE = 1e-120  # a mass that is dropped from the ends of a law
_SLACK = 1e-9  # relative; statistics this near are equal


def log_factorials(n):
    return np.array([math.lgamma(i + 1) for i in range(n + 1)])


def _mass_from(statistics, observed, log_masses):
    return float(np.exp(log_masses[statistics >= observed - _SLACK * abs(observed)]).sum())


def _triples(total, most_first, most_second, most_third):
    """Every three counts with this total."""
    first, second = np.mgrid[: min(total, most_first) + 1, : min(total, most_second) + 1]
    third = total - first - second
    is_possible = (third >= 0) & (third <= most_third)
    return np.stack([first[is_possible], second[is_possible], third[is_possible]], axis=1)


def _hypergeometric(sizes, total):
    """Every way to take `total` from three groups, and the logarithm of its chance."""
    taken, log = _triples(total, *sizes), log_factorials(sum(sizes))
    ways = (log[sizes] - log[taken] - log[sizes - taken]).sum(axis=1)
    return taken, ways - (log[-1] - log[total] - log[sum(sizes) - total])


def three_groups_of_events(events, sizes):
    """With two levels, any k-sample test on scores orders tables as Pearson's X^2 does."""
    events, sizes = np.array(events), np.array(sizes)
    taken, log_masses = _hypergeometric(sizes, events.sum())
    means = sizes * events.sum() / sizes.sum()
    observed = ((events - means) ** 2 / sizes).sum()
    return _mass_from(((taken - means) ** 2 / sizes).sum(axis=1), observed, log_masses)


def three_levels(x_counts, y_counts, statistic):
    """P(statistic >= observed) for two samples on three levels. It gets rows of x's counts."""
    x_counts = np.array(x_counts)
    taken, log_masses = _hypergeometric(x_counts + y_counts, x_counts.sum())
    return _mass_from(statistic(taken), statistic(x_counts[None])[0], log_masses)


def three_cells(counts, chances):
    """The multinomial chance of so large an X^2."""
    counts, chances, n = np.array(counts), np.array(chances, float), sum(counts)
    means, log = n * chances, log_factorials(n)
    reach = (means + 40 * np.sqrt(means) + 200).astype(int)
    tables = _triples(n, reach[0], reach[1], n)
    log_masses = log[n] - log[tables].sum(axis=1) + tables @ np.log(chances)
    observed = ((counts - means) ** 2 / means).sum()
    return _mass_from(((tables - means) ** 2 / means).sum(axis=1), observed, log_masses)


def by_listing_tables(table, statistic):
    """P(statistic >= observed) for a 3 x 3 table whose last two columns are small."""
    sizes, (_, *totals) = table.sum(axis=1), table.sum(axis=0)
    second, third = (_triples(total, *sizes) for total in totals)
    rare = np.stack(np.broadcast_arrays(second[:, None], third[None]), axis=-1).reshape(-1, 3, 2)
    tables = np.dstack([sizes - rare.sum(axis=2), rare])
    tables, log = tables[(tables >= 0).all(axis=(1, 2))], log_factorials(sizes.sum())
    margins = log[sizes].sum() + log[table.sum(axis=0)].sum() - log[-1]
    log_masses = margins - log[tables].sum(axis=(1, 2))
    return _mass_from(statistic(tables), statistic(table[None])[0], log_masses)


def doubled_jonckheere(tables):
    """Twice J, for tables with a row for each group and a column for each level."""
    earlier = np.cumsum(tables, axis=1) - tables
    return (tables * (2 * np.cumsum(earlier, axis=2) - earlier)).sum(axis=(1, 2))


def equal_cells(counts, room=None):
    """The chance of so large a sum of squared counts, in like cells that each have this room.

    The counts are independent Poisson or binomial ones, given their total of a few hundred.
    """
    n, mean = sum(counts), sum(counts) / len(counts)
    masses = [1.0]
    for count in range(min(n, room or n)):
        free = (room - count) / (room - mean) if room else 1
        masses.append(masses[-1] * mean / (count + 1) * free)
    masses = [mass / sum(masses) for mass in masses]
    observed = sum((count - round(mean)) ** 2 for count in counts)
    states = np.zeros((n + 1, observed + 1))  # by total and sum of squares; the last is "or more"
    states[0, 0] = 1
    for _ in counts:
        following, tails = np.zeros_like(states), np.cumsum(states[:, ::-1], axis=1)
        for count, mass in enumerate(masses):
            gain, kept = min((count - round(mean)) ** 2, observed), n + 1 - count
            following[count:, gain:-1] += mass * states[:kept, : observed - gain]
            following[count:, -1] += mass * tails[:kept, gain]
        states = following
    return states[n, -1] / states[n].sum()


def _added(first, second):
    """A law is its least value, and the masses from there on."""
    masses = np.convolve(first[1], second[1])
    kept = np.flatnonzero(masses > _NEGLIGIBLE)
    return first[0] + second[0] + kept[0], masses[kept[0] : kept[-1] + 1]


def within_groups(groups):
    """The upper tail of a sum of weighted midranks. Each small group is its values and weights."""
    kinds, observed = Counter(), 0
    seen = Counter((tuple(values), tuple(weights)) for values, weights in groups)
    for (values, weights), count in seen.items():
        ranks = (2 * midranks(values)).astype(int)
        kinds[tuple(sorted(ranks)), weights] += count
        observed += count * (ranks @ weights)
    total = 0, np.ones(1)
    for (ranks, weights), count in kinds.items():
        sums = np.array(list(permutations(ranks))) @ weights
        law = sums.min(), np.bincount(sums - sums.min()) / len(sums)
        power = law
        for digit in f"{count:b}"[1:]:
            power = _added(power, power)
            power = _added(power, law) if digit == "1" else power
        total = _added(total, power)
    return float(total[1][max(observed - total[0], 0) :].sum())


def by_shuffling(values, statistic, draws):
    """P(statistic >= observed) over random orders within each row, and its standard error."""
    generator, values = np.random.default_rng(2718), np.array(values, float)
    observed, hits = statistic(values[None])[0], 0
    batch = 1 + 500_000 // values.size
    batches = math.ceil(draws / batch)
    for _ in range(batches):
        rows = generator.permuted(np.repeat(values[None], batch, axis=0), axis=-1)
        hits += np.count_nonzero(statistic(rows) >= observed - _SLACK * abs(observed))
    return hits / (batch * batches), math.sqrt(max(hits, 1)) / (batch * batches)


def midranks(values):
    _, places, ties = np.unique(values, return_inverse=True, return_counts=True)
    return (np.cumsum(ties) - (ties - 1) / 2)[places]
