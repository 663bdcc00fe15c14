# R's stats package. Each declared convention is stated in the function's help page.

name <- "R"
version <- as.character(getRversion())

fallback <- "the help says that ties or zeros bring the normal approximation"
finite <- "the help says that non-finite values are omitted"
conventions <- list(
  declare("signed_rank_test", "finite-only", "always", finite),
  declare("rank_sum_test", "finite-only", "always", finite),
  declare("hodges_lehmann", "root-finder", "ties", "the help says that ties bring an approximate estimate"),
  declare("kendall_test", "method=asymptotic continuity=false", "ties", fallback),
  declare("kendall_test", "continuity-toward-mean", "always", "the help leaves the correction's direction open"),
  declare("spearman_test", "method=asymptotic approximation=t", "ties", "it warns that ties rule out an exact p"),
  declare("ks_test", "method=asymptotic", "ties", "the help says that ties rule out an exact p")
)
conventions <- c(conventions, if (getRversion() >= "4.6.0") {
  list(declare("signed_rank_test", "zeros=pratt", "ties", "its exact test ranks zeros, as Pratt does"))
} else {
  list(
    declare("signed_rank_test", "method=asymptotic", "ties", fallback),
    declare("rank_sum_test", "method=asymptotic", "ties", fallback)
  )
})

statistic <- quote(result$statistic)
pvalue <- quote(result$p.value)
low <- quote(result$conf.int[1])
high <- quote(result$conf.int[2])
estimate <- quote(result$estimate)

is_exact <- function(method) {
  decline_unless(method != "monte-carlo", "no seed is shared")
  method == "exact"
}

# The help promises a warning when the level cannot be reached, and the level is then lowered.
# The level that comes back is that claim, so it is judged only where no interval reaches it.
rank_interval <- function(found, level, widest) {
  if (level <= widest) found$achieved_level <- NULL
  found
}

distance <- function(found, alternative) {
  names(found)[1] <- c("two-sided" = "statistic", greater = "d_plus", less = "d_minus")[[alternative]]
  found
}

distribution_call <- function(cdf) {
  p <- lapply(cdf$parameters, as.numeric)
  known <- c(Normal = "pnorm", Uniform = "punif", Logistic = "plogis", Cauchy = "pcauchy")
  if (cdf$distribution == "Exponential") return(bquote(function(q) pexp(q, .(1 / p[[1]]))))
  if (cdf$distribution == "StudentT" && length(p) == 1) return(bquote(function(q) pt(q, .(p[[1]]))))
  decline_unless(cdf$distribution %in% names(known), "R has no such distribution")
  bquote(function(q) .(as.name(known[[cdf$distribution]]))(q, .(p[[1]]), .(p[[2]])))
}

second <- function(y) if (!is.null(y)) quote(y)

