schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/chi-square/equal-shares
  procedure: chi_square_test
  inputs: {observed: ["4", "1", "2", "5"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "10/3", pvalue: "855527/2097152"}
  witness: brute-force
- id: grid/chi-square/equal-shares-reversed
  procedure: chi_square_test
  inputs: {observed: ["5", "2", "1", "4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "10/3", pvalue: "855527/2097152"}
  witness: brute-force
- id: grid/chi-square/equal-shares/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["4", "1", "2", "5"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "10/3", pvalue: "0.34303014613824372100"}
  witness: closed-form
- id: grid/chi-square/equal-shares-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["5", "2", "1", "4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "10/3", pvalue: "0.34303014613824372100"}
  witness: closed-form
- id: grid/chi-square/perfect
  procedure: chi_square_test
  inputs: {observed: ["3", "3", "3"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "0", pvalue: "1"}
  witness: brute-force
- id: grid/chi-square/perfect-reversed
  procedure: chi_square_test
  inputs: {observed: ["3", "3", "3"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "0", pvalue: "1"}
  witness: brute-force
- id: grid/chi-square/perfect/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["3", "3", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "0", pvalue: "1.0000000000000000000"}
  witness: closed-form
- id: grid/chi-square/perfect-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["3", "3", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "0", pvalue: "1.0000000000000000000"}
  witness: closed-form
- id: grid/chi-square/empty-cells
  procedure: chi_square_test
  inputs: {observed: ["6", "0", "0", "1"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "99/7", pvalue: "11/2048"}
  witness: brute-force
- id: grid/chi-square/empty-cells-reversed
  procedure: chi_square_test
  inputs: {observed: ["1", "0", "0", "6"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "99/7", pvalue: "11/2048"}
  witness: brute-force
- id: grid/chi-square/empty-cells/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["6", "0", "0", "1"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "99/7", pvalue: "0.0027170098181751024722"}
  witness: closed-form
- id: grid/chi-square/empty-cells-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["1", "0", "0", "6"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "99/7", pvalue: "0.0027170098181751024722"}
  witness: closed-form
- id: grid/chi-square/two-cells
  procedure: chi_square_test
  inputs: {observed: ["9", "2"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "49/11", pvalue: "67/1024"}
  witness: brute-force
- id: grid/chi-square/two-cells-reversed
  procedure: chi_square_test
  inputs: {observed: ["2", "9"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "49/11", pvalue: "67/1024"}
  witness: brute-force
- id: grid/chi-square/two-cells/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["9", "2"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "49/11", pvalue: "0.034808478811867132835"}
  witness: closed-form
- id: grid/chi-square/two-cells-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["2", "9"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "49/11", pvalue: "0.034808478811867132835"}
  witness: closed-form
- id: grid/chi-square/given-counts
  procedure: chi_square_test
  inputs: {observed: ["5", "1", "6"], expected: ["3", "3", "6"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "8/3", pvalue: "147659/524288"}
  witness: brute-force
- id: grid/chi-square/given-counts-reversed
  procedure: chi_square_test
  inputs: {observed: ["6", "1", "5"], expected: ["6", "3", "3"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "8/3", pvalue: "147659/524288"}
  witness: brute-force
- id: grid/chi-square/given-counts/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["5", "1", "6"], expected: ["3", "3", "6"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "8/3", pvalue: "0.26359713811572677008"}
  witness: closed-form
- id: grid/chi-square/given-counts-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["6", "1", "5"], expected: ["6", "3", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "8/3", pvalue: "0.26359713811572677008"}
  witness: closed-form
- id: grid/chi-square/given-chances
  procedure: chi_square_test
  inputs: {observed: ["2", "7", "1", "2"], expected: ["0.125", "0.375", "0.25", "0.25"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "29/9", pvalue: "197384765/536870912"}
  witness: brute-force
- id: grid/chi-square/given-chances-reversed
  procedure: chi_square_test
  inputs: {observed: ["2", "1", "7", "2"], expected: ["0.25", "0.25", "0.375", "0.125"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "29/9", pvalue: "197384765/536870912"}
  witness: brute-force
- id: grid/chi-square/given-chances/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["2", "7", "1", "2"], expected: ["0.125", "0.375", "0.25", "0.25"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "29/9", pvalue: "0.35861538560662449502"}
  witness: closed-form
- id: grid/chi-square/given-chances-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["2", "1", "7", "2"], expected: ["0.25", "0.25", "0.375", "0.125"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "29/9", pvalue: "0.35861538560662449502"}
  witness: closed-form
- id: grid/chi-square/far
  procedure: chi_square_test
  inputs: {observed: ["60", "1", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "7082/61", pvalue: "41/14130386091738734504764811067"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/far-reversed
  procedure: chi_square_test
  inputs: {observed: ["0", "1", "60"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "7082/61", pvalue: "41/14130386091738734504764811067"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["60", "1", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "7082/61", pvalue: "6.1597247307249897850e-26"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/far-reversed/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["0", "1", "60"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "7082/61", pvalue: "6.1597247307249897850e-26"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/five-cells/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["14", "9", "22", "17", "8"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "67/7", pvalue: "0.022583496507333945947"}
  witness: closed-form
- id: grid/chi-square/billions/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["3000000000", "3000090000", "2999970000"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "390000/150001", pvalue: "0.27253415497070769749"}
  trap: overflow
  witness: closed-form
