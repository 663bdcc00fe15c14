"""The fields of a result besides its statistic and p-value, from their definitions."""

import math
from bisect import bisect_left, bisect_right, insort
from collections import Counter
from fractions import Fraction
from itertools import accumulate, groupby, pairwise
from operator import itemgetter

from tests.oracles import (
    association,
    blocks,
    counts,
    estimation,
    location,
    placements,
    proportions,
    samples,
    scores,
    smoothing,
    trend,
)
from tests.oracles.common import (
    HALF,
    doubled_midranks,
    mean_and_squares,
    over_root,
    real,
    shifted,
    sign,
    tie_sizes,
)
from tests.oracles.continuous import normal_quantile, student_quantile


def _root(square):
    return over_root(square, square) if square else Fraction(0)


def _midranks(values):
    return [Fraction(rank, 2) for rank in doubled_midranks(values)]


def _z(deviation, variance, correction, alternative):
    """The correction moves the statistic against the tail; if two-sided, no further than 0."""
    if variance == 0:
        return None
    toward_zero = -sign(deviation) * min(correction, abs(deviation))
    move = {"less": correction, "greater": -correction, "two-sided": toward_zero}[alternative]
    return over_root(deviation + move, variance)


def _normal_form(statistic, mean, variance, *, continuity=True, alternative="two-sided", **_):
    z = _z(statistic - mean, variance, HALF if continuity else 0, alternative)
    return {"null_mean": mean, "null_variance": variance, "z": z}


def sign_test(x, y=None, *, mu=0, zeros="drop", differences="exact", **options):
    signs = Counter(map(sign, shifted(x, y, mu, differences)))
    shared = signs[0] if zeros == "split" else 0
    n, statistic = signs[1] + signs[-1] + shared, signs[1] + Fraction(shared, 2)
    return {
        "n": n,
        "n_positive": signs[1],
        "n_negative": signs[-1],
        "n_zero": signs[0],
        "signed_sum": signs[1] - signs[-1],
        "effect_size": statistic / n if n else None,
        **_normal_form(statistic, Fraction(n, 2), Fraction(n, 4), **options),
    }


def signed_rank_test(
    x, y=None, *, mu=0, zeros="drop", differences="exact", tie_correction=True, **options
):
    values = shifted(x, y, mu, differences)
    ranked = sorted((value for value in values if value != 0 or zeros != "drop"), key=abs)
    ranks = _midranks([abs(value) for value in ranked])
    sums = {side: sum(r for r, v in zip(ranks, ranked) if sign(v) == side) for side in (-1, 0, 1)}
    shared = Fraction(sums[0], 2) if zeros == "split" else Fraction(0)
    plus, minus = sums[1] + shared, sums[-1] + shared
    used = ranks if tie_correction else range(1, len(ranks) + 1)
    counted = [score for score, value in zip(used, ranked) if value != 0 or zeros == "split"]
    variance = Fraction(sum(score**2 for score in counted), 4)
    return {
        "n": len(ranked),
        "n_zero": values.count(0),
        "t_plus": plus,
        "t_minus": minus,
        "signed_sum": plus - minus,
        "effect_size": (plus - minus) / (plus + minus) if plus + minus else None,
        **_normal_form(plus, (plus + minus) / 2, variance, **options),
    }


def rank_sum_test(x, y, *, mu=0, differences="exact", tie_correction=True, **options):
    m, n = len(x), len(y)
    ranks = doubled_midranks(shifted(x, None, mu, differences) + shifted(y, None, 0, differences))
    pairs, others = Counter(), sorted(ranks[m:])
    for rank, count in Counter(ranks[:m]).items():
        below, not_above = bisect_left(others, rank), bisect_right(others, rank)
        pairs.update(
            {1: count * below, 0: count * (not_above - below), -1: count * (n - not_above)}
        )
    u = pairs[1] + HALF * pairs[0]
    tie_term = sum(size**3 - size for size in tie_sizes(ranks)) if tie_correction else 0
    variance = Fraction(m * n, 12) * (m + n + 1 - Fraction(tie_term, (m + n) * (m + n - 1)))
    return {
        "n": m + n,
        "sizes": (m, n),
        "u_y": pairs[-1] + HALF * pairs[0],
        "effect_size": u / (m * n),
        **_normal_form(u, HALF * m * n, variance, **options),
    }


