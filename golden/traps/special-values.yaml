schema: 1
title: "Signed zeros and infinities"
explanation: "-0.0 equals 0.0, so it is a zero and ties with 0.0. An infinity is an ordinary extreme
  value wherever only order matters."
cases:
- id: traps/special-values/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["-0.0", "0.0", "inf", "2", "-1", "3", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.125"}
  witness: brute-force