adapters <- list(
  sign_test = function(x, y, mu, alternative) {
    d <- if (is.null(y)) bquote(x - .(mu)) else bquote(x - y - .(mu))
    direct(
      binom.test(sum(.(d) > 0), sum(.(d) != 0), alternative = .(tail_of(alternative))),
      statistic = statistic, pvalue = pvalue
    )
  },
  signed_rank_test = function(x, y, mu, alternative, method, continuity, nan_policy) {
    direct(
      wilcox.test(x, .(second(y)), .(tail_of(alternative)), mu = .(mu), paired = .(!is.null(y)),
                  exact = .(is_exact(method)), correct = .(continuity)),
      statistic = statistic, pvalue = pvalue
    )
  },
  rank_sum_test = function(x, y, mu, alternative, method, continuity, nan_policy) {
    decline_unless(method != "exact" || length(x) * length(y) <= 10000, "the help warns of its memory")
    direct(
      wilcox.test(x, y, .(tail_of(alternative)), mu = .(mu), exact = .(is_exact(method)),
                  correct = .(continuity)),
      statistic = statistic, pvalue = pvalue
    )
  },
  signed_rank_interval = function(x, level, alternative) {
    decline_unless(!anyDuplicated(c(0, abs(x))), "under ties its interval is documented as approximate")
    found <- direct(
      wilcox.test(x, alternative = .(tail_of(alternative)), exact = TRUE, conf.int = TRUE,
                  conf.level = .(level)),
      estimate = estimate, low = low, high = high,
      achieved_level = quote(attr(result$conf.int, "conf.level"))
    )
    rank_interval(found, level, 1 - (1 + (alternative == "two-sided")) / 2^length(x))
  },
  rank_sum_interval = function(x, y, level, alternative) {
    decline_unless(length(x) * length(y) <= 10000, "the help warns of its memory")
    decline_unless(!anyDuplicated(c(x, y)), "under ties its interval is documented as approximate")
    found <- direct(
      wilcox.test(x, y, .(tail_of(alternative)), exact = TRUE, conf.int = TRUE, conf.level = .(level)),
      estimate = estimate, low = low, high = high,
      achieved_level = quote(attr(result$conf.int, "conf.level"))
    )
    splits <- choose(length(x) + length(y), length(x))
    rank_interval(found, level, 1 - (1 + (alternative == "two-sided")) / splits)
  },
  hodges_lehmann = function(x, y) {
    decline_unless(length(c(x, y)) <= 201, "the help warns of its memory")
    direct(wilcox.test(x, .(second(y)), exact = TRUE, conf.int = TRUE), value = estimate)
  },
  t_test = function(x, y, mu, alternative, nan_policy) {
    direct(
      t.test(x, .(second(y)), .(tail_of(alternative)), mu = .(mu), paired = .(!is.null(y))),
      statistic = statistic, pvalue = pvalue
    )
  },
  t_interval = function(x, y, level, alternative, nan_policy) {
    direct(
      t.test(x, .(second(y)), .(tail_of(alternative)), paired = .(!is.null(y)), conf.level = .(level)),
      estimate = estimate, low = low, high = high
    )
  },
  two_sample_t_test = function(x, y, mu, pooled, alternative) {
    direct(
      t.test(x, y, .(tail_of(alternative)), mu = .(mu), var.equal = .(pooled)),
      statistic = statistic, pvalue = pvalue, df = quote(result$parameter)
    )
  },
  two_sample_t_interval = function(x, y, level, pooled, alternative) {
    direct(
      t.test(x, y, .(tail_of(alternative)), var.equal = .(pooled), conf.level = .(level)),
      low = low, high = high
    )
  },
  kruskal_wallis_test = function(groups, method) {
    decline_unless(method == "asymptotic", "only the chi-square form")
    direct(kruskal.test(groups), statistic = statistic, pvalue = pvalue)
  },
  pearson_test = function(x, y, alternative, method) {
    decline_unless(method == "asymptotic", "only the t form")
    direct(cor.test(x, y, .(tail_of(alternative))), statistic = estimate, pvalue = pvalue)
  },
  spearman_test = function(x, y, alternative, method, approximation) {
    offered <- if (is_exact(method)) length(x) < 10 else approximation == "t"
    decline_unless(offered, "it is exact only below n = 10, and has no plain normal form")
    direct(
      cor.test(x, y, .(tail_of(alternative)), "spearman", exact = .(is_exact(method))),
      statistic = estimate, pvalue = pvalue
    )
  },
  kendall_test = function(x, y, alternative, method, continuity) {
    decline_unless(length(x) <= 5000, "it takes quadratic time")
    direct(
      cor.test(x, y, .(tail_of(alternative)), "kendall", exact = .(is_exact(method)),
               continuity = .(continuity && method != "exact")),
      statistic = estimate, pvalue = pvalue
    )
  },
  ks_test = function(x, cdf, alternative, method) {
    distance(direct(
      ks.test(x, .(distribution_call(cdf)), alternative = .(tail_of(alternative)),
              exact = .(is_exact(method))),
      statistic = statistic, pvalue = pvalue
    ), alternative)
  },
  ks_two_sample_test = function(x, y, alternative, method) {
    splits <- choose(length(x) + length(y), length(x))
    decline_unless(method != "exact" || is.finite(splits), "it warns that it simulates instead")
    distance(direct(
      ks.test(x, y, alternative = .(tail_of(alternative)), exact = .(is_exact(method))),
      statistic = statistic, pvalue = pvalue
    ), alternative)
  },
  shapiro_wilk_test = function(x) direct(shapiro.test(x), statistic = statistic, pvalue = pvalue),
  chi_square_test = function(observed, expected, method) {
    decline_unless(method == "asymptotic", "only the chi-square form")
    shares <- if (is.null(expected)) quote(rep(1, length(observed))) else quote(expected)
    direct(chisq.test(observed, p = .(shares), rescale.p = TRUE), statistic = statistic, pvalue = pvalue)
  },
  ranks = function(x, ties) {
    decline_unless(!anyNA(x), "the help says that it ranks missing values last")
    direct(rank(x, ties.method = .(ties)), values = quote(result))
  },
  median = function(x) direct(median(x), value = quote(result)),
  trimmed_mean = function(x, proportion) direct(mean(x, trim = .(proportion)), value = quote(result)),
  quantile = function(x, probability, definition) {
    types <- c(
      "inverted-cdf" = 1, "averaged-inverted-cdf" = 2, hazen = 5, weibull = 6, linear = 7,
      "median-unbiased" = 8, "normal-unbiased" = 9
    )
    direct(quantile(x, .(probability), type = .(types[[definition]])), value = quote(result))
  }
)
