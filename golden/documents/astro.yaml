schema: 1
title: "Astrostatistics notes"
source: "Nonparametric Statistics, astrostatistics lecture notes, no author or date given"
data:
  five: ["-3", "1", "4", "6", "8"]
  first: ["37", "49", "55", "57"]
  second: ["23", "31", "46"]
  roots: ["1", "3", "6", "9", "15"]
  squares: ["1", "9", "36", "81", "225"]
cases:
- id: astro/3/bandwidth-constant
  procedure: normal_reference_constant
  expect: {value: {printed: "1.06", value: "1.0592238410488122533"}}
  witness: document
- id: astro/5/ranks
  procedure: ranks
  inputs: {x: ["1", "1.05", "1.10", "2", "3", "100", "1000000"]}
  options: {ties: average, nan_policy: raise}
  expect:
    values:
      printed: ["1", "2", "3", "4", "5", "6", "7"]
      value: ["1", "2", "3", "4", "5", "6", "7"]
  witness: document
  note: "The last value is garbled in print; 100,000 gives the same ranks."
- id: astro/5/efficiency
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Normal, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect: {value: {printed: ".95", value: "0.95492965855137201461"}}
  witness: document
- id: astro/5.1/walsh-averages
  procedure: walsh_averages
  inputs: {x: five}
  options: {nan_policy: raise}
  expect:
    values:
      printed: ["-3", "-1", ".5", "1", "1.5", "2.5", "2.5", "3.5", "4", "4.5", "5", "6", "6", "7",
        "8"]
      value: ["-3", "-1", "0.5", "1", "1.5", "2.5", "2.5", "3.5", "4", "4.5", "5", "6", "6", "7",
        "8"]
  witness: document
  note: "The printed table, in rising order."
- id: astro/5.1/signed-rank
  procedure: signed_rank_test
  inputs: {x: five}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: {printed: "13", value: "13"}}
  witness: document
- id: astro/5.1/acceptance-region
  procedure: signed_rank_law
  inputs: {n: "5"}
  options: {alpha: "0.125"}
  expect:
    size: {printed: ".125", value: "0.125"}
    first_accepted: {printed: "2", value: "2"}
    first_rejected: {printed: "14", value: "14"}
  witness: document
- id: astro/5.1/interval
  procedure: signed_rank_interval
  inputs: {x: five}
  options: {level: "0.875", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "-1", value: "-1"}
    high: {printed: "7", value: "7"}
    achieved_level: {printed: "87.5", value: "0.875", unit: percent}
  witness: document
- id: astro/5.2/ranks
  procedure: ranks
  inputs: {x: {join: [first, second]}}
  options: {ties: average, nan_policy: raise}
  expect:
    values:
      printed: ["3", "5", "6", "7", "1", "2", "4"]
      value: ["3", "5", "6", "7", "1", "2", "4"]
  witness: document
- id: astro/5.2/rank-sum
  procedure: rank_sum_test
  inputs: {x: first, y: second}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "11", value: "11"}
    rank_sum: {printed: "21", value: "21"}
    pvalue:
      printed: ".101"
      value: "4/35"
      misprint: "The fraction beside it, 2 x 2/35, is right; its decimal is 0.114."
      also: [{printed: "4/35", repeat: true}]
  witness: document
- id: astro/5.2/null-law
  procedure: rank_sum_law
  inputs: {m: "4", n: "3"}
  options: {alpha: "0.12"}
  expect:
    mean: {printed: "16", value: "16"}
    variance: {printed: "8", value: "8"}
    least: {printed: "10", value: "10"}
    level: {printed: ".89", value: "31/35"}
    size: {printed: ".11", value: "4/35"}
    arrangements: {printed: "35", value: "35"}
  witness: document
  note: "The size and the count of arrangements are printed in section 6."
- id: astro/5.2/normal-approximation
  procedure: rank_sum_test
  inputs: {x: first, y: second}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    z: {printed: "1.59", value: "1.5909902576697319299"}
    pvalue: {printed: ".11", value: "0.11161176829829223593"}
  witness: document
- id: astro/5.2/differences
  procedure: pairwise_differences
  inputs: {x: first, y: second}
  options: {nan_policy: raise}
  expect:
    values:
      printed: ["-9", "3", "6", "9", "11", "14", "18", "24", "26", "26", "32", "34"]
      value: ["-9", "3", "6", "9", "11", "14", "18", "24", "26", "26", "32", "34"]
  witness: document
  note: "The printed table, in rising order."
- id: astro/5.2/interval
  procedure: rank_sum_interval
  inputs: {x: first, y: second}
  options: {level: "0.88", alternative: two-sided, method: exact, rule: conservative,
    nan_policy: raise}
  expect:
    estimate: {printed: "16", value: "16"}
    low: {printed: "3", value: "3"}
    high: {printed: "32", value: "32"}
    achieved_level: {printed: ".89", value: "31/35", repeat: true}
  witness: document
- id: astro/5.2/t-interval
  procedure: two_sample_t_interval
  inputs: {x: first, y: second}
  options: {level: "31/35", pooled: true, alternative: two-sided, nan_policy: raise}
  expect:
    estimate: {printed: "16.2", value: "97/6"}
    low:
      printed: "1.12"
      value: "1.3467023981971866074"
      convention: level=0.89
      reason: "The level is not stated. The interval is at the rounded 0.89, not at the 31/35 that
        it is set beside."
    high:
      printed: "31.22"
      value: "30.986630935136146726"
      convention: level=0.89
      reason: "The level is not stated. The interval is at the rounded 0.89, not at the 31/35 that
        it is set beside."
  witness: document
