schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/friedman/monte-carlo/apart
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "4", "3", "2", "6"], ["2", "4", "1", "5", "4", "5"], ["3", "5", "6", "7", "4", "7"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "194/23", pvalue: {value: "2/243", error: "0.00128"}}
  witness: brute-force
- id: grid/friedman/monte-carlo/alike
  procedure: friedman_test
  inputs: {treatments: [["1", "5", "4", "3", "2", "6", "2"], ["2", "2", "1", "5", "4", "7", "1"], ["3", "2", "6", "4", "1", "5", "3"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "2/9", pvalue: {value: "451/486", error: "0.00366"}}
  witness: counting
- id: grid/friedman/monte-carlo/unreached
  procedure: friedman_test
  inputs: {treatments: [{values: ["0"], repeat: "24"}, {values: ["0"], repeat: "24"}, {values: ["1"], repeat: "24"}]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/cochran/monte-carlo/apart
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1"], ["0", "1", "0", "0", "0", "0", "0"], ["0", "0", "0", "0", "1", "0", "0"]]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "72/7", pvalue: {value: "4/729", error: "0.00105"}}
  witness: brute-force
- id: grid/cochran/monte-carlo/alike
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "0", "0", "1", "1", "0", "1"], ["0", "1", "0", "1", "0", "0", "1", "0"], ["0", "0", "1", "0", "1", "0", "1", "0"]]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "1", pvalue: {value: "539/729", error: "0.00621"}}
  witness: brute-force
- id: grid/cochran/monte-carlo/unreached
  procedure: cochran_test
  inputs: {treatments: [{values: ["0"], repeat: "24"}, {values: ["0"], repeat: "24"}, {values: ["1"], repeat: "24"}]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/page/monte-carlo/apart
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "2", "6"], ["2", "4", "1", "5", "4", "5"], ["3", "5", "6", "7", "4", "7"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "81.5", pvalue: {value: "13/2916", error: "0.00134"}}
  witness: brute-force
