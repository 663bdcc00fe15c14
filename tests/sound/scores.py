"""Linear rank tests and the Brunner-Munzel test, in ordinary floating-point arithmetic."""

import math

import numpy as np

from tests.sound import laws, parts, special
from tests.sound.parts import midranks, only_if, read, sided


def _normal_scores(ranks, n):
    """From the nearer end, so that opposite ranks get opposite scores."""
    nearer = np.vectorize(special.normal_quantile)(np.minimum(ranks, n + 1 - ranks) / (n + 1))
    return np.where(2 * ranks > n + 1, -nearer, nearer)


def _siegel_tukey(n):
    """One from the bottom, two from the top, two from the bottom, and so on."""
    turns = np.arange(1, n + 1)
    is_low = turns % 4 < 2
    return np.concatenate([turns[is_low], turns[~is_low][::-1]])


def _scored(name, ranks, n):
    """Savage's and Siegel and Tukey's scores are of the ranks 1 to n only."""
    formulas = {
        "wilcoxon": lambda: ranks,
        "van-der-waerden": lambda: _normal_scores(ranks, n),
        "klotz": lambda: _normal_scores(ranks, n) ** 2,
        "mood": lambda: (ranks - (n + 1) / 2) ** 2,
        "ansari-bradley": lambda: np.minimum(ranks, n + 1 - ranks),
        "savage": lambda: np.cumsum(1 / (n + 1 - ranks)) - 1,
        "siegel-tukey": lambda: _siegel_tukey(n),
    }
    return formulas[name]().astype(float)


def _pooled_scores(values, name, tie_scores):
    n = len(values)
    if tie_scores == "midrank" and name not in ("savage", "siegel-tukey"):
        return _scored(name, midranks(values), n)
    _, places, counts = np.unique(values, return_inverse=True, return_counts=True)
    untied = _scored(name, np.arange(1, n + 1), n)
    return (np.add.reduceat(untied, counts.cumsum() - counts) / counts)[places]


def _of_two(scores, m, alternative, method, two_sided, resamples):
    n = len(scores)
    statistic, mean = math.fsum(scores[:m]), m * parts.average(scores)
    if method == "asymptotic":
        variance = laws.squares(scores) * m * (n - m) / (n * (n - 1))
        return laws.normal_form(statistic, mean, variance, alternative)
    if method == "monte-carlo":
        law = laws.drawn_law(parts.shuffles(scores, resamples)[:, :m].sum(axis=1), statistic)
    else:
        law = laws.law_of_subset(scores, m)
    pvalue = laws.law_pvalue(law, statistic, mean, alternative, two_sided)
    return {"statistic": statistic, "pvalue": pvalue}


def _of_several(scores, sizes, method, resamples):
    if not (total := laws.squares(scores)):
        raise ValueError("every score is the same")

    def form(rows):
        sums = np.add.reduceat(rows, np.cumsum(sizes) - sizes, axis=-1)
        return (len(scores) - 1) * (sums**2 / sizes).sum(axis=-1) / total

    scores = parts.centred(scores)
    q = form(scores)
    if method == "asymptotic":
        return {"statistic": q, "pvalue": special.chi_square_upper(q, len(sizes) - 1)}
    law = laws.arranged_law(form(scores[laws.allocations(sizes, method, resamples)]), q, method)
    return {"statistic": q, "pvalue": laws.upper_tail(law, q)}


def _linear(groups, name, alternative, method, two_sided, tie_scores, nan_policy, resamples):
    groups = read(nan_policy, *groups)
    sizes = [len(group) for group in groups]
    scores = _pooled_scores(np.concatenate(groups), name, tie_scores)
    if name in ("ansari-bradley", "siegel-tukey"):  # more spread makes these small
        alternative = {"less": "greater", "greater": "less"}.get(alternative, alternative)
    if len(groups) == 2:
        found = _of_two(scores, sizes[0], alternative, method, two_sided, resamples)
    else:
        found = _of_several(scores, sizes, method, resamples)
    sums = [math.fsum(each) for each in np.split(scores, np.cumsum(sizes)[:-1])]
    return found | {"n": len(scores), "sizes": sizes, "df": len(sizes) - 1, "score_sums": sums}


def linear_rank_test(
    *groups, scores, alternative, method, two_sided, tie_scores, nan_policy, resamples
):
    return _linear(
        groups, scores, alternative, method, two_sided, tie_scores, nan_policy, resamples
    )


def ansari_bradley_test(x, y, alternative, method, two_sided, tie_scores, nan_policy, resamples):
    options = (alternative, method, two_sided, tie_scores, nan_policy, resamples)
    return _linear([x, y], "ansari-bradley", *options)


def mood_test(x, y, alternative, method, two_sided, tie_scores, nan_policy, resamples):
    return _linear(
        [x, y], "mood", alternative, method, two_sided, tie_scores, nan_policy, resamples
    )


def _placements(own, others):
    """The mean and the sum of squares of a sample's placements, from the counts at each value."""
    placed = others.cumsum(axis=-1) - others / 2
    mean = (own * placed).sum(axis=-1, keepdims=True) / own.sum(axis=-1, keepdims=True)
    return mean[..., 0], (own * (placed - mean) ** 2).sum(axis=-1)


def _studentized(of_x, of_y, m, n):
    """U - mn/2, and the two parts of its variance."""
    (mean, first), (_, second) = _placements(of_x, of_y), _placements(of_y, of_x)
    return m * (mean - n / 2), m * first / (m - 1), n * second / (n - 1)


def brunner_munzel_test(x, y, alternative, method, two_sided, approximation, nan_policy, resamples):
    x, y = read(nan_policy, x, y)
    m, n = len(x), len(y)
    _, places, counts = np.unique(np.concatenate([x, y]), return_inverse=True, return_counts=True)
    if len(counts) == 1:
        raise ValueError("every value is tied")
    of_x = np.bincount(places[:m], minlength=len(counts))
    gap, first, second = _studentized(of_x, counts - of_x, m, n)
    w = gap / math.sqrt(first + second) if first + second else math.copysign(math.inf, gap)
    found = {"statistic": w, "n": m + n, "sizes": [m, n], "effect_size": gap / (m * n) + 0.5}
    if method == "asymptotic":
        only_if(math.isfinite(w))
        df = (first + second) ** 2 / (first**2 / (m - 1) + second**2 / (n - 1))
        if approximation == "normal":
            return found | {"pvalue": parts.normal_pvalue(w, 1, alternative)}
        tails = special.student_upper(-w, df), special.student_upper(w, df)
        return found | {"pvalue": sided(*tails, alternative), "df": df}
    chosen = places[laws.allocations((m, n), method, resamples)[:, :m]]
    rows = (chosen[:, :, None] == np.arange(len(counts))).sum(axis=1)
    gaps, firsts, seconds = _studentized(rows, counts - rows, m, n)
    # The angle has the order of W, and stays finite.
    angles, angle = np.arctan2(gaps, np.sqrt(firsts + seconds)), math.atan(w)
    law = laws.arranged_law(angles, angle, method)
    return found | {"pvalue": laws.law_pvalue(law, angle, 0, alternative, two_sided)}
