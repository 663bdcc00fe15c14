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
