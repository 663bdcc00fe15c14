schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/signed-rank/n=1/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=1/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=1/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=1/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=1/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=1/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=2/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=2/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "2"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=2/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.25"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=2/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=2/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.25"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=2/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=3/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=3/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=3/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=3/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=3/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=3/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=5/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.3125"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=5/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.90625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=5/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.15625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=5/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.3125"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=5/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.15625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=5/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.90625"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=7/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.46875"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=7/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.8125"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=7/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.234375"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=7/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.46875"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=7/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.234375"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=7/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.8125"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=8/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "0.25"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=8/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "231/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=8/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "0.125"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=8/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.25"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=8/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.125"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=8/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "231/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=9/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "167/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=9/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "183/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=9/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "167/512"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=9/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "167/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=9/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "167/512"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=9/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "183/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=12/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "48", pvalue: "531/1024"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=12/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "48", pvalue: "1567/2048"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=12/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "48", pvalue: "531/2048"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=12/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "531/1024"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=12/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "531/2048"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=12/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "1567/2048"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=13/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", pvalue: "1251/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=13/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", pvalue: "221/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=13/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", pvalue: "1251/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=13/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "1251/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=13/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "1251/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=13/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "221/256"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=14/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "75", pvalue: "707/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=14/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "75", pvalue: "7565/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=14/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "75", pvalue: "707/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=14/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "707/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=14/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "707/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=14/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "7565/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/signed-rank/n=19/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "127", pvalue: "55081/262144"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=19/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "127", pvalue: "118251/131072"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=19/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "127", pvalue: "55081/524288"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=19/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63", pvalue: "55081/262144"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=19/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63", pvalue: "55081/524288"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=19/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63", pvalue: "118251/131072"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=20/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "147", pvalue: "8067/65536"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=20/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "147", pvalue: "494407/524288"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=20/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "147", pvalue: "8067/131072"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=20/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63", pvalue: "8067/65536"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=20/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63", pvalue: "8067/131072"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=20/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63", pvalue: "494407/524288"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=21/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "147", pvalue: "301711/1048576"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=21/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "147", pvalue: "1811719/2097152"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=21/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "147", pvalue: "301711/2097152"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=21/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "84", pvalue: "301711/1048576"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=21/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "84", pvalue: "301711/2097152"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=21/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "84", pvalue: "1811719/2097152"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=24/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "192", pvalue: "2017733/8388608"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=24/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "192", pvalue: "7427317/8388608"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=24/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "192", pvalue: "2017733/16777216"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=24/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "2017733/8388608"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=24/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "2017733/16777216"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=24/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "7427317/8388608"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=25/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "217", pvalue: "1245537/8388608"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=25/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "217", pvalue: "31190267/33554432"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=25/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "217", pvalue: "1245537/16777216"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=25/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "1245537/8388608"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=25/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "1245537/16777216"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=25/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "31190267/33554432"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=26/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "243", pvalue: "1493659/16777216"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=26/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "243", pvalue: "64283671/67108864"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=26/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "243", pvalue: "1493659/33554432"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=26/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "1493659/16777216"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=26/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "1493659/33554432"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=26/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "64283671/67108864"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=49/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "817", pvalue: "366830981213/8796093022208"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=49/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "817", pvalue: "551497780655875/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=49/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "817", pvalue: "366830981213/17592186044416"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=49/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "408", pvalue: "366830981213/8796093022208"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=49/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "408", pvalue: "366830981213/17592186044416"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=49/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "408", pvalue: "551497780655875/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=50/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "867", pvalue: "230167086143/8796093022208"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=50/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "867", pvalue: "1111544636204409/1125899906842624"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=50/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "867", pvalue: "230167086143/17592186044416"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=50/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "408", pvalue: "230167086143/8796093022208"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=50/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "408", pvalue: "230167086143/17592186044416"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=50/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "408", pvalue: "1111544636204409/1125899906842624"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=51/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "867", pvalue: "63028091809355/1125899906842624"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=51/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "867", pvalue: "2190147867244179/2251799813685248"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=51/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "867", pvalue: "63028091809355/2251799813685248"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=51/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "459", pvalue: "63028091809355/1125899906842624"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=51/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "459", pvalue: "63028091809355/2251799813685248"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=51/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "459", pvalue: "2190147867244179/2251799813685248"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=169/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9577", pvalue: "54819732318618342211940443477596703764708195831/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=169/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9577", pvalue: "93529297192150258656152884938737237557835713852343/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=169/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9577", pvalue: "54819732318618342211940443477596703764708195831/748288838313422294120286634350736906063837462003712"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=169/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4788", pvalue: "54819732318618342211940443477596703764708195831/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=169/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4788", pvalue: "54819732318618342211940443477596703764708195831/748288838313422294120286634350736906063837462003712"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=169/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4788", pvalue: "93529297192150258656152884938737237557835713852343/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=170/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9747", pvalue: "18015355970745534074234385836492955664066370069/187072209578355573530071658587684226515959365500928"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=170/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9747", pvalue: "748253047593127743698358700611508062539302740730947/748288838313422294120286634350736906063837462003712"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=170/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9747", pvalue: "18015355970745534074234385836492955664066370069/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=170/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4788", pvalue: "18015355970745534074234385836492955664066370069/187072209578355573530071658587684226515959365500928"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=170/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4788", pvalue: "18015355970745534074234385836492955664066370069/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=170/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4788", pvalue: "748253047593127743698358700611508062539302740730947/748288838313422294120286634350736906063837462003712"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=171/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9747", pvalue: "36150865413710838319659072738092909595805011425/187072209578355573530071658587684226515959365500928"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=171/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9747", pvalue: "1496433986714199122160759595902946408491425969025941/1496577676626844588240573268701473812127674924007424"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=171/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9747", pvalue: "36150865413710838319659072738092909595805011425/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=171/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4959", pvalue: "36150865413710838319659072738092909595805011425/187072209578355573530071658587684226515959365500928"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=171/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4959", pvalue: "36150865413710838319659072738092909595805011425/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/n=171/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4959", pvalue: "1496433986714199122160759595902946408491425969025941/1496577676626844588240573268701473812127674924007424"}
  trap: switch-points
  witness: counting
