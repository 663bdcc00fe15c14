"""Mistakes in the procedures on blocks and trends."""

from tests.power.mistakes import edits
from tests.sound import blocks, trend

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
]
