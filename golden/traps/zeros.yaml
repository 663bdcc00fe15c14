schema: 1
title: "Zero differences"
explanation: "A zero has no sign. It is dropped, or ranked and left out (Pratt), or shared between
  the signs, and the null mean must follow the choice. Counting zeros on one side invents evidence."
cases:
- id: traps/zeros/signed-rank
  procedure: signed_rank_test
  inputs:
    x: ["5", "5", "5", "5", "6", "8", "10", "12", "14", "16"]
    y: ["5", "5", "5", "5", "5", "6", "7", "8", "9", "10"]
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/32"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/Hipparchus-Math/hipparchus/issues/37"
- id: traps/zeros/signed-rank/pratt-mean
  procedure: signed_rank_test
  inputs:
    x:
      join: [{values: ["2"], repeat: "6"}, {values: ["-2"], repeat: "6"}, {values: ["0"],
        repeat: "25"}]
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double,
    law: conditional, continuity: false, tie_correction: true, differences: exact,
    nan_policy: raise}
  expect: {pvalue: "1"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/10223"
