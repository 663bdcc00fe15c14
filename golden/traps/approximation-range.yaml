schema: 1
title: "An approximation outside its range"
explanation: "A fitted formula or a table holds only over a range. Outside it, p is clipped, exceeds
  1, turns negative or becomes 0 at a tiny n."
cases:
- id: traps/approximation-range/lilliefors
  procedure: lilliefors_test
  inputs: {x: ["10", "12", "13", "14", "16"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.12736042300928851470"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/statsmodels/statsmodels/issues/3673"
- id: traps/approximation-range/shapiro-wilk
  procedure: shapiro_wilk_test
  inputs: {x: ["2", "2", "9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {pvalue: "0", statistic: "0.75"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/18322"
- id: traps/approximation-range/spearman
  procedure: spearman_test
  inputs: {x: ["1", "2", "3", "4"], y: ["1", "2", "3", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal,
    nan_policy: raise}
  expect: {pvalue: "1/12"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/7882"
