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