- id: grid/signed-rank/far-n=30/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "30"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "461", pvalue: "7/536870912"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=30/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "30"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "461", pvalue: "1073741819/1073741824"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=30/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "30"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "461", pvalue: "7/1073741824"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=30/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "30"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/536870912"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=30/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "30"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/1073741824"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=30/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "30"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1073741819/1073741824"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=40/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "40"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "816", pvalue: "7/549755813888"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=40/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "40"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "816", pvalue: "1099511627771/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=40/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "40"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "816", pvalue: "7/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=40/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "40"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/549755813888"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=40/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "40"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=40/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "40"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1099511627771/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=55/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "55"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1536", pvalue: "7/18014398509481984"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=55/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "55"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1536", pvalue: "36028797018963963/36028797018963968"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=55/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "55"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1536", pvalue: "7/36028797018963968"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=55/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "55"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/18014398509481984"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=55/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "55"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/36028797018963968"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=55/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "55"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "36028797018963963/36028797018963968"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=64/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "64"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2076", pvalue: "7/9223372036854775808"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=64/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "64"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2076", pvalue: "18446744073709551611/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=64/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "64"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2076", pvalue: "7/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=64/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "64"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/9223372036854775808"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=64/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "64"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=64/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "64"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "18446744073709551611/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=100/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5046", pvalue: "7/633825300114114700748351602688"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=100/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5046", pvalue: "1267650600228229401496703205371/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=100/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5046", pvalue: "7/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=100/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/633825300114114700748351602688"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=100/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=100/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1267650600228229401496703205371/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=200/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "200"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20096", pvalue: "7/803469022129495137770981046170581301261101496891396417650688"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=200/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "200"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20096", pvalue: "1606938044258990275541962092341162602522202993782792835301371/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=200/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "200"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20096", pvalue: "7/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=200/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "200"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/803469022129495137770981046170581301261101496891396417650688"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=200/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "200"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=200/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "200"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1606938044258990275541962092341162602522202993782792835301371/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/far-n=1023/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1023"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "523772", pvalue: "1.5575517009550409682e-307"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1023/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1023"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.5575517009550409682e-307"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1024/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1024"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "524796", pvalue: "7.7877585047752048408e-308"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1024/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1024"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7.7877585047752048408e-308"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1025/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1025"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "525821", pvalue: "3.8938792523876024204e-308"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1025/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1025"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "3.8938792523876024204e-308"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1100/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "1100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "605546", pvalue: "1.0307012560632007746e-330"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=1100/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "1100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.0307012560632007746e-330"}
  trap: overflow
  witness: counting
