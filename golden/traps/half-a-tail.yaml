schema: 1
title: "Half of what should be counted"
explanation: "A mid-p counts half of the observed outcome, and some programs give one tail of Dunn's
  z as its p-value. Either is smaller than the p-value that was asked for, and rejects too often."
cases:
- id: traps/half-a-tail/fisher/mid-p
  procedure: fisher_test
  inputs: {table: [["3", "1"], ["1", "3"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "17/70"}
  witness: brute-force
  note: "Mid-p gives 9/70."
- id: traps/half-a-tail/mcnemar/mid-p
  procedure: mcnemar_test
  inputs: {table: [["4", "7"], ["1", "9"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {pvalue: "9/128"}
  witness: brute-force
  note: "Mid-p gives 5/128."
- id: traps/half-a-tail/binomial/mid-p
  procedure: binomial_test
  inputs: {k: "8", n: "10"}
  options: {p: "0.5", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "7/128"}
  witness: brute-force
- id: traps/half-a-tail/dunn
  procedure: pairwise_tests
  inputs:
    groups: [["1", "2", "4", "7", "9"], ["3", "6", "8", "12", "13"], ["5", "10", "11", "14", "15"]]
  options: {test: dunn, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop,
    two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {adjusted_pvalues: ["0.53732757818016617428", "0.070954849966067976677", "1"]}
  witness: closed-form
  note: "One tail would put the second pair below 0.05."
