"""What the catalog leaves to the manual: the meaning of each field, and of an option's words.

A name that is not here is defined by the docstring of its procedure, or of its result.
So is a field that has a sense of its own there.
"""

# In place of the catalog's help, which is written for the command line.
ARGUMENTS = {
    "y": "The second sample. With a one-sample procedure it is paired, and x - y is analysed",
    "cdf": "The distribution that is tested",
    "groups": "A list of samples",
    "treatments": "A list of samples of one length: for each treatment, its value in each block",
    "table": "The rows of a table of counts, all of one length and without totals",
    "mu": "The null value of the centre, or of the shift of x from y",
    "level": "The confidence level that is asked for",
    "alternative": "The tail. A one-sided interval has one infinite end, or for a chance 0 or 1",
    "method": "Where the p-value, level or standard error comes from",
    "zeros": "What is done with differences that are 0",
    "two_sided": "How an exact two-sided p-value is formed",
    "law": "Which exact law is used under ties",
    "differences": "How x - y - mu is computed",
    "continuity": "Move the statistic half a step, so as to widen the tail of the normal law",
    "k": "Drop this many ordered values from each bounded end, whatever `level` is",
    "nan_policy": "What is done with missing values",
    "resamples": "How many to draw; or for the bootstrap, a list of the resamples themselves",
    "rng": "distfree's seed. Ignore it, and use your own random numbers",
    "width": "The width of a bin",
    "estimator": "An estimator of location",
    "weights": "A weight for each value. They are scaled to sum to 1",
    "folds": "For cross-validation. Row i, from 0, is held out in fold i mod `folds`",
}

WORDS = {
    "alternative": {
        "two-sided": "either tail",
        "less": (
            "x lies below y or mu, the association or trend is negative, or the chance is below `p`"
        ),
        "greater": (
            "the reverse. In a Kolmogorov-Smirnov test, the cdf of x lies above; in a test of "
            "scale, x is more spread. For a table or a pair of groups, see the procedure"
        ),
    },
    "method": {
        "exact": "the finite-sample law, given the observed ties",
        "asymptotic": "the large-sample formula",
        "monte-carlo": "a simulation of the exact law, whose p is (k + 1)/(B + 1)",
    },
    "zeros": {
        "drop": "dropped before ranking",
        "pratt": "ranked, and then dropped",
        "split": "ranked, with half of their ranks given to each side",
    },
    "two_sided": {
        "double": "twice the smaller tail, capped at 1",
        "distance": "the chance of all values at least as far from the null mean",
        "probability": "the chance of all outcomes that are no likelier than the one seen",
    },
    "law": {
        "conditional": "the law given the ties",
        "untied": "the law without ties, with the statistic rounded toward a larger p",
    },
    "differences": {"exact": "without rounding", "float64": "in doubles"},
    "nan_policy": {
        "raise": "they are refused",
        "omit": "they are dropped, with their pairs or blocks",
    },
    "approximation": {
        "corrected": "the limiting law with a correction for n",
        "limit": "the limiting law",
        "normal": "the normal law",
        "t": "Student's law",
    },
    "rule": {
        "conservative": "the narrowest whose level is at least `level`; infinite if there is none",
        "nearest": "the one whose level is nearest to `level`",
        "interpolated": "Hettmansperger and Sheather's (1986) mean of two neighbouring ones",
        "conditional": "the closure of the set of mu that the exact test, given the ties, accepts",
    },
    "kernel": {
        "gaussian": "the standard normal density",
        "uniform": "1/2 on [-1, 1]",
        "triangle": "1 - abs(u) on [-1, 1]",
        "epanechnikov": "3/4 (1 - u^2) on [-1, 1]",
    },
    "bandwidth": {
        "normal-reference": "1.06 s n^(-1/5)",
        "silverman": "0.9 min(s, IQR/1.34) n^(-1/5), with s if the IQR is 0",
    },
    "penalty": {
        "cross-validation": "the penalty with the least leave-one-out squared error",
        "generalized-cross-validation": "the same, with each leverage replaced by their mean",
    },
    "complexity": {
        "cross-validation": "the pruning with the least held-out loss, the simplest if tied",
    },
    "definition": {
        "linear": "at position 1 + (n - 1)p of the sorted values, interpolated and kept in 1 to n",
        "inverted-cdf": "at ceil(np)",
        "averaged-inverted-cdf": "at (ceil(np) + floor(np) + 1)/2",
        "hazen": "at np + 1/2",
        "weibull": "at (n + 1)p",
        "median-unbiased": "at np + (p + 1)/3",
        "normal-unbiased": "at np + p/4 + 3/8",
    },
    "estimator": {
        "mean": "the arithmetic mean",
        "median": "the middle value",
        "trimmed-mean": "the mean without `proportion` of each end",
        "hodges-lehmann": "the median of the Walsh averages",
        "mle": "the maximum-likelihood estimate",
    },
    "statistic": {
        "mean": "the arithmetic mean",
        "median": "the middle value",
        "hodges-lehmann": "the median of the Walsh averages",
        "mean-difference": "the mean of x - mu less that of y",
        "median-difference": "the median of x - mu less that of y; if paired, of the differences",
        "t": "Student's t, pooled or of the differences",
        "correlation": "Pearson's r",
    },
    "design": {
        "independent": "the pooled values are split anew",
        "paired": "values are swapped within pairs",
        "association": "y is reordered",
    },
    "ties": {"average": "the mean, or midrank", "min": "the least", "max": "the greatest"},
    "tie_scores": {"midrank": "the first of these", "average": "the second"},
    "adjust": {
        "holm": "the i-th least of m is multiplied by m + 1 - i, and raised to any before it",
        "bonferroni": "each is multiplied by m",
        "hochberg": "as Holm's, but lowered to any after it",
        "benjamini-hochberg": "the i-th least is multiplied by m/i, and lowered to any after it",
        "benjamini-yekutieli": "the same, times 1 + 1/2 + ... + 1/m",
        "none": "they are left as they are. The others are all capped at 1",
    },
}
WORDS["versus"] = WORDS["estimator"]

