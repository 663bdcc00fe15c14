# R's stats package. A convention is declared only if the help page or a warning states it.

name <- "R"
version <- as.character(getRversion())
# From 4.6, wilcox.test is exact under ties and zeros, and reports each interval's true level.
is_exact_if_tied <- getRversion() >= "4.6.0"

fallback <- "the help says that ties bring the normal approximation"
conditional <- "the help says that under ties its inference is conditional on the ranks"
conventions <- list(
  declare("kendall_test", "method=asymptotic continuity=false", "ties", fallback),
  declare("spearman_test", "method=asymptotic approximation=t", "ties", "it warns that ties rule out an exact p"),
  declare("kde", "binned", "always", "the help says that it works on a grid, and interpolates")
)
conventions <- c(conventions, if (is_exact_if_tied) {
  list(declare("rank_sum_interval", "rule=conditional", "ties", conditional))
} else {
  list(
    declare("signed_rank_test", "method=asymptotic", "ties", paste0(fallback, ", and it warns that zeros do")),
    declare("rank_sum_test", "method=asymptotic", "ties", fallback),
    declare("hodges_lehmann", "root-finder", "ties", "the help says that ties bring an approximate estimate")
  )
})

statistic <- quote(result$statistic)
pvalue <- quote(result$p.value)
low <- quote(result$conf.int[1])
high <- quote(result$conf.int[2])
estimate <- quote(result$estimate)
df <- quote(result$parameter)

is_exact <- function(method) {
  decline_unless(method != "monte-carlo", "no seed is shared")
  method == "exact"
}

# Up to 4.5 the level that comes back is the one asked for, lowered with a warning if it cannot be
# reached, so it is judged only where no interval reaches it. From 4.6 it is the true level; but under
# ties that is by the tied law, which changes with the shift and has no one definition.
rank_interval <- function(found, level, widest, is_tied) {
  if (is_tied || (!is_exact_if_tied && level <= widest)) found$achieved_level <- NULL
  found
}

# Under ties an exact interval takes one test for each candidate end.
decline_tied_interval <- function(is_tied, size) {
  decline_unless(!is_tied || is_exact_if_tied, "under ties its interval is documented as approximate")
  decline_unless(!is_tied || size <= 40, "too slow")
}

# Its exact signed-rank test ranks zeros from 4.6 on. Every other form drops them.
decline_other_zeros <- function(differences, method, zeros) {
  its_zeros <- if (is_exact_if_tied && is_exact(method)) "pratt" else "drop"
  decline_unless(zeros == its_zeros || !0 %in% differences, "it has no choice of how to treat zeros")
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
  signed_rank_test = function(x, y, mu, alternative, method, zeros, continuity, nan_policy) {
    d <- if (is.null(y)) x - mu else x - y - mu
    d <- d[!is.na(d)]
    decline_unless(method != "exact" || length(d) <= 2000, "too slow")
    decline_other_zeros(d, method, zeros)
    direct(
      wilcox.test(x, .(second(y)), .(tail_of(alternative)), mu = .(mu), paired = .(!is.null(y)),
                  exact = .(is_exact(method)), correct = .(continuity)),
      statistic = statistic, pvalue = pvalue
    )
  },
  rank_sum_test = function(x, y, mu, alternative, method, continuity, nan_policy) {
    decline_unless(method != "exact" || length(x) * length(y) <= 10000, "the help warns of its cost")
    needs_tied_law <- is_exact_if_tied && method == "exact" && has_ties(c(x - mu, y))
    decline_unless(!needs_tied_law || length(c(x, y)) <= 200, "too slow")
    direct(
      wilcox.test(x, y, .(tail_of(alternative)), mu = .(mu), exact = .(is_exact(method)),
                  correct = .(continuity)),
      statistic = statistic, pvalue = pvalue
    )
  },
  signed_rank_interval = function(x, level, alternative, rule) {
    decline_unless(rule %in% c("conservative", "conditional"), "not offered")
    is_tied <- has_ties(c(0, abs(x)))
    decline_tied_interval(is_tied, length(x))
    found <- direct(
      wilcox.test(x, alternative = .(tail_of(alternative)), exact = TRUE, conf.int = TRUE,
                  conf.level = .(level)),
      estimate = estimate, low = low, high = high,
      achieved_level = quote(attr(result$conf.int, "conf.level"))
    )
    rank_interval(found, level, 1 - (1 + (alternative == "two-sided")) / 2^length(x), is_tied)
  },
  rank_sum_interval = function(x, y, level, alternative, rule) {
    decline_unless(rule %in% c("conservative", "conditional"), "not offered")
    decline_unless(length(x) * length(y) <= 10000, "the help warns of its cost")
    is_tied <- has_ties(c(x, y))
    decline_tied_interval(is_tied, length(c(x, y)))
    found <- direct(
      wilcox.test(x, y, .(tail_of(alternative)), exact = TRUE, conf.int = TRUE, conf.level = .(level)),
      estimate = estimate, low = low, high = high,
      achieved_level = quote(attr(result$conf.int, "conf.level"))
    )
    splits <- choose(length(x) + length(y), length(x))
    rank_interval(found, level, 1 - (1 + (alternative == "two-sided")) / splits, is_tied)
  },
  hodges_lehmann = function(x, y) {
    decline_unless(length(c(x, y)) <= 201, "the help warns of its cost")
    if (is_exact_if_tied) {
      decline_tied_interval(has_ties(if (is.null(y)) c(0, abs(x)) else c(x, y)), length(c(x, y)))
    }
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
      statistic = statistic, pvalue = pvalue, df = df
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
  },
  ecdf = function(x, nan_policy, at) direct(ecdf(x), values = quote(result(at))),
  kde = function(x, kernel, bandwidth, weights, at) {
    decline_unless(bandwidth != "normal-reference", "its bw.nrd takes the interquartile range too")
    decline_unless(is.numeric(bandwidth) || kernel == "gaussian", "its rules give a standard deviation")
    decline_unless(kernel != "uniform" || !any(abs(outer(x, at, "-")) == bandwidth), "a grid blurs a jump")
    # Its bandwidth is the kernel's standard deviation, which is the half-width over the root of a divisor.
    its_name <- c(gaussian = "gaussian", uniform = "rectangular", triangle = "triangular",
                  epanechnikov = "epanechnikov")[[kernel]]
    divisor <- c(gaussian = 1, uniform = 3, triangle = 6, epanechnikov = 5)[[kernel]]
    bw <- if (is.numeric(bandwidth)) bquote(.(bandwidth) / sqrt(.(divisor))) else "nrd0"
    direct(
      density(x, .(bw), kernel = .(its_name), weights = .(if (!is.null(weights)) quote(weights / sum(weights))),
              n = 2^14, cut = 10),
      values = quote(approx(result, xout = at, yleft = 0, yright = 0)$y),
      bandwidth = if (kernel == "gaussian") quote(result$bw)
    )
  },
  smoothing_spline = function(x, y, penalty, at) {
    decline_unless(length(unique(x)) >= 4, "it needs four distinct values")
    decline_unless(penalty != "cross-validation" || !has_ties(x), "the help advises against it under ties")
    values <- quote(predict(result, at)$y)
    if (is.character(penalty)) {
      return(direct(smooth.spline(x, y, cv = .(penalty == "cross-validation"), all.knots = TRUE), values = values))
    }
    # Its penalty is for x rescaled to run from 0 to 1.
    direct(smooth.spline(x, y, lambda = .(penalty) / diff(range(x))^3, all.knots = TRUE), values = values)
  }
)
