"""Mistakes in the tests of blocks, trends and scores."""

from tests.power.mistakes import edits
from tests.sound import blocks, scores, trend

SCORED = "linear_rank ansari_bradley mood"

MISTAKES = [
    *edits(
        "friedman cochran page",
        blocks._within,
        ("no tie correction", "if tie_correction", "if False"),
    ),
    *edits(
        "friedman page",
        blocks.block_ranks,
        ("ties get their lowest rank", "(equal + 1) / 2", "1.0"),
        (
            "values within 1e-9 are tied",
            "table = np.column_stack",
            "table = (lambda v: np.column_stack(v).round(9))",
        ),
        (
            "wholly tied blocks are dropped",
            "    below =",
            "    table = table[table.min(axis=1) < table.max(axis=1)]\n    below =",
        ),
    ),
    *edits(
        "page", blocks.block_ranks, ("the largest gets rank 1", "None] > table", "None] < table")
    ),
    *edits(
        "friedman page",
        blocks._orders,
        ("the exact law ignores ties", "sorted(block)", "range(1, len(block) + 1)"),
    ),
    *edits(
        "friedman cochran",
        blocks.friedman_test,
        ("the degrees of freedom count blocks", "(q, k - 1)", "(q, n - 1)"),
        ("Q has k for k - 1", "return (k - 1) *", "return k *"),
    ),
    *edits(
        "friedman cochran page",
        blocks._drawn_sums,
        (
            "a simulation shuffles across blocks",
            "sum(parts.shuffles(block, resamples) for block in ranks)",
            "parts.shuffles(ranks.ravel(), resamples).reshape(-1, *ranks.shape).sum(axis=1)",
        ),
    ),
    *edits(
        "page",
        blocks.page_test,
        ("the weights start at 0", "np.arange(1, k + 1)", "np.arange(k)"),
        (
            "the treatments are sorted by rank sum",
            "ranks.sum(axis=0) @",
            "np.sort(ranks.sum(axis=0)) @",
        ),
        (
            "L is cut to a whole number",
            "law_pvalue(law, statistic,",
            "law_pvalue(law, int(statistic),",
        ),
    ),
    *edits(
        "stratified_rank_sum",
        blocks.stratified_rank_sum_test,
        ("a stratum's weight is 1/N", "(len(each) + 1) if", "len(each) if"),
        (
            "every stratum has the first one's weight",
            "(len(each) + 1) if",
            "(len(values[0]) + 1) if",
        ),
        ("the variance has the weight unsquared", "weight**2", "weight"),
        ("no tie correction", "tie_correction or", "False or"),
        (
            "pooled ranks get the variance of 1 to N",
            'or ranks == "pooled"',
            'and ranks != "pooled"',
        ),
        (
            "a continuity correction is made",
            "variance, alternative)",
            "variance, alternative, min(weights) / 2)",
        ),
        (
            "the exact law ignores ties",
            "law_of_subset(each, m)",
            "law_of_subset(np.arange(len(each)) + each.mean() - (len(each) - 1) / 2, m)",
        ),
        (
            "a stratum with a sample of one is dropped",
            "zip(ranked, pairs, weights)]",
            "zip(ranked, pairs, weights) if 1 < len(x) < len(each) - 1]",
        ),
    ),
    *edits(
        "jonckheere mann_kendall theil_sen",
        trend._score_variance,
        (
            "the variance overflows 32 bits",
            "np.sum(t * (t - 1) * (2 * t + 5))",
            "float(np.int64(np.sum(t * (t - 1) * (2 * t + 5))).astype(np.int32))",
        ),
    ),
    *edits(
        "jonckheere mann_kendall",
        trend._score_variance,
        ("the tie term is added", "- whole(second)", "+ whole(second)"),
    ),
    *edits(
        "theil_sen",
        trend._score_variance,
        ("the tie term is added", "- whole(first)", "+ whole(first)"),
    ),
    *edits(
        "jonckheere",
        trend._score_variance,
        ("the variance lacks its term in pairs", "variance += doubles", "variance += 0 * doubles"),
        ("the variance lacks its term in triples", "if triples else", "if False else"),
    ),
    *edits(
        "jonckheere",
        trend._rises,
        ("only neighbouring groups are compared", "*groups[:place]", "groups[place - 1]"),
        (
            "a tied pair counts 0",
            "[group, *groups[:place]]",
            "[np.nextafter(group, -np.inf), *groups[:place]]",
        ),
    ),
    *edits(
        "jonckheere",
        trend.jonckheere_test,
        ("no tie correction", "if tie_correction", "if False"),
        ("the exact law ignores ties", " and len(ties) == n", ""),
        (
            "the groups are sorted by median",
            "= read(nan_policy, *groups)",
            "= sorted(read(nan_policy, *groups), key=np.median)",
        ),
    ),
    *edits(
        "mann_kendall",
        trend.mann_kendall_test,
        ("no tie correction", "if tie_correction", "if False"),
        ("the continuity correction is 1/2", "1 if continuity", "0.5 if continuity"),
        (
            "the exact law ignores ties",
            "rises = _rises_law(ties)",
            "rises, untied = _rises_law(np.ones(n)), pairs",
        ),
    ),
    *edits(
        "mann_kendall",
        trend._score,
        (
            "a tied pair counts as falling",
            "np.sign(ranks - ranks[:, None]))",
            "np.where(ranks > ranks[:, None], 1, -1), 1)",
        ),
    ),
    *edits(
        "theil_sen",
        trend.theil_sen_interval,
        (
            "the level ignores ties in x",
            "ties, sides = laws.tie_sizes(x)",
            "ties, sides = np.ones(len(x))",
        ),
        ("the estimate is the upper middle slope", "np.median(slopes)", "slopes[len(slopes) // 2]"),
        (
            "the lower end is one slope too far in",
            "else slopes[k]",
            "else slopes[min(k + 1, len(slopes) - 1)]",
        ),
        ("the upper end is one slope too far out", "slopes[~k]", "slopes[~max(k - 1, 0)]"),
        ("a one-sided bound halves its tail", '2 if alternative == "two-sided" else 1', "2"),
        (
            "slopes of 0 are dropped",
            "np.nonzero(x[:, None] < x)",
            "np.nonzero((x[:, None] < x) & (y[:, None] != y))",
        ),
        (
            "x is taken to be sorted",
            "np.nonzero(x[:, None] < x)",
            "np.nonzero(np.triu(x[:, None] < x))",
        ),
        ("no continuity correction", "choices - 1)", "choices)"),
        ("the variance allows for ties in y", "ties, np.ones(len(x))", "ties, laws.tie_sizes(y)"),
    ),
    *edits(
        "linear_rank",
        scores._normal_scores,
        (
            "normal scores are Blom's",
            "np.minimum(ranks, n + 1 - ranks) / (n + 1)",
            "(np.minimum(ranks, n + 1 - ranks) - 3 / 8) / (n + 1 / 4)",
        ),
    ),
    *edits(
        "linear_rank",
        scores._siegel_tukey,
        ("Siegel-Tukey scores alternate singly", "turns % 4 < 2", "turns % 2 == 1"),
        ("Siegel-Tukey scores start at the top", "turns % 4 < 2", "turns % 4 >= 2"),
    ),
    *edits(
        "linear_rank",
        scores._scored,
        (
            "Savage scores start at the top",
            "np.cumsum(1 / (n + 1 - ranks))",
            "np.cumsum(1 / (n + 1 - ranks))[::-1]",
        ),
    ),
    *edits(
        "linear_rank ansari_bradley",
        scores._scored,
        (
            "the scores fold at N/2",
            "np.minimum(ranks, n + 1 - ranks)",
            "np.where(ranks <= n / 2, ranks, n + 1 - np.ceil(ranks))",
        ),
    ),
    *edits(
        "linear_rank mood",
        scores._scored,
        ("the middle rank is cut to a whole number", "(n + 1) / 2", "(n + 1) // 2"),
    ),
    *edits(
        SCORED,
        scores._of_two,
        ("the variance has N for N - 1", "(n * (n - 1))", "(n * n)"),
        (
            "a continuity correction is made",
            "variance, alternative)",
            "variance, alternative, 0.5)",
        ),
        (
            "the variance overflows 32 bits",
            "* m * (n - m) /",
            "* abs(float(np.int64(m * (n - m)).astype(np.int32))) /",
        ),
    ),
    *edits(
        "ansari_bradley",
        scores._of_two,
        (
            "the mean for even N serves for odd",
            "m * parts.average(scores)",
            "m * (parts.average(scores) if n % 2 == 0 else (n + 2) / 4)",
        ),
    ),
    *edits(
        "mood",
        scores._of_two,
        ("no tie correction", "laws.squares(scores)", "(n * (n * n - 1) * (n * n - 4) / 180)"),
        ("the mean ignores ties", "m * parts.average(scores)", "m * (n * n - 1) / 12"),
    ),
    *edits(
        "linear_rank",
        scores._of_several,
        ("the groups are taken to be of one size", "sums**2 / sizes", "sums**2 / np.mean(sizes)"),
    ),
    *edits(
        "linear_rank ansari_bradley",
        scores._linear,
        (
            "a small sum is taken for less spread",
            'name in ("ansari-bradley", "siegel-tukey")',
            "False",
        ),
    ),
    *edits(
        SCORED,
        scores._linear,
        (
            "each sample is centred first",
            "np.concatenate(groups)",
            "np.concatenate([each - np.median(each) for each in groups])",
        ),
    ),
    *edits(
        "brunner_munzel",
        scores._placements,
        ("a tied pair counts 0", "others / 2", "others"),
    ),
    *edits(
        "brunner_munzel",
        scores._studentized,
        (
            "the variances have n for n - 1",
            "m * first / (m - 1), n * second / (n - 1)",
            "first, second",
        ),
        (
            "the variances are weighted the wrong way round",
            "m * first / (m - 1), n * second",
            "n * first / (m - 1), m * second",
        ),
    ),
    *edits(
        "brunner_munzel",
        scores.brunner_munzel_test,
        (
            "the degrees of freedom are N - 2",
            "        if approximation",
            "        df = m + n - 2\n        if approximation",
        ),
        (
            "the degrees of freedom are rounded",
            "        if approximation",
            "        df = round(df)\n        if approximation",
        ),
        (
            "permutations keep the observed variance",
            "np.sqrt(firsts + seconds)",
            "math.sqrt(first + second)",
        ),
        (
            "permutations with no overlap count as 0",
            "np.arctan2(gaps,",
            "np.arctan2(gaps * (firsts + seconds > 0),",
        ),
    ),
]
