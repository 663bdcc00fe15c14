schema: 1
title: "A simulated p of 0"
explanation: "The observed arrangement is one of those possible, so a valid Monte Carlo p is (k +
  1)/(B + 1) and never 0."
cases:
- id: traps/monte-carlo/permutation/exact
  procedure: permutation_test
  inputs: {x: {range: ["21", "40"]}, y: {range: ["1", "20"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater,
    method: exact, two_sided: double, nan_policy: raise}
  expect: {pvalue: "1/137846528820"}
  witness: counting
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/16460"
- id: traps/monte-carlo/permutation/999-draws
  procedure: permutation_test
  inputs: {x: {range: ["21", "40"]}, y: {range: ["1", "20"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater,
    method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  witness: counting
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/16460"
- id: traps/monte-carlo/fisher/large-total
  procedure: fisher_test
  inputs: {table: [["20", "0", "0"], ["1", "3000", "3000"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true,
    resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  witness: counting
  note: "SciPy's fisher_exact raises once the total reaches the cells times the draws."
