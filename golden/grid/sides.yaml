schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/ansari-bradley/far-less/asymptotic/alternative=less
  procedure: ansari_bradley_test
  inputs: {x: {range: ["51", "150"]}, y: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "7550", pvalue: "1.2548790246853732048e-34", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["7550", "2550"], null_mean: "5050", null_variance: "8332500/199", z: "12.217402608273546820"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/far-less/asymptotic/alternative=two-sided
  procedure: ansari_bradley_test
  inputs: {x: {range: ["51", "150"]}, y: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "7550", pvalue: "2.5097580493707464096e-34", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["7550", "2550"], null_mean: "5050", null_variance: "8332500/199", z: "12.217402608273546820"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/far-greater/asymptotic/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}, y: {range: ["51", "150"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2550", pvalue: "1.2548790246853732048e-34", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["2550", "7550"], null_mean: "5050", null_variance: "8332500/199", z: "-12.217402608273546820"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/far-greater/asymptotic/alternative=two-sided
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}, y: {range: ["51", "150"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2550", pvalue: "2.5097580493707464096e-34", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["2550", "7550"], null_mean: "5050", null_variance: "8332500/199", z: "-12.217402608273546820"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/far-less/asymptotic/alternative=less
  procedure: mood_test
  inputs: {x: {range: ["51", "150"]}, y: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "83325", pvalue: "1.3722801699643826095e-32", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["83325", "583325"], null_mean: "333325", null_variance: "446622000", z: "-11.829597079826322713"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/far-less/asymptotic/alternative=two-sided
  procedure: mood_test
  inputs: {x: {range: ["51", "150"]}, y: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "83325", pvalue: "2.7445603399287652191e-32", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["83325", "583325"], null_mean: "333325", null_variance: "446622000", z: "-11.829597079826322713"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/far-greater/asymptotic/alternative=greater
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}, y: {range: ["51", "150"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "583325", pvalue: "1.3722801699643826095e-32", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["583325", "83325"], null_mean: "333325", null_variance: "446622000", z: "11.829597079826322713"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/far-greater/asymptotic/alternative=two-sided
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "50"]}, {range: ["151", "200"]}]}, y: {range: ["51", "150"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "583325", pvalue: "2.7445603399287652191e-32", n: "200", sizes: ["100", "100"], df: "1", score_sums: ["583325", "83325"], null_mean: "333325", null_variance: "446622000", z: "11.829597079826322713"}
  trap: far-tail
  witness: closed-form
- id: grid/median/far-less/asymptotic/no-continuity/alternative=less
  procedure: median_test
  inputs: {groups: [{range: ["1", "60"]}, {range: ["61", "120"]}]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "120", pvalue: "3.1630341318386307441e-28", n: "120", median: "60.5", above: ["0", "60"], sizes: ["60", "60"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/median/far-less/asymptotic/no-continuity/alternative=two-sided
  procedure: median_test
  inputs: {groups: [{range: ["1", "60"]}, {range: ["61", "120"]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "120", pvalue: "6.3260682636772614882e-28", n: "120", median: "60.5", above: ["0", "60"], sizes: ["60", "60"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/median/far-greater/asymptotic/no-continuity/alternative=greater
  procedure: median_test
  inputs: {groups: [{range: ["61", "120"]}, {range: ["1", "60"]}]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "120", pvalue: "3.1630341318386307441e-28", n: "120", median: "60.5", above: ["60", "0"], sizes: ["60", "60"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/median/far-greater/asymptotic/no-continuity/alternative=two-sided
  procedure: median_test
  inputs: {groups: [{range: ["61", "120"]}, {range: ["1", "60"]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "120", pvalue: "6.3260682636772614882e-28", n: "120", median: "60.5", above: ["60", "0"], sizes: ["60", "60"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/mann-kendall/far-less/exact/alternative=less
  procedure: mann_kendall_test
  inputs: {x: ["25", "24", "23", "22", "21", "20", "19", "18", "17", "16", "15", "14", "13", "12", "11", "10", "9", "8", "7", "6", "5", "4", "3", "1", "2"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-298", pvalue: "1/620448401733239439360000", n: "25", tau_a: "-149/150", tau_b: "-149/150"}
  trap: far-tail
  witness: counting
- id: grid/mann-kendall/far-less/exact/alternative=two-sided
  procedure: mann_kendall_test
  inputs: {x: ["25", "24", "23", "22", "21", "20", "19", "18", "17", "16", "15", "14", "13", "12", "11", "10", "9", "8", "7", "6", "5", "4", "3", "1", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-298", pvalue: "1/310224200866619719680000", n: "25", tau_a: "-149/150", tau_b: "-149/150"}
  trap: far-tail
  witness: counting
- id: grid/mann-kendall/far-greater/exact/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["2", "1", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "18", "19", "20", "21", "22", "23", "24", "25"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "298", pvalue: "1/620448401733239439360000", n: "25", tau_a: "149/150", tau_b: "149/150"}
  trap: far-tail
  witness: counting
- id: grid/mann-kendall/far-greater/exact/alternative=two-sided
  procedure: mann_kendall_test
  inputs: {x: ["2", "1", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "18", "19", "20", "21", "22", "23", "24", "25"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "298", pvalue: "1/310224200866619719680000", n: "25", tau_a: "149/150", tau_b: "149/150"}
  trap: far-tail
  witness: counting
- id: grid/mcnemar/far-less/asymptotic/no-continuity/alternative=less
  procedure: mcnemar_test
  inputs: {table: [["4", "3"], ["95", "6"]]}
  options: {alternative: less, method: asymptotic, continuity: false}
  expect: {statistic: "4232/49", pvalue: "7.4715995451965153577e-21", n: "108", discordant: ["3", "95"], z: "-9.2934034098803388921"}
  trap: far-tail
  witness: closed-form
- id: grid/mcnemar/far-less/asymptotic/no-continuity/alternative=two-sided
  procedure: mcnemar_test
  inputs: {table: [["4", "3"], ["95", "6"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "4232/49", pvalue: "1.4943199090393030715e-20", n: "108", discordant: ["3", "95"], z: "-9.2934034098803388921"}
  trap: far-tail
  witness: closed-form
- id: grid/mcnemar/far-greater/asymptotic/no-continuity/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["4", "95"], ["3", "6"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "4232/49", pvalue: "7.4715995451965153577e-21", n: "108", discordant: ["95", "3"], z: "9.2934034098803388921"}
  trap: far-tail
  witness: closed-form
- id: grid/mcnemar/far-greater/asymptotic/no-continuity/alternative=two-sided
  procedure: mcnemar_test
  inputs: {table: [["4", "95"], ["3", "6"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "4232/49", pvalue: "1.4943199090393030715e-20", n: "108", discordant: ["95", "3"], z: "9.2934034098803388921"}
  trap: far-tail
  witness: closed-form