FIELDS = {
    "statistic": (
        "The test statistic, as its procedure defines it, and the same for every tail. "
        "A correlation test's is r, rho or tau-b"
    ),
    "pvalue": "The null chance of a statistic at least as extreme",
    "statistics": "The statistic of each pair of groups: (0, 1), (0, 2), ..., (1, 2), ...",
    "pvalues": "The p-value of each pair, in that order and not adjusted",
    "adjusted_pvalues": "The same, after `adjust`",
    "estimate": "The point estimate. In a t or z test, the mean or the difference of means",
    "low": "The interval's lower end. The bootstrap's is the percentile interval",
    "normal_low": "The estimate less z standard errors, where z is the level's normal quantile",
    "normal_high": "The estimate plus as much",
    "high": "The interval's upper end",
    "achieved_level": "The chance that the interval covers",
    "value": "The result, where that is one number",
    "values": "The result, where that is a list; or the fitted curve or tree at each of `at`",
    "n": (
        "The count of pairs or blocks, or else of all values or all that is counted, "
        "without missing values and dropped zeros"
    ),
    "sizes": "The size of each sample",
    "omitted": "How many values, pairs or blocks were dropped as missing",
    "effect_size": (
        "Sign test: the share of positive signs. Signed-rank: (T+ - T-)/(T+ + T-). "
        "Rank-sum: U/mn. Kruskal-Wallis: H/(N - 1)"
    ),
    "z": "The standardised statistic of the normal approximation, after any corrections",
    "null_mean": "The statistic's mean under the null hypothesis",
    "null_variance": "Its variance; in Kendall's test, that of S",
    "df": "The degrees of freedom of the t or chi-square law",
    "t": "A correlation's t, r sqrt((n - 2)/(1 - r^2))",
    "standard_error": "That of the estimate, or of the mean",
    "standard_deviation": "That of the data, with divisor n - 1",
    "critical_value": "The t or z quantile above 1/2 that gives the interval",
    "n_positive": "The count of x - y - mu above 0",
    "n_negative": "The count of x - y - mu below 0",
    "n_zero": "The count of x - y - mu equal to 0",
    "t_plus": "T+, the sum of the ranks of the positive differences",
    "t_minus": "T-, the sum of the ranks of the negative differences",
    "signed_sum": "The positive count or rank sum, less the negative",
    "rank_sum": "The sum of the pooled midranks of x",
    "rank_sums": "The sum of the pooled midranks of each group",
    "u_y": "U with the samples swapped",
    "position": "The rank of the interval's end among the ordered values, counted from that end",
    "score": "Kendall's S, the concordant pairs less the discordant",
    "concordant": "The count of pairs of points that x and y order alike",
    "discordant": "The count of pairs of points that x and y order oppositely",
    "tau_a": "S over n(n - 1)/2",
    "tau_b": "S over the root of the product of the counts of pairs untied in each variable",
    "kendall_w": "Kendall's W, Q / (n (k - 1)) for n blocks of k treatments",
    "successes": "The count of ones for each treatment",
    "strata": "The count of strata",
    "score_sums": "The sum of the scores of each group",
    "odds_ratio": "ad/bc of the table [[a, b], [c, d]]; not the conditional estimate",
    "chi_square": "Pearson's X^2, uncorrected, of the rows and columns that are not empty",
    "corrected_statistic": "X^2 with its continuity correction, which stops at 0",
    "squared_rank_differences": "The sum of the squared differences of the midranks of x and y",
    "d_plus": "The most that the empirical cdf of x lies above the other cdf",
    "d_minus": "The most that it lies below",
    "least_expected": "The smallest expected count",
    "intercept": "The line's value at 0",
    "slope": "The line's slope",
    "residual_sum_of_squares": "The sum of the squares of y less the fit",
    "bandwidth": "The bandwidth that was used",
    "leaves": "The count of the tree's leaves",
    "counts": "The count in each bin",
    "replicates": "The statistic of each resample, or without each value in turn",
    "replicate_mean": "The mean of the statistic over the resamples",
    "bias": "The estimated bias. The bootstrap's is `replicate_mean` less `estimate`",
    "mean": "That of the data, or of the law",
    "variance": "That of the data, with divisor n - 1; or of the estimate; or of the law",
    "median": "The middle value",
    "minimum": "The least value",
    "maximum": "The greatest value",
    "lower_quartile": "The quantile at 1/4, by the `linear` definition",
    "upper_quartile": "The quantile at 3/4, by the `linear` definition",
    # Those of the documents' intermediate steps.
    "differences": "The x - mu that are not 0",
    "magnitudes": "Their absolute values",
    "ranks": "The midranks of those absolute values",
    "total": "The count of Walsh averages",
    "above": "The count of Walsh averages above mu",
    "entries": "The count of entries, missing or not",
    "present": "The count of entries that are not missing",
    "least": "The statistic's least value",
    "masses": "The chance of each value of the statistic, from the least up",
    "arrangements": "The count of equally likely arrangements",
    "first_accepted": "The least statistic that the test accepts",
    "first_rejected": "The least statistic that it rejects in the upper tail",
    "size": "The chance that it rejects under the null hypothesis",
    "level": "1 less `size`",
    "covariance": "That of two ranks",
}

LAW_FAMILIES = {
    "Normal": "mean, standard deviation",
    "Uniform": "low, high",
    "Exponential": "mean",
    "Laplace": "location, scale; the density is exp(-abs(z))/2",
    "Logistic": "location, scale; the cdf is 1/(1 + exp(-z))",
    "Cauchy": "location, scale",
    "Parabolic": "location, scale; the density is 3/4 (1 - z^2) on [-1, 1]",
    "StudentT": "degrees of freedom, location, scale",
}
