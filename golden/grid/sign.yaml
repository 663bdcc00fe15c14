schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/sign/n=1/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "1"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=1/less
  procedure: sign_test
  inputs: {x: {range: ["1", "1"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=1/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=1/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=1/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=1/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=2/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=2/less
  procedure: sign_test
  inputs: {x: {range: ["1", "2"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=2/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "2"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.25"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=2/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=2/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.25"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=2/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "2"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=3/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=3/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.875"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=3/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=3/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=3/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=3/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "3", "3"]}, {range: ["2", "3", "3"]}, {range: ["-3", "-3", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.875"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=5/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.375"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=5/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.96875"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=5/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.1875"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=5/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.375"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=5/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.1875"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=5/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "5", "3"]}, {range: ["2", "5", "3"]}, {range: ["-3", "-5", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.96875"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=7/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.453125"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=7/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.9375"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=7/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "29/128"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=7/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.453125"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=7/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "29/128"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=7/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "7", "3"]}, {range: ["2", "7", "3"]}, {range: ["-3", "-7", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.9375"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=8/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/128"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=8/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "247/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=8/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=8/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/128"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=8/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=8/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "8", "3"]}, {range: ["2", "8", "3"]}, {range: ["-3", "-8", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "247/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=9/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "65/128"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=9/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "233/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=9/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "65/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=9/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "65/128"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=9/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "65/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=9/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "9", "3"]}, {range: ["2", "9", "3"]}, {range: ["-3", "-9", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "233/256"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=12/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "397/1024"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=12/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "3797/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=12/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "397/2048"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=12/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "397/1024"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=12/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "397/2048"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=12/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "12", "3"]}, {range: ["2", "12", "3"]}, {range: ["-3", "-12", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "3797/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=13/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "1093/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=13/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "3907/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=13/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "1093/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=13/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1093/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=13/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1093/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=13/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "13", "3"]}, {range: ["2", "13", "3"]}, {range: ["-3", "-13", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "3907/4096"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=14/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "1471/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=14/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "7957/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=14/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "1471/16384"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=14/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1471/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=14/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1471/16384"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=14/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "14", "3"]}, {range: ["2", "14", "3"]}, {range: ["-3", "-14", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "7957/8192"}
  trap: switch-points
  witness: brute-force
- id: grid/sign/n=19/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "10949/65536"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=19/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "63453/65536"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=19/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "10949/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=19/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "10949/65536"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=19/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "10949/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=19/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "19", "3"]}, {range: ["2", "19", "3"]}, {range: ["-3", "-19", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "63453/65536"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=20/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "15115/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=20/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "256719/262144"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=20/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "15115/262144"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=20/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "15115/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=20/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "15115/262144"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=20/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "20", "3"]}, {range: ["2", "20", "3"]}, {range: ["-3", "-20", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "256719/262144"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=21/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "24805/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=21/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "125937/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=21/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "24805/262144"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=21/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "24805/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=21/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "24805/262144"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=21/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "21", "3"]}, {range: ["2", "21", "3"]}, {range: ["-3", "-21", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "125937/131072"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=24/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "635813/4194304"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=24/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "16241061/16777216"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=24/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "635813/8388608"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=24/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "635813/4194304"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=24/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "635813/8388608"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=24/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "24", "3"]}, {range: ["2", "24", "3"]}, {range: ["-3", "-24", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "16241061/16777216"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=25/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "1807781/16777216"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=25/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "16414113/16777216"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=25/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "1807781/33554432"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=25/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1807781/16777216"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=25/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1807781/33554432"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=25/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "25", "3"]}, {range: ["2", "25", "3"]}, {range: ["-3", "-25", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "16414113/16777216"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=26/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "2533987/33554432"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=26/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "1033393/1048576"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=26/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "2533987/67108864"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=26/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "2533987/33554432"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=26/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "2533987/67108864"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=26/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "26", "3"]}, {range: ["2", "26", "3"]}, {range: ["-3", "-26", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1033393/1048576"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=49/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", pvalue: "5993760282021/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=49/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", pvalue: "280152151066141/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=49/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", pvalue: "5993760282021/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=49/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "5993760282021/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=49/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "5993760282021/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=49/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "49", "3"]}, {range: ["2", "49", "3"]}, {range: ["-3", "-49", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "280152151066141/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=50/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "8639411571051/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=50/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "280546046241787/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=50/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "8639411571051/1125899906842624"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=50/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "8639411571051/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=50/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "8639411571051/1125899906842624"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=50/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "50", "3"]}, {range: ["2", "50", "3"]}, {range: ["-3", "-50", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "280546046241787/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=51/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "6781550633313/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=51/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "2239444680238721/2251799813685248"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=51/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "6781550633313/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=51/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "6781550633313/281474976710656"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=51/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "6781550633313/562949953421312"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=51/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "51", "3"]}, {range: ["2", "51", "3"]}, {range: ["-3", "-51", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "2239444680238721/2251799813685248"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=169/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "113", pvalue: "646779332254208454268072796443450108931662537/46768052394588893382517914646921056628989841375232"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=169/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "113", pvalue: "46767897197669430329470093927261970325044762976381/46768052394588893382517914646921056628989841375232"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=169/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "113", pvalue: "646779332254208454268072796443450108931662537/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=169/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "646779332254208454268072796443450108931662537/46768052394588893382517914646921056628989841375232"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=169/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "646779332254208454268072796443450108931662537/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=169/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "169", "3"]}, {range: ["2", "169", "3"]}, {range: ["-3", "-169", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "46767897197669430329470093927261970325044762976381/46768052394588893382517914646921056628989841375232"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=170/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", pvalue: "957173171180314549909512114616057999088460239/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=170/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", pvalue: "23383969254084305486809699476212984249325288716733/23384026197294446691258957323460528314494920687616"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=170/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", pvalue: "957173171180314549909512114616057999088460239/187072209578355573530071658587684226515959365500928"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=170/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "957173171180314549909512114616057999088460239/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=170/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "957173171180314549909512114616057999088460239/187072209578355573530071658587684226515959365500928"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=170/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "170", "3"]}, {range: ["2", "170", "3"]}, {range: ["-3", "-170", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "23383969254084305486809699476212984249325288716733/23384026197294446691258957323460528314494920687616"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=171/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", pvalue: "729400330615496752878123124439797320560576707/46768052394588893382517914646921056628989841375232"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=171/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", pvalue: "374143006437858837109999344885273484452562586774553/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=171/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", pvalue: "729400330615496752878123124439797320560576707/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=171/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "57", pvalue: "729400330615496752878123124439797320560576707/46768052394588893382517914646921056628989841375232"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=171/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "57", pvalue: "729400330615496752878123124439797320560576707/93536104789177786765035829293842113257979682750464"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=171/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "171", "3"]}, {range: ["2", "171", "3"]}, {range: ["-3", "-171", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "57", pvalue: "374143006437858837109999344885273484452562586774553/374144419156711147060143317175368453031918731001856"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1023/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1023", "3"]}, {range: ["2", "1023", "3"]}, {range: ["-3", "-1023", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "682", pvalue: "7.2598194465357334963e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1023/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1023", "3"]}, {range: ["2", "1023", "3"]}, {range: ["-3", "-1023", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "682", pvalue: "1.0000000000000000000"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1023/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1023", "3"]}, {range: ["2", "1023", "3"]}, {range: ["-3", "-1023", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "682", pvalue: "3.6299097232678667482e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1023/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1023", "3"]}, {range: ["2", "1023", "3"]}, {range: ["-3", "-1023", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "7.2598194465357334963e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1023/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1023", "3"]}, {range: ["2", "1023", "3"]}, {range: ["-3", "-1023", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "3.6299097232678667482e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1023/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1023", "3"]}, {range: ["2", "1023", "3"]}, {range: ["-3", "-1023", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "1.0000000000000000000"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1024/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1024", "3"]}, {range: ["2", "1024", "3"]}, {range: ["-3", "-1024", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "683", pvalue: "5.4344294941744077596e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1024/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1024", "3"]}, {range: ["2", "1024", "3"]}, {range: ["-3", "-1024", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "683", pvalue: "1.0000000000000000000"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1024/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1024", "3"]}, {range: ["2", "1024", "3"]}, {range: ["-3", "-1024", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "683", pvalue: "2.7172147470872038798e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1024/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1024", "3"]}, {range: ["2", "1024", "3"]}, {range: ["-3", "-1024", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "5.4344294941744077596e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1024/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1024", "3"]}, {range: ["2", "1024", "3"]}, {range: ["-3", "-1024", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "2.7172147470872038798e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1024/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1024", "3"]}, {range: ["2", "1024", "3"]}, {range: ["-3", "-1024", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "1.0000000000000000000"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1025/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1025", "3"]}, {range: ["2", "1025", "3"]}, {range: ["-3", "-1025", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "684", pvalue: "4.0660551814233114532e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1025/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1025", "3"]}, {range: ["2", "1025", "3"]}, {range: ["-3", "-1025", "-3"]}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "684", pvalue: "1.0000000000000000000"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1025/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1025", "3"]}, {range: ["2", "1025", "3"]}, {range: ["-3", "-1025", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "684", pvalue: "2.0330275907116557266e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1025/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1025", "3"]}, {range: ["2", "1025", "3"]}, {range: ["-3", "-1025", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "4.0660551814233114532e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1025/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1025", "3"]}, {range: ["2", "1025", "3"]}, {range: ["-3", "-1025", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "2.0330275907116557266e-27"}
  trap: switch-points
  witness: counting
- id: grid/sign/n=1025/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1025", "3"]}, {range: ["2", "1025", "3"]}, {range: ["-3", "-1025", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "341", pvalue: "1.0000000000000000000"}
  trap: switch-points
  witness: counting
- id: grid/sign/far-n=30/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "30"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "233/268435456"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=30/less
  procedure: sign_test
  inputs: {x: {range: ["1", "30"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "1073741793/1073741824"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=30/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "30"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "233/536870912"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=30/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "30"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "233/268435456"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=30/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "30"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "233/536870912"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=30/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "30"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1073741793/1073741824"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=40/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "40"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "38", pvalue: "821/549755813888"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=40/less
  procedure: sign_test
  inputs: {x: {range: ["1", "40"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "38", pvalue: "1099511627735/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=40/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "40"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "38", pvalue: "821/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=40/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "40"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "821/549755813888"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=40/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "40"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "821/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=40/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "40"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1099511627735/1099511627776"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=55/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "55"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", pvalue: "1541/18014398509481984"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=55/less
  procedure: sign_test
  inputs: {x: {range: ["1", "55"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", pvalue: "4503599627370489/4503599627370496"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=55/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "55"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "53", pvalue: "1541/36028797018963968"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=55/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "55"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1541/18014398509481984"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=55/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "55"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1541/36028797018963968"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=55/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "55"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "4503599627370489/4503599627370496"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=64/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "64"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "2081/9223372036854775808"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=64/less
  procedure: sign_test
  inputs: {x: {range: ["1", "64"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "18446744073709551551/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=64/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "64"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "2081/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=64/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "64"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "2081/9223372036854775808"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=64/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "64"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "2081/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=64/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "64"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "18446744073709551551/18446744073709551616"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=100/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "98", pvalue: "5051/633825300114114700748351602688"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=100/less
  procedure: sign_test
  inputs: {x: {range: ["1", "100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "98", pvalue: "1267650600228229401496703205275/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=100/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "98", pvalue: "5051/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=100/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "5051/633825300114114700748351602688"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=100/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "5051/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=100/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1267650600228229401496703205275/1267650600228229401496703205376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=200/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "200"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "198", pvalue: "20101/803469022129495137770981046170581301261101496891396417650688"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=200/less
  procedure: sign_test
  inputs: {x: {range: ["1", "200"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "198", pvalue: "1606938044258990275541962092341162602522202993782792835301175/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=200/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "200"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "198", pvalue: "20101/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=200/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "200"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "20101/803469022129495137770981046170581301261101496891396417650688"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=200/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "200"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "20101/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=200/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "200"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1606938044258990275541962092341162602522202993782792835301175/1606938044258990275541962092341162602522202993782792835301376"}
  trap: far-tail
  witness: counting
- id: grid/sign/far-n=1023/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "1023"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1021", pvalue: "1.1654425103873264188e-302"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1023/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1023"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.1654425103873264188e-302"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1024/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "1024"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1022", pvalue: "5.8386049300921889652e-303"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1024/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1024"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "5.8386049300921889652e-303"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1025/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "1025"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1023", pvalue: "2.9250042168085191862e-303"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1025/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1025"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "2.9250042168085191862e-303"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1100/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "1100"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1098", pvalue: "8.9163168044332470319e-326"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=1100/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "1100"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "8.9163168044332470319e-326"}
  trap: overflow
  witness: counting
- id: grid/sign/far-n=60/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "58", pvalue: "1.2433380188924925387e-12"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "58", pvalue: "0.99999999999990712306"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "58", pvalue: "6.2166900944624626935e-13"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.2433380188924925387e-12"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "6.2166900944624626935e-13"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.99999999999990712306"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/no-continuity/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "58", pvalue: "4.8452959285894773696e-13"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/no-continuity/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "58", pvalue: "0.99999999999975773520"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/no-continuity/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "58", pvalue: "2.4226479642947386848e-13"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/no-continuity/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "4.8452959285894773696e-13"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/no-continuity/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "2.4226479642947386848e-13"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=60/asymptotic/no-continuity/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.99999999999975773520"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "298", pvalue: "4.7686862004614751089e-65"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "298", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "298", pvalue: "2.3843431002307375545e-65"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "4.7686862004614751089e-65"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "2.3843431002307375545e-65"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/no-continuity/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "298", pvalue: "1.7748388016199925602e-65"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/no-continuity/less
  procedure: sign_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "298", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/no-continuity/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "300"], negate: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "298", pvalue: "8.8741940080999628011e-66"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/no-continuity/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.7748388016199925602e-65"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/no-continuity/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "8.8741940080999628011e-66"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/far-n=300/asymptotic/no-continuity/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "300"], negate: ["1", "3"]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/centre-4/two-sided
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-4/less
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.6875"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-4/greater
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.6875"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-4/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-4/mirror/less
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.6875"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-4/mirror/greater
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.6875"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-4/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-4/asymptotic/less
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.69146246127401310364"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-4/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.69146246127401310364"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-4/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-4/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.69146246127401310364"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-4/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.69146246127401310364"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-8/two-sided
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-8/less
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "163/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-8/greater
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "163/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-8/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-8/mirror/less
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "163/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-8/mirror/greater
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "163/256"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-8/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-8/asymptotic/less
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.63816319508411846649"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-8/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["1", "-2", "-3", "4", "5", "-6", "-7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.63816319508411846649"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-8/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-8/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.63816319508411846649"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-8/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-1", "2", "3", "-4", "-5", "6", "7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.63816319508411846649"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-5/two-sided
  procedure: sign_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-5/less
  procedure: sign_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.8125"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-5/greater
  procedure: sign_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.5"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-5/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-5/mirror/less
  procedure: sign_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.5"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-5/mirror/greater
  procedure: sign_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.8125"}
  trap: p-above-one
  witness: brute-force
- id: grid/sign/centre-5/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-5/asymptotic/less
  procedure: sign_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.81445331523865121310"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-5/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["1", "2", "-3", "-4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.50000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-5/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1.0000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-5/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.50000000000000000000"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/centre-5/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-1", "-2", "3", "4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.81445331523865121310"}
  trap: p-above-one
  witness: closed-form
- id: grid/sign/n=10/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.34278171114791139257"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.94307685099667097486"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.17139085557395569628"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.34278171114791139257"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.17139085557395569628"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.94307685099667097486"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/no-continuity/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.20590321073206830887"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/no-continuity/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.89704839463396584557"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/no-continuity/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.10295160536603415443"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/no-continuity/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.20590321073206830887"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/no-continuity/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.10295160536603415443"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=10/asymptotic/no-continuity/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "10", "3"]}, {range: ["2", "10", "3"]}, {range: ["-3", "-10", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.89704839463396584557"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.014171388254012330004"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.99664686219609720933"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.0070856941270061650020"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.014171388254012330004"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.0070856941270061650020"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.99664686219609720933"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/no-continuity/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.0098232745075192479902"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/no-continuity/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.99508836274624037600"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/no-continuity/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.0049116372537596239951"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/no-continuity/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.0098232745075192479902"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/no-continuity/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.0049116372537596239951"}
  trap: continuity
  witness: closed-form
- id: grid/sign/n=60/asymptotic/no-continuity/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "60", "3"]}, {range: ["2", "60", "3"]}, {range: ["-3", "-60", "-3"]}]}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.99508836274624037600"}
  trap: continuity
  witness: closed-form
- id: grid/sign/heavy-ties/two_sided=distance/two-sided
  procedure: sign_test
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11", pvalue: "235/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign/heavy-ties/two_sided=distance/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "235/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/two-sided
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/128"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/less
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "247/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/greater
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/128"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "247/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=drop/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.28884436634648486840"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=drop/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.96145006412822911507"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=drop/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.14442218317324243420"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=drop/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.28884436634648486840"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=drop/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.14442218317324243420"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=drop/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.96145006412822911507"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=pratt/two-sided
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/128"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=pratt/less
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "247/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=pratt/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/128"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=pratt/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=pratt/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "247/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=pratt/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.28884436634648486840"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=pratt/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.96145006412822911507"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=pratt/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.14442218317324243420"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=pratt/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.28884436634648486840"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=pratt/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.14442218317324243420"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=pratt/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.96145006412822911507"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=split/two-sided
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "37/128"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=split/less
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "247/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=split/greater
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "37/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=split/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "37/128"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=split/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "37/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=split/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "247/256"}
  trap: zeros
  witness: brute-force
- id: grid/sign/one-zero/zeros=split/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "0.31731050786291410283"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=split/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "0.95220964772718529214"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=split/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "1", "-2", "3", "4", "5", "-6", "7", "8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "0.15865525393145705141"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=split/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "0.31731050786291410283"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=split/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "0.15865525393145705141"}
  trap: zeros
  witness: closed-form
- id: grid/sign/one-zero/zeros=split/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-1", "2", "-3", "-4", "-5", "6", "-7", "-8"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "0.95220964772718529214"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=drop/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=drop/less
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.96875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=drop/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.1875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=drop/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=drop/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.1875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=drop/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.96875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=drop/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.37109336952269757379"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=drop/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.96318086493984867318"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=drop/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.18554668476134878690"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=drop/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.37109336952269757379"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=drop/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.18554668476134878690"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=drop/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.96318086493984867318"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=pratt/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=pratt/less
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.96875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.1875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=pratt/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=pratt/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.1875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=pratt/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.96875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=pratt/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.37109336952269757379"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=pratt/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.96318086493984867318"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=pratt/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.18554668476134878690"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=pratt/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.37109336952269757379"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=pratt/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.18554668476134878690"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=pratt/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.96318086493984867318"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=split/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=split/less
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.96875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=split/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.1875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=split/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=split/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.1875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=split/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.96875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/many-zeros/zeros=split/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.56370286165077302873"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=split/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.87589346050503820826"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=split/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "0", "0", "0", "0", "0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.28185143082538651437"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=split/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.56370286165077302873"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=split/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.28185143082538651437"}
  trap: zeros
  witness: closed-form
- id: grid/sign/many-zeros/zeros=split/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.87589346050503820826"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=drop/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.109375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=drop/less
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1013/1024"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=drop/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.0546875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=drop/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.109375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=drop/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.0546875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=drop/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1013/1024"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=drop/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.11384629800665805028"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=drop/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.98657165224623778798"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=drop/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.056923149003329025139"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=drop/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.11384629800665805028"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=drop/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.056923149003329025139"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=drop/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.98657165224623778798"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=pratt/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.109375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=pratt/less
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1013/1024"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.0546875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=pratt/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.109375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=pratt/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.0546875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=pratt/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1013/1024"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=pratt/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.11384629800665805028"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=pratt/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.98657165224623778798"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=pratt/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.056923149003329025139"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=pratt/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.11384629800665805028"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=pratt/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.056923149003329025139"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=pratt/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.98657165224623778798"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=split/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.109375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=split/less
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "1013/1024"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=split/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.0546875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=split/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.109375"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=split/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.0546875"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=split/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1013/1024"}
  trap: zeros
  witness: brute-force
- id: grid/sign/zeros-and-ties/zeros=split/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.14891467317876570282"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=split/asymptotic/less
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.97834592859460401400"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=split/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.074457336589382851411"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=split/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.14891467317876570282"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=split/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.074457336589382851411"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-and-ties/zeros=split/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.97834592859460401400"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=drop/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "3149655026311021/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=drop/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "63814005635981127/72057594037927936"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=drop/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "3149655026311021/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=drop/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "3149655026311021/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=drop/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "3149655026311021/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=drop/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "63814005635981127/72057594037927936"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=drop/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.34957480612329818992"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=drop/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.88544905796747064182"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=drop/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.17478740306164909496"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=drop/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.34957480612329818992"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=drop/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.17478740306164909496"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=drop/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.88544905796747064182"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=pratt/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "3149655026311021/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=pratt/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "63814005635981127/72057594037927936"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "3149655026311021/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=pratt/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "3149655026311021/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=pratt/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "3149655026311021/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=pratt/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "63814005635981127/72057594037927936"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=pratt/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.34957480612329818992"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=pratt/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.88544905796747064182"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=pratt/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.17478740306164909496"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=pratt/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.34957480612329818992"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=pratt/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.17478740306164909496"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=pratt/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.88544905796747064182"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=split/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "3149655026311021/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=split/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "63814005635981127/72057594037927936"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=split/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "3149655026311021/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=split/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "3149655026311021/9007199254740992"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=split/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "3149655026311021/18014398509481984"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=split/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "63814005635981127/72057594037927936"}
  trap: zeros
  witness: counting
- id: grid/sign/zeros-n=60/zeros=split/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.36615656019406047256"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=split/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.87736094159661357844"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=split/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.18307828009703023628"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=split/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.36615656019406047256"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=split/asymptotic/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.18307828009703023628"}
  trap: zeros
  witness: closed-form
- id: grid/sign/zeros-n=60/zeros=split/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "60"], multiply: "7", modulo: "13", add: "-5"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.87736094159661357844"}
  trap: zeros
  witness: closed-form
- id: grid/sign/spread/mu=2.25/two-sided
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=2.25/less
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "251/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=2.25/greater
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=2.25/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=2.25/mirror/less
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=2.25/mirror/greater
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "251/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=2.25/two-sided
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "2.25", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "65/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=2.25/less
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "2.25", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "233/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=2.25/greater
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "2.25", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "65/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=2.25/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-9/4", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "65/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=2.25/mirror/less
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-9/4", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "65/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=2.25/mirror/greater
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-9/4", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "233/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=5/two-sided
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "93/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=5/less
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "219/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=5/greater
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "5", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "93/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=5/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "93/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=5/mirror/less
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "93/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=5/mirror/greater
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-5", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "219/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=5/two-sided
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "93/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=5/less
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "93/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=5/greater
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "5", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "219/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=5/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "93/128"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=5/mirror/less
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "219/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=5/mirror/greater
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "-5", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "93/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=-1/two-sided
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "-1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.0703125"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=-1/less
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "-1", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "255/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=-1/greater
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "-1", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "9/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=-1/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.0703125"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=-1/mirror/less
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "1", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "9/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/spread/mu=-1/mirror/greater
  procedure: sign_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "1", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "255/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=-1/two-sided
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "-1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.0390625"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=-1/less
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "-1", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "511/512"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=-1/greater
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "-1", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "5/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=-1/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "1", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.0390625"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=-1/mirror/less
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "1", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "5/256"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/mu=-1/mirror/greater
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "1", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "511/512"}
  trap: shift
  witness: brute-force
- id: grid/sign/paired/two-sided
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/128"}
  witness: brute-force
- id: grid/sign/paired/less
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "251/256"}
  witness: brute-force
- id: grid/sign/paired/greater
  procedure: sign_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/256"}
  witness: brute-force
- id: grid/sign/paired/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/128"}
  witness: brute-force
- id: grid/sign/paired/mirror/less
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/256"}
  witness: brute-force
- id: grid/sign/paired/mirror/greater
  procedure: sign_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "251/256"}
  witness: brute-force
- id: grid/sign/decimal-pairs/two-sided
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/128"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/less
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "247/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/greater
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/128"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mirror/less
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mirror/greater
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "247/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/differences=float64/two-sided
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/128"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/differences=float64/less
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "6", pvalue: "247/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/differences=float64/greater
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/differences=float64/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/128"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/differences=float64/mirror/less
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/differences=float64/mirror/greater
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "2", pvalue: "247/256"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mu=0.3/two-sided
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mu=0.3/less
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.8125"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mu=0.3/greater
  procedure: sign_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {mu: "0.3", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.5"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mu=0.3/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mu=0.3/mirror/less
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.5"}
  trap: round-off
  witness: brute-force
- id: grid/sign/decimal-pairs/mu=0.3/mirror/greater
  procedure: sign_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {mu: "-3/10", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.8125"}
  trap: round-off
  witness: brute-force
- id: grid/sign/tiny/two-sided
  procedure: sign_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/128"}
  trap: scale
  witness: brute-force
- id: grid/sign/tiny/less
  procedure: sign_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "251/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/tiny/greater
  procedure: sign_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/tiny/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/128"}
  trap: scale
  witness: brute-force
- id: grid/sign/tiny/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/tiny/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "251/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/offset/two-sided
  procedure: sign_test
  inputs: {x: {join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}, y: {join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/128"}
  trap: scale
  witness: brute-force
- id: grid/sign/offset/less
  procedure: sign_test
  inputs: {x: {join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}, y: {join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "251/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/offset/greater
  procedure: sign_test
  inputs: {x: {join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}, y: {join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "23/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/offset/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/128"}
  trap: scale
  witness: brute-force
- id: grid/sign/offset/mirror/less
  procedure: sign_test
  inputs: {x: {join: [{join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/offset/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [["12", "15", "9", "20", "17", "11", "14", "18", "16.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "251/256"}
  trap: scale
  witness: brute-force
- id: grid/sign/signed-zeros/two-sided
  procedure: sign_test
  inputs: {x: ["-0.0", "0.0", "-0.0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.375"}
  trap: special-values
  witness: brute-force
- id: grid/sign/signed-zeros/less
  procedure: sign_test
  inputs: {x: ["-0.0", "0.0", "-0.0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.96875"}
  trap: special-values
  witness: brute-force
- id: grid/sign/signed-zeros/greater
  procedure: sign_test
  inputs: {x: ["-0.0", "0.0", "-0.0", "1", "2", "-3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.1875"}
  trap: special-values
  witness: brute-force
- id: grid/sign/signed-zeros/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["0.0", "-0.0", "0.0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.375"}
  trap: special-values
  witness: brute-force
- id: grid/sign/signed-zeros/mirror/less
  procedure: sign_test
  inputs: {x: ["0.0", "-0.0", "0.0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.1875"}
  trap: special-values
  witness: brute-force
- id: grid/sign/signed-zeros/mirror/greater
  procedure: sign_test
  inputs: {x: ["0.0", "-0.0", "0.0", "-1", "-2", "3", "-4", "-5"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.96875"}
  trap: special-values
  witness: brute-force
- id: grid/sign/infinities/two-sided
  procedure: sign_test
  inputs: {x: ["inf", "1", "2", "-3", "4", "5", "-6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/128"}
  trap: special-values
  witness: brute-force
- id: grid/sign/infinities/less
  procedure: sign_test
  inputs: {x: ["inf", "1", "2", "-3", "4", "5", "-6", "7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "247/256"}
  trap: special-values
  witness: brute-force
- id: grid/sign/infinities/greater
  procedure: sign_test
  inputs: {x: ["inf", "1", "2", "-3", "4", "5", "-6", "7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "37/256"}
  trap: special-values
  witness: brute-force
- id: grid/sign/infinities/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-inf", "-1", "-2", "3", "-4", "-5", "6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/128"}
  trap: special-values
  witness: brute-force
- id: grid/sign/infinities/mirror/less
  procedure: sign_test
  inputs: {x: ["-inf", "-1", "-2", "3", "-4", "-5", "6", "-7"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "37/256"}
  trap: special-values
  witness: brute-force
- id: grid/sign/infinities/mirror/greater
  procedure: sign_test
  inputs: {x: ["-inf", "-1", "-2", "3", "-4", "-5", "6", "-7"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "247/256"}
  trap: special-values
  witness: brute-force
- id: grid/sign/nan/two-sided
  procedure: sign_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "6", pvalue: "0.125"}
  trap: missing-values
  witness: brute-force
- id: grid/sign/nan/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1", pvalue: "0.125"}
  trap: missing-values
  witness: brute-force
- id: grid/sign/nan/nan_policy=omit/two-sided
  procedure: sign_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: omit}
  expect: {statistic: "6", pvalue: "0.125"}
  trap: missing-values
  witness: brute-force
- id: grid/sign/nan/nan_policy=omit/mirror/two-sided
  procedure: sign_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: omit}
  expect: {statistic: "1", pvalue: "0.125"}
  trap: missing-values
  witness: brute-force
- id: grid/sign/all-zero-n=2
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "2"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=2/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "2"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/all-zero-n=3
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=3/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/all-zero-n=5
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "5"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=5/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "5"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/all-zero-n=8
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "8"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=8/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "8"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/all-zero-n=13
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=13/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/all-zero-n=20
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "20"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=20/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "20"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/all-zero-n=34
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "34"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/sign/all-zero-n=34/asymptotic
  procedure: sign_test
  inputs: {x: {values: ["0"], repeat: "34"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/sign/n=70000/asymptotic/two-sided
  procedure: sign_test
  inputs: {x: {range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33478", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: closed-form
- id: grid/sign/n=70000/asymptotic/mirror/two-sided
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33478", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: closed-form
- id: grid/sign/n=70000-float32/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  dtype: float32
  expect: {statistic: "33478", pvalue: "0.50154175098453463211"}
  trap: float32
  witness: closed-form
- id: grid/sign/n=70000-float32/asymptotic/mirror/greater
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "70000"], multiply: "11", modulo: "23", add: "-11"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  dtype: float32
  expect: {statistic: "33478", pvalue: "0.50154175098453463211"}
  trap: float32
  witness: closed-form
