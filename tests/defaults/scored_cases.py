"""The sweep's calls of tests of trend and scale, of other scores, and of Dunn's test."""

import math
from functools import partial
from statistics import NormalDist

import numpy as np

import distfree as df
from tests.defaults import truths
from tests.defaults.cases import ANY, COARSE, DEEP, FINE, GREATER, MILD, SIDES, WHOLE


def dunn_test(*groups, **options):
    """Of the first two groups."""
    return df.pairwise_tests(*groups, **options)[0]


def _spread(source, patterns, sizes, effects=DEEP):
    """Two samples, of which the first is the more spread."""
    pattern, (m, n) = source.pick(patterns), source.pick(sizes)
    z = source.generator.normal(size=m + n)
    z[:m] *= math.exp(source.pick(effects) * math.sqrt((1 / m + 1 / n) / 2))
    return np.split(pattern(z), [m])


def lowered_jonckheere(source):
    sizes = ((12, 12, 12), (30, 30, 30), (3, 5, 60), (60, 4, 3), (7, 7, 7, 7), (3,) * 6)
    groups = source.groups(ANY, sizes, DEEP)[::-1]
    return source.counted(df.jonckheere_test, *groups, **source.pick(SIDES))


def lowered_mann_kendall(source):
    values, times = source.pairs(ANY, FINE, (12, 40, 150, 700, 3000), DEEP)
    return source.counted(df.mann_kendall_test, values[np.argsort(times)], **source.pick(SIDES))


def lowered_scale(source):
    test = source.pick({"ansari-bradley": df.ansari_bradley_test, "mood": df.mood_test})
    sizes = ((10, 12), (30, 30), (3, 200), (200, 15), (120, 120))
    return source.counted(test, *_spread(source, ANY, sizes), **source.pick(SIDES))


def lowered_other_scores(source):
    scores = source.pick(("klotz", "savage", "siegel-tukey"))
    if source.pick(("two", "two", "three")) == "three":
        groups = source.groups(COARSE, ((5, 5, 5), (2, 3, 14)), DEEP)
        return source.counted(df.linear_rank_test, *groups, scores=scores)
    draw = source.groups if scores == "savage" else partial(_spread, source)
    groups = draw(ANY, ((15, 15), (4, 60), (3, 150)), DEEP)
    return source.counted(df.linear_rank_test, *groups, scores=scores, **source.pick(SIDES))


def lowered_brunner_munzel(source):
    small, large = (ANY, ((12, 12), (4, 30), (20, 6))), (COARSE, ((40, 40), (15, 200), (120, 120)))
    groups = source.groups(*source.pick({"small": small, "large": large}), DEEP)
    return source.counted(df.brunner_munzel_test, *groups, **source.pick(SIDES))


def lowered_dunn(source):
    groups = source.groups(ANY, ((12, 12, 12), (3, 8, 30), (2, 20, 4), (5,) * 5), DEEP)
    return source.counted(dunn_test, *groups, **source.pick(SIDES))


def _scores_of(name, ties):
    """A score for each tie group, which is large where "greater" points."""
    size, ends = ties.sum(), np.cumsum(ties)
    ranks = ends - (ties - 1) / 2
    if name == "savage":
        return np.add.reduceat(np.cumsum(1 / np.arange(size, 0, -1)), ends - ties) / ties
    return {
        "klotz": np.array([NormalDist().inv_cdf(rank / (size + 1)) ** 2 for rank in ranks]),
        "mood": (ranks - (size + 1) / 2) ** 2,
        "ansari-bradley": abs(ranks - (size + 1) / 2),
    }[name]


def _studentized(x_counts, ties):
    """Brunner and Munzel's W, for rows of x's counts in the tie groups."""
    parts, variance = (x_counts, ties - x_counts), 0
    for own, other in (parts, parts[::-1]):
        placements, size = np.cumsum(other, axis=1) - other / 2, own[0].sum()
        mean = (own * placements).sum(axis=1) / size
        variance += (own * (placements - mean[:, None]) ** 2).sum(axis=1) * size / (size - 1)
    with np.errstate(divide="ignore"):
        return (other[0].sum() / 2 - mean) * size / np.sqrt(variance)