def one_mean(x, y=None, **_):
    """What the one-sample t and z procedures share."""
    estimate, variance, _ = location.one_sample_summary(x, y)
    return {
        "n": len(x),
        "estimate": estimate,
        "standard_error": _root(variance),
        "standard_deviation": _root(variance * len(x)),
    }


def two_means(x, y, *, pooled=False, **_):
    """What the two-sample t and z procedures share."""
    estimate, variance, _ = location.two_sample_summary(x, y, pooled)
    return {**sizes(x, y), "estimate": estimate, "standard_error": _root(variance)}


def critical_value(level, alternative, df=None):
    probability = 1 - (1 - level) / (2 if alternative == "two-sided" else 1)
    return normal_quantile(probability) if df is None else student_quantile(probability, df)


def t_test(x, y=None, **_):
    return one_mean(x, y) | {"df": len(x) - 1}


def z_test(x, y=None, **_):
    return one_mean(x, y)


def two_sample_t_test(x, y, *, pooled=True, **_):
    return two_means(x, y, pooled=pooled) | {"df": location.two_sample_summary(x, y, pooled)[2]}


def two_sample_z_test(x, y, **_):
    return two_means(x, y)


def _with_critical_value(fields, *, level, alternative, **_):
    return fields | {"critical_value": critical_value(level, alternative, fields.get("df"))}


def t_interval(x, y=None, **options):
    return _with_critical_value(t_test(x, y), **options)


def z_interval(x, y=None, **options):
    return _with_critical_value(z_test(x, y), **options)


def two_sample_t_interval(x, y, **options):
    return _with_critical_value(two_sample_t_test(x, y, **options), **options)


def two_sample_z_interval(x, y, **options):
    return _with_critical_value(two_sample_z_test(x, y), **options)


def sizes(*groups, **_):
    return {"n": sum(map(len, groups)), "sizes": tuple(map(len, groups))}


def kruskal_wallis_test(*groups, tie_correction=True, **_):
    ranks = _midranks([value for group in groups for value in group])
    ends = pairwise([0, *accumulate(map(len, groups))])
    h = samples.kruskal_wallis_test(*groups, method="asymptotic", tie_correction=tie_correction)
    return {
        **sizes(*groups),
        "df": len(groups) - 1,
        "rank_sums": [sum(ranks[start:end]) for start, end in ends],
        "effect_size": h["statistic"] / (len(ranks) - 1),
    }


def van_der_waerden_test(*groups, tie_scores="midrank", **_):
    fields = {**sizes(*groups), "df": len(groups) - 1}
    if len(groups) == 2:
        normal = samples.normal_scores([*groups[0], *groups[1]], tie_scores)
        deviation, variance = samples.first_group_deviation(normal, len(groups[0]))
        is_rounding = abs(deviation) < samples.SCORE_ROUNDING
        fields["z"] = 0 if is_rounding else real(over_root(deviation, variance))
    return fields


def ks_two_sample_test(x, y, **_):
    return sizes(x, y)


def cramer_von_mises_two_sample_test(x, y, **_):
    return sizes(x, y)


def chi_square_test(observed, expected=None, *, ddof=0, **_):
    shares = expected or [1] * len(observed)
    return {
        "n": sum(observed),
        "df": len(observed) - 1 - ddof,
        "least_expected": Fraction(sum(observed) * min(shares), sum(shares)),
    }


def _cross_and_squares(x, y):
    """The sum of products of deviations, and the product of the two sums of squares."""
    (x_mean, x_squares), (y_mean, y_squares) = mean_and_squares(x), mean_and_squares(y)
    return sum(u * v for u, v in zip(x, y)) - len(x) * x_mean * y_mean, x_squares * y_squares


