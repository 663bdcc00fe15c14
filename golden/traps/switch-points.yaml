schema: 1
title: "Sizes where a library changes method"
explanation: "Libraries move from tables to recurrences to approximations at sizes such as 8, 13,
  20, 25, 50, 170 and 1,024, sometimes even when the exact method is asked for, and sometimes once
  for a whole batch. These cases sit on either side of each."
cases:
- id: traps/switch-points/rank-sum/5+6
  procedure: rank_sum_test
  inputs: {x: ["1", "2", "3", "5", "9"], y: ["4", "6", "7", "8", "10", "11"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "19/231"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/26115"
