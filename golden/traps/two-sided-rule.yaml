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
