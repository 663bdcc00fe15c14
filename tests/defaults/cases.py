"""Random awkward calls of the tests of location, association and fit, with ways to their truths.

A *lowered* family forbids "auto" to count, at sizes where method="exact" is quick. The others
leave the size rules alone, and lie past them: some just past, and some far.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

import distfree as df
from tests.defaults import truths

# Each turns standard normal values into data.
COARSE = {
    "five-point": lambda z: np.digitize(z, [-1.3, -0.5, 0.5, 1.3]),
    "lopsided scale": lambda z: np.digitize(z, [0.3, 1, 1.6, 2.2]),
    "rare events": lambda z: (z > 1.7).astype(int),
    "yes or no": lambda z: (z > 0).astype(int),
}
WHOLE = COARSE | {
    "one decimal": lambda z: np.round(10 * z),
    "mostly zeros": lambda z: np.round(np.maximum(z - 1.2, 0) * 30),
    "heavy tail": lambda z: np.round(np.exp(1.5 * np.minimum(z, 3.5))),
    "an outlier": lambda z: np.round(3 * z) + 150 * (np.arange(len(z)) == 0),
    "near a lattice": lambda z: 40 * (z > 0) + (np.arange(len(z)) % 17 == 0),
}
NORMAL = {"normal": lambda z: z}
FINE = NORMAL | {"lognormal": lambda z: np.exp(1.5 * z)}
ANY = WHOLE | FINE
EFFECTS = (0, 1.5, 2, 2.5, 3, 4, 5, 7)  # roughly, in standard errors
DEEP = (*EFFECTS, 11)
MILD = EFFECTS[:5]  # those that a long plain simulation resolves
SIDES = (
    {"alternative": "greater"},
    {"alternative": "less"},
    {},
    {},
    {"two_sided": "distance"},
)
GREATER = {"alternative": "greater"}


class Case(NamedTuple):
    """`truth` gives the true p-value and its standard error."""

    label: str
    call: partial
    truth: Callable[[], tuple[float, float]]
    is_lowered: bool = False


class Source:
    """Random choices, which are noted in a label."""

    def __init__(self, seed):
        self.generator = np.random.default_rng(seed)
        self.label = ""

    def pick(self, choices):
        choice = list(choices)[self.generator.integers(len(choices))]
        self.label += f" {choice}" if choice != {} else ""
        return choices[choice] if isinstance(choices, dict) else choice

    def groups(self, patterns, sizes, effects=EFFECTS):
        """The first group is shifted."""
        pattern, sizes = self.pick(patterns), self.pick(sizes)
        z = self.generator.normal(size=sum(sizes))
        z[: sizes[0]] += self.pick(effects) * math.sqrt(1 / sizes[0] + 1 / sum(sizes[1:]))
        return np.split(pattern(z), np.cumsum(sizes[:-1]))

    def differences(self, patterns, sizes):
        pattern, n = self.pick(patterns), self.pick(sizes)
        is_positive = self.generator.normal(size=n) > -2 * self.pick(EFFECTS) / math.sqrt(n)
        return pattern(self.generator.normal(size=n)) * np.where(is_positive, 1, -1)

    def pairs(self, x_patterns, y_patterns, sizes, effects=EFFECTS):
        first, second, n = self.pick(x_patterns), self.pick(y_patterns), self.pick(sizes)
        z, noise = self.generator.normal(size=(2, n))
        slope = self.pick(effects) / math.sqrt(n)
        return first(z), second((slope * z + noise) / math.hypot(slope, 1))

    def counts(self, shares, sizes, effects=EFFECTS):
        shares, n = np.array(self.pick(shares)), self.pick(sizes)
        chances = shares / shares.sum()
        moved = chances.copy()
        moved[0] += self.pick(effects) * math.sqrt(chances[0] / n)
        counts = self.generator.multinomial(n, moved / moved.sum())
        return counts.tolist(), [Fraction(int(share), int(shares.sum())) for share in shares]

    def rare_table(self, sizes):
        """Three rows of about these sizes, which are nearly all in the first of three columns."""
        sizes = self.pick(sizes)
        rare = [self.counts([sizes], totals, DEEP)[0] for totals in ((25, 70), (6, 20))]
        return np.array([sizes, *rare]).T

    @staticmethod
    def shuffled(values, statistic):
        """A truth from a long simulation."""
        return partial(truths.by_shuffling, values, statistic, draws=4e7 / np.size(values))

    def counted(self, test, *data, is_lowered=True, **options):
        """A case whose truth is the same call with method="exact"."""
        call = partial(test, *data, **options)
        return Case(self.label, call, lambda: (float(call(method="exact").pvalue), 0), is_lowered)

    def known(self, truth, test, *data, is_lowered=False, **options):
        return Case(self.label, partial(test, *data, **options), truth, is_lowered)


TWO_SIZES = ((10, 12), (30, 30), (3, 200), (20, 200), (80, 80), (150, 150))
CORRELATIONS = {"pearson": df.pearson_test, "spearman": df.spearman_test, "tau": df.kendall_test}
K_SAMPLE_TESTS = {"kruskal": df.kruskal_wallis_test, "waerden": df.van_der_waerden_test}


def lowered_signs(source):
    tests = {
        "sign": df.sign_test,
        "signed-rank": df.signed_rank_test,
        "means": partial(df.permutation_test, design="paired"),
    }
    test, x = source.pick(tests), source.differences(WHOLE, (15, 40, 150, 600))
    return source.counted(test, x, **source.pick(SIDES))


def lowered_two_samples(source):
    test = source.pick({"rank-sum": df.rank_sum_test, "means": df.permutation_test})
    patterns = ANY if test is df.rank_sum_test else WHOLE
    return source.counted(test, *source.groups(patterns, TWO_SIZES), **source.pick(SIDES))


def lowered_normal_scores(source):
    groups = source.groups(COARSE, ((12, 12), (10, 100), (60, 60)))
    return source.counted(df.van_der_waerden_test, *groups, **source.pick(SIDES[:3]))


def lowered_groups(source):
    sizes = ((10, 10, 10), (3, 6, 30), (2, 2, 80), (5, 5, 5, 5))
    return source.counted(df.kruskal_wallis_test, *source.groups(ANY, sizes))


def lowered_correlations(source):
    pairs = source.pairs(COARSE, COARSE, (12, 18, 24))
    return source.counted(source.pick(CORRELATIONS), *pairs, **source.pick(SIDES))


def lowered_kendall(source):
    pairs = source.pairs(ANY, FINE, (15, 40, 120, 400, 3000))
    return source.counted(df.kendall_test, *pairs, **source.pick(SIDES))


def lowered_ks(source):
    sizes = ((30, 31), (10, 400), (300, 300), (900, 1000), (6000, 7000))
    groups = source.groups(ANY, sizes)
    return source.counted(df.ks_two_sample_test, *groups, **source.pick(SIDES[:3]))


def lowered_one_sample_ks(source):
    x, _ = source.groups(NORMAL, ((20, 10**4), (300, 10**4), (1200, 10**4)))
    return source.counted(df.ks_test, x, df.Normal(), **source.pick(SIDES[:3]))


def lowered_cramer_von_mises(source):
    groups = source.groups(ANY, ((15, 16), (4, 40), (40, 40)))
    return source.counted(df.cramer_von_mises_two_sample_test, *groups)


def lowered_chi_square(source):
    shares = ((1, 1), (1, 30), (1, 1, 1, 1), (1, 2, 5, 40), (1, 1, 1, 1, 1, 1), (1, 1, 2000))
    return source.counted(df.chi_square_test, *source.counts(shares, (20, 50, 90)))


def lowered_medians(source):
    groups = source.groups(ANY, ((7, 8), (3, 25)))
    return source.counted(df.permutation_test, *groups, statistic="median-difference")


def past_two_samples(source):
    """One value more than "auto" counts at once."""
    test = source.pick({"means": df.permutation_test, "waerden": df.van_der_waerden_test})
    return source.counted(test, *source.groups(FINE, ((19, 19),)), is_lowered=False)


def past_others(source):
    """For each remaining law, a little more than "auto" counts at once."""
    calls = {
        "pearson": lambda: (df.pearson_test, *source.pairs(FINE, FINE, (10,))),
        "spearman": lambda: (df.spearman_test, *source.pairs(FINE, FINE, (15,))),
        "kruskal": lambda: (df.kruskal_wallis_test, *source.groups(FINE, ((18, 18, 18),))),
        "ks": lambda: (df.ks_test, source.groups(NORMAL, ((3500, 10**5),))[0], df.Normal()),
        "cramer": lambda: (df.cramer_von_mises_two_sample_test, *source.groups(FINE, ((34, 35),))),
        "chi-square": lambda: (df.chi_square_test, *source.counts(((1, 1, 1, 1),), (400,))),
    }
    return source.counted(*source.pick(calls)(), is_lowered=False)


def large_groups_of_events(source):
    sizes = ((100, 100, 100), (500, 500, 500), (30, 2000, 2000), (5000, 5000, 20_000))
    patterns = {name: COARSE[name] for name in ("rare events", "yes or no")}
    patterns["very rare"] = lambda z: (z > 3).astype(int)
    groups = source.groups(patterns, sizes)
    events, sizes = [int(each.sum()) for each in groups], list(map(len, groups))
    if sum(events) > 3000:  # too many tables to list
        return large_groups_of_events(source)
    truth = partial(truths.three_groups_of_events, events, sizes)
    return source.known(lambda: (truth(), 0), source.pick(K_SAMPLE_TESTS), *groups)


def large_three_levels(source):
    patterns = {
        "three-point": lambda z: np.digitize(z, [-0.5, 0.6]),
        "mostly zeros": lambda z: np.digitize(z, [1.8, 2.4]),
    }
    x, y = source.groups(patterns, ((300, 300), (100, 20_000), (1500, 1500), (1200, 100_000)))
    x_counts, y_counts = (np.bincount(each, minlength=3) for each in (x, y))
    ties = x_counts + y_counts
    midranks = np.cumsum(ties) - ties / 2
    pooled, is_x = np.append(x, y), (np.arange(ties.sum()) < len(x)).astype(int)

    def gaps(rows):
        return np.cumsum(rows, axis=1) / len(x) - np.cumsum(ties - rows, axis=1) / len(y)

    choices = {
        "pearson": (df.pearson_test, (pooled, is_x), GREATER, lambda rows: rows @ [0, 1, 2]),
        "spearman": (df.spearman_test, (pooled, is_x), GREATER, lambda rows: rows @ midranks),
        "tau": (df.kendall_test, (pooled, is_x), GREATER, lambda rows: rows @ midranks),
        "rank-sum": (df.rank_sum_test, (x, y), GREATER, lambda rows: rows @ midranks),
        "ks": (df.ks_two_sample_test, (x, y), {}, lambda rows: abs(gaps(rows)).max(axis=1)),
        "cramer": (df.cramer_von_mises_two_sample_test, (x, y), {}, lambda r: gaps(r) ** 2 @ ties),
    }
    test, data, options, statistic = source.pick(choices)
    truth = partial(truths.three_levels, x_counts, y_counts, statistic)
    return source.known(lambda: (truth(), 0), test, *data, **options)


def large_cells(source):
    shares = ((1, 3, 100_000), (1, 50, 1000), (3, 7, 1990), (1, 1, 400))
    counts, chances = source.counts(shares, (20_000, 150_000))
    truth = partial(truths.three_cells, counts, chances)
    return source.known(lambda: (truth(), 0), df.chi_square_test, counts, chances)


def simulated_correlations(source):
    x, y = source.pairs(ANY, ANY, (25, 60, 200), MILD)
    test = source.pick({"pearson": df.pearson_test, "spearman": df.spearman_test})
    a, b = (x, y) if test is df.pearson_test else (truths.midranks(x), truths.midranks(y))
    return source.known(source.shuffled(b, lambda rows: rows @ a), test, x, y, **GREATER)


def simulated_groups(source):
    sizes = ((30, 30, 30), (8, 40, 150), (12,) * 6, (4,) * 25)
    groups = source.groups(ANY, sizes, MILD)
    ranks, sizes = truths.midranks(np.concatenate(groups)), np.array(list(map(len, groups)))

    def statistic(rows):
        return np.add.reduceat(rows, np.cumsum(sizes) - sizes, axis=1) ** 2 @ (1 / sizes)

    return source.known(
        source.shuffled(ranks - ranks.mean(), statistic), df.kruskal_wallis_test, *groups
    )


def simulated_two_samples(source):
    x, y = source.groups(FINE, ((25, 25), (6, 150), (100, 130)), MILD)
    pooled = np.append(x, y)
    if source.pick(("means", "cramer")) == "means":
        truth = source.shuffled(pooled, lambda rows: rows[:, : len(x)].sum(axis=1))
        return source.known(truth, df.permutation_test, x, y, **GREATER)
    steps = np.where(np.argsort(pooled) < len(x), 1 / len(x), -1 / len(y))
    truth = source.shuffled(steps, lambda rows: (np.cumsum(rows, axis=1) ** 2).sum(axis=1))
    return source.known(truth, df.cramer_von_mises_two_sample_test, x, y)


# How many cases of each make a whole sweep.
FAMILIES = {
    lowered_signs: 60,
    lowered_two_samples: 60,
    lowered_normal_scores: 15,
    lowered_groups: 20,
    lowered_correlations: 20,
    lowered_kendall: 20,
    lowered_ks: 20,
    lowered_one_sample_ks: 15,
    lowered_cramer_von_mises: 15,
    lowered_chi_square: 20,
    lowered_medians: 5,
    past_two_samples: 6,
    past_others: 12,
    large_groups_of_events: 20,
    large_three_levels: 30,
    large_cells: 15,
    simulated_correlations: 15,
    simulated_groups: 12,
    simulated_two_samples: 10,
}
