"""Hypothesis tests in ordinary floating-point arithmetic."""

import itertools
import math

import numpy as np

from tests.sound import parts, special
from tests.sound.parts import average, centred, midranks, only_if, read, sided, variance


def _sign_flip_pvalue(scores, is_positive, alternative, method, continuity, resamples):
    total = scores[is_positive].sum()
    if method == "asymptotic":
        gap, spread = total - scores.sum() / 2, math.fsum(scores**2) / 4
        return parts.normal_pvalue(gap, spread, alternative, 0.5 if continuity else 0)
    if method == "monte-carlo":
        drawn = parts.coin_tosses(len(scores), resamples) @ scores
        return parts.listed_pvalue(drawn, total, alternative, True)
    only_if(len(scores) <= 250)
    law = parts.sign_flip_law([round(2 * score) for score in scores])
    return parts.counted_pvalue(law, round(2 * total), alternative)


def sign_test(x, y, mu, alternative, method, continuity, nan_policy, resamples):
    d = parts.differences(x, y, mu, nan_policy)
    d = d[d != 0]
    pvalue = _sign_flip_pvalue(np.ones(len(d)), d > 0, alternative, method, continuity, resamples)
    return {"statistic": np.sum(d > 0), "pvalue": pvalue, "n": len(d)}


def signed_rank_test(x, y, mu, alternative, method, zeros, continuity, nan_policy, resamples):
    only_if(zeros != "split")
    d = parts.differences(x, y, mu, nan_policy)
    d = d[d != 0] if zeros == "drop" else d
    scores, d = midranks(np.abs(d))[d != 0], d[d != 0]
    pvalue = _sign_flip_pvalue(scores, d > 0, alternative, method, continuity, resamples)
    return {"statistic": scores[d > 0].sum(), "t_minus": scores[d < 0].sum(), "pvalue": pvalue}


def rank_sum_test(x, y, mu, alternative, method, continuity, nan_policy, resamples):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    scores = midranks(np.concatenate([x - mu, y]))
    total = scores[:m].sum()
    u = total - m * (m + 1) / 2
    if method == "asymptotic":
        spread = variance(scores) * m * n / (m + n)
        pvalue = parts.normal_pvalue(u - m * n / 2, spread, alternative, 0.5 if continuity else 0)
    elif method == "monte-carlo":
        drawn = parts.shuffles(scores, resamples)[:, :m].sum(axis=1)
        pvalue = parts.listed_pvalue(drawn, total, alternative, True)
    else:
        only_if(m + n <= 75)
        law = parts.subset_sum_law([round(2 * score) for score in scores], m)
        pvalue = parts.counted_pvalue(law, round(2 * total), alternative)
    return {"statistic": u, "pvalue": pvalue, "rank_sum": total, "effect_size": u / (m * n)}


def one_mean(x, y, nan_policy):
    """The estimate, its standard error and the degrees of freedom."""
    d = parts.differences(x, y, 0, nan_policy)
    return average(d), math.sqrt(variance(d) / len(d)), len(d) - 1


def two_means(x, y, pooled, nan_policy):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    estimate = average(x - x[0]) - average(y - x[0])
    if pooled:
        squares = math.fsum(centred(x) ** 2) + math.fsum(centred(y) ** 2)
        return estimate, math.sqrt(squares / (m + n - 2) * (1 / m + 1 / n)), m + n - 2
    first, second = variance(x) / m, variance(y) / n
    share = first / (first + second) if first + second else 1
    return (
        estimate,
        math.sqrt(first + second),
        1 / (share**2 / (m - 1) + (1 - share) ** 2 / (n - 1)),
    )


def _student_pvalue(t, df, alternative):
    return sided(special.student_upper(-t, df), special.student_upper(t, df), alternative)


def _mean_test(summary, mu, alternative, is_student):
    estimate, error, df = summary
    only_if(error > 0)
    t = (estimate - mu) / error
    pvalue = (
        _student_pvalue(t, df, alternative)
        if is_student
        else parts.normal_pvalue(t, 1, alternative)
    )
    return {"statistic": t, "pvalue": pvalue, "df": df, "standard_error": error}


def t_test(x, y, mu, alternative, nan_policy):
    d = parts.differences(x, y, mu, nan_policy)
    return _mean_test(one_mean(d, None, nan_policy), 0, alternative, True)


def z_test(x, y, mu, alternative, nan_policy):
    d = parts.differences(x, y, mu, nan_policy)
    return _mean_test(one_mean(d, None, nan_policy), 0, alternative, False)


