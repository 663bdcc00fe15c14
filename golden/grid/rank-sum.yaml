schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/rank-sum/1+1/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "2", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+1/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "2", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+1/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "2", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+1/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+1/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "1", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+1/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+6/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "3", pvalue: "6/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+6/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "3", pvalue: "3/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+6/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "3", pvalue: "5/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+6/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "5", pvalue: "6/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+6/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "5", pvalue: "5/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/1+6/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "5", pvalue: "3/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/6+1/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "18", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "27", pvalue: "2/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/6+1/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "18", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "27", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/6+1/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "18", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "27", pvalue: "1/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/6+1/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "18", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "21", pvalue: "2/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/6+1/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "18", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "21", pvalue: "1/7"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/6+1/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "18", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "21", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/2+3/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "6", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "8", pvalue: "0.4"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/2+3/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "6", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "8", pvalue: "0.9"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/2+3/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "6", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "8", pvalue: "0.2"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/2+3/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "6", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "4", pvalue: "0.4"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/2+3/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "6", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "4", pvalue: "0.2"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/2+3/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "6", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "4", pvalue: "0.9"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/3+20/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11", rank_sum: "17", pvalue: "166/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/3+20/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11", rank_sum: "17", pvalue: "83/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/3+20/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11", rank_sum: "17", pvalue: "1704/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/3+20/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "49", rank_sum: "55", pvalue: "166/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/3+20/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "49", rank_sum: "55", pvalue: "1704/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/3+20/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "49", rank_sum: "55", pvalue: "83/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/20+3/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "59", rank_sum: "269", pvalue: "4/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/20+3/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "59", rank_sum: "269", pvalue: "1770/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/20+3/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "59", rank_sum: "269", pvalue: "2/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/20+3/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "211", pvalue: "4/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/20+3/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "211", pvalue: "2/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/20+3/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "211", pvalue: "1770/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+9/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "89", pvalue: "277/2431"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+9/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "89", pvalue: "23183/24310"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+9/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "89", pvalue: "277/4862"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+9/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", rank_sum: "55", pvalue: "277/2431"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+9/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", rank_sum: "55", pvalue: "277/4862"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+9/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", rank_sum: "55", pvalue: "23183/24310"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+8/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "58", rank_sum: "103", pvalue: "437/12155"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+8/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "58", rank_sum: "103", pvalue: "23977/24310"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+8/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "58", rank_sum: "103", pvalue: "437/24310"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+8/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "437/12155"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+8/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "437/24310"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+8/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "23977/24310"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/7+7/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "21", "3"], add: "0.5"}, y: {range: ["0", "12", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", rank_sum: "67", pvalue: "125/1716"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/7+7/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "21", "3"], add: "0.5"}, y: {range: ["0", "12", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", rank_sum: "67", pvalue: "257/264"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/7+7/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "21", "3"], add: "0.5"}, y: {range: ["0", "12", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", rank_sum: "67", pvalue: "125/3432"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/7+7/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "21", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "12", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", rank_sum: "38", pvalue: "125/1716"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/7+7/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "21", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "12", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", rank_sum: "38", pvalue: "125/3432"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/7+7/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "21", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "12", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", rank_sum: "38", pvalue: "257/264"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+8/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "50", rank_sum: "86", pvalue: "38/585"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+8/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "50", rank_sum: "86", pvalue: "4183/4290"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+8/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "50", rank_sum: "86", pvalue: "19/585"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+8/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "50", pvalue: "38/585"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+8/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "50", pvalue: "19/585"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/8+8/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "50", pvalue: "4183/4290"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+9/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", rank_sum: "107", pvalue: "152/2431"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+9/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", rank_sum: "107", pvalue: "47397/48620"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+9/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", rank_sum: "107", pvalue: "76/2431"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+9/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", rank_sum: "64", pvalue: "152/2431"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+9/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", rank_sum: "64", pvalue: "76/2431"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/9+9/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", rank_sum: "64", pvalue: "47397/48620"}
  trap: switch-points
  witness: brute-force
- id: grid/rank-sum/12+12/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "22", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "107", rank_sum: "185", pvalue: "8673/193154"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/12+12/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "22", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "107", rank_sum: "185", pvalue: "1325901/1352078"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/12+12/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "22", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "107", rank_sum: "185", pvalue: "8673/386308"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/12+12/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "22", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", rank_sum: "115", pvalue: "8673/193154"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/12+12/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "22", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", rank_sum: "115", pvalue: "8673/386308"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/12+12/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "22", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", rank_sum: "115", pvalue: "1325901/1352078"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/13+13/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "39", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "125", rank_sum: "216", pvalue: "201223/5200300"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/13+13/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "39", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "125", rank_sum: "216", pvalue: "5112343/5200300"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/13+13/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "39", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "125", rank_sum: "216", pvalue: "201223/10400600"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/13+13/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "39", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "44", rank_sum: "135", pvalue: "201223/5200300"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/13+13/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "39", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "44", rank_sum: "135", pvalue: "201223/10400600"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/13+13/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "39", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "44", rank_sum: "135", pvalue: "5112343/5200300"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/14+14/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "42", "3"], add: "0.5"}, y: {range: ["0", "26", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "144", rank_sum: "249", pvalue: "36997/1055700"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/14+14/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "42", "3"], add: "0.5"}, y: {range: ["0", "26", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "144", rank_sum: "249", pvalue: "39494287/40116600"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/14+14/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "42", "3"], add: "0.5"}, y: {range: ["0", "26", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "144", rank_sum: "249", pvalue: "36997/2111400"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/14+14/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "42", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "26", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "52", rank_sum: "157", pvalue: "36997/1055700"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/14+14/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "42", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "26", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "52", rank_sum: "157", pvalue: "36997/2111400"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/14+14/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "42", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "26", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "52", rank_sum: "157", pvalue: "39494287/40116600"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/19+19/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "57", "3"], add: "0.5"}, y: {range: ["0", "36", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "259", rank_sum: "449", pvalue: "489389/22744700"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/19+19/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "57", "3"], add: "0.5"}, y: {range: ["0", "36", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "259", rank_sum: "449", pvalue: "174974584/176726319"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/19+19/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "57", "3"], add: "0.5"}, y: {range: ["0", "36", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "259", rank_sum: "449", pvalue: "489389/45489400"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/19+19/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "57", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "36", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "102", rank_sum: "292", pvalue: "489389/22744700"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/19+19/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "57", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "36", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "102", rank_sum: "292", pvalue: "489389/45489400"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/19+19/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "57", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "36", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "102", rank_sum: "292", pvalue: "174974584/176726319"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/20+20/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "286", rank_sum: "496", pvalue: "96181243/4923090315"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/20+20/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "286", rank_sum: "496", pvalue: "22766576719/22974421470"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/20+20/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "286", rank_sum: "496", pvalue: "96181243/9846180630"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/20+20/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", rank_sum: "324", pvalue: "96181243/4923090315"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/20+20/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", rank_sum: "324", pvalue: "96181243/9846180630"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/20+20/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", rank_sum: "324", pvalue: "22766576719/22974421470"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/21+21/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "40", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "314", rank_sum: "545", pvalue: "4890761351/269128937220"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/21+21/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "40", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "314", rank_sum: "545", pvalue: "106741278673/107651574888"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/21+21/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "40", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "314", rank_sum: "545", pvalue: "4890761351/538257874440"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/21+21/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "40", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "127", rank_sum: "358", pvalue: "4890761351/269128937220"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/21+21/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "40", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "127", rank_sum: "358", pvalue: "4890761351/538257874440"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/21+21/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "40", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "127", rank_sum: "358", pvalue: "106741278673/107651574888"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/24+24/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "72", "3"], add: "0.5"}, y: {range: ["0", "46", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "407", rank_sum: "707", pvalue: "36502447342/2687300306925"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/24+24/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "72", "3"], add: "0.5"}, y: {range: ["0", "46", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "407", rank_sum: "707", pvalue: "1281660867043/1289904147324"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/24+24/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "72", "3"], add: "0.5"}, y: {range: ["0", "46", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "407", rank_sum: "707", pvalue: "18251223671/2687300306925"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/24+24/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "72", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "46", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "169", rank_sum: "469", pvalue: "36502447342/2687300306925"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/24+24/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "72", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "46", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "169", rank_sum: "469", pvalue: "18251223671/2687300306925"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/24+24/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "72", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "46", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "169", rank_sum: "469", pvalue: "1281660867043/1289904147324"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/25+25/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "441", rank_sum: "766", pvalue: "14707558688/1215486600363"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/25+25/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "441", rank_sum: "766", pvalue: "8977780102859/9029329031268"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/25+25/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "441", rank_sum: "766", pvalue: "7353779344/1215486600363"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/25+25/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "184", rank_sum: "509", pvalue: "14707558688/1215486600363"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/25+25/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "184", rank_sum: "509", pvalue: "7353779344/1215486600363"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/25+25/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "184", rank_sum: "509", pvalue: "8977780102859/9029329031268"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/26+26/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "78", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "476", rank_sum: "827", pvalue: "909292479611/82653088824684"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/26+26/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "78", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "476", rank_sum: "827", pvalue: "41111445140335/41326544412342"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/26+26/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "78", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "476", rank_sum: "827", pvalue: "909292479611/165306177649368"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/26+26/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "78", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", rank_sum: "551", pvalue: "909292479611/82653088824684"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/26+26/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "78", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", rank_sum: "551", pvalue: "909292479611/165306177649368"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/26+26/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "78", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", rank_sum: "551", pvalue: "41111445140335/41326544412342"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/49+49/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "147", "3"], add: "0.5"}, y: {range: ["0", "96", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1649", rank_sum: "2874", pvalue: "1087768690897727292193613/849253741966028563424347620"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/49+49/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "147", "3"], add: "0.5"}, y: {range: ["0", "96", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1649", rank_sum: "2874", pvalue: "1497747876157785583334523893/1498683074057697464866495800"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/49+49/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "147", "3"], add: "0.5"}, y: {range: ["0", "96", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1649", rank_sum: "2874", pvalue: "1087768690897727292193613/1698507483932057126848695240"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/49+49/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "147", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "96", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "752", rank_sum: "1977", pvalue: "1087768690897727292193613/849253741966028563424347620"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/49+49/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "147", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "96", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "752", rank_sum: "1977", pvalue: "1087768690897727292193613/1698507483932057126848695240"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/49+49/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "147", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "96", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "752", rank_sum: "1977", pvalue: "1497747876157785583334523893/1498683074057697464866495800"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/50+50/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "150", "3"], add: "0.5"}, y: {range: ["0", "98", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1716", rank_sum: "2991", pvalue: "29461696630714312060977745/25222836136391048333703124314"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/50+50/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "150", "3"], add: "0.5"}, y: {range: ["0", "98", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1716", rank_sum: "2991", pvalue: "16805649483828207398927153927/16815224090927365555802082876"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/50+50/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "150", "3"], add: "0.5"}, y: {range: ["0", "98", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1716", rank_sum: "2991", pvalue: "29461696630714312060977745/50445672272782096667406248628"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/50+50/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "150", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "98", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "784", rank_sum: "2059", pvalue: "29461696630714312060977745/25222836136391048333703124314"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/50+50/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "150", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "98", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "784", rank_sum: "2059", pvalue: "29461696630714312060977745/50445672272782096667406248628"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/50+50/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "150", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "98", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "784", rank_sum: "2059", pvalue: "16805649483828207398927153927/16815224090927365555802082876"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/51+51/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "153", "3"], add: "0.5"}, y: {range: ["0", "100", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1784", rank_sum: "3110", pvalue: "1882566227977370786168627/1752670416082212508912291404"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/51+51/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "153", "3"], add: "0.5"}, y: {range: ["0", "100", "2"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1784", rank_sum: "3110", pvalue: "6769482949676604044329943659/6773031438419397492067837968"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/51+51/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "153", "3"], add: "0.5"}, y: {range: ["0", "100", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1784", rank_sum: "3110", pvalue: "1882566227977370786168627/3505340832164425017824582808"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/51+51/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "153", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "100", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "817", rank_sum: "2143", pvalue: "1882566227977370786168627/1752670416082212508912291404"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/51+51/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "153", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "100", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "817", rank_sum: "2143", pvalue: "1882566227977370786168627/3505340832164425017824582808"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/51+51/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "153", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "100", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "817", rank_sum: "2143", pvalue: "6769482949676604044329943659/6773031438419397492067837968"}
  trap: switch-points
  witness: counting
- id: grid/rank-sum/far-20+20/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["23", "41"]}, ["17.5"]]}, y: {range: ["1", "20"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "397", rank_sum: "607", pvalue: "1/9846180630"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-20+20/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["23", "41"]}, ["17.5"]]}, y: {range: ["1", "20"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "397", rank_sum: "607", pvalue: "34461632204/34461632205"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-20+20/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["23", "41"]}, ["17.5"]]}, y: {range: ["1", "20"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "397", rank_sum: "607", pvalue: "1/19692361260"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-20+20/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["23", "41"]}, ["17.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "20"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "213", pvalue: "1/9846180630"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-20+20/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["23", "41"]}, ["17.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "20"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "213", pvalue: "1/19692361260"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-20+20/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["23", "41"]}, ["17.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "20"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "213", pvalue: "34461632204/34461632205"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-30+35/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["38", "66"]}, ["32.5"]]}, y: {range: ["1", "35"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1047", rank_sum: "1512", pvalue: "1/214936164662188944"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-30+35/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["38", "66"]}, ["32.5"]]}, y: {range: ["1", "35"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1047", rank_sum: "1512", pvalue: "752276576317661303/752276576317661304"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-30+35/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["38", "66"]}, ["32.5"]]}, y: {range: ["1", "35"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1047", rank_sum: "1512", pvalue: "1/429872329324377888"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-30+35/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["38", "66"]}, ["32.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "35"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "468", pvalue: "1/214936164662188944"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-30+35/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["38", "66"]}, ["32.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "35"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "468", pvalue: "1/429872329324377888"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-30+35/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["38", "66"]}, ["32.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "35"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "468", pvalue: "752276576317661303/752276576317661304"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["53", "101"]}, ["47.5"]]}, y: {range: ["1", "50"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2497", rank_sum: "3772", pvalue: "7/50445672272782096667406248628"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["53", "101"]}, ["47.5"]]}, y: {range: ["1", "50"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2497", rank_sum: "3772", pvalue: "25222836136391048333703124313/25222836136391048333703124314"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["53", "101"]}, ["47.5"]]}, y: {range: ["1", "50"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2497", rank_sum: "3772", pvalue: "7/100891344545564193334812497256"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["53", "101"]}, ["47.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "50"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "1278", pvalue: "7/50445672272782096667406248628"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["53", "101"]}, ["47.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "50"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "1278", pvalue: "7/100891344545564193334812497256"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["53", "101"]}, ["47.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "50"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "1278", pvalue: "25222836136391048333703124313/25222836136391048333703124314"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/far-50+50/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["53", "101"]}, ["47.5"]]}, y: {range: ["1", "50"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2497", rank_sum: "3772", pvalue: "8.4619555184447041964e-18"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-50+50/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["53", "101"]}, ["47.5"]]}, y: {range: ["1", "50"]}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2497", rank_sum: "3772", pvalue: "0.99999999999999999602"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-50+50/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["53", "101"]}, ["47.5"]]}, y: {range: ["1", "50"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2497", rank_sum: "3772", pvalue: "4.2309777592223520982e-18"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-50+50/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["53", "101"]}, ["47.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "50"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "1278", pvalue: "8.4619555184447041964e-18"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-50+50/asymptotic/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["53", "101"]}, ["47.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "50"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "1278", pvalue: "4.2309777592223520982e-18"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-50+50/asymptotic/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["53", "101"]}, ["47.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "50"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "1278", pvalue: "0.99999999999999999602"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-85+86/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["89", "172"]}, ["83.5"]]}, y: {range: ["1", "86"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7307", rank_sum: "10962", pvalue: "1/12988105942836344710813519180388176745832191583780"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-85+86/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["89", "172"]}, ["83.5"]]}, y: {range: ["1", "86"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7307", rank_sum: "10962", pvalue: "45458370799927206487847317131358618610412670543229/45458370799927206487847317131358618610412670543230"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-85+86/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["89", "172"]}, ["83.5"]]}, y: {range: ["1", "86"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7307", rank_sum: "10962", pvalue: "1/25976211885672689421627038360776353491664383167560"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-85+86/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["89", "172"]}, ["83.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "3658", pvalue: "1/12988105942836344710813519180388176745832191583780"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-85+86/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["89", "172"]}, ["83.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "3658", pvalue: "1/25976211885672689421627038360776353491664383167560"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-85+86/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["89", "172"]}, ["83.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "3658", pvalue: "45458370799927206487847317131358618610412670543229/45458370799927206487847317131358618610412670543230"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["518", "1031"]}, ["512.5"]]}, y: {range: ["1", "515"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "265222", rank_sum: "398092", pvalue: "4.8957187891443794039e-308"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["518", "1031"]}, ["512.5"]]}, y: {range: ["1", "515"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "265222", rank_sum: "398092", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["518", "1031"]}, ["512.5"]]}, y: {range: ["1", "515"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "265222", rank_sum: "398092", pvalue: "2.4478593945721897020e-308"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["518", "1031"]}, ["512.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "515"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "132873", pvalue: "4.8957187891443794039e-308"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["518", "1031"]}, ["512.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "515"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "132873", pvalue: "2.4478593945721897020e-308"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["518", "1031"]}, ["512.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "515"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "132873", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-515+515/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["518", "1031"]}, ["512.5"]]}, y: {range: ["1", "515"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "265222", rank_sum: "398092", pvalue: "7.6375966187305863208e-170"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-515+515/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["518", "1031"]}, ["512.5"]]}, y: {range: ["1", "515"]}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "265222", rank_sum: "398092", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-515+515/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["518", "1031"]}, ["512.5"]]}, y: {range: ["1", "515"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "265222", rank_sum: "398092", pvalue: "3.8187983093652931604e-170"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-515+515/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["518", "1031"]}, ["512.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "515"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "132873", pvalue: "7.6375966187305863208e-170"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-515+515/asymptotic/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["518", "1031"]}, ["512.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "515"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "132873", pvalue: "3.8187983093652931604e-170"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-515+515/asymptotic/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["518", "1031"]}, ["512.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "515"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "132873", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/far-550+550/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["553", "1101"]}, ["547.5"]]}, y: {range: ["1", "550"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "302497", rank_sum: "454022", pvalue: "4.2853647178723104944e-329"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-550+550/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["553", "1101"]}, ["547.5"]]}, y: {range: ["1", "550"]}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "302497", rank_sum: "454022", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-550+550/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["553", "1101"]}, ["547.5"]]}, y: {range: ["1", "550"]}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "302497", rank_sum: "454022", pvalue: "2.1426823589361552472e-329"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-550+550/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["553", "1101"]}, ["547.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "550"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "151528", pvalue: "4.2853647178723104944e-329"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-550+550/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["553", "1101"]}, ["547.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "550"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "151528", pvalue: "2.1426823589361552472e-329"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/far-550+550/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["553", "1101"]}, ["547.5"]]}], multiply: "-1"}, y: {join: [{range: ["1", "550"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "151528", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/rank-sum/centre-2+2/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-2+2/less
  procedure: rank_sum_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-2+2/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-2+2/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-2+2/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-2+2/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-2+2/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-2+2/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "0.65073232084833063785"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-2+2/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "0.65073232084833063785"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-2+2/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-2+2/asymptotic/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "0.65073232084833063785"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-2+2/asymptotic/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "0.65073232084833063785"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+4/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+4/less
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "4/7"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+4/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "4/7"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+4/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-7"], y: ["-2", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+4/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-7"], y: ["-2", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "4/7"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+4/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-7"], y: ["-2", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "4/7"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+4/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+4/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "0.57015810240066690870"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+4/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "7"], y: ["2", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "0.57015810240066690870"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+4/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-7"], y: ["-2", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+4/asymptotic/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-7"], y: ["-2", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "0.57015810240066690870"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+4/asymptotic/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-7"], y: ["-2", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "0.57015810240066690870"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+3/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "5"], y: ["2", "3", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "10", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+3/less
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "5"], y: ["2", "3", "6"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "10", pvalue: "0.5"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+3/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "5"], y: ["2", "3", "6"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "10", pvalue: "0.65"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+3/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-5"], y: ["-2", "-3", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "11", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+3/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-5"], y: ["-2", "-3", "-6"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "11", pvalue: "0.65"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+3/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-5"], y: ["-2", "-3", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "11", pvalue: "0.5"}
  trap: p-above-one
  witness: brute-force
- id: grid/rank-sum/centre-3+3/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "5"], y: ["2", "3", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "10", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+3/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "5"], y: ["2", "3", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "10", pvalue: "0.50000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+3/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "4", "5"], y: ["2", "3", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", rank_sum: "10", pvalue: "0.66873970822997126469"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+3/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-5"], y: ["-2", "-3", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "11", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+3/asymptotic/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-5"], y: ["-2", "-3", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "11", pvalue: "0.66873970822997126469"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/centre-3+3/asymptotic/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-4", "-5"], y: ["-2", "-3", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "11", pvalue: "0.50000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "28", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "197", pvalue: "0.16432927953806641085"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "28", "2"]}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "197", pvalue: "0.92498883583299719648"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "28", "2"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "197", pvalue: "0.082164639769033205423"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "28", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", rank_sum: "139", pvalue: "0.16432927953806641085"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "28", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", rank_sum: "139", pvalue: "0.082164639769033205423"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "28", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", rank_sum: "139", pvalue: "0.92498883583299719648"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/no-continuity/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "28", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "197", pvalue: "0.15705233970792039868"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/no-continuity/less
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "28", "2"]}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "197", pvalue: "0.92147383014603980066"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/no-continuity/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "28", "2"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "197", pvalue: "0.078526169853960199342"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/no-continuity/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "28", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", rank_sum: "139", pvalue: "0.15705233970792039868"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/no-continuity/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "28", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", rank_sum: "139", pvalue: "0.078526169853960199342"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/12+15/asymptotic/no-continuity/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "28", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", rank_sum: "139", pvalue: "0.92147383014603980066"}
  trap: continuity
  witness: closed-form
