"""SciPy's names for functions and keywords, so that an error can give distfree's."""

import difflib
from collections.abc import Collection, Iterable

from distfree.errors import KeywordError

# What to call instead, with any default that differs in what is estimated or tested.
_FUNCTIONS = {
    "wilcoxon": "signed_rank_test, or rank_sum_test for independent samples",
    "mannwhitneyu": "rank_sum_test",
    "ranksums": "rank_sum_test",
    "kruskal": "kruskal_wallis_test",
    "friedmanchisquare": "friedman_test",
    "cochrans_q": "cochran_test, with each treatment as an argument of its own",
    "page_trend_test": "page_test, with each treatment as an argument of its own, and "
    'alternative="greater"',
    "ansari": "ansari_bradley_test",
    "mood": 'mood_test, with tie_scores="average" for SciPy\'s treatment of ties',
    "brunnermunzel": "brunner_munzel_test, whose statistic has the opposite sign",
    "theilslopes": "theil_sen_interval, which takes x before y",
    "fisher_exact": "fisher_test",
    "chi2_contingency": "independence_test",
    "mcnemar": "mcnemar_test",
    "binomtest": "binomial_test, or sign_test on the data themselves",
    "binom_test": "binomial_test",
    "proportion_confint": "binomial_interval",
    "false_discovery_control": 'adjust_pvalues, with adjust="benjamini-hochberg"',
    "multipletests": "adjust_pvalues",
    "posthoc_dunn": "pairwise_tests",
    "ttest_1samp": "t_test",
    "ttest_rel": "t_test",
    "ttest_ind": "two_sample_t_test, with pooled=True for SciPy's default",
    "pearsonr": "pearson_test",
    "spearmanr": "spearman_test",
    "kendalltau": "kendall_test",
    "kstest": "ks_test, or ks_two_sample_test for two samples",
    "ks_1samp": "ks_test",
    "ks_2samp": "ks_two_sample_test",
    "cramervonmises": "cramer_von_mises_test",
    "cramervonmises_2samp": "cramer_von_mises_two_sample_test",
    "anderson": "anderson_darling_test",
    "shapiro": "shapiro_wilk_test",
    "lilliefors": "lilliefors_test",
    "chisquare": "chi_square_test",
    "rankdata": "ranks",
    "trim_mean": "trimmed_mean",
    "describe": "summary",
    "gaussian_kde": "kde, whose bandwidth is in the data's units",
    "make_smoothing_spline": "smoothing_spline",
    "norm": "Normal",
    "expon": "Exponential",
    "uniform": "Uniform, which takes the two ends",
    "laplace": "Laplace",
    "logistic": "Logistic",
    "cauchy": "Cauchy",
}

# The argument to give instead, and after a comma what else must change.
_KEYWORDS = {
    "zero_method": 'zeros, where "wilcox" is "drop" and "zsplit" is "split"',
    "correction": "continuity",
    "use_continuity": "continuity",
    "mode": "method",
    "equal_var": "pooled",
    "popmean": "mu",
    "random_state": "rng",
    "seed": "rng",
    "n_resamples": "resamples",
    "permutations": 'resamples, with method="monte-carlo"',
    "permutation_type": 'design, where "samples" is "paired" and "pairings" is "association"',
    "confidence_level": "level",
    "f_obs": "observed",
    "f_exp": "expected",
    "args": "cdf, with the parameters inside, as in Normal(0, 1)",
    "dist": "cdf, as in Normal(0, 1)",
    "proportiontocut": "proportion",
    "bw_method": "bandwidth, which is in the data's units",
    "lam": "penalty",
    "ties": 'at_median, where "ignore" is "drop"',
    "distribution": "approximation",
    "exact": 'method, as "exact" or "asymptotic"',
    "alpha": "level, which is the confidence level, such as 0.95",
    "observed": "table",
    "count": "k",
    "nobs": "n",
    "ps": "pvalues",
    "pvals": "pvalues",
    "p_adjust": "adjust",
    "method": 'adjust, where "bh" and "fdr_bh" are "benjamini-hochberg"',
    "a": "x",
    "b": "y",
    "data1": "x",
    "data2": "y",
    "rvs": "x",
    "sample": "x",
    "dataset": "x",
    "data": "x, with each sample as an argument of its own",
}
_ONE_AT_A_TIME = "a sample has one dimension, so call it once for each row or column"
_WITHOUT_COUNTERPART = {
    "axis": _ONE_AT_A_TIME,
    "keepdims": _ONE_AT_A_TIME,
    "vectorized": "leave it out, since a statistic is called on one resample at a time",
    "batch": "leave it out, since the batches are chosen for you",
    "lambda_": "the statistic is Pearson's X^2, and no other power divergence",
    "ranked": "leave it out, since ranking ranks changes nothing",
    "predicted_ranks": "give the treatments in the order that is predicted",
    "variant": "Kendall's statistic is tau-b, and the result has tau_a too",
}


def function_advice(name: str) -> str | None:
    """What to use in place of another library's function, if that is known."""
    return f"use {_FUNCTIONS[name]}" if name in _FUNCTIONS else None


def _keyword_advice(keyword: str, known: Collection[str]) -> str:
    ours = _KEYWORDS.get(keyword, "")
    if ours.partition(",")[0] in known:
        return f"use {ours}"
    if keyword in _WITHOUT_COUNTERPART:
        return _WITHOUT_COUNTERPART[keyword]
    if near := difflib.get_close_matches(keyword, known, n=1, cutoff=0.75):
        return f"did you mean {near[0]}?"
    return f"it takes {', '.join(known)}"


def refusal(function: str, keywords: Iterable[str], known: Collection[str]) -> KeywordError:
    """The error for a call that has keywords besides the known ones."""
    unknown = (keyword for keyword in keywords if keyword not in known)
    lines = (
        f"{function} has no keyword {each!r}: {_keyword_advice(each, known)}" for each in unknown
    )
    return KeywordError("\n".join(lines))
