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