- id: grid/rank-sum/light-ties/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "31/66"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/less
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "317/396"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "31/132"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "31/66"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "31/132"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "317/396"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/asymptotic/continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.46333470177076345221"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.81496367349180401088"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.23166735088538172611"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.46333470177076345221"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.23166735088538172611"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.81496367349180401088"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.46490245454735467693"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.81412435517721964883"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.23245122727367733846"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.46490245454735467693"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.23245122727367733846"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.81412435517721964883"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.41515698883940237303"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.79242150558029881349"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.20757849441970118651"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.41515698883940237303"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.20757849441970118651"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.79242150558029881349"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.41679281184762694744"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.79160359407618652628"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "0.20839640592381347372"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.41679281184762694744"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.20839640592381347372"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "0.79160359407618652628"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/light-ties/two_sided=distance/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "185/396"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/light-ties/two_sided=distance/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "185/396"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/two-sided
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/less
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.044863139832931739161"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.98632650721619696110"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.022431569916465869581"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.044863139832931739161"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.022431569916465869581"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.98632650721619696110"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.064457718270675836593"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.97901919679193450817"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.032228859135337918297"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.064457718270675836593"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.032228859135337918297"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.97901919679193450817"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.035184189238856436064"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.98240790538057178197"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.017592094619428218032"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.035184189238856436064"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.017592094619428218032"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.98240790538057178197"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.052203635341314667530"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.97389818232934266623"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "0.026101817670657333765"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.052203635341314667530"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.026101817670657333765"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "0.97389818232934266623"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-3+9/two_sided=distance/two-sided
  procedure: rank_sum_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "30", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/heavy-ties-3+9/two_sided=distance/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/less
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.044863139832931739161"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.022431569916465869581"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.98632650721619696110"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.044863139832931739161"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.98632650721619696110"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.022431569916465869581"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.064457718270675836593"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.032228859135337918297"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.97901919679193450817"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.064457718270675836593"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.97901919679193450817"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.032228859135337918297"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.035184189238856436064"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.017592094619428218032"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.98240790538057178197"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.035184189238856436064"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.98240790538057178197"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.017592094619428218032"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.052203635341314667530"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.026101817670657333765"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "0.97389818232934266623"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.052203635341314667530"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.97389818232934266623"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "0.026101817670657333765"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/heavy-ties-9+3/two_sided=distance/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "48", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/heavy-ties-9+3/two_sided=distance/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "69", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/two-values/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "254/2431"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/two-values/less
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "19377/19448"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/two-values/greater
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "127/2431"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/two-values/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "254/2431"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/two-values/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "127/2431"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/two-values/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "19377/19448"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/two-values/asymptotic/continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.045500263896358414401"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.98275456411801627960"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.022750131948179207200"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.045500263896358414401"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.022750131948179207200"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.98275456411801627960"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.087668795129929307125"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.96449512772934993864"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.043834397564964653563"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.087668795129929307125"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.043834397564964653563"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.96449512772934993864"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.039672486265975392776"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.98016375686701230361"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.019836243132987696388"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.039672486265975392776"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.019836243132987696388"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.98016375686701230361"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.078982579263782982505"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.96050871036810850875"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "0.039491289631891491253"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.078982579263782982505"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.039491289631891491253"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "0.96050871036810850875"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/two-values/two_sided=distance/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", rank_sum: "81", pvalue: "142/2431"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/two-values/two_sided=distance/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "45", pvalue: "142/2431"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/rank-sum/five-points-21+26/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "51106000166/190178175567"}
  trap: ties
  witness: counting