- id: grid/signed-rank/far-n=60/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1826", pvalue: "2.0454788347788437980e-11"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1826", pvalue: "0.99999999999027552161"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1826", pvalue: "1.0227394173894218990e-11"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "2.0454788347788437980e-11"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.0227394173894218990e-11"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.99999999999027552161"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1826", pvalue: "1.9945665642924680229e-11"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1826", pvalue: "0.99999999999002716718"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1826", pvalue: "9.9728328214623401146e-12"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.9945665642924680229e-11"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "9.9728328214623401146e-12"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=60/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.99999999999002716718"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "45146", pvalue: "6.3643257620828758037e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "45146", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "45146", pvalue: "3.1821628810414379018e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "6.3643257620828758037e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "3.1821628810414379018e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "45146", pvalue: "6.3325031257619161332e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "45146", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "45146", pvalue: "3.1662515628809580666e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "6.3325031257619161332e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "3.1662515628809580666e-51"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/far-n=300/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/centre-4/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-4/less
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.5625"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-4/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.5625"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-4/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-4/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.5625"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-4/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.5625"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-4/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-4/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.57243392970764705800"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-4/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.57243392970764705800"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-4/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-4/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.57243392970764705800"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-4/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.57243392970764705800"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-8/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-8/less
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "135/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-8/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "135/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-8/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-8/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "135/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-8/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "135/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-8/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-8/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.52790874337475834863"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-8/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.52790874337475834863"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-8/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-8/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.52790874337475834863"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-8/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.52790874337475834863"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-5/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-5/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.59375"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-5/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.5"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-5/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-5/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.5"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-5/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.59375"}
  trap: p-above-one
  witness: brute-force
- id: grid/signed-rank/centre-5/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-5/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.60629675466686535653"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-5/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.50000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-5/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-5/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.50000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/centre-5/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.60629675466686535653"}
  trap: p-above-one
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.35895143585262626985"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.84596838504640061443"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.17947571792631313493"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.35895143585262626985"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.17947571792631313493"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.84596838504640061443"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.33287975456838872937"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.83356012271580563531"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.16643987728419436469"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.33287975456838872937"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.16643987728419436469"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=10/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.83356012271580563531"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1200", pvalue: "0.036226494178786634639"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1200", pvalue: "0.98221186852350061516"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1200", pvalue: "0.018113247089393317319"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "630", pvalue: "0.036226494178786634639"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "630", pvalue: "0.018113247089393317319"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "630", pvalue: "0.98221186852350061516"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1200", pvalue: "0.035900123215878130706"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1200", pvalue: "0.98204993839206093465"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1200", pvalue: "0.017950061607939065353"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "630", pvalue: "0.035900123215878130706"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "630", pvalue: "0.017950061607939065353"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/n=60/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "630", pvalue: "0.98204993839206093465"}
  trap: continuity
  witness: closed-form
