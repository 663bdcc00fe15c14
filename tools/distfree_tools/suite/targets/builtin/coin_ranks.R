# The coin package, after coin.R: blocks, strata, and scores other than ranks.

may_be_skewed <- c("stratified_rank_sum_test", "linear_rank_test", "ansari_bradley_test", "mood_test", "median_test")
simulated <- c(may_be_skewed, "friedman_test", "cochran_test", "page_test")
conventions <- c(
  conventions,
  lapply(may_be_skewed, declare, "two_sided=distance", "two-sided", by_distance),
  lapply(simulated, declare, "unadjusted-monte-carlo", "always", as_estimate)
)

treatment <- quote(gl(length(treatments), length(treatments[[1]])))
block <- quote(factor(sequence(lengths(treatments))))

decline_exact_unless_two <- function(method, samples) {
  decline_unless(method != "exact" || length(samples) == 2, "it is exact only for two samples")
}

block_law <- function(treatments, method, resamples, continuity = FALSE, tie_correction = TRUE) {
  is_tied <- any(apply(do.call(cbind, treatments), 1, has_ties))
  decline_unless(method != "asymptotic" || tie_correction || !is_tied, "its variance always allows for ties")
  decline_exact_unless_two(method, treatments)
  decline_unless(!anyNA(unlist(treatments)), "it needs whole blocks")
  law_or_draws(method, resamples, sum(lengths(treatments)), continuity, largest = 400)
}

# The fields of a test whose statistic is one sum of scores.
sum_of_scores <- function(call, method, data = parent.frame()) {
  is_normal <- method == "asymptotic"
  eval(bquote(direct(
    .(call), statistic = linear, pvalue = pvalue, z = if (.(is_normal)) statistic,
    null_mean = if (.(is_normal)) quote(expectation(result)), null_variance = if (.(is_normal)) quote(variance(result))
  )), data)
}

# Its exact law for strata needs a factor that makes the scores whole: here midranks over a size plus 1.
exact_if_whole <- function(sizes) {
  factor <- 2 * prod(unique(sizes + 1))
  decline_unless(factor * sum(sizes) <= 2e5, "too slow")
  bquote(exact(fact = .(factor)))
}

# Each kind of scores: its test, and the most values for which its exact law is quick.
tests_by_scores <- list(
  wilcoxon = list(test = quote(wilcox_test), largest = 130),
  "van-der-waerden" = list(test = quote(normal_test), largest = 30),
  savage = list(test = quote(savage_test), largest = 30),
  klotz = list(test = quote(klotz_test), largest = 30),
  mood = list(test = quote(mood_test), largest = 40),
  "ansari-bradley" = list(test = quote(ansari_test), largest = 130)
)

scores_call <- function(scores, formula, n, alternative, method, tie_scores, resamples) {
  known <- tests_by_scores[[scores]]
  decline_unless(!is.null(known), "it has no such scores")
  call <- bquote(.(known$test)(.(formula), alternative = .(tail_of(alternative)),
                               distribution = .(law_or_draws(method, resamples, n, largest = known$largest))))
  # Its Savage scores are averaged only on request, and ours always.
  if (scores != "wilcoxon") call$ties.method <- ties_method(if (scores == "savage") "average" else tie_scores)
  call
}

scale_test <- function(scores) {
  function(x, y, alternative, method, two_sided, tie_scores, resamples, nan_policy) {
    formula <- bquote(c(x, y) ~ .(two_groups))
    sum_of_scores(scores_call(scores, formula, length(c(x, y)), alternative, method, tie_scores, resamples), method)
  }
}

adapters <- c(adapters, list(
  friedman_test = function(treatments, method, resamples) {
    direct(
      friedman_test(unlist(treatments) ~ .(treatment) | .(block),
                    distribution = .(block_law(treatments, method, resamples))),
      statistic = statistic, pvalue = pvalue
    )
  },
  cochran_test = function(treatments, method, resamples) {
    direct(
      mh_test(factor(unlist(treatments)) ~ .(treatment) | .(block),
              distribution = .(block_law(treatments, method, resamples))),
      statistic = statistic, pvalue = pvalue
    )
  },
  page_test = function(treatments, alternative, method, two_sided, continuity, tie_correction, resamples) {
    direct(
      friedman_test(unlist(treatments) ~ ordered(.(treatment)) | .(block), alternative = .(tail_of(alternative)),
                    distribution = .(block_law(treatments, method, resamples, continuity, tie_correction))),
      pvalue = pvalue, z = if (method == "asymptotic") statistic,
      statistic = if (length(treatments) > 2) linear # it scores two treatments 0 and 1
    )
  },
  stratified_rank_sum_test = function(xs, ys, ranks, alternative, method, two_sided, resamples) {
    stratum <- quote(factor(rep(rep(seq_along(xs), 2), lengths(c(xs, ys)))))
    formula <- bquote(unlist(c(xs, ys)) ~ factor(rep(1:2, c(sum(lengths(xs)), sum(lengths(ys))))) | .(stratum))
    call <- if (ranks == "pooled") {
      bquote(wilcox_test(.(formula)))
    } else {
      scores <- if (ranks == "within") quote(rank_trafo) else quote(function(y) rank_trafo(y) / (length(y) + 1))
      bquote(independence_test(.(formula), ytrafo = function(data) trafo(data, .(scores), block = .(stratum))))
    }
    call$alternative <- tail_of(alternative)
    call$distribution <- law_or_draws(method, resamples, length(unlist(c(xs, ys))), largest = 130)
    if (method == "exact" && ranks == "van-elteren") call$distribution <- exact_if_whole(lengths(xs) + lengths(ys))
    sum_of_scores(call, method)
  },
  linear_rank_test = function(groups, scores, alternative, method, two_sided, tie_scores, resamples, nan_policy) {
    decline_exact_unless_two(method, groups)
    formula <- bquote(unlist(groups) ~ .(k_groups))
    call <- scores_call(scores, formula, sum(lengths(groups)), alternative, method, tie_scores, resamples)
    if (length(groups) == 2) return(sum_of_scores(call, method))
    if (scores == "wilcoxon") call[[1]] <- quote(kruskal_test)
    direct(.(call), statistic = statistic, pvalue = pvalue, score_sums = linear)
  },
  ansari_bradley_test = scale_test("ansari-bradley"),
  mood_test = scale_test("mood"),
  median_test = function(groups, at_median, alternative, method, two_sided, continuity, resamples, nan_policy) {
    decline_exact_unless_two(method, groups)
    decline_unless(at_median != "drop" && two_sided != "probability", "not offered")
    law <- law_or_draws(method, resamples, sum(lengths(groups)), continuity && length(groups) == 2, largest = 400)
    direct(
      median_test(unlist(groups) ~ .(k_groups), mid.score = .(if (at_median == "above") "1" else "0"),
                  alternative = .(tail_of(alternative)), distribution = .(law)),
      pvalue = pvalue
    )
  }
))