- id: grid/rank-sum/five-points-21+26/less
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "164929236634/190178175567"}
  trap: ties
  witness: counting
- id: grid/rank-sum/five-points-21+26/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "25553000083/190178175567"}
  trap: ties
  witness: counting
- id: grid/rank-sum/five-points-21+26/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "51106000166/190178175567"}
  trap: ties
  witness: counting
- id: grid/rank-sum/five-points-21+26/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "25553000083/190178175567"}
  trap: ties
  witness: counting
- id: grid/rank-sum/five-points-21+26/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "164929236634/190178175567"}
  trap: ties
  witness: counting
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.27261163767212858110"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.86843194188681453064"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.13630581883606429055"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.27261163767212858110"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.13630581883606429055"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.86843194188681453064"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.28466376882577964112"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.86242938746206953318"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.14233188441288982056"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.28466376882577964112"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.14233188441288982056"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.86242938746206953318"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.26784508162675654417"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/tie-correction/less
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.86607745918662172791"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.13392254081337827209"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.26784508162675654417"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.13392254081337827209"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.86607745918662172791"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.27987497414198901153"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.86006251292900549423"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "0.13993748707099450577"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.27987497414198901153"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.13993748707099450577"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "0.86006251292900549423"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/five-points-21+26/two_sided=distance/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "323.5", rank_sum: "554.5", pvalue: "1696446663037/6275879793711"}
  trap: two-sided-rule
  witness: counting