- id: grid/signed-rank/light-ties/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "465/2048"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/light-ties/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "1833/2048"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/light-ties/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "465/4096"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/light-ties/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "465/2048"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/light-ties/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "465/4096"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/light-ties/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "1833/2048"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/light-ties/asymptotic/continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.22365884096794127498"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.90240253545266405682"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.11182942048397063749"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.22365884096794127498"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.11182942048397063749"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.90240253545266405682"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.22401538408861224037"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.90223057044800230104"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.11200769204430612018"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.22401538408861224037"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.11200769204430612018"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.90223057044800230104"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.20907613625677045605"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.89546193187161477198"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.10453806812838522802"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.20907613625677045605"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.10453806812838522802"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.89546193187161477198"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.20942675696103716634"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.89528662151948141683"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "2", "-3", "4", "5", "-6", "7", "8", "8", "9", "-10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.10471337848051858317"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.20942675696103716634"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.10471337848051858317"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/light-ties/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-2", "-2", "3", "-4", "-5", "6", "-7", "-8", "-8", "-9", "10"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.89528662151948141683"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "191/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "16283/16384"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "191/16384"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "191/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "191/16384"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "16283/16384"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.023293233673809742337"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.99016265567582354211"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.011646616836904871169"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.023293233673809742337"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.011646616836904871169"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.99016265567582354211"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.025842854459788915459"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.98902816767031099871"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.012921427229894457730"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.025842854459788915459"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.012921427229894457730"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.98902816767031099871"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.021417499736764572984"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.98929125013161771351"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.010708749868382286492"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.021417499736764572984"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.010708749868382286492"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.98929125013161771351"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.023824146016517222481"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.98808792699174138876"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "0.011912073008258611240"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.023824146016517222481"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.011912073008258611240"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "0.98808792699174138876"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.1875"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/less
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "119/128"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/greater
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.09375"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.1875"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.09375"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "119/128"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.17193836605810283052"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.93119956392165332422"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.085969183029051415262"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.17193836605810283052"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.085969183029051415262"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.93119956392165332422"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.17307092080499519928"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.93067968309339072845"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.086535460402497599639"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.17307092080499519928"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.086535460402497599639"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.93067968309339072845"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.15404354654375090804"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.92297822672812454598"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.077021773271875454022"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.15404354654375090804"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.077021773271875454022"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.92297822672812454598"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.15513156872711417650"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.92243421563644291175"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.077565784363557088252"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.15513156872711417650"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.077565784363557088252"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-across-signs/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.92243421563644291175"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/two-sided
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.0703125"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-magnitude/less
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "255/256"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-magnitude/greater
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "9/256"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-magnitude/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.0703125"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-magnitude/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "9/256"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-magnitude/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "255/256"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.041076902906488097945"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.98609257045756166059"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.020538451453244048973"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.041076902906488097945"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.020538451453244048973"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.98609257045756166059"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.068703574322878223737"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.97502501177262678746"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.034351787161439111868"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.068703574322878223737"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.034351787161439111868"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.97502501177262678746"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.033894853524689272933"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.98305257323765536353"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.016947426762344636467"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.033894853524689272933"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.016947426762344636467"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.98305257323765536353"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.058707408431204966897"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.97064629578439751655"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: ["2", "2", "2", "2", "2", "2", "2", "-2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "31.5", pvalue: "0.029353704215602483448"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.058707408431204966897"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.029353704215602483448"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/one-magnitude/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-2", "-2", "-2", "-2", "-2", "-2", "-2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.97064629578439751655"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "219/4096"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-n=14/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "15979/16384"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-n=14/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "219/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-n=14/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "219/4096"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-n=14/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "219/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-n=14/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "15979/16384"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.058781721355358892851"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.97457932533697110596"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.029390860677679446426"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.058781721355358892851"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.029390860677679446426"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.97457932533697110596"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.059660473562314331230"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.97417689084609796498"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.029830236781157165615"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.059660473562314331230"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.029830236781157165615"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.97417689084609796498"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.054691452273535016503"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.97265427386323249175"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.027345726136767508252"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.054691452273535016503"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.027345726136767508252"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.97265427386323249175"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.055532980815942711631"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.97223350959202864418"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.027766490407971355815"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.055532980815942711631"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.027766490407971355815"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=14/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "14"], multiply: "5", modulo: "9", add: "-2.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.97223350959202864418"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "6082348386553/1125899906842624"}
  trap: ties
  witness: counting
