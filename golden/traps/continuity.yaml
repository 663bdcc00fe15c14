schema: 1
title: "The continuity correction"
explanation: "The correction moves the statistic half a step against its tail, and so enlarges p.
  With the wrong sign it shrinks p."
cases:
- id: traps/continuity/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "3", "4", "-5", "6", "7", "-8", "9", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "0.22127181567246967819"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/Hipparchus-Math/hipparchus/issues/37"