- id: grid/rank-sum/five-points-21+26/two_sided=distance/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "222.5", rank_sum: "453.5", pvalue: "1696446663037/6275879793711"}
  trap: two-sided-rule
  witness: counting
- id: grid/rank-sum/light-ties/law=untied/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "35/66"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/law=untied/less
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "82/99"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/law=untied/greater
  procedure: rank_sum_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22.5", rank_sum: "50.5", pvalue: "35/132"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/law=untied/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "35/66"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/law=untied/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "35/132"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/light-ties/law=untied/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "40.5", pvalue: "82/99"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/spread/mu=2.25/two-sided
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", rank_sum: "78", pvalue: "378/715"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=2.25/less
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", rank_sum: "78", pvalue: "552/715"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=2.25/greater
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", rank_sum: "78", pvalue: "189/715"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=2.25/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "21", rank_sum: "66", pvalue: "378/715"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=2.25/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "21", rank_sum: "66", pvalue: "189/715"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=2.25/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "21", rank_sum: "66", pvalue: "552/715"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=5/two-sided
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "5", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "25", rank_sum: "70", pvalue: "4218/5005"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=5/less
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "5", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "25", rank_sum: "70", pvalue: "2109/5005"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=5/greater
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "5", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "25", rank_sum: "70", pvalue: "86/143"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=5/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-5", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "29", rank_sum: "74", pvalue: "4218/5005"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=5/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-5", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "29", rank_sum: "74", pvalue: "86/143"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=5/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-5", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "29", rank_sum: "74", pvalue: "2109/5005"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=-1/two-sided
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "-1", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "41.5", rank_sum: "86.5", pvalue: "94/1001"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=-1/less
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "-1", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "41.5", rank_sum: "86.5", pvalue: "960/1001"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=-1/greater
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "-1", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "41.5", rank_sum: "86.5", pvalue: "47/1001"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=-1/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "1", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "57.5", pvalue: "94/1001"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=-1/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "1", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "57.5", pvalue: "47/1001"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/spread/mu=-1/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "1", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", rank_sum: "57.5", pvalue: "960/1001"}
  trap: shift
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/two-sided
  procedure: rank_sum_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32.5", rank_sum: "68.5", pvalue: "97/99"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/less
  procedure: rank_sum_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32.5", rank_sum: "68.5", pvalue: "2281/4290"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/greater
  procedure: rank_sum_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32.5", rank_sum: "68.5", pvalue: "97/198"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", rank_sum: "67.5", pvalue: "97/99"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", rank_sum: "67.5", pvalue: "97/198"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", rank_sum: "67.5", pvalue: "2281/4290"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/differences=float64/two-sided
  procedure: rank_sum_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "31.5", rank_sum: "67.5", pvalue: "6341/6435"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/differences=float64/less
  procedure: rank_sum_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "31.5", rank_sum: "67.5", pvalue: "6341/12870"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/differences=float64/greater
  procedure: rank_sum_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "31.5", rank_sum: "67.5", pvalue: "763/1430"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/differences=float64/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "32.5", rank_sum: "68.5", pvalue: "6341/6435"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/differences=float64/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "32.5", rank_sum: "68.5", pvalue: "763/1430"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/decimals/mu=0.3/differences=float64/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "32.5", rank_sum: "68.5", pvalue: "6341/12870"}
  trap: round-off
  witness: brute-force