- id: grid/signed-rank/ties-n=51/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "2245810505992147/2251799813685248"}
  trap: ties
  witness: counting
- id: grid/signed-rank/ties-n=51/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "6082348386553/2251799813685248"}
  trap: ties
  witness: counting
- id: grid/signed-rank/ties-n=51/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "6082348386553/1125899906842624"}
  trap: ties
  witness: counting
- id: grid/signed-rank/ties-n=51/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "6082348386553/2251799813685248"}
  trap: ties
  witness: counting
- id: grid/signed-rank/ties-n=51/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "2245810505992147/2251799813685248"}
  trap: ties
  witness: counting
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0061401986075762023899"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.99701644521915104229"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0030700993037881011949"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0061401986075762023899"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0030700993037881011949"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.99701644521915104229"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0061992431720004721092"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.99698757429514082487"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0030996215860002360546"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0061992431720004721092"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0030996215860002360546"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.99698757429514082487"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0060530967741871416705"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.99697345161290642916"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0030265483870935708353"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0060530967741871416705"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0030265483870935708353"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.99697345161290642916"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0061114870747715522683"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.99694425646261422387"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "955.5", pvalue: "0.0030557435373857761342"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0061114870747715522683"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.0030557435373857761342"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/ties-n=51/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "51"], multiply: "5", modulo: "19", add: "-6.5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "370.5", pvalue: "0.99694425646261422387"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/heavy-ties/two_sided=distance/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "88.5", pvalue: "191/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/heavy-ties/two_sided=distance/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16.5", pvalue: "191/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/law=untied/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.203125"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/law=untied/less
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "479/512"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/law=untied/greater
  procedure: signed_rank_test
  inputs: {x: ["-4", "4", "-2", "2", "1", "-1", "5", "6", "7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "13/128"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/law=untied/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.203125"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/law=untied/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "13/128"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/ties-across-signs/law=untied/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["4", "-4", "2", "-2", "-1", "1", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "479/512"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "25/128"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "237/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "25/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "25/128"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "25/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "237/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.18343061898217810643"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.92925893925860329579"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.091715309491089053214"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.18343061898217810643"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.091715309491089053214"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.92925893925860329579"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.16142946236708318293"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.91928526881645840853"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.080714731183541591467"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.16142946236708318293"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.080714731183541591467"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=drop/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.91928526881645840853"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "23/128"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=pratt/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "237/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=pratt/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "23/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=pratt/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "23/128"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=pratt/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "23/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=pratt/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "237/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.17231626246839261917"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.93102614824303162004"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.086158131234196309584"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.17231626246839261917"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.086158131234196309584"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.93102614824303162004"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.15440653110764652460"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.92279673444617673770"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.077203265553823262299"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.15440653110764652460"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.077203265553823262299"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=pratt/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.92279673444617673770"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "23/128"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=split/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "237/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=split/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "23/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=split/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "23/128"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=split/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "23/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=split/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "237/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.17307092080499519928"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.93067968309339072845"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.086535460402497599639"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.17307092080499519928"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.086535460402497599639"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.93067968309339072845"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.15513156872711417650"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.92243421563644291175"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34.5", pvalue: "0.077565784363557088252"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.15513156872711417650"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.077565784363557088252"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/one-zero/zeros=split/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.92243421563644291175"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.3125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=drop/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.90625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=drop/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.15625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=drop/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.3125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=drop/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.15625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=drop/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.90625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.28071266526849580825"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.91123507379392326658"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.14035633263424790413"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.28071266526849580825"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.14035633263424790413"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.91123507379392326658"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.22491588401596184870"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.88754205799201907565"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.11245794200798092435"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.22491588401596184870"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.11245794200798092435"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=drop/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.88754205799201907565"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.25"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=pratt/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.90625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=pratt/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=pratt/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.25"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=pratt/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=pratt/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.90625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.19909242023852602807"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.91507766319326565241"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.099546210119263014033"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.19909242023852602807"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.099546210119263014033"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.91507766319326565241"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.18403862719642540383"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.90798068640178729809"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.092019313598212701915"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.18403862719642540383"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.092019313598212701915"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=pratt/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.90798068640178729809"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.25"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=split/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.90625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=split/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=split/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.25"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=split/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=split/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.90625"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.24491306667677771226"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.89306364315988830316"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.12245653333838885613"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.24491306667677771226"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.12245653333838885613"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.89306364315988830316"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.22901873204571236348"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.88549063397714381826"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "54", pvalue: "0.11450936602285618174"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.22901873204571236348"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.11450936602285618174"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/many-zeros/zeros=split/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.88549063397714381826"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.0703125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=drop/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "999/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=drop/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "9/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=drop/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.0703125"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=drop/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "9/256"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=drop/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "999/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.064957970776121353173"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.97429716428719275370"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.032478985388060676586"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.064957970776121353173"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.032478985388060676586"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.97429716428719275370"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.057852694427290865884"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.97107365278635456706"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.028926347213645432942"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.057852694427290865884"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.028926347213645432942"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=drop/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.97107365278635456706"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "31/512"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "1003/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "31/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "31/512"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "31/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "1003/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "0.057877333574614077829"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "0.97590289470464444605"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "0.028938666787307038914"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.057877333574614077829"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.028938666787307038914"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.97590289470464444605"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "0.052850690069467497512"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "0.97357465496526625124"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "0.026425345034733748756"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.052850690069467497512"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.026425345034733748756"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=pratt/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.97357465496526625124"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "31/512"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=split/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "1003/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=split/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "31/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=split/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "31/512"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=split/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "31/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=split/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "1003/1024"}
  trap: zeros
  witness: brute-force
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "0.058758206929249740630"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "0.97550898629148133188"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "0.029379103464624870315"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "0.058758206929249740630"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "0.029379103464624870315"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "0.97550898629148133188"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "0.053684558742742534395"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "0.97315772062862873280"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "63.5", pvalue: "0.026842279371371267198"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "0.053684558742742534395"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "0.026842279371371267198"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-and-ties/zeros=split/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "0.97315772062862873280"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "1082878437987795/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=drop/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "8738096628650251/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=drop/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "1082878437987795/36028797018963968"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=drop/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "1082878437987795/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=drop/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "1082878437987795/36028797018963968"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=drop/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "8738096628650251/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "0.060949021694819073927"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "0.97008524457986481839"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "0.030474510847409536964"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "0.060949021694819073927"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "0.030474510847409536964"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "0.97008524457986481839"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "0.060387115844293986002"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "0.96980644207785300700"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1027.5", pvalue: "0.030193557922146993001"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "0.060387115844293986002"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "0.030193557922146993001"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=drop/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "568.5", pvalue: "0.96980644207785300700"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "79195914398949/1125899906842624"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=pratt/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "34773386005527175/36028797018963968"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=pratt/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "79195914398949/2251799813685248"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=pratt/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "79195914398949/1125899906842624"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=pratt/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "79195914398949/2251799813685248"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=pratt/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "34773386005527175/36028797018963968"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "0.070514380736712656412"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "0.96531283595637216438"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "0.035257190368356328206"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "0.070514380736712656412"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "0.035257190368356328206"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "0.96531283595637216438"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "0.069942447926754808435"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "0.96502877603662259578"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1155.5", pvalue: "0.034971223963377404218"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "0.069942447926754808435"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "0.034971223963377404218"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=pratt/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "664.5", pvalue: "0.96502877603662259578"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "79195914398949/1125899906842624"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=split/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "34773386005527175/36028797018963968"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=split/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "79195914398949/2251799813685248"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=split/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "79195914398949/1125899906842624"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=split/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "79195914398949/2251799813685248"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=split/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "34773386005527175/36028797018963968"}
  trap: zeros
  witness: counting
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "0.070562265793696641825"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "0.96528911512495970468"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "0.035281132896848320913"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "0.070562265793696641825"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "0.035281132896848320913"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "0.96528911512495970468"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/no-continuity/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "0.069990111194532372882"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "0.96500494440273381356"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1160.5", pvalue: "0.034995055597266186441"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/no-continuity/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "0.069990111194532372882"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/no-continuity/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "0.034995055597266186441"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/zeros-n=60/zeros=split/asymptotic/no-continuity/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "669.5", pvalue: "0.96500494440273381356"}
  trap: zeros
  witness: closed-form
- id: grid/signed-rank/spread/mu=2.25/two-sided
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "25/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=2.25/less
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "493/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=2.25/greater
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "37", pvalue: "25/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=2.25/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "25/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=2.25/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "25/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=2.25/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "493/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=2.25/two-sided
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "2.25", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32.5", pvalue: "71/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=2.25/less
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "2.25", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32.5", pvalue: "455/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=2.25/greater
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "2.25", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32.5", pvalue: "71/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=2.25/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-9/4", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", pvalue: "71/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=2.25/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-9/4", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", pvalue: "71/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=2.25/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-9/4", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12.5", pvalue: "455/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=5/two-sided
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.640625"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=5/less
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "5", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "93/128"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=5/greater
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "5", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "41/128"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=5/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.640625"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=5/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-5", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "41/128"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=5/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-5", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "93/128"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=5/two-sided
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.3125"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=5/less
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "5", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.15625"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=5/greater
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "5", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "223/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=5/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.3125"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=5/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-5", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "223/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=5/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-5", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.15625"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=-1/two-sided
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "-1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "35", pvalue: "0.015625"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=-1/less
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "-1", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "35", pvalue: "255/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=-1/greater
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "-1", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "35", pvalue: "0.0078125"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=-1/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.015625"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=-1/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "1", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.0078125"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/spread/mu=-1/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "1", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "255/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=-1/two-sided
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "-1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "43.5", pvalue: "3/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=-1/less
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "-1", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "43.5", pvalue: "511/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=-1/greater
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "-1", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "43.5", pvalue: "3/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=-1/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "3/256"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=-1/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "1", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "3/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/mu=-1/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "1", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "511/512"}
  trap: shift
  witness: brute-force
- id: grid/signed-rank/paired/two-sided
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "5/256"}
  witness: brute-force
