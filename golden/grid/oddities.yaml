schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/friedman/nan/exact
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "4", "3", "2", "NaN"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "6", "4", "4", "7"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "49/9", pvalue: "7/108"}
  trap: missing-values
  witness: brute-force
- id: grid/friedman/nan/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "4", "3", "2", "NaN"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "6", "4", "4", "7"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "49/9", pvalue: "0.065728528616530483121"}
  trap: missing-values
  witness: closed-form
- id: grid/cochran/nan/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "0", "1", "1", "1", "NaN"], ["0", "1", "0", "0", "1", "1", "0"], ["0", "0", "1", "0", "1", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "2.8", pvalue: "32/81"}
  trap: missing-values
  witness: brute-force
- id: grid/cochran/nan/exact/nan_policy=omit
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "0", "1", "1", "1", "NaN"], ["0", "1", "0", "0", "1", "1", "0"], ["0", "0", "1", "0", "1", "0", "0"]]}
  options: {method: exact, nan_policy: omit}
  expect: {statistic: "2.8", pvalue: "32/81", n: "6", omitted: "1", df: "2", successes: ["5", "3", "2"]}
  trap: missing-values
  witness: brute-force
- id: grid/cochran/nan/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "0", "1", "1", "1", "NaN"], ["0", "1", "0", "0", "1", "1", "0"], ["0", "0", "1", "0", "1", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  raises: InputError
  expect: {statistic: "2.8", pvalue: "0.24659696394160647694"}
  trap: missing-values
  witness: closed-form
- id: grid/cochran/nan/asymptotic/nan_policy=omit
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "0", "1", "1", "1", "NaN"], ["0", "1", "0", "0", "1", "1", "0"], ["0", "0", "1", "0", "1", "0", "0"]]}
  options: {method: asymptotic, nan_policy: omit}
  expect: {statistic: "2.8", pvalue: "0.24659696394160647694", n: "6", omitted: "1", df: "2", successes: ["5", "3", "2"]}
  trap: missing-values
  witness: closed-form
- id: grid/page/nan/exact
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "NaN"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "62", pvalue: "191/324"}
  trap: missing-values
  witness: brute-force
- id: grid/page/nan/asymptotic
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "NaN"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "62", pvalue: "0.61707507745197379272"}
  trap: missing-values
  witness: closed-form
- id: grid/stratified-rank-sum/nan/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "NaN"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "227/63", pvalue: "33/140"}
  trap: missing-values
  witness: brute-force
- id: grid/stratified-rank-sum/nan/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "NaN"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "227/63", pvalue: "0.20897252767417898119"}
  trap: missing-values
  witness: closed-form
- id: grid/jonckheere/nan/exact
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "28", pvalue: "2/75"}
  trap: missing-values
  witness: brute-force
- id: grid/jonckheere/nan/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "28", pvalue: "0.033876425672542460323"}
  trap: missing-values
  witness: closed-form
- id: grid/mann-kendall/nan/exact
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "17", pvalue: "99/1120"}
  trap: missing-values
  witness: counting
- id: grid/mann-kendall/nan/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "17", pvalue: "0.088683301536638733686"}
  trap: missing-values
  witness: closed-form
- id: grid/theil-sen-interval/nan/exact
  procedure: theil_sen_interval
  inputs: {x: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "NaN"], y: ["3", "1", "4", "6", "2", "7", "5", "12", "9", "8"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  raises: InputError
  expect: {estimate: "11/12", low: "1/3", high: "11/6", achieved_level: "34669/36288"}
  trap: missing-values
  witness: counting
- id: grid/theil-sen-interval/nan/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "NaN"], y: ["3", "1", "4", "6", "2", "7", "5", "12", "9", "8"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  raises: InputError
  expect: {estimate: "11/12", low: "1/3", high: "11/6", achieved_level: "0.95239604527212849252"}
  trap: missing-values
  witness: closed-form
- id: grid/linear-rank/nan/exact
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "6069/1304", pvalue: "187/2100"}
  trap: missing-values
  witness: brute-force
- id: grid/linear-rank/nan/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "6069/1304", pvalue: "0.097581187794627594685"}
  trap: missing-values
  witness: closed-form
- id: grid/ansari-bradley/nan/exact
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "NaN"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "15.5", pvalue: "41/462"}
  trap: missing-values
  witness: brute-force
- id: grid/ansari-bradley/nan/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "NaN"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "15.5", pvalue: "0.072967268313465287193"}
  trap: missing-values
  witness: closed-form
- id: grid/mood/nan/exact
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "NaN"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "103.25", pvalue: "47/462"}
  trap: missing-values
  witness: brute-force
- id: grid/mood/nan/asymptotic
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "NaN"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "103.25", pvalue: "0.093464337752844285545"}
  trap: missing-values
  witness: closed-form
- id: grid/median/nan/exact
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "13/3", pvalue: "2/7"}
  trap: missing-values
  witness: brute-force
- id: grid/median/nan/asymptotic
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "13/3", pvalue: "0.11455884399268771932"}
  trap: missing-values
  witness: closed-form
- id: grid/brunner-munzel/nan/exact
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "NaN"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1.1934900940733286165", pvalue: "20/77"}
  trap: missing-values
  witness: brute-force
- id: grid/brunner-munzel/nan/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "NaN"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1.1934900940733286165", pvalue: "0.26074362870717076904"}
  trap: missing-values
  witness: closed-form
- id: grid/pairwise-tests/nan/exact
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistics: ["-1.1531498606976431773", "-2.1573458471683390541", "-0.92457679164357388034"], pvalues: ["583/2100", "7/300", "27/70"], adjusted_pvalues: ["583/1050", "0.07", "583/1050"]}
  trap: missing-values
  witness: brute-force
- id: grid/pairwise-tests/nan/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "NaN"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistics: ["-1.1531498606976431773", "-2.1573458471683390541", "-0.92457679164357388034"], pvalues: ["0.24884887916625354178", "0.030978727246849381981", "0.35518608988833307523"], adjusted_pvalues: ["0.49769775833250708356", "0.092936181740548145944", "0.49769775833250708356"]}
  trap: missing-values
  witness: closed-form
