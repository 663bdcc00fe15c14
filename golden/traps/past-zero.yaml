schema: 1
title: "A continuity correction that goes past zero"
explanation: "Yates' and Edwards' corrections shorten a deviation by half a step. A deviation that
  is shorter than that must stop at 0. If it goes past and is then squared, data that fit perfectly
  get a statistic above 0 and a p below 1."
cases:
- id: traps/past-zero/mcnemar
  procedure: mcnemar_test
  inputs: {table: [["9", "2"], ["2", "7"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {pvalue: "1"}
  witness: closed-form
  note: "b = c, so X^2 is 0. Subtracting 1 and squaring gives 1/4, and p = 0.617."
- id: traps/past-zero/mcnemar/one-each
  procedure: mcnemar_test
  inputs: {table: [["20", "1"], ["1", "30"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/past-zero/independence/proportional
  procedure: independence_test
  inputs: {table: [["2", "4"], ["3", "6"]]}
  options: {method: asymptotic, continuity: true}
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/past-zero/independence/near
  procedure: independence_test
  inputs: {table: [["1", "9"], ["2", "14"]]}
  options: {method: asymptotic, continuity: true}
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/past-zero/median
  procedure: median_test
  inputs: {groups: [["1", "4", "5", "8"], ["2", "3", "6", "7"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double,
    continuity: true, nan_policy: raise}
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/past-zero/binomial
  procedure: binomial_test
  inputs: {k: "3", n: "10"}
  options: {p: "0.3", alternative: two-sided, method: asymptotic, two_sided: probability,
    continuity: true}
  expect: {pvalue: "1"}
  witness: closed-form