- id: grid/signed-rank/paired/less
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "509/512"}
  witness: brute-force
- id: grid/signed-rank/paired/greater
  procedure: signed_rank_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "5/512"}
  witness: brute-force
- id: grid/signed-rank/paired/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "5/256"}
  witness: brute-force
- id: grid/signed-rank/paired/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "5/512"}
  witness: brute-force
- id: grid/signed-rank/paired/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "509/512"}
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "0.125"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/less
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "125/128"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/greater
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "30", pvalue: "0.0625"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.125"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.0625"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "125/128"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/differences=float64/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "30", pvalue: "0.109375"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/differences=float64/less
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "30", pvalue: "123/128"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/differences=float64/greater
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "30", pvalue: "0.0546875"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/differences=float64/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.109375"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/differences=float64/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.0546875"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/differences=float64/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "6", pvalue: "123/128"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mu=0.3/two-sided
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mu=0.3/less
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.53125"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mu=0.3/greater
  procedure: signed_rank_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.5"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mu=0.3/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "1"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mu=0.3/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.5"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/decimal-pairs/mu=0.3/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.53125"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/tiny/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "5/256"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/tiny/less
  procedure: signed_rank_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "509/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/tiny/greater
  procedure: signed_rank_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "5/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/tiny/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "5/256"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/tiny/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "5/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/tiny/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "509/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/offset/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}, y: {join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "5/256"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/offset/less
  procedure: signed_rank_test
  inputs: {x: {join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}, y: {join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "509/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/offset/greater
  procedure: signed_rank_test
  inputs: {x: {join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}, y: {join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", pvalue: "5/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/offset/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "5/256"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/offset/mirror/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "5/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/offset/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "509/512"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/signed-zeros/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-0.0", "0.0", "-0.0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.3125"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/signed-zeros/less
  procedure: signed_rank_test
  inputs: {x: ["-0.0", "0.0", "-0.0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.90625"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/signed-zeros/greater
  procedure: signed_rank_test
  inputs: {x: ["-0.0", "0.0", "-0.0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.15625"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/signed-zeros/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["0.0", "-0.0", "0.0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.3125"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/signed-zeros/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["0.0", "-0.0", "0.0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.15625"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/signed-zeros/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["0.0", "-0.0", "0.0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.90625"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/infinities/two-sided
  procedure: signed_rank_test
  inputs: {x: ["inf", "1", "2", "-3", "4", "5", "-6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "0.25"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/infinities/less
  procedure: signed_rank_test
  inputs: {x: ["inf", "1", "2", "-3", "4", "5", "-6", "7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "231/256"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/infinities/greater
  procedure: signed_rank_test
  inputs: {x: ["inf", "1", "2", "-3", "4", "5", "-6", "7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", pvalue: "0.125"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/infinities/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-inf", "-1", "-2", "3", "-4", "-5", "6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.25"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/infinities/mirror/less
  procedure: signed_rank_test
  inputs: {x: ["-inf", "-1", "-2", "3", "-4", "-5", "6", "-7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.125"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/infinities/mirror/greater
  procedure: signed_rank_test
  inputs: {x: ["-inf", "-1", "-2", "3", "-4", "-5", "6", "-7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "231/256"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/nan/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "25", pvalue: "0.078125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank/nan/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "3", pvalue: "0.078125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank/nan/nan_policy=omit/two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "25", pvalue: "0.078125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank/nan/nan_policy=omit/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "3", pvalue: "0.078125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank/all-zero-n=2
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "2"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=2/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "2"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/all-zero-n=3
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=3/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/all-zero-n=5
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=5/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/all-zero-n=8
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "8"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=8/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "8"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/all-zero-n=13
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=13/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/all-zero-n=20
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "20"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=20/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "20"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/all-zero-n=34
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "34"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank/all-zero-n=34/asymptotic
  procedure: signed_rank_test
  inputs: {x: {values: ["0"], repeat: "34"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/signed-rank/n=70000/asymptotic/two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2241769051/2", pvalue: "0.98542036019602713141"}
  trap: overflow
  witness: closed-form
- id: grid/signed-rank/n=70000/asymptotic/mirror/two-sided
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2241403841/2", pvalue: "0.98542036019602713141"}
  trap: overflow
  witness: closed-form
- id: grid/signed-rank/n=70000-float32/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  dtype: float32
  expect: {statistic: "2241769051/2", pvalue: "0.49271018009801356571"}
  trap: float32
  witness: closed-form
- id: grid/signed-rank/n=70000-float32/asymptotic/mirror/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  dtype: float32
  expect: {statistic: "2241403841/2", pvalue: "0.50728989973603698117"}
  trap: float32
  witness: closed-form
