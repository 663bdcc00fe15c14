# The coin package. Its exact two-sided p counts by distance from the null mean.

suppressPackageStartupMessages(library(coin))
preamble <- "library(coin)\n"
name <- "coin"
version <- as.character(packageVersion("coin"))

by_distance <- "its vignette defines the two-sided p by the absolute standardised statistic"
as_estimate <- "the help gives p as an estimate, with an interval"
conventions <- list(
  declare("rank_sum_test", "two_sided=distance", "two-sided", by_distance),
  declare("permutation_test", "two_sided=distance", "two-sided", by_distance),
  declare("permutation_test", "unadjusted-monte-carlo", "always", as_estimate),
  declare("rank_sum_interval", "rule=conditional", "ties", "the help says that its null law is conditional")
)

pvalue <- quote(as.numeric(coin::pvalue(result)))
statistic <- quote(coin::statistic(result))
linear <- quote(coin::statistic(result, "linear"))
two_groups <- quote(factor(rep(1:2, c(length(x), length(y)))))

null_law <- function(method, n, continuity = FALSE, largest = 200) {
  decline_unless(method != "monte-carlo", "no seed is shared")
  decline_unless(method == "exact" || !continuity, "it has no continuity correction")
  decline_unless(n <= if (method == "exact") largest else 2000, "too slow")
  method
}

law_or_draws <- function(method, resamples, n, ...) {
  if (method != "monte-carlo") return(null_law(method, n, ...))
  decline_unless(n <= 2000, "too slow")
  bquote(approximate(nresample = .(resamples)))
}

ties_method <- function(tie_scores) if (tie_scores == "average") "average-scores" else "mid-ranks"

# The paired tests take two columns, and need both to be whole.
first_column <- function(mu) if (mu == 0) quote(x) else bquote(I(x - .(mu)))
second_column <- function(y) if (is.null(y)) quote(numeric(length(x))) else quote(y)

adapters <- list(
  sign_test = function(x, y, mu, alternative, method, two_sided, continuity) {
    decline_unless(length(x) > 1 && !any(is.infinite(c(x, y))), "it needs two finite pairs")
    direct(
      sign_test(.(first_column(mu)) ~ .(second_column(y)), alternative = .(tail_of(alternative)),
                distribution = .(null_law(method, length(x), continuity))),
      pvalue = pvalue
    )
  },
  signed_rank_test = function(x, y, mu, alternative, method, zeros, two_sided, continuity) {
    decline_unless(zeros != "split" && length(x) > 1, "not offered")
    direct(
      wilcoxsign_test(.(first_column(mu)) ~ .(second_column(y)), alternative = .(tail_of(alternative)),
                      zero.method = .(if (zeros == "pratt") "Pratt" else "Wilcoxon"),
                      distribution = .(null_law(method, length(x), continuity))),
      pvalue = pvalue
    )
  },
  rank_sum_test = function(x, y, mu, alternative, method, two_sided, continuity) {
    direct(
      wilcox_test(c(x - .(mu), y) ~ .(two_groups), alternative = .(tail_of(alternative)),
                  distribution = .(null_law(method, length(c(x, y)), continuity, 130))),
      pvalue = pvalue, rank_sum = linear
    )
  },
  rank_sum_interval = function(x, y, level, alternative, rule) {
    decline_unless(rule %in% c("conservative", "conditional"), "not offered")
    # Under ties its two-sided test goes by distance, and may reject what each one-sided test accepts.
    decline_unless(alternative != "two-sided" || !anyDuplicated(c(x, y)), "it inverts another test")
    decline_unless(!anyNA(c(x, y)), "what NaN does is up to the formula's na.action")
    found <- direct(
      confint(wilcox_test(c(x, y) ~ .(two_groups), alternative = .(tail_of(alternative)),
                          distribution = .(null_law("exact", length(c(x, y)), largest = 50)),
                          conf.int = TRUE, conf.level = .(level))),
      estimate = quote(result$estimate), low = quote(result$conf.int[1]), high = quote(result$conf.int[2])
    )
    decline_unless(!anyNA(c(found$low, found$high)), "it warns that it cannot compute this interval")
    found
  },
  permutation_test = function(x, y, alternative, method, two_sided, resamples) {
    law <- law_or_draws(method, resamples, length(c(x, y)), largest = 40)
    direct(
      oneway_test(c(x, y) ~ .(two_groups), alternative = .(tail_of(alternative)), distribution = .(law)),
      pvalue = pvalue
    )
  },
  kruskal_wallis_test = function(groups, method) {
    decline_unless(method == "asymptotic", "it is exact only for two samples")
    direct(
      kruskal_test(unlist(groups) ~ .(k_groups), distribution = .(null_law(method, sum(lengths(groups))))),
      statistic = statistic, pvalue = pvalue
    )
  },
  van_der_waerden_test = function(groups, method, tie_scores) {
    decline_unless(method == "asymptotic" || length(groups) == 2, "it is exact only for two samples")
    direct(
      normal_test(unlist(groups) ~ .(k_groups),
                  ties.method = .(ties_method(tie_scores)),
                  distribution = .(null_law(method, sum(lengths(groups)), largest = 30))),
      pvalue = pvalue
    )
  },
  spearman_test = function(x, y, alternative, method) {
    decline_unless(method == "asymptotic", "it is exact only for two samples")
    direct(
      spearman_test(x ~ y, alternative = .(tail_of(alternative)),
                    distribution = .(null_law(method, length(x)))),
      pvalue = pvalue
    )
  }
)
