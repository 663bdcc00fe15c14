schema: 1
title: "Two-sided p under a skewed law"
explanation: "With ties and unequal sizes the null law is not symmetric. Doubling the smaller tail
  then differs from counting everything as far from the mean. Either is sound if it is documented."
cases:
- id: traps/two-sided-rule/rank-sum/double
  procedure: rank_sum_test
  inputs: {x: ["20", "20", "20"], y: ["11", "11", "11", "11", "11", "11"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/42"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/golang/go/issues/19634"
- id: traps/two-sided-rule/rank-sum/distance
  procedure: rank_sum_test
  inputs: {x: ["20", "20", "20"], y: ["11", "11", "11", "11", "11", "11"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/84"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/golang/go/issues/19634"
- id: traps/two-sided-rule/fisher/probability
  procedure: fisher_test
  inputs: {table: [["0", "8"], ["9", "17"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "3529/45849"}
  witness: counting
- id: traps/two-sided-rule/fisher/double
  procedure: fisher_test
  inputs: {table: [["0", "8"], ["9", "17"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {pvalue: "10925/91698"}
  witness: counting
- id: traps/two-sided-rule/fisher/distance
  procedure: fisher_test
  inputs: {table: [["0", "8"], ["9", "17"]]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true}
  expect: {pvalue: "3529/45849"}
  witness: counting
- id: traps/two-sided-rule/binomial/probability
  procedure: binomial_test
  inputs: {k: "7", n: "20"}
  options: {p: "0.15", alternative: two-sided, method: exact, two_sided: probability,
    continuity: true}
  expect: {pvalue: "575015507901681174650817/26214400000000000000000000"}
  witness: counting
- id: traps/two-sided-rule/binomial/double
  procedure: binomial_test
  inputs: {k: "7", n: "20"}
  options: {p: "0.15", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {pvalue: "575015507901681174650817/13107200000000000000000000"}
  witness: counting
