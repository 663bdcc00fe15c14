schema: 1
title: "Round-off splits ties"
explanation: "4.4 - 4.1 and 0.3 - 0.0 are equal, but not in doubles. Subtracting in doubles splits
  tied differences, and summing in another order splits equal permutation statistics. A library that
  is right for the doubles it was given is never failed here."
cases:
- id: traps/round-off/signed-rank
  procedure: signed_rank_test
  inputs:
    x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "9.7"]
    y: ["4.4", "0.0", "0.9", "2.0", "5.0", "7.0", "2.6", "8.2"]
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "5/128"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/17667"
- id: traps/round-off/permutation
  procedure: permutation_test
  inputs: {x: ["100.5", "100.5", "100.6", "100.8"], y: ["100.2", "100.3", "100.5", "100.5"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater,
    method: exact, two_sided: double, nan_policy: raise}
  expect: {pvalue: "3/35"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/15869"
- id: traps/round-off/paired-measurements/exact
  procedure: signed_rank_test
  inputs:
    x: ["31.4", "18.2", "44.6", "12.7", "27.9", "9.3", "35.0", "21.6", "16.8", "40.1"]
    y: ["31.1", "18.5", "44.3", "12.4", "28.2", "9.0", "34.2", "21.6", "15.7", "40.6"]
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31", pvalue: "0.32794152289829676076"}
  witness: closed-form
  note: "Six differences of size 0.3 tie, as eight do in Henderson's Meat data."
- id: traps/round-off/paired-measurements/float64
  procedure: signed_rank_test
  inputs:
    x: ["31.4", "18.2", "44.6", "12.7", "27.9", "9.3", "35.0", "21.6", "16.8", "40.1"]
    y: ["31.1", "18.5", "44.3", "12.4", "28.2", "9.0", "34.2", "21.6", "15.7", "40.6"]
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: float64,
    nan_policy: raise}
  expect: {statistic: "30", pvalue: "0.40528837876011621926"}
  witness: closed-form
  note: "Six differences of size 0.3 tie, as eight do in Henderson's Meat data."
- id: traps/round-off/theil-sen/line
  procedure: theil_sen_interval
  inputs:
    x: ["0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8"]
    y: ["0.4", "0.7", "1.0", "1.3", "1.6", "1.9", "2.2", "3.1"]
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    nan_policy: raise}
  expect: {estimate: "3", low: "3", high: "4"}
  witness: counting
  note: "21 of the 28 slopes are 3, but not in doubles."
- id: traps/round-off/theil-sen/close-x
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"], add: "1700000000"}, y: ["3", "1", "4", "8", "5", "9", "12", "10"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    nan_policy: raise}
  expect: {estimate: "17/12", low: "1/2", high: "3"}
  witness: counting
  note: "A tolerance that takes these x for equal leaves no slope."
- id: traps/round-off/friedman/equal-statistics
  procedure: friedman_test
  inputs:
    treatments: [["0.1", "0.3", "0.2", "0.7", "0.4"], ["0.3", "0.3", "0.6", "0.5", "0.4"], ["0.3",
      "0.9", "0.7", "0.8", "0.6"]]
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/54"}
  witness: brute-force
- id: traps/round-off/friedman/near-ties
  procedure: friedman_test
  inputs:
    treatments: [["1", "2", "3", "4", "5"], ["1.000000001", "2.000000001", "3.000000001", "4", "6"],
      ["2", "3", "3.000000002", "5", "7"]]
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "182/19", pvalue: "0.0083168335110044498246"}
  witness: closed-form
  note: "Values that differ in the tenth digit are not tied."
- id: traps/round-off/stratified
  procedure: stratified_rank_sum_test
  inputs:
    xs: [["3", "5"], ["2", "6", "9"], ["4", "5", "8", "9"]]
    ys: [["1", "4"], ["1", "3", "4", "5", "7", "8"], ["1", "2", "3", "6", "7"]]
  options: {ranks: van-elteren, alternative: greater, method: exact, two_sided: double,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1339/21168"}
  witness: brute-force
  note: "Van Elteren's weights are fifths and tenths, whose equal sums differ in doubles."
- id: traps/round-off/pearson/uncorrelated
  procedure: pearson_test
  inputs: {x: ["1", "2", "3", "4", "5"], y: ["2", "8", "4", "10", "1"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {pvalue: "21/40"}
  witness: brute-force
  note: "Six orders have r = 0, where a tolerance that is relative to r allows nothing."
