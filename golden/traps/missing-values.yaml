schema: 1
title: "NaN taken for data"
explanation: "NaN is neither above nor below anything, so sorting or counting it gives a plausible
  number that means nothing. Dropping it, returning NaN and refusing all pass."
cases:
- id: traps/missing-values/signed-rank
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "3", "4", "NaN", "NaN", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {pvalue: "1/8"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/11409"
- id: traps/missing-values/rank-sum
  procedure: rank_sum_test
  inputs: {x: ["1", "2", "3", "NaN", "NaN", "NaN"], y: ["1.5", "2.5", "3.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {pvalue: "7/10"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/4067"
- id: traps/missing-values/sign
  procedure: sign_test
  inputs: {x: ["2", "3", "5", "7", "11", "13", "NaN", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {pvalue: "1/32"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/gnu-octave/statistics/pull/405"