- id: astro/6/t-point
  procedure: distribution_quantile
  inputs: {distribution: {distribution: StudentT, parameters: ["5"]}, probability: "0.95"}
  expect: {value: {printed: "2.015", value: "2.0150483733330242378"}}
  witness: document
- id: astro/6/t
  procedure: two_sample_t_test
  inputs: {x: first, y: second}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect:
    statistic: {printed: "2.08", value: "2.0843111873867901177"}
    pvalue: {printed: ".092", value: "0.091559026413883867365"}
  witness: document
- id: astro/6/permutation
  procedure: permutation_test
  inputs: {x: first, y: second}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact,
    two_sided: double, nan_policy: raise}
  expect:
    statistic: {printed: "2.08", value: "2.0843111873867901177", repeat: true}
    pvalue: {printed: ".11", value: "4/35"}
  witness: document
- id: astro/6/arrangements
  procedure: rank_sum_law
  inputs: {m: "10", n: "10"}
  options: {alpha: "0.05"}
  expect: {arrangements: {printed: "184756", value: "184756"}}
  witness: document
- id: astro/7/ranks/roots
  procedure: ranks
  inputs: {x: roots}
  options: {ties: average, nan_policy: raise}
  expect: {values: {printed: ["1", "2", "3", "4", "5"], value: ["1", "2", "3", "4", "5"]}}
  witness: document
- id: astro/7/ranks/squares
  procedure: ranks
  inputs: {x: squares}
  options: {ties: average, nan_policy: raise}
  expect: {values: {printed: ["1", "2", "3", "4", "5"], value: ["1", "2", "3", "4", "5"]}}
  witness: document
- id: astro/7/spearman
  procedure: spearman_test
  inputs: {x: roots, y: squares}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal,
    nan_policy: raise}
  expect: {statistic: {printed: "1", value: "1"}}
  witness: document
- id: astro/7/pearson
  procedure: pearson_test
  inputs: {x: roots, y: squares}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: {printed: ".967", value: "0.96745237407770486018"}}
  witness: document
- id: astro/7/kendall
  procedure: kendall_test
  inputs: {x: roots, y: squares}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/60"}
  witness: closed-form
  note: "The printed definition of concordance would give 1/5 here."
formulas:
- section: "3"
  kind: typo
  fault: "A bin's upper end is garbled, and the histogram's sum runs over i."
  correction: "The end is x0 + (m + 1)h, and the sum is over bins."
- section: "3"
  kind: gap
  fault: "1.06 sigma n^(-1/5) is called the best bandwidth for the Gaussian kernel."
  correction: "It is so only in the limit, and for a normal density."
- section: "4"
  kind: error
  fault: "Kolmogorov's limit and the rejection rule are stated for n M."
  correction: "They hold for sqrt(n) M. At n = 20 the printed 5% rule has size 0.9999, and the
    corrected one 0.0392."
- section: "4"
  kind: error
  fault: "The confidence band has half-width M^alpha / n."
  correction: "It is M^alpha / sqrt(n), and its level is only approximately 1 - alpha."
- section: "4"
  kind: error
  fault: "The two-sample limit is stated for d M, with d = mn/(m + n)."
  correction: "It holds for sqrt(d) M."
- section: "5"
  kind: error
  fault: "The efficiency of rank procedures is said always to exceed 3/pi."
  correction: "3/pi is the normal case. The lower bound is 108/125."
- section: "5.1"
  kind: gap
  fault: "S is equated with 2 S+ - n, and WS with the count of Walsh averages from 0 up."
  correction: "Both need that no value, and no average, equals the null value."
- section: "5.1, 5.2"
  kind: gap
  fault: "The signed-rank test assumes only a median, and paired differences are taken to be
    symmetric."
  correction: "Symmetry is an assumption in both places."
- section: "5.1, 5.2"
  kind: error
  fault: "U[i] and V[i] are called the i-th largest."
  correction: "They are the i-th smallest."
- section: "5.1, 5.2"
  kind: gap
  fault: "Accepting counts from a to below b is inverted to order statistics a and b."
  correction: "That needs a + b = M + 1 for M ordered values. In general they are M + 1 - b and M +
    1 - a."
- section: "5.1"
  kind: typo
  fault: "A test has size 1 - alpha, and an interval is for theta."
  correction: "The size is alpha, and the interval is for mu."
- section: "5.2"
  kind: error
  fault: "The general shift interval is open on the left and closed on the right."
  correction: "With a strict count it is the other way round, as in the example."
- section: "5.2"
  kind: error
  fault: "The size of the X sample is n in the definition of H, but m in its mean and in H = U + m(m
    + 1)/2."
  correction: "It must be one letter throughout; in the example it is 4."
- section: "5.2, 6"
  kind: typo
  fault: "Q appears in the normal approximation, and V in the count of permutations."
  correction: "They are H and T."
- section: "7"
  kind: error
  fault: "Concordance is defined by (X_i - Y_i)(X_j - Y_j) > 0."
  correction: "It is (X_i - X_j)(Y_i - Y_j) > 0."
- section: "7"
  kind: typo
  fault: "Tau is called the coefficient of concordance."
  correction: "That is the name of Kendall's W."
