schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/page/contrary/exact/alternative=greater
  procedure: page_test
  inputs: {treatments: [["3", "2", "3", "1", "3"], ["2", "3", "1", "3", "2"], ["1", "1", "2", "2", "1"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "55", pvalue: "415/432", n: "5", rank_sums: ["12", "11", "7"]}
  witness: brute-force
- id: grid/page/contrary/asymptotic/alternative=greater
  procedure: page_test
  inputs: {treatments: [["3", "2", "3", "1", "3"], ["2", "3", "1", "3", "2"], ["1", "1", "2", "2", "1"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.95900483949980851264", n: "5", rank_sums: ["12", "11", "7"], null_mean: "60", null_variance: "10", z: "-1.7392527130926086326"}
  witness: closed-form
- id: grid/page/contrary/asymptotic/no-continuity/alternative=greater
  procedure: page_test
  inputs: {treatments: [["3", "2", "3", "1", "3"], ["2", "3", "1", "3", "2"], ["1", "1", "2", "2", "1"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.94307685099667097486", n: "5", rank_sums: ["12", "11", "7"], null_mean: "60", null_variance: "10", z: "-1.5811388300841896660"}
  witness: closed-form
- id: grid/stratified-rank-sum/contrary/exact/alternative=greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "2", "5"], ["11", "13", "14"]], ys: [["3", "4", "6", "7"], ["12", "15", "16", "17"]]}
  options: {ranks: van-elteren, alternative: greater, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1207/1225", n: "14", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/contrary/asymptotic/alternative=greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "2", "5"], ["11", "13", "14"]], ys: [["3", "4", "6", "7"], ["12", "15", "16", "17"]]}
  options: {ranks: van-elteren, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.97724986805182079280", n: "14", strata: "2", null_mean: "3", null_variance: "0.25", z: "-2"}
  witness: closed-form
- id: grid/jonckheere/contrary/exact/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [["5", "8", "9", "11"], ["3", "6", "10"], ["1", "2", "4", "7"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8", pvalue: "757/770", n: "11", sizes: ["4", "3", "4"], effect_size: "0.2"}
  witness: counting
- id: grid/jonckheere/contrary/asymptotic/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [["5", "8", "9", "11"], ["3", "6", "10"], ["1", "2", "4", "7"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.98138957481011365139", n: "11", sizes: ["4", "3", "4"], effect_size: "0.2", null_mean: "20", null_variance: "36", z: "-25/12"}
  witness: closed-form
- id: grid/jonckheere/contrary/asymptotic/no-continuity/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [["5", "8", "9", "11"], ["3", "6", "10"], ["1", "2", "4", "7"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.97724986805182079280", n: "11", sizes: ["4", "3", "4"], effect_size: "0.2", null_mean: "20", null_variance: "36", z: "-2"}
  witness: closed-form
- id: grid/mann-kendall/contrary/exact/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["7", "9", "4", "8", "5", "2", "6", "1", "3"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-18", pvalue: "70957/72576", n: "9", tau_a: "-0.5", tau_b: "-0.5"}
  witness: counting
- id: grid/mann-kendall/contrary/asymptotic/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["7", "9", "4", "8", "5", "2", "6", "1", "3"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-18", pvalue: "0.97619802263606424626", n: "9", tau_a: "-0.5", tau_b: "-0.5", null_variance: "92", z: "-1.9808869335422102454"}
  witness: closed-form
- id: grid/mann-kendall/contrary/asymptotic/no-continuity/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["7", "9", "4", "8", "5", "2", "6", "1", "3"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-18", pvalue: "0.96971556989867129047", n: "9", tau_a: "-0.5", tau_b: "-0.5", null_variance: "92", z: "-1.8766297265136728641"}
  witness: closed-form
- id: grid/linear-rank/contrary/exact/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {scores: wilcoxon, alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "29", pvalue: "38/39", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["29", "62"]}
  witness: brute-force
- id: grid/linear-rank/contrary/asymptotic/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {scores: wilcoxon, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "29", pvalue: "0.96835458388332735480", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["29", "62"], null_mean: "42", null_variance: "49", z: "-13/7"}
  witness: closed-form
- id: grid/linear-rank/contrary/exact/scores=savage/tie_scores=average/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {scores: savage, alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-172519/60060", pvalue: "151/156", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["-172519/60060", "172519/60060"]}
  witness: brute-force
- id: grid/linear-rank/contrary/asymptotic/scores=savage/tie_scores=average/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {scores: savage, alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-172519/60060", pvalue: "0.96135178161372960920", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["-172519/60060", "172519/60060"], null_mean: "0", null_variance: "3538687/1338480", z: "-1.7665928649616864459"}
  witness: closed-form
- id: grid/ansari-bradley/contrary/exact/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: ["3", "5", "6", "7", "8", "11"], y: ["1", "2", "4", "9", "10", "12", "13"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "30", pvalue: "283/286", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["30", "19"]}
  witness: brute-force
- id: grid/ansari-bradley/contrary/asymptotic/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: ["3", "5", "6", "7", "8", "11"], y: ["1", "2", "4", "9", "10", "12", "13"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "30", pvalue: "0.98175429036500381748", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["30", "19"], null_mean: "294/13", null_variance: "2107/169", z: "2.0914089645614354240"}
  witness: closed-form
- id: grid/mood/contrary/exact/alternative=greater
  procedure: mood_test
  inputs: {x: ["3", "5", "6", "7", "8", "11"], y: ["1", "2", "4", "9", "10", "12", "13"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "38", pvalue: "51/52", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["38", "144"]}
  witness: brute-force
- id: grid/mood/contrary/asymptotic/alternative=greater
  procedure: mood_test
  inputs: {x: ["3", "5", "6", "7", "8", "11"], y: ["1", "2", "4", "9", "10", "12", "13"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "38", pvalue: "0.97622455673615231969", n: "13", sizes: ["6", "7"], df: "1", score_sums: ["38", "144"], null_mean: "84", null_variance: "539", z: "-1.9813602643681609488"}
  witness: closed-form
- id: grid/median/contrary/exact/alternative=greater
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {at_median: below, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "6877/1764", pvalue: "1709/1716", n: "13", median: "7", above: ["1", "5"], sizes: ["6", "7"], df: "1"}
  witness: brute-force
- id: grid/median/contrary/asymptotic/alternative=greater
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "6877/1764", pvalue: "0.99433690563597668858", n: "13", median: "7", above: ["1", "5"], sizes: ["6", "7"], df: "1"}
  witness: closed-form
- id: grid/median/contrary/asymptotic/no-continuity/alternative=greater
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "5", "7", "10"], ["3", "6", "8", "9", "11", "12", "13"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "6877/1764", pvalue: "0.97583575526287886843", n: "13", median: "7", above: ["1", "5"], sizes: ["6", "7"], df: "1"}
  witness: closed-form
- id: grid/brunner-munzel/contrary/exact/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: ["1", "2", "4", "5", "7", "10"], y: ["3", "6", "8", "9", "11", "12", "13"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-2.4308621740219886623", pvalue: "1673/1716", n: "13", sizes: ["6", "7"], df: "18590/1693", effect_size: "4/21"}
  witness: brute-force
- id: grid/brunner-munzel/contrary/asymptotic/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: ["1", "2", "4", "5", "7", "10"], y: ["3", "6", "8", "9", "11", "12", "13"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-2.4308621740219886623", pvalue: "0.98330268682944377928", n: "13", sizes: ["6", "7"], df: "18590/1693", effect_size: "4/21"}
  witness: closed-form
- id: grid/fisher/contrary/exact/alternative=greater
  procedure: fisher_test
  inputs: {table: [["3", "7"], ["6", "2"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "168/2431", pvalue: "4825/4862", n: "18", odds_ratio: "1/7", chi_square: "3.6", df: "1"}
  witness: counting
- id: grid/fisher/contrary/asymptotic/alternative=greater
  procedure: fisher_test
  inputs: {table: [["3", "7"], ["6", "2"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "168/2431", pvalue: "0.99114696709631668789", n: "18", odds_ratio: "1/7", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/fisher/contrary/asymptotic/no-continuity/alternative=greater
  procedure: fisher_test
  inputs: {table: [["3", "7"], ["6", "2"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "168/2431", pvalue: "0.97111021443820137816", n: "18", odds_ratio: "1/7", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/mcnemar/contrary/exact/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["6", "3"], ["9", "5"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "3", pvalue: "4017/4096", n: "23", discordant: ["3", "9"], corrected_statistic: "25/12"}
  witness: brute-force
- id: grid/mcnemar/contrary/asymptotic/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["6", "3"], ["9", "5"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "3", pvalue: "0.97834592859460401400", n: "23", discordant: ["3", "9"], corrected_statistic: "25/12", z: "-2.0207259421636901758"}
  witness: closed-form
- id: grid/mcnemar/contrary/asymptotic/no-continuity/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["6", "3"], ["9", "5"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "3", pvalue: "0.95836774166822479907", n: "23", discordant: ["3", "9"], z: "-1.7320508075688772935"}
  witness: closed-form
- id: grid/binomial/contrary/exact/alternative=greater
  procedure: binomial_test
  inputs: {k: "6", n: "20"}
  options: {p: "1/2", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "256719/262144", n: "20", estimate: "0.3"}
  witness: counting
- id: grid/binomial/contrary/asymptotic/alternative=greater
  procedure: binomial_test
  inputs: {k: "6", n: "20"}
  options: {p: "1/2", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "0.97791432754577869254", n: "20", estimate: "0.3", null_mean: "10", null_variance: "5", z: "-2.0124611797498107268"}
  witness: closed-form
- id: grid/binomial/contrary/asymptotic/no-continuity/alternative=greater
  procedure: binomial_test
  inputs: {k: "6", n: "20"}
  options: {p: "1/2", alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "6", pvalue: "0.96318086493984867318", n: "20", estimate: "0.3", null_mean: "10", null_variance: "5", z: "-1.7888543819998317571"}
  witness: closed-form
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
