schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/permutation/4+6/mean-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/less
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/greater
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/4+6/mean-difference/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/4+6/t/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/4+6/t/less
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/4+6/t/greater
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/4+6/t/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/4+6/t/mirror/less
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/4+6/t/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/4+6/t/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/4+6/t/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/4+6/median-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "3/35"}
  witness: brute-force
- id: grid/permutation/4+6/median-difference/less
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "103/105"}
  witness: brute-force
- id: grid/permutation/4+6/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "3/70"}
  witness: brute-force
- id: grid/permutation/4+6/median-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "3/35"}
  witness: brute-force
- id: grid/permutation/4+6/median-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "3/70"}
  witness: brute-force
- id: grid/permutation/4+6/median-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "103/105"}
  witness: brute-force
- id: grid/permutation/4+6/median-difference/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/4+6/median-difference/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/less
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/greater
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-61/12", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/6+4/mean-difference/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "61/12", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/6+4/t/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/6+4/t/less
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/6+4/t/greater
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/6+4/t/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "8/105"}
  witness: brute-force
- id: grid/permutation/6+4/t/mirror/less
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "41/42"}
  witness: brute-force
- id: grid/permutation/6+4/t/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "4/105"}
  witness: brute-force
- id: grid/permutation/6+4/t/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-2.1925112016586063240", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/6+4/t/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "2.1925112016586063240", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/6+4/median-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "3/35"}
  witness: brute-force
- id: grid/permutation/6+4/median-difference/less
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "3/70"}
  witness: brute-force
- id: grid/permutation/6+4/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "103/105"}
  witness: brute-force
- id: grid/permutation/6+4/median-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "3/35"}
  witness: brute-force
- id: grid/permutation/6+4/median-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "103/105"}
  witness: brute-force
- id: grid/permutation/6+4/median-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "3/70"}
  witness: brute-force
- id: grid/permutation/6+4/median-difference/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "8", "5", "12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-5", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/6+4/median-difference/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "-8", "-5", "-12"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1/14"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "11/9", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/less
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "11/9", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/greater
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "11/9", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-11/9", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-11/9", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-11/9", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "11/9", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/heavy-ties/mean-difference/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-11/9", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/heavy-ties/t/two-sided
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.6220221204253788675", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/t/less
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.6220221204253788675", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/t/greater
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.6220221204253788675", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/t/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.6220221204253788675", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/t/mirror/less
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.6220221204253788675", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/t/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.6220221204253788675", pvalue: "219/220"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/t/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "2.6220221204253788675", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/heavy-ties/t/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-2.6220221204253788675", pvalue: "1/22"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2", pvalue: "14/55"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/less
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2", pvalue: "7/55"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "14/55"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "7/55"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/two_sided=distance/two-sided
  procedure: permutation_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "2", pvalue: "7/55"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/heavy-ties/median-difference/two_sided=distance/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "7/55"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/permutation/pairs/paired/mean-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "65/18", pvalue: "5/256"}
  witness: brute-force
- id: grid/permutation/pairs/paired/mean-difference/less
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "65/18", pvalue: "509/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/mean-difference/greater
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "65/18", pvalue: "5/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/mean-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-65/18", pvalue: "5/256"}
  witness: brute-force
- id: grid/permutation/pairs/paired/mean-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-65/18", pvalue: "5/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/mean-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-65/18", pvalue: "509/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/t/two-sided
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: t, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", pvalue: "5/256"}
  witness: brute-force
- id: grid/permutation/pairs/paired/t/less
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: t, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", pvalue: "509/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/t/greater
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: t, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", pvalue: "5/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/t/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: t, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", pvalue: "5/256"}
  witness: brute-force
- id: grid/permutation/pairs/paired/t/mirror/less
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: t, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", pvalue: "5/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/t/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: t, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", pvalue: "509/512"}
  witness: brute-force
- id: grid/permutation/pairs/paired/median-difference/two-sided
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: median-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.0625"}
  witness: brute-force
- id: grid/permutation/pairs/paired/median-difference/less
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: median-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1"}
  witness: brute-force
- id: grid/permutation/pairs/paired/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {statistic: median-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.03125"}
  witness: brute-force
- id: grid/permutation/pairs/paired/median-difference/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: median-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "0.0625"}
  witness: brute-force