- id: grid/friedman/one-outcome/exact
  procedure: friedman_test
  inputs: {treatments: [["1", "0", "1", "1"], ["1", "0", "1", "1"], ["1", "0", "1", "1"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/cochran/one-outcome/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "1", "1"], ["1", "0", "1", "1"], ["1", "0", "1", "1"]]}
  options: {method: exact, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/linear-rank/one-outcome/exact
  procedure: linear_rank_test
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/median/one-outcome/exact
  procedure: median_test
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/brunner-munzel/one-outcome/exact
  procedure: brunner_munzel_test
  inputs: {x: {values: ["7"], repeat: "4"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/independence/one-outcome/exact
  procedure: independence_test
  inputs: {table: [["3", "0"], ["5", "0"]]}
  options: {method: exact, continuity: true}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/page/one-outcome/exact
  procedure: page_test
  inputs: {treatments: [["1", "0", "1", "1"], ["1", "0", "1", "1"], ["1", "0", "1", "1"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/stratified-rank-sum/one-outcome/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "1"], ["2", "2", "2"]], ys: [["1", "1", "1"], ["2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/jonckheere/one-outcome/exact
  procedure: jonckheere_test
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/mann-kendall/one-outcome/exact
  procedure: mann_kendall_test
  inputs: {x: {values: ["7"], repeat: "6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/ansari-bradley/one-outcome/exact
  procedure: ansari_bradley_test
  inputs: {x: {values: ["7"], repeat: "4"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/mood/one-outcome/exact
  procedure: mood_test
  inputs: {x: {values: ["7"], repeat: "4"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/fisher/one-outcome/exact
  procedure: fisher_test
  inputs: {table: [["3", "0"], ["5", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/mcnemar/one-outcome/exact
  procedure: mcnemar_test
  inputs: {table: [["4", "0"], ["0", "3"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/binomial/certain/exact/p=0
  procedure: binomial_test
  inputs: {k: "0", n: "6"}
  options: {p: "0", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/binomial/certain/exact/p=1
  procedure: binomial_test
  inputs: {k: "6", n: "6"}
  options: {p: "1", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: brute-force
- id: grid/pairwise-tests/one-outcome/exact
  procedure: pairwise_tests
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalues: ["1", "1", "1"]}
  trap: all-equal
  witness: closed-form
- id: grid/friedman/one-outcome/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["1", "0", "1", "1"], ["1", "0", "1", "1"], ["1", "0", "1", "1"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/cochran/one-outcome/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "1", "1"], ["1", "0", "1", "1"], ["1", "0", "1", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/linear-rank/one-outcome/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/median/one-outcome/asymptotic
  procedure: median_test
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/brunner-munzel/one-outcome/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {values: ["7"], repeat: "4"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/independence/one-outcome/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "0"], ["5", "0"]]}
  options: {method: asymptotic, continuity: true}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/page/one-outcome/asymptotic
  procedure: page_test
  inputs: {treatments: [["1", "0", "1", "1"], ["1", "0", "1", "1"], ["1", "0", "1", "1"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/stratified-rank-sum/one-outcome/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "1"], ["2", "2", "2"]], ys: [["1", "1", "1"], ["2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/jonckheere/one-outcome/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/mann-kendall/one-outcome/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {values: ["7"], repeat: "6"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/ansari-bradley/one-outcome/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {values: ["7"], repeat: "4"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/mood/one-outcome/asymptotic
  procedure: mood_test
  inputs: {x: {values: ["7"], repeat: "4"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/fisher/one-outcome/asymptotic
  procedure: fisher_test
  inputs: {table: [["3", "0"], ["5", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/mcnemar/one-outcome/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["4", "0"], ["0", "3"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/binomial/certain/asymptotic/p=0
  procedure: binomial_test
  inputs: {k: "0", n: "6"}
  options: {p: "0", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/binomial/certain/asymptotic/p=1
  procedure: binomial_test
  inputs: {k: "6", n: "6"}
  options: {p: "1", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/pairwise-tests/one-outcome/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [{values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}, {values: ["7"], repeat: "4"}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalues: ["1", "1", "1"]}
  trap: all-equal
  witness: closed-form
- id: grid/friedman/wholly-tied-blocks/exact
  procedure: friedman_test
  inputs: {treatments: [["1", "5", "2", "0", "1", "2"], ["2", "5", "1", "0", "3", "4"], ["3", "5", "4", "0", "3", "3"], ["4", "5", "3", "0", "7", "5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "109/13", pvalue: "19/768", n: "6", df: "3", rank_sums: ["10", "13.5", "16.5", "20"], kendall_w: "109/234"}
  trap: ties
  witness: counting
- id: grid/friedman/wholly-tied-blocks/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["1", "5", "2", "0", "1", "2"], ["2", "5", "1", "0", "3", "4"], ["3", "5", "4", "0", "3", "3"], ["4", "5", "3", "0", "7", "5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "109/13", pvalue: "0.038696971631420146100", n: "6", df: "3", rank_sums: ["10", "13.5", "16.5", "20"], kendall_w: "109/234"}
  trap: ties
  witness: closed-form
- id: grid/page/wholly-tied-blocks/exact
  procedure: page_test
  inputs: {treatments: [["1", "5", "2", "0", "1", "2"], ["2", "5", "1", "0", "3", "4"], ["3", "5", "4", "0", "3", "3"], ["4", "5", "3", "0", "7", "5"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "166.5", pvalue: "5/3456", n: "6", rank_sums: ["10", "13.5", "16.5", "20"]}
  trap: ties
  witness: counting
- id: grid/page/wholly-tied-blocks/asymptotic
  procedure: page_test
  inputs: {treatments: [["1", "5", "2", "0", "1", "2"], ["2", "5", "1", "0", "3", "4"], ["3", "5", "4", "0", "3", "3"], ["4", "5", "3", "0", "7", "5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "166.5", pvalue: "0.0050069597905521753534", n: "6", rank_sums: ["10", "13.5", "16.5", "20"], null_mean: "150", null_variance: "32.5", z: "2.8065856617824934871"}
  trap: ties
  witness: closed-form
- id: grid/friedman/one-block/exact
  procedure: friedman_test
  inputs: {treatments: [["2"], ["1"], ["3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1", n: "1", df: "2", rank_sums: ["2", "1", "3"], kendall_w: "1"}
  witness: brute-force
- id: grid/friedman/one-block/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["2"], ["1"], ["3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.36787944117144232160", n: "1", df: "2", rank_sums: ["2", "1", "3"], kendall_w: "1"}
  witness: closed-form
- id: grid/page/wholly-tied-blocks/asymptotic/no-continuity/no-tie-correction/alternative=greater
  procedure: page_test
  inputs: {treatments: [["1", "5", "2", "0", "1", "2"], ["2", "5", "1", "0", "3", "4"], ["3", "5", "4", "0", "3", "3"], ["4", "5", "3", "0", "7", "5"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "166.5", pvalue: "0.0098122074883198529188", n: "6", rank_sums: ["10", "13.5", "16.5", "20"], null_mean: "150", null_variance: "50", z: "2.3334523779156068305"}
  trap: ties
  witness: closed-form
- id: grid/page/falling/asymptotic/no-continuity/no-tie-correction/alternative=greater
  procedure: page_test
  inputs: {treatments: [["4", "3", "2", "4"], ["3", "4", "4", "1"], ["2", "1", "3", "3"], ["1", "2", "1", "2"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "88", pvalue: "0.98116653888568565717", n: "4", rank_sums: ["13", "12", "9", "6"], null_mean: "100", null_variance: "100/3", z: "-2.0784609690826527522"}
  witness: closed-form
- id: grid/page/falling/alternative=greater
  procedure: page_test
  inputs: {treatments: [["4", "3", "2", "4"], ["3", "4", "4", "1"], ["2", "1", "3", "3"], ["1", "2", "1", "2"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "88", pvalue: "40931/41472", n: "4", rank_sums: ["13", "12", "9", "6"]}
  witness: counting
- id: grid/friedman/6-treatments
  procedure: friedman_test
  inputs: {treatments: [["1", "2"], ["2", "1"], ["3", "5"], ["4", "3"], ["5", "6"], ["6", "4"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "58/7", pvalue: "0.0875", n: "2", df: "5", rank_sums: ["3", "3", "8", "7", "11", "10"], kendall_w: "29/35"}
  witness: counting
- id: grid/friedman/7-treatments
  procedure: friedman_test
  inputs: {treatments: [["1", "3"], ["2", "1"], ["3", "2"], ["4", "6"], ["5", "4"], ["6", "7"], ["7", "5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "72/7", pvalue: "37/840", n: "2", df: "6", rank_sums: ["4", "3", "5", "10", "9", "13", "12"], kendall_w: "6/7"}
  witness: counting
- id: grid/friedman/8-treatments
  procedure: friedman_test
  inputs: {treatments: [["1", "1"], ["1", "2"], ["2", "1"], ["2", "3"], ["3", "2"], ["3", "3"], ["4", "3"], ["4", "3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "224/19", pvalue: "3/70", n: "2", df: "7", rank_sums: ["3", "5", "5", "10", "9", "12", "14", "14"], kendall_w: "16/19"}
  witness: counting
- id: grid/cochran/6-treatments
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1"], ["1", "1", "0", "1"], ["1", "0", "0", "0"], ["0", "1", "0", "0"], ["0", "0", "0", "1"], ["0", "0", "1", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "53/7", pvalue: "0.229", n: "4", df: "5", successes: ["4", "3", "1", "1", "1", "1"]}
  witness: counting
- id: grid/cochran/7-treatments
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1"], ["1", "1", "0", "1"], ["1", "0", "0", "0"], ["0", "1", "0", "0"], ["0", "0", "0", "1"], ["0", "0", "1", "0"], ["0", "0", "0", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "198/23", pvalue: "2124/8575", n: "4", df: "6", successes: ["4", "3", "1", "1", "1", "1", "1"]}
  witness: counting
- id: grid/cochran/8-treatments
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1"], ["1", "1", "0", "1"], ["1", "0", "0", "0"], ["0", "1", "0", "0"], ["0", "0", "0", "1"], ["0", "0", "1", "0"], ["0", "0", "0", "1"], ["0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "336/29", pvalue: "1397/10976", n: "4", df: "7", successes: ["4", "3", "1", "1", "1", "1", "1", "0"]}
  witness: counting
- id: grid/stratified-rank-sum/at-the-mean/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["0"]], ys: [["0"], ["1"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1", n: "4", strata: "2"}
  trap: p-above-one
  witness: brute-force
- id: grid/stratified-rank-sum/one-stratum/exact/ranks=van-elteren
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9", "12"]], ys: [["1", "2", "4", "6", "7"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "2/7", n: "9", strata: "1"}
  witness: brute-force
- id: grid/stratified-rank-sum/one-stratum/exact/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9", "12"]], ys: [["1", "2", "4", "6", "7"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25", pvalue: "2/7", n: "9", strata: "1"}
  witness: brute-force
- id: grid/stratified-rank-sum/one-stratum/asymptotic/ranks=van-elteren
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9", "12"]], ys: [["1", "2", "4", "6", "7"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "0.22067136191984679260", n: "9", strata: "1", null_mean: "2", null_variance: "1/6", z: "1.2247448713915890491"}
  witness: closed-form
- id: grid/stratified-rank-sum/one-stratum/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9", "12"]], ys: [["1", "2", "4", "6", "7"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25", pvalue: "0.22067136191984679260", n: "9", strata: "1", null_mean: "20", null_variance: "50/3", z: "1.2247448713915890491"}
  witness: closed-form
- id: grid/stratified-rank-sum/a-tied-stratum/exact/ranks=van-elteren
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9"], ["4", "4"], ["7", "8"]], ys: [["1", "2", "4"], ["4", "4", "4"], ["2", "6", "7"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53/12", pvalue: "0.04", n: "16", strata: "3"}
  witness: brute-force
- id: grid/stratified-rank-sum/a-tied-stratum/exact/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9"], ["4", "4"], ["7", "8"]], ys: [["1", "2", "4"], ["4", "4", "4"], ["2", "6", "7"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "74.5", pvalue: "0.08", n: "16", strata: "3"}
  witness: brute-force
- id: grid/stratified-rank-sum/a-tied-stratum/asymptotic/ranks=van-elteren
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9"], ["4", "4"], ["7", "8"]], ys: [["1", "2", "4"], ["4", "4", "4"], ["2", "6", "7"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53/12", pvalue: "0.033694932920541066349", n: "16", strata: "3", null_mean: "3.5", null_variance: "313/1680", z: "2.1237036389053660761"}
  witness: closed-form
- id: grid/stratified-rank-sum/a-tied-stratum/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "9"], ["4", "4"], ["7", "8"]], ys: [["1", "2", "4"], ["4", "4", "4"], ["2", "6", "7"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "74.5", pvalue: "0.073887919791801713841", n: "16", strata: "3", null_mean: "58.6", null_variance: "79.14", z: "1.7873067739394447966"}
  witness: closed-form
- id: grid/stratified-rank-sum/twelve-pairs/exact/ranks=van-elteren
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5"], ["7"], ["9"], ["4"], ["6"], ["8"], ["3"], ["5"], ["7"], ["9"], ["6"], ["8"]], ys: [["3"], ["8"], ["4"], ["2"], ["5"], ["9"], ["1"], ["4"], ["6"], ["6"], ["3"], ["2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "22/3", pvalue: "79/2048", n: "24", strata: "12"}
  witness: brute-force
- id: grid/stratified-rank-sum/twelve-pairs/exact/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5"], ["7"], ["9"], ["4"], ["6"], ["8"], ["3"], ["5"], ["7"], ["9"], ["6"], ["8"]], ys: [["3"], ["8"], ["4"], ["2"], ["5"], ["9"], ["1"], ["4"], ["6"], ["6"], ["3"], ["2"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "185", pvalue: "11/2048", n: "24", strata: "12"}
  witness: brute-force
- id: grid/stratified-rank-sum/twelve-pairs/asymptotic/ranks=van-elteren
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5"], ["7"], ["9"], ["4"], ["6"], ["8"], ["3"], ["5"], ["7"], ["9"], ["6"], ["8"]], ys: [["3"], ["8"], ["4"], ["2"], ["5"], ["9"], ["1"], ["4"], ["6"], ["6"], ["3"], ["2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "22/3", pvalue: "0.020921335337794028485", n: "24", strata: "12", null_mean: "6", null_variance: "1/3", z: "2.3094010767585030580"}
  witness: closed-form
- id: grid/stratified-rank-sum/twelve-pairs/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5"], ["7"], ["9"], ["4"], ["6"], ["8"], ["3"], ["5"], ["7"], ["9"], ["6"], ["8"]], ys: [["3"], ["8"], ["4"], ["2"], ["5"], ["9"], ["1"], ["4"], ["6"], ["6"], ["3"], ["2"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "185", pvalue: "0.014595094190082976369", n: "24", strata: "12", null_mean: "150", null_variance: "205.375", z: "2.4422732692821812665"}
  witness: closed-form
- id: grid/mann-kendall/1-2/exact
  procedure: mann_kendall_test
  inputs: {x: ["1", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1", n: "2", tau_a: "1", tau_b: "1"}
  witness: brute-force
- id: grid/mann-kendall/3-1-2/exact
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1", n: "3", tau_a: "-1/3", tau_b: "-1/3"}
  witness: brute-force
- id: grid/jonckheere/groups-of-one/exact
  procedure: jonckheere_test
  inputs: {groups: [["2"], ["1"], ["4"], ["5"], ["3"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7", pvalue: "29/60", n: "5", sizes: ["1", "1", "1", "1", "1"], effect_size: "0.7"}
  witness: brute-force
- id: grid/brunner-munzel/barely-overlapping/exact/alternative=two-sided
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "7"]}, y: ["6.5", "8", "9", "10", "11", "12"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-14.142135623730950488", pvalue: "1/429", n: "13", sizes: ["7", "6"], df: "120/11", effect_size: "1/42"}
  witness: brute-force
- id: grid/brunner-munzel/one-constant/exact/alternative=two-sided
  procedure: brunner_munzel_test
  inputs: {x: {values: ["5"], repeat: "5"}, y: ["1", "2", "3", "4", "6", "7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.79056941504209483300", pvalue: "32/77", n: "11", sizes: ["5", "6"], df: "5", effect_size: "2/3"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/barely-overlapping/exact/alternative=less
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "7"]}, y: ["6.5", "8", "9", "10", "11", "12"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-14.142135623730950488", pvalue: "1/858", n: "13", sizes: ["7", "6"], df: "120/11", effect_size: "1/42"}
  witness: brute-force
- id: grid/brunner-munzel/one-constant/exact/alternative=less
  procedure: brunner_munzel_test
  inputs: {x: {values: ["5"], repeat: "5"}, y: ["1", "2", "3", "4", "6", "7"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.79056941504209483300", pvalue: "367/462", n: "11", sizes: ["5", "6"], df: "5", effect_size: "2/3"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/barely-overlapping/exact/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "7"]}, y: ["6.5", "8", "9", "10", "11", "12"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-14.142135623730950488", pvalue: "1715/1716", n: "13", sizes: ["7", "6"], df: "120/11", effect_size: "1/42"}
  witness: brute-force
- id: grid/brunner-munzel/one-constant/exact/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: {values: ["5"], repeat: "5"}, y: ["1", "2", "3", "4", "6", "7"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.79056941504209483300", pvalue: "16/77", n: "11", sizes: ["5", "6"], df: "5", effect_size: "2/3"}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-0.55937453466926011542", pvalue: "106/143", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["-0.55937453466926011542", "0.49676378555382895797"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=van-der-waerden/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-0.52927515916370752126", pvalue: "106/143", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["-0.52927515916370752126", "0.52927515916370752126"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: savage, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2271/5005", pvalue: "225/286", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["2271/5005", "-2271/5005"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=savage/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: savage, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2271/5005", pvalue: "225/286", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["2271/5005", "-2271/5005"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.0338412061543874445", pvalue: "23/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["6.0338412061543874445", "1.9392859384480379654"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=klotz/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5961501185753533630", pvalue: "23/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["6.5961501185753533630", "2.2039398069572197527"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "82/3", pvalue: "25/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["82/3", "191/3"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=siegel-tukey/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "82/3", pvalue: "25/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["82/3", "191/3"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "40", pvalue: "109/143", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["40", "51"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=wilcoxon/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "40", pvalue: "109/143", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["40", "51"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "129", pvalue: "25/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["129", "47.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "394/3", pvalue: "25/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["394/3", "152/3"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15", pvalue: "25/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["15", "34"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/ties-6+7/exact/scores=ansari-bradley/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "15", pvalue: "25/858", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["15", "34"]}
  trap: ties
  witness: brute-force
- id: grid/theil-sen-interval/on-a-line/exact
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"]}, y: {range: ["1", "8"], multiply: "-0.75", add: "2"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.75", low: "-0.75", high: "-0.75", achieved_level: "4883/5040", n: "8", intercept: "2"}
  witness: counting
- id: grid/theil-sen-interval/an-outlier/exact
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "9"]}, y: ["2", "5", "5.5", "8", "11", "11.5", "14", "-900", "19"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "0.5", high: "2.25", achieved_level: "34669/36288", n: "9", intercept: "0"}
  witness: counting
- id: grid/mann-kendall/1-2/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["1", "2"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1.0000000000000000000", n: "2", tau_a: "1", tau_b: "1", null_variance: "1", z: "0"}
  witness: closed-form
- id: grid/mann-kendall/3-1-2/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "2"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1.0000000000000000000", n: "3", tau_a: "-1/3", tau_b: "-1/3", null_variance: "11/3", z: "0"}
  witness: closed-form
- id: grid/jonckheere/groups-of-one/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["2"], ["1"], ["4"], ["5"], ["3"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.46243272645047630058", n: "5", sizes: ["1", "1", "1", "1", "1"], effect_size: "0.7", null_mean: "5", null_variance: "25/6", z: "0.73484692283495342946"}
  witness: closed-form
- id: grid/brunner-munzel/barely-overlapping/asymptotic/alternative=two-sided
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "7"]}, y: ["6.5", "8", "9", "10", "11", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-14.142135623730950488", pvalue: "2.3259589611969654434e-8", n: "13", sizes: ["7", "6"], df: "120/11", effect_size: "1/42"}
  witness: closed-form
- id: grid/brunner-munzel/one-constant/asymptotic/alternative=two-sided
  procedure: brunner_munzel_test
  inputs: {x: {values: ["5"], repeat: "5"}, y: ["1", "2", "3", "4", "6", "7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.79056941504209483300", pvalue: "0.46502263826075724824", n: "11", sizes: ["5", "6"], df: "5", effect_size: "2/3"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/barely-overlapping/asymptotic/alternative=less
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "7"]}, y: ["6.5", "8", "9", "10", "11", "12"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-14.142135623730950488", pvalue: "1.1629794805984827217e-8", n: "13", sizes: ["7", "6"], df: "120/11", effect_size: "1/42"}
  witness: closed-form
- id: grid/brunner-munzel/one-constant/asymptotic/alternative=less
  procedure: brunner_munzel_test
  inputs: {x: {values: ["5"], repeat: "5"}, y: ["1", "2", "3", "4", "6", "7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.79056941504209483300", pvalue: "0.76748868086962137588", n: "11", sizes: ["5", "6"], df: "5", effect_size: "2/3"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/barely-overlapping/asymptotic/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "7"]}, y: ["6.5", "8", "9", "10", "11", "12"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-14.142135623730950488", pvalue: "0.99999998837020519402", n: "13", sizes: ["7", "6"], df: "120/11", effect_size: "1/42"}
  witness: closed-form
- id: grid/brunner-munzel/one-constant/asymptotic/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: {values: ["5"], repeat: "5"}, y: ["1", "2", "3", "4", "6", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.79056941504209483300", pvalue: "0.23251131913037862412", n: "11", sizes: ["5", "6"], df: "5", effect_size: "2/3"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-0.55937453466926011542", pvalue: "0.71729613521954505288", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["-0.55937453466926011542", "0.49676378555382895797"], null_mean: "-0.028897268822506688054", null_variance: "2.1465299686907903670", z: "-0.36207479909512202494"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=van-der-waerden/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-0.52927515916370752126", pvalue: "0.72454969289417551373", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["-0.52927515916370752126", "0.52927515916370752126"], null_mean: "0", null_variance: "2.2559458265686789846", z: "-0.35238480909019202270"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2271/5005", pvalue: "0.76525614599895627740", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["2271/5005", "-2271/5005"], null_mean: "0", null_variance: "48082317/20820800", z: "0.29858574158208296740"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=savage/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2271/5005", pvalue: "0.76525614599895627740", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["2271/5005", "-2271/5005"], null_mean: "0", null_variance: "48082317/20820800", z: "0.29858574158208296740"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.0338412061543874445", pvalue: "0.028212604823797582154", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["6.0338412061543874445", "1.9392859384480379654"], null_mean: "3.6799048359703501891", null_variance: "1.1507754129470563879", z: "2.1943173246443305220"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=klotz/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5961501185753533630", pvalue: "0.030711289454904054867", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["6.5961501185753533630", "2.2039398069572197527"], null_mean: "4.0615799656304183611", null_variance: "1.3758848143608187033", z: "2.1607935640647554825"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "82/3", pvalue: "0.021504312231619997528", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["82/3", "191/3"], null_mean: "42", null_variance: "6349/156", z: "-2.2990110432929108572"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=siegel-tukey/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "82/3", pvalue: "0.021504312231619997528", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["82/3", "191/3"], null_mean: "42", null_variance: "6349/156", z: "-2.2990110432929108572"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.77171542792173010733", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["40", "51"], null_mean: "42", null_variance: "2471/52", z: "-0.29013177485873393612"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=wilcoxon/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "40", pvalue: "0.77171542792173010733", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["40", "51"], null_mean: "42", null_variance: "2471/52", z: "-0.29013177485873393612"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "129", pvalue: "0.025884068643627108311", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["129", "47.5"], null_mean: "1059/13", null_variance: "1231083/2704", z: "2.2279467127520509210"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "394/3", pvalue: "0.026716396277939938510", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["394/3", "152/3"], null_mean: "84", null_variance: "71197/156", z: "2.2156366563875015476"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.021589371351591930358", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["15", "34"], null_mean: "294/13", null_variance: "7427/676", z: "-2.2975156497322879312"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/ties-6+7/asymptotic/scores=ansari-bradley/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "2", "5", "6", "6"], ["2", "3", "3", "3", "4", "5", "6"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.021589371351591930358", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["15", "34"], null_mean: "294/13", null_variance: "7427/676", z: "-2.2975156497322879312"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/on-a-line/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"]}, y: {range: ["1", "8"], multiply: "-0.75", add: "2"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.75", low: "-0.75", high: "-0.75", achieved_level: "0.96455210744753925108", n: "8", intercept: "2"}
  witness: closed-form
- id: grid/theil-sen-interval/an-outlier/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "9"]}, y: ["2", "5", "5.5", "8", "11", "11.5", "14", "-900", "19"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "0.5", high: "2.25", achieved_level: "0.95239604527212849252", n: "9", intercept: "0"}
  witness: closed-form
- id: grid/theil-sen-interval/ties-in-both
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "10"], modulo: "4"}, y: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0", low: "-3", high: "3", achieved_level: "1516/1575", n: "10", intercept: "4"}
  trap: ties
  witness: counting
- id: grid/brunner-munzel/5+6
  procedure: brunner_munzel_test
  inputs: {x: ["5", "7", "9", "10", "11"], y: ["1", "2", "3", "4", "6", "8"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "4.1905817746174692159", pvalue: "5/231", n: "11", sizes: ["5", "6"], df: "8405/941", effect_size: "0.9"}
  witness: brute-force
- id: grid/ansari-bradley/8+8
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "3", "6", "13", "14", "15", "16"], y: ["4", "5", "7", "8", "9", "10", "11", "12"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "22", pvalue: "14/6435", n: "16", sizes: ["8", "8"], df: "1", score_sums: ["22", "50"]}
  witness: brute-force
- id: grid/brunner-munzel/30+25/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "30"]}, y: {range: ["26", "50"], add: "0.5"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-49.365115071991468661", pvalue: "9.5152157648827350217e-46", n: "55", sizes: ["30", "25"], df: "403068216/7660685", effect_size: "1/75"}
  trap: far-tail
  witness: closed-form
- id: grid/pairwise-tests/twos/asymptotic/no-continuity/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [["1", "2"], ["2", "5"], ["4", "6"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.5", "0", "1"], pvalues: ["0.22067136191984679260", "0.12133525035848214653", "0.43857802608099985505"], adjusted_pvalues: ["0.44134272383969358521", "0.36400575107544643959", "0.44134272383969358521"], n: "6"}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/zero-and-one/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.25", "1", "0", "0.015625", "1", "0"]}
  options: {adjust: holm}
  expect: {values: ["0.75", "1", "0", "0.0625", "1", "0"]}
  witness: closed-form
- id: grid/adjust-pvalues/zero-and-one/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.25", "1", "0", "0.015625", "1", "0"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.375", "1", "0", "0.03125", "1", "0"]}
  witness: closed-form
- id: grid/adjust-pvalues/zero-and-one/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.25", "1", "0", "0.015625", "1", "0"]}
  options: {adjust: bonferroni}
  expect: {values: ["1", "1", "0", "0.09375", "1", "0"]}
  witness: closed-form
- id: grid/adjust-pvalues/zero-and-one/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.25", "1", "0", "0.015625", "1", "0"]}
  options: {adjust: hochberg}
  expect: {values: ["0.75", "1", "0", "0.0625", "1", "0"]}
  witness: closed-form
- id: grid/adjust-pvalues/zero-and-one/adjust=benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.25", "1", "0", "0.015625", "1", "0"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["0.91875", "1", "0", "0.0765625", "1", "0"]}
  witness: closed-form
- id: grid/adjust-pvalues/zero-and-one/adjust=none
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.25", "1", "0", "0.015625", "1", "0"]}
  options: {adjust: none}
  expect: {values: ["0.25", "1", "0", "0.015625", "1", "0"]}
  witness: closed-form
- id: grid/adjust-pvalues/tiny/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  options: {adjust: holm}
  expect: {values: ["5e-300", "0.5", "9e-20", "8e-300", "2e-17"]}
  witness: closed-form
- id: grid/adjust-pvalues/tiny/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["5e-300", "0.5", "5e-20", "5e-300", "1.25e-17"]}
  witness: closed-form
- id: grid/adjust-pvalues/tiny/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  options: {adjust: bonferroni}
  expect: {values: ["5e-300", "1", "1.5e-19", "1e-299", "5e-17"]}
  witness: closed-form
- id: grid/adjust-pvalues/tiny/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  options: {adjust: hochberg}
  expect: {values: ["5e-300", "0.5", "9e-20", "8e-300", "2e-17"]}
  witness: closed-form
- id: grid/adjust-pvalues/tiny/adjust=benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["1.1416666666666666667e-299", "1", "137/1200000000000000000000", "1.1416666666666666667e-299", "137/4800000000000000000"]}
  witness: closed-form
- id: grid/adjust-pvalues/tiny/adjust=none
  procedure: adjust_pvalues
  inputs: {pvalues: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  options: {adjust: none}
  expect: {values: ["1e-300", "0.5", "3e-20", "2e-300", "1e-17"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-alike/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  options: {adjust: holm}
  expect: {values: ["0.125", "0.125", "0.125", "0.125"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-alike/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-alike/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  options: {adjust: bonferroni}
  expect: {values: ["0.125", "0.125", "0.125", "0.125"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-alike/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  options: {adjust: hochberg}
  expect: {values: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-alike/adjust=benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["25/384", "25/384", "25/384", "25/384"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-alike/adjust=none
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  options: {adjust: none}
  expect: {values: ["0.03125", "0.03125", "0.03125", "0.03125"]}
  witness: closed-form
- id: grid/adjust-pvalues/hundredths/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  options: {adjust: holm}
  expect: {values: ["0.09", "0.06", "0.09", "0.08", "0.09", "0.06"]}
  witness: closed-form
- id: grid/adjust-pvalues/hundredths/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.048", "0.033", "0.045", "0.04", "0.05", "0.033"]}
  witness: closed-form
- id: grid/adjust-pvalues/hundredths/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  options: {adjust: bonferroni}
  expect: {values: ["0.24", "0.06", "0.18", "0.12", "0.3", "0.066"]}
  witness: closed-form
- id: grid/adjust-pvalues/hundredths/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  options: {adjust: hochberg}
  expect: {values: ["0.05", "0.05", "0.05", "0.05", "0.05", "0.05"]}
  witness: closed-form
- id: grid/adjust-pvalues/hundredths/adjust=benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["0.1176", "0.08085", "0.11025", "0.098", "0.1225", "0.08085"]}
  witness: closed-form
- id: grid/adjust-pvalues/hundredths/adjust=none
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  options: {adjust: none}
  expect: {values: ["0.04", "0.01", "0.03", "0.02", "0.05", "0.011"]}
  witness: closed-form
- id: grid/pairwise-tests/4-groups/asymptotic/test=dunn/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "8", "5"], ["3", "9", "7", "12", "6"], ["9", "8", "14", "13", "16"], ["0", "5", "1", "3", "3"]]}
  options: {test: dunn, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.2867296617356412292", "-2.6002661914241083173", "0.67017169882064647354", "-1.3135365296884670881", "1.9569013605562877027", "3.2704378902447547909"], pvalues: ["0.19818853072041107635", "0.0093151472094946341248", "0.50274834290504368967", "0.18900222005628487007", "0.050359066578808057921", "0.0010738111985458948672"], adjusted_pvalues: ["0.39637706144082215270", "0.046575736047473170624", "0.50274834290504368967", "0.39637706144082215270", "0.20143626631523223169", "0.0064428671912753692033"], n: "20"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/6-groups/asymptotic/test=dunn/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "8", "5"], ["3", "9", "7", "12", "6"], ["9", "8", "14", "13", "16"], ["0", "5", "1", "3", "3"], ["7", "15", "11", "9", "20"], ["6", "2", "9", "4", "7"]]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.3146329895125633245", "-2.7193093344711926301", "0.63030348812246186790", "-2.6292659790251266490", "-0.66632083030088826035", "-1.4046763449586293056", "1.9449364776350251924", "-1.3146329895125633245", "0.64831215921167506413", "3.3496128225936544980", "0.090043355446065981129", "2.0529885041703043697", "-3.2595694671475885169", "-1.2966243184233501283", "1.9629451487242383886"], pvalues: ["0.18863327739846159688", "0.0065418397777687448395", "0.52849604126948832505", "0.0085569404565862329640", "0.50520605403721717002", "0.16011754297966074004", "0.051782624059903600581", "0.18863327739846159688", "0.51678307121246520668", "0.00080924591179018472016", "0.92825276207271695149", "0.040073692446836193728", "0.0011158145151349706162", "0.19476048090120654289", "0.049652547883144205536"], adjusted_pvalues: ["0.26558247395619074031", "0.032088526712198373615", "0.56624575850302320541", "0.032088526712198373615", "0.56624575850302320541", "0.26558247395619074031", "0.11096276584265057267", "0.26558247395619074031", "0.56624575850302320541", "0.0083686088635122796213", "0.92825276207271695149", "0.11096276584265057267", "0.0083686088635122796213", "0.26558247395619074031", "0.11096276584265057267"], n: "30"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/apart/asymptotic/test=dunn
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "60"]}, {range: ["101", "160"], multiply: "2"}, {range: ["401", "460"], multiply: "3"}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-6.3070599747316402424", "-12.614119949463280485", "-6.3070599747316402424"], pvalues: ["2.8438565411835844360e-10", "1.7651845022336139787e-36", "2.8438565411835844360e-10"], adjusted_pvalues: ["5.6877130823671688721e-10", "5.2955535067008419361e-36", "5.6877130823671688721e-10"], n: "180"}
  trap: far-tail
  witness: closed-form
- id: grid/pairwise-tests/alike/exact/test=dunn
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "9", "10"], ["2", "6", "7", "11"], ["3", "4", "8", "12"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-0.098058067569092015962", "-0.19611613513818403192", "-0.098058067569092015962"], pvalues: ["2377/2475", "2201/2475", "2377/2475"], adjusted_pvalues: ["1", "1", "1"], n: "12"}
  witness: counting
- id: grid/pairwise-tests/alike/asymptotic/test=dunn
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "9", "10"], ["2", "6", "7", "11"], ["3", "4", "8", "12"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-0.098058067569092015962", "-0.19611613513818403192", "-0.098058067569092015962"], pvalues: ["0.92188618423229261123", "0.84451926747294000015", "0.92188618423229261123"], adjusted_pvalues: ["1", "1", "1"], n: "12"}
  witness: closed-form
- id: grid/pairwise-tests/4-groups/asymptotic/test=rank-sum/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "8", "5"], ["3", "9", "7", "12", "6"], ["9", "8", "14", "13", "16"], ["0", "5", "1", "3", "3"]]}
  options: {test: rank-sum, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["5", "0.5", "17", "3.5", "23", "25"], pvalues: ["0.14367208180696028466", "0.015970696353780117419", "0.39907519654823719252", "0.074912899304445969546", "0.034453637039471273232", "0.011925233593017588615"], adjusted_pvalues: ["0.28734416361392056932", "0.079853481768900587094", "0.39907519654823719252", "0.22473869791333790864", "0.13781454815788509293", "0.071551401558105531689"], n: "20"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/6-groups/asymptotic/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "8", "5"], ["3", "9", "7", "12", "6"], ["9", "8", "14", "13", "16"], ["0", "5", "1", "3", "3"], ["7", "15", "11", "9", "20"], ["6", "2", "9", "4", "7"]]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["5", "0.5", "17", "1", "8", "3.5", "23", "5", "16.5", "25", "12.5", "23.5", "0", "4", "23"], pvalues: ["0.14367208180696028466", "0.015970696353780117419", "0.39907519654823719252", "0.021571747947720919807", "0.40052536017726285417", "0.074912899304445969546", "0.034453637039471273232", "0.14123816388881954836", "0.46059661870477129085", "0.011925233593017588615", "1.0000000000000000000", "0.027802962434649277985", "0.011925233593017588615", "0.093692619493248210868", "0.035578833239594122840"], adjusted_pvalues: ["0.19591647519130947908", "0.076240356941987406085", "0.46214464635838021634", "0.076240356941987406085", "0.46214464635838021634", "0.14046168619583619290", "0.076240356941987406085", "0.19591647519130947908", "0.49349637718368352591", "0.076240356941987406085", "1", "0.076240356941987406085", "0.076240356941987406085", "0.15615436582208035145", "0.076240356941987406085"], n: "30"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/apart/asymptotic/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "60"]}, {range: ["101", "160"], multiply: "2"}, {range: ["401", "460"], multiply: "3"}]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "0"], pvalues: ["3.5565709749848073405e-21", "3.5565709749848073405e-21", "3.5565709749848073405e-21"], adjusted_pvalues: ["1.0669712924954422022e-20", "1.0669712924954422022e-20", "1.0669712924954422022e-20"], n: "180"}
  trap: far-tail
  witness: closed-form
- id: grid/pairwise-tests/alike/exact/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "9", "10"], ["2", "6", "7", "11"], ["3", "4", "8", "12"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["7", "8", "7"], pvalues: ["31/35", "1", "31/35"], adjusted_pvalues: ["1", "1", "1"], n: "12"}
  witness: brute-force
- id: grid/pairwise-tests/alike/asymptotic/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "9", "10"], ["2", "6", "7", "11"], ["3", "4", "8", "12"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["7", "8", "7"], pvalues: ["0.88523391447320162015", "1.0000000000000000000", "0.88523391447320162015"], adjusted_pvalues: ["1", "1", "1"], n: "12"}
  witness: closed-form
- id: grid/pairwise-tests/4-groups/asymptotic/test=signed-rank/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "8", "5"], ["3", "9", "7", "12", "6"], ["9", "8", "14", "13", "16"], ["0", "5", "1", "3", "3"]]}
  options: {test: signed-rank, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "13", "1.5", "15", "15"], pvalues: ["0.057907265417297299953", "0.059058229090536740258", "0.16956414519056337709", "0.13621686984456763480", "0.057907265417297299953", "0.057907265417297299953"], adjusted_pvalues: ["0.16956414519056337709", "0.16956414519056337709", "0.16956414519056337709", "0.16956414519056337709", "0.16956414519056337709", "0.16956414519056337709"], n: "5"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/6-groups/asymptotic/test=signed-rank/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "8", "5"], ["3", "9", "7", "12", "6"], ["9", "8", "14", "13", "16"], ["0", "5", "1", "3", "3"], ["7", "15", "11", "9", "20"], ["6", "2", "9", "4", "7"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "13", "0", "4.5", "1.5", "15", "1", "9", "15", "6.5", "15", "0", "2", "15"], pvalues: ["0.057907265417297299953", "0.059058229090536740258", "0.16956414519056337709", "0.059058229090536740258", "0.49822485341833892077", "0.13621686984456763480", "0.057907265417297299953", "0.10405923452892793651", "0.78740649066626928694", "0.057907265417297299953", "0.89225048690365208570", "0.057907265417297299953", "0.057907265417297299953", "0.17752985241215346685", "0.057907265417297299953"], adjusted_pvalues: ["0.11073417954475638798", "0.11073417954475638798", "0.22191231551519183356", "0.11073417954475638798", "0.57487483086731413935", "0.20432530476685145220", "0.11073417954475638798", "0.17343205754821322752", "0.84364981142814566458", "0.11073417954475638798", "0.89225048690365208570", "0.11073417954475638798", "0.11073417954475638798", "0.22191231551519183356", "0.11073417954475638798"], n: "5"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/apart/asymptotic/test=signed-rank
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "60"]}, {range: ["101", "160"], multiply: "2"}, {range: ["401", "460"], multiply: "3"}]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "0"], pvalues: ["1.6713285696526523768e-11", "1.6713285696526523768e-11", "1.6713285696526523768e-11"], adjusted_pvalues: ["5.0139857089579571305e-11", "5.0139857089579571305e-11", "5.0139857089579571305e-11"], n: "60"}
  trap: far-tail
  witness: closed-form
- id: grid/pairwise-tests/alike/exact/test=signed-rank
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "9", "10"], ["2", "6", "7", "11"], ["3", "4", "8", "12"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4", "3", "4"], pvalues: ["1", "0.5", "1"], adjusted_pvalues: ["1", "1", "1"], n: "4"}
  witness: brute-force
- id: grid/pairwise-tests/alike/asymptotic/test=signed-rank
  procedure: pairwise_tests
  inputs: {groups: [["1", "5", "9", "10"], ["2", "6", "7", "11"], ["3", "4", "8", "12"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4", "3", "4"], pvalues: ["0.85010673913852581231", "0.57746866242729957944", "0.85010673913852581231"], adjusted_pvalues: ["1", "1", "1"], n: "4"}
  witness: closed-form
- id: grid/pairwise-tests/apart/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "14"]}, {range: ["101", "114"], multiply: "2"}, {range: ["401", "414"], multiply: "3"}]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "0"], pvalues: ["1/20058300", "1/20058300", "1/20058300"], adjusted_pvalues: ["1/6686100", "1/6686100", "1/6686100"], n: "42"}
  trap: far-tail
  witness: counting
- id: grid/pairwise-tests/apart/test=signed-rank
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "14"]}, {range: ["101", "114"], multiply: "2"}, {range: ["401", "414"], multiply: "3"}]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "0"], pvalues: ["1/8192", "1/8192", "1/8192"], adjusted_pvalues: ["3/8192", "3/8192", "3/8192"], n: "14"}
  trap: far-tail
  witness: brute-force
- id: grid/pairwise-tests/ratings/test=rank-sum/two_sided=distance
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "2", "3", "3", "3"], ["1", "1", "1", "2"], ["2", "3", "4", "4", "4"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["20.5", "5.5", "0.5"], pvalues: ["8/105", "5/42", "1/42"], adjusted_pvalues: ["16/105", "16/105", "1/14"], n: "15"}
  trap: ties
  witness: brute-force
- id: grid/fisher/sparse-6x3/exact
  procedure: fisher_test
  inputs: {table: [["2", "0", "0"], ["0", "1", "0"], ["1", "0", "0"], ["0", "0", "3"], ["0", "2", "1"], ["1", "0", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/3850", pvalue: "8/275", n: "11", chi_square: "319/18", df: "10"}
  witness: brute-force
- id: grid/fisher/sparse-2x8/exact
  procedure: fisher_test
  inputs: {table: [["1", "0", "2", "0", "0", "3", "0", "1"], ["0", "2", "0", "1", "1", "0", "2", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/1716", pvalue: "19/858", n: "13", chi_square: "13", df: "7"}
  witness: counting
- id: grid/fisher/diagonal-4x4/exact
  procedure: fisher_test
  inputs: {table: [["3", "0", "0", "0"], ["0", "2", "0", "0"], ["0", "0", "3", "0"], ["0", "0", "0", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/25200", pvalue: "1/6300", n: "10", chi_square: "30", df: "9"}
  witness: counting
- id: grid/fisher/six-counts/exact
  procedure: fisher_test
  inputs: {table: [["2", "1"], ["1", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.45", pvalue: "1", n: "6", odds_ratio: "4", chi_square: "2/3", df: "1"}
  witness: brute-force
- id: grid/fisher/one-zero/exact
  procedure: fisher_test
  inputs: {table: [["0", "7"], ["5", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "3/104", pvalue: "7/208", n: "16", odds_ratio: "0", chi_square: "560/99", df: "1"}
  witness: brute-force
- id: grid/fisher/equal-margins/exact
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["3", "7"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "3600/46189", pvalue: "8263/46189", n: "20", odds_ratio: "49/9", chi_square: "3.2", df: "1"}
  witness: counting
- id: grid/fisher/rare-column/exact
  procedure: fisher_test
  inputs: {table: [["3", "997"], ["0", "2000"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "166167/4495501", pvalue: "166167/4495501", n: "3000", chi_square: "2000/333", df: "1"}
  witness: counting
- id: grid/fisher/short-row/exact
  procedure: fisher_test
  inputs: {table: [["2", "1"], ["30", "470"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "233616/21084251", pvalue: "238576/21084251", n: "503", odds_ratio: "94/3", chi_square: "4165343/226080", df: "1"}
  witness: counting
- id: grid/fisher/short-row-2x3/exact
  procedure: fisher_test
  inputs: {table: [["2", "0", "1"], ["20", "150", "130"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "4323/655793", pvalue: "4543/655793", n: "303", chi_square: "46965/2882", df: "2"}
  witness: counting
- id: grid/fisher/empty-row/exact
  procedure: fisher_test
  inputs: {table: [["4", "1", "2"], ["0", "0", "0"], ["1", "5", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "4/143", pvalue: "21/143"}
  witness: counting
- id: grid/fisher/empty-column/exact
  procedure: fisher_test
  inputs: {table: [["6", "0", "2"], ["1", "0", "5"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "7/143", pvalue: "4/39"}
  witness: brute-force
- id: grid/fisher/sparse-6x3/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "0", "0"], ["0", "1", "0"], ["1", "0", "0"], ["0", "0", "3"], ["0", "2", "1"], ["1", "0", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/3850", pvalue: "0.059834079865934087870", n: "11", chi_square: "319/18", df: "10"}
  witness: closed-form
- id: grid/fisher/sparse-2x8/asymptotic
  procedure: fisher_test
  inputs: {table: [["1", "0", "2", "0", "0", "3", "0", "1"], ["0", "2", "0", "1", "1", "0", "2", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/1716", pvalue: "0.072108391033921335383", n: "13", chi_square: "13", df: "7"}
  witness: closed-form
- id: grid/fisher/diagonal-4x4/asymptotic
  procedure: fisher_test
  inputs: {table: [["3", "0", "0", "0"], ["0", "2", "0", "0"], ["0", "0", "3", "0"], ["0", "0", "0", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/25200", pvalue: "0.00043872177097947948895", n: "10", chi_square: "30", df: "9"}
  witness: closed-form
- id: grid/fisher/six-counts/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "1"], ["1", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.45", pvalue: "1.0000000000000000000", n: "6", odds_ratio: "4", chi_square: "2/3", df: "1"}
  witness: closed-form
- id: grid/fisher/one-zero/asymptotic
  procedure: fisher_test
  inputs: {table: [["0", "7"], ["5", "4"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "3/104", pvalue: "0.066545721343716142534", n: "16", odds_ratio: "0", chi_square: "560/99", df: "1"}
  witness: closed-form
- id: grid/fisher/equal-margins/asymptotic
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["3", "7"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "3600/46189", pvalue: "0.17971249487899984212", n: "20", odds_ratio: "49/9", chi_square: "3.2", df: "1"}
  witness: closed-form
- id: grid/fisher/rare-column/asymptotic
  procedure: fisher_test
  inputs: {table: [["3", "997"], ["0", "2000"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "166167/4495501", pvalue: "0.066057018908846819670", n: "3000", chi_square: "2000/333", df: "1"}
  witness: closed-form
- id: grid/fisher/short-row/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "1"], ["30", "470"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "233616/21084251", pvalue: "0.0018960347390612472162", n: "503", odds_ratio: "94/3", chi_square: "4165343/226080", df: "1"}
  witness: closed-form
- id: grid/fisher/short-row-2x3/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "0", "1"], ["20", "150", "130"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4323/655793", pvalue: "0.00028931702213386739994", n: "303", chi_square: "46965/2882", df: "2"}
  witness: closed-form
- id: grid/fisher/empty-row/asymptotic
  procedure: fisher_test
  inputs: {table: [["4", "1", "2"], ["0", "0", "0"], ["1", "5", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  degenerate: true
  expect: {statistic: "4/143", pvalue: "0.10972023966618985039"}
  witness: closed-form
- id: grid/fisher/empty-column/asymptotic
  procedure: fisher_test
  inputs: {table: [["6", "0", "2"], ["1", "0", "5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  degenerate: true
  expect: {statistic: "7/143", pvalue: "0.10519250512004146916"}
  witness: closed-form
- id: grid/independence/sparse-6x3/exact
  procedure: independence_test
  inputs: {table: [["2", "0", "0"], ["0", "1", "0"], ["1", "0", "0"], ["0", "0", "3"], ["0", "2", "1"], ["1", "0", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "319/18", pvalue: "8/275", n: "11", df: "10", least_expected: "3/11", effect_size: "0.89752746785575067188"}
  witness: brute-force
- id: grid/independence/sparse-2x8/exact
  procedure: independence_test
  inputs: {table: [["1", "0", "2", "0", "0", "3", "0", "1"], ["0", "2", "0", "1", "1", "0", "2", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "13", pvalue: "19/858", n: "13", df: "7", least_expected: "6/13", effect_size: "1"}
  witness: counting
- id: grid/independence/diagonal-4x4/exact
  procedure: independence_test
  inputs: {table: [["3", "0", "0", "0"], ["0", "2", "0", "0"], ["0", "0", "3", "0"], ["0", "0", "0", "2"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "30", pvalue: "1/6300", n: "10", df: "9", least_expected: "0.4", effect_size: "1"}
  witness: counting
- id: grid/independence/six-counts/exact
  procedure: independence_test
  inputs: {table: [["2", "1"], ["1", "2"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "2/3", pvalue: "1", n: "6", df: "1", least_expected: "1.5", corrected_statistic: "0", effect_size: "1/3"}
  witness: brute-force
- id: grid/independence/one-zero/exact
  procedure: independence_test
  inputs: {table: [["0", "7"], ["5", "4"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "560/99", pvalue: "7/208", n: "16", df: "1", least_expected: "2.1875", corrected_statistic: "1296/385", effect_size: "0.59458839001056313541"}
  witness: brute-force
- id: grid/independence/equal-margins/exact
  procedure: independence_test
  inputs: {table: [["7", "3"], ["3", "7"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "3.2", pvalue: "8263/46189", n: "20", df: "1", least_expected: "5", corrected_statistic: "1.8", effect_size: "0.4"}
  witness: counting
- id: grid/independence/rare-column/exact
  procedure: independence_test
  inputs: {table: [["3", "997"], ["0", "2000"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "2000/333", pvalue: "166167/4495501", n: "3000", df: "1", least_expected: "1", corrected_statistic: "125/37", effect_size: "0.044743737014268287445"}
  witness: counting
- id: grid/independence/short-row/exact
  procedure: independence_test
  inputs: {table: [["2", "1"], ["30", "470"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "4165343/226080", pvalue: "238576/21084251", n: "503", df: "1", least_expected: "96/503", corrected_statistic: "96938663/10048000", effect_size: "0.19138606802658857616"}
  witness: counting
- id: grid/independence/short-row-2x3/exact
  procedure: independence_test
  inputs: {table: [["2", "0", "1"], ["20", "150", "130"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "46965/2882", pvalue: "4543/655793", n: "303", df: "2", least_expected: "22/101", effect_size: "0.23190967156810987829"}
  witness: counting
- id: grid/independence/empty-row/exact
  procedure: independence_test
  inputs: {table: [["4", "1", "2"], ["0", "0", "0"], ["1", "5", "2"]]}
  options: {method: exact, continuity: true}
  degenerate: true
  expect: {statistic: "495/112", pvalue: "21/143"}
  witness: counting
- id: grid/independence/empty-column/exact
  procedure: independence_test
  inputs: {table: [["6", "0", "2"], ["1", "0", "5"]]}
  options: {method: exact, continuity: true}
  degenerate: true
  expect: {statistic: "14/3", pvalue: "4/39"}
  witness: brute-force
- id: grid/independence/sparse-6x3/asymptotic
  procedure: independence_test
  inputs: {table: [["2", "0", "0"], ["0", "1", "0"], ["1", "0", "0"], ["0", "0", "3"], ["0", "2", "1"], ["1", "0", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "319/18", pvalue: "0.059834079865934087870", n: "11", df: "10", least_expected: "3/11", effect_size: "0.89752746785575067188"}
  witness: closed-form
- id: grid/independence/sparse-2x8/asymptotic
  procedure: independence_test
  inputs: {table: [["1", "0", "2", "0", "0", "3", "0", "1"], ["0", "2", "0", "1", "1", "0", "2", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "13", pvalue: "0.072108391033921335383", n: "13", df: "7", least_expected: "6/13", effect_size: "1"}
  witness: closed-form
- id: grid/independence/diagonal-4x4/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "0", "0", "0"], ["0", "2", "0", "0"], ["0", "0", "3", "0"], ["0", "0", "0", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "30", pvalue: "0.00043872177097947948895", n: "10", df: "9", least_expected: "0.4", effect_size: "1"}
  witness: closed-form
- id: grid/independence/six-counts/asymptotic
  procedure: independence_test
  inputs: {table: [["2", "1"], ["1", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "2/3", pvalue: "1.0000000000000000000", n: "6", df: "1", least_expected: "1.5", corrected_statistic: "0", effect_size: "1/3"}
  witness: closed-form
- id: grid/independence/one-zero/asymptotic
  procedure: independence_test
  inputs: {table: [["0", "7"], ["5", "4"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "560/99", pvalue: "0.066545721343716142534", n: "16", df: "1", least_expected: "2.1875", corrected_statistic: "1296/385", effect_size: "0.59458839001056313541"}
  witness: closed-form
- id: grid/independence/equal-margins/asymptotic
  procedure: independence_test
  inputs: {table: [["7", "3"], ["3", "7"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "3.2", pvalue: "0.17971249487899984212", n: "20", df: "1", least_expected: "5", corrected_statistic: "1.8", effect_size: "0.4"}
  witness: closed-form
- id: grid/independence/rare-column/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "997"], ["0", "2000"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "2000/333", pvalue: "0.066057018908846819670", n: "3000", df: "1", least_expected: "1", corrected_statistic: "125/37", effect_size: "0.044743737014268287445"}
  witness: closed-form
- id: grid/independence/short-row/asymptotic
  procedure: independence_test
  inputs: {table: [["2", "1"], ["30", "470"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "4165343/226080", pvalue: "0.0018960347390612472162", n: "503", df: "1", least_expected: "96/503", corrected_statistic: "96938663/10048000", effect_size: "0.19138606802658857616"}
  witness: closed-form
- id: grid/independence/short-row-2x3/asymptotic
  procedure: independence_test
  inputs: {table: [["2", "0", "1"], ["20", "150", "130"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "46965/2882", pvalue: "0.00028931702213386739994", n: "303", df: "2", least_expected: "22/101", effect_size: "0.23190967156810987829"}
  witness: closed-form
- id: grid/independence/empty-row/asymptotic
  procedure: independence_test
  inputs: {table: [["4", "1", "2"], ["0", "0", "0"], ["1", "5", "2"]]}
  options: {method: asymptotic, continuity: true}
  degenerate: true
  expect: {statistic: "495/112", pvalue: "0.10972023966618985039"}
  witness: closed-form
- id: grid/independence/empty-column/asymptotic
  procedure: independence_test
  inputs: {table: [["6", "0", "2"], ["1", "0", "5"]]}
  options: {method: asymptotic, continuity: true}
  degenerate: true
  expect: {statistic: "14/3", pvalue: "0.10519250512004146916"}
  witness: closed-form
- id: grid/mcnemar/b=0/exact
  procedure: mcnemar_test
  inputs: {table: [["5", "0"], ["6", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "6", pvalue: "0.03125", n: "13", discordant: ["0", "6"], corrected_statistic: "25/6"}
  witness: brute-force
- id: grid/mcnemar/b=0/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["5", "0"], ["6", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "6", pvalue: "0.041226833337163694197", n: "13", discordant: ["0", "6"], corrected_statistic: "25/6", z: "-2.0412414523193150818"}
  witness: closed-form
- id: grid/mcnemar/b=0/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["5", "0"], ["6", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "6", pvalue: "0.014305878435429639526", n: "13", discordant: ["0", "6"], z: "-2.4494897427831780982"}
  witness: closed-form
- id: grid/mcnemar/one-change/exact
  procedure: mcnemar_test
  inputs: {table: [["5", "1"], ["0", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "1", pvalue: "1", n: "8", discordant: ["1", "0"], corrected_statistic: "0"}
  witness: brute-force
- id: grid/mcnemar/one-change/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["5", "1"], ["0", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1", pvalue: "1.0000000000000000000", n: "8", discordant: ["1", "0"], corrected_statistic: "0", z: "0"}
  witness: closed-form
- id: grid/mcnemar/one-change/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["5", "1"], ["0", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "1", pvalue: "0.31731050786291410283", n: "8", discordant: ["1", "0"], z: "1"}
  witness: closed-form
- id: grid/mcnemar/b=c+1/exact
  procedure: mcnemar_test
  inputs: {table: [["0", "8"], ["7", "0"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "1/15", pvalue: "1", n: "15", discordant: ["8", "7"], corrected_statistic: "0"}
  witness: counting
- id: grid/mcnemar/b=c+1/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["0", "8"], ["7", "0"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1/15", pvalue: "1.0000000000000000000", n: "15", discordant: ["8", "7"], corrected_statistic: "0", z: "0"}
  witness: closed-form
- id: grid/mcnemar/b=c+1/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["0", "8"], ["7", "0"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "1/15", pvalue: "0.79625341473763924549", n: "15", discordant: ["8", "7"], z: "0.25819888974716112568"}
  witness: closed-form
- id: grid/independence/ten-million/asymptotic
  procedure: independence_test
  inputs: {table: [["3001500", "1998500"], ["2999000", "2001000"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "250000000/95995999", pvalue: "0.10671601121691513609", n: "10000000", df: "1", least_expected: "1999750", corrected_statistic: "249800040/95995999", effect_size: "0.00051032099753600373293"}
  witness: closed-form
- id: grid/mcnemar/millions/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["7", "2003000"], ["1999000", "9"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "8000/2001", pvalue: "0.045608320066953871750", n: "4002016", discordant: ["2003000", "1999000"], corrected_statistic: "5330667/1334000", z: "1.9990003123750536870"}
  witness: closed-form
- id: grid/independence/ten-million/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["3001500", "1998500"], ["2999000", "2001000"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "250000000/95995999", pvalue: "0.10657587237981250422", n: "10000000", df: "1", least_expected: "1999750", effect_size: "0.00051032099753600373293"}
  witness: closed-form
- id: grid/mcnemar/millions/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["7", "2003000"], ["1999000", "9"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "8000/2001", pvalue: "0.045554261606682274789", n: "4002016", discordant: ["2003000", "1999000"], z: "1.9995001874219091643"}
  witness: closed-form
- id: grid/binomial/0-of-12/exact/p=0.3
  procedure: binomial_test
  inputs: {k: "0", n: "12"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "23330658331/1000000000000", n: "12", estimate: "0"}
  witness: brute-force
- id: grid/binomial/0-of-12/exact/two_sided=double/p=0.3
  procedure: binomial_test
  inputs: {k: "0", n: "12"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0", pvalue: "13841287201/500000000000", n: "12", estimate: "0"}
  witness: brute-force
- id: grid/binomial/0-of-12/asymptotic/p=0.3
  procedure: binomial_test
  inputs: {k: "0", n: "12"}
  options: {p: "0.3", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "0.050841349326057788071", n: "12", estimate: "0", null_mean: "3.6", null_variance: "2.52", z: "-1.9528164438810073406"}
  witness: closed-form
- id: grid/binomial/0-of-12/asymptotic/no-continuity/p=0.3
  procedure: binomial_test
  inputs: {k: "0", n: "12"}
  options: {p: "0.3", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "0", pvalue: "0.023342202012890824055", n: "12", estimate: "0", null_mean: "3.6", null_variance: "2.52", z: "-2.2677868380553633633"}
  witness: closed-form
- id: grid/binomial/12-of-12/exact/p=0.7
  procedure: binomial_test
  inputs: {k: "12", n: "12"}
  options: {p: "0.7", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "12", pvalue: "23330658331/1000000000000", n: "12", estimate: "1"}
  witness: brute-force
- id: grid/binomial/12-of-12/exact/two_sided=double/p=0.7
  procedure: binomial_test
  inputs: {k: "12", n: "12"}
  options: {p: "0.7", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "12", pvalue: "13841287201/500000000000", n: "12", estimate: "1"}
  witness: brute-force
- id: grid/binomial/12-of-12/asymptotic/p=0.7
  procedure: binomial_test
  inputs: {k: "12", n: "12"}
  options: {p: "0.7", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "12", pvalue: "0.050841349326057788071", n: "12", estimate: "1", null_mean: "8.4", null_variance: "2.52", z: "1.9528164438810073406"}
  witness: closed-form
- id: grid/binomial/12-of-12/asymptotic/no-continuity/p=0.7
  procedure: binomial_test
  inputs: {k: "12", n: "12"}
  options: {p: "0.7", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "12", pvalue: "0.023342202012890824055", n: "12", estimate: "1", null_mean: "8.4", null_variance: "2.52", z: "2.2677868380553633633"}
  witness: closed-form
- id: grid/binomial/7-of-15/exact/p=0.3
  procedure: binomial_test
  inputs: {k: "7", n: "15"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "7", pvalue: "166410173171269/1000000000000000", n: "15", estimate: "7/15"}
  witness: counting
- id: grid/binomial/7-of-15/exact/two_sided=double/p=0.3
  procedure: binomial_test
  inputs: {k: "7", n: "15"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "7", pvalue: "131142573383121/500000000000000", n: "15", estimate: "7/15"}
  witness: counting
- id: grid/binomial/7-of-15/asymptotic/p=0.3
  procedure: binomial_test
  inputs: {k: "7", n: "15"}
  options: {p: "0.3", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "7", pvalue: "0.25979645967794177320", n: "15", estimate: "7/15", null_mean: "4.5", null_variance: "3.15", z: "1.1268723396380221033"}
  witness: closed-form
- id: grid/binomial/7-of-15/asymptotic/no-continuity/p=0.3
  procedure: binomial_test
  inputs: {k: "7", n: "15"}
  options: {p: "0.3", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "7", pvalue: "0.15895631187940323652", n: "15", estimate: "7/15", null_mean: "4.5", null_variance: "3.15", z: "1.4085904245475276292"}
  witness: closed-form
- id: grid/binomial/4-of-1000/exact/p=0.001
  procedure: binomial_test
  inputs: {k: "4", n: "1000"}
  options: {p: "0.001", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "4", pvalue: "0.018926833450360409327", n: "1000", estimate: "0.004"}
  witness: counting
- id: grid/binomial/4-of-1000/exact/two_sided=double/p=0.001
  procedure: binomial_test
  inputs: {k: "4", n: "1000"}
  options: {p: "0.001", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "4", pvalue: "0.037853666900720818654", n: "1000", estimate: "0.004"}
  witness: counting
- id: grid/binomial/4-of-1000/asymptotic/p=0.001
  procedure: binomial_test
  inputs: {k: "4", n: "1000"}
  options: {p: "0.001", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4", pvalue: "0.012375545520078758336", n: "1000", estimate: "0.004", null_mean: "1", null_variance: "0.999", z: "2.5012509382819342095"}
  witness: closed-form
- id: grid/binomial/4-of-1000/asymptotic/no-continuity/p=0.001
  procedure: binomial_test
  inputs: {k: "4", n: "1000"}
  options: {p: "0.001", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "4", pvalue: "0.0026865204580091980195", n: "1000", estimate: "0.004", null_mean: "1", null_variance: "0.999", z: "3.0015011259383210515"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/exact/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.26464846939705124867", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/exact/alternative=less
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: less, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.22092219194555590766", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/exact/alternative=greater
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/asymptotic/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.30125403908221793987", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/asymptotic/alternative=less
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.24622918177469298409", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/asymptotic/alternative=greater
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/asymptotic/no-continuity/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0", low: "0", high: "0.24249400665524089489", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/asymptotic/no-continuity/alternative=less
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "0", low: "0", high: "0.18398119474747703405", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/0-of-12/asymptotic/no-continuity/alternative=greater
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: false}
  expect: {estimate: "0", low: "0", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/exact/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "1", low: "0.73535153060294875133", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/exact/alternative=less
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: less, method: exact, continuity: true}
  expect: {estimate: "1", low: "0", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/exact/alternative=greater
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "1", low: "0.77907780805444409234", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/asymptotic/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0.69874596091778206013", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/asymptotic/alternative=less
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/asymptotic/alternative=greater
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0.75377081822530701591", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/asymptotic/no-continuity/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "1", low: "0.75750599334475910511", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/asymptotic/no-continuity/alternative=less
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "1", low: "0", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/12-of-12/asymptotic/no-continuity/alternative=greater
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: false}
  expect: {estimate: "1", low: "0.81601880525252296595", high: "1", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/1-of-500/exact/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "1", n: "500"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.002", low: "5.0634334007415214437e-5", high: "0.011092476898968789720", achieved_level: "0.95", n: "500"}
  witness: closed-form
- id: grid/binomial-interval/1-of-500/asymptotic/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "1", n: "500"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.002", low: "0.00010440913138933888847", high: "0.012885457940671824292", achieved_level: "0.95", n: "500"}
  witness: closed-form
- id: grid/binomial-interval/1-of-500/asymptotic/no-continuity/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "1", n: "500"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.002", low: "0.00035313639455927476442", high: "0.011240706705146758218", achieved_level: "0.95", n: "500"}
  witness: closed-form
- id: grid/binomial-interval/499-of-500/exact/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "499", n: "500"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.998", low: "0.98890752310103121028", high: "0.99994936566599258479", achieved_level: "0.95", n: "500"}
  witness: closed-form
- id: grid/binomial-interval/499-of-500/asymptotic/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "499", n: "500"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.998", low: "0.98711454205932817571", high: "0.99989559086861066111", achieved_level: "0.95", n: "500"}
  witness: closed-form
- id: grid/binomial-interval/499-of-500/asymptotic/no-continuity/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "499", n: "500"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.998", low: "0.98875929329485324178", high: "0.99964686360544072524", achieved_level: "0.95", n: "500"}
  witness: closed-form
- id: grid/binomial-interval/10-of-20/exact/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "10", n: "20"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.5", low: "0.27195784956079180893", high: "0.72804215043920819107", achieved_level: "0.95", n: "20"}
  witness: closed-form
- id: grid/binomial-interval/10-of-20/asymptotic/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "10", n: "20"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.5", low: "0.27853670242073214756", high: "0.72146329757926785244", achieved_level: "0.95", n: "20"}
  witness: closed-form
- id: grid/binomial-interval/10-of-20/asymptotic/no-continuity/alternative=two-sided
  procedure: binomial_interval
  inputs: {k: "10", n: "20"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.5", low: "0.29929800819821232580", high: "0.70070199180178767420", achieved_level: "0.95", n: "20"}
  witness: closed-form
- id: grid/friedman/monte-carlo/small
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "4", "3", "2", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "6", "4", "4", "7"]]}
  options: {method: monte-carlo, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "67/11", pvalue: {value: "83/1944", error: "0.00143"}}
  witness: brute-force
- id: grid/cochran/monte-carlo/small
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "0", "1", "1", "1", "1"], ["0", "1", "0", "0", "1", "1", "0"], ["0", "0", "1", "0", "1", "0", "0"]]}
  options: {method: monte-carlo, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "13/3", pvalue: {value: "46/243", error: "0.00278"}}
  witness: brute-force
- id: grid/page/monte-carlo/small
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "75", pvalue: {value: "2503/5832", error: "0.00581"}}
  witness: brute-force
- id: grid/page/monte-carlo/small/alternative=greater
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "75", pvalue: {value: "2503/11664", error: "0.00291"}}
  witness: brute-force
- id: grid/stratified-rank-sum/monte-carlo/small
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: monte-carlo, two_sided: double, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "307/72", pvalue: {value: "143/980", error: "0.00368"}}
  witness: brute-force
- id: grid/stratified-rank-sum/monte-carlo/small/alternative=greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: greater, method: monte-carlo, two_sided: double, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "307/72", pvalue: {value: "143/1960", error: "0.00184"}}
  witness: brute-force
- id: grid/jonckheere/monte-carlo/small
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "33.5", pvalue: {value: "5/231", error: "0.00147"}}
  witness: counting
- id: grid/jonckheere/monte-carlo/small/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "33.5", pvalue: {value: "5/462", error: "0.000732"}}
  witness: counting
- id: grid/mann-kendall/monte-carlo/small
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "24", pvalue: {value: "5077/151200", error: "0.00182"}}
  witness: counting
- id: grid/mann-kendall/monte-carlo/small/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "24", pvalue: {value: "5077/302400", error: "0.000909"}}
  witness: counting
- id: grid/linear-rank/monte-carlo/small
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "2527/516", pvalue: {value: "412/5775", error: "0.00183"}}
  witness: brute-force
- id: grid/ansari-bradley/monte-carlo/small
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "19.5", pvalue: {value: "25/429", error: "0.00238"}}
  witness: brute-force
- id: grid/ansari-bradley/monte-carlo/small/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "19.5", pvalue: {value: "25/858", error: "0.00119"}}
  witness: brute-force
- id: grid/mood/monte-carlo/small
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "140.75", pvalue: {value: "25/429", error: "0.00238"}}
  witness: brute-force
- id: grid/mood/monte-carlo/small/alternative=greater
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, tie_scores: midrank, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "140.75", pvalue: {value: "25/858", error: "0.00119"}}
  witness: brute-force
- id: grid/median/monte-carlo/small
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: two-sided, method: monte-carlo, two_sided: double, continuity: true, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1903/360", pvalue: {value: "25/231", error: "0.0022"}}
  witness: brute-force
- id: grid/brunner-munzel/monte-carlo/small
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: double, approximation: t, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1.6391974268554668275", pvalue: {value: "58/429", error: "0.00356"}}
  witness: brute-force
- id: grid/brunner-munzel/monte-carlo/small/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: greater, method: monte-carlo, two_sided: double, approximation: t, nan_policy: raise, resamples: "20000", rng: "1"}
  expect: {statistic: "1.6391974268554668275", pvalue: {value: "29/429", error: "0.00178"}}
  witness: brute-force
- id: grid/fisher/monte-carlo/small
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "168/2431", pvalue: {value: "373/2431", error: "0.00255"}}
  witness: counting
- id: grid/fisher/monte-carlo/small/alternative=greater
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: greater, method: monte-carlo, two_sided: probability, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "168/2431", pvalue: {value: "373/4862", error: "0.00189"}}
  witness: counting
- id: grid/independence/monte-carlo/small
  procedure: independence_test
  inputs: {table: [["5", "2", "1"], ["1", "3", "4"]]}
  options: {method: monte-carlo, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "14/3", pvalue: {value: "17/117", error: "0.0025"}}
  witness: counting
- id: grid/mcnemar/monte-carlo/small
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: two-sided, method: monte-carlo, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "3", pvalue: {value: "299/2048", error: "0.00368"}}
  witness: brute-force
- id: grid/mcnemar/monte-carlo/small/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: greater, method: monte-carlo, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "3", pvalue: {value: "299/4096", error: "0.00184"}}
  witness: brute-force
- id: grid/binomial/monte-carlo/small
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "14", pvalue: {value: "15115/131072", error: "0.00226"}}
  witness: counting
- id: grid/binomial/monte-carlo/small/alternative=greater
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: greater, method: monte-carlo, two_sided: probability, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "14", pvalue: {value: "15115/262144", error: "0.00165"}}
  witness: counting
- id: grid/fisher/monte-carlo/2x3
  procedure: fisher_test
  inputs: {table: [["5", "2", "1"], ["1", "3", "4"]]}
  options: {alternative: two-sided, method: monte-carlo, two_sided: probability, continuity: true, resamples: "20000", rng: "1"}
  expect: {statistic: "10/429", pvalue: {value: "17/117", error: "0.0025"}}
  witness: counting
