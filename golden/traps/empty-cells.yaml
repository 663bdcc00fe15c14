schema: 1
title: "Empty cells, rows and columns"
explanation: "An empty row or column holds no evidence and adds no degree of freedom, but its
  expected counts are 0, as is McNemar's b + c when no pair is discordant. Dividing by them gives
  NaN, or an infinite statistic and p = 0."
cases:
- id: traps/empty-cells/mcnemar/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["5", "0"], ["0", "5"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
  note: "No pair is discordant. statsmodels' mcnemar, with exact=False, gives p = 0."
- id: traps/empty-cells/mcnemar/exact
  procedure: mcnemar_test
  inputs: {table: [["5", "0"], ["0", "5"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  witness: brute-force
- id: traps/empty-cells/fisher/row
  procedure: fisher_test
  inputs: {table: [["0", "0"], ["3", "8"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  degenerate: true
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/empty-cells/fisher/row-of-three
  procedure: fisher_test
  inputs: {table: [["5", "1"], ["0", "0"], ["1", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "25/858"}
  witness: brute-force
- id: traps/empty-cells/fisher/row-and-column
  procedure: fisher_test
  inputs:
    table: [["4", "0", "1", "0"], ["0", "0", "0", "0"], ["1", "0", "3", "2"], ["0", "0", "1", "4"]]
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "7477/252252"}
  witness: counting
- id: traps/empty-cells/fisher/diagonal
  procedure: fisher_test
  inputs: {table: [["6", "0"], ["0", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "1/210"}
  witness: brute-force
- id: traps/empty-cells/independence/row
  procedure: independence_test
  inputs: {table: [["12", "5", "7"], ["0", "0", "0"], ["4", "9", "11"]]}
  options: {method: asymptotic, continuity: true}
  degenerate: true
  expect: {statistic: "380/63", pvalue: "0.049003036378999872395"}
  witness: closed-form
  note: "There are 2 degrees of freedom, not 4."
- id: traps/empty-cells/independence/one-column
  procedure: independence_test
  inputs: {table: [["7", "0"], ["4", "0"]]}
  options: {method: asymptotic, continuity: true}
  raises: UndefinedError
  expect: {pvalue: "1"}
  witness: closed-form
- id: traps/empty-cells/binomial/no-successes
  procedure: binomial_test
  inputs: {k: "0", n: "12"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: probability,
    continuity: true}
  expect: {pvalue: "23330658331/1000000000000"}
  witness: brute-force
- id: traps/empty-cells/binomial-interval/no-successes
  procedure: binomial_interval
  inputs: {k: "0", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {low: "0", high: "0.26464846939705124867"}
  witness: closed-form
- id: traps/empty-cells/binomial-interval/no-failures
  procedure: binomial_interval
  inputs: {k: "12", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {low: "0.73535153060294875133", high: "1"}
  witness: closed-form