def two_sample_t_test(x, y, mu, pooled, alternative, nan_policy):
    return _mean_test(two_means(x, y, pooled, nan_policy), mu, alternative, True)


def two_sample_z_test(x, y, mu, alternative, nan_policy):
    return _mean_test(two_means(x, y, False, nan_policy), mu, alternative, False)


def _orders(values, method, resamples):
    """Random orders of the values, or all of them."""
    if method == "monte-carlo":
        return parts.shuffles(values, resamples)
    only_if(len(values) <= 8)
    return np.array(list(itertools.permutations(values)))


def _between_groups(groups, score, method, nan_policy, resamples):
    groups = read(nan_policy, *groups)
    sizes = np.array([len(group) for group in groups])
    scores = centred(score(midranks(np.concatenate(groups))))

    def form(rows):
        sums = np.add.reduceat(rows, np.cumsum(sizes) - sizes, axis=-1)
        return (sums**2 / sizes).sum(axis=-1) / variance(scores)

    statistic = form(scores)
    if math.isnan(statistic):
        raise ValueError("every value is tied")
    if method == "asymptotic":
        return {
            "statistic": statistic,
            "pvalue": special.chi_square_upper(statistic, len(sizes) - 1),
        }
    others = form(_orders(scores, method, resamples))
    pvalue = parts.listed_pvalue(others, statistic, "greater", method == "monte-carlo")
    return {"statistic": statistic, "pvalue": pvalue}


def kruskal_wallis_test(*groups, method, nan_policy, resamples):
    return _between_groups(groups, lambda ranks: ranks, method, nan_policy, resamples)


def van_der_waerden_test(*groups, method, nan_policy, resamples):
    def score(ranks):
        return np.array([special.normal_quantile(rank / (len(ranks) + 1)) for rank in ranks])

    return _between_groups(groups, score, method, nan_policy, resamples)


def _correlation(x, y, alternative, method, approximation, resamples):
    x, y = (each / math.sqrt(math.fsum(each**2)) for each in (centred(x), centred(y)))
    r, n = math.fsum(x * y), len(x)
    if math.isnan(r):
        raise ValueError("a variable is constant")
    if method != "asymptotic":
        others = _orders(y, method, resamples) @ x
        pvalue = parts.listed_pvalue(others, r, alternative, method == "monte-carlo")
    elif approximation == "normal":
        pvalue = parts.normal_pvalue(r, 1 / (n - 1), alternative)
    else:
        unexplained = math.fsum((y - r * x) ** 2)
        is_a_line = unexplained < 1e-28
        t = math.copysign(math.inf, r) if is_a_line else r * math.sqrt((n - 2) / unexplained)
        pvalue = _student_pvalue(t, n - 2, alternative)
    return {"statistic": r, "pvalue": pvalue, "n": n}


def pearson_test(x, y, alternative, method, nan_policy, resamples):
    return _correlation(
        *read(nan_policy, x, y, is_paired=True), alternative, method, "t", resamples
    )


def spearman_test(x, y, alternative, method, approximation, nan_policy, resamples):
    x, y = map(midranks, read(nan_policy, x, y, is_paired=True))
    return _correlation(x, y, alternative, method, approximation, resamples)


def kendall_test(x, y, alternative, method, continuity, nan_policy, resamples):
    x, y = map(midranks, read(nan_policy, x, y, is_paired=True))
    n = len(x)
    only_if(n <= 1000)
    a, b = (np.sign(np.subtract.outer(each, each)) for each in (x, y))
    score, untied = (a * b).sum() / 2, [np.abs(each).sum() / 2 for each in (a, b)]
    if not all(untied):
        raise ValueError("a variable is constant")
    if method == "asymptotic":  # Daniels' variance of a generalised correlation
        triples = [(each.sum(axis=1) ** 2).sum() - 2 * pairs for each, pairs in zip((a, b), untied)]
        spread = 2 * math.prod(untied) / (n * (n - 1))
        spread += math.prod(triples) / (n * (n - 1) * (n - 2)) if n > 2 else 0
        pvalue = parts.normal_pvalue(score, spread, alternative, 1 if continuity else 0)
    else:
        only_if(n <= 30)
        rows = _orders(y, method, resamples)
        pairs = itertools.combinations(range(n), 2)
        others = sum(a[i, j] * np.sign(rows[:, i] - rows[:, j]) for i, j in pairs)
        pvalue = parts.listed_pvalue(others, score, alternative, method == "monte-carlo")
    return {"statistic": score / math.sqrt(math.prod(untied)), "pvalue": pvalue, "score": score}


