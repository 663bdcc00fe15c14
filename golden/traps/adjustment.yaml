schema: 1
title: "Adjusted p-values out of order, or above 1"
explanation: "Multiplying each sorted p-value by its factor is only the first step. Holm's method
  then takes a running maximum, and the step-up methods a running minimum, so that a smaller p is
  never adjusted to more than a larger one. All are capped at 1."
cases:
- id: traps/adjustment/monotone/holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.021", "0.01", "0.04", "0.02", "0.011"]}
  options: {adjust: holm}
  expect: {values: ["3/50", "1/20", "3/50", "3/50", "1/20"]}
  witness: closed-form
- id: traps/adjustment/monotone/hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.021", "0.01", "0.04", "0.02", "0.011"]}
  options: {adjust: hochberg}
  expect: {values: ["1/25", "1/25", "1/25", "1/25", "1/25"]}
  witness: closed-form
- id: traps/adjustment/monotone/benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.021", "0.01", "0.04", "0.02", "0.011"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["21/800", "21/800", "1/25", "21/800", "21/800"]}
  witness: closed-form
- id: traps/adjustment/monotone/benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.021", "0.01", "0.04", "0.02", "0.011"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["959/16000", "959/16000", "137/1500", "959/16000", "959/16000"]}
  witness: closed-form
- id: traps/adjustment/cap/bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.6", "0.01", "0.9", "0.45"]}
  options: {adjust: bonferroni}
  expect: {values: ["1", "1/25", "1", "1"]}
  witness: closed-form
- id: traps/adjustment/cap/holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.6", "0.01", "0.9", "0.45"]}
  options: {adjust: holm}
  expect: {values: ["1", "1/25", "1", "1"]}
  witness: closed-form
- id: traps/adjustment/cap/benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.6", "0.01", "0.9", "0.45"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["1", "1/12", "1", "1"]}
  witness: closed-form
- id: traps/adjustment/equal
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.02", "0.3", "0.02", "0.02"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["2/75", "3/10", "2/75", "2/75"]}
  witness: closed-form
- id: traps/adjustment/dunn
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "8", "10"], ["2", "6", "7", "12"], ["3", "4", "9", "11"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop,
    two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {adjusted_pvalues: ["1", "1", "1"]}
  witness: closed-form