- id: grid/permutation/pairs/paired/median-difference/mirror/less
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: median-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "0.03125"}
  witness: brute-force
- id: grid/permutation/pairs/paired/median-difference/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {statistic: median-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "1"}
  witness: brute-force
- id: grid/permutation/pairs/association/correlation/two-sided
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9"]}
  options: {statistic: correlation, design: association, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.68487837471911371254", pvalue: "109/1260"}
  witness: brute-force
- id: grid/permutation/pairs/association/correlation/less
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9"]}
  options: {statistic: correlation, design: association, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.68487837471911371254", pvalue: "967/1008"}
  witness: brute-force
- id: grid/permutation/pairs/association/correlation/greater
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9"]}
  options: {statistic: correlation, design: association, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.68487837471911371254", pvalue: "109/2520"}
  witness: brute-force
- id: grid/permutation/pairs/association/correlation/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9"]}
  options: {statistic: correlation, design: association, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.68487837471911371254", pvalue: "109/1260"}
  witness: brute-force
- id: grid/permutation/pairs/association/correlation/mirror/less
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9"]}
  options: {statistic: correlation, design: association, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.68487837471911371254", pvalue: "109/2520"}
  witness: brute-force
- id: grid/permutation/pairs/association/correlation/mirror/greater
  procedure: permutation_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9"]}
  options: {statistic: correlation, design: association, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.68487837471911371254", pvalue: "967/1008"}
  witness: brute-force
- id: grid/permutation/4+6/mu=2.25/two-sided
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "2.25", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "17/6", pvalue: "4/15"}
  trap: shift
  witness: brute-force
- id: grid/permutation/4+6/mu=2.25/less
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "2.25", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "17/6", pvalue: "61/70"}
  trap: shift
  witness: brute-force
- id: grid/permutation/4+6/mu=2.25/greater
  procedure: permutation_test
  inputs: {x: ["3", "8", "5", "12"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "2.25", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "17/6", pvalue: "2/15"}
  trap: shift
  witness: brute-force
- id: grid/permutation/4+6/mu=2.25/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "-9/4", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-17/6", pvalue: "4/15"}
  trap: shift
  witness: brute-force
- id: grid/permutation/4+6/mu=2.25/mirror/less
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "-9/4", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-17/6", pvalue: "2/15"}
  trap: shift
  witness: brute-force
- id: grid/permutation/4+6/mu=2.25/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-3", "-8", "-5", "-12"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "-9/4", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-17/6", pvalue: "61/70"}
  trap: shift
  witness: brute-force
- id: grid/permutation/centre/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/permutation/centre/less
  procedure: permutation_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/permutation/centre/greater
  procedure: permutation_test
  inputs: {x: ["1", "4"], y: ["2", "3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/permutation/centre/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/permutation/centre/mirror/less
  procedure: permutation_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/permutation/centre/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-1", "-4"], y: ["-2", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "2/3"}
  trap: p-above-one
  witness: brute-force
- id: grid/permutation/decimals/two-sided
  procedure: permutation_test
  inputs: {x: ["0.1", "0.2", "0.4", "0.7"], y: ["0.0", "0.1", "0.3", "0.3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.175", pvalue: "0.4"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimals/less
  procedure: permutation_test
  inputs: {x: ["0.1", "0.2", "0.4", "0.7"], y: ["0.0", "0.1", "0.3", "0.3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.175", pvalue: "31/35"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimals/greater
  procedure: permutation_test
  inputs: {x: ["0.1", "0.2", "0.4", "0.7"], y: ["0.0", "0.1", "0.3", "0.3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.175", pvalue: "0.2"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimals/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-0.1", "-0.2", "-0.4", "-0.7"], y: ["-0.0", "-0.1", "-0.3", "-0.3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.175", pvalue: "0.4"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimals/mirror/less
  procedure: permutation_test
  inputs: {x: ["-0.1", "-0.2", "-0.4", "-0.7"], y: ["-0.0", "-0.1", "-0.3", "-0.3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.175", pvalue: "0.2"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimals/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-0.1", "-0.2", "-0.4", "-0.7"], y: ["-0.0", "-0.1", "-0.3", "-0.3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.175", pvalue: "31/35"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimal-pairs/paired/two-sided
  procedure: permutation_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.3375", pvalue: "0.140625"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimal-pairs/paired/less
  procedure: permutation_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.3375", pvalue: "125/128"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimal-pairs/paired/greater
  procedure: permutation_test
  inputs: {x: ["4.1", "0.3", "1.2", "2.3", "5.6", "7.9", "3.8", "0.7"], y: ["4.4", "0.0", "0.9", "2.0", "5.0", "8.2", "2.6", "0.1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.3375", pvalue: "0.0703125"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimal-pairs/paired/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.3375", pvalue: "0.140625"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimal-pairs/paired/mirror/less
  procedure: permutation_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.3375", pvalue: "0.0703125"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/decimal-pairs/paired/mirror/greater
  procedure: permutation_test
  inputs: {x: ["-4.1", "-0.3", "-1.2", "-2.3", "-5.6", "-7.9", "-3.8", "-0.7"], y: ["-4.4", "-0.0", "-0.9", "-2.0", "-5.0", "-8.2", "-2.6", "-0.1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.3375", pvalue: "125/128"}
  trap: round-off
  witness: brute-force
- id: grid/permutation/tiny/two-sided
  procedure: permutation_test
  inputs: {x: {join: [["1", "32", "64", "256"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["2", "4", "8", "16", "128", "512"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-281/15211807202738752817960438464512", pvalue: "101/105"}
  trap: scale
  witness: brute-force
- id: grid/permutation/tiny/less
  procedure: permutation_test
  inputs: {x: {join: [["1", "32", "64", "256"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["2", "4", "8", "16", "128", "512"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-281/15211807202738752817960438464512", pvalue: "101/210"}
  trap: scale
  witness: brute-force
- id: grid/permutation/tiny/greater
  procedure: permutation_test
  inputs: {x: {join: [["1", "32", "64", "256"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["2", "4", "8", "16", "128", "512"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-281/15211807202738752817960438464512", pvalue: "11/21"}
  trap: scale
  witness: brute-force
- id: grid/permutation/tiny/mirror/two-sided
  procedure: permutation_test
  inputs: {x: {join: [{join: [["1", "32", "64", "256"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["2", "4", "8", "16", "128", "512"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "281/15211807202738752817960438464512", pvalue: "101/105"}
  trap: scale
  witness: brute-force
- id: grid/permutation/tiny/mirror/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [["1", "32", "64", "256"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["2", "4", "8", "16", "128", "512"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "281/15211807202738752817960438464512", pvalue: "11/21"}
  trap: scale
  witness: brute-force
- id: grid/permutation/tiny/mirror/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [["1", "32", "64", "256"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["2", "4", "8", "16", "128", "512"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "281/15211807202738752817960438464512", pvalue: "101/210"}
  trap: scale
  witness: brute-force
- id: grid/permutation/nan/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  raises: InputError
  expect: {statistic: "103/84", pvalue: "475/858"}
  trap: missing-values
  witness: brute-force
- id: grid/permutation/nan/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-103/84", pvalue: "475/858"}
  trap: missing-values
  witness: brute-force
- id: grid/permutation/nan/nan_policy=omit/two-sided
  procedure: permutation_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: omit}
  expect: {statistic: "103/84", pvalue: "475/858"}
  trap: missing-values
  witness: brute-force
- id: grid/permutation/nan/nan_policy=omit/mirror/two-sided
  procedure: permutation_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: omit}
  expect: {statistic: "-103/84", pvalue: "475/858"}
  trap: missing-values
  witness: brute-force
- id: grid/permutation/all-equal-2+2
  procedure: permutation_test
  inputs: {x: {values: ["7"], repeat: "2"}, y: {values: ["7"], repeat: "2"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  degenerate: true
  expect: {statistic: "0", pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/permutation/all-equal-3+3
  procedure: permutation_test
  inputs: {x: {values: ["7"], repeat: "3"}, y: {values: ["7"], repeat: "3"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  degenerate: true
  expect: {statistic: "0", pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/permutation/all-equal-5+5
  procedure: permutation_test
  inputs: {x: {values: ["7"], repeat: "5"}, y: {values: ["7"], repeat: "5"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  degenerate: true
  expect: {statistic: "0", pvalue: "1"}
  trap: all-equal
  witness: brute-force
