schema: 1
title: "Tiny scales and huge offsets"
explanation: "A rank procedure ignores scale and a shared offset, and so does a standardised one. An
  absolute threshold for ties or for zero spread, or a one-pass sum of squares, does not."
cases:
- id: traps/scale/shapiro-wilk
  procedure: shapiro_wilk_test
  inputs: {x: ["1e-21", "2e-21", "6e-21"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {pvalue: "0.36311315497103018685", statistic: "25/28"}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/issues/14462"
