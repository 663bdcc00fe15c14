schema: 1
title: Ties
explanation: "Tied values share a midrank, which changes the statistic, its variance and its exact
  law. Libraries rank ties by position, keep the untied variance or law, truncate a half-integer
  statistic, or use a formula in ranks that holds only without ties."
cases:
- id: traps/ties/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "1", "2", "3", "3", "3", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "11/256"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/15856"
- id: traps/ties/signed-rank/half-rank
  procedure: signed_rank_test
  inputs: {x: ["-1", "1", "3", "4", "6", "7", "-2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/16"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/19872"
- id: traps/ties/rank-sum/variance
  procedure: rank_sum_test
  inputs:
    x: {join: [{values: ["0"], repeat: "14"}, {values: ["1"], repeat: "6"}]}
    y: {join: [{values: ["0"], repeat: "19"}, ["1"]]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double,
    law: conditional, continuity: false, tie_correction: true, differences: exact,
    nan_policy: raise}
  expect: {pvalue: "0.039931818666773128658"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/Hipparchus-Math/hipparchus/issues/38"
- id: traps/ties/rank-sum/several-groups
  procedure: rank_sum_test
  inputs: {x: ["2", "2", "5", "9"], y: ["5", "7", "7", "9"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {rank_sum: "14", statistic: "4"}
  witness: brute-force
  note: "A report of this kind of fault:
    https://github.com/simple-statistics/simple-statistics/pull/809"
- id: traps/ties/ks-two-sample
  procedure: ks_two_sample_test
  inputs: {x: ["1", "1", "1", "1", "2", "2"], y: ["2", "2", "2", "3", "3", "3"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {pvalue: "2/33"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/6575"
- id: traps/ties/cramer-von-mises/all-equal
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["3", "3", "3", "3"], y: ["3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3"]}
  options: {method: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/13263"
- id: traps/ties/cramer-von-mises/same-ecdf
  procedure: cramer_von_mises_two_sample_test
  inputs:
    x: {join: [{values: ["0"], repeat: "10"}, {values: ["1"], repeat: "10"}]}
    y: {join: [{values: ["0"], repeat: "30"}, {values: ["1"], repeat: "30"}]}
  options: {method: exact, nan_policy: raise}
  expect: {pvalue: "1", statistic: "0"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/13263"
- id: traps/ties/cramer-von-mises/same-ecdf/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs:
    x: {join: [{values: ["0"], repeat: "10"}, {values: ["1"], repeat: "10"}]}
    y: {join: [{values: ["0"], repeat: "30"}, {values: ["1"], repeat: "30"}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {pvalue: "1", statistic: "0"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/13263"
- id: traps/ties/spearman
  procedure: spearman_test
  inputs: {x: ["1", "1", "1", "2", "2", "3"], y: ["4", "6", "9", "4", "6", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal,
    nan_policy: raise}
  expect: {statistic: "-29/60"}
  witness: closed-form
  note: "A report of this kind of fault:
    https://github.com/simple-statistics/simple-statistics/issues/813"
- id: traps/ties/page/exact
  procedure: page_test
  inputs:
    treatments: [{values: ["0"], repeat: "5"}, {values: ["0"], repeat: "5"}, {values: ["1"],
      repeat: "5"}]
  options: {alternative: greater, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {statistic: "135/2", pvalue: "1/243"}
  witness: brute-force
  note: "SciPy's page_trend_test uses the untied law, as it documents, and gives 0.0181."
- id: traps/ties/page/variance
  procedure: page_test
  inputs:
    treatments: [{values: ["0"], repeat: "5"}, {values: ["0"], repeat: "5"}, {values: ["1"],
      repeat: "5"}]
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "0.0030849496602720811068"}
  witness: closed-form
- id: traps/ties/friedman
  procedure: friedman_test
  inputs:
    treatments: [["1", "1", "2", "1", "1", "2"], ["1", "2", "2", "1", "2", "2"], ["2", "2", "3",
      "2", "2", "2"]]
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "38/5", pvalue: "0.022370771856165595779"}
  witness: closed-form
- id: traps/ties/mann-kendall
  procedure: mann_kendall_test
  inputs: {x: ["1", "1", "1", "2", "1", "1", "2", "2", "1", "2", "2", "2"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.045327562077972143218"}
  witness: closed-form
  note: "The tie term is taken from the variance, not added to it."
- id: traps/ties/jonckheere
  procedure: jonckheere_test
  inputs:
    groups: [["1", "1", "1", "2", "2"], ["1", "2", "2", "2", "3"], ["2", "2", "3", "3", "3"]]
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false,
    tie_correction: true, nan_policy: raise}
  expect: {statistic: "60", pvalue: "0.010342169437691125147"}
  witness: closed-form
- id: traps/ties/dunn/rating-scale
  procedure: pairwise_tests
  inputs:
    groups: [{values: ["1", "2", "3", "3", "4"], repeat: "6"}, {values: ["2", "3", "3", "4", "5"],
      repeat: "6"}, {values: ["3", "3", "4", "4", "5"], repeat: "6"}]
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop,
    two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect:
    adjusted_pvalues: ["0.023827170259045372693", "8.3260985468094793422e-5",
      "0.093647647163870348539"]
  witness: closed-form
  note: "A tie term that lacks a divisor makes the variance negative, and z NaN."
- id: traps/ties/ansari-bradley/same-samples
  procedure: ansari_bradley_test
  inputs:
    x: {values: ["1", "2", "2", "2", "3"], repeat: "8"}
    y: {values: ["1", "2", "2", "2", "3"], repeat: "8"}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  expect: {statistic: "1108", pvalue: "1"}
  witness: closed-form
  note: "Ties at the centre raise the mean score, so the untied mean finds a sample unlike itself."
- id: traps/ties/mood/variance
  procedure: mood_test
  inputs:
    x: ["1", "1", "2", "3", "4", "5", "5", "5"]
    y: ["2", "2", "3", "3", "3", "3", "4", "4", "4"]
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average,
    nan_policy: raise}
  expect: {pvalue: "0.0079329186301204829643"}
  witness: closed-form
  note: "Mielke's tie term depends on where each tie group lies, not on its size alone."
- id: traps/ties/theil-sen
  procedure: theil_sen_interval
  inputs:
    x: ["1", "1", "1", "2", "2", "3", "3", "4", "4", "4"]
    y: ["2", "5", "3", "7", "4", "8", "12", "9", "15", "11"]
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative,
    nan_policy: raise}
  expect: {estimate: "3", low: "4/3", high: "13/3"}
  witness: closed-form
  note: "Pairs with equal x have no slope."
- id: traps/ties/theil-sen/two-values
  procedure: theil_sen_interval
  inputs:
    x: ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1",
      "1", "1", "1"]
    y: ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "0",
      "1", "1", "1"]
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative,
    nan_policy: raise}
  expect: {estimate: "1", low: "0", high: "1"}
  witness: closed-form
  note: "A term for the ties in x and one for those in y, with none for both, exceed the variance."
