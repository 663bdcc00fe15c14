"""Mistakes in the procedures on counts, and in multiple comparisons."""

from tests.power.mistakes import edits
from tests.sound import comparisons, counts, laws

MISTAKES = [
    *edits(
        "adjust_pvalues pairwise",
        comparisons.adjust_pvalues,
        ("Holm's lacks its running maximum", "np.maximum.accumulate(products)", "products"),
        (
            "the step-up rules lack their running minimum",
            "np.minimum.accumulate(products[::-1])[::-1]",
            "products",
        ),
        ("Hochberg's is Holm's", 'adjust == "holm"', 'adjust in ("holm", "hochberg")'),
        ("Holm's is Hochberg's", 'adjust == "holm"', "False"),
        (
            "Holm's factors are one too small",
            '"holm": m + 1 - places',
            '"holm": np.maximum(m - places, 1)',
        ),
        ("the values are not capped at 1", "np.minimum(products, 1)", "products"),
        ("the sorting is done again, and not undone", "[np.argsort(order)]", "[order]"),
        (
            "the harmonic sum is log m + 0.5772",
            "math.fsum(1 / places)",
            "(math.log(m) + np.euler_gamma)",
        ),
        (
            "Bonferroni's is Sidak's",
            '"bonferroni": m',
            '"bonferroni": np.nan_to_num(-np.expm1(m * np.log1p(-pvalues)) / pvalues)[order]',
        ),
        (
            "equal p-values share their mean place",
            "places = np.arange(1, m + 1)",
            "places = midranks(pvalues[order])",
        ),
    ),
    *edits(
        "pairwise",
        comparisons._rank_variance,
        ("no tie correction", "if tie_correction", "if False"),
        (
            "the variance overflows 32 bits",
            "    return",
            "    if n**3 >= 2**31:\n"
            "        return abs(int(np.int64(n**3 - n).astype(np.int32))) / (12 * (n - 1))\n"
            "    return",
        ),
    ),
    *edits(
        "pairwise",
        comparisons._dunn,
        (
            "Dunn's test ranks the pair alone",
            "    ranks = midranks",
            "    groups, pair = [groups[place] for place in pair], (0, 1)\n    ranks = midranks",
        ),
        ("Dunn's z loses its sign", "z = gap /", "z = abs(gap) /"),
        (
            "Dunn's p is one tail",
            "normal_pvalue(z, 1, alternative)",
            "normal_pvalue(abs(z), 1, 'greater')",
        ),
        (
            "Dunn's law deals only the pair's ranks",
            "ranks[laws.allocations((m, n, len(ranks) - m - n)",
            "np.append(first, second)[laws.allocations((m, n)",
        ),
    ),
    *edits(
        "pairwise",
        comparisons._rank_sum,
        (
            "the pair's exact law ignores ties",
            "law_of_subset(ranks, m)",
            "law_of_subset(np.arange(1.0, m + n + 1), m)",
        ),
    ),
    *edits(
        "pairwise",
        comparisons._signed_rank,
        ("zeros are always dropped", 'if zeros == "drop" else d', ""),
        ("zeros are never dropped", 'if zeros == "drop"', "if False"),
    ),
    *edits(
        "pairwise",
        comparisons.pairwise_tests,
        (
            "the pairs come column by column",
            "itertools.combinations(range(len(groups)), 2)",
            "[(i, j) for j in range(len(groups)) for i in range(j)]",
        ),
        (
            "the groups are counted for the pairs",
            "adjust_pvalues(pvalues, adjust)",
            "[min(1, each * len(groups)) for each in pvalues]"
            " if adjust == 'bonferroni' else adjust_pvalues(pvalues, adjust)",
        ),
        (
            "matched groups lose their missing values singly",
            'read(nan_policy, *groups, is_paired=test == "signed-rank")',
            "read(nan_policy, *groups)\n"
            "    if test == 'signed-rank':\n"
            "        groups = [each[: min(map(len, groups))] for each in groups]",
        ),
    ),
    *edits(
        "fisher binomial median_test",
        laws.no_likelier,
        ("round-off parts equal probabilities", "observed * (1 + EQUALLY_LIKELY)", "observed"),
        (
            "equal probabilities are left out, but for the one seen",
            "masses[masses <= observed * (1 + EQUALLY_LIKELY)].sum()",
            "observed + masses[masses < observed * (1 - EQUALLY_LIKELY)].sum()",
        ),
        (
            "probabilities within 1e-10 are equal",
            "observed * (1 + EQUALLY_LIKELY)",
            "observed + 1e-10",
        ),
        ("probabilities within 1% are equal", "EQUALLY_LIKELY", "0.01"),
    ),
    *edits(
        "fisher independence median_test",
        counts._table_pvalue,
        ("Yates' correction is always made", "0.5 if continuity else 0", "0.5"),
        (
            "Yates' correction is made past 2 x 2",
            "upper(_pearson(table, expected)",
            "upper(_pearson(table, expected, 0.5 * continuity)",
        ),
        ("the degrees of freedom are the cells less 1", ", _df(table))", ", table.size - 1)"),
        (
            "X^2 has N - 1 for N",
            "1 / (1 / expected).sum()",
            "table.sum() / (table.sum() - 1) / (1 / expected).sum()",
        ),
        (
            "tables are ordered by the other rule",
            'order == "probability"',
            'order != "probability"',
        ),
        (
            "every table is equally likely",
            "masses = _probabilities(tables, table)",
            "masses = np.full(len(tables), 1 / len(tables))",
        ),
    ),
    *edits(
        "fisher",
        counts._table_pvalue,
        ("round-off parts equally likely tables", " * (1 + laws.EQUALLY_LIKELY)", ""),
        ("tables within 1e-7 are equally likely", " * (1 + laws.EQUALLY_LIKELY)", " + 1e-7"),
    ),
    *edits(
        "fisher independence median_test",
        counts._expected,
        (
            "the margins' products overflow 32 bits",
            "table.sum(axis=1), table.sum(axis=0)",
            "*(table.sum(axis=axis).astype(np.int32) for axis in (1, 0))",
        ),
        (
            "expected counts are rounded",
            "np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()",
            "(np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()).round(4)",
        ),
    ),
    *edits(
        "fisher independence median_test",
        counts._corner_law,
        (
            "the corner's least count is left out",
            "np.arange(least, most + 1)",
            "np.arange(least + (table[0, 0] > least), most + 1)",
        ),
    ),
    *edits(
        "fisher independence median_test",
        counts._drawn_tables,
        ("the simulated p of a larger table is k/B", ", [table]]", "]"),
    ),
    *edits(
        "independence",
        counts.independence_test,
        ("the 2 x 2 exact p is Fisher's", '"distance"', '"probability"'),
        (
            "the statistic has Yates' correction",
            "statistic = _pearson(table, expected)",
            "statistic = _pearson(table, expected, 0.5 * (continuity and _df(table) == 1))",
        ),
        (
            "the statistic divides by the observed counts",
            "statistic = _pearson(table, expected)",
            "statistic = _pearson(expected, np.where(table, table, expected))",
        ),
    ),
    *edits(
        "median_test",
        counts.median_test,
        (
            "the median is the upper middle value",
            "np.median(np.concatenate(groups))",
            "np.quantile(np.concatenate(groups), 0.5, method='higher')",
        ),
        (
            "the median is that of the groups' medians",
            "np.concatenate(groups)",
            "[np.median(each) for each in groups]",
        ),
        ("the columns are below and above", "[above, below]", "[below, above]"),
    ),
    *edits(
        "mcnemar",
        counts.mcnemar_test,
        ("b and c are the diagonal", "(a, b), (c, d) =", "(b, a), (d, c) ="),
        ("the trials are all the pairs", "(b, b + c,", "(b + (a + d) // 2, a + b + c + d,"),
        ("the correction is always made", '"double", continuity', '"double", True'),
        (
            "the statistic has Edwards' correction",
            '"statistic": (b - c)',
            '"statistic": (abs(b - c) - continuity)',
        ),
        (
            "the square overflows 32 bits",
            '"statistic": (b - c) ** 2',
            '"statistic": np.int64((b - c) ** 2).astype(np.int32)',
        ),
    ),
    *edits(
        "binomial",
        counts.binomial_test,
        ("the variance is from the observed share", "n * p * (1 - p)", "k * (n - k) / n"),
        ("the law is that of failures", "_binomial_law(n, p)", "_binomial_law(n, 1 - p)"),
        ("distances are from n/2", "(law, k, n * p,", "(law, k, n / 2,"),
        ("the mean is rounded", "(law, k, n * p,", "(law, k, round(n * p),"),
    ),
    *edits(
        "binomial_interval",
        counts._clopper_pearson,
        ("the lower end's tail leaves out k", "masses[k:]", "masses[k + 1 :]"),
        ("the upper end's tail leaves out k", "masses[: k + 1]", "masses[:k]"),
        ("the root is found to 1e-8", "range(64)", "range(27)"),
    ),
    *edits(
        "binomial_interval",
        counts._wilson,
        (
            "z is 1.96",
            "z = -special.normal_quantile(tail)",
            "z = round(-special.normal_quantile(tail), 2)",
        ),
        (
            "the interval is Agresti and Coull's",
            "k * (n - k) / n + z * z / 4",
            "(k + z * z / 2) * (n - k + z * z / 2) / (n + z * z)",
        ),
        ("the correction goes inward", "k += side", "k -= side"),
        (
            "the product overflows 32 bits",
            "k * (n - k) / n",
            "abs(k * (n - k) if k * (n - k) < 2**31 else k * (n - k) % 2**31) / n",
        ),
    ),
    *edits(
        "binomial_interval",
        counts.binomial_interval,
        ("a one-sided bound halves its tail", '2 if alternative == "two-sided" else 1', "2"),
        (
            "the tail is not halved at k = 0 or n",
            'alternative == "two-sided"',
            'alternative == "two-sided" and 0 < k < n',
        ),
    ),
]
