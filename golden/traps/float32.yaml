schema: 1
title: "Ranks held in float32"
explanation: "Small whole numbers are exact in float32, but their ranks and rank sums are not. A
  library that works in the input's type loses the statistic. Only an adapter that names dtype is
  asked to use float32; others get the same values as doubles."
cases:
- id: traps/float32/rank-sum
  procedure: rank_sum_test
  inputs:
    x: {range: ["0", "59999"], modulo: "7"}
    y: {join: [{range: ["0", "39"], modulo: "7"}, {values: ["6"], repeat: "3"}]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  dtype: float32
  expect: {statistic: "2511357/2"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/24777"
- id: traps/float32/kruskal-wallis
  procedure: kruskal_wallis_test
  inputs:
    groups: [{values: ["0", "1", "2"], repeat: "100000"}, {join: [{values: ["0", "1", "2"],
      repeat: "100000"}, {values: ["2"], repeat: "1095"}]}]
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  dtype: float32
  expect: {statistic: "128363032824598/43057173547051"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/24777"
- id: traps/float32/friedman
  procedure: friedman_test
  inputs:
    treatments: [{join: [{values: ["0", "1", "2"], repeat: "1000"}, {values: ["0"], repeat: "31"}]},
      {join: [{values: ["1", "2", "0"], repeat: "1000"}, {values: ["1"], repeat: "31"}]},
      {join: [{values: ["2", "0", "1"], repeat: "1000"}, {values: ["2"], repeat: "31"}]}]
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  dtype: float32
  expect: {statistic: "1922/3031"}
  witness: closed-form
- id: traps/float32/mood
  procedure: mood_test
  inputs: {x: {range: ["0", "1499"], modulo: "7"}, y: {range: ["0", "1510"], modulo: "7"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average,
    nan_policy: raise}
  dtype: float32
  expect: {pvalue: "0.95809195109813586702"}
  witness: closed-form
