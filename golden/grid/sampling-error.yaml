schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/sign/monte-carlo/untied/alternative=two-sided
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "-5", "12", "6.5", "-2.5", "9", "14", "-7", "4", "11"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "8", pvalue: {value: "397/1024", error: "0.0056"}}
  witness: brute-force
- id: grid/sign/monte-carlo/untied/alternative=less
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "-5", "12", "6.5", "-2.5", "9", "14", "-7", "4", "11"]}
  options: {mu: "0", alternative: less, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "8", pvalue: {value: "3797/4096", error: "0.00184"}}
  witness: brute-force
- id: grid/sign/monte-carlo/untied/alternative=greater
  procedure: sign_test
  inputs: {x: ["3", "-1", "8", "-5", "12", "6.5", "-2.5", "9", "14", "-7", "4", "11"]}
  options: {mu: "0", alternative: greater, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "8", pvalue: {value: "397/2048", error: "0.0028"}}
  witness: brute-force
- id: grid/sign/monte-carlo/ties/alternative=two-sided
  procedure: sign_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "2", "2", "2", "-2", "3", "3", "0", "-3", "1"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "9", pvalue: {value: "1093/4096", error: "0.00481"}}
  witness: brute-force
- id: grid/sign/monte-carlo/ties/alternative=less
  procedure: sign_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "2", "2", "2", "-2", "3", "3", "0", "-3", "1"]}
  options: {mu: "0", alternative: less, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "9", pvalue: {value: "3907/4096", error: "0.00149"}}
  witness: brute-force
- id: grid/sign/monte-carlo/ties/alternative=greater
  procedure: sign_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "2", "2", "2", "-2", "3", "3", "0", "-3", "1"]}
  options: {mu: "0", alternative: greater, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "9", pvalue: {value: "1093/8192", error: "0.00241"}}
  witness: brute-force
- id: grid/sign/monte-carlo/n=45/alternative=two-sided
  procedure: sign_test
  inputs: {x: {range: ["0", "44"], multiply: "37", modulo: "53", add: "-20.25"}}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "27", pvalue: {value: "511697740415/2199023255552", error: "0.00454"}}
  witness: counting
- id: grid/sign/monte-carlo/n=45/alternative=less
  procedure: sign_test
  inputs: {x: {range: ["0", "44"], multiply: "37", modulo: "53", add: "-20.25"}}
  options: {mu: "0", alternative: less, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "27", pvalue: {value: "8201668665113/8796093022208", error: "0.00178"}}
  witness: counting
- id: grid/sign/monte-carlo/n=45/alternative=greater
  procedure: sign_test
  inputs: {x: {range: ["0", "44"], multiply: "37", modulo: "53", add: "-20.25"}}
  options: {mu: "0", alternative: greater, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "27", pvalue: {value: "511697740415/4398046511104", error: "0.00227"}}
  witness: counting