- id: grid/page/monte-carlo/alike
  procedure: page_test
  inputs: {treatments: [["1", "5", "4", "3", "2", "6", "2"], ["2", "2", "1", "5", "4", "7", "1"], ["3", "2", "6", "4", "1", "5", "3"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "85.5", pvalue: {value: "26507/34992", error: "0.0138"}}
  witness: counting
- id: grid/page/monte-carlo/unreached/alternative=greater
  procedure: page_test
  inputs: {treatments: [{values: ["0"], repeat: "24"}, {values: ["0"], repeat: "24"}, {values: ["1"], repeat: "24"}]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/stratified-rank-sum/monte-carlo/apart
  procedure: stratified_rank_sum_test
  inputs: {xs: [["4", "6", "7", "8"], ["13", "15", "16"]], ys: [["1", "5", "2"], ["11", "9", "14", "10", "12"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: monte-carlo, two_sided: double, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "349/72", pvalue: {value: "3/490", error: "0.00157"}}
  witness: brute-force
- id: grid/stratified-rank-sum/monte-carlo/alike
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "4", "6", "8"], ["10", "15", "12"]], ys: [["2", "5", "7"], ["11", "9", "13", "14", "16"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: monte-carlo, two_sided: double, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "31/9", pvalue: {value: "183/196", error: "0.0142"}}
  witness: brute-force
- id: grid/stratified-rank-sum/monte-carlo/unreached/alternative=greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["11", "20"]}, {range: ["11", "20"]}], ys: [{range: ["1", "10"]}, {range: ["1", "10"]}]}
  options: {ranks: van-elteren, alternative: greater, method: monte-carlo, two_sided: double, tie_correction: true, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/jonckheere/monte-carlo/apart
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["3", "5", "7"], ["6", "6", "8", "9"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "36", pvalue: {value: "31/5775", error: "0.00147"}}
  witness: counting
- id: grid/jonckheere/monte-carlo/alike
  procedure: jonckheere_test
  inputs: {groups: [["1", "4", "9", "6"], ["2", "5", "7"], ["3", "6", "8", "4"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "21", pvalue: {value: "1758/1925", error: "0.0141"}}
  witness: counting
- id: grid/jonckheere/monte-carlo/unreached/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [{range: ["1", "9"]}, {range: ["11", "19"]}, {range: ["21", "29"]}]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/mann-kendall/monte-carlo/apart
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "6", "8"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "28", pvalue: {value: "259/21600", error: "0.00219"}}
  witness: counting
- id: grid/mann-kendall/monte-carlo/alike
  procedure: mann_kendall_test
  inputs: {x: ["3", "8", "4", "4", "2", "7", "1", "9", "5"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "3", pvalue: {value: "38053/45360", error: "0.014"}}
  witness: counting
- id: grid/mann-kendall/monte-carlo/unreached/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: {range: ["1", "14"]}}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/linear-rank/monte-carlo/apart
  procedure: linear_rank_test
  inputs: {groups: [["5", "7", "9", "10", "12", "14"], ["1", "2", "3", "4", "6", "8"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "54", pvalue: {value: "1/66", error: "0.00246"}}
  witness: brute-force
- id: grid/linear-rank/monte-carlo/alike
  procedure: linear_rank_test
  inputs: {groups: [["1", "4", "5", "9", "10", "13"], ["2", "3", "6", "7", "8", "12"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "41", pvalue: {value: "9/11", error: "0.014"}}
  witness: brute-force
- id: grid/linear-rank/monte-carlo/unreached/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [{range: ["21", "40"]}, {range: ["1", "20"]}]}
  options: {scores: wilcoxon, alternative: greater, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/ansari-bradley/monte-carlo/apart
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "3", "10", "12", "13"], y: ["4", "5", "6", "7", "8", "9", "11"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "13", pvalue: {value: "5/858", error: "0.00153"}}
  witness: brute-force
- id: grid/ansari-bradley/monte-carlo/alike
  procedure: ansari_bradley_test
  inputs: {x: ["1", "4", "6", "8", "11", "12"], y: ["2", "3", "5", "7", "9", "10", "13"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "22", pvalue: {value: "279/286", error: "0.0142"}}
  witness: brute-force
- id: grid/ansari-bradley/monte-carlo/unreached/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["31", "40"]}]}, y: {range: ["11", "30"]}}
  options: {alternative: greater, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/mood/monte-carlo/apart
  procedure: mood_test
  inputs: {x: ["1", "2", "3", "10", "12", "13"], y: ["4", "5", "6", "7", "8", "9", "11"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "147", pvalue: {value: "5/858", error: "0.00153"}}
  witness: brute-force
- id: grid/mood/monte-carlo/alike
  procedure: mood_test
  inputs: {x: ["1", "4", "6", "8", "11", "12"], y: ["2", "3", "5", "7", "9", "10", "13"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "88", pvalue: {value: "751/858", error: "0.0141"}}
  witness: brute-force
- id: grid/mood/monte-carlo/unreached/alternative=greater
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["31", "40"]}]}, y: {range: ["11", "30"]}}
  options: {alternative: greater, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/median/monte-carlo/apart
  procedure: median_test
  inputs: {groups: [["1", "2", "3", "4", "5"], ["6", "7", "8", "10", "11"], ["9", "12", "13", "14", "15"]]}
  options: {at_median: below, alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "285/28", pvalue: {value: "4/429", error: "0.00136"}}
  witness: brute-force
- id: grid/median/monte-carlo/alike
  procedure: median_test
  inputs: {groups: [["1", "2", "9", "12", "5"], ["6", "7", "3", "10", "11"], ["8", "4", "13", "14", "15", "16"]]}
  options: {at_median: below, alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "16/15", pvalue: {value: "887/1287", error: "0.00655"}}
  witness: counting
- id: grid/median/monte-carlo/unreached
  procedure: median_test
  inputs: {groups: [{range: ["1", "20"]}, {range: ["21", "30"]}, {range: ["31", "40"]}]}
  options: {at_median: below, alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/brunner-munzel/monte-carlo/apart
  procedure: brunner_munzel_test
  inputs: {x: ["5", "7", "9", "10", "12", "14"], y: ["1", "2", "3", "4", "6", "8"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, approximation: t, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "5.1754916950676566335", pvalue: {value: "5/462", error: "0.00208"}}
  witness: brute-force
- id: grid/brunner-munzel/monte-carlo/alike
  procedure: brunner_munzel_test
  inputs: {x: ["1", "4", "5", "9", "10", "13"], y: ["2", "3", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, approximation: t, nan_policy: raise, resamples: "5000", rng: "1"}
  expect: {statistic: "0.29361010975735174424", pvalue: {value: "359/462", error: "0.0138"}}
  witness: brute-force
- id: grid/brunner-munzel/monte-carlo/unreached/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{values: ["2"], repeat: "1"}, {values: ["3"], repeat: "21"}]}, y: {join: [{values: ["1"], repeat: "20"}, {values: ["2"], repeat: "2"}]}}
  options: {alternative: greater, method: monte-carlo, two_sided: double, approximation: t, nan_policy: raise, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/fisher/monte-carlo/apart
  procedure: fisher_test
  inputs: {table: [["6", "1", "1"], ["0", "3", "4"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "4/1287", pvalue: {value: "16/1287", error: "0.00157"}}
  witness: counting
- id: grid/fisher/monte-carlo/alike
  procedure: fisher_test
  inputs: {table: [["3", "2", "3"], ["2", "3", "2"], ["1", "3", "2"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "2800/138567", pvalue: {value: "43739/46189", error: "0.00317"}}
  witness: counting
- id: grid/fisher/monte-carlo/unreached
  procedure: fisher_test
  inputs: {table: [["20", "0", "0"], ["0", "10", "10"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/independence/monte-carlo/apart
  procedure: independence_test
  inputs: {table: [["6", "1", "1"], ["0", "3", "4"]]}
  options: {method: monte-carlo, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "1965/224", pvalue: {value: "16/1287", error: "0.00157"}}
  witness: counting
- id: grid/independence/monte-carlo/alike
  procedure: independence_test
  inputs: {table: [["3", "2", "3"], ["2", "3", "2"], ["1", "3", "2"]]}
  options: {method: monte-carlo, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "415/336", pvalue: {value: "125617/138567", error: "0.00412"}}
  witness: counting
- id: grid/independence/monte-carlo/unreached
  procedure: independence_test
  inputs: {table: [["20", "0", "0"], ["0", "10", "10"]]}
  options: {method: monte-carlo, continuity: true, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/mcnemar/monte-carlo/apart
  procedure: mcnemar_test
  inputs: {table: [["6", "12"], ["2", "5"]]}
  options: {alternative: two-sided, method: monte-carlo, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "50/7", pvalue: {value: "53/4096", error: "0.00227"}}
  witness: counting
- id: grid/mcnemar/monte-carlo/alike
  procedure: mcnemar_test
  inputs: {table: [["6", "8"], ["6", "5"]]}
  options: {alternative: two-sided, method: monte-carlo, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "2/7", pvalue: {value: "1619/2048", error: "0.0139"}}
  witness: counting
- id: grid/mcnemar/monte-carlo/unreached/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["3", "35"], ["0", "2"]]}
  options: {alternative: greater, method: monte-carlo, continuity: true, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/binomial/monte-carlo/apart
  procedure: binomial_test
  inputs: {k: "16", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "16", pvalue: {value: "1549/131072", error: "0.00153"}}
  witness: counting
- id: grid/binomial/monte-carlo/alike
  procedure: binomial_test
  inputs: {k: "11", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "5000", rng: "1"}
  expect: {statistic: "11", pvalue: {value: "215955/262144", error: "0.00539"}}
  witness: counting
- id: grid/binomial/monte-carlo/unreached/alternative=greater
  procedure: binomial_test
  inputs: {k: "35", n: "35"}
  options: {p: "1/2", alternative: greater, method: monte-carlo, two_sided: probability, continuity: true, resamples: "999", rng: "1"}
  expect: {pvalue: "0.001"}
  trap: monte-carlo
  witness: counting
- id: grid/pairwise-tests/monte-carlo/small/test=dunn
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: {value: ["554/1925", "19/825", "86/231"], tolerance: "0.0331"}, adjusted_pvalues: {value: ["1108/1925", "19/275", "1108/1925"], tolerance: "0.0991"}}
  witness: brute-force
- id: grid/pairwise-tests/monte-carlo/apart/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "3", "5", "4", "7"], ["6", "8", "9", "11", "12", "10"], ["13", "14", "15", "16", "17", "18"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistics: ["1", "0", "0"], pvalues: {value: ["1/231", "1/462", "1/462"], tolerance: "0.004"}, adjusted_pvalues: {value: ["1/154", "1/154", "1/154"], tolerance: "0.0119"}}
  witness: brute-force
- id: grid/pairwise-tests/monte-carlo/alike/test=dunn
  procedure: pairwise_tests
  inputs: {groups: [["1", "6", "9", "11"], ["2", "3", "7", "8"], ["4", "5", "10", "12"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: monte-carlo, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistics: ["0.68640647298364411173", "-0.39223227027636806385", "-1.0786387432600121756"], pvalues: {value: ["1871/3465", "614/825", "221/693"], tolerance: "0.0411"}, adjusted_pvalues: {value: ["1", "1", "221/231"], tolerance: "0.1231"}}
  witness: counting
