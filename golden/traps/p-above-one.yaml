schema: 1
title: "A p-value above 1"
explanation: "Near the centre both tails hold the observed value, so twice the smaller one exceeds 1
  and must be capped."
cases:
- id: traps/p-above-one/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
  note: "A report of this kind of fault:
    https://github.com/JuliaStats/HypothesisTests.jl/issues/149"
- id: traps/p-above-one/rank-sum
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
  note: "A report of this kind of fault:
    https://github.com/JuliaStats/HypothesisTests.jl/issues/126"
- id: traps/p-above-one/kendall
  procedure: kendall_test
  inputs: {x: ["1", "2", "3", "4"], y: ["2", "4", "1", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/11175"
- id: traps/p-above-one/fisher
  procedure: fisher_test
  inputs: {table: [["3", "3"], ["3", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/p-above-one/fisher/whole-law
  procedure: fisher_test
  inputs: {table: [["12", "13"], ["13", "14"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "1"}
  witness: counting
  note: "Every table counts, and the sum of their probabilities in doubles can pass 1."
- id: traps/p-above-one/mcnemar
  procedure: mcnemar_test
  inputs: {table: [["6", "4"], ["4", "9"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/p-above-one/binomial
  procedure: binomial_test
  inputs: {k: "5", n: "10"}
  options: {p: "0.5", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/p-above-one/page
  procedure: page_test
  inputs: {treatments: [["1", "3"], ["2", "2"], ["3", "1"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/p-above-one/jonckheere
  procedure: jonckheere_test
  inputs: {groups: [["1", "6"], ["2", "5"], ["3", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/p-above-one/mann-kendall
  procedure: mann_kendall_test
  inputs: {x: ["2", "4", "1", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/p-above-one/ansari-bradley
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "3", "4"], y: ["5", "6", "7", "8"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  expect: {pvalue: "1"}
  witness: brute-force
