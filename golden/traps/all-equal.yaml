schema: 1
title: "Data that are all equal"
explanation: "The null variance is 0 and many formulas become 0/0, which round-off can turn into a
  tiny p at some sizes and not at others. 1, NaN and a refusal all pass; a small p does not."
cases:
- id: traps/all-equal/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["3", "1", "4", "9", "5", "2", "6", "8"], y: ["3", "1", "4", "9", "5", "2", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/6805"
- id: traps/all-equal/rank-sum
  procedure: rank_sum_test
  inputs: {x: ["7", "7", "7", "7"], y: ["7", "7", "7", "7", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/astronights/hypors/issues/6"
- id: traps/all-equal/hodges-lehmann
  procedure: hodges_lehmann
  inputs: {x: ["4", "4", "4", "4", "4"], y: ["4", "4", "4", "4", "4"]}
  options: {nan_policy: raise}
  degenerate: true
  expect: {value: "0"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/kassambara/rstatix/pull/239"
- id: traps/all-equal/sign
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/statsmodels/statsmodels/pull/10012"
- id: traps/all-equal/kruskal-wallis
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "13"}, {values: ["5"], repeat: "13"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/haskell/statistics/pull/229"
- id: traps/all-equal/spearman
  procedure: spearman_test
  inputs: {x: ["2", "4", "8", "9", "11"], y: ["6", "6", "6", "6", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal,
    nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/jstat/jstat/issues/172"
- id: traps/all-equal/bootstrap/median
  procedure: bootstrap
  inputs: {x: ["1", "4", "4", "4", "9"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {low: "1", high: "9"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/cgevans/scikits-bootstrap/issues/17"
- id: traps/all-equal/friedman
  procedure: friedman_test
  inputs: {treatments: [["3", "5", "1", "4"], ["3", "5", "1", "4"], ["3", "5", "1", "4"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/cochran
  procedure: cochran_test
  inputs:
    treatments: [["1", "0", "1", "1", "0"], ["1", "0", "1", "1", "0"], ["1", "0", "1", "1", "0"]]
  options: {method: asymptotic, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/page
  procedure: page_test
  inputs:
    treatments: [{values: ["2"], repeat: "6"}, {values: ["2"], repeat: "6"}, {values: ["2"],
      repeat: "6"}]
  options: {alternative: greater, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/all-equal/stratified
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "1", "1"], ["4", "4"]], ys: [["1", "1"], ["4", "4", "4"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double,
    tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/jonckheere
  procedure: jonckheere_test
  inputs:
    groups: [{values: ["5"], repeat: "4"}, {values: ["5"], repeat: "3"}, {values: ["5"],
      repeat: "5"}]
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/mann-kendall
  procedure: mann_kendall_test
  inputs: {x: {values: ["0.1"], repeat: "12"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/ansari-bradley
  procedure: ansari_bradley_test
  inputs: {x: {values: ["7"], repeat: "9"}, y: {values: ["7"], repeat: "12"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/mood
  procedure: mood_test
  inputs: {x: {values: ["7"], repeat: "9"}, y: {values: ["7"], repeat: "12"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/median
  procedure: median_test
  inputs: {groups: [{values: ["7"], repeat: "6"}, {values: ["7"], repeat: "8"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double,
    continuity: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/all-equal/brunner-munzel
  procedure: brunner_munzel_test
  inputs: {x: {values: ["7"], repeat: "6"}, y: {values: ["7"], repeat: "8"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t,
    nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
