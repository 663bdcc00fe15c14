schema: 1
title: "A null value other than 0"
explanation: "mu must be taken off before signs, zeros and ties are found, and off x only."
cases:
- id: traps/shift/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["14", "15", "13", "17", "16", "16", "15", "25", "14", "15"]}
  options: {mu: "15", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17.5", pvalue: "0.671875"}
  witness: brute-force