def _splits(m, n, method, resamples):
    """Rows that mark which m of the m + n places are the first sample's."""
    if method == "monte-carlo":
        return parts.shuffles(np.arange(m + n) < m, resamples)
    only_if(method == "exact" and math.comb(m + n, m) <= 20_000)
    chosen = np.array(list(itertools.combinations(range(m + n), m)))
    rows = np.zeros((len(chosen), m + n), dtype=bool)
    np.put_along_axis(rows, chosen, True, axis=1)
    return rows


def permutation_test(x, y, design, mu, alternative, method, nan_policy, resamples):
    only_if(design != "association" and method != "asymptotic")
    if design == "paired" or y is None:
        d = parts.differences(x, y, mu, nan_policy)
        if method == "monte-carlo":
            tosses = parts.coin_tosses(len(d), resamples)
        else:
            only_if(len(d) <= 14)
            tosses = np.array(list(itertools.product((0, 1), repeat=len(d))))
        statistic, others = average(d), (2 * tosses - 1) @ d / len(d)
    else:
        x, y = read(nan_policy, x, y)
        m, n = len(x), len(y)
        pooled = centred(np.concatenate([x - mu, y]))
        statistic = average(pooled[:m]) - average(pooled[m:])
        others = np.where(_splits(m, n, method, resamples), 1 / m, -1 / n) @ pooled
    pvalue = parts.listed_pvalue(others, statistic, alternative, method == "monte-carlo")
    return {"statistic": statistic, "pvalue": pvalue}


def _limit_of_distance(size, distance, alternative):
    square = size * distance**2
    return special.kolmogorov_upper(square) if alternative == "two-sided" else math.exp(-2 * square)


def _pick_distance(plus, minus, alternative):
    return {"greater": plus, "less": minus}.get(alternative, np.maximum(plus, minus))


def _gaps_of(x, y):
    """The function from rows of marks to Fm - Gn at each pooled value, and the observed marks."""
    pooled = np.concatenate([x, y])
    order = np.argsort(pooled)
    ends = pooled[order].searchsorted(pooled[order], "right") - 1

    def gaps(marks):
        return np.cumsum(np.where(marks, len(y), -len(x)), axis=-1)[..., ends] / (len(x) * len(y))

    return gaps, order < len(x)


def ks_two_sample_test(x, y, alternative, method, nan_policy, resamples):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    gaps, marks = _gaps_of(x, y)
    plus, minus = gaps(marks).max(), -gaps(marks).min()
    distance = _pick_distance(plus, minus, alternative)
    if method == "asymptotic":
        pvalue = _limit_of_distance(m * n / (m + n), distance, alternative)
    else:
        rows = gaps(_splits(m, n, method, resamples))
        others = _pick_distance(rows.max(axis=1), -rows.min(axis=1), alternative)
        pvalue = parts.listed_pvalue(others, distance, "greater", method == "monte-carlo")
    return {"statistic": max(plus, minus), "d_plus": plus, "d_minus": minus, "pvalue": pvalue}


def cramer_von_mises_two_sample_test(x, y, method, nan_policy, resamples):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    gaps, marks = _gaps_of(x, y)
    statistic, others = (
        (gaps(each) ** 2).sum(axis=-1) * m * n / (m + n) ** 2
        for each in (marks, _splits(m, n, method, resamples))
    )
    pvalue = parts.listed_pvalue(others, statistic, "greater", method == "monte-carlo")
    return {"statistic": statistic, "pvalue": pvalue}


def _distances(u):
    """D+ and D- of sorted rows of cdf values."""
    n = u.shape[-1]
    return (np.arange(1, n + 1) / n - u).max(axis=-1), (u - np.arange(n) / n).max(axis=-1)


def _uniform_rows(n, resamples):
    only_if(n * resamples <= 2e6)
    return np.sort(parts.random_numbers.random((resamples, n)))


def _smirnov_upper(n, d):
    """Birnbaum and Tingey's sum, for one side."""
    terms = (
        math.comb(n, j) * (1 - d - j / n) ** (n - j) * d * (d + j / n) ** (j - 1)
        for j in range(math.floor(n * (1 - d)) + 1)
    )
    return math.fsum(terms) if d > 0 else 1.0


