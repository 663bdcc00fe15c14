schema: 1
title: "Edges of a density estimate"
explanation: "A bandwidth rule must survive an interquartile range of 0, weights must be normalised
  and used, and outside a compact kernel's reach the density is 0, not NaN."
cases:
- id: traps/density/zero-iqr
  procedure: kde
  inputs: {x: ["3", "3", "3", "3", "3", "3", "8"]}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["3"]
  expect: {values: ["0.29670530701253810191"]}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/statsmodels/statsmodels/issues/5419"
- id: traps/density/weights
  procedure: kde
  inputs: {x: ["0", "1", "3"]}
  options: {kernel: gaussian, bandwidth: "1", weights: ["5", "2", "1"], nan_policy: raise}
  at: ["0.5"]
  expect: {values: ["0.31024819848045811022"]}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/scipy/scipy/pull/9906"
- id: traps/density/outside
  procedure: kde
  inputs: {x: ["0", "1", "3"]}
  options: {kernel: epanechnikov, bandwidth: "1", nan_policy: raise}
  at: ["10"]
  expect: {values: ["0"]}
  witness: closed-form
  note: "A report of this kind of fault: https://github.com/statsmodels/statsmodels/pull/1678"
