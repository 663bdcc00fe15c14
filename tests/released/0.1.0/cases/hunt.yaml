schema: 1
title: "Disagreements found by distfree hunt"
cases:
- id: hunt/sign_test/a4756dd59e
  procedure: sign_test
  inputs: {x: ["0", "0"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  degenerate: true
  witness: reference
  note: "faulty 1.0: fail: the doubled tail is not capped at 1"
- id: hunt/signed_rank_test/3e917160c5
  procedure: signed_rank_test
  inputs: {x: ["0", "1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  witness: reference
  note: "faulty 1.0: error: ValueError: not ready (adapter.py:#)"