def ks_test(x, cdf, alternative, method, nan_policy, resamples):
    u = np.array([*map(special.cdf_of(cdf), np.sort(*read(nan_policy, x)))])
    plus, minus = _distances(u)
    n, distance = len(u), _pick_distance(plus, minus, alternative)
    if method == "asymptotic":
        pvalue = _limit_of_distance(n, distance, alternative)
    elif method == "monte-carlo":
        others = _pick_distance(*_distances(_uniform_rows(n, resamples)), alternative)
        pvalue = parts.listed_pvalue(others, distance, "greater", True)
    else:  # past 1/2 the two sides exclude each other; near 1, doubles lose 1 - D
        only_if(n <= 150 and distance < 0.999 and (alternative != "two-sided" or distance > 0.5))
        pvalue = _smirnov_upper(n, distance) * (2 if alternative == "two-sided" else 1)
    return {"statistic": max(plus, minus), "d_plus": plus, "d_minus": minus, "pvalue": pvalue}


def _w_squared(u):
    n = u.shape[-1]
    return 1 / (12 * n) + ((u - (np.arange(n) + 0.5) / n) ** 2).sum(axis=-1)


def _a_squared(u):
    n = u.shape[-1]
    return -n - (np.log(u) + np.log1p(-u[..., ::-1])) @ (2 * np.arange(n) + 1) / n


def _fitted(rows):
    """The values of each row's own fitted normal cdf."""
    z = (rows - rows.mean(axis=-1, keepdims=True)) / rows.std(axis=-1, ddof=1, keepdims=True)
    return np.vectorize(special.normal_upper)(-np.sort(z))


def _simulated_fit(statistic_of, x, cdf, method, nan_policy, resamples):
    """Where no exact law exists, a simulation also stands in for the approximation."""
    (x,) = read(nan_policy, x)
    n, draws = len(x), resamples if method == "monte-carlo" else 1999
    only_if(n <= 110)
    if cdf is not None:
        u = np.array([*map(special.cdf_of(cdf), np.sort(x))])
        rows = _uniform_rows(n, draws)
    elif x.min() == x.max():
        raise ValueError("the values are all equal")
    else:
        u = _fitted(centred(x))
        rows = _fitted(parts.random_numbers.normal(size=(draws, n)))
    only_if(statistic_of is not _a_squared or (u[0] > 0 and u[-1] < 1 - 1e-7))
    statistic = statistic_of(u)
    pvalue = parts.listed_pvalue(statistic_of(rows), statistic, "greater", True, scale=0)
    return {"statistic": statistic, "pvalue": pvalue}


def cramer_von_mises_test(x, cdf, method, nan_policy, resamples):
    return _simulated_fit(_w_squared, x, cdf, method, nan_policy, resamples)


def anderson_darling_test(x, cdf, method, nan_policy, resamples):
    return _simulated_fit(_a_squared, x, cdf, method, nan_policy, resamples)


def lilliefors_test(x, method, nan_policy, resamples):
    return _simulated_fit(
        lambda u: np.maximum(*_distances(u)), x, None, method, nan_policy, resamples
    )


def chi_square_test(observed, expected, method, ddof, resamples):
    n, cells = round(sum(observed)), len(observed)
    shares = np.array(expected or [1.0] * cells) / math.fsum(expected or [1.0] * cells)

    def form(counts):
        return ((counts - n * shares) ** 2 / (n * shares)).sum(axis=-1)

    statistic = form(np.array(observed))
    if method == "asymptotic":
        pvalue = special.chi_square_upper(statistic, cells - 1 - ddof)
    elif method == "monte-carlo":
        others = form(parts.random_numbers.multinomial(n, shares, resamples))
        pvalue = parts.listed_pvalue(others, statistic, "greater", True)
    else:
        only_if((n + 1) ** (cells - 1) <= 1e5)
        heads = np.array(list(itertools.product(range(n + 1), repeat=cells - 1)))
        tables = np.column_stack([heads, n - heads.sum(axis=1)])[heads.sum(axis=1) <= n]
        tables = tables[form(tables) >= statistic * (1 - parts.ROUND_OFF) - parts.ROUND_OFF]
        log_factorials = np.array([math.lgamma(count + 1) for count in range(n + 1)])
        logs = log_factorials[n] - log_factorials[tables].sum(axis=1) + tables @ np.log(shares)
        pvalue = math.fsum(np.exp(logs))
    return {"statistic": statistic, "pvalue": pvalue}
