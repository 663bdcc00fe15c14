schema: 1
title: "A tail lost to 1 - cdf"
explanation: "A tail found as 1 minus the other has an absolute error near 1e-16, so a small p comes
  out as 0, negative or as noise. Often only one side is hit, which is why each case has its mirror
  image. The same subtraction makes log(1 - F) infinite in the Anderson-Darling statistic."
cases:
- id: traps/far-tail/signed-rank/1-to-55
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "55"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1540", pvalue: "1/36028797018963968"}
  witness: counting
- id: traps/far-tail/signed-rank/1-to-64
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "64"], negate: ["2", "5"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "19/9223372036854775808"}
  witness: counting
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/26026"
- id: traps/far-tail/kruskal-wallis
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["0", "39"]}, {range: ["40", "79"]}, {range: ["80", "119"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1.0691833741861815801e-23"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/26026"
- id: traps/far-tail/ks-two-sample
  procedure: ks_two_sample_test
  inputs: {x: {range: ["1", "32"]}, y: {range: ["33", "65"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {pvalue: "1/1804857108504066435"}
  witness: counting
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/26026"
- id: traps/far-tail/ks
  procedure: ks_test
  inputs:
    x: ["0.001", "0.002", "0.003", "0.004", "0.005", "0.006", "0.007", "0.008", "0.009", "0.010",
      "0.011", "0.012"]
    cdf: {distribution: Uniform, parameters: ["0", "1"]}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {pvalue: "531441/29802322387695312500000000000"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/26026"
- id: traps/far-tail/anderson-darling
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["0", "98"], modulo: "5"}, ["1000"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "37.001045426956776207"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/6306"
- id: traps/far-tail/kendall
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [["2", "1"], {range: ["3", "23"]}, ["25", "24"]]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/23937052536004608000000"}
  witness: counting
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/8456"
- id: traps/far-tail/ansari-bradley/less
  procedure: ansari_bradley_test
  inputs: {x: {range: ["15", "44"]}, y: {join: [{range: ["0", "14"]}, {range: ["59", "45", "-1"]}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  expect: {statistic: "690", pvalue: "1/118264581564861424"}
  witness: counting
  note: "R's ansari.test gives -2.7e-15."
- id: traps/far-tail/ansari-bradley/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["0", "14"]}, {range: ["59", "45", "-1"]}]}, y: {range: ["15", "44"]}}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  expect: {pvalue: "1/118264581564861424"}
  witness: counting
- id: traps/far-tail/mood/greater
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "40"]}, {range: ["121", "160"]}]}, y: {range: ["41", "120"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  expect: {pvalue: "1.9576133672744812841e-26"}
  witness: closed-form
- id: traps/far-tail/mood/less
  procedure: mood_test
  inputs: {x: {range: ["41", "120"]}, y: {join: [{range: ["1", "40"]}, {range: ["121", "160"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank,
    nan_policy: raise}
  expect: {pvalue: "1.9576133672744812841e-26"}
  witness: closed-form
- id: traps/far-tail/linear-rank
  procedure: linear_rank_test
  inputs: {groups: [{range: ["81", "160"]}, {range: ["1", "80"]}]}
  options: {scores: savage, alternative: greater, method: asymptotic, two_sided: double,
    tie_scores: average, nan_policy: raise}
  expect: {pvalue: "4.0386257116063931059e-19"}
  witness: closed-form
- id: traps/far-tail/friedman
  procedure: friedman_test
  inputs:
    treatments: [{values: ["1"], repeat: "50"}, {values: ["2"], repeat: "50"}, {values: ["3"],
      repeat: "50"}]
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1.9287498479639177830e-22"}
  witness: closed-form
- id: traps/far-tail/friedman/exact
  procedure: friedman_test
  inputs:
    treatments: [{values: ["1"], repeat: "25"}, {values: ["2"], repeat: "25"}, {values: ["3"],
      repeat: "25"}]
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/4738381338321616896"}
  witness: counting
- id: traps/far-tail/cochran
  procedure: cochran_test
  inputs:
    treatments: [{values: ["1"], repeat: "50"}, {values: ["0"], repeat: "50"}, {values: ["0", "0",
      "0", "0", "1"], repeat: "10"}]
  options: {method: asymptotic, nan_policy: raise}
  expect: {pvalue: "5.7495222642935598067e-19"}
  witness: closed-form
- id: traps/far-tail/page/greater
  procedure: page_test
  inputs:
    treatments: [{values: ["1"], repeat: "14"}, {values: ["2"], repeat: "14"}, {values: ["3"],
      repeat: "14"}, {values: ["4"], repeat: "14"}]
  options: {alternative: greater, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/21035720123168587776"}
  witness: counting
- id: traps/far-tail/page/less
  procedure: page_test
  inputs:
    treatments: [{values: ["4"], repeat: "14"}, {values: ["3"], repeat: "14"}, {values: ["2"],
      repeat: "14"}, {values: ["1"], repeat: "14"}]
  options: {alternative: less, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/21035720123168587776"}
  witness: counting
- id: traps/far-tail/stratified
  procedure: stratified_rank_sum_test
  inputs:
    xs: [{range: ["21", "40"]}, {range: ["21", "40"]}, {range: ["21", "40"]}, {range: ["21", "40"]}]
    ys: [{range: ["1", "20"]}, {range: ["1", "20"]}, {range: ["1", "20"]}, {range: ["1", "20"]}]
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "2.7666984402168515799e-27"}
  witness: closed-form
- id: traps/far-tail/jonckheere/greater
  procedure: jonckheere_test
  inputs: {groups: [{range: ["1", "15"]}, {range: ["16", "30"]}, {range: ["31", "45"]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/53494979785374631680"}
  witness: counting
- id: traps/far-tail/jonckheere/less
  procedure: jonckheere_test
  inputs: {groups: [{range: ["31", "45"]}, {range: ["16", "30"]}, {range: ["1", "15"]}]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/53494979785374631680"}
  witness: counting
- id: traps/far-tail/mann-kendall/rising
  procedure: mann_kendall_test
  inputs: {x: {range: ["1", "50"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1.3316845931389247332e-24"}
  witness: closed-form
- id: traps/far-tail/mann-kendall/falling
  procedure: mann_kendall_test
  inputs: {x: {range: ["50", "1", "-1"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1.3316845931389247332e-24"}
  witness: closed-form
- id: traps/far-tail/median
  procedure: median_test
  inputs: {groups: [{range: ["1", "50"]}, {range: ["51", "100"]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double,
    continuity: true, nan_policy: raise}
  expect: {pvalue: "1.1258564622753144447e-22"}
  witness: closed-form
- id: traps/far-tail/brunner-munzel/less
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "40"]}, y: {range: ["36", "75"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t,
    nan_policy: raise}
  expect: {pvalue: "7.2900303199257103396e-81"}
  witness: closed-form
- id: traps/far-tail/brunner-munzel/greater
  procedure: brunner_munzel_test
  inputs: {x: {range: ["36", "75"]}, y: {range: ["1", "40"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t,
    nan_policy: raise}
  expect: {pvalue: "7.2900303199257103396e-81"}
  witness: closed-form
- id: traps/far-tail/dunn
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "60"]}, {range: ["61", "120"]}, {range: ["121", "180"]}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop,
    two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect:
    adjusted_pvalues: ["5.6877130823671688721e-10", "5.2955535067008419361e-36",
      "5.6877130823671688721e-10"]
  witness: closed-form
- id: traps/far-tail/fisher/greater
  procedure: fisher_test
  inputs: {table: [["50", "2"], ["3", "45"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "2129/7816063637320744398287772"}
  witness: counting
- id: traps/far-tail/fisher/less
  procedure: fisher_test
  inputs: {table: [["2", "50"], ["45", "3"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "2129/7816063637320744398287772"}
  witness: counting
- id: traps/far-tail/independence
  procedure: independence_test
  inputs: {table: [["60", "5", "4"], ["3", "55", "6"]]}
  options: {method: asymptotic, continuity: true}
  expect: {pvalue: "4.7735675653289799049e-21"}
  witness: closed-form
- id: traps/far-tail/mcnemar/exact
  procedure: mcnemar_test
  inputs: {table: [["10", "80"], ["2", "10"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {pvalue: "851/604462909807314587353088"}
  witness: counting
- id: traps/far-tail/mcnemar/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["10", "120"], ["2", "10"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {pvalue: "3.2222398606142470957e-26"}
  witness: closed-form
- id: traps/far-tail/binomial/greater
  procedure: binomial_test
  inputs: {k: "78", n: "80"}
  options: {p: "0.5", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "3241/1208925819614629174706176"}
  witness: counting
- id: traps/far-tail/binomial/less
  procedure: binomial_test
  inputs: {k: "2", n: "80"}
  options: {p: "0.5", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "3241/1208925819614629174706176"}
  witness: counting
- id: traps/far-tail/kruskal-wallis/exact
  procedure: kruskal_wallis_test
  inputs:
    groups: [{values: ["0"], repeat: "40"}, {values: ["1"], repeat: "20"}, {values: ["1"],
      repeat: "20"}]
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {pvalue: "1/53753604366668088230810"}
  witness: counting
  note: "Only the two ways in which each group has one value are as extreme."
- id: traps/far-tail/cramer-von-mises-two-sample/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["1", "30"]}, y: {range: ["31", "60"]}}
  options: {method: exact, nan_policy: raise}
  expect: {pvalue: "1/59132290782430712"}
  witness: counting
- id: traps/far-tail/permutation/exact
  procedure: permutation_test
  inputs: {x: {range: ["31", "60"]}, y: {range: ["1", "30"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater,
    method: exact, two_sided: double, nan_policy: raise}
  expect: {pvalue: "1/118264581564861424"}
  witness: counting
