# The coin package, after coin.R: tables of counts.

conventions <- c(
  conventions,
  lapply(c("independence_test", "mcnemar_test"), declare, "unadjusted-monte-carlo", "always", as_estimate)
)

adapters <- c(adapters, list(
  independence_test = function(table, method, continuity, resamples) {
    decline_unless(method != "exact" || is_two_by_two(table), "it is exact only for two samples")
    # It drops empty rows and columns, as the case does.
    is_corrected <- continuity && sum(sapply(table, sum) > 0) == 2 && sum(Reduce(`+`, table) > 0) == 2
    law <- law_or_draws(method, resamples, sum(unlist(table)), is_corrected, largest = 400)
    direct(chisq_test(as.table(.(counts)), distribution = .(law)), statistic = statistic, pvalue = pvalue)
  },
  mcnemar_test = function(table, alternative, method, continuity, resamples) {
    law <- law_or_draws(method, resamples, sum(unlist(table)), continuity)
    if (alternative == "two-sided") {
      return(direct(mh_test(as.table(.(counts)), distribution = .(law)), statistic = statistic, pvalue = pvalue))
    }
    # Scores give it sides. The first row and column are the yeses.
    direct(
      mh_test(as.table(.(counts)), scores = list(response = 1:0), alternative = .(alternative), distribution = .(law)),
      pvalue = pvalue
    )
  }
))