- id: grid/rank-sum/tiny/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "85", pvalue: "724/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/tiny/less
  procedure: rank_sum_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "85", pvalue: "4721/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/tiny/greater
  procedure: rank_sum_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "85", pvalue: "362/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/tiny/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "724/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/tiny/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "362/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/tiny/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "4721/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/offset/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "85", pvalue: "724/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/offset/less
  procedure: rank_sum_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "85", pvalue: "4721/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/offset/greater
  procedure: rank_sum_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "85", pvalue: "362/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/offset/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "724/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/offset/mirror/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "362/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/offset/mirror/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", rank_sum: "59", pvalue: "4721/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/signed-zeros/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-0.0", "1", "2", "4", "6"], y: ["0.0", "-1", "3", "-2"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", rank_sum: "31.5", pvalue: "8/63"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/signed-zeros/less
  procedure: rank_sum_test
  inputs: {x: ["-0.0", "1", "2", "4", "6"], y: ["0.0", "-1", "3", "-2"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", rank_sum: "31.5", pvalue: "20/21"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/signed-zeros/greater
  procedure: rank_sum_test
  inputs: {x: ["-0.0", "1", "2", "4", "6"], y: ["0.0", "-1", "3", "-2"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", rank_sum: "31.5", pvalue: "4/63"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/signed-zeros/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["0.0", "-1", "-2", "-4", "-6"], y: ["-0.0", "1", "-3", "2"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3.5", rank_sum: "18.5", pvalue: "8/63"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/signed-zeros/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["0.0", "-1", "-2", "-4", "-6"], y: ["-0.0", "1", "-3", "2"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3.5", rank_sum: "18.5", pvalue: "4/63"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/signed-zeros/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["0.0", "-1", "-2", "-4", "-6"], y: ["-0.0", "1", "-3", "2"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3.5", rank_sum: "18.5", pvalue: "20/21"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/infinities/two-sided
  procedure: rank_sum_test
  inputs: {x: ["inf", "1", "2", "4", "6"], y: ["-inf", "-1", "3", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", rank_sum: "30", pvalue: "2/7"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/infinities/less
  procedure: rank_sum_test
  inputs: {x: ["inf", "1", "2", "4", "6"], y: ["-inf", "-1", "3", "5"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", rank_sum: "30", pvalue: "19/21"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/infinities/greater
  procedure: rank_sum_test
  inputs: {x: ["inf", "1", "2", "4", "6"], y: ["-inf", "-1", "3", "5"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", rank_sum: "30", pvalue: "1/7"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/infinities/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-inf", "-1", "-2", "-4", "-6"], y: ["inf", "1", "-3", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "20", pvalue: "2/7"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/infinities/mirror/less
  procedure: rank_sum_test
  inputs: {x: ["-inf", "-1", "-2", "-4", "-6"], y: ["inf", "1", "-3", "-5"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "20", pvalue: "1/7"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/infinities/mirror/greater
  procedure: rank_sum_test
  inputs: {x: ["-inf", "-1", "-2", "-4", "-6"], y: ["inf", "1", "-3", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "20", pvalue: "19/21"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/nan/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["0.5", "NaN", "-1", "2.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "16", rank_sum: "44", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum/nan/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-0.5", "NaN", "1", "-2.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "5", rank_sum: "33", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum/nan/nan_policy=omit/two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["0.5", "NaN", "-1", "2.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "16", rank_sum: "44", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum/nan/nan_policy=omit/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-0.5", "NaN", "1", "-2.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "5", rank_sum: "33", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum/all-equal-2+3
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "2"}, y: {values: ["7"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "3", rank_sum: "6", pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/rank-sum/all-equal-2+3/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "2"}, y: {values: ["7"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "3", rank_sum: "6", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/all-equal-3+4
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "3"}, y: {values: ["7"], repeat: "4"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "6", rank_sum: "12", pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/rank-sum/all-equal-3+4/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "3"}, y: {values: ["7"], repeat: "4"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "6", rank_sum: "12", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/all-equal-5+6
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "5"}, y: {values: ["7"], repeat: "6"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "15", rank_sum: "30", pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/rank-sum/all-equal-5+6/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "5"}, y: {values: ["7"], repeat: "6"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "15", rank_sum: "30", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/all-equal-8+9
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "8"}, y: {values: ["7"], repeat: "9"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "36", rank_sum: "72", pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/rank-sum/all-equal-8+9/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "8"}, y: {values: ["7"], repeat: "9"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "36", rank_sum: "72", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/all-equal-13+14
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "13"}, y: {values: ["7"], repeat: "14"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "91", rank_sum: "182", pvalue: "1"}
  trap: all-equal
  witness: counting
- id: grid/rank-sum/all-equal-13+14/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "13"}, y: {values: ["7"], repeat: "14"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "91", rank_sum: "182", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/all-equal-20+21
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "20"}, y: {values: ["7"], repeat: "21"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "210", rank_sum: "420", pvalue: "1"}
  trap: all-equal
  witness: counting
- id: grid/rank-sum/all-equal-20+21/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "20"}, y: {values: ["7"], repeat: "21"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "210", rank_sum: "420", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/all-equal-34+35
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "34"}, y: {values: ["7"], repeat: "35"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "595", rank_sum: "1190", pvalue: "1"}
  trap: all-equal
  witness: counting
- id: grid/rank-sum/all-equal-34+35/asymptotic
  procedure: rank_sum_test
  inputs: {x: {values: ["7"], repeat: "34"}, y: {values: ["7"], repeat: "35"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {statistic: "595", rank_sum: "1190", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/rank-sum/50000+50000/asymptotic/two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["1", "50000"], multiply: "3", modulo: "101"}, y: {range: ["1", "50000"], multiply: "5", modulo: "100"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1311778750", rank_sum: "2561803750", pvalue: "9.2431715495019404398e-42"}
  trap: overflow
  witness: closed-form
- id: grid/rank-sum/50000+50000/asymptotic/mirror/two-sided
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["1", "50000"], multiply: "3", modulo: "101"}], multiply: "-1"}, y: {join: [{range: ["1", "50000"], multiply: "5", modulo: "100"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1188221250", rank_sum: "2438246250", pvalue: "9.2431715495019404398e-42"}
  trap: overflow
  witness: closed-form
- id: grid/rank-sum/50000+50000-float32/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["1", "50000"], multiply: "3", modulo: "101"}, y: {range: ["1", "50000"], multiply: "5", modulo: "100"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  dtype: float32
  expect: {statistic: "1311778750", rank_sum: "2561803750", pvalue: "4.6215857747509702199e-42"}
  trap: float32
  witness: closed-form
