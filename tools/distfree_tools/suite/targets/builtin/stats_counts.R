# R's stats package, after stats.R: tables of counts, and trials.

conventions <- c(conventions, list(
  declare("binomial_test", "continuity-toward-mean", "always", "the help says that its correction is Yates'")
))

# Its X^2 includes any continuity correction.
chi_square_of <- function(found, is_corrected) {
  if (is_corrected) names(found)[names(found) == "statistic"] <- "corrected_statistic"
  found
}

adapters <- c(adapters, list(
  fisher_test = function(table, alternative, method, resamples) {
    decline_unless(method != "asymptotic", "not offered")
    if (method == "monte-carlo") {
      decline_unless(!is_two_by_two(table), "the help says that it simulates only larger tables")
      return(direct(fisher.test(.(counts), simulate.p.value = TRUE, B = .(resamples)), pvalue = pvalue))
    }
    decline_unless(sum(unlist(table)) <= 2e7, "too slow")
    withCallingHandlers(
      direct(fisher.test(.(counts), alternative = .(tail_of(alternative)), conf.int = FALSE), pvalue = pvalue),
      error = function(problem) {
        decline_unless(!startsWith(conditionMessage(problem), "FEXACT"), "the help says that large tables are refused")
      }
    )
  },
  independence_test = function(table, method, continuity, resamples) {
    decline_unless(method != "exact", "not offered")
    if (method == "monte-carlo") {
      return(direct(
        chisq.test(.(counts), simulate.p.value = TRUE, B = .(resamples)),
        statistic = statistic, pvalue = pvalue
      ))
    }
    chi_square_of(direct(
      chisq.test(.(counts), correct = .(continuity)),
      statistic = statistic, pvalue = pvalue, df = df, least_expected = quote(min(result$expected))
    ), continuity && is_two_by_two(table))
  },
  mcnemar_test = function(table, method, continuity) {
    decline_unless(method == "asymptotic", "only the chi-square form")
    found <- direct(mcnemar.test(.(counts), correct = .(continuity)), statistic = statistic, pvalue = pvalue)
    chi_square_of(found, continuity)
  },
  binomial_test = function(k, n, p, alternative, method, continuity) {
    if (is_exact(method)) {
      decline_unless(alternative != "two-sided" || n <= 2e7, "it lists the probabilities of a whole tail")
      return(direct(
        binom.test(.(k), .(n), .(p), .(tail_of(alternative))),
        statistic = statistic, pvalue = pvalue, estimate = estimate
      ))
    }
    decline_unless(0 < p && p < 1, "the help rules out a p of 0 or 1")
    direct(
      prop.test(.(k), .(n), .(p), .(tail_of(alternative)), correct = .(continuity)),
      pvalue = pvalue, estimate = estimate
    )
  },
  binomial_interval = function(k, n, level, alternative, method, continuity) {
    if (is_exact(method)) {
      # A test comes with the interval. At a null value of 0 it has no long tail to list.
      return(direct(
        binom.test(.(k), .(n), .(if (n > 2e7) 0 else 0.5), .(tail_of(alternative)), .(level)),
        estimate = estimate, low = low, high = high
      ))
    }
    # The help says that there is no correction if the estimate is at the null value.
    null <- if (2 * k == n) 0.1 else 0.5
    direct(
      prop.test(.(k), .(n), .(null), .(tail_of(alternative)), .(level), correct = .(continuity)),
      estimate = estimate, low = low, high = high
    )
  }
))
