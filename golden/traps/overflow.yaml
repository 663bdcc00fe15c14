schema: 1
title: "Overflow at large n"
explanation: "Counts of arrangements pass the largest double near n = 1,024, factorials at 171, and
  products such as mn or t^3 pass a 32-bit integer far sooner."
cases:
- id: traps/overflow/signed-rank/n=1041
  procedure: signed_rank_test
  inputs:
    x:
      join: [["-1"], {range: ["5", "1041", "4"]}, {range: ["2", "1041", "4"]}, {range: ["-3",
        "-1041", "-4"]}, {range: ["-4", "-1041", "-4"]}]
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/2"}
  witness: counting
  note: "A report of this kind of fault: https://aakinshin.net/posts/signrank-limitations"
- id: traps/overflow/fisher/factorials
  procedure: fisher_test
  inputs: {table: [["95", "80"], ["70", "105"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "0.010070654478625080447"}
  witness: counting
- id: traps/overflow/fisher/thousands
  procedure: fisher_test
  inputs: {table: [["1100", "1000"], ["1020", "1090"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "0.0088120525931135283318"}
  witness: counting
- id: traps/overflow/independence
  procedure: independence_test
  inputs: {table: [["60000", "60300"], ["60200", "59900"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "721200/481601", pvalue: "0.22259877364306838709"}
  witness: closed-form
  note: "ad passes 2^31, and the product of the margins 2^63."
- id: traps/overflow/mcnemar/exact
  procedure: mcnemar_test
  inputs: {table: [["10", "560"], ["500", "10"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {pvalue: "0.069909559460269335814"}
  witness: counting
- id: traps/overflow/mcnemar/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["10", "1000030000"], ["999980000", "10"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "250000/200001", pvalue: "0.26356322084996075869"}
  witness: closed-form
- id: traps/overflow/binomial
  procedure: binomial_test
  inputs: {k: "640", n: "2000"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: probability,
    continuity: true}
  expect: {pvalue: "0.053890609492170091921"}
  witness: counting
- id: traps/overflow/mann-kendall
  procedure: mann_kendall_test
  inputs: {x: {range: ["1", "1100"], multiply: "389", modulo: "1103"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true,
    tie_correction: true, nan_policy: raise}
  expect: {statistic: "-4754", pvalue: "0.69611131489190430500"}
  witness: closed-form
- id: traps/overflow/dunn
  procedure: pairwise_tests
  inputs:
    groups: [{values: ["1", "2", "2", "3"], repeat: "300"}, {join: [{values: ["1", "2", "2", "3"],
      repeat: "290"}, {values: ["3"], repeat: "40"}]}, {join: [{values: ["1", "2", "2", "3"],
      repeat: "290"}, {values: ["1"], repeat: "40"}]}]
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop,
    two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect:
    adjusted_pvalues: ["0.50697301240183618726", "0.50697301240183618726",
      "0.067142155786003469001"]
  witness: closed-form
  note: "The cube of the largest tie group's size passes 2^31."