def _student_form(x, y):
    """t = r sqrt((n - 2) / (1 - r^2))."""
    (cross, squares), df = _cross_and_squares(x, y), len(x) - 2
    return {"t": over_root(cross, (squares - cross**2) / df), "df": df}


def pearson_test(x, y, *, method="exact", **_):
    return {"n": len(x), **(_student_form(x, y) if method == "asymptotic" else {})}


def spearman_test(x, y, *, method="exact", approximation="normal", **_):
    x, y = doubled_midranks(x), doubled_midranks(y)
    differences = Fraction(sum((u - v) ** 2 for u, v in zip(x, y)), 4)
    fields = {"n": len(x), "squared_rank_differences": differences}
    if method != "asymptotic" or approximation == "edgeworth":
        return fields
    if approximation == "t":
        return fields | _student_form(x, y)
    cross, squares = _cross_and_squares(x, y)
    return fields | {"z": over_root(cross, squares / (len(x) - 1))}


def kendall_test(x, y, *, tie_correction=True, continuity=True, alternative="two-sided", **_):
    pairs, seen = Counter(), []  # the y of all smaller x, in order
    for _, tied in groupby(sorted(zip(x, y)), key=itemgetter(0)):
        values = [value for _, value in tied]
        for value in values:
            pairs[1] += bisect_left(seen, value)
            pairs[-1] += len(seen) - bisect_right(seen, value)
        for value in values:
            insort(seen, value)
    score = pairs[1] - pairs[-1]
    ties = (tie_sizes(x), tie_sizes(y)) if tie_correction else ((), ())
    variance = association.concordance_variance(len(x), *ties)
    return {
        "n": len(x),
        "concordant": pairs[1],
        "discordant": pairs[-1],
        "score": score,
        "tau_a": Fraction(score, math.comb(len(x), 2)),
        "null_variance": variance,
        "z": _z(score, variance, int(continuity), alternative),
    }


def least_squares_line(x, y, **_):
    intercept, at_one = smoothing.least_squares_line(x, y, at=[0, 1])["values"]
    slope = at_one - intercept
    residuals = sum((v - intercept - slope * u) ** 2 for u, v in zip(x, y))
    return {"intercept": intercept, "slope": slope, "residual_sum_of_squares": residuals}


def fitted_normal(x, **_):
    mean, squares = mean_and_squares(x)
    return {"mean": mean, "standard_deviation": _root(squares / (len(x) - 1))}


def _bandwidth(x, *, kernel, bandwidth, **_):
    """Only the Gaussian kernel's: programs scale the others in several ways."""
    return {"bandwidth": smoothing.resolve_bandwidth(x, bandwidth)} if kernel == "gaussian" else {}


def kde(x, **options):
    return _bandwidth(x, **options)


def kernel_smoother(x, **options):
    return _bandwidth(x, **options)


def local_linear_smoother(x, **options):
    return _bandwidth(x, **options)


def jackknife(x, statistic, **_):
    function = estimation.STATISTICS[statistic]
    return {"replicates": [function([*x[:i], *x[i + 1 :]]) for i in range(len(x))]}


def bootstrap(x, statistic, **_):
    answer = estimation.bootstrap(x, statistic)
    return {"replicate_mean": answer["estimate"] + answer["bias"]}


# These share their working with their oracles, and so stand beside them.
friedman_test = blocks.friedman_fields
cochran_test = blocks.cochran_fields
page_test = blocks.page_fields
stratified_rank_sum_test = blocks.stratified_rank_sum_fields
jonckheere_test = trend.jonckheere_fields
mann_kendall_test = trend.mann_kendall_fields
linear_rank_test = scores.linear_rank_fields
ansari_bradley_test = scores.ansari_bradley_fields
mood_test = scores.mood_fields
brunner_munzel_test = placements.brunner_munzel_fields
fisher_test = counts.fisher_fields
independence_test = counts.independence_fields
median_test = counts.median_fields
mcnemar_test = proportions.mcnemar_fields
binomial_test = proportions.binomial_fields
binomial_interval = proportions.binomial_interval_fields
theil_sen_interval = trend.theil_sen_fields