- id: grid/signed-rank/monte-carlo/untied/alternative=two-sided
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "-5", "12", "6.5", "-2.5", "9", "14", "-7", "4", "11"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "63", pvalue: {value: "131/2048", error: "0.00249"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/untied/alternative=less
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "-5", "12", "6.5", "-2.5", "9", "14", "-7", "4", "11"]}
  options: {mu: "0", alternative: less, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "63", pvalue: {value: "3989/4096", error: "0.00113"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/untied/alternative=greater
  procedure: signed_rank_test
  inputs: {x: ["3", "-1", "8", "-5", "12", "6.5", "-2.5", "9", "14", "-7", "4", "11"]}
  options: {mu: "0", alternative: greater, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "63", pvalue: {value: "131/4096", error: "0.00125"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/ties/alternative=two-sided
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "2", "2", "2", "-2", "3", "3", "0", "-3", "1"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "63.5", pvalue: {value: "257/1024", error: "0.00469"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/ties/alternative=less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "2", "2", "2", "-2", "3", "3", "0", "-3", "1"]}
  options: {mu: "0", alternative: less, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "63.5", pvalue: {value: "3741/4096", error: "0.00199"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/ties/alternative=greater
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "2", "2", "2", "-2", "3", "3", "0", "-3", "1"]}
  options: {mu: "0", alternative: greater, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "63.5", pvalue: {value: "257/2048", error: "0.00235"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/n=45/alternative=two-sided
  procedure: signed_rank_test
  inputs: {x: {range: ["0", "44"], multiply: "37", modulo: "53", add: "-20.25"}}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "717", pvalue: {value: "104110187933/4398046511104", error: "0.00153"}}
  witness: counting
- id: grid/signed-rank/monte-carlo/n=45/alternative=less
  procedure: signed_rank_test
  inputs: {x: {range: ["0", "44"], multiply: "37", modulo: "53", add: "-20.25"}}
  options: {mu: "0", alternative: less, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "717", pvalue: {value: "4347569960133/4398046511104", error: "0.000754"}}
  witness: counting
- id: grid/signed-rank/monte-carlo/n=45/alternative=greater
  procedure: signed_rank_test
  inputs: {x: {range: ["0", "44"], multiply: "37", modulo: "53", add: "-20.25"}}
  options: {mu: "0", alternative: greater, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "717", pvalue: {value: "104110187933/8796093022208", error: "0.000765"}}
  witness: counting
- id: grid/rank-sum/monte-carlo/untied/alternative=two-sided
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "40", pvalue: {value: "724/5005", error: "0.00367"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/untied/alternative=less
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: less, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "40", pvalue: {value: "4721/5005", error: "0.00164"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/untied/alternative=greater
  procedure: rank_sum_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: greater, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "40", pvalue: {value: "362/5005", error: "0.00184"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/ties/alternative=two-sided
  procedure: rank_sum_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "39", pvalue: {value: "1484/6435", error: "0.00452"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/ties/alternative=less
  procedure: rank_sum_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {mu: "0", alternative: less, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "39", pvalue: {value: "547/585", error: "0.00175"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/ties/alternative=greater
  procedure: rank_sum_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {mu: "0", alternative: greater, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "39", pvalue: {value: "742/6435", error: "0.00226"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/21+30/alternative=two-sided
  procedure: rank_sum_test
  inputs: {x: {range: ["13", "53", "2"], add: "0.5"}, y: {range: ["-3", "55", "2"]}}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "399", pvalue: {value: "6325232652069/57228329153380", error: "0.00324"}}
  witness: counting
- id: grid/rank-sum/monte-carlo/21+30/alternative=less
  procedure: rank_sum_test
  inputs: {x: {range: ["13", "53", "2"], add: "0.5"}, y: {range: ["-3", "55", "2"]}}
  options: {mu: "0", alternative: less, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "399", pvalue: {value: "54187947933489/57228329153380", error: "0.00159"}}
  witness: counting
- id: grid/rank-sum/monte-carlo/21+30/alternative=greater
  procedure: rank_sum_test
  inputs: {x: {range: ["13", "53", "2"], add: "0.5"}, y: {range: ["-3", "55", "2"]}}
  options: {mu: "0", alternative: greater, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "399", pvalue: {value: "6325232652069/114456658306760", error: "0.00162"}}
  witness: counting
- id: grid/permutation/monte-carlo/untied/alternative=two-sided
  procedure: permutation_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "49/12", pvalue: {value: "62/455", error: "0.00357"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/untied/alternative=less
  procedure: permutation_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "49/12", pvalue: {value: "4699/5005", error: "0.0017"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/untied/alternative=greater
  procedure: permutation_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "49/12", pvalue: {value: "31/455", error: "0.00179"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/alternative=two-sided
  procedure: permutation_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.75", pvalue: {value: "380/1287", error: "0.00502"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/alternative=less
  procedure: permutation_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.75", pvalue: {value: "6029/6435", error: "0.00172"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/alternative=greater
  procedure: permutation_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.75", pvalue: {value: "190/1287", error: "0.00251"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/t/alternative=two-sided
  procedure: permutation_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1.3271361356622933735", pvalue: {value: "380/1287", error: "0.00502"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/t/alternative=less
  procedure: permutation_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1.3271361356622933735", pvalue: {value: "6029/6435", error: "0.00172"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/t/alternative=greater
  procedure: permutation_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1.3271361356622933735", pvalue: {value: "190/1287", error: "0.00251"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/paired/alternative=two-sided
  procedure: permutation_test
  inputs: {x: ["5", "3", "8", "6", "9", "4", "7", "7", "10"], y: ["3", "4", "5", "6", "5", "6", "6", "4", "9"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11/9", pvalue: {value: "0.140625", error: "0.00362"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/paired/alternative=less
  procedure: permutation_test
  inputs: {x: ["5", "3", "8", "6", "9", "4", "7", "7", "10"], y: ["3", "4", "5", "6", "5", "6", "6", "4", "9"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11/9", pvalue: {value: "247/256", error: "0.00131"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/ties/paired/alternative=greater
  procedure: permutation_test
  inputs: {x: ["5", "3", "8", "6", "9", "4", "7", "7", "10"], y: ["3", "4", "5", "6", "5", "6", "6", "4", "9"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11/9", pvalue: {value: "0.0703125", error: "0.00181"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/untied/alternative=two-sided
  procedure: pearson_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.56497416734692409166", pvalue: {value: "529/2520", error: "0.00434"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/untied/alternative=less
  procedure: pearson_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: less, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.56497416734692409166", pvalue: {value: "113/126", error: "0.00216"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/untied/alternative=greater
  procedure: pearson_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.56497416734692409166", pvalue: {value: "529/5040", error: "0.00217"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/ties/alternative=two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "31/52", pvalue: {value: "67/315", error: "0.00436"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/ties/alternative=less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: less, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "31/52", pvalue: {value: "199/210", error: "0.00158"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/ties/alternative=greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "31/52", pvalue: {value: "67/630", error: "0.00218"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/untied/alternative=two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "5/7", pvalue: {value: "37/420", error: "0.00291"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/untied/alternative=less
  procedure: spearman_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: less, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "5/7", pvalue: {value: "4873/5040", error: "0.00127"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/untied/alternative=greater
  procedure: spearman_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "5/7", pvalue: {value: "37/840", error: "0.00146"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/ties/alternative=two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "65/106", pvalue: {value: "17/105", error: "0.00386"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/ties/alternative=less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: less, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "65/106", pvalue: {value: "589/630", error: "0.00175"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/ties/alternative=greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "65/106", pvalue: {value: "17/210", error: "0.00193"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/untied/alternative=two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11/21", pvalue: {value: "49/360", error: "0.00357"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/untied/alternative=less
  procedure: kendall_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: less, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11/21", pvalue: {value: "811/840", error: "0.0013"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/untied/alternative=greater
  procedure: kendall_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "9", "4", "14", "6", "10"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11/21", pvalue: {value: "49/720", error: "0.00179"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/ties/alternative=two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.5", pvalue: {value: "13/63", error: "0.00431"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/ties/alternative=less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: less, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.5", pvalue: {value: "589/630", error: "0.00175"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/ties/alternative=greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "3", "4"], y: ["2", "1", "3", "1", "2", "4", "3"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.5", pvalue: {value: "13/126", error: "0.00216"}}
  witness: brute-force
- id: grid/kruskal-wallis/monte-carlo/untied
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "3", "7"], ["2", "5", "6", "9"], ["8", "10", "4.5"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "2.2", pvalue: {value: "68/175", error: "0.00345"}}
  witness: brute-force
- id: grid/kruskal-wallis/monte-carlo/ties
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "1", "2"], ["1", "2", "3", "3"], ["2", "3", "4"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "397/102", pvalue: {value: "16/105", error: "0.00255"}}
  witness: brute-force
- id: grid/van-der-waerden/monte-carlo/untied
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "3", "7"], ["2", "5", "6", "9"], ["8", "10", "4.5"]]}
  options: {alternative: two-sided, method: monte-carlo, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "2.4431966897556294427", pvalue: {value: "229/700", error: "0.00332"}}
  witness: brute-force
- id: grid/van-der-waerden/monte-carlo/ties
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "1", "2"], ["1", "2", "3", "3"], ["2", "3", "4"]]}
  options: {alternative: two-sided, method: monte-carlo, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "3.9413327274070676129", pvalue: {value: "151/1050", error: "0.00249"}}
  witness: brute-force
- id: grid/ks/monte-carlo/n=8/alternative=two-sided
  procedure: ks_test
  inputs: {x: ["1", "3", "4", "7", "9", "12", "14", "25"], cdf: {distribution: Uniform, parameters: ["0", "28"]}}
  options: {alternative: two-sided, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.375", d_plus: "0.375", d_minus: "1/28", pvalue: {value: "169425/1048576", error: "0.00261"}}
  witness: closed-form
- id: grid/ks/monte-carlo/n=8/alternative=less
  procedure: ks_test
  inputs: {x: ["1", "3", "4", "7", "9", "12", "14", "25"], cdf: {distribution: Uniform, parameters: ["0", "28"]}}
  options: {alternative: less, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_minus: "1/28", pvalue: {value: "360552122027/377801998336", error: "0.00148"}}
  witness: closed-form
- id: grid/ks/monte-carlo/n=8/alternative=greater
  procedure: ks_test
  inputs: {x: ["1", "3", "4", "7", "9", "12", "14", "25"], cdf: {distribution: Uniform, parameters: ["0", "28"]}}
  options: {alternative: greater, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_plus: "0.375", pvalue: {value: "1355587/16777216", error: "0.00193"}}
  witness: closed-form
- id: grid/ks/monte-carlo/n=25/alternative=two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "24"], multiply: "37", modulo: "29", add: "1"}, cdf: {distribution: Uniform, parameters: ["-5", "33"]}}
  options: {alternative: two-sided, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "3/19", d_plus: "2/19", d_minus: "3/19", pvalue: {value: "8896693304315894808686019464064562535182206172083925856223092257/17403902074025434450690480325082631907207542099058628082275390625", error: "0.00354"}}
  witness: closed-form
- id: grid/ks/monte-carlo/n=25/alternative=less
  procedure: ks_test
  inputs: {x: {range: ["0", "24"], multiply: "37", modulo: "29", add: "1"}, cdf: {distribution: Uniform, parameters: ["-5", "33"]}}
  options: {alternative: less, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_minus: "3/19", pvalue: {value: "3436256584639649528884041610303960498945901533001184836818901443/13226965576259330182524765047062800249477731995284557342529296875", error: "0.00311"}}
  witness: closed-form
- id: grid/ks/monte-carlo/n=25/alternative=greater
  procedure: ks_test
  inputs: {x: {range: ["0", "24"], multiply: "37", modulo: "29", add: "1"}, cdf: {distribution: Uniform, parameters: ["-5", "33"]}}
  options: {alternative: greater, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_plus: "2/19", pvalue: {value: "7111142179700332744484482177483225631539099349553310058049348953/13226965576259330182524765047062800249477731995284557342529296875", error: "0.00353"}}
  witness: closed-form
- id: grid/ks-two-sample/monte-carlo/untied/alternative=two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {alternative: two-sided, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.5", d_plus: "1/18", d_minus: "0.5", pvalue: {value: "1369/5005", error: "0.00316"}}
  witness: brute-force
- id: grid/ks-two-sample/monte-carlo/untied/alternative=less
  procedure: ks_two_sample_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {alternative: less, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_minus: "0.5", pvalue: {value: "137/1001", error: "0.00244"}}
  witness: brute-force
- id: grid/ks-two-sample/monte-carlo/untied/alternative=greater
  procedure: ks_two_sample_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {alternative: greater, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_plus: "1/18", pvalue: {value: "356/385", error: "0.00187"}}
  witness: brute-force
- id: grid/ks-two-sample/monte-carlo/ties/alternative=two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {alternative: two-sided, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "19/56", d_plus: "0", d_minus: "19/56", pvalue: {value: "63/143", error: "0.00352"}}
  witness: brute-force
- id: grid/ks-two-sample/monte-carlo/ties/alternative=less
  procedure: ks_two_sample_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {alternative: less, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_minus: "19/56", pvalue: {value: "1747/6435", error: "0.00315"}}
  witness: brute-force
- id: grid/ks-two-sample/monte-carlo/ties/alternative=greater
  procedure: ks_two_sample_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {alternative: greater, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_plus: "0", pvalue: "1"}
  witness: closed-form
- id: grid/ks-two-sample/monte-carlo/21+30/alternative=two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["13", "53", "2"], add: "0.5"}, y: {range: ["-3", "55", "2"]}}
  options: {alternative: two-sided, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.3", d_plus: "1/30", d_minus: "0.3", pvalue: {value: "19882338184743/114456658306760", error: "0.00268"}}
  witness: counting
- id: grid/ks-two-sample/monte-carlo/21+30/alternative=less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["13", "53", "2"], add: "0.5"}, y: {range: ["-3", "55", "2"]}}
  options: {alternative: less, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_minus: "0.3", pvalue: {value: "1865223361/21465989930", error: "0.002"}}
  witness: counting
- id: grid/ks-two-sample/monte-carlo/21+30/alternative=greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["13", "53", "2"], add: "0.5"}, y: {range: ["-3", "55", "2"]}}
  options: {alternative: greater, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {d_plus: "1/30", pvalue: {value: "109072869839783/114456658306760", error: "0.0015"}}
  witness: counting
- id: grid/cramer-von-mises-two-sample/monte-carlo/untied
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "83/270", pvalue: {value: "723/5005", error: "0.00249"}}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/monte-carlo/ties
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "2", "2", "3", "3", "3", "4", "4"], y: ["1", "1", "1", "2", "2", "3", "4"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "49/225", pvalue: {value: "2147/6435", error: "0.00334"}}
  witness: brute-force
- id: grid/chi-square/monte-carlo/equal-shares
  procedure: chi_square_test
  inputs: {observed: ["7", "2", "3", "4"]}
  options: {method: monte-carlo, ddof: "0", resamples: "20000", rng: "1"}
  expect: {statistic: "3.5", pvalue: {value: "213144509/536870912", error: "0.00346"}}
  witness: brute-force
- id: grid/chi-square/monte-carlo/given-counts
  procedure: chi_square_test
  inputs: {observed: ["9", "1", "10"], expected: ["5", "5", "10"]}
  options: {method: monte-carlo, ddof: "0", resamples: "20000", rng: "1"}
  expect: {statistic: "6.4", pvalue: {value: "24070621/536870912", error: "0.00147"}}
  witness: brute-force
- id: grid/sign/monte-carlo/apart
  procedure: sign_test
  inputs: {x: ["3", "-4", "8", "5", "12", "6", "2", "9", "14", "7", "1", "11"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "11", pvalue: {value: "13/2048", error: "0.000796"}}
  witness: brute-force
- id: grid/signed-rank/monte-carlo/apart
  procedure: signed_rank_test
  inputs: {x: ["3", "-4", "8", "5", "12", "6", "2", "9", "14", "7", "1", "11"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "74", pvalue: {value: "7/2048", error: "0.000585"}}
  witness: brute-force
- id: grid/rank-sum/monte-carlo/apart
  procedure: rank_sum_test
  inputs: {x: ["5", "7", "9", "10", "12", "14", "15"], y: ["1", "2", "3", "4", "6", "8"]}
  options: {mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "39", pvalue: {value: "7/858", error: "0.000902"}}
  witness: brute-force
- id: grid/permutation/monte-carlo/apart
  procedure: permutation_test
  inputs: {x: ["5", "7", "9", "10", "12", "14", "15"], y: ["1", "2", "3", "4", "6", "8"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "44/7", pvalue: {value: "7/858", error: "0.000902"}}
  witness: brute-force
- id: grid/pearson/monte-carlo/apart
  procedure: pearson_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "6", "4", "10", "9", "14"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.93634927899671439243", pvalue: {value: "1/210", error: "0.00069"}}
  witness: brute-force
- id: grid/spearman/monte-carlo/apart
  procedure: spearman_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "6", "4", "10", "9", "14"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, approximation: normal, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "25/28", pvalue: {value: "31/2520", error: "0.00111"}}
  witness: brute-force
- id: grid/kendall/monte-carlo/apart
  procedure: kendall_test
  inputs: {x: ["1", "2", "4", "5", "8", "11", "17"], y: ["3", "1", "6", "4", "10", "9", "14"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "5/7", pvalue: {value: "19/630", error: "0.00173"}}
  witness: brute-force
- id: grid/kruskal-wallis/monte-carlo/apart
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "4"], ["3", "5", "6", "8"], ["7", "9", "10"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "361/55", pvalue: {value: "3/175", error: "0.000918"}}
  witness: brute-force
- id: grid/kruskal-wallis/monte-carlo/alike
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "6", "9"], ["2", "3", "7", "8"], ["4", "5", "10"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "19/55", pvalue: {value: "152/175", error: "0.00239"}}
  witness: brute-force
- id: grid/van-der-waerden/monte-carlo/apart
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "4"], ["3", "5", "6", "8"], ["7", "9", "10"]]}
  options: {alternative: two-sided, method: monte-carlo, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "6.4865706059613614865", pvalue: {value: "11/1050", error: "0.00072"}}
  witness: brute-force
- id: grid/van-der-waerden/monte-carlo/alike
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "6", "9"], ["2", "3", "7", "8"], ["4", "5", "10"]]}
  options: {alternative: two-sided, method: monte-carlo, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.52768277854259233374", pvalue: {value: "857/1050", error: "0.00274"}}
  witness: brute-force
- id: grid/ks/monte-carlo/apart
  procedure: ks_test
  inputs: {x: ["1", "3", "4", "7", "9", "12", "14", "25"], cdf: {distribution: Uniform, parameters: ["0", "45"]}}
  options: {alternative: two-sided, method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "203/360", d_plus: "203/360", d_minus: "1/45", pvalue: {value: "177100697020369793/28211099074560000000", error: "0.000559"}}
  witness: closed-form
- id: grid/ks-two-sample/monte-carlo/apart
  procedure: ks_two_sample_test
  inputs: {x: ["5", "7", "9", "10", "12", "14", "15"], y: ["1", "2", "3", "4", "4.5", "6"]}
  options: {alternative: two-sided, method: monte-carlo, law: conditional, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "6/7", d_plus: "0", d_minus: "6/7", pvalue: {value: "7/858", error: "0.000637"}}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/monte-carlo/apart
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["5", "7", "9", "10", "12", "14", "15"], y: ["1", "2", "3", "4", "6", "8"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "68/91", pvalue: {value: "7/858", error: "0.000637"}}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/monte-carlo/alike
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "4", "5", "9", "10", "13", "14"], y: ["2", "3", "6", "7", "8", "11", "12", "15"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "13/315", pvalue: {value: "6269/6435", error: "0.00113"}}
  witness: brute-force
- id: grid/chi-square/monte-carlo/apart
  procedure: chi_square_test
  inputs: {observed: ["10", "1", "3", "2"]}
  options: {method: monte-carlo, ddof: "0", resamples: "20000", rng: "1"}
  expect: {statistic: "12.5", pvalue: {value: "3747035/536870912", error: "0.000589"}}
  witness: brute-force
- id: grid/chi-square/monte-carlo/alike
  procedure: chi_square_test
  inputs: {observed: ["5", "3", "3", "5"]}
  options: {method: monte-carlo, ddof: "0", resamples: "20000", rng: "1"}
  expect: {statistic: "1", pvalue: {value: "453312437/536870912", error: "0.00257"}}
  witness: brute-force
- id: grid/lilliefors/monte-carlo/fitted/n=7
  procedure: lilliefors_test
  inputs: {x: ["-2414", "336", "0", "-420", "995", "-1040", "644"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.16380426459939196484", pvalue: {value: "0.82775", error: "0.00268"}, n: "7"}
  witness: simulation
- id: grid/lilliefors/monte-carlo/fitted/n=10
  procedure: lilliefors_test
  inputs: {x: ["-887", "3805", "-122", "1739", "-334", "945", "-520", "470", "-695", "136"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.19543265186167351056", pvalue: {value: "0.34067", error: "0.00336"}, n: "10"}
  witness: simulation
- id: grid/lilliefors/monte-carlo/fitted/n=20
  procedure: lilliefors_test
  inputs: {x: ["-790", "7720", "884", "-62", "-515", "3816", "612", "-174", "-584", "2474", "395", "-273", "-650", "1730", "217", "-361", "-716", "1239", "67", "-441"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.22684790357026302041", pvalue: {value: "0.00823", error: "0.000641"}, n: "20"}
  witness: simulation
- id: grid/lilliefors/monte-carlo/fitted/n=40
  procedure: lilliefors_test
  inputs: {x: ["-5289", "-32", "1069", "-406", "740", "-936", "479", "-1910", "211", "-99", "985", "-495", "686", "-1077", "427", "-2253", "153", "-170", "915", "-591", "634", "-1237", "375", "-2729", "93", "-244", "853", "-696", "582", "-1422", "321", "-3488", "32", "1194", "-322", "795", "-810", "531", "-1642", "267"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.13710125760503073192", pvalue: {value: "0.05481", error: "0.00162"}, n: "40"}
  witness: simulation
- id: grid/shapiro-wilk/monte-carlo/fitted/n=7
  procedure: shapiro_wilk_test
  inputs: {x: ["-2066", "348", "0", "-405", "1124", "-960", "691"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.96335093974872866729", pvalue: {value: "0.84559", error: "0.00257"}, n: "7"}
  witness: simulation
- id: grid/shapiro-wilk/monte-carlo/fitted/n=10
  procedure: shapiro_wilk_test
  inputs: {x: ["-1094", "2789", "-124", "1446", "-354", "842", "-574", "441", "-802", "133"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.92283404618283737217", pvalue: {value: "0.37937", error: "0.00344"}, n: "10"}
  witness: simulation
- id: grid/shapiro-wilk/monte-carlo/fitted/n=20
  procedure: shapiro_wilk_test
  inputs: {x: ["-1117", "4158", "753", "-63", "-607", "2483", "543", "-182", "-711", "1776", "364", "-294", "-821", "1331", "206", "-401", "-945", "1007", "66", "-504"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.86963232652253326588", pvalue: {value: "0.01125", error: "0.000749"}, n: "20"}
  witness: simulation
- id: grid/shapiro-wilk/monte-carlo/fitted/n=40
  procedure: shapiro_wilk_test
  inputs: {x: ["-3546", "-32", "1342", "-384", "847", "-835", "519", "-1562", "218", "-98", "1204", "-464", "776", "-948", "459", "-1795", "157", "-166", "1096", "-548", "709", "-1072", "398", "-2103", "95", "-236", "1005", "-637", "644", "-1212", "338", "-2564", "32", "1570", "-308", "923", "-732", "581", "-1372", "278"]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.94950722227363109849", pvalue: {value: "0.07325", error: "0.00185"}, n: "40"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/fitted/n=7
  procedure: anderson_darling_test
  inputs: {x: ["-2066", "348", "0", "-405", "1124", "-960", "691"]}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.18634862731778910793", pvalue: {value: "0.89445", error: "0.00218"}, n: "7"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/fitted/n=10
  procedure: anderson_darling_test
  inputs: {x: ["-1047", "2963", "-124", "1499", "-350", "861", "-562", "447", "-778", "134"]}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.37986043962512918804", pvalue: {value: "0.34752", error: "0.00338"}, n: "10"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/fitted/n=20
  procedure: anderson_darling_test
  inputs: {x: ["-1043", "4630", "775", "-63", "-588", "2677", "555", "-180", "-685", "1883", "369", "-290", "-785", "1394", "208", "-393", "-896", "1045", "66", "-492"]}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.99645680645113524764", pvalue: {value: "0.00974", error: "0.000697"}, n: "20"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/fitted/n=40
  procedure: anderson_darling_test
  inputs: {x: ["-3846", "-32", "1277", "-389", "823", "-855", "511", "-1628", "216", "-98", "1153", "-470", "756", "-973", "452", "-1881", "156", "-167", "1054", "-557", "692", "-1104", "393", "-2219", "94", "-237", "970", "-649", "630", "-1253", "334", "-2731", "32", "1477", "-311", "894", "-748", "570", "-1424", "276"]}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.70154215777833541547", pvalue: {value: "0.06178", error: "0.00171"}, n: "40"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/given/n=7
  procedure: anderson_darling_test
  inputs: {x: ["1262", "3137", "2762", "2387", "4263", "1952", "3573"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.41373674365995336028", pvalue: {value: "0.83085", error: "0.00266"}, n: "7"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/given/n=10
  procedure: anderson_darling_test
  inputs: {x: ["1841", "5210", "3397", "4587", "3131", "4216", "2835", "3920", "2464", "3654"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1.0268172553787756008", pvalue: {value: "0.34221", error: "0.00337"}, n: "10"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/given/n=20
  procedure: anderson_darling_test
  inputs: {x: ["1706", "5720", "4325", "3649", "2940", "5187", "4178", "3519", "2756", "4891", "4039", "3387", "2535", "4670", "3907", "3248", "2239", "4487", "3777", "3101"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "3.8138209289498408082", pvalue: {value: "0.01094", error: "0.000738"}, n: "20"}
  witness: simulation
- id: grid/anderson-darling/monte-carlo/given/n=40
  procedure: anderson_darling_test
  inputs: {x: ["421", "2684", "4539", "2356", "3724", "1984", "3290", "1473", "2942", "2619", "4287", "2286", "3624", "1899", "3216", "1327", "2877", "2555", "4105", "2215", "3533", "1807", "3145", "1145", "2812", "2489", "3958", "2142", "3447", "1708", "3076", "893", "2748", "5011", "2423", "3834", "2065", "3367", "1598", "3009"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "2.3511576745135891137", pvalue: {value: "0.05995", error: "0.00169"}, n: "40"}
  witness: simulation
- id: grid/cramer-von-mises/monte-carlo/given/n=7
  procedure: cramer_von_mises_test
  inputs: {x: ["1262", "3137", "2762", "2387", "4263", "1952", "3573"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.070235859782526019444", pvalue: {value: "0.76763", error: "0.003"}, n: "7"}
  witness: simulation
- id: grid/cramer-von-mises/monte-carlo/given/n=10
  procedure: cramer_von_mises_test
  inputs: {x: ["1841", "5210", "3397", "4587", "3131", "4216", "2835", "3920", "2464", "3654"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.18401650403938776391", pvalue: {value: "0.30461", error: "0.00327"}, n: "10"}
  witness: simulation
- id: grid/cramer-von-mises/monte-carlo/given/n=20
  procedure: cramer_von_mises_test
  inputs: {x: ["1706", "5720", "4325", "3649", "2940", "5187", "4178", "3519", "2756", "4891", "4039", "3387", "2535", "4670", "3907", "3248", "2239", "4487", "3777", "3101"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.68686201656594696938", pvalue: {value: "0.01273", error: "0.000796"}, n: "20"}
  witness: simulation
- id: grid/cramer-von-mises/monte-carlo/given/n=40
  procedure: cramer_von_mises_test
  inputs: {x: ["421", "2684", "4539", "2356", "3724", "1984", "3290", "1473", "2942", "2619", "4287", "2286", "3624", "1899", "3216", "1327", "2877", "2555", "4105", "2215", "3533", "1807", "3145", "1145", "2812", "2489", "3958", "2142", "3447", "1708", "3076", "893", "2748", "5011", "2423", "3834", "2065", "3367", "1598", "3009"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: monte-carlo, approximation: corrected, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "0.43944209840794606571", pvalue: {value: "0.05664", error: "0.00164"}, n: "40"}
  witness: simulation
- id: grid/bootstrap/monte-carlo/mean/n=6/level=0.95
  procedure: bootstrap
  inputs: {x: ["1", "2", "6", "11", "19", "33"], statistic: mean}
  options: {level: "0.95", method: monte-carlo, resamples: "10000", rng: "1", nan_policy: raise}
  expect: {estimate: "12", bias: {value: "0", error: "0.0456"}, variance: {value: "187/9", error: "0.287"}, standard_error: {value: "4.5582647770591143862", error: "0.0315"}, low: {value: "4", error: "0.0834"}, high: {value: "65/3", error: "0.167"}}
  witness: counting
- id: grid/bootstrap/monte-carlo/mean/n=15/level=0.8
  procedure: bootstrap
  inputs: {x: {range: ["0", "14"], multiply: "37", modulo: "17", add: "-3"}, statistic: mean}
  options: {level: "0.8", method: monte-carlo, resamples: "10000", rng: "1", nan_policy: raise}
  expect: {estimate: "4.4", bias: {value: "0", error: "0.0127"}, variance: {value: "596/375", error: "0.0221"}, standard_error: {value: "1.2606876430477667426", error: "0.00876"}, low: {value: "2.8", error: "0.0334"}, high: {value: "6", error: "0.0334"}}
  witness: counting
- id: grid/bootstrap/monte-carlo/mean/n=40/level=0.95
  procedure: bootstrap
  inputs: {x: {range: ["1", "40"], multiply: "7", modulo: "13"}, statistic: mean}
  options: {level: "0.95", method: monte-carlo, resamples: "10000", rng: "1", nan_policy: raise}
  expect: {estimate: "6.025", bias: {value: "0", error: "0.00585"}, variance: {value: "21879/64000", error: "0.0048"}, standard_error: {value: "0.58468741648850285480", error: "0.00411"}, low: {value: "4.875", error: "0.0188"}, high: {value: "7.175", error: "0.0188"}}
  witness: counting
- id: grid/bootstrap/monte-carlo/median/n=9/level=0.8
  procedure: bootstrap
  inputs: {x: ["3", "-1", "8", "5", "12", "6", "-2", "9", "14"], statistic: median}
  options: {level: "0.8", method: monte-carlo, resamples: "10000", rng: "1", nan_policy: raise}
  expect: {estimate: "6", bias: {value: "24760960/129140163", error: "0.0241"}, variance: {value: "96245614782632696/16677181699666569", error: "0.106"}, standard_error: {value: "2.4023105317867441725", error: "0.0219"}, low: "3", high: "9"}
  witness: counting
- id: grid/bootstrap/monte-carlo/median/n=31/level=0.9
  procedure: bootstrap
  inputs: {x: {range: ["0", "30"], multiply: "37", modulo: "53"}, statistic: median}
  options: {level: "0.9", method: monte-carlo, resamples: "10000", rng: "1", nan_policy: raise}
  expect: {estimate: "26", bias: {value: "12741911212721324092543810865900785361496113152/17069174130723235958610643029059314756044734431", error: "0.048"}, variance: {value: "22.945604121915652480", error: "0.334"}, standard_error: {value: "4.7901570038899197317", error: "0.0348"}, low: {value: "20", error: "0.251"}, high: {value: "35", error: "0.251"}}
  witness: counting