def lowered_three_levels(source):
    patterns = {
        "three-point": lambda z: np.digitize(z, [-0.5, 0.6]),
        "mostly zeros": lambda z: np.digitize(z, [1.8, 2.4]),
    }
    sizes = ((700, 700), (60, 20_000), (1500, 1500), (900, 100_000))
    name = source.pick(("brunner-munzel", "brunner-munzel", "klotz", "savage", "mood"))
    draw = partial(_spread, source) if name in ("klotz", "mood") else source.groups
    x, y = draw(patterns, sizes, DEEP)
    x_counts, y_counts = (np.bincount(each, minlength=3) for each in (x, y))
    ties = x_counts + y_counts
    if name == "brunner-munzel":
        test, statistic = df.brunner_munzel_test, partial(_studentized, ties=ties)
    else:
        scores = _scores_of(name, ties)
        test, statistic = partial(df.linear_rank_test, scores=name), lambda rows: rows @ scores
    truth = partial(truths.three_levels, x_counts, y_counts, statistic)
    return source.known(lambda: (truth(), 0), test, x, y, is_lowered=True, **GREATER)


def large_rare_levels(source):
    """Three groups, in which a few dozen values are above the floor."""
    table = source.rare_table(((300, 300, 300), (40, 3000, 3000), (9000, 5000, 200)))
    groups = [np.repeat(np.arange(3), row) for row in table]
    sizes, ties = table.sum(axis=1), table.sum(axis=0)
    ranks, savage = np.cumsum(ties) - ties / 2 - ties.sum() / 2, _scores_of("savage", ties) - 1
    contrast = np.array([1, -1, 0]) / sizes
    choices = {
        "jonckheere": (
            df.jonckheere_test,
            {"alternative": "less"},
            lambda t: -truths.doubled_jonckheere(t),
        ),
        "dunn": (dunn_test, GREATER, lambda t: t @ ranks @ contrast),
        "savage": (
            df.linear_rank_test,
            {"scores": "savage"},
            lambda t: (t @ savage) ** 2 @ (1 / sizes),
        ),
    }
    test, options, statistic = source.pick(choices)
    truth = partial(truths.by_listing_tables, table, statistic)
    return source.known(lambda: (truth(), 0), test, *groups, **options)


def simulated_scores(source):
    name = source.pick(("brunner-munzel", "brunner-munzel", "klotz", "savage"))
    draw = partial(_spread, source) if name == "klotz" else source.groups
    x, y = draw(
        FINE | {"one decimal": WHOLE["one decimal"]}, ((30, 30), (7, 150), (200, 130)), MILD
    )
    _, levels, ties = np.unique(np.append(x, y), return_inverse=True, return_counts=True)
    if name != "brunner-munzel":
        truth = source.shuffled(
            _scores_of(name, ties)[levels], lambda rows: rows[:, : len(x)].sum(1)
        )
        return source.known(truth, df.linear_rank_test, x, y, scores=name, **GREATER)

    def statistic(rows):
        return _studentized(np.add.reduceat(rows, np.cumsum(ties) - ties, axis=1), ties)

    truth = source.shuffled(np.argsort(levels, kind="stable") < len(x), statistic)
    return source.known(truth, df.brunner_munzel_test, x, y, **GREATER)


FAMILIES = {
    lowered_jonckheere: 15,
    lowered_mann_kendall: 8,
    lowered_scale: 15,
    lowered_other_scores: 12,
    lowered_brunner_munzel: 15,
    lowered_dunn: 10,
    lowered_three_levels: 12,
    large_rare_levels: 12,
    simulated_scores: 6,
}
