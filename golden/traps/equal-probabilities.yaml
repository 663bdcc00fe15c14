schema: 1
title: "Outcomes that are no likelier than the one seen"
explanation: "Fisher's and the binomial two-sided p add up the outcomes that are no likelier than
  the one seen. Compared in doubles with no tolerance, an equally likely outcome can be lost. An
  absolute tolerance swamps a tiny probability, and a wide relative one takes in an outcome that is
  a little likelier. A relative tolerance near 1e-11 passes all of these."
cases:
- id: traps/equal-probabilities/fisher/tiny
  procedure: fisher_test
  inputs: {table: [["94", "48"], ["3577", "16988"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "2.0693563409938848464e-37"}
  witness: counting
  note: "An absolute tolerance takes in tables that are far likelier than this one."
- id: traps/equal-probabilities/fisher/tiny-and-small
  procedure: fisher_test
  inputs: {table: [["22", "0"], ["0", "102"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "1/1393715250033800548158876"}
  witness: counting
- id: traps/equal-probabilities/binomial/tiny
  procedure: binomial_test
  inputs: {k: "70", n: "80"}
  options: {p: "0.25", alternative: two-sided, method: exact, two_sided: probability,
    continuity: true}
  expect: {pvalue: "101985565906996099/1461501637330902918203684832716283019655932542976"}
  witness: counting
- id: traps/equal-probabilities/fisher/mirror
  procedure: fisher_test
  inputs: {table: [["11", "4"], ["4", "11"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "2081501/77558760"}
  witness: counting
  note: "The mirror image of this table is exactly as likely."
- id: traps/equal-probabilities/fisher/skewed
  procedure: fisher_test
  inputs: {table: [["0", "6"], ["7", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "61/1768"}
  witness: counting
  note: "The law is skewed, yet a table in the other tail is exactly as likely."
- id: traps/equal-probabilities/fisher/three-by-three
  procedure: fisher_test
  inputs: {table: [["4", "1", "0"], ["1", "3", "1"], ["0", "1", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {pvalue: "1063/63063"}
  witness: counting
- id: traps/equal-probabilities/binomial/two-modes
  procedure: binomial_test
  inputs: {k: "2", n: "9"}
  options: {p: "0.3", alternative: two-sided, method: exact, two_sided: probability,
    continuity: true}
  expect: {pvalue: "1"}
  witness: brute-force
  note: "2 and 3 successes are equally likely, and no count is likelier."
- id: traps/equal-probabilities/binomial/near
  procedure: binomial_test
  inputs: {k: "2", n: "10"}
  options: {p: "0.500000001", alternative: two-sided, method: exact, two_sided: probability,
    continuity: true}
  expect: {pvalue: "0.065429686972656254746"}
  witness: brute-force
  note: "8 successes are likelier than 2, by 2.4 parts in 10^8, and so are left out."
- id: traps/equal-probabilities/independence
  procedure: independence_test
  inputs: {table: [["4", "1", "0"], ["1", "3", "1"], ["0", "1", "4"]]}
  options: {method: exact, continuity: true}
  expect: {pvalue: "1063/63063"}
  witness: counting
  note: "Equal values of X^2 must be found equal too."
