# R's stats package, after stats.R: blocks, trend, scale and multiple comparisons.

conventions <- c(conventions, list(
  declare("mann_kendall_test", "method=asymptotic continuity=false", "ties", fallback),
  declare("ansari_bradley_test", "method=asymptotic", "ties", fallback)
), if (!is_exact_if_tied) list(declare("pairwise_tests", "exact-if-untied", "ties", fallback)))

adjustments <- c(
  none = "none", bonferroni = "bonferroni", holm = "holm", hochberg = "hochberg",
  "benjamini-hochberg" = "BH", "benjamini-yekutieli" = "BY"
)

friedman <- function(treatments, method, nan_policy) {
  decline_unless(method == "asymptotic", "only the chi-square form")
  decline_unless(length(treatments[[1]]) <= if (R.version$os == "emscripten") 500 else 5000, "too slow")
  direct(friedman.test(do.call(cbind, treatments)), statistic = statistic, pvalue = pvalue, df = df)
}

# These hold each pair to what wilcox.test offers.
decline_rank_sums <- function(groups, method) {
  if (method != "exact") return()
  is_tied <- has_ties(unlist(groups))
  decline_unless(max(lengths(groups)) <= 100, "the help warns of its cost")
  decline_unless(!is_tied || max(lengths(groups)) < 50, "too slow, or documented as approximate")
}

decline_signed_ranks <- function(groups, method, zeros) {
  decline_unless(!anyNA(unlist(groups)), "a missing value drops its pairs, not its block")
  differences <- combn(groups, 2, function(pair) pair[[1]] - pair[[2]], simplify = FALSE)
  decline_other_zeros(unlist(differences), method, zeros)
  is_tied <- any(vapply(differences, function(d) has_ties(c(0, abs(d))), logical(1)))
  decline_unless(method != "exact" || !is_tied || is_exact_if_tied, "under ties it is documented as approximate")
  decline_unless(method != "exact" || length(groups[[1]]) <= 2000, "too slow")
}

adapters <- c(adapters, list(
  friedman_test = friedman,
  cochran_test = friedman, # Cochran's Q is Friedman's on 0 and 1
  mann_kendall_test = function(x, alternative, method, continuity, nan_policy) {
    decline_unless(length(x) <= 5000, "it takes quadratic time")
    direct(
      cor.test(seq_along(x), x, .(tail_of(alternative)), "kendall", exact = .(is_exact(method)),
               continuity = .(continuity && method != "exact")),
      tau_b = estimate, pvalue = pvalue, z = if (method == "asymptotic") statistic
    )
  },
  ansari_bradley_test = function(x, y, alternative, method, tie_scores, nan_policy) {
    is_tied <- has_ties(c(x, y))
    decline_unless(tie_scores == "midrank" || !is_tied, "the help says that it scores midranks")
    decline_unless(method != "exact" || is_tied || length(c(x, y)) <= 200, "too slow")
    direct(
      ansari.test(x, y, .(tail_of(alternative)), exact = .(is_exact(method))),
      statistic = statistic, pvalue = pvalue
    )
  },
  mood_test = function(x, y, alternative, method, tie_scores, nan_policy) {
    decline_unless(method == "asymptotic", "only the normal form")
    decline_unless(tie_scores == "average" || !has_ties(c(x, y)), "the help cites Mielke, who averages scores")
    direct(mood.test(x, y, .(tail_of(alternative))), z = statistic, pvalue = pvalue)
  },
  pairwise_tests = function(groups, test, adjust, alternative, method, zeros, continuity, nan_policy) {
    decline_unless(test != "dunn", "not offered")
    if (test == "rank-sum") decline_rank_sums(groups, method) else decline_signed_ranks(groups, method, zeros)
    # It tests a pair's second group against its first.
    turned <- c("two-sided" = "two.sided", less = "greater", greater = "less")[[alternative]]
    each_pair <- quote(result$p.value[lower.tri(result$p.value, diag = TRUE)])
    direct(
      pairwise.wilcox.test(unlist(groups), .(k_groups), .(adjustments[[adjust]]), paired = .(test == "signed-rank"),
                           alternative = .(turned), exact = .(is_exact(method)), correct = .(continuity)),
      adjusted_pvalues = each_pair, pvalues = if (adjust == "none") each_pair
    )
  },
  adjust_pvalues = function(pvalues, adjust) {
    direct(p.adjust(pvalues, .(adjustments[[adjust]])), values = quote(result))
  }
))
